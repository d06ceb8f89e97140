"""Scores of estimates and ensembles against the truth. A score that has no meaning for the values is NaN."""

from __future__ import annotations

import math

import numpy as np
from scipy.special import stdtr

from ..arrays import Array


def mean(values: Array) -> float:
    """The mean, or NaN if there are no values."""
    return _ratio(np.sum(values, dtype=float), len(values))


def rmse(estimate: Array, truth: Array) -> float:
    """The root mean square error."""
    return math.sqrt(mean((estimate - truth) ** 2))


def mae(estimate: Array, truth: Array) -> float:
    """The mean absolute error."""
    return mean(np.abs(estimate - truth))


def nse(estimate: Array, truth: Array, reference: Array | float | None = None) -> float:
    """Nash and Sutcliffe's efficiency: 1 is perfect, and 0 as good as ``reference``, by default the mean."""
    misses = _centred(truth) if reference is None else truth - reference
    return 1 - _ratio(np.sum((estimate - truth) ** 2), np.sum(misses**2))


def correlation(estimate: Array, truth: Array) -> float:
    """Pearson's correlation."""
    first, second = _centred(estimate), _centred(truth)
    return _ratio(float(first @ second), math.sqrt((first @ first) * (second @ second)))


def percent_bias(estimate: Array, truth: Array) -> float:
    """By how many percent the total is too high."""
    return 100 * _ratio(np.sum(estimate - truth), np.sum(truth, dtype=float))


def hits(estimate: Array, truth: Array, dry_up_to: float = 0.0) -> tuple[float, float]:
    """The share of the wet values that are estimated as wet, and of the dry ones as dry."""
    said, wet = estimate > dry_up_to, truth > dry_up_to
    return mean(said[wet]), mean(~said[~wet])


def crps(members: Array, truth: Array) -> Array:
    """The continuous ranked probability score of each value. ``members`` is (member, value).

    This is the fair form, mean |xᵢ − y| − Σᵢⱼ |xᵢ − xⱼ| / (2 m (m − 1)), whose expectation does not depend
    on the number m of members. For one member it is the absolute error.
    """
    count, score = len(members), np.zeros(len(truth))
    for rank, member in enumerate(np.sort(members, axis=0)):
        error = member - truth
        score += np.abs(error) / count - error * (2 * rank + 1 - count) / max(count * (count - 1), 1)
    return score


def ensemble_bounds(members: Array, interval: float) -> tuple[Array, Array]:
    """Bounds that hold one more member with chance ``interval``, if there are 2 / (1 − interval) − 1."""
    lower, upper = np.quantile(members, [(1 - interval) / 2, (1 + interval) / 2], axis=0, method="weibull")
    return lower, upper


def covered(lower: Array, upper: Array, truth: Array) -> Array:
    """Whether each value lies in its interval, bounds included. The mean of this is the coverage."""
    return (lower <= truth) & (truth <= upper)


def effective_groups(groups: Array) -> float:
    """How many groups of equal size these are worth: (Σ n)² / Σ n². ``groups`` labels each value."""
    sizes = np.unique(groups, return_counts=True)[1].astype(float)
    return _ratio(sizes.sum() ** 2, np.sum(sizes**2))


def chance_of_mean(values: Array, groups: Array) -> float:
    """The two-sided p-value of a mean of zero, for values that are correlated within their groups.

    It is Student's test with the standard error taken from the groups' sums. With too few groups it is 1.
    """
    count = effective_groups(groups)
    if not count >= 2 or not values.any():
        return 1.0
    sums = np.bincount(np.unique(groups, return_inverse=True)[1], values - values.mean())
    error = math.sqrt(np.sum(sums**2) * count / (count - 1))
    return float(2 * stdtr(count - 1, -abs(values.sum()) / error)) if error else 0.0


def _centred(values: Array) -> Array:
    """Values less their mean, and exactly zero if all are equal."""
    shifted = values - values[:1]
    return shifted - mean(shifted)


def _ratio(top: float, bottom: float) -> float:
    return float(top / bottom) if bottom > 0 else math.nan
