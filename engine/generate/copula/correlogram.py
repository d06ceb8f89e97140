"""The correlation of a record with its own past, by season."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft

from ...arrays import Array
from ...stats.autocorrelation import spread_lags

_LEAST_PAIRS = 5
_EVENTS_TO_TELL = 50  # wet steps, with which a season's own correlation counts as much as the year's
_SEASONAL_CHANGE = 0.4  # by which a season's correlation may differ, as a share of the year's
_FIRST_LAG_WEIGHT = 10.0


@dataclass(frozen=True, eq=False)
class Correlogram:
    """``actual`` (season, lag) is the mean correlation in bands of lags, which lie about ``lags``.

    ``memory`` is the lag by which that of the whole year has first fallen to zero, or infinite.
    """

    lags: Array
    widths: Array
    actual: Array
    weights: Array
    memory: float

    @classmethod
    def of(cls, anomalies: Array, seasons: Array, events: Array, longest: int) -> Correlogram:
        """``events`` is the number of wet steps in each season."""
        longest = max(1, min(longest, int(np.isfinite(anomalies).sum()) // 5))
        found = lagged_correlations(anomalies, seasons, len(events), longest)
        known = np.isfinite(found)
        variances = np.bincount(seasons, np.nan_to_num(anomalies) ** 2, len(events))
        year = variances @ np.nan_to_num(found) / np.maximum(variances @ known, 1e-300)
        ends = spread_lags(longest)
        starts = np.append(0, ends[:-1])
        widths = ends - starts
        bands = np.add.reduceat(np.vstack([year, np.where(known, found, year)]), starts, axis=1) / widths
        # Bartlett's variance, less what the mean over a band wider than the memory takes away.
        span = 1 + 2 * np.cumsum(np.append(0, year**2))[starts]
        weights = np.sqrt(np.maximum(widths / span, 1) / span) * (events @ known > 0)[starts]
        weights[0] *= _FIRST_LAG_WEIGHT
        memory = min(ends[(bands[0] <= 0) & (weights > 0)], default=np.inf)
        actual = _steadied(bands[1:], bands[0], events)
        return cls((starts + 1 + ends) / 2, widths, actual, weights, float(memory))

    def misfits(self, correlations: Array, season: int) -> Array:
        """Sums of squares over the last axis, after Fisher's transform, so that roughness counts."""
        ours, theirs = (
            np.arctanh(np.clip(one, -0.999999, 0.999999)) for one in (correlations, self.actual[season])
        )
        return (ours - theirs) ** 2 @ self.weights**2

    def misfits_of_sums(self, correlations: Array, longest: int) -> Array:
        """The same for the logarithm of the variance of sums over 2, 4, ... steps, up to ``longest``."""
        scales = 2 ** np.arange(1, int(np.log2(longest)) + 1)
        shares = 2 * self.widths[:, None] * np.maximum(1 - self.lags[:, None] / scales, 0)
        ours, theirs = (np.log(np.maximum(1 + one @ shares, 0.1)) for one in (correlations, self.actual))
        return np.sum((ours - theirs) ** 2, axis=-1)


def _steadied(seasons: Array, year: Array, events: Array) -> Array:
    """Each season's correlations, drawn towards the year's where they are weak against their own scatter.

    A structure can follow chance upwards but not below zero, so chance would add up to too much memory.
    """
    scatter = np.mean((seasons - np.roll(seasons, 1, axis=0)) ** 2, axis=0) / 2
    signal = (_SEASONAL_CHANGE * year) ** 2
    own = signal / np.maximum(signal + scatter, 1e-30) * (events / (events + _EVENTS_TO_TELL))[:, None]
    return year + own * (seasons - year)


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
