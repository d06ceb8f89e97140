"""The values of parameters: as plain data that can be stored, and as the layers and files that they name."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
)

from ..algorithms.parameters import is_set
from ..algorithms.sources import crs_text

TEMPORARY = "TEMPORARY_OUTPUT"
LAYER_TYPES = ("source", "vector", "raster")


def plain(value: Any) -> Any:
    """None for what is not set, and text for a layer, a destination or a CRS."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        return value.source.staticValue()
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        return value.sink.staticValue() or None
    if isinstance(value, QgsCoordinateReferenceSystem):
        # A code such as USER:100000 means another CRS on another computer.
        return value.authid() if value.authid().startswith("EPSG:") else crs_text(value) or None
    return value if is_set(value) else None


def is_selection(value: Any) -> bool:
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(value.selectedFeaturesOnly)


def stored(definition: Any, value: Any) -> Any:
    """What JSON can hold. Layers and files are marked as such, so that paths can follow a project."""
    text = plain(value)
    if text is None or text == TEMPORARY:
        return text
    if definition.type() in LAYER_TYPES and not Path(text).is_absolute():
        return {"layer": text, "selected": True} if is_selection(value) else {"layer": text}
    is_path = definition.isDestination() or definition.type() in (*LAYER_TYPES, "file")
    return {"file": text} if is_path and Path(text).is_absolute() else text


def restored(content: Any) -> Any:
    """The value that was stored."""
    if not isinstance(content, dict):
        return content
    text = content.get("layer", content.get("file"))
    if not isinstance(text, str):
        return content
    return QgsProcessingFeatureSourceDefinition(text, True) if content.get("selected") else text


def layer_of(value: Any) -> QgsMapLayer | None:
    """The project's layer that a value names."""
    text = plain(value)
    return QgsProject.instance().mapLayer(text) if isinstance(text, str) else None


def file_of(value: Any) -> Path | None:
    """The existing file that a value names, or that its layer is read from."""
    layer, path = layer_of(value), plain(value)
    if layer is not None:
        path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return Path(path) if isinstance(path, str) and Path(path).is_absolute() and Path(path).is_file() else None


def title_of(value: Any) -> str:
    layer = layer_of(value)
    return Path(str(plain(value))).name if layer is None else str(layer.name())


def source_of(value: Any) -> str:
    """The same for a file and for a layer that shows all of it."""
    layer = layer_of(value)
    return str((plain(value) or "") if layer is None else layer.source())


def is_there(value: Any) -> bool:
    """Whether there is something to read. A project that is opened again has its memory layers empty."""
    layer = layer_of(value)
    if layer is None:
        return file_of(value) is not None
    return bool(layer.isValid() and (layer.providerType() != "memory" or layer.featureCount()))


def is_temporary(value: Any) -> bool:
    """Whether it is lost when QGIS closes."""
    layer, file = layer_of(value), file_of(value)
    in_memory = layer is not None and layer.providerType() == "memory"
    return in_memory or bool(file and file.is_relative_to(QgsProcessingUtils.tempFolder()))
