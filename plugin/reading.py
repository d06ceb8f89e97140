"""An algorithm's inputs, read as its run would read them and remembered while they stay the same."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable, TypeVar

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import QObject, pyqtSlot

from ..algorithms.job import Job
from ..algorithms.sources import Source, describe_sources
from . import values
from .run import project_context

if TYPE_CHECKING:
    from ..engine.series.series import Series

Thing = TypeVar("Thing")
_MOST_ON_SHELF = 4
_revisions = count()


class Shelf:
    """The few things that were used last. Only the reading thread touches them."""

    def __init__(self) -> None:
        self._things: dict[Hashable, Any] = {}
        self._watchers: dict[str, _Watcher] = {}

    def get(self, key: Hashable, make: Callable[[], Thing]) -> Thing:
        thing = self._things.pop(key) if key in self._things else make()
        self._things[key] = thing
        while len(self._things) > _MOST_ON_SHELF:
            del self._things[next(iter(self._things))]
        return thing

    def stamp(self, value: Any) -> Hashable:
        """It changes with the content of a layer or file. For the window's thread."""
        layer, file = values.layer_of(value), values.file_of(value)
        marks = [values.source_of(value), file and file_stamp(file)]
        if isinstance(layer, QgsVectorLayer):
            if layer.id() not in self._watchers:
                self._watchers[layer.id()] = _Watcher(layer)
            selection = values.is_selection(value) and frozenset(layer.selectedFeatureIds())
            marks += [self._watchers[layer.id()].revision, layer.subsetString(), selection]
        return tuple(marks)


class _Watcher(QObject):
    def __init__(self, layer: QgsVectorLayer) -> None:
        super().__init__()
        self._revise()
        for signal in (layer.dataChanged, layer.layerModified, layer.afterRollBack, layer.updatedFields):
            signal.connect(self._revise)

    @pyqtSlot()
    def _revise(self) -> None:
        self.revision = next(_revisions)


class Preview(Job):
    """A job that only reads. It is made on the window's thread, and used on another."""

    def __init__(self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], shelf: Shelf) -> None:
        context, self._feedback = project_context(), _Silence()
        described = describe_sources(algorithm, parameters, context)
        sources = {name: _detached(source, parameters[name]) for name, source in described.items()}
        super().__init__(algorithm, parameters, context, self._feedback, sources)
        self.shelf = shelf
        self.stamps = {name: shelf.stamp(parameters[name]) for name in self.sources}

    def cancel(self) -> None:
        self._feedback.cancel()

    def key(self, name: str) -> Hashable:
        """Tells the series in an input from any other."""
        return self.stamps.get(name), self.integer("DATE_ORDER")

    def series(self, name: str = "SERIES") -> Series:
        read = super().series
        return self.shelf.get(self.key(name), lambda: read(name))


class _Snapshot:
    """A layer's features as they are now. Processing's own source would die with the layer."""

    def __init__(self, layer: QgsVectorLayer, selected_only: bool) -> None:
        self._features, self._fields = QgsVectorLayerFeatureSource(layer), layer.fields()
        self._selection = layer.selectedFeatureIds() if selected_only else None
        self._count = layer.featureCount() if self._selection is None else len(self._selection)

    def fields(self) -> QgsFields:
        return self._fields

    def featureCount(self) -> int:
        return int(self._count)

    def getFeatures(self, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        if self._selection is not None:
            request.setFilterFids(self._selection)
        yield from self._features.getFeatures(request)  # a generator, which keeps the source alive


def _detached(source: Source, value: Any) -> Source:
    """The user does not know that a layer is being read, and may edit or remove it meanwhile."""
    layer = QgsProcessingUtils.mapLayerFromString(str(values.plain(value)), project_context(), False)
    if source.features is None or not isinstance(layer, QgsVectorLayer):
        return source
    return replace(source, features=_Snapshot(layer, values.is_selection(value)))


class _Silence(QgsProcessingFeedback):
    """The run itself will tell its notes and warnings."""

    def pushInfo(self, text: str) -> None:
        pass

    def pushWarning(self, text: str) -> None:
        pass


def file_stamp(path: Path) -> Hashable:
    facts = path.stat()
    return str(path), facts.st_size, facts.st_mtime_ns
