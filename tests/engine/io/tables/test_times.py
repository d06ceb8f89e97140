"""Times in all their spellings, and what is done with those that are off the common clock."""

import numpy as np
import pandas as pd
import pytest
from stochos.engine.errors import StochosError


def table(stamps, header="time"):
    return f"{header};A\n" + "".join(f"{stamp};{value}\n" for value, stamp in enumerate(stamps))


@pytest.mark.parametrize(
    "form",
    [
        "2020/3/{}",
        "202003{}",
        "{}.03.2020",
        "{}. 3. 2020",
        "3/{}/2020",
        "{}-Mar-2020",
        "{}MAR2020",
        "{}. März 2020",
        "{} de marzo de 2020",
        "March {}th, 2020",
        "Fri, {} Mar 2020",
        "2020-Mar-{}",
        "2020年3月{}日",
        "{}/03/20",
        "{}-mrt-20",
        "{} Μαρτίου 2020",
        "2020-03-{} 00:00:00.000",
        "2020-03-{}T00:00:00Z",
        "3/{}/2020 12:00 AM",
    ],
)
def test_spellings_of_days(read, form):
    series, _ = read(table(form.format(day) for day in range(14, 21)))
    assert (str(series.axis), len(series.axis)) == ("2020-03-14 to 2020-03-20", 7)


@pytest.mark.parametrize(
    ("header", "form"),
    [
        ("time", "%Y%m%d%H"),
        ("time", "%Y%m%d%H%M"),
        ("time", "%Y%m%dT%H%M%S"),
        ("time", "%m/%d/%Y %I:%M:%S %p"),
        ("time", "%d%b%Y:%H:%M:%S"),
        ("time", "%d/%m/%Y %Hh%M"),
        ("time", "%Y-%m-%d %H:%M CET"),
        ("Date;Time", "%d.%m.%Y;%H:%M"),
        ("Date;Time", "%Y-%m-%d 00:00:00;%I:%M %p"),
        ("date;time", "%Y%m%d;%H%M"),
        ("date;HH", "%Y%m%d;%H"),
        ("YYYY;MM;DD;HH;MN", "%Y;%m;%d;%H;%M"),
        ("Jahr;Monat;Tag;Stunde", "%Y;%m;%d;%H"),
    ],
)
def test_spellings_of_hours(read, header, form):
    series, warnings = read(
        table(pd.date_range("2020-02-28", periods=50, freq="60min").strftime(form), header)
    )
    assert (str(series.axis), series.ids) == ("2020-02-28T00:00:00 to 2020-03-01T01:00:00", ("A",))
    assert series.values[:, 0].tolist() == list(range(50))
    assert not warnings


@pytest.mark.parametrize(
    "form", ["%Y-%m", "%Y%m", "%m/%Y", "%b %Y", "%b-%y", "%Y-%m-15", "01/%m/%Y", "%m/01/%Y"]
)
def test_spellings_of_months(read, form):
    series, _ = read(table(pd.date_range("1998-11", periods=30, freq="MS").strftime(form)))
    assert (str(series.axis), str(series.axis.step)) == ("1998-11-01 to 2001-04-01", "1mo")
    assert series.values[:, 0].tolist() == list(range(30))


@pytest.mark.parametrize(
    ("stamps", "first", "message"),
    [
        ([43843, 43844], "2020-01-13", "serial dates"),
        (["43843,04167", "43843,08333"], "2020-01-13T01:00:00", "serial dates"),
        ([1578873600, 1578960000], "2020-01-13", "Unix times"),
        (["31/12/68", "01/01/69", "02/01/69"], "1968-12-31", "two digits were read as 1968 to 1969"),
        (pd.date_range("2019-03-01", periods=99).strftime("%y-%m-%d"), "2019-03-01", "two digits"),
        (["2020-01-01 23:00", "2020-01-01 24:00"], "2020-01-01T22:00:00", "mark the end of their step"),
        (["1990-12-31", "1991-12-31", "1992-12-31"], "1990-01-01", "mark the end of their step"),
        (["1990-07-02", "1991-07-02", "1992-07-02"], "1990-07-01", "stand for the 1y from 1990-07-01"),
        (
            ["2020-01-01", "2020-01-02", "2020-01-03", "2020-01-10"],
            "2020-01-01",
            "no row for 6 of its 10 steps",
        ),
        (
            ["2020-01-01 00:00:01", "2020-01-01 00:59:58", "2020-01-01 02:00"],
            "2020-01-01T00:00:00",
            "A (−2s to +1s)",
        ),
    ],
)
def test_what_is_assumed_of_times_is_a_warning(read, stamps, first, message):
    series, warnings = read(table(stamps))
    assert series.axis.labels()[0] == first
    assert message in warnings


