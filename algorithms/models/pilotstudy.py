"""From daily rain at gauges to the pilot report."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterString

from ...engine.language import tr
from .. import common
from .. import parameters as build
from ..fields.randomfields import RandomFields
from ..infill.infillstations import InfillStations
from ..parameters import Parameter
from ..prepare.inspectseries import InspectSeries
from ..report.pilotreport import PilotReport
from ..scales.downscalestations import DownscaleStations
from .shipped import ShippedModel, borrowed, renamed


class PilotStudy(ShippedModel):
    NAME = "pilotstudy"
    TITLE = tr("Pilot study of daily rain")
    HELP = (
        tr(
            "Goes from daily rain at gauges to a report in one run. It checks the record and blanks its "
            "faults, fills the gaps, makes random fields of a storm, and maps the statistics of days and of "
            "hours. Read the flags: a blanked value may have been real."
        ),
        tr(
            "The fields and the statistics rest on the observed values, less the blanked ones. The filled "
            "series is a result of its own: its estimates are smoother than nature, and would make the "
            "fields too certain and the variance too low."
        ),
        tr("For design, give a fine series: hourly rain at one or more gauges of the same region."),
    )
    STEPS = {  # noqa: RUF012
        "inspect": tr("Inspect, and blank faults"),
        "daily": tr("Statistics of days"),
        "hourly": tr("Statistics of hours"),
        "fields": RandomFields.TITLE,
        "infill": InfillStations.TITLE,
        "report": PilotReport.TITLE,
    }
    OUTPUTS = {  # noqa: RUF012
        "OUTPUT": ("report", "OUTPUT"),
        "REPORT": ("report", "REPORT"),
        "PROJECT": ("report", "PROJECT"),
        "FLAGS": ("inspect", "FLAGS"),
        "FILLED": ("infill", "OUTPUT"),
        "SKILL": ("infill", "OUTPUT_STATIONS"),
        "FIELDS": ("fields", "OUTPUT"),
        "SUMMARY": ("fields", "SUMMARY"),
        "DOWNSCALED": ("hourly", "SURFACE"),
    }

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            *common.stations(),
            build.described(
                QgsProcessingParameterString("START", tr("First day of the storm")),
                tr("The first day of the fields, such as 2020-01-01. All else uses the whole record."),
            ),
            build.described(
                QgsProcessingParameterString("END", tr("Last day of the storm")),
                tr("The last day of the fields, included. Each day takes time and disk space."),
            ),
            *borrowed(DownscaleStations, "FINE_SERIES"),
            *borrowed(RandomFields, "DEM"),
            *borrowed(PilotReport, "TITLE", "AUTHOR", "UNIT"),
            *map(build.advanced, borrowed(RandomFields, "REALISATIONS", "SEED")),
            *map(build.advanced, borrowed(InspectSeries, "BLANK")),
            *borrowed(PilotReport, "OUTPUT", "REPORT", "PROJECT"),
            *borrowed(InspectSeries, "FLAGS"),
            build.described(
                renamed(InfillStations, "OUTPUT", "FILLED"),
                tr("The series with the estimate in each gap, and in place of each blanked value."),
            ),
            renamed(InfillStations, "OUTPUT_STATIONS", "SKILL"),
            renamed(RandomFields, "OUTPUT", "FIELDS"),
            *borrowed(RandomFields, "SUMMARY"),
            renamed(DownscaleStations, "SURFACE", "DOWNSCALED"),
        ]
