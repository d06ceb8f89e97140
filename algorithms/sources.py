"""Input layers, turned into the plain tables and frames that the engine reads."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QUrl, QUrlQuery

from ..engine.errors import StochosError
from ..engine.language import tr
from ..engine.limits import MOST_ROWS, check_size
from ..engine.monitor import Monitor
from .parameters import table_file

if TYPE_CHECKING:
    import geopandas as gpd

TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".dat", ".prn", ".gz", ".xlsx", ".xlsm")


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
    hints: Mapping[str, str] = field(default_factory=dict)  # the sheet, encoding and decimal mark of its file
    as_text: str = ""  # the URI of delimited text with no types, so that 007 is not 7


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
    if not crs.isValid():
        return ""
    variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED
    # One that was made on a thread that has ended, by any algorithm, has only its code left.
    return crs.toWkt(variant) or QgsCoordinateReferenceSystem(crs.authid()).toWkt(variant)


def attribute_rows(source: Source, monitor: Monitor) -> tuple[list[str], list[Any]]:
    """A layer's field names and attributes."""
    features: Any = source.features
    if features.featureCount() > MOST_ROWS:
        raise StochosError(
            tr(
                "{name} has over {most:,} rows, which is the limit. Filter the layer.",
                name=source.name,
                most=MOST_ROWS,
            )
        )
    check_size(features.featureCount(), features.fields().count())
    # Opening it reads the whole file, which is no work for the window's thread.
    twin = QgsVectorLayer(source.as_text, "", "delimitedtext") if source.as_text else None
    if twin is None or twin.fields().names() != features.fields().names():
        return _read(source, monitor, with_geometry=False)[:2]
    chosen, rows = set(), []
    for feature in features.getFeatures(QgsFeatureRequest().setNoAttributes()):
        monitor.check()
        chosen.add(feature.id())
    for feature in twin.getFeatures(QgsFeatureRequest()):
        monitor.check()
        if feature.id() in chosen:
            rows.append(_attributes(feature))
    return features.fields().names(), rows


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
    value = parameters[name]
    path = table_file(value, algorithm.parameterDefinition(name).dataTypes())
    is_loaded = path and QgsProcessingUtils.mapLayerFromString(value, context, False)
    if path and path.suffix.lower() in TABLE_SUFFIXES and not is_loaded:
        return Source(path.name, value, path, True)
    features = algorithm.parameterAsSource(parameters, name, context)
    if features is None:
        return Source(path.name, value, path, True) if path else None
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
    is_whole = not narrowed and _is_plain(layer)
    as_text = "" if is_whole else _as_text(layer)
    return Source(
        layer.name(), layer.source(), _file(layer), is_whole, crs, features, keys, _hints(layer), as_text
    )


def _is_plain(layer: QgsVectorLayer) -> bool:
    if layer.subsetString() or layer.isModified() or not _has_own_fields(layer):
        return False
    if layer.providerType() != "delimitedtext":
        return layer.providerType() == "ogr"
    options = _options(layer)
    marks = set(options.get("delimiter", ",").replace("\\t", "\t"))
    is_usual = options.get("type", "csv") == "csv" and len(marks) == 1 and marks <= set(",;|\t")
    return is_usual and options.get("quote", '"') == '"' and "skipLines" not in options


def _has_own_fields(layer: QgsVectorLayer) -> bool:
    return layer.fields().count() == layer.dataProvider().fields().count()


def _options(layer: QgsVectorLayer) -> dict[str, str]:
    """How a delimited-text layer is told to read its file."""
    query = QUrlQuery(QUrl.fromEncoded(layer.source().encode()))
    return dict(query.queryItems(QUrl.ComponentFormattingOption.FullyDecoded))


def _hints(layer: QgsVectorLayer) -> dict[str, str]:
    if layer.providerType() == "delimitedtext":
        return _options(layer)
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return {"layerName": str(parts.get("layerName") or ""), "encoding": layer.dataProvider().encoding()}


def _as_text(layer: QgsVectorLayer) -> str:
    if layer.providerType() != "delimitedtext" or not _has_own_fields(layer):
        return ""
    url = QUrl.fromEncoded(layer.source().encode())
    query = QUrlQuery(url)
    for option in ("detectTypes", "field", "subset"):
        query.removeAllQueryItems(option)
    query.addQueryItem("detectTypes", "no")
    url.setQuery(query)
    return bytes(url.toEncoded()).decode()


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
        rows.append(_attributes(feature))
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


def _attributes(feature: Any) -> tuple[Any, ...]:
    """A tuple, because Python's collector would stop all threads to look through millions of lists."""
    return tuple(map(_plain, feature.attributes()))


def _plain(value: Any) -> Any:
    if value is None or isinstance(value, (str, int, float)):
        return value
    if hasattr(value, "isNull") and value.isNull():
        return None
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return str(value)
