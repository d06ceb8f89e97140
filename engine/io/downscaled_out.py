"""Downscaled statistics written as a GeoTIFF."""

from __future__ import annotations

import math
from functools import partial
from pathlib import Path

import numpy as np
from pyproj import CRS

from ..arrays import Array
from ..monitor import Monitor
from ..scaling.downscaler import COLUMNS, Estimate
from ..scaling.downscaling import Plan
from ..series.grid import Grid
from .band_file import Bands, write_compressed


def bands_of(estimate: Estimate) -> Bands:
    """From arrays of (row, column)."""
    return lambda rows: np.array([values[rows] for values in estimate.columns().values()], np.float32)


def write_statistics(path: Path, grid: Grid, bands: Bands, plan: Plan, unit: str, monitor: Monitor) -> None:
    """A band for each of the ``COLUMNS``, with the request in tags. ``unit`` is that of the totals."""
    system, request = CRS(grid.crs), plan.downscaler.request
    if system.is_geographic and system.is_derived:
        source, grid = grid, _unrotated(grid, monitor)
        bands = partial(_nearest, source, bands, grid)
    tags = {
        "SOURCE_STEP": plan.axis.step,
        "TARGET_STEP": request.target,
        "MONTHS": ",".join(map(str, request.months)),
        "WET_THRESHOLD": f"{request.wet_threshold:g}",
        "METHOD": request.method.value,
        "INTERVAL": f"{100 * request.level:g}",
        "FINE_GAUGES": len(plan.calibration.ids) if plan.calibration else 0,
    }
    units = [f"{unit}2" if unit and name.startswith("variance") else "" for name in COLUMNS]
    write_compressed(path, grid, COLUMNS, bands, tags, monitor, units)


def _unrotated(grid: Grid, monitor: Monitor) -> Grid:
    """For a rotated-pole grid, which GeoTIFF cannot describe, one on WGS 84 with cells of half the size."""
    middle = grid.lon_lat(slice(grid.rows // 2, grid.rows // 2 + 1))[0][0, grid.columns // 2]
    ends, size = [], grid.cell_height / 2
    for rows in grid.strips():
        monitor.check()
        lon, lat = grid.lon_lat(rows)
        lon = lon - 360 * np.round((lon - middle) / 360)
        ends += [(lon.min(), lat.min()), (lon.max(), lat.max())]
    (west, south), (east, north) = np.min(ends, axis=0), np.max(ends, axis=0)
    left, top = west - 4 * size, min(north + 2 * size, 90)
    shape = math.ceil((top - south) / size) + 2, math.ceil((east - left) / size) + 4
    return Grid(CRS("EPSG:4326").to_wkt(), float(left), float(top), size, size, *shape)


def _nearest(source: Grid, bands: Bands, target: Grid, rows: slice) -> Array:
    """Some rows of the target, each cell from the source's cell that holds its centre."""
    row, column = source.locate(*target.lon_lat(rows))
    moved = np.full((len(COLUMNS), *row.shape), np.nan, np.float32)
    for strip in source.strips():
        inside = (row >= strip.start) & (row < strip.stop) & (column >= 0) & (column < source.columns)
        if inside.any():
            down, across = row[inside].astype(int) - strip.start, column[inside].astype(int)
            moved[:, inside] = bands(strip)[:, down, across]
    return moved
