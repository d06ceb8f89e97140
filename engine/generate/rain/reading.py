"""The hour at which each gauge's day starts."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...series.axis import TimeAxis
from ...series.blocks import clock
from ...series.calendars import DAY
from ...series.series import Series
from ...series.step import Step


def day_offsets(days: Series, hours: Array | None, step: Step, monitor: Monitor) -> Array:
    """In seconds from the series' own times. ``hours`` count from the midnight of each date, or are NaN."""
    own, ids = days.axis.start % DAY, np.array(days.ids, object)
    hours = np.full(len(ids), np.nan) if hours is None else hours
    if (beyond := np.abs(hours) > 24).any():
        raise StochosError(
            tr(
                "The day cannot start at hour {hour:g} ({names}). Give hours from -24 to 24, such as 8.5 for "
                "08:30.",
                hour=hours[beyond][0],
                names=listing(ids[beyond]),
            )
        )
    starts = np.where(np.isnan(hours), own, 60 * np.rint(60 * hours)).astype(int)
    if (apart := (starts - starts[0]) % step.count > 0).any():
        raise StochosError(
            tr(
                "The days of {station} start at {hour} and those of {other} at {other_hour}, so they cannot "
                "share steps of {step}. Choose a shorter step, or split these stations separately.",
                station=ids[0],
                hour=clock(starts[0] % DAY),
                other=ids[apart][0],
                other_hour=clock(starts[apart][0] % DAY),
                step=step,
            )
        )
    dates = {-1: tr("the day before its date"), 0: tr("its date"), 1: tr("the day after its date")}
    for start in np.unique(starts):
        stations, hour = listing(ids[starts == start]), clock(start % DAY)
        date = dates[start // DAY]
        monitor.note(
            tr(
                "Each total at {stations} is of the 24 hours from {hour} on {date}.",
                stations=stations,
                hour=hour,
                date=date,
            )
            if np.ptp(starts)
            else tr("Each total is of the 24 hours from {hour} on {date}.", hour=hour, date=date)
        )
    return starts - own


def fine_axis(days: TimeAxis, offsets: Array, step: Step) -> TimeAxis:
    """From the earliest start of a gauge's first day to the latest end of a last one."""
    length = (len(days) * DAY + int(np.ptp(offsets))) // step.count
    return TimeAxis(days.start + int(offsets.min()), step, length, days.calendar)
