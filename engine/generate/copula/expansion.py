"""A site's values as a Hermite series of its latent value, which turns latent correlations into actual ones."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np

from ...arrays import Array
from ...series.axis import TimeAxis
from ...stats.nataf import hermite_polynomials
from ...stats.serial.cyclic import CyclicLaw
from ...stats.serial.waves import Clock
from .periods import Periods

_NODES = np.linspace(-10.0, 10.0, 1001)
_WEIGHTS = np.exp(-(_NODES**2) / 2) / np.exp(-(_NODES**2) / 2).sum()
_TYPICAL_STEPS = 24  # of a period, for a law that changes within it
_GOLDEN = (np.sqrt(5) - 1) / 2


@dataclass(frozen=True, eq=False)
class Expansion:
    """For each period the ``mean``, the standard ``deviation`` and a row of ``series`` as in ``nataf``."""

    mean: Array
    deviation: Array
    series: Array

    @classmethod
    def of(cls, law: CyclicLaw, axis: TimeAxis) -> Expansion:
        """A law that changes within a period counts by its average at each latent value."""
        periods = Periods(axis.step)
        year = TimeAxis(axis.start, axis.step, int(np.ceil(periods.steps * periods.count)), axis.calendar)
        laws, period_of_step = law.at(Clock(year)), periods.of(year)
        count = _TYPICAL_STEPS if law.cycles.waves else 1
        curves = []
        for period in range(periods.count):
            typical = laws[_typical(np.flatnonzero(period_of_step == period), count)]
            curves.append(typical.to_values(_NODES[:, None]).mean(axis=1))
        mean = np.array(curves) @ _WEIGHTS
        centred = np.array(curves) - mean[:, None]
        deviation = np.sqrt(centred**2 @ _WEIGHTS)
        series = centred @ _projection().T / np.where(deviation > 0, deviation, np.inf)[:, None]
        rest = np.sqrt(np.maximum((deviation > 0) - np.sum(series**2, axis=1), 0))
        return cls(mean, deviation, np.column_stack([series, rest]))


def _typical(steps: Array, count: int) -> Array:
    """So many steps, spread evenly over the period and, by the golden ratio, over the day."""
    if len(steps) <= 2 * count:
        return steps[:1] if count == 1 else steps
    places = (np.arange(count) + np.arange(count) * _GOLDEN % 1) / count
    return steps[(places * len(steps)).astype(int)]


@cache
def _projection() -> Array:
    return hermite_polynomials(_NODES) * _WEIGHTS
