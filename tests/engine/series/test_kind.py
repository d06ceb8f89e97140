"""Telling rain from flow from temperature, and the values that each may have."""

import numpy as np
import pytest
from stochos.engine.errors import StochosError
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.kind import Kind, as_kind, detect_kind
from stochos.engine.series.series import Series

RANDOM = np.random.default_rng(1)
RAIN = np.round(RANDOM.exponential(4, 1000) * (RANDOM.random(1000) < 0.5), 1)
FLOW = RANDOM.lognormal(4, 0.5, 1000)


def series_of(values):
    return Series(TimeAxis.starting("2020", "1d", len(values)), ("A",), np.array(values, float)[:, None])


@pytest.mark.parametrize(
    ("values", "kind"),
    [
        (RAIN, Kind.INTERMITTENT),
        (np.where(RAIN == 0, -1e-9, RAIN), Kind.INTERMITTENT),
        (FLOW, Kind.POSITIVE),
        (RANDOM.normal(10, 8, 1000), Kind.UNBOUNDED),
        (np.round(RANDOM.normal(0, 3, 1000)), Kind.UNBOUNDED),
        ([-1] * 3 + [0] * 8 + [1] * 20 + [9] * 900, Kind.UNBOUNDED),
    ],
)
def test_the_kind_is_detected(values, kind):
    assert detect_kind(series_of(values)) is kind


@pytest.mark.parametrize("values", [RAIN, FLOW])
@pytest.mark.parametrize("gaps", [5, 300])
def test_an_unknown_negative_code_is_refused_and_not_taken_for_frost(values, gaps, monitor):
    series = series_of([*values, *[-1] * gaps])
    with pytest.raises(StochosError, match="Station A has -1 at 2022-09-27"):
        as_kind(series, detect_kind(series), 0.0, monitor)


def test_an_empty_series_has_no_kind():
    with pytest.raises(StochosError, match="holds no values"):
        detect_kind(series_of([np.nan, np.nan]))


def test_values_below_the_threshold_are_dry_and_gaps_stay(monitor):
    series = series_of([0.1, 0.2, np.nan, -1e-9, 30])
    seen = as_kind(series, Kind.INTERMITTENT, 0.2, monitor)
    np.testing.assert_array_equal(seen.values[:, 0], [0, 0.2, np.nan, 0, 30])
    assert series.values[0, 0] == 0.1
    assert "rounding error" in monitor.warnings[0]


def test_temperature_has_no_wet_threshold(monitor):
    with pytest.raises(StochosError, match="no meaning"):
        as_kind(series_of([-3, 4]), Kind.UNBOUNDED, 0.1, monitor)


def test_a_brook_beside_a_great_river_is_not_dry(network):
    flows = network("flow", count=3)[0]
    assert detect_kind(flows.with_values(flows.values * [1e-4, 1, 1e3])) is Kind.POSITIVE


@pytest.mark.parametrize("fault", ["absurd value", "dead gauge"])
def test_one_faulty_station_does_not_turn_temperature_into_rain(network, fault):
    series, _ = network("temperature", count=3, steps=300)
    values = series.values + 3  # few values are then below zero
    if fault == "absurd value":
        values[7, 0] = 1e7
    else:
        values[:, 0] = 0
    assert detect_kind(series.with_values(values)) is Kind.UNBOUNDED
