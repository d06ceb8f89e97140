"""What a record says at its own step, and how much of that is chance."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..cached import cached_property
from ..series.axis import TimeAxis
from ..series.calendars import DAY
from .moments import Moments

# The jackknife deals runs of days to groups in turn. A run outlasts a wet spell, and a group meets
# every season.
GROUPS = 12
_RUN = 20 * DAY
# Quantiles of the wet totals: above a few strays below a gauge's resolution, and several, because a single
# one would jump from one rounded value to the next.
_SMALL_SHARES = np.linspace(0.01, 0.05, 21)
_LAST_BITS = 0b1111  # of a double, far below any measurement; they can hold the numbers up to GROUPS
_TOLERANCE = 1e-6  # 0.7 + 0.1, and 0.8 in single precision, both reach a threshold of 0.8


@dataclass(frozen=True, eq=False)
class Sample:
    """Totals with a row a place (a station or a cell) and a column a step; NaN for those not used.

    Estimates have the shape (replicates, places). Replicate 0 uses every step, and each of the others
    leaves out one group of steps: ``kept`` (replicates, steps) says which.
    """

    values: Array
    months: Array
    kept: Array

    @classmethod
    def of(cls, values: Array, axis: TimeAxis) -> Sample:
        """From values with a row a step and a column a place."""
        kept = axis.times() // _RUN % GROUPS != np.arange(-1, GROUPS)[:, None]
        return cls(np.ascontiguousarray(values.T, float), axis.months(), kept)

    def take(self, places: Array) -> Sample:
        """The places where this mask is true."""
        return self if places.all() else replace(self, values=self.values[places])

    def whole(self) -> Sample:
        """With replicate 0 alone, which is quicker where no standard error is needed."""
        return replace(self, kept=self.kept[:1])

    def in_months(self, months: Sequence[int]) -> Sample:
        """With only the steps that start in these months."""
        chosen = np.isin(self.months, months)
        return self if chosen.all() else replace(self, values=np.where(chosen, self.values, np.nan))

    def dry_below(self, threshold: float | Array) -> Sample:
        """With zero for totals below a threshold, which may differ from place to place."""
        if not np.any(threshold):
            return self
        return replace(self, values=np.where(self.is_below(threshold), 0.0, self.values))

    def is_below(self, threshold: float | Array) -> Array:
        return self.values < np.reshape(threshold, (-1, 1)) * (1 - _TOLERANCE)

    def coarser(self, multiple: int) -> Sample:
        """Totals over ``multiple`` steps, starting at every step. An incomplete one is missing."""
        sums = self.values.copy()
        for lag in range(1, multiple):
            sums[:, :-lag] += self.values[:, lag:]
            sums[:, -lag:] = np.nan
        return replace(self, values=sums)

    def wet_count(self) -> Array:
        return self._wet_count

    def groups(self) -> Array:
        """How many of the jackknife's groups hold a total, at each place."""
        return np.sum(self._count[1:] < self._count[0], axis=0)

    def moments(self) -> Moments:
        """The estimates that give the unbiased variance and L-moments. They need three totals."""
        count = np.where(self._count < 3, np.nan, self._count)
        mean = self._sums(self._filled) / count
        variance = (self._sums(self._filled**2) - count * mean**2) / (count - 1)
        pairs, triples = count * (count - 1) / 2, count * (count - 1) * (count - 2) / 6
        two, three = self._sums_of_least()
        wet = self._sums(self.values > 0) / count
        return Moments(wet, mean, variance + mean**2, two / pairs, three / triples)

    def variation(self) -> Array:
        """The standard deviation over the mean."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.sqrt(
                np.abs(self._count * self._sums(self._filled**2) / self._sums(self._filled) ** 2 - 1)
            )

    def persistence(self) -> Array:
        """The correlation of successive totals about their month's mean, so that seasons add none."""
        known, in_month = np.isfinite(self.values), 1.0 * (self.months[:, None] == np.arange(1, 13))
        means = self._filled @ in_month / np.maximum(known @ in_month, 1)
        anomalies = self._filled - means @ in_month.T
        earlier, later = anomalies[:, :-1], anomalies[:, 1:]
        if not known.all():
            # A square counts only beside its product: a gap next to a storm must not weaken the correlation.
            paired = known[:, :-1] & known[:, 1:]
            earlier, later = earlier * paired, later * paired
        kept = self.kept[:, 1:].astype(float)
        squares = (kept @ (earlier**2).T + kept @ (later**2).T) / 2
        return kept @ (earlier * later).T / np.where(squares > 0, squares, np.nan)

    def wet_mean(self) -> Array:
        wet = self._sums(self.values > 0)
        return self._sums(self._filled) / np.where(wet > 0, wet, np.nan)

    def small_total(self) -> Array:
        """The geometric mean of each place's smallest wet totals: for a gauge, about its resolution."""
        wet = self.wet_count()[:, None]
        smallest = np.take_along_axis(self._falling[0], wet - 1 - (_SMALL_SHARES * wet).astype(int), axis=1)
        return np.exp(np.log(smallest).mean(axis=1))

    @cached_property
    def _filled(self) -> Array:
        return np.where(np.isnan(self.values), 0.0, self.values)

    @cached_property
    def _wet_count(self) -> Array:
        return np.count_nonzero(self.values > 0, axis=1)

    @cached_property
    def _count(self) -> Array:
        return self._sums(np.isfinite(self.values))

    @cached_property
    def _falling(self) -> tuple[Array, Array]:
        """Each place's totals from the largest down, while any is wet, and the replicate that lacks each.

        That number rides in the last four bits of its total, because a sort is much quicker than an argsort.
        """
        keys = self._filled.view(np.int64) & ~_LAST_BITS | np.argmin(self.kept, axis=0)
        keys.sort(axis=1)  # numbers that are not negative have the order of their bits
        keys = keys[:, ::-1][:, : self.wet_count().max(initial=1)]
        return (keys & ~_LAST_BITS).view(float), (keys & _LAST_BITS).astype(np.int8)

    def _sums(self, terms: Array) -> Array:
        return self.kept.astype(float) @ terms.astype(float, copy=False).T

    def _sums_of_least(self) -> tuple[Array, Array]:
        """The least of each pair and of each triple of totals, summed.

        With ``a`` totals above it, a total is the least of a pairs and of a(a − 1)/2 triples.
        """
        falling, lacking = self._falling
        two, squares = np.empty((2, len(self.kept), len(falling)))
        for replicate in range(len(self.kept)):
            kept = lacking != (replicate or -1)
            above = ((np.cumsum(kept, axis=1, dtype=np.int32) - 1) * kept).astype(float)
            weighted = falling * above
            two[replicate], squares[replicate] = weighted.sum(axis=1), np.einsum("ps,ps->p", weighted, above)
        return two, (squares - two) / 2


def standard_error(replicates: Array, groups: Array) -> Array:
    """The jackknife's standard error of estimates (..., replicates, places); NaN if it has none."""
    with np.errstate(invalid="ignore"):
        squares = np.sum((replicates[..., 1:, :] - replicates[..., :1, :]) ** 2, axis=-2)
    known = (groups > 1) & np.isfinite(squares)
    return np.sqrt(np.where(known, squares, np.nan) * (1 - 1 / np.maximum(groups, 1)))
