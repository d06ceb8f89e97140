"""The size of a job, worked out with the functions that its run will use."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

import numpy as np
from pyproj import CRS

from ..algorithms import fitting
from ..algorithms.fields.randomfields import chosen_grid
from ..algorithms.generate.generatenonparametric import chosen_options
from ..algorithms.generate.generatesma import USUAL_LENGTH
from ..algorithms.scales.disaggregaterain import day_starts
from ..engine.arrays import Array
from ..engine.generate.synthetic import synthetic_axis
from ..engine.io.csv_out import check_ensemble
from ..engine.series.axis import TimeAxis
from ..engine.series.grid import Grid
from ..engine.series.series import Series
from ..engine.series.step import Step
from .reading import Preview

_NUMBER = 8.9  # bytes of a value with seven digits, and its comma
_SAMPLED = 2_000  # values of a record, to tell how long they are as text
_SUMMARY_BANDS = 4
_UNITS = {"metre": " m", "degree": "°"}


@dataclass(frozen=True)
class Size:
    """Zero stands for what does not apply. ``bytes`` are of the series, ensembles and rasters."""

    stations: int = 0
    steps: int = 0
    step: str = ""
    columns: int = 0
    rows: int = 0
    sites: int = 0
    realisations: int = 0
    bytes: float = 0
    is_bound: bool = False  # whether the files may be far smaller, since they are compressed
    cell: str = ""  # the side of a cell with its unit, which is that in which CELL_SIZE is given


def job_size(job: Preview) -> Size | None:
    """Raises the run's own error where the inputs already show that it would fail."""
    measure = _MEASURES.get(job.algorithm.name(), _record if job.given("SERIES") else None)
    return measure(job) if measure else None


def _record(job: Preview) -> Size:
    series = job.series()
    return Size(len(series.ids), len(series.axis), str(series.axis.step))


def _despiked(job: Preview) -> Size:
    series = job.series()
    return replace(_record(job), bytes=_table(series.axis, len(series.ids), _observed_width(series.values)))


def _pilot_study(job: Preview) -> Size:
    _period(job, job.series())  # which the model would refuse only at its fourth step
    return _record(job)


def _infill(job: Preview) -> Size:
    whole = job.series()
    series, count = (
        whole.cut(whole.axis.period(job.text("START"), job.text("END"))),
        job.integer("REALISATIONS"),
    )
    if job.given("ENSEMBLE"):
        check_ensemble(count, len(series.axis), len(series.ids))
    gaps, made = np.count_nonzero(np.isnan(series.values)), _simulated_width(whole.values)
    width = _observed_width(series.values) + (made - 1) * gaps / series.values.size
    size = _tables(job, series.axis, len(series.ids), width, count)
    if job.given("DETAILS"):
        size += gaps * (
            _key(series.axis)
            + float(np.mean([len(name) + 1 for name in series.ids]))
            + made * 2
            + _NUMBER * 2
        )
    is_drawn = job.given("ENSEMBLE") or job.algorithm.name() == "infillsampling"
    return Size(
        len(series.ids), len(series.axis), str(series.axis.step), realisations=count * is_drawn, bytes=size
    )


def _fields(job: Preview) -> Size:
    from ..engine.io.field_files import Cube

    series = job.series()
    stations, axis = job.stations(series), _period(job, series)
    cube = Cube(*chosen_grid(job, stations), axis, job.integer("REALISATIONS"))
    cube.check_room([])
    values = cube.size * (1 + job.given("NETCDF")) + job.given("SUMMARY") * _SUMMARY_BANDS * cube.inside.sum()
    size = Size(len(stations), len(axis), str(axis.step), realisations=cube.count, bytes=4 * values)
    return replace(size, columns=cube.grid.columns, rows=cube.grid.rows, cell=_cell(cube.grid))


