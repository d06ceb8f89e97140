"""Where an output goes, and whether it would replace an input or another output there."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsVectorFileWriter,
)

from ..engine.errors import StochosError
from ..engine.io.staging import sidecars
from ..engine.language import tr
from .ogr import files_behind
from .parameters import is_set

_SUFFIXES = {"vectorDestination": (".csv",), "rasterDestination": (".tif", ".tiff")}
_STRICT_FILES = ("pdf", "qgz")  # any other file is written under whatever name it is given


@dataclass(frozen=True)
class Destination:
    """``text`` names it to QGIS. ``file`` is None for a layer in memory or on a server."""

    name: str
    text: str
    file: Path | None = None
    is_whole_file: bool = False  # and not a table in it, or rows that are added to it
    table: str = ""  # of a GeoPackage
    geometry_column: str = ""
    lacked_suffix: bool = False

    @classmethod
    def of(
        cls,
        definition: Any,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> Destination | None:
        """None for an output that is not wanted."""
        name, kind = definition.name(), definition.type()
        if not is_set(parameters.get(name)):
            return None
        if kind == "sink":
            return _of_sink(name, parameters[name], context)
        is_layer = kind != "fileDestination"
        find = algorithm.parameterAsOutputLayer if is_layer else algorithm.parameterAsFileOutput
        text = find(parameters, name, context)
        usual = definition.defaultFileExtension()
        suffixes = (f".{usual}",) if usual in _STRICT_FILES else _SUFFIXES.get(kind)
        if text and suffixes and Path(text).suffix.lower() not in suffixes:
            raise StochosError(
                tr(
                    "The output {name}, {path}, must be a {suffix} file. Rename it.",
                    name=name,
                    path=text,
                    suffix=suffixes[0],
                )
            )
        return cls(name, text, Path(text), True) if text else None


def check_apart(outputs: Sequence[Destination], inputs: Sequence[Path]) -> None:
    """Refuse an output that shares a file with an input, or with an output other than as separate tables."""
    read = _identities([part for path in inputs for part in _parts_of_input(path)])
    written: list[tuple[Destination, set[object]]] = []
    for output in outputs:
        if not output.file:
            continue
        own = _identities([output.file, *sidecars(output.file)])
        typed = [output.file.with_suffix("")] if output.lacked_suffix else []
        folders = list(output.file.resolve().parents) if output.file.exists() else []  # an input may be one
        if (own | _identities([*typed, *folders])) & read:
            raise StochosError(
                tr(
                    "The output {name}, {path}, is also an input, or shares a file with it. Choose another "
                    "file.",
                    name=output.name,
                    path=output.text,
                )
            )
        if rivals := [other.name for other, its in written if own & its and _overlap(output, other)]:
            raise StochosError(
                tr(
                    "The output {name}, {path}, is also the output {other}, or shares a file with it. Choose "
                    "another file.",
                    name=output.name,
                    path=output.text,
                    other=rivals[0],
                )
            )
        written.append((output, own))


def _of_sink(name: str, value: Any, context: QgsProcessingContext) -> Destination | None:
    appends = False
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value, appends = value.sink, value.useRemapping()
    if hasattr(value, "valueAsString"):
        value = value.valueAsString(context.expressionContext())[0]
    text = str(value or "")
    provider, colon, rest = text.partition(":")
    has_provider = bool(colon) and len(provider) > 1 and provider.isalnum()
    if text in ("", "TEMPORARY_OUTPUT") or (has_provider and provider not in ("ogr", "spatialite")):
        return Destination(name, text) if text else None
    source = rest.removeprefix("//") if has_provider else text
    uri = QgsDataSourceUri(source if has_provider else "")
    path, _, table = (uri.database() or source).partition("|layername=")
    file, table = Path(path.partition("|")[0]), uri.table() or table
    if table and not appends and file.suffix.lower() == ".gpkg":
        return Destination(name, f"{file}|layername={table}", file, False, table, uri.geometryColumn())
    if table or appends:
        return Destination(name, text, file)
    if QgsVectorFileWriter.driverForExtension(file.suffix):
        return Destination(name, path, Path(path), True)
    path += f".{context.preferredVectorFormat()}"  # as Processing does
    return Destination(name, path, Path(path), True, lacked_suffix=True)


def _overlap(one: Destination, other: Destination) -> bool:
    """Whether two outputs in one file are more than different tables of it."""
    if one.is_whole_file or other.is_whole_file:
        return True
    return (one.table or one.text).casefold() == (other.table or other.text).casefold()


def _parts_of_input(path: Path) -> list[Path]:
    """The files that an input is read from. A text grid or a table may have its CRS in a file beside it."""
    files = [path, *files_behind(path)] if path.suffix.lower() == ".vrt" else [path]
    beside = [part for file in files if file.name for part in (*sidecars(file), file.with_suffix(".prj"))]
    return [*files, *filter(Path.exists, beside)]


def _identities(paths: Sequence[Path]) -> set[object]:
    """What tells files apart, through links and in any letter case: Windows and macOS ignore that."""
    found: set[object] = {str(path.resolve()).casefold() for path in paths}
    facts = [path.stat() for path in paths if path.exists()]
    return found | {(one.st_dev, one.st_ino) for one in facts if one.st_ino}
