"""The series, stations, period and seed, which are chosen once for all algorithms."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import Any

from qgis.PyQt.QtWidgets import QGraphicsOpacityEffect, QGridLayout, QLabel, QSizePolicy

from ..algorithms import common
from ..algorithms.base import Algorithm
from ..algorithms.parameters import Parameter
from ..engine.language import tr
from . import values
from .sheet import Sheet
from .widgets import icon_button, row

_RARE = ("STATION_ID", "DATE_ORDER")
_TIME_FIELD = re.compile(r"time|date|year|day|jahr|datum|fecha|ημερ|έτος", re.IGNORECASE)


class Shared(Algorithm):
    """Never run. Through it the shared inputs are read as any algorithm would read them."""

    NAME = TITLE = GROUP = "shared"
    HELP = ()

    def define(self) -> list[Parameter]:
        return [*common.series(), *common.stations(), *common.period(), common.seed()]


class Study(Sheet):
    """It stays in view above every form, so the input of a run is never hidden."""

    def __init__(self, iface: Any, kept: dict[str, Any]) -> None:
        super().__init__(iface, kept)
        self.algorithm = Shared()
        self.algorithm.initAlgorithm()
        self._labels: dict[str, QLabel] = {}
        for definition in self.algorithm.parameterDefinitions():
            self.add_editor(definition, {})
        self.more = icon_button("mActionOptions.svg", tr("Station id field, and order of day and month"))
        self.more.setCheckable(True)
        self.more.toggled.connect(self._show_rare)
        self._lay_out()
        self.recall()
        self.changed.connect(self._reveal)
        self._show_rare(False)
        self._reveal()

    def value(self, name: str) -> Any:
        return self.editors[name].value()

    def parameters(self) -> dict[str, Any]:
        return {name: self.value(name) for name in self.editors}

    def mark_used(self, names: Collection[str]) -> None:
        """Dim the titles of what the algorithm in view does not use."""
        for name, label in self._labels.items():
            label.graphicsEffect().setEnabled(name not in names)
            label.setToolTip("" if name in names else tr("This algorithm does not use it."))

    def guess(self, results: Collection[str]) -> None:
        """Fill a box that was never set, if just one layer suits it. ``results`` are ids that do not."""
        for name, suits in (("SERIES", _is_series), ("STATIONS", bool)):
            box: Any = self.editors[name]
            layers = [layer for layer in box.layers() if layer.id() not in results and suits(layer.id())]
            if name not in self.kept and len(layers) == 1:
                with self.unkept():
                    box.set_value(layers[0].id())
                self.kept[name] = self.stored(name)

    def _lay_out(self) -> None:
        editors: dict[str, Any] = self.editors
        editors["START"].widget.setPlaceholderText(tr("first step"))
        editors["END"].widget.setPlaceholderText(tr("last step"))
        period = row(editors["START"], QLabel("–"), editors["END"])
        period.setStretch(2, 1)
        rows = {
            "SERIES": row(editors["SERIES"]),
            "STATIONS": row(editors["STATIONS"]),
            "START": period,
            "SEED": row(editors["SEED"], self.more),
            **{name: row(editors[name]) for name in _RARE},
        }
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(1, 1)
        for number, (name, layout) in enumerate(rows.items()):
            title = tr("Period") if name == "START" else editors[name].definition.description()
            self._labels[name] = _dimmable(title)
            self._labels[name].setWordWrap(name in _RARE)
            grid.addWidget(self._labels[name], number, 0)
            grid.addLayout(layout, number, 1)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)

    def _reveal(self) -> None:
        if any(values.plain(self.value(name)) for name in _RARE):
            self.more.setChecked(True)

    def _show_rare(self, shown: bool) -> None:
        for name in _RARE:
            self._labels[name].setVisible(shown)
            self.editors[name].setVisible(shown)


def _dimmable(title: str) -> QLabel:
    """A disabled label could not be read in a dark theme."""
    label = QLabel(title)
    label.setGraphicsEffect(QGraphicsOpacityEffect(label))
    label.graphicsEffect().setOpacity(0.5)
    return label


def _is_series(layer_id: str) -> bool:
    """A plain table with a column of times."""
    layer: Any = values.layer_of(layer_id)
    return not layer.isSpatial() and any(map(_TIME_FIELD.search, layer.fields().names()[:4]))
