"""The ways into the reader: a file, a DataFrame or the rows of a layer."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import pandas as pd

from ...errors import Cancelled, StochosError
from ...language import tr
from ...monitor import Monitor
from ...series.series import Series
from .cells import Cells, Row, filled
from .delimited import text_cells
from .framing import framed
from .reading import Reading
from .sheets import is_workbook, sheet_cells
from .table import Table, table_of
from .text import read_utf8


def read_series(
    source: str | Path | pd.DataFrame, *, day_first: bool | None = None, monitor: Monitor | None = None
) -> Series:
    """Read a text table (also gzipped), an .xlsx workbook or a DataFrame.

    The table is wide (time, then a column a station) or long (station, time, value). A DataFrame may
    have its times in the index. ``day_first`` settles dates such as 01/02/2020.
    """
    monitor, reading = monitor or Monitor(), Reading(day_first=day_first)
    if not isinstance(source, pd.DataFrame):
        return read_table(Path(source), reading, monitor).series
    has_times = any(source.index.names) or not pd.api.types.is_integer_dtype(source.index)
    body = source.reset_index(drop=not has_times)
    with naming(tr("the DataFrame"), monitor) as named:
        return table_of(Cells(body.set_axis(body.index + 1)), "value", reading, named).series


def read_table(path: Path, reading: Reading, monitor: Monitor) -> Table:
    """Read a text file or a workbook."""
    with naming(path.name, monitor) as named:
        if is_workbook(path):
            cells = sheet_cells(path, reading.sheet, named)
        else:
            cells = text_cells(read_utf8(path, monitor, reading.encoding), reading, named)
        return table_of(cells, path.name.partition(".")[0] or "value", reading, named)


def read_rows(
    rows: Mapping[int, Row], name: str, reading: Reading, monitor: Monitor, decimal_mark: str = ""
) -> Table:
    """Read a layer's field names and attributes, given by the row numbers that messages use.

    ``decimal_mark`` is the one that the layer's file suggests.
    """
    with naming(name, monitor) as named:
        return table_of(layer_cells(rows, named, decimal_mark), name, reading, named)


def layer_cells(rows: Mapping[int, Row], monitor: Monitor, decimal_mark: str = "") -> Cells:
    """The table among a layer's rows."""
    cells = framed(
        {number: row for number, row in rows.items() if any(row) or filled(row)}, monitor, decimal_mark
    )
    if not cells.notes:
        raise StochosError(
            tr("The layer has no header: its filter or selection may hide it. Give the file itself.")
        )
    return cells


@contextmanager
def naming(name: str, monitor: Monitor) -> Iterator[Monitor]:
    """Put the table's name before every note, warning and error."""
    try:
        yield replace(
            monitor,
            on_note=lambda text: monitor.note(f"{name}: {text}"),
            on_warning=lambda text: monitor.warn(f"{name}: {text}"),
            warnings=[],
        )
    except StochosError as error:
        if not isinstance(error, Cancelled):
            error.args = (f"{name}: {error}",)
        raise
