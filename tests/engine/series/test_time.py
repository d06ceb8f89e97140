"""Calendars, steps and the time axis, against cftime, pandas and the calendar on the wall."""

import cftime
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from stochos.engine.errors import StochosError
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.calendars import DAY, DAYS_360, NO_LEAP, STANDARD, calendar_named
from stochos.engine.series.step import Step

CALENDARS = st.sampled_from(["proleptic_gregorian", "noleap", "all_leap", "360_day"])
STEPS = ["1min", "10min", "1h", "3h", "1d", "5d", "1w", "1mo", "3mo", "1y"]


def seconds(*stamps):
    return np.array(stamps, "M8[s]").astype(np.int64)


@given(CALENDARS, st.integers(-700_000, 5_000_000))
def test_dates_agree_with_cftime(name, days):
    date = cftime.num2date(days, "days since 1970-01-01", name)
    calendar = calendar_named(name)
    assert calendar.dates(days * DAY + DAY - 1) == (date.year, date.month, date.day)
    assert calendar.seconds(date.year, date.month, date.day) == days * DAY


def test_each_calendar_has_its_own_february():
    assert STANDARD.holds(np.array([1900, 2000, 2023, 2024]), 2, 29).tolist() == [False, True, False, True]
    assert not NO_LEAP.holds(2024, 2, 29)
    assert DAYS_360.holds(2023, 2, 30)
    assert not DAYS_360.holds(2023, 1, 31)
    assert not STANDARD.holds(2023, 13, 1)


def test_an_unknown_calendar_is_refused():
    with pytest.raises(StochosError, match="'julian' is not supported"):
        calendar_named("julian")


@pytest.mark.parametrize(
    ("text", "shown", "length"),
    [("10min", "10min", 600), (" 60 MIN", "1h", 3600), ("24h", "1d", 86400), ("12mo", "1y", 31_556_952)],
)
def test_steps_are_read_and_shown(text, shown, length):
    assert str(Step.parse(text)) == shown
    assert Step.parse(text).seconds == pytest.approx(length)


@pytest.mark.parametrize("text", ["", "h", "0h", "-1d", "1.5h", "1m", "daily"])
def test_a_bad_step_is_refused(text):
    with pytest.raises(StochosError, match="is not a time step"):
        Step.parse(text)


@pytest.mark.parametrize(
    ("step", "offset"),
    [("10min", {"minutes": 10}), ("1d", {"days": 1}), ("1mo", {"months": 1}), ("1y", {"years": 1})],
)
def test_times_agree_with_pandas(step, offset):
    expected = pd.date_range("1960-02-01", periods=200, freq=pd.DateOffset(**offset))
    axis = TimeAxis.starting("1960-02-01", step, 200)
    assert pd.to_datetime(axis.labels()).tolist() == expected.tolist()
    assert axis.months().tolist() == expected.month.tolist()
    assert axis.years().tolist() == expected.year.tolist()


def test_the_last_week_of_a_year_takes_the_spare_days():
    axis = TimeAxis.starting("2020-01-01", "1w", 54)
    assert axis.labels([51, 52, 53]) == ["2020-12-23", "2021-01-01", "2021-01-08"]
    assert axis.index(seconds("2020-12-31")) == 51


def test_years_far_outside_the_range_of_pandas():
    assert TimeAxis.starting("0622", "1y", 2).labels() == ["0622-01-01", "0623-01-01"]
    assert TimeAxis.starting("1600-02-28", "1d", 2).labels() == ["1600-02-28", "1600-02-29"]
    assert TimeAxis.starting("9999-12-31T23:00", "1h", 2).labels()[1] == "10000-01-01T00:00:00"


@given(
    st.sampled_from(STEPS),
    CALENDARS,
    st.integers(1, 20_000),
    st.sets(st.integers(1, 58), max_size=10),
    st.randoms(),
)
def test_an_axis_is_found_again_from_shuffled_times_with_holes(step, name, year, holes, random):
    axis = TimeAxis.starting(f"{year:04d}", step, 60, calendar_named(name))
    times = np.delete(axis.times(), sorted(holes)).tolist()
    random.shuffle(times)
    assert TimeAxis.covering(np.array(times + times[:3]), axis.calendar) == axis
    assert axis.index(axis.times()).tolist() == list(range(60))


def test_months_may_be_stamped_at_their_end():
    axis = TimeAxis.covering(seconds("2020-01-31", "2020-02-29", "2020-03-31", "2020-04-30"))
    assert axis == TimeAxis.starting("2020-01-01", "1mo", 4)


def test_a_stray_time_is_named():
    with pytest.raises(StochosError, match="2020-01-04T09:00:00 does not fit the step of 1d"):
        TimeAxis.covering(seconds("2020-01-01", "2020-01-02", "2020-01-03", "2020-01-04T09:00"))


def test_a_mistyped_year_makes_no_huge_axis():
    with pytest.raises(StochosError, match="from 2020-01-03 to 9020-01-04"):
        TimeAxis.covering(seconds("2020-01-01", "2020-01-02", "2020-01-03", "9020-01-04"))


def test_year_phases_count_the_leap_day():
    assert TimeAxis.starting("2020-07-02", "1d", 1).year_phases() == [0.5]


@pytest.mark.parametrize(
    ("first", "step", "start", "end", "expected"),
    [
        ("2020-01-01", "1d", "2020-02-01", "2020-02-03", "2020-02-01 to 2020-02-03"),
        ("2020-01-01", "1d", "2020-02", "2020-02", "2020-02-01 to 2020-02-29"),
        ("2020-01-01", "1d", None, "2020", "2020-01-01 to 2020-12-31"),
        ("2020-03-01", "1d", "2020", "2020-03-02", "2020-03-01 to 2020-03-02"),
        ("2020-01-01", "1h", "2020-01-02", "2020-01-02", "2020-01-02T00:00:00 to 2020-01-02T23:00:00"),
        (
            "2020-01-01",
            "1h",
            "2020-01-02T06:00",
            "2020-01-02 08:00",
            "2020-01-02T06:00:00 to 2020-01-02T08:00:00",
        ),
        ("2020-01-01T08:00", "1d", "2020-01-05", "2020-01-06", "2020-01-05T08:00:00 to 2020-01-06T08:00:00"),
        ("2020-01-01", "1mo", "2020-03-15", "2020-05-02", "2020-03-01 to 2020-05-01"),
        ("9999-01-01", "1y", "10001", "10002", "10001-01-01 to 10002-01-01"),
    ],
)
def test_a_period_includes_both_ends(first, step, start, end, expected):
    axis = TimeAxis.starting(first, step, 400)
    assert str(axis.cut(axis.period(start, end))) == expected


@pytest.mark.parametrize(
    ("start", "end", "message"),
    [
        ("2019-12-31", None, "outside the record, which runs from 2020-01-01 to 2020-12-31"),
        (None, "2021-01-01", "end, 2021-01-01, is outside the record"),
        ("2020-03-01", "2020-02-01", "after it ends"),
        ("2020-02-30", None, "is not a date"),
        ("01/02/2020", None, "is not a date"),
        ("2020-02-01T25:00", None, "is not a date"),
    ],
)
def test_a_bad_period_is_refused(start, end, message):
    with pytest.raises(StochosError, match=message):
        TimeAxis.starting("2020-01-01", "1d", 366).period(start, end)


def test_the_date_before_a_morning_record_ends_is_its_last():
    with pytest.raises(StochosError, match="outside the record"):
        TimeAxis.starting("2020-01-01T08:00", "1d", 5).period(None, "2020-01-06")
