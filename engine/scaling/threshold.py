"""A wet threshold at a step that was not measured.

The threshold is the same depth at every step, so the shorter the step, the more rain falls below it.
The record is therefore downscaled with its small totals, and the threshold applied afterwards.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.stats import genpareto

from ..arrays import Array
from .moments import Moments, WetPart
from .sample import Sample

# Of the mean total weighted by itself, which drizzle does not change. About 0.03 mm a day in Europe.
_DRIZZLE = 1 / 400
_SHAPES = (0.0, 0.8)  # of the Pareto tail: no upper end, and a finite mean
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(16)


@dataclass(frozen=True, eq=False)
class Thinning:
    """Turns the moments of all totals into those with zero below the threshold."""

    excess: Array
    mismatch: Array  # of each moment at the record's own step: the measured over the thinned

    @classmethod
    def fit(cls, sample: Sample, moments: Moments, threshold: float) -> Thinning:
        above = excess(sample, threshold)
        measured = sample.dry_below(threshold).moments().consistent()
        return cls(above, np.array(measured) / np.array(thinned(moments.consistent(), above)))

    def apply(self, moments: Moments, share: float) -> Moments:
        """For a step that is ``share`` of the record's. At that step the result is the measured one."""
        return Moments(*(np.array(thinned(moments, self.excess)) * self.mismatch**share))


def without_drizzle(sample: Sample, threshold: float) -> Sample:
    """With zero for totals that are below the threshold and also too small for any gauge."""
    typical = np.nansum(sample.values**2, axis=1) / np.nansum(sample.values, axis=1)
    return sample.dry_below(np.minimum(threshold, _DRIZZLE * typical))


def excess(sample: Sample, threshold: float) -> Array:
    """How far the threshold lies above the least rain that each place records at all.

    A gauge that rounds to 0.1 records rain from 0.05, and with a threshold of 0.2 or 0.12 from 0.15.
    """
    below = sample.is_below(threshold)
    last_dry = np.where(below, sample.values, 0).max(axis=1)
    first_wet = np.where(~below & (sample.values > 0), sample.values, np.inf).min(axis=1)
    level = np.minimum((last_dry + first_wet) / 2, threshold)
    return np.where(last_dry > 0, np.maximum(level - sample.small_total() / 2, 0), 0)


def thinned(moments: Moments, excess: Array) -> Moments:
    """The moments once the wet totals within ``excess`` of the smallest are zero.

    Wet totals are taken as generalised Pareto, by L-moments (Hosking 1990). Above any level that law keeps
    its shape ξ, and its scale grows by ξ times the rise in level.
    """
    if not excess.any():
        return moments
    part = moments.wet_part()
    shape = np.clip((3 * part.l_skew - 1) / (1 + part.l_skew), *_SHAPES)
    l_scale = part.l_cv * part.mean
    scale = l_scale * (1 - shape) * (2 - shape)
    left = np.maximum(genpareto.sf(excess / scale, shape), 1e-9)
    # The mean square of the Pareto tail may be infinite, so take away that of the totals that go.
    going = genpareto.ppf(np.multiply.outer((_NODES + 1) / 2, 1 - left), shape) * scale
    lost = (1 - left) * np.tensordot(_WEIGHTS / 2, (part.mean - scale / (1 - shape) + going) ** 2, axes=1)
    mean = part.mean + excess / (1 - shape)
    l_cv = l_scale * (1 + shape * excess / scale) / mean
    return WetPart(part.share * left, mean, (part.square - lost) / left, l_cv, part.l_skew).moments()
