"""Cells of a table read as measurements, and the codes that only look like them."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ..arrays import Array
from ..errors import StochosError, listing
from ..monitor import Monitor
from ..series.series import Series

_GAP_WORDS = {"", "na", "n/a", "#n/a", "nan", "null", "none", "<na>"}
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,2})?")
_THOUSANDS = re.compile(r"[+-]?([1-9]\d{0,2},\d{3}|\d+)")
_CODES = [-99999, -32768, -9999.9, -9999, -999.99, -999.9, -999, -99.99, -99.9, -99, -9.99, -9.9, -9]
_CODES += [999, 999.9, 9999, 9999.9, 32767, 99999, 1e20]


def parse_numbers(cells: pd.DataFrame) -> Array:
    """Cells as floats, with NaN for empty ones. Anything else that is no number is an error."""
    codes, distinct = pd.factorize(cells.to_numpy().ravel())
    texts = [str(cell).strip() for cell in distinct]
    numbers = [text for text in texts if _NUMBER.fullmatch(text)]
    # A comma is a decimal mark only where it cannot be a thousands mark.
    commas = not any("." in text for text in numbers) and not all(map(_THOUSANDS.fullmatch, numbers))
    values = np.full(len(texts) + 1, np.nan)  # pandas gives nulls the code -1
    for code, text in enumerate(texts):
        if _NUMBER.fullmatch(text) and (commas or "," not in text):
            values[code] = float(text.replace(",", "."))
        elif text.lower() not in _GAP_WORDS:
            row, column = np.unravel_index(np.argmax(codes == code), cells.shape)
            raise StochosError(
                f"Row {cells.index[row]}, column {cells.columns[column]}: '{text}' is not a number. "
                "Write it like 1234.5, or leave the cell empty for a gap."
            )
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


def _far_outside(code: float, others: Array, repeats: int) -> bool:
    """Beyond the range by the range again; by a quarter of it if the code recurs; or negative in rain."""
    if not others.size:
        return True
    low, high = others.min(), others.max()
    margin = (high - low) * (0.25 if repeats > 2 else 1.0)
    return bool(
        code < low - margin or code > high + margin or (code < 0 <= low and np.mean(others == 0) > 0.05)
    )
