"""The model that fills gaps from other stations as plain data. docs/model.md describes the layout."""

from __future__ import annotations

from ..infill.model import AnyModel, InfillModel, Tile, TiledModel
from ..language import tr
from ..stats.record import MOST_IN_NETWORK
from .json_values import Data, within
from .network_json import network_data, network_from, skill_data, skill_from

TILED_VERSION = 2  # the first version of the format that has tiles


def infill_model_data(model: AnyModel) -> Data:
    if isinstance(model, TiledModel):
        return {"tiles": [{"own": tile.own, **_untiled_data(tile.model)} for tile in model.tiles]}
    return _untiled_data(model)


def infill_model_from(data: Data) -> AnyModel:
    if data["version"] < TILED_VERSION or "tiles" not in data:
        return _untiled_from(data)
    tiles = []
    for one in data["tiles"]:
        model = _untiled_from(one)
        tiles.append(Tile(model, int(within(one, "own", 1, len(model.network.stations)))))
    _check_tiles(tiles)
    return TiledModel(tuple(tiles))


def _untiled_data(model: InfillModel) -> Data:
    own = {"blend": model.blend, "spread": model.spread, "skill": skill_data(model.skill)}
    return {**own, "network": network_data(model.network)}


def _untiled_from(data: Data) -> InfillModel:
    network = network_from(data["network"])
    skill = skill_from(data["skill"], len(network.stations))
    return InfillModel(network, within(data, "blend", 0, 1), within(data, "spread", 1, 10), skill)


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
