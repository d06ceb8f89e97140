"""Series, ensembles and other tables written as CSV."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import BinaryIO, Callable

import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..language import tr
from ..monitor import Monitor
from ..parallel import ordered_map
from ..series.series import Series
from .csv_rows import every_digit, joined, row_bytes, rows_at_once, text_keys, time_keys

MOST_IN_ENSEMBLE = 10_000_000_000  # values

Block = Callable[[], bytes]


def write_series(
    path: Path, series: Series, observed: Array | None = None, monitor: Monitor | None = None
) -> None:
    """Write ``time`` and a column a station. Cells marked ``observed`` keep every digit."""
    with opened(path, ["time", *series.ids]) as file:
        _write_rows(file, _blocks("", series, observed), monitor)


def check_ensemble(count: int, steps: int, columns: int) -> None:
    """Refuse an ensemble that is too large, before it is made."""
    if count * steps * columns > MOST_IN_ENSEMBLE:
        raise StochosError(
            tr(
                "{count:,} realisations of {steps:,} steps at {columns:,} places pass the limit of "
                "{most_in_ensemble:,} values. Set a start and an end, or ask for fewer realisations.",
                count=count,
                steps=steps,
                columns=columns,
                most_in_ensemble=MOST_IN_ENSEMBLE,
            )
        )


def write_ensemble(
    path: Path, members: Iterable[Series], observed: Array | None = None, monitor: Monitor | None = None
) -> None:
    """Write ``realisation``, ``time`` and a column a station, holding few members at a time."""

    def blocks(file: BinaryIO) -> Iterator[Block]:
        for number, member in enumerate(members, 1):
            if number == 1:
                file.write(_header(["realisation", "time", *member.ids]))
            yield from _blocks(f"{number},", member, observed)

    with path.open("wb") as file:
        _write_rows(file, blocks(file), monitor)


def write_details(
    path: Path, series: Series, filled: Array, columns: dict[str, Array], monitor: Monitor | None = None
) -> None:
    """Write ``time``, ``station`` and the given (step, station) arrays, a row for each filled cell."""
    names, size = text_keys([quoted(name) for name in series.ids]), rows_at_once(len(series.ids))

    def lines(first: int) -> bytes:
        steps, stations = np.nonzero(filled[first : first + size])
        keys = joined(time_keys(series.axis, first + steps), ",", names[stations])
        return row_bytes(keys, np.column_stack([kind[first + steps, stations] for kind in columns.values()]))

    with opened(path, ["time", "station", *columns]) as file:
        _write_rows(file, (partial(lines, first) for first in range(0, len(filled), size)), monitor)


def write_table(
    path: Path, header: Sequence[str], rows: Iterable[Sequence[str | float]], monitor: Monitor | None = None
) -> None:
    """Write rows of text and numbers. Numbers keep every digit, and NaN is an empty cell."""
    with opened(path, header) as file:
        for row in rows:
            if monitor:
                monitor.check()
            cells = (quoted(cell) if isinstance(cell, str) else every_digit(cell) for cell in row)
            file.write(f"{','.join(cells)}\n".encode())


def opened(path: Path, header: Sequence[str]) -> BinaryIO:
    """A new file that has its first line."""
    file = path.open("wb")
    file.write(_header(header))
    return file


def as_text(name: str) -> str:
    """Text that a spreadsheet will not run as a formula. The table reader takes the apostrophe off again."""
    return "'" + name if re.match(r"'*[=+\-@]", name) else name


def quoted(name: str) -> str:
    """A user's text as a CSV cell. Quotes keep any character that a reader might take for the separator."""
    text = as_text(name)
    return _in_quotes(text) if re.search(r'[",;|\t\r\n]', text) else text


def _in_quotes(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def _header(names: Sequence[str]) -> bytes:
    # OGR takes a first line with a bare number in it for data.
    cells = (_in_quotes(name) if re.fullmatch(r"[\d.][\d.eEdD+-]*", name) else quoted(name) for name in names)
    return f"{','.join(cells)}\n".encode()


def _blocks(prefix: str, series: Series, observed: Array | None) -> Iterator[Block]:
    def lines(first: int, values: Array) -> bytes:
        keys = joined(prefix, time_keys(series.axis, np.arange(first, first + len(values))))
        return row_bytes(keys, values, None if observed is None else observed[first : first + len(values)])

    size = rows_at_once(len(series.ids))
    for first in range(0, len(series.values), size):
        # A copy, so that a block in flight does not keep its whole member alive.
        yield partial(lines, first, series.values[first : first + size].copy())


def _write_rows(file: BinaryIO, blocks: Iterable[Block], monitor: Monitor | None) -> None:
    for lines in ordered_map(lambda block: block(), blocks):
        if monitor:
            monitor.check()
        file.write(lines)
