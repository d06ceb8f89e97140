"""The dock: choose an algorithm, fill in its form, run it and follow the run."""

from __future__ import annotations

import html
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget, QgsScrollArea
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from .form import Form
from .results import load_results
from .run import ERROR, NOTE, WARNING, Run

_SHARED_INPUTS = (("SERIES",), ("STATIONS", "STATION_ID"))  # a layer, and what goes with it
_TEMPORARY = (
    "Temporary results are lost when QGIS closes. To keep them, export them or name files under Outputs."
)
_LOG_LINES = {  # the colours read on light and dark themes alike
    NOTE: "<span>{}</span>",
    WARNING: '<span><b style="color: #c77700">Warning:</b> {}</span>',
    ERROR: '<span><b style="color: #e03131">Error:</b> {}</span>',
}


class Dock(QgsDockWidget):
    """One run at a time. Each algorithm keeps its settings; the stations and series are shared."""

    def __init__(self, algorithms: Sequence[QgsProcessingAlgorithm], iface: Any) -> None:
        super().__init__("Stochos")
        self.setObjectName("StochosDock")
        self.iface, self.algorithms = iface, list(algorithms)
        self.run: Run | None = None
        self._forms: dict[str, Form] = {}
        self._shared: dict[str, Any] = {}

        self.chooser, self.page = QComboBox(), QgsScrollArea()
        self.progress, self.log, self.status = QProgressBar(), QTextBrowser(), QLabel()
        self.run_button, self.cancel_button = QPushButton("Run"), QPushButton("Cancel")
        self._lay_out()
        self.run_button.clicked.connect(self._start)
        self.cancel_button.clicked.connect(self._cancel)
        QgsProject.instance().layersRemoved.connect(self._forget)
        for algorithm in self.algorithms:
            self.chooser.addItem(f"{algorithm.group()}: {algorithm.displayName()}", algorithm.name())
        self.chooser.currentIndexChanged.connect(self._show_form)
        self._show_running(False)

    @property
    def form(self) -> Form:
        """The first is built when it is needed, and not while QGIS starts."""
        if self.page.widget() is None:
            self._show_form(self.chooser.currentIndex())
        return self.page.widget()

    def showEvent(self, event: Any) -> None:
        self.form.show()
        super().showEvent(event)

    def choose(self, name: str) -> None:
        """Show the form of the algorithm with this id."""
        self.chooser.setCurrentIndex(self.chooser.findData(name))

    def show_notice(self, widget: QWidget) -> None:
        """Put a widget at the top. It goes when it is hidden or deleted."""
        self.widget().layout().insertWidget(0, widget)

    def shut(self) -> None:
        """Stop any run and let go of the algorithms, before the plugin is unloaded."""
        QgsProject.instance().layersRemoved.disconnect(self._forget)
        if self.run is not None:
            self.run.abandon()
        for form in self._forms.values():
            form.deleteLater()

    def _lay_out(self) -> None:
        self.page.setWidgetResizable(True)
        self.page.setMinimumWidth(360)
        self.chooser.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.log.setPlaceholderText("Notes, warnings and errors appear here.")
        self.log.setMaximumHeight(7 * self.log.fontMetrics().lineSpacing())
        self.status.setTextFormat(Qt.TextFormat.RichText)
        self.status.setOpenExternalLinks(True)
        self.status.setWordWrap(True)
        controls = QHBoxLayout()
        controls.addWidget(self.progress, stretch=1)
        controls.addStretch()
        controls.addWidget(self.cancel_button)
        controls.addWidget(self.run_button)
        self.setWidget(QWidget())
        column = QVBoxLayout(self.widget())
        column.addWidget(self.chooser)
        column.addWidget(self.page, stretch=1)
        column.addLayout(controls)
        column.addWidget(self.log)
        column.addWidget(self.status)

    def _show_form(self, index: int) -> None:
        if self.page.widget() is not None:
            self._remember(self.page.takeWidget().inputs())
        algorithm = self.algorithms[index]
        if algorithm.name() not in self._forms:
            self._forms[algorithm.name()] = Form(algorithm, self.iface)
        form = self._forms[algorithm.name()]
        shared = {**_likely_series(), **self._shared}
        form.fill({name: shared[name] for name in form.inputs() if name in shared})
        self.page.setWidget(form)

    def _remember(self, inputs: dict[str, Any]) -> None:
        for names in _SHARED_INPUTS:
            if inputs.get(names[0]):
                self._shared.update({name: inputs[name] for name in names})

    def _forget(self, layer_ids: list[str]) -> None:
        if any(value in layer_ids for value in self._shared.values()):
            self._shared.clear()

    def _start(self) -> None:
        self.log.clear()
        self.status.setText("Running…")
        self._show_running(True)
        self.run = Run(self.form.algorithm, self.form.parameters())
        self.run.feedback.message.connect(self._write)
        self.run.feedback.progressChanged.connect(self._advance)
        self.run.ended.connect(self._end)
        self.run.start()

    def _cancel(self) -> None:
        if self.run is not None:
            self.status.setText("Cancelling…")
            self.run.cancel()

    def _end(self, succeeded: bool, results: dict[str, Any]) -> None:
        run, self.run = self.run, None
        assert run is not None
        self._show_running(False)
        if succeeded:
            self._load(run)
            self.status.setText(_finished(results.get("REPORT")))
        else:
            self.status.setText("Cancelled." if run.feedback.isCanceled() else "Failed: see the error above.")

    def _load(self, run: Run) -> None:
        project = QgsProject.instance()
        was_empty = not project.count()
        layers = load_results(run.algorithm, run.context, run.feedback).values()
        if any(layer.isTemporary() for layer in layers):
            self._write(NOTE, _TEMPORARY)
        projected = [
            layer.crs() for layer in layers if layer.crs().isValid() and not layer.crs().isGeographic()
        ]
        if was_empty and projected:
            # QGIS takes the CRS of the top layer, and a map in degrees is drawn out of shape.
            self.iface.layerTreeCanvasBridge().setCanvasLayers()
            project.setCrs(projected[-1])
            self.iface.mapCanvas().zoomToFullExtent()

    def _show_running(self, running: bool) -> None:
        self.run_button.setEnabled(not running)
        self.cancel_button.setEnabled(running)
        self.progress.setVisible(running)
        self.progress.setValue(0)

    def _advance(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _write(self, level: str, text: str) -> None:
        self.log.append(_LOG_LINES[level].format(html.escape(text.strip()).replace("\n", "<br>")))


def _likely_series() -> dict[str, str]:
    """The project's first plain table. Left to itself, QGIS would offer any layer as the series."""
    for layer in (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()):
        if isinstance(layer, QgsVectorLayer) and not layer.isSpatial():
            return {"SERIES": layer.id()}
    return {}


def _finished(report: str | None) -> str:
    if not report:
        return "Finished."
    address = bytes(QUrl.fromLocalFile(report).toEncoded()).decode()
    return f'Finished. <a href="{html.escape(address)}">Open the report</a>'
