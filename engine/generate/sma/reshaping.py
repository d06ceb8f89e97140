"""A rising curve from the moving average to the values of a record that cannot be negative.

Four moments cannot hold a bound, or a share of zeros. The curve gives each month the record's zeros, mean,
spread and quantiles. Over the highest values it is straight, so the upper tail stays the moving average's.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from ...arrays import Array
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.kind import Kind
from ...series.series import Series
from ...stats.climacogram.cycles import Cycles
from ...stats.empirical import Empirical
from ...stats.marginal import Marginal
from ...stats.record import origin_of

_EDGES = np.linspace(-4.0, 4.0, 1601)  # normal scores, between which the knots lie
_HIGHEST_BEND, _LEAST_WET_SHARE = 3.5, 2e-4  # both leave some knots above them
_FAR = 1e4  # standard deviations to the last knot
_LEAST_WET, _LEAST_DIFFERENT, _LEAST_OWN = 20, 5, 5
_STRONG_DAILY_CYCLE = 1.0  # the range of the mean within a day, in standard deviations
_WET_IN_PART, _MOST_PARTS = 400, 8  # of a day
_MOST_LEVEL = 3.0  # a step's mean over that of its group, and the inverse


@dataclass(frozen=True, eq=False)
class Reshaping:
    """x = origin + level · curve(y), or zero where the curve is. The level follows the ``cycles``' mean.

    ``curves`` is (group, knot), and a group is a part of the day in one month.
    ``means`` has each group's. The ``origin`` allows for the rounding of the record's least values.
    """

    cycles: Cycles
    origin: float
    parts: int
    means: Array
    knots: Array
    curves: Array

    @classmethod
    def fit(cls, series: Series, cycles: Cycles, made: Array, widening: float) -> Reshaping:
        """``made`` is a large sample of the moving average. ``widening`` multiplies the record's spread."""
        axis, values = series.axis, series.values[:, 0]
        origin = origin_of(values, Kind.POSITIVE) or 0.0
        values = values - origin * (values > 0)
        parts, months = _parts_of_day(values, cycles), 12 if cycles.is_annual else 1
        known, groups = np.isfinite(values), _groups(axis, cycles, parts)
        counts = np.bincount(groups[known], minlength=months * parts)
        sums = np.bincount(groups[known], values[known], len(counts))
        means = np.where(counts > 0, sums / np.maximum(counts, 1), values[known].mean())
        levels, marginal = _levels(axis, cycles, means[groups]), _Knots.of(made)
        ratios = np.divide(values, levels, out=np.zeros(len(values)), where=levels > 0)
        samples = [ratios[known & (groups == group)] for group in range(len(counts))]
        level_sums = np.bincount(groups[known], levels[known], len(counts))
        curves = []
        for group, own in enumerate(samples):
            curve = marginal.curve(own, _with_neighbours(samples, group, parts), widening)
            curves.append(curve * (sums[group] / level_sums[group] if level_sums[group] else 1.0))
        return cls(cycles, origin, parts, means, marginal.extended, np.array(curves))

    def __call__(self, axis: TimeAxis, made: Array) -> Array:
        """The values of the steps of ``axis``, from the moving average there."""
        groups = _groups(axis, self.cycles, self.parts)
        place = np.interp(made, self.knots, np.arange(len(self.knots)))
        knot = np.minimum(place.astype(int), len(self.knots) - 2)
        low, high = self.curves[groups, knot], self.curves[groups, knot + 1]
        excess = _levels(axis, self.cycles, self.means[groups]) * (low + (place - knot) * (high - low))
        return excess + self.origin * (excess > 0)


