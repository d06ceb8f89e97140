"""The results of a pilot study as a PDF and a web page."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterLayer,
)

from ...engine.errors import StochosError
from ...engine.language import tr
from ...engine.monitor import Monitor
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..ogr import shapes_within
from ..parameters import Parameter
from ..records import carried_records, versions

if TYPE_CHECKING:
    from .data import Bundle


class PilotReport(Algorithm):
    NAME = "pilotreport"
    TITLE = tr("Write the pilot report")
    GROUP = "Report"
    HELP = (
        tr(
            "Makes a PDF with maps and tables from the results of the other algorithms, and a web page with "
            "the same content whose maps are read by hovering. Every input is optional: the parts that have "
            "none are left out."
        ),
        tr(
            "The report ends with the methods, parameters, seeds and warnings of the runs that made these "
            "very layers. A result's file has them beside it, in a file that ends in .stochos.json. Copy "
            "and rename the two together."
        ),
        tr(
            "To change the pages, add the layout to the project or ask for the editable project, and open "
            "Project > Layouts."
        ),
    )
    _bundle: Bundle | None = None  # for the user's project, once the run has ended well

    def define(self) -> list[Parameter]:
        pdf = QgsProcessingParameterFileDestination("OUTPUT", tr("Pilot report"), tr("PDF files (*.pdf)"))
        return [
            build.text("TITLE", tr("Title"), tr("It heads every page. If not set, 'Pilot study'.")),
            build.text("AUTHOR", tr("Prepared by"), tr("A person or an office, for the first page.")),
            build.text(
                "UNIT",
                tr("Unit of the series"),
                tr("Such as mm. It labels maps and tables, and converts nothing."),
            ),
            *_results(),
            build.layer(
                "REGIONS",
                tr("Regions"),
                tr("Catchments or districts, which are outlined on the maps."),
                [build.POLYGONS],
                optional=True,
            ),
            build.field(
                "REGION_ID",
                tr("Region name field"),
                tr("If not set, the first text field whose values all differ."),
                of="REGIONS",
            ),
            build.flag(
                "REGION_PAGES",
                tr("A page for each region"),
                tr("With its gauges, a map and the range of its cells."),
            ),
            build.flag("STATION_PAGES", tr("A page for each station"), tr("With its place and its figures.")),
            build.flag(
                "ADD_LAYOUT",
                tr("Add the layout to the project"),
                tr("It gets copies of its layers, in a hidden group that is saved with the project."),
            ),
            build.described(pdf, tr("The report on A4 pages.")),
            build.file_output(
                "REPORT",
                tr("Web page"),
                tr("The same content as one page that works offline, with maps that are read by hovering."),
                tr("HTML files (*.html)"),
                by_default=True,
            ),
            build.file_output(
                "PROJECT",
                tr("Editable project"),
                tr("One QGIS project file that holds the print layout and the data of its maps."),
                tr("QGIS projects (*.qgz)"),
            ),
        ]

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        self._carried = carried_records(self, parameters, context)
        return super().prepareAlgorithm(parameters, context, feedback)

    def execute(self, job: Job) -> None:
        from ...engine.report.pilot.study import Request, compose
        from ...engine.report.pilot.web import write_page
        from .data import Bundle
        from .printing import export
        from .reading import read_results
        from .window import on_main_thread

        monitor, outputs = job.monitor, job.outputs
        pdf = outputs.path("OUTPUT")
        project = outputs.path("PROJECT") if outputs.wants("PROJECT") else None
        world = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
        request = Request(
            title=job.text("TITLE") or tr("Pilot study"),
            author=job.text("AUTHOR"),
            station_pages=job.flag("STATION_PAGES"),
            region_pages=job.flag("REGION_PAGES"),
            versions=versions(),
            countries=partial(shapes_within, world, "countries"),
        )
        document = compose(read_results(job, self._carried), request, monitor.part(0.0, 0.1))
        if outputs.wants("REPORT"):
            write_page(outputs.path("REPORT"), document, monitor.part(0.1, 0.25))
        bundle = Bundle.of(document, monitor.part(0.25, 0.3))
        on_main_thread(export(bundle, pdf, project), monitor.part(0.3, 1.0))
        self._bundle = bundle if job.flag("ADD_LAYOUT") else None

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        bundle, self._bundle = self._bundle, None
        if bundle and context.project() is None:
            feedback.pushWarning(tr("The layout was not added, because no project is open."))
        elif bundle:
            from .printing import add_layout
            from .window import on_main_thread

            try:
                on_main_thread(
                    add_layout(bundle, context.project()), Monitor(is_cancelled=feedback.isCanceled)
                )
            except StochosError as error:
                raise QgsProcessingException(str(error)) from None
            feedback.pushInfo(tr("The layout is under Project > Layouts."))
        return {}


def _results() -> list[Parameter]:
    return [
        _table(
            "INSPECTED",
            tr("Stations with statistics"),
            tr("From 'Inspect series'. It gives the study area and the completeness of the records."),
        ),
        _table(
            "SKILL",
            tr("Stations with skill"),
            tr("From filling gaps, from other stations or from the series alone."),
        ),
        _table("SCORES", tr("Scores"), tr("The table from 'Compare ways of filling gaps'.")),
        _raster(
            "FIELDS",
            tr("Random fields"),
            tr("From 'Generate random fields'. Its first four realisations are shown."),
        ),
        _raster(
            "SUMMARY",
            tr("Summary of the period"),
            tr("From 'Generate random fields'. It gives the mean and the uncertainty."),
        ),
        _raster(
            "COARSE",
            tr("Surface at the record's step"),
            tr(
                "A downscaled surface or grid whose target step was the record's own, such as 1d. It is "
                "shown beside the downscaled one."
            ),
        ),
        _raster(
            "DOWNSCALED",
            tr("Downscaled surface"),
            tr("The raster from downscaling at stations or on a grid."),
        ),
        _table(
            "DOWNSCALED_STATIONS",
            tr("Downscaled statistics"),
            tr("The layer or table from downscaling at stations."),
        ),
    ]


def _table(name: str, title: str, help: str) -> Parameter:
    return build.layer(name, title, help, [build.TABLE], optional=True)


def _raster(name: str, title: str, help: str) -> Parameter:
    return build.described(QgsProcessingParameterRasterLayer(name, title, optional=True), help)
