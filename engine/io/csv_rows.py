"""The bytes of CSV rows: a key, such as a time, and then numbers.

Keys are (row, byte) arrays, filled out with a byte that UTF-8 never uses, so that no row needs Python.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from importlib import import_module

import numpy as np

from ..arrays import Array
from ..series.axis import TimeAxis
from ..series.calendars import DAY

CELLS_AT_ONCE = 200_000
KEY_CELLS = 3  # a key costs as much as so many numbers
_FEW_CELLS = 2_000  # are not worth the loading of a kernel
_GAP = 0xFF


def rows_at_once(columns: int) -> int:
    """The rows of a block."""
    return max(1, CELLS_AT_ONCE // (columns + KEY_CELLS))


def row_bytes(keys: Array, values: Array, exact: Array | None = None) -> bytes:
    """A line for each key and row of ``values``: seven digits, or all where ``exact``. NaN is left empty."""
    values = np.require(values, np.float64, ["C", "W"])
    exact = np.zeros(values.shape, bool) if exact is None else np.require(exact, bool, ["C", "W"])
    if values.size <= _FEW_CELLS or not _has_numba():
        return _plain_rows(keys, values, exact)
    from .number_kernels import LONGEST, spell_rows

    text = np.empty(keys.size + LONGEST * values.size + len(values), np.uint8)
    ends = np.empty(len(values), np.int64)
    spell_rows(np.require(keys, np.uint8, ["C", "W"]), _GAP, values, exact, text, ends)
    pieces, done = [], 0
    for row in np.flatnonzero(np.diff(ends, prepend=0) == 0):
        pieces += [text[done : ends[row]].tobytes(), _plain_rows(keys[[row]], values[[row]], exact[[row]])]
        done = ends[row]
    return b"".join([*pieces, text[done : ends[-1]].tobytes()])


def every_digit(value: float) -> str:
    """The shortest text that gives a number back."""
    return repr(float(value)).removesuffix(".0") if math.isfinite(value) else ""


def time_keys(axis: TimeAxis, steps: Array) -> Array:
    """The axis' labels at ``steps``."""
    times = axis.times(steps)
    year, month, day = axis.calendar.dates(times)
    parts: list[Array | str] = [number_keys(year, 4), "-", number_keys(month, 2), "-", number_keys(day, 2)]
    if axis.has_clock:
        clock = times % DAY
        for mark, part in zip("T::", (clock // 3600, clock // 60 % 60, clock % 60)):
            parts += [mark, number_keys(part, 2)]
    return joined(*parts)


def number_keys(numbers: Array, least: int = 1) -> Array:
    """Whole numbers, with zeros in front up to ``least`` characters."""
    if numbers.min(initial=0) < 0:
        return text_keys([f"{number:0{least}d}" for number in numbers.tolist()])
    largest = int(numbers.max(initial=0))
    keys = np.empty((max(least, len(str(largest))), len(numbers)), np.uint8)
    rest = numbers.astype(np.min_scalar_type(largest))
    for place, letters in enumerate(keys[::-1]):
        higher = rest // 10
        letters[:] = rest - higher * 10 + ord("0")
        if place >= least:
            letters[rest == 0] = _GAP
        rest = higher
    return keys.T


def text_keys(texts: Sequence[str]) -> Array:
    """Texts, as they are."""
    encoded = [text.encode() for text in texts]
    width = max(map(len, encoded), default=0)
    filled = b"".join(text.ljust(width, bytes([_GAP])) for text in encoded)
    return np.frombuffer(filled, np.uint8).reshape(len(texts), width)


def joined(*parts: Array | str) -> Array:
    """Keys side by side. A text is the same in every row."""
    rows = next(len(part) for part in parts if not isinstance(part, str))
    keys = [text_keys([part]) if isinstance(part, str) else part for part in parts]
    return np.concatenate([np.broadcast_to(key, (rows, key.shape[1])).T for key in keys]).T


@lru_cache(maxsize=1)
def _has_numba() -> bool:
    """Tables can be prepared without it, or with one that refuses this NumPy."""
    try:
        import_module("numba")
    except (ImportError, SystemError):
        return False
    return True


def _plain_rows(keys: Array, values: Array, exact: Array) -> bytes:
    lines = []
    for key, row, marks in zip(keys.tolist(), values.tolist(), exact.tolist()):
        cells = (
            f"{value + 0.0:.7g}" if not is_exact and math.isfinite(value) else every_digit(value)
            for value, is_exact in zip(row, marks)
        )
        lines.append(bytes(key) + f",{','.join(cells)}\n".encode())
    return b"".join(lines).replace(bytes([_GAP]), b"")
