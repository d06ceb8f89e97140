"""Equivalent correlations (Nataf 1962): those of the latent normal variables that give the actual ones.

By Mehler's formula the actual correlation is Σ aₖ bₖ ρᵏ, where ρ is the latent one and a and b are the
Hermite coefficients of the two standardised marginals. One series for each marginal serves every pair.
"""

from __future__ import annotations

import numpy as np
import pandas as pd
from numpy.polynomial.legendre import leggauss

from ..arrays import Array
from .marginal import Marginal

_TERMS = 60
_NODES, _WEIGHTS = leggauss(200)
_FAR = 12.0


def hermite_series(marginal: Marginal) -> Array:
    """The coefficients from order 1 on, with squares that sum to 1. The last stands for the rest."""
    # Zeros add nothing, and the kink at the threshold would spoil a rule that spans it.
    start = float(np.clip(marginal.threshold, -_FAR, _FAR - 1))
    z = start + (_FAR - start) * (_NODES + 1) / 2
    weights = _WEIGHTS * (_FAR - start) / 2 * np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi)
    values = marginal.at(z)
    if marginal.p_dry == 0:
        values = values - weights @ values
    variance = weights @ values**2 - (weights @ values) ** 2
    if variance <= 0:
        return np.zeros(_TERMS + 1)
    series = hermite_polynomials(z) @ (weights * values) / np.sqrt(variance)
    return np.append(series, np.sqrt(max(0.0, 1 - series @ series)))


def hermite_polynomials(z: Array) -> Array:
    """(order, node), from order 1 on, each with a variance of 1."""
    polynomials = [np.ones_like(z), z]
    for order in range(1, _TERMS):
        polynomials.append((z * polynomials[-1] - np.sqrt(order) * polynomials[-2]) / np.sqrt(order + 1))
    return np.array(polynomials[1:])


def actual_correlation(latent: Array, first: Array, second: Array) -> Array:
    """``first`` and ``second`` hold Hermite series along their last axis; the rest broadcasts."""
    total = np.zeros(np.shape(latent))
    for order in range(_TERMS, -1, -1):
        total = (total + first[..., order] * second[..., order]) * latent
    return total


def equivalent_correlation(actual: Array, first: Array, second: Array) -> Array:
    """The inverse, by bisection. A correlation beyond the reach of the marginals gives ±1, and NaN stays."""
    latent = np.zeros(np.shape(actual))
    for halving in range(1, 25):
        latent += np.sign(actual - actual_correlation(latent, first, second)) / 2**halving
    return latent


def pairwise_correlation(values: Array, least_overlap: int = 10) -> Array:
    """Pearson's correlation of each two columns over the rows that both have; NaN if those are too few."""
    return pd.DataFrame(values).corr(min_periods=least_overlap).to_numpy(copy=True)
