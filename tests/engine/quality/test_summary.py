"""The stations' statistics, and what holds for any record however odd."""

from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from stochos.engine.monitor import Monitor
from stochos.engine.quality.cleaning import cleaned
from stochos.engine.quality.flags import Check
from stochos.engine.quality.inspection import inspect
from stochos.engine.quality.neighbours import correlations
from stochos.engine.quality.seasonal import SeasonalSums
from stochos.engine.quality.summary import flag_rows, station_columns
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.calendars import DAYS_360, NO_LEAP, STANDARD
from stochos.engine.series.kind import Kind
from stochos.engine.series.series import Series

QUIET = Monitor().aside()
NAN = np.nan


def test_the_statistics_agree_with_pandas_and_with_the_definition_of_l_moments():
    given = [NAN, 0, 0.05, 3, NAN, NAN, 12.5, -4, 0, NAN, 1, 7, NAN, NAN, NAN]
    series = Series(TimeAxis.starting("2001-01-01", "1d", 15), ("A",), np.array(given)[:, None])
    row = {
        name: one for name, (one,) in station_columns(inspect(series, None, QUIET, wet_threshold=0.1)).items()
    }
    sample = pd.Series([0, 0, 0, 1, 3, 7, 12.5])
    l2, l3, l4 = (
        np.mean([np.dot(weights, subset) for subset in combinations(sample, len(weights))]) / len(weights)
        for weights in ([-1, 1], [1, -2, 1], [-1, 3, -3, 1])
    )
    assert (row.pop("first"), row.pop("last")) == ("2001-01-02", "2001-01-12")
    assert row == pytest.approx(
        {"n_values": 8, "complete": 8 / 11, "max_gap": 2, "p_dry": 3 / 7, "minimum": 0, "maximum": 12.5}
        | {
            "mean": sample.mean(),
            "sd": sample.std(),
            "skewness": sample.skew(),
            "kurtosis": sample.kurt() + 3,
        }
        | {"l_scale": l2, "l_cv": l2 / sample.mean(), "l_skew": l3 / l2, "l_kurt": l4 / l2, "neighbours": 0}
        | {check.value: 0 for check in Check}
        | {"impossible": 1, "flagged": 1}
    )


def test_correlations_and_seasons_agree_with_pandas(network):
    series, _ = network("flow", count=3, steps=6000, memory=0.95)
    series.values[np.random.default_rng(0).random((6000, 3)) < 0.3] = NAN
    series = series.cut(slice(20, None))
    frame = series.to_frame()
    np.testing.assert_allclose(correlations(series.values, series.values)[0], frame.corr())
    np.testing.assert_allclose(SeasonalSums.of(series).cycle(), frame.groupby(frame.index.month).mean())
    monthly = frame.resample("MS").mean()
    monthly = monthly.where(frame.resample("MS").count().ge(0.6 * monthly.index.days_in_month, axis=0))
    expected = [monthly[monthly.index.month == month].corrwith(monthly.shift()) for month in range(1, 13)]
    np.testing.assert_allclose(SeasonalSums.of(series).correlations(), expected)


@st.composite
def odd_records(draw):
    """Stations pieced together from rain, noise, gaps, constants and codes."""
    rng, steps = np.random.default_rng(draw(st.integers(0, 999))), draw(st.sampled_from([1, 2, 5, 40, 400]))
    rain = np.round(rng.exponential(5, steps) * (rng.random(steps) < 0.5), 1)
    pieces = [rain, rain * 1e6, np.roll(rain, 1), rng.normal(size=steps), NAN, 0, 0.1, -3, 1e30]
    values = np.tile(rain[:, None], draw(st.integers(1, 4)))
    for _ in range(draw(st.integers(0, 6))):
        where = slice(*sorted(rng.integers(-steps, 2 * steps, 2).clip(0)))
        piece = np.broadcast_to(pieces[rng.integers(len(pieces))], steps)
        values[where, rng.integers(values.shape[1])] = piece[where]
    step = draw(st.sampled_from(["1min", "7h", "1d", "10d", "1w", "3mo", "1y"]))
    axis = TimeAxis.starting("2001-01-01", step, steps, draw(st.sampled_from([STANDARD, NO_LEAP, DAYS_360])))
    return Series(axis, tuple("ABCD"[: values.shape[1]]), values)


@given(odd_records(), st.sampled_from([None, *Kind]))
def test_any_record_is_inspected_and_cleaning_changes_only_what_is_flagged(series, kind):
    before = series.values.copy()
    inspection = inspect(series, None, QUIET, kind=kind)
    result, untouched = cleaned(inspection, list(Check), QUIET)
    np.testing.assert_array_equal(series.values, before)
    np.testing.assert_array_equal(result.values, np.where(inspection.flagged(Check), NAN, before))
    assert station_columns(inspection)["flagged"] == (np.isfinite(before) & ~untouched).sum(axis=0).tolist()
    assert all(row[3] > 0 and "nan" not in row[5] for row in flag_rows(inspection, inspection.flags))
    assert not np.any(np.abs(SeasonalSums.of(inspection.measured).correlations()) > 1 + 1e-9)


def test_the_flags_depend_on_neither_the_unit_nor_the_order_of_the_stations(network):
    series, stations = network("rain")
    series.values[300:360, 0], series.values[500:510, 1], series.values[700, 2] = 0, 3, -1
    series.values[:, 3] = np.roll(series.values[:, 3], 1)
    other = series.with_values(series.values / 86400).select(series.ids[::-1])
    usual, turned = inspect(series, stations, QUIET), inspect(other, stations, QUIET)
    assert len(usual.flags) == 4
    for check in Check:
        np.testing.assert_array_equal(usual.flagged([check]), turned.flagged([check])[:, ::-1])
