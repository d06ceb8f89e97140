"""The layers of a run, put into the project as one group in which none hides another."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsMeshLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..engine.language import tr


def load_results(
    algorithm: QgsProcessingAlgorithm, context: QgsProcessingContext, feedback: QgsProcessingFeedback
) -> dict[str, QgsMapLayer]:
    """Load and style what the run marked for loading. Gives the layers by the name of their output."""
    opened = {
        details.outputName: _open(source, details, context, feedback)
        for source, details in context.layersToLoadOnCompletion().items()
    }
    outputs = [definition.name() for definition in algorithm.destinationParameterDefinitions()]
    layers = {name: opened[name] for name in outputs if opened.get(name) is not None}
    tree = context.project().layerTreeRoot()
    unlisted = [layer for layer in layers.values() if not tree.findLayer(layer)]
    if unlisted:
        _list(sorted(unlisted, key=_depth), tree.insertGroup(0, algorithm.displayName()))
    return layers


def _open(
    source: str, details: Any, context: QgsProcessingContext, feedback: QgsProcessingFeedback
) -> QgsMapLayer | None:
    layer = QgsProcessingUtils.mapLayerFromString(source, context, True, details.layerTypeHint)
    if layer is None:
        feedback.pushWarning(tr("{source} was written, but QGIS cannot open it as a layer.", source=source))
        return None
    if context.project().mapLayer(layer.id()):
        # The run replaced the file of a layer, which would go on showing the old content.
        layer.setDataSource(layer.source(), layer.name(), layer.providerType())
    else:
        details.setOutputLayerName(layer)
        context.project().addMapLayer(context.temporaryLayerStore().takeMapLayer(layer), False)
    if details.postProcessor():
        details.postProcessor().postProcessLayer(layer, context, feedback)
    return layer


def _depth(layer: QgsMapLayer) -> int:
    """Points lie on polygons, those on rasters and those on meshes. Tables come last."""
    if not isinstance(layer, QgsVectorLayer):
        return 3 if isinstance(layer, QgsMeshLayer) else 2
    if not layer.isSpatial():
        return 4
    return 0 if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry else 1


def _list(layers: list[QgsMapLayer], group: QgsLayerTreeGroup) -> None:
    """Of the layers that cover the map only the first is switched on: it hides the others."""
    surfaces = [layer for layer in layers if not isinstance(layer, QgsVectorLayer)]
    for layer in layers:
        node, is_shown = group.addLayer(layer), layer not in surfaces[1:]
        node.setItemVisibilityChecked(is_shown)
        _unfold(node, is_shown)
    _unfold(group, True)


def _unfold(node: QgsLayerTreeNode, unfolded: bool) -> None:
    # The Layers panel may show a new node as folded whatever its state, and follows only a change.
    node.setExpanded(not unfolded)
    node.setExpanded(unfolded)
