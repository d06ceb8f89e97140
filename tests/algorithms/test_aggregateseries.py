import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException
from stochos.engine import read_series


def save(path, start, step, **columns):
    frame = pd.DataFrame(columns)
    frame.index = pd.date_range(start, periods=len(frame), freq=pd.Timedelta(step), name="time")
    frame.to_csv(path)
    return path


def test_rain_is_summed_by_default_and_the_log_says_so(run, tmp_path, network):
    frame = network("rain", count=2, steps=365)[0].to_frame()
    frame.iloc[40, 1] = np.nan
    frame.to_csv(tmp_path / "in.csv")
    log = run("aggregateseries", SERIES=tmp_path / "in.csv", STEP="1mo", OUTPUT=tmp_path / "out.csv")["log"]
    expected = frame.resample("MS").sum()
    expected.iloc[1, 1] = np.nan
    written = pd.read_csv(tmp_path / "out.csv", index_col=0)
    np.testing.assert_allclose(written, expected, rtol=1e-6)
    assert written.index[1] == "2001-02-01"
    assert "looks like rain, so its values were summed" in log and "1 are missing" in log


@pytest.mark.parametrize(
    ("statistic", "cells"),
    [(1, ["0.3", "1.123457"]), (2, ["0.15", "0.5617284"]), (3, ["0.1", "0.123456789"]), (4, ["0.2", "1"])],
)
def test_sums_have_no_float_noise_and_extremes_keep_every_digit(run, tmp_path, statistic, cells):
    source = save(tmp_path / "in.csv", "2020-01-01 08:30", "12h", a=[0.1, 0.2, 0.123456789, 1])
    run(
        "aggregateseries",
        SERIES=source,
        STEP="1d",
        STATISTIC=statistic,
        DAY_START=8.5,
        OUTPUT=tmp_path / "o.csv",
    )
    rows = [f"2020-01-0{day}T08:30:00,{cell}" for day, cell in enumerate(cells, 1)]
    assert (tmp_path / "o.csv").read_text().splitlines() == ["time,a", *rows]


def test_removing_leap_days_changes_nothing_else(run, tmp_path):
    source = save(tmp_path / "in.csv", "2020-02-27", "1D", a=[0.123456789, 2.5, 3.5, 4.000000001])
    run("aggregateseries", SERIES=source, STEP="1d", REMOVE_LEAP_DAYS=True, OUTPUT=tmp_path / "out.csv")
    kept = [line for line in source.read_text().splitlines() if "02-29" not in line]
    assert (tmp_path / "out.csv").read_text().splitlines() == kept


@pytest.mark.parametrize(
    "options",
    [
        {"STEP": "1d", "DAY_START": 9},
        {"STEP": "10d"},
        {"STEP": "1w", "DAY_START": 9},
        {"STEP": "1mo", "DAY_START": 9},
        {"STEP": "3mo", "YEAR_START": 11},
        {"STEP": "1y", "YEAR_START": 9, "DAY_START": 9, "COMPLETENESS": 20},
        {"STEP": "2y"},
        {"STEP": "1d", "REMOVE_LEAP_DAYS": True},
        {"STEP": "1mo", "REMOVE_LEAP_DAYS": True},
    ],
    ids=str,
)
def test_what_is_written_reads_back(run, tmp_path, monitor, options):
    source = save(tmp_path / "in.csv", "2016-01-01", "3h", a=np.random.default_rng(0).random(8 * 1827))
    run("aggregateseries", SERIES=source, STATISTIC=1, OUTPUT=tmp_path / "out.csv", **options)
    written, series = pd.read_csv(tmp_path / "out.csv"), read_series(tmp_path / "out.csv", monitor=monitor)
    assert series.axis.labels() == written["time"].tolist()
    np.testing.assert_allclose(series.values[:, 0], written["a"], rtol=1e-14)


def test_a_refused_step_leaves_no_file(run, tmp_path):
    source = save(tmp_path / "in.csv", "2020-01-01", "10min", a=np.arange(9.0))
    with pytest.raises(QgsProcessingException, match="do not add up"):
        run("aggregateseries", SERIES=source, STEP="15min", OUTPUT=tmp_path / "out.csv")
    assert list(tmp_path.iterdir()) == [source]
