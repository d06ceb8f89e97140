"""The length of a time step: fixed, or a count of calendar weeks or months."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..errors import StochosError
from ..language import tr
from .calendars import DAY, Calendar

_YEAR = 365.2425 * DAY
_MEAN_SECONDS = {"second": 1.0, "week": _YEAR / 52, "month": _YEAR / 12}
# Longest first, so that a step prints in its largest whole unit.
_SPELLINGS = {
    "y": (12, "month"),
    "mo": (1, "month"),
    "w": (1, "week"),
    "d": (DAY, "second"),
    "h": (3600, "second"),
    "min": (60, "second"),
    "s": (1, "second"),
}


@dataclass(frozen=True)
class Step:
    """``count`` seconds, weeks or months.

    A year has 52 weeks from 1 January, and the last takes the spare days.
    """

    count: int
    unit: str = "second"

    @classmethod
    def parse(cls, text: str) -> Step:
        """Read text such as ``10min``, ``1h``, ``1d``, ``1w``, ``1mo`` or ``1y``."""
        found = re.fullmatch(r"(\d{1,9})\s*([a-z]+)", text.strip().lower())
        if not found or found[2] not in _SPELLINGS or int(found[1]) == 0:
            raise StochosError(
                tr(
                    "'{text}' is not a time step. Give a whole number and a unit: 10min, 1h, 1d, 1w, 1mo or "
                    "1y.",
                    text=text,
                )
            )
        size, unit = _SPELLINGS[found[2]]
        return cls(int(found[1]) * size, unit)

    def __str__(self) -> str:
        return next(
            f"{self.count // size}{name}"
            for name, (size, unit) in _SPELLINGS.items()
            if unit == self.unit and self.count % size == 0
        )

    @property
    def seconds(self) -> float:
        """The step's length; for weeks and months, the mean."""
        return self.count * _MEAN_SECONDS[self.unit]

    def ticks(self, times: ArrayLike, calendar: Calendar) -> Array:
        """The number, counted from 1970, of the second, week or month that holds each time."""
        seconds = np.asarray(times, np.int64)
        if self.unit == "second":
            return seconds
        year, month, _ = calendar.dates(seconds)
        if self.unit == "month":
            return (year - 1970) * 12 + month - 1
        return (year - 1970) * 52 + np.minimum((seconds - calendar.seconds(year)) // (7 * DAY), 51)

    def times(self, ticks: Array, calendar: Calendar) -> Array:
        """The time at which each tick starts."""
        if self.unit == "second":
            return ticks
        if self.unit == "month":
            return calendar.seconds(1970, ticks + 1)
        return calendar.seconds(1970 + ticks // 52) + ticks % 52 * 7 * DAY
