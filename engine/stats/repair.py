"""The repair of correlation matrices that are not positive definite, and their roots."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

_ROUNDS = 200


def nearest_correlation(matrix: Array, least_eigenvalue: float = 1e-6) -> Array:
    """The nearest positive definite correlation matrix, by alternating projections (Higham 2002).

    A matrix that needs no repair comes back as it is.
    """
    if np.linalg.eigvalsh(matrix)[0] >= least_eigenvalue:
        return matrix
    unit, correction = matrix, np.zeros(matrix.shape)
    for _ in range(_ROUNDS):
        values, vectors = np.linalg.eigh(unit - correction)
        definite = vectors * np.maximum(values, least_eigenvalue) @ vectors.T
        correction = definite - (unit - correction)
        unit = definite + np.diag(1 - np.diag(definite))
        if np.abs(unit - definite).max() < 1e-7:
            break
    return correlation_of(definite)


def correlation_of(covariance: Array) -> Array:
    """A covariance matrix scaled to a unit diagonal."""
    deviation = np.sqrt(np.diag(covariance))
    return covariance / np.outer(deviation, deviation)


def symmetric_root(matrices: Array, least_eigenvalue: float = 0.0) -> Array:
    """The symmetric B with B B equal to each matrix, once its eigenvalues are raised to the least."""
    values, vectors = np.linalg.eigh(matrices)
    return vectors * np.sqrt(np.maximum(values, least_eigenvalue))[..., None, :] @ vectors.swapaxes(-1, -2)
