import hashlib

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback
from stochos.engine.series.series import Series
from stochos.engine.series.stations import Stations

IDS = ("007", "=1+1", "<b>x</b>", "a$b$", "De Bilt, NL")


@pytest.fixture(scope="module")
def done(run, network, save_network, tmp_path_factory):
    """A run with every output, on stations with awkward ids and one column that has no station."""
    folder, (whole, stations) = tmp_path_factory.mktemp("infill"), network("rain", count=6, steps=800)
    values = np.where(np.random.default_rng(0).random((800, 6)) < 0.1, np.nan, whole.values / 3)
    given = Series(whole.axis, (*IDS, "nowhere"), values)
    inputs = save_network(folder, given, Stations(IDS, stations.lon[:5], stations.lat[:5]))
    names = {
        "OUTPUT": "out.csv",
        "DETAILS": "details.csv",
        "ENSEMBLE": "ensemble.csv",
        "OUTPUT_STATIONS": "skill.csv",
    }
    outputs = {
        key: folder / name for key, name in {**names, "MODEL": "model.json", "REPORT": "report.html"}.items()
    }
    return values, inputs, outputs, run("infillstations", **inputs, **outputs, REALISATIONS=3)["log"]


def read(path):
    return pd.read_csv(path, float_precision="round_trip", dtype={"station": str})


def test_observed_values_stay_exact_and_a_column_with_no_station_stays_as_it_was(done):
    values, _, outputs, log = done
    filled, known = read(outputs["OUTPUT"]), np.isfinite(values)
    assert list(filled) == ["time", "007", "'=1+1", *IDS[2:], "nowhere"]
    np.testing.assert_array_equal(filled.values[:, 1:][known], values[known])
    np.testing.assert_array_equal(filled.isna().values[:, 1:], ~known & (np.arange(6) == 5))
    assert "No station was found for these columns of the series: nowhere" in log


def test_the_details_and_the_stations_agree_with_the_gaps(done):
    values, _, outputs, _ = done
    details, gaps = read(outputs["DETAILS"]), np.isnan(values[:, :5])
    assert list(details) == ["time", "station", "value", "lower", "upper", "p_wet"]
    np.testing.assert_array_equal(details["value"], read(outputs["OUTPUT"]).values[:, 1:6][gaps])
    assert (details["lower"] <= details["upper"]).all() and details["p_wet"].between(0, 1).all()
    stations = read(outputs["OUTPUT_STATIONS"])
    np.testing.assert_allclose(stations["filled"], gaps.mean(axis=0))
    assert stations["cv_nse"].median() > 0.3


def test_the_ensemble_holds_every_step_and_differs_only_in_the_gaps(done):
    values, _, outputs, _ = done
    ensemble = read(outputs["ENSEMBLE"])
    assert ensemble["realisation"].tolist() == [1] * 800 + [2] * 800 + [3] * 800
    differs = np.ptp(ensemble.values[:, 2:7].astype(float).reshape(3, 800, 5), axis=0) > 0
    assert differs.any() and not differs[np.isfinite(values[:, :5])].any()


def test_the_report_has_charts_the_warning_and_no_markup_from_ids(done):
    page = done[2]["REPORT"].read_text(encoding="utf-8")
    assert page.count("data:image/png") == 4
    assert "nowhere" in page and "&lt;b&gt;x" in page and "<b>x" not in page


def test_a_saved_model_gives_the_same_values_for_a_part_of_the_record(run, done, tmp_path):
    _, inputs, outputs, _ = done
    period = {"START": "2002-01-01", "END": "2002-01-31"}
    run("infillstations", **inputs, **period, FITTED_MODEL=outputs["MODEL"], OUTPUT=tmp_path / "part.csv")
    pd.testing.assert_frame_equal(
        read(tmp_path / "part.csv"), read(outputs["OUTPUT"])[365:396].reset_index(drop=True)
    )


def test_a_model_of_other_places_is_refused(run, done, network, save_network, tmp_path):
    series, stations = network("rain", count=5, steps=100, seed=1)
    inputs = save_network(
        tmp_path, Series(series.axis, IDS, series.values), Stations(IDS, stations.lon, stations.lat)
    )
    with pytest.raises(QgsProcessingException, match="km from where the model has them"):
        run("infillstations", **inputs, FITTED_MODEL=done[2]["MODEL"], OUTPUT=tmp_path / "out.csv")


@pytest.mark.parametrize(
    "options",
    [
        {"METHOD": 1, "ESTIMATE": 2, "DISTRIBUTION": 6},
        {"SEASONS": 3, "DISTRIBUTION": 11, "CORRELATION": 1, "ANISOTROPY": True},
        {"DISTRIBUTION": 8, "FIT": 1, "WET_THRESHOLD": 0.2, "KIND": 1, "CORRELATION_LENGTH": 150},
    ],
)
def test_other_options_fill_about_the_same(run, done, tmp_path, options):
    values, inputs, outputs, _ = done
    run("infillstations", **inputs, **options, OUTPUT=tmp_path / "out.csv", REPORT=tmp_path / "report.html")
    gaps = np.isnan(values[:, :5])
    usual, other = (
        read(path).values[:, 1:6][gaps].astype(float) for path in (outputs["OUTPUT"], tmp_path / "out.csv")
    )
    assert np.corrcoef(usual, other)[0, 1] > 0.9


def test_a_cancelled_run_leaves_nothing_and_changes_nothing(run, done, tmp_path):
    inputs, feedback = done[1], QgsProcessingFeedback()
    before = hashlib.sha256(inputs["SERIES"].read_bytes()).digest()
    feedback.progressChanged.connect(lambda percent: feedback.cancel() if percent > 88 else None)
    outputs = {
        "OUTPUT": tmp_path / "out.csv",
        "ENSEMBLE": tmp_path / "all.csv",
        "MODEL": tmp_path / "model.json",
    }
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("infillstations", **inputs, **outputs, FITTED_MODEL=done[2]["MODEL"], feedback=feedback)
    assert not list(tmp_path.iterdir())
    assert hashlib.sha256(inputs["SERIES"].read_bytes()).digest() == before


def test_an_ensemble_past_the_limit_is_refused(run, network, save_network, tmp_path):
    inputs = save_network(tmp_path, *network("flow", count=30, steps=4000))
    outputs = {"OUTPUT": tmp_path / "out.csv", "ENSEMBLE": tmp_path / "all.csv"}
    with pytest.raises(QgsProcessingException, match="pass the limit"):
        run("infillstations", **inputs, **outputs, REALISATIONS=100_000)