def _sites(job: Preview) -> Size:
    from ..engine.io.sites import read_sites

    series, count = job.series(), job.integer("REALISATIONS")
    stations, axis = job.stations(series), _period(job, series)
    sites = len(read_sites(job.shapes("SITES"), job.text("SITE_ID") or None, stations.plane, job.monitor).ids)
    check_ensemble(count, len(axis), sites)
    size = _ensemble(axis, sites, _simulated_width(series.values), count)
    return Size(len(stations), len(axis), str(axis.step), sites=sites, realisations=count, bytes=size)


def _downscaled_stations(job: Preview) -> Size:
    from ..engine.io.surface_grid import surface_cells
    from ..engine.scaling.surface import LEAST_STATIONS

    size = _record(job)
    stations = job.stations(job.series()) if job.given("STATIONS") and job.given("SURFACE") else None
    if not stations or len(set(zip(stations.lon, stations.lat))) < LEAST_STATIONS:
        return size
    mask = job.shapes("MASK") if job.given("MASK") else None
    grid, _ = surface_cells(stations, job.sources["STATIONS"].crs, mask, job.number("CELL_SIZE"), job.monitor)
    return replace(_with_statistics(size, grid), cell=_cell(grid))


def _downscaled_grid(job: Preview) -> Size | None:
    from ..engine.io.grids import GridFile

    if not job.given("GRID"):
        return None
    given = {name.lower(): job.text(name) for name in ("VARIABLE", "FIRST_TIME", "STEP")}
    file = GridFile(Path(job.sources["GRID"].uri), crs=job.crs("CRS"), **given)

    def measure() -> Size:
        with file.open(job.monitor) as stack:
            grid, axis = stack.layout.grid, stack.axis
        return _with_statistics(Size(0, len(axis), str(axis.step)), grid)

    return job.shelf.get((file, job.stamps["GRID"]), measure)


def _with_statistics(size: Size, grid: Grid) -> Size:
    from ..engine.scaling.downscaler import COLUMNS

    most = 4 * len(COLUMNS) * grid.rows * grid.columns
    return replace(size, columns=grid.columns, rows=grid.rows, bytes=most, is_bound=True)


def _cell(grid: Grid) -> str:
    unit = CRS(grid.crs).axis_info[0].unit_name
    return f"{grid.cell_width:g}{_UNITS.get(unit.lower(), f' {unit}')}"


def _disaggregated(job: Preview) -> Size:
    from ..engine.generate.coupling.inputs import Inputs, gathered
    from ..engine.generate.coupling.nesting import Nesting

    coarse = job.shelf.get(
        ("ensemble", job.key("SERIES")), lambda: gathered(job.ensemble("SERIES"), job.monitor)
    )
    inputs = Inputs.of(coarse, job.series("FINE_SERIES"), fitting.chosen_kind(job), job.monitor)
    record = inputs.record
    axis = Nesting(inputs.coarse[0].axis, record.axis, np.zeros(len(record.ids), bool)).fine
    return _synthetic(job, axis, len(record.ids), record, len(coarse) if len(coarse) > 1 else None)


def _split_rain(job: Preview) -> Size:
    from ..engine.generate.rain.reading import day_offsets, fine_axis

    days, step = job.series(), Step.parse(job.text("TARGET_STEP"))
    offsets = day_offsets(days, day_starts(job, days), step, job.monitor)
    axis = fine_axis(days.axis, offsets, step)
    # Which steps of a wet day are wet is not known before the fit.
    width = 1 + np.isfinite(days.values).mean() + (_NUMBER - 2) * np.mean(days.values > 0)
    count = job.integer("REALISATIONS")
    size = _tables(job, axis, len(days.ids), width, count)
    drawn = count * job.given("ENSEMBLE")
    return Size(len(days.ids), len(axis), str(step), realisations=drawn, bytes=size, is_bound=True)


def _copula(job: Preview) -> Size | None:
    from ..engine.io.models import read_copula_model

    record, years = (
        job.series() if job.given("SERIES") else None,
        (job.integer("START_YEAR"), job.integer("YEARS")),
    )
    if saved := fitting.saved_model(job):
        model = read_copula_model(saved)
        return _synthetic(job, synthetic_axis(model.step, *years, model.calendar), len(model.ids), record)
    if not record:
        return None
    return _synthetic(
        job, synthetic_axis(record.axis.step, *years, record.axis.calendar), len(record.ids), record
    )


