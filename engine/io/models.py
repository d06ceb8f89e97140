"""Fitted models, saved as versioned JSON. The layout of each kind is in a module ``*_json`` of its own."""

from __future__ import annotations

import json
import math
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable, TypeVar

import numpy as np

from ..errors import StochosError
from ..fields.model import FieldModel
from ..generate.copula.model import CopulaModel
from ..infill.model import AnyModel, TiledModel
from ..infill.single.model import SeriesModel
from ..language import tr
from ..limits import MOST_FILE_BYTES
from ..version import VERSION
from .copula_json import copula_model_data, copula_model_from
from .field_json import field_model_data, field_model_from
from .infill_json import TILED_VERSION, infill_model_data, infill_model_from
from .json_values import Data
from .series_json import series_model_data, series_model_from

Model = TypeVar("Model")

# A file has the lowest version that can hold it, so that earlier releases read all that they can.
FORMAT, FORMAT_VERSION = "stochos model", 2
_USES = {
    "infill": tr("filling gaps from other stations"),
    "series": tr("filling gaps from a series' own past and future"),
    "field": tr("random fields and sites"),
    "copula": tr("synthetic series"),
}
_DAMAGE = (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError)
_REMEDY = tr("Choose a model file that Stochos wrote, or fit a new one.")


def write_infill_model(path: Path, model: AnyModel) -> None:
    _write(path, "infill", infill_model_data(model), TILED_VERSION if isinstance(model, TiledModel) else 1)


def read_infill_model(path: Path) -> AnyModel:
    return _read(path, "infill", infill_model_from)


def write_series_model(path: Path, model: SeriesModel) -> None:
    _write(path, "series", series_model_data(model))


def read_series_model(path: Path) -> SeriesModel:
    return _read(path, "series", series_model_from)


def write_copula_model(path: Path, model: CopulaModel) -> None:
    _write(path, "copula", copula_model_data(model))


def read_copula_model(path: Path) -> CopulaModel:
    return _read(path, "copula", copula_model_from, tr("Correct the file, or fit a new model."))


def write_field_model(path: Path, model: FieldModel) -> None:
    _write(path, "field", field_model_data(model))


def read_field_model(path: Path) -> FieldModel:
    return _read(path, "field", field_model_from)


def _write(path: Path, purpose: str, data: Data, version: int = 1) -> None:
    head = {
        "format": FORMAT,
        "version": version,
        "purpose": purpose,
        "written_by": f"Stochos {VERSION}",
    }
    path.write_text(_text({**head, **data}, "") + "\n", encoding="utf-8")


def _parsed(path: Path) -> Any:
    try:
        if path.exists() and not (path.is_file() and path.stat().st_size <= MOST_FILE_BYTES):
            raise StochosError(
                tr(
                    "{name} is not a file of at most {size} GB. {remedy}",
                    name=path.name,
                    size=MOST_FILE_BYTES >> 30,
                    remedy=_REMEDY,
                )
            )
        return json.loads(path.read_bytes())
    except OSError as error:
        raise StochosError(
            tr(
                "The model {path} cannot be read: {strerror}. Check the path.",
                path=path,
                strerror=error.strerror,
            )
        ) from error
    except (ValueError, RecursionError) as error:
        raise StochosError(
            tr("{name} is not a JSON file ({error}). {remedy}", name=path.name, error=error, remedy=_REMEDY)
        ) from error


def _read(path: Path, purpose: str, build: Callable[[Data], Model], remedy: str = _REMEDY) -> Model:
    """``remedy`` is for a damaged model."""
    data = _parsed(path)
    if not isinstance(data, dict) or data.get("format") != FORMAT or not isinstance(data.get("version"), int):
        raise StochosError(tr("{name} is not a Stochos model. {remedy}", name=path.name, remedy=_REMEDY))
    if data["version"] > FORMAT_VERSION:
        raise StochosError(
            tr(
                "{name} has format version {version}, and this Stochos reads up to version {format_version}. "
                "Update the plugin.",
                name=path.name,
                version=data["version"],
                format_version=FORMAT_VERSION,
            )
        )
    if data.get("purpose") != purpose:
        found = _USES.get(str(data.get("purpose")), tr("another purpose"))
        raise StochosError(
            tr(
                "{name} is a model for {found}, but one for {purpose} is needed. {remedy}",
                name=path.name,
                found=found,
                purpose=_USES[purpose],
                remedy=_REMEDY,
            )
        )
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            return build(data)
    except (*_DAMAGE, StochosError) as error:
        cause = (
            tr("{error} is missing or unknown", error=error) if isinstance(error, KeyError) else str(error)
        )
        raise StochosError(
            tr("The model {name} is damaged: {cause}. {remedy}", name=path.name, cause=cause, remedy=remedy)
        ) from error


def _text(value: Any, indent: str) -> str:
    """JSON with each row of numbers on one line, and null for what is not finite."""
    inner = indent + " "
    if isinstance(value, dict):
        lines = [f"{inner}{json.dumps(key)}: {_text(item, inner)}" for key, item in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list) and any(issubclass(kind, (list, dict)) for kind in set(map(type, value))):
        return "[\n" + ",\n".join(inner + _text(item, inner) for item in value) + f"\n{indent}]"
    if isinstance(value, list):
        with suppress(ValueError):  # which says that a number is not finite
            return json.dumps(value, ensure_ascii=False, allow_nan=False)
        return "[" + ", ".join(_text(item, inner) for item in value) + "]"
    return (
        "null"
        if isinstance(value, float) and not math.isfinite(value)
        else json.dumps(value, ensure_ascii=False)
    )
