"""The choice of a layer. Unlike QGIS's own box, it never picks one by itself."""

from __future__ import annotations

from collections import Counter
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsMapLayerModel,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSlot
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog

from ..algorithms.parameters import POINTS, POLYGONS, TABLE
from ..engine.language import tr
from . import values
from .editors import Editor
from .run import project_context
from .view import bring_into_view
from .widgets import icon_button, is_optional, narrow

_GEOMETRIES = {
    int(POINTS): QgsWkbTypes.GeometryType.PointGeometry,
    int(POLYGONS): QgsWkbTypes.GeometryType.PolygonGeometry,
}


class LayerBox(Editor):
    """A layer that is removed stays chosen, and is shown as missing until the user decides."""

    def __init__(self, definition: Any, iface: Any) -> None:
        super().__init__(definition)
        self._iface = iface
        self._chosen: str | None = None  # a layer's id, or a path
        self._followed: set[str] = set()
        self.combo = narrow(QComboBox())
        self.selected = icon_button("mIconSelected.svg", tr("Use only the selected features"))
        self.selected.setCheckable(True)
        browse = icon_button("mActionFileOpen.svg", tr("Choose a file…"))
        self.hold(self.combo, self.selected, browse)
        self.combo.activated.connect(self._pick)
        self.selected.clicked.connect(self.changed)
        browse.clicked.connect(self._browse)
        self._soon = QTimer(self)  # so that many new layers are listed once
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._list)
        QgsProject.instance().layersAdded.connect(self._soon.start)
        QgsProject.instance().layersRemoved.connect(self._soon.start)
        self._list()

    def value(self) -> Any:
        if self._chosen and self.selected.isChecked():
            return QgsProcessingFeatureSourceDefinition(self._chosen, True)
        return self._chosen

    def set_value(self, value: Any) -> None:
        self._chosen = values.plain(value)
        self.selected.setChecked(values.is_selection(value))
        self._list()
        self.changed.emit()

    def accepts(self, value: Any) -> bool:
        return value is None or isinstance(values.plain(value), str)

    def complaint(self) -> str:
        title = self.definition.description()
        if not self._chosen:
            return "" if is_optional(self.definition) else tr("Choose a layer for '{title}'.", title=title)
        if not values.is_there(self._chosen):
            return tr("The layer for '{title}' is missing or empty. Choose another.", title=title)
        if self.selected.isChecked() and not self._has_selection():
            return tr(
                "No feature of '{title}' is selected. Select some, or release the button beside it.",
                title=title,
            )
        return ""

    def layers(self) -> list[QgsMapLayer]:
        """Those that suit, from the oldest on. A series is seldom a layer with shapes, so those come last."""
        project = QgsProject.instance()
        rows = {name: row for row, name in enumerate(project.layerTreeRoot().findLayerIds())}
        copies = set(project.attachedFiles())  # that a report's layout draws from
        suited = [
            one for one in project.mapLayers().values() if self._suits(one) and one.source() not in copies
        ]
        return sorted(suited, key=lambda layer: (layer.isSpatial(), -rows.get(layer.id(), -1)))

    def _kinds(self) -> list[int]:
        return [] if self.definition.type() == "raster" else [*map(int, self.definition.dataTypes())]

    def _suits(self, layer: QgsMapLayer) -> bool:
        if self.definition.type() == "raster":
            return isinstance(layer, QgsRasterLayer)
        return isinstance(layer, QgsVectorLayer) and any(
            kind not in _GEOMETRIES or _GEOMETRIES[kind] == layer.geometryType()
            for kind in self._kinds() or [int(TABLE)]
        )

    @pyqtSlot()
    def _list(self) -> None:
        self.combo.clear()
        self.combo.addItem(tr("Not set"), None)
        counts: Counter[str] = Counter()
        for layer in self.layers():
            counts[name := layer.name()] += 1
            title = name if counts[name] == 1 else f"{name} ({counts[name]})"
            self._add(QgsMapLayerModel.iconForLayer(layer), title, layer.id(), layer.publicSource())
            self._follow(layer)
        if self._chosen and self.combo.findData(self._chosen) < 0:
            self._add_unlisted(self._chosen)
        self.combo.setCurrentIndex(self.combo.findData(self._chosen) if self._chosen else 0)
        self._offer_selection()

    def _add(self, icon: QIcon, title: str, value: str, tip: str) -> None:
        self.combo.addItem(icon, title, value)
        self.combo.setItemData(self.combo.count() - 1, tip, Qt.ItemDataRole.ToolTipRole)

    def _add_unlisted(self, value: str) -> None:
        if values.is_there(value):
            title = f"{values.title_of(value)} ({Path(value).parent.name})"
            self._add(QgsApplication.getThemeIcon("mIconFile.svg"), title, value, value)
        else:
            self._add(QgsApplication.getThemeIcon("mIconWarning.svg"), tr("Missing layer"), value, value)

    def _follow(self, layer: QgsMapLayer) -> None:
        if layer.id() not in self._followed:
            self._followed.add(layer.id())
            layer.nameChanged.connect(self._list)
            if isinstance(layer, QgsVectorLayer):
                layer.selectionChanged.connect(self._offer_selection)
                for signal in (layer.subsetStringChanged, layer.layerModified, layer.crsChanged):
                    signal.connect(self._touch)

    @pyqtSlot()
    def _touch(self) -> None:
        if self.sender() is values.layer_of(self._chosen):
            self.touched.emit()

    def _has_selection(self) -> bool:
        layer = values.layer_of(self._chosen)
        return isinstance(layer, QgsVectorLayer) and layer.selectedFeatureCount() > 0

    @pyqtSlot()
    def _offer_selection(self) -> None:
        can_select = self.definition.type() == "source"
        self.selected.setVisible(can_select and (self._has_selection() or self.selected.isChecked()))
        if self.selected.isChecked():
            self.touched.emit()

    def _pick(self, row: int) -> None:
        if self.combo.itemData(row) != self._chosen:
            self.set_value(self.combo.itemData(row))

    def _browse(self) -> None:
        near = values.file_of(self._chosen)
        folder = str(near.parent) if near else QgsProject.instance().homePath()
        path, _ = QFileDialog.getOpenFileName(self, self.definition.description(), folder)
        if path:
            self.open_file(path)

    def open_file(self, path: str) -> None:
        """Shapes and rasters are put on the map. A table is read from its file, which QGIS may cut short."""
        if int(TABLE) in self._kinds():
            self.set_value(path)
            return
        context = project_context()
        layer = QgsProcessingUtils.mapLayerFromString(path, context)
        if layer is not None and self._suits(layer) and values.layer_of(layer.id()) is None:
            layer.setName(Path(path).stem)
            QgsProject.instance().addMapLayer(context.temporaryLayerStore().takeMapLayer(layer))
            bring_into_view([layer], self._iface, are_first=False)
        self.set_value(layer.id() if layer is not None and self._suits(layer) else path)
