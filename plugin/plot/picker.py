"""The map tool whose clicks choose what is plotted."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsMapToolEmitPoint, QgsRubberBand, QgsVertexMarker
from qgis.PyQt.QtGui import QColor

from .. import values
from .subjects import Cell, Station

_REACH = 8  # pixels
_MOST_RINGS = 5_000


class Picker(QgsMapToolEmitPoint):
    """It marks on the map the place that is plotted."""

    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mapCanvas())
        self._marker: QgsVertexMarker | None = None
        self._rings: QgsRubberBand | None = None
        self.deactivated.connect(self._remove_rings)

    def ring(self, layer: Any) -> None:
        """Show where the stations are, which a raster may cover."""
        self._remove_rings()
        if self.isActive() and isinstance(layer, QgsVectorLayer) and layer.isSpatial():
            self._rings = QgsRubberBand(self.canvas(), QgsWkbTypes.GeometryType.PointGeometry)
            self._rings.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
            self._rings.setIconSize(5)
            self._rings.setFillColor(QColor("white"))
            self._rings.setStrokeColor(QColor("black"))
            points = _points(layer, QgsFeatureRequest().setLimit(_MOST_RINGS))
            self._rings.setToGeometry(QgsGeometry.fromMultiPointXY(points), layer)

    def station(self, layer: Any, click: QgsPointXY) -> Station | None:
        """The nearest one within reach."""
        if not isinstance(layer, QgsVectorLayer) or not layer.isSpatial():
            return None
        settings, reach = self.canvas().mapSettings(), _REACH * self.canvas().mapUnitsPerPixel()
        around = settings.mapToLayerCoordinates(
            layer, QgsRectangle.fromCenterAndSize(click, 2 * reach, 2 * reach)
        )
        points = _points(layer, QgsFeatureRequest().setFilterRect(around))
        if not points or around.isEmpty():
            return None
        nearest = min(points, key=lambda point: click.distance(settings.layerToMapCoordinates(layer, point)))
        self.mark(settings.layerToMapCoordinates(layer, nearest))
        return Station(point=(nearest.x(), nearest.y()))

    def cells(self, click: QgsPointXY) -> list[Cell]:
        """Of the rasters at this point: those that are shown, from the top, and then the others."""
        shown, cells = self.canvas().layers(), []
        for layer in sorted(
            QgsProject.instance().layerTreeRoot().layerOrder(), key=lambda one: one not in shown
        ):
            path = values.file_of(layer.id())
            if isinstance(layer, QgsRasterLayer) and path and path.suffix.lower() in (".tif", ".tiff"):
                point = self.canvas().mapSettings().mapToLayerCoordinates(layer, click)
                if layer.extent().contains(point):
                    cells.append(Cell(layer.name(), path, point.x(), point.y()))
        self.mark(click if cells else None)
        return cells

    def mark(self, point: QgsPointXY | None) -> None:
        if self._marker is not None:
            self.canvas().scene().removeItem(self._marker)
        self._marker = None if point is None else QgsVertexMarker(self.canvas())
        if self._marker is not None:
            self._marker.setIconType(QgsVertexMarker.IconType.ICON_BOX)
            self._marker.setIconSize(16)
            self._marker.setPenWidth(2)
            self._marker.setColor(QColor("#e8590c"))
            self._marker.setCenter(point)

    def _remove_rings(self) -> None:
        if self._rings is not None:
            self.canvas().scene().removeItem(self._rings)
        self._rings = None


def _points(layer: QgsVectorLayer, request: QgsFeatureRequest) -> list[QgsPointXY]:
    features = layer.getFeatures(request.setNoAttributes())
    return [QgsPointXY(feature.geometry().vertexAt(0)) for feature in features if feature.hasGeometry()]
