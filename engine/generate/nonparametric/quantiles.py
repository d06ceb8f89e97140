"""The quantiles of one sample: a kernel estimate within its range, and lines on probability paper beyond.

Values are logarithms unless the variable is unbounded, and probabilities are standard normal scores.
"""

from __future__ import annotations

import numpy as np
from scipy.special import boxcox, gamma, ndtr, ndtri

from ...arrays import Array
from ...stats.lmoments import l_moments

SCORES = np.linspace(-5.0, 5.0, 201)
_FAR = 0.001  # the probability at which the published tails are pinned
_LEAST_SLOPE = 0.3  # of a tail, in standard deviations for each unit of score
_RESAMPLES = 200
_POWERS = np.linspace(0.0, 0.5, 11)  # from the lognormal tail to one a little lighter than the exponential
_LEAST_FOR_POWER = 6  # different values in a period


def kernel_quantiles(sample: Array, power: float = 0.0, rng: np.random.Generator | None = None) -> Array:
    """The quantiles at ``SCORES`` of a sample that varies. With ``rng`` the tails are the published ones.

    The upper tail is straight for this Box-Cox ``power`` of the values whose logarithms the sample holds.
    """
    ordered = np.sort(sample)
    values = np.linspace(ordered[0], ordered[-1], 129)
    scores = ndtri(ndtr((values[:, None] - ordered) / _bandwidth(ordered)).mean(axis=1))
    lower, upper = _own_slope(-ordered[::-1]), _own_slope(_raised(ordered, power))
    if rng is not None:
        low, high = _gev_intervals(ordered, rng)
        lower = _drawn_slope(-values[0], -scores[0], -low[::-1], rng) or lower
        upper = _drawn_slope(values[-1], scores[-1], high, rng) or upper
    below, above = lower * np.minimum(SCORES - scores[0], 0), upper * np.maximum(SCORES - scores[-1], 0)
    return np.interp(SCORES, scores, values) + below + (np.log1p(power * above) / power if power else above)


def tail_power(periods: Array) -> float:
    """The power that makes the upper halves of a station's (period, year) values straightest, all together.

    Logarithms suit rivers. For rain they give wet weeks far beyond what the record's shape suggests.
    """
    misfits = np.zeros(len(_POWERS))
    for values in periods:
        ordered = np.sort(np.log(values[values > 0]))
        scores, half = _upper_half(ordered)
        if len(np.unique(ordered)) >= _LEAST_FOR_POWER and np.ptp(half) > 1e-6:
            fits = np.corrcoef(scores, [_raised(half, power) for power in _POWERS])[0, 1:]
            misfits += len(half) * (1 - fits**2)
    return float(_POWERS[misfits.argmin()])


def _raised(ordered: Array, power: float) -> Array:
    """Sorted logarithms as the Box-Cox transform of their values, with the largest for the unit."""
    return np.expm1(power * (ordered - ordered[-1])) / power if power else ordered


def _upper_half(ordered: Array) -> tuple[Array, Array]:
    """Blom's normal scores, and the values."""
    scores = ndtri((np.arange(len(ordered)) + 0.625) / (len(ordered) + 0.25))
    return scores[(len(ordered) - 1) // 2 :], ordered[(len(ordered) - 1) // 2 :]


def _bandwidth(sample: Array) -> float:
    """Silverman's rule of thumb for a normal kernel."""
    deviation, middle = sample.std(ddof=1), np.ptp(np.percentile(sample, [25, 75])) / 1.34
    return float(0.9 * np.clip(middle, deviation / 4, deviation) * len(sample) ** -0.2)


def _own_slope(ordered: Array) -> float:
    """The slope of the sample's upper half on normal probability paper, as in Scholz (1995)."""
    return float(max(np.polyfit(*_upper_half(ordered), 1)[0], _LEAST_SLOPE * ordered.std()))


def _drawn_slope(last: float, score: float, interval: Array, rng: np.random.Generator) -> float:
    """Towards a random point of the interval's part beyond ``last`` (eqs. 4 and 5), or 0 if it has none."""
    run = -ndtri(_FAR) - score
    if interval[1] <= last or run < 0.1:
        return 0.0
    return float((rng.uniform(max(last, interval[0]), interval[1]) - last) / run)


def _gev_intervals(sample: Array, rng: np.random.Generator) -> Array:
    """The 90% intervals of the far quantiles of the fitted GEV law, low then high, by its own resamples."""
    resamples = gev_quantiles(sample, rng.random((_RESAMPLES, len(sample))))
    return np.percentile(gev_quantiles(resamples, np.array([_FAR, 1 - _FAR])), [5, 95], axis=0).T


def gev_quantiles(samples: Array, probabilities: Array) -> Array:
    """Quantiles of the GEV laws with the L-moments of the samples along the last axis (Hosking 1985)."""
    mean, spread, third = np.moveaxis(l_moments(samples)[..., None, :3], -1, 0)
    c = 2 / (3 + np.nan_to_num(third / spread)) - np.log(2) / np.log(3)
    shape = np.clip(7.859 * c + 2.9554 * c**2, -0.9, 2.0)
    shape = np.where(np.abs(shape) < 1e-6, 1e-6, shape)
    scale = spread * shape / ((1 - 2**-shape) * gamma(1 + shape))
    return mean - scale * ((1 - gamma(1 + shape)) / shape + boxcox(-np.log(probabilities), shape))
