"""Sums, means or extremes of a series over a longer step."""

from __future__ import annotations

from ...engine.language import tr
from ...engine.months import MONTH_NAMES
from .. import common
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter

_STATISTICS = {
    None: tr("Automatic"),
    "sum": tr("Sum"),
    "mean": tr("Mean"),
    "minimum": tr("Minimum"),
    "maximum": tr("Maximum"),
}


class AggregateSeries(Algorithm):
    NAME = "aggregateseries"
    TITLE = tr("Aggregate series")
    GROUP = "Prepare"
    HELP = (
        tr(
            "Turns a series into sums, means, minima or maxima over a longer step: hours into days, days "
            "into months, seasons or water years. It can also remove leap days."
        ),
        tr(
            "A step that lacks any value is left empty, unless you lower the completeness. A gap is never "
            "taken as dry."
        ),
    )

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            build.text(
                "STEP",
                tr("Step"),
                tr(
                    "The new step, such as 1h, 1d, 1w, 1mo, 3mo or 1y. It must hold whole steps of the "
                    "series. A year has 52 weeks from 1 January, and the last takes the spare days."
                ),
                "1mo",
            ),
            build.choice(
                "STATISTIC",
                tr("Statistic"),
                tr(
                    "Automatic takes sums for stations that look like rain and means for the others, and "
                    "says which in the log. Choose Sum for other depths, such as evaporation."
                ),
                [*_STATISTICS.values()],
            ),
            build.number(
                "COMPLETENESS",
                tr("Least completeness (%)"),
                tr(
                    "A new step is left empty unless this share of its time has values. Below 100, a sum is "
                    "scaled up to the whole step; a mean, minimum or maximum is that of the known values."
                ),
                100.0,
                most=100.0,
            ),
            build.number(
                "DAY_START",
                tr("Hour at which the day starts"),
                tr(
                    "Such as 9 for 09:00 to 09:00, or 8.5 for 08:30. A day bears the date on which it "
                    "starts. If not set, midnight, or the hour at which a daily series is stamped."
                ),
                None,
                most=24.0,
            ),
            build.choice(
                "YEAR_START",
                tr("Month in which the year starts"),
                tr(
                    "Steps of months and years are counted from it. Choose October and 1y for water years, "
                    "or December and 3mo for seasons."
                ),
                MONTH_NAMES,
            ),
            build.flag(
                "REMOVE_LEAP_DAYS",
                tr("Remove leap days"),
                tr(
                    "Drops 29 February with its values, before aggregating. To do nothing else, give the "
                    "series' own step."
                ),
            ),
            build.table_output(
                "OUTPUT",
                tr("Aggregated series"),
                tr("A row for each new step, under the time at which it starts."),
            ),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...engine.io.csv_out import write_series
        from ...engine.series.aggregate import Aggregation, aggregate
        from ...engine.series.step import Step

        how = Aggregation(
            step=Step.parse(job.text("STEP")),
            statistic=job.choice("STATISTIC", [*_STATISTICS]),
            completeness=job.number("COMPLETENESS") / 100,
            day_start=60 * round(60 * job.number("DAY_START")) if job.given("DAY_START") else None,
            year_start=job.choice("YEAR_START", range(1, 13)),
            remove_leap_days=job.flag("REMOVE_LEAP_DAYS"),
        )
        series = job.series()
        result = aggregate(series, how, job.monitor)
        observed = np.isfinite(result.values) if how.keeps_values(series) else None
        write_series(job.outputs.path("OUTPUT"), result, observed, job.monitor)
