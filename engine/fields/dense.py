"""Standard normal fields at any points, from the Cholesky factor of their correlation matrix."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..stats.correlation import SpatialCorrelation
from .places import Places


class DenseSampler:
    """Exact. Memory and the time for a field grow with the square of the number of places."""

    def __init__(self, correlation: SpatialCorrelation, places: Places, gauges: Array) -> None:
        self._count, self._gauges = len(places), places.of_gauges(len(gauges))
        apart = self._gauges < 0
        self._gauges[apart] = len(places) + np.arange(apart.sum())
        matrix = correlation.among(np.vstack([places.points, gauges[apart]]))
        self._factor = np.linalg.cholesky(matrix).T.astype(np.float32)

    def draw(self, count: int, rng: np.random.Generator) -> tuple[Array, Array]:
        """Independent fields: their values (field, place) and (field, gauge)."""
        values = rng.standard_normal((count, len(self._factor)), np.float32) @ self._factor
        return values[:, : self._count], values[:, self._gauges]
