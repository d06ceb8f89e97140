"""Large, regular text tables, read by pandas at its own speed.

This gives the same cells as reading row by row, but with plain numbers already parsed. Whatever is irregular
makes it give up, and is then found and named by the slower way.
"""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from pandas.api.types import union_categoricals

from ...arrays import Array
from ...errors import StochosError
from ...monitor import Monitor
from . import names
from .cells import GAP_WORDS, Cells, Row
from .heading import Head, find_head
from .numbers import marks_of
from .spellings import date_spelling

_NOT_PLAIN = re.compile(r"(^|\n)(0\d|[^\n]*[^-+\d.,eE\n ])")
_KEYS = (*names.IDS, names.TIME, names.PARTS["hour"])
_MOST_IN_LONG = 8  # columns
_CELLS_LOOKED_AT = 20_000
_CELLS_AT_ONCE, _LEAST_ROWS = 500_000, 2_000
_SPARE_BYTES = 5  # for a time that is longer than the first ones
_USUAL_KINDS = 4096  # pandas would make room for a kind in every row
_BLOCK = 2**20
# From 3.1 on, pandas has one parser of numbers, which is exact.
_MAY_MISROUND = tuple(map(int, re.findall(r"\d+", pd.__version__)[:2])) < (3, 1)


class _Stream(io.BytesIO):
    """Text whose reading can be cancelled."""

    def __init__(self, text: bytes, monitor: Monitor) -> None:
        super().__init__(text)
        self.monitor = monitor

    def read1(self, size: int | None = -1) -> bytes:
        self.monitor.check()
        return super().read1(size)


def bulk_cells(
    text: bytes, line_count: int, top: Mapping[int, Row], separator: str, decimal_mark: str, monitor: Monitor
) -> Cells | None:
    """The table whose first rows are ``top``, or None if it is not regular to its end."""
    tentative = monitor.aside()
    try:
        head = find_head(top, tentative)
    except StochosError:
        return None
    data = [row for number, row in top.items() if number >= head.start]
    if any(len(row) != len(head.names) or not date_spelling(row[head.time]) for row in data):
        return None
    numeric, decimal_mark = _plain_numbers(head, data, decimal_mark)
    stream = _Stream(text, monitor)
    for _ in range(head.start - 1):
        stream.readline()
    rows = pd.RangeIndex(head.start, line_count + 1 + (not text.endswith(b"\n")))
    # pandas would fill a short row with gaps.
    if count_of(separator, text, stream.tell()) != len(rows) * (len(head.names) - 1):
        return None
    if _holds_any(text, (b"rue", b"RUE", b"alse", b"ALSE"), stream.tell()):  # which pandas takes for 1 and 0
        return None
    exact = _MAY_MISROUND and _has_long_numbers(text)
    body = _parsed(stream, separator, decimal_mark, _types(head, data, numeric), exact)
    if body is None or len(body) != len(rows) or not _holds_only_data(body, head):
        return None
    body.index, body.columns = rows, pd.Index(head.names)
    for warning in tentative.warnings:
        monitor.warn(warning)
    return Cells(body, [row for number, row in top.items() if number < head.start], decimal_mark)


def count_of(mark: str, text: bytes, start: int = 0) -> int:
    """How often a character comes, several times faster than by ``bytes.count``."""
    if not mark.isascii():
        return text.count(mark.encode(), start)
    codes = np.frombuffer(text, np.uint8)
    blocks = (codes[at : at + _BLOCK] for at in range(start, len(codes), _BLOCK))
    return sum(int(np.count_nonzero(block == ord(mark))) for block in blocks)


