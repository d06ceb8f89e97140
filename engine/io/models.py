"""Fitted models, saved as versioned JSON."""

from __future__ import annotations

import json
import math
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable, TypeVar

import numpy as np

from ..errors import StochosError
from ..fields.climate import Climate
from ..fields.model import FieldModel, Residual
from ..fields.surface import Surface
from ..generate.copula.model import CopulaModel
from ..infill.model import AnyModel, InfillModel, Tile, TiledModel
from ..infill.single.model import SeriesModel
from ..language import tr
from ..limits import MOST_FILE_BYTES
from ..series.kind import Kind
from ..stats.marginal import WIDEST_SCORE
from ..stats.record import MOST_IN_NETWORK
from ..version import VERSION
from .copula_json import copula_model_data, copula_model_from
from .network_json import (
    Data,
    check_kind,
    correlation_data,
    correlation_from,
    flag,
    marginal_data,
    marginal_from,
    network_data,
    network_from,
    numbers,
    skill_data,
    skill_from,
    within,
)
from .series_json import series_model_data, series_model_from

Model = TypeVar("Model")

# A file has the lowest version that can hold it, so that earlier releases read all that they can.
FORMAT, FORMAT_VERSION = "stochos model", 2
_TILED_VERSION = 2
_USES = {
    "infill": tr("filling gaps from other stations"),
    "series": tr("filling gaps from a series' own past and future"),
    "field": tr("random fields and sites"),
    "copula": tr("synthetic series"),
}
_DAMAGE = (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError)
_WIDEST = (
    1e5  # times a standard normal spread; a correlation length that is given can make errors of hundreds
)
_REMEDY = tr("Choose a model file that Stochos wrote, or fit a new one.")


def write_infill_model(path: Path, model: AnyModel) -> None:
    if isinstance(model, TiledModel):
        tiles = [{"own": tile.own, **_infill_model_data(tile.model)} for tile in model.tiles]
        _write(path, "infill", {"tiles": tiles}, _TILED_VERSION)
    else:
        _write(path, "infill", _infill_model_data(model))


def read_infill_model(path: Path) -> AnyModel:
    return _read(path, "infill", _any_infill_model_from)


def write_series_model(path: Path, model: SeriesModel) -> None:
    _write(path, "series", series_model_data(model))


def read_series_model(path: Path) -> SeriesModel:
    return _read(path, "series", series_model_from)


def write_copula_model(path: Path, model: CopulaModel) -> None:
    _write(path, "copula", copula_model_data(model))


def read_copula_model(path: Path) -> CopulaModel:
    return _read(path, "copula", copula_model_from, tr("Correct the file, or fit a new model."))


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


def _infill_model_data(model: InfillModel) -> Data:
    own = {"blend": model.blend, "spread": model.spread, "skill": skill_data(model.skill)}
    return {**own, "network": network_data(model.network)}


def _any_infill_model_from(data: Data) -> AnyModel:
    if data["version"] < _TILED_VERSION or "tiles" not in data:
        return _infill_model_from(data)
    tiles = []
    for one in data["tiles"]:
        model = _infill_model_from(one)
        tiles.append(Tile(model, int(within(one, "own", 1, len(model.network.stations)))))
    _check_tiles(tiles)
    return TiledModel(tuple(tiles))


def _check_tiles(tiles: list[Tile]) -> None:
    networks = [tile.model.network for tile in tiles]
    own = [name for tile, network in zip(tiles, networks) for name in network.stations.ids[: tile.own]]
    if not 0 < len(own) <= MOST_IN_NETWORK:
        raise ValueError(
            tr("it must have 1 to {most_in_network:,} stations", most_in_network=MOST_IN_NETWORK)
        )
    if sorted(own) != sorted({name for network in networks for name in network.stations.ids}):
        raise ValueError(tr("each station must be the own of exactly one tile"))
    traits = [(one.kind, one.wet_threshold, one.step, len(one.marginals.seasons)) for one in networks]
    if traits.count(traits[0]) < len(traits) or any(network.dry_is_exact for network in networks):
        raise ValueError(tr("the tiles differ in their variable, step, seasons or method"))


def _infill_model_from(data: Data) -> InfillModel:
    network = network_from(data["network"])
    skill = skill_from(data["skill"], len(network.stations))
    return InfillModel(network, within(data, "blend", 0, 1), within(data, "spread", 1, 10), skill)


def _field_model_from(data: Data) -> FieldModel:
    network = network_from(data["network"])
    each = (len(network.stations),)
    seasons = [data["seasons"][season] for season in range(len(network.marginals.seasons))]

    def surface(one: Data) -> Surface:
        values = numbers(one["values"], each, with_gaps=True)
        length, nugget = within(one, "length", 1e-3), within(one, "nugget", 1e-3, 1)
        return Surface(values, length, nugget, flag(one, "with_elevation"))

    if any(len(season["surfaces"]) not in (0, 2) for season in seasons):
        raise ValueError(tr("a season must have two surfaces or none"))
    climate = Climate(
        network.kind,
        network.stations.points,
        numbers(data["elevations"], each, with_gaps=True, most=1e7),
        [marginal_from(season["marginal"]) for season in seasons],
        [[surface(one) for one in season["surfaces"]] for season in seasons],
    )
    _check_climate(climate)
    residual = data["residual"]
    return FieldModel(
        network,
        climate,
        [correlation_from(season["correlation"]) for season in seasons],
        [within(season, "deviation", 0, 100) for season in seasons],
        Residual(
            within(residual, "lasting", 0, _WIDEST),
            within(residual, "passing", 0, _WIDEST),
            within(residual, "memory", 0, 1),
            within(residual, "growth", 0, 100),
        ),
    )


def _check_climate(climate: Climate) -> None:
    """The surfaces must give each gauge a distribution."""
    check_kind(climate.regional, climate.kind)
    count = len(climate.points)
    for season, regional in enumerate(climate.regional):
        if not (regional and climate.surfaces[season]):
            continue
        level, size = (np.nan_to_num(surface.values) for surface in climate.surfaces[season])
        own = climate.at(season, climate.points, np.nan_to_num(climate.elevations), np.arange(count))
        is_possible = climate.kind is Kind.UNBOUNDED or np.abs(level).max() < WIDEST_SCORE
        if not (is_possible and np.abs(size).max() < 50 and np.all((own.factors > 0) & (own.factors < 1e9))):
            raise ValueError(tr("the climate of season {season} is impossible", season=season + 1))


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
