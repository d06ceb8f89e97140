"""From latent values to the variable, at each of many places with a marginal of its own."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.special import ndtr

from ..arrays import Array
from ..compiled import kernel
from ..parallel import slices
from ..stats.transform import Transform
from .climate import Adaptation

_THRESHOLD_SPACING = 0.02


class LocalTransform:
    """One table serves all places whose dry thresholds lie within 0.01 of its own."""

    def __init__(self, adaptation: Adaptation) -> None:
        thresholds, regional = adaptation.thresholds, adaptation.regional
        self._rows: Array
        if np.all(thresholds == regional.threshold):
            marginals, self._rows = [regional], np.zeros(len(thresholds), np.int32)
        else:
            rounded = np.round(thresholds / _THRESHOLD_SPACING)
            classes = np.unique(
                np.concatenate([np.unique(rounded[part]) for part in slices(len(rounded), 2**16)])
            )
            self._rows = np.searchsorted(classes, rounded).astype(np.int32)
            marginals = [replace(regional, p_dry=float(ndtr(one * _THRESHOLD_SPACING))) for one in classes]
        self._tables, first, spacing, _ = Transform.of([marginals]).flat()
        starts = np.where(np.isfinite(thresholds), thresholds, first[self._rows])
        parts = (thresholds, starts, 1 / spacing[self._rows], adaptation.offsets, adaptation.factors)
        self._places = np.array(parts, np.float32)

    def __call__(self, latent: Array) -> Array:
        """Both are (step, place). The latent values are overwritten."""
        _to_values(latent, self._tables, self._rows, self._places)
        return latent


@kernel()
def _to_values(latent: Array, tables: Array, rows: Array, places: Array) -> None:
    """Dry places are looked up like wet ones: that costs less than a branch that cannot be foreseen."""
    thresholds, starts, scales, offsets, factors = places[0], places[1], places[2], places[3], places[4]
    last = tables.shape[1] - 1
    for step in range(len(latent)):
        for place in range(len(rows)):
            z, row = latent[step, place], np.uint32(rows[place])
            position = min(max((z - starts[place]) * scales[place], 0.0), last)
            knot = np.uint32(min(position, last - 1))
            below, above = tables[row, knot], tables[row, knot + np.uint32(1)]
            value = offsets[place] + factors[place] * (below + (position - knot) * (above - below))
            latent[step, place] = value if z > thresholds[place] else 0.0
