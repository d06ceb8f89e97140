"""The bending of a station's days, so that they enter each week as the record entered the borrowed run.

A level is the logarithm of a value plus ``offset`` or, where that is NaN, the unbounded value itself.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...compiled import kernel

_ROUNDS = 12
_CALM = 0.25  # of a week's mean change: the least that a day counts for when the bending is shared out


@kernel()
def join(days: Array, edges: Array, means: Array, entries: Array, before: float, offset: float) -> None:
    """Each jump beyond a week's own entry is shared with the week before it, until none is left.

    The weeks lie between ``edges`` and keep their ``means``. ``before`` is the day before them, or NaN.
    """
    progress, jumps = _progress(days, edges, offset), np.zeros(len(edges))
    for _ in range(_ROUNDS):
        for week in range(len(means)):
            eve = days[edges[week] - 1] if week else before
            jump = _level(days[edges[week]], offset) - _level(eve, offset) - entries[week]
            jumps[week] = 0.0 if np.isnan(jump) else jump
        jumps[0] *= 2  # the week before it is written already
        for week, mean in enumerate(means):
            first, end, found = edges[week], edges[week + 1], 0.0
            for day in range(first, end):
                bend = (jumps[week + 1] * progress[day] ** 2 - jumps[week] * (1 - progress[day]) ** 2) / 2
                days[day] = days[day] + bend if np.isnan(offset) else days[day] * np.exp(bend)
                found += days[day]
            found /= end - first
            factor = mean / found if found > 0 else mean
            for day in range(first, end):
                days[day] = days[day] + (mean - found) if np.isnan(offset) else days[day] * factor


@kernel()
def _level(value: float, offset: float) -> float:
    return value if np.isnan(offset) else np.log(value + offset)


@kernel()
def _progress(days: Array, edges: Array, offset: float) -> Array:
    """From 0 on a week's first day to 1 on its last, fastest where it moves most, to spare recessions."""
    covered = np.zeros(len(days))
    for week in range(len(edges) - 1):
        first, end, moved = edges[week], edges[week + 1], 0.0
        for day in range(first + 1, end):
            move = abs(_level(days[day], offset) - _level(days[day - 1], offset))
            covered[day] = 0.0 if np.isnan(move) else move
            moved += covered[day]
        for day in range(first + 1, end):
            covered[day] = covered[day - 1] + covered[day] / max(moved / (end - first), 1e-9) + _CALM
        for day in range(first + 1, end):
            covered[day] /= covered[end - 1]
    return covered
