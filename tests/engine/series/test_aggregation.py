import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from stochos.engine.errors import Cancelled, StochosError
from stochos.engine.monitor import Monitor
from stochos.engine.series.aggregate import Aggregation, aggregate
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.calendars import ALL_LEAP, DAYS_360, NO_LEAP, STANDARD
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

NAN = np.nan
HOUR = 3600


def series_of(start, step, values, calendar=STANDARD):
    axis = TimeAxis.starting(start, step, len(values), calendar)
    return Series(axis, ("a",), np.array(values, float)[:, None])


def to(step, series, statistic="sum", monitor=None, **options):
    return aggregate(
        series, Aggregation(Step.parse(step), statistic, **options), monitor or Monitor().aside()
    )


def check(series, labels, values):
    assert series.axis.labels() == labels
    np.testing.assert_allclose(series.values[:, 0], values, rtol=1e-12)


@given(
    seed=st.integers(0, 999),
    first=st.integers(0, 23),
    day_start=st.integers(0, 23),
    hours=st.sampled_from([2, 5, 6, 24, 36, 72]),
    statistic=st.sampled_from(["sum", "mean", "minimum", "maximum"]),
)
def test_fixed_steps_are_those_of_pandas(seed, first, day_start, hours, statistic):
    rng = np.random.default_rng(seed)
    values = rng.normal(size=400)
    values[rng.integers(400, size=2)] = NAN
    series = series_of(f"2020-02-25T{first:02d}:00", "1h", values)
    groups = series.to_frame().resample(pd.Timedelta(hours=hours), offset=pd.Timedelta(hours=day_start))
    expected = groups.agg(statistic.removesuffix("imum")).where(groups.count() == hours)
    result = to(f"{hours}h", series, statistic, day_start=day_start * HOUR)
    pd.testing.assert_frame_equal(result.to_frame(), expected, check_freq=False)


@pytest.mark.parametrize(
    ("step", "month", "rule"),
    [
        ("1mo", 1, pd.offsets.MonthBegin()),
        ("3mo", 12, pd.offsets.QuarterBegin(startingMonth=12)),
        ("1y", 1, pd.offsets.YearBegin(month=1)),
        ("1y", 10, pd.offsets.YearBegin(month=10)),
    ],
)
def test_months_seasons_and_water_years_are_those_of_pandas(step, month, rule):
    days = series_of("1967-02-11", "1d", np.random.default_rng(2).random(2000))
    expected = days.to_frame().resample(rule).sum()
    expected.iloc[[0, -1]] = NAN
    pd.testing.assert_frame_equal(to(step, days, year_start=month).to_frame(), expected, check_freq=False)


def test_a_year_has_52_weeks_and_the_last_takes_the_spare_days():
    weeks = to("1w", series_of("2019-12-17", "1d", np.ones(15 + 366)))
    assert weeks.axis.labels([0, 1, 2, 53]) == ["2019-12-17", "2019-12-24", "2020-01-01", "2020-12-23"]
    assert weeks.values[:, 0].tolist() == [7, 8, *[7] * 51, 9]
    check(to("1y", weeks), ["2019-01-01", "2020-01-01"], [NAN, 366])


def test_means_weigh_months_by_their_length():
    months = series_of("2020-01", "1mo", [10, 40, 20, 1, 1, 1])
    check(to("3mo", months, "mean"), ["2020-01-01", "2020-04-01"], [(310 + 1160 + 620) / 91, 1])


def test_a_gap_is_never_dry():
    hours = series_of("2020-01-01", "6h", [0, 0, NAN, 0, 0, 0, 0, 0, NAN, NAN, NAN, NAN])
    np.testing.assert_array_equal(to("1d", hours).values[:, 0], [NAN, 0, NAN])
    assert np.isnan(to("1d", hours, completeness=0).values[2, 0])


@pytest.mark.parametrize(
    ("statistic", "value", "words"),
    [("sum", 12, "scaled up"), ("mean", 3, "known part"), ("minimum", 1, "too high"), ("maximum", 6, "low")],
)
def test_a_relaxed_rule_says_what_a_partly_known_step_means(monitor, statistic, value, words):
    hours = series_of("2020-01-01", "6h", [1, 2, NAN, 6, 5, NAN, NAN, 5, 1, 2, 6])
    result = to("1d", hours, statistic, monitor, completeness=0.75)
    np.testing.assert_allclose(result.values[:, 0], [value, NAN, value])
    assert len(monitor.warnings) == 1
    assert "steps: 2." in monitor.warnings[0] and words in monitor.warnings[0]


def test_days_read_at_eight_belong_to_their_own_date(monitor):
    days = series_of("2021-01-01T08:00", "1d", np.arange(59))
    check(to("1mo", days, monitor=monitor), ["2021-01-01", "2021-02-01"], [465, 1246])
    assert "days start at 08:00" in monitor.warnings[0]
    assert to("2d", days).axis.labels([1]) == ["2021-01-03T08:00:00"]
    with pytest.raises(StochosError, match="would start at 2021-01-01T09:00:00, inside"):
        to("1mo", days, day_start=9 * HOUR)


