"""The map's view of new results."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRectangle

_LEAST_SHARE = 0.05  # of the view, below which results are a speck
_MARGIN = 1.08


def bring_into_view(layers: Collection[QgsMapLayer], iface: Any, *, are_first: bool) -> None:
    """Zoom to results that cannot be seen. A user who looks at a part of them is left there."""
    canvas, mapped = (
        iface.mapCanvas(),
        [layer for layer in layers if layer.isSpatial() and layer.crs().isValid()],
    )
    projected = [layer.crs() for layer in mapped if not layer.crs().isGeographic()]
    iface.layerTreeCanvasBridge().setCanvasLayers()
    if are_first and projected:
        # QGIS takes the CRS of the top layer, and a map in degrees is drawn out of shape.
        QgsProject.instance().setCrs(projected[-1])
    extents = [canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()) for layer in mapped]
    extents = [extent for extent in extents if extent.isFinite() and not extent.isNull()]
    if not extents:
        return
    whole = QgsRectangle(extents[0])
    for extent in extents:
        whole.combineExtentWith(extent)
    if whole.width() == whole.height() == 0:  # one station has no size to zoom to
        if not canvas.extent().contains(whole.center()):
            canvas.setCenter(whole.center())
    elif are_first or not _shows(canvas.extent(), whole):
        whole.scale(_MARGIN)
        canvas.setExtent(whole.buffered(0.01 * max(whole.width(), whole.height())))
    canvas.refresh()


def _shows(view: QgsRectangle, extent: QgsRectangle) -> bool:
    """Whether one has the other's centre, and not as a speck."""
    is_speck = extent.width() < _LEAST_SHARE * view.width() and extent.height() < _LEAST_SHARE * view.height()
    return not is_speck and (view.contains(extent.center()) or extent.contains(view.center()))
