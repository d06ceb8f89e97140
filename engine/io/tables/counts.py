"""Times that are given as a count: of days by a spreadsheet or MATLAB, or of seconds by Unix."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...arrays import Array
from ...language import tr
from ...monitor import Monitor
from ...series.calendars import DAY
from .cells import refuse, some
from .spellings import is_date, stamp_text


class _Count(NamedTuple):
    name: str
    seconds: float  # of one unit
    at_1970: int
    least: float
    most: float


# Serial dates are right from 61, which is 1 March 1900.
_SERIAL = _Count(tr("a spreadsheet's serial dates"), DAY, at_1970=25569, least=61, most=1e5)
_MATLAB = _Count(tr("MATLAB's date numbers"), DAY, at_1970=719529, least=6.5e5, most=8e5)
_UNIX = _Count(tr("Unix times in UTC"), 1, at_1970=0, least=1e7, most=1e10)
_UNIX_MILLISECONDS = _UNIX._replace(seconds=0.001, least=1e10, most=1e13)
# By the digits of the largest count.
_COUNTS = {5: _SERIAL, 6: _MATLAB, 9: _UNIX, 10: _UNIX, 12: _UNIX_MILLISECONDS, 13: _UNIX_MILLISECONDS}
_MOST_ROUNDING = 5  # seconds, where a fraction of a day has four decimals


def counted_times(column: pd.Series, monitor: Monitor) -> Array | None:
    """Seconds since 1970, if the column holds such counts."""
    sample = [re.fullmatch(r"\s*(\d{4,})([.,]\d*)?\s*", stamp_text(cell)) for cell in some(column)]
    digits = max((len(found[1]) for found in sample if found), default=0)
    if None in sample or digits not in _COUNTS or all(map(is_date, some(column))):
        return None
    if digits == 6 and sample[0] and sample[0][1] < "65":  # a year and a month
        return None
    name, unit, origin, least, most = _COUNTS[digits]
    numbers = pd.to_numeric([stamp_text(cell).replace(",", ".") for cell in column], errors="coerce")
    refuse(column, ~((numbers >= least) & (numbers < most)), tr("is not a time like the others. Correct it."))
    seconds = (numbers.astype(float) - origin) * unit
    whole_minutes = 60 * np.round(seconds / 60)
    is_by_minute = np.abs(seconds - whole_minutes).max() < _MOST_ROUNDING
    times = (whole_minutes if is_by_minute else np.round(seconds)).astype(np.int64)
    first = np.datetime64(int(times[0]), "s")
    monitor.warn(
        tr(
            "The times were read as {name}, so that {example} is {first}.",
            name=name,
            example=stamp_text(column.iloc[0]),
            first=first,
        )
    )
    return times
