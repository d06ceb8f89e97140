"""Write resources/models: ``scripts/models``. The links are here, and the texts in algorithms/models."""

from __future__ import annotations

import sys
from typing import Any, NamedTuple

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildDependency,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF, QSizeF
from stochos.algorithms.models import MODELS
from stochos.algorithms.models.shipped import FOLDER, ShippedModel
from stochos.plugin.provider import Provider

Place = tuple[float, float]  # a column and a row of the designer's sheet
MEAN = 2  # the position of that option in both aggregateseries and disaggregate


class Step(NamedTuple):
    """``inputs`` are the model's own, under the same name. ``links`` name an earlier step and its output."""

    algorithm: str
    place: Place
    inputs: str
    links: dict[str, tuple[str, str]]
    values: dict[str, Any]
    after: str = ""  # a step to wait for


# fmt: off
MONTHLY_FLOWS = {
    "months": Step(
        "aggregateseries", (1, 0), "SERIES DATE_ORDER", {},
        {"STEP": "1mo", "STATISTIC": MEAN, "COMPLETENESS": 90},
    ),
    "years": Step(
        "aggregateseries", (2, 1), "", {"SERIES": ("months", "OUTPUT")}, {"STEP": "1y", "STATISTIC": MEAN},
    ),
    "generate": Step(
        "generatecopula", (2, 2), "YEARS REALISATIONS SEED", {"SERIES": ("years", "OUTPUT")}, {},
    ),
    "disaggregate": Step(
        "disaggregate", (2, 3), "SEED",
        {"SERIES": ("generate", "ENSEMBLE"), "FINE_SERIES": ("months", "OUTPUT")}, {"STATISTIC": MEAN},
    ),
    "compare": Step(
        "compareseries", (2, 4), "",
        {"SERIES": ("months", "OUTPUT"), "SYNTHETIC": ("disaggregate", "ENSEMBLE")}, {},
    ),
}
CLEANED = {"SERIES": ("inspect", "CLEANED")}
INSPECTED = "SERIES DATE_ORDER STATIONS STATION_ID BLANK"
HOURLY_RAIN = {
    "inspect": Step("inspectseries", (1, 0), INSPECTED, {}, {}),
    "downscale": Step(
        "downscalestations", (2, 1.5), "DATE_ORDER STATIONS STATION_ID FINE_SERIES",
        CLEANED, {"TARGET_STEP": "1h"},
    ),
    "split": Step(
        "disaggregaterain", (2, 3), "DATE_ORDER STATIONS STATION_ID FINE_SERIES DAY_START REALISATIONS SEED",
        CLEANED, {"TARGET_STEP": "1h"},
    ),
}
GAUGES = "STATIONS STATION_ID"
# Quick steps come first, so that a wrong record or date stops the run early.
PILOT_STUDY = {
    "inspect": Step("inspectseries", (1, 0), INSPECTED, {}, {}),
    "daily": Step("downscalestations", (2, 1), GAUGES, CLEANED, {"TARGET_STEP": "1d"}),
    "hourly": Step(
        "downscalestations", (2, 2), f"{GAUGES} DATE_ORDER FINE_SERIES", CLEANED, {"TARGET_STEP": "1h"},
        after="daily",
    ),
    "fields": Step(
        "randomfields", (2, 3), f"{GAUGES} START END DEM REALISATIONS SEED", CLEANED, {}, after="hourly",
    ),
    "infill": Step("infillstations", (2, 4), f"{GAUGES} SEED", CLEANED, {}, after="fields"),
    "report": Step(
        "pilotreport", (3, 5.4), "TITLE AUTHOR UNIT",
        {
            "INSPECTED": ("inspect", "OUTPUT"),
            "SKILL": ("infill", "OUTPUT_STATIONS"),
            "FIELDS": ("fields", "OUTPUT"),
            "SUMMARY": ("fields", "SUMMARY"),
            "COARSE": ("daily", "SURFACE"),
            "DOWNSCALED": ("hourly", "SURFACE"),
            "DOWNSCALED_STATIONS": ("hourly", "OUTPUT"),
        },
        {},
    ),
}
# fmt: on
STEPS = {"pilotstudy": PILOT_STUDY, "monthlyflows": MONTHLY_FLOWS, "hourlyrain": HOURLY_RAIN}


def model_of(shipped: ShippedModel) -> QgsProcessingModelAlgorithm:
    model, steps = QgsProcessingModelAlgorithm(shipped.TITLE, "Stochos"), STEPS[shipped.NAME]
    inputs = [one for one in shipped.parameterDefinitions() if not one.isDestination()]
    used = [name for step in steps.values() for name in step.inputs.split()]
    for row, one in enumerate(sorted(inputs, key=lambda one: used.index(one.name()))):
        box = QgsProcessingModelParameter(one.name())
        box.setPosition(_point((0, row * 0.5 - 0.5)))
        model.addModelParameter(one.clone(), box)
    model.setParameterOrder([one.name() for one in inputs])
    for name, step in steps.items():
        child = _child(name, step)
        child.setModelOutputs(_outputs(shipped, name))
        model.addChildAlgorithm(child)
    shipped.put_texts(model)
    return model


def _child(name: str, step: Step) -> QgsProcessingModelChildAlgorithm:
    child = QgsProcessingModelChildAlgorithm(f"stochos:{step.algorithm}")
    child.setChildId(name)
    child.setPosition(_point(step.place))
    child.setSize(QSizeF(240, 30))
    own = child.algorithm().parameterDefinitions()  # the designer calls a step invalid if it lacks a default
    defaults = {one.name(): one.defaultValue() for one in own if one.defaultValue() is not None}
    sources = {
        **{key: Source.fromStaticValue(value) for key, value in {**defaults, **step.values}.items()},
        **{key: Source.fromModelParameter(key) for key in step.inputs.split()},
        **{key: Source.fromChildOutput(*link) for key, link in step.links.items()},
    }
    for key, source in sources.items():
        child.addParameterSources(key, [source])
    if step.after:
        child.setDependencies([QgsProcessingModelChildDependency(step.after)])
    return child


def _outputs(shipped: ShippedModel, step: str) -> dict[str, QgsProcessingModelOutput]:
    """The outputs of the model that a step makes. One that a later step reads cannot be skipped."""
    steps, outputs = STEPS[shipped.NAME], {}
    read = {link for one in steps.values() for link in one.links.values()}
    own = {name: origin for name, origin in shipped.OUTPUTS.items() if origin[0] == step}
    for number, (name, origin) in enumerate(own.items()):
        outputs[name] = output = QgsProcessingModelOutput(name)
        output.setChildId(step)
        output.setChildOutputName(origin[1])
        output.setMandatory(origin in read)
        column = 1 + max(one.place[0] for one in steps.values())
        output.setPosition(_point((column, steps[step].place[1] + 0.25 + 0.35 * number)))
    return outputs


def _point(place: Place) -> QPointF:
    return QPointF(130 + 320 * place[0], 100 + 110 * place[1])


if __name__ == "__main__":
    if Qgis.QGIS_VERSION_INT >= 32400:
        sys.exit("Write the models on QGIS 3.22: later releases name their outputs in another way.")
    application, provider = QgsApplication([], False), Provider()
    application.processingRegistry().addProvider(provider)
    for kind in MODELS:
        if not model_of(kind().create()).toFile(str(FOLDER / f"{kind.NAME}.model3")):
            sys.exit(f"{FOLDER} cannot be written.")
