"""Time steps, the words for how stamps were read, and the step of a file that does not state it."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...language import tr
from ...series.axis import TimeAxis
from ...series.calendars import DAY, STANDARD, Calendar
from ...series.step import Step

HOUR = 3600
HOURLY, DAILY, MONTHLY = Step(HOUR), Step(DAY), Step(1, "month")
BY_DATE = tr("each value keeps its date")
BY_MONTH = tr("each value keeps its month")
AT_INSTANT = tr("each reading keeps its time")
FROM_END = tr("stamps mark the end of a step, and were moved to its start")


def usual_step(times: Array, calendar: Calendar = STANDARD) -> Step:
    """The commonest spacing. Stray times are left for the caller to judge."""
    spacings, counts = np.unique(np.diff(np.unique(times)), return_counts=True)
    if len(spacings) and spacings[counts.argmax()] < 28 * DAY:
        return Step(int(spacings[counts.argmax()]))
    return TimeAxis.covering(times, calendar).step


def starts_of(ends: Array, step: Step, calendar: Calendar = STANDARD) -> Array:
    """A month may be said to end on its own last day, or on the first of the next."""
    if step.unit == "second":
        return ends - step.count
    return step.times(step.ticks(ends + DAY, calendar) - step.count, calendar)
