"""Series, ensembles and other tables written as CSV."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TextIO

import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..generate.synthetic import Synthetic
from ..monitor import Monitor
from ..series.series import Series

MOST_IN_ENSEMBLE = 10_000_000_000  # values
_CELLS_AT_ONCE = 200_000


def write_series(path: Path, series: Series, observed: Array | None = None) -> None:
    """Write ``time`` and a column a station. Cells marked ``observed`` keep every digit."""
    with _opened(path, ["time", *series.ids]) as file:
        _write_rows(file, series.axis.labels(), series.values, observed)


def check_ensemble(count: int, steps: int, columns: int) -> None:
    """Refuse an ensemble that is too large, before it is made."""
    if count * steps * columns > MOST_IN_ENSEMBLE:
        raise StochosError(
            f"{count:,} realisations of {steps:,} steps at {columns:,} places pass the limit of "
            f"{MOST_IN_ENSEMBLE:,} values. Set a start and an end, or ask for fewer realisations."
        )


def write_ensemble(path: Path, members: Iterable[Series], observed: Array | None = None) -> None:
    """Write ``realisation``, ``time`` and a column a station, holding one member at a time."""
    with path.open("w", encoding="utf-8", newline="") as file:
        for number, member in enumerate(members, 1):
            if number == 1:
                _write_header(file, ["realisation", "time", *member.ids])
                times = member.axis.labels()
            _write_rows(file, [f"{number},{time}" for time in times], member.values, observed)


def write_synthetic(path: Path, synthetic: Synthetic, realisations: int | None, monitor: Monitor) -> None:
    """Write an ensemble or, with no count, the first realisation as a series, holding one piece at a time."""
    axis, size = synthetic.axis, max(1, _CELLS_AT_ONCE // len(synthetic.ids))
    with _opened(path, [*["realisation"] * bool(realisations), "time", *synthetic.ids]) as file:
        for number in range(realisations or 1):
            prefix, done = f"{number + 1}," if realisations else "", 0
            for piece in synthetic.pieces(number):
                for block in np.split(piece, range(size, len(piece), size)):
                    monitor.progress((number + done / len(axis)) / (realisations or 1))
                    steps = np.arange(done, done + len(block))
                    times = axis.labels(steps) if synthetic.is_dated else map(str, steps + 1)
                    _write_rows(file, [prefix + time for time in times], block, None)
                    done += len(block)


def write_details(path: Path, series: Series, filled: Array, columns: dict[str, Array]) -> None:
    """Write ``time``, ``station`` and the given (step, station) arrays, a row for each filled cell."""
    times, names = series.axis.labels(), [quoted(name) for name in series.ids]
    keys = [f"{times[step]},{names[station]}" for step, station in zip(*np.nonzero(filled))]
    with _opened(path, ["time", "station", *columns]) as file:
        _write_rows(file, keys, np.column_stack([values[filled] for values in columns.values()]), None)


def write_table(path: Path, header: Sequence[str], rows: Iterable[Sequence[str | float]]) -> None:
    """Write rows of text and numbers. Numbers keep every digit, and NaN is an empty cell."""
    with _opened(path, header) as file:
        for row in rows:
            file.write(
                ",".join(quoted(cell) if isinstance(cell, str) else _exact(cell) for cell in row) + "\n"
            )


def as_text(name: str) -> str:
    """Text that a spreadsheet will not run as a formula. The table reader takes the apostrophe off again."""
    return "'" + name if re.match(r"'*[=+\-@]", name) else name


def quoted(name: str) -> str:
    """A user's text as a CSV cell. Quotes keep any character that a reader might take for the separator."""
    text = as_text(name)
    return _in_quotes(text) if re.search(r'[",;|\t\r\n]', text) else text


def _exact(value: float) -> str:
    return repr(float(value)).removesuffix(".0") if math.isfinite(value) else ""


def _in_quotes(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def _opened(path: Path, header: Sequence[str]) -> TextIO:
    file = path.open("w", encoding="utf-8", newline="")
    _write_header(file, header)
    return file


def _write_header(file: TextIO, names: Sequence[str]) -> None:
    # OGR takes a first line with a bare number in it for data.
    cells = (_in_quotes(name) if re.fullmatch(r"[\d.][\d.eEdD+-]*", name) else quoted(name) for name in names)
    file.write(",".join(cells) + "\n")


def _write_rows(file: TextIO, keys: Sequence[str], values: Array, observed: Array | None) -> None:
    size = max(1, _CELLS_AT_ONCE // values.shape[1])
    for first in range(0, len(values), size):
        rows = slice(first, first + size)
        block = values[rows]
        exact = np.zeros(block.shape, bool) if observed is None else observed[rows]
        cells = np.full(block.shape, "", object)
        distinct, codes = np.unique(block[exact], return_inverse=True)
        cells[exact] = np.array([*map(_exact, distinct.tolist())], object)[codes]
        made = ~exact & np.isfinite(block)
        cells[made] = np.array([f"{value:.7g}" for value in (block[made] + 0.0).tolist()], object)
        file.writelines(f"{key},{','.join(row)}\n" for key, row in zip(keys[rows], cells.tolist()))
