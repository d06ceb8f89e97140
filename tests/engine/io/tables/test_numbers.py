"""Numbers, and the words and codes that stand for gaps and traces."""

import numpy as np
import pytest
from stochos.engine.errors import StochosError

GAP = np.nan


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1.5", "+2", ".5", "3.", "1.2e3", "1E-2"], [1.5, 2, 0.5, 3, 1200, 0.01]),
        (["−1.6", "–2", "'3", "\xa04 "], [-1.6, -2, 3, 4]),
        (["1,5", "1,250"], [1.5, 1.25]),
        (["0,125", "1,250"], [0.125, 1.25]),
        (["1,234.5", "980"], [1234.5, 980]),
        (["1.234,5", "980"], [1234.5, 980]),
        (["1 234,5", "2\u202f000"], [1234.5, 2000]),
        (["1'234.5", "1,000,000"], [1234.5, 1e6]),
        (["NA", "#N/A", "nan", "NULL", "1"], [GAP, GAP, GAP, GAP, 1]),
    ],
)
def test_spellings_of_numbers(read, daily, cells, expected):
    series, warnings = read(daily(cells))
    np.testing.assert_array_equal(series.values[:, 0], expected)
    assert not warnings


@pytest.mark.parametrize(
    ("cells", "expected", "message"),
    [
        (
            ["0", "-", "M", "n.a."],
            [0, GAP, GAP, GAP],
            "Row 3, column A: '-' and its like, 3 in all, were taken as gaps",
        ),
        (["2", "T", "tr.", "<0.1"], [2, 0, 0, 0], "'T' and its like, 3 in all, were taken as traces"),
        (["2.5", "1,250"], [2.5, 1250], "'1,250' was read as having a thousands mark"),
        (["1.020", "1.113"], [1.02, 1.113], "'1.020' was read as having a decimal point"),
        (["2.5", "1,5"], [2.5, 1.5], "'1,5' has a decimal comma"),
    ],
)
def test_what_is_assumed_of_a_cell_is_a_warning(read, daily, cells, expected, message):
    series, warnings = read(daily(cells))
    np.testing.assert_array_equal(series.values[:, 0], expected)
    assert message in warnings


@pytest.mark.parametrize(
    "cell", ["abc", "1.5 mm", "1.2.3", "12*", ">50", "<5", "inf", "1e999", "#DIV/0!", "True", "1 2"]
)
def test_a_cell_that_is_no_number_is_refused(read, daily, cell):
    with pytest.raises(StochosError, match=r"^rain.csv: Row 3, column A: '.+' is not a number"):
        read(daily([1, cell, 3]))


@pytest.mark.parametrize(("mark", "other"), [".,", ",."])
def test_a_mark_that_may_be_either_is_settled_by_the_option(read, daily, mark, other):
    text = daily([*range(980, 990), f"1{mark}020"])
    with pytest.raises(StochosError, match=r"Row 12, .* a decimal mark or a thousands mark.*DECIMAL_MARK"):
        read(text)
    assert read(text, decimal_mark=mark)[0].values[-1, 0] == 1.02
    assert read(text, decimal_mark=other)[0].values[-1, 0] == 1020


def test_three_decimals_are_plain_between_semicolons_alone(read, daily):
    text = daily(["99,760", "99,950"])
    assert read(text)[0].values[:, 0].tolist() == [99.76, 99.95]
    with pytest.raises(StochosError, match="a decimal mark or a thousands mark"):
        read(text.replace(";", "\t"))


def test_dashes_in_a_table_with_no_zero_may_be_dry_days(read, daily):
    text = daily(["-", "-", "4.5", "-"])
    with pytest.raises(StochosError, match="may mean a gap or a dry step"):
        read(text)
    assert read(text, trace_codes=("-",))[0].values[:, 0].tolist() == [0, 0, 4.5, 0]


@pytest.mark.parametrize(
    ("ordinary", "value", "times", "is_code"),
    [
        ([0, 0, 3.5, 40], -9, 1, True),
        ([0, 0, 3.5, 40], 999.9, 1, True),
        ([12, 700, 5200], -999, 1, True),
        ([12, 700, 9000], 9999, 3, True),
        ([-7, 3, 25], -8888, 1, True),
        ([-7, 3, 25], 99.9, 1, True),
        ([-7, 3, 25], -99.9000015258789, 1, True),
        ([12, 700, 5200], 999, 3, False),
        ([12, 300, 700], 999, 1, False),
        ([-7, 3, 25], -9.9, 3, False),
        ([35, 80, 99.8], 99.9, 3, False),
    ],
)
def test_codes_become_gaps_and_measurements_stay(read, daily, ordinary, value, times, is_code):
    series, warnings = read(daily(ordinary + [value] * times))
    np.testing.assert_array_equal(series.values[:, 0], ordinary + [GAP if is_code else value] * times)
    assert ("code for a gap" in warnings) == is_code


def test_codes_can_be_named(read, daily):
    series, _ = read(daily([3, "-2.0", "?", -1, "s"]), missing_codes=("-2", "?"), trace_codes=("-1", "S"))
    np.testing.assert_array_equal(series.values[:, 0], [3, GAP, GAP, 0, 0])


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Missing value: -2\nTrace = -1", [3, GAP, 0]),
        ("# missing = -2, trace = -1", [3, GAP, 0]),
        ("Rain (-1 for <0.05 mm)", [3, -2, 0]),
        ("NODATA;-2;-1", [3, GAP, GAP]),
        ("Missing days: 3\nMissing from 2019-2-1", [3, -2, -1]),
    ],
)
def test_codes_that_a_title_declares_are_used(read, daily, title, expected):
    np.testing.assert_array_equal(read(f"{title}\n{daily([3, -2, -1])}")[0].values[:, 0], expected)
