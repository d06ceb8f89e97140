"""Exact conditioning: the kriged gauges, plus the error that kriging makes on an unconditional field."""

from __future__ import annotations

import numpy as np
from scipy.linalg import cho_factor, cho_solve

from ..arrays import Array
from ..monitor import Monitor
from ..parallel import ordered_map, slices
from ..stats.correlation import SpatialCorrelation
from .dense import DenseSampler
from .places import Places
from .spectral import SpectralSampler
from .weights import Weights

MOST_DENSE_CELLS = 2500
_PAIRS_AT_ONCE = 250_000


class Conditioner:
    """Simple kriging of a standard normal field. ``variance`` is that of its error at each place."""

    def __init__(
        self, correlation: SpatialCorrelation, places: Places, gauges: Array, monitor: Monitor
    ) -> None:
        self._sampler = (
            SpectralSampler(correlation, places, gauges, monitor)
            if uses_fft(places)
            else DenseSampler(correlation, places, gauges)
        )
        self._weights, self.variance = Weights(len(gauges), len(places)), np.empty(len(places), np.float32)
        precision = cho_solve(cho_factor(correlation.among(gauges)), np.eye(len(gauges)))

        def solve(part: slice) -> Array:
            monitor.check()
            cross, holding = correlation.between(gauges, places.points[part]), places.gauges[part] >= 0
            weights = precision @ cross
            self.variance[part] = np.where(holding, 0.0, 1 - np.einsum("gp,gp->p", weights, cross))
            weights[:, holding] = np.arange(len(gauges))[:, None] == places.gauges[part][holding]
            return weights.astype(np.float32)

        for weights in ordered_map(solve, slices(len(places), _PAIRS_AT_ONCE // len(gauges))):
            self._weights.append(weights)

    def kriged(self, values: Array) -> Array:
        """The conditional mean (field, place), given (field, gauge) values."""
        return self._weights.apply(values)

    def errors(self, count: int, rng: np.random.Generator) -> Array:
        """Independent draws (field, place) of the kriging error, which is zero at every gauge."""
        at_places, at_gauges = self._sampler.draw(count, rng)
        kriged = self.kriged(at_gauges)
        return np.subtract(at_places, kriged, out=kriged)


def uses_fft(places: Places) -> bool:
    return places.lattice is not None and len(places) > MOST_DENSE_CELLS
