"""The panel's one run at a time: its buttons, its progress, its messages and the loading of its results."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QProgressBar, QPushButton

from ..engine.language import tr
from . import values
from .history import History, Past
from .outcome import Outcome
from .results import load_results
from .run import ERROR, NOTE, Run
from .settings import Settings
from .view import bring_into_view


class Runner(QObject):
    switched = pyqtSignal(bool)  # whether a run is going on
    finished = pyqtSignal(Past, set)  # a run that ended well, and the names of the layouts that it added

    def __init__(self, iface: Any, settings: Settings, outcome: Outcome) -> None:
        super().__init__()
        self._iface, self._settings, self._outcome = iface, settings, outcome
        self.run: Run | None = None
        self._layouts: set[str] = set()  # that the project had before the run
        self.run_button, self.cancel_button = QPushButton(tr("Run")), QPushButton(tr("Cancel"))
        self.progress = QProgressBar()
        self.cancel_button.clicked.connect(self._cancel)
        self._show_running(False)

    def start(self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> None:
        self._outcome.turn_to(algorithm.name())
        self._outcome.begin(tr("Running…"))
        self.run, self._layouts = Run(algorithm, parameters), _layout_names()
        self._show_running(True)
        self.run.feedback.message.connect(self._outcome.write)
        self.run.feedback.progressChanged.connect(self._advance)
        self.run.ended.connect(self._end)
        self.run.start()

    def refuse(self, complaint: str) -> None:
        self._outcome.begin(tr("Failed: see the error above."))
        self._outcome.write(ERROR, complaint)

    def shut(self) -> None:
        if self.run is not None:
            self.run.abandon()

    def _cancel(self) -> None:
        if self.run is not None:
            self._outcome.status.tell(tr("Cancelling…"))
            self.run.cancel()

    def _end(self, succeeded: bool, results: dict[str, Any]) -> None:
        run, self.run = self.run, None
        if run is None:
            return
        self._show_running(False)
        if succeeded:
            self.finished.emit(self._load(run, results), _layout_names() - self._layouts)
        else:
            self._outcome.status.tell(
                tr("Cancelled.") if run.feedback.isCanceled() else tr("Failed: see the error above.")
            )

    def _load(self, run: Run, results: dict[str, Any]) -> Past:
        was_empty = not any(layer.isSpatial() for layer in QgsProject.instance().mapLayers().values())
        layers = load_results(run.algorithm, run.context, run.feedback)
        bring_into_view(layers.values(), self._iface, are_first=was_empty)
        past = History(self._settings.runs).add(run.algorithm, run.parameters, results, layers)
        self._settings.touch()
        if any(map(values.is_temporary, [past.output("OUTPUT"), *(layer.id() for layer in layers.values())])):
            self._outcome.write(
                NOTE,
                tr(
                    "Temporary results are lost when QGIS closes. To keep them, export them or name files "
                    "under Outputs."
                ),
            )
        return past

    def _show_running(self, running: bool) -> None:
        # What goes is hidden before what comes is shown: both at once would widen the dock for good.
        if running:
            self.switched.emit(True)
        self.run_button.setEnabled(not running)
        self.cancel_button.setEnabled(running)
        for widget in (self.cancel_button, self.progress):
            widget.setVisible(running)
        self.progress.setValue(0)
        if not running:
            self.switched.emit(False)

    def _advance(self, percent: float) -> None:
        self.progress.setValue(int(percent))


def _layout_names() -> set[str]:
    return {layout.name() for layout in QgsProject.instance().layoutManager().printLayouts()}
