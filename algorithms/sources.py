"""Input layers, turned into the plain tables and frames that the engine reads."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ..engine.monitor import Monitor

if TYPE_CHECKING:
    import geopandas as gpd
    import pandas as pd


@dataclass(frozen=True)
class Source:
    """What a worker thread may know of an input layer."""

    name: str
    uri: str
    file: Path | None
    is_whole_file: bool = False  # no filter, selection, join or unsaved edit sets it apart from its file
    crs: str = ""  # WKT; the user may have set another than the file's
    features: QgsProcessingFeatureSource | None = None
    key_fields: tuple[str, ...] = ()  # row numbers that the format adds, such as GeoPackage's fid


def describe_sources(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Source]:
    """A description of each vector, raster and file input that is given."""
    sources = {}
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if not parameters.get(name):
            continue
        if kind == "source":
            source = _vector(algorithm, parameters, name, context)
        elif kind == "raster":
            layer = algorithm.parameterAsRasterLayer(parameters, name, context)
            source = layer and Source(layer.name(), layer.source(), _file(layer), crs=crs_text(layer.crs()))
        elif kind == "file":
            path = Path(algorithm.parameterAsFile(parameters, name, context))
            source = Source(path.name, str(path), path, True)
        else:
            continue
        sources[name] = source or Source(str(parameters[name]), str(parameters[name]), None)
    return sources


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """A CRS as WKT, or nothing if it is not set."""
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) if crs.isValid() else ""


def table_cells(source: Source, monitor: Monitor) -> pd.DataFrame:
    """A layer's attributes, with row numbers as index."""
    import pandas as pd

    names, rows, _ = _read(source, monitor, with_geometry=False)
    # OGR reads a header with numeric ids as the first row, and makes up field names.
    if rows and names == [f"field_{number + 1}" for number in range(len(names))]:
        names = rows.pop(0)
    cells = pd.DataFrame(rows, columns=names, index=range(1, len(rows) + 1), dtype=object)
    return cells.drop(columns=[name for name in source.key_fields if name.lower() in ("fid", "ogc_fid")])


def shape_frame(source: Source, monitor: Monitor) -> gpd.GeoDataFrame:
    """A layer's attributes and shapes, in its own CRS."""
    import geopandas as gpd
    import pandas as pd

    names, rows, shapes = _read(source, monitor, with_geometry=True)
    attributes = pd.DataFrame(rows, columns=names, dtype=object).drop(columns="geometry", errors="ignore")
    return gpd.GeoDataFrame(attributes, geometry=gpd.GeoSeries.from_wkb(shapes, crs=source.crs or None))


def _vector(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], name: str, context: QgsProcessingContext
) -> Source | None:
    features = algorithm.parameterAsSource(parameters, name, context)
    if features is None:
        return None
    value = parameters[name]
    narrowed = False
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        narrowed = (
            value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
        )
        value = value.source
    layer = algorithm.parameterAsVectorLayer({name: value}, name, context)
    crs = crs_text(features.sourceCrs())
    if layer is None:
        return Source(features.sourceName(), "", None, False, crs, features)
    keys = tuple(layer.fields().at(index).name() for index in layer.primaryKeyAttributes())
    return Source(
        layer.name(), layer.source(), _file(layer), not narrowed and _is_plain(layer), crs, features, keys
    )


def _is_plain(layer: QgsVectorLayer) -> bool:
    return (
        layer.providerType() == "ogr"
        and not layer.subsetString()
        and not layer.isModified()
        and layer.fields().count() == layer.dataProvider().fields().count()
    )


def _file(layer: Any) -> Path | None:
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return Path(path) if path and Path(path).is_file() else None


def _read(source: Source, monitor: Monitor, *, with_geometry: bool) -> tuple[list[str], list[Any], list[Any]]:
    features: Any = source.features
    request = QgsFeatureRequest()
    if not with_geometry:
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
    rows, shapes = [], []
    for feature in features.getFeatures(request):
        monitor.check()
        rows.append([_plain(value) for value in feature.attributes()])
        if with_geometry:
            shapes.append(_flat_wkb(feature.geometry()))
    return features.fields().names(), rows, shapes


def _flat_wkb(geometry: Any) -> bytes | None:
    """A geometry without curves, heights or measures, which shapely cannot read."""
    if geometry.isNull():
        return None
    if QgsWkbTypes.isCurvedType(geometry.wkbType()):
        geometry.convertToStraightSegment()
    geometry.get().dropZValue()
    geometry.get().dropMValue()
    return bytes(geometry.asWkb())


def _plain(value: Any) -> Any:
    if value is None or isinstance(value, (str, int, float)):
        return value
    if hasattr(value, "isNull") and value.isNull():
        return None
    if isinstance(value, (QDate, QDateTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return str(value)
