import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from stochos.engine.errors import StochosError
from stochos.engine.io.tables import read_series
from stochos.engine.monitor import Monitor
from stochos.engine.scaling import downscaling
from stochos.engine.scaling.downscaling import downscale
from stochos.engine.series.aggregate import totals
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

DAY = Step.parse("1d")


def daily(**columns):
    values = np.column_stack(list(columns.values())).astype(float)
    return Series(TimeAxis.starting("2001-01-01", "1d", len(values)), tuple(columns), values)


@pytest.fixture(scope="module")
def days(hourly_rain):
    return totals(hourly_rain(), DAY)


@pytest.mark.parametrize("published", [False, True])
def test_at_the_own_step_the_statistics_are_those_of_the_sample(days, plain_statistics, published):
    summer = days.values[np.isin(days.axis.months(), (6, 7))].round(1)
    found = downscale(days, "1d", months=(6, 7), wet_threshold=1.0, published=published).estimate.value
    np.testing.assert_allclose(found, plain_statistics(np.where(summer < 1, 0, summer)))


def test_at_the_own_step_nine_intervals_in_ten_hold_the_true_value():
    random = np.random.default_rng(1)
    values = random.exponential(3, (2400, 500)) * (random.random((2400, 500)) < 0.4)
    _, lower, upper = downscale(daily(**{f"s{n}": x for n, x in enumerate(values.T)}), "1d").estimate
    truth = np.array([[0.6], [0.4 * 18 - 1.2**2], [0.8], [(1 - 0.6 + 2 * 0.16 / 3) / 0.8]])
    np.testing.assert_allclose(np.mean((lower < truth) & (truth < upper), axis=1), 0.9, atol=0.04)


@pytest.mark.parametrize("threshold", [0.0, 1.0])
def test_just_below_the_own_step_the_statistics_are_nearly_those_of_the_sample(days, threshold):
    near, own = (downscale(days, step, wet_threshold=threshold).estimate.value for step in ("1439min", "1d"))
    np.testing.assert_allclose(near, own, rtol=0.003)


@pytest.mark.parametrize("threshold", [0.0, 0.5])
def test_the_unit_of_the_rain_changes_only_the_variance(days, threshold):
    inches = days.with_values(days.values / 25.4)
    ratios = np.divide(
        downscale(days, "1h", wet_threshold=threshold).estimate,
        downscale(inches, "1h", wet_threshold=threshold / 25.4).estimate,
    )
    np.testing.assert_allclose(ratios / np.array([1, 25.4**2, 1, 1])[:, None], 1)


@given(
    seed=st.integers(0, 1000),
    wet=st.floats(0.1, 1),
    shape=st.floats(0.3, 1),
    target=st.sampled_from(["5min", "1h", "12h"]),
    threshold=st.sampled_from([0, 0.1, 0.3]),
)
def test_any_rain_gives_possible_statistics_inside_their_bounds(seed, wet, shape, target, threshold):
    random = np.random.default_rng(seed)
    values = np.round(random.gamma(shape, 12, 800) * (random.random(800) < wet), 1)
    quiet = Monitor(on_warning=lambda text: None)
    value, lower, upper = downscale(daily(a=values), target, wet_threshold=threshold, monitor=quiet).estimate
    assert np.all(np.less_equal(lower, value) & np.less_equal(value, upper))
    assert np.mean(values == 0) <= value.p_dry < value.l_cv < 1
    assert 2 * value.l_cv - 1 <= value.l_skew < 1
    assert 0 < value.variance < values.var(ddof=1)


def test_a_shorter_step_is_drier_and_more_skewed(days):
    found = np.array([downscale(days, step).estimate.value for step in ("1d", "12h", "3h", "1h", "10min")])
    assert np.all(np.diff(found, axis=0) * np.array([1, -1, 1, 1])[:, None] > 0)


def test_the_size_of_the_blocks_changes_nothing(days, monkeypatch):
    whole = downscale(days, "1h").to_frame()
    monkeypatch.setattr(downscaling, "VALUES_AT_ONCE", 1)
    pd.testing.assert_frame_equal(downscale(days, "1h").to_frame(), whole)


