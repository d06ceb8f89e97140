"""The statistics and the cutting of pieces, against SciPy, pandas and plain loops."""

from itertools import groupby

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from stochos.engine.generate.comparison.moments import (
    autocorrelations,
    correlation,
    pair_correlations,
    shape_of,
)
from stochos.engine.generate.comparison.pieces import Cutter
from stochos.engine.generate.comparison.reference import Options, Reference
from stochos.engine.generate.comparison.runs import run_sums, sequent_peak
from stochos.engine.generate.comparison.statistics import statistics_of
from stochos.engine.generate.synthetic import synthetic_axis
from stochos.engine.monitor import Monitor
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.calendars import NO_LEAP, STANDARD
from stochos.engine.series.kind import Kind
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step


def gappy(shape, seed=0):
    rng = np.random.default_rng(seed)
    return np.where(rng.random(shape) < 0.1, np.nan, rng.gamma(2, size=shape))


def statistics(series, kind):
    reference = Reference(series, (kind,) * len(series.ids), Options(), True)
    return statistics_of(reference.values, reference, Monitor())


def test_moments_are_scipys_and_l_moments_the_published_ones():
    sample = [2.0, 3.0, 4.0, 2.4, 5.5, 1.2, 5.4, 2.2, 7.1, 1.3, 1.5]
    found = {name: row[0] for name, row in shape_of(np.array([[*sample, np.nan]])).items()}
    assert found == pytest.approx(
        {
            "mean": 3.23636364,
            "sd": np.std(sample, ddof=1),
            "skewness": stats.skew(sample, bias=False),
            "kurtosis": stats.kurtosis(sample, bias=False, fisher=False),
            "l_cv": 1.14181818 / 3.23636364,
            "l_skew": 0.27388535,
            "l_kurt": 0.02335456,
        }
    )


def test_a_constant_has_no_shape():
    found = shape_of(np.full((1, 30), 0.1))
    assert found["sd"] == 0 and np.isnan([found["skewness"], found["l_skew"]]).all()


def test_correlations_leave_out_the_gaps_as_pandas_does():
    values = gappy((4, 200))
    expected = pd.DataFrame(values.T).corr().to_numpy()
    assert pair_correlations(values) == pytest.approx(expected[np.triu_indices(4, 1)])
    assert correlation(values[:2], values[2:]) == pytest.approx([expected[0, 2], expected[1, 3]])


@given(st.lists(st.lists(st.integers(-3, 3), min_size=12, max_size=12), min_size=1, max_size=4))
def test_runs_are_those_of_a_plain_loop(rows):
    values = np.array(rows, float)
    for measure, found in ((len, run_sums(values > 0)), (sum, run_sums(values > 0, values))):
        for row, pair in zip(rows, found.T):
            runs = [measure([*run]) for inside, run in groupby(row, lambda value: value > 0) if inside] or [0]
            assert pair == pytest.approx([np.mean(runs), max(runs)])


@given(st.integers(0, 1000), st.floats(0.1, 2.5))
def test_the_sequent_peak_is_the_least_reservoir_that_never_runs_dry(seed, demand):
    inflow = gappy((1, 60), seed)

    def fails(capacity):
        stored = capacity
        for value in inflow[np.isfinite(inflow)]:
            if (stored := min(stored + value - demand, capacity)) < 0:
                return True
        return False

    storage = sequent_peak(inflow, np.array([[demand]]))[0, 0]
    assert not fails(storage + 1e-9) and fails(storage - 1e-6)


def test_a_river_that_flows_half_the_year_needs_half_a_year_of_its_yield():
    axis = TimeAxis.starting("2001-01-01", "1mo", 240)
    found = statistics(Series(axis, ("A",), 8.0 * (axis.months() <= 6)[:, None]), Kind.INTERMITTENT)
    assert [found["storage"][at][0] for at in ("50%", "90%")] == pytest.approx([0.25, 0.45])
    assert found["dry_spell"]["longest"] == 6 and found["p_dry"]["all"] == 0.5 and found["p_dry"]["Jul"] == 1


