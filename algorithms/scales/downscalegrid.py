"""Statistics of gridded rain at a finer step, cell by cell."""

from __future__ import annotations

from pathlib import Path

from ...engine.language import tr
from .. import common, styles
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter
from . import downscaling


class DownscaleGrid(Algorithm):
    NAME = "downscalegrid"
    TITLE = tr("Downscale statistics on a grid")
    GROUP = "Scales"
    HELP = (
        tr(
            "Estimates statistics of gridded rain at a shorter step than it has, such as hourly ones from a "
            "daily grid. Each cell is treated by itself, and the file may be larger than memory."
        ),
        downscaling.STATISTICS,
        *downscaling.TRUST,
        tr(
            "Those errors were measured at gauges, and none on a grid. Rain averaged over a cell is wet more "
            "often and varies less than at a point, and the results keep that. Models drizzle on most days: "
            "for them, set a wet threshold such as 0.1 mm."
        ),
    )

    def define(self) -> list[Parameter]:
        return [
            build.file(
                "GRID",
                tr("Grid"),
                tr(
                    "A NetCDF file, or a raster with a band for each time. Amounts and rates are turned into "
                    "mm by the unit that the file names."
                ),
                tr("Grids") + " (*.nc *.nc4 *.cdf *.tif *.tiff *.vrt *.img);;" + tr("All files") + " (*.*)",
            ),
            build.text(
                "VARIABLE",
                tr("Variable"),
                tr("The name of the rain in a NetCDF file, such as pr. If not set, the only one that fits."),
            ),
            build.crs(
                "CRS", tr("CRS of the grid"), tr("Needed only if the file does not say which it is in.")
            ),
            *downscaling.inputs(tr("mm (or the grid's own unit, if it names none)")),
            build.layer(
                "MASK",
                tr("Mask"),
                tr("Only cells whose centre lies in these polygons are read. The others are left empty."),
                [build.POLYGONS],
                optional=True,
            ),
            build.advanced(
                build.text(
                    "STEP",
                    tr("Step of the bands"),
                    tr(
                        "For a raster with no dates in its band names: the step, such as 1d or 3h. If not "
                        "set, 1d."
                    ),
                )
            ),
            build.advanced(
                build.text(
                    "FIRST_TIME",
                    tr("Time of the first band"),
                    tr(
                        "For a raster with no dates in its band names, such as 1991-01-01. Needed to choose "
                        "months."
                    ),
                )
            ),
            common.date_order(),
            common.scheduler(tr("Its workers read the grid themselves, so they need it at the same path.")),
            build.raster_output(
                "OUTPUT",
                tr("Downscaled grid"),
                tr("The bands p_dry, variance, l_cv and l_skew, then the lower and upper bound of each."),
            ),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.io.grid_downscaling import downscale_file
        from ...engine.io.grids import GridFile
        from ...engine.io.vectors import with_geometry
        from ...engine.report.downscaling import grid_page

        request, fine, monitor = downscaling.request(job), downscaling.fine_series(job), job.monitor
        given = {name.lower(): job.text(name) for name in ("VARIABLE", "FIRST_TIME", "STEP")}
        file = GridFile(Path(job.sources["GRID"].uri), crs=job.crs("CRS"), **given)
        mask = with_geometry(job.shapes("MASK"), tr("mask"), monitor) if job.given("MASK") else None
        path = job.outputs.path("OUTPUT", styles.raster())
        overview = downscale_file(file, mask, request, fine, path, monitor, job.workers)
        if job.outputs.wants("REPORT"):
            job.write_report(grid_page(*overview))
