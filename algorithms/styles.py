"""How results look when they load. Each public function gives a ``Style`` for ``Outputs``."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsColorRampShader,
    QgsExpression,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsMarkerSymbol,
    QgsMeshDatasetIndex,
    QgsRasterShader,
    QgsRuleBasedRenderer,
    QgsSimpleMarkerSymbolLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsStyle,
)
from qgis.PyQt.QtGui import QColor

from ..engine.language import tr
from ..engine.report.legends import even_limits, number_text, rain_limits
from .outputs import Style

_BLUES = ("#dcebf5", "#9cc7e4", "#549fd1", "#2a6fb0", "#1d3f8a", "#1a1147")  # lightness falls evenly
_DRY = QColor("white")  # through clear cells, the rain of an earlier run would show
_NO_VALUE = QColor("#b8b8b8")


def raster(band: int = 1, ramp: str = "Viridis") -> Style:
    """Continuous colours over the range of a band. ``ramp`` is the name of one of QGIS's."""
    return lambda layer: _colour_band(layer, band, _smooth_shader(*_band_range(layer, band), ramp))


def rain(band: int = 1) -> Style:
    """Amounts of rain in classes of blue, with dry cells white."""
    return lambda layer: _colour_band(layer, band, _rain_shader(*_band_range(layer, band)))


def graduated(field: str, ramp: str = "Viridis") -> Style:
    """Points in classes of a number field, and grey where it is empty."""

    def style(layer: Any) -> None:
        if not layer.isSpatial():
            return
        values = layer.uniqueValues(layer.fields().indexOf(field))
        numbers = [value for value in values if isinstance(value, (int, float))]
        root = QgsRuleBasedRenderer.Rule(None)
        if len(numbers) == 1:  # classes around it could be impossible, such as an efficiency above 1
            known = f"{QgsExpression.quotedColumnRef(field)} IS NOT NULL"
            root.appendChild(_rule(_ramp(ramp).color(0.5), known, f"{field}: {numbers[0]:.4g}"))
        elif numbers:
            for rule in _class_rules(field, even_limits(min(numbers), max(numbers)), _ramp(ramp)):
                root.appendChild(rule)
        if len(numbers) < len(values):
            root.appendChild(
                _rule(_NO_VALUE, f"{QgsExpression.quotedColumnRef(field)} IS NULL", tr("no value"))
            )
        layer.setRenderer(QgsRuleBasedRenderer(root))

    return style


def outline() -> Style:
    """Polygons that hide nothing below them."""
    look = {"style": "no", "outline_color": "#d95f02", "outline_width": "0.5"}
    return lambda layer: layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))


def mesh(intermittent: bool) -> Style:
    """The first variable of a NetCDF file, on one scale for all times, ready for the Temporal Controller."""

    def style(layer: Any) -> None:
        groups = {
            group: layer.datasetGroupMetadata(QgsMeshDatasetIndex(group, 0))
            for group in layer.datasetGroupsIndexes()
        }
        scalars = [group for group, about in groups.items() if about.isScalar()]
        if not scalars:
            return
        group = max(scalars, key=lambda group: groups[group].isTemporal())
        low, high = groups[group].minimum(), groups[group].maximum()
        shader = _rain_shader(low, high) if intermittent else _smooth_shader(low, high, "Viridis")
        settings = layer.rendererSettings()
        colours = settings.scalarSettings(group)
        colours.setClassificationMinimumMaximum(shader.minimumValue(), shader.maximumValue())
        colours.setColorRampShader(shader)
        # Smoothing between cells would show rain in dry ones.
        colours.setDataResamplingMethod(type(colours.dataResamplingMethod())(0))
        settings.setScalarSettings(group, colours)
        settings.setActiveScalarDatasetGroup(group)
        layer.setRendererSettings(settings)
        layer.temporalProperties().setIsActive(True)

    return style


def _band_range(layer: Any, band: int) -> tuple[float, float]:
    statistics = layer.dataProvider().bandStatistics(band)
    return statistics.minimumValue, statistics.maximumValue


def _colour_band(layer: Any, band: int, colours: QgsColorRampShader) -> None:
    shader = QgsRasterShader(colours.minimumValue(), colours.maximumValue())
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band)
    renderer.setClassificationMin(colours.minimumValue())
    renderer.setClassificationMax(colours.maximumValue())
    shader.setRasterShaderFunction(colours)
    renderer.setShader(shader)
    layer.setRenderer(renderer)


def _smooth_shader(low: float, high: float, ramp: str) -> QgsColorRampShader:
    limits, colours = even_limits(low, high, classes=12), _ramp(ramp)
    shader = QgsColorRampShader(limits[0], limits[-1], colours, QgsColorRampShader.Type.Interpolated)
    shader.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(limit, colour, number_text(limit))
            for limit, colour in zip(limits, _spread(colours, len(limits)))
        ]
    )
    return shader


def _rain_shader(low: float, high: float) -> QgsColorRampShader:
    limits, blues = rain_limits(low, high), _blues()
    texts = [number_text(limit) for limit in limits]
    labels = [
        tr("up to {limit}", limit=texts[0]),
        *map("{} – {}".format, texts, texts[1:]),
        tr("over {limit}", limit=texts[-1]),
    ]
    classes = [
        (0.0, _DRY, tr("dry")),
        *zip([*limits, math.inf], _spread(blues, len(labels)), labels),
    ]
    shader = QgsColorRampShader(0.0, limits[-1], blues, QgsColorRampShader.Type.Discrete)
    shader.setColorRampItemList([QgsColorRampShader.ColorRampItem(*item) for item in classes])
    return shader


def _class_rules(field: str, limits: list[float], ramp: Any) -> list[Any]:
    """A rule for each class. The outer classes are open, so that no point can fall outside."""
    column, texts = QgsExpression.quotedColumnRef(field), [number_text(limit) for limit in limits]
    rules = []
    for low, high, colour in zip(texts, texts[1:], _spread(ramp, len(limits) - 1)):
        above = f"{column} IS NOT NULL" if low == texts[0] else f"{column} > {low}"
        below = "" if high == texts[-1] else f" AND {column} <= {high}"
        rules.append(_rule(colour, above + below, f"{field}: {low} – {high}"))
    return rules


def _rule(colour: QColor, condition: str, label: str) -> Any:
    """A dot with a dark edge and a white halo, which shows on any raster."""
    symbol = QgsMarkerSymbol.createSimple({"size": "3", "outline_color": "#1c2630", "outline_width": "0.2"})
    symbol.setColor(colour)
    halo = QgsSimpleMarkerSymbolLayer.create({"size": "3.8", "color": "white", "outline_style": "no"})
    halo.setLocked(True)
    symbol.insertSymbolLayer(0, halo)
    return QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=label)


def _spread(ramp: Any, count: int) -> list[QColor]:
    return [ramp.color(index / (count - 1) if count > 1 else 0.5) for index in range(count)]


def _ramp(name: str) -> Any:
    """A ramp of the user's style library, from which it may have been deleted."""
    return QgsStyle.defaultStyle().colorRamp(name) or _blues()


def _blues() -> QgsGradientColorRamp:
    first, *middle, last = map(QColor, _BLUES)
    stops = [QgsGradientStop(place / (len(middle) + 1), colour) for place, colour in enumerate(middle, 1)]
    return QgsGradientColorRamp(first, last, False, stops)
