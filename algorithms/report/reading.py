"""The report's inputs, each with the record of the run that made it."""

from __future__ import annotations

import csv
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...engine.errors import StochosError
from ...engine.io.runs import Run, file_fingerprint, numbers_fingerprint, record_paths, without_addresses
from ...engine.language import tr
from ...engine.report.pilot.inputs import Origin, Raster, Results, Sheet, is_kind
from ...engine.report.pilot.places import read_regions
from ..job import Job
from ..sources import Source

_SHEETS = ("INSPECTED", "SKILL", "SCORES", "DOWNSCALED_STATIONS")
_RASTERS = ("FIELDS", "SUMMARY", "COARSE", "DOWNSCALED")


def read_results(job: Job, carried: Mapping[str, str]) -> Results:
    """``carried`` holds the records of the layers that keep their own."""
    given: dict[str, Any] = {}
    for name in filter(job.sources.__contains__, (*_SHEETS, *_RASTERS)):
        source, title = job.sources[name], job.algorithm.parameterDefinition(name).description()
        origin = Origin(title, source.file.name if source.file else without_addresses(source.name))
        result = _sheet(job, name, origin) if name in _SHEETS else _raster(job, name, origin)
        if isinstance(result, Sheet) and not len(result.lon):
            raise StochosError(
                tr(
                    "The input '{title}', {name}, has no rows. Check its filter and selection.",
                    title=title,
                    name=origin.name,
                )
            )
        given[name.lower()] = replace(result, origin=_traced(result, source, carried.get(name, "")))
    if not given:
        raise StochosError(
            tr("There is nothing to report on. Choose at least one result of another algorithm as an input.")
        )
    if "REGIONS" in job.sources:
        given["regions"] = read_regions(job.shapes("REGIONS"), job.text("REGION_ID"), job.monitor)
    return Results(**given, unit=job.text("UNIT"))


def _sheet(job: Job, name: str, origin: Origin) -> Sheet:
    source, frame = job.sources[name], None
    if source.features is None and source.file:
        columns = _columns_of_file(source.file)
    else:
        frame = job.shapes(name)
        columns = {column: [*frame[column]] for column in frame if column != "geometry"}
    lon, lat = np.full((2, len(next(iter(columns.values()), []))), np.nan)
    if not is_kind(Sheet(origin, columns, lon, lat), name.lower()):
        raise _wrong_kind(job, name, origin)
    if frame is not None and (placed := np.flatnonzero(frame.geometry.notna() & ~frame.is_empty)).size:
        if frame.crs is None:
            raise _no_crs(origin)
        for row, shape in zip(placed, frame.geometry.iloc[placed].to_crs("EPSG:4326")):
            lon[row], lat[row] = shape.centroid.coords[0]
        if not (np.abs(lat[placed]) <= 90).all():
            raise _no_crs(origin)
    return Sheet(origin, columns, lon, lat)


def _columns_of_file(path: Path) -> dict[str, list[Any]]:
    """Nothing for a file that is no CSV table of stations or scores."""
    with suppress(UnicodeError, csv.Error), path.open(encoding="utf-8-sig", newline="") as file:
        rows = csv.DictReader(file)
        if "station" in (rows.fieldnames or []) and "time" not in (rows.fieldnames or []):
            content = [*rows]
            return {column: [row[column] for row in content] for column in rows.fieldnames or []}
    return {}


def _raster(job: Job, name: str, origin: Origin) -> Raster:
    source = job.sources[name]
    if not source.file:
        raise _wrong_kind(job, name, origin)
    raster = Raster.open(origin, source.file, source.crs)
    if not is_kind(raster, name.lower()):
        raise _wrong_kind(job, name, origin)
    if not source.crs:
        raise _no_crs(origin)
    return raster


def _traced(result: Sheet | Raster, source: Source, carried: str) -> Origin:
    """The origin with the run whose record fits this content, or with the reason why there is none."""
    texts: list[str | bytes] = [carried] if carried else []
    if source.file:
        for path in record_paths(source.file, source.hints.get("layerName", "")):
            with suppress(OSError):
                texts.append(path.read_bytes())
    lack = tr(
        "It has no record: an earlier Stochos or another tool wrote it, or it was copied without its record."
    )
    for text in texts:
        try:
            run = Run.from_json(text)
        except StochosError as error:
            lack = str(error)
            continue
        if run.fingerprint == _fingerprint(result, source, run):
            return replace(result.origin, run=run)
        lack = tr("It is not what its record describes: it was edited, filtered or replaced since.")
    return replace(result.origin, lack=lack)


def _fingerprint(result: Sheet | Raster, source: Source, run: Run) -> str | None:
    if isinstance(result, Sheet) and run.columns:
        return numbers_fingerprint({name: [*result.numbers(name)] for name in run.columns})
    return (
        file_fingerprint(source.file)
        if source.file and (isinstance(result, Raster) or source.is_whole_file)
        else None
    )


def _wrong_kind(job: Job, name: str, origin: Origin) -> StochosError:
    return StochosError(
        tr(
            "{layer} is not the kind of result that the input '{title}' ({name}) takes. Choose that one, "
            "with all its fields or bands, or leave the input empty. It is this: {help}",
            layer=origin.name,
            title=origin.title,
            name=name,
            help=job.algorithm.parameterDefinition(name).help(),
        )
    )


def _no_crs(origin: Origin) -> StochosError:
    return StochosError(
        tr(
            "The input '{title}', {name}, has no CRS that fits its coordinates. Set the layer's CRS.",
            title=origin.title,
            name=origin.name,
        )
    )
