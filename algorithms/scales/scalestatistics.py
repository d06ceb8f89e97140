"""Describe how a series changes with the time over which it is averaged, and how persistent it is."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.language import tr
from .. import common, fitting, styles
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter

if TYPE_CHECKING:
    from ...engine.series.series import Series


class ScaleStatistics(Algorithm):
    NAME = "scalestatistics"
    TITLE = tr("Statistics across scales")
    GROUP = "Scales"
    HELP = (
        tr(
            "Averages each column over longer and longer blocks, up to a tenth of its record. For each scale "
            "it gives the dry share, the moments and L-moments, and the climacogram: the variance of the "
            "averages."
        ),
        tr(
            "It fits models to the climacogram, and estimates the Hurst coefficient with an interval. At 0.5 "
            "wet and dry years come at random. Towards 1 they come in long runs, and a reservoir needs more "
            "storage. Read the interval: a few decades seldom fix the coefficient well."
        ),
        tr(
            "Annual and daily cycles would spoil the climacogram and the coefficient, and are removed for "
            "those. Gaps are allowed. Do not fill them first, because filled values are too smooth."
        ),
    )

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            *common.stations(optional=True),
            build.text(
                "SCALES",
                tr("Scales"),
                tr(
                    "Durations such as 1h, 6h, 1d, 1y, or numbers of steps. If not set, round durations up "
                    "to a tenth of each record. They do not change the models or the Hurst coefficient."
                ),
            ),
            build.choice(
                "CYCLES",
                tr("Cycles to remove"),
                tr(
                    "Automatic removes those that the record is long and fine enough to show. The annual "
                    "cycle needs two years. The dry share, moments and L-moments always keep their cycles."
                ),
                [*common.CYCLES.values()],
            ),
            build.advanced(fitting.kind()),
            build.advanced(common.wet_threshold()),
            common.interval(),
            build.table_output("OUTPUT", tr("Statistics by scale"), tr("A row for each station and scale.")),
            build.points_output(
                "OUTPUT_STATIONS",
                tr("Hurst coefficients"),
                tr(
                    "Each station's Hurst coefficient, its interval and the best model. With no stations, a "
                    "plain table."
                ),
            ),
            build.table_output(
                "FITS",
                tr("Models of the climacogram"),
                tr("The parameters of every model of the climacogram, the best first."),
            ),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.io.csv_out import write_table
        from ...engine.scaling.statistics import tables
        from ...engine.scaling.statistics.study import ScaleOptions, study_scales

        numbered, outputs = _numbered(job), job.outputs
        series = numbered or job.series()
        stations = job.stations_if_given(series)
        options = ScaleOptions(
            job.text("SCALES"),
            *job.choice("CYCLES", [*common.CYCLES]),
            fitting.chosen_kind(job),
            job.number("WET_THRESHOLD"),
            job.number("INTERVAL") / 100,
        )
        study = study_scales(series, options, job.monitor.part(0.0, 0.9), is_dated=numbered is None)

        write_table(outputs.path("OUTPUT"), tables.scale_header(study), tables.scale_rows(study))
        columns = tables.station_columns(study)
        outputs.points("OUTPUT_STATIONS", series.ids, columns, stations, styles.graduated("hurst"))
        if outputs.wants("FITS"):
            write_table(outputs.path("FITS"), tables.FIT_COLUMNS, tables.fit_rows(study.stations))
        if outputs.wants("REPORT"):
            from ...engine.report.scales import scales_page

            job.write_report(scales_page(study, job.monitor.part(0.9, 1.0)))


def _numbered(job: Job) -> Series | None:
    """The series, if it is a file with step numbers for times."""
    from ...engine.io.numbered import read_numbered

    source = job.sources.get("SERIES")
    series = read_numbered(source.file) if source and source.file and source.is_whole_file else None
    if series:
        job.monitor.note(
            tr("The times are step numbers, so scales are counted in steps and no cycle is removed.")
        )
    return series
