"""A statistic of the gauges, spread over the map by kriging, with elevation as a drift where that helps."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Array
from ..monitor import Monitor
from ..parallel import ordered_map, slices

LEAST_FOR_ELEVATION = 6  # gauges
_LENGTHS = (0.1, 0.3, 1.0, 3.0)  # of the mean distance between gauges
_NUGGETS = (0.01, 0.1, 0.3, 0.6, 0.95)
_ELEVATION_GAIN = 0.95  # elevation must cut the squared error by a twentieth
_PAIRS_AT_ONCE = 250_000


@dataclass(frozen=True, eq=False)
class Surface:
    """``values`` has one for each gauge, or NaN. Their correlation is (1 − nugget) exp(−d / length)."""

    values: Array
    length: float
    nugget: float
    with_elevation: bool = False

    @classmethod
    def fit(cls, values: Array, points: Array, elevations: Array) -> Surface:
        """The surface that best gives back each gauge from the others. ``elevations`` may be NaN."""
        known = np.isfinite(values)
        distance = max(float(cdist(points, points).mean()), 1.0)
        if known.sum() < 3:
            return cls(values, distance, _NUGGETS[1])
        high = known & np.isfinite(elevations)
        may_slope = high.sum() >= LEAST_FOR_ELEVATION and len(np.unique(elevations[high])) > 2
        scored = high if may_slope else known

        def error(surface: Surface) -> float:
            misses = (surface.left_out(points, elevations) - values)[scored]
            return float(np.mean(misses**2)) / (_ELEVATION_GAIN if surface.with_elevation else 1.0)

        choices = product(_LENGTHS, _NUGGETS, {False, bool(may_slope)})
        return min(
            (cls(values, length * distance, nugget, slope) for length, nugget, slope in choices), key=error
        )

    def at(
        self, places: Array, heights: Array, points: Array, elevations: Array, monitor: Monitor | None = None
    ) -> Array:
        """The surface at ``places`` that lie at ``heights``, given where the gauges are and how high."""
        used, inverse = self._system(points, elevations)
        weights = inverse[:, : used.sum()] @ self.values[used]

        def kriged(part: slice) -> Array:
            if monitor:
                monitor.check()
            near = self._correlation(places[part], points[used]) @ weights[: used.sum()]
            return self._drift(heights[part]) @ weights[used.sum() :] + near

        parts = slices(len(places), _PAIRS_AT_ONCE // len(points))
        return np.concatenate([*ordered_map(kriged, parts, most=len(parts))])

    def left_out(self, points: Array, elevations: Array) -> Array:
        """What the other gauges say of each one (Dubrule 1983)."""
        used, inverse = self._system(points, elevations)
        found = self.at(points, elevations, points, elevations)
        if used.sum() > 1:
            block = inverse[: used.sum(), : used.sum()]
            found[used] = self.values[used] - block @ self.values[used] / np.diag(block)
        return found

    def _system(self, points: Array, elevations: Array) -> tuple[Array, Array]:
        used = np.isfinite(self.values) & (np.isfinite(elevations) | (not self.with_elevation))
        matrix = self._correlation(points[used], points[used]) + self.nugget * np.eye(used.sum())
        drift = self._drift(elevations[used])
        return used, np.linalg.inv(np.block([[matrix, drift], [drift.T, np.zeros((drift.shape[1],) * 2)]]))

    def _correlation(self, first: Array, second: Array) -> Array:
        return (1 - self.nugget) * np.exp(-cdist(first, second) / self.length)

    def _drift(self, heights: Array) -> Array:
        return np.column_stack([np.ones(len(heights)), heights / 1000][: 1 + self.with_elevation])
