"""The dock: the shared inputs, the form of the chosen algorithm, and the links from step to step."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProject
from qgis.gui import QgsDockWidget, QgsScrollArea
from qgis.PyQt.QtCore import QTimer, pyqtSlot
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QToolButton, QVBoxLayout, QWidget

from ..engine.language import tr
from . import values
from .background import Background
from .chooser import Chooser
from .form import Form
from .form_menu import FormMenu, refusal
from .history import History, Past
from .offers import SOURCES, Offer, caution, leftovers, next_steps, offers_in, record_inputs
from .outcome import Action, Outcome
from .reporting import REPORTER, latest_results, openers, report_offers, report_step
from .run import NOTE, WARNING
from .runner import Runner
from .settings import Settings
from .size_label import SizeLabel
from .study import Study
from .widgets import icon_button, row

if TYPE_CHECKING:
    from .plot.pane import PlotDock

_SETTLING = 250  # milliseconds without a change, after which the size and the plot follow


class Dock(QgsDockWidget):
    """The study and the forms are built when they are needed, not while QGIS starts."""

    def __init__(self, algorithms: Sequence[QgsProcessingAlgorithm], iface: Any) -> None:
        super().__init__("Stochos")
        self.setObjectName("StochosDock")
        self.iface, self.algorithms = iface, list(algorithms)
        self.plot: PlotDock | None = None
        self._study: Study | None = None
        self._forms: dict[str, Form] = {}
        self._is_sample = False  # whether the run is that of the sample's button
        self.settings, self.background = Settings(QgsProject.instance()), Background()

        self.chooser, self.page = Chooser(self.algorithms), QgsScrollArea()
        self.size_label, self.outcome = SizeLabel(self.background), Outcome()
        self.log, self.status = self.outcome.log, self.outcome.status
        self.menu = FormMenu(lambda: self.form, self.outcome.write, self)
        self.sample_button, self.plot_button = QPushButton(tr("Load the sample")), QPushButton(tr("Plot"))
        self.runner = Runner(iface, self.settings, self.outcome)
        self.run_button, self.cancel_button = self.runner.run_button, self.runner.cancel_button
        self._timer = QTimer(self)
        self._lay_out()
        self._connect()
        self._start_over()

    @property
    def history(self) -> History:
        return History(self.settings.runs)

    @property
    def study(self) -> Study:
        if self._study is None:
            self._study = Study(self.iface, self.settings.shared)
            self._study.changed.connect(self._note_change)
            self._study.touched.connect(self._wait_to_refresh)
            self._top.addWidget(self._study)
        return self._study

    @property
    def form(self) -> Form:
        if self.page.widget() is None:
            self._show_form()
        return self.page.widget()

    @property
    def is_settled(self) -> bool:
        """Whether the size and the plot are those of the settings in view."""
        return not self._timer.isActive() and self.background.is_idle

    def showEvent(self, event: Any) -> None:
        self._timer.start(0)  # not now: QGIS shows a dock for a moment as it is added
        super().showEvent(event)

    def choose(self, name: str) -> None:
        """Show the form of the algorithm with this id."""
        self.chooser.setCurrentIndex(self.chooser.findData(name))

    def show_notice(self, widget: QWidget) -> None:
        """Put a widget at the top. It goes when it is hidden or deleted."""
        self._top.insertWidget(0, widget)

    def shut(self) -> None:
        """Stop any run and let go of the algorithms, before the plugin is unloaded."""
        for signal in (QgsProject.instance().layersAdded, QgsProject.instance().layersRemoved):
            signal.disconnect(self._wait_to_refresh)
        self.runner.shut()
        self._timer.timeout.disconnect()
        self.background.shut()
        self.settings.shut()
        if self.plot is not None:
            self.plot.shut()
        self._drop_forms()

    def _lay_out(self) -> None:
        self.page.setWidgetResizable(True)
        self.page.setMinimumSize(360, 80)
        more = icon_button("mActionFileSaveAs.svg", tr("Presets, and the run as a command"))
        more.setMenu(self.menu)
        more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.sample_button.setToolTip(tr("Generate a region with gauges and rain, and choose it above."))
        self.plot_button.setToolTip(tr("Click a station or a cell of random fields on the map to plot it."))
        controls = QHBoxLayout()
        controls.addWidget(self.sample_button)
        controls.addWidget(self.runner.progress, stretch=100)
        controls.addWidget(self.plot_button)
        controls.addStretch(1)
        controls.addWidget(self.cancel_button)
        controls.addWidget(self.run_button)
        self.setWidget(QWidget())
        self._top, column = QVBoxLayout(), QVBoxLayout(self.widget())
        column.setContentsMargins(6, 4, 6, 4)
        column.setSpacing(4)
        column.addLayout(self._top)
        column.addLayout(row(self.chooser, more))
        column.addWidget(self.page, stretch=1)
        column.addWidget(self.size_label)
        column.addLayout(controls)
        column.addWidget(self.outcome)

    def _connect(self) -> None:
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._refresh)
        self.run_button.clicked.connect(self._run_form)
        self.runner.switched.connect(self._show_running)
        self.runner.finished.connect(self._finish)
        self.sample_button.clicked.connect(self._load_sample)
        self.plot_button.clicked.connect(self._open_plot)
        self.chooser.currentIndexChanged.connect(self._turn)
        self.settings.replaced.connect(self._start_over)
        for signal in (QgsProject.instance().layersAdded, QgsProject.instance().layersRemoved):
            signal.connect(self._wait_to_refresh)

    def _start_over(self) -> None:
        """For another project."""
        self._drop_forms()
        self.background.forget()
        self.outcome.forget()
        if self.plot is not None:
            self.plot.clear()
        self.chooser.blockSignals(True)
        self.chooser.setCurrentIndex(
            max(self.chooser.findData(str(self.settings.content.get("algorithm"))), 1)
        )
        self.chooser.blockSignals(False)
        if self.isVisible():
            self._show_form()

    def _drop_forms(self) -> None:
        self.size_label.stop()
        self.page.takeWidget()
        for sheet in filter(None, [*self._forms.values(), self._study]):
            sheet.hide()
            sheet.deleteLater()
        self._forms, self._study = {}, None

    def _turn(self) -> None:
        self.settings.content["algorithm"] = self.chooser.currentData()
        self._show_form()

    def _algorithm(self, name: str) -> QgsProcessingAlgorithm:
        return next(algorithm for algorithm in self.algorithms if algorithm.name() == name)

    def _show_form(self) -> None:
        name = self.chooser.currentData()
        if self.runner.run is None:
            self.outcome.turn_to(name)
        if name not in self._forms:
            self._forms[name] = Form(self._algorithm(name), self.study, self.settings.form(name))
            self._forms[name].changed.connect(self._note_change)
            self._forms[name].touched.connect(self._wait_to_refresh)
            self._tell_refusals(self._forms[name])
        self.page.takeWidget()
        self.page.setWidget(self._forms[name])
        self.size_label.clear()
        self._show_offers()
        self._wait_to_refresh()

    def _tell_refusals(self, form: Form) -> None:
        if self.settings.refusal:
            self.outcome.write(WARNING, self.settings.refusal)
        if refused := [*self.study.refused, *form.refused]:
            self.outcome.write(WARNING, refusal(refused))

    def _note_change(self) -> None:
        self.settings.touch()
        self.size_label.setEnabled(False)
        self._wait_to_refresh()

    @pyqtSlot()
    def _wait_to_refresh(self) -> None:
        self._timer.start(_SETTLING)

    def _refresh(self) -> None:
        if self.isVisible():
            self.study.guess(self.history.layer_ids())
            self._show_offers()
            if self.runner.run is None:
                self.size_label.measure(self.form)
        if self.plot is not None:
            self.plot.refresh()

    def _show_offers(self) -> None:
        form, series = self.form, self.study.value("SERIES")
        self.study.mark_used(form.shared())
        offers: list[Offer] = []
        if form.algorithm.name() == REPORTER:
            latest = latest_results(series, self.history)
            if any(latest.values()) and not any(name in form.kept for name in latest):
                form.fill(latest)
            offers += report_offers(form.inputs(), series, self.history)
        offers += offers_in(form.algorithm, form.inputs(), series, self.history)
        form.offers.tell(self._caution(), self._lines(offers))

    def _caution(self) -> str:
        inputs = self.form.inputs()
        return caution(
            leftovers(self.form.algorithm, inputs, self.study.value("SERIES"), self.history), inputs
        )

    def _lines(self, offers: Iterable[Offer]) -> list[list[Action]]:
        return [[(offer.text, partial(self._accept, offer))] for offer in offers]

    def _accept(self, offer: Offer) -> None:
        is_elsewhere = offer.algorithm != self.chooser.currentData()
        self.choose(offer.algorithm)
        before = self.form.inputs()
        self.form.fill(offer.inputs)
        if is_elsewhere and self.runner.run is None and self.form.inputs() != before:
            self.outcome.begin()  # an earlier run's "Finished." would pass for this step's
        self._show_offers()

    def _open_plot(self) -> None:
        if self.plot is None:
            from .plot.pane import PlotDock

            self.plot = PlotDock(self.iface, self.background, lambda: (self.study, self.history))
        self.plot.open()

    def _load_sample(self) -> None:
        self.choose("sampledata")
        algorithm = self._algorithm("sampledata")
        self._is_sample = True
        self.runner.start(algorithm, {**Form(algorithm, self.study, {}).parameters(), "SEED": 1})

    def _run_form(self) -> None:
        if complaint := self.form.complaint():
            self.runner.refuse(complaint)
            return
        self._is_sample = False
        self.runner.start(self.form.algorithm, self.form.parameters())
        if text := self._caution():
            self.outcome.write(WARNING, text)

    def _finish(self, past: Past, layouts: set[str]) -> None:
        is_blank = not (self.study.value("SERIES") or self.study.value("STATIONS"))
        if self._is_sample or (is_blank and past.algorithm in SOURCES and past.output("OUTPUT")):
            self._adopt(past)
        titles = {algorithm.name(): algorithm.displayName() for algorithm in self.algorithms}
        steps = [*next_steps(past, titles), *report_step(past, past.input("SERIES"), self.history)]
        self.outcome.finish([openers(past, layouts, self.iface), *self._lines(steps)])

    def _adopt(self, past: Past) -> None:
        period = {"START": "", "END": ""} if self._is_sample else {}  # another record's would miss it
        for name, value in {**record_inputs(past), **period}.items():
            self.study.editors[name].set_value(value)
        name = values.title_of(past.output("OUTPUT"))
        self.outcome.write(NOTE, tr("'{name}' is now the series above.", name=name))

    def _show_running(self, running: bool) -> None:
        if running:
            self.size_label.stop()
            self.page.setFocus()  # or it would jump into the form, and scroll it
        else:
            self._wait_to_refresh()
        for widget in (self.sample_button, self.size_label):
            widget.setVisible(not running)
