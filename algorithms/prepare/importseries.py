"""Read an agency's files or ordinary tables into one series table."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFile

from ...engine.errors import StochosError, listing
from ...engine.language import tr
from .. import common
from .. import parameters as build
from ..base import Algorithm
from ..destinations import Destination
from ..job import Job
from ..parameters import Parameter

if TYPE_CHECKING:
    from ...engine.io.importing import Imported, Options

# Each option's value in the engine, and its label. Models store positions.
_DECIMAL_MARKS = {"": tr("Automatic"), ".": tr("Point"), ",": tr("Comma")}
_TIME_STAMPS = {None: tr("Automatic"), False: tr("Start of step"), True: tr("End of step")}


class ImportSeries(Algorithm):
    NAME = "importseries"
    TITLE = tr("Import series")
    GROUP = "Prepare"
    HELP = (
        tr(
            "Reads a file, a folder or a ZIP as downloaded, and writes one series table with a column for "
            "each station, and the stations as points wherever the files give coordinates."
        ),
        tr(
            "It knows the files of KNMI, ECA&D, GHCN-Daily, DWD, USGS, GRDC, Hydrognomon, the Bureau of "
            "Meteorology, Environment Canada and Météo-France, and station series in CF NetCDF. Any other "
            "CSV, text or .xlsx file is read as an ordinary table, wide or long."
        ),
        tr(
            "Values keep the file's unit, with its scale applied. Times mark the start of a step, so rain "
            "read in the morning may move to the day before. Traces are zero. The log names the format, "
            "variable, unit and time convention, and counts all that was left out."
        ),
    )

    def define(self) -> list[Parameter]:
        return [
            _path(
                "INPUT",
                tr("File or ZIP"),
                tr("A data file or a ZIP of them. The path of a folder may be typed here too."),
                QgsProcessingParameterFile.Behavior.File,
            ),
            _path(
                "FOLDER",
                tr("Or a folder"),
                tr("In place of a file: all files in this folder, in its subfolders and in its ZIPs."),
                QgsProcessingParameterFile.Behavior.Folder,
            ),
            build.text(
                "VARIABLE",
                tr("Variable"),
                tr(
                    "As the file names it, such as RH or PRCP. Leave it empty to be shown what the files "
                    "offer. If files call it by different names, separate those with semicolons."
                ),
            ),
            *map(build.advanced, _rules()),
            common.date_order(),
            *map(build.advanced, _table_options()),
            build.table_output(
                "OUTPUT", tr("Imported series"), tr("The time, then a column for each station.")
            ),
            build.points_output(
                "OUTPUT_STATIONS",
                tr("Imported stations"),
                tr(
                    "Each station with its name and its elevation in metres, as far as the files or a list "
                    "of stations beside them tell."
                ),
            ),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...engine.io.csv_out import write_series
        from ...engine.io.importing import import_series

        if job.given("INPUT") == job.given("FOLDER"):
            raise StochosError(
                tr("Choose either a file (INPUT) or a folder (FOLDER), and leave the other empty.")
            )
        path, draft = (
            job.sources["INPUT" if job.given("INPUT") else "FOLDER"].file,
            job.outputs.path("OUTPUT"),
        )
        monitor = job.monitor.part(0.0, 0.8)
        imported = import_series(str(path), _options(job), outputs=_output_files(job), monitor=monitor)
        write_series(draft, imported.series, np.isfinite(imported.series.values), job.monitor)
        if job.outputs.wants("OUTPUT_STATIONS"):
            _write_stations(job, imported)


def _path(name: str, title: str, help: str, behaviour: QgsProcessingParameterFile.Behavior) -> Parameter:
    # The default filter, *.*, would refuse a folder and a file with no extension.
    parameter = QgsProcessingParameterFile(
        name, title, behaviour, optional=True, fileFilter=tr("All files") + " (*)"
    )
    return build.described(parameter, help)


def _rules() -> list[Parameter]:
    return [
        build.flag(
            "KEEP_SUSPECT",
            tr("Keep values marked as suspect"),
            tr("Values that their agency marks as failed or suspect are otherwise left out, and counted."),
        ),
        build.choice(
            "MULTIDAY",
            tr("Totals over several days"),
            tr(
                "For rain that the agency marks as gathered over several days. Spreading keeps the total, "
                "but understates the wettest day and hides the dry ones."
            ),
            [tr("Leave their days as gaps"), tr("Spread evenly")],
        ),
        build.choice(
            "CONFLICTS",
            tr("Where files disagree"),
            tr(
                "What to do with different values for one station and time. For DWD's historical and recent "
                "files, follow the record that starts earlier: it has had the fuller checks."
            ),
            [
                tr("Stop, and name them"),
                tr("Leave a gap"),
                tr("Follow the record that starts earlier"),
                tr("Follow the record that starts later"),
            ],
        ),
    ]


def _table_options() -> list[Parameter]:
    return [
        build.choice(
            "DECIMAL_MARK",
            tr("Decimal mark"),
            tr("Needed only where a table's numbers, such as 1,250, could be read either way."),
            [*_DECIMAL_MARKS.values()],
        ),
        build.choice(
            "TIME_STAMPS",
            tr("Times mark the"),
            tr(
                "For ordinary tables, Hydrognomon files and NetCDF files with no time bounds. Other formats "
                "follow their agency's convention."
            ),
            [*_TIME_STAMPS.values()],
        ),
        build.text(
            "MISSING_CODES",
            tr("Codes for gaps"),
            tr(
                "Values or words that stand for a gap, separated by spaces or semicolons, such as -999 -99.9."
            ),
        ),
        build.text(
            "TRACE_CODES",
            tr("Codes for traces"),
            tr("Values or words that stand for a trace of rain, such as -1. They become zero."),
        ),
        build.text(
            "TIME_ZONE",
            tr("Time zone"),
            tr(
                "For an ordinary table whose times follow daylight saving, such as Europe/Amsterdam. They "
                "are moved to standard time."
            ),
        ),
        build.text("SHEET", tr("Sheet"), tr("The sheet of a workbook, if it has several with data.")),
        build.text(
            "ENCODING", tr("Encoding"), tr("Of a text file whose letters come out wrong, such as cp1253.")
        ),
    ]


def _options(job: Job) -> Options:
    from ...engine.io.importing import CONFLICTS, Options
    from ...engine.io.tables import Reading

    reading = Reading(
        variable=job.text("VARIABLE"),
        day_first=job.choice("DATE_ORDER", [*common.DATE_ORDERS.values()]),
        decimal_mark=job.choice("DECIMAL_MARK", [*_DECIMAL_MARKS]),
        stamps_end=job.choice("TIME_STAMPS", [*_TIME_STAMPS]),
        missing_codes=_words(job.text("MISSING_CODES")),
        trace_codes=_words(job.text("TRACE_CODES")),
        time_zone=job.text("TIME_ZONE"),
        sheet=job.text("SHEET"),
        encoding=job.text("ENCODING"),
    )
    spread = job.choice("MULTIDAY", [False, True])
    return Options(reading, job.flag("KEEP_SUSPECT"), spread, job.choice("CONFLICTS", CONFLICTS))


def _words(text: str) -> tuple[str, ...]:
    return tuple(text.replace(";", " ").split())


def _output_files(job: Job) -> list[Path]:
    definition = job.algorithm.parameterDefinition("OUTPUT_STATIONS")
    stations = Destination.of(definition, job.algorithm, job.parameters, job.context)
    return [Path(job.outputs.results["OUTPUT"]), *([stations.file] if stations and stations.file else [])]


def _write_stations(job: Job, imported: Imported) -> None:
    ids, places = imported.series.ids, imported.places
    if lost := [name for name, place in zip(ids, places) if not place.is_located]:
        job.monitor.warn(
            tr(
                "The files give no coordinates for these stations, which have no point: {names}. Put the "
                "agency's list of stations, or a stations.csv with id, lon and lat, beside the data.",
                names=listing(lost),
            )
        )
    columns = {"name": [place.name for place in places], "elevation": [place.elevation for place in places]}
    job.outputs.points("OUTPUT_STATIONS", ids, columns, imported.stations)
