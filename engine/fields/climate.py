"""The marginal of every place on the map.

Each season has one regional law. Two statistics of the gauges, spread over the map, adapt it to a place:

    intermittent    the probit of the dry share, and the logarithm of the mean
    positive        nothing, and the logarithm of the mean
    unbounded       the mean, and the logarithm of the standard deviation
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtr, ndtri

from ..arrays import Array
from ..errors import listing
from ..monitor import Monitor
from ..series.kind import Kind
from ..stats.marginal import Law, Marginal
from ..stats.normal import normal_weights
from ..stats.record import LEAST_VALUES, Record, wet_values
from ..stats.seasonal import LawFit, Marginals, fit_seasons
from .surface import Surface

_SCORES = np.linspace(-8.0, 8.0, 641)
_WEIGHTS = normal_weights(_SCORES)


@dataclass(frozen=True, eq=False)
class Adaptation:
    """For each place: the dry threshold, and its wet values as offset + factor · the regional ones."""

    regional: Marginal
    thresholds: Array
    offsets: Array
    factors: Array

    def marginals(self) -> list[Marginal]:
        return [
            Marginal(self.regional.law.rescaled(offset, factor), float(ndtr(threshold)), self.regional.floor)
            for threshold, offset, factor in zip(
                self.thresholds, self.offsets.tolist(), self.factors.tolist()
            )
        ]


@dataclass(frozen=True, eq=False)
class Climate:
    """``regional`` and ``surfaces`` are by season. A season with no surfaces is the same everywhere."""

    kind: Kind
    points: Array
    elevations: Array  # of the gauges, or NaN
    regional: Sequence[Marginal | None]
    surfaces: Sequence[Sequence[Surface]]

    @classmethod
    def fit(
        cls, record: Record, elevations: Array, law: LawFit, *, varying: bool, monitor: Monitor
    ) -> Climate:
        samples = record.by_season(record.series.values)
        statistics = [_statistics(sample, record.kind) for sample in samples] if varying else []
        if varying:
            samples = [_standardised(sample, own, record.origin) for sample, own in zip(samples, statistics)]
        fits = fit_seasons(record, samples, law, by_season=True)
        for remark in dict.fromkeys(remark for _, remark in fits if remark):
            names = [record.seasons.name(season) for season, one in enumerate(fits) if one[1] == remark]
            monitor.warn(f"{remark}: {listing(names, most=12)}.")
        regional, points = [marginal for marginal, _ in fits], record.stations.points
        surfaces: list[list[Surface]] = [[] for _ in regional]
        for season, own in enumerate(statistics):
            monitor.check()
            if np.isfinite(own).any():
                surfaces[season] = [Surface.fit(values, points, elevations) for values in own]
        return cls(record.kind, points, elevations, regional, surfaces)

    @property
    def needs_elevation(self) -> bool:
        return any(surface.with_elevation for surfaces in self.surfaces for surface in surfaces)

    def at(
        self, season: int, places: Array, heights: Array, gauges: Array, monitor: Monitor | None = None
    ) -> Adaptation:
        """``gauges`` has, for each place, the row of the gauge that stands there, or −1."""
        if self.needs_elevation and self.kind is not Kind.UNBOUNDED:
            # Rain grows with height only so far, and the gauges cannot tell how far.
            heights = np.clip(heights, np.nanmin(self.elevations), np.nanmax(self.elevations))
        statistics = [
            surface.at(places, heights, self.points, self.elevations, monitor)
            for surface in self.surfaces[season]
        ]
        for found, own in zip(statistics, self._own(season)):
            found[gauges >= 0] = own[gauges[gauges >= 0]]
        return self._adaptation(season, statistics, len(places))

    def of_gauges(self, record: Record, *, left_out: bool = False) -> Marginals:
        """The gauges' marginals: their own, or those that the other gauges would give them."""
        table: list[Sequence[Marginal | None]] = []
        for season, regional in enumerate(self.regional):
            statistics = self._left_out(season) if left_out else self._own(season)
            count = len(self.points)
            if regional:
                table.append(self._adaptation(season, statistics, count).marginals())
            else:
                table.append([None] * count)
        return Marginals(record.seasons, table)

    def _left_out(self, season: int) -> list[Array]:
        # A gauge of unknown height is taken to lie at the others' mean.
        found = [surface.left_out(self.points, self.elevations) for surface in self.surfaces[season]]
        return [np.where(np.isnan(one), np.nanmean(one), one) for one in found]

    def _own(self, season: int) -> list[Array]:
        pairs = zip(self.surfaces[season], self._left_out(season))
        return [np.where(np.isnan(surface.values), others, surface.values) for surface, others in pairs]

    def _adaptation(self, season: int, statistics: Sequence[Array], count: int) -> Adaptation:
        regional = self.regional[season]
        if regional is None:
            raise AssertionError("only a season with a regional law is adapted")
        same = Adaptation(regional, np.full(count, regional.threshold), np.zeros(count), np.ones(count))
        if not statistics:
            return same
        level, size = statistics[0], np.exp(statistics[1])
        mean, deviation = _moments(regional.law)
        if self.kind is Kind.UNBOUNDED:
            return replace(same, offsets=level - size / deviation * mean, factors=size / deviation)
        thresholds = level if self.kind is Kind.INTERMITTENT else same.thresholds
        wet_mean, floor = size / ndtr(-thresholds), regional.floor
        factors = np.maximum(wet_mean - floor, 0.05 * wet_mean) / (mean - floor)
        return Adaptation(regional, thresholds, floor * (1 - factors), factors)


def _statistics(sample: Array, kind: Kind) -> Array:
    """(2, gauge) from one season's (step, gauge) values; NaN for a gauge with too few."""
    found, wet = np.full((2, sample.shape[1]), np.nan), wet_values(sample, kind)
    for gauge, column in enumerate(sample.T):
        values = column[np.isfinite(column)]
        if len(values) < min(LEAST_VALUES, len(sample)) or not len(wet):
            continue
        if kind is not Kind.UNBOUNDED:
            # Half a wet step keeps a gauge that was always dry within reach of logarithm and probit.
            dry = (np.sum(values == 0) + 0.5) / (len(values) + 1)
            total = values.sum() or np.median(wet) / 2
            found[:, gauge] = ndtri(dry) * (kind is Kind.INTERMITTENT), np.log(total / len(values))
        elif np.ptp(values):
            found[:, gauge] = values.mean(), np.log(values.std())
    return found


def _standardised(sample: Array, statistics: Array, origin: float | None) -> Array:
    """The values as if at an average gauge, so that the regional law has the shape of one place."""
    known = np.isfinite(statistics[1])
    if not known.any():
        return sample
    sample, level, size = sample[:, known], statistics[0, known], np.exp(statistics[1, known])
    if origin is None:
        return level.mean() + (sample - level) * size.mean() / size
    wet = sample > 0
    excess = np.where(wet, sample - origin, 0.0)
    mean = excess.sum() / max(wet.sum(), 1)
    # The network's mean counts as a few values of each gauge's, so that one value is not its own measure.
    factors = mean * (wet.sum(axis=0) + 3) / np.maximum(excess.sum(axis=0) + 3 * mean, 1e-300)
    return np.where(wet, origin + excess * factors, sample)


def _moments(law: Law) -> tuple[float, float]:
    values = law.at(_SCORES)
    mean = _WEIGHTS @ values
    return float(mean), float(np.sqrt(_WEIGHTS @ (values - mean) ** 2))
