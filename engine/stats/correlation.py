"""Correlation as a function of distance."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Array


@dataclass(frozen=True)
class Structure:
    """A new structure is a subclass with a formula and the bounds of its shape.

    It must be a mixture of Gaussian curves, as every structure is that holds in all dimensions.
    """

    length: float
    shape: float = 1.0

    NAME: ClassVar[str]
    FORMULA: ClassVar[str]
    SHAPES: ClassVar[tuple[float, float]]

    def __call__(self, distance: Array) -> Array:
        raise NotImplementedError


class PowerExponential(Structure):
    NAME = "power-exponential"
    FORMULA = "exp(-(d / length)^shape)"
    SHAPES = (0.2, 1.9)

    def __call__(self, distance: Array) -> Array:
        return np.exp(-((distance / self.length) ** self.shape))


class Cauchy(Structure):
    """The Cauchy-type structure of Koutsoyiannis (2000), with κ = 1 / length and β = shape."""

    NAME = "cauchy"
    FORMULA = "(1 + shape d / length)^(-1 / shape)"
    SHAPES = (0.01, 200.0)

    def __call__(self, distance: Array) -> Array:
        return np.exp(-np.log1p(self.shape * distance / self.length) / self.shape)


STRUCTURES: dict[str, type[Structure]] = {kind.NAME: kind for kind in (PowerExponential, Cauchy)}


@dataclass(frozen=True)
class SpatialCorrelation:
    """(1 − nugget) · structure(d) between two different points, with d in km.

    Correlation reaches furthest along ``azimuth``, in degrees clockwise from north. Distances across that
    direction count ``ratio`` times.
    """

    structure: Structure
    nugget: float = 0.0
    ratio: float = 1.0
    azimuth: float = 0.0

    def isotropic(self, points: Array) -> Array:
        """Points or offsets (east, north), on axes in which correlation is the same in all directions."""
        sine, cosine = np.sin(np.radians(self.azimuth)), np.cos(np.radians(self.azimuth))
        return points @ np.array([[sine, self.ratio * cosine], [cosine, -self.ratio * sine]])

    def at(self, offsets: Array) -> Array:
        """The correlation of different points that lie these offsets (east, north) apart."""
        return (1 - self.nugget) * self.structure(np.linalg.norm(self.isotropic(offsets), axis=-1))

    def between(self, first: Array, second: Array) -> Array:
        """The matrix between two sets of points. Two gauges on one spot still differ by the nugget."""
        return (1 - self.nugget) * self.structure(cdist(self.isotropic(first), self.isotropic(second)))

    def among(self, points: Array) -> Array:
        """The matrix of one set of points."""
        matrix = self.between(points, points)
        np.fill_diagonal(matrix, 1.0)
        return matrix
