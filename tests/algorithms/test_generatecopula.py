"""generatecopula in QGIS: from a record, from a saved model, and from an edited one."""

import json
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback

MANUAL = Path(__file__).parents[2] / "docs" / "copula.md"
NAMES = ["<b>Up</b> $x", "Down"]


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    """40 years of lognormal monthly flows with a gap, whose logarithms correlate at 0.8."""
    path, random = tmp_path_factory.mktemp("copula") / "flows.csv", np.random.default_rng(0)
    months = pd.date_range("1961-01-01", periods=480, freq="MS")
    logs = random.multivariate_normal([0, 0], [[0.09, 0.072], [0.072, 0.09]], 480)
    flows = np.exp(logs + 3 + np.cos(months.month.values * np.pi / 6)[:, None])
    flows[100:130, 0] = np.nan
    pd.DataFrame(flows, months.rename("time"), NAMES).to_csv(path)
    return path


@pytest.fixture(scope="module")
def first(run, record):
    files = {"OUTPUT": "one.csv", "ENSEMBLE": "all.csv", "MODEL": "model.json", "REPORT": "report.html"}
    paths = {key: record.with_name(name) for key, name in files.items()}
    run("generatecopula", SERIES=record, YEARS=400, REALISATIONS=3, START_YEAR=9800, **paths)
    return paths


def test_the_series_has_the_records_seasons_and_passes_the_year_9999(first, record):
    made, given = pd.read_csv(first["OUTPUT"], index_col=0), pd.read_csv(record, index_col=0)
    assert (list(made), made.index[0], made.index[-1]) == (NAMES, "9800-01-01", "10199-12-01")
    ours, theirs = (table.values.reshape(-1, 12, 2) for table in (made, given))
    np.testing.assert_allclose(ours.mean(axis=0), np.nanmean(theirs, axis=0), rtol=0.07)
    anomalies = np.log(ours / ours.mean(axis=0)).reshape(-1, 2)
    assert np.corrcoef(anomalies.T)[0, 1] == pytest.approx(0.8, abs=0.06)


def test_the_series_is_the_first_of_the_ensemble(first):
    ensemble = pd.read_csv(first["ENSEMBLE"])[NAMES].values.reshape(3, -1, 2)
    np.testing.assert_array_equal(ensemble[0], pd.read_csv(first["OUTPUT"])[NAMES])
    assert np.mean(ensemble[0] == ensemble[1]) < 0.001


def test_the_report_has_the_model_and_the_comparison_and_keeps_names_as_text(first):
    html = first["REPORT"].read_text(encoding="utf-8")
    assert all(words in html for words in ("cyclostationary", "Slow share", "torage", "&lt;b&gt;Up"))
    assert "<b>Up" not in html


def test_a_saved_model_gives_the_same_with_no_record_and_an_edit_takes_effect(run, first, tmp_path):
    inputs = {"YEARS": 400, "START_YEAR": 9800, "OUTPUT": tmp_path / "again.csv"}
    run("generatecopula", FITTED_MODEL=first["MODEL"], **inputs)
    assert inputs["OUTPUT"].read_bytes() == first["OUTPUT"].read_bytes()

    model = json.loads(first["MODEL"].read_bytes())
    january = model["stations"][1]["law"]["marginals"][0]
    january.update({key: 0.8 * january[key] for key in ("scale", "location", "floor")})
    (tmp_path / "drier.json").write_text(json.dumps(model))
    run("generatecopula", FITTED_MODEL=tmp_path / "drier.json", **inputs)
    ratios = pd.read_csv(inputs["OUTPUT"])["Down"] / pd.read_csv(first["OUTPUT"])["Down"]
    np.testing.assert_allclose(ratios, np.tile([0.8] + [1] * 11, 400), rtol=1e-4)


def test_the_manuals_model_gives_what_the_manual_says(run, tmp_path):
    (tmp_path / "own.json").write_text(re.search("```json\n(.*?)```", MANUAL.read_text("utf-8"), re.S)[1])
    paths = {"OUTPUT": tmp_path / "own.csv", "REPORT": tmp_path / "own.html"}
    run("generatecopula", FITTED_MODEL=tmp_path / "own.json", YEARS=20_000, **paths)
    flows = pd.read_csv(paths["OUTPUT"])["Inflow"]
    assert (flows.mean(), flows.std()) == pytest.approx((100, 20), rel=0.03)
    assert "Inflow" in paths["REPORT"].read_text(encoding="utf-8")


def test_a_saved_model_is_compared_at_its_own_wet_threshold(run, network, tmp_path):
    network("rain", count=1, steps=2200)[0].to_frame().to_csv(tmp_path / "rain.csv")
    inputs = {"SERIES": tmp_path / "rain.csv", "YEARS": 5, "OUTPUT": tmp_path / "made.csv"}
    run("generatecopula", **inputs, WET_THRESHOLD=2, MODEL=tmp_path / "rain.json")
    values = pd.read_csv(inputs["OUTPUT"])["S0"]
    assert values[values > 0].min() > 1.99
    again = run("generatecopula", **inputs, FITTED_MODEL=tmp_path / "rain.json", REPORT=tmp_path / "r.html")
    assert "dry share" not in again["log"].lower() and "not reproduced" not in again["log"].lower()


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"SERIES": None}, "Choose a series, or a fitted model"),
        ({"DYNAMICS": 3}, "cannot be cyclically stationary"),
        ({"YEARS": 999_999}, "would pass the year"),
        ({"FITTED_MODEL": MANUAL.parents[1] / "tests/formats/1/field-model.json"}, "for synthetic series"),
    ],
)
def test_a_wrong_request_is_refused_and_leaves_nothing(run, record, tmp_path, inputs, words):
    outputs = {"OUTPUT": tmp_path / "made.csv", "MODEL": tmp_path / "model.json"}
    with pytest.raises(QgsProcessingException, match=words):
        run("generatecopula", **{"SERIES": record, **inputs}, **outputs)
    assert not list(tmp_path.iterdir())


def test_a_run_that_is_cancelled_while_it_writes_leaves_nothing(run, first, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: feedback.cancel() if percent > 45 else None)
    inputs = {"FITTED_MODEL": first["MODEL"], "YEARS": 100_000, "OUTPUT": tmp_path / "made.csv"}
    with pytest.raises(QgsProcessingException, match="ancelled"):
        run("generatecopula", feedback=feedback, **inputs)
    assert not list(tmp_path.iterdir())
