"""The dock below the map that holds the plot."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsPointXY
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QPushButton, QVBoxLayout, QWidget

from ...engine.language import tr
from .. import values
from ..background import Background
from ..history import History
from ..reading import Preview, file_stamp
from ..study import Study
from ..widgets import icon_button, row
from .chart import Chart
from .picker import Picker
from .subjects import Cell, Fill, Picture, Station

_TOPIC = "plot"
_HEIGHT = 220


class PlotDock(QgsDockWidget):
    """``inputs`` gives the study and the history of the project that is open."""

    def __init__(
        self, iface: Any, background: Background, inputs: Callable[[], tuple[Study, History]]
    ) -> None:
        super().__init__(tr("Stochos plot"))
        self.setObjectName("StochosPlot")
        self._iface, self._background, self._inputs = iface, background, inputs
        self._subject: Station | list[Cell] = Station()
        self._stamps: list[object] | None = None  # of the rasters whose cell is plotted
        self.picker, self.chart, self.stations, self.caption = Picker(iface), Chart(), QComboBox(), QLabel()
        self.pick_button = icon_button("mActionIdentify.svg", tr("Click a station or a cell on the map"))
        self.period_button = QPushButton(tr("Use as the period"))
        self._lay_out()
        self.picker.setButton(self.pick_button)
        self.picker.canvasClicked.connect(self._pick)
        self.pick_button.clicked.connect(self.open)
        self.stations.activated.connect(self._choose)
        self.period_button.clicked.connect(self._use_period)
        self.closed.connect(self._put_tool_away)
        iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self)
        iface.mainWindow().resizeDocks([self], [_HEIGHT], Qt.Orientation.Vertical)
        self.clear()

    def open(self) -> None:
        self.setUserVisible(True)
        self._iface.mapCanvas().setMapTool(self.picker)
        self.pick_button.setChecked(True)
        self.refresh()

    def clear(self) -> None:
        self._background.drop(_TOPIC)
        self._subject = Station()
        self.stations.clear()
        self.picker.mark(None)
        self._show(
            None, tr("Choose a series, and click a station on the map. Or click a cell of random fields.")
        )

    def shut(self) -> None:
        self._put_tool_away()
        self._iface.removeDockWidget(self)
        self.picker.deleteLater()
        self.deleteLater()

    def refresh(self) -> None:
        """Plot the same station or cell from the inputs and results as they are now."""
        if not self.isVisible():
            return
        study, history = self._inputs()
        self.picker.ring(values.layer_of(study.value("STATIONS")))
        if isinstance(self._subject, list):
            self._ask_cell(study, self._subject)
        elif values.is_there(series := study.value("SERIES")):
            record, fill = _record_and_fill(series, history)
            work = partial(_station, self._subject, fill, values.title_of(record))
            self._ask(study, {**study.parameters(), "SERIES": record}, work)
        else:
            self.clear()

    def _lay_out(self) -> None:
        self.pick_button.setCheckable(True)
        self.stations.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.stations.setMinimumContentsLength(7)
        self.stations.setAccessibleName(tr("Station"))
        self.caption.setTextFormat(Qt.TextFormat.PlainText)
        self.caption.setWordWrap(True)
        self.caption.setToolTip(tr("In the plot, the wheel zooms, a drag pans and a double click shows all."))
        self.period_button.setToolTip(tr("Make the steps in view the period of the panel."))
        header = row(self.pick_button, self.stations, self.caption, self.period_button)
        header.setStretch(0, 0)
        header.setStretch(2, 1)
        self.setWidget(QWidget())
        column = QVBoxLayout(self.widget())
        column.setContentsMargins(4, 0, 4, 2)
        column.setSpacing(2)
        column.addLayout(header)
        column.addWidget(self.chart, stretch=1)

    def _pick(self, click: QgsPointXY) -> None:
        layer = values.layer_of(self._inputs()[0].value("STATIONS"))
        self._subject = self.picker.station(layer, click) or self.picker.cells(click)
        self._stamps = None
        self.refresh()

    def _choose(self) -> None:
        self._subject = Station(self.stations.currentText())
        self.picker.mark(None)
        self.refresh()

    def _ask_cell(self, study: Study, cells: list[Cell]) -> None:
        """Only if a raster has changed, since every one of its bands is read."""
        stamps: list[object] = [file_stamp(cell.path) for cell in cells if cell.path.is_file()]
        if stamps != self._stamps:
            self._stamps = stamps
            self._ask(study, {}, partial(_cell, cells))

    def _ask(self, study: Study, parameters: dict[str, Any], work: Callable[[Preview], Picture]) -> None:
        self.caption.setText(tr("Reading…"))
        self._background.ask(_TOPIC, study.algorithm, parameters, work, self._show)

    def _show(self, picture: Picture | None, message: str) -> None:
        self.chart.plot(picture.traces if picture else None)
        self.caption.setText(picture.caption if picture else message)
        self.period_button.setEnabled(picture is not None)
        if picture and picture.station:
            if self._subject != picture.station and not getattr(self._subject, "point", None):
                self.picker.mark(None)  # the series has changed, and lacks the station that was marked
            self._subject = picture.station
            self.stations.clear()
            self.stations.addItems(picture.ids)
        self.stations.setVisible(self.stations.count() > 0)
        self.stations.setCurrentIndex(
            picture.ids.index(picture.station.name) if picture and picture.station else -1
        )

    def _use_period(self) -> None:
        if self.chart.traces is not None:
            labels = self.chart.traces.axis.labels([self.chart.view[0], self.chart.view[-1]])
            for name, label in zip(("START", "END"), labels):
                self._inputs()[0].editors[name].set_value(label)

    def _put_tool_away(self) -> None:
        self.picker.mark(None)
        if self._iface.mapCanvas().mapTool() is self.picker:
            self._iface.actionPan().trigger()


def _record_and_fill(series: Any, history: History) -> tuple[Any, Fill | None]:
    """A filled series is shown as the record that it was made from, so that its estimates stand out."""
    run = history.fill(series)
    if run is None:
        return series, None
    files = [values.file_of(run.output(name)) for name in ("OUTPUT", "DETAILS")]
    record = run.input("SERIES") if run.made("OUTPUT", series) else series
    fill = Fill(values.title_of(run.output("OUTPUT")), files[0], files[1], run.input("INTERVAL") or 90)
    return record if values.is_there(record) else series, fill


def _station(subject: Station, fill: Fill | None, title: str, job: Preview) -> Picture:
    from .record import station_picture

    return station_picture(subject, fill, title, job)


def _cell(cells: list[Cell], job: Preview) -> Picture:
    from .ensemble import cell_picture

    return cell_picture(cells, job.monitor)
