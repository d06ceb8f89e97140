"""From latent values to the variable, at each of many places with a marginal of its own."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numba import njit
from scipy.special import ndtr

from ..arrays import Array
from ..stats.transform import Transform, read_table
from .climate import Adaptation

_THRESHOLD_SPACING = 0.02


class LocalTransform:
    """One table serves all places whose dry thresholds lie within 0.01 of its own."""

    def __init__(self, adaptation: Adaptation) -> None:
        thresholds, regional = adaptation.thresholds, adaptation.regional
        self._rows: Array
        if np.all(thresholds == regional.threshold):
            marginals, self._rows = [regional], np.zeros(len(thresholds), np.intp)
        else:
            classes, self._rows = np.unique(np.round(thresholds / _THRESHOLD_SPACING), return_inverse=True)
            marginals = [replace(regional, p_dry=float(ndtr(one * _THRESHOLD_SPACING))) for one in classes]
        self._tables, first, spacing, _ = Transform.of([marginals]).flat()
        starts = np.where(np.isfinite(thresholds), thresholds, first[self._rows])
        parts = (thresholds, starts, 1 / spacing[self._rows], adaptation.offsets, adaptation.factors)
        self._places = np.column_stack(parts)

    def __call__(self, latent: Array) -> Array:
        """Both are (step, place)."""
        return _values(latent, self._tables, self._rows, self._places)


@njit(nogil=True, cache=True)
def _values(latent: Array, tables: Array, rows: Array, places: Array) -> Array:
    values = np.zeros(latent.shape, np.float32)
    for step in range(len(latent)):
        for place in range(len(rows)):
            z = latent[step, place]
            if z > places[place, 0]:
                regional = read_table(tables[rows[place]], (z - places[place, 1]) * places[place, 2])
                values[step, place] = places[place, 3] + places[place, 4] * regional
    return values