def test_annual_and_seasonal_statistics_are_those_of_pandas():
    axis = TimeAxis.starting("1990-01-01", "1mo", 360)
    series = Series(axis, ("A",), np.random.default_rng(1).gamma(3, size=(360, 1)) * axis.months()[:, None])
    flow, found = series.to_frame()["A"], statistics(series, Kind.POSITIVE)
    years, january = flow.groupby(flow.index.year), flow.index.month == 1
    assert found["annual_sd"]["all"] == pytest.approx(years.mean().std())
    assert found["annual_autocorrelation"]["all"] == pytest.approx(years.mean().autocorr())
    assert found["annual_maximum"]["mean"] == pytest.approx(years.max().mean())
    assert found["annual_minimum"]["lowest"] == flow.min()
    assert found["lag1_correlation"]["Jan"] == pytest.approx(flow[january].corr(flow.shift()[january]))
    anomalies = flow - flow.groupby(flow.index.month).transform("mean")
    assert found["climacogram"]["36"] == pytest.approx(
        anomalies.to_numpy().reshape(10, 36).mean(1).var(ddof=1)
    )
    deficits = [-sum(run) for is_dry, run in groupby(anomalies, lambda value: value < 0) if is_dry]
    assert found["drought_deficit"]["largest"] == pytest.approx(max(deficits) / 12 / flow.mean())


def test_maxima_of_longer_steps_and_spells_with_gaps_are_those_of_pandas():
    axis, rng = TimeAxis.starting("1990-01-01", "1d", 2191), np.random.default_rng(2)
    values = gappy((2191, 1)) * (rng.random((2191, 1)) < 0.4)
    values[400:600] = np.nan  # so 1991 does not count
    series = Series(axis, ("A",), values)
    rain, found = series.to_frame()["A"], statistics(series, Kind.INTERMITTENT)
    for days in (3, 7):
        maxima = rain.rolling(days).mean().groupby(rain.index.year).max().drop(1991)
        assert found["annual_maximum_over"][str(days)] == pytest.approx(maxima.mean())
    totals = rain.to_numpy()[:2190].reshape(-1, 3).sum(axis=1)
    assert found["p_dry_over"]["3"] == pytest.approx(np.mean(totals[np.isfinite(totals)] == 0))
    for name, inside in (("dry_spell", rain == 0), ("wet_spell", rain > 0)):
        spells = [len([*run]) for is_inside, run in groupby(inside) if is_inside]
        assert [found[name][at][0] for at in ("mean", "longest")] == pytest.approx(
            [np.mean(spells), max(spells)]
        )


@pytest.mark.parametrize("calendar", [STANDARD, NO_LEAP])
@pytest.mark.parametrize(("step", "length"), [("1d", 900), ("6h", 2000), ("1w", 130), ("1mo", 30)])
@pytest.mark.parametrize("size", [37, 10**6])
def test_pieces_lie_on_the_records_dates_and_do_not_overlap(step, length, calendar, size):
    record = TimeAxis.starting("1979-10-01", step, length)
    axis = synthetic_axis(Step.parse(step), 9990, 20, calendar)
    whole = Series(axis, ("time",), axis.times()[:, None].astype(float))
    runs = [whole.cut(slice(first, first + size)) for first in range(0, len(axis), size)]
    pieces = np.vstack([*Cutter(record, True).pieces(runs)])
    _, month, day = STANDARD.dates(record.times())
    _, months, days = calendar.dates(pieces)
    assert len(pieces) == (9 if step == "6h" else 6) and np.all(pieces[1:, 0] > pieces[:-1, -1])
    assert np.abs(months * 31 + days - month * 31 - day).max() <= (4 if step == "1w" else 1)
    assert step == "1w" or (np.all(months == month) and np.all((days == day) | (day == 29)))


def test_autocorrelations_are_those_of_pandas():
    values, lags = gappy((3, 200)) - 2, [1, 7, 150]
    expected = [[pd.Series(row).autocorr(lag) for row in values] for lag in lags]
    np.testing.assert_allclose([*autocorrelations(values, lags)], expected, atol=1e-12)


def test_each_month_of_each_station_has_the_statistics_of_its_own_steps():
    """The months differ in length, and the stations are too many to be taken at once."""
    series = Series(TimeAxis.starting("2001-03-10", "1d", 5000), tuple("abcdefghijkl"), gappy((5000, 12)))
    found, frame = statistics(series, Kind.POSITIVE), series.to_frame()
    months = frame.index.strftime("%b")
    departures = frame - frame.groupby(months).transform("mean")
    np.testing.assert_allclose(found["skewness"]["all"], frame.skew())
    for month, own in frame.groupby(months):
        np.testing.assert_allclose(found["sd"][month], own.std())
        np.testing.assert_allclose(found["kurtosis"][month], own.kurt() + 3)
        expected = departures.loc[own.index].corrwith(departures.shift().loc[own.index])
        np.testing.assert_allclose(found["lag1_correlation"][month], expected, atol=1e-12)
