"""An algorithm's inputs, read as its run would read them and remembered while they stay the same."""

from __future__ import annotations

from collections.abc import Hashable
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable, TypeVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingFeedback, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSlot

from ..algorithms.job import Job
from ..algorithms.sources import describe_sources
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
        super().__init__(
            algorithm, parameters, context, self._feedback, describe_sources(algorithm, parameters, context)
        )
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


class _Silence(QgsProcessingFeedback):
    """The run itself will tell its notes and warnings."""

    def pushInfo(self, text: str) -> None:
        pass

    def pushWarning(self, text: str) -> None:
        pass


def file_stamp(path: Path) -> Hashable:
    facts = path.stat()
    return str(path), facts.st_size, facts.st_mtime_ns
