"""Text tables whose columns are set apart by spaces."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...errors import StochosError
from ...monitor import Monitor
from . import names
from .cells import Row
from .spellings import date_spelling, is_clock

_WORD = re.compile(r'"[^"]*"|\S+(?: [(\[][^)\]]{1,20}[)\]])?')  # a unit in brackets stays with its name
_PHRASE = re.compile(r"\S+(?: \S+)*")


def aligned_rows(lines: Sequence[str], monitor: Monitor) -> dict[int, Row]:
    """The rows that are not empty, by their line numbers. An empty cell shows in where the others stand."""
    rows: dict[int, list[str]] = {}
    for number, line in enumerate(lines, 1):
        monitor.check()
        if words := _WORD.findall(re.sub(r"^\s*#\s+", "#", line)):
            rows[number] = [word.strip('"') for word in words]
    data = [number for number, row in rows.items() if _is_data(row)]
    if not data:
        return dict(rows)
    widest = max(len(rows[number]) for number in data)
    if any(len(rows[number]) < widest for number in data):
        rows.update(zip(data, _by_position([lines[number - 1] for number in data], data, widest)))
    above = [number for number in rows if number < data[0]]
    for number in above:
        if len(rows[number]) > widest and len(phrases := _PHRASE.findall(lines[number - 1])) > 1:
            rows[number] = phrases
    if above and all(len(rows[number]) != widest for number in above[-3:]):
        rows.update({number: _with_clock_joined(rows[number]) for number in data})
    for number in rows.keys() - {*data, *above}:
        if not rows[number][0][:1].isdigit() and rows[number] not in [rows[other] for other in above]:
            rows[number] = [" ".join(rows[number])]  # a sentence, and not cells
    return dict(rows)


def _is_data(row: Sequence[str]) -> bool:
    """Whether a row has a time early on, and mostly numbers."""
    if row[0].startswith("#") or row[0] in names.TIME or any(row[0] in part for part in names.PARTS.values()):
        return False
    wordy = sum(word[:1].isalpha() and word not in ("NA", "NaN", "nan", "T") for word in row)
    return any(map(date_spelling, row[:4])) and 2 * wordy <= len(row)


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
    short = next((number for number, line in zip(numbers, lines) if len(line.split()) < count), numbers[0])
    raise StochosError(
        f"Row {short} has fewer cells than others, and the spaces do not show which is missing. "
        "Write NA for each gap, or save the table as CSV."
    )


def _with_clock_joined(row: list[str]) -> list[str]:
    for column, (date, clock) in enumerate(zip(row, row[1:5])):
        if is_clock(clock) and date_spelling(date):
            return [*row[:column], f"{date} {clock}", *row[column + 2 :]]
    return row
