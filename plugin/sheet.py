"""A set of editors whose changes are kept in the project's settings."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from . import values
from .editors import Choices, Editor, Field, Output, Standard
from .layer_box import LayerBox

# A project may come from a stranger, and must not be able to send a run to a cluster of theirs.
_NEVER_KEPT = ("SCHEDULER",)


class Sheet(QWidget):
    """Only what the user changes is written to ``kept``, so whatever is not understood stays there."""

    changed = pyqtSignal()
    touched = pyqtSignal()

    def __init__(self, iface: Any, kept: dict[str, Any]) -> None:
        super().__init__()
        self.iface, self.kept = iface, kept
        self.editors: dict[str, Editor] = {}
        self.refused: list[str] = []  # the names of kept values that could not be shown
        self._is_keeping = True

    def add_editor(self, definition: Any, parents: Mapping[str, Editor]) -> Editor:
        """``parents`` are editors elsewhere, of layers whose fields this one may list."""
        kind = definition.type()
        if kind in values.LAYER_TYPES:
            editor: Editor = LayerBox(definition, self.iface)
        elif kind == "field":
            editor = Field(definition, {**parents, **self.editors}[definition.parentLayerParameterName()])
        elif kind == "enum" and definition.allowMultiple():
            editor = Choices(definition)
        else:
            editor = (Output if definition.isDestination() else Standard)(definition, self.iface)
        editor.changed.connect(partial(self._keep, definition.name()))
        editor.touched.connect(self.touched)
        self.editors[definition.name()] = editor
        return editor

    def stored(self, name: str) -> Any:
        return values.stored(self.editors[name].definition, self.editors[name].value())

    def apply(self, contents: Mapping[str, Any]) -> list[str]:
        """Show stored values. Gives the names of those that are unknown or out of range."""
        refused = []
        for name, content in contents.items():
            editor, value = self.editors.get(name), values.restored(content)
            if editor is not None and editor.accepts(value):
                editor.set_value(value)
            else:
                refused.append(name)
        return refused

    def recall(self) -> None:
        """Show what the project has kept."""
        with self.unkept():
            self.refused = self.apply(
                {name: self.kept[name] for name in self.kept if name not in _NEVER_KEPT}
            )

    @contextmanager
    def unkept(self) -> Iterator[None]:
        """For changes that are not the user's."""
        self._is_keeping = False
        try:
            yield
        finally:
            self._is_keeping = True

    def _keep(self, name: str) -> None:
        if self._is_keeping:
            if name not in _NEVER_KEPT:
                self.kept[name] = self.stored(name)
            self.refused = [other for other in self.refused if other != name]
            self.changed.emit()
