"""Series at ungauged points, and their means over catchments."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..monitor import Monitor
from ..series.series import Series
from .model import FieldModel
from .places import Places
from .simulation import Simulation

MOST_POINTS = 6000


@dataclass(frozen=True, eq=False)
class Sites:
    """Each site is the mean of ``counts`` points, which follow each other in ``lon`` and ``lat``."""

    ids: tuple[str, ...]
    counts: Array
    lon: Array
    lat: Array

    def names(self, points: Array) -> list[str]:
        """The sites that have any of the points in a mask."""
        return [
            self.ids[site] for site in np.unique(np.repeat(np.arange(len(self.ids)), self.counts)[points])
        ]


def simulate_sites(
    model: FieldModel,
    series: Series,
    period: slice,
    sites: Sites,
    heights: Array,
    count: int,
    seed: int,
    monitor: Monitor,
) -> Iterator[Series]:
    """``count`` realisations, with a column a site. ``heights`` has one for each point, or NaN."""
    places, place_of_point = Places.of_points(sites.lon, sites.lat, heights, model.network.stations)
    simulation = Simulation(model, series, period, places, monitor)
    firsts, parts = np.cumsum(sites.counts) - sites.counts, []
    for block in simulation.blocks(count, seed, monitor):
        parts.append(
            np.add.reduceat(block.values[:, place_of_point], firsts, axis=1, dtype=float) / sites.counts
        )
        if block.steps.stop == len(simulation.axis):
            yield Series(simulation.axis, sites.ids, np.vstack(parts))
            parts = []
