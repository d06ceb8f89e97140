"""The distribution of one variable: a share of zeros, and a law for the rest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Union

import numpy as np
from scipy.special import ndtr, ndtri

from ..arrays import Array
from .empirical import Empirical
from .families import FAMILIES
from .parametric import FITS, Parametric, sample_quantiles

Law = Union[Parametric, Empirical]

WIDEST_SCORE = 7.5  # one value in 10¹³ lies beyond it
_COST_OF_PARAMETER = 1.25  # a further parameter has to cut the misfit by a fifth
_WORST_MISFIT = 0.08  # of the standard deviation; no family is used that misses by more


@dataclass(frozen=True)
class Marginal:
    """F(x) = p_dry + (1 − p_dry) G(x), with G the ``law``. No value lies between zero and ``floor``."""

    law: Law
    p_dry: float = 0.0
    floor: float = -np.inf

    @property
    def threshold(self) -> float:
        """The latent value up to which the variable is zero."""
        return float(ndtri(self.p_dry))

    def at(self, latent: Array) -> Array:
        """x = F⁻¹(Φ(z)) for standard normal z."""
        return np.where(latent > self.threshold, self.wet_at(latent), 0.0)

    def wet_at(self, latent: Array) -> Array:
        """The same, but the least wet value in place of zero."""
        if self.p_dry == 1:
            return np.zeros(latent.shape)
        if self.p_dry > 0:
            latent = np.maximum(-ndtri(np.minimum(ndtr(-latent) / (1 - self.p_dry), 1)), -WIDEST_SCORE)
        return np.maximum(self.law.at(latent), self.floor)


def fit_law(
    family: str, sample: Array, origin: float | None, fit: str = "l-moments", tail: float | None = None
) -> Law:
    """Fit one of ``FAMILIES``, or the empirical law. ``origin`` is None if there is no lower bound.

    ``tail`` fixes the parameter that ``tail_of`` gives.
    """
    if family == Empirical.name:
        return Empirical.fit(sample, origin, tail)
    if tail is None:
        return FITS[fit](FAMILIES[family], sample, origin or 0.0)
    law = FITS[fit](FAMILIES[family].with_last_shape(tail), sample, origin or 0.0)
    return replace(law, family=FAMILIES[family], shapes=(*law.shapes, tail))


def tail_of(law: Law) -> float | None:
    """The parameter that shapes the upper tail, if the law has one for that alone."""
    if isinstance(law, Empirical):
        return law.tail_index
    return law.shapes[1] if len(law.shapes) == 2 and not law.family.has_location else None


def holds(law: Law, sample: Array) -> bool:
    """Whether the law allows the sample's largest value, and is not far from allowing the smallest."""
    least, most = law.at(np.array([-WIDEST_SCORE, WIDEST_SCORE]))
    return bool(least - 0.02 * np.ptp(sample) <= sample.min() and sample.max() < most)


def best_family(samples: Sequence[Array], origin: float | None, fit: str = "l-moments") -> str:
    """The family whose quantiles lie nearest those of the samples, with a cost on each parameter."""
    # A family that is free to move would ignore the bound, and Kappa might put another on top.
    families = [family for family in FAMILIES.values() if family.has_location == (origin is None)]
    misfits = np.array(
        [np.mean([_misfit(family.name, sample, origin, fit) for sample in samples]) for family in families]
    )
    best = int(np.argmin(misfits * [_COST_OF_PARAMETER**family.parameter_count for family in families]))
    # A small sample misses its own law by about 0.9 / √n.
    chance = np.mean([0.9 / np.sqrt(len(sample)) for sample in samples])
    return families[best].name if misfits[best] <= _WORST_MISFIT + chance else Empirical.name


def _misfit(family: str, sample: Array, origin: float | None, fit: str) -> float:
    law = fit_law(family, sample, origin, fit)
    scores, values = sample_quantiles(sample)
    return float(np.mean(np.abs(law.at(scores) - values)) / sample.std()) if holds(law, sample) else np.inf
