"""The parts of the year, and the sums within a day, for which storms are fitted."""

from __future__ import annotations

import numpy as np

from ...scaling.request import ALL_MONTHS
from ...series.calendars import DAY
from ...series.seasons import Seasons
from ...series.step import Step

ONE_DAY = Step(DAY)
SEASONS = Seasons(4)
PARTS = (*(tuple(SEASONS.months(season)) for season in range(len(SEASONS))), ALL_MONTHS)  # the year is last
HARMONICS = 2  # of the cycle through the day
_HOURS = (1, 2, 4, 12)


def scales_of(step: Step) -> tuple[int, ...]:
    """The numbers of steps whose sums are fitted. Each fits into a day."""
    count = DAY // step.count
    fitting = np.array([number for number in range(1, count) if count % number == 0])
    wanted = [1, *np.multiply(_HOURS, 3600 / step.count), *[np.sqrt(3600 / step.count)] * (count > 72)]
    return tuple(sorted({int(fitting[np.abs(np.log(fitting / one)).argmin()]) for one in wanted}))
