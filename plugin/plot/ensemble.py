"""The realisations of random fields in one cell."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import rasterio
from rasterio.errors import RasterioError, RasterioIOError

from ...engine.errors import StochosError
from ...engine.io.rasters import FORMAT, ManyBands
from ...engine.language import tr
from ...engine.monitor import Monitor
from ...engine.parallel import slices
from ...engine.series.axis import TimeAxis
from ...engine.series.calendars import ALL_LEAP, DAYS_360, NO_LEAP, STANDARD
from .subjects import Cell, Picture
from .traces import Traces

_BANDS_AT_ONCE = 500


def cell_picture(cells: Sequence[Cell], monitor: Monitor) -> Picture:
    """Of the first that lies in random fields."""
    for cell in cells:
        try:
            # Without the option GDAL reads a strip of every band, which is most of the file.
            with rasterio.Env(GTIFF_DIRECT_IO=True), ManyBands(str(cell.path)) as raster:
                tags = raster.tags()
                if tags.get("STOCHOS_FORMAT") == str(FORMAT) and {"REALISATIONS", "START", "STEP"} <= {*tags}:
                    return _picture(raster, cell, monitor)
        except (RasterioError, RasterioIOError):
            continue
    raise StochosError(tr("Here is neither a station of the chosen layer nor a cell of random fields."))


def _picture(raster: ManyBands, cell: Cell, monitor: Monitor) -> Picture:
    axis, count = _layout(raster, cell)
    grid = raster.transform
    column = min(max(math.floor((cell.x - grid.c) / grid.a), 0), raster.width - 1)
    row = min(max(math.floor((cell.y - grid.f) / grid.e), 0), raster.height - 1)
    window, bands = ((row, row + 1), (column, column + 1)), list(raster.indexes)
    parts = [
        raster.read(bands[part], window=window) for part in monitor.each(slices(len(bands), _BANDS_AT_ONCE))
    ]
    members = np.concatenate(parts).astype(float).reshape(len(axis), count)
    if np.isnan(members).all():
        raise StochosError(tr("This cell of '{name}' is empty. Click one inside the mask.", name=cell.title))
    band = members.min(axis=1), members.max(axis=1)
    traces = Traces(axis, members.mean(axis=1), band=band, band_title=tr("Least to most"), members=members)
    caption = tr(
        "'{name}', row {row:,}, column {column:,}. Realisations: {count:,}.",
        name=cell.title,
        row=row + 1,
        column=column + 1,
        count=count,
    )
    return Picture(traces, caption)


def _layout(raster: ManyBands, cell: Cell) -> tuple[TimeAxis, int]:
    """The steps and the number of realisations. A copy with some of the bands has the same tags."""
    tags, names = raster.tags(), list(raster.descriptions)
    count = int(tags["REALISATIONS"]) if tags["REALISATIONS"].isdecimal() else 0
    for calendar in (STANDARD, NO_LEAP, DAYS_360, ALL_LEAP) if count else ():
        try:
            axis = TimeAxis.starting(tags["START"], tags["STEP"], raster.count // count, calendar)
        except StochosError:
            continue
        if names == [f"{time} realisation {number + 1}" for time in axis.labels() for number in range(count)]:
            return axis, count
    raise StochosError(
        tr("The bands of '{name}' are not as Stochos wrote them. Use the original raster.", name=cell.title)
    )
