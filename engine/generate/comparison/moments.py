"""Moments and correlations along the rows of arrays with gaps. What has too few values is NaN."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ...arrays import Array
from ...stats.lmoments import l_moments

LEAST_SAMPLE = 5
_NO_SPREAD = 1e-9  # of the mean: what is left of a constant after rounding


def ratio(above: Array, below: Array) -> Array:
    """NaN unless the divisor is positive."""
    return above / np.where(below > 0, below, np.nan)


def row_means(values: Array) -> Array:
    known = np.isfinite(values)
    return ratio(np.where(known, values, 0.0).sum(axis=-1), np.count_nonzero(known, axis=-1))


def row_sd(values: Array) -> Array:
    count = np.isfinite(values).sum(axis=-1)
    squares = row_means((values - row_means(values)[:, None]) ** 2)
    return np.where(count >= LEAST_SAMPLE, np.sqrt(ratio(squares * count, count - 1)), np.nan)


def moving_means(values: Array, scales: Iterable[int]) -> Iterator[Array]:
    """For each scale, the mean of so many steps up to each one; NaN if one of them is lacking."""
    known = np.isfinite(values)
    sums, counts = (
        np.pad(one, ((0, 0), (1, 0))).cumsum(axis=1) for one in (np.where(known, values, 0), known)
    )
    for scale in scales:
        means, is_whole = np.full(values.shape, np.nan), counts[:, scale:] - counts[:, :-scale] == scale
        np.divide(sums[:, scale:] - sums[:, :-scale], scale, out=means[:, scale - 1 :], where=is_whole)
        yield means


def shape_of(values: Array) -> dict[str, Array]:
    """The moments and L-moment ratios of ``stats.description``, for all rows at once."""
    known = np.isfinite(values)
    count = known.sum(axis=1)
    count = np.where(count >= LEAST_SAMPLE, count, np.nan)
    mean, l_scale, l_third, l_fourth = l_moments(values).T + 0 * count
    centred = np.where(known, values - mean[:, None], 0.0)
    squares = centred * centred
    second, third, fourth = (
        np.einsum("ij,ij->i", *pair) / count
        for pair in ((centred, centred), (squares, centred), (squares, squares))
    )
    varies = np.sqrt(second) > _NO_SPREAD * np.abs(mean)
    excess = (count + 1) * (ratio(fourth, second**2 * varies) - 3) + 6
    return {
        "mean": mean,
        "sd": np.sqrt(second * count / (count - 1)) * varies,
        "l_cv": ratio(l_scale * varies, mean),
        "skewness": ratio(third, second**1.5 * varies) * np.sqrt(count * (count - 1)) / (count - 2),
        "kurtosis": 3 + excess * (count - 1) / (count - 2) / (count - 3),
        "l_skew": ratio(l_third, l_scale * varies),
        "l_kurt": ratio(l_fourth, l_scale * varies),
    }


def correlation(first: Array, second: Array) -> Array:
    """Pearson's correlation of each row of ``first`` with the same row of ``second``."""
    both = np.isfinite(first) & np.isfinite(second)
    if not both.all():
        first, second = np.where(both, first, 0.0), np.where(both, second, 0.0)
    squares = [np.einsum("ij,ij->i", *pair) for pair in ((first, first), (second, second), (first, second))]
    return _pearson(np.count_nonzero(both, axis=1), first.sum(axis=1), second.sum(axis=1), *squares)


def autocorrelations(values: Array, lags: Iterable[int]) -> Iterator[Array]:
    """For each lag, the ``correlation`` of each row with itself so many steps before."""
    is_known = np.isfinite(values)
    known, values = is_known.astype(float), np.where(is_known, values, 0.0)
    squares = values * values
    pairs = [(known, known), (values, known), (known, values), (squares, known), (known, squares)]
    pairs.append((values, values))
    for lag in lags:
        yield _pearson(*(np.einsum("ij,ij->i", late[:, lag:], early[:, :-lag]) for late, early in pairs))


def pair_correlations(values: Array) -> Array:
    """The correlation of each pair of rows over their common steps, in the order of ``triu_indices``."""
    known = np.isfinite(values)
    if known.all():
        count = np.array(values.shape[1])
        sums, squares = values.sum(axis=1)[:, None], (values**2).sum(axis=1)[:, None]
    else:
        values, weights = np.where(known, values, 0.0), known.astype(float)
        count, sums, squares = weights @ weights.T, values @ weights.T, values**2 @ weights.T
    matrix = _pearson(count, sums, sums.T, squares, squares.T, values @ values.T)
    return matrix[np.triu_indices(len(values), 1)]


def _pearson(count: Array, x: Array, y: Array, xx: Array, yy: Array, xy: Array) -> Array:
    """From sums. The values should lie about zero, as anomalies do, or digits are lost."""
    count = np.where(count >= LEAST_SAMPLE, count, np.nan)
    spreads = [square - total**2 / count for square, total in ((xx, x), (yy, y))]
    varies = (spreads[0] > _NO_SPREAD * xx) & (spreads[1] > _NO_SPREAD * yy)
    return np.clip(ratio(xy - x * y / count, np.sqrt(np.abs(spreads[0] * spreads[1])) * varies), -1, 1)
