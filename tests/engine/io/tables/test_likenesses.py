"""Columns and rows that look like something else, and would give a plausible wrong series."""

import numpy as np
import pandas as pd
import pytest
from stochos.engine.errors import StochosError
from stochos.engine.io.tables import delimited

SHOWERS = [2.4 if step % 18 == 1 else 0 for step in range(96)]  # which a small sample passes over


def table(header, row, freq="1440min", start="2020-01-01"):
    """96 rows: ``t`` is the time, ``n`` counts, ``k`` goes from 1 to 5, and ``rain`` has showers."""
    times = enumerate(pd.date_range(start, periods=96, freq=freq))
    rows = (row.format(t=time, n=step + 1, k=step % 5 + 1, rain=SHOWERS[step]) for step, time in times)
    return "\n".join([header, *rows, ""])


@pytest.mark.parametrize(
    "name", ["Station (101)", "Gauge", "Ora", "Tag", "Source", "1001-1", "MAR-01", "12.10.01"]
)
@pytest.mark.parametrize(("cell", "expected"), [("{rain}", SHOWERS), ("{k}", np.arange(96) % 5 + 1)])
def test_a_station_of_a_wide_table_stays_one(read, name, cell, expected):
    series, _ = read(table(f"time,{name},B", "{t}," + cell + ",0.5", "60min"))
    assert series.ids == (name, "B")
    np.testing.assert_array_equal(series.values[:, 0], expected)


DAILY = {
    "logger's count": ("TIMESTAMP,RECORD,A\nTS,RN,mm", "{t},{n},{rain}"),
    "R's count": ("X,date,A", "{n},{t:%Y-%m-%d},{rain}"),
    "R's row names": ('"A"', '"{t:%Y-%m-%d}" {rain}'),
    "index of a part": (",date,A", "36{n:02d},{t:%Y-%m-%d},{rain}"),
    "ids with holes": ("id,date,A", "{n}0,{t:%Y-%m-%d},{rain}"),
    "date of change": ("station,date,value,modified", "A,{t:%Y-%m-%d},{rain},2021-01-0{k} 09:00"),
    "date of download": ("year,month,day,A,downloaded", "{t:%Y,%m,%d},{rain},2021-05-05"),
    "time of a gust": ("date,A,gust", "{t:%Y-%m-%d},{rain},0{k}:10"),
    "rows of places": ("Name,A\nX,45.1\nY,9.1\nElev,100", "{t:%Y-%m-%d},{rain}"),
    "row of formats": ("site_no\tdatetime\tflow\n15s\t20d\t14n", "A\t{t:%Y-%m-%d}\t{rain}"),
    "a day named date": ("YY,Mo,Date,A", "{t:%Y,%m,%d},{rain}"),
    "a day of the year named day": ("year,day,A", "{t:%Y,%j},{rain}"),
    "numbers of periods": ("date,water year,week,A", "{t:%Y-%m-%d,%Y,%V},{rain}"),
    "seconds": ("year,month,day,hour,minute,second,A", "{t:%Y,%m,%d},0,0,0,{rain}"),
}


@pytest.mark.parametrize("case", DAILY)
def test_what_is_no_series_is_left_out(read, case):
    series, _ = read(table(*DAILY[case]))
    assert (str(series.axis), series.ids) == ("2020-01-01 to 2020-04-05", ("A",))
    assert series.values[:, 0].tolist() == SHOWERS


@pytest.mark.parametrize("name", ["H", "Elevation (m)", "z"])
def test_a_level_in_a_long_table_is_no_hour_and_no_place(read, name):
    series, _ = read(table(f"site,date,{name},flag", "A,{t:%Y-%m-%d},{k},1\nB,{t:%Y-%m-%d},1{k},2"))
    assert (series.ids, series.values[:2].tolist()) == (("A", "B"), [[1, 11], [2, 12]])


@pytest.mark.parametrize("ids", [("1001-1", "1001-2"), ("2.11", "2.32")])
def test_ids_may_look_like_months_or_values(read, ids):
    rows = "\n".join("{t:%Y-%m-%d}," + name + ",{k}" for name in ids)
    assert read(table("time,key,value", rows))[0].ids == ids


@pytest.mark.parametrize("name", ["mm", "min"])
def test_mostly_dry_hours_are_no_minutes(read, name):
    series, _ = read(table(f"time,{name},B", "{t},{rain:.0f},1", "60min"))
    assert (series.ids, series.values[:, 0].tolist()) == ((name, "B"), [*map(round, SHOWERS)])


