"""Daily rain, cleared of faults and split into hours."""

from __future__ import annotations

from ...engine.language import tr
from .. import common
from .. import parameters as build
from ..parameters import Parameter
from ..prepare.inspectseries import InspectSeries
from ..scales.disaggregaterain import DisaggregateRain
from ..scales.downscalestations import DownscaleStations
from .shipped import ShippedModel, borrowed


class HourlyRain(ShippedModel):
    NAME = "hourlyrain"
    TITLE = tr("Hourly rain from daily rain")
    HELP = (
        tr(
            "Checks a daily record, blanks its faults and splits the days into hours that add up to them. "
            "The check comes first because a total of several days would otherwise become one great storm. "
            "Read the flags: a blanked value may have been real."
        ),
        tr(
            "Gaps stay gaps, since filled days are too smooth to give the right peaks. The hours are "
            "plausible, but they are not those at which it rained. The statistics at the stations have "
            "bounds for the error of the method, which an ensemble does not show."
        ),
        DisaggregateRain.HELP[-1],
    )
    STEPS = {  # noqa: RUF012
        "inspect": tr("Inspect, and blank faults"),
        "downscale": DownscaleStations.TITLE,
        "split": DisaggregateRain.TITLE,
    }
    OUTPUTS = {  # noqa: RUF012
        "OUTPUT": ("split", "OUTPUT"),
        "ENSEMBLE": ("split", "ENSEMBLE"),
        "OUTPUT_STATIONS": ("downscale", "OUTPUT"),
        "FLAGS": ("inspect", "FLAGS"),
        "REPORT": ("split", "REPORT"),
    }

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            *common.stations(optional=True),
            *borrowed(DisaggregateRain, "FINE_SERIES", "DAY_START", "REALISATIONS", "SEED"),
            *map(build.advanced, borrowed(InspectSeries, "BLANK")),
            build.table_output(
                "OUTPUT", tr("Hourly rain"), tr("One realisation: the first of the ensemble.")
            ),
            *borrowed(DisaggregateRain, "ENSEMBLE"),
            build.points_output(
                "OUTPUT_STATIONS",
                tr("Hourly statistics"),
                tr("Each station's dry share, variance and L-moment ratios of hours, with their bounds."),
            ),
            *borrowed(InspectSeries, "FLAGS"),
            common.report(),
        ]
