"""Describe each station's record, and flag the values that look wrong."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from .. import common, fitting, styles
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter

if TYPE_CHECKING:
    from ...engine.quality.inspection import Inspection

# The label of each check and its name in tables. Models store positions, so new ones go at the end.
_CHECKS = {
    "Impossible values": "impossible",
    "Stuck sensors": "stuck",
    "False zeros": "false_zero",
    "Multi-day totals": "multi_day",
    "Outliers against neighbours": "outlier",
    "Shifted by a day": "shifted",
}


class InspectSeries(Algorithm):
    NAME = "inspectseries"
    TITLE = "Inspect series"
    GROUP = "Prepare"
    HELP = (
        "Maps each station's period, completeness, longest gap, dry share, moments and L-moments. It flags "
        "impossible values, stuck sensors, long runs of false zeros, multi-day totals, outliers against "
        "neighbours, and gauges shifted by a day. With no stations, neighbours are chosen by correlation.",
        "A flag is a reason to look, and no proof: a real local storm can be an outlier. Read the flags, "
        "then ask for the cleaned series, in which the flagged values are gaps, ready for infilling.",
    )

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            *common.stations(optional=True),
            _bound("MINIMUM", "Least possible value", "Lower"),
            _bound("MAXIMUM", "Greatest possible value", "Higher"),
            build.choices(
                "BLANK",
                "Checks that blank values",
                "Their flagged values are gaps in the cleaned series. If none is chosen, the first four "
                "count: an outlier may be a real storm, and a shifted gauge has good values.",
                [*_CHECKS],
            ),
            build.flag(
                "SPREAD",
                "Spread multi-day totals",
                "In the cleaned series, shares each total among its steps by the neighbours' rain, or else "
                "evenly, in place of blanking it. The total is kept.",
            ),
            build.advanced(fitting.kind()),
            build.advanced(common.wet_threshold()),
            build.points_output(
                "OUTPUT",
                "Stations with statistics",
                "Each station's period, completeness, longest gap, statistics and counts of flagged values. "
                "With no stations, a plain table.",
            ),
            build.table_output(
                "FLAGS",
                "Flags",
                "A row for each flagged value or run, with its station, times, check and reason.",
                by_default=True,
            ),
            build.table_output(
                "CLEANED",
                "Cleaned series",
                "The series with gaps for flagged values. All others are unchanged.",
            ),
            build.described(
                common.report(),
                "One self-contained web page with the flags, charts of availability, seasons and "
                "correlations, and every warning.",
            ),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.io.csv_out import write_table
        from ...engine.quality.inspection import inspect
        from ...engine.quality.summary import FLAG_COLUMNS, flag_rows, station_columns

        series, outputs = job.series(), job.outputs
        stations = job.stations(series) if job.given("STATIONS") else None
        found = inspect(
            series,
            stations,
            job.monitor.part(0.0, 0.8),
            kind=fitting.chosen_kind(job),
            wet_threshold=job.number("WET_THRESHOLD"),
            least=job.number("MINIMUM") if job.given("MINIMUM") else -math.inf,
            most=job.number("MAXIMUM") if job.given("MAXIMUM") else math.inf,
        )
        columns = station_columns(found, job.monitor.part(0.8, 0.9))
        outputs.points("OUTPUT", series.ids, columns, stations, styles.graduated("complete"))
        if outputs.wants("FLAGS"):
            write_table(outputs.path("FLAGS"), FLAG_COLUMNS, flag_rows(found, found.flags), job.monitor)
        _clean(job, found)
        if outputs.wants("REPORT"):
            from ...engine.report.inspection import inspection_page

            job.write_report(inspection_page(found, columns, job.monitor))


def _bound(name: str, title: str, beyond: str) -> Parameter:
    help = f"{beyond} values are flagged as impossible. It is in the unit of the series."
    return build.number(name, title, help, None, least=-1e15)


def _clean(job: Job, found: Inspection) -> None:
    from ...engine.io.csv_out import write_series
    from ...engine.quality.cleaning import BLANKED_BY_DEFAULT, cleaned
    from ...engine.quality.flags import Check

    checks, spread = [Check([*_CHECKS.values()][index]) for index in job.choices("BLANK")], job.flag("SPREAD")
    if job.outputs.wants("CLEANED"):
        series, untouched = cleaned(found, checks or BLANKED_BY_DEFAULT, job.monitor, spread=spread)
        write_series(job.outputs.path("CLEANED"), series, untouched, job.monitor)
    elif checks or spread:
        job.monitor.warn("Nothing was blanked or spread, because the cleaned series was not asked for.")
