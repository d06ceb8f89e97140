"""What a fine series holds over each duration: its wet share, its variance and its annual maxima."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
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
        durations, (first, last) = (
            durations_of(axis.step),
            axis.calendar.dates(axis.times([0, len(axis) - 1]))[0],
        )
        sums, known = np.zeros((4, len(durations), stations)), np.zeros((last - first + 1, stations))
        maxima, done = np.zeros((len(known), len(durations), stations)), 0
        before = np.full((durations[-1], stations), np.nan)
        for piece in pieces:
            years, opens = np.unique(
                axis.cut(slice(done, done + len(piece))).years() - first, return_index=True
            )
            known[years] += np.add.reduceat(np.isfinite(piece), opens, dtype=float)
            values = np.vstack([before, piece])
            running, gaps = np.nancumsum(values, axis=0), np.cumsum(np.isnan(values), axis=0)
            for place, steps in enumerate(durations):
                later, earlier = slice(len(before), None), slice(len(before) - steps, -steps)
                is_whole = gaps[later] == gaps[earlier]
                rain = running[later] - running[earlier]
                maxima[years, place] = np.maximum(maxima[years, place], np.maximum.reduceat(rain, opens))
                rain *= is_whole
                sums[:, place] += [part.sum(axis=0) for part in (is_whole, rain > 0, rain, rain**2)]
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
