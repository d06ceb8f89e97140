"""The grid for a field, from as much or as little as the user said of it."""

from __future__ import annotations

import math

import numpy as np
from pyproj import CRS, Transformer

from ..errors import StochosError
from ..language import tr
from ..series.grid import Grid
from ..series.stations import Stations

Bounds = tuple[float, float, float, float]  # left, bottom, right, top

MOST_CELLS = 16_000_000
_MOST_WEIGHTS = 500_000_000  # cells times gauges
_COUNTLESS = 1e15  # cells along a side
_USUAL_CELLS_ACROSS = 250
_MARGIN, _LEAST_MARGIN = 0.08, 5.0  # of the network's size; km


def map_crs(layer_crs: str, stations: Stations) -> str:
    """The CRS of the station layer if it is projected, or else the UTM zone of the stations' centre."""
    if CRS(layer_crs).is_projected:
        return layer_crs
    centre = stations.plane
    return CRS((32601 if centre.lat >= 0 else 32701) + int((centre.lon + 180) // 6) % 60).to_wkt()


def bounds_around(stations: Stations, crs: str) -> Bounds:
    """The stations' bounds with a margin."""
    system = CRS(crs)
    to_map = Transformer.from_crs(4326, system, always_xy=True)
    x, y = map(np.array, to_map.transform(stations.lon.tolist(), stations.lat.tolist()))
    if system.is_geographic:
        x = x - 360 * np.round((x - stations.plane.lon) / 360)
    units_per_km = 1 / 111 if system.is_geographic else 1000 / system.axis_info[0].unit_conversion_factor
    margin = max(_MARGIN * max(np.ptp(x), np.ptp(y)), _LEAST_MARGIN * units_per_km)
    return x.min() - margin, y.min() - margin, x.max() + margin, y.max() + margin


def plan_grid(crs: str, bounds: Bounds, cell_size: float | None, gauge_count: int) -> Grid:
    """Square cells from the top left corner, as many as cover the bounds."""
    left, bottom, right, top = map(float, bounds)
    width, height, system = right - left, top - bottom, CRS(crs)
    unit = system.axis_info[0].unit_name
    if not (0 < width < math.inf and 0 < height < math.inf):
        raise StochosError(
            tr("The extent has no area in the CRS {name}. Check the extent and the CRS.", name=system.name)
        )
    size = cell_size or _round_up(max(width, height) / _USUAL_CELLS_ACROSS)
    rows, columns = (max(1, math.ceil(min(side / size, _COUNTLESS) - 1e-6)) for side in (height, width))
    most = min(MOST_CELLS, _MOST_WEIGHTS // gauge_count)
    if rows * columns > most:
        enough = _round_up(1.01 * max(math.sqrt(width * height / most), max(width, height) / most))
        raise StochosError(
            tr(
                "Cells of {size:g} {unit} make a grid of {columns:,} by {rows:,}; with {gauge_count} gauges "
                "it may have {most:,} cells. Use a cell size of {enough:g} or more, or a smaller extent.",
                size=size,
                unit=unit,
                columns=columns,
                rows=rows,
                gauge_count=gauge_count,
                most=most,
                enough=enough,
            )
        )
    grid = Grid(crs, left, top, size, size, rows, columns)
    lon, lat = np.hstack([grid.lon_lat(slice(row, row + 1)) for row in (0, rows - 1)])
    if not (np.isfinite(lon).all() and np.abs(lat).max() <= 90):
        raise StochosError(
            tr(
                "The extent does not lie on the Earth in the CRS {name}. Check the extent and its CRS.",
                name=system.name,
            )
        )
    return grid


def _round_up(value: float) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return float(f"{next(step * power for step in (1, 2, 5, 10) if step * power >= value):.1g}")
