"""Named settings of an algorithm, kept in the user's profile for use in any project."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QIODevice, QSaveFile

from ..engine.errors import StochosError
from ..engine.language import tr
from .documents import VERSION, holds_objects, read_document


class Presets:
    """The file is read anew for each change, since another QGIS window may have written to it."""

    def __init__(self, path: Path | None = None) -> None:
        self.path = path or Path(QgsApplication.qgisSettingsDirPath()) / "stochos-presets.json"

    def of(self, algorithm: str) -> dict[str, dict[str, Any]]:
        """The values of each preset, by its name."""
        return dict(self._read()["presets"].get(algorithm, {}))

    def save(self, algorithm: str, name: str, values: dict[str, Any]) -> None:
        """Of a preset that it replaces, parameters that this release does not have stay."""
        content = self._read()
        content["presets"].setdefault(algorithm, {}).setdefault(name, {}).update(values)
        self._write(content)

    def remove(self, algorithm: str, name: str) -> None:
        content = self._read()
        content["presets"].get(algorithm, {}).pop(name, None)
        self._write(content)

    def _read(self) -> dict[str, Any]:
        if not self.path.exists():
            return {"version": VERSION, "presets": {}}
        try:
            return read_document(self.path.read_bytes(), _is_sound)
        except (StochosError, OSError) as reason:
            raise StochosError(
                tr("The presets in {path} cannot be read or changed. {reason}", path=self.path, reason=reason)
            ) from reason

    def _write(self, content: dict[str, Any]) -> None:
        file = QSaveFile(str(self.path))
        if file.open(QIODevice.OpenModeFlag.WriteOnly):
            file.write(json.dumps(content, indent=1, ensure_ascii=False).encode())
            if file.commit():
                return
        raise StochosError(
            tr(
                "The presets could not be written to {path} ({reason}). Check the folder and the free space.",
                path=self.path,
                reason=file.errorString(),
            )
        )


def _is_sound(content: dict[str, Any]) -> bool:
    return holds_objects(content.get("presets")) and all(map(holds_objects, content["presets"].values()))
