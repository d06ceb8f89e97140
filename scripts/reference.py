"""Write docs/algorithms.md from the algorithms' own definitions: ``scripts/reference``."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingParameterDefinition
from stochos.algorithms import ALGORITHMS
from stochos.algorithms.models import MODELS

PAGE = Path(__file__).resolve().parent.parent / "docs" / "algorithms.md"
INTRODUCTION = """\
# Algorithms

<!-- Written by scripts/reference from the algorithms' definitions. Change those, not this page. -->

Each runs from the Stochos panel, the Processing toolbox, the model builder or a terminal:

    scripts/run sampledata OUTPUT=rain.csv OUTPUT_STATIONS=gauges.gpkg
    scripts/run infillstations SERIES=rain.csv STATIONS=gauges.gpkg OUTPUT=filled.csv

Give a choice by its number. Every output but `OUTPUT` is optional. [Tables](tables.md) describes the
tables that are read and written.
"""
TYPES = {
    "source": "layer",
    "string": "text",
    "boolean": "true or false",
    "crs": "CRS",
    "enum": "choice",
    "sink": "vector layer",
    "vectorDestination": "CSV",
    "rasterDestination": "GeoTIFF",
}


def reference() -> str:
    """The whole page."""
    algorithms = [kind().create() for kind in (*ALGORITHMS, *MODELS)]
    rows = [[one.group(), f"[`{one.name()}`](#{one.name()})", one.displayName()] for one in algorithms]
    return "\n".join([INTRODUCTION, _table(["Group", "Id", "Title"], rows), *map(_section, algorithms)])


def _section(algorithm: Any) -> str:
    inputs, outputs = [], []
    for one in algorithm.parameterDefinitions():
        if one.isDestination():
            outputs.append([f"`{one.name()}`", _type(one), _meaning(one)])
        else:
            inputs.append([f"`{one.name()}`", _type(one), _default(one), _meaning(one)])
    paragraphs = [f"## {algorithm.name()}", f"**{algorithm.displayName()}**", *algorithm.HELP]
    tables = [
        _table(["Input", "Type", "Default", "Meaning"], inputs),
        _table(["Output", "Type", "Meaning"], outputs),
    ]
    return "\n".join([*(f"{paragraph}\n" for paragraph in paragraphs), *tables])


def _type(parameter: Any) -> str:
    if parameter.type() == "fileDestination":
        return parameter.fileFilter().partition(" ")[0]
    if parameter.type() == "enum" and parameter.allowMultiple():
        return "choices"
    return TYPES.get(parameter.type(), parameter.type())


def _default(parameter: Any) -> str:
    value = parameter.defaultValue()
    if value is None:
        is_optional = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
        return "not set" if is_optional else "required"
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:g}" if isinstance(value, float) else str(value)


def _meaning(parameter: Any) -> str:
    is_advanced = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced
    text = f"**{parameter.description()}**{' (advanced)' if is_advanced else ''}. {parameter.help()}"
    if parameter.type() == "enum":
        text += " " + "; ".join(f"`{number}` {option}" for number, option in enumerate(parameter.options()))
    return text


def _table(header: list[str], rows: list[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |\n" for line in lines)


if __name__ == "__main__":
    application = QgsApplication([], False)
    PAGE.write_text(reference(), encoding="utf-8")
