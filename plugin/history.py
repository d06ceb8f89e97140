"""Which run made which result from which series."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingAlgorithm

from . import values

FILLERS = ("infillstations", "infillseries", "infillsampling")
GENERATORS = ("generatecopula", "generatesma", "generatenonparametric")
# The output of an algorithm that is a record in its own right, of the same stations.
_RECORDS = {
    **dict.fromkeys((*FILLERS, *GENERATORS, "aggregateseries", "removespikes"), "OUTPUT"),
    "inspectseries": "CLEANED",
}
_NOTED_INPUTS = ("SERIES", "GRID", "INTERVAL")
_MOST_RUNS = 200


@dataclass(frozen=True)
class Past:
    """A run that ended well."""

    content: dict[str, Any]

    @property
    def algorithm(self) -> str:
        return str(self.content["algorithm"])

    def input(self, name: str) -> Any:
        return values.restored(self.content["inputs"].get(name))

    def output(self, name: str) -> Any:
        """The layer or file, if it is still there."""
        value = values.restored(self.content["outputs"].get(name))
        return value if values.is_there(value) else None

    def read(self, series: Any) -> bool:
        return bool(series) and values.source_of(self.input("SERIES")) == values.source_of(series)

    def made(self, name: str, value: Any) -> bool:
        own = values.restored(self.content["outputs"].get(name))
        return bool(value) and values.source_of(own) == values.source_of(value)


class History:
    """``runs`` is the list that the project keeps, from the oldest on."""

    def __init__(self, runs: list[dict[str, Any]]) -> None:
        self._runs = runs

    def add(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: Mapping[str, Any],
        results: Mapping[str, Any],
        layers: Mapping[str, QgsMapLayer],
    ) -> Past:
        files = {
            name: path for name, path in results.items() if isinstance(path, str) and Path(path).is_absolute()
        }
        self._forget([*files.values(), *(layer.source() for layer in layers.values())])
        outputs: dict[str, Any] = {name: {"file": path} for name, path in files.items()}
        for name, layer in layers.items():
            if algorithm.parameterDefinition(name).type() != "fileDestination":  # a mesh is no input
                outputs[name] = {"layer": layer.id()}
        noted = [algorithm.parameterDefinition(name) for name in _NOTED_INPUTS if parameters.get(name)]
        inputs = {
            one.name(): values.stored(one, parameters[one.name()]) for one in noted if not one.isDestination()
        }
        self._runs.append({"algorithm": algorithm.name(), "inputs": inputs, "outputs": outputs})
        del self._runs[:-_MOST_RUNS]
        return Past(self._runs[-1])

    def newest(self, algorithms: Collection[str] | None = None) -> Iterator[Past]:
        runs = map(Past, reversed(self._runs))
        return (run for run in runs if algorithms is None or run.algorithm in algorithms)

    def layer_ids(self) -> set[str]:
        """Of all results."""
        outputs = [output for run in self._runs for output in run["outputs"].values()]
        return {str(output.get("layer")) for output in outputs if isinstance(output, dict)}

    def maker(self, series: Any) -> Past | None:
        """The run that made this record out of another."""
        runs = (run for run in self.newest(_RECORDS) if run.input("SERIES"))
        return next((run for run in runs if run.made(_RECORDS[run.algorithm], series)), None)

    def line(self, series: Any) -> list[Any]:
        """The series, the one that it was made from, and so on."""
        line = [series]
        while (run := self.maker(line[-1])) and len(line) <= len(self._runs):
            line.append(run.input("SERIES"))
        return line

    def is_related(self, run: Past, series: Any) -> bool:
        """Whether the run made or read the same first record as the series comes from."""
        first = self.line(series)[-1]
        own = self.line(run.input("SERIES"))[-1]
        return run.made("OUTPUT", first) or values.source_of(own) == values.source_of(first)

    def source(self, result: Any) -> Past | None:
        """The run that made this layer or file."""
        runs = (run for run in self.newest() for name in run.content["outputs"] if run.made(name, result))
        return next(runs, None)

    def is_foreign(self, result: Any, series: Any) -> bool:
        """Whether it is known to come from another record than the series does. The sample is one record."""
        run = self.source(result)
        if not series or run is None:
            return False
        if run.input("GRID"):
            return self.is_foreign(run.input("GRID"), series)
        return bool(run.input("SERIES") or run.algorithm == "sampledata") and not self.is_related(run, series)

    def generator(self, series: Any) -> Past | None:
        """The run that made up this series, or one that it comes from."""
        runs = filter(None, map(self.maker, self.line(series)))
        return next((run for run in runs if run.algorithm in GENERATORS), None)

    def fill(self, series: Any) -> Past | None:
        """The run that made this filled series, or else the last that filled this record."""
        maker = self.maker(series)
        if maker and maker.algorithm in FILLERS:
            return maker
        return next((run for run in self.newest(FILLERS) if run.read(series) and run.output("OUTPUT")), None)

    def _forget(self, written: Collection[str]) -> None:
        """A file that is written again is no longer what earlier runs made, or what they read."""

        def is_replaced(content: Any) -> bool:
            return values.source_of(values.restored(content)) in written

        self._runs[:] = [run for run in self._runs if not is_replaced(run["inputs"].get("SERIES"))]
        for run in self._runs:
            run["outputs"] = {name: one for name, one in run["outputs"].items() if not is_replaced(one)}
