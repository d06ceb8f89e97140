"""Replace the instrument spikes of a smooth series by a spline."""

from __future__ import annotations

from ...engine.language import tr
from .. import common, fitting
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter


class RemoveSpikes(Algorithm):
    NAME = "removespikes"
    TITLE = tr("Remove spikes")
    GROUP = "Prepare"
    HELP = (
        tr(
            "Finds isolated sharp faults in flow, level or temperature, and replaces them by a cubic spline. "
            "All other values stay as they are. It is not for rain, and works best at steps of an hour or "
            "less."
        ),
        tr(
            "Thresholds are proposed from each station's record and shown in the log. They would rather miss "
            "a spike than cut a flood. Look through the table of changes before you use the result."
        ),
    )

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            fitting.method(
                tr(
                    "The published method replaces every stretch where the changes from step to step vary by "
                    "more than the threshold, floods included. The recommended one replaces only the one to "
                    "three values in it that leave the record and return at once."
                ),
                tr("As published (Oriani et al. 2016)"),
            ),
            build.number(
                "THRESHOLD",
                tr("Threshold"),
                tr(
                    "The standard deviation of the changes within the window above which a value is suspect, "
                    "in the unit of the series. If not set, it is proposed for each station."
                ),
                None,
            ),
            build.number(
                "SHARPNESS",
                tr("Least sharpness"),
                tr(
                    "How many times higher than the changes around it a spike must be, for the recommended "
                    "method. Lower it to remove more. If not set, it is proposed for each station."
                ),
                None,
                least=1.0,
            ),
            build.advanced(
                build.integer(
                    "WINDOW",
                    tr("Window (steps on each side)"),
                    tr("The reach of the standard deviation. With 0, about three hours, from 1 to 19 steps."),
                    0,
                    most=1000,
                )
            ),
            build.table_output(
                "OUTPUT", tr("Series without spikes"), tr("The series with each spike replaced.")
            ),
            build.table_output(
                "CHANGES",
                tr("Changes"),
                tr(
                    "A row for each changed value: the original, the new value, and the standard deviation "
                    "and sharpness that were found there."
                ),
                by_default=True,
            ),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.io.csv_out import write_series, write_table
        from ...engine.quality.spikes import CHANGE_COLUMNS, remove_spikes
        from ...engine.quality.spikes_rule import Settings

        settings = Settings(
            published=fitting.is_published(job),
            window=job.integer("WINDOW") or None,
            threshold=job.number_or("THRESHOLD", None),
            sharpness=job.number_or("SHARPNESS", None),
        )
        result = remove_spikes(job.series(), settings, job.monitor)
        write_series(job.outputs.path("OUTPUT"), result.series, result.untouched, job.monitor)
        if job.outputs.wants("CHANGES"):
            write_table(job.outputs.path("CHANGES"), CHANGE_COLUMNS, result.rows(), job.monitor)
