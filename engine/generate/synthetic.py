"""Synthetic series, made a piece at a time so that their length costs no memory."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..language import tr
from ..series.axis import TimeAxis
from ..series.calendars import DAY, STANDARD, Calendar
from ..series.series import Series
from ..series.step import Step

MOST_SYNTHETIC_VALUES = 10_000_000_000  # in one file
LAST_YEAR = 999_999


@dataclass(frozen=True, eq=False)
class Synthetic:
    """``pieces(realisation)``, counted from 0, yields (step, station) arrays that add up to the axis.

    The same realisation gives the same values each time. Unless ``is_dated``, only the axis' length counts.
    """

    axis: TimeAxis
    ids: tuple[str, ...]
    pieces: Callable[[int], Iterator[Array]]
    is_dated: bool = True
    holds_gil: bool = False  # so much of the time that realisations on threads would slow each other

    def head(self, realisation: int = 0, steps: int | None = None) -> Series:
        """A realisation in memory: its first ``steps``, or all."""
        axis = self.axis.cut(slice(steps))
        values, done = np.empty((len(axis), len(self.ids))), 0
        for piece in self.pieces(realisation):
            values[done : done + len(piece)] = piece[: len(axis) - done]
            done += len(piece)
            if done >= len(axis):
                break
        return Series(axis, self.ids, values)

    def check_size(self, realisations: int) -> None:
        """Refuse a file that is too large, before it is made."""
        if realisations * len(self.axis) * len(self.ids) > MOST_SYNTHETIC_VALUES:
            raise StochosError(
                tr(
                    "{realisations:,} realisations of {count:,} steps at {stations:,} stations pass the "
                    "limit of {most_synthetic_values:,} values. Ask for fewer or shorter ones.",
                    realisations=realisations,
                    count=len(self.axis),
                    stations=len(self.ids),
                    most_synthetic_values=MOST_SYNTHETIC_VALUES,
                )
            )


def synthetic_axis(
    step: Step, start_year: int, years: int, calendar: Calendar = STANDARD, offset: int = 0
) -> TimeAxis:
    """The steps that start in so many years, from ``offset`` seconds into 1 January of ``start_year``."""
    if start_year + years - 1 > LAST_YEAR:
        raise StochosError(
            tr(
                "{years:,} years from {start_year} would pass the year {last_year}. Ask for fewer years, and "
                "for more realisations.",
                years=years,
                start_year=start_year,
                last_year=LAST_YEAR,
            )
        )
    first = TimeAxis(int(calendar.seconds(start_year)) + offset, step, 1, calendar)
    last = int(first.index(calendar.seconds(start_year + years) + offset - 1))
    return TimeAxis(first.start, step, last + 1, calendar)


def axis_of(step: Step, start_year: int, length: int, record: TimeAxis | None = None) -> TimeAxis:
    """So many steps from 1 January of ``start_year``, on the calendar and in time with any ``record``."""
    most = int((LAST_YEAR - start_year) * Step(12, "month").seconds / step.seconds)
    if length > most:
        raise StochosError(
            tr(
                "{length:,} steps of {step} from {start_year} would pass the year {last_year}. Ask for at "
                "most {most:,}, and for more realisations.",
                length=length,
                step=step,
                start_year=start_year,
                last_year=LAST_YEAR,
                most=most,
            )
        )
    if record is None:
        return TimeAxis(int(STANDARD.seconds(start_year)), step, length)
    # Quarters that start in December would have other seasons if they started in January.
    is_season = step.unit == "month" and step.count < 12
    month = 1 + (record.months()[0] - 1) % step.count if is_season else 1
    clock = record.start % min(int(step.seconds), DAY)
    return TimeAxis(int(record.calendar.seconds(start_year, month)) + clock, step, length, record.calendar)
