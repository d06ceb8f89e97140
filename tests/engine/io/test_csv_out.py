"""Tables as they are written, and read back."""

import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from stochos.engine.io.csv_out import write_details, write_ensemble, write_series
from stochos.engine.io.tables import read_series
from stochos.engine.monitor import Monitor
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.calendars import DAYS_360, NO_LEAP
from stochos.engine.series.series import Series

TWO_DAYS = Series(
    TimeAxis.starting("2020-01-01", "1d", 2), ("A", "B"), np.array([[1 / 3, np.nan], [-0.0, 2]])
)
IDS = ["007", "7", "1e3", "=1+1", "'=A1", "-5", 'a"b,c', "a;b;c;d;e;f", "<script>", "Ζάκυνθος", "two\nlines"]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("written") / "table.csv"


def there_and_back(path, series):
    write_series(path, series, np.isfinite(series.values))
    return read_series(path, monitor=Monitor(on_warning=lambda text: None))


def test_observed_values_keep_every_digit_and_others_seven(path):
    write_series(path, TWO_DAYS)
    assert path.read_text() == "time,A,B\n2020-01-01,0.3333333,\n2020-01-02,0,2\n"
    write_series(path, TWO_DAYS, np.array([[True, False], [False, True]]))
    assert path.read_text() == "time,A,B\n2020-01-01,0.3333333333333333,\n2020-01-02,0,2\n"


def test_an_ensemble_is_ordered_by_realisation_and_then_time(path):
    write_ensemble(path, (TWO_DAYS.with_values(np.full((2, 2), value)) for value in (5.0, 6.0)))
    rows = [
        "realisation,time,A,B",
        "1,2020-01-01,5,5",
        "1,2020-01-02,5,5",
        "2,2020-01-01,6,6",
        "2,2020-01-02,6,6",
    ]
    assert path.read_text().splitlines() == rows


def test_details_have_a_row_for_each_filled_value(path):
    write_details(path, TWO_DAYS, np.array([[False, False], [False, True]]), {"value": TWO_DAYS.values})
    assert path.read_text() == "time,station,value\n2020-01-02,B,2\n"
    write_details(path, TWO_DAYS, np.zeros((2, 2), bool), {"value": TWO_DAYS.values})
    assert path.read_text() == "time,station,value\n"


@given(
    st.sampled_from(["0622-01-01", "1600-01-01", "1969-10-01", "2262-04-01", "9999-10-01"]),
    st.sampled_from(["5min", "1h", "1d", "1mo", "1y"]),
    st.lists(st.sampled_from(IDS), min_size=1, max_size=4, unique=True),
    st.lists(st.one_of(st.floats(-8, 90), st.just(np.nan)), min_size=24, max_size=24),
)
def test_writing_and_reading_changes_nothing(path, start, step, ids, numbers):
    series = Series(TimeAxis.starting(start, step, 6), tuple(ids), np.reshape(numbers, (6, 4))[:, : len(ids)])
    again = there_and_back(path, series)
    assert (again.axis, again.ids) == (series.axis, series.ids)
    np.testing.assert_array_equal(again.values, series.values)


@pytest.mark.parametrize(
    "axis",
    [
        TimeAxis.starting("9998-01-01", "1d", 3000, NO_LEAP),
        TimeAxis.starting("2020-01-01", "1d", 400, DAYS_360),
        TimeAxis.starting("2020-01-01", "1w", 110),
        TimeAxis.starting("2020-01-01", "13w", 20),
        TimeAxis.starting("2020-01-01", "2w", 110, NO_LEAP),
        TimeAxis.starting("2020-01-01", "31d", 40, NO_LEAP),
        TimeAxis.starting("2020-01-01", "10d", 110, DAYS_360),
        TimeAxis.starting("2020-01-01T08:00", "1d", 3),
    ],
)
def test_calendars_weeks_and_morning_readings_come_back(path, axis):
    assert there_and_back(path, Series(axis, ("A",), np.ones((len(axis), 1)))).axis == axis


def test_no_id_is_a_formula_in_a_spreadsheet(path):
    write_series(path, Series(TWO_DAYS.axis, ("=1+1", "@SUM(A1)"), TWO_DAYS.values))
    assert next(csv.reader(path.read_text().splitlines())) == ["time", "'=1+1", "'@SUM(A1)"]
