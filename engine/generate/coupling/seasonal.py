"""Moments of a fine record for each step of the year."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import convolve1d, minimum_filter1d

from ...arrays import Array
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from .periodic import season_count, seasons_of

_REACH = 20 * DAY
_LEAST_PAIRS = 5
_CONSTANT = 1e-7  # a deviation that is none, as a share of the mean


class Seasonal:
    """Steps under a month borrow from those within 20 days, so that the moments change smoothly.

    Values are (step, station) with NaN for gaps, and results are (season, station).
    """

    def __init__(self, axis: TimeAxis) -> None:
        self.of_step, self.count = seasons_of(axis), season_count(axis.step)
        self._reach = int(_REACH // axis.step.seconds)
        kernel = self._reach + 1 - np.abs(np.arange(-self._reach, self._reach + 1.0))
        self._kernel = kernel / kernel.max()
        self.size = len(axis) / self.count * self._kernel.sum()  # the values behind a moment
        order = np.argsort(self.of_step, kind="stable")
        self._rows = np.split(order, np.cumsum(np.bincount(self.of_step, minlength=self.count))[:-1])

    def mean(self, values: Array) -> Array:
        sums = self._smooth([np.nansum(values[rows], axis=0) for rows in self._rows])
        counts = self._smooth([np.isfinite(values[rows]).sum(axis=0) for rows in self._rows])
        return sums / np.maximum(counts, 1e-9)

    def standardised(self, values: Array) -> tuple[Array, Array, Array]:
        """The means, the deviations, and the values without both. Those of a constant season are 0."""
        means = self.mean(values)
        anomalies = values - means[self.of_step]
        deviations = np.sqrt(self.mean(anomalies**2))
        deviations[deviations <= _CONSTANT * np.abs(means)] = 0.0
        return means, deviations, anomalies / np.where(deviations > 0, deviations, np.inf)[self.of_step]

    def least(self, values: Array) -> Array:
        """A smooth curve that no value lies below."""
        own = np.array([np.fmin.reduce(values[rows], axis=0, initial=np.inf) for rows in self._rows])
        near = minimum_filter1d(own, len(self._kernel), axis=0, mode="wrap")
        return self._smooth(np.where(np.isfinite(near), near, near.min(axis=0))) / self._kernel.sum()

    def lagged(self, scores: Array, lag: int) -> Array:
        """The correlation of standardised values with those so many steps earlier."""
        earlier = np.vstack([np.full((lag, scores.shape[1]), np.nan), scores[:-lag]])
        spread = self.mean(scores**2 + 0 * earlier) * self.mean(earlier**2 + 0 * scores)
        return self.mean(scores * earlier) / np.sqrt(np.where(spread > 0, spread, np.inf))

    def between(self, scores: Array) -> Array:
        """(season, station, station) correlations, NaN for a pair with too little in common."""
        known, filled = np.isfinite(scores).astype(float), np.nan_to_num(scores)
        products, squares, counts = (
            self._smooth([first[rows].T @ second[rows] for rows in self._rows])
            for first, second in ((filled, filled), (filled**2, known), (known, known))
        )
        spread = squares * squares.transpose(0, 2, 1)
        return np.where(
            counts >= _LEAST_PAIRS, products / np.sqrt(np.where(spread > 0, spread, np.inf)), np.nan
        )

    def _smooth(self, sums: Array | list[Array]) -> Array:
        return convolve1d(np.asarray(sums, float), self._kernel, axis=0, mode="wrap")
