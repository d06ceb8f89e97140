"""The cells of a field or of a surface between stations, from the layers that the user gave."""

from __future__ import annotations

import geopandas as gpd
import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..fields.layout import Bounds, bounds_around, plan_grid
from ..language import tr
from ..monitor import Monitor
from ..series.grid import Grid
from ..series.stations import Stations
from .rasters import mask_cells
from .vectors import with_geometry


def field_cells(
    stations: Stations,
    crs: str,
    bounds: Bounds | None,
    mask: gpd.GeoDataFrame | None,
    cell_size: float | None,
    monitor: Monitor,
) -> tuple[Grid, Array]:
    """A grid on the bounds, or else over the mask or the stations, and which cells are inside the mask."""
    grid, inside = _cells(stations, crs, bounds, mask, cell_size)
    monitor.note(
        tr(
            "The grid has {columns:,} by {rows:,} cells of size {cell_width:g}.",
            columns=grid.columns,
            rows=grid.rows,
            cell_width=grid.cell_width,
        )
    )
    return grid, inside


def surface_cells(
    stations: Stations, crs: str, mask: gpd.GeoDataFrame | None, cell_size: float | None, monitor: Monitor
) -> tuple[Grid, Array]:
    """A grid in ``crs`` over the mask, or else around the stations, and which of its cells are wanted."""
    if mask is None:
        return _cells(stations, crs, None, None, cell_size)
    grid, inside = _cells(stations, crs, None, with_geometry(mask, tr("mask"), monitor), cell_size)
    row, column = grid.locate(stations.lon, stations.lat)
    beyond = max(row.min(), column.min(), grid.rows - row.max(), grid.columns - column.max())
    if beyond > max(np.ptp(row), np.ptp(column)) / 2:
        monitor.warn(
            tr("The mask reaches far beyond the stations. Out there the surface tends to their mean.")
        )
    return grid, inside


def _cells(
    stations: Stations, crs: str, bounds: Bounds | None, mask: gpd.GeoDataFrame | None, size: float | None
) -> tuple[Grid, Array]:
    if bounds is None:
        bounds = bounds_around(stations, crs) if mask is None else tuple(mask_bounds(mask, crs))
    grid = plan_grid(crs, bounds, size, len(stations))
    return grid, np.ones(grid.shape, bool) if mask is None else mask_cells(grid, mask)


def mask_bounds(mask: gpd.GeoDataFrame, crs: str) -> Array:
    """Left, bottom, right and top; in degrees, across the date line if that is the narrower way."""
    shapes = mask.geometry.to_crs(crs)
    boxes = shapes.explode(index_parts=False).bounds.to_numpy()
    if not np.isfinite(boxes).all():
        raise StochosError(
            tr("The mask lies outside the CRS of the map ({name}). Check its own CRS.", name=shapes.crs.name)
        )
    options = [boxes]
    if shapes.crs.is_geographic:
        options.append(boxes + np.outer(boxes[:, 0] < 0, [360, 0, 360, 0]))
    extents = [np.append(one[:, :2].min(axis=0), one[:, 2:].max(axis=0)) for one in options]
    return min(extents, key=lambda extent: round(extent[2] - extent[0], 6))
