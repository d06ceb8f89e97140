"""Two pieces of arithmetic on the standard normal law."""

from __future__ import annotations

import numpy as np
from scipy.special import erfcx

from ..arrays import Array


def normal_weights(scores: Array) -> Array:
    """For evenly spaced scores: ``values @ weights`` is the mean of a function with these values there."""
    density = np.exp(-(scores**2) / 2)
    return density / density.sum()


def mean_below(bounds: Array) -> Array:
    """The mean of the values under each bound b: −φ(b) / Φ(b), in a form that holds far into the tail."""
    return -np.sqrt(2 / np.pi) / erfcx(-bounds / np.sqrt(2))
