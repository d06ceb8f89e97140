"""A new CF NetCDF file and its coordinates."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import netCDF4
from pyproj import CRS

from ..series.axis import TimeAxis
from ..series.calendars import DAY, STANDARD
from ..series.grid import Grid
from .netcdf_lock import locked_dataset
from .staging import unwritten

_GREGORIAN_SINCE = int(STANDARD.seconds(1583))


@contextmanager
def new_netcdf(path: Path) -> Iterator[netCDF4.Dataset]:
    """An open file in the classic format, which QGIS can load as a mesh."""
    try:
        with locked_dataset(path, "w", format="NETCDF3_64BIT_OFFSET") as file:
            yield file
    except RuntimeError as error:
        raise unwritten(path, error) from error


def add_time(file: netCDF4.Dataset, axis: TimeAxis) -> None:
    """The dimension and variable ``time``: the start of each step, in hours since the first day."""
    calendar = axis.calendar.name
    if axis.calendar == STANDARD:  # CF's standard calendar is Julian before October 1582
        calendar = "standard" if axis.start >= _GREGORIAN_SINCE else "proleptic_gregorian"
    if "time" not in file.dimensions:
        file.createDimension("time", len(axis))
    time = file.createVariable("time", "f8", ("time",))
    time.setncatts({"standard_name": "time", "axis": "T", "calendar": calendar})
    time.units = f"hours since {axis.labels([0])[0].partition('T')[0]} 00:00:00"
    time[:] = (axis.times() - axis.start // DAY * DAY) / 3600


def add_map(file: netCDF4.Dataset, grid: Grid) -> None:
    """The dimensions and variables ``x`` and ``y``, and the grid mapping ``crs``."""
    system = CRS(grid.crs)
    file.createVariable("crs", "i4").setncatts(system.to_cf())
    if system.is_geographic:
        meanings = [("longitude", "degrees_east"), ("latitude", "degrees_north")]
    else:
        metres = system.axis_info[0].unit_conversion_factor
        meanings = [(f"projection_{name}_coordinate", "m" if metres == 1 else f"{metres} m") for name in "xy"]
    for name, centres, (meaning, unit) in zip("xy", grid.centres(), meanings):
        file.createDimension(name, len(centres))
        coordinate = file.createVariable(name, "f8", (name,))
        coordinate.setncatts({"standard_name": meaning, "units": unit, "axis": name.upper()})
        coordinate[:] = centres
