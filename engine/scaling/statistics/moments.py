"""Moments of a series' means over blocks, and of its changes over lags."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...stats.description import description, spread_and_shape

OF_BLOCKS = ("p_dry", "mean", "sd", "skewness", "kurtosis", "l_scale", "l_cv", "l_skew", "l_kurt")
ORDERS = np.arange(1, 7)
STRUCTURE_FUNCTIONS = tuple(f"increment_{order}" for order in ORDERS)
LEAST_SAMPLE = 5
_COMPLETENESS = 0.95


def block_moments(values: Array, scale: int) -> dict[str, float]:
    """The ``OF_BLOCKS``, and the count of ``blocks``. A block with a gap is neither dry nor wet."""
    means, is_whole = _block_means(values, scale)
    found = description(means if len(means) >= LEAST_SAMPLE else means[:0])
    found["p_dry"] = float(np.mean(means[is_whole] == 0)) if is_whole.sum() >= LEAST_SAMPLE else np.nan
    return {"blocks": len(means), **{name: found[name] for name in OF_BLOCKS}}


def higher_climacograms(anomalies: Array, scale: int) -> dict[str, float]:
    """The skewness and kurtosis of the means of blocks."""
    return _shape("climacogram", _block_means(anomalies, scale)[0])


def increment_moments(anomalies: Array, lag: int) -> dict[str, float]:
    """The skewness and kurtosis of x(t + lag) − x(t), and the means of the ``ORDERS`` of its size."""
    changes = anomalies[lag:] - anomalies[:-lag]
    changes = changes[np.isfinite(changes)]
    sizes, means = np.abs(changes), dict.fromkeys(STRUCTURE_FUNCTIONS, np.nan)
    if len(changes) >= LEAST_SAMPLE:
        powers = np.ones(len(sizes))
        for name in STRUCTURE_FUNCTIONS:
            powers *= sizes
            means[name] = powers.mean()
    return {**_shape("increment", changes), **means}


def increment_exponents(lags: Array, functions: Array, variance: float) -> tuple[Array, int] | None:
    """The slopes ζ of structure ``functions`` (order, lag) on log axes, and the longest lag used.

    They are fitted while the correlation is above a half, and are None if that holds for under three lags.
    """
    count = int(np.cumprod((functions[1] < variance) & (functions[1] > 0)).sum())
    if count < 3:
        return None
    return np.polyfit(np.log(lags[:count]), np.log(functions[:, :count].T), 1)[0], int(lags[count - 1])


def _block_means(values: Array, scale: int) -> tuple[Array, Array]:
    """The means of the blocks that are nearly complete, and which of those are quite complete."""
    blocks = values[: len(values) // scale * scale].reshape(-1, scale)
    known = np.isfinite(blocks)
    counts = known.sum(axis=1)
    used = counts >= _COMPLETENESS * scale
    return blocks.sum(axis=1, where=known)[used] / counts[used], counts[used] == scale


def _shape(prefix: str, sample: Array) -> dict[str, float]:
    _, skewness, kurtosis = spread_and_shape(sample if len(sample) >= LEAST_SAMPLE else sample[:0])
    return {f"{prefix}_skewness": skewness, f"{prefix}_kurtosis": kurtosis}
