"""The items of a print layout, page by page."""

from __future__ import annotations

import itertools
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsLayoutFrame,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsRectangle,
    QgsTableCell,
    QgsUnitTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QRectF, Qt

from ...engine.language import tr
from ...engine.report.pilot.document import Document, Map
from .flow import Key, Label, Placed, Rows
from .layers import CHOSEN, Layers
from .template import Template, literal
from .typesetting import Face

_SPARE = 0.6  # mm below a label's last line, for letters of other fonts


class Pages:
    def __init__(
        self, layout: QgsPrintLayout, template: Template, document: Document, layers: Layers
    ) -> None:
        self._layout, self._template, self._document, self._layers = layout, template, document, layers
        self._page, self._count, self._order = 0, 0, itertools.count(1)
        self._frames: dict[Map, QgsLayoutItemMap] = {}
        self._keys: dict[object, tuple[int, float]] = {}

    def add_paper(self, count: int) -> None:
        """All at once and first, since QGIS moves every item whenever a page is added."""
        self._count = count
        for _ in range(count):
            page = QgsLayoutItemPage(self._layout)
            page.setPageSize(self._template.layout.pageCollection().page(0).pageSize())
            self._layout.pageCollection().addPage(page)

    def fill(self, page: int, content: list[Placed]) -> None:
        self._page = page
        self._furnish()
        for one in content:
            if isinstance(one.what, Label):
                self._label(one.what.style, "\n".join(one.what.lines), one.place)
            elif isinstance(one.what, Rows):
                self._table(one.what, one.place)
            elif isinstance(one.what, Key):
                self._legend(one.what, one.place)
            else:
                self._map(one.what, one.place)

    def _furnish(self) -> None:
        """The first page has the whole title, and the others its first line."""
        place = self._template.place
        first, *rest = Face(self._template.font("header")).wrapped(
            self._document.title, place("header").width() - 4
        )
        self._add(self._template.copy("band", self._layout), place("band"))
        if self._page:
            self._label("header", first + "…" * bool(rest), place("header"))
        self._label("footer", self._document.footer, place("footer"))
        self._label(
            "number", tr("Page {page} of {count}", page=self._page + 1, count=self._count), place("number")
        )

    def _label(self, style: str, text: str, place: QRectF) -> None:
        label = self._template.copy(style, self._layout)
        label.setText(literal(text))
        self._add(label, place.adjusted(0, 0, 0, _SPARE))

    def _map(self, one: Map, place: QRectF) -> None:
        frame = self._frames[one] = self._add(self._template.copy("map", self._layout), place)
        frame.setId(tr("Map {number}", number=len(self._frames)))
        frame.setCrs(QgsCoordinateReferenceSystem.fromWkt(one.frame.crs))
        frame.setKeepLayerSet(True)
        frame.setLayers([*self._layers.of(one).values()][::-1])
        frame.zoomToExtent(QgsRectangle(*one.frame.bounds))
        if one.chosen is not None:
            QgsExpressionContextUtils.setLayoutItemVariable(frame, CHOSEN, one.chosen)
        if one.region:
            row = self._document.regions.index(one.region)
            QgsExpressionContextUtils.setLayoutItemVariable(frame, f"{CHOSEN}_region", row)
        self._scale_bar(one, frame, self._beside("scale bar", place))
        self._add(self._template.copy("north", self._layout), self._beside("north", place)).setLinkedMap(
            frame
        )

    def _beside(self, name: str, frame: QRectF) -> QRectF:
        """An item's place, as far from the nearest lower corner of its map as it is in the template."""
        own, model = self._template.place(name), self._template.place("map")
        is_left = own.center().x() < model.center().x()
        return own.translated(
            frame.bottomLeft() - model.bottomLeft() if is_left else frame.bottomRight() - model.bottomRight()
        )

    def _scale_bar(self, one: Map, frame: QgsLayoutItemMap, place: QRectF) -> None:
        bar, (length, metres, unit) = self._template.copy("scale bar", self._layout), one.frame.bar()
        bar.setLinkedMap(frame)
        units = QgsUnitTypes.DistanceUnit
        bar.setUnits(units.DistanceMeters if metres == 1 else units.DistanceKilometers)
        bar.setUnitLabel(unit)
        bar.setUnitsPerSegment(length / bar.numberOfSegments())
        self._add(bar, place).resizeToMinimumWidth()

    def key(self, one: Map) -> Key:
        """The flattest legend that is no wider than its map. QGIS does not fill its columns evenly."""
        width = one.frame.size[0]
        alike = (width, *(layer.id() for layer in self._layers.of(one).values()))
        if alike not in self._keys:
            legend, sizes = self._new_legend(one), {}
            for columns in range(1, int(width / 14)):
                legend.setColumnCount(columns)
                size = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
                if columns == 1 or size.width() <= width:
                    sizes[columns] = round(size.height(), 1)
            sip.delete(legend)
            self._keys[alike] = min(sizes.items(), key=lambda item: item[1])
        return Key(one, *self._keys[alike])

    def _legend(self, key: Key, place: QRectF) -> None:
        legend = self._new_legend(key.map)
        legend.setLinkedMap(self._frames[key.map])
        legend.setColumnCount(key.columns)
        self._add(legend, place)

    def _new_legend(self, one: Map) -> Any:
        """It shows classes and no names of layers, which hold the user's words and would be evaluated."""
        legend, layers = self._template.copy("legend", self._layout), self._layers.of(one)
        for role in filter(layers.__contains__, ("cells", "points", "regions", "borders")):
            node = legend.model().rootGroup().addLayer(layers[role])
            QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
            if role == "cells" and one.scale:  # without the band's name, which comes first
                rows = [*range(len(legend.model().layerLegendNodes(node)))]
                QgsMapLayerLegendUtils.setLegendNodeOrder(node, rows[-len(one.scale.labels) :])
            legend.model().refreshLayerLegend(node)
        return legend

    def _table(self, rows: Rows, place: QRectF) -> None:
        model, table = (
            self._template.items["table"].multiFrame(),
            QgsLayoutItemManualTable.create(self._layout),
        )
        self._layout.addMultiFrame(table)
        table.setCellMargin(model.cellMargin())
        table.setGridColor(model.gridColor())
        table.setGridStrokeWidth(model.gridStrokeWidth())
        table.setVerticalGrid(False)
        table.setContentTextFormat(model.contentTextFormat())
        table.setIncludeTableHeader(False)
        cells = [[QgsTableCell(text) for text in row] for row in rows.cells]
        for cell in cells[0]:
            cell.setTextFormat(model.headerTextFormat())
            cell.setBackgroundColor(model.tableContents()[0][0].backgroundColor())
        for row in cells:
            for cell in row[rows.texts :]:
                cell.setHorizontalAlignment(Qt.AlignmentFlag.AlignRight)
        table.setTableContents(cells)
        table.setColumnWidths(rows.widths)
        table.setRowHeights([height - model.gridStrokeWidth() for height in rows.heights])
        frame = QgsLayoutFrame(self._layout, table)
        self._put(frame, place)
        table.addFrame(frame)

    def _add(self, item: Any, place: QRectF) -> Any:
        self._put(item, place)
        self._layout.addLayoutItem(item)
        return item

    def _put(self, item: Any, place: QRectF) -> None:
        item.setZValue(next(self._order))  # the PDF's text is then read and copied in its order
        item.attemptResize(QgsLayoutSize(place.width(), place.height()))
        item.attemptMove(QgsLayoutPoint(place.x(), place.y()), False, False, self._page)
