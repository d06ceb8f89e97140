"""Text tables, cut into cells at their separators."""

from __future__ import annotations

import csv
import io
import re
import sys
from collections.abc import Iterable
from itertools import zip_longest

from ...errors import StochosError
from ...language import tr
from ...limits import MOST_ROWS, MOST_STATIONS, check_size
from ...monitor import Monitor
from .aligned import aligned_rows
from .bulk import bulk_cells, count_of
from .cells import Cells, Row
from .framing import framed
from .heading import HEAD_ROWS
from .numbers import is_number
from .reading import Reading
from .spellings import date_spelling, is_date

SAMPLE_BYTES = 200_000  # a longer file is first tried as a regular table, which is many times faster
_SEPARATORS = "\t;|, "  # one that is also used within cells comes later


def text_cells(text: bytes, reading: Reading, monitor: Monitor) -> Cells:
    """The table in UTF-8 text."""
    line_count = count_of("\n", text)
    if line_count > MOST_ROWS:
        raise StochosError(
            tr(
                "{line_count:,} rows pass the limit of {most_rows:,}. Split it by station or period.",
                line_count=line_count,
                most_rows=MOST_ROWS,
            )
        )
    sample = _sample(text)
    separator = _separator(sample)
    if separator == " ":
        return framed(aligned_rows(text.decode().split("\n"), monitor), monitor)
    decimal_mark = _suggested_mark(sample, separator)
    if len(text) > SAMPLE_BYTES:
        top = _rows(sample, separator, monitor)
        check_size(line_count // 2, max(map(len, list(top.values())[-2:]), default=1) - 1)
        # These options bear on how a cell is spelt, which pandas would not keep.
        is_plain = not reading.decimal_mark and all(map(is_number, reading.trace_codes))
        if is_plain and (cells := bulk_cells(text, line_count, top, separator, decimal_mark, monitor)):
            return cells
    lines = io.TextIOWrapper(io.BytesIO(text), "utf-8", newline="")
    return framed(_rows(lines, separator, monitor), monitor, decimal_mark)


def _suggested_mark(sample: list[str], separator: str) -> str:
    """Where commas part the cells and stand in no number, a point is no thousands mark."""
    if separator == ";":
        return "," if _has_decimal_commas(sample) else ""
    has_comma_numbers = any(re.search(r'(^|,) ?"-?[\d.]*\d,\d+"', line) for line in sample)
    return "." if separator == "," and not has_comma_numbers else ""


def _has_decimal_commas(sample: list[str]) -> bool:
    """Between semicolons 99,760 has three decimals, unless it stands among whole numbers or points."""
    rows = [_cut(line[:2000], ";") for line in sample]
    marks = [
        {re.sub(r"[-+\d]", "", cell) for cell in column if cell != "0" and is_number(cell)}
        for column in zip_longest(*(row for row in rows if any(map(date_spelling, row))), fillvalue="")
    ]
    return {","} in marks and all(found <= {","} or found == {""} for found in marks)


def _sample(text: bytes) -> list[str]:
    """The first lines: enough to find the table, but fewer if they are very long."""
    file, longest = io.BytesIO(text), 100 * MOST_STATIONS
    lines: list[bytes] = []
    while len(lines) < HEAD_ROWS and (file.tell() < SAMPLE_BYTES or len(lines) < 12):
        lines.append(file.readline(longest))
        if len(lines[-1]) == longest:
            raise StochosError(
                tr(
                    "Line {count} is too long for a table. Check that the right file was chosen.",
                    count=len(lines),
                )
            )
    return [line.decode() for line in lines if line]


def _rows(lines: Iterable[str], separator: str, monitor: Monitor) -> dict[int, Row]:
    """The rows that are not empty, by the number of their first line."""
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    rows: dict[int, Row] = {}
    number = 1
    try:
        for row in reader:
            if "".join(row).strip():
                # Cells repeat, and so share their memory. Python's collector soon forgets a tuple.
                rows[number] = tuple(map(sys.intern, row))
            if reader.line_num > number + 5:
                raise csv.Error(tr("a quote is not closed"))
            number = reader.line_num + 1
            if number % 1000 == 0:
                monitor.check()
    except csv.Error as error:
        raise StochosError(
            tr(
                "Line {number} cannot be read: {error}. Correct it, or save the file as CSV.",
                number=number,
                error=error,
            )
        ) from error
    return rows


def _separator(sample: list[str]) -> str:
    """The mark that sets dates apart as cells of their own, below a row with none."""
    lines = [line[:2000] for line in sample if line.strip()]
    lines = lines[:20] + lines[20::10]
    if lines and (declared := re.fullmatch(r'"?sep=([^\w"\n])"?\s*', lines[0])):
        return declared[1]
    cut = {mark: [_cut(line, mark) for line in lines] for mark in _SEPARATORS}
    for looks_right in (is_date, date_spelling):
        dated = {
            mark: [any(map(looks_right, row)) for row in rows if len(row) > 1] for mark, rows in cut.items()
        }
        most = max(map(sum, dated.values()))
        if most > len(lines) / 4 or (most and looks_right is date_spelling):
            likely = [mark for mark in _SEPARATORS if 2 * sum(dated[mark]) >= most]
            return max(likely, key=lambda mark: mark != "," or not all(dated[mark]) or all(dated[" "]))
    return max(_SEPARATORS, key=lambda mark: sum(len(row) > 1 for row in cut[mark]))


def _cut(line: str, mark: str) -> list[str]:
    """The first cells. One with a tab inside is several, though it may read like a date."""
    cells = next(csv.reader([line.strip("\n")], delimiter=mark, skipinitialspace=True))
    return ["" if "\t" in cell.strip() else cell for cell in cells[:40]]
