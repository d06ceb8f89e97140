"""Other ways to split days, for rain_errors.py. Each gives (day, step) from one gauge's days.

``donors`` are the fine gauges' whole wet days (day, step), with their neighbours' totals and their months.
"""

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

NEIGHBOURS = 30


class Donors(NamedTuple):
    rain: np.ndarray
    days: np.ndarray
    months: np.ndarray


def uniform(days, months, donors, random):
    steps = donors.rain.shape[1]
    return np.repeat(days[:, 1:2] / steps, steps, axis=1)


def _nearest(days, months, donors, random, count):
    """One of the donors of a like total, season and pattern of wet neighbours."""

    def traits(days, months):
        angle = months * np.pi / 6
        return np.column_stack(
            [5 * np.log(days[:, 1]), np.cos(angle), np.sin(angle), 2.0 * (days[:, ::2] > 0)]
        )

    found = cKDTree(traits(donors.days, donors.months)).query(traits(days, months), count)[1]
    chances = 1 / np.arange(1, count + 1)
    return found[np.arange(len(days)), random.choice(count, len(days), p=chances / chances.sum())]


def fragments(days, months, donors, random):
    """The method of fragments, with the wet states of the days either side (Westra et al. 2012)."""
    rain, wet = uniform(days, months, donors, random), days[:, 1] > 0
    chosen = donors.rain[_nearest(days[wet], months[wet], donors, random, NEIGHBOURS)]
    rain[wet] = chosen * (days[wet, 1] / chosen.sum(axis=1))[:, None]
    return rain


def cascade(days, months, donors, random):
    """A micro-canonical cascade. Each split is an observed one of the same level and a like amount."""
    steps, rain = donors.rain.shape[1], days[:, 1].copy()
    while steps > 1:
        parts = next(prime for prime in (3, 2, 5) if steps % prime == 0)
        steps //= parts
        seen = donors.rain.reshape(-1, parts, steps).sum(axis=2)
        seen = random.permutation(seen[seen.sum(axis=1) > 0])
        seen = seen[np.argsort(seen.sum(axis=1).round(6), kind="stable")]
        sums, wet = seen.sum(axis=1).round(6), rain > 0
        least, most = (np.searchsorted(sums, rain[wet].round(6), side) for side in ("left", "right"))
        most = np.minimum(most + NEIGHBOURS // 2, len(seen))
        chosen = seen[random.integers(np.maximum(least - NEIGHBOURS // 2, 0), most)]
        split = np.repeat(rain[:, None], parts, axis=1)
        split[wet] *= chosen / chosen.sum(axis=1, keepdims=True)
        rain = split.ravel()
    return rain.reshape(len(days), -1)
