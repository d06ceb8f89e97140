"""Times as the CF conventions store them: numbers of some unit since a date, on a calendar."""

from __future__ import annotations

import re

import cftime
import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..language import tr
from ..series.calendars import DAY, Calendar, calendar_named

_SECONDS = {"days?|d": DAY, "hours?|hrs?|h": 3600, "minutes?|mins?": 60, "seconds?|secs?|s": 1}
_MOST_SECONDS = 1e6 * 365 * DAY


def decode_times(numbers: Array, units: str, calendar_name: str = "standard") -> tuple[Array, Calendar]:
    """Seconds since 1970, to the nearest minute because times stored as floats are seldom exact."""
    calendar = calendar_named(calendar_name)
    unit, _, origin = (part.strip() for part in units.partition(" since "))
    numbers = np.asarray(numbers, float)
    if not np.isfinite(numbers).all():
        raise StochosError(tr("Some of the times are missing. Give every step a time."))
    size = next((size for name, size in _SECONDS.items() if re.fullmatch(name, unit.lower())), None)
    farthest = numbers[np.abs(numbers).argmax()]
    if abs(farthest) > _MOST_SECONDS / (size or 31 * DAY):
        raise StochosError(
            tr(
                "One of the times is {farthest:g} {units}, which is no date. Correct it.",
                farthest=farthest,
                units=units,
            )
        )
    try:
        # The first time is decoded whole: an origin before 1582 may lie on the Julian part of the calendar.
        offset = round(numbers[0] * size) if size else 0
        first = cftime.num2date(offset, f"seconds since {origin}", calendar_name.lower())
    except (ValueError, TypeError, OverflowError) as error:
        raise _unreadable(units) from error
    if size:
        clock = 3600 * first.hour + 60 * first.minute + first.second
        times = calendar.seconds(first.year, first.month, first.day) + clock + (numbers * size - offset)
        return np.round(times / 60).astype(np.int64) * 60, calendar
    if unit.lower() in ("month", "months"):
        return calendar.seconds(first.year, first.month + np.floor(numbers).astype(int)), calendar
    raise _unreadable(units)


def _unreadable(units: str) -> StochosError:
    return StochosError(
        tr("The time unit '{units}' cannot be read. Write it like 'days since 1990-01-01'.", units=units)
    )
