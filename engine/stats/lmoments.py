"""L-moments (Hosking 1990) of samples and of quantile functions."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

# Shifted Legendre polynomials: row r turns probability-weighted moments into the L-moment r + 1.
LEGENDRE = np.array([[1, 0, 0, 0], [-1, 2, 0, 0], [1, -6, 6, 0], [-1, 12, -30, 20]], float)


def l_moments(values: Array) -> Array:
    """Unbiased λ₁ to λ₄ of the samples along the last axis, which they replace.

    NaN values are left out. A sample of fewer than r values has NaN for λᵣ.
    """
    ordered = np.sort(np.asarray(values, float), axis=-1)
    count = np.isfinite(ordered).sum(axis=-1)
    terms = np.nan_to_num(ordered, copy=False)
    rank = np.arange(terms.shape[-1])
    weighted, divisor = [], np.ones(count.shape)
    for order in range(4):
        divisor = divisor * (count - order)
        weighted.append(terms.sum(axis=-1) / np.maximum(divisor, 1))
        terms *= rank - order
    return np.where(count[..., None] > np.arange(4), np.stack(weighted, axis=-1) @ LEGENDRE.T, np.nan)