def test_months_of_hours_are_months_of_their_days():
    hours = series_of("2021-01-01", "1h", np.arange(24 * 60))
    months = to("1mo", hours, day_start=9 * HOUR)
    labels = ["2020-12-01", "2021-01-01", "2021-02-01", "2021-03-01"]
    sums = [NAN, sum(range(9, 753)), sum(range(753, 1425)), NAN]
    check(months, labels, sums)
    check(to("1mo", to("1d", hours, day_start=9 * HOUR)), labels, sums)


@pytest.mark.parametrize(
    ("fine", "step", "words"),
    [
        ("10min", "15min", "10min do not add up to steps of 15min"),
        ("1w", "1mo", "1w do not add up"),
        ("2d", "1mo", "2d do not add up"),
        ("3mo", "4mo", "3mo do not add up"),
        ("1mo", "30d", "1mo do not add up"),
        ("1d", "1s", "shorter 1s"),
        ("1d", "1y", "fullest has 10.9%"),
        ("1d", "999999999y", "fullest has 0%"),
    ],
)
def test_steps_that_cannot_be_made_are_refused(fine, step, words):
    with pytest.raises(StochosError, match=words):
        to(step, series_of("2021-01-01", fine, np.ones(40)))


@pytest.mark.parametrize(("calendar", "february"), [(DAYS_360, 30), (NO_LEAP, 28), (ALL_LEAP, 29)])
def test_model_calendars_have_no_absent_dates(calendar, february):
    months = to("1mo", series_of("2020-02-01", "1d", np.ones(february + 31), calendar))
    assert months.values[:2, 0].tolist() == [february, 30 if calendar is DAYS_360 else 31]


def test_years_pass_9999():
    years = to("1y", series_of("9999-01-01", "1d", np.ones(365 + 366)))
    check(years, ["9999-01-01", "10000-01-01"], [365, 366])


def test_leap_days_go_with_their_values():
    days = series_of("2020-02-27", "1d", [1, 2, 3, 4])
    check(to("1d", days, remove_leap_days=True), ["2020-02-27", "2020-02-28", "2020-03-01"], [1, 2, 4])
    check(to("1d", days.cut(slice(2, 4)), remove_leap_days=True), ["2020-03-01"], [4])
    years = to("1y", series_of("2019-01-01", "1d", np.ones(731)), remove_leap_days=True)
    check(years, ["2019-01-01", "2020-01-01"], [365, 365])


def test_a_leap_day_starts_at_the_chosen_hour():
    halves = series_of("2020-02-28T09:00", "12h", [1, 2, 10, 20, 100, 200])
    days = to("1d", halves, remove_leap_days=True, day_start=9 * HOUR)
    check(days, ["2020-02-28T09:00:00", "2020-03-01T09:00:00"], [3, 300])


def test_leap_days_cannot_leave_months_or_the_360_day_calendar(monitor):
    with pytest.raises(StochosError, match="cannot be taken out of steps of 1mo"):
        to("1y", series_of("2020-01", "1mo", np.ones(12)), remove_leap_days=True)
    days = series_of("2020-02-28", "1d", [1, 2, 3], DAYS_360)
    assert to("1d", days, monitor=monitor, remove_leap_days=True).axis == days.axis
    assert "no leap days" in monitor.warnings[0]


def test_values_that_cancel_give_zero():
    assert to("3h", series_of("2020-01-01", "1h", [0.1, 0.2, -0.3] * 2)).values.tolist() == [[0], [0]]


def test_the_default_sums_rain_and_averages_the_rest(network, monitor):
    rain, flow = (
        network(name, count=1, steps=730, memory=m)[0] for name, m in (("rain", 0.4), ("flow", 0.9))
    )
    both = Series(rain.axis, ("rain", "flow"), np.hstack([rain.values, flow.values]))
    years = to("1y", both, None, monitor)
    np.testing.assert_allclose(years.values[0], [rain.values[:365].sum(), flow.values[:365].mean()])
    assert "summed: rain. The others were averaged: flow." in monitor.warnings[0]


def test_negative_rain_is_refused_unless_it_is_rounding_noise(network, monitor):
    rain = network("rain", count=2, steps=730)[0]
    rain.values[:31, 1] = [-1e-9, *[0] * 30]
    assert to("1mo", rain, None, monitor).values[0, 1] == 0
    assert "rounding error" in monitor.warnings[0]
    rain.values[3, 1] = -1
    with pytest.raises(StochosError, match="Station S1 has -1 at 2001-01-04"):
        to("1mo", rain, None)


def test_an_empty_station_is_named_and_the_others_go_on(monitor):
    series = Series(TimeAxis.starting("2020-01-01", "12h", 4), ("a", "b"), np.array([[1, NAN]] * 4))
    np.testing.assert_array_equal(to("1d", series, monitor=monitor).values, [[2, NAN]] * 2)
    assert monitor.warnings[0].endswith("empty: b.")


def test_it_can_be_cancelled():
    with pytest.raises(Cancelled):
        to("2d", series_of("2020-01-01", "1d", np.ones(4)), monitor=Monitor(is_cancelled=lambda: True))