@dataclass(frozen=True, eq=False)
class _Knots:
    """The moving average's distribution in classes: the mean value, share and normal score of each."""

    values: Array
    shares: Array
    scores: Array
    far: float

    @classmethod
    def of(cls, made: Array) -> _Knots:
        edges = np.unique(np.r_[0, np.round(ndtr(_EDGES) * len(made)).astype(int), len(made)])
        values = np.add.reduceat(np.sort(made), edges[:-1]) / np.diff(edges)
        scores = ndtri((edges[1:] + edges[:-1]) / 2 / len(made))
        return cls(values, np.diff(edges) / len(made), scores, float(values[-1] + _FAR * made.std()))

    @property
    def extended(self) -> Array:
        return np.append(self.values, self.far)

    def curve(self, own: Array, pooled: Array, widening: float) -> Array:
        """At the ``extended`` knots, with a mean of 1. The shape of the wet values is that of ``pooled``."""
        wet, wet_share = pooled[pooled > 0], np.mean((own if len(own) >= _LEAST_OWN else pooled) > 0)
        if not wet_share:
            return np.zeros(len(self.extended))
        law, wet_share = Empirical.fit(wet, 0.0), np.maximum(wet_share, _LEAST_WET_SHARE)
        quantiles = Marginal(law, float(1 - wet_share), 0.0).at(self.scores)
        bend = np.searchsorted(self.scores, min(-ndtri(wet_share * ndtr(-law.scores[-1])), _HIGHEST_BEND))
        above, rise = self.shares[bend:], self.values[bend:] - self.values[bend]
        slope = above @ (quantiles[bend:] - quantiles[bend]) / (above @ rise)
        straight = np.append(quantiles[:bend], quantiles[bend] + slope * rise)
        shaping = own if np.sum(own > 0) >= _LEAST_OWN else pooled
        wet = shaping[shaping > 0]
        variation = np.sqrt((1 + wet.var(ddof=1) / wet.mean() ** 2) / wet_share - 1)
        curve = self._with_variation(straight, widening * variation)
        last_slope = (curve[-1] - curve[bend]) / rise[-1]
        return np.append(curve, curve[-1] + last_slope * (self.far - self.values[-1]))

    def _with_variation(self, curve: Array, variation: float) -> Array:
        """The power of the curve that has this coefficient of variation, by bisection, with a mean of 1."""
        log_power = 0.0
        for halving in range(1, 14):
            powered = curve ** np.exp(log_power)
            powered /= self.shares @ powered
            log_power += np.sign(variation**2 - self.shares @ (powered - 1) ** 2) * 2 / 2**halving
        return powered


def _parts_of_day(values: Array, cycles: Cycles) -> int:
    """Hours if the daily cycle is strong, as in sunshine; else as many parts as the wet values can fill."""
    if np.ptp(cycles.means, axis=1).mean() > _STRONG_DAILY_CYCLE * cycles.deviations.mean():
        return 24
    affordable = np.sum(values > 0) / (12 if cycles.is_annual else 1) / _WET_IN_PART
    return int(np.clip(affordable, 1, _MOST_PARTS)) if cycles.is_daily else 1


def _groups(axis: TimeAxis, cycles: Cycles, parts: int) -> Array:
    months = axis.months() - 1 if cycles.is_annual else 0
    return months * parts + axis.times() % DAY * parts // DAY


def _levels(axis: TimeAxis, cycles: Cycles, means: Array) -> Array:
    """The cycles' mean, held near the group's, since waves may swing below zero in a dry season."""
    return np.clip(cycles.at(axis)[0], means / _MOST_LEVEL, means * _MOST_LEVEL)


def _with_neighbours(samples: list[Array], group: int, parts: int) -> Array:
    """A group's values and, until enough are wet, those of the months around it; or else all."""
    months = len(samples) // parts
    for reach in range(months // 2 + 1):
        near = {(group + away * parts) % len(samples) for away in range(-reach, reach + 1)}
        pooled = np.concatenate([samples[other] for other in sorted(near)])
        if np.sum(pooled > 0) >= _LEAST_WET and len(np.unique(pooled[pooled > 0])) >= _LEAST_DIFFERENT:
            return pooled
    return np.concatenate(samples)
