"""disaggregate in QGIS: alone, on an ensemble, and after the generators in a model."""

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.core import QgsProcessingModelAlgorithm as Model
from qgis.core import QgsProcessingModelChildAlgorithm as Child
from qgis.core import QgsProcessingModelChildParameterSource as Source

NAMES = ["<b>Up</b> $x", "007"]


def read(path):
    return pd.read_csv(path, index_col="time")


def yearly_means(months):
    """Each month weighs by its days."""
    days = np.array([pd.Period(label[:-3], "M").days_in_month for label in months.index]).reshape(-1, 12, 1)
    return (months.values.reshape(len(days), 12, -1) * days).sum(axis=1) / days.sum(axis=1)


@pytest.fixture(scope="module")
def inputs(network, tmp_path_factory):
    """40 years of monthly flows with a gap, and the sums of 39 water years."""
    folder = tmp_path_factory.mktemp("disaggregate")
    frame = network("flow", count=2, steps=480, step="1mo")[0].to_frame().set_axis(NAMES, axis=1)
    frame = frame.mul(2 + np.cos(frame.index.month.values * np.pi / 6), axis=0)
    frame[9:-3].groupby(frame.index[9:-3:12].repeat(12)).sum().to_csv(folder / "years.csv")
    frame.iloc[100:110, 0] = np.nan
    frame.to_csv(folder / "months.csv")
    return {"SERIES": folder / "years.csv", "FINE_SERIES": folder / "months.csv"}


@pytest.fixture(scope="module")
def first(run, inputs):
    files = {"OUTPUT": "one.csv", "ENSEMBLE": "all.csv", "REPORT": "report.html"}
    return run(
        "disaggregate",
        **inputs,
        REALISATIONS=3,
        **{k: inputs["SERIES"].with_name(v) for k, v in files.items()},
    )


def test_every_realisation_adds_up_to_the_water_years_and_the_series_is_the_first(first, inputs):
    made, ensemble = read(first["OUTPUT"]), read(first["ENSEMBLE"])[NAMES].values.reshape(3, 39, 12, 2)
    assert (list(made), made.index[0], made.index[-1]) == (NAMES, "2001-10-01", "2040-09-01")
    np.testing.assert_allclose(ensemble.sum(axis=2), [read(inputs["SERIES"]).values] * 3, rtol=1e-6)
    np.testing.assert_array_equal(ensemble[0].reshape(-1, 2), made)
    assert np.mean(ensemble[0] == ensemble[1]) < 0.01
    assert "start on 1 Oct" in first["log"]


def test_the_report_tests_the_records_own_totals_and_keeps_names_as_text(first):
    with open(first["REPORT"], encoding="utf-8") as file:  # noqa: PTH123
        html = file.read()
    assert all(
        words in html for words in ("own totals were split", "Comparison with the record", "&lt;b&gt;Up")
    )
    assert "<b>Up" not in html


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"FINE_MODEL": 6, "FORM": 5, "METHOD": 1, "SKEWNESS": 2}, "PARMA(1,1) of logarithms"),
        ({"FINE_MODEL": 2, "FORM": 1, "STATISTIC": 1, "KIND": 2}, "PAR(2)"),
    ],
)
def test_the_options_reach_the_engine(run, inputs, tmp_path, options, words):
    results = run("disaggregate", **inputs, **options, OUTPUT=tmp_path / "made.csv")
    assert f"The fine model is the {words}." in results["log"]
    sums = read(results["OUTPUT"]).values.reshape(-1, 12, 2).sum(axis=1)
    np.testing.assert_allclose(sums, read(inputs["SERIES"]), rtol=1e-6)


def chained(steps):
    """The results of a model by step. A pair is the output of an earlier step."""
    model, context = Model("chain", "Tests"), QgsProcessingContext()
    for name, parameters in steps.items():
        child = Child(f"stochos:{name}")
        child.setChildId(name)
        for key, value in parameters.items():
            source = (
                Source.fromChildOutput(*value) if isinstance(value, tuple) else Source.fromStaticValue(value)
            )
            child.addParameterSources(key, [source])
        model.addChildAlgorithm(child)
    results, succeeded = model.run({}, context, QgsProcessingFeedback(), {}, False)
    assert succeeded
    return results["CHILD_RESULTS"]


@pytest.mark.parametrize(
    ("generator", "length", "stations"), [("generatesma", "LENGTH", 1), ("generatecopula", "YEARS", 2)]
)
def test_generated_years_chain_into_it_in_a_model(qgis_app, inputs, tmp_path, generator, length, stations):
    record = read(inputs["FINE_SERIES"]).iloc[:, -stations:]
    record.to_csv(path := str(tmp_path / "record.csv"))
    results = chained(
        {
            "aggregateseries": {"SERIES": path, "STEP": "1y"},
            generator: {"SERIES": ("aggregateseries", "OUTPUT"), length: 300},
            "disaggregate": {
                "SERIES": (generator, "OUTPUT"),
                "FINE_SERIES": path,
                "OUTPUT": str(tmp_path / "made.csv"),
            },
        }
    )
    made = read(tmp_path / "made.csv")
    np.testing.assert_allclose(yearly_means(made), read(results[generator]["OUTPUT"]), rtol=1e-6)
    ours, theirs = (np.nanmean(one.values.reshape(-1, 12, stations), axis=0) for one in (made, record))
    np.testing.assert_allclose(ours / ours.mean(axis=0), theirs / theirs.mean(axis=0), rtol=0.15)


def test_an_ensemble_of_unnamed_years_gives_a_fine_series_for_each(run, inputs, tmp_path):
    read(inputs["FINE_SERIES"])[["007"]].to_csv(tmp_path / "record.csv")
    paths = {"OUTPUT": tmp_path / "one.csv", "ENSEMBLE": tmp_path / "years.csv"}
    run("generatesma", MEAN=72, SD=15, HURST=0.8, STEP="1y", LENGTH=90, REALISATIONS=3, **paths)
    outputs = {"OUTPUT": tmp_path / "a.csv", "ENSEMBLE": tmp_path / "b.csv", "REPORT": tmp_path / "r.html"}
    run("disaggregate", SERIES=paths["ENSEMBLE"], FINE_SERIES=tmp_path / "record.csv", **outputs)
    ours, theirs = (read(path)[["value"]] for path in (outputs["ENSEMBLE"], paths["ENSEMBLE"]))
    np.testing.assert_allclose(yearly_means(ours), theirs, rtol=1e-6)
    assert "The fine series is compared" in outputs["REPORT"].read_text(encoding="utf-8")


def test_a_refused_or_cancelled_run_leaves_nothing(run, inputs, tmp_path):
    swapped = {"SERIES": inputs["FINE_SERIES"], "FINE_SERIES": inputs["SERIES"]}
    with pytest.raises(QgsProcessingException, match="not shorter"):
        run("disaggregate", **swapped, OUTPUT=tmp_path / "made.csv")
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: feedback.cancel() if percent > 30 else None)
    outputs = {"OUTPUT": tmp_path / "made.csv", "ENSEMBLE": tmp_path / "all.csv"}
    with pytest.raises(QgsProcessingException, match="ancelled"):
        run("disaggregate", feedback=feedback, **inputs, FINE_MODEL=1, **outputs)
    assert not list(tmp_path.iterdir())
