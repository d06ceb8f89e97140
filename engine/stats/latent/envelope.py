"""Positive definite matrices whose band varies in width.

Column j is stored from the diagonal down, in ``entries[starts[j] : starts[j + 1]]``, and no column ends
above the end of the one before. The factor and the same part of the inverse then fit in the same place.
SciPy's banded solvers would make every column as long as the longest.
"""

from __future__ import annotations

import numpy as np
from numba import njit

from ...arrays import Array


@njit(nogil=True, cache=True, fastmath=True)
def factorise(entries: Array, starts: Array) -> None:
    """Replace the matrix by its Cholesky factor L."""
    for j in range(len(starts) - 1):
        column = entries[starts[j] : starts[j + 1]]
        column *= 1 / np.sqrt(column[0])
        for k in range(1, len(column)):
            source, target = column[k:], entries[starts[j + k] :]
            factor = source[0]
            for i in range(len(source)):
                target[i] -= factor * source[i]


@njit(nogil=True, cache=True, fastmath=True)
def solve_forward(factor: Array, starts: Array, values: Array) -> None:
    """Replace ``values`` by L⁻¹ ``values``."""
    for j in range(len(values)):
        column, target = factor[starts[j] : starts[j + 1]], values[j:]
        solved = target[0] / column[0]
        for i in range(len(column)):
            target[i] -= solved * column[i]
        target[0] = solved


@njit(nogil=True, cache=True, fastmath=True)
def solve_backward(factor: Array, starts: Array, values: Array) -> None:
    """Replace ``values`` by L⁻ᵀ ``values``."""
    for j in range(len(values) - 1, -1, -1):
        column, later = factor[starts[j] + 1 : starts[j + 1]], values[j + 1 :]
        total = values[j]
        for i in range(len(column)):
            total -= column[i] * later[i]
        values[j] = total / factor[starts[j]]


@njit(nogil=True, cache=True, fastmath=True)
def invert(factor: Array, starts: Array) -> None:
    """Replace the factor by the inverse of the matrix, within the envelope (Takahashi et al. 1973)."""
    work = np.empty(np.max(starts[1:] - starts[:-1]))
    for j in range(len(starts) - 2, -1, -1):
        pivot, below = factor[starts[j]], factor[starts[j] + 1 : starts[j + 1]]
        work[: len(below)] = 0.0
        for k in range(len(below)):
            inverse, rest, target = factor[starts[j + 1 + k] + 1 :], below[k + 1 :], work[k + 1 :]
            entry, total = below[k], below[k] * factor[starts[j + 1 + k]]
            for i in range(len(rest)):
                total += inverse[i] * rest[i]
                target[i] += inverse[i] * entry
            work[k] += total
        diagonal = 1.0
        for k in range(len(below)):
            diagonal += below[k] * work[k]
            below[k] = -work[k] / pivot
        factor[starts[j]] = diagonal / pivot**2
