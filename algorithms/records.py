"""Which outputs carry a record of their run, and what goes into it."""

from __future__ import annotations

import platform
import sys
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ..engine.io.runs import Run, digest, file_fingerprint, numbers_fingerprint
from ..engine.version import VERSION
from .sinks import Features, holds_text

PROPERTY = "stochos/run"  # of a layer that has no file
# The outputs that the pilot report reads, and the series that are no longer as they were observed. A record
# beside any other would only fill the user's folders.
RECORDED = {
    "inspectseries": ("OUTPUT", "CLEANED"),
    "infillstations": ("OUTPUT_STATIONS", "OUTPUT", "ENSEMBLE"),
    "infillseries": ("OUTPUT_STATIONS", "OUTPUT", "ENSEMBLE"),
    "infillsampling": ("OUTPUT", "ENSEMBLE"),
    "aggregateseries": ("OUTPUT",),
    "validateinfill": ("OUTPUT",),
    "randomfields": ("OUTPUT", "SUMMARY"),
    "downscalestations": ("OUTPUT", "SURFACE"),
    "downscalegrid": ("OUTPUT",),
}
_LONGEST_NAME = 10  # of a field that every format keeps


def versions() -> dict[str, str]:
    """Of the software that the numbers depend on."""
    found = {"Stochos": VERSION, "QGIS": Qgis.QGIS_VERSION.split("-")[0], "Python": platform.python_version()}
    return {
        **found,
        **{name: sys.modules[name].__version__ for name in ("numpy", "scipy") if name in sys.modules},
    }


def records_of(run: Run, contents: Mapping[str, Features | Path]) -> dict[str, Run]:
    """The record of each of these outputs, by its name. Aggregating only hands a history on."""
    if run.algorithm == "aggregateseries" and not run.earlier:
        return {}
    records = {name: _tied(replace(run, output=name), content) for name, content in contents.items()}
    label = digest([run.to_json(), *(record.fingerprint for record in records.values())])[:16]
    return {name: replace(record, run=label) for name, record in records.items()}


def carried_records(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, str]:
    """The records that input layers keep themselves, by the name of their parameter. For the main thread."""
    found = {}
    for name, value in parameters.items():
        definition = algorithm.parameterDefinition(name)
        if value and definition and definition.type() == "source":
            layer = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
            if isinstance(layer, QgsProperty):
                layer = layer.valueAsString(context.expressionContext())[0]
            if isinstance(layer, str):
                layer = QgsProcessingUtils.mapLayerFromString(layer, context, False)
            if isinstance(layer, QgsMapLayer):
                found[name] = str(layer.customProperty(PROPERTY, ""))
    return found


def _tied(run: Run, content: Features | Path) -> Run:
    if isinstance(content, Path):
        return replace(run, fingerprint=file_fingerprint(content))
    numbers = {
        name: values
        for name, values in content.columns.items()
        if len(name) <= _LONGEST_NAME and not holds_text(values)
    }
    return replace(run, fingerprint=numbers_fingerprint(numbers), columns=[*numbers])
