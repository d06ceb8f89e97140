"""A table is read rightly, or with a warning that says what was assumed, or not at all."""

import contextlib
import gzip

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from stochos.engine.errors import StochosError
from stochos.engine.io.tables import read_series
from stochos.engine.monitor import Monitor

CLEAN = "time,007,B\n2020-01-13,0,1.5\n2020-01-14,,2\n2020-01-15,3.25,0\n"
LONG = ["007,2020-01-13,0", "007,2020-01-15,3.25", "B,2020-01-13,1.5", "B,2020-01-14,2", "B,2020-01-15,0"]


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    """Reads text or bytes as a file. Gives the series and its warnings."""
    path = tmp_path_factory.mktemp("tables") / "rain.csv"

    def read_content(content):
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        monitor = Monitor(on_warning=lambda text: None)
        return read_series(path, monitor=monitor), " ".join(monitor.warnings)

    return read_content


def daily(values, start="2020-01-01"):
    days = pd.date_range(start, periods=len(values)).strftime("%Y-%m-%d")
    return "time;A\n" + "".join(f"{day};{value}\n" for day, value in zip(days, values))


def assert_is_clean_table(series):
    assert series.axis.labels() == ["2020-01-13", "2020-01-14", "2020-01-15"]
    assert sorted(series.ids) == ["007", "B"]
    np.testing.assert_array_equal(series.select(["007", "B"]).values, [[0, 1.5], [np.nan, 2], [3.25, 0]])


