"""The large jobs, for scripts. Their names and arguments are kept from release to release.

Each gives what its algorithm gives, and runs on a Dask cluster if ``scheduler`` has its address.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Callable, Union

import geopandas as gpd
import numpy as np
import pandas as pd
from pyproj import CRS
from pyproj.exceptions import CRSError

from .blas import lone_blas
from .cluster import open_workers
from .errors import StochosError
from .fields.fitting import fit_field_model
from .fields.layout import Bounds, map_crs
from .fields.places import Places
from .fields.simulation import Simulation
from .generate.copula.fitting import fit_copula_model
from .generate.copula.options import CopulaOptions
from .generate.copula.simulation import Generator
from .generate.nonparametric import simulation as nonparametric
from .generate.nonparametric.model import fit_nonparametric_model
from .generate.nonparametric.options import NonparametricOptions
from .generate.sma.column_fit import SmaOptions
from .generate.sma.fitting import fit_columns
from .generate.sma.model import axis_of, synthetic_of
from .generate.sma.outcome import tried
from .generate.synthetic import Synthetic, synthetic_axis
from .infill.validation.advice import advise
from .infill.validation.hiding import Hiding
from .infill.validation.study import Request as Study
from .infill.validation.study import validate
from .infill.validation.tables import SCORE_COLUMNS, score_rows
from .io.field_files import Cube, band_writer, summary_writer
from .io.grid_downscaling import downscale_file
from .io.grids import GridFile
from .io.staging import Staging
from .io.surface_grid import field_cells
from .io.synthetic_out import write_synthetic
from .io.vectors import opened_layer, with_geometry
from .monitor import Monitor
from .scaling.request import ALL_MONTHS, Request
from .series.kind import Kind
from .series.series import Series
from .series.stations import Stations
from .series.step import Step
from .stats.options import FitOptions, check_choice
from .stats.record import Record
from .workers import Workers

__all__ = ["downscale_grid", "generate_ensemble", "random_fields", "validate_infill"]

File = Union[str, Path]
_START_YEAR, _INTERVAL = 2001, 0.9


def random_fields(
    series: Series,
    stations: Stations,
    path: File,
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
    _check_least(1, realisations=realisations)
    _check_least(0, seed=seed, cell_size=cell_size or 0, wet_threshold=wet_threshold)
    if bounds and not crs:
        raise StochosError("The bounds have no CRS. Give the crs that they are in.")
    with _run(scheduler, [path, summary] if summary else [path], [mask]) as (monitor, workers, drafts):
        stations, period = stations.matched(series.ids, monitor), series.axis.period(start, end)
        system = _wkt(crs) or map_crs("EPSG:4326", stations)
        grid, inside = field_cells(stations, system, bounds, _mask(mask, monitor), cell_size, monitor)
        cube, options = (
            Cube(grid, inside, series.axis.cut(period), realisations),
            FitOptions(None, wet_threshold),
        )
        cube.check_room(drafts[:1])
        record = Record.of(series.select(stations.ids), stations, options, 1, monitor)
        model = fit_field_model(record, np.full(len(record.stations), np.nan), options, True, monitor)
        places = Places.of_grid(grid, inside, np.full(grid.shape, np.nan), model.network.stations, monitor)
        with ExitStack() as files:
            writers = [band_writer(drafts[0], cube)]
            if summary:
                cube.check_bounds(_INTERVAL, monitor)
                is_rain = model.network.kind is Kind.INTERMITTENT
                writers.append(summary_writer(drafts[1], cube, monitor, is_total=is_rain, interval=_INTERVAL))
            writes = [files.enter_context(writer) for writer in writers]
            for block in Simulation(model, series, period, places, monitor).blocks(
                realisations, seed, monitor, workers
            ):
                for write in writes:
                    write(block)


def downscale_grid(
    grid: File,
    path: File,
    *,
    variable: str = "",
    crs: str = "",
    target_step: str = "1h",
    fine: Series | None = None,
    months: Sequence[int] = ALL_MONTHS,
    wet_threshold: float = 0.0,
    mask: File | gpd.GeoDataFrame | None = None,
    scheduler: str | None = None,
) -> None:
    """Write the GeoTIFF of ``downscalegrid``. Workers read ``grid`` themselves, at the same path."""
    request = Request(Step.parse(target_step), tuple(sorted(set(months))), wet_threshold)
    with _run(scheduler, [path], [grid, mask]) as (monitor, workers, (draft,)):
        file = GridFile(Path(grid), variable, _wkt(crs))
        downscale_file(file, _mask(mask, monitor), request, fine, draft, monitor, workers)


def validate_infill(
    series: Series,
    stations: Stations | None = None,
    *,
    methods: Sequence[str] = (),
    hiding: str = "own gaps",
    share: float = 0.1,
    block: int = 30,
    repeats: int = 3,
    wet_threshold: float = 0.0,
    seed: int = 1,
    scheduler: str | None = None,
) -> pd.DataFrame:
    """The table of scores of ``validateinfill``."""
    _check_least(0, seed=seed, wet_threshold=wet_threshold)
    study = Study(Hiding(hiding, share, block, repeats), methods, wet_threshold=wet_threshold, seed=seed)
    with _run(scheduler, [], []) as (monitor, workers, _):
        placed = stations.matched(series.ids, monitor) if stations else None
        validation = validate(series, placed, study, monitor, workers=workers)
        for caution in advise(validation).cautions:
            monitor.warn(caution)
        return pd.DataFrame(score_rows(validation), columns=SCORE_COLUMNS)


def generate_ensemble(
    series: Series,
    path: File,
    *,
    generator: str = "copula",
    years: int = 100,
    realisations: int = 10,
    wet_threshold: float = 0.0,
    seed: int = 1,
    scheduler: str | None = None,
) -> None:
    """Write the ``ENSEMBLE`` of ``generatecopula``, ``generatesma`` or ``generatenonparametric``."""
    check_choice("generator", generator, [*_GENERATORS])
    _check_least(1, years=years, realisations=realisations)
    _check_least(0, seed=seed, wet_threshold=wet_threshold)
    with _run(scheduler, [path], []) as (monitor, workers, (draft,)):
        synthetic = _GENERATORS[generator](series, years, wet_threshold, seed, monitor)
        synthetic.check_size(realisations)
        write_synthetic(draft, synthetic, realisations, monitor, workers)


def _copula(series: Series, years: int, threshold: float, seed: int, monitor: Monitor) -> Synthetic:
    generator = Generator(fit_copula_model(series, CopulaOptions(wet_threshold=threshold), monitor, None))
    generator.warn_of_misses(monitor)
    return generator.series(start_year=_START_YEAR, years=years, seed=seed)


def _sma(series: Series, years: int, threshold: float, seed: int, monitor: Monitor) -> Synthetic:
    length = len(synthetic_axis(series.axis.step, _START_YEAR, years, series.axis.calendar))
    axis = axis_of(series.axis.step, _START_YEAR, length, series.axis)
    record, columns = fit_columns(series, SmaOptions(wet_threshold=threshold), length, monitor)
    tried(columns, axis, record, monitor)  # for its warnings
    return synthetic_of(columns, axis, seed)


def _nonparametric(series: Series, years: int, threshold: float, seed: int, monitor: Monitor) -> Synthetic:
    model = fit_nonparametric_model(series, NonparametricOptions(wet_threshold=threshold), monitor, seed=seed)
    nonparametric.warn_of_alike_realisations(years, monitor)
    return nonparametric.Simulation(model, seed, monitor).series(_START_YEAR, years)


_GENERATORS: dict[str, Callable[[Series, int, float, int, Monitor], Synthetic]] = {
    "copula": _copula,
    "sma": _sma,
    "nonparametric": _nonparametric,
}


@contextmanager
def _run(
    scheduler: str | None, outputs: Sequence[File], inputs: Sequence[object]
) -> Iterator[tuple[Monitor, Workers, list[Path]]]:
    """With drafts of the outputs, which reach their places only if the block ends well."""
    taken = [Path(one) for one in inputs if isinstance(one, (str, Path))]
    for output in map(Path, outputs):
        if any(_is_same(output, other) for other in taken):
            raise StochosError(f"{output} is also an input or another output. Choose another file.")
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


def _mask(mask: File | gpd.GeoDataFrame | None, monitor: Monitor) -> gpd.GeoDataFrame | None:
    return None if mask is None else with_geometry(opened_layer(mask), "mask", monitor)


def _wkt(crs: str) -> str:
    try:
        return str(CRS(crs).to_wkt()) if crs else ""
    except CRSError as error:
        raise StochosError(f"'{crs}' is not a known CRS. Give a code such as EPSG:3035.") from error


def _check_least(least: int, **arguments: float) -> None:
    for name, value in arguments.items():
        if not value >= least:
            raise StochosError(f"The argument {name} is {value}. Give {least} or more.")
