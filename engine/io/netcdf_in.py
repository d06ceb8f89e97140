"""A variable of a CF NetCDF file as a stack: axes, CRS, times and unit, all from its attributes."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from pyproj import CRS
from pyproj.exceptions import CRSError

from ..arrays import Array
from ..errors import StochosError, listing, sentences
from ..language import tr
from ..monitor import Monitor
from ..series.axis import TimeAxis
from .cf_times import decode_times
from .depths import to_millimetres
from .layout import Layout, check_declared_size, chosen_crs
from .netcdf_lock import locked_dataset
from .stack import Stack

# What marks a coordinate as each axis, in its axis, standard_name or units attribute or in its name.
_MARKS = {
    "time": r"t|time|.+ since .+",
    "y": r"y|yc|r?lat(itude)?|grid_latitude|projection_y_coordinate|degrees?_?n(orth)?|northing",
    "x": r"x|xc|r?lon(g|gitude)?|grid_longitude|projection_x_coordinate|degrees?_?e(ast)?|easting",
}
_LONGITUDE, _LATITUDE = r"lon(g|gitude)?|degrees?_?e(ast)?", r"lat(itude)?|degrees?_?n(orth)?"
_RAIN = r"pr|tp|rr|pre|prcp|ppt|.*(precip|rain).*"
_PLACES_ACROSS = 200  # that are checked against the CRS
_METRES = {r"km|kilomet(er|re)s?": 1000.0, r"m|met(er|re)s?": 1.0}


@contextmanager
def open_netcdf(path: Path, variable: str, crs: str, monitor: Monitor) -> Iterator[Stack]:
    """With no ``variable``, the only one that fits is taken. ``crs`` serves if the file has none."""
    try:
        file = locked_dataset(path)
    except OSError as error:
        raise StochosError(
            tr("It cannot be read as NetCDF ({error}). Check that it is whole.", error=error)
        ) from error
    with file:
        _refuse_cut_short(file, path)
        rain = _rain_variable(file, variable, monitor)
        time, y, x = coordinates = _coordinates(file, rain)
        check_declared_size(len(time), len(y), len(x))
        order = [rain.dimensions.index(one.dimensions[0]) for one in coordinates]
        times, calendar = decode_times(_starts(file, time), _text(time, "units"), _calendar(time))
        axis = TimeAxis.covering(times, calendar)
        yield Stack(
            name=path.name,
            files=(str(path),),
            layout=_layout(file, rain, x, y, crs, monitor),
            axis=axis,
            steps=axis.index(times),
            factors=to_millimetres(_text(rain, "units"), axis),
            read=partial(_read, rain, order),
            chunk=_chunk(rain, order),
            packing=_packing(rain),
        )


def _refuse_cut_short(file: Any, path: Path) -> None:
    """The library reads the lost end of a classic file as zeros, which would pass for dry steps."""
    needed = sum(math.prod(one.shape) * np.dtype(one.dtype).itemsize for one in file.variables.values())
    if file.data_model.startswith("NETCDF3") and path.stat().st_size < needed:
        raise StochosError(
            tr("It was cut short: its values need {needed:,} bytes. Get a whole copy.", needed=needed)
        )


def _rain_variable(file: Any, name: str, monitor: Monitor) -> Any:
    maps = [key for key, one in file.variables.items() if one.ndim >= 3 and not re.search("bo?u?nds$", key)]
    if not maps:
        raise StochosError(
            tr("No variable has a time and two axes in space. Choose a file with gridded rain.")
        )
    if name:
        fitting = [name] if name in maps else [key for key in maps if key.lower() == name.lower()]
    else:
        fitting = maps if len(maps) == 1 else [key for key in maps if _is_marked(file[key], _RAIN)]
    if len(fitting) != 1:
        found = (
            tr("There is no grid variable '{name}'.", name=name)
            if name
            else tr("It is unclear which variable is the rain.")
        )
        raise StochosError(
            sentences(found, tr("Set the variable to one of: {maps}.", maps=listing(maps, most=20)))
        )
    monitor.note(tr("Reading the variable {name}.", name=fitting[0]))
    return file[fitting[0]]


def _coordinates(file: Any, rain: Any) -> list[Any]:
    """The coordinate variables of time, y and x."""
    lines = [one for one in file.variables.values() if one.ndim == 1 and one.dimensions[0] in rain.dimensions]
    lines.sort(key=lambda one: (one.name != one.dimensions[0], one.size == 1))
    found = []
    for axis, marks in _MARKS.items():
        marked = [one for one in lines if _is_marked(one, marks)]
        if not marked:
            raise StochosError(
                tr(
                    "None of the dimensions of {name} ({dimensions}) has {axis} coordinates. Give a file "
                    "with one-dimensional time, x and y coordinates; regrid a curvilinear one first.",
                    name=rain.name,
                    dimensions=listing(rain.dimensions),
                    axis=axis,
                )
            )
        found.append(marked[0])
    used = {one.dimensions[0] for one in found}
    spare = [name for name, size in zip(rain.dimensions, rain.shape) if name not in used and size != 1]
    if spare or len(used) < 3 or 0 in rain.shape:
        raise StochosError(
            tr(
                "{name} has the dimensions {names}, but needs time, y and x, and no other longer than 1. "
                "Extract one member or level first.",
                name=rain.name,
                names=listing(map("{} ({})".format, rain.dimensions, rain.shape)),
            )
        )
    return found


def _starts(file: Any, time: Any) -> Array:
    """The start of each step: a total may be stamped at its middle or its end, but its bounds tell."""
    bounds = _bounds(file, time)
    return _numbers(time[:]) if bounds is None else bounds.min(axis=1)


def _bounds(file: Any, coordinate: Any) -> Array | None:
    bounds = file.variables.get(_text(coordinate, "bounds"))
    if bounds is None or bounds.shape != (coordinate.size, 2):
        return None
    values = _numbers(bounds[:])
    return values if np.all(np.ptp(values, axis=1) > 0) else None


def _layout(file: Any, rain: Any, x: Any, y: Any, given: str, monitor: Monitor) -> Layout:
    in_degrees = (
        _is_marked(x, _LONGITUDE) and _is_marked(y, _LATITUDE) and "grid" not in _text(x, "standard_name")
    )
    own = _mapped_crs(file, rain)
    if in_degrees and np.abs(y[:]).max() <= 90.001:
        own = next((crs for crs in (own, given) if crs and CRS(crs).is_geographic), "EPSG:4326")
    crs = chosen_crs(own, given, monitor)
    factors = [_to_crs_unit(one, crs) for one in (x, y)]
    east, north = (factor * _numbers(one[:]) for factor, one in zip(factors, (x, y)))
    if not np.isfinite(np.append(east, north)).all():
        raise StochosError(
            tr(
                "Some of the coordinates in {name} or {y_name} are missing. Fill them in.",
                name=x.name,
                y_name=y.name,
            )
        )
    width, height = (factor * _cell_size(file, one) for factor, one in zip(factors, (x, y)))
    layout = Layout.of(east, north, crs, (width, height), monitor)
    if not own:
        _check_place(file, (y.dimensions[0], x.dimensions[0]), layout, monitor)
    return layout


def _mapped_crs(file: Any, rain: Any) -> str:
    """The CRS of the variable's grid mapping, or nothing."""
    mapping = file.variables.get(_text(rain, "grid_mapping").partition(":")[0])
    if mapping is None:
        return ""
    try:
        return str(CRS.from_cf({key: mapping.getncattr(key) for key in mapping.ncattrs()}).to_wkt())
    except (CRSError, KeyError):
        return ""


