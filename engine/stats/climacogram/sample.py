"""The climacogram of a record, which may have gaps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import fft

from ...arrays import Array

LEAST_BLOCKS = 10
_SCALES_A_DECADE = 8
_LEAST_PAIRS = 0.1  # of those that gaps at random would leave


def default_scales(steps: int) -> Array:
    """Whole numbers, evenly spread in their logarithm, from 1 to a tenth of the record."""
    longest = max(steps // LEAST_BLOCKS, 1)
    count = 1 + int(np.ceil(_SCALES_A_DECADE * np.log10(longest)))
    return np.unique(np.geomspace(1, longest, count).round().astype(int))


def observed_span(values: Array) -> Array:
    """The values from the first that is known to the last."""
    known = np.isfinite(values)
    return values[known.argmax() : len(values) - known[::-1].argmax()] if known.any() else values[:0]


def sample_climacogram(values: Array, scales: ArrayLike) -> Array:
    """The classical estimator: the variance of the means of blocks of k steps. NaN with under two blocks.

    Gaps are set to the mean, and the variance that this takes away is given back from the covariances of the
    known pairs. The expectation is then close to that for a whole record with as many values.
    """
    values, scale = observed_span(np.asarray(values, float)), np.asarray(scales, int)
    known, variances = np.isfinite(values), np.full(len(scale), np.nan)
    usable = known.sum() >= 2 * scale
    if not usable.any():
        return variances
    anomalies = _anomalies(values)
    sums, counts = (np.concatenate([[0], np.cumsum(one)]) for one in (anomalies, known))
    for place in np.flatnonzero(usable):
        size = int(scale[place])
        to_ends, known_to_ends = sums[::size], counts[::size]
        totals, filled = to_ends[1:] - to_ends[:-1], known_to_ends[1:] - known_to_ends[:-1]
        departures, blocks = totals - filled * (to_ends[-1] / known_to_ends[-1]), known_to_ends[-1] / size
        variances[place] = departures @ departures / (len(totals) * size**2) * blocks / (blocks - 1)
    if not known.all() and anomalies.any():
        variances[usable] *= _gap_factors(values, scale[usable])
    return variances


@dataclass(frozen=True, eq=False)
class Lagged:
    """At each lag from 0: the ``covariances``, and the sum of ``products`` and count of the known ``pairs``.

    Each lag's products are set against the squares of the same values. That keeps the small differences of
    a smooth series exact, whichever pairs the gaps take away.
    """

    covariances: Array
    products: Array
    pairs: Array

    @classmethod
    def of(cls, values: Array, lags: int) -> Lagged:
        """For so many lags, of values that are not all the same."""
        known, anomalies = np.isfinite(values), _anomalies(values)
        size = fft.next_fast_len(len(values) + lags, real=True)

        def correlated(first: Array, second: Array) -> Array:
            return fft.irfft((first * second.conj()).real, size)[:lags].copy()

        spectrum = fft.rfft(anomalies, size)
        products = correlated(spectrum, spectrum)
        spectrum = fft.rfft(known.astype(float), size)
        pairs, squares = correlated(spectrum, spectrum), correlated(spectrum, fft.rfft(anomalies**2, size))
        enough = pairs > np.maximum(_LEAST_PAIRS * known.mean() ** 2 * (len(values) - np.arange(lags)), 0.5)
        seen = np.flatnonzero(enough & (squares > 1e-9 * squares[0]))
        correlations = np.interp(np.arange(lags), seen, products[seen] / squares[seen])
        return cls(correlations * products[0] / pairs[0], products, pairs.round())


def block_variances(covariances: Array, scales: Array) -> Array:
    """The variance of the mean over each scale that these covariances, at lags from 0, imply."""
    of_sums = np.cumsum(2 * np.cumsum(covariances) - covariances[0])
    return of_sums[scales - 1] / scales.astype(float) ** 2


def _anomalies(values: Array) -> Array:
    """Departures from the mean, and zero in gaps."""
    known = np.isfinite(values)
    seen = values[known]
    return np.where(known, values - seen.mean(), 0.0) if np.ptp(seen) else np.zeros(len(values))


def _gap_factors(values: Array, scales: Array) -> Array:
    """How many times larger the variance would be with no pair lacking; NaN where gaps hide it."""
    lagged = Lagged.of(values, scales.max())
    whole = block_variances(lagged.covariances * (len(values) - np.arange(scales.max())), scales)
    return np.where(whole > 0, whole, np.nan) / block_variances(lagged.products, scales)