SPELLINGS = {
    "clean": CLEAN,
    "gzip": gzip.compress(CLEAN.encode()),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "spaces and empty lines": CLEAN.replace(",", " , ").replace("\n", "\r\n\r\n"),
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "NA": CLEAN.replace(",,", ",NA,"),
    "compact dates": CLEAN.replace("-", ""),
    "day first": "Tag,007,B\n13.1.2020,0,1.5\n14.1.2020,,2\n15.1.2020,3.25,0\n",
    "month first": "DATE,007,B\n1/13/2020,0,1.5\n1/14/2020,,2\n1/15/2020,3.25,0\n",
    "unnamed time": CLEAN.removeprefix("time"),
    "time in the middle": "007,time,B\n0,2020-01-13,1.5\n,2020-01-14,2\n3.25,2020-01-15,0\n",
    "every row twice": CLEAN + CLEAN.partition("\n")[2],
    "row numbers": ",time,007,B\n0,2020-01-13,0,1.5\n1,2020-01-14,,2\n2,2020-01-15,3.25,0\n",
    "feature ids": "fid,time,007,B\n1,2020-01-13,0,1.5\n2,2020-01-14,,2\n3,2020-01-15,3.25,0\n",
    "long": "\n".join(["Station ID,date,rain", *LONG]),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_spellings_of_one_table(read, spelling):
    series, warnings = read(SPELLINGS[spelling])
    assert_is_clean_table(series)
    assert not warnings


@given(st.permutations(LONG), st.permutations(range(3)), st.sampled_from(["station", "Messstelle"]))
def test_the_order_of_rows_and_columns_does_not_matter(read, rows, order, station):
    cells = [row.split(",") for row in [f"{station},time,rain", *rows]]
    series, warnings = read("\n".join(",".join(row[column] for column in order) for row in cells))
    assert_is_clean_table(series)
    assert ("column 'Messstelle'" in warnings) == (station == "Messstelle")


def test_a_data_frame_is_read_and_given_back():
    frame = pd.DataFrame({"007": [0, np.nan, 3.25], "B": [1.5, 2, 0]}, pd.date_range("2020-01-13", periods=3))
    assert_is_clean_table(read_series(frame))
    assert_is_clean_table(read_series(read_series(frame).to_frame().reset_index()))


REFUSALS = {
    "Row 3, column B: 'T' is not a number": CLEAN.replace(",2\n", ",T\n"),
    "Row 3, column time: '2020-02-30' does not exist": CLEAN.replace("01-14", "02-30").replace(
        "01-15", "01-31"
    ),
    "Row 5, column time: 'Total'": CLEAN + "Total,3.25,3.5\n",
    "Row 2, column time: '43843' cannot be read as a time": "time,A\n43843,0\n43844,1\n",
    "Row 5 has 2 cells and the header has 3": CLEAN + "2020-01-16,1",
    "Station B has two different values at 2020-01-14": CLEAN + "2020-01-14,,7\n",
    "could be day first or month first": "time,A\n01/01/2020,1\n01/02/2020,2\n01/03/2020,3\n",
    "'1,249' is not a number": daily(["980", "1,249"]),
    "the point in '1.020' may mark thousands": daily([*range(980, 990), "1.020"]),
    "names are repeated: B": CLEAN.replace("007", "B"),
    "no title above it": "Rain at two gauges,,\n" + CLEAN,
    "The first row holds data": "1990,3.2\n1991,4.1\n1992,3.3\n",
    "No time column": "step,flow\n1,1523\n2,1524\n3,1525\n",
    "spread over several columns": "date,HH,rain\n2020-01-01,1,0\n2020-01-01,2,0\n",
    "another id in every row": "id,time,A\n1,2020-01-01,0\n2,2020-01-02,0\n3,2020-01-03,1\n",
    "must have three columns": "station,time,rain,quality\nA,2020-01-01,0,1\nA,2020-01-02,0,1\n",
    "is an ensemble": "realisation,time,A\n1,2020-01-01,0\n1,2020-01-02,0\n",
    "not a text table": b"PK\x03\x04\x00\x00",
    "no rows below a header": "",
}


@pytest.mark.parametrize("message", REFUSALS)
def test_a_doubtful_table_is_refused_with_its_place(read, message):
    with pytest.raises(StochosError, match=f"^rain.csv: .*{message}"):
        read(REFUSALS[message])


HOURS = "".join(f"2020-02-{day:02d}T{hour:02d}:00;0\n" for day in (1, 2) for hour in range(24))
WARNINGS = {
    "not UTF-8": CLEAN.replace("B", "Zürich").encode("cp1252"),
    "one step late": "time,A\n2020-01-01 23:00,1\n2020-01-01 24:00,2\n",
    "stand for the 1y from 1990-12-01": "time,A\n1990-12-31,1\n1991-12-31,2\n1992-12-31,3\n",
    "no row for 6 of its 10 steps": "time,A\n2020-01-01,1\n2020-01-02,2\n2020-01-03,5\n2020-01-10,3\n",
    "report at a longer one: A": daily([5] * 31) + HOURS,
    "different stations: 007, 7": "\n".join(["station,time,rain", *LONG, "7,2020-01-14,1"]),
    "read as long": "Pegel,time,flow\n260,2020-01-01,1\n260,2020-01-02,2\n",
}


@pytest.mark.parametrize("message", WARNINGS)
def test_what_had_to_be_assumed_is_a_warning(read, message):
    assert message in read(WARNINGS[message])[1]


def test_an_id_in_two_encodings_is_one_station(read):
    pasted = "station,time,rain\nZürich,2020-01-01,1\n".encode() + "Zürich,2020-01-02,2\n".encode("cp1252")
    assert read(pasted)[0].ids == ("Zürich",)


def test_a_typeset_minus_sign_is_a_minus(read):
    np.testing.assert_array_equal(read(daily(["−1.6", "2"]))[0].values[:, 0], [-1.6, 2])


def test_absent_rows_are_gaps(read):
    series, _ = read("time,A\n2020-01-04,4\n2020-01-01,1\n2020-01-02,0\n")
    np.testing.assert_array_equal(series.values[:, 0], [1, 0, np.nan, 4])


def test_daylight_saving_leaves_no_gap(read):
    series, warnings = read(
        "time,A\n2020-03-29T01:00+01:00,1\n2020-03-29T03:00+02:00,2\n2020-03-29T04:00+02:00,3"
    )
    assert series.axis.labels() == [f"2020-03-29T0{hour}:00:00" for hour in (1, 2, 3)]
    assert "UTC offsets" in warnings


@pytest.mark.parametrize(
    ("ordinary", "value", "times", "is_code"),
    [
        ([0, 0, 3.5, 40], -9, 1, True),
        ([0, 0, 3.5, 40], 999.9, 1, True),
        ([12, 700, 5200], -999, 1, True),
        ([12, 700, 9000], 9999, 3, True),
        ([-7, 3, 25], -8888, 1, True),
        ([12, 700, 5200], 999, 3, False),
        ([12, 300, 700], 999, 1, False),
        ([-7, 3, 25], -9.9, 3, False),
    ],
)
def test_codes_become_gaps_and_measurements_stay(read, ordinary, value, times, is_code):
    series, warnings = read(daily(ordinary + [value] * times))
    np.testing.assert_array_equal(series.values[:, 0], ordinary + [np.nan if is_code else value] * times)
    assert ("code for a gap" in warnings) == is_code


@given(
    st.lists(st.tuples(st.integers(0, len(CLEAN)), st.integers(0, 9), st.text('09,;.-:"T\n\0é', max_size=3)))
)
def test_a_mangled_table_gives_a_series_or_our_own_error(read, edits):
    text = CLEAN
    for place, cut, insert in edits[:4]:
        text = text[:place] + insert + text[place + cut :]
    with contextlib.suppress(StochosError):
        series, _ = read(text)
        assert series.values.shape == (len(series.axis), len(series.ids))
