"""The distance model that comes nearest to the correlations between stations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from ..arrays import Array
from .correlation import STRUCTURES, SpatialCorrelation

ASSUMED_LENGTH = 100.0  # km, where no two stations can tell
LEAST_FOR_SHAPE = 5  # stations
LEAST_FOR_ANISOTROPY = 10
LEAST_NUGGET = 1e-5  # keeps the matrix regular when two stations share a place
_MOST_STRETCH = 1.0  # of each component of log(ratio)
_MOST_PAIRS = 2000


@dataclass(frozen=True)
class DistanceFit:
    """How to fit. ``length``, in km, fixes the structure's length and gives it the shape 1 and no nugget.

    The ``published`` fit is least squares on the correlations, with no nugget. The other works on
    log(1 − ρ), and so gives the close pairs, on which predictions rest, their due weight.
    """

    structure: str = "power-exponential"
    anisotropic: bool = False
    published: bool = False
    length: float | None = None

    def __call__(self, points: Array, correlations: Array) -> SpatialCorrelation:
        """``points`` is (station, 2) in km. Pairs whose correlation is NaN are left out."""
        offsets, found = _pairs(points, correlations)
        distances = np.linalg.norm(offsets, axis=1)
        if self.length or not distances.any():
            return self._model(np.array([np.log(self.length or ASSUMED_LENGTH), 0, LEAST_NUGGET, 0, 0]))
        typical = np.log(distances.mean() / -np.log(np.clip(found.mean(), 0.05, 0.999)))
        least_shape, most_shape = np.log(STRUCTURES[self.structure].SHAPES)
        guess = np.array([typical, 0, LEAST_NUGGET, 0, 0])
        least = np.array([typical - 8, least_shape, LEAST_NUGGET, -_MOST_STRETCH, -_MOST_STRETCH])
        most = np.array([typical + 25, most_shape, 0.9, _MOST_STRETCH, _MOST_STRETCH])
        has_shape = len(points) >= LEAST_FOR_SHAPE
        has_axes = self.anisotropic and len(points) >= LEAST_FOR_ANISOTROPY
        free = np.array([True, has_shape, has_shape and not self.published, has_axes, has_axes])
        guess[2] += 0.1 * (1 - found.max()) * free[2]

        def model(values: Array) -> SpatialCorrelation:
            guess[free] = values
            return self._model(guess)

        def misfit(values: Array) -> Array:
            fitted = model(values).at(offsets)
            return fitted - found if self.published else np.log((1.002 - fitted) / (1.002 - found))

        bounds = (least[free], most[free])
        return model(least_squares(misfit, guess[free], bounds=bounds, x_scale="jac", ftol=1e-6).x)

    def _model(self, values: Array) -> SpatialCorrelation:
        # Two components of the stretch have no seam at 180° and no blind spot at isotropy.
        length, shape, nugget, north, east = map(float, values)
        structure = STRUCTURES[self.structure](float(np.exp(length)), float(np.exp(shape)))
        azimuth = np.degrees(np.arctan2(east, north)) / 2 % 180
        return SpatialCorrelation(structure, nugget, float(np.exp(np.hypot(north, east))), float(azimuth))


def _pairs(points: Array, correlations: Array) -> tuple[Array, Array]:
    """The offsets and correlations of the pairs; of too many, an even sample by distance."""
    first, second = np.nonzero(np.triu(np.isfinite(correlations), 1))
    offsets = points[first] - points[second]
    kept = np.argsort(np.linalg.norm(offsets, axis=1), kind="stable")[:: 1 + len(first) // _MOST_PAIRS]
    return offsets[kept], correlations[first, second][kept]
