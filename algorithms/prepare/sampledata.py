"""Generate a sample region."""

from __future__ import annotations

from ...engine.language import tr
from .. import common, styles
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter


class SampleData(Algorithm):
    NAME = "sampledata"
    TITLE = tr("Generate sample data")
    GROUP = "Prepare"
    HELP = (
        tr(
            "Makes up a region of 100 by 80 km with hills, 25 rain gauges and ten years of rain (2011 to "
            "2020), for trying the other algorithms. Nothing in it was measured, and it lies in the open "
            "Atlantic so that it cannot be taken for a real place."
        ),
        tr(
            "The rain is made hour by hour, so the daily records, the hourly records and the grid agree. "
            "Winter rains more often, summer harder, and high ground more. Amounts are in mm, rounded to "
            "0.1, and about a tenth of the gauges' days are missing."
        ),
    )

    def define(self) -> list[Parameter]:
        return [
            common.seed(),
            build.table_output(
                "OUTPUT", tr("Generated daily rain"), tr("A column for each gauge, with gaps.")
            ),
            build.points_output(
                "OUTPUT_STATIONS", tr("Generated gauges"), tr("Their ids and elevations in m.")
            ),
            build.table_output(
                "FINE_SERIES",
                tr("Generated hourly rain"),
                tr("Four of the gauges, for calibrating or checking a downscaling."),
                by_default=True,
            ),
            build.file_output(
                "GRID",
                tr("Generated rain grid"),
                tr("Daily rain at the centres of 5 km cells, as CF NetCDF."),
                tr("NetCDF files") + " (*.nc)",
                by_default=True,
            ),
            build.raster_output(
                "DEM", tr("Generated elevation"), tr("The height of the ground in m, in 500 m cells.")
            ),
            build.polygons_output(
                "CATCHMENTS", tr("Generated catchments"), tr("Three outlines, for use as a mask or as sites.")
            ),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.io.csv_out import write_series
        from ...engine.io.sample_files import write_elevations, write_gridded_rain
        from ...engine.sample import MAP_CRS, generate_region

        region = generate_region(job.integer("SEED"), job.monitor.part(0.0, 0.8))

        outputs, gauges = job.outputs, region.gauges
        outputs.named_by_title = True
        write_series(outputs.path("OUTPUT"), region.daily, monitor=job.monitor)
        heights = {"elevation": region.gauge_elevations}
        outputs.points("OUTPUT_STATIONS", gauges.ids, heights, gauges, styles.graduated("elevation"))
        outputs.polygons("CATCHMENTS", region.catchments, MAP_CRS, styles.outline())
        if outputs.wants("FINE_SERIES"):
            write_series(outputs.path("FINE_SERIES"), region.hourly, monitor=job.monitor)
        if outputs.wants("DEM"):
            write_elevations(outputs.path("DEM", styles.raster()), region)
        if outputs.wants("GRID"):
            write_gridded_rain(outputs.path("GRID"), region)
            outputs.load_mesh("GRID", tr("Generated rain grid"), like="OUTPUT", style=styles.mesh(True))
