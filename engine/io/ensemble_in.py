"""Synthetic series and ensembles, read a block at a time so that their size costs no memory.

Each block goes through the reader of ordinary tables, so every layout and spelling that it knows will do.
"""

from __future__ import annotations

import codecs
import gzip
import re
import zlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import chain, groupby
from pathlib import Path

import numpy as np
import pandas as pd

from ..errors import StochosError
from ..language import tr
from ..monitor import Monitor
from ..series.series import Series
from .tables.cells import Cells, Row, distinct, is_blank, refuse
from .tables.delimited import text_cells
from .tables.inputs import layer_cells, naming
from .tables.reading import Reading
from .tables.sheets import is_workbook, sheet_cells
from .tables.table import table_of
from .tables.text import read_utf8

Realisations = Iterator[Iterator[Series]]  # each as runs of steps, to be read before the next

BLOCK_BYTES = 2**24
_REALISATION = re.compile(r"reali[sz]ation|member|ensemble|replicate|run|scenario|simulation|trace", re.I)
_ORDER = tr("A file as large as this must be ordered by realisation and then by time. Sort it, or split it.")


def read_ensemble(path: Path, reading: Reading, monitor: Monitor) -> Realisations:
    """The realisations of a file. One with no column such as ``realisation`` holds a single one."""
    return _realisations(_runs_in_file(path, reading, monitor))


def read_ensemble_rows(
    rows: Mapping[int, Row], name: str, reading: Reading, monitor: Monitor, decimal_mark: str = ""
) -> Realisations:
    """The same from a layer's field names and attributes."""

    def runs() -> Iterator[tuple[str, Series]]:
        with naming(name, monitor) as named:
            yield from _runs(_split(layer_cells(rows, named, decimal_mark)), reading, named)

    return _realisations(runs())


def _realisations(runs: Iterator[tuple[str, Series]]) -> Realisations:
    return ((series for _, series in group) for _, group in groupby(runs, key=lambda run: run[0]))


def _runs_in_file(path: Path, reading: Reading, monitor: Monitor) -> Iterator[tuple[str, Series]]:
    with naming(path.name, monitor) as named:
        if is_workbook(path):
            parts = _split(sheet_cells(path, reading.sheet, named))
        else:
            parts = _streamed(path, reading, named) or _split(
                text_cells(read_utf8(path, named, reading.encoding), reading, named)
            )
        yield from _runs(parts, reading, named)


def _runs(
    parts: Iterable[tuple[str, Cells]], reading: Reading, monitor: Monitor
) -> Iterator[tuple[str, Series]]:
    """Each part as a series, checked against the one before it."""
    seen: set[str] = set()
    before: tuple[str, Series] | None = None
    for label, cells in parts:
        # What is noted of one part holds for all. Warnings are told once each anyway.
        own = replace(monitor, on_note=lambda text: None) if seen else monitor
        series = table_of(cells, "value", reading, own).series
        if before:
            (last_label, last), row = before, cells.body.index[0]
            if series.axis.step != last.axis.step or set(series.ids) != set(last.ids):
                raise StochosError(
                    tr(
                        "From row {row:,} on, the step or the stations are not those of the rows above. Give "
                        "every realisation the same, with a column for each station.",
                        row=row,
                    )
                )
            if label in seen and (label != last_label or not _follows(series, last)):
                raise StochosError(
                    tr("Row {row:,} does not follow on the rows above it. {order}", row=row, order=_ORDER)
                )
        seen.add(label)
        before = label, series
        yield before


def _follows(series: Series, last: Series) -> bool:
    return bool(last.axis.index([series.axis.start])[0] >= len(last.axis))


def _split(cells: Cells) -> Iterator[tuple[str, Cells]]:
    """The rows of each realisation, without the column that names it."""
    body = cells.body
    column = next((name for name in body.columns if _REALISATION.fullmatch(str(name).strip())), None)
    if column is None or body.shape[1] < 3:
        yield "", cells
        return
    codes, labels = distinct(body[column])
    refuse(body[column], np.array([*map(is_blank, labels)])[codes], tr("names no realisation. Fill it in."))
    body, order = body.drop(columns=column), np.argsort(codes, kind="stable")
    for label, rows in zip(labels, np.split(order, np.cumsum(np.bincount(codes))[:-1])):
        yield str(label).strip().removesuffix(".0"), replace(cells, body=body.iloc[rows])


def _streamed(path: Path, reading: Reading, monitor: Monitor) -> Iterator[tuple[str, Cells]] | None:
    """The parts of a large, wide table in UTF-8. Any other has to be read whole."""
    blocks = _blocks(path)
    first, second = next(blocks, b"").removeprefix(codecs.BOM_UTF8), next(blocks, b"")
    if not second or b"\0" in first or first.decode(errors="ignore").encode() != first:
        return None
    cells = text_cells(first, reading, monitor)
    head = b"".join(
        line + b"\n" for line in first.split(b"\n", cells.body.index[0])[: cells.body.index[0] - 1]
    )
    parts = [*_split(replace(cells, body=cells.body.iloc[:5000]))]
    if np.any(np.diff(np.concatenate([part.body.index for _, part in parts])) < 0):
        return None
    ids = table_of(parts[0][1], "value", reading, monitor.aside()).series.ids
    if not set(ids) <= set(cells.body.columns):
        return None

    def others(lines: int) -> Iterator[Cells]:
        for block in chain([second], blocks):
            if block.strip():
                yield _moved(head + block, lines, reading, monitor)
            lines += block.count(b"\n")

    return _rejoined(chain([cells], others(first.count(b"\n") - head.count(b"\n"))))


def _moved(text: bytes, lines: int, reading: Reading, monitor: Monitor) -> Cells:
    """The cells of a block that comes so many lines further down than its header suggests."""
    try:
        cells = text_cells(
            text if text.isascii() else text.decode(errors="replace").encode(), reading, monitor
        )
    except StochosError as error:
        monitor.check()
        raise StochosError(
            tr("{error} Add {lines:,} to that line number.", error=error, lines=lines)
        ) from error
    cells.body.index += lines
    return cells


def _rejoined(blocks: Iterable[Cells]) -> Iterator[tuple[str, Cells]]:
    """A few rows show neither the step nor the calendar, so those at a block's edge join their neighbours."""
    held: tuple[str, Cells] | None = None
    enough = 0
    for block in blocks:
        enough = enough or len(block.body) // 2
        for label, cells in _split(block):
            if held and held[0] == label and min(len(held[1].body), len(cells.body)) < enough:
                cells = replace(cells, body=pd.concat([held[1].body, cells.body]))
            elif held:
                yield held
            held = label, cells
    if held:
        yield held


def _blocks(path: Path) -> Iterator[bytes]:
    """Whole lines, each ended by a line feed."""
    try:
        with path.open("rb") as file:
            is_packed = file.read(2) == b"\x1f\x8b"
        with gzip.open(path) if is_packed else path.open("rb") as file:
            while block := file.read(BLOCK_BYTES):
                yield (block + file.readline(BLOCK_BYTES)).replace(b"\r\n", b"\n")
    except (OSError, EOFError, zlib.error) as error:
        raise StochosError(
            tr("It cannot be read ({error}). Check the path and the file.", error=error)
        ) from error
