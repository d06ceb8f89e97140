"""The layers of a run, put into the project as one group in which none hides another."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsMeshLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)


def load_results(
    algorithm: QgsProcessingAlgorithm, context: QgsProcessingContext, feedback: QgsProcessingFeedback
) -> list[QgsMapLayer]:
    """Load and style what the run marked for loading. Gives the layers from the top down."""
    outputs = [definition.name() for definition in algorithm.destinationParameterDefinitions()]
    waiting = sorted(
        context.layersToLoadOnCompletion().items(), key=lambda item: outputs.index(item[1].outputName)
    )
    opened = [_open(source, details, context, feedback) for source, details in waiting]
    layers = sorted((layer for layer in opened if layer is not None), key=_depth)
    tree = context.project().layerTreeRoot()
    unlisted = [layer for layer in layers if not tree.findLayer(layer)]
    if unlisted:
        _list(unlisted, tree.insertGroup(0, algorithm.displayName()))
    return layers


def _open(
    source: str, details: Any, context: QgsProcessingContext, feedback: QgsProcessingFeedback
) -> QgsMapLayer | None:
    layer = QgsProcessingUtils.mapLayerFromString(source, context, True, details.layerTypeHint)
    if layer is None:
        feedback.pushWarning(f"{source} was written, but QGIS cannot open it as a layer.")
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
    """Of the layers that cover the map only the first is switched on: others would show through it."""
    surfaces = [layer for layer in layers if not isinstance(layer, QgsVectorLayer)]
    for layer in layers:
        node = group.addLayer(layer)
        if layer in surfaces[1:]:
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)
