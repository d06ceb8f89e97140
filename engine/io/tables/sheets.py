"""Tables in Excel workbooks."""

from __future__ import annotations

import contextlib
import datetime as dt
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...errors import Cancelled, StochosError, listing
from ...language import tr
from ...limits import MOST_VALUES
from ...monitor import Monitor
from .cells import Cells, Row, cell_at, filled
from .framing import framed
from .heading import find_head
from .spellings import date_spelling
from .text import check_file_size

_UNCOMPUTED = re.compile(rb'<c r="(\w+)"(?![^>]*t="str")[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>')
_MOST_ROWS = 2**20
_HALF_SECOND = dt.timedelta(milliseconds=500)


def is_workbook(path: Path) -> bool:
    """Whether a file is an .xlsx workbook, whatever its name."""
    try:
        with zipfile.ZipFile(path) as archive:
            return "xl/workbook.xml" in archive.namelist()
    except (OSError, ValueError, NotImplementedError, zipfile.BadZipFile):
        return False


def sheet_cells(path: Path, sheet: str, monitor: Monitor) -> Cells:
    """The table on the sheet with this name, or on the only sheet that has one."""
    with _opened(path) as book:
        titles = [one.title for one in book.worksheets if one.sheet_state == "visible" or sheet]
        chosen = [title for title in titles if not sheet or title.casefold() == sheet.casefold()]
        if len(chosen) > 1:
            chosen = [title for title in chosen if _has_table(book[title], monitor)] or chosen[:1]
        if len(chosen) != 1:
            found = (
                tr("Several sheets hold a table")
                if chosen
                else tr("There is no sheet '{sheet}'", sheet=sheet)
            )
            raise StochosError(
                tr(
                    "{found}. In 'Import series', set the sheet (SHEET) to one of: {names}.",
                    found=found,
                    names=listing(chosen or titles, most=30),
                )
            )
        if len(titles) > 1:
            monitor.note(tr("The table is on the sheet '{sheet}'.", sheet=chosen[0]))
        _check_computed(book[chosen[0]])
        rows = _rows(book[chosen[0]], monitor)
    width = max(map(len, rows.values()), default=0)
    if width * len(rows) > MOST_VALUES:
        raise StochosError(
            tr(
                "Its {count:,} rows reach to column {width:,}. Clear the cells beside the table.",
                count=len(rows),
                width=width,
            )
        )
    return framed({number: [*row, *[None] * (width - len(row))] for number, row in rows.items()}, monitor)


@contextlib.contextmanager
def _opened(path: Path) -> Iterator[Any]:
    import openpyxl

    try:
        with zipfile.ZipFile(path) as archive:
            check_file_size(sum(member.file_size for member in archive.infolist()))
        # Of styles that it cannot keep. catch_warnings would put back the filters of another thread.
        warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")
        yield openpyxl.load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=True)
    except (StochosError, MemoryError):
        raise
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        raise StochosError(
            tr("The workbook is damaged ({error}). Open it, and save it again.", error=error)
        ) from error


def _has_table(sheet: Any, monitor: Monitor) -> bool:
    rows = _rows(sheet, monitor, last=100)
    try:
        head = find_head(rows, monitor.aside())
    except Cancelled:
        raise
    except StochosError:
        return False
    return sum(bool(date_spelling(cell_at(row, head.time))) for row in rows.values()) > 1


def _rows(sheet: Any, monitor: Monitor, last: int | None = None) -> dict[int, Row]:
    sheet.reset_dimensions()  # the size that a sheet declares may be wrong
    rows: dict[int, Row] = {}
    for number, row in enumerate(sheet.iter_rows(max_row=last, values_only=True), 1):
        monitor.check()
        if number > _MOST_ROWS:
            raise ValueError(tr("it has more rows than a sheet can"))
        if used := filled(row):
            rows[number] = [_plain(cell) for cell in row[: used[-1] + 1]]
    return rows


def _plain(cell: object) -> object:
    """Times as ISO text, to the nearest second. A sheet holds them as fractions of a day."""
    if cell == dt.datetime(1900, 1, 1):  # as 24:00 comes where the cell is formatted as a time of day
        cell = dt.timedelta(days=1)
    if isinstance(cell, dt.time):
        cell = dt.datetime.combine(dt.date.min, cell) - dt.datetime.min
    if isinstance(cell, dt.timedelta):
        minutes, seconds = divmod(round(cell.total_seconds()), 60)
        return f"{minutes // 60:02d}:{minutes % 60:02d}:{seconds:02d}"
    if isinstance(cell, dt.datetime):
        return (min(cell, dt.datetime.max - _HALF_SECOND) + _HALF_SECOND).isoformat(timespec="seconds")
    is_huge = isinstance(cell, int) and cell.bit_length() > 64
    return str(cell) if is_huge or isinstance(cell, (bool, dt.date)) else cell


def _check_computed(sheet: Any) -> None:
    """A formula that was saved without its result would pass for a gap."""
    with sheet._get_source() as source:
        while block := source.read(2**22):
            if found := _UNCOMPUTED.search(block):
                raise StochosError(
                    tr(
                        "The cell {cell} holds a formula with no result. Open the workbook in a spreadsheet "
                        "program, and save it again.",
                        cell=found[1].decode(),
                    )
                )
