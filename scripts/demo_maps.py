"""The demo's maps, drawn by QGIS, each with a title, a legend and a scale bar."""

from __future__ import annotations

import math
import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsCoordinateTransform,
    QgsLayout,
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsProject,
    QgsRasterLayer,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QPointF, QRectF, QSize, QSizeF
from qgis.PyQt.QtGui import QColor, QFont
from stochos.engine.errors import StochosError

WIDTH, HEIGHT = 160, 108  # of one map with its legend, in mm
PIXELS_ACROSS = 1500
NO_DATA = QColor("#e9e6df")  # sets the dry cells, which are white, apart from the land around the grid


@dataclass(frozen=True)
class Map:
    """``layers`` are listed from the top down. The lowest gives the extent."""

    title: str
    layers: list[QgsMapLayer]


def draw(maps: Sequence[Map], path: Path) -> None:
    """A PNG of one map, or of several in two columns."""
    layout, columns = QgsLayout(QgsProject.instance()), min(len(maps), 2)
    layout.initializeDefaults()
    bottom = math.ceil(len(maps) / columns) * HEIGHT
    size = QgsLayoutSize(columns * WIDTH, bottom + 5)
    layout.pageCollection().page(0).setPageSize(size)
    for number, one in enumerate(maps):
        corner = QPointF(number % columns * WIDTH, number // columns * HEIGHT)
        _text(layout, one.title, 13, QRectF(3, 2, 154, 8).translated(corner))
        frame = _frame(layout, one.layers, QRectF(3, 10, 104, 94).translated(corner))
        _legend(frame, QRectF(108, 8, 51, 84).translated(corner))
        _scale_bar(frame, QRectF(109, 95, 50, 10).translated(corner))
    _text(layout, f"Data: {layout.project().title()}", 9, QRectF(3, bottom - 2, 154, 6))
    image = QgsLayoutExporter(layout).renderPageToImage(0, QSize(), 25.4 * PIXELS_ACROSS / size.width())
    if not image.save(str(path)):
        raise StochosError(f"{path} cannot be written. Check the folder and the free disk space.")


def _text(layout: QgsLayout, text: str, points: int, place: QRectF) -> None:
    label = QgsLayoutItemLabel(layout)
    label.setText(text.replace("[%", "[ %"))  # QGIS would run what follows as an expression
    label.setFont(QFont("Open Sans", points, QFont.Weight.DemiBold))
    _add(label, place)


def _frame(layout: QgsLayout, layers: list[QgsMapLayer], place: QRectF) -> QgsLayoutItemMap:
    project, frame = layout.project(), QgsLayoutItemMap(layout)
    _add(frame, place)
    frame.setLayers(layers)
    frame.setBackgroundColor(NO_DATA)
    to_map = QgsCoordinateTransform(layers[-1].crs(), project.crs(), project)
    extent = to_map.transformBoundingBox(layers[-1].extent())
    extent.scale(1.08)
    frame.zoomToExtent(extent)
    return frame


def _legend(frame: QgsLayoutItemMap, place: QRectF) -> None:
    legend = QgsLayoutItemLegend(frame.layout())
    legend.setLinkedMap(frame)
    legend.setAutoUpdateModel(False)
    legend.setWrapString("\n")
    legend.setSymbolWidth(5)
    legend.setSymbolHeight(3.5)
    for part in (QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Style.SymbolLabel):
        legend.setStyleFont(part, QFont("Open Sans", 10))
    legend.rstyle(QgsLegendStyle.Style.Symbol).setMargin(QgsLegendStyle.Side.Top, 1.2)
    legend.model().rootGroup().clear()
    for layer in frame.layers():
        node = legend.model().rootGroup().addLayer(layer)
        node.setCustomProperty("legend/title-label", textwrap.fill(_legend_title(layer), 26))
        if isinstance(layer, QgsRasterLayer):
            # The first row names the band, as the title now does. A lone row after it is a colour bar.
            rows = list(range(1, len(legend.model().layerLegendNodes(node))))
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, rows)
            if len(rows) == 1:
                QgsMapLayerLegendUtils.setLegendNodeSymbolSize(node, 1, QSizeF(5, 25))
            legend.model().refreshLayerLegend(node)
    _add(legend, place)


def _legend_title(layer: QgsMapLayer) -> str:
    if isinstance(layer, QgsRasterLayer):
        return re.sub(r"^Band \d+: ", "", layer.bandName(layer.renderer().band()))
    return layer.name()


def _scale_bar(frame: QgsLayoutItemMap, place: QRectF) -> None:
    bar, text = QgsLayoutItemScaleBar(frame.layout()), QgsTextFormat.fromQFont(QFont("Open Sans", 9))
    bar.setLinkedMap(frame)
    bar.applyDefaultSettings()
    bar.setTextFormat(text)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1.5)
    bar.applyDefaultSize(QgsUnitTypes.DistanceUnit.DistanceKilometers)
    _add(bar, place)


def _add(item: QgsLayoutItem, place: QRectF) -> None:
    item.layout().addLayoutItem(item)
    item.attemptSetSceneRect(place)
