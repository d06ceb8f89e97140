"""A record's seasonal cycle, and how one season follows from the last."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..series.calendars import DAY
from ..series.series import Series
from .anomalies import known_mean, lagged, quotient

_LEAST_COMPLETE = 0.6  # of a season's steps, and
LEAST_YEARS = 8  # of such seasons, for a correlation


@dataclass(frozen=True, eq=False)
class SeasonalSums:
    """The ``sums`` and ``counts`` of the values, and the ``lengths`` in steps, by (year, season, station).

    The seasons are the ``months``, 1 to 12, in which steps start.
    """

    months: Array
    sums: Array
    counts: Array
    lengths: Array

    @classmethod
    def of(cls, series: Series) -> SeasonalSums:
        axis = series.axis
        # A month more at each end shows how many steps the first and last month should have.
        margin = int(31 * DAY // axis.step.seconds)
        years, months, _ = axis.calendar.dates(axis.times(np.arange(-margin, len(axis) + margin)))
        serial = (years - years[0]) * 12 + months - 1
        serials, opens = np.unique(serial[margin : margin + len(axis)], return_index=True)
        tables = np.zeros((3, (years[-1] - years[0] + 1) * 12, len(series.ids)))
        tables[0, serials] = np.add.reduceat(np.nan_to_num(series.values), opens)
        tables[1, serials] = np.add.reduceat(np.isfinite(series.values), opens, dtype=int)
        tables[2, serials] = np.bincount(serial)[serials, None]
        seasons = np.unique(months) if axis.step.unit == "month" else np.arange(1, 13)
        return cls(seasons, *tables.reshape(3, -1, 12, len(series.ids))[:, :, seasons - 1])

    def cycle(self) -> Array:
        """(season, station): the mean of all values."""
        return quotient(self.sums.sum(axis=0), self.counts.sum(axis=0))

    def correlations(self) -> Array:
        """(season, station): the correlation over the years of each season's mean with the one before."""
        means = quotient(self.sums, self.counts * (self.counts >= _LEAST_COMPLETE * self.lengths))
        before = lagged(means.reshape(-1, means.shape[2]), 1).reshape(means.shape)
        paired = np.isfinite(means) & np.isfinite(before)
        x, y = (np.where(paired, one, np.nan) for one in (means, before))
        testable = _varies(x) & _varies(y) & (paired.sum(axis=0) >= LEAST_YEARS)
        x, y = x - known_mean(x), y - known_mean(y)
        return quotient(known_mean(x * y), testable * np.sqrt(known_mean(x**2) * known_mean(y**2)))


def _varies(means: Array) -> Array:
    """By more than rounding."""
    return np.fmax.reduce(means) - np.fmin.reduce(means) > 1e-9 * np.fmax.reduce(np.abs(means))
