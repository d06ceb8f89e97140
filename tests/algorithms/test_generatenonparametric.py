"""``generatenonparametric`` in QGIS."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback

NAME = '<script>"$x$",y'


@pytest.fixture(scope="module")
def record(network, tmp_path_factory):
    """20 years of days at a river, a rain gauge and a dead gauge, and their file."""
    flow, rain = network("flow", 1, 7305, 0.95)[0], network("rain", 1, 7305)[0]
    frame = pd.DataFrame(
        {NAME: flow.values[:, 0], "rain": rain.values[:, 0], "dead": 0.0}, flow.to_frame().index
    )
    path = tmp_path_factory.mktemp("nonparametric") / "record.csv"
    frame.to_csv(path)
    return frame, path


@pytest.fixture(scope="module")
def made(run, record):
    folder = record[1].parent
    outputs = {"OUTPUT": folder / "out.csv", "ENSEMBLE": folder / "all.csv", "REPORT": folder / "out.html"}
    return run(
        "generatenonparametric", SERIES=record[1], YEARS=1000, REALISATIONS=2, START_YEAR=9500, **outputs
    )


def test_months_of_flow_are_means_and_those_of_rain_are_sums(record, made):
    table, months = pd.read_csv(made["OUTPUT"], index_col="time"), record[0].resample("MS")
    assert [*table] == [NAME, "rain"]
    assert (table.index[0], table.index[-1], len(table)) == ("9500-01-01", "10499-12-01", 12_000)
    assert table.mean().values == pytest.approx(
        [months.mean()[NAME].mean(), months.sum().rain.mean()], rel=1e-4
    )
    assert "set aside: dead" in made["log"]


def test_the_ensemble_starts_with_the_series(made):
    first, second = (
        part.iloc[:, 2:].values for _, part in pd.read_csv(made["ENSEMBLE"]).groupby("realisation")
    )
    assert np.array_equal(first, pd.read_csv(made["OUTPUT"], index_col="time").values)
    assert abs(np.corrcoef(first[:, 0], second[:, 0])[0, 1]) < 0.15
    assert "differ too little" in made["log"]


def test_the_report_has_each_part_and_keeps_names_as_text(made):
    page = Path(made["REPORT"]).read_text(encoding="utf-8")
    for text in ("Distributions", "Correlations and variety", "Comparison with the record", "Taken as rain"):
        assert text in page
    assert "<script>" not in page
    assert "&lt;script&gt;" in page


@pytest.mark.parametrize(("step", "method", "rows"), [("1w", 1, 4 * 52), ("1d", 0, 4 * 365 + 1)])
def test_weeks_and_days_repeat_with_their_seed(run, record, tmp_path, step, method, rows):
    given = {"SERIES": record[1], "STEP": step, "METHOD": method, "YEARS": 4, "SEED": 7}
    first, again = (
        pd.read_csv(run("generatenonparametric", **given, OUTPUT=tmp_path / name)["OUTPUT"])
        for name in ("a.csv", "b.csv")
    )
    assert first.equals(again)
    assert first.notna().all(axis=None)
    assert len(first) == rows


@pytest.mark.parametrize(
    ("days", "given", "message"),
    [
        (2000, {}, "At least 10 years"),
        (7305, {"STEP": "6h"}, "1d, 1w or 1mo"),
        (7305, {"STEP": "x"}, "not a time step"),
    ],
)
def test_a_refused_run_writes_nothing(run, record, tmp_path, days, given, message):
    record[0][:days].to_csv(tmp_path / "record.csv")
    with pytest.raises(QgsProcessingException, match=message):
        run("generatenonparametric", SERIES=tmp_path / "record.csv", OUTPUT=tmp_path / "out.csv", **given)
    assert [path.name for path in tmp_path.iterdir()] == ["record.csv"]


def test_a_run_cancelled_while_it_writes_leaves_nothing(run, record, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 35 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(
            "generatenonparametric",
            SERIES=record[1],
            YEARS=5000,
            OUTPUT=tmp_path / "out.csv",
            feedback=feedback,
        )
    assert not [*tmp_path.iterdir()]
