"""The correction of a copied flow for the misfit between its pattern and the one that was sought.

No record holds an exact match, so plain copies jump about. The correction is the simple kriging, to the
pattern's centre, of the differences between the two patterns. What is copied is then the part of the
match that a linear model cannot predict. An exact match is copied as it is.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import fft

from ...arrays import Array
from ...compiled import kernel
from ..gaps import gap_lengths
from .scan import MISSING, TARGET, Pattern

_LONGEST_BRIDGE = 6  # steps
_RIDGE = 1e-5  # of the variance


class Kriging(NamedTuple):
    """The gauges' ``covariances``, none if copies are not corrected, and each gauge's ``Scale.dry``."""

    covariance: Array
    dry: Array


def covariances(flows: Array, reach: int) -> Array:
    """Of (gauge, step) flows: [i, j, h] is that of gauge i with gauge j, h steps later, up to ``reach``.

    Short gaps are bridged and long ones cut out. Unlike covariances of the known pairs, those of one
    unbroken series are positive definite.
    """
    steps, gaps = np.arange(flows.shape[1]), np.isnan(flows)
    kept = gap_lengths(gaps.T).max(axis=1) <= _LONGEST_BRIDGE
    joined = np.array([np.interp(steps[kept], steps[~gap], flow[~gap]) for flow, gap in zip(flows, gaps)])
    size = fft.next_fast_len(max(joined.shape[1], reach + 1) + reach, real=True)
    spectra = fft.rfft(joined - joined.mean(axis=1, keepdims=True), size)
    sums = [fft.irfft(spectrum.conj() * spectra, size)[:, : reach + 1].copy() for spectrum in spectra]
    return np.array(sums) / joined.shape[1]


@kernel()
def adjust(grid: Array, training: Array, step: int, source: int, pattern: Pattern, kriging: Kriging) -> None:
    """Put corrected copies from ``source`` in the gauges' gaps at ``step``, within the record's range."""
    covariance = kriging.covariance
    gauges, lags, count = _predictors(grid, training, step, source, pattern, len(covariance))
    factor, misfit = np.empty((count, count)), np.empty(count)
    for entry in range(count):
        row, lag = TARGET + gauges[entry], lags[entry]
        misfit[entry] = grid[row, step + lag] - training[row, source + lag]
        for other in range(entry + 1):
            factor[entry, other] = _between(covariance, gauges[entry], gauges[other], lags[other] - lag)
    _factorise(factor)
    _whiten(factor, misfit)
    for gauge in range(len(covariance)):
        row = TARGET + gauge
        if grid[row, step] == MISSING:
            links = np.empty(count)
            for entry in range(count):
                links[entry] = _between(covariance, gauge, gauges[entry], lags[entry])
            _whiten(factor, links)
            copy, dry = training[row, source], kriging.dry[gauge]
            stays_dry = copy == dry and _may_be_dry(pattern, row, dry)
            corrected = copy if stays_dry else copy + (links * misfit).sum()
            grid[row, step] = min(max(corrected, min(copy, dry), 0.0), 1.0)


@kernel()
def _may_be_dry(pattern: Pattern, row: int, dry: float) -> bool:
    """Whether the river is at its bed somewhere in the pattern, or the pattern says nothing of it."""
    return pattern.counts[row] == 0 or pattern.values[row, : pattern.counts[row]].min() <= dry


@kernel()
def _predictors(
    grid: Array, training: Array, step: int, source: int, pattern: Pattern, gauge_count: int
) -> tuple[Array, Array, int]:
    """The gauge and lag of each value that both patterns have, and their number.

    An auxiliary is also read at the target's lags, which shows how the two rivers compare at present.
    """
    size = 2 * gauge_count * pattern.lags.shape[1]
    gauges, lags, count = np.empty(size, np.int64), np.empty(size, np.int64), 0
    for gauge in range(gauge_count):
        row, first = TARGET + gauge, count
        for owner in (row, TARGET):
            for entry in range(pattern.counts[owner]):
                lag = pattern.lags[owner, entry]
                is_new = grid[row, step + lag] != MISSING and training[row, source + lag] != MISSING
                for other in range(first, count):
                    is_new &= lags[other] != lag
                if is_new and pattern.counts[row]:
                    gauges[count], lags[count] = gauge, lag
                    count += 1
    return gauges, lags, count


@kernel(inline="always")
def _between(covariance: Array, first: int, second: int, lag: int) -> float:
    return covariance[first, second, lag] if lag >= 0 else covariance[second, first, -lag]


@kernel()
def _factorise(matrix: Array) -> None:
    """Turn a lower triangle into its Cholesky factor. A ridge keeps identical gauges apart."""
    for row in range(len(matrix)):
        for column in range(row + 1):
            rest = matrix[row, column]
            for inner in range(column):
                rest -= matrix[row, inner] * matrix[column, inner]
            if column < row:
                matrix[row, column] = rest / matrix[column, column]
            else:
                matrix[row, row] = np.sqrt(max(rest, 0.0) + _RIDGE * matrix[row, row] + 1e-30)


@kernel()
def _whiten(factor: Array, vector: Array) -> None:
    for row in range(len(vector)):
        rest = vector[row]
        for column in range(row):
            rest -= factor[row, column] * vector[column]
        vector[row] = rest / factor[row, row]
