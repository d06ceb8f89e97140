"""An algorithm running in the background."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop, QObject, pyqtSignal

from .values import layer_of

NOTE, WARNING, ERROR = "note", "warning", "error"


def project_context() -> QgsProcessingContext:
    """A context in which the layers of the open project are found."""
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    scopes = QgsExpressionContextUtils.globalProjectLayerScopes(None)
    context.setExpressionContext(QgsExpressionContext(scopes))
    return context


class Feedback(QgsProcessingFeedback):
    """Hands messages from the worker thread to the window's thread."""

    message = pyqtSignal(str, str)  # level and text

    def pushInfo(self, text: str) -> None:
        self.message.emit(NOTE, text)

    def pushWarning(self, text: str) -> None:
        self.message.emit(WARNING, text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.message.emit(NOTE if self.isCanceled() else ERROR, text)


class Run(QObject):
    """Holds the context and the feedback, which the task uses but does not own."""

    ended = pyqtSignal(bool, dict)  # whether it succeeded, and the results

    def __init__(self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> None:
        super().__init__()
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = project_context(), Feedback()
        self._task: QgsProcessingAlgRunnerTask | None = None

    def start(self) -> None:
        accepted, reason = self.algorithm.checkParameterValues(self.parameters, self.context)
        if not accepted:
            self.feedback.reportError(reason)
            self.ended.emit(False, {})
            return
        self._task = QgsProcessingAlgRunnerTask(self.algorithm, self.parameters, self.context, self.feedback)
        # QGIS then refuses to remove a layer that is being read, which would crash it.
        self._task.setDependentLayers(
            [layer for layer in map(layer_of, self.parameters.values()) if layer is not None]
        )
        self._task.executed.connect(self._end)
        QgsApplication.taskManager().addTask(self._task)

    def cancel(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def abandon(self) -> None:
        """Cancel, and return only when the worker has let go of the context."""
        self.cancel()
        flag = QEventLoop.ProcessEventsFlag
        while self._task is not None:  # QgsTask.waitForFinished can hang when it is called in a loop
            QgsApplication.processEvents(flag.WaitForMoreEvents | flag.ExcludeUserInputEvents)

    def _end(self, succeeded: bool, results: dict[str, Any]) -> None:
        self._task = None
        self.ended.emit(succeeded, results)
