"""Positive definite matrices whose band varies in width.

Column j is stored from the diagonal down, in ``entries[starts[j] : starts[j + 1]]``, and no column ends
above the end of the one before. The factor and the same part of the inverse then fit in the same place.
SciPy's banded solvers would make every column as long as the longest.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...compiled import kernel

# Columns are short, so a slice of one would cost more than its arithmetic. The loops index the whole array,
# and by unsigned numbers, which spares them the test for an index that counts from the end.
_at = np.uintp


@kernel(fastmath=True, error_model="numpy")
def factorise(entries: Array, starts: Array) -> None:
    """Replace the matrix by its Cholesky factor L."""
    for j in range(len(starts) - 1):
        first, size = starts[j], starts[j + 1] - starts[j]
        scale = 1 / np.sqrt(entries[first])
        for i in range(size):
            entries[_at(first + i)] *= scale
        for k in range(1, size):
            source, target, end = _at(first + k), _at(starts[_at(j + k)]), _at(first + size)
            factor = entries[source]
            while source < end:
                entries[target] -= factor * entries[source]
                source, target = source + _at(1), target + _at(1)


@kernel(fastmath=True, error_model="numpy")
def solve_forward(factor: Array, starts: Array, values: Array) -> None:
    """Replace ``values`` by L⁻¹ ``values``."""
    for j in range(len(values)):
        first = starts[j]
        solved = values[j] = values[j] / factor[first]
        for i in range(1, starts[j + 1] - first):
            values[_at(j + i)] -= solved * factor[_at(first + i)]


@kernel(fastmath=True, error_model="numpy")
def solve_backward(factor: Array, starts: Array, values: Array) -> None:
    """Replace ``values`` by L⁻ᵀ ``values``."""
    for j in range(len(values) - 1, -1, -1):
        first, total = starts[j], values[j]
        for i in range(1, starts[j + 1] - first):
            total -= factor[_at(first + i)] * values[_at(j + i)]
        values[j] = total / factor[first]


@kernel(fastmath=True, error_model="numpy")
def invert(factor: Array, starts: Array) -> None:
    """Replace the factor by the inverse of the matrix, within the envelope (Takahashi et al. 1973)."""
    work = np.empty(np.max(starts[1:] - starts[:-1]))
    for j in range(len(starts) - 2, -1, -1):
        first, size = starts[j], starts[j + 1] - starts[j]
        for k in range(size):
            work[k] = 0.0
        for k in range(1, size):
            inverse, entry = starts[_at(j + k)], factor[_at(first + k)]
            total = entry * factor[_at(inverse)]
            for i in range(1, size - k):
                total += factor[_at(inverse + i)] * factor[_at(first + k + i)]
                work[_at(k + i)] += factor[_at(inverse + i)] * entry
            work[k] += total
        diagonal, scale = 1.0, 1 / factor[first]
        for k in range(1, size):
            diagonal += factor[_at(first + k)] * work[k]
            factor[_at(first + k)] = -work[k] * scale
        factor[first] = diagonal * scale**2
