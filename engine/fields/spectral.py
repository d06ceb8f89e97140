"""Standard normal fields on large grids, by FFT.

Rain stays correlated far beyond any map, and plain circulant embedding would need a vast grid for it. So the
correlation is written as a sum of Gaussian curves with weights that are not negative. The narrow curves die
out within a small margin, and embed exactly. The wide ones are so smooth that a few hundred Chebyshev nodes
carry them.
"""

from __future__ import annotations

from typing import Any

import numpy as np
import scipy.fft
from numpy.polynomial.chebyshev import chebpts2, chebvander
from scipy.optimize import nnls
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..arrays import Array
from ..stats.correlation import SpatialCorrelation
from .places import Lattice, Places

_WIDTH_RATIO = 1.25  # between one curve and the next
_REACH = 2.8  # widths, at which a curve is down to 0.0004
_NODES_PER_WIDTH = 2.4
_ANCHORS_ALONG_EDGE, _ANCHORS_ACROSS = 100, 12


class SpectralSampler:
    """The grid is taken to be evenly spaced on the plane; ``unevenness`` says how far that is from true."""

    def __init__(self, correlation: SpatialCorrelation, places: Places, gauges: Array) -> None:
        assert places.lattice is not None
        lattice = places.lattice
        self._shape = lattice.centres.shape[:2]
        self._cells = slice(None) if len(places) == np.prod(self._shape) else lattice.cells
        steps = correlation.isotropic(_steps(lattice))
        sides = np.linalg.norm(steps, axis=1) * self._shape
        widths, weights, white = gaussian_mixture(
            correlation, np.linalg.norm(steps, axis=1).min() / 4, sides.sum()
        )
        split = max(np.sqrt(abs(np.linalg.det(steps)) * np.prod(self._shape)) / 8, sides.max() / 200)
        narrow = widths < split
        self._amplitudes = _amplitudes(self._shape, steps, widths[narrow], weights[narrow], white)
        self._smooth = _Smooth(self._shape, steps, widths[~narrow], weights[~narrow], split)
        self._at_gauges = _AtGauges(correlation, places, gauges)

    def draw(self, count: int, rng: np.random.Generator) -> tuple[Array, Array]:
        """Independent fields: their values (field, place) and (field, gauge)."""
        rows, columns = self._shape
        noise = rng.standard_normal(((count + 1) // 2, *self._amplitudes.shape, 2), np.float32)
        spectrum = noise.view(np.complex64)[..., 0]
        spectrum *= self._amplitudes
        along_rows = scipy.fft.fft(spectrum, axis=2, overwrite_x=True)[:, :, :columns]
        pairs = scipy.fft.fft(along_rows, axis=1, overwrite_x=True)[:, :rows]
        fields = self._smooth.draw(count, rng)
        fields[::2] += pairs.real
        fields[1::2] += pairs.imag[: count // 2]
        fields = fields.reshape(count, -1)
        return fields[:, self._cells], self._at_gauges.draw(fields, rng)


def gaussian_mixture(
    correlation: SpatialCorrelation, nearest: float, farthest: float
) -> tuple[Array, Array, float]:
    """The correlation as Σ weight · exp(−(d / width)²): the widths, the weights and the white noise left.

    The error is kept small relative to 1 − correlation, for distances in the given range.
    """
    count = int(np.log(60 * farthest / nearest) / np.log(_WIDTH_RATIO))
    widths = np.append(np.geomspace(nearest / 2, 30 * farthest, count), np.inf)
    distances = np.geomspace(nearest, farthest, 4 * count)
    variogram = 1 - (1 - correlation.nugget) * correlation.structure(distances)
    curves = np.column_stack([-np.expm1(-((distances[:, None] / widths) ** 2)), np.ones(len(distances))])
    system = np.vstack([curves / variogram[:, None], np.full(count + 2, 100.0)])  # the last row: variance 1
    sizes = np.linalg.norm(system, axis=0)
    weights = nnls(system / sizes, np.append(np.ones(len(distances)), 100.0), maxiter=1000 * count)[0] / sizes
    return widths[weights[:-1] > 0], weights[:-1][weights[:-1] > 0], float(weights[-1])


def unevenness(lattice: Lattice) -> float:
    """The most by which a cell's side differs from the mean side, as a share of it."""
    sides = [np.linalg.norm(np.diff(lattice.centres, axis=axis), axis=-1) for axis in (0, 1)]
    return max((float(np.abs(side / side.mean() - 1).max()) for side in sides if side.size), default=0.0)


def _steps(lattice: Lattice) -> Array:
    """The mean offset in km from one row to the next, and from one column to the next."""
    centres, (rows, columns) = lattice.centres, lattice.centres.shape[:2]
    down = (centres[-1] - centres[0]).mean(axis=0) / max(rows - 1, 1)
    right = (centres[:, -1] - centres[:, 0]).mean(axis=0) / max(columns - 1, 1)
    return np.array(
        [down if rows > 1 else right[::-1] * [1, -1], right if columns > 1 else down[::-1] * [-1, 1]]
    )


def _sum_of_curves(squared_distances: Array, widths: Array, weights: Array) -> Array:
    total = np.zeros(squared_distances.shape)
    for width, weight in zip(widths, weights):
        near = squared_distances < (6 * width) ** 2
        total[near] += weight * np.exp(-squared_distances[near] / width**2)
    return total


def _amplitudes(shape: tuple[int, ...], steps: Array, widths: Array, weights: Array, white: float) -> Array:
    """The root of the narrow curves' spectrum, on a periodic grid with a margin that they do not cross."""
    margins = _REACH * widths.max(initial=0.0) * np.linalg.norm(np.linalg.inv(steps), axis=0)
    rows, columns = map(_lags, shape, margins)
    (down, both), (_, right) = steps @ steps.T
    covariance = sum(
        _sum_of_curves(down * i**2 + 2 * both * i * j + right * j**2, widths, weights)
        for i in rows[..., None]
        for j in columns
    )
    spectrum = np.maximum(scipy.fft.fft2(covariance).real + white, 0.0)
    return np.sqrt(spectrum / spectrum.size).astype(np.float32)


def _lags(side: int, margin: float) -> Array:
    """For each cell of a periodic axis, its offsets from the first cell: forwards, and backwards."""
    size = scipy.fft.next_fast_len(side + int(margin) + 1)
    return np.arange(size) - np.array([[0], [size]]) if side > 1 else np.zeros((1, 1))


class _Smooth:
    """The wide curves: drawn at Chebyshev nodes, and carried to the cells by polynomials."""

    def __init__(
        self, shape: tuple[int, ...], steps: Array, widths: Array, weights: Array, least: float
    ) -> None:
        counts = 5 + (_NODES_PER_WIDTH * np.linalg.norm(steps, axis=1) * shape / least).astype(int)
        (rows, self._down), (columns, self._right) = map(_interpolation, shape, counts)
        nodes = (rows[:, None, None] * steps[0] + columns[:, None] * steps[1]).reshape(-1, 2)
        values, vectors = np.linalg.eigh(_sum_of_curves(cdist(nodes, nodes, "sqeuclidean"), widths, weights))
        kept = values > 1e-9
        self._factor = (vectors[:, kept] * np.sqrt(values[kept])).T.astype(np.float32)

    def draw(self, count: int, rng: np.random.Generator) -> Array:
        at_nodes = rng.standard_normal((count, len(self._factor)), np.float32) @ self._factor
        return self._down @ at_nodes.reshape(count, self._down.shape[1], -1) @ self._right.T


def _interpolation(cells: int, count: int) -> tuple[Array, Array]:
    """Nodes along an axis, in cells, and the (cell, node) matrix that interpolates between them."""
    if count >= cells:
        return np.arange(float(cells)), np.eye(cells, dtype=np.float32)
    nodes = chebpts2(count)
    matrix = chebvander(np.linspace(-1, 1, cells), count - 1) @ np.linalg.inv(chebvander(nodes, count - 1))
    return (nodes + 1) / 2 * (cells - 1), matrix.astype(np.float32)


class _AtGauges:
    """A gauge with a cell of its own takes its value. The others are drawn given the cells that matter."""

    def __init__(self, correlation: SpatialCorrelation, places: Places, gauges: Array) -> None:
        assert places.lattice is not None
        own, centres = places.of_gauges(len(gauges)), places.lattice.centres
        self._apart, self._cells = own < 0, places.lattice.cells[own]
        self._anchors = np.union1d(self._cells[~self._apart], _anchors(centres, gauges[self._apart]))
        anchors, apart = centres.reshape(-1, 2)[self._anchors], gauges[self._apart]
        cross = correlation.between(anchors, apart)
        self._weights = np.linalg.solve(correlation.among(anchors), cross)
        self._factor = np.linalg.cholesky(correlation.among(apart) - cross.T @ self._weights).T

    def draw(self, fields: Array, rng: np.random.Generator) -> Array:
        values = fields[:, self._cells]
        noise = rng.standard_normal((len(fields), len(self._factor)))
        values[:, self._apart] = fields[:, self._anchors] @ self._weights + noise @ self._factor
        return values


def _anchors(centres: Array, points: Array) -> Array:
    """Flat indices of cells that stand for all: the edge, a coarse mesh, and rings around each near point."""
    shape = centres.shape[:2]
    if not len(points):
        return np.empty(0, int)
    fine, coarse = (
        [np.linspace(0, side - 1, count).round().astype(int) for side in shape]
        for count in (_ANCHORS_ALONG_EDGE, _ANCHORS_ACROSS)
    )
    meshes: list[Any] = [coarse, (fine[0], [0, shape[1] - 1]), ([0, shape[0] - 1], fine[1])]
    near = np.linalg.norm(centres[-1, -1] - centres[0, 0]) / _ANCHORS_ACROSS
    distances, cells = cKDTree(centres.reshape(-1, 2), balanced_tree=False, compact_nodes=False).query(points)
    for cell in cells[distances < near]:
        meshes += [np.add.outer(np.unravel_index(cell, shape), [-ring, 0, ring]) for ring in (1, 2, 4, 9)]
    index = np.arange(shape[0] * shape[1]).reshape(shape)
    return np.concatenate(
        [index.take(rows, 0, mode="clip").take(columns, 1, mode="clip").ravel() for rows, columns in meshes]
    )
