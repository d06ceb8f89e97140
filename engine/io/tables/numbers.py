"""Cells of a table read as measurements, and the codes that only look like them."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import StochosError, listing
from ...monitor import Monitor
from ...series.series import Series

_GAP_WORDS = {"", "na", "n/a", "#n/a", "nan", "null", "none", "<na>"}
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE](\+?0?\d{1,2}|-\d{1,3}))?")
_THOUSANDS = re.compile(r"[+-]?([1-9]\d{0,2},\d{3}|\d+)")
_POINTED_THOUSANDS = re.compile(r"[+-]?([1-9]\d{0,2}\.\d{3}|\d{1,3})")
_CODES = [-9, -9.9, -9.99, -99, -99.9, -99.99, -999, -999.9, -999.99, -6999, -7777, -8888, -9999, -9999.9]
_CODES += [-32767, -32768, -99999, -999999, -1e20, -1e30]
_CODES += [99.99, 999, 999.9, 999.99, 9999, 9999.9, 9999.99, 32767, 99999, 999999, 1e20, 1e30, 9.96921e36]


def parse_numbers(cells: pd.DataFrame) -> Array:
    """Cells as floats, with NaN for empty ones. Anything else that is no number is an error."""
    codes, distinct = pd.factorize(cells.to_numpy().ravel())
    texts = [str(cell).strip().replace("−", "-") for cell in distinct]
    numbers = [text for text in texts if _NUMBER.fullmatch(text)]
    # A comma is a decimal mark only where it cannot be a thousands mark.
    commas = not any("." in text for text in numbers) and not all(map(_THOUSANDS.fullmatch, numbers))
    doubtful_points = _points_may_mark_thousands(numbers)
    values = np.full(len(texts) + 1, np.nan)  # pandas gives nulls the code -1
    for code, text in enumerate(texts):
        if not _NUMBER.fullmatch(text) or ("," in text and not commas):
            if text.lower() not in _GAP_WORDS:
                raise StochosError(
                    f"{_place(cells, codes == code)}: '{text}' is not a number. "
                    "Write it like 1234.5, or leave the cell empty for a gap."
                )
        elif doubtful_points and "." in text:
            raise StochosError(
                f"{_place(cells, codes == code)}: among whole numbers, the point in '{text}' may mark "
                f"thousands. Write {text.replace('.', '')}, or {text}0 if it is a decimal point."
            )
        else:
            values[code] = float(text.replace(",", "."))
    return values[codes].reshape(cells.shape)


def blank_missing_codes(series: Series, monitor: Monitor) -> Series:
    """Turn codes such as -9999 into gaps, where they lie far outside a station's other values."""
    values = series.values.copy()
    suspect = np.isin(values, _CODES)
    ordinary = np.isfinite(values) & ~suspect
    found: dict[float, list[str]] = {}
    for column in np.flatnonzero(suspect.any(axis=0)):
        station = values[:, column]
        others = station[ordinary[:, column]] if ordinary[:, column].any() else values[ordinary]
        for code in np.unique(station[suspect[:, column]]):
            if _far_outside(code, others, np.sum(station == code)):
                station[station == code] = np.nan
                found.setdefault(code, []).append(series.ids[column])
    for code, names in found.items():
        monitor.warn(f"The value {code:g} was taken as a code for a gap, at stations {listing(names)}.")
    return series.with_values(values)


def _points_may_mark_thousands(numbers: list[str]) -> bool:
    """Whether the numbers look like 980, 1.020, 1.113: whole, or with exactly three digits after a point."""
    whole = [text for text in numbers if "." not in text and text != "0"]
    return len(numbers) >= 10 and bool(whole) and all(map(_POINTED_THOUSANDS.fullmatch, numbers))


def _place(cells: pd.DataFrame, where: Array) -> str:
    row, column = np.unravel_index(np.argmax(where), cells.shape)
    return f"Row {cells.index[row]}, column {cells.columns[column]}"


def _far_outside(code: float, others: Array, repeats: int) -> bool:
    """Whether a value lies too far from a station's ordinary ones to be a measurement."""
    if not others.size:
        return True
    low, high = others.min(), others.max()
    if code < 0 <= low:
        return True
    # One record flood may be twice the next. The very same record several times over is a code.
    margin = high - low
    if repeats > 2:
        margin *= 0.25 if abs(code) < 99 else 0.0
    return bool(code < low - margin or code > high + margin)
