"""The form of one algorithm, built from its own parameter definitions."""

from __future__ import annotations

import html
from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.core import QgsProcessingAlgorithm
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import QCheckBox, QVBoxLayout

from ..engine.language import tr
from . import values
from .editors import Editor
from .outcome import Links
from .sheet import Sheet
from .study import Study
from .widgets import is_advanced, is_optional, paragraph, row, wrap_text

# A shared input that an algorithm can do without, and what goes with it.
_SWITCHED = {"SERIES": ("SERIES",), "STATIONS": ("STATIONS", "STATION_ID"), "START": ("START", "END")}
_NOT_IN_PRESETS = (*values.LAYER_TYPES, "file", "field")


class Form(Sheet):
    """The algorithm's own inputs; advanced inputs, outputs and the full help are folded below them."""

    def __init__(self, algorithm: QgsProcessingAlgorithm, study: Study, kept: dict[str, Any]) -> None:
        """``kept`` has the form's ``values``, and which shared inputs it ``uses``."""
        super().__init__(study.iface, kept.setdefault("values", {}))
        self.algorithm, self.study, self._uses = algorithm, study, kept.setdefault("uses", {})
        self.switches: dict[str, QCheckBox] = {}
        self.offers = Links()
        self._titles = {"Advanced": tr("Advanced"), "Outputs": tr("Outputs"), "Help": tr("Help")}
        self.folds = {key: _fold(title) for key, title in self._titles.items()}
        self._lay_out()
        self._ask_for_extras()
        self._defaults = {name: self.stored(name) for name in self.editors}
        self.recall()
        self.changed.connect(self._count_changes)
        self._count_changes()

    def shared(self) -> list[str]:
        """The names of the shared inputs that a run would take."""
        unused = [
            name for key, box in self.switches.items() if not box.isChecked() for name in _SWITCHED[key]
        ]
        if "STATIONS" not in self.editors and not self.study.value("STATIONS"):
            unused.append("STATION_ID")
        return [name for name in self.study.editors if self._is_shared(name) and name not in unused]

    def inputs(self) -> dict[str, Any]:
        """The value of each input, by name."""
        parameters = self.parameters()
        return {key: parameters[key] for key in parameters if not self._definition(key).isDestination()}

    def parameters(self) -> dict[str, Any]:
        """Inputs and outputs, ready for a run."""
        used = self._used()
        names = [definition.name() for definition in self.algorithm.parameterDefinitions()]
        return {name: used[name].value() if name in used else None for name in names}

    def complaint(self) -> str:
        """Why a run cannot start, if that is plain."""
        for name, editor in self._used().items():
            is_spared = is_optional(self._definition(name)) and not editor.value()
            if not is_spared and (text := editor.complaint()):
                return text
            if name in _SWITCHED["START"] and not is_spared and not values.plain(editor.value()):
                return tr("Set '{title}' in the period above.", title=self._definition(name).description())
        return ""

    def fill(self, given: Mapping[str, Any]) -> None:
        """Set parameters, shared ones too."""
        for name, value in given.items():
            (self.editors.get(name) or self.study.editors[name]).set_value(value)
            for key, box in self.switches.items():
                if name in _SWITCHED[key] and value:
                    box.setChecked(True)

    def preset(self) -> dict[str, Any]:
        """The settings that would hold for other records too."""
        return {name: self.stored(name) for name in self.editors if self._is_setting(name)}

    def take_preset(self, preset: Mapping[str, Any]) -> list[str]:
        """What the preset lacks gets its default. Gives the names of what could not be used."""
        self.apply({name: self._defaults[name] for name in self.preset()})
        usable = {name: value for name, value in preset.items() if name in self.preset()}
        return [*self.apply(usable), *(name for name in preset if name not in usable)]

    def _definition(self, name: str) -> Any:
        return self.algorithm.parameterDefinition(name)

    def _is_setting(self, name: str) -> bool:
        definition = self._definition(name)
        return not definition.isDestination() and definition.type() not in _NOT_IN_PRESETS

    def _is_shared(self, name: str) -> bool:
        has = self._definition("SERIES" if name == "DATE_ORDER" else name) and self._definition(name)
        return name in self.study.editors and bool(has)

    def _used(self) -> dict[str, Editor]:
        return {**{name: self.study.editors[name] for name in self.shared()}, **self.editors}

    def _lay_out(self) -> None:
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 6, 6, 6)
        column.setSpacing(4)
        column.addWidget(self.offers)
        column.addWidget(paragraph(f"<p>{html.escape(self.algorithm.HELP[0])}</p>"))
        for definition in self.algorithm.parameterDefinitions():
            if self._is_shared(definition.name()):
                self._add_shared(definition, column)
            else:
                fold = self.folds.get(_fold_key(definition))
                self._add_own(definition, fold.layout() if fold else column)
        self.folds["Help"].layout().addWidget(paragraph(_full_help(self.algorithm)))
        for fold in self.folds.values():
            column.addWidget(fold)
            fold.setCollapsed(True)
            fold.setVisible(fold.layout().count() > 0)
        column.addStretch()

    def _add_own(self, definition: Any, column: QVBoxLayout) -> None:
        if definition.type() != "boolean":  # a check box is its own label
            label = paragraph(html.escape(definition.description()))
            label.setToolTip(definition.toolTip())
            column.addWidget(label)
        column.addWidget(self.add_editor(definition, self.study.editors))

    def _add_shared(self, definition: Any, column: QVBoxLayout) -> None:
        name, title = definition.name(), definition.description()
        if name == "START" and is_advanced(definition):
            # A period chosen for a few maps would else cut the filled series, and all that is fitted to it.
            self._add_switch(name, tr("Write only the period above"), False, column)
        elif name == "SERIES" and is_optional(definition):
            self._add_switch(name, tr("Use the series above"), True, column)
        elif name == "STATIONS" and is_optional(definition):
            self._add_switch(name, tr("Use the stations above"), True, column)
        elif name == "SERIES" and title != self.study.editors[name].definition.description():
            column.addWidget(paragraph(html.escape(tr("{title}: the series above.", title=title))))

    def _add_switch(self, name: str, title: str, default: bool, column: QVBoxLayout) -> None:
        box = self.switches[name] = QCheckBox(title)
        box.setChecked(bool(self._uses.get(name, default)))
        box.toggled.connect(partial(self._switch, name))
        layout = row(box, wrap_text(box))
        layout.setStretch(0, 0)
        column.addLayout(layout)

    def _switch(self, name: str, is_on: bool) -> None:
        self._uses[name] = is_on
        self.changed.emit()

    def _ask_for_extras(self) -> None:
        """The plot takes its band from ``DETAILS``, and a link after the run opens the report's layout."""
        editors: dict[str, Any] = self.editors
        with self.unkept():
            if "DETAILS" in editors:
                editors["DETAILS"].set_value(values.TEMPORARY)
                editors["DETAILS"].opens.setChecked(False)
            if "ADD_LAYOUT" in editors:
                editors["ADD_LAYOUT"].set_value(True)

    def _count_changes(self) -> None:
        """A fold's title tells that it hides changed settings."""
        changed = [name for name, default in self._defaults.items() if self.stored(name) != default]
        for key, title in self._titles.items():
            count = sum(_fold_key(self._definition(name)) == key for name in changed)
            self.folds[key].setTitle(
                tr("{title} (changed: {count})", title=title, count=count) if count else title
            )


def _fold_key(definition: Any) -> str:
    if definition.isDestination():
        return "Outputs"
    return "Advanced" if is_advanced(definition) else ""


def _fold(title: str) -> QgsCollapsibleGroupBoxBasic:
    fold = QgsCollapsibleGroupBoxBasic(title)
    fold.setLayout(QVBoxLayout())
    return fold


def _full_help(algorithm: QgsProcessingAlgorithm) -> str:
    """What the first paragraph leaves unsaid, and then each parameter."""
    paragraphs = [html.escape(text) for text in algorithm.HELP[1:]]
    for parameter in algorithm.parameterDefinitions():
        paragraphs.append(f"<b>{html.escape(parameter.description())}.</b> {html.escape(parameter.help())}")
    return "".join(f"<p>{text}</p>" for text in paragraphs)
