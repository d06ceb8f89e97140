"""Dates as seconds since 1970 on the real calendar or a climate model's, for any year."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..errors import StochosError
from ..language import tr

DAY = 86400


@dataclass(frozen=True)
class Calendar:
    """A CF calendar. With no ``month_lengths`` it is the proleptic Gregorian one."""

    name: str
    month_lengths: tuple[int, ...] = ()

    def seconds(self, year: ArrayLike, month: ArrayLike = 1, day: ArrayLike = 1) -> Array:
        """The start of each date. Months past 12 run on into later years."""
        months = (np.asarray(year, np.int64) - 1970) * 12 + np.asarray(month, np.int64) - 1
        if self.month_lengths:
            starts = np.cumsum((0, *self.month_lengths))
            days = months // 12 * starts[-1] + starts[months % 12]
        else:
            days = months.astype("M8[M]").astype("M8[D]").astype(np.int64)
        return (days + np.asarray(day, np.int64) - 1) * DAY

    def dates(self, seconds: ArrayLike) -> tuple[Array, Array, Array]:
        """Year, month (1 to 12) and day of the month of each time."""
        days = np.asarray(seconds, np.int64) // DAY
        if self.month_lengths:
            starts = np.cumsum((0, *self.month_lengths))
            months = days // starts[-1] * 12 + np.searchsorted(starts, days % starts[-1], "right") - 1
        else:
            months = days.astype("M8[D]").astype("M8[M]").astype(np.int64)
        year, month = months // 12 + 1970, months % 12 + 1
        return year, month, days - self.seconds(year, month) // DAY + 1

    def holds(self, year: Array, month: Array, day: Array) -> Array:
        """Whether each date exists."""
        _, same_month, same_day = self.dates(self.seconds(year, month, day))
        return (same_month == month) & (same_day == day)


STANDARD = Calendar("proleptic_gregorian")
NO_LEAP = Calendar("noleap", (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31))
ALL_LEAP = Calendar("all_leap", (31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31))
DAYS_360 = Calendar("360_day", (30,) * 12)

_BY_NAME = {calendar.name: calendar for calendar in (STANDARD, NO_LEAP, ALL_LEAP, DAYS_360)}
_BY_NAME.update({"standard": STANDARD, "gregorian": STANDARD, "365_day": NO_LEAP, "366_day": ALL_LEAP})


def calendar_named(name: str) -> Calendar:
    """The calendar with a CF name."""
    if name.lower() not in _BY_NAME:
        raise StochosError(
            tr(
                "The calendar '{name}' is not supported. Use one of: {names}.",
                name=name,
                names=", ".join(_BY_NAME),
            )
        )
    return _BY_NAME[name.lower()]