def _to_crs_unit(coordinate: Any, crs: str) -> float:
    system, unit = CRS(crs), _text(coordinate, "units").lower()
    metres = next((size for name, size in _METRES.items() if re.fullmatch(name, unit)), None)
    if (metres and system.is_geographic) or (unit.startswith("degree") and system.is_projected):
        raise StochosError(
            tr(
                "The coordinate {name} is in {unit}, which does not suit the CRS ({crs}). Set the CRS that "
                "it is really in.",
                name=coordinate.name,
                unit=unit,
                crs=system.name,
            )
        )
    return metres / system.axis_info[0].unit_conversion_factor if metres else 1.0


def _cell_size(file: Any, coordinate: Any) -> float:
    bounds = _bounds(file, coordinate)
    return 0.0 if bounds is None else float(np.ptp(bounds[0]))


def _check_place(file: Any, dimensions: tuple[str, str], layout: Layout, monitor: Monitor) -> None:
    """Hold the CRS that the user gave against the file's own longitudes and latitudes, if it has them."""
    planes = [one for one in file.variables.values() if one.dimensions == dimensions]
    lon, lat = ([one for one in planes if _is_marked(one, marks)] for marks in (_LONGITUDE, _LATITUDE))
    if not lon or not lat:
        return
    down, across = (slice(None, None, 1 + side // _PLACES_ACROSS) for side in layout.grid.shape)
    found = np.array(layout.grid.locate(_numbers(lon[0][down, across]), _numbers(lat[0][down, across])))
    expected = np.array(np.divmod(layout.cells(down, across), layout.grid.columns)) + 0.5
    if np.mean(np.hypot(*(found - expected)) > 1) > 0.5:
        monitor.warn(
            tr(
                "In {name} the cells do not lie where the file's {lon_name} and {lat_name} put them, so "
                "either the CRS or the file is wrong. Check the map against a known place.",
                name=CRS(layout.grid.crs).name,
                lon_name=lon[0].name,
                lat_name=lat[0].name,
            )
        )


def _read(rain: Any, order: list[int], *window: slice) -> Array:
    index = [window[order.index(axis)] if axis in order else 0 for axis in range(rain.ndim)]
    try:
        values = rain[tuple(index)]
    except RuntimeError as error:
        raise StochosError(
            tr(
                "The values of {name} cannot be read ({error}). Get a whole copy.",
                name=rain.name,
                error=error,
            )
        ) from error
    return _numbers(values).transpose(np.argsort(np.argsort(order)))


def _chunk(rain: Any, order: list[int]) -> tuple[int, int, int]:
    """A variable that is not chunked is best read along its last dimension."""
    sizes = rain.chunking()
    if not isinstance(sizes, list):
        sizes = [size if axis == max(order) else 1 for axis, size in enumerate(rain.shape)]
    layers, rows, columns = (min(sizes[axis], rain.shape[axis]) for axis in order)
    return layers, rows, columns


def _packing(rain: Any) -> float:
    return abs(float(getattr(rain, "scale_factor", 0))) if rain.dtype.kind in "iu" else 0.0


def _calendar(time: Any) -> str:
    return _text(time, "calendar") or "standard"


def _is_marked(variable: Any, marks: str) -> bool:
    texts = (
        variable.name,
        *(_text(variable, key) for key in ("axis", "standard_name", "units", "long_name")),
    )
    return any(re.fullmatch(marks, text.lower()) for text in texts)


def _text(variable: Any, attribute: str) -> str:
    return str(getattr(variable, attribute, "")).strip()


def _numbers(values: Any) -> Array:
    return np.ma.filled(np.ma.asarray(values, float), np.nan)
