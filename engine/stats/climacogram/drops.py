"""How far a record's climacogram drops from each scale to its double: what models are fitted to.

The classical estimator is too low by the variance of the record's mean, at all scales alike, so that its
bias cancels in γ(k) − γ(2k). And while its errors at different scales move together, those of the drops are
nearly independent, each like a variance with some n / k degrees of freedom. That gives a likelihood.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from .models import Climacogram
from .sample import Lagged, block_variances, observed_span

LEAST_VALUES = 20
_LEAST_BLOCKS = 4
_OVERLAP = 1.75  # blocks at every offset tell a slope as well as so many times more blocks end to end
# No model is exact. Without this allowance the many short blocks would outvote the few long ones.
_TOLERANCE = 0.03
_LEAST_SHARE = 0.01  # of a drop's neighbours
_LEAST_KEPT = 0.3


@dataclass(frozen=True, eq=False)
class Drops:
    """γ(k) − γ(end) for k in ``scales``, as ``shares`` of the ``variance`` of ``count`` known values.

    The scales are 1, 2, 4 and on, and end at their doubles. The last ends at the whole record.
    """

    scales: Array
    shares: Array
    freedoms: Array
    variance: float
    count: int

    @classmethod
    def of(cls, values: Array) -> Drops:
        values = observed_span(np.asarray(values, float))
        known = values[np.isfinite(values)]
        if len(known) < LEAST_VALUES:
            raise StochosError(
                tr(
                    "A climacogram cannot be fitted to {count} values; at least {least_values} are needed. "
                    "Give a longer record.",
                    count=len(known),
                    least_values=LEAST_VALUES,
                )
            )
        if not np.ptp(known):
            raise StochosError(tr("A climacogram cannot be fitted to values that are all the same."))
        scales = 2 ** np.arange(int(np.log2(len(known) / _LEAST_BLOCKS)) + 2)
        shares, freedoms = _doublings(values, scales)
        # What is left is the scatter of the record's halves, thirds or quarters.
        blocks = round(len(known) / scales[-1])
        scales[-1] = len(known) // blocks
        left = np.var([block.mean() for block in np.array_split(known, blocks)]) / known.var()
        shares, freedoms = _positive(np.append(shares, left)), np.append(freedoms, blocks - 1)
        # A drop that is a small part of the climacogram may be missed by more.
        slack = _TOLERANCE**2 * np.clip(np.cumsum(shares[::-1])[::-1] / shares, 2, 1e3)
        return cls(scales, shares, 1 / (1 / freedoms + slack / 2), float(known.var(ddof=1)), len(known))

    @property
    def ends(self) -> Array:
        return np.append(2 * self.scales[:-1], self.count)

    def before_removal(self, frequencies: Array) -> Drops:
        """With the chance variation given back that went with the waves of these turns in a step."""
        angles = np.pi * np.asarray(frequencies, float)[:, None]
        gains = np.sin(angles * self.scales) ** 4 / (self.scales * np.sin(angles)) ** 2
        kept = np.maximum(1 - 4 * self.scales * gains.sum(axis=0) / self.count, _LEAST_KEPT)
        return replace(self, shares=self.shares / kept, freedoms=self.freedoms * kept)

    def of_model(self, model: Climacogram) -> Array:
        """The drops of a model at the same scales."""
        starts, ends = model([self.scales, self.ends])
        return np.maximum(starts - ends, 1e-15 * starts)

    def misfits(self, drops: Array) -> Array:
        """Deviance residuals: their squares add up to −2 log likelihood, but for a constant."""
        ratios = self.shares / drops
        return np.sign(ratios - 1) * np.sqrt(self.freedoms * np.maximum(ratios - 1 - np.log(ratios), 0))


def _doublings(values: Array, scales: Array) -> tuple[Array, Array]:
    """The drop from each scale to the next, over blocks at every offset, and its degrees of freedom."""
    lagged, lags = Lagged.of(values, scales[-1]), np.arange(1, scales[-1])
    levels = block_variances(lagged.covariances / lagged.covariances[0], scales)
    # The length of a whole record that would have as many pairs within a block.
    lengths = np.cumsum(lagged.pairs[1:] / (1 - lags / len(values))) / lags
    return -np.diff(levels), _OVERLAP * np.maximum(lengths[scales[1:] - 2], 1) / scales[1:]


def _positive(shares: Array) -> Array:
    """By chance, or through gaps, a drop can come out as nothing or less."""
    beside = np.abs(np.r_[shares[1], shares, shares[-2]])
    return np.maximum(shares, np.maximum(_LEAST_SHARE * np.minimum(beside[:-2], beside[2:]), 1e-14))
