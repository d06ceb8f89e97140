"""Exact conditioning: the kriged gauges, plus the error that kriging makes on an unconditional field."""

from __future__ import annotations

import numpy as np
from scipy.linalg import cho_factor, cho_solve

from ..arrays import Array
from ..monitor import Monitor
from ..stats.correlation import SpatialCorrelation
from .dense import DenseSampler
from .places import Places
from .spectral import SpectralSampler

MOST_DENSE_CELLS = 2500
_PAIRS_AT_ONCE = 1_000_000


class Conditioner:
    """Simple kriging of a standard normal field. ``variance`` is that of its error at each place."""

    def __init__(
        self, correlation: SpatialCorrelation, places: Places, gauges: Array, monitor: Monitor
    ) -> None:
        sampler = SpectralSampler if uses_fft(places) else DenseSampler
        self._sampler = sampler(correlation, places, gauges)
        self._weights = np.empty((len(gauges), len(places)), np.float32)
        self.variance = np.empty(len(places), np.float32)
        factor, size = cho_factor(correlation.among(gauges)), max(1, _PAIRS_AT_ONCE // len(gauges))
        for first in range(0, len(places), size):
            monitor.check()
            part = slice(first, first + size)
            cross = correlation.between(gauges, places.points[part])
            weights = cho_solve(factor, cross)
            self._weights[:, part], self.variance[part] = weights, 1 - np.sum(weights * cross, axis=0)
        holding = np.flatnonzero(places.gauges >= 0)
        self._weights[:, holding] = np.eye(len(gauges))[:, places.gauges[holding]]
        self.variance[holding] = 0.0

    def kriged(self, values: Array) -> Array:
        """The conditional mean (field, place), given (field, gauge) values."""
        return values.astype(np.float32) @ self._weights

    def errors(self, count: int, rng: np.random.Generator) -> Array:
        """Independent draws (field, place) of the kriging error, which is zero at every gauge."""
        at_places, at_gauges = self._sampler.draw(count, rng)
        return at_places - self.kriged(at_gauges)


def uses_fft(places: Places) -> bool:
    return places.lattice is not None and len(places) > MOST_DENSE_CELLS
