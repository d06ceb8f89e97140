"""A page for each station, and for each region."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import geopandas as gpd
import numpy as np
from rasterio.features import geometry_mask
from rasterio.transform import Affine

from ...arrays import Array
from ...errors import StochosError, listing
from ...io.vectors import with_geometry
from ...language import grouped, tr
from ...monitor import Monitor
from .colours import ORANGES, amount_scale, even_scale, extremes
from .document import Block, Cells, Map, Maps, Points, Region, Table, Text
from .downscaling import restriction, stations_step, statistic_bands, statistic_columns
from .fields import quantity, summary_bands
from .frames import LOCATOR, frame_around
from .gauges import skill_columns, study_columns
from .inputs import Results
from .showing import frame_of, median, number, thinning

if TYPE_CHECKING:
    from ...series.grid import Grid

MOST_PAGES = 250  # for stations, and for regions


def read_regions(frame: gpd.GeoDataFrame, id_field: str, monitor: Monitor) -> list[Region]:
    """With no ``id_field``, they are named by the first field of texts that all differ, or else numbered."""
    frame = with_geometry(frame, tr("layer of regions"), monitor).to_crs("EPSG:4326")
    if not frame.geom_type.isin(["Polygon", "MultiPolygon"]).all():
        raise StochosError(tr("The regions must be polygons. Choose a polygon layer."))
    if id_field and id_field not in frame:
        raise StochosError(tr("The regions have no field {name}. Choose one of theirs.", name=id_field))
    texts = (name for name in frame if all(isinstance(value, str) for value in frame[name]))
    field = id_field or next((name for name in texts if frame[name].is_unique), "")
    names = frame[field].astype(object).where(frame[field].notna(), None) if field else [None] * len(frame)
    return [
        Region(str(place if name is None else name), shape, outlines(shape.boundary))
        for place, (name, shape) in enumerate(zip(names, frame.geometry), 1)
    ]


def outlines(lines: Any) -> list[Array]:
    """The corners of each part of a shapely line."""
    parts = getattr(lines, "geoms", [lines])
    return [np.array(part.coords)[:, :2] for part in parts if part.length > 0]


def station_pages(results: Results) -> Iterator[Block]:
    parts = []
    if sheet := results.inspected:
        parts.append((tr("Record"), "", sheet.ids, study_columns(results, sheet)))
    if sheet := results.skill:
        parts.append((tr("Infilling skill"), "", sheet.ids, skill_columns(results, sheet)))
    if sheet := results.downscaled_stations:
        title = tr("Statistics at a finer step")
        parts.append((title, stations_step(sheet), sheet.ids, statistic_columns(results, sheet)))
    names, gauges = [*dict.fromkeys(name for _, _, ids, _ in parts for name in ids)], results.gauges()
    _check_count(len(names))
    frame = frame_of(results, gauges, size=LOCATOR) if gauges else None
    for name in names:
        yield Text(tr("Station {name}", name=name), "chapter", tr("Stations") if name == names[0] else "")
        if gauges and frame and name in gauges.ids:
            place = gauges.ids.index(name)
            note = tr(
                "Longitude {lon:.4f}°, latitude {lat:.4f}°.", lon=gauges.lon[place], lat=gauges.lat[place]
            )
            yield Maps([Map(tr("Place in the network"), frame, points=gauges, note=note, chosen=place)])
        for title, note, ids, columns in parts:
            if name in ids:
                yield Text(title, "heading")
                yield from [Text(note, "note")] if note else []
                yield Table(
                    [title for title, _ in columns], [[one[ids.index(name)] for _, one in columns]], 0
                )


def region_pages(results: Results, monitor: Monitor) -> Iterator[Block]:
    _check_count(len(results.regions))
    bands = summary_bands(results, results.summary) if results.summary else {}
    bands.update(statistic_bands(results, results.downscaled) if results.downscaled else {})
    gauges = results.gauges()
    for region in results.regions:
        monitor.check()
        entry = tr("Regions") if region is results.regions[0] else ""
        yield Text(tr("Region {name}", name=region.name), "chapter", entry)
        if gauges:
            inside = gpd.GeoSeries(gpd.points_from_xy(gauges.lon, gauges.lat)).intersects(region.shape)
            names = listing([name for name, one in zip(gauges.ids, inside) if one], most=len(inside))
            yield Text(tr("Gauges inside: {names}.", names=names) if names else tr("No gauge lies inside."))
        if results.summary:
            yield Text(quantity(results.summary), "heading")
        yield Maps([_region_map(results, region, bands, gauges)])
        yield from _region_table(region, bands)
        if results.downscaled:
            yield from restriction(results.downscaled)


def _region_map(results: Results, region: Region, bands: dict[str, Cells], gauges: Points | None) -> Map:
    lon, lat = np.concatenate(region.rings).T
    frame = frame_around(lon, lat, LOCATOR, results.crs)
    if not bands:
        return Map(tr("The region"), frame, points=gauges, labelled=True, region=region)
    title, cells = next(iter(bands.items()))
    scale = amount_scale([cells.values]) if results.summary else even_scale([cells.values], ORANGES)
    return Map(title, frame, scale, cells, gauges, labelled=True, region=region)


def _region_table(region: Region, bands: dict[str, Cells]) -> Iterator[Block]:
    masks = {grid: _inside(region, grid) for grid in {cells.grid for cells in bands.values()}}
    rows, is_partial = [], False
    for title, cells in bands.items():
        inside, sticks_out = masks[cells.grid]
        values = cells.values[inside]
        known, (low, high) = int(np.isfinite(values).sum()), extremes(values)
        is_partial |= sticks_out or known < len(values) or not known
        rows.append([title, grouped(known), *map(number, (low, median(values), high))])
    yield from (Text(note, "note") for note in dict.fromkeys(map(thinning, bands.values())) if note)
    if is_partial:
        yield Text(tr("The maps do not cover all of this region. The figures are for the rest."), "caution")
    if rows:
        yield Table(
            [tr("Cells with their centre inside"), tr("Cells"), tr("Lowest"), tr("Median"), tr("Highest")],
            rows,
        )


def _inside(region: Region, grid: Grid) -> tuple[Array, bool]:
    """The cells whose centre is in the region, and whether it reaches over a cell beyond the grid."""
    shape = gpd.GeoSeries([region.shape], crs="EPSG:4326").to_crs(grid.crs).iloc[0]
    row, column = grid.locate(*np.concatenate(region.rings).T)
    if not np.isfinite(row + column).all():
        return np.zeros(grid.shape, bool), True
    # A grid in degrees may count its longitudes a full turn away.
    turn = (
        360 * round((shape.bounds[0] - grid.left - column.min() * grid.cell_width) / 360) * grid.is_geographic
    )
    place = Affine(grid.cell_width, 0.0, grid.left + turn, 0.0, -grid.cell_height, grid.top)
    beyond = max(-row.min(), -column.min(), row.max() - grid.rows, column.max() - grid.columns)
    return geometry_mask([shape], grid.shape, place, invert=True), bool(beyond > 1)


def _check_count(count: int) -> None:
    if count > MOST_PAGES:
        raise StochosError(
            tr(
                "A page for each would make {count:,} pages, and the limit is {most}. Leave those pages out, "
                "or make a report for each part of the area.",
                count=count,
                most=MOST_PAGES,
            )
        )
