"""An algorithm's outputs: checked before the work, written under temporary names, styled when loaded."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)

from ..engine.errors import StochosError
from ..engine.io.staging import Staging
from ..engine.monitor import Monitor
from .sinks import Features, point_features, polygon_features, write_features

if TYPE_CHECKING:
    from ..engine.series.stations import Stations

Style = Callable[[QgsMapLayer], None]
_SUFFIXES = {"vectorDestination": (".csv",), "rasterDestination": (".tif", ".tiff")}


class _Styler(QgsProcessingLayerPostProcessorInterface):
    """Styles a layer as Processing loads it."""

    # Processing holds no Python reference, and the style would be lost with the last one.
    waiting: list[_Styler] = []  # noqa: RUF012

    def __init__(self, style: Style) -> None:
        super().__init__()
        self.style = style
        self.waiting.append(self)

    def postProcessLayer(self, layer: QgsMapLayer, context: object, feedback: object) -> None:
        self.style(layer)
        layer.triggerRepaint()
        self.waiting.remove(self)


class Outputs:
    """The outputs that the user asked for. ``results`` is what the algorithm returns."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        monitor: Monitor,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.monitor = algorithm, parameters, context, monitor
        self.results: dict[str, Any] = {}
        self.named_by_title = False  # whether layers take their output's title, and never their file's name
        self._staging = Staging()
        self._finals: dict[str, str] = {}
        self._sinks: dict[str, Features] = {}
        self._styles: dict[str, Style] = {}

    def open(self, inputs: Sequence[Path]) -> None:
        """Find every destination, and refuse one that cannot be written or would replace an input."""
        taken = {path.resolve(): "an input" for path in inputs}
        for definition in self.algorithm.destinationParameterDefinitions():
            name, final = definition.name(), self._destination(definition)
            if not final:
                continue
            self._finals[name] = final
            is_file = definition.type() != "sink" or _is_file(final)
            path = Path(final if is_file else _database(final)).resolve()
            if path in taken:
                raise StochosError(f"The output {name}, {final}, is also {taken[path]}. Choose another file.")
            if not is_file:  # several outputs may be tables of one database
                continue
            taken[path] = f"the output {name}"
            suffixes = _SUFFIXES.get(definition.type(), (path.suffix.lower(),))
            if path.suffix.lower() not in suffixes:
                raise StochosError(f"The output {name}, {final}, must be a {suffixes[0]} file. Rename it.")
            self._staging.probe(final)

    def wants(self, name: str) -> bool:
        return name in self._finals

    def forgo(self, name: str, reason: StochosError) -> None:
        """Give up an output that cannot be made: with a warning if it is temporary, or else by failing."""
        final = self._finals.pop(name)
        if not Path(final).is_relative_to(QgsProcessingUtils.tempFolder()):
            raise reason
        self.monitor.warn(f"The output {name} was skipped. {reason}")
        waiting = self.context.layersToLoadOnCompletion()
        self.context.setLayersToLoadOnCompletion({key: waiting[key] for key in waiting if key != final})

    def path(self, name: str, style: Style | None = None) -> Path:
        """Where to write a file output. ``style`` is applied if Processing loads it."""
        self.results[name] = self._finals[name]
        if style:
            self._styles[name] = style
        return self._staging.draft(self._finals[name])

    def points(
        self,
        name: str,
        ids: Sequence[str],
        columns: Mapping[str, Any],
        places: Stations | None,
        style: Style | None = None,
    ) -> None:
        """Write a layer with ``station`` and the columns; with no ``places``, a plain table."""
        self._add_sink(name, point_features(ids, columns, places), style)

    def polygons(self, name: str, outlines: Mapping[str, Any], crs: str, style: Style | None = None) -> None:
        """Write a layer with an ``id`` for each outline, which is an array of corners."""
        self._add_sink(name, polygon_features(outlines, crs), style)

    def load_mesh(self, name: str, title: str, *, like: str, style: Style | None = None) -> None:
        """Have a NetCDF output loaded as a mesh, if the output ``like`` is loaded."""
        if self.context.willLoadLayerOnCompletion(self._finals[like]):
            project = self.context.layerToLoadOnCompletionDetails(self._finals[like]).project
            details = QgsProcessingContext.LayerDetails(
                title, project, name, QgsProcessingUtils.LayerHint.Mesh
            )
            self.context.addLayerToLoadOnCompletion(self._finals[name], details)
            if style:
                self._styles[name] = style

    def close(self, *, keep: bool) -> None:
        """Move everything into place, or discard it."""
        with ExitStack() as cleanup:
            cleanup.callback(self._staging.discard)
            if keep:
                self.monitor.check()
                for name, features in self._sinks.items():
                    self.results[name] = write_features(
                        features, name, self.algorithm, self.parameters, self.context
                    )
                self._staging.commit()
                self._dress_layers()

    def _add_sink(self, name: str, features: Features, style: Style | None) -> None:
        if self.wants(name):
            self._sinks[name] = features
            if style:
                self._styles[name] = style

    def _dress_layers(self) -> None:
        """Give the layers that Processing will load their styles and names."""
        for name, result in self.results.items():
            if not self.context.willLoadLayerOnCompletion(result):
                continue
            details = self.context.layerToLoadOnCompletionDetails(result)
            if name in self._styles:
                details.setPostProcessor(_Styler(self._styles[name]))
            if self.named_by_title:
                details.name, details.forceName = self.algorithm.parameterDefinition(name).description(), True

    def _destination(self, definition: Any) -> str:
        name = definition.name()
        value: Any = self.parameters.get(name)
        if definition.type() == "sink":
            if isinstance(value, QgsProcessingOutputLayerDefinition):
                value = value.sink
            if hasattr(value, "valueAsString"):
                value = value.valueAsString(self.context.expressionContext())[0]
            return str(value or "")
        if not value:
            return ""
        if definition.type() == "fileDestination":
            return self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)
        return self.algorithm.parameterAsOutputLayer(self.parameters, name, self.context)


def _is_file(destination: str) -> bool:
    """Whether a layer destination is a file, and not memory or a database table."""
    provider, colon, _ = destination.partition(":")
    return destination != "TEMPORARY_OUTPUT" and not (colon and len(provider) > 1 and provider.isalnum())


def _database(destination: str) -> str:
    """The GeoPackage or other database that a destination's table lies in."""
    return QgsDataSourceUri(destination.partition(":")[2]).database()
