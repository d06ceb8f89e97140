"""What the jobs share: the checks of their arguments, their workers and their outputs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from numbers import Integral, Real
from pathlib import Path
from typing import Union

import geopandas as gpd
from pyproj import CRS
from pyproj.exceptions import CRSError

from ..blas import lone_blas
from ..cluster import open_workers
from ..errors import StochosError
from ..io.staging import Staging
from ..io.vectors import opened_layer, with_geometry
from ..language import tr
from ..monitor import Monitor
from ..series.series import Series
from ..series.stations import Stations
from ..workers import Workers

File = Union[str, Path]


@contextmanager
def running(
    scheduler: str | None, outputs: Sequence[File], inputs: Sequence[object]
) -> Iterator[tuple[Monitor, Workers, list[Path]]]:
    """With drafts of the outputs, which reach their places only if the block ends well."""
    taken = [Path(one) for one in inputs if isinstance(one, (str, Path))]
    for output in map(Path, outputs):
        if any(_is_same(output, other) for other in taken):
            raise StochosError(
                tr("{output} is also an input or another output. Choose another file.", output=output)
            )
        taken.append(output)
    monitor, staging = Monitor(), Staging()
    try:
        drafts = [staging.draft(output) for output in outputs]
        with lone_blas(), open_workers(scheduler, monitor) as workers:
            yield monitor, workers, drafts
        staging.commit()
    finally:
        staging.discard()


def _is_same(one: Path, other: Path) -> bool:
    return one.samefile(other) if one.exists() and other.exists() else one.resolve() == other.resolve()


def polygons(mask: File | gpd.GeoDataFrame | None, monitor: Monitor) -> gpd.GeoDataFrame | None:
    return None if mask is None else with_geometry(opened_layer(mask), tr("mask"), monitor)


def wkt_of(crs: str) -> str:
    try:
        return str(CRS(crs).to_wkt()) if crs else ""
    except CRSError as error:
        raise StochosError(
            tr("'{crs}' is not a known CRS. Give a code such as EPSG:3035.", crs=crs)
        ) from error


def check_whole(least: int, **arguments: object) -> None:
    for name, value in arguments.items():
        if not isinstance(value, Integral) or int(value) < least:
            raise StochosError(
                tr(
                    "The argument {name} is {value!r}. Give a whole number, {least} or more.",
                    name=name,
                    value=value,
                    least=least,
                )
            )


def check_amounts(**arguments: object) -> None:
    for name, value in arguments.items():
        if not isinstance(value, Real) or not float(value) >= 0:
            raise StochosError(
                tr("The argument {name} is {value!r}. Give a number, zero or more.", name=name, value=value)
            )


def check_record(**arguments: object) -> None:
    """``stations`` must be stations and any other a series, unless it is None."""
    for name, value in arguments.items():
        kind, reader = (Stations, "read_stations") if name == "stations" else (Series, "read_series")
        if value is not None and not isinstance(value, kind):
            raise StochosError(
                tr(
                    "The argument {name} is a {type_name}. Pass it through {reader}.",
                    name=name,
                    type_name=type(value).__name__,
                    reader=reader,
                )
            )


def check_file(path: File | None, *suffixes: str) -> None:
    if path is not None and Path(path).suffix.lower() not in suffixes:
        raise StochosError(
            tr(
                "{path} cannot be written in that format. End its name with {suffix}.",
                path=path,
                suffix=suffixes[0],
            )
        )