def test_mm_beside_an_hour_may_be_minutes_or_rain(read):
    assert read(table("date,hour,mm,A", "{t:%Y-%m-%d,%H,%M},{rain}", "10min"))[0].ids == ("A",)
    assert read(table("YYYY,MM,DD,hh,mm,A", "{t:%Y,%m,%d,%H},0,{rain}", "60min"))[0].ids == ("A",)
    assert read(table("date,hour,mm,A", "{t:%Y-%m-%d,%H},0,{rain}", "60min"))[0].ids == ("mm", "A")


def test_a_station_of_gaps_is_no_weekday(read):
    text = table("time,D,B", "{t},NA,1").replace("01-02 00:00:00,NA", "01-02 00:00:00,3")
    assert read(text)[0].select(["D"]).values[1, 0] == 3


def test_a_level_beside_unnamed_ids_is_no_hour(read):
    series, _ = read(table("river,date,H", "A,{t:%Y-%m-%d},{k}\nB,{t:%Y-%m-%d},1{k}"))
    assert (series.ids, series.values[:2].tolist()) == (("A", "B"), [[1, 11], [2, 12]])


def test_a_gauge_height_before_the_date_is_no_id(read):
    assert read(table("gauge,date,flow", "4.{k},{t:%Y-%m-%d},{n}"))[0].ids == ("gauge", "flow")


def test_values_and_ids_that_look_like_dates_yield_to_a_named_time(read):
    series, _ = read(table("year,month,volume", "{t:%Y,%m},1990011{k}", "MS"))
    assert (str(series.axis), series.ids) == ("2020-01-01 to 2027-12-01", ("volume",))
    rows = "{t:%Y-%m-%d,%H:%M},12.10.01,1\n{t:%Y-%m-%d,%H:%M},12.10.02,2"
    assert read(table("Date,Time,key,level", rows, "5min"))[0].ids == ("12.10.01", "12.10.02")


@pytest.mark.parametrize(
    ("header", "row", "ids", "message"),
    [
        ("date,key,value", "{t},344,{rain}", ("344",), "read as long"),
        ("date,key,flow", "{t},344,{rain}", ("key", "flow"), "'key' has one number throughout"),
        ("date,key,flow", "{t},7,{rain}", ("key", "flow"), "'key' has one number throughout"),
        ("date,flow,code", "{t},{rain},F{k}", ("F1", "F2", "F3", "F4", "F5"), "no two of its stations"),
    ],
)
def test_a_column_that_may_or_may_not_hold_ids_is_a_warning(read, header, row, ids, message):
    series, warnings = read(table(header, row))
    assert series.ids == ids
    assert message in warnings


@pytest.mark.parametrize(
    ("name", "stamp", "freq", "last"),
    [
        ("month", "%Y%m", "MS", "2027-12-01"),
        ("water_year", "%Y", "YS", "2115-01-01"),
        ("Year", "%Y-%m-%d", "YS", "2115-01-01"),
    ],
)
def test_months_and_years_after_the_ids(read, name, stamp, freq, last):
    series, _ = read(table(f"station,{name},flow", "A,{t:" + stamp + "},{n}", freq))
    assert (str(series.axis), series.ids) == (f"2020-01-01 to {last}", ("A",))


def test_years_along_the_header_are_told_from_ids_that_look_like_years(read):
    series, _ = read("station,1990,1991,1992\n1001,1,2,3\n1002,4,5,6\n")
    assert (str(series.axis), series.ids) == ("1990-01-01 to 1992-01-01", ("1001", "1002"))
    assert series.values.T.tolist() == [[1, 2, 3], [4, 5, 6]]
    assert read("station,1990,1991,1992\n2001,1,2,3\n2002,4,5,6\n")[0].ids == ("1990", "1991", "1992")


def test_tabs_and_a_decimal_comma_make_no_date(read):
    series, _ = read(table("YYYY\tMM\tDD\tA", "{t:%Y\t%m\t%d}\t{k},5"))
    assert (series.ids, series.values[:2, 0].tolist()) == (("A",), [1.5, 2.5])


