"""Fitted models, saved as versioned JSON."""

from __future__ import annotations

import json
import math
from pathlib import Path
from typing import Any, Callable, TypeVar

from ..errors import StochosError
from ..fields.climate import Climate
from ..fields.model import FieldModel, Residual
from ..fields.surface import Surface
from ..infill.model import InfillModel, Skill
from ..version import VERSION
from .network_json import (
    Data,
    correlation_data,
    correlation_from,
    marginal_data,
    marginal_from,
    network_data,
    network_from,
    numbers,
    within,
)

Model = TypeVar("Model")

FORMAT, FORMAT_VERSION = "stochos model", 1
_USES = {"infill": "filling gaps", "field": "random fields and sites"}
_SCORES = ("count", "efficiency", "rmse", "coverage")


def write_infill_model(path: Path, model: InfillModel) -> None:
    scores = {name: getattr(model.skill, name).tolist() for name in _SCORES}
    own = {"blend": model.blend, "spread": model.spread, "skill": scores}
    _write(path, "infill", {**own, "network": network_data(model.network)})


def read_infill_model(path: Path) -> InfillModel:
    return _read(path, "infill", _infill_model_from)


def write_field_model(path: Path, model: FieldModel) -> None:
    climate = model.climate
    seasons = [
        {
            "correlation": correlation_data(correlation),
            "deviation": deviation,
            "marginal": marginal_data(marginal),
            "surfaces": [{**vars(surface), "values": surface.values.tolist()} for surface in surfaces],
        }
        for correlation, deviation, marginal, surfaces in zip(
            model.correlations, model.deviations, climate.regional, climate.surfaces
        )
    ]
    own = {"seasons": seasons, "residual": vars(model.residual), "elevations": climate.elevations.tolist()}
    _write(path, "field", {**own, "network": network_data(model.network)})


def read_field_model(path: Path) -> FieldModel:
    return _read(path, "field", _field_model_from)


def _infill_model_from(data: Data) -> InfillModel:
    network = network_from(data["network"])
    scores = [numbers(data["skill"][name], (len(network.stations),), with_gaps=True) for name in _SCORES]
    skill = Skill(scores[0].astype(int), *scores[1:])
    return InfillModel(network, within(data, "blend", 0, 1), within(data, "spread", 1), skill)


def _field_model_from(data: Data) -> FieldModel:
    network = network_from(data["network"])
    each = (len(network.stations),)
    seasons = [data["seasons"][season] for season in range(len(network.marginals.seasons))]

    def surface(one: Data) -> Surface:
        values, sloping = numbers(one["values"], each, with_gaps=True), bool(one["with_elevation"])
        return Surface(values, within(one, "length", 1e-3), within(one, "nugget", 0, 1), sloping)

    if any(len(season["surfaces"]) not in (0, 2) for season in seasons):
        raise ValueError("a season must have two surfaces or none")
    climate = Climate(
        network.kind,
        network.stations.points,
        numbers(data["elevations"], each, with_gaps=True),
        [marginal_from(season["marginal"]) for season in seasons],
        [[surface(one) for one in season["surfaces"]] for season in seasons],
    )
    residual = data["residual"]
    return FieldModel(
        network,
        climate,
        [correlation_from(season["correlation"]) for season in seasons],
        [within(season, "deviation", 0) for season in seasons],
        Residual(
            within(residual, "lasting", 0),
            within(residual, "passing", 0),
            within(residual, "memory", 0, 1),
            within(residual, "growth", 0),
        ),
    )


def _write(path: Path, purpose: str, data: Data) -> None:
    head = {
        "format": FORMAT,
        "version": FORMAT_VERSION,
        "purpose": purpose,
        "written_by": f"Stochos {VERSION}",
    }
    path.write_text(_text({**head, **data}, "") + "\n", encoding="utf-8")


def _read(path: Path, purpose: str, build: Callable[[Data], Model]) -> Model:
    remedy = "Choose a model file that Stochos wrote, or fit a new one."
    try:
        data = json.loads(path.read_bytes())
    except OSError as error:
        raise StochosError(f"The model {path} cannot be read: {error.strerror}. Check the path.") from error
    except ValueError as error:
        raise StochosError(f"{path.name} is not a JSON file ({error}). {remedy}") from error
    if not isinstance(data, dict) or data.get("format") != FORMAT or not isinstance(data.get("version"), int):
        raise StochosError(f"{path.name} is not a Stochos model. {remedy}")
    if data["version"] > FORMAT_VERSION:
        raise StochosError(
            f"{path.name} has format version {data['version']}, and this Stochos reads up to version "
            f"{FORMAT_VERSION}. Update the plugin."
        )
    if data.get("purpose") != purpose:
        found = _USES.get(str(data.get("purpose")), "another purpose")
        raise StochosError(
            f"{path.name} is a model for {found}, but one for {_USES[purpose]} is needed. {remedy}"
        )
    try:
        return build(data)
    except (AttributeError, LookupError, TypeError, ValueError, StochosError) as error:
        cause = f"{error} is missing or unknown" if isinstance(error, KeyError) else str(error)
        raise StochosError(f"The model {path.name} is damaged: {cause}. {remedy}") from error


def _text(value: Any, indent: str) -> str:
    """JSON with each row of numbers on one line, and null for what is not finite."""
    inner = indent + " "
    if isinstance(value, dict):
        lines = [f"{inner}{json.dumps(key)}: {_text(item, inner)}" for key, item in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list) and any(isinstance(item, (list, dict)) for item in value):
        return "[\n" + ",\n".join(inner + _text(item, inner) for item in value) + f"\n{indent}]"
    if isinstance(value, list):
        return "[" + ", ".join(_text(item, inner) for item in value) + "]"
    return (
        "null"
        if isinstance(value, float) and not math.isfinite(value)
        else json.dumps(value, ensure_ascii=False)
    )
