"""The data of the report's maps as files in memory, which a project can take in as attachments."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from rasterio.io import MemoryFile
from rasterio.transform import Affine

from ...engine.arrays import Array
from ...engine.monitor import Monitor
from ...engine.report.pilot.document import Cells, Document, Map, Points
from ...engine.report.pilot.frames import resampled


@dataclass(frozen=True)
class Bundle:
    """``files`` has each map's ``cells``, ``borders``, ``regions`` and ``points``, from the bottom up."""

    document: Document
    files: dict[Map, dict[str, bytes]] = field(default_factory=dict)

    @classmethod
    def of(cls, document: Document, monitor: Monitor) -> Bundle:
        bundle, borders = cls(document), _lines([("", document.borders)])
        regions = _lines([(region.name, region.rings) for region in document.regions])
        rasters: dict[Cells, bytes] = {}
        for one in monitor.each(document.maps):
            files = bundle.files[one] = {}
            if one.cells and _passes_date_line(one.cells):
                pixels = one.frame.pixels(6)
                files["cells"] = _geotiff(Cells(pixels, resampled(one.cells.grid, one.cells.values, pixels)))
            elif one.cells:
                files["cells"] = rasters[one.cells] = rasters.get(one.cells) or _geotiff(one.cells)
            if document.borders and one.frame.shows_borders:
                files["borders"] = borders
            if document.regions:
                files["regions"] = regions
            if one.points:
                files["points"] = _points(one, one.points)
        return bundle


def _passes_date_line(cells: Cells) -> bool:
    """QGIS would draw nothing of a grid beyond 180° of longitude."""
    grid = cells.grid
    return grid.is_geographic and (grid.left < -180 or grid.left + grid.columns * grid.cell_width > 180)


def _geotiff(cells: Cells) -> bytes:
    grid = cells.grid
    place = Affine(grid.cell_width, 0.0, grid.left, 0.0, -grid.cell_height, grid.top)
    profile = {"driver": "GTiff", "dtype": "float32", "nodata": np.nan, "count": 1, "compress": "deflate"}
    with MemoryFile() as file:
        with file.open(
            width=grid.columns, height=grid.rows, crs=grid.crs, transform=place, **profile
        ) as raster:
            raster.write(cells.values, 1)
            raster.update_tags(1, **_statistics(cells.values))
        return bytes(file.read())


def _statistics(values: Array) -> dict[str, float]:
    """QGIS would work them out, and try to save them beside an attachment that is gone by then."""
    known = values[np.isfinite(values)].astype(float)
    measures: dict[str, Any] = {"MINIMUM": np.min, "MAXIMUM": np.max, "MEAN": np.mean, "STDDEV": np.std}
    found = {f"STATISTICS_{name}": float(of(known)) if len(known) else 0.0 for name, of in measures.items()}
    return {**found, "STATISTICS_VALID_PERCENT": 100 * len(known) / values.size}


def _points(one: Map, points: Points) -> bytes:
    rows: list[dict[str, Any]] = [{"name": name, "row": row} for row, name in enumerate(points.ids)]
    if one.scale and points.values is not None:
        for row, value, group in zip(rows, points.values.tolist(), one.scale.classes(points.values).tolist()):
            row.update({"value": value if np.isfinite(value) else None, "class": group})
    return _geojson("Point", rows, np.column_stack([points.lon, points.lat]).tolist())


def _lines(named: Sequence[tuple[str, Sequence[Array]]]) -> bytes:
    rows = [{"name": name, "row": row} for row, (name, _) in enumerate(named)]
    return _geojson(
        "MultiLineString", rows, [[part.round(6).tolist() for part in parts] for _, parts in named]
    )


def _geojson(kind: str, rows: Sequence[dict[str, Any]], shapes: Sequence[Any]) -> bytes:
    features = [
        {"type": "Feature", "properties": row, "geometry": {"type": kind, "coordinates": shape}}
        for row, shape in zip(rows, shapes)
    ]
    return json.dumps({"type": "FeatureCollection", "features": features}).encode()
