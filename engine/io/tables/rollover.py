"""Rows that run on past midnight or New Year under the same date or year, which only their order shows."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...arrays import Array
from ...language import tr
from ...series.calendars import DAY
from .cells import refuse

_LOOKED_AT = 100_000  # times


def with_late_midnights(midnights: Array, clock: Array, codes: Array, column: pd.Series) -> Array:
    """The clock, with 24:00 for a 00:00 that closes its date. A day that runs on further is refused."""
    spacing = np.diff(midnights[:_LOOKED_AT] + clock[:_LOOKED_AT])
    step = np.median(spacing) if spacing.size else 0
    back, forth = (np.flatnonzero(spacing == step + shift) + 1 for shift in (-DAY, DAY))
    if not 0 < step < DAY or len(back) < 2 or 2 * len(forth) < len(back):
        return clock
    if not clock[back].any() and np.isin(forth - 1, back).all():
        return np.where(clock == 0, DAY, clock)
    cause = tr(
        "is the date of a day that runs on past midnight. Give each time the date of its own calendar day."
    )
    refuse(column, codes == back[0], cause)
    return clock


def refuse_water_years(year: Array, month: Array, codes: Array, column: pd.Series) -> None:
    """Where January follows December within a year, that year is not the calendar's."""
    year, month = year[:_LOOKED_AT], month[:_LOOKED_AT]
    onward, is_next_year = np.diff(month) % 12 == 1, np.diff(year) == 1
    within = np.flatnonzero((np.diff(month) == -11) & (np.diff(year) == 0)) + 1
    turns = np.flatnonzero(onward & is_next_year) + 1
    if len(within) >= 2 and len(turns) and np.all(month[turns] != 1) and np.ptp(month[turns]) == 0:
        cause = tr("starts a January within the year, as in a water year. Give each row its calendar year.")
        refuse(column, codes == within[0], cause)
