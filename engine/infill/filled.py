"""What every way of filling gaps gives: an estimate with its bounds, and realisations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..language import tr
from ..monitor import Monitor
from ..series.series import Series
from ..stats.options import check_choice

ESTIMATES = ("balanced", "mean", "median")
_LEAST_EXPECTED = 0.05  # wet values; a desert's rain would be lost if under a half were rounded to none


@dataclass(frozen=True, eq=False)
class Filled:
    """Four series like the one that was given, and ``filled``, which marks the (step, station) cells made.

    The first three hold the observed values as they were. ``p_wet`` has a value only in the filled cells
    of an intermittent variable or station.
    """

    estimate: Series
    lower: Series
    upper: Series
    p_wet: Series
    filled: Array

    @classmethod
    def of(cls, given: Series, cells: Array, best: Array, lower: Array, upper: Array, p_wet: Array) -> Filled:
        """From a value of each kind for each true cell of a (step, station) mask, row by row."""
        empty = given.with_values(np.full(given.values.shape, np.nan))
        estimate, least, most = (placed(given, cells, part) for part in (best, lower, upper))
        return cls(estimate, least, most, placed(empty, cells, p_wet), cells)

    def cut(self, steps: slice) -> Filled:
        """A run of steps."""
        parts = (self.estimate, self.lower, self.upper, self.p_wet)
        estimate, lower, upper, p_wet = (part.cut(steps) for part in parts)
        return Filled(estimate, lower, upper, p_wet, self.filled[steps])


class Filler(Protocol):
    """A fitted method and a series."""

    def estimates(self, estimate: str, interval: float, seed: int, monitor: Monitor) -> Filled:
        """``estimate`` is one of ``ESTIMATES``; the bounds hold the true value with chance ``interval``."""

    def realisations(self, count: int, seed: int, monitor: Monitor) -> Iterator[Series]:
        """Whole series, each one possible history."""


def filled_note(filled: int, left: int) -> str:
    """What the log says of a filling."""
    done = tr("1 value is filled") if filled == 1 else tr("{count:,} values are filled", count=filled)
    rest = tr("1 stays missing") if left == 1 else tr("{count:,} stay missing", count=left)
    return f"{done}; {rest}." if left else f"{done}."


def check_request(estimate: str, interval: float) -> None:
    """Refuse arguments of ``Filler.estimates`` that have no meaning."""
    check_choice(tr("estimate"), estimate, ESTIMATES)
    if not 0 < interval < 1:
        raise StochosError(
            tr("The interval is {interval}. Give a probability, such as 0.9.", interval=interval)
        )


def placed(series: Series, cells: Array, found: Array) -> Series:
    """A copy with these values in the true cells of a (step, station) mask, row by row."""
    values = series.values.copy()
    values[cells] = found
    return series.with_values(values)


def balanced(means: Array, p_wet: Array, groups: Array) -> Array:
    """Means without their drizzle. Each group keeps its expected number of wet values and its expected total.

    The least likely wet values become zero, and the others share what those held. Equal shares add the
    least to the squared error; shares in proportion would inflate the storms.
    """
    result = np.zeros(len(means))
    order = np.lexsort((-p_wet, groups))
    for members in np.split(order, np.flatnonzero(np.diff(groups[order])) + 1):
        expected = p_wet[members].sum()
        wet = members[: max(round(expected), int(expected > _LEAST_EXPECTED))]
        result[wet] = means[wet] + means[members[len(wet) :]].sum() / max(len(wet), 1)
    return result
