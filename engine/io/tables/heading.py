"""Which of the first rows of a file is the header, and where the data start."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...series.stations import id_text
from . import names
from .cells import Row, cell_at, filled, is_blank, row_words
from .numbers import is_number
from .spellings import date_spelling, is_date, is_full_date, is_nearly_time, is_stamp, stamp_text

HEAD_ROWS = 400  # in which the table must start
LEFT = 40  # columns among which a time must stand that is not named as one
_CELLS_LOOKED_AT = 5000
_MOST_DATED_TITLES = 2
_PLACES = (names.LONGITUDE, names.LATITUDE, names.HEIGHT, names.COORDINATE)
_TIME_NAMES = (names.TIME, names.PARTS["year"], names.SHORT_PARTS["year"], names.PARTS["month"])


@dataclass(frozen=True)
class Head:
    """The columns' names, the position of one with times, and the row numbers of the data and the header."""

    names: list[str]
    time: int
    start: int
    row: int | None = None


class _Merit(NamedTuple):
    """What speaks for a row as the header, weightiest first."""

    has_several_cells: bool
    names_most_columns: bool
    repeats_no_name: bool
    is_not_units: bool
    is_not_places: bool
    names_the_time: bool
    names_stations: bool


def find_head(rows: Mapping[int, Row], monitor: Monitor) -> Head:
    """The header is the row above the data that best names its columns; of equals, the last."""
    numbers, top = list(islice(rows, HEAD_ROWS)), list(islice(rows.values(), HEAD_ROWS))
    if len(top) < 2:
        raise StochosError(tr("It has no rows below a header. Check that the right file was chosen."))
    time, first = _below_named_time(top) or _first_dated(top)
    sample = top[first : first + 2 + _CELLS_LOOKED_AT // len(top[first])]
    data = [row for row in sample if is_stamp(cell_at(row, time))]
    used = {column for row in data for column in filled(row)}
    width = max(map(len, data), default=0)
    merits = {at: _merit(top[at], time, used) for at in range(first) if _may_head(top[at], width)}
    if not merits:
        return Head(_made_up_names(top[first], time, monitor), time, numbers[first])
    best = max(merits, key=lambda place: (merits[place], place))
    if list(merits.values()).count(merits[best]) > 1 and len(used) > 2:
        monitor.warn(
            tr(
                "Several rows could be the header. Row {number} ({cells}) was taken.",
                number=numbers[best],
                cells=row_words(top[best]),
            )
        )
    header = header_names(top[best])
    if len(used) == len(header) + 1 and time > 0 and _names_time(cell_at(header, time - 1)):
        header.insert(0, "")  # R writes no name above its row numbers
    start = next((at for at in range(best + 1, first) if _may_be_data(top[at], time)), first)
    return Head(header + [""] * (time + 1 - len(header)), time, numbers[start], numbers[best])


def header_names(row: Row) -> list[str]:
    """A row as names. It may be written as a comment."""
    first, *rest = ("" if is_blank(cell) else id_text(cell) for cell in row)
    return [first.lstrip("#").strip(), *rest]


def _below_named_time(top: Sequence[Row]) -> tuple[int, int] | None:
    """The column and the first row of the times that stand below a name such as 'date'."""
    for place, row in enumerate(top):
        if is_date(row[0]) or not _may_be_header(row):
            continue
        for column in (column for column, cell in enumerate(row) if _names_time(cell)):
            dated = [at for at, other in enumerate(top) if is_stamp(cell_at(other, column))]
            below = [at for at in dated if at > place]
            is_dense = below and 2 * len(below) >= min(len(top) - below[0], 20)
            if is_dense and len(dated) - len(below) <= _MOST_DATED_TITLES:
                return column, below[0]
    return None


def _first_dated(top: Sequence[Row]) -> tuple[int, int]:
    """The column with most dates, or else the first if it has years, and the row where they start."""
    for looks_right, columns in ((is_date, range(LEFT)), (date_spelling, range(1))):
        found = [[at for at, row in enumerate(top) if looks_right(cell_at(row, one))] for one in columns]
        if dated := max(found, key=len):
            return found.index(dated), next((at for at in dated if len(top[at]) > 1), dated[0])
    if named := [column for column, cell in enumerate(top[0]) if cell in names.TIME]:
        return named[0], 1  # its first cell is then refused by name
    raise StochosError(
        tr(
            "No time column was found among {names}. Name it 'time', and write times as 2020-12-31 or "
            "2020-12-31T18:00.",
            names=listing((str(cell)[:30] for cell in top[0]), most=4),
        )
    )


def _names_time(cell: object) -> bool:
    return isinstance(cell, str) and not cell[:1].isdigit() and any(cell in words for words in _TIME_NAMES)


def _may_be_header(row: Row) -> bool:
    """A title such as 'Date, 2021-05-06' is none."""
    return not any(map(is_full_date, row[:3]))


def _may_head(row: Row, width: int) -> bool:
    """A row that names no time is a title if it has one cell, or more than the data have."""
    is_title = len(row) == 1 or (len(filled(row)) > width > 0 and not any(map(_names_time, row)))
    return _may_be_header(row) and (not is_title or _names_time(row[0]))


def _may_be_data(row: Row, time: int) -> bool:
    """A row whose time is lost or mistyped must not pass for a row of units."""
    cell = stamp_text(cell_at(row, time))
    return is_nearly_time(cell) or (not cell.strip("# ") and any(map(is_number, row)))


def _merit(row: Row, time: int, used: set[int]) -> _Merit:
    given = header_names(row)
    label, others = cell_at(given, time), [cell_at(given, column) for column in used - {time}]
    named = [name for name in others if name]
    has_row_numbers = time > 0 and not given[0]
    return _Merit(
        has_several_cells=len(filled(row)) > (len(used) > 2),
        names_most_columns=len(others) - len(named) <= max(len(others) // 3, has_row_numbers),
        repeats_no_name=len(set(named)) == len(named),
        is_not_units=not all(
            name in names.UNIT for name in (others if len(others) > 1 else [label, *others])
        ),
        names_the_time=_names_time(label),
        names_stations=names.is_id(label),
        is_not_places=not (any(label in words for words in _PLACES) and all(map(is_number, named))),
    )


def _made_up_names(row: Row, time: int, monitor: Monitor) -> list[str]:
    if not is_date(cell_at(row, time)):
        raise StochosError(tr("The first row holds data. Add a header: 'time', then the id of each station."))
    monitor.warn(tr("The table has no header, so its columns were named by their position."))
    return ["time" if column == time else f"column {column + 1}" for column in range(len(row))]
