"""Downscaled statistics written as a GeoTIFF."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from pyproj import CRS

from ..arrays import Array
from ..scaling.downscaler import COLUMNS, Estimate
from ..scaling.downscaling import Plan
from ..series.grid import Grid
from .rasters import geotiff


def write_statistics(path: Path, grid: Grid, estimate: Estimate, plan: Plan, unit: str = "") -> None:
    """A band for each of the ``COLUMNS``, with the request in tags. ``unit`` is that of the totals."""
    bands: Array = np.array(list(estimate.columns().values()), np.float32).reshape(-1, *grid.shape)
    system, request = CRS(grid.crs), plan.downscaler.request
    if system.is_geographic and system.is_derived:
        grid, bands = _unrotated(grid, bands)
    with geotiff(path, grid, COLUMNS, compress="deflate") as raster:
        raster.write(bands)
        raster.units = [f"{unit}2" if unit and name.startswith("variance") else "" for name in COLUMNS]
        raster.update_tags(
            SOURCE_STEP=plan.axis.step,
            TARGET_STEP=request.target,
            MONTHS=",".join(map(str, request.months)),
            WET_THRESHOLD=f"{request.wet_threshold:g}",
            METHOD=request.method.value,
            INTERVAL=f"{100 * request.level:g}",
            FINE_GAUGES=len(plan.calibration.ids) if plan.calibration else 0,
        )


def _unrotated(grid: Grid, bands: Array) -> tuple[Grid, Array]:
    """A rotated-pole grid, which GeoTIFF cannot describe, on WGS 84 in cells of half the size."""
    lon, lat = grid.lon_lat()
    middle = lon[grid.rows // 2, grid.columns // 2]
    lon, size = lon - 360 * np.round((lon - middle) / 360), grid.cell_height / 2
    left, top = lon.min() - 4 * size, min(lat.max() + 2 * size, 90)
    rows, columns = math.ceil((top - lat.min()) / size) + 2, math.ceil((lon.max() - left) / size) + 4
    plain = Grid(CRS("EPSG:4326").to_wkt(), float(left), float(top), size, size, rows, columns)
    row, column = grid.locate(*plain.lon_lat())
    inside = (row >= 0) & (row < grid.rows) & (column >= 0) & (column < grid.columns)
    moved = np.full((len(bands), *plain.shape), np.nan, np.float32)
    moved[:, inside] = bands[:, row[inside].astype(int), column[inside].astype(int)]
    return plain, moved
