"""What a plot shows, and its thinning to the columns of pixels on a screen."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...engine.arrays import Array
from ...engine.series.axis import TimeAxis
from ...engine.series.calendars import DAY

_MONTHS_APART = (1, 2, 3, 6, *(12 * step * 10**power for power in range(7) for step in (1, 2, 5)))
_SECONDS_APART = (1, 10, 60, 300, 600, 1800, 3600, 10_800, 21_600, 43_200, DAY, 2 * DAY, 7 * DAY, 14 * DAY)


@dataclass(frozen=True, eq=False)
class Traces:
    """A value for each step, or NaN. For an ensemble they are the mean of ``members`` (step, member)."""

    axis: TimeAxis
    values: Array
    filled: Array | None = None
    band: tuple[Array, Array] | None = None
    band_title: str = ""
    members: Array | None = None
    is_rain: bool = False  # drawn as bars


def edges(first: int, stop: int, pixels: int) -> Array:
    """The steps at which columns start, and ``stop``. A column has one step, or about a pixel's worth."""
    return np.unique(np.linspace(first, stop, min(stop - first, max(pixels, 1)) + 1).round().astype(int))


def extremes(values: Array, at: Array) -> tuple[Array, Array]:
    """The least and the most between edges, so that no peak is lost. NaN where all is a gap."""
    part, starts = values[at[0] : at[-1]], at[:-1] - at[0]
    return np.fmin.reduceat(part, starts), np.fmax.reduceat(part, starts)


def gap_shares(values: Array, at: Array) -> Array:
    return np.add.reduceat(np.isnan(values[at[0] : at[-1]]), at[:-1] - at[0], dtype=np.int32) / np.diff(at)


def highest(traces: Traces, steps: slice) -> int:
    """Which of these steps has the highest value, observed or filled."""
    values = (
        traces.values[steps] if traces.filled is None else np.fmax(traces.values[steps], traces.filled[steps])
    )
    return int(np.nan_to_num(values, nan=-np.inf).argmax())


def value_ticks(low: float, high: float, most: int) -> Array:
    """Round numbers within the range."""
    least = (high - low) / max(most, 2)
    power = 10.0 ** math.floor(math.log10(least))
    apart = next(step * power for step in (1, 2, 5, 10) if step * power >= least)
    return np.arange(math.ceil(low / apart), math.floor(high / apart) + 1) * apart


def time_ticks(axis: TimeAxis, first: int, stop: int, most: int) -> list[tuple[int, str]]:
    """The steps in which round times fall, each with its text."""
    start, end = map(int, axis.times([first, stop]))
    least = max((end - start) / max(most, 1), axis.step.seconds * 0.99)
    if least > _SECONDS_APART[-1]:
        apart = next((count for count in _MONTHS_APART if count * 31 * DAY >= least), _MONTHS_APART[-1])
        years = axis.calendar.dates([start, end])[0]
        months = np.arange(years[0] * 12 // apart * apart, years[1] * 12 + 12, apart)
        times, cut = axis.calendar.seconds(months // 12, months % 12 + 1), 3 if apart < 12 else 6
    else:
        apart = next(count for count in _SECONDS_APART if count >= least)
        times, cut = np.arange(start // apart, end // apart + 2) * apart, 0
    steps = axis.index(times)
    steps += axis.times(steps) < times
    steps = np.unique(steps[(steps >= first) & (steps < stop)])
    return [(int(step), _shortened(label, cut, apart)) for step, label in zip(steps, axis.labels(steps))]


def _shortened(label: str, cut: int, apart: int) -> str:
    date, _, clock = label.partition("T")
    if cut or apart >= DAY:
        return date[: len(date) - cut]
    return f"{date} {clock[:5] if apart >= 60 else clock}"
