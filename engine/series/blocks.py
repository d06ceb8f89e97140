"""The cutting of a time axis into the blocks of a longer step, and the removal of leap days."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..language import tr
from ..monitor import Monitor
from .axis import TimeAxis, iso_times
from .calendars import DAY, DAYS_360, NO_LEAP
from .series import Series
from .step import Step


@dataclass(frozen=True, eq=False)
class Blocks:
    """Runs of fine steps, a run for each step of ``axis``. The first and last may pass the record's ends."""

    axis: TimeAxis
    opens: Array  # the first fine step of each block that lies in the record
    seconds: Array  # the whole length of each block
    fine_seconds: Array  # the length of each fine step

    @classmethod
    def of(cls, fine: TimeAxis, step: Step, day_start: int = 0, year_start: int = 1) -> Blocks:
        """Blocks whose days start ``day_start`` seconds after midnight, and years in month ``year_start``.

        Weeks and months are labelled by their first date alone, whatever the hour.
        """
        if step.seconds < 0.9 * fine.step.seconds:  # no month or week is a tenth shorter than the mean
            raise StochosError(
                tr(
                    "The series has a step of {step}, which cannot be aggregated to the shorter "
                    "{other_step}. Choose {step} or more.",
                    step=fine.step,
                    other_step=step,
                )
            )
        shift = 0 if step.unit == "second" else day_start
        origin = TimeAxis(_origin(fine, step, day_start, year_start), step, 1, fine.calendar)
        bounds = fine.times(np.arange(len(fine) + 1))
        first, last = origin.index(bounds[[0, -2]] - shift)
        edges = origin.times(np.arange(first, last + 2)) + shift
        opens = fine.index(edges)
        _refuse_split_steps(fine, step, edges[fine.times(opens) != edges])
        axis = TimeAxis(int(edges[0]) - shift, step, len(edges) - 1, fine.calendar)
        return cls(axis, np.maximum(opens[:-1], 0), np.diff(edges), np.diff(bounds))

    def reduce(self, operation: Any, values: Array) -> Array:
        """One value a block from one value a fine step, by a ufunc such as ``np.add``."""
        return operation.reduceat(values, self.opens)

    def known_share(self, values: Array) -> Array:
        """The share of each block's time that has a value."""
        return self.reduce(np.add, self.fine_seconds * np.isfinite(values)) / self.seconds


def own_day_start(axis: TimeAxis) -> int:
    """The seconds from midnight to the first time of day at which a step starts."""
    return axis.start % DAY % axis.step.count if axis.step.unit == "second" else 0


def clock(seconds: int) -> str:
    """A time of day, such as ``09:00``."""
    return f"{seconds // 3600:02d}:{seconds % 3600 // 60:02d}"


def without_leap_days(series: Series, day_start: int, monitor: Monitor) -> Series:
    """The series on the 365-day calendar, less the 24 hours from ``day_start`` on each 29 February."""
    axis = series.axis
    if axis.calendar in (NO_LEAP, DAYS_360):
        monitor.warn(
            tr(
                "The series is on the {name} calendar, so it has no leap days to remove.",
                name=axis.calendar.name,
            )
        )
        return series
    if axis.step.unit != "second" or DAY % axis.step.count or (axis.start - day_start) % axis.step.count:
        raise StochosError(
            tr(
                "A day from {hour} cannot be taken out of steps of {step} that start at {time}. Keep the "
                "leap days, or give a series whose steps add up to such days.",
                hour=clock(day_start),
                step=axis.step,
                time=axis.labels([0])[0],
            )
        )
    times = axis.times() - day_start
    year, month, day = axis.calendar.dates(times)
    kept = (month != 2) | (day != 29)
    if not kept.any():
        raise StochosError(tr("The series holds nothing but a leap day. Keep the leap days."))
    first = int(kept.argmax())
    start = int(NO_LEAP.seconds(year[first], month[first], day[first]) + times[first] % DAY) + day_start
    monitor.note(tr("Leap days removed, with their values: {count:,}.", count=len(np.unique(year[~kept]))))
    return Series(TimeAxis(start, axis.step, int(kept.sum()), NO_LEAP), series.ids, series.values[kept])


def _origin(fine: TimeAxis, step: Step, day_start: int, year_start: int) -> int:
    """A time at which a block starts: in the record's first day or, for weeks and months, first year."""
    if step.unit == "second":
        return fine.start // DAY * DAY + day_start
    year = fine.calendar.dates(fine.start)[0]
    return int(fine.calendar.seconds(year, year_start if step.unit == "month" else 1))


def _refuse_split_steps(fine: TimeAxis, step: Step, splitting: Array) -> None:
    if len(splitting):
        nearest = splitting[[np.abs(splitting - fine.start).argmin()]]
        edge, split = iso_times(nearest, fine.calendar)[0], fine.labels(fine.index(nearest))[0]
        raise StochosError(
            tr(
                "Steps of {step} do not add up to steps of {other_step}: one would start at {edge}, inside "
                "the series' step from {split}. Choose a step, an hour at which the day starts and a month "
                "in which the year starts that leave the series' steps whole.",
                step=fine.step,
                other_step=step,
                edge=edge,
                split=split,
            )
        )