def _moving_average(job: Preview) -> Size:
    from ..engine.generate.synthetic import axis_of

    record, year = job.series() if job.given("SERIES") else None, job.integer("START_YEAR")
    length = job.integer_or("LENGTH", None)
    if record:
        axis = axis_of(record.axis.step, year, length or len(record.axis), record.axis)
    else:
        axis = axis_of(
            Step.parse(job.text("STEP")) if job.given("STEP") else Step(1), year, length or USUAL_LENGTH
        )
    return _synthetic(job, axis, len(record.ids) if record else 1, record)


def _nonparametric(job: Preview) -> Size:
    from ..engine.generate.nonparametric.record import YearRecord

    record = YearRecord.of(job.series(), chosen_options(job), job.monitor).series
    axis = synthetic_axis(
        record.axis.step, job.integer("START_YEAR"), job.integer("YEARS"), record.axis.calendar
    )
    return _synthetic(job, axis, len(record.ids), record)


def _synthetic(
    job: Preview, axis: TimeAxis, stations: int, like: Series | None, count: int | None = None
) -> Size:
    count, width = count or job.integer("REALISATIONS"), _simulated_width(like.values) if like else _NUMBER
    is_dated = job.algorithm.name() != "generatesma" or like is not None or job.given("STEP")
    size = _tables(job, axis, stations, width, count, None if is_dated else len(str(len(axis))))
    drawn = count * job.given("ENSEMBLE")
    return Size(stations, len(axis), str(axis.step) * is_dated, realisations=drawn, bytes=size)


def _period(job: Preview, series: Series) -> TimeAxis:
    return series.axis.cut(series.axis.period(job.text("START"), job.text("END")))


def _tables(
    job: Preview, axis: TimeAxis, columns: int, width: float, count: int, key: int | None = None
) -> float:
    """The bytes of ``OUTPUT`` and of an ``ENSEMBLE``, if it is asked for."""
    ensemble = _ensemble(axis, columns, width, count, key) if job.given("ENSEMBLE") else 0
    return _table(axis, columns, width, key) + ensemble


def _table(axis: TimeAxis, columns: int, width: float, key: int | None = None) -> float:
    return len(axis) * ((key or _key(axis)) + columns * width)


def _ensemble(axis: TimeAxis, columns: int, width: float, count: int, key: int | None = None) -> float:
    return count * (_table(axis, columns, width, key) + len(axis) * (len(str(count // 2)) + 1))


def _key(axis: TimeAxis) -> int:
    return len(axis.labels([len(axis) // 2])[0]) + 1


def _sample(values: Array) -> Array:
    places = np.random.default_rng(0).integers(values.size, size=_SAMPLED)
    return values[np.unravel_index(places, values.shape)]


def _observed_width(values: Array) -> float:
    texts = ("" if np.isnan(value) else repr(value).removesuffix(".0") for value in _sample(values).tolist())
    return 1 + sum(map(len, texts)) / _SAMPLED


def _simulated_width(values: Array) -> float:
    """A dry step takes two bytes."""
    sample = _sample(values)
    dry = np.count_nonzero(sample == 0) / max(np.count_nonzero(np.isfinite(sample)), 1)
    return float(2 * dry + _NUMBER * (1 - dry))


_MEASURES: dict[str, Callable[[Preview], Size | None]] = {
    "removespikes": _despiked,
    **dict.fromkeys(("infillstations", "infillseries", "infillsampling"), _infill),
    "randomfields": _fields,
    "simulatesites": _sites,
    "downscalestations": _downscaled_stations,
    "downscalegrid": _downscaled_grid,
    "disaggregate": _disaggregated,
    "disaggregaterain": _split_rain,
    "generatecopula": _copula,
    "generatesma": _moving_average,
    "generatenonparametric": _nonparametric,
    "pilotstudy": _pilot_study,
}