def test_unusable_stations_are_named_and_set_aside(days, monitor):
    rain = days.values[:, 0]
    odd = {
        "empty": rain * np.nan,
        "short": np.where(np.arange(len(rain)) < 20, rain, np.nan),
        "desert": rain * 0,
        "flags": rain > 0,
        "alternate": np.where(np.arange(len(rain)) % 2, rain, np.nan),
        "constant": rain * 0 + 2,
        "wind": 5 + np.random.default_rng(1).random(len(rain)),
    }
    found = downscale(daily(good=rain, **odd), "1h", monitor=monitor).to_frame()
    assert found.loc[list(odd)].isna().all(axis=None)
    np.testing.assert_allclose(found.loc["good"], downscale(daily(good=rain), "1h").to_frame().loc["good"])
    assert all(name in " ".join(monitor.warnings) for name in odd)


def test_a_season_that_is_dry_nearly_dry_or_unobserved(days, monitor):
    rain, july = days.values[:, 0], days.axis.months() == 7
    two = np.where(july, 0, rain)
    two[np.flatnonzero(july)[[5, 70]]] = 3.0, 8.0
    series = daily(dry=np.where(july, 0, rain), two=two, never=np.where(july, np.nan, rain))
    found = downscale(series, "1h", months=[7], monitor=monitor).to_frame()
    assert found.loc["dry", ["p_dry", "variance"]].tolist() == [1, 0]
    assert 1 - 2 / july.sum() < found.p_dry["two"] < 1 - 2 / july.sum() / 24
    assert found.loc["never"].isna().all()
    assert [name in text for name, text in zip(("never", "dry", "two"), monitor.warnings)] == [True] * 3


def test_a_station_that_lacks_a_season_is_flagged(days, monitor):
    downscale(daily(a=np.where(days.axis.months() < 3, np.nan, days.values[:, 0])), "1h", monitor=monitor)
    assert "no value at all in some of the chosen months: a." in monitor.warnings[0]


def test_flow_is_refused_or_flagged_and_so_is_drizzle(days, monitor):
    rain = days.values[:, 0]
    flow = np.convolve(rain**2, 0.9 ** np.arange(60))[: len(rain)]
    series = daily(river=flow, wadi=np.maximum(flow - np.median(flow), 0), model=rain + 0.001)
    assert downscale(series, "1h", monitor=monitor).to_frame().p_dry.isna().tolist() == [True, False, False]
    for words, text in zip(
        ["to be rain: river.", "the method: model.", "rain does: wadi."], monitor.warnings
    ):
        assert words in text


def test_a_threshold_that_leaves_only_the_tail_is_refused(days, monitor):
    with pytest.raises(StochosError, match="Lower the threshold"):
        downscale(days, "5min", wet_threshold=10, monitor=monitor)
    assert "below an hour often pass the intervals" in monitor.warnings[0]


@pytest.mark.parametrize(
    ("change", "target", "message"),
    [
        (lambda days: days, "2d", "longer than the record's step of 1d"),
        (lambda days: totals(days, Step.parse("1mo")), "1d", "Give a fine series with a step of 1d"),
        (lambda days: days.cut(slice(20)), "1h", "None of the stations can be used.*fewer than 30"),
        (lambda days: days.with_values(days.values - 1), "1h", "Station a has -.* at 2001-01-0.*negative"),
    ],
)
def test_bad_input_is_refused(days, change, target, message):
    with pytest.raises(StochosError, match=message):
        downscale(change(days), target)


def test_hourly_gauges_lie_inside_the_intervals_from_their_days(real_data, plain_statistics):
    hours = read_series(real_data / "elmdon-hourly-precip" / "series.csv.gz")
    _, lower, upper = downscale(totals(hours, DAY), "1h").estimate
    truth = plain_statistics(hours.values)
    assert np.all((lower < truth) & (truth < upper))
