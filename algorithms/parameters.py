"""Builders for parameters. Each takes the help text, so that no parameter goes without."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorDestination,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..engine.language import tr

TABLE = QgsProcessing.SourceType.TypeVector
POINTS = QgsProcessing.SourceType.TypeVectorPoint
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon


class _Layer(QgsProcessingParameterFeatureSource):
    """A layer. A table may also be a file that QGIS itself cannot open, such as text in UTF-16."""

    def checkValueIsAcceptable(self, value: object, context: object = None) -> bool:
        return bool(table_file(value, self.dataTypes())) or super().checkValueIsAcceptable(value, context)


class _CsvDestination(QgsProcessingParameterVectorDestination):
    """A table that is always CSV: other formats cannot hold every date, or thousands of stations."""

    def defaultFileExtension(self) -> str:
        return "csv"

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return ["csv"]

    def createFileFilter(self) -> str:
        return tr("CSV files") + " (*.csv)"

    def clone(self) -> _CsvDestination:
        """A model copies the outputs of its steps. QGIS's own copy would offer every format."""
        return _CsvDestination(self)


def table_file(value: object, types: Sequence[int]) -> Path | None:
    """The file that the value of a layer parameter names, if the parameter takes plain tables."""
    is_file = isinstance(value, str) and TABLE in types and os.path.isfile(value)  # noqa: PTH113
    return Path(str(value)) if is_file else None


def is_set(value: Any) -> bool:
    """Whether a parameter has a value. The batch dialog gives an empty cell as a layer with no path."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        return bool(value.sink.expressionString() or value.sink.staticValue())
    return value not in (None, "", []) and not (hasattr(value, "isNull") and value.isNull())


def is_optional(parameter: Parameter) -> bool:
    return bool(parameter.flags() & Parameter.Flag.FlagOptional)


def described(parameter: Parameter, help: str) -> Parameter:
    parameter.setHelp(help)
    return parameter


def advanced(parameter: Parameter) -> Parameter:
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def layer(name: str, title: str, help: str, types: Sequence[int], *, optional: bool = False) -> Parameter:
    return described(_Layer(name, title, list(types), optional=optional), help)


def field(name: str, title: str, help: str, *, of: str) -> Parameter:
    return described(
        QgsProcessingParameterField(name, title, parentLayerParameterName=of, optional=True), help
    )


def text(name: str, title: str, help: str, default: str | None = None) -> Parameter:
    """Text, optional if it has no default."""
    return described(QgsProcessingParameterString(name, title, default, optional=default is None), help)


def number(
    name: str, title: str, help: str, default: float | None, *, least: float = 0.0, most: float = 1e15
) -> Parameter:
    """A decimal number, optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Double
    return described(
        QgsProcessingParameterNumber(name, title, kind, default, default is None, least, most), help
    )


def integer(
    name: str, title: str, help: str, default: int | None, *, least: int = 0, most: int = 2**31 - 1
) -> Parameter:
    """A whole number, optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Integer
    return described(
        QgsProcessingParameterNumber(name, title, kind, default, default is None, least, most), help
    )


def flag(name: str, title: str, help: str, default: bool = False) -> Parameter:
    return described(QgsProcessingParameterBoolean(name, title, default), help)


def choice(name: str, title: str, help: str, options: Sequence[str], default: int = 0) -> Parameter:
    """One of ``options``. Models store its position, so new options go at the end."""
    return described(QgsProcessingParameterEnum(name, title, list(options), defaultValue=default), help)


def choices(name: str, title: str, help: str, options: Sequence[str]) -> Parameter:
    """Any number of ``options``, and none by default."""
    parameter = QgsProcessingParameterEnum(name, title, list(options), allowMultiple=True, optional=True)
    return described(parameter, help)


def file(name: str, title: str, help: str, pattern: str) -> Parameter:
    return described(QgsProcessingParameterFile(name, title, fileFilter=pattern), help)


def crs(name: str, title: str, help: str) -> Parameter:
    return described(QgsProcessingParameterCrs(name, title, optional=True), help)


def table_output(name: str, title: str, help: str, *, by_default: bool = False) -> Parameter:
    optional = name != "OUTPUT"
    return described(_CsvDestination(name, title, TABLE, None, optional, by_default or not optional), help)


def points_output(name: str, title: str, help: str) -> Parameter:
    return described(
        QgsProcessingParameterFeatureSink(name, title, POINTS, None, name != "OUTPUT", True), help
    )


def polygons_output(name: str, title: str, help: str) -> Parameter:
    return described(
        QgsProcessingParameterFeatureSink(name, title, POLYGONS, None, name != "OUTPUT", True), help
    )


def raster_output(name: str, title: str, help: str, *, by_default: bool = True) -> Parameter:
    parameter = QgsProcessingParameterRasterDestination(name, title, None, name != "OUTPUT", by_default)
    return described(parameter, help)


def file_output(name: str, title: str, help: str, pattern: str, *, by_default: bool = False) -> Parameter:
    return described(
        QgsProcessingParameterFileDestination(name, title, pattern, None, True, by_default), help
    )
