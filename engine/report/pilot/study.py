"""The whole report, put together from the chapters that have an input."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely import wkb
from shapely.geometry import box

from ...arrays import Array
from ...errors import listing
from ...language import tr, translation_note
from ...monitor import Monitor
from ...version import VERSION
from .document import Block, Contents, Document, Map, Text
from .downscaling import check_pair, downscaling, downscaling_finding, restriction, uncalibrated
from .fields import field_finding, fields, is_total, of_one_run, too_few
from .frames import lattice
from .gauges import infilling, skill_finding, study_area, study_finding
from .history import runs_of, treatments, with_treatments
from .inputs import Results
from .methods import appendix
from .places import outlines, region_pages, station_pages

Countries = Callable[[Sequence[float]], Sequence[bytes]]


@dataclass(frozen=True)
class Request:
    """``countries`` gives, as WKB, the polygons that reach into bounds on WGS 84."""

    title: str
    author: str
    station_pages: bool
    region_pages: bool
    versions: Mapping[str, str]
    countries: Countries


def compose(results: Results, request: Request, monitor: Monitor) -> Document:
    _check(results, request, monitor)
    results = replace(results, unit=_unit(results, monitor))
    body: list[Block] = []
    if results.inspected:
        body += with_treatments(study_area(results, results.inspected), results.inspected)
    if results.skill or results.scores:
        body += with_treatments(infilling(results), results.skill, results.scores)
    body += with_treatments(fields(results, monitor), results.fields, results.summary)
    if results.statistics:
        body += with_treatments(downscaling(results), *results.statistics)
    if request.region_pages:
        body += region_pages(results, monitor)
    if request.station_pages:
        body += station_pages(results)
    today = datetime.date.today().isoformat()
    footer = tr("Made with Stochos {version} on {date}.", version=VERSION, date=today)
    document = Document(request.title, footer, body, results.regions)
    borders = _borders(document.maps, request.countries)
    blocks = [*_cover(results, request, today, monitor)]
    if borders:
        blocks.append(Text(tr("Coasts and borders are from Natural Earth, for orientation only."), "note"))
    blocks += [*body, *appendix(results, monitor.warnings, request.versions)]
    return replace(document, blocks=blocks, borders=borders)


def _cover(results: Results, request: Request, today: str, monitor: Monitor) -> Iterator[Block]:
    yield Text(request.title, "title")
    yield Text(" · ".join(filter(None, (request.author, today))))
    findings = [
        results.inspected and study_finding(results.inspected),
        results.skill and skill_finding(results.skill),
        results.summary and field_finding(results, results.summary),
        results.downscaled and downscaling_finding(results.downscaled),
    ]
    if any(findings):
        yield Text(tr("In brief"), "heading")
        yield from (Text(finding) for finding in findings if isinstance(finding, str))
    if results.downscaled:
        yield from (*restriction(results.downscaled), *uncalibrated(results.downscaled))
    if results.summary:
        yield from too_few(results.summary)
    yield from treatments(results.origins)
    if count := len(monitor.warnings) + sum(len(run.warnings) for run in runs_of(results)):
        yield Text(
            tr("Warnings: {count:,}. Read the last chapter before using a figure.", count=count), "caution"
        )
    if unknown := [origin.title for origin in results.origins if not origin.run]:
        yield Text(
            tr("There is no record of how these inputs were made: {titles}.", titles=listing(unknown)),
            "caution",
        )
    if note := translation_note():
        yield Text(note, "note")
    yield from (Text(tr("Contents"), "heading"), Contents())


def _unit(results: Results, monitor: Monitor) -> str:
    """The one to print. A rate, such as mm/day, is not the unit of a total of three days or of an hour."""
    has_totals = results.statistics or (results.summary and is_total(results.summary))
    if not (has_totals and re.search(r"(/|\bper\b)(?!\s*m\^?[2²])|-1|⁻¹", results.unit)):
        return results.unit
    monitor.warn(
        tr(
            "The unit {unit} is a rate, but the report shows totals over other lengths of time. Give the "
            "unit of one step's total, such as mm.",
            unit=results.unit,
        )
    )
    return tr("{unit} × the record's step", unit=results.unit)


def _check(results: Results, request: Request, monitor: Monitor) -> None:
    """Warn of inputs whose making is unknown, or that do not belong together."""
    check_pair(results, monitor)
    for origin in results.origins:
        if not origin.run:
            monitor.warn(
                tr(
                    "The parameters, seed and warnings behind the input '{title}', {name}, are unknown. "
                    "{reason}",
                    title=origin.title,
                    name=origin.name,
                    reason=origin.lack,
                )
            )
    if of_one_run(results) is False:
        monitor.warn(tr("The realisations and the summary are from different runs, and may not agree."))
    for sheet in results.stations[1:]:
        if strangers := sorted(set(sheet.ids) - set(results.stations[0].ids)):
            monitor.warn(
                tr(
                    "The input '{title}' has stations that '{first}' lacks: {names}. Check that both are of "
                    "one study.",
                    title=sheet.origin.title,
                    first=results.stations[0].origin.title,
                    names=listing(strangers),
                )
            )
    if gauges := results.gauges():
        for raster in results.rasters:
            places = np.transpose(raster.grid.locate(gauges.lon, gauges.lat))
            if not ((places >= 0) & (places <= raster.grid.shape)).all(axis=1).any():
                monitor.warn(tr("None of the gauges lies on the input '{title}'.", title=raster.origin.title))
    if request.station_pages and not results.stations:
        monitor.warn(tr("There are no pages for stations, because no layer of stations was given."))
    if request.region_pages and not results.regions:
        monitor.warn(tr("There are no pages for regions, because no regions were given."))


def _borders(maps: Sequence[Map], countries: Countries) -> list[Array]:
    """The coasts and frontiers on the maps that show them. Maps across the date line go without."""
    grids = [frame.pixels(0.1) for frame in {one.frame for one in maps if one.frame.shows_borders}]
    if not grids:
        return []
    lon, lat = map(np.concatenate, zip(*(lattice(grid, np.ones(grid.shape, bool)) for grid in grids)))
    if np.ptp(lon) > 120:
        return []
    window = box(lon.min(), lat.min(), lon.max(), lat.max()).buffer(0.1, join_style=2)
    shapes = map(wkb.loads, countries(window.bounds))
    lines = (shape.boundary.intersection(window).simplify(np.ptp(lat) / 2000) for shape in shapes)
    return [part for line in lines for part in outlines(line)]
