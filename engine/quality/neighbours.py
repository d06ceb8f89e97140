"""The stations that each station is checked against, and what they say of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..monitor import Monitor
from ..series.stations import Stations
from .anomalies import known_mean, quotient

LEAST_CORRELATION = 0.4
_LEAST_OVERLAP = 20  # steps
_NEAREST = 30  # stations that are candidates, where places are known
_KEPT = 16  # more than are used at a step, since records cover different years
_USED = 6
_AT_ONCE = 256  # stations


@dataclass(frozen=True, eq=False)
class Neighbours:
    """One station's neighbours, best first: their columns, and their correlations with it."""

    station: int
    columns: Array
    correlations: Array

    def __len__(self) -> int:
        return len(self.columns)

    def reporting(self, values: Array, most: int = _USED) -> Array:
        """(step, neighbour): the best few that report at each step, and NaN for the others."""
        theirs = values[:, self.columns]
        return np.where(np.cumsum(np.isfinite(theirs), axis=1) <= most, theirs, np.nan)

    def mean(self, theirs: Array) -> Array:
        """At each step, the mean of (step, neighbour) values, weighted by r² / (1 − r²)."""
        explained = np.minimum(self.correlations, 0.99) ** 2
        weights = explained / (1 - explained)
        return quotient(np.nan_to_num(theirs) @ weights, np.isfinite(theirs) @ weights)

    def amounts(self, values: Array) -> Array:
        """The station's amount at each step as its neighbours suggest it; NaN where none reports.

        Each neighbour is scaled to the station's mean over the steps that they share.
        """
        return self.mean(self.reporting(values) * quotient(*self.shared_means(values)))

    def levels(self, values: Array) -> Array:
        """As ``amounts`` for a variable with no natural zero: each neighbour is moved, and not scaled."""
        return self.mean(self.reporting(values) + np.subtract(*self.shared_means(values)))

    def shared_means(self, values: Array) -> tuple[Array, Array]:
        """For each neighbour, the station's mean and its own over the steps that they share."""
        own, theirs = values[:, self.station], values[:, self.columns]
        shared = np.isfinite(own)[:, None] & np.isfinite(theirs)
        sums = np.nan_to_num(own) @ shared, np.where(shared, theirs, 0).sum(axis=0)
        return quotient(sums[0], shared.sum(axis=0)), quotient(sums[1], shared.sum(axis=0))


def places(ids: Sequence[str], stations: Stations | None) -> Array:
    """(station, 2): kilometres east and north, and NaN for a station that has no place."""
    found = dict(zip(stations.ids, stations.points)) if stations else {}
    return np.array([found.get(name, (np.nan, np.nan)) for name in ids])


def correlations(first: Array, second: Array) -> tuple[Array, Array]:
    """Pearson's correlation of each column of ``first`` with each of ``second``, and their shared steps."""
    known_x, known_y = np.isfinite(first).astype(float), np.isfinite(second).astype(float)
    x, y = np.nan_to_num(first - known_mean(first)), np.nan_to_num(second - known_mean(second))
    count, sum_x, sum_y = known_x.T @ known_y, x.T @ known_y, known_x.T @ y
    spread_x, spread_y = count * (x.T**2 @ known_y) - sum_x**2, count * (known_x.T @ y**2) - sum_y**2
    scale = np.sqrt(np.maximum(spread_x, 0) * np.maximum(spread_y, 0)) * (count >= _LEAST_OVERLAP)
    return np.clip(quotient(count * (x.T @ y) - sum_x * sum_y, scale), -1, 1), count


def choose_neighbours(scores: Array, points: Array, monitor: Monitor) -> list[Neighbours]:
    """For each station, the best correlated of the nearest stations; of all, if it has no place.

    A correlation is first lowered by two standard errors, so that a short overlap cannot win by chance.
    """
    chosen, order = [], np.argsort(points[:, 0], kind="stable")  # stations in a strip share candidates
    for first in monitor.each(range(0, len(order), _AT_ONCE)):
        group = order[first : first + _AT_ONCE]
        allowed = np.array([_candidates(station, points) for station in group])
        columns = np.flatnonzero(allowed.any(axis=0))
        plain, overlap = correlations(scores[:, group], scores[:, columns])
        sure = plain - 2 * (1 - plain**2) / np.sqrt(np.maximum(overlap, 1))
        for station, row in zip(group, np.where(allowed[:, columns], sure, np.nan)):
            best = np.argsort(-row, kind="stable")[:_KEPT]
            best = best[row[best] >= LEAST_CORRELATION]
            chosen.append(Neighbours(int(station), columns[best], row[best]))
    return sorted(chosen, key=lambda neighbours: neighbours.station)


def _candidates(station: int, points: Array) -> Array:
    distances = np.linalg.norm(points - points[station], axis=1)
    too_far = distances > np.sort(distances)[min(_NEAREST, len(points) - 1)]
    return ~too_far & (np.arange(len(points)) != station)
