"""Statistics of rain at a finer step, at stations and between them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.errors import StochosError
from ...engine.language import tr
from .. import common, styles
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter
from . import downscaling

if TYPE_CHECKING:
    from ...engine.arrays import Array
    from ...engine.scaling.downscaling import Downscaled
    from ...engine.scaling.surface import SurfaceMap
    from ...engine.series.grid import Grid
    from ...engine.series.stations import Stations


class DownscaleStations(Algorithm):
    NAME = "downscalestations"
    TITLE = tr("Downscale statistics at stations")
    GROUP = "Scales"
    HELP = (
        tr(
            "Estimates statistics of rain at a shorter step than was measured, such as hourly ones from "
            "daily gauges. It gives statistics, not a series and not design storms."
        ),
        downscaling.STATISTICS,
        *downscaling.TRUST,
    )

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            *common.stations(optional=True),
            *downscaling.inputs(tr("the unit of the series")),
            build.layer(
                "MASK",
                tr("Mask of the surface"),
                tr(
                    "Polygons that the surface is to cover. If not set, it covers the stations with a margin."
                ),
                [build.POLYGONS],
                optional=True,
            ),
            build.advanced(
                build.number(
                    "CELL_SIZE",
                    tr("Cell size of the surface"),
                    tr("In the unit of the stations' CRS. If not set, the longer side has 100 to 250 cells."),
                    None,
                )
            ),
            build.points_output(
                "OUTPUT",
                tr("Downscaled statistics"),
                tr(
                    "A row for each station of the series: points, or a plain table if no stations are given."
                ),
            ),
            build.raster_output(
                "SURFACE",
                tr("Downscaled surface"),
                tr(
                    "The statistics and their bounds kriged between at least three stations, a band for "
                    "each. It is in the stations' CRS."
                ),
            ),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.report.downscaling import stations_page
        from ...engine.scaling.downscaling import downscale_series

        request, series, outputs = downscaling.request(job), job.series(), job.outputs
        stations = job.stations_if_given(series)
        cells = _surface_cells(job, stations) if outputs.wants("SURFACE") else None
        result = downscale_series(series, request, downscaling.fine_series(job), job.monitor.part(0.0, 0.5))

        outputs.points("OUTPUT", series.ids, result.estimate.columns(), stations, styles.graduated("p_dry"))
        mapped = _write_surface(job, result, stations, *cells) if stations and cells else None
        if outputs.wants("REPORT"):
            job.write_report(stations_page(result, mapped))


def _surface_cells(job: Job, stations: Stations | None) -> tuple[Grid, Array] | None:
    from ...engine.io.surface_grid import surface_cells
    from ...engine.scaling.surface import LEAST_STATIONS

    if not stations or len(set(zip(stations.lon, stations.lat))) < LEAST_STATIONS:
        reason = tr(
            "A surface needs stations at {least_stations} or more points. Give them, or skip the surface.",
            least_stations=LEAST_STATIONS,
        )
        job.outputs.forgo("SURFACE", StochosError(reason))
        return None
    mask = job.shapes("MASK") if job.given("MASK") else None
    return surface_cells(stations, job.sources["STATIONS"].crs, mask, job.number("CELL_SIZE"), job.monitor)


def _write_surface(
    job: Job, result: Downscaled, stations: Stations, grid: Grid, inside: Array
) -> SurfaceMap | None:
    from ...engine.io.downscaled_out import bands_of, write_statistics
    from ...engine.scaling.surface import Surface

    try:
        surface = Surface.fit(stations, result.at(stations.ids), result.plan.downscaler.request.level)
    except StochosError as reason:
        job.outputs.forgo("SURFACE", reason)
        return None
    mapped = surface.on(grid, inside, job.monitor.part(0.5, 0.9))
    path = job.outputs.path("SURFACE", styles.raster())
    write_statistics(path, grid, bands_of(mapped.estimate), result.plan, "", job.monitor.part(0.9, 0.95))
    return mapped
