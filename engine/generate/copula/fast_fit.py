"""The fast part of a site, from the record's correlations in time and the slow part."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft

from ...arrays import Array
from ...stats.autocorrelation import Autocorrelation, spread_lags
from ...stats.correlation import Structure
from ...stats.nataf import actual_correlation, equivalent_correlation
from .evidence import Evidence, Setting
from .expansion import Expansion
from .model import Chain, Slow, Structures, fading
from .periods import Periods

STRONGEST_LINK = 0.999
_LEAST_PAIRS = 5
_EVENTS_TO_TELL = 50  # wet steps, with which a season's own correlation counts as much as the year's
_SEASONAL_CHANGE = 0.4  # by which a season's correlation may differ, as a share of the year's
_FIRST_LAG_WEIGHT = 10.0
_LATENT = 1 - np.linspace(1, 0, 200) ** 3
_LENGTHS = (1e-2, 1e6)
_GRID, _ZOOMS = 12, 4


@dataclass(frozen=True, eq=False)
class Links:
    """The latent correlation of each season with the step before."""

    latent: Array

    @classmethod
    def of(cls, anomalies: Array, seasons: Array, count: int, expansion: Expansion) -> Links:
        actual = lagged_correlations(anomalies, seasons, count, 1)[:, 0]
        series = expansion.series[:count]
        return cls(np.nan_to_num(equivalent_correlation(actual, series, np.roll(series, 1, axis=0))))

    def needed(self, slow: Slow, periods: Periods) -> Array:
        """What the fast part's links would have to be, which may lie beyond ±1."""
        return (self.latent - slow.share * slow(np.ones(1), periods)) / (1 - slow.share)

    @staticmethod
    def nearest(needed: Array) -> Chain:
        return Chain(np.clip(needed, -STRONGEST_LINK, STRONGEST_LINK))


@dataclass(frozen=True, eq=False)
class Correlogram:
    """``actual`` (season, lag) is the record's mean correlation in bands of lags, which lie about ``lags``."""

    lags: Array
    actual: Array
    weights: Array
    tables: Array  # (season, _LATENT): the actual correlation for each latent one
    with_nugget: bool

    @classmethod
    def of(cls, evidence: Evidence, setting: Setting, reach: int) -> Correlogram:
        count, anomalies = setting.season_count, evidence.anomalies
        longest = max(1, min(reach // 3, int(np.isfinite(anomalies).sum()) // 5))
        found = lagged_correlations(anomalies, setting.seasons, count, longest)
        events, known = np.bincount(setting.seasons, evidence.wet, count), np.isfinite(found)
        year = events @ np.nan_to_num(found) / np.maximum(events @ known, 1)
        ends = spread_lags(longest)
        starts = np.append(0, ends[:-1])
        widths = ends - starts
        bands = np.add.reduceat(np.vstack([year, np.where(known, found, year)]), starts, axis=1) / widths
        # Bartlett's variance, less what the mean over a band wider than the memory takes away.
        memory = 1 + 2 * np.cumsum(np.append(0, year**2))[starts]
        weights = np.sqrt(np.maximum(widths / memory, 1) / memory) * (events @ known > 0)[starts]
        weights[0] *= _FIRST_LAG_WEIGHT
        series = evidence.expansion.series[:count, None]
        tables = actual_correlation(_LATENT, series, series)
        actual = _steadied(bands[1:], bands[0], events)
        return cls((starts + 1 + ends) / 2, actual, weights, tables, not setting.options.published)

    def fast(
        self, kind: type[Structure], slow: Slow, periods: Periods, reach: int
    ) -> tuple[Structures, float]:
        """Each season's best structure of this kind, and the sum of their misfits."""
        base, factor = slow.share * slow(self.lags, periods), (1 - slow.share) * fading(self.lags, reach)
        fits = [self._best(season, kind, base, factor) for season in range(len(self.actual))]
        return Structures(tuple(fit for fit, _ in fits), reach), sum(misfit for _, misfit in fits)

    def _best(
        self, season: int, kind: type[Structure], base: Array, factor: Array
    ) -> tuple[Autocorrelation, float]:
        """By ever finer grids of length and shape. The nugget gives the first lag its correlation."""
        actual, table = self.actual[season], self.tables[season]
        first = max(np.interp(actual[0], table, _LATENT) - base[0], 0.0)
        bounds = np.log([_LENGTHS, kind.SHAPES])
        window = bounds
        for zoom in range(_ZOOMS):
            axes = np.linspace(*window.T, _GRID * (1 if zoom else 2)).T
            lengths, shapes = (np.exp(part).reshape(-1, 1) for part in np.meshgrid(*axes))
            curves = factor * kind(lengths, shapes)(self.lags)  # type: ignore[arg-type]
            kept = (
                np.minimum(first / np.maximum(curves[:, :1], 1e-9), 1) if self.with_nugget else 0 * shapes + 1
            )
            errors = _stretched(np.interp(base + kept * curves, _LATENT, table)) - _stretched(actual)
            misfits = errors**2 @ self.weights**2
            best = int(misfits.argmin())
            centre, spacing = np.log([lengths[best], shapes[best]]), np.diff(axes[:, :2])
            window = np.clip(centre + [-2, 2] * spacing, bounds[:, :1], bounds[:, 1:])
        structure = kind(float(lengths[best, 0]), float(shapes[best, 0]))
        return Autocorrelation(structure, float(1 - kept[best, 0])), float(misfits[best])


def _steadied(seasons: Array, year: Array, events: Array) -> Array:
    """Each season's correlations, drawn towards the year's where they are weak against their own scatter.

    A structure can follow chance upwards but not below zero, so chance would add up to too much memory.
    """
    scatter = np.mean((seasons - np.roll(seasons, 1, axis=0)) ** 2, axis=0) / 2
    signal = (_SEASONAL_CHANGE * year) ** 2
    own = signal / np.maximum(signal + scatter, 1e-30) * (events / (events + _EVENTS_TO_TELL))[:, None]
    return year + own * (seasons - year)


def _stretched(correlation: Array) -> Array:
    """Fisher's transform, so that the roughness of a smooth series counts."""
    return np.arctanh(np.clip(correlation, -0.999999, 0.999999))


def lagged_correlations(anomalies: Array, seasons: Array, count: int, longest: int) -> Array:
    """(season, lag from 1): between a season's steps and earlier ones. NaN where the pairs are too few."""
    size = next_fast_len(len(anomalies) + longest, real=True)
    known, values = np.isfinite(anomalies), np.nan_to_num(anomalies)
    powers = np.array([known, values, values**2])
    earlier = rfft(powers, size).conj()
    found = np.full((count, longest), np.nan)
    for season in range(count):
        later = rfft(powers * (seasons == season), size)
        sums = irfft(later[[0, 1, 2, 0]] * earlier[[0, 1, 0, 2]], size)[:, 1 : longest + 1]
        pairs, products, own, others = sums
        is_told = (pairs > _LEAST_PAIRS - 0.5) & (np.minimum(own, others) > 1e-12 * powers[2].sum())
        found[season, is_told] = products[is_told] / np.sqrt((own * others)[is_told])
    return found
