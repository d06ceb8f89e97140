"""Estimators of the climacogram that take the classical one's bias from a model, and what follows from them.

The equations are those of Dimitriadis and Koutsoyiannis (2018).
"""

from __future__ import annotations

import numpy as np
from scipy import fft

from ...arrays import Array
from .models import Climacogram

_LEAST_MODE = 0.1  # of the mean; below it the most probable value is next to zero, and says nothing


def adjusted_climacogram(classical: Array, scales: Array, steps: int, model: Climacogram) -> Array:
    """Eq. 20: the mean square about the record's mean, plus the variance of that mean. Right on average."""
    blocks = np.maximum(steps // scales, 1)
    return classical * (blocks - 1) / blocks + model(blocks * scales)


def mode_climacogram(classical: Array, scales: Array, steps: int, model: Climacogram) -> Array:
    """The climacogram under which the record's is the most probable one, and not the average one."""
    return classical * model(scales) / np.array([most_probable(model, scale, steps) for scale in scales])


def most_probable(model: Climacogram, scale: int, steps: int) -> float:
    """The mode of the classical estimator over normal records of so many steps.

    The estimator is a sum of squared normal values, weighted by the expected periodogram of the blocks. A
    Gamma law with its first three cumulants has its mode κ₃ / 2κ₂ below the mean.
    """
    blocks = int(steps // scale)
    if blocks < 2:
        return np.nan
    counts = np.arange(1.0, blocks + 1)
    of_sums = counts**2 * model(counts * scale)
    tapered = np.diff(np.r_[of_sums[0], 0.0, of_sums], 2) / 2 * (1 - (counts - 1) / blocks)
    mean = float(model.expected(scale, steps))
    mode = mean - 2 * _cubes_over_squares(tapered) / (blocks - 1)
    return mode if mode > _LEAST_MODE * mean else np.nan


def _cubes_over_squares(tapered: Array) -> float:
    """Σw³ / Σw² of the periodogram w of these covariances, without its zero frequency.

    By Parseval's identity, since a transform of the record's own length is slow if that has a large factor.
    """
    count, circular = len(tapered), tapered + np.r_[0.0, tapered[:0:-1]]
    circular -= circular.mean()
    size = fft.next_fast_len(2 * count, real=True)
    convolved = fft.irfft(fft.rfft(circular, size) ** 2, size)
    return circular @ (convolved[:count] + convolved[count : 2 * count]) / (circular @ circular)


def structure_function(climacogram: Array, at_one: float) -> Array:
    """Eq. 22, from the variance of one step: that of an instant is not observed, and may be infinite."""
    return at_one - climacogram


def climacogram_spectrum(climacogram: Array, at_one: float, scales: Array) -> Array:
    """Eq. 23, at a frequency of once in each scale."""
    return 2 * scales * climacogram * structure_function(climacogram, at_one) / at_one
