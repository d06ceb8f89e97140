"""The hour at which each gauge's day starts."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...monitor import Monitor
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
            f"The day cannot start at hour {hours[beyond][0]:g} ({listing(ids[beyond])}). Give hours from "
            "-24 to 24, such as 8.5 for 08:30."
        )
    starts = np.where(np.isnan(hours), own, 60 * np.rint(60 * hours)).astype(int)
    if (apart := (starts - starts[0]) % step.count > 0).any():
        raise StochosError(
            f"The days of {ids[0]} start at {clock(starts[0] % DAY)} and those of {ids[apart][0]} at "
            f"{clock(starts[apart][0] % DAY)}, so they cannot share steps of {step}. Choose a shorter step, "
            "or split these stations separately."
        )
    for start in np.unique(starts):
        which = f" at {listing(ids[starts == start])}" if np.ptp(starts) else ""
        date = {-1: "the day before its date", 0: "its date", 1: "the day after its date"}[start // DAY]
        monitor.note(f"Each total{which} is of the 24 hours from {clock(start % DAY)} on {date}.")
    return starts - own
