"""The places at which a field is simulated: the cells of a grid, or scattered sites."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..monitor import Monitor
from ..series.grid import Grid
from ..series.stations import Stations

_SAME_SPOT = 0.01  # km


@dataclass(frozen=True, eq=False)
class Lattice:
    """A grid on the plane. ``centres`` is (row, column, 2) in km, and ``cells`` each place's flat index."""

    centres: Array
    cells: Array


@dataclass(frozen=True, eq=False)
class Places:
    """``points`` is (place, 2) in km, and ``heights`` is NaN where unknown.

    A place that holds a gauge is moved onto it. ``gauges`` has that gauge's row for each place, or −1.
    ``shown`` has a row (place, gauge) for every gauge that a place holds, the nearest last.
    """

    points: Array
    heights: Array
    gauges: Array
    shown: Array
    lattice: Lattice | None = None

    def __len__(self) -> int:
        return len(self.points)

    @classmethod
    def of_grid(
        cls, grid: Grid, inside: Array, heights: Array, stations: Stations, monitor: Monitor
    ) -> Places:
        """The cells that are ``inside``, row by row. ``inside`` and ``heights`` have the grid's shape."""
        centres = np.empty((*grid.shape, 2))
        for rows in grid.strips():
            monitor.check()
            centres[rows] = stations.plane.project(*grid.lon_lat(rows))
        lattice = Lattice(centres, np.flatnonzero(inside))
        row, column = grid.locate(stations.lon, stations.lat)
        on_grid = (row >= 0) & (row < grid.rows) & (column >= 0) & (column < grid.columns)
        place_of_cell = np.where(inside, np.cumsum(inside).reshape(grid.shape) - 1, -1)
        holders = np.full(len(stations), -1)
        holders[on_grid] = place_of_cell[row[on_grid].astype(int), column[on_grid].astype(int)]
        return cls._holding(lattice.centres[inside], heights[inside], holders, stations.points, lattice)

    @classmethod
    def of_points(cls, lon: Array, lat: Array, heights: Array, stations: Stations) -> tuple[Places, Array]:
        """The different places among some points, and the place of each point."""
        points = stations.plane.project(lon, lat)
        distance, nearest = cKDTree(stations.points).query(points)
        points = np.where(distance[:, None] < _SAME_SPOT, stations.points[nearest], points)
        points, first, index = np.unique(points, axis=0, return_index=True, return_inverse=True)
        distance, nearest = cKDTree(points).query(stations.points)
        holders = np.where(distance < _SAME_SPOT, nearest, -1)
        return cls._holding(points, heights[first], holders, stations.points, None), index.ravel()

    @classmethod
    def _holding(
        cls, points: Array, heights: Array, holders: Array, gauge_points: Array, lattice: Lattice | None
    ) -> Places:
        held = np.flatnonzero(holders >= 0)
        distances = np.linalg.norm(points[holders[held]] - gauge_points[held], axis=1)
        held = held[np.argsort(-distances, kind="stable")]
        gauges = np.full(len(points), -1, np.int32)
        for gauge in held:
            gauges[holders[gauge]], points[holders[gauge]] = gauge, gauge_points[gauge]
        return cls(points, heights, gauges, np.column_stack([holders[held], held]), lattice)

    def of_gauges(self, count: int) -> Array:
        """For each gauge, the place that was moved onto it, or −1."""
        places = np.full(count, -1)
        places[self.gauges[self.gauges >= 0]] = np.flatnonzero(self.gauges >= 0)
        return places
