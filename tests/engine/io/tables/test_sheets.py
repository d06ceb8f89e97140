"""Excel workbooks."""

import datetime as dt
import io
import zipfile

import openpyxl
import pytest
from stochos.engine.errors import StochosError

DAY = dt.datetime(2020, 1, 1)
RAIN = [["Rain"], [], [None, "Date", 7, "B"], [None, DAY, 1.021, "0,5"], [None, DAY.replace(day=2), 980, 2]]


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def test_the_sheet_with_a_table_is_found(read):
    series, _ = read(workbook(About=[["Made on", DAY], ["by the survey"]], Data=RAIN))
    assert (str(series.axis), series.ids) == ("2020-01-01 to 2020-01-02", ("7", "B"))
    assert series.values.tolist() == [[1.021, 0.5], [980, 2]]


def test_one_of_several_tables_is_chosen(read):
    book = workbook(Rain=RAIN, Flow=[["year", "C"], [1990, 1], [1991, 2]])
    with pytest.raises(StochosError, match=r"Several sheets .*SHEET.*: Rain, Flow"):
        read(book)
    assert read(book, sheet="flow")[0].ids == ("C",)


def test_a_date_and_a_time_of_day_may_have_a_cell_each(read):
    clocks = [dt.time(22), dt.time(22, 59, 59, 999_000), dt.timedelta(hours=24)]
    series, _ = read(workbook(Data=[["Date", "Time", "A"], *([DAY, clock, 1] for clock in clocks)]))
    assert str(series.axis) == "2020-01-01T21:00:00 to 2020-01-01T23:00:00"


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ("=1+1", "C4 holds a formula with no result"),
        ("#REF!", "Row 4, column 7: '#REF!' is not a number"),
        (dt.datetime(2020, 5, 1), "Row 4, column 7: '2020-05-01T00:00:00' is not a number"),
    ],
)
def test_a_cell_that_holds_no_value_is_no_gap(read, cell, message):
    with pytest.raises(StochosError, match=message):
        read(workbook(Data=[*RAIN[:3], [None, DAY, cell, 1], *RAIN[4:]]))


@pytest.mark.parametrize(
    ("old", "new"),
    [(b'<row r="5"', b'<row r="5000000000"'), (b"<v>980<", b"<v>" + b"9" * 400 + b"<"), (b"</c>", b"")],
)
def test_a_damaged_workbook_is_refused(read, old, new):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook(Data=RAIN))) as sound, zipfile.ZipFile(file, "w") as damaged:
        for name in sound.namelist():
            damaged.writestr(name, sound.read(name).replace(old, new))
    with pytest.raises(StochosError, match=r"damaged|not a number"):
        read(file.getvalue())
