"""Values that stand so far apart that they would bend a station's whole distribution."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

_MOST_PER_STATION = 3
_LEAP = 4.0  # times as far out as the station's next value, and as any other station at that step
_LEAST_SIZE = 8.0  # times as far out as nine in ten of the station's values


def lone_outliers(values: Array, described: Array) -> Array:
    """A (step, station) mask. ``described`` marks the values that a law describes: not gaps or dry steps."""
    sizes = np.zeros(values.shape, order="F")
    for station in np.flatnonzero(described.any(axis=0)):
        steps = described[:, station]
        distances = np.abs(values[steps, station] - np.median(values[steps, station]))
        usual = np.quantile(distances, 0.9)
        sizes[steps, station] = distances / usual if usual else 0.0
    found = np.zeros(values.shape, bool)
    for station, column in enumerate(sizes.T):
        if not np.any(column > _LEAST_SIZE):
            continue
        top = np.argsort(-column)[: _MOST_PER_STATION + 1]
        leaps = np.flatnonzero(column[top[:-1]] > np.maximum(_LEAP * column[top[1:]], _LEAST_SIZE))
        for step in top[: leaps.max(initial=-1) + 1]:
            found[step, station] = column[step] > _LEAP * np.delete(sizes[step], station).max(initial=0.0)
    return found
