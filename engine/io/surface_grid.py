"""The cells of a surface between stations, from the layers that the user gave."""

from __future__ import annotations

import geopandas as gpd
import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..monitor import Monitor
from ..scaling.surface import grid_over
from ..series.grid import Grid
from ..series.stations import Stations
from .rasters import mask_cells
from .vectors import with_geometry

_MARGIN = 0.08  # of the stations' longer extent


def surface_cells(
    stations: Stations, crs: str, mask: gpd.GeoDataFrame | None, cell_size: float | None, monitor: Monitor
) -> tuple[Grid, Array]:
    """A grid in ``crs`` over the mask, or else around the stations, and which of its cells are wanted."""
    around = _bounds(gpd.GeoSeries(gpd.points_from_xy(stations.lon, stations.lat), crs=4326).to_crs(crs))
    outwards = np.max(around[2:] - around[:2]) * np.array([-1, -1, 1, 1])
    if mask is None:
        grid = grid_over(crs, tuple((around + _MARGIN * outwards).tolist()), cell_size)
        return grid, np.ones(grid.shape, bool)
    outline = _bounds(with_geometry(mask, "mask", monitor).geometry.to_crs(crs))
    if np.any((outline - around - outwards / 2) * outwards > 0):
        monitor.warn("The mask reaches far beyond the stations. Out there the surface is only their mean.")
    grid = grid_over(crs, tuple(outline.tolist()), cell_size)
    return grid, mask_cells(grid, mask)


def _bounds(shapes: gpd.GeoSeries) -> Array:
    """Left, bottom, right and top; in degrees, across the date line if that is the narrower way."""
    boxes = shapes.explode(index_parts=False).bounds.to_numpy()
    if not np.isfinite(boxes).all():
        raise StochosError(f"The mask lies outside the stations' CRS ({shapes.crs.name}). Check its own CRS.")
    options = [boxes]
    if shapes.crs.is_geographic:
        options.append(boxes + np.outer(boxes[:, 0] < 0, [360, 0, 360, 0]))
    extents = [np.append(one[:, :2].min(axis=0), one[:, 2:].max(axis=0)) for one in options]
    return min(extents, key=lambda extent: round(extent[2] - extent[0], 6))
