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
from scipy.spatial.distance import pdist, squareform

from ..arrays import Array
from ..monitor import Monitor
from ..parallel import ordered_map, slices
from ..stats.correlation import SpatialCorrelation
from .places import Lattice, Places

_WIDTH_RATIO = 1.25  # between one curve and the next
_REACH = 2.8  # widths, at which a curve is down to 0.0004
_NODES_PER_WIDTH = 2.4
_ANCHORS_ALONG_EDGE, _ANCHORS_ACROSS = 100, 12
_JITTER = 1e-9  # a variance that keeps smooth curves positive definite in floating point
_VALUES_IN_CACHE, _NOISE_AT_ONCE = 60_000, 15_000
_SIDE_SEARCHED = 60  # cells


class SpectralSampler:
    """The grid is taken to be evenly spaced on the plane; ``unevenness`` says how far that is from true."""

    def __init__(
        self, correlation: SpatialCorrelation, places: Places, gauges: Array, monitor: Monitor
    ) -> None:
        if places.lattice is None:
            raise AssertionError("only a grid is sampled by FFT")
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
        self._amplitudes = _amplitudes(self._shape, steps, widths[narrow], weights[narrow], white, monitor)
        self._smooth = _Smooth(self._shape, steps, widths[~narrow], weights[~narrow], split)
        self._at_gauges = _AtGauges(correlation, places, gauges)

    def draw(self, count: int, rng: np.random.Generator) -> tuple[Array, Array]:
        """Independent fields: their values (field, place) and (field, gauge)."""
        rows, columns = self._shape
        fields, pairs = self._smooth.draw(count, rng), max(1, _VALUES_IN_CACHE // self._amplitudes.size)
        for some in (fields[part] for part in slices(count, 2 * pairs)):
            spectrum = complex_noise((len(some) + 1) // 2, self._amplitudes, rng)
            along_rows = scipy.fft.fft(spectrum, axis=2, overwrite_x=True)[:, :, :columns]
            both = scipy.fft.fft(along_rows, axis=1, overwrite_x=True)[:, :rows]
            some[::2] += both.real
            some[1::2] += both.imag[: len(some) // 2]
        fields = fields.reshape(count, -1)
        return fields[:, self._cells], self._at_gauges.draw(fields, rng)


def complex_noise(count: int, deviations: Array, rng: np.random.Generator) -> Array:
    """``count`` arrays whose real and imaginary parts are independent normal, with these deviations.

    Box and Muller's transform runs on whole vectors, and so is quicker than NumPy's own method.
    """
    noise = np.empty((count, deviations.size), np.complex64)
    for part in slices(deviations.size, _NOISE_AT_ONCE // count):
        bits = rng.bit_generator.random_raw((count, part.stop - part.start))
        radius, angle = bits.view(np.uint32).reshape(2, *bits.shape).astype(np.float32)
        radius = np.sqrt(-2 * np.log((radius + 0.5) * np.float32(2.0**-32))) * deviations.ravel()[part]
        angle *= 2 * np.pi * 2.0**-32
        np.multiply(radius, np.cos(angle), out=noise[:, part].real)
        np.multiply(radius, np.sin(angle), out=noise[:, part].imag)
    return noise.reshape(count, *deviations.shape)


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
    total, least = np.zeros(squared_distances.shape), squared_distances.min()
    for width, weight in zip(widths, weights):
        if least < (6 * width) ** 2:
            total += weight * np.exp(np.maximum(squared_distances * (-1 / width**2), -50.0))
    return total


def _amplitudes(
    shape: tuple[int, ...], steps: Array, widths: Array, weights: Array, white: float, monitor: Monitor
) -> Array:
    """The root of the narrow curves' spectrum, on a periodic grid with a margin that they do not cross."""
    margins = _REACH * widths.max(initial=0.0) * np.linalg.norm(np.linalg.inv(steps), axis=0)
    rows, columns = map(_lags, shape, margins)
    (down, both), (_, right) = steps @ steps.T

    def along_rows(part: slice) -> Array:
        monitor.check()
        squares = (
            down * i**2 + 2 * both * i * j + right * j**2 for i in rows[:, part, None] for j in columns
        )
        return scipy.fft.fft(sum(_sum_of_curves(one, widths, weights) for one in squares))

    size = rows.shape[1], columns.shape[1]
    half_done, amplitudes = np.empty(size, complex), np.empty(size, np.float32)
    parts = slices(size[0], _VALUES_IN_CACHE // size[1])
    for part, found in zip(parts, ordered_map(along_rows, parts)):
        half_done[part] = found
    for part in slices(size[1], _VALUES_IN_CACHE // size[0]):
        monitor.check()
        spectrum = np.maximum(scipy.fft.fft(half_done[:, part], axis=0).real + white, 0.0)
        amplitudes[:, part] = np.sqrt(spectrum / amplitudes.size)
    return amplitudes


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
        covariance = squareform(_sum_of_curves(pdist(nodes, "sqeuclidean"), widths, weights))
        np.fill_diagonal(covariance, weights.sum() + _JITTER)
        # Unlike eigenvectors, this factor is unique, so that other rounding cannot give another field.
        factor = np.linalg.cholesky(covariance).T
        self._factor = np.where(np.abs(factor) > _JITTER**2, factor, 0.0).astype(np.float32)  # no subnormals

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
        if places.lattice is None:
            raise AssertionError("only a grid is sampled by FFT")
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
    for point in points:
        cell = _nearest_cell(centres, point)
        if np.linalg.norm(centres[cell] - point) < near:
            meshes += [np.add.outer(cell, [-ring, 0, ring]) for ring in (1, 2, 4, 9)]
    index = np.arange(shape[0] * shape[1]).reshape(shape)
    return np.concatenate(
        [index.take(rows, 0, mode="clip").take(columns, 1, mode="clip").ravel() for rows, columns in meshes]
    )


def _nearest_cell(centres: Array, point: Array) -> tuple[int, ...]:
    """Its row and column: found on a coarse mesh first, and then on ever finer ones around that."""
    strides = np.array(centres.shape[:2]) // _SIDE_SEARCHED + 1
    offsets = centres[:: strides[0], :: strides[1]] - point
    cell = strides * np.unravel_index(np.argmin(np.sum(offsets**2, axis=-1)), offsets.shape[:2])
    if strides.max() > 1:
        first, last = np.maximum(cell - 4 * strides, 0), cell + 4 * strides
        cell = first + _nearest_cell(centres[first[0] : last[0], first[1] : last[1]], point)
    return tuple(map(int, cell))
