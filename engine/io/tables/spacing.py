"""The axis through a table's times, and what had to be assumed in laying them on it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...series.axis import TimeAxis, iso_times
from ...series.calendars import DAY
from ...series.series import Series
from .placing import Entries

_MANY_ABSENT = 0.25  # of the steps: the table may list wet steps only
_LONG_RUN = 20  # evenly spaced values, too many for gaps that fell so by chance
_FEW = 3  # times


def check_strays(entries: Entries, times: Array, monitor: Monitor) -> None:
    """A few times that lie far before or after all others probably have a mistyped year."""
    if len(times) < 4 * _FEW:
        return
    span, usual = times[-_FEW - 1] - times[_FEW], np.median(np.diff(times[:: 1 + len(times) // 1000]))
    for end in (times[: _FEW + 1], times[: -_FEW - 2 : -1]):
        jumps = np.abs(np.diff(end))
        if jumps.max() < max(300 * DAY, 20 * usual / (1 + len(times) // 1000)):
            continue
        stray, nearest = iso_times(end[jumps.argmax() :][:2], entries.calendar)
        row = entries.rows[entries.times == end[jumps.argmax()]][0]
        found = tr(
            "Row {row} has the time {stray}, far from the others, of which {nearest} is the nearest.",
            row=row,
            stray=stray,
            nearest=nearest,
        )
        if jumps.max() > span:
            raise StochosError(tr("{found} Correct its year, or remove it.", found=found))
        monitor.warn(tr("{found} Check its year.", found=found))


def from_starts(axis: TimeAxis, times: Array, mark_end: bool | None, monitor: Monitor) -> TimeAxis:
    """The axis whose times are the starts of the steps, given that through ``times`` as they are written."""
    first = iso_times(times[:1], axis.calendar)[0]
    is_in_months = axis.step.unit == "month"
    if mark_end is None and is_in_months and axis.step.count > 1:
        mark_end = bool(np.all(axis.calendar.dates(times + DAY)[2] == 1))  # the last days of years or seasons
    if mark_end:
        # A stamp inside a month ends that very month.
        is_inside_month = is_in_months and times[0] - axis.start >= DAY
        tick = axis.step.ticks([axis.start], axis.calendar) - axis.step.count + is_inside_month
        axis = replace(axis, start=int(axis.step.times(tick, axis.calendar)[0]))
        monitor.warn(
            tr(
                "The times mark the end of their step: {first} stands for the {step} from {time}.",
                first=first,
                step=axis.step,
                time=axis.labels([0])[0],
            )
        )
    elif times[0] != axis.start:
        # A month may be stamped anywhere inside it. For longer steps the stamp could as well be the middle.
        tell = monitor.warn if axis.step.count > 1 else monitor.note
        tell(
            tr(
                "{first} was taken to stand for the {step} from {time}, and the other times likewise.",
                first=first,
                step=axis.step,
                time=axis.labels([0])[0],
            )
        )
    return axis


def report_spacing(series: Series, time_count: int, monitor: Monitor) -> None:
    """Tell of steps that have no row, and stations read at a longer step."""
    axis = series.axis
    absent = len(axis) - time_count
    if absent:
        tell = monitor.warn if absent > _MANY_ABSENT * len(axis) else monitor.note
        tell(
            tr(
                "There is no row for {absent:,} of its {count:,} steps. They count as gaps, not as zero.",
                absent=absent,
                count=len(axis),
            )
        )
    known = np.isfinite(series.values)
    lone = known[1:-1] & ~(known[:-2] | known[2:])  # with a gap on both sides
    coarse = [station for station, steps in zip(series.ids, lone.T) if _has_even_run(steps)]
    if coarse:
        monitor.warn(
            tr(
                "The step is {step}, but for a time these stations report at a longer one: {names}. Each "
                "value was taken to cover {step}; remove any longer totals.",
                step=axis.step,
                names=listing(coarse),
            )
        )


def _has_even_run(lone: Array) -> bool:
    spacing = np.diff(np.flatnonzero(lone))
    # Months differ in length by a ninth at most.
    even = 9 * np.abs(np.diff(spacing)) <= spacing[1:]
    breaks = np.flatnonzero(~np.concatenate([[False], even, [False]]))
    return bool(np.diff(breaks).max() > _LONG_RUN - 2)
