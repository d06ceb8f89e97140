"""Describe each station's record, and flag the values that look wrong."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ...engine.language import tr
from .. import common, fitting, styles
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter

if TYPE_CHECKING:
    from ...engine.quality.inspection import Inspection

# Each check's name in tables, and its label. Models store positions, so new ones go at the end.
_CHECKS = {
    "impossible": tr("Impossible values"),
    "stuck": tr("Stuck sensors"),
    "false_zero": tr("False zeros"),
    "multi_day": tr("Multi-day totals"),
    "outlier": tr("Outliers against neighbours"),
    "shifted": tr("Shifted by a day"),
}


class InspectSeries(Algorithm):
    NAME = "inspectseries"
    TITLE = tr("Inspect series")
    GROUP = "Prepare"
    HELP = (
        tr(
            "Maps each station's period, completeness, longest gap, dry share, moments and L-moments. It "
            "flags impossible values, stuck sensors, long runs of false zeros, multi-day totals, outliers "
            "against neighbours, and gauges shifted by a day. With no stations, neighbours are chosen by "
            "correlation."
        ),
        tr(
            "A flag is a reason to look, and no proof: a real local storm can be an outlier. Read the flags, "
            "then ask for the cleaned series, in which the flagged values are gaps, ready for infilling."
        ),
    )

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            *common.stations(optional=True),
            _bound(
                "MINIMUM",
                tr("Least possible value"),
                tr("Lower values are flagged as impossible. It is in the unit of the series."),
            ),
            _bound(
                "MAXIMUM",
                tr("Greatest possible value"),
                tr("Higher values are flagged as impossible. It is in the unit of the series."),
            ),
            build.choices(
                "BLANK",
                tr("Checks that blank values"),
                tr(
                    "Their flagged values are gaps in the cleaned series. If none is chosen, the first four "
                    "count: an outlier may be a real storm, and a shifted gauge has good values."
                ),
                [*_CHECKS.values()],
            ),
            build.flag(
                "SPREAD",
                tr("Spread multi-day totals"),
                tr(
                    "In the cleaned series, shares each total among its steps by the neighbours' rain, or "
                    "else evenly, in place of blanking it. The total is kept."
                ),
            ),
            build.advanced(fitting.kind()),
            build.advanced(common.wet_threshold()),
            build.points_output(
                "OUTPUT",
                tr("Stations with statistics"),
                tr(
                    "Each station's period, completeness, longest gap, statistics and counts of flagged "
                    "values. With no stations, a plain table."
                ),
            ),
            build.table_output(
                "FLAGS",
                tr("Flags"),
                tr("A row for each flagged value or run, with its station, times, check and reason."),
                by_default=True,
            ),
            build.table_output(
                "CLEANED",
                tr("Cleaned series"),
                tr("The series with gaps for flagged values. All others are unchanged."),
            ),
            common.report(
                tr(
                    "One self-contained web page with the flags, charts of availability, seasons and "
                    "correlations, and every warning."
                ),
            ),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.io.csv_out import write_table
        from ...engine.quality.inspection import inspect
        from ...engine.quality.summary import FLAG_COLUMNS, flag_rows, station_columns

        series, outputs = job.series(), job.outputs
        stations = job.stations_if_given(series)
        found = inspect(
            series,
            stations,
            job.monitor.part(0.0, 0.8),
            kind=fitting.chosen_kind(job),
            wet_threshold=job.number("WET_THRESHOLD"),
            least=job.number_or("MINIMUM", -math.inf),
            most=job.number_or("MAXIMUM", math.inf),
        )
        columns = station_columns(found, job.monitor.part(0.8, 0.9))
        outputs.points("OUTPUT", series.ids, columns, stations, styles.graduated("complete"))
        if outputs.wants("FLAGS"):
            write_table(outputs.path("FLAGS"), FLAG_COLUMNS, flag_rows(found, found.flags), job.monitor)
        _clean(job, found)
        if outputs.wants("REPORT"):
            from ...engine.report.inspection import inspection_page

            job.write_report(inspection_page(found, columns, job.monitor))


def _bound(name: str, title: str, help: str) -> Parameter:
    return build.number(name, title, help, None, least=-1e15)


def _clean(job: Job, found: Inspection) -> None:
    from ...engine.io.csv_out import write_series
    from ...engine.quality.cleaning import BLANKED_BY_DEFAULT, cleaned
    from ...engine.quality.flags import Check

    checks, spread = [Check([*_CHECKS][index]) for index in job.choices("BLANK")], job.flag("SPREAD")
    if job.outputs.wants("CLEANED"):
        series, untouched = cleaned(found, checks or BLANKED_BY_DEFAULT, job.monitor, spread=spread)
        write_series(job.outputs.path("CLEANED"), series, untouched, job.monitor)
    elif checks or spread:
        job.monitor.warn(tr("Nothing was blanked or spread, because the cleaned series was not asked for."))
