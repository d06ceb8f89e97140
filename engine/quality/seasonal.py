"""A record's mean in each season of each year, and how one season follows from the last."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..series.calendars import DAY
from ..series.series import Series
from .anomalies import known_mean, lagged, quotient

_LEAST_COMPLETE = 0.8
LEAST_YEARS = 8  # for a correlation


@dataclass(frozen=True, eq=False)
class SeasonalMeans:
    """``means`` is (year, season, station). The seasons are the ``months``, 1 to 12, in which steps start."""

    months: Array
    means: Array

    @classmethod
    def of(cls, series: Series) -> SeasonalMeans:
        """A season that lacks over a fifth of its steps is missing."""
        axis = series.axis
        # A month more at each end shows how many steps the first and last month should have.
        margin = int(31 * DAY // axis.step.seconds)
        years, months, _ = axis.calendar.dates(axis.times(np.arange(-margin, len(axis) + margin)))
        serial = (years - years[0]) * 12 + months - 1
        serials, opens = np.unique(serial[margin : margin + len(axis)], return_index=True)
        counts = np.add.reduceat(np.isfinite(series.values), opens, dtype=int)
        counts *= counts >= _LEAST_COMPLETE * np.bincount(serial)[serials, None]
        table = np.full(((years[-1] - years[0] + 1) * 12, len(series.ids)), np.nan)
        table[serials] = quotient(np.add.reduceat(np.nan_to_num(series.values), opens), counts)
        seasons = np.unique(months) if axis.step.unit == "month" else np.arange(1, 13)
        return cls(seasons, table.reshape(-1, 12, len(series.ids))[:, seasons - 1])

    def correlations(self) -> Array:
        """(season, station): the correlation over the years of each season's mean with the one before."""
        before = lagged(self.means.reshape(-1, self.means.shape[2]), 1).reshape(self.means.shape)
        paired = np.isfinite(self.means) & np.isfinite(before)
        x, y = (np.where(paired, one, np.nan) for one in (self.means, before))
        varies = np.all([np.fmax.reduce(one) > np.fmin.reduce(one) for one in (x, y)], axis=0)
        x, y = x - known_mean(x), y - known_mean(y)
        scale = np.sqrt(known_mean(x**2) * known_mean(y**2)) * varies * (paired.sum(axis=0) >= LEAST_YEARS)
        return quotient(known_mean(x * y), scale)
