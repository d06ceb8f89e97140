"""The spread and the persistence of years: in the record, and in a model.

The covariance of two means is a sum of covariances between steps, and each of those a power series in their
latent correlation. So a model's statistics are found with no simulation.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ...arrays import Array
from .expansion import Expansion, powers_of
from .model import Site
from .periods import Periods

YEAR_LAGS = 10
_LEAST_KNOWN = 0.6  # of a year or a period, for it to count
_LAGS = 100


@dataclass(frozen=True, eq=False)
class YearStatistics:
    """The variances of the periods' and the years' means, and the correlation of years 1, 2, ... apart."""

    period_variance: float
    variance: float
    correlations: Array


@dataclass(frozen=True, eq=False)
class Years:
    """The ``means`` of a record's anomalies over calendar years, NaN where too much is missing."""

    means: Array
    statistics: YearStatistics

    @classmethod
    def of(cls, anomalies: Array, numbers: Array, periods: Periods) -> Years:
        """``numbers`` is from ``Periods.numbers``."""
        means, variance = _block_means(anomalies, numbers // periods.count, periods.steps * periods.count)
        centred = means - (np.nanmean(means) if np.isfinite(means).any() else 0.0)
        correlations = [_correlation(centred[lag:], centred[:-lag]) for lag in range(1, YEAR_LAGS + 1)]
        of_periods = _block_means(anomalies, numbers, periods.steps)[1]
        return cls(means, YearStatistics(of_periods, variance, np.array(correlations)))

    @property
    def count(self) -> int:
        return int(np.isfinite(self.means).sum())


def _block_means(anomalies: Array, blocks: Array, size: float) -> tuple[Array, float]:
    """The means, and their variance less the part that comes from gaps."""
    values, blocks = np.nan_to_num(anomalies), blocks - blocks[0]
    count, total, squares = (np.bincount(blocks, one) for one in (np.isfinite(anomalies), values, values**2))
    means = total / np.where(count >= _LEAST_KNOWN * size, count, np.nan)
    used = np.isfinite(means)
    if used.sum() < 3:
        return means, np.nan
    within = (squares - total * means) / np.maximum(count - 1, 1)
    from_gaps = within[used] * (1 / count[used] - 1 / np.maximum(np.bincount(blocks)[used], count[used]))
    variance = float(np.var(means[used], ddof=1))
    return means, max(variance - float(from_gaps.mean()), variance / 2)


def _correlation(first: Array, second: Array) -> float:
    both = np.isfinite(first + second)
    scale = np.sqrt(np.sum(first[both] ** 2) * np.sum(second[both] ** 2))
    return float(first[both] @ second[both] / scale) if both.sum() >= 5 and scale else np.nan


@dataclass(frozen=True, eq=False)
class YearModel:
    """``terms`` (statistic, period, lag, order) turns powers of latent correlations into covariances."""

    lags: Array
    terms: Array
    shares: Array  # (statistic, period, lag): the weight of each covariance
    of_amounts: Array | float = 0.0  # what the amounts' own part adds to each statistic

    @classmethod
    def of(cls, expansion: Expansion, periods: Periods) -> YearModel:
        count, (near, overlaps) = periods.count, _overlaps(periods)
        series = np.broadcast_to(
            expansion.deviation[:, None] * expansion.series, (count, expansion.series.shape[1])
        )
        later, back = np.arange(count)[:, None], np.arange(2 * count)
        years_back = -((later - back) // count)
        shares = [
            (back == 0) * np.ones((count, 1)) / count,
            np.where(back == 0, 1, 2) * (years_back == 0) / count**2,
            (years_back == 1) / count**2,
        ]
        products = series[:, None] * series[(later - back) % count]
        # Years further apart are taken at the lag between their middles.
        far = np.rint(np.arange(2, YEAR_LAGS + 1) * count * periods.steps).astype(int)
        terms = np.zeros((3 + len(far), count, len(near) + len(far), series.shape[1]))
        terms[:3, :, : len(near)] = overlaps.T @ (np.array(shares)[..., None] * products)
        for place in range(len(far)):
            terms[3 + place, :, len(near) + place] = series * series.mean(axis=0) / count
        weights = np.zeros(terms.shape[:3])
        weights[:3, :, : len(near)] = np.array(shares) @ overlaps
        return cls(np.append(near, far), terms, weights)

    def with_amounts(self, site: Site, expansion: Expansion, periods: Periods) -> YearModel:
        """The amounts' own part counts at short lags only, so a change of the slow part hardly moves it."""
        if not site.amounts:
            return self
        terms = expansion.own_terms(site.latent_correlation(self.lags, periods))
        actual = np.sum(
            terms[..., 1:] * powers_of(site.amounts.own(self.lags), terms.shape[2])[..., 1:], axis=-1
        )
        return replace(
            self, of_amounts=np.sum(self.shares * actual * expansion.deviation[:, None] ** 2, axis=(1, 2))
        )

    def statistics(self, latent: Array) -> YearStatistics:
        """From the latent correlations (season, lag) at the ``lags``."""
        powers = np.cumprod(np.broadcast_to(latent[..., None], self.terms.shape[1:]), axis=-1)
        of_periods, variance, *covariances = (
            self.terms.reshape(len(self.terms), -1) @ powers.ravel() + self.of_amounts
        )
        return YearStatistics(of_periods, variance, np.array(covariances) / variance)


@cache
def _overlaps(periods: Periods) -> tuple[Array, Array]:
    """Lags, and (periods apart, lag) their weights in the covariance of two periods' means."""
    steps, count = periods.steps, 2 * periods.count
    every = np.arange(int(np.ceil(count * steps)))
    lags = np.unique(np.r_[0, np.geomspace(1, every[-1], _LAGS).round().astype(int)])
    below, part = np.divmod(np.interp(every, lags, np.arange(len(lags))), 1)
    overlaps = np.zeros((count, len(lags) + 1))
    for apart, row in enumerate(overlaps):
        pairs = sum(np.maximum(1 - np.abs(way * every / steps - apart), 0) for way in (1, -1))
        pairs = pairs / np.where(every == 0, 2, 1)
        np.add.at(row, below.astype(int), pairs * (1 - part) / pairs.sum())
        np.add.at(row, below.astype(int) + 1, pairs * part / pairs.sum())
    return lags, overlaps[:, :-1]
