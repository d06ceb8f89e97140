"""How far a record's climacogram drops from each scale to its double: what models are fitted to.

The classical estimator is too low by the variance of the record's mean, at all scales alike, so that its
bias cancels in γ(k) − γ(2k). And while its errors at different scales move together, those of the drops are
nearly independent, each like a variance with n / 2k degrees of freedom. That gives a likelihood.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from .models import Climacogram
from .sample import Lagged, block_variances, observed_span

LEAST_VALUES = 20
_LEAST_BLOCKS = 4
# No model is exact. Without this allowance the many short blocks would outvote the few long ones.
_TOLERANCE = 0.04
_LEAST_SHARE = 0.01  # of a drop's neighbours
_LEAST_KEPT = 0.3


@dataclass(frozen=True, eq=False)
class Drops:
    """γ(k) − γ(2k) at ``scales`` 1, 2, 4 and on, as shares of the ``variance`` of ``count`` known values."""

    scales: Array
    shares: Array
    freedoms: Array
    variance: float
    count: int

    @classmethod
    def of(cls, values: Array) -> Drops:
        values = observed_span(np.asarray(values, float))
        count = int(np.isfinite(values).sum())
        if count < LEAST_VALUES:
            raise StochosError(
                f"A climacogram cannot be fitted to {count} values; at least {LEAST_VALUES} are needed. "
                "Give a longer record."
            )
        if np.nanmin(values) == np.nanmax(values):
            raise StochosError("A climacogram cannot be fitted to values that are all the same.")
        scales = 2 ** np.arange(int(np.log2(count / _LEAST_BLOCKS)) + 1)
        lagged = Lagged.of(values, 2 * scales[-1])
        levels = block_variances(
            lagged.covariances / lagged.covariances[0], np.append(scales, 2 * scales[-1])
        )
        shares = -np.diff(levels)
        # By chance, or through gaps, a drop can come out as nothing or less.
        beside = np.abs(np.r_[shares[1], shares, shares[-2]])
        shares = np.maximum(shares, np.maximum(_LEAST_SHARE * np.minimum(beside[:-2], beside[2:]), 1e-14))
        pairs = np.cumsum(lagged.pairs[1:] / (1 - np.arange(1, len(lagged.pairs)) / len(values)))
        freedoms = np.maximum(pairs[2 * scales - 2] / (2 * scales - 1), 1) / (2 * scales)
        # A drop that is a small part of the climacogram may be missed by more.
        slack = _TOLERANCE**2 * np.clip(levels[:-1] / shares, 2, 1e3)
        return cls(scales, shares, 1 / (1 / freedoms + slack / 2), float(np.nanvar(values, ddof=1)), count)

    def before_removal(self, frequencies: Array) -> Drops:
        """With the chance variation given back that went with the waves of these turns in a step."""
        angles = np.pi * np.asarray(frequencies, float)[:, None]
        gains = np.sin(angles * self.scales) ** 4 / (self.scales * np.sin(angles)) ** 2
        kept = np.maximum(1 - 4 * self.scales * gains.sum(axis=0) / self.count, _LEAST_KEPT)
        return replace(self, shares=self.shares / kept, freedoms=self.freedoms * kept)

    def of_model(self, model: Climacogram) -> Array:
        """The drops of a model at the same scales."""
        levels = model(np.append(self.scales, 2 * self.scales[-1]))
        return np.maximum(levels[:-1] - levels[1:], 1e-15 * levels[:-1])

    def misfits(self, drops: Array) -> Array:
        """Deviance residuals: their squares add up to −2 log likelihood, but for a constant."""
        ratios = self.shares / drops
        return np.sign(ratios - 1) * np.sqrt(self.freedoms * np.maximum(ratios - 1 - np.log(ratios), 0))
