"""A raster with a band for each time as a stack."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from rasterio.errors import NotGeoreferencedWarning, RasterioIOError
from rasterio.windows import Window

from ..arrays import Array
from ..errors import StochosError
from ..language import tr
from ..monitor import Monitor
from ..series.axis import TimeAxis
from ..series.calendars import ALL_LEAP, DAYS_360, STANDARD, Calendar
from .cf_times import decode_times
from .depths import to_millimetres
from .layout import Layout, check_declared_size, chosen_crs
from .rasters import ManyBands
from .stack import Stack

_DATE = re.compile(r"(?<!\d)(\d{4})([-_.]?)(\d\d)\2(\d\d)(?:[T _](\d\d):?(\d\d)?(?::?\d\d)?)?(?!\d)")
_ANY_START = "2001-01-01"


@contextmanager
def open_bands(path: Path, crs: str, first_time: str, step: str, monitor: Monitor) -> Iterator[Stack]:
    """``crs``, ``first_time`` and ``step`` serve where the file does not give them."""
    with rasterio.Env(), _opened(path) as raster:
        check_declared_size(raster.count, raster.height, raster.width)
        dated = _cf_times(raster) or _named_times(raster)
        if dated:
            axis = TimeAxis.covering(*dated)
            steps = axis.index(dated[0])
        else:
            axis = TimeAxis.starting(first_time or _ANY_START, step or "1d", raster.count)
            steps = np.arange(raster.count)
        if not dated and not step:
            monitor.warn(
                tr(
                    "The bands of {name} have no dates, and were taken as days. If not, set their step.",
                    name=path.name,
                )
            )
        height, width = raster.block_shapes[0]
        is_packed = np.dtype(raster.dtypes[0]).kind in "iu"
        yield Stack(
            name=path.name,
            files=tuple(raster.files),
            layout=_layout(raster, crs, monitor),
            axis=axis,
            steps=steps,
            factors=to_millimetres(raster.units[0] or raster.tags(1).get("units", ""), axis),
            read=partial(_read, raster),
            chunk=(raster.count if raster.profile.get("interleave") == "pixel" else 1, height, width),
            packing=min(map(abs, raster.scales)) if is_packed else 0.0,
            has_dates=bool(dated or first_time),
        )


@contextmanager
def _opened(path: Path) -> Iterator[Any]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", NotGeoreferencedWarning)
            raster = ManyBands(str(path))
    except RasterioIOError as error:
        raise StochosError(
            tr("It is neither NetCDF nor a raster that GDAL reads. Choose another file.")
        ) from error
    with raster:
        if raster.count < 2:
            raise StochosError(
                tr(
                    "A band for each time is needed, but the raster has only one. Merge the rasters of all "
                    "times into one, each as a band."
                )
            )
        yield raster


def _layout(raster: Any, crs: str, monitor: Monitor) -> Layout:
    place = raster.transform
    if place.is_identity or place.b or place.d:
        raise StochosError(
            tr("The raster is rotated or has no coordinates. Georeference it, or warp it north up.")
        )
    x = place.c + place.a * (np.arange(raster.width) + 0.5)
    y = place.f + place.e * (np.arange(raster.height) + 0.5)
    own = raster.crs.to_wkt() if raster.crs else ""
    return Layout.of(x, y, chosen_crs(own, crs, monitor), (abs(place.a), abs(place.e)), monitor)


def _cf_times(raster: Any) -> tuple[Array, Calendar] | None:
    """The times that GDAL carries over when it converts a NetCDF file."""
    tags = raster.tags()
    for key, units in tags.items():
        name = key.removesuffix("#units")
        if " since " in units and f"NETCDF_DIM_{name}" in raster.tags(1):
            numbers = [raster.tags(band).get(f"NETCDF_DIM_{name}", "nan") for band in raster.indexes]
            return decode_times(np.array(numbers, float), units, tags.get(f"{name}#calendar", "standard"))
    return None


def _named_times(raster: Any) -> tuple[Array, Calendar] | None:
    """The times in band names such as ``2020-01-31``, ``rain_20200131`` or ``2020-01-31T06:00``."""
    found = [_DATE.search(name or "") for name in raster.descriptions]
    parts = [[int(part or 0) for part in date.group(1, 3, 4, 5, 6)] for date in found if date]
    if len(parts) < len(found):
        return None
    year, month, day, hour, minute = np.transpose(parts)
    for calendar in (STANDARD, ALL_LEAP, DAYS_360):
        if calendar.holds(year, month, day).all():
            return calendar.seconds(year, month, day) + 3600 * hour + 60 * minute, calendar
    return None


def _read(raster: Any, layers: slice, rows: slice, columns: slice) -> Array:
    try:
        stored = raster.read(list(raster.indexes[layers]), window=Window.from_slices(rows, columns))
    except RasterioIOError as error:
        raise StochosError(
            tr("The values of the raster cannot be read ({error}). Get a whole copy.", error=error)
        ) from error
    no_data, scales, offsets = (
        np.array(values[layers], float)[:, None, None]
        for values in (raster.nodatavals, raster.scales, raster.offsets)
    )
    if stored.dtype.kind == "f":
        no_data = no_data.astype(stored.dtype)
    return np.where(stored == no_data, np.nan, stored * scales + offsets)
