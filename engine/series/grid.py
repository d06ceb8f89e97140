"""A regular grid of cells on a map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from pyproj import CRS, Transformer

from ..arrays import Array
from ..parallel import slices

_WGS84 = "EPSG:4326"
_EVERY_ROW = slice(None)
_CELLS_AT_ONCE = 500_000


@dataclass(frozen=True)
class Grid:
    """Cells counted from the top left corner, north up. ``crs`` is WKT, and lengths are in its unit."""

    crs: str
    left: float
    top: float
    cell_width: float
    cell_height: float
    rows: int
    columns: int

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    @property
    def is_geographic(self) -> bool:
        return bool(CRS(self.crs).is_geographic)

    def centres(self) -> tuple[Array, Array]:
        """The x of each column's centre and the y of each row's."""
        x = self.left + (np.arange(self.columns) + 0.5) * self.cell_width
        y = self.top - (np.arange(self.rows) + 0.5) * self.cell_height
        return x, y

    def strips(self) -> list[slice]:
        """All rows, in parts that take a moment and little memory."""
        return slices(self.rows, _CELLS_AT_ONCE // self.columns)

    def lon_lat(self, rows: slice = _EVERY_ROW) -> tuple[Array, Array]:
        """Longitude and latitude on WGS 84 of the centres in these rows, each (rows, columns)."""
        x, y = self.centres()
        return _transform(self.crs, _WGS84, *np.meshgrid(x, y[rows]))

    def locate(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        """Row and column of points, in cells from the top left corner: the first centre is (0.5, 0.5)."""
        x, y = _transform(_WGS84, self.crs, np.asarray(lon, float), np.asarray(lat, float))
        if self.is_geographic:
            # Of a longitude's spellings, take the one nearest the grid, which may cross the date line.
            middle = self.left + self.columns * self.cell_width / 2
            x = x - 360 * np.round((x - middle) / 360)
        return (self.top - y) / self.cell_height, (x - self.left) / self.cell_width


def _transform(source: str, target: str, x: Array, y: Array) -> tuple[Array, Array]:
    transformer = Transformer.from_crs(source, target, always_xy=True)
    # pyproj takes an array of one value for a number, which NumPy deprecates.
    moved = transformer.transform(*((x.item(), y.item()) if x.size == 1 else (x, y)))
    return np.reshape(moved[0], x.shape), np.reshape(moved[1], y.shape)
