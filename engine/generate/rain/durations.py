"""What a fine series holds over each duration: its wet share, its variance and its annual maxima."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...compiled import kernel
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.step import Step

_MINUTES = (10, 30, 60, 120, 180, 360, 720, 1440)
_LEAST_KNOWN = 0.9  # of a year, for its maximum to count


def durations_of(step: Step) -> Array:
    """In steps."""
    return np.unique([1, *(60 * one // step.count for one in _MINUTES if 60 * one % step.count == 0)])


@dataclass(frozen=True, eq=False)
class Durations:
    """Of the sums that end at each step, by (duration, station). ``maxima`` has the years first."""

    wet: Array
    variance: Array
    maxima: Array

    @classmethod
    def of(cls, pieces: Iterable[Array], axis: TimeAxis, stations: int) -> Durations:
        durations, calendar = durations_of(axis.step), axis.calendar
        first, last = calendar.dates(axis.times([0, len(axis) - 1]))[0]
        closes = axis.index(calendar.seconds(np.arange(first, last + 1) + 1) - 1) + 1
        sums, known = np.zeros((4, len(durations), stations)), np.zeros((len(closes), stations))
        maxima, done = np.zeros((len(known), len(durations), stations)), 0
        before = np.full((durations[-1], stations), np.nan)
        for piece in pieces:
            values = np.ascontiguousarray(np.vstack([before, piece]))
            _add(values, durations, closes - done + len(before), sums, known, maxima)
            before, done = values[-len(before) :], done + len(piece)
        wet, mean, square = sums[1:] / np.where(sums[0] > 0, sums[0], np.nan)
        is_whole = known * axis.step.count >= _LEAST_KNOWN * 365 * DAY
        return cls(wet, square - mean**2, np.where(is_whole[:, None], maxima, np.nan))

    def years(self) -> Array:
        """How many are complete enough, at each station."""
        return np.isfinite(self.maxima[:, 0]).sum(axis=0)

    def depths(self, station: int, period: float) -> Array:
        """For each duration, the depth with this return period in years. NaN if the years are fewer."""
        maxima = self.maxima[np.isfinite(self.maxima[:, 0, station]), :, station]
        if len(maxima) < period:
            return np.full(maxima.shape[1], np.nan)
        return np.quantile(maxima, 1 - 1 / period, axis=0, method="median_unbiased")


@kernel()
def _add(values: Array, durations: Array, closes: Array, sums: Array, known: Array, maxima: Array) -> None:
    """Count in the rows of ``values`` that follow the longest duration. Years end before ``closes``.

    ``sums`` (4, duration, station) are of 1, of being wet, of the rain and of its square, if it has no gap.
    """
    running, gaps = np.empty(len(values)), np.empty(len(values), np.int64)
    for station in range(values.shape[1]):
        fallen, missing = 0.0, 0
        for row in range(len(values)):
            value = values[row, station]
            fallen, missing = (fallen, missing + 1) if np.isnan(value) else (fallen + value, missing)
            running[row], gaps[row] = fallen, missing
        first = durations[-1]
        while first < len(values):
            year = np.searchsorted(closes, first, side="right")
            end = min(closes[year], len(values))
            known[year, station] += end - first - (gaps[end - 1] - gaps[first - 1])
            for place, steps in enumerate(durations):
                most = _add_rows(
                    running[first - steps : end], gaps[first - steps : end], steps, sums[:, place, station]
                )
                maxima[year, place, station] = max(maxima[year, place, station], most)
            first = end


@kernel()
def _add_rows(running: Array, gaps: Array, steps: int, sums: Array) -> float:
    """It gives the most rain in so many steps, with or without gaps."""
    count = wet = total = square = most = 0.0
    for row in range(steps, len(running)):
        rain = running[row] - running[row - steps]
        most = max(most, rain)
        if gaps[row] == gaps[row - steps]:
            count, wet, total, square = count + 1, wet + (rain > 0), total + rain, square + rain * rain
    for place, part in enumerate((count, wet, total, square)):
        sums[place] += part
    return most
