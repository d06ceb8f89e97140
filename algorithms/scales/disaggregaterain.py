"""Daily rain split into hours or minutes."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.errors import StochosError
from ...engine.language import tr
from .. import common
from .. import parameters as build
from ..base import Algorithm
from ..generate import shared
from ..job import Job
from ..parameters import Parameter

if TYPE_CHECKING:
    from ...engine.arrays import Array
    from ...engine.series.series import Series


class DisaggregateRain(Algorithm):
    NAME = "disaggregaterain"
    TITLE = tr("Split daily rain into hours")
    GROUP = "Scales"
    HELP = (
        tr(
            "Makes hourly or finer rain whose days add up exactly to those of a daily record. It has the dry "
            "share and the variance that are downscaled from the days. Storms run across midnight, and "
            "missing days stay missing. With stations, neighbours get their rain at related hours."
        ),
        tr(
            "The hours are plausible, but they are not those at which it rained. Work on several "
            "realisations."
        ),
        tr(
            "For design, give a fine series of the same region. Without one the result rests on Dutch, "
            "English and German gauges. Its peaks are then too high where rain is steadier than there, and "
            "too low where it comes in thunderstorms."
        ),
    )

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            *common.stations(optional=True),
            build.text(
                "TARGET_STEP",
                tr("Target step"),
                tr("From 5min to 12h; it must fit into a day. Below an hour, give a fine series."),
                "1h",
            ),
            build.layer(
                "FINE_SERIES",
                tr("Fine series"),
                tr(
                    "Rain at one or more gauges of the same climate, in the same unit and time zone, best at "
                    "the target step or a part of it. It calibrates the method and gives the cycle through "
                    "the day. The gauges need no coordinates and may cover other years."
                ),
                [build.TABLE],
                optional=True,
            ),
            build.number(
                "DAY_START",
                tr("Hour at which the day starts"),
                tr(
                    "Counted from the midnight that opens its date. For a gauge that is read at 09:00, give "
                    "9 if the total bears the date before the reading, and -15 if it bears that of the "
                    "reading. If not set, the time in the series, or midnight if it has dates alone."
                ),
                None,
                least=-24.0,
                most=24.0,
            ),
            build.advanced(
                build.field(
                    "DAY_START_FIELD",
                    tr("Field with each station's hour"),
                    tr(
                        "For gauges that are read at different hours: numbers as for the hour at which the "
                        "day starts. A station with no value takes that hour."
                    ),
                    of="STATIONS",
                )
            ),
            shared.realisations(),
            common.seed(),
            shared.scheduler(),
            build.table_output("OUTPUT", tr("Split rain"), tr("One realisation: the first of the ensemble.")),
            build.table_output(
                "ENSEMBLE", tr("Ensemble"), tr("Other ways in which the same days may have rained.")
            ),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.generate.rain.model import fit_rain_model
        from ...engine.generate.rain.simulation import fine_series
        from ...engine.series.step import Step

        step, days, monitor = Step.parse(job.text("TARGET_STEP")), job.series(), job.monitor
        model = fit_rain_model(
            days,
            step,
            monitor.part(0.0, 0.5),
            fine=job.series("FINE_SERIES") if job.given("FINE_SERIES") else None,
            stations=job.stations_if_given(days),
            day_starts=day_starts(job, days),
        )
        made = fine_series(model, job.integer("SEED"))
        shared.write_tables(job, made, monitor.part(0.5, 0.8))
        if job.outputs.wants("REPORT"):
            from ...engine.report.rain import rain_page

            job.write_report(rain_page(model, made, job.integer("REALISATIONS"), monitor.part(0.8, 1.0)))


def day_starts(job: Job, days: Series) -> Array:
    """In hours, or NaN for the series' own."""
    import numpy as np

    from ...engine.io.vectors import station_numbers

    common_hour = job.number_or("DAY_START", np.nan)
    if not job.given("DAY_START_FIELD"):
        return np.full(len(days.ids), common_hour)
    if not job.given("STATIONS"):
        raise StochosError(
            tr("A field with each station's hour needs a station layer. Choose one, or no field.")
        )
    field, id_field = job.text("DAY_START_FIELD"), job.text("STATION_ID") or None
    hours = station_numbers(job.shapes("STATIONS"), field, id_field, days.ids, job.monitor)
    return np.where(np.isnan(hours), common_hour, hours)
