"""Points and polygons written to any vector destination that Processing knows."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsWkbTypes,
)

from ..engine.errors import StochosError
from ..engine.language import tr
from .compat import NUMBER_FIELD, TEXT_FIELD
from .ogr import quiet_gdal

if TYPE_CHECKING:
    from ..engine.series.stations import Stations


@dataclass(frozen=True)
class Features:
    """The content of a layer: an id, columns of numbers or text, and a shape for the ids that have one."""

    id_field: str
    ids: Sequence[str]
    columns: Mapping[str, Any]
    shapes: Mapping[str, QgsGeometry]
    shape_type: QgsWkbTypes.Type
    crs: str


def point_features(ids: Sequence[str], columns: Mapping[str, Any], places: Stations | None) -> Features:
    if not places:
        return Features("station", ids, columns, {}, QgsWkbTypes.Type.NoGeometry, "EPSG:4326")
    points = map(QgsGeometry.fromPointXY, map(QgsPointXY, places.lon, places.lat))
    shapes = dict(zip(places.ids, points))
    return Features("station", ids, columns, shapes, QgsWkbTypes.Type.Point, "EPSG:4326")


def polygon_features(outlines: Mapping[str, Any], crs: str) -> Features:
    shapes = {
        name: QgsGeometry.fromPolygonXY([[QgsPointXY(x, y) for x, y in corners]])
        for name, corners in outlines.items()
    }
    return Features("id", list(shapes), {}, shapes, QgsWkbTypes.Type.Polygon, crs)


def write_features(
    features: Features,
    name: str,
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    text_length: int = 0,
) -> str:
    """Write the output ``name``, and tell where it went. A ``text_length`` of 0 sets no limit."""
    from ..engine.io.csv_out import as_text

    fields = QgsFields()
    fields.append(QgsField(features.id_field, TEXT_FIELD, len=text_length))
    for column, values in features.columns.items():
        is_text = holds_text(values)
        fields.append(
            QgsField(column, TEXT_FIELD, len=text_length) if is_text else QgsField(column, NUMBER_FIELD)
        )
    crs = QgsCoordinateReferenceSystem(features.crs)
    with quiet_gdal():  # a Shapefile shortens the names of fields
        sink, destination = algorithm.parameterAsSink(
            parameters, name, context, fields, features.shape_type, crs
        )
    is_csv = destination.lower().endswith(".csv")
    for row, label in enumerate(features.ids):
        feature = QgsFeature(fields)
        cells = [label, *(_attribute(values[row]) for values in features.columns.values())]
        feature.setAttributes([as_text(cell) if is_csv and isinstance(cell, str) else cell for cell in cells])
        if label in features.shapes:
            feature.setGeometry(features.shapes[label])
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise StochosError(
                tr(
                    "The output {name} cannot be written: {cause}. Choose another.",
                    name=name,
                    cause=sink.lastError(),
                )
            )
    sink.flushBuffer()
    return destination


def redirected(value: Any, path: str) -> QgsProcessingOutputLayerDefinition:
    """An output's value with another path, and not to be loaded. Unless it names another, text is UTF-8."""
    other = QgsProcessingOutputLayerDefinition(path)
    other.createOptions = {"fileEncoding": "UTF-8", **getattr(value, "createOptions", {})}
    return other


def holds_text(values: Sequence[Any]) -> bool:
    return any(isinstance(value, str) for value in values)


def _attribute(value: float | str) -> float | str | None:
    if isinstance(value, str):
        return str(value) or None
    return float(f"{value:.7g}") if math.isfinite(value) else None
