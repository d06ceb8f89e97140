"""The cells of a report's tables."""

import re

import pytest
from stochos.engine import language
from stochos.engine.report.page import Page


@pytest.fixture
def written(tmp_path):
    def write(*cells):
        page = Page("Title")
        page.table([""] * len(cells), [cells])
        page.write(tmp_path / "page.html", settings=[], warnings=[])
        return (tmp_path / "page.html").read_text(encoding="utf-8")

    return write


def test_numbers_near_ten_thousand_and_zero_are_plain(written):
    page = written(0.123456, 9999.4, 9999.6, -9999.6, 1234567.8, -0.0, float("nan"))
    assert re.findall("<td>(.*?)</td>", page) == [
        "0.1235",
        "9999",
        "10,000",
        "-10,000",
        "1,234,568",
        "0",
        "–",
    ]


def test_no_comma_parts_the_thousands_outside_english(written, monkeypatch):
    monkeypatch.setattr(language, "_code", "el")
    assert "<td>12\N{NO-BREAK SPACE}345</td>" in written(12345.0)


def test_only_dates_are_kept_on_one_line(written):
    page = written("2020-01-31", "2020-01-31T09:00:00", "From 2020-01-31 on", "A-1")
    assert re.findall('<td class="date">(.*?)</td>', page) == ["2020-01-31", "2020-01-31T09:00:00"]


def test_only_a_table_of_many_columns_is_set_tighter(written):
    assert ['<table class="wide">' in written(*range(count)) for count in (5, 12)] == [False, True]
