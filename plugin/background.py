"""Reading for the plot and for the size of a job, on a thread of its own."""

from __future__ import annotations

import threading
import traceback
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Callable

from qgis.core import Qgis, QgsMessageLog, QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal, pyqtSlot

from ..algorithms.first_use import import_packages, watching_compiler
from ..engine.errors import StochosError
from ..engine.language import tr
from .reading import Preview, Shelf


@dataclass(eq=False)
class _Request:
    topic: str
    job: Preview
    work: Callable[[Preview], Any]
    answer: Callable[[Any, str], None]
    result: Any = None
    error: str = ""


class Background(QObject):
    """One request at a time. Of those on a topic only the last is answered."""

    _finished = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._shelf = Shelf()
        self._waiting: dict[str, _Request] = {}
        self._current: _Request | None = None
        self._thread: threading.Thread | None = None
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def is_idle(self) -> bool:
        return self._current is None

    def ask(
        self,
        topic: str,
        algorithm: QgsProcessingAlgorithm,
        parameters: Mapping[str, Any],
        work: Callable[[Preview], Any],
        answer: Callable[[Any, str], None],
    ) -> None:
        """``work`` runs on the thread. ``answer`` gets its result and an error's text on the window's."""
        request = _Request(topic, Preview(algorithm, dict(parameters), self._shelf), work, answer)
        current = self._current
        # A table that is being read is wanted by the new request too, unless that has other inputs.
        if current and current.topic == topic and current.job.stamps != request.job.stamps:
            current.job.cancel()
        self._waiting[topic] = request
        self._start()

    def drop(self, topic: str) -> None:
        """Leave the requests on a topic unanswered."""
        self._waiting.pop(topic, None)
        if self._current and self._current.topic == topic:
            self._current.job.cancel()

    def forget(self) -> None:
        """Let go of the tables that were read."""
        self._shelf = Shelf()

    def shut(self) -> None:
        self._waiting.clear()
        if self._current and self._thread:
            self._current.job.cancel()
            self._thread.join()
        self.forget()

    def _start(self) -> None:
        if self._current is None and self._waiting:
            self._current = self._waiting.pop(next(iter(self._waiting)))
            self._thread = threading.Thread(target=self._work, name="Stochos preview", daemon=True)
            self._thread.start()

    def _work(self) -> None:
        request = self._current
        if request is None:
            return
        try:
            import_packages(request.job.monitor)
            with watching_compiler(request.job.monitor):
                request.result = request.work(request.job)
        except (StochosError, OSError) as error:
            request.error = str(error)
        except ModuleNotFoundError as error:
            request.error = tr("The Python package {name} is missing.", name=error.name)
        except Exception as error:  # a run will say more, and the panel must not wait for ever
            request.error = tr("The input could not be read: {error}", error=repr(error))
            QgsMessageLog.logMessage(traceback.format_exc(), "Stochos", Qgis.MessageLevel.Warning, False)
        del request  # its layers and context must be let go on the window's thread
        self._finished.emit()

    @pyqtSlot()
    def _deliver(self) -> None:
        request, self._current = self._current, None
        is_wanted = request and request.topic not in self._waiting and not request.job.monitor.is_cancelled()
        self._start()
        if request and is_wanted:
            request.answer(request.result, request.error)
