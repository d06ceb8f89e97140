"""Text tables whose columns are set apart by spaces."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...errors import StochosError
from ...language import tr
from ...monitor import Monitor
from . import names
from .cells import Row, cell_at
from .heading import find_head
from .spellings import date_spelling, is_clock, is_date, is_stamp

# A unit in brackets stays with its name, and AM with its time.
_WORD = re.compile(r'"[^"]*"|\S+(?: [(\[][^)\]]{1,20}[)\]]|(?<=:\d\d) [AaPp][Mm]\b)?')
_PHRASE = re.compile(r"\S+(?: \S+)*")


def aligned_rows(lines: Sequence[str], monitor: Monitor) -> dict[int, Row]:
    """The rows that are not empty, by their line numbers. An empty cell shows in where the others stand."""
    rows: dict[int, Row] = {}
    for number, line in enumerate(lines, 1):
        monitor.check()
        if words := _WORD.findall(re.sub(r"^\s*#\s+", "#", line)):
            rows[number] = [word.strip('"') for word in words]
    head = find_head(rows, monitor.aside())
    data = [
        number for number, row in rows.items() if number >= head.start and is_stamp(cell_at(row, head.time))
    ]
    width = max((len(rows[number]) for number in data), default=0)
    if any(len(rows[number]) < width for number in data):
        rows.update(zip(data, _by_position([lines[number - 1] for number in data], data, width)))
    header = head.row or (1 if lines[0].startswith('"') and head.start == 2 else None)
    if data and header:
        _fit_header(rows, header, lines[header - 1], data)
    for number in rows.keys() - set(data):
        if number > head.start and not rows[number][0][:1].isdigit() and len(rows[number]) != width:
            rows[number] = [" ".join(rows[number])]  # a sentence, and not cells
    return rows


def _fit_header(rows: dict[int, Row], number: int, line: str, data: list[int]) -> None:
    """Names may hold spaces, and one name or none may stand above a date and its time of day."""
    first = rows[data[0]]
    if len(rows[number]) > len(first):
        rows[number] = _PHRASE.findall(line)
        if len(rows[number]) > len(first):
            raise _unclear(data[0])
    if len(rows[number]) < len(first):
        rows.update({other: _with_clock_joined(rows[other]) for other in data})
    is_one_short = len(rows[number]) + 1 == len(rows[data[0]])
    if is_one_short and is_date(first[0]) and line.startswith('"') and rows[number][0] not in names.TIME:
        rows[number] = ["", *rows[number]]  # as R writes row names


def _by_position(lines: Sequence[str], numbers: Sequence[int], count: int) -> list[list[str]]:
    """Cut lines where all of them have a space."""
    width = max(map(len, lines))
    if width <= 40 * count:
        inked = np.zeros(width + 2, bool)
        for line in lines:
            inked[1 : len(line) + 1] |= np.frombuffer(line.encode("utf-32-le"), np.uint32) > ord(" ")
        spans = np.flatnonzero(np.diff(inked)).reshape(-1, 2).tolist()
        rows = [[line[start:stop].strip() for start, stop in spans] for line in lines]
        is_padded = any("  " in line.strip() for line in lines)
        if is_padded and len(spans) >= count and not any(" " in cell for row in rows for cell in row):
            return rows
    raise _unclear(min(zip(lines, numbers), key=lambda pair: len(pair[0].split()))[1])


def _unclear(number: int) -> StochosError:
    return StochosError(
        tr(
            "Row {number} has fewer cells than others, and the spaces do not show which is missing. Write NA "
            "for each gap, or save the table as CSV.",
            number=number,
        )
    )


def _with_clock_joined(row: Row) -> Row:
    for column, (date, clock) in enumerate(zip(row, row[1:5])):
        if is_clock(clock) and date_spelling(date):
            return [*row[:column], f"{date} {clock}", *row[column + 2 :]]
    return row
