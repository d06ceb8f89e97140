"""One run of an algorithm: its parameter values, inputs and outputs."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable, TypeVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ..engine.errors import StochosError
from ..engine.io.runs import Run, Setting, runs_behind, without_addresses
from ..engine.language import tr
from ..engine.monitor import Monitor
from .common import DATE_ORDERS
from .outputs import Outputs
from .parameters import is_set
from .records import versions
from .sources import Source, crs_text, shape_frame
from .tables import source_ensemble, source_series

if TYPE_CHECKING:
    import geopandas as gpd

    from ..engine.io.ensemble_in import Realisations
    from ..engine.report.page import Page
    from ..engine.series.series import Series
    from ..engine.series.stations import Stations
    from ..engine.workers import Workers

Value = TypeVar("Value")
_logging = threading.RLock()


class Job:
    """A ``with`` block around a run. Outputs reach their places only if it ends well."""

    workers: Workers

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        sources: dict[str, Source],
    ) -> None:
        self.algorithm, self.parameters, self.context, self.sources = algorithm, parameters, context, sources
        self.monitor = Monitor(
            on_progress=lambda fraction: feedback.setProgress(100 * fraction),
            on_note=_in_turn(feedback.pushInfo),
            on_warning=_in_turn(feedback.pushWarning),
            is_cancelled=feedback.isCanceled,
        )
        self.outputs = Outputs(algorithm, parameters, context, self.monitor)

    def __enter__(self) -> Job:
        self.outputs.open([source.file for source in self.sources.values() if source.file])
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        self.outputs.close(keep=error is None, describe=self._describe)

    @contextmanager
    def connected(self) -> Iterator[None]:
        """With ``workers`` on the cluster of ``SCHEDULER``, if there is one. A bad address fails at once."""
        from ..engine.cluster import open_workers

        address = self.text("SCHEDULER") if self.given("SCHEDULER") else None
        with open_workers(address, self.monitor) as self.workers:
            yield

    def given(self, name: str) -> bool:
        """Whether an optional parameter has a value."""
        return is_set(self.parameters.get(name))

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context).strip()

    def number(self, name: str) -> float:
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def integer(self, name: str) -> int:
        return self.algorithm.parameterAsInt(self.parameters, name, self.context)

    def number_or(self, name: str, otherwise: Value) -> float | Value:
        return self.number(name) if self.given(name) else otherwise

    def integer_or(self, name: str, otherwise: Value) -> int | Value:
        return self.integer(name) if self.given(name) else otherwise

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def choice(self, name: str, values: Sequence[Value]) -> Value:
        """The one of ``values`` that stands at the chosen option's position."""
        return values[self.algorithm.parameterAsEnum(self.parameters, name, self.context)]

    def choices(self, name: str) -> list[int]:
        """The positions of the chosen options."""
        return (
            self.algorithm.parameterAsEnums(self.parameters, name, self.context) if self.given(name) else []
        )

    def crs(self, name: str) -> str:
        """A CRS parameter as WKT, or nothing if it is not set."""
        return crs_text(self.algorithm.parameterAsCrs(self.parameters, name, self.context))

    def series(self, name: str = "SERIES") -> Series:
        """A table input."""
        day_first = self.choice("DATE_ORDER", [*DATE_ORDERS.values()])
        return source_series(self._vector(name), day_first, self.monitor)

    def ensemble(self, name: str) -> Realisations:
        """A table input of one or more realisations, which are read as they are used."""
        day_first = self.choice("DATE_ORDER", [*DATE_ORDERS.values()])
        return source_ensemble(self._vector(name), day_first, self.monitor)

    def stations(self, series: Series) -> Stations:
        """The ``STATIONS`` that the series has a column for, in its order and under its ids."""
        from ..engine.io.vectors import read_stations

        frame, field = self.shapes("STATIONS"), self.text("STATION_ID") or None
        stations = read_stations(frame, id_field=field, ids=series.ids, monitor=self.monitor)
        return stations.matched(series.ids, self.monitor)

    def stations_if_given(self, series: Series) -> Stations | None:
        return self.stations(series) if self.given("STATIONS") else None

    def shapes(self, name: str) -> gpd.GeoDataFrame:
        """A vector input, in its own CRS."""
        return shape_frame(self._vector(name), self.monitor)

    def write_report(self, page: Page) -> None:
        """Write ``REPORT``, with the run's settings and every warning so far."""
        settings = [
            (definition.description(), self._shown(definition) or tr("not set"))
            for definition in self.algorithm.parameterDefinitions()
            if not definition.isDestination()
        ]
        path, monitor = self.outputs.path("REPORT"), self.monitor
        page.write(path, settings=settings, warnings=monitor.warnings, monitor=monitor)

    def _describe(self) -> Run:
        """The run as its outputs record it. Where it ran changes no result, and is left out."""
        address, settings = self.text("SCHEDULER") if self.given("SCHEDULER") else "", []
        for definition in self.algorithm.parameterDefinitions():
            name = definition.name()
            if definition.isDestination() or name == "SCHEDULER":
                continue
            is_choice = definition.type() == "enum" and not definition.allowMultiple()
            option = self.choice(name, range(len(definition.options()))) if is_choice else None
            shown = without_addresses(self._shown(definition))
            settings.append(Setting(name, definition.description(), shown, option))
        warnings = [without_addresses(warning, address) for warning in self.monitor.warnings]
        series, algorithm = self.sources.get("SERIES"), self.algorithm
        earlier = runs_behind(series.file) if series and series.file else []
        return Run(algorithm.name(), algorithm.displayName(), versions(), settings, warnings, earlier=earlier)

    def _vector(self, name: str) -> Source:
        source = self.sources.get(name)
        if source is None or (source.features is None and not source.is_whole_file):
            title = self.algorithm.parameterDefinition(name).description()
            raise StochosError(
                tr(
                    "The input '{title}' ({name}) is missing or cannot be opened. Choose a layer.",
                    title=title,
                    name=name,
                )
            )
        return source

    def _shown(self, definition: Any) -> str:
        name = definition.name()
        if name in self.sources:
            source = self.sources[name]
            return Path(source.file).name if source.file else source.name
        if not self.given(name) and definition.defaultValue() is None:
            return ""
        if definition.type() == "enum":
            options = definition.options()
            chosen = (
                self.choices(name) if definition.allowMultiple() else [self.choice(name, range(len(options)))]
            )
            return ", ".join(options[index] for index in chosen)
        if definition.type() == "boolean":
            return tr("yes") if self.flag(name) else tr("no")
        if definition.type() == "crs":
            return self.algorithm.parameterAsCrs(self.parameters, name, self.context).userFriendlyIdentifier()
        if definition.type() == "extent":
            return self.algorithm.parameterAsExtent(self.parameters, name, self.context).toString(4)
        return self.text(name)


def _in_turn(push: Callable[[str], object]) -> Callable[[str], None]:
    """QGIS's log has no lock, and the note on compiling may come from any thread."""

    def locked(text: str) -> None:
        with _logging:
            push(text)

    return locked
