"""The menu beside the list of algorithms: presets, and the run as a command."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtWidgets import QApplication, QInputDialog, QMenu, QMessageBox, QWidget

from ..engine.errors import StochosError
from ..engine.language import tr
from .commands import Command, python_command, shell_command
from .form import Form
from .presets import Presets
from .run import ERROR, NOTE, WARNING


class FormMenu(QMenu):
    """It is made anew as it opens, for the form in view."""

    def __init__(self, form: Callable[[], Form], write: Callable[[str, str], None], parent: QWidget) -> None:
        super().__init__(parent)
        self._form, self._write, self.presets = form, write, Presets()
        self._removals = QMenu(tr("Delete a preset"), self)
        self.aboutToShow.connect(self._fill)

    def save_preset(self, name: str) -> None:
        with self._telling_errors():
            self.presets.save(self._form().algorithm.name(), name, self._form().preset())
            self._write(NOTE, tr("The preset '{name}' was saved.", name=name))

    def _fill(self) -> None:
        self.clear()
        self._removals.clear()
        presets: dict[str, dict[str, Any]] = {}
        with self._telling_errors():
            presets = self.presets.of(self._form().algorithm.name())
        for name in sorted(presets, key=str.casefold):
            shown = name.replace("&", "&&")
            _add(self, tr("Preset: {name}", name=shown), partial(self._use, name, presets[name]))
            _add(self._removals, shown, partial(self._remove, name))
        _add(self, tr("Save as a preset…"), partial(self._ask_name, presets))
        self.addMenu(self._removals).setVisible(bool(presets))
        _add(self, tr("Restore the defaults"), lambda: self._form().take_preset({}))
        self.addSeparator()
        _add(self, tr("Copy as a qgis_process command"), partial(self._copy, shell_command))
        _add(self, tr("Copy as a Python command"), partial(self._copy, python_command))

    def _use(self, name: str, preset: dict[str, Any]) -> None:
        refused = self._form().take_preset(preset)
        self._write(NOTE, tr("The form now has the preset '{name}'.", name=name))
        if refused:
            self._write(WARNING, refusal(refused))

    def _ask_name(self, presets: dict[str, Any]) -> None:
        name, is_accepted = QInputDialog.getText(
            self.parent(), tr("Save as a preset"), tr("Name of the preset")
        )
        name = name.strip()
        question = tr("Replace the preset '{name}'?", name=name)
        if is_accepted and name and (name not in presets or self._agrees(question)):
            self.save_preset(name)

    def _remove(self, name: str) -> None:
        if self._agrees(tr("Delete the preset '{name}'?", name=name)):
            with self._telling_errors():
                self.presets.remove(self._form().algorithm.name(), name)

    def _agrees(self, question: str) -> bool:
        return bool(
            QMessageBox.question(self.parent(), "Stochos", question) == QMessageBox.StandardButton.Yes
        )

    def _copy(self, write: Callable[..., Command]) -> None:
        form = self._form()
        if complaint := form.complaint():
            self._write(ERROR, complaint)
            return
        command = write(form.algorithm, form.parameters())
        QApplication.clipboard().setText(command.text)
        self._write(NOTE, tr("The command was copied."))
        for caution in command.cautions:
            self._write(WARNING, caution)

    @contextmanager
    def _telling_errors(self) -> Iterator[None]:
        try:
            yield
        except StochosError as error:
            self._write(ERROR, str(error))


def refusal(names: list[str]) -> str:
    return tr(
        "This release cannot use the saved values of these parameters, and shows their defaults: {names}.",
        names=", ".join(names),
    )


def _add(menu: QMenu, text: str, act: Callable[[], object]) -> None:
    menu.addAction(text).triggered.connect(lambda: act())
