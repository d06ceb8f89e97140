"""A run written as a command that does the same outside the panel."""

from __future__ import annotations

import os
import re
import shlex
import shutil
from collections.abc import Mapping
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsVectorLayer

from ..engine.language import tr
from . import values

# Debian 12's qgis_process fails where the first works. The last two are those of the Windows installers.
_PROGRAMS = ("qgis_process.bin", "qgis_process", "qgis_process-qgis", "qgis_process-qgis-ltr")
# In place of a layer that only this project has. The command then stops, and does not read something else.
PLACEHOLDER = "PUT_THE_EXPORTED_FILE_HERE"


class Command(NamedTuple):
    text: str
    cautions: list[str]


def shell_command(algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any]) -> Command:
    """For ``qgis_process``, which would delete temporary results as it ends. So those get names."""
    arguments, cautions, named = [], [], []
    for definition, value in _given(algorithm, parameters):
        name, text = definition.name(), values.plain(value)
        if definition.isDestination() and text == values.TEMPORARY:
            text = f"{algorithm.name()}_{name.lower()}.{definition.defaultFileExtension()}"
            named.append(text)
        elif not definition.isDestination() and _needs_project(value):
            text = PLACEHOLDER
            cautions.append(
                tr(
                    "'{layer}' is in memory, or has a selection, edits, added fields or a CRS that its file "
                    "lacks. Export it, and put the file in place of {placeholder} after {name}.",
                    layer=values.title_of(value),
                    placeholder=PLACEHOLDER,
                    name=name,
                )
            )
        elif not definition.isDestination():
            text = _address(value)
            cautions += _cautions(value)
        arguments += [f"{name}={_argument(part)}" for part in (text if isinstance(text, list) else [text])]
    if named:
        cautions.append(
            tr("The command writes these to the folder that it runs in: {files}.", files=", ".join(named))
        )
    program = next(filter(shutil.which, _PROGRAMS), "qgis_process")
    quote = windows_quoted if os.name == "nt" else shlex.quote
    return Command(" ".join(map(quote, [program, "run", algorithm.id(), "--", *arguments])), cautions)


def python_command(algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any]) -> Command:
    """For QGIS's Python console, or a script that has started Processing."""
    lines, cautions, imports = [], [], ["import processing"]
    for definition, value in _given(algorithm, parameters):
        code = repr(values.plain(value))
        if not definition.isDestination() and _needs_project(value):
            cautions.append(
                tr(
                    "'{layer}' is in memory, or differs from its file. The command works only in this "
                    "project, while the layer stays as it is.",
                    layer=values.title_of(value),
                )
            )
        elif not definition.isDestination():
            code = repr(_address(value))
            cautions += _cautions(value)
        if values.is_selection(value):
            imports[1:] = ["from qgis.core import QgsProcessingFeatureSourceDefinition"]
            code = f"QgsProcessingFeatureSourceDefinition({code}, selectedFeaturesOnly=True)"
        lines.append(f"    {definition.name()!r}: {code},")
    return Command(
        "\n".join([*imports, f"results = processing.run({algorithm.id()!r}, {{", *lines, "})", ""]), cautions
    )


def windows_quoted(text: str) -> str:
    """For the command prompt, where only quotation marks keep & and | from being obeyed."""
    if re.fullmatch(r"[\w.:/-]+", text, re.ASCII):
        return text
    return '"' + re.sub(r'(\\*)("|\Z)', r"\1\1\2\2", text) + '"'


def _given(algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any]) -> list[tuple[Any, Any]]:
    pairs = [
        (definition, parameters.get(definition.name())) for definition in algorithm.parameterDefinitions()
    ]
    return [(definition, value) for definition, value in pairs if values.plain(value) is not None]


def _argument(value: Any) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


def _address(value: Any) -> Any:
    """What finds a layer with no project. It holds no password."""
    if isinstance(value, list):
        return [*map(_address, value)]
    layer = values.layer_of(value)
    if layer is None:
        return values.plain(value)
    source = layer.source() if values.file_of(value) else layer.publicSource()
    return source if layer.providerType() in ("ogr", "gdal") else f"{layer.providerType()}://{source}"


def _needs_project(value: Any) -> bool:
    if isinstance(value, list):
        return any(map(_needs_project, value))
    layer = values.layer_of(value)
    if layer is None or not layer.isValid():
        return False
    has_other_crs = layer.isSpatial() and layer.crs() != layer.dataProvider().crs()
    return bool(values.is_selection(value) or has_other_crs or _differs_from_source(layer))


def _differs_from_source(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and (
        layer.providerType() in ("memory", "virtual")
        or layer.isModified()
        or layer.fields().count() != layer.dataProvider().fields().count()
    )


def _cautions(value: Any) -> list[str]:
    if isinstance(value, list):
        return [text for part in value for text in _cautions(part)]
    if not values.is_temporary(value):
        return []
    return [
        tr(
            "'{layer}' is a temporary file. The command works only until QGIS closes, unless you export it.",
            layer=values.title_of(value),
        )
    ]
