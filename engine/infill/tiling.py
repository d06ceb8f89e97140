"""A large network cut into compact tiles, each with a rim of the stations around it.

The nearest stations screen off those behind them, so a tile and its rim say nearly all that the whole network
says of the tile's gaps, at a cost that does not grow with the network.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Array

_MOST_OWN = 40  # stations
_RIM_REPORTING, _MOST_IN_RIM = 22, 48  # stations that report at an average step, and in all
_FEW_REPORTING, _MOST_STAND_INS = 6, 16
_USEFUL = 0.05  # the share of the thinly covered steps at which a stand-in must report


def lay_tiles(points: Array, known: Array) -> list[tuple[Array, Array]]:
    """The rows of each tile's own stations and of its rim. ``known`` (step, station) marks the values."""
    groups, shares = _split(np.arange(len(points)), points, -(-len(points) // _MOST_OWN)), known.mean(axis=0)
    return _joined_up([(own, _rim(own, points, known, shares)) for own in groups], len(points))


def _split(rows: Array, points: Array, count: int) -> list[Array]:
    """So many groups of about equal size, by cuts across the longer side."""
    if count == 1:
        return [np.sort(rows)]
    side = np.ptp(points[rows], axis=0).argmax()
    ordered, half = rows[np.argsort(points[rows, side], kind="stable")], count // 2
    cut = len(rows) * half // count
    return _split(ordered[:cut], points, half) + _split(ordered[cut:], points, count - half)


def _rim(own: Array, points: Array, known: Array, shares: Array) -> Array:
    """Each own station's nearest first, so that one in empty land gets as many as one in a town."""
    distances = cdist(points[own], points)
    ranks = distances.argsort(axis=1, kind="stable").argsort(axis=1)
    others = np.lexsort((distances.min(axis=0), ranks.min(axis=0)))
    others = others[~np.isin(others, own)]
    size = min(int(np.searchsorted(np.cumsum(shares[others]), _RIM_REPORTING)) + 1, _MOST_IN_RIM)
    reporting = known[:, np.r_[own, others[:size]]].sum(axis=1)
    return np.array([*others[:size], *_stand_ins(others[size:], known, reporting)], int)


def _stand_ins(candidates: Array, known: Array, reporting: Array) -> list[int]:
    """Further stations for the times at which few near ones report, as when a whole region began late."""
    chosen: list[int] = []
    steps = np.flatnonzero(reporting < _FEW_REPORTING)
    steps = steps[known[steps].sum(axis=1) > reporting[steps]]
    lacking = _FEW_REPORTING - reporting[steps]
    for station in candidates:
        if len(chosen) == _MOST_STAND_INS or not len(steps):
            break
        if known[steps, station].mean() >= _USEFUL:
            chosen.append(station)
            lacking = lacking - known[steps, station]
            steps, lacking = steps[lacking > 0], lacking[lacking > 0]
    return chosen


def _joined_up(tiles: list[tuple[Array, Array]], count: int) -> list[tuple[Array, Array]]:
    """Next comes the tile with most of its rim in earlier ones, so that a realisation grows as one patch."""
    done, ordered = np.zeros(count, bool), []
    while tiles:
        ordered.append(tiles.pop(int(np.argmax([done[rim].sum() / max(len(rim), 1) for _, rim in tiles]))))
        done[ordered[-1][0]] = True
    return ordered
