"""An algorithm's outputs: checked before the work, written under temporary names, styled when loaded."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)

from ..engine.errors import StochosError
from ..engine.io.netcdf_lock import NETCDF_LOCK
from ..engine.io.runs import Run, record_path
from ..engine.io.staging import Staging
from ..engine.language import tr
from ..engine.monitor import Monitor
from .destinations import Destination, check_apart
from .ogr import Table, copy_out, memory_folder, put_tables
from .records import PROPERTY, RECORDED, records_of
from .sinks import Features, point_features, polygon_features, redirected, write_features

if TYPE_CHECKING:
    from ..engine.series.stations import Stations

Style = Callable[[QgsMapLayer], None]
_SLOW_TO_OPEN = (QgsProcessingUtils.LayerHint.Mesh, QgsProcessingUtils.LayerHint.Raster)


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
        self._finals: dict[str, Destination] = {}
        self._sinks: dict[str, Features] = {}
        self._styles: dict[str, Style] = {}

    def open(self, inputs: Sequence[Path]) -> None:
        """Find every destination, and refuse one that cannot be written or would replace an input."""
        for definition in self.algorithm.destinationParameterDefinitions():
            if final := Destination.of(definition, self.algorithm, self.parameters, self.context):
                self._finals[final.name] = final
        check_apart(list(self._finals.values()), inputs)
        for final in self._finals.values():
            if final.file:
                self._staging.probe(final.file)

    def wants(self, name: str) -> bool:
        return name in self._finals

    def forgo(self, name: str, reason: StochosError) -> None:
        """Give up an output that cannot be made: with a warning if it is temporary, or else by failing."""
        final = self._finals.pop(name).text
        if not Path(final).is_relative_to(QgsProcessingUtils.tempFolder()):
            raise reason
        self.monitor.warn(tr("The output {name} was skipped. {reason}", name=name, reason=reason))
        waiting = self.context.layersToLoadOnCompletion()
        self.context.setLayersToLoadOnCompletion({key: waiting[key] for key in waiting if key != final})

    def path(self, name: str, style: Style | None = None) -> Path:
        """Where to write a file output. ``style`` is applied if Processing loads it."""
        self.results[name] = self._finals[name].text
        if style:
            self._styles[name] = style
        return self._staging.draft(self._finals[name].text)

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
        if self.context.willLoadLayerOnCompletion(self._finals[like].text):
            project = self.context.layerToLoadOnCompletionDetails(self._finals[like].text).project
            details = QgsProcessingContext.LayerDetails(
                title, project, name, QgsProcessingUtils.LayerHint.Mesh
            )
            self.context.addLayerToLoadOnCompletion(self._finals[name].text, details)
            if style:
                self._styles[name] = style

    def close(self, *, keep: bool, describe: Callable[[], Run] | None = None) -> None:
        """Move everything into place, or discard it. ``describe`` gives the run, if an output records it."""
        with ExitStack() as cleanup:
            cleanup.callback(self._staging.discard)
            if keep:
                self._commit(cleanup, self._records(describe) if describe else {})
                self._dress_layers()

    def _records(self, describe: Callable[[], Run]) -> dict[str, Run]:
        contents = {
            name: self._sinks.get(name) or self._staging.draft(self._finals[name].text)
            for name in RECORDED.get(self.algorithm.name(), ())
            if name in self._sinks or name in self.results
        }
        return records_of(describe(), contents) if contents else {}

    def _stage_record(self, final: Destination, record: Run) -> None:
        """Rows that are added to a table get none, because the table then stems from several runs."""
        if final.file and final.is_whole_file:
            record_path(self._staging.draft(final.file)).write_text(record.to_json(), encoding="utf-8")
        elif final.file and final.table:
            draft = self._staging.draft(record_path(final.file, final.table))
            draft.write_text(record.to_json(), encoding="utf-8")

    def _attach_record(self, name: str, record: Run) -> None:
        """A layer in memory keeps its record itself."""
        if layer := self.context.temporaryLayerStore().mapLayer(self.results[name]):
            layer.setCustomProperty(PROPERTY, record.to_json())

    def _commit(self, cleanup: ExitStack, records: Mapping[str, Run]) -> None:
        """Files move first, because a move can be undone. Tables of databases follow."""
        tables: dict[Path, list[Table]] = {}
        direct = []
        for name in self._sinks:
            final = self._finals[name]
            if final.file and final.is_whole_file:
                folder = self._write_in_memory(name, final.file.name, cleanup)
                draft = self._staging.draft(final.file)
                draft.unlink()
                copy_out(folder, draft.parent)
            elif final.file and final.table:
                source = self._write_in_memory(name, "table.gpkg", cleanup) + "/table.gpkg"
                table = Table(source, final.table, final.geometry_column)
                tables.setdefault(final.file.resolve(), []).append(table)
            else:
                direct.append(name)
        for file in [file for file in tables if not file.exists()]:
            draft = self._staging.draft(file)
            draft.unlink()
            put_tables(draft, tables.pop(file), file)
        for name, record in records.items():
            self._stage_record(self._finals[name], record)
        self.monitor.check()
        with self._staging.moved():
            for name in direct:
                self.results[name] = self._write(name, self.parameters)
                if name in records:
                    self._attach_record(name, records[name])
            for file, new in tables.items():
                put_tables(file, new, file)

    def _write_in_memory(self, name: str, file_name: str, cleanup: ExitStack) -> str:
        """Write a layer to a new folder in memory, and have Processing load it from its destination."""
        folder, value = cleanup.enter_context(memory_folder()), self.parameters[name]
        self._write(name, {name: redirected(value, f"{folder}/{file_name}")})
        self.results[name] = self._finals[name].text
        if isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject:
            title = value.destinationName or self.algorithm.parameterDefinition(name).description()
            details = QgsProcessingContext.LayerDetails(
                title, value.destinationProject, name, QgsProcessingUtils.LayerHint.Vector
            )
            self.context.addLayerToLoadOnCompletion(self.results[name], details)
        return folder

    def _write(self, name: str, parameters: dict[str, Any]) -> str:
        # QGIS would ask a Shapefile for one character more than it has room for.
        text_length = 254 if self._finals[name].text.lower().endswith(".shp") else 0
        return write_features(self._sinks[name], name, self.algorithm, parameters, self.context, text_length)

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
            if details.layerTypeHint in _SLOW_TO_OPEN:
                self._open_early(result, details.layerTypeHint)

    def _open_early(self, source: str, kind: QgsProcessingUtils.LayerHint) -> None:
        """Open a layer on the run's thread. The window's thread then finds it in the context."""
        with NETCDF_LOCK:
            QgsProcessingUtils.mapLayerFromString(source, self.context, True, kind)
