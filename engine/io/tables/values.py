"""A table's cells read as measurements."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...monitor import Monitor
from .numbers import EITHER, Word, marks_of, tidy, value_of
from .reading import Reading

_MOST_DASHES = 0.2  # of a table with no zero
_LEAST_FOR_DOUBT = 10  # different numbers
_OPTION = tr("set the decimal mark (DECIMAL_MARK) in 'Import series'")


@dataclass(frozen=True, eq=False)
class _Texts:
    """The different texts of some columns by their codes, and the code at each (row, column)."""

    frame: pd.DataFrame
    codes: Array
    texts: dict[int, str]

    def where(self, codes: list[int]) -> Array:
        return np.isin(self.codes, codes)

    def place(self, codes: list[int]) -> str:
        row, column = np.unravel_index(np.argmax(self.where(codes)), self.codes.shape)
        text = self.texts[self.codes[row, column]][:60]
        return tr(
            "Row {row}, column {column}: '{text}'",
            row=self.frame.index[row],
            column=self.frame.columns[column],
            text=text,
        )


def parse_values(cells: pd.DataFrame, reading: Reading, decimal_mark: str, monitor: Monitor) -> Array:
    """Cells as floats, with NaN for gaps and zero for traces. Anything else that is no number is an error.

    ``decimal_mark`` is the one that the format of the file suggests, if any.
    """
    is_parsed = np.array([kind in (np.float64, np.int64) for kind in cells.dtypes])
    if is_parsed.all():
        values = np.array(cells.to_numpy(), float, order="C")
    else:
        # As text, the single-precision 0.1 stays 0.1.
        rest = cells.loc[:, ~is_parsed].apply(lambda one: one.astype(str) if one.dtype == np.float32 else one)
        values = np.empty(cells.shape)
        values[:, is_parsed] = cells.loc[:, is_parsed].to_numpy(float)
        values[:, ~is_parsed] = _from_cells(rest, reading, decimal_mark, monitor)
    if np.isinf(values).any():
        row, column = np.argwhere(np.isinf(values))[0]
        raise StochosError(
            tr(
                "Row {row}, column {column}: '{value}' is not a number. Leave the cell empty for a gap.",
                row=cells.index[row],
                column=cells.columns[column],
                value=values[row, column],
            )
        )
    return values


def _from_cells(frame: pd.DataFrame, reading: Reading, decimal_mark: str, monitor: Monitor) -> Array:
    """Each different cell is read once."""
    codes, cells = pd.factorize(frame.to_numpy(object).ravel())
    values = np.full(len(cells) + 1, np.nan)  # pandas gives nulls the code -1
    found = _Texts(frame, codes.reshape(frame.shape), {})
    for code, cell in enumerate(cells):
        if isinstance(cell, (int, float, np.number)) and not isinstance(cell, bool):
            values[code] = cell
        else:
            found.texts[code] = tidy(cell)
    named = {word.lower(): Word.GAP for word in reading.missing_codes}
    named |= {word.lower(): Word.TRACE for word in reading.trace_codes}
    marks = {code: marks_of(text) for code, text in found.texts.items() if text.lower() not in named}
    usual = reading.decimal_mark or _usual_mark(found, marks, decimal_mark, monitor)
    words = defaultdict(list)
    for code, text in found.texts.items():
        possible = marks.get(code, "")
        if usual in possible or (possible and not reading.decimal_mark):
            values[code] = value_of(text, usual if usual in possible else possible)
        else:
            words[named.get(text.lower()) or Word.of(text)].append(code)
    _check_words(found, words, bool(np.any(values == 0)), monitor)
    values[words[Word.TRACE]] = 0.0
    return values[found.codes]


def _usual_mark(found: _Texts, marks: dict[int, str], suggested: str, monitor: Monitor) -> str:
    """The decimal mark for numbers such as 1,250 and 1.250, from what the other numbers show."""
    proven = {possible for possible in marks.values() if len(possible) == 1} | set(suggested)
    either = {code: found.texts[code].lstrip("+-") for code, possible in marks.items() if possible == EITHER}
    with_point, with_comma = ([code for code, text in either.items() if mark in text] for mark in EITHER)
    if len(proven) == 1:
        if grouped := with_comma if "." in proven else with_point:
            monitor.warn(
                tr(
                    "{place} was read as having a thousands mark. If it has none, {option}.",
                    place=found.place(grouped),
                    option=_OPTION,
                )
            )
        return proven.pop()
    # Points alone are decimal, unless they stand among whole numbers as in 980, 1.020, 1.113.
    whole = [int(text) for text in either.values() if text.isdigit()]
    among_whole = len(marks) >= _LEAST_FOR_DOUBT and 0 < max(whole, default=0) < 1000
    if doubtful := with_comma or (with_point if proven or among_whole else []):
        raise StochosError(
            tr(
                "{place} may have a decimal mark or a thousands mark. Write it like 1234.5, or {option}.",
                place=found.place(doubtful),
                option=_OPTION,
            )
        )
    if with_point and not proven:
        monitor.warn(
            tr(
                "{place} was read as having a decimal point. If it marks thousands, {option}.",
                place=found.place(with_point),
                option=_OPTION,
            )
        )
    if proven:
        commas = [code for code, possible in marks.items() if possible == ","]
        monitor.warn(
            tr(
                "{place} has a decimal comma, and other numbers a point. Both were read.",
                place=found.place(commas),
            )
        )
    return "."


def _check_words(
    found: _Texts, words: dict[Word | None, list[int]], has_zero: bool, monitor: Monitor
) -> None:
    """Refuse the cells whose meaning is not known, and tell what the others were taken for."""
    if words[None]:
        raise StochosError(
            tr(
                "{place} is not a number. Write it like 1234.5, leave the cell empty for a gap, or name it "
                "as a code (MISSING_CODES or TRACE_CODES) in 'Import series'.",
                place=found.place(words[None]),
            )
        )
    if words[Word.DASH] and not has_zero and found.where(words[Word.DASH]).mean() > _MOST_DASHES:
        raise StochosError(
            tr(
                "{place} may mean a gap or a dry step, as the table has no zero. In 'Import series', name it "
                "as a code for a gap (MISSING_CODES) or for zero (TRACE_CODES).",
                place=found.place(words[Word.DASH]),
            )
        )
    gaps = words[Word.GAP] + words[Word.DASH]
    for codes, meaning in (
        (gaps, tr("gaps")),
        (words[Word.TRACE], tr("traces of rain, which count as zero")),
    ):
        if codes:
            count = found.where(codes).sum()
            monitor.warn(
                tr(
                    "{place} and its like, {count:,} in all, were taken as {meaning}.",
                    place=found.place(codes),
                    count=count,
                    meaning=meaning,
                )
            )
