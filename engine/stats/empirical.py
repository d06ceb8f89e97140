"""The sample's own distribution, with a fitted tail so that it can pass the record."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import exprel, ndtr, ndtri

from ..arrays import Array
from .families import HEAVIEST_TAIL, pareto
from .lmoments import l_moments

_KNOTS = 40
_TAIL_SHARE = 0.05
_LEAST_IN_TAIL = 5
_LEAST_FOR_TAIL_INDEX = 30


@dataclass(frozen=True, eq=False)
class Empirical:
    """``values`` at normal ``scores``, joined by straight lines, and a generalized Pareto law above the last.

    Below the first it goes on from its lowest quarter as a normal law, or a lognormal one from ``origin``.
    """

    scores: Array
    values: Array
    tail_scale: float
    tail_index: float
    origin: float | None

    name = "empirical"

    @classmethod
    def fit(cls, sample: Array, origin: float | None, index: float | None = None) -> Empirical:
        """``sample`` has at least three different values. ``index`` fixes the tail index."""
        distinct, counts = np.unique(sample, return_counts=True)
        below = np.cumsum(counts)
        tail_size = max(_LEAST_IN_TAIL, _TAIL_SHARE * len(sample))
        last = int(np.clip(np.searchsorted(below, len(sample) - tail_size), 1, len(distinct) - 2))
        # Tied values stand at their middle rank, so that the function rises everywhere.
        scores = ndtri((below - counts / 2)[: last + 1] / len(sample))
        knots = np.unique(np.searchsorted(scores, np.linspace(scores[0], scores[-1], _KNOTS)))
        excess = sample[sample >= distinct[last]] - distinct[last]
        mean, spread = l_moments(np.sort(excess)[counts[last] // 2 :])[:2]
        if index is None:
            # A negative index would be an upper limit, which a record cannot prove.
            index = (
                float(np.clip(2 - mean / spread, 0, HEAVIEST_TAIL))
                if len(excess) >= _LEAST_FOR_TAIL_INDEX
                else 0.0
            )
        return cls(scores[knots], distinct[knots], float(mean * (1 - index)), index, origin)

    def at(self, scores: Array) -> Array:
        """The quantiles at these normal scores."""
        values = np.interp(scores, self.scores, self.values)
        low, high = scores < self.scores[0], scores > self.scores[-1]
        knot = max(1, len(self.scores) // 4)
        slope = (self.values[knot] - self.values[0]) / (self.scores[knot] - self.scores[0])
        fall = slope * (scores[low] - self.scores[0])
        values[low] += fall if self.origin is None else fall * exprel(fall / (self.values[0] - self.origin))
        within_tail = -ndtri(ndtr(-scores[high]) / ndtr(-self.scores[-1]))
        values[high] += self.tail_scale * pareto(within_tail, self.tail_index)
        return values

    def rescaled(self, offset: float, factor: float) -> Empirical:
        """The law of offset + factor · x."""
        origin = None if self.origin is None else offset + factor * self.origin
        return Empirical(
            self.scores, offset + factor * self.values, factor * self.tail_scale, self.tail_index, origin
        )
