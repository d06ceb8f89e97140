"""What a check finds: runs of suspect values, each with its reason."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Callable, TypeVar

import numpy as np

from ..arrays import Array
from ..monitor import Monitor
from ..parallel import ordered_map
from ..series.series import Series

Item = TypeVar("Item")


class Check(Enum):
    """The values name the checks in tables, and fit a Shapefile's ten letters."""

    IMPOSSIBLE = "impossible"
    STUCK = "stuck"
    FALSE_ZERO = "false_zero"
    TOTAL = "multi_day"
    OUTLIER = "outlier"
    SHIFT = "shifted"


@dataclass(frozen=True)
class Flag:
    """The steps from ``start`` to before ``stop``, in the column ``station``.

    For a total, ``pattern`` is the neighbours' rain at each of these steps, if they had any.
    """

    station: int
    start: int
    stop: int
    check: Check
    reason: str
    pattern: tuple[float, ...] = ()

    @property
    def cells(self) -> tuple[slice, int]:
        """An index into a (step, station) array."""
        return slice(self.start, self.stop), self.station


def flags_of_each(
    check: Callable[[Item], Iterable[Flag]], stations: Sequence[Item], monitor: Monitor
) -> list[Flag]:
    """The flags of all stations in their order, found on threads."""
    found = ordered_map(lambda station: [*check(station)], stations)
    return [flag for flags in monitor.counted(found, len(stations)) for flag in flags]


def flagged(series: Series, flags: Iterable[Flag]) -> Array:
    """A (step, station) mask of the values under these flags. Gaps are not values."""
    mask = np.zeros_like(series.values, bool)
    for flag in flags:
        mask[flag.cells] = True
    return mask & ~np.isnan(series.values)


def blanked(series: Series, flags: Iterable[Flag]) -> Series:
    """With gaps under these flags."""
    return series.with_values(np.where(flagged(series, flags), np.nan, series.values))


def runs(mask: Array) -> tuple[Array, Array]:
    """The start and the stop of each run of true values."""
    edges = np.flatnonzero(np.diff(mask, prepend=False, append=False))
    return edges[::2], edges[1::2]


def equal_runs(values: Array) -> tuple[Array, Array]:
    """The start and the stop of each run of equal values, of which there must be at least one."""
    edges = np.flatnonzero(np.r_[True, values[1:] != values[:-1], True])
    return edges[:-1], edges[1:]


def sums_between(values: Array, starts: Array, stops: Array) -> Array:
    """The sum of ``values[start:stop]`` for each start and stop."""
    running = np.r_[0.0, np.cumsum(values)]
    return running[stops] - running[starts]


def rounded(estimate: float | Array) -> str:
    """An estimate for a reason's text, to three digits."""
    return f"{float(f'{estimate:.3g}'):g}"
