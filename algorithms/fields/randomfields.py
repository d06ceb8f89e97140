"""Generate conditional random fields on a raster."""

from __future__ import annotations

from contextlib import ExitStack
from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterExtent

from ...engine.language import tr
from .. import common, fitting, styles
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter
from . import shared

if TYPE_CHECKING:
    from ...engine.arrays import Array
    from ...engine.io.field_files import Cube, Writer
    from ...engine.series.grid import Grid
    from ...engine.series.stations import Stations

_MOST_MESH_VALUES = 50_000_000  # QGIS holds a mesh in memory whole


class RandomFields(Algorithm):
    NAME = "randomfields"
    TITLE = tr("Generate random fields")
    GROUP = "Fields"
    HELP = (
        tr(
            "Gives possible maps of rain, or of another variable, for each step of a period. Unlike an "
            "interpolated map, each has the dry patches, the roughness and the peaks of the real thing. All "
            "agree with the gauges: a cell that holds a gauge shows its value. Any other cell shows the "
            "value at its centre."
        ),
        tr(
            "No single realisation is the truth. Use the summary, or run your own model on each. Set a start "
            "and an end: the raster has a band for each step and realisation."
        ),
        shared.TRUST,
    )

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            *common.stations(),
            *common.period(),
            build.crs(
                "CRS",
                tr("CRS of the raster"),
                tr("If not set, that of the stations or, if that is in degrees, their UTM zone."),
            ),
            build.described(
                QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
                tr("If not set, that of the mask, or else of the stations. Gauges outside it still count."),
            ),
            build.number(
                "CELL_SIZE",
                tr("Cell size"),
                tr("In the unit of the CRS. If not set, up to 250 cells across."),
                None,
            ),
            build.layer(
                "MASK",
                tr("Mask"),
                tr("Cells whose centre is in no polygon stay empty."),
                [build.POLYGONS],
                optional=True,
            ),
            shared.dem(),
            build.number(
                "THRESHOLD",
                tr("Threshold for the summary"),
                tr(
                    "The summary maps the chance that the period's total passes it. If not set, the map's "
                    "mean total."
                ),
                None,
                least=-1e15,
            ),
            build.advanced(
                build.choice(
                    "TOTAL",
                    tr("Total of the period"),
                    tr(
                        "Automatic sums an intermittent variable and averages any other. Choose the sum for "
                        "monthly rain that is never zero."
                    ),
                    [tr("Automatic"), tr("Sum of the steps"), tr("Mean of the steps")],
                )
            ),
            common.realisations(20, tr("How many possible maps to make of each step.")),
            common.seed(),
            common.interval(),
            *shared.model_parameters(),
            common.scheduler(
                tr("Its workers make the fields. The fit and the writing stay on this computer.")
            ),
            build.raster_output(
                "OUTPUT", tr("Random fields"), tr("A band for each step and realisation, a step's together.")
            ),
            build.raster_output(
                "SUMMARY",
                tr("Summary of the period"),
                tr(
                    "The period's total: its mean over the realisations, its lower and upper bound, and its "
                    "chance of passing the threshold. A variable that is not intermittent is averaged "
                    "instead."
                ),
            ),
            build.file_output(
                "NETCDF",
                tr("Animated fields"),
                tr("The same fields as CF NetCDF, for the Temporal Controller."),
                tr("NetCDF files") + " (*.nc)",
            ),
            fitting.model_output(),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.fields.places import Places
        from ...engine.fields.simulation import Simulation
        from ...engine.io.field_files import Cube
        from ...engine.series.kind import Kind

        series, monitor, outputs = job.series(), job.monitor.part(shared.FIT_SHARE, 1.0), job.outputs
        stations, period = job.stations(series), series.axis.period(job.text("START"), job.text("END"))
        grid, inside = chosen_grid(job, stations)
        cube = Cube(grid, inside, series.axis.cut(period), job.integer("REALISATIONS"))
        cube.check_room([outputs.path(name) for name in ("OUTPUT", "NETCDF") if outputs.wants(name)])
        heights = shared.heights_on(job, grid)
        model = shared.field_model(job, series, stations)
        if model.climate.needs_elevation and "DEM" in job.sources:
            cube = cube.where_known(heights, monitor)

        places = Places.of_grid(grid, cube.inside, heights, model.network.stations, monitor)
        simulation = Simulation(model, series, period, places, monitor)
        with ExitStack() as files:
            writers = _writers(job, cube, model.network.kind is Kind.INTERMITTENT, files)
            for block in simulation.blocks(cube.count, job.integer("SEED"), monitor, job.workers):
                for write in writers:
                    write(block)
        if outputs.wants("REPORT"):
            from ...engine.report.fields import field_page

            job.write_report(field_page(tr("Random fields"), model, series))


def chosen_grid(job: Job, stations: Stations) -> tuple[Grid, Array]:
    """The grid, and which of its cells are inside the mask."""
    from ...engine.fields.layout import map_crs
    from ...engine.io.surface_grid import field_cells
    from ...engine.io.vectors import with_geometry

    crs, bounds = job.crs("CRS") or map_crs(job.sources["STATIONS"].crs, stations), None
    mask = with_geometry(job.shapes("MASK"), tr("mask"), job.monitor) if job.given("MASK") else None
    if job.given("EXTENT"):
        system = QgsCoordinateReferenceSystem.fromWkt(crs)
        extent = job.algorithm.parameterAsExtent(job.parameters, "EXTENT", job.context, system)
        bounds = extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum()
    cell_size = job.number_or("CELL_SIZE", None)
    return field_cells(stations, crs, bounds, mask, cell_size, job.monitor)


def _writers(job: Job, cube: Cube, is_rain: bool, files: ExitStack) -> list[Writer]:
    from ...engine.io.field_files import band_writer, netcdf_writer, summary_writer

    outputs, style = job.outputs, styles.rain() if is_rain else styles.raster()
    writers = [band_writer(outputs.path("OUTPUT", style), cube)]
    if outputs.wants("SUMMARY"):
        interval = job.number("INTERVAL") / 100
        threshold = job.number_or("THRESHOLD", None)
        cube.check_bounds(interval, job.monitor)
        path, is_total = outputs.path("SUMMARY", style), job.choice("TOTAL", (is_rain, True, False))
        job.monitor.note(
            tr("The summary is of the period's sum.")
            if is_total
            else tr("The summary is of the period's mean.")
        )
        writers.append(
            summary_writer(path, cube, job.monitor, is_total=is_total, interval=interval, threshold=threshold)
        )
    if outputs.wants("NETCDF"):
        writers.append(netcdf_writer(outputs.path("NETCDF"), cube))
        if min(cube.grid.shape) > 1 and cube.size <= _MOST_MESH_VALUES:
            outputs.load_mesh("NETCDF", tr("Animated fields"), like="OUTPUT", style=styles.mesh(is_rain))
        else:
            job.monitor.note(
                tr("The NetCDF file is not loaded: it is too large or too narrow for a mesh layer.")
            )
    return [files.enter_context(writer) for writer in writers]
