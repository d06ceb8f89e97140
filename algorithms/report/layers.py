"""The report's own layers. Their files are attachments of the project, and so are saved inside it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsColorRampShader,
    QgsLayerTreeGroup,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProject,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor, QFont

from ...engine.io.staging import unwritten
from ...engine.report.pilot import colours
from ...engine.report.pilot.colours import Scale
from ...engine.report.pilot.document import Map, key_labels
from .data import Bundle

Rule = tuple[Any, str, str]  # a symbol, its condition and its label
CHOSEN = "stochos_chosen"  # a map's variable: the row of the gauge, or of the region, that its page is about


class Layers:
    """Adds layers to a group as maps ask for them. Maps that show the same thing share it."""

    def __init__(self, bundle: Bundle, project: QgsProject, group: QgsLayerTreeGroup, font: QFont) -> None:
        self._bundle, self._project, self._group, self._font = bundle, project, group, font
        self._paths: dict[bytes, str] = {}
        self._made: dict[object, QgsMapLayer] = {}

    def of(self, one: Map) -> dict[str, QgsMapLayer]:
        """By their role, from the bottom up."""
        layers = {}
        for role, content in self._bundle.files[one].items():
            labels = one.scale and (*one.scale.labels, *one.scale.colours)
            looks = {
                "cells": labels,
                "points": (labels if _has_values(one) else bool(one.cells), one.labelled, one.chosen is None),
            }
            key = role, content, looks.get(role)
            if key not in self._made:
                self._made[key] = self._add(one, role, content)
            layers[role] = self._made[key]
        return layers

    def _add(self, one: Map, role: str, content: bytes) -> QgsMapLayer:
        words = key_labels()
        if role == "cells" and one.scale:
            layer = QgsRasterLayer(self._attach(content, "cells.tif"), one.title, "gdal")
        else:
            names = {"borders": words["border"], "regions": words["region"], "points": words["gauge"]}
            name = one.title if role == "points" and _has_values(one) else names[role]
            layer = QgsVectorLayer(self._attach(content, f"{role}.geojson"), name, "ogr")
        if not layer.isValid():
            raise unwritten(layer.source(), layer.error().summary())
        if role == "cells" and one.scale:
            _colour_cells(layer, one.scale)
        else:
            _set_rules(layer, _point_rules(one) if role == "points" else [_line_rule(role)])
        if role == "points" and one.labelled:
            _label(layer, self._font)
        self._project.addMapLayer(layer, False)
        self._group.insertLayer(-1 if role == "cells" else 0, layer).setExpanded(False)
        return layer

    def _attach(self, content: bytes, name: str) -> str:
        if content not in self._paths:
            self._paths[content] = self._project.createAttachedFile(name)
            Path(self._paths[content]).write_bytes(content)
        return self._paths[content]


def _has_values(one: Map) -> bool:
    return one.points is not None and one.points.values is not None


def _colour_cells(layer: QgsRasterLayer, scale: Scale) -> None:
    ramp, shader = QgsColorRampShader(), QgsRasterShader()
    ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
    classes = zip(scale.limits, map(QColor, scale.colours), scale.labels)
    ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(*item) for item in classes])
    shader.setRasterShaderFunction(ramp)
    layer.setRenderer(QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))
    # The user's options could smooth the cells, and show values that no cell has.
    layer.resampleFilter().setZoomedInResampler(None)
    layer.resampleFilter().setZoomedOutResampler(None)
    layer.dataProvider().enableProviderResampling(False)


def _point_rules(one: Map) -> list[Rule]:
    words = key_labels()
    if one.scale and one.points and one.points.values is not None:
        classes = [*zip(one.scale.colours, one.scale.labels)]
        if len(classes) in one.scale.classes(one.points.values):
            classes.append((colours.BLANK, words["blank"]))
        return [
            (_dot(2.6, colour, colours.INK), f'"class" = {place}', label)
            for place, (colour, label) in enumerate(classes)
        ]
    rules = [(_dot(1.0 if one.cells else 1.6, colours.INK, "white"), "", words["gauge"])]
    if one.chosen is not None:
        rules.append((_dot(3.4, colours.REGION, colours.INK), f'"row" = @{CHOSEN}', words["chosen"]))
    return rules


def _line_rule(role: str) -> Rule:
    if role == "borders":
        return _line(colours.BORDER, 0.18), "", key_labels()["border"]
    outline, casing = _line(colours.REGION, 0.35), QgsSimpleLineSymbolLayer(QColor("white"), 0.65)
    outline.insertSymbolLayer(0, casing)  # so that it shows on any colour
    return outline, f'"row" = coalesce(@{CHOSEN}_region, "row")', key_labels()["region"]


def _set_rules(layer: QgsVectorLayer, rules: list[Rule]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for place, (symbol, condition, label) in enumerate(rules):
        if CHOSEN in condition:  # on top of its neighbours
            symbol.symbolLayer(0).setRenderingPass(place)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _dot(size: float, colour: str, edge: str) -> QgsMarkerSymbol:
    look = {"size": str(size), "color": colour, "outline_color": edge, "outline_width": "0.18"}
    return QgsMarkerSymbol.createSimple(look)


def _line(colour: str, width: float) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width), "joinstyle": "round"})


def _label(layer: QgsVectorLayer, font: QFont) -> None:
    settings, text = QgsPalLayerSettings(), QgsTextFormat()
    text.setFont(font)
    text.setSize(6)
    text.setColor(QColor(colours.INK))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.35)
    settings.fieldName, settings.dist = "name", 1.5
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
