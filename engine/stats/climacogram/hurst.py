"""Hurst's coefficient, with an interval that allows for not knowing where short memory ends.

A slope through all scales takes a river's recession for persistence. Here the drops of the climacogram follow
a power law only from some scale on, and may reach it along a bend. Every such start and bend counts by its
likelihood.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import exprel

from ...arrays import Array
from .drops import Drops
from .models import Markov

_HURSTS = np.linspace(0.0, 1.5, 301)  # above 1 the series is not stationary
_LEAST_DROPS = 6
_COST = 0.8  # in log likelihood, of each short scale that is left out
# The bends and their prior shares: short memory, short-lived noise such as that of showers, and none.
_LENGTHS, _NOISES = np.geomspace(0.05, 2, 24), np.geomspace(0.1, 5, 12)
_PRIORS = np.repeat([0.45 / len(_LENGTHS), 0.35 / len(_NOISES), 0.2], [len(_LENGTHS), len(_NOISES), 1])


@dataclass(frozen=True)
class Hurst:
    """An ``estimate`` and its bounds, all from 0 to 1, which rest on the scales from ``shortest`` on.

    A series ``is_drifting`` if its means over long blocks differ as much as those over short ones.
    """

    estimate: float
    lower: float
    upper: float
    shortest: int
    is_drifting: bool


def estimate_hurst(drops: Drops, interval: float) -> Hurst:
    """The median of the posterior, and the central ``interval``, such as 0.9."""
    starts = range(max(len(drops.scales) - _LEAST_DROPS, 0) + 1)
    logs = np.array([_log_likelihoods(drops, start) - _COST * start for start in starts])
    weights = np.exp(logs - logs.max()) @ _PRIORS  # (start, Hurst coefficient)
    weights /= weights.sum()
    chances = weights.sum(axis=0)
    levels = [0.5, (1 - interval) / 2, (1 + interval) / 2]
    quantiles = np.interp(levels, np.cumsum(chances) - chances / 2, _HURSTS)
    estimate, lower, upper = np.minimum(quantiles, 1.0).tolist()
    shortest = drops.scales[np.searchsorted(np.cumsum(weights.sum(axis=1)), 0.5)]
    return Hurst(estimate, lower, upper, int(shortest), estimate >= 1)


def _log_likelihoods(drops: Drops, start: int) -> Array:
    """Of the drops from this one on, as (Hurst coefficient, bend), each at its best level."""
    scales = drops.scales[start:] / drops.scales[start]
    shares, freedoms = drops.shares[start:], drops.freedoms[start:]
    exponents, widths = 2 * _HURSTS[:, None] - 2, np.log(drops.ends / drops.scales)[start:]
    # In proportion to k^exponent − end^exponent, in a form that holds at an exponent of 0 and above.
    powers, bends = scales**exponents * widths * exprel(exponents * widths), _bends(scales)
    levels = (freedoms * shares / powers) @ (1 / bends).T / freedoms.sum()
    of_models = (
        freedoms.sum() * np.log(levels) + (np.log(powers) @ freedoms)[:, None] + np.log(bends) @ freedoms
    )
    return (freedoms @ np.log(shares) - of_models) / 2


def _bends(scales: Array) -> Array:
    """Factors on the power law, as (bend, scale), that level out at long scales."""
    memories = [Markov(1.0, length) for length in _LENGTHS]
    return np.vstack(
        [
            [scales * (memory(scales) - memory(2 * scales)) for memory in memories],
            1 + _NOISES[:, None] / np.sqrt(scales),
            np.ones(len(scales)),
        ]
    )
