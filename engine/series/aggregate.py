"""Totals over a longer step."""

from __future__ import annotations

import numpy as np

from ..errors import StochosError
from .axis import TimeAxis
from .calendars import DAY
from .series import Series
from .step import Step


def fits_into(short: Step, long: Step) -> bool:
    """Whether every ``long`` step is a whole number of ``short`` ones."""
    if short.unit == long.unit:
        return long.count % short.count == 0
    return short.unit == "second" and DAY % short.count == 0


def totals(series: Series, step: Step) -> Series:
    """Sums over blocks of ``step``, counted from midnight. A block that lacks any value is missing."""
    fine = series.axis
    if not fits_into(fine.step, step):
        raise StochosError(
            f"Steps of {fine.step} do not add up to steps of {step}. Choose a whole multiple of {fine.step}."
        )
    first = step.ticks([fine.start], fine.calendar) // step.count * step.count
    start = int(step.times(first, fine.calendar)[0])
    # One step more at each end shows whether the record covers its first and last block.
    times = fine.times(np.arange(-1, len(fine) + 1))
    blocks = TimeAxis(start, step, 1, fine.calendar).index(times)
    numbers, opens = np.unique(blocks[1:-1], return_index=True)
    sums = np.add.reduceat(series.values, opens, axis=0, dtype=float)
    sums[np.isin(numbers, blocks[[0, -1]])] = np.nan
    return Series(TimeAxis(start, step, len(sums), fine.calendar), series.ids, sums)
