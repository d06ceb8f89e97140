"""Random fields from a script."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

import geopandas as gpd
import numpy as np

from ..errors import StochosError
from ..fields.fitting import fit_field_model
from ..fields.layout import Bounds, map_crs
from ..fields.painter import Block
from ..fields.places import Places
from ..fields.simulation import Simulation
from ..io.field_files import Cube, band_writer, summary_writer
from ..io.surface_grid import field_cells
from ..language import tr
from ..monitor import Monitor
from ..series.kind import Kind
from ..series.series import Series
from ..series.stations import Stations
from ..stats.options import FitOptions
from ..stats.record import Record
from .running import File, check_amounts, check_file, check_record, check_whole, polygons, running, wkt_of

_INTERVAL = 0.9


def random_fields(
    series: Series,
    stations: Stations,
    output: File,
    *,
    start: str = "",
    end: str = "",
    crs: str = "",
    bounds: Bounds | None = None,
    cell_size: float | None = None,
    mask: File | gpd.GeoDataFrame | None = None,
    summary: File | None = None,
    realisations: int = 20,
    wet_threshold: float = 0.0,
    seed: int = 1,
    scheduler: str | None = None,
) -> None:
    """Write the GeoTIFFs of ``randomfields``. ``bounds`` are left, bottom, right and top in the ``crs``."""
    check_whole(1, realisations=realisations)
    check_whole(0, seed=seed)
    check_amounts(wet_threshold=wet_threshold)
    check_record(series=series, stations=stations)
    for path in (output, summary):
        check_file(path, ".tif", ".tiff")
    _check_grid(crs, bounds, cell_size)
    with running(scheduler, [output, summary] if summary else [output], [mask]) as (monitor, workers, drafts):
        stations, period = stations.matched(series.ids, monitor), series.axis.period(str(start), str(end))
        system = wkt_of(crs) or map_crs("EPSG:4326", stations)
        grid, inside = field_cells(stations, system, bounds, polygons(mask, monitor), cell_size, monitor)
        cube = Cube(grid, inside, series.axis.cut(period), realisations)
        cube.check_room(drafts[:1])
        options = FitOptions(None, wet_threshold)
        record = Record.of(series.select(stations.ids), stations, options, 1, monitor)
        model = fit_field_model(record, np.full(len(record.stations), np.nan), options, True, monitor)
        places = Places.of_grid(grid, inside, np.full(grid.shape, np.nan), model.network.stations, monitor)
        simulation = Simulation(model, series, period, places, monitor)
        blocks = simulation.blocks(realisations, seed, monitor, workers)
        _write(blocks, cube, model.network.kind is Kind.INTERMITTENT, drafts, monitor)


def _check_grid(crs: str, bounds: Bounds | None, cell_size: float | None) -> None:
    if bounds is not None and (not crs or len(bounds) != 4):
        raise StochosError(
            tr("The bounds must be left, bottom, right and top, with the crs that they are in.")
        )
    if cell_size is not None and not cell_size > 0:
        raise StochosError(
            tr(
                "The argument cell_size is {cell_size!r}. Give more than zero, or leave it out.",
                cell_size=cell_size,
            )
        )


def _write(blocks: Iterator[Block], cube: Cube, is_rain: bool, paths: list[Path], monitor: Monitor) -> None:
    """The fields and, to a second path, their summary."""
    with ExitStack() as files:
        writers = [files.enter_context(band_writer(paths[0], cube))]
        for path in paths[1:]:
            cube.check_bounds(_INTERVAL, monitor)
            writers.append(
                files.enter_context(summary_writer(path, cube, monitor, is_total=is_rain, interval=_INTERVAL))
            )
        for block in blocks:
            for write in writers:
                write(block)
