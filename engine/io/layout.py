"""From the coordinates of a file's rows and columns to a north-up grid."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from pyproj import CRS

from ..arrays import Array
from ..errors import StochosError
from ..language import tr
from ..monitor import Monitor
from ..series.grid import Grid

# How far a coordinate may lie from an even spacing, in cells. Gaussian latitudes are up to 0.02 off.
_EVEN, _NEARLY_EVEN = 0.01, 0.1
MOST_CELLS_READ = 50_000_000
MOST_LAYERS = 10_000_000


class Layout(NamedTuple):
    """The grid's row for each of the file's, and its column likewise: −1 for one that repeats another."""

    grid: Grid
    rows: Array
    columns: Array

    def cells(self, rows: slice, columns: slice) -> Array:
        """For a window of the file, the number of each cell in the flattened grid, or −1."""
        across = self.columns[columns]
        return np.where(across < 0, -1, self.rows[rows, None] * self.grid.columns + across)

    @classmethod
    def of(cls, x: Array, y: Array, crs: str, sizes: tuple[float, float], monitor: Monitor) -> Layout:
        """From the centres of the columns and rows, in any order. ``sizes`` serve where there is only one."""
        system = CRS(crs)
        if system.is_geographic:
            if np.abs(y).max() > 90.001 or np.abs(x).max() > 720:
                raise StochosError(
                    tr(
                        "The coordinates reach {most:g} and {highest:g}, but the CRS ({name}) is in degrees. "
                        "Set the CRS that they are really in.",
                        most=np.abs(x).max(),
                        highest=np.abs(y).max(),
                        name=system.name,
                    )
                )
            x = _continuous_longitudes(x)
        east, columns = np.unique(x, return_inverse=True)
        south, rows = np.unique(-y, return_inverse=True)
        width, height = _spacing(east, "x", monitor) or sizes[0], _spacing(south, "y", monitor) or sizes[1]
        width, height = width or height, height or width
        if not width:
            raise StochosError(
                tr("The grid has one cell of unknown size. Downscale it as a station instead.")
            )
        left, top = float(east[0] - width / 2), float(height / 2 - south[0])
        # A global grid may repeat its first meridian at the end.
        columns[np.setdiff1d(np.arange(len(x)), np.unique(columns, return_index=True)[1])] = -1
        return cls(Grid(crs, left, top, width, height, len(south), len(east)), rows, columns)


def check_declared_size(layers: int, rows: int, columns: int) -> None:
    """Refuse a grid by the size that its header gives, before anything is read."""
    if rows * columns > MOST_CELLS_READ:
        raise StochosError(
            tr(
                "It has {columns:,} by {rows:,} cells, and the limit is {most_cells_read:,}. Clip it to your "
                "region.",
                columns=columns,
                rows=rows,
                most_cells_read=MOST_CELLS_READ,
            )
        )
    if layers > MOST_LAYERS:
        raise StochosError(
            tr(
                "It has {layers:,} times, and the limit is {most_layers:,}. Cut out a period.",
                layers=layers,
                most_layers=MOST_LAYERS,
            )
        )


def chosen_crs(own: str, given: str, monitor: Monitor) -> str:
    """The file's own CRS as WKT, or else the one that the user gave."""
    if not own and not given:
        raise StochosError(tr("The file does not say which CRS its coordinates are in. Set the CRS."))
    if own and given and not CRS(own).equals(given, ignore_axis_order=True):
        monitor.warn(
            tr(
                "The grid has its own CRS, {name}, so {crs} was not used.",
                name=CRS(own).name,
                crs=CRS(given).name,
            )
        )
    return str(CRS(own or given).to_wkt())


def _continuous_longitudes(lon: Array) -> Array:
    """Longitudes from −180 to 180, and beyond 180 only for a region that crosses the date line."""
    lon = np.round(lon + 180, 6) % 360 - 180
    distinct = np.unique(np.round(lon, 6))
    gaps = np.diff(distinct, prepend=distinct[-1] - 360)
    western = distinct[gaps.argmax()] if gaps.max() > 1.5 * gaps[0] else -180
    return np.round(np.where(lon < western - 1e-6, lon + 360, lon), 6)


def _spacing(centres: Array, name: str, monitor: Monitor) -> float:
    """The distance between rising centres; zero if there is only one."""
    if len(centres) == 1:
        return 0.0
    even, size = np.linspace(centres[0], centres[-1], len(centres), retstep=True)
    off = np.abs(centres - even).max() / size
    if not off <= _NEARLY_EVEN:
        gaps = np.diff(centres)
        raise StochosError(
            tr(
                "The {name} coordinates lie {least:g} to {most:g} apart, but a raster needs an even spacing. "
                "Regrid the file first.",
                name=name,
                least=gaps.min(),
                most=gaps.max(),
            )
        )
    if off > _EVEN:
        monitor.warn(
            tr(
                "The {name} coordinates are not quite even. Cells were moved by up to {off:.0%} of a cell.",
                name=name,
                off=off,
            )
        )
    return float(size)
