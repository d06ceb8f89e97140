"""The panel's settings and its list of runs, kept in the project's file."""

from __future__ import annotations

import json
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ..engine.errors import StochosError
from ..engine.language import tr
from .documents import VERSION, holds_objects, read_document

ENTRY = ("Stochos", "panel")


class Settings(QObject):
    """Settings that cannot be read are left as they are, and ``refusal`` says why."""

    replaced = pyqtSignal()  # by those of another project

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self._project = project
        self._read()
        for signal, slot in self._connections():
            signal.connect(slot)

    @property
    def shared(self) -> dict[str, Any]:
        return self.content.setdefault("shared", {})

    @property
    def runs(self) -> list[dict[str, Any]]:
        return self.content.setdefault("runs", [])

    def form(self, name: str) -> dict[str, Any]:
        return self.content.setdefault("forms", {}).setdefault(name, {})

    def touch(self) -> None:
        """The user has changed something that is worth saving."""
        if not self.refusal:
            self._is_used = True
            self._project.setDirty(True)

    def shut(self) -> None:
        """Hand the settings to the project, where the plugin finds them if it is loaded again."""
        was_dirty = self._project.isDirty()
        self._write()
        self._project.setDirty(was_dirty)
        for signal, slot in self._connections():
            signal.disconnect(slot)

    def _connections(self) -> list[tuple[Any, Any]]:
        project = self._project
        return [
            (project.readProject, self._read),
            (project.cleared, self._read),
            (project.writeProject, self._write),
        ]

    @pyqtSlot()
    def _read(self) -> None:
        text, _ = self._project.readEntry(*ENTRY)
        self.content: dict[str, Any] = {"version": VERSION}
        self.refusal, self._is_used = "", False
        try:
            if text:
                self.content = _with_paths(read_document(text, _is_sound), self._project.readPath)
                self._is_used = True
        except StochosError as reason:
            self.refusal = tr(
                "The panel's settings in this project are not used, and changes to them are not kept. "
                "{reason}",
                reason=reason,
            )
        self.replaced.emit()

    @pyqtSlot()
    def _write(self) -> None:
        """As the project is saved, since paths are relative to where it is saved."""
        if self._is_used:
            self._project.writeEntry(*ENTRY, json.dumps(_with_paths(self.content, self._project.writePath)))


def _with_paths(content: Any, convert: Callable[[str], str]) -> Any:
    if isinstance(content, list):
        return [_with_paths(part, convert) for part in content]
    if not isinstance(content, dict):
        return content
    return {
        key: convert(part) if key == "file" and isinstance(part, str) else _with_paths(part, convert)
        for key, part in content.items()
    }


def _is_sound(content: dict[str, Any]) -> bool:
    forms, runs = content.get("forms", {}), content.get("runs", [])
    return (
        isinstance(content.get("shared", {}), dict)
        and holds_objects(forms)
        and all(isinstance(form.get(key, {}), dict) for form in forms.values() for key in ("values", "uses"))
        and isinstance(runs, list)
        and all(map(_is_run, runs))
    )


def _is_run(run: Any) -> bool:
    kinds = {"algorithm": str, "inputs": dict, "outputs": dict}
    return isinstance(run, dict) and all(isinstance(run.get(key), kind) for key, kind in kinds.items())
