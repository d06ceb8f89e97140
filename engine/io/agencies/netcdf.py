"""Station series in NetCDF, in any of the layouts that the CF conventions give for them."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...limits import check_size
from .base import Contents, Format, Place, Record, Source, Variable
from .netcdf_clock import Clock
from .netcdf_values import attribute, exact_numbers, failed, is_numeric, opened, raw_numbers, texts

# What marks a variable, in its name, standard_name, cf_role or units. Earlier patterns win.
_ID = ("timeseries_id", r"(station|stn|site|gauge)s?_?(id|no|code)?|id", "(station|platform)_?name|name")
_NAME = ("(station|platform)_?name|name",)
_LONGITUDE, _LATITUDE = (r"lon(g|gitude)?|degrees?_?e(ast)?",), (r"lat(itude)?|degrees?_?n(orth)?",)
_ELEVATION = ("surface_altitude|elev(ation)?", "alt(itude)?|geo_z")


def _read(source: Source) -> Contents:
    with opened(source.path) as file:
        variables, places = [], {}
        for one in _measured(file):
            meaning = attribute(one, "long_name") or attribute(one, "standard_name")
            load = partial(_load, source, one.name)
            aliases = re.escape(attribute(one, "standard_name"))
            variables.append(Variable(one.name, meaning, attribute(one, "units"), load, aliases))
            places.update(_places(source, file, _station_dimension(file, one)))
    if not variables:
        raise StochosError(
            tr(
                "No variable holds series of stations, with a time in units such as 'days since 1990-01-01'. "
                "Choose a station file; grids are read by the algorithms for grids."
            )
        )
    return Contents(variables, places)


def _measured(file: Any) -> list[Any]:
    """The variables that run along a time, and at most along stations besides."""
    every = list(file.variables.values())
    keys = ("bounds", "climatology", "coordinates", "ancillary_variables")
    helpers = {name for one in every for key in keys for name in attribute(one, key).split()}
    return [
        one
        for one in every
        if is_numeric(one)
        and one.name not in helpers
        and not (_is_time(one) or attribute(one, "instance_dimension"))
        and _time_of(file, one) is not None
        and sum(size > 1 for size in one.shape) <= 2
    ]


def _is_time(variable: Any) -> bool:
    return is_numeric(variable) and " since " in attribute(variable, "units")


def _time_of(file: Any, variable: Any) -> Any:
    named = [*attribute(variable, "coordinates").split(), *variable.dimensions]
    times = [
        one
        for one in file.variables.values()
        if _is_time(one) and one.ndim and set(one.dimensions) <= set(variable.dimensions)
    ]
    return max(times, key=lambda one: (one.name in named, one.size), default=None)


def _ragged(file: Any, time: Any) -> Any:
    """The variable that counts each station's rows, or that gives each row's station."""
    for one in file.variables.values():
        counts = (attribute(one, "sample_dimension"),) == time.dimensions
        if counts or (attribute(one, "instance_dimension") and one.dimensions == time.dimensions):
            return one
    return None


def _station_dimension(file: Any, variable: Any) -> str:
    """Nothing for a file of one station with no such dimension."""
    time = _time_of(file, variable)
    if (ragged := _ragged(file, time)) is not None:
        return attribute(ragged, "instance_dimension") or ragged.dimensions[0]
    others = [name for name in variable.dimensions if time.ndim > 1 or name not in time.dimensions]
    marked = [name for name in others if _marked(file, name, _ID + _LATITUDE, scalar=False) is not None]
    longer = [name for name in others if len(file.dimensions[name]) > 1]
    if time.ndim == 1 and longer and longer[0] not in marked and _marked(file, "", _LATITUDE) is not None:
        return ""  # depths or members at one station
    return next(iter((longer if time.ndim == 1 else []) + marked + others), "")


def _marked(file: Any, dimension: str, marks: tuple[str, ...], *, scalar: bool = True) -> Any:
    """The variable with one of the marks, and with an entry for each station."""
    single = scalar and (not dimension or len(file.dimensions[dimension]) == 1)
    for mark in marks:
        for one in file.variables.values():
            shape = one.dimensions[:-1] if one.dtype == np.dtype("S1") else one.dimensions
            fits = shape == (dimension,) or (
                single and all(len(file.dimensions[name]) == 1 for name in shape)
            )
            words = (one.name, *(attribute(one, key) for key in ("standard_name", "cf_role", "units")))
            if fits and any(re.fullmatch(mark, word.lower()) for word in words):
                return one
    return None


def _ids(source: Source, file: Any, dimension: str) -> list[str]:
    count = len(file.dimensions[dimension]) if dimension else 1
    check_size(1, count)
    named = _marked(file, dimension, _ID)
    if named is None:
        return [source.stem] if count == 1 else [f"{source.stem}_{row + 1}" for row in range(count)]
    ids = [name or f"{source.stem}_{row + 1}" for row, name in enumerate(texts(named))]
    if len(set(ids)) < count:
        raise StochosError(tr("The ids in {name} are repeated. Give each station its own.", name=named.name))
    return ids


def _places(source: Source, file: Any, dimension: str) -> dict[str, Place]:
    ids, names = _ids(source, file, dimension), _marked(file, dimension, _NAME)
    columns: list[Any] = [[""] * len(ids) if names is None else texts(names)]
    for marks in (_LONGITUDE, _LATITUDE, _ELEVATION):
        one = _marked(file, dimension, marks)
        usable = one is not None and is_numeric(one) and not re.match("f|km", attribute(one, "units"))
        columns.append(exact_numbers(one).ravel().tolist() if usable else [np.nan] * len(ids))
    return dict(zip(ids, map(Place, *columns)))


def _load(source: Source, name: str) -> list[Record]:
    """A record for each station, as each may have its own times."""
    with opened(source.path) as file:
        variable = file.variables[name]
        time, dimension = _time_of(file, variable), _station_dimension(file, variable)
        ids, values = _ids(source, file, dimension), exact_numbers(variable).ravel()
        stations, bad = _station_rows(file, variable, time, dimension).ravel(), failed(file, variable).ravel()
        clock = Clock.of(file, time, variable)
        stamps = _spread(clock.stamps, time.dimensions, variable).ravel()
    used = np.isfinite(stamps) & (stations >= 0)
    if np.isfinite(values[~used]).any() or np.any(stations >= len(ids)):
        raise StochosError(
            tr("Some values of {name} have no time or no station. Complete the file.", name=name)
        )
    groups = _by_station(np.flatnonzero(used), stations)
    records, times = [], [stamps[rows].astype(np.int64) for rows in groups]
    for rows, own, step in zip(groups, times, clock.steps(times)):
        starts, timing = clock.starts(source, own, step)
        record = Record([ids[stations[rows[0]]]], 0 * rows, starts, values[rows], step, timing, bad[rows])
        records.append(replace(record, calendar=clock.calendar))
    return records


def _by_station(rows: Array, stations: Array) -> list[Array]:
    rows = rows[np.argsort(stations[rows], kind="stable")]
    return np.split(rows, np.flatnonzero(np.diff(stations[rows])) + 1) if len(rows) else []


def _station_rows(file: Any, variable: Any, time: Any, dimension: str) -> Array:
    """For each value the position of its station, or −1."""
    spare = set(variable.dimensions) - {dimension, *time.dimensions}
    if any(len(file.dimensions[name]) > 1 for name in spare):
        raise StochosError(
            tr(
                "{name} also runs along {names}. Extract one level or member.",
                name=variable.name,
                names=listing(spare),
            )
        )
    ragged = _ragged(file, time)
    if ragged is None:
        count = len(file.dimensions[dimension]) if dimension else 1
        return _spread(np.arange(count), (dimension,) if dimension else (), variable)
    numbers = np.nan_to_num(raw_numbers(ragged), nan=-1).clip(-1, 2**31).astype(np.int64)
    if attribute(ragged, "sample_dimension"):
        ends = np.cumsum(np.maximum(numbers, 0))
        if ends[-1] > time.size:
            raise StochosError(
                tr("{name} counts more rows than there are. Get a whole copy.", name=ragged.name)
            )
        rows = np.arange(time.size)
        numbers = np.where(rows < ends[-1], np.searchsorted(ends, rows, "right"), -1)
    return _spread(numbers, time.dimensions, variable)


def _spread(values: Array, dimensions: tuple[str, ...], variable: Any) -> Array:
    """An array along some of a variable's dimensions, in the variable's shape."""
    order = np.argsort([variable.dimensions.index(name) for name in dimensions])
    shape = [size if name in dimensions else 1 for name, size in zip(variable.dimensions, variable.shape)]
    return np.broadcast_to((values.transpose(order) if dimensions else values).reshape(shape), variable.shape)


FORMATS = (Format("CF NetCDF", "NetCDF", r"\A(CDF[\x01\x02\x05]|.HDF\n)", _read, is_free=True),)
