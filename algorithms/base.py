"""What every algorithm shares: its description, its checks and the turning of errors into messages."""

from __future__ import annotations

import errno
import html
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..engine.blas import lone_blas
from ..engine.errors import StochosError
from ..engine.io.staging import FULL_DISK_REMEDY
from ..engine.language import tr, translation_note
from .compat import keep_thread_state, keep_threads
from .first_use import import_packages, watching_compiler
from .job import Job
from .packages import note_failure
from .sources import Source, describe_sources

_DISK_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_GROUPS = {
    "Prepare": tr("Prepare"),
    "Infill": tr("Infill"),
    "Fields": tr("Fields"),
    "Scales": tr("Scales"),
    "Generate": tr("Generate"),
    "Report": tr("Report"),
}
ICON = str(Path(__file__).parent.parent / "resources" / "icon.svg")


class Algorithm(QgsProcessingAlgorithm):
    """A subclass names itself, lists its parameters in ``define`` and works in ``execute``."""

    NAME: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[str]  # in English, since the group's id is made of it
    HELP: ClassVar[tuple[str, ...]]  # paragraphs of plain text

    def define(self) -> list[QgsProcessingParameterDefinition]:
        raise NotImplementedError

    def execute(self, job: Job) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return self.NAME

    def displayName(self) -> str:
        return self.TITLE

    def group(self) -> str:
        return _GROUPS.get(self.GROUP, self.GROUP)

    def groupId(self) -> str:
        return self.GROUP.lower()

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def shortHelpString(self) -> str:
        paragraphs = filter(None, [*self.HELP, translation_note()])
        return "".join(f"<p>{html.escape(paragraph)}</p>" for paragraph in paragraphs)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self.define():
            self.addParameter(parameter)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        # Processing would pass over a misspelt name, and run with the default in its place.
        names = [parameter.name() for parameter in self.parameterDefinitions()]
        unknown = [key for key in parameters if key not in names]
        if unknown:
            return False, tr(
                "{algorithm} has no parameter {unknown}. It has: {names}.",
                algorithm=self.NAME,
                unknown=", ".join(unknown),
                names=", ".join(names),
            )
        return super().checkParameterValues(parameters, context)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        # Layers may be touched on the main thread only, which is where this method runs.
        self._sources: dict[str, Source] = describe_sources(self, parameters, context)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        keep_threads()
        keep_thread_state()
        try:
            with Job(self, parameters, context, feedback, self._sources) as job:
                if QgsApplication.taskManager().countActiveTasks():  # else no other run can start
                    import_packages(job.monitor)
                with lone_blas(), watching_compiler(job.monitor), job.connected():
                    self.execute(job)
        except Exception as error:
            if message := _message(error):
                raise QgsProcessingException(message) from None
            raise
        finally:
            self._sources = {}
        return job.outputs.results


def _message(error: Exception) -> str | None:
    """What to tell the user, or None for a fault of Stochos, which is shown with its traceback."""
    if isinstance(error, StochosError):
        return str(error)
    if isinstance(error, MemoryError):
        return tr("There is not enough memory. Use a shorter period, fewer stations or larger cells.")
    if remedy := note_failure(error):
        return remedy
    if isinstance(error, ModuleNotFoundError):
        return tr(
            "Stochos needs the Python package {package}. Install it for the Python that QGIS uses.",
            package=error.name,
        )
    if isinstance(error, OSError) and error.errno in _DISK_FULL:
        return tr(
            "There is no room to write ({cause}). {remedy}", cause=error.strerror, remedy=FULL_DISK_REMEDY
        )
    if isinstance(error, OSError):
        return tr(
            "A file could not be read or written: {cause}. Check the path and the free disk space.",
            cause=error,
        )
    return None
