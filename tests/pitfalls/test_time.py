"""Times as records have them. Incomplete blocks and totals of several days have tests of their own."""

import cftime
import pytest
from qgis.core import QgsProcessingException


@pytest.fixture
def imported(run, tmp_path):
    """The rows that are written for the rows of a table, and the log."""

    def import_rows(*rows, **options):
        (tmp_path / "in.csv").write_text("\n".join(rows))
        log = run("importseries", INPUT=tmp_path / "in.csv", OUTPUT=tmp_path / "out.csv", **options)["log"]
        return (tmp_path / "out.csv").read_text().splitlines()[1:], log

    return import_rows


def test_absent_unsorted_and_repeated_rows(imported):
    rows = ["time,A", "2020-01-04,4", "2020-01-01,1", "2020-01-02,0", "2020-01-01,1"]
    assert imported(*rows)[0] == ["2020-01-01,1", "2020-01-02,0", "2020-01-03,", "2020-01-04,4"]
    with pytest.raises(
        QgsProcessingException, match="A has two different values at 2020-01-02: 0 in row 4 and 7"
    ):
        imported(*rows, "2020-01-02,7")


def test_daylight_saving(imported):
    rows = ["time,A", "2020-11-01 00:00,1", "2020-11-01 01:00,2", "2020-11-01 01:00,3", "2020-11-01 02:00,4"]
    written, _ = imported(*rows, TIME_ZONE="America/New_York")
    assert written == [
        "2020-10-31T23:00:00,1",
        *(f"2020-11-01T0{hour}:00:00,{hour + 2}" for hour in range(3)),
    ]


@pytest.mark.parametrize(("stamp", "offset"), [("0{} 09:00", "+1h"), ("0{}", "−8h"), ("0{} 20:00", "+12h")])
def test_daily_gauges_read_at_different_hours(imported, stamp, offset):
    rows = [f"{name},2020-01-0{day} 08:00,{day}" for name in "AB" for day in (1, 2, 3)]
    rows += [f"C,2020-01-{stamp.format(day)},{day}" for day in (1, 2, 3)]
    written, log = imported("station,time,rain", *rows)
    assert written == [f"2020-01-0{day}T08:00:00,{day},{day},{day}" for day in (1, 2, 3)]
    assert f"C ({offset})" in log


def test_hours_counted_from_1_to_24(imported):
    written, log = imported(
        "date,hour,A", *(f"2020-01-0{day},{hour},{hour}" for day in (1, 2) for hour in range(1, 25))
    )
    assert (written[0], written[23], len(written)) == ("2020-01-01T00:00:00,1", "2020-01-01T23:00:00,24", 48)
    assert "mark the end of their step" in log


@pytest.mark.parametrize("year", [622, 1677, 2262, 9999, 12345])
def test_far_years_are_written_and_read_back(imported, year):
    rows = [f"{year:04d}-12-31,1", f"{year + 1:04d}-01-01,2", f"{year + 1:04d}-01-02,3"]
    assert imported("time,A", *rows)[0] == rows


@pytest.mark.parametrize("calendar", ["360_day", "noleap", "all_leap"])
def test_dates_that_a_calendar_lacks_are_no_gaps(imported, calendar):
    rows = [
        f"{day.strftime('%Y-%m-%d')},1"
        for day in cftime.num2date(range(2000), "days since 2000-01-01", calendar)
    ]
    assert imported("time,A", *rows)[0] == rows
