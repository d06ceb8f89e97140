"""Each check finds the fault that is planted, and leaves the like of it in nature alone."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import signal
from stochos.engine import language
from stochos.engine.errors import StochosError
from stochos.engine.monitor import Monitor
from stochos.engine.quality.flags import Check
from stochos.engine.quality.inspection import inspect
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.calendars import DAYS_360
from stochos.engine.series.kind import Kind
from stochos.engine.series.series import Series

QUIET = Monitor().aside()
KINDS = {"rain": Kind.INTERMITTENT, "flow": Kind.POSITIVE, "temperature": Kind.UNBOUNDED}


def found(series, stations=None, **options):
    flags = inspect(series, stations, QUIET, **options).flags
    return [(flag.check, flag.station, flag.start, flag.stop) for flag in flags]


def lone(values, step="1d"):
    return Series(
        TimeAxis.starting("2001-01-01", step, len(values)), ("A",), np.array(values, float)[:, None]
    )


@pytest.mark.parametrize("variable", KINDS)
@pytest.mark.parametrize("step", ["5min", "1h", "1d", "1w", "1mo", "1y"])
def test_a_sound_record_has_its_kind_and_no_flag(network, variable, step):
    inspection = inspect(*network(variable, step=step), QUIET)
    assert (inspection.kind, inspection.flags) == (KINDS[variable], [])


@pytest.mark.parametrize("variable", KINDS)
@pytest.mark.parametrize("alone", [False, True])
def test_absurd_values_are_impossible_and_do_not_change_the_kind(network, variable, alone):
    series, _ = network(variable, count=1 if alone else 8)
    series.values[[100, 200, 300], 0] = 1e9, 5555, -5555
    inspection = inspect(series, None, QUIET)
    assert inspection.kind is KINDS[variable]
    assert np.argwhere(inspection.flagged([Check.IMPOSSIBLE])).tolist() == [[100, 0], [200, 0], [300, 0]]


@pytest.mark.parametrize("variable", ["rain", "flow"])
def test_negatives_are_impossible_but_rounding_noise_is_not(network, variable):
    series, _ = network(variable)
    series.values[[10, 20, 21], 3] = -0.5, -2, -3
    series.values[np.argmin(series.values[:, 2]), 2] = -1e-9
    assert found(series) == [(Check.IMPOSSIBLE, 3, 10, 11), (Check.IMPOSSIBLE, 3, 20, 22)]


def test_a_warm_station_alone_shows_an_absurd_value_though_it_is_never_negative(network):
    series, _ = network("temperature", count=1)
    kelvin = series.with_values(series.values + 273.15)
    kelvin.values[[50, 60]] = [[999], [5]]
    assert found(kelvin) == [(Check.IMPOSSIBLE, 0, 50, 51), (Check.IMPOSSIBLE, 0, 60, 61)]


def test_a_rare_frost_is_possible(network):
    series, _ = network("temperature")
    mild = series.with_values(series.values + 6)
    assert 0 < np.mean(mild.values < 0) < 0.01
    assert not found(mild)


def test_the_users_bounds_are_possible_themselves():
    flags = found(lone([3, -1, 0, 100, 100.5, 7]), kind=Kind.UNBOUNDED, least=0, most=100)
    assert flags == [(Check.IMPOSSIBLE, 0, 1, 2), (Check.IMPOSSIBLE, 0, 4, 5)]
    with pytest.raises(StochosError, match="is above the greatest"):
        found(lone([1, 2]), least=5, most=1)


def test_a_cloudburst_in_a_short_record_of_hours_is_possible():
    drizzle = np.round(np.random.default_rng(0).exponential(0.7, 720) * (np.arange(720) % 50 < 6), 1)
    drizzle[302] = 45
    assert not found(lone(drizzle, "1h"))


def test_a_great_storm_that_several_gauges_saw_is_no_fault(network):
    series, stations = network("rain")
    series.values[700] = 400, 310, 350, 280, 390, 260, 330, 300
    assert not found(series, stations)


@pytest.mark.parametrize(("variable", "value"), [("rain", 1.2), ("flow", 25), ("temperature", 0)])
def test_a_stuck_sensor_is_one_flag_across_a_gap(network, variable, value):
    series, _ = network(variable)
    series.values[500:512, 1] = value
    series.values[505, 1] = np.nan
    assert found(series) == [(Check.STUCK, 1, 500, 512)]


def test_coarse_rounding_and_slow_low_flows_are_not_stuck():
    rng = np.random.default_rng(0)
    floods = rng.exponential(50, 8000) * (rng.random(8000) < 0.04)
    flow = np.round(2 + signal.lfilter([1], [1, -0.9], floods))
    assert np.diff(np.flatnonzero(np.diff(flow))).max() > 40
    assert not found(lone(flow))


def test_a_dead_thermometer_is_not_taken_for_a_rain_gauge(network):
    series, _ = network("temperature", count=1, memory=0.8)
    series.values[:700] = 0
    assert found(series) == [(Check.STUCK, 0, 0, 700)]


@pytest.mark.parametrize(
    ("variable", "count", "step", "length"),
    [("rain", 8, "1d", 45), ("rain", 1, "1d", 150), ("flow", 8, "1d", 10), ("flow", 1, "1h", 10)],
)
def test_false_zeros_are_found(network, variable, count, step, length):
    series, _ = network(variable, count=count, steps=4000, step=step)
    series.values[1000 : 1000 + length, 0] = 0
    wet = np.flatnonzero(series.values[:, 0])
    assert found(series) == [(Check.FALSE_ZERO, 0, wet[wet < 1000].max() + 1, wet[wet > 1000].min())]


@pytest.mark.parametrize(("count", "dry", "steps"), [(1, 1, 400), (1, 1, 4000), (8, 8, 400), (8, 1, 4000)])
def test_a_dry_season_is_no_fault_even_if_the_neighbours_have_none(network, count, dry, steps):
    series, _ = network("rain", count=count, steps=steps)
    series.values[np.isin(series.axis.months(), [6, 7, 8]), :dry] = 0
    assert not found(series)


def test_a_drought_that_all_gauges_share_is_no_fault(network):
    series, stations = network("rain", steps=4000)
    series.values[1000:1200] = 0
    assert not found(series, stations)


def test_a_stream_that_dries_up_has_no_false_zeros_and_no_totals():
    rng = np.random.default_rng(1)
    floods = rng.exponential(50, 6000) * (rng.random(6000) < 0.03)
    floods[2000:2500] = 0
    flow = np.round(signal.lfilter([1], [1, -0.8], floods), 2)
    flow[rng.random(6000) < 0.1] = np.nan
    assert not found(lone(flow))


def test_a_gauge_that_is_always_dry_or_constant_is_flagged_whole(network):
    series, stations = network("rain")
    series.values[:, :3] = 0, 2.5, np.nan
    assert found(series, stations) == [(Check.FALSE_ZERO, 0, 0, 1500), (Check.STUCK, 1, 0, 1500)]


@pytest.mark.parametrize("filler", [np.nan, 0])
def test_one_total_is_found_after_a_gap_and_after_zeros(network, filler):
    series, stations = network("rain")
    series.values[599:605] = np.array([1, 18, 25, 14, 0, 0])[:, None] * np.linspace(0.9, 1.1, 8)
    series.values[600:604, 2] = filler, filler, filler, 55
    assert found(series, stations) == [(Check.TOTAL, 2, 600, 604)]


def test_the_reason_of_a_total_is_translated_in_all_its_parts(network, monkeypatch):
    series, stations = network("rain")
    series.values[599:605] = np.array([1, 18, 25, 14, 0, 0])[:, None] * np.linspace(0.9, 1.1, 8)
    series.values[600:604, 2] = 0, 0, 0, 55
    (flag,) = inspect(series, stations, QUIET).flags
    monkeypatch.setattr(language, "_look_up", lambda text: {"zeros": "ceros"}.get(text, text))
    assert "follows zeros," in flag.reason and "follows ceros," in language.translated(flag.reason)


@pytest.mark.parametrize("count", [1, 8])
def test_unread_weekends_are_found_in_the_years_that_have_them(network, count):
    series, _ = network("rain", count=count, steps=2800)
    weeks = series.values[:, 0].reshape(-1, 7)
    hidden = 100 + np.flatnonzero(weeks[100:200, :2].sum(axis=1))
    weeks[100:200, 2] += weeks[100:200, :2].sum(axis=1)
    weeks[100:200, :2] = 0
    flags = found(series)
    assert {(Check.TOTAL, 0, 7 * week, 7 * week + 3) for week in hidden} <= set(flags)
    assert all(7 * 90 < start < 7 * 210 and station == 0 for _, station, start, _ in flags)


@pytest.mark.parametrize(("variable", "value"), [("rain", 150), ("flow", 250), ("temperature", 19)])
def test_an_outlier_is_found_with_and_without_places(network, variable, value):
    series, stations = network(variable)
    calm = 1 + np.convolve(series.values.mean(axis=1), np.ones(3), "valid").argmin()
    series.values[calm, 4] = value
    assert found(series, stations) == found(series) == [(Check.OUTLIER, 4, calm, calm + 1)]


@pytest.mark.parametrize("variable", KINDS)
@pytest.mark.parametrize(("lag", "word"), [(1, "a day late"), (-1, "a day early")])
def test_a_shift_of_the_whole_record_is_told_with_its_direction(network, variable, lag, word):
    series, stations = network(variable, count=3)
    series.values[:, 1] = np.roll(series.values[:, 1], lag)
    (flag,) = inspect(replace(series, axis=replace(series.axis, calendar=DAYS_360)), stations, QUIET).flags
    assert (flag.check, flag.station, flag.start, flag.stop) == (Check.SHIFT, 1, 0, 1500)
    assert word in flag.reason


@pytest.mark.parametrize(("step", "day"), [("1d", 1), ("6h", 4)])
def test_a_shift_of_one_year_is_dated_and_a_fault_in_it_is_flagged_where_it_is_booked(network, step, day):
    series, stations = network("temperature", steps=1500 * day, step=step)
    values, cold = series.values[:, 5], 400 * day + series.values[400 * day : 700 * day, 5].argmin()
    values[cold] = 19
    values[365 * day : 730 * day] = values[364 * day : 729 * day].copy()
    (_, station, start, stop), outlier = found(series, stations)
    assert station == 5 and abs(start / day - 365) <= 5 and abs(stop / day - 730) <= 5
    assert outlier == (Check.OUTLIER, 5, cold + day, cold + day + 1)


def test_the_travel_time_of_a_river_is_no_shift(network):
    series, stations = network("flow", memory=0.8)
    series.values[:, 0] = signal.lfilter([0.35, 0.5, 0.15], [1], series.values[:, 0])
    assert not found(series.cut(slice(2, None)), stations)


def test_two_gauges_a_day_apart_are_named_but_neither_is_blamed(network, monitor):
    series, stations = network("rain", count=2)
    series.values[:, 1] = np.roll(series.values[:, 1], 1)
    assert not inspect(series, stations, monitor).of([Check.SHIFT])
    assert any("a day late against a neighbour: S1 against S0." in warning for warning in monitor.warnings)


def test_a_station_with_no_place_still_has_neighbours(network):
    series, stations = network("rain", count=40, steps=300)
    inspection = inspect(series, stations.take(range(1, 40)), QUIET)
    assert min(len(neighbours) for neighbours in inspection.network) >= 10


def test_a_code_that_often_recurs_is_impossible(network):
    series, _ = network("rain", count=1)
    series.values[::10] = 5555
    assert found(series) == [(Check.IMPOSSIBLE, 0, step, step + 1) for step in range(0, 1500, 10)]


def test_a_station_in_another_unit_or_of_another_variable_is_named(network, monitor):
    series, stations = network("rain")
    inspect(series, stations, monitor)
    assert not monitor.warnings
    series.values[:, 1] *= 10
    series.values[:, 2] = network("temperature", seed=1)[0].values[:, 2]
    inspect(series, stations, monitor)
    assert any("often negative: S2." in warning for warning in monitor.warnings)
    assert any("than their neighbours: S1 (" in warning for warning in monitor.warnings)
