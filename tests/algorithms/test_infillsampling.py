import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException
from stochos.engine.infill.sampling import classes, tuning
from stochos.engine.series.series import Series

IDS = ("007", "<b>$x$</b>", 'Ulm, "Donau"')


@pytest.fixture(autouse=True)
def short_trials(monkeypatch):
    monkeypatch.setattr(tuning, "_PROBES", 200)
    monkeypatch.setattr(classes, "_PROBES", 300)


@pytest.fixture
def table(network, tmp_path):
    """The values of three rivers with awkward ids, the last one complete, and a run's two files."""
    whole, _ = network("flow", count=3, steps=800, memory=0.8)
    values = whole.values / 3
    values[:, :2][(np.random.default_rng(0).random((160, 2)) < 0.1).repeat(5, axis=0)] = np.nan
    Series(whole.axis, IDS, values).to_frame().to_csv(tmp_path / "flow.csv")
    return values, {"SERIES": tmp_path / "flow.csv", "OUTPUT": tmp_path / "filled.csv"}


def read(path):
    return pd.read_csv(path, float_precision="round_trip", dtype={"station": str})


def test_every_output_of_one_target_with_two_auxiliaries(run, table, tmp_path):
    values, files = table
    more = {name: tmp_path / f"{name}.csv" for name in ("DETAILS", "ENSEMBLE")}
    named = {"TARGET": "7", "AUXILIARY": f"{IDS[2]}, {IDS[1]}"}
    run("infillsampling", **files, **more, **named, REPORT=tmp_path / "report.html", REALISATIONS=4)
    filled, gaps = read(files["OUTPUT"]), np.isnan(values[:, 0])
    assert list(filled) == ["time", *IDS]
    np.testing.assert_array_equal(filled["007"][~gaps], values[~gaps, 0])
    np.testing.assert_array_equal(filled[list(IDS[1:])], values[:, 1:])
    members = read(more["ENSEMBLE"])["007"].to_numpy().reshape(4, -1)
    np.testing.assert_allclose(members.mean(axis=0), filled["007"], 2e-6)
    details = read(more["DETAILS"])
    assert list(details) == ["time", "station", "value", "lower", "upper", "p_wet"]
    np.testing.assert_array_equal(details["value"], filled["007"][gaps])
    assert details["value"].between(details["lower"], details["upper"]).all()
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert report.count("<img") == 3 and "recession indicator" in report
    assert "<b>$x$" not in report and "&lt;b&gt;$x$" in report


def test_with_no_target_every_station_with_gaps_is_filled(run, table):
    _, files = table
    log = run("infillsampling", **files, START="2001-03-01", END="2001-12-31")["log"]
    filled = read(files["OUTPUT"])
    assert len(filled) == 306 and filled.notna().all(axis=None)
    assert log.count("is filled from") == 2 and "own record alone" not in log


def test_the_published_method_with_settings_of_the_user_and_no_auxiliary(run, table, tmp_path):
    values, files = table
    own = {"TARGET_RADIUS": 40, "TARGET_THRESHOLD": 0, "RECESSION_NEIGHBOURS": 0, "SEASON_THRESHOLD": 0.2}
    own |= {"SCANNED_FRACTION": 1, "RECESSION_WINDOW": 3, "RECESSION_CHANGE": 1.5, "REALISATIONS": 1}
    report = tmp_path / "report.html"
    log = run("infillsampling", **files, **own, TARGET="007", USE_AUXILIARY=False, METHOD=1, REPORT=report)[
        "log"
    ]
    assert "own record alone" in log
    assert abs(read(files["OUTPUT"])["007"].to_numpy()[:, None] - values[~np.isnan(values[:, 0]), 0]).min(
        axis=1
    ) == pytest.approx(0, abs=1e-5)
    text = report.read_text(encoding="utf-8")
    for words in ("40, 15, 0<", "10000, 0, 0.05", "1, 1, 0.2", "100.0%", "window is 3", "fall 1.5"):
        assert words in text


def test_a_target_with_no_gaps_is_written_as_it_was(run, table, tmp_path):
    values, files = table
    log = run("infillsampling", **files, TARGET=IDS[2], REPORT=tmp_path / "report.html")["log"]
    np.testing.assert_array_equal(read(files["OUTPUT"])[list(IDS)], values)
    assert "no gap to fill" in log


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"TARGET": "Wien"}, "no station 'Wien', given as target. Choose from its ids: 007, "),
        ({"AUXILIARY": "007,Linz"}, "no station 'Linz', given as auxiliary"),
        ({"TARGET": "007", "AUXILIARY": "7"}, "both target and auxiliary"),
        ({"AUXILIARY": "007", "USE_AUXILIARY": False}, "is off"),
    ],
)
def test_wrong_names_are_refused_and_nothing_is_written(run, table, wrong, message):
    _, files = table
    with pytest.raises(QgsProcessingException, match=message):
        run("infillsampling", **files, **wrong)
    assert not files["OUTPUT"].exists()