@pytest.mark.parametrize(
    ("stamps", "first"),
    [
        (["2020-01-01 01:00", "2020-01-01 02:00"], "2020-01-01T00:00:00"),
        (["2020-01-02 09:00", "2020-01-03 09:00"], "2020-01-01T09:00:00"),
        (["2020-01-31", "2020-02-29", "2020-03-31"], "2020-01-01"),
        (["2020-02-01", "2020-03-01", "2020-04-01"], "2020-01-01"),
        (["1991-09-30", "1992-09-30"], "1990-10-01"),
    ],
)
def test_times_can_be_said_to_mark_the_end(read, stamps, first):
    assert read(table(stamps), stamps_end=True)[0].axis.labels()[0] == first


def test_the_order_of_day_and_month_can_be_said(read):
    text = table(["01/02/2020", "01/03/2020", "01/04/2020"])
    with pytest.raises(StochosError, match=r"01/02/2020 .* could be day first or month first.*DATE_ORDER"):
        read(text)
    assert str(read(text, day_first=True)[0].axis) == "2020-02-01 to 2020-04-01"
    assert str(read(text, day_first=False)[0].axis) == "2020-01-02 to 2020-01-04"


def test_dates_that_a_spreadsheet_has_half_swapped_are_refused(read):
    days = pd.date_range("2019-01-01", "2019-12-31")
    with pytest.raises(StochosError, match="swapped day and month"):
        read(table(day.strftime("%Y-%d-%m" if day.day <= 12 else "%d/%m/%Y") for day in days))
    series, _ = read(table(day.strftime("%Y-%m-%d" if day.day <= 12 else "%d/%m/%Y") for day in days))
    assert series.values[:, 0].tolist() == list(range(365))


HALF_HOURS = [f"2020-01-01 {hour:02d}:{minute}" for hour in range(9) for minute in ("00", "30")]
YEAR = pd.date_range("2019-01-01", "2019-12-31").strftime("%Y-%m-%d").tolist()
REFUSALS = {
    "Row 3, column time: '2020-02-30' does not exist": ["2020-01-31", "2020-02-30"],
    "Row 4, column time: '01/15/2020' does not exist": ["13/01/2020", "14/01/2020", "01/15/2020"],
    "Row 3, column time: '2020-01-01 25:00' does not exist": ["2020-01-01 23:00", "2020-01-01 25:00"],
    "Row 4, column time: '2020' is not a time like": ["2020-01-01", "2020-01-02", "2020", "2020-01-03"],
    "2020-01-01T03:10:00 does not fit the step of 30min": [*HALF_HOURS, "2020-01-01 03:10"],
    "Row 7 has the time 2091-01-06, far from the others": [*YEAR[:5], "2091-01-06", *YEAR[6:]],
    "Row 2 has the time 0219-01-01, far from the others": ["0219-01-01", *YEAR[1:]],
    "could begin or end with its year": ["20-03-14", "20-03-15"],
    "may be a month with its day or its year": [f"Jan-{day:02d}" for day in range(1, 9)],
    "A has two different values at 2019-01-02: 1 in row 3 and 2 in row 4": [*YEAR[:2], *YEAR[1:]],
}


@pytest.mark.parametrize("message", REFUSALS)
def test_a_doubtful_time_is_refused_with_its_place(read, message):
    with pytest.raises(StochosError, match=message):
        read(table(REFUSALS[message]))


def test_a_daily_gauge_among_hourly_ones_is_a_warning(read, daily):
    hours = "".join(f"2020-02-{day:02d}T{hour:02d}:00;0\n" for day in (1, 2) for hour in range(24))
    assert "report at a longer one: A" in read(daily([5] * 31) + hours)[1]


def test_sparse_hours_are_not_taken_for_a_drifting_clock(read):
    hours = [0, 1, 3, 6, 10, 11, 16, 22]
    series, _ = read(table(f"2020-01-01 {hour}:00" for hour in hours))
    assert np.flatnonzero(np.isfinite(series.values)).tolist() == hours


@pytest.mark.parametrize("form", ["%Y-%m-%dT%H:%M%z", "%Y-%m-%d %H:%M %Z", "%Y-%m-%d %H:%M"])
@pytest.mark.parametrize("start", ["2020-03-28", "2020-10-24"])
def test_daylight_saving_leaves_no_gap_and_no_repeat(read, form, start):
    times = pd.date_range(start, periods=60, freq="60min", tz="Etc/GMT-1")
    zone = {} if "%z" in form.lower() else {"time_zone": "Europe/Amsterdam"}
    series, _ = read(table(times.tz_convert("Europe/Amsterdam").strftime(form)), **zone)
    assert series.axis.labels() == times.strftime("%Y-%m-%dT%H:%M:%S").tolist()
    assert series.values[:, 0].tolist() == list(range(60))


def test_an_hour_that_comes_twice_points_to_the_time_zone(read):
    text = table(f"2020-10-25 0{hour}:00" for hour in (1, 2, 2, 3))
    with pytest.raises(StochosError, match=r"at 2020-10-25T02:00:00.*TIME_ZONE"):
        read(text)
    with pytest.raises(StochosError, match="time zone 'Europe/Atlantis' is unknown"):
        read(text, time_zone="Europe/Atlantis")
