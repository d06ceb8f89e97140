"""A table is read rightly, or with a warning that says what was assumed, or not at all."""

import gzip

import numpy as np
import pandas as pd
import pytest
from stochos.engine.errors import StochosError
from stochos.engine.io.tables import VariableNeeded, read_series

CLEAN = "time,007,B\n2020-01-13,0,1.5\n2020-01-14,,2\n2020-01-15,3.25,0\n"
HEADER, ROWS = CLEAN.split("\n", 1)
LONG = ["007,2020-01-13,0", "007,2020-01-15,3.25", "B,2020-01-13,1.5", "B,2020-01-14,2", "B,2020-01-15,0"]


def long(header, row="{}"):
    return "\n".join([header, *map(row.format, LONG)])


def assert_is_clean_table(series):
    assert series.axis.labels() == ["2020-01-13", "2020-01-14", "2020-01-15"]
    assert sorted(series.ids) == ["007", "B"]
    np.testing.assert_array_equal(series.select(["007", "B"]).values, [[0, 1.5], [np.nan, 2], [3.25, 0]])


SPELLINGS = {
    "clean": CLEAN,
    "gzip": gzip.compress(CLEAN.encode()),
    "UTF-16 with no mark": CLEAN.encode("utf-16-le"),
    "UTF-32": CLEAN.encode("utf-32"),
    "old Mac and DOS": CLEAN.replace("\n", "\r") + "\x1a",
    "spaces and empty lines": CLEAN.replace(",", " , ").replace("\n", "\r\n\r\n"),
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "declared separator": "sep=;\n" + CLEAN.replace(",", ";"),
    "single spaces": CLEAN.replace(",,", ",NA,").replace(",", " "),
    "fixed width": "date        007   B\n2020-01-13    0 1.5\n2020-01-14        2\n2020-01-15 3.25   0",
    "NA": CLEAN.replace(",,", ",NA,"),
    "unnamed time": CLEAN.removeprefix("time"),
    "time in the middle": "007,time,B\n0,2020-01-13,1.5\n,2020-01-14,2\n3.25,2020-01-15,0\n",
    "every row twice": CLEAN + ROWS,
    "two files pasted": CLEAN + "\ufeff" + CLEAN,
    "row numbers": ",time,007,B\n0,2020-01-13,0,1.5\n1,2020-01-14,,2\n2,2020-01-15,3.25,0\n",
    "R's row names": '"time" "007" "B"\n"1" 2020-01-13 0 1.5\n"2" 2020-01-14 NA 2\n"3" 2020-01-15 3.25 0\n',
    "counter": "ID,time,007,B\n1,2020-01-13,0,1.5\n2,2020-01-14,,2\n3,2020-01-15,3.25,0\n",
    "commented header": "# Rain, in mm\n# " + CLEAN,
    "title with dates": "Rain at two gauges,,\nDate,2021-05-06,\n2021-05-06\n,,\n" + CLEAN,
    "units": f"{HEADER}\n,mm,mm\n{ROWS}",
    "ids above units": f",007,B\ntime,mm,mm\n{ROWS}",
    "footers": CLEAN + "Total 2020,3.25,3.5\nSource: a survey, 2021\n12 rows were checked\n",
    "subtotal and comment": CLEAN.replace("2020-01-15", "Sum,0,3.5\n# moved\n2020-01-15"),
    "empty margin": ",,,\n" + "".join(f",{line}\n" for line in CLEAN.splitlines()),
    "times along a row": "station,2020-01-13,2020-01-14,2020-01-15\n007,0,,3.25\nB,1.5,2,0\n",
    "parts": "Day,Month,Year,007,B\n13,Jan,2020,0,1.5\n14,Jan,2020,,2\n15,Jan,2020,3.25,0\n",
    "parts beside a date": CLEAN.replace("time", "time,year,month")
    .replace("-13,", "-13,2020,1,")
    .replace("-14,", "-14,2020,1,")
    .replace("-15,", "-15,2020,1,"),
    "day of year": "year,doy,007,B\n2020,13,0,1.5\n2020,14,,2\n2020,15,3.25,0\n",
    "long": long("Station ID,date,rain"),
    "long below its period": "From,2020-01-13\nTo,2020-01-15\n" + long("site,date,rain"),
    "long with its place": long("Latitude,Longitude,Name,STN,date,rain", "52.1,5.2,Hill,{}"),
    "melted": long("variable,date,value"),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_spellings_of_one_table(read, spelling):
    series, warnings = read(SPELLINGS[spelling])
    assert_is_clean_table(series)
    assert not warnings


ASSUMED = {
    "hold no time and were skipped: 5 (3.25 3.5)": CLEAN + ",3.25,3.5\n",
    "not UTF-8": ("Zürich\n" + CLEAN).encode("cp1252"),
    "ids of its stations in the column 'Pegel'": long("Pegel,Datum,Wert"),
    "not applied to the values: Q_RR, quality": long("station,date,RR,Q_RR,quality", "{},1,good"),
    "hold no number, and were left out: observer": CLEAN.replace("\n", ",observer\n"),
    "end early, and their last columns were taken as gaps: 3": (
        "time,B,007\n2020-01-13,1.5,0\n2020-01-14,2\n2020-01-15,0,3.25\n"
    ),
    "from the column 'start', and not from end": (
        "end,start,007,B\n2020-01-14,2020-01-13,0,1.5\n2020-01-15,2020-01-14,,2\n2020-01-16,2020-01-15,3.25,0"
    ),
}


@pytest.mark.parametrize("message", ASSUMED)
def test_what_had_to_be_assumed_is_a_warning(read, message):
    series, warnings = read(ASSUMED[message])
    assert_is_clean_table(series)
    assert message in warnings


DOUBTS = {
    "different stations: 007, 7": long("station,time,rain") + "\n7,2020-01-14,1",
    "read as long": "Pegel,time,flow\n260,2020-01-01,1\n260,2020-01-02,2\n",
    "different variables, but were read as stations": CLEAN.replace("007,B", "Rain (mm),Tmax"),
    "no header": ROWS,
    "If they are months": "year,1,2,3,4,5,6,7,8,9,10,11,12\n1990" + ",1" * 12 + "\n1991" + ",2" * 12,
}


@pytest.mark.parametrize("message", DOUBTS)
def test_a_doubt_is_a_warning(read, message):
    assert message in read(DOUBTS[message])[1]


REFUSALS = {
    "Row 2, column time: '2O20-01-13' is not a time": CLEAN.replace("2020-01-13", "2O20-01-13"),
    "Row 4, column time: '2020-01-1x' is not a time": CLEAN.replace("01-15", "01-1x"),
    "Row 4, column time: 'Tuesday' is not a time": CLEAN.replace("2020-01-15", "Tuesday"),
    "Row 3, column time: '' is not a time": CLEAN.replace("2020-01-14", ""),
    "A second table starts at row 5": CLEAN + CLEAN.replace("B", "C"),
    "Row 5 has 2 cells and the header has 3": CLEAN + "2020-01-16,1",
    "Row 2 has 4 cells and the header has 3": CLEAN.replace(".", ","),
    "Row 3 has fewer cells than others": CLEAN.replace(",,", ",").replace(",", " "),
    "Line 2 cannot be read: a quote is not closed": CLEAN.replace(",1.5", ',"1.5') + ROWS * 3,
    "names are repeated: B": CLEAN.replace("007", "B"),
    "Column 3 has no name": CLEAN.replace("B", ""),
    "The first row holds data": "1990,3.2\n1991,4.1\n1992,3.3\n",
    "No time column": "step,flow\n1,1523\n2,1524\n3,1525\n",
    "Row 4, column station: '' is no station id": long("station,time,rain").replace("B", "", 1),
    "is an ensemble": "realisation,time,A\n1,2020-01-01,0\n1,2020-01-02,0\n",
    "Read it with 'Import series'": b"PK\x03\x04\x00\x00",
    "damaged at line 3": CLEAN.replace(",,", ",\0,"),
    "no rows below a header": "",
}


@pytest.mark.parametrize("message", REFUSALS)
def test_a_doubtful_table_is_refused_with_its_place(read, message):
    with pytest.raises(StochosError, match=f"^rain.csv: .*{message}"):
        read(REFUSALS[message])


def test_a_data_frame_is_read_and_given_back():
    frame = pd.DataFrame({"007": [0, np.nan, 3.25], "B": [1.5, 2, 0]}, pd.date_range("2020-01-13", periods=3))
    assert_is_clean_table(read_series(frame))
    assert_is_clean_table(read_series(read_series(frame).to_frame().reset_index()))
    assert_is_clean_table(read_series(frame.astype("Float64")))
    assert read_series((frame + 0.1).astype("float32")).values[0, 0] == 0.1
    assert_is_clean_table(read_series(frame.rename_axis("time").reset_index().melt("time")))


def test_an_id_in_two_encodings_is_one_station(read):
    pasted = "station,time,rain\nZürich,2020-01-01,1\n".encode() + "Zürich,2020-01-02,2\n".encode("cp1252")
    assert read(pasted)[0].ids == ("Zürich",)


def test_a_code_page_can_be_named(read):
    assert read(CLEAN.replace("B", "Άρτα").encode("cp1253"), encoding="cp1253")[0].ids == ("007", "Άρτα")
    with pytest.raises(StochosError, match="encoding 'greeek' is unknown"):
        read(CLEAN, encoding="greeek")


@pytest.mark.parametrize(
    "name", ["year", "day", "Ora", "mm", "H", "Q", "lat", "X", "Jan", "gauge", "Source", "No", "T"]
)
def test_a_station_may_be_named_like_something_else(read, name):
    series, _ = read(CLEAN.replace("007", name))
    assert series.ids == (name, "B")


IN_COLUMNS = long("station,date,Rain (mm),Tmax (°C)", "{},9")
IN_ROWS = long("station,date,value,element", "{},PRCP") + "\nB,2020-01-13,9,TMAX"


@pytest.mark.parametrize(
    ("text", "asked"), [(IN_COLUMNS, "Rain (mm)"), (IN_COLUMNS, "rain"), (IN_ROWS, "prcp")]
)
def test_one_of_several_variables_is_chosen(read, text, asked):
    assert_is_clean_table(read(text, variable=asked)[0])


@pytest.mark.parametrize(
    ("text", "offered"), [(IN_COLUMNS, ("Rain (mm)", "Tmax (°C)")), (IN_ROWS, ("PRCP", "TMAX"))]
)
@pytest.mark.parametrize("asked", ["", "snow"])
def test_the_variables_on_offer_are_listed(read, text, offered, asked):
    with pytest.raises(VariableNeeded, match=r"^rain.csv: .*VARIABLE") as caught:
        read(text, variable=asked)
    assert caught.value.offered == offered


@pytest.mark.parametrize(
    "text",
    [
        f"{HEADER}\nLatitude,52.5,-3\nLongitude,5,140.25\n{ROWS}",
        long("station,date,rain,lat,lon")
        .replace("\n007", "\n52.5,5,007")
        .replace("\nB", "\n-3,140.25,B")
        .replace("station,date,rain,lat,lon", "lat,lon,station,date,rain"),
    ],
)
def test_coordinates_give_places(read_whole, text):
    table, _ = read_whole(text)
    assert_is_clean_table(table.series)
    places = table.places
    assert (places.ids, list(places.lon), list(places.lat)) == (("007", "B"), [5, 140.25], [52.5, -3])


def yearbook(header, rows):
    return "\n".join(",".join(map(str, row)) for row in [header, *rows])


MONTHS = pd.date_range("2020", periods=12, freq="MS").strftime("%b").tolist()


@pytest.mark.parametrize(
    ("names", "years", "first"),
    [
        (MONTHS, [1990, 1991], "1990-01-01"),
        ("JFMAMJJASOND", [1990, 1991], "1990-01-01"),
        (MONTHS[9:] + MONTHS[:9], ["1999-00", "2000/2001"], "1999-10-01"),
    ],
)
def test_a_column_for_each_month(read, names, years, first):
    rows = [[years[0], *range(12), 66], [years[1], *range(12, 24), 210]]
    series, _ = read(yearbook(["Year", *names, "Total"], rows))
    assert (series.ids, series.axis.labels()[0], str(series.axis.step)) == (("rain",), first, "1mo")
    assert series.values[:, 0].tolist() == list(range(24))


def test_a_water_year_must_show_both_its_years(read):
    with pytest.raises(StochosError, match="write a water year like 1990-91"):
        read(yearbook(["Year", *MONTHS[9:], *MONTHS[:9]], [[1990, *range(12)], [1991, *range(12)]]))


@pytest.mark.parametrize("padding", ["", -99.9])
def test_a_column_for_each_day(read, padding):
    rows = [
        ["A", 2021, 1, *range(31)],
        ["A", 2021, 2, *range(31, 59), *[padding] * 3],
        ["A", 2021, 3, *range(59, 90)],
    ]
    series, _ = read(yearbook(["station", "year", "month", *range(1, 32)], rows))
    assert (series.ids, str(series.axis)) == (("A",), "2021-01-01 to 2021-03-31")
    assert series.values[:, 0].tolist() == list(range(90))


def test_a_column_for_each_hour(read):
    rows = [["2021-03-01", *range(24)], ["2021-03-02", *range(24, 48)]]
    series, _ = read(yearbook(["date", *(f"{hour:02d}:00" for hour in range(1, 25))], rows))
    assert str(series.axis) == "2021-03-01T00:00:00 to 2021-03-02T23:00:00"
    assert series.values[:, 0].tolist() == list(range(48))