HOURLY = {
    "rain in mm": ("date,hour,mm", "{t:%Y-%m-%d,%H},{rain}"),
    "from and to": ("Date,Time,mm", "{t:%Y-%m-%d,%H:00}-{t:%H}:59,{rain}"),
    "a point in the time": ("Date;Time;mm", "{t:%Y-%m-%d;%H.%M};{rain}"),
    "AM among spaces": ("Date Time mm", "{t:%Y-%m-%d %I:%M %p} {rain}"),
}


@pytest.mark.parametrize("case", HOURLY)
def test_hours_are_found(read, case):
    series, _ = read(table(*HOURLY[case], "60min"))
    assert (str(series.axis), series.ids) == ("2020-01-01T00:00:00 to 2020-01-04T23:00:00", ("mm",))
    assert series.values[:, 0].tolist() == SHOWERS


def day_from(first):
    rows = [
        f"2020-01-0{day},{hour % 24}:00,{24 * day + hour}"
        for day in (1, 2, 3)
        for hour in range(first, first + 24)
    ]
    return "\n".join(["date,time,A", *rows])


def test_a_midnight_that_closes_its_date_ends_the_last_hour(read):
    series, _ = read(day_from(1))
    assert (series.axis.labels()[0], series.values[:, 0].tolist()) == (
        "2020-01-01T00:00:00",
        list(range(25, 97)),
    )


def test_a_year_may_be_written_in_january_alone(read):
    rows = [
        f"{year if month == 1 else ''},{month},{month}" for year in (1990, 1991) for month in range(1, 13)
    ]
    assert str(read("\n".join(["year,month,A", *rows]))[0].axis) == "1990-01-01 to 1991-12-01"


@pytest.mark.parametrize(
    ("stamps", "period", "message"),
    [
        (["2001/02", "2002/03", "2003/04"], "2001-01-01 to 2003-01-01", "span two years"),
        (["737801", "737802", "737803"], "2020-01-11 to 2020-01-13", "MATLAB"),
    ],
)
def test_times_that_look_like_months(read, stamps, period, message):
    series, warnings = read("time,A\n" + "".join(f"{stamp},1\n" for stamp in stamps))
    assert str(series.axis) == period
    assert message in warnings


DAY = "{t:%Y-%m-%d}"
WATER_YEARS = [f"{year},{month % 12 + 1},1" for year in (2001, 2002, 2003) for month in range(9, 21)]
REFUSALS = {
    "fewer than two different times": "Year,Q,name\n1921-01-01,8,A\n",
    "Row 17, column date: .* runs on past midnight": day_from(9),
    "Row 5, .* as in a water year": "\n".join(["year,month,A", *WATER_YEARS]),
    "'Date A' and 'Date B' hold different times": table("Date A,A,Date B,B", DAY + ",1,2021-{t:%m}-01,2"),
    "A second table starts at row 98": table("#Date,A,B", DAY + ",1,2")
    + table("#Date,B,A", DAY + ",2,1", start="2021"),
    "Row 2, column time: ''": table("time,A,B\n,5,6", DAY + ",1,2"),
    "Row 2, column time: '####'": table("time,A,B\n####,5,6", DAY + ",1,2"),
    "the spaces do not show which is missing": table("date        A   B   C", DAY + "  1       2"),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_what_cannot_be_told_is_refused(read, message):
    with pytest.raises(StochosError, match=message):
        read(REFUSALS[message])


def test_parts_with_notes_of_their_own_are_a_warning(read):
    parts = [table(f"# Station: {year}\nDate,Rain", DAY + ",1", start=year) for year in ("2020", "2021")]
    assert "header comes again below a note" in read("".join(parts))[1]


@pytest.fixture
def as_large(monkeypatch):
    monkeypatch.setattr(delimited, "SAMPLE_BYTES", 1)


def test_a_large_table_heeds_the_options(read, as_large):
    text = table("time,A,B", DAY + ",1.100,NA")
    assert read(text, decimal_mark=",")[0].values[0, 0] == 1100
    assert read(text, trace_codes=("NA",))[0].values[0, 1] == 0


def test_late_rows_of_a_large_table_keep_their_text(read, as_large):
    text = table("time,key,value,flag", DAY + ",12,{rain},G") + table("", DAY + ",007,{rain},G").lstrip()
    assert read(text)[0].ids == ("12", "007")
    with pytest.raises(StochosError, match="'True' is not a number"):
        read(table("time,A,B", DAY + ",1.5,") + "2020-04-06,1.5,True\n2020-04-07,1.5,1\n")
