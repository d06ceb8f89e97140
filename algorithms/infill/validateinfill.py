"""Compare the ways of filling gaps on the user's own record."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.language import tr
from .. import common, fitting, styles
from .. import parameters as build
from ..base import Algorithm
from ..fields import shared as fields
from ..job import Job
from ..parameters import Parameter
from . import shared

if TYPE_CHECKING:
    from ...engine.arrays import Array
    from ...engine.infill.validation.study import Request
    from ...engine.series.stations import Stations

# Each option's value in the engine, and its label. Models store positions, so new ones go at the end.
_PATTERNS = {
    "own gaps": tr("Like the record's own gaps"),
    "random": tr("Single values at random"),
    "blocks": tr("Blocks of a chosen length"),
    "grid": tr("Grid of shares and gap lengths (Oriani et al. 2016)"),
    "gauges": tr("Whole gauges, to test the fields"),
}
_METHODS = {
    "infillstations": tr("From other stations"),
    "infillseries": tr("From the series alone"),
    "infillsampling": tr("Direct Sampling"),
    "linear": tr("Linear interpolation"),
    "inverse_distance": tr("Inverse distance"),
    "normal_ratio": tr("Normal ratio"),
    "regression": tr("Regression on a neighbour"),
    "armax": "ARMAX",
}


class ValidateInfill(Algorithm):
    NAME = "validateinfill"
    TITLE = tr("Compare ways of filling gaps")
    GROUP = "Infill"
    HELP = (
        tr(
            "Tells which way of filling gaps suits your record, and how far to trust it. It hides known "
            "values, fits every method without them, and compares what each fills in with the truth. The "
            "recommendation is in the log and at the top of the report."
        ),
        tr(
            "Every method is fitted once for each repeat, so a large network takes some minutes. With whole "
            "gauges left out, it scores the random fields against inverse distance and the nearest gauge."
        ),
    )

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            *common.stations(optional=True),
            *_hiding_parameters(),
            build.choices(
                "METHODS",
                tr("Methods"),
                tr(
                    "If none is chosen, all that suit the input: Direct Sampling is then not tried on rain. "
                    "'From other stations' and inverse distance need the stations."
                ),
                [*_METHODS.values()],
            ),
            common.seed(),
            build.advanced(_estimate()),
            build.advanced(
                build.integer(
                    "SAMPLING_STATIONS",
                    tr("Most stations for Direct Sampling"),
                    tr(
                        "It is slow, so it is tried on no more stations than this, drawn by their gaps. All "
                        "methods are then compared on those."
                    ),
                    8,
                    least=1,
                )
            ),
            build.advanced(
                build.described(fields.dem(), tr("Used by the fields, when whole gauges are left out."))
            ),
            build.advanced(fitting.kind()),
            build.advanced(common.wet_threshold()),
            common.scheduler(tr("Its workers try the methods, one repeat of one method at a time.")),
            build.table_output(
                "OUTPUT", tr("Scores"), tr("A row for each method: overall, by gap length and by station.")
            ),
            build.points_output(
                "OUTPUT_STATIONS",
                tr("Stations with scores"),
                tr("The best method at each station, and its scores. With no stations, a plain table."),
            ),
            common.report(
                tr(
                    "One self-contained web page with the recommendation, the scores, and scatter and "
                    "quantile plots."
                ),
            ),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.infill.validation.advice import advise
        from ...engine.infill.validation.study import validate
        from ...engine.infill.validation.tables import SCORE_COLUMNS, score_rows, station_columns
        from ...engine.io.csv_out import write_table

        series, request, monitor, outputs = job.series(), _request(job), job.monitor, job.outputs
        stations = job.stations_if_given(series)
        heights = _heights(job, stations, request)
        validation = validate(series, stations, request, monitor.part(0.0, 0.95), heights, job.workers)
        advice = advise(validation)
        for paragraph in advice.paragraphs:
            monitor.note(paragraph)

        write_table(outputs.path("OUTPUT"), SCORE_COLUMNS, score_rows(validation))
        columns = station_columns(validation, advice.method, series.ids)
        outputs.points("OUTPUT_STATIONS", series.ids, columns, stations, styles.graduated("nse"))
        if outputs.wants("REPORT"):
            from ...engine.report.validation import validation_page

            job.write_report(validation_page(validation, advice))
        for caution in advice.cautions:  # only now, because the report has them under its recommendation
            monitor.warn(caution)


def _estimate() -> Parameter:
    parameter = shared.estimate()
    return build.described(
        parameter,
        parameter.help() + " " + tr("Direct Sampling writes only the mean, and is always scored on that."),
    )


def _hiding_parameters() -> list[Parameter]:
    return [
        build.choice(
            "HIDING",
            tr("Values to hide"),
            tr(
                "The record's own gaps, with their lengths and the stations that share them, give the errors "
                "that you will meet. Stations with no gaps, or hardly any, are then not scored. The grid "
                "hides 5, 10 and 30% in gaps of 50, 300 and 3,000 steps, and takes nine times as long. Whole "
                "gauges need the stations."
            ),
            [*_PATTERNS.values()],
        ),
        build.number(
            "SHARE",
            tr("Share to hide (%)"),
            tr(
                "Of the known values of the stations that are scored, in each repeat. Not used for the grid "
                "or for whole gauges."
            ),
            10.0,
            least=1.0,
            most=50.0,
        ),
        build.integer(
            "BLOCK", tr("Block length (steps)"), tr("Used only when blocks are hidden."), 30, least=1
        ),
        build.integer(
            "REPEATS",
            tr("Repeats"),
            tr("How often other values are hidden. More give firmer scores. Not used for whole gauges."),
            3,
            least=1,
            most=100,
        ),
    ]


def _request(job: Job) -> Request:
    from ...engine.infill.filled import ESTIMATES
    from ...engine.infill.validation.hiding import Hiding
    from ...engine.infill.validation.study import Request

    pattern = job.choice("HIDING", [*_PATTERNS])
    return Request(
        hiding=Hiding(pattern, job.number("SHARE") / 100, job.integer("BLOCK"), job.integer("REPEATS")),
        methods=[[*_METHODS][index] for index in job.choices("METHODS")],
        kind=fitting.chosen_kind(job),
        wet_threshold=job.number("WET_THRESHOLD"),
        most_sampled=job.integer("SAMPLING_STATIONS"),
        estimate=job.choice("ESTIMATE", ESTIMATES),
        seed=job.integer("SEED"),
    )


def _heights(job: Job, stations: Stations | None, request: Request) -> Array | None:
    from ...engine.fields.elevations import check_elevations

    if "DEM" not in job.sources:
        return None
    if not stations or request.hiding.pattern != "gauges":
        job.monitor.warn(tr("The DEM is not used: it serves only when whole gauges are left out."))
        return None
    heights = fields.heights(job, stations.lon, stations.lat)
    check_elevations(stations.ids, heights, job.monitor)
    return heights
