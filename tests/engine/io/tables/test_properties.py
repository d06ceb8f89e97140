"""Any way of saving a table gives the same series, and any damage a series or our own error."""

import contextlib
import csv
import gzip
import io

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from stochos.engine.errors import StochosError
from stochos.engine.io.tables import delimited, text

DAYS = pd.date_range("1999-12-20", periods=30)
IDS = ["007", "Zürich", "260", "De Bilt"]
DATES = ["%Y-%m-%d", "%Y%m%d", "%d.%m.%Y", "%m/%d/%Y", "%d-%b-%y", "%B %d, %Y", "%Y/%m/%d %H:%M", "%Y|%m|%d"]
TITLES = [[], [["Daily rain"], []], [["Made", "2021-04-05"], ["Unit", "mm"]], [["# Gauges, 1999 to 2000"]]]
FOOTERS = [[], [[], ["Source: a survey of 2021"]], [["End of data"]]]


@st.composite
def saved_tables(draw):
    """Values, and a file that holds them."""
    rng = np.random.default_rng(draw(st.integers(0, 1000)))
    values = np.round(rng.gamma(0.5, 8, (len(DAYS), draw(st.integers(1, 4)))), draw(st.integers(0, 2)))
    values[1:-1][rng.random(values[1:-1].shape) < 0.2] = np.nan
    ids, form, mark = IDS[: values.shape[1]], draw(st.sampled_from(DATES)), draw(st.sampled_from(".,"))
    gap = draw(st.sampled_from(["", "NA", "-9999", "-99.9"]))
    cells = np.where(np.isnan(values), gap, np.char.mod("%g", values))
    cells = np.char.replace(cells, ".", mark).tolist()
    time = ["Year", "Month", "Day"] if "|" in form else [draw(st.sampled_from(["time", "DATE", "Datum"]))]
    stamps = [day.strftime(form).split("|") for day in DAYS]
    if draw(st.booleans()):
        header, rows = [*time, *ids], [[*stamp, *row] for stamp, row in zip(stamps, cells)]
    else:
        header = ["Station", *time, "rain"]
        rows = [[name, *stamp, cell] for stamp, row in zip(stamps, cells) for name, cell in zip(ids, row)]
    order = draw(st.permutations(range(len(header))))
    rows = [
        [row[column] for column in order] for row in [header, *draw(st.randoms()).sample(rows, len(rows))]
    ]
    file = io.StringIO()
    csv.writer(
        file,
        delimiter=draw(st.sampled_from(",;\t|")),
        quoting=draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])),
        lineterminator=draw(st.sampled_from(["\n", "\r\n"])),
    ).writerows([*draw(st.sampled_from(TITLES)), *rows, *draw(st.sampled_from(FOOTERS))])
    return values, file.getvalue().encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))


@settings(max_examples=150)
@given(saved_tables(), st.booleans())
def test_every_way_of_saving_and_ordering_gives_the_same(read, saved, as_large):
    values, content = saved
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(delimited, "SAMPLE_BYTES", 1 if as_large else delimited.SAMPLE_BYTES)
        series, _ = read(content)
    assert series.axis.labels() == DAYS.strftime("%Y-%m-%d").tolist()
    assert len(series.ids) == values.shape[1]
    np.testing.assert_array_equal(series.select(IDS[: values.shape[1]]).values, values)


EDITS = st.tuples(st.floats(0, 1), st.integers(0, 30), st.text('09,;.-:"T\n\0é #e²', max_size=4))


@settings(max_examples=300)
@given(saved_tables(), st.lists(EDITS, min_size=1, max_size=4), st.booleans())
def test_a_mangled_table_gives_a_series_or_our_own_error(read, saved, edits, as_large):
    content = saved[1]
    for share, cut, insert in edits:
        place = int(share**3 * len(content))
        content = content[:place] + insert.encode() + content[place + cut :]
    with contextlib.suppress(StochosError), pytest.MonkeyPatch.context() as patch:
        patch.setattr(delimited, "SAMPLE_BYTES", 1 if as_large else delimited.SAMPLE_BYTES)
        series, _ = read(content)
        assert series.values.shape == (len(series.axis), len(series.ids))
        assert not np.isinf(series.values).any()


LARGE = "time,A,B\n" + "".join(f"{day},1.25,0.5\n" for day in np.arange("1950", "2000", dtype="M8[D]"))


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("T,0.5", [0, 0.5]),
        ("0.30000000000000004,1.1e-30", [0.30000000000000004, 1.1e-30]),
        ("1.25,0.5\nTotal,9,9", [1.25, 0.5]),
        ("1.25,0.5\n\n# checked", [1.25, 0.5]),
        ("1.25", "Row 18263 has 2 cells"),
        ("1,25,0.5", "Row 18263 has 4 cells"),
        ("1.25,x", "Row 18263, column B: 'x' is not a number"),
        ("inf,0.5", "Row 18263, column A: 'inf' is not a number"),
    ],
)
def test_the_end_of_a_large_table_is_read_like_its_start(read, cells, expected):
    content = LARGE.removesuffix("1.25,0.5\n") + cells + "\n"
    assert len(content) > delimited.SAMPLE_BYTES
    if isinstance(expected, str):
        with pytest.raises(StochosError, match=expected):
            read(content)
    else:
        assert read(content)[0].values[-1].tolist() == expected


def test_a_table_past_a_limit_is_refused(read, monkeypatch):
    with pytest.raises(StochosError, match="100,001 stations pass the limit"):
        read(
            "time"
            + "".join(f",s{number}" for number in range(100_001))
            + ("\n2020-01-01" + ",1" * 100_001) * 2
        )
    monkeypatch.setattr(delimited, "MOST_ROWS", 1000)
    with pytest.raises(StochosError, match="18,263 rows pass the limit of 1,000"):
        read(LARGE)
    monkeypatch.setattr(text, "MOST_FILE_BYTES", 2**17)
    for content in (LARGE, gzip.compress(LARGE.encode())):
        with pytest.raises(StochosError, match="more than the limit"):
            read(content)
