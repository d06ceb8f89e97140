"""A fitted model for filling the gaps of a network."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np

from ..arrays import Array
from ..cached import cached_property
from ..series.stations import Stations
from ..stats.network import Gauges, Network
from ..stats.seasonal import Marginals


@dataclass(frozen=True, eq=False)
class Skill:
    """How well hidden values came back, for each station: NaN for one with too few to tell.

    ``efficiency`` is Nash and Sutcliffe's, and ``coverage`` is that of the 90% interval.
    """

    count: Array
    efficiency: Array
    rmse: Array
    coverage: Array


@dataclass(frozen=True, eq=False)
class InfillModel:
    """``blend`` is the weight that the distance model had, and ``spread`` widens the law of each gap."""

    network: Network
    blend: float
    spread: float
    skill: Skill

    @property
    def tiles(self) -> tuple[Tile, ...]:
        """The whole network is one."""
        return (Tile(self, len(self.network.stations)),)


@dataclass(frozen=True, eq=False)
class Tile:
    """A model that fills the first ``own`` of its stations. The others stand around them, and only inform."""

    model: InfillModel
    own: int


@dataclass(frozen=True, eq=False)
class TiledModel:
    """A large network. Each station is one tile's own, and realisations are drawn in the tiles' order."""

    tiles: tuple[Tile, ...]

    @cached_property
    def network(self) -> Gauges:
        """All stations by the order of their ids, each with the marginals of its own tile."""
        first, places = self.tiles[0].model.network, [(one.network, row) for one, row in self._owners]
        stations = Stations(
            tuple(network.stations.ids[row] for network, row in places),
            np.array([network.stations.lon[row] for network, row in places]),
            np.array([network.stations.lat[row] for network, row in places]),
        )
        seasons = first.marginals.seasons
        table = [[one.marginals.table[season][row] for one, row in places] for season in range(len(seasons))]
        return Gauges(stations, first.kind, first.wet_threshold, first.step, Marginals(seasons, table))

    @cached_property
    def skill(self) -> Skill:
        scores = [[score[row] for score in vars(model.skill).values()] for model, row in self._owners]
        return Skill(*map(np.array, zip(*scores)))

    @property
    def _owners(self) -> list[tuple[InfillModel, int]]:
        owners = [(tile.model, row) for tile in self.tiles for row in range(tile.own)]
        return sorted(owners, key=lambda owner: owner[0].network.stations.ids[owner[1]])


AnyModel = Union[InfillModel, TiledModel]
