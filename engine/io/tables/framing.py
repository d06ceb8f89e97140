"""The table among the rows of a file, without the titles, comments and totals around and within it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import islice, zip_longest

import pandas as pd

from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from . import names
from .cells import Cells, Row, cell_at, filled, is_blank, row_words
from .heading import LEFT, Head, find_head, header_names
from .numbers import is_number
from .spellings import is_date, is_nearly_time, is_stamp, stamp_text

Rows = Mapping[int, Row]  # those that are not empty, by their numbers


def framed(rows: Rows, monitor: Monitor, decimal_mark: str = "") -> Cells:
    """The cells of the table, and the other rows as notes."""
    rows = _upright(rows)
    head = find_head(rows, monitor)
    numbers = [number for number in rows if number >= head.start]
    while len(numbers) > 1 and _is_footer(rows[numbers[-1]], head):
        numbers.pop()
    body = {}
    for number in numbers:
        monitor.check()
        if not _is_interlude(rows[number], head):
            body[number] = rows[number]
    others = {number: row for number, row in rows.items() if number not in body}
    _report_skipped({number: row for number, row in others.items() if number > head.start}, head, monitor)
    _check_one_table(body, head, monitor)
    _check_widths(body, head, monitor)
    monitor.check()
    width = len(head.names)
    grid = [row if len(row) == width else [*row, *[""] * width][:width] for row in body.values()]
    frame = pd.DataFrame(grid, index=list(body), columns=head.names, dtype=object)
    return Cells(frame, list(others.values()), decimal_mark)


def _upright(rows: Rows) -> Rows:
    """A table whose times run along a row, turned so that they run down. Columns then count as rows."""
    top = list(islice(rows.values(), 30))
    for place, (row, following) in enumerate(zip(top, top[1:])):
        dates = _count_dates(row)
        is_dated = dates > max(2, len(row[:LEFT]) / 2) and not is_date(row[0]) and not _count_dates(following)
        if is_dated or _has_years_along(row, top[place + 1 :]):
            wide = [other for other in islice(rows.values(), place, None) if len(other) > 1]
            columns = enumerate(zip_longest(*wide, fillvalue=""), 1)
            return {number: column for number, column in columns if filled(column)}
    return rows


def _has_years_along(row: Row, below: list[Row]) -> bool:
    """A header such as 'station, 1990, 1991, 1992', above ids that are not times themselves."""
    if len(row) < 4 or not names.is_id(stamp_text(row[0])) or not all(map(_is_year, row[1:LEFT])):
        return False
    return 2 * sum(is_date(other[0]) or _is_year(other[0]) for other in below) < len(below)


def _is_year(cell: object) -> bool:
    return bool(re.fullmatch(r"\s*(1[89]|20)\d\d\s*", stamp_text(cell)))


def _count_dates(row: Row) -> int:
    return sum(is_date(cell) and not stamp_text(cell).strip().isdigit() for cell in row[:LEFT])


def _is_footer(row: Row, head: Head) -> bool:
    """Whether a last row is a note or a total, and not data with a slip in its time."""
    time = stamp_text(cell_at(row, head.time)).strip()
    if is_stamp(time) or (is_nearly_time(time) and time[0].isdigit()):
        return False
    if (
        not time
        and head.names[head.time] in names.PARTS["year"]
        and cell_at(head.names, head.time + 1) in names.PARTS["month"]
    ):
        return is_blank(cell_at(row, head.time + 1))  # the year may be written in January alone
    return not time or _is_summary(row, head) or not _is_like_data(row, head)


def _is_interlude(row: Row, head: Head) -> bool:
    """Whether a row among the data is a comment, a subtotal or the header once more."""
    time = stamp_text(cell_at(row, head.time))
    if time[:1].isdigit() or is_stamp(time):
        return False
    if header_names(row) == head.names:
        return True
    is_comment = re.match(r"\s*#+(?!#|$)", stamp_text(row[0])) or list(row) == ["#"]
    return bool(is_comment and not _is_header(row, head)) or _is_summary(row, head)


def _is_header(row: Row, head: Head) -> bool:
    name = head.names[head.time]
    return bool(name) and stamp_text(cell_at(row, head.time)).lstrip("# ") == name


def _is_summary(row: Row, head: Head) -> bool:
    return any(cell in names.SUMMARY for cell in row[: head.time + 1])


def _is_like_data(row: Row, head: Head) -> bool:
    return len(row) >= len(head.names) and any(map(is_number, [*row[: head.time], *row[head.time + 1 :]]))


def _report_skipped(rows: Rows, head: Head, monitor: Monitor) -> None:
    if rows:
        may_be_data = any(_is_like_data(row, head) and is_blank(row[head.time]) for row in rows.values())
        shown = listing(f"{number} ({row_words(row)})" for number, row in rows.items())
        if any(header_names(row) == head.names and number - 1 in rows for number, row in rows.items()):
            monitor.warn(
                tr(
                    "The header comes again below a note. All its parts were read as one table: {shown}.",
                    shown=shown,
                )
            )
        (monitor.warn if may_be_data else monitor.note)(
            tr("These rows hold no time and were skipped: {shown}.", shown=shown)
        )


def _check_one_table(body: Rows, head: Head, monitor: Monitor) -> None:
    for number, row in body.items():
        monitor.check()
        if _is_header(row, head):
            raise StochosError(
                tr("A second table starts at row {number}. Give each table a file of its own.", number=number)
            )


def _check_widths(body: Rows, head: Head, monitor: Monitor) -> None:
    """Some programs leave out the empty cells that end a row. One short row alone has rather lost a cell."""
    room, width = len(head.names), max(filled(head.names), default=0) + 1
    wrong = [number for number, row in body.items() if len(row) > room and filled(row[room:])]
    short = [number for number, row in body.items() if len(row) < width]
    if len(short) == 1:
        writes_empty_ends = any(len(row) >= width and is_blank(row[width - 1]) for row in body.values())
        wrong += short if writes_empty_ends or short[0] == max(body) else []
    if wrong:
        raise StochosError(
            tr(
                "Row {row} has {count} cells and the header has {width}. Give every row one cell for each "
                "column, and put quotes around a cell that holds the separator.",
                row=wrong[0],
                count=len(body[wrong[0]]),
                width=width,
            )
        )
    if short:
        monitor.warn(
            tr(
                "These rows end early, and their last columns were taken as gaps: {names}.",
                names=listing(short),
            )
        )
