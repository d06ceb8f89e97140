import numpy as np
import pytest
from stochos.engine.errors import StochosError
from stochos.engine.io.cf_times import decode_times
from stochos.engine.io.depths import to_millimetres
from stochos.engine.series.axis import TimeAxis, iso_times

THREE_HOURS = TimeAxis.starting("2020-01-01", "3h", 2)
MONTHS = TimeAxis.starting("2020-01-01", "1mo", 2)


@pytest.mark.parametrize(
    ("units", "factor"),
    [
        (["mm", "Millimeters", "kg m-2", "kg/m^2", "kg m**-2", "mm/3h", "l/m²"], 1),
        (["kg m-2 s-1", "kg/m2/s", "kg m**-2 s**-1", "kg.m-2.s-1", "mm s⁻¹", "mm/sec"], 10_800),
        (["mm d-1", "mm/day", "mm per day", "mm day^-1"], 1 / 8),
        (["mm/hr", "mm h-1"], 3),
        (["m", "m of water equivalent"], 1000),
        (["m s-1"], 10_800_000),
        (["inches", "in"], 25.4),
        (["0.1 mm"], 0.1),
    ],
)
def test_units_become_millimetres_a_step(units, factor):
    np.testing.assert_allclose([to_millimetres(unit, THREE_HOURS) for unit in units], factor)


def test_a_rate_over_months_takes_their_lengths():
    np.testing.assert_allclose(to_millimetres("mm/day", MONTHS), [31, 29])
    np.testing.assert_allclose(to_millimetres("mm/month", MONTHS), 1)


@pytest.mark.parametrize("unit", ["", "1", "buckets", "mm/month"])
def test_an_unknown_unit_is_not_guessed(unit):
    assert to_millimetres(unit, THREE_HOURS) is None


@pytest.mark.parametrize("unit", ["K", "degC", "degrees Celsius", "hPa", "W m-2"])
def test_other_variables_are_refused(unit):
    with pytest.raises(StochosError, match="no unit of rain"):
        to_millimetres(unit, THREE_HOURS)


@pytest.mark.parametrize(
    ("number", "units", "calendar", "expected"),
    [
        (17067072, "hours since 1-1-1 00:00:0.0", "standard", "1948-01-01"),  # NCEP's reanalysis
        (59, "days since 2000-01-01", "360_day", "2000-02-30"),
        (59, "days since 2000-01-01", "365_day", "2000-03-01"),
        (np.float32(100 + 1 / 24), "days since 2300-01-01T00:00:00Z", "Gregorian", "2300-04-11T01:00:00"),
        (13.5, "months since 1960-01-01", "standard", "1961-02-01"),
    ],
)
def test_times_are_decoded(number, units, calendar, expected):
    assert iso_times(*decode_times(np.array([number]), units, calendar)) == [expected]


@pytest.mark.parametrize("units", ["", "day as %Y%m%d.%f", "fortnights since 2000-01-01", "days since then"])
def test_an_unreadable_time_unit_is_refused(units):
    with pytest.raises(StochosError, match="cannot be read"):
        decode_times(np.arange(2), units)