def _plain_numbers(head: Head, data: list[Row], suggested: str) -> tuple[list[int], str]:
    """The columns that pandas may parse, and their decimal mark. There are none if the mark is in doubt."""
    sample = data[:: 1 + len(data) * len(head.names) // _CELLS_LOOKED_AT]
    texts = {column: {row[column] for row in sample} for column in range(head.time + 1, len(head.names))}
    numeric = [column for column, cells in texts.items() if not _may_be_text(head, column, cells)]
    marks = {marks_of(cell) for column in numeric[:20] for cell in texts[column]} & {".", ","} or {suggested}
    return (numeric, marks.pop()) if marks in ({"."}, {","}) else ([], suggested)


def _may_be_text(head: Head, column: int, cells: set[str]) -> bool:
    """Whether a column has words, or could hold ids, in which 007 and 7 differ."""
    lines = "\n".join(cells.difference(GAP_WORDS))
    is_whole_in_long = (
        column <= 2
        and 3 <= len(head.names) <= _MOST_IN_LONG
        and re.fullmatch(r"[1-9]\d*(\n[1-9]\d*)*", lines)
    )
    return bool(
        is_whole_in_long or _NOT_PLAIN.search(lines) or any(head.names[column] in one for one in _KEYS)
    )


def _types(head: Head, data: list[Row], numeric: list[int]) -> dict[int, str]:
    """In a long table every text comes many times over, and is then made only once.

    Its times are read as bytes: pandas would sort them for each chunk, though few repeat within one.
    """
    types = {**dict.fromkeys(range(len(head.names)), "category"), **dict.fromkeys(numeric, "float64")}
    if len(types) - len(numeric) < 2:
        return {**types, head.time: "object"}
    longest = max(len(row[head.time].encode()) for row in data) + _SPARE_BYTES
    return {**types, head.time: f"S{-(-longest // 8) * 8}"}


def _parsed(
    stream: _Stream, separator: str, mark: str, types: dict[int, str], exact: bool
) -> pd.DataFrame | None:
    read = partial(
        pd.read_csv,
        stream,
        sep=separator,
        decimal=mark or ".",
        header=None,
        # pandas 3 would make the category 7 of the text 007.
        dtype={column: "object" if kind == "category" else kind for column, kind in types.items()},
        keep_default_na=False,
        na_values={
            column: ("", "NA", "NaN", "nan")
            for column, kind in {**types, len(types): "float64"}.items()
            if kind == "float64"
        },
        skipinitialspace=True,
        **({"float_precision": "round_trip"} if exact else {}),
    )
    try:
        if "object" in types.values():
            return read()
        # pandas would cut short a row that is too wide if it opens a chunk. A spare column takes the rest.
        size, columns = max(_LEAST_ROWS, _CELLS_AT_ONCE // len(types)), range(len(types) + 1)
        with read(chunksize=size, names=columns, low_memory=False) as chunks:
            return _joined(chunks, types, stream.monitor)
    except ValueError:
        return None


def _joined(chunks: Iterable[pd.DataFrame], types: dict[int, str], monitor: Monitor) -> pd.DataFrame:
    """One table, with its times as categories. A frame holds bytes as objects, so they are taken out."""
    parts: dict[int, list[Any]] = {column: [] for column in types}
    for chunk in chunks:
        if chunk[len(types)].notna().any():
            raise ValueError("A row is wider than the header.")
        for column, kind in types.items():
            parts[column].append(
                _coded(chunk[column]) if kind == "category" else np.array(chunk[column], kind)
            )
    columns = {}
    for column, kind in types.items():
        monitor.check()
        whole = (union_categoricals if kind == "category" else np.concatenate)(parts.pop(column))
        columns[column] = _categorical(whole, monitor) if kind.startswith("S") else whole
    return pd.DataFrame(columns)


def _coded(texts: pd.Series) -> pd.Categorical:
    codes, distinct = pd.factorize(texts.to_numpy(), size_hint=_USUAL_KINDS)
    return pd.Categorical.from_codes(codes, pd.Index(distinct, dtype=object))


def _categorical(stamps: Array, monitor: Monitor) -> pd.Categorical:
    """Texts told apart eight bytes at a time, so that Python keeps each only once."""
    if stamps.view(np.uint8)[stamps.itemsize - 1 :: stamps.itemsize].any():
        raise ValueError("A time may have been cut short.")
    codes = np.zeros(len(stamps), np.int64)
    for word in stamps.view(np.uint64).reshape(len(stamps), -1).T:
        monitor.check()
        own, kinds = pd.factorize(word, size_hint=_USUAL_KINDS)
        if len(kinds) > 1:
            codes = pd.factorize(codes * len(kinds) + own, size_hint=_USUAL_KINDS)[0]
    examples = np.empty(codes.max() + 1, np.int64)
    examples[codes] = np.arange(len(codes))
    texts = pd.Index([stamp.decode() for stamp in stamps[examples]], dtype=object)
    return pd.Categorical.from_codes(codes, texts)


def _holds_only_data(body: pd.DataFrame, head: Head) -> bool:
    """Words and marks sort before or after the times."""
    column = body.iloc[:, head.time]
    times = np.asarray(column.cat.categories if column.dtype == "category" else column)
    return all(map(date_spelling, (times.min(), times.max(), column.iloc[-1])))


def _has_long_numbers(text: bytes) -> bool:
    """Whether a number may have over 15 digits or an exponent, which pandas' quick parser rounds wrongly."""
    for start in range(0, len(text), _BLOCK):
        block = np.frombuffer(text[start : start + _BLOCK + 24].ljust(_BLOCK + 24), np.uint8)
        # Sixteen digits in a row fill three groups of four, wherever they start.
        groups = ((block - np.uint8(ord("."))) < 12).view(np.uint32) == 0x01010101
        if np.any(groups[:-2] & groups[1:-1] & groups[2:]):
            return True
    return _holds_any(text, (b"e-", b"e+", b"E-", b"E+"), text.find(b"\n"))


def _holds_any(text: bytes, words: tuple[bytes, ...], start: int) -> bool:
    """A single letter is looked for first, which is far quicker."""
    return any(text.find(word[:1], start) >= 0 and text.find(word, start) >= 0 for word in words)
