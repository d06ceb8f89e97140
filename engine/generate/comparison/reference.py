"""The record as the comparison sees it: its kinds, its dry steps, and where its years and months lie."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from ...months import MONTH_CODES
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.kind import Kind
from ...series.seasons import years_in
from ...series.series import Series
from ...stats.record import origin_of

MOST_LINKED = 100  # stations, of which every pair is compared
_YIELDS = (0.5, 0.7, 0.9)
_LEAST_KNOWN = 0.7  # of a year or a month, for it to count
_LEAST_DRY_SHARE = 0.01  # for spells
_LEAST_REPEATS = 3  # of the least wet value, in a record that is rounded


@dataclass(frozen=True)
class Options:
    """With no ``kind`` each column's is found. ``demand`` is the main yield, as a share of the mean."""

    kind: Kind | None = None
    wet_threshold: float = 0.0
    demand: float = 0.9

    @property
    def yields(self) -> list[float]:
        return sorted({*_YIELDS, self.demand})


@dataclass(frozen=True, eq=False)
class Periods:
    """Calendar years or months: the step at which each opens, and how many steps a whole one has."""

    opens: Array
    sizes: Array

    @classmethod
    def of(cls, axis: TimeAxis, months: int) -> Periods:
        year, month, _ = axis.calendar.dates(axis.times())
        numbers, opens = np.unique((year * 12 + month - 1) // months, return_index=True)
        first, following = (axis.calendar.seconds(0, (numbers + end) * months + 1) for end in (0, 1))
        return cls(opens, axis.index(following - 1) - axis.index(first - 1))

    def means(self, values: Array) -> Array:
        """(station, period) from (station, step); NaN where too little of the period is known."""
        known = np.isfinite(values)
        counts = np.add.reduceat(known, self.opens, axis=1, dtype=np.int64)
        sums = np.add.reduceat(np.where(known, values, 0.0), self.opens, axis=1)
        return sums / np.where(counts >= _LEAST_KNOWN * self.sizes, counts, np.nan)


@dataclass(frozen=True, eq=False)
class Reference:
    """The record, and what the statistics of the record and of every synthetic piece have in common."""

    series: Series
    kinds: tuple[Kind, ...]
    options: Options
    has_seasons: bool

    @cached_property
    def values(self) -> Array:
        """(station, step)."""
        return np.ascontiguousarray(self.series.values.T, float)

    @cached_property
    def is_bounded(self) -> Array:
        return np.array([kind is not Kind.UNBOUNDED for kind in self.kinds])

    @cached_property
    def has_spells(self) -> Array:
        dry = (self.values == 0).sum(axis=1) / np.isfinite(self.values).sum(axis=1)
        return self.is_bounded & (dry >= _LEAST_DRY_SHARE)

    @cached_property
    def dry_below(self) -> Array:
        """For each station, the value below which its gauge would have reported a dry step."""
        least = [_least_wet(row, self.options.wet_threshold) for row in self.values]
        return np.where(self.is_bounded, np.maximum(least, np.finfo(float).tiny), -np.inf)

    @cached_property
    def seasons(self) -> dict[str, Array]:
        """The steps of each calendar month, if seasons count."""
        months = self.series.axis.months()
        present = np.unique(months)
        if not self.has_seasons or len(present) < 2:
            return {}
        return {MONTH_CODES[month - 1]: np.flatnonzero(months == month) for month in present}

    def by_season(self, values: Array, lag: int = 0) -> Array:
        """A row for each season of each row of ``values``, ``lag`` steps earlier, and padded with NaN."""
        longest = max(map(len, self.seasons.values()))
        table = np.full((len(values), len(self.seasons), longest), np.nan)
        for number, steps in enumerate(self.seasons.values()):
            first = int(np.searchsorted(steps, lag))
            table[:, number, first : len(steps)] = values.take(steps[first:] - lag, axis=1)
        return table.reshape(-1, longest)

    @cached_property
    def hours(self) -> dict[str, Array]:
        """The steps of each hour of the day, if the step is shorter than a day."""
        axis = self.series.axis
        if axis.step.seconds >= DAY or len(axis) * axis.step.seconds < 10 * DAY:
            return {}
        hours = axis.times() % DAY // 3600
        return {f"{hour:02d}h": np.flatnonzero(hours == hour) for hour in np.unique(hours)}

    @cached_property
    def years(self) -> Periods:
        return Periods.of(self.series.axis, 12)

    @cached_property
    def months(self) -> Periods:
        return Periods.of(self.series.axis, 1)

    @cached_property
    def linked(self) -> Array:
        """The stations whose pairs are compared: all, or an even choice of them."""
        count = len(self.series.ids)
        return np.linspace(0, count - 1, min(count, MOST_LINKED)).round().astype(int)

    @property
    def steps_in_year(self) -> float:
        return len(self.series.axis) / years_in(self.series.axis)

    def as_recorded(self, piece: Array) -> Array:
        """A synthetic (station, step) piece with the record's gaps and wet threshold."""
        if self.options.wet_threshold > 0:
            piece = np.where(piece < self.dry_below[:, None], 0.0, piece)
        return np.where(np.isfinite(self.values) & np.isfinite(piece), piece, np.nan)


def _least_wet(values: Array, threshold: float) -> float:
    """Gauges round and generators do not: 0.1 mm stands for all from 0.05 mm on."""
    wet = values[values > 0]
    if wet.size and np.sum(wet == wet.min()) >= _LEAST_REPEATS:
        origin = origin_of(values, Kind.INTERMITTENT) or 0.0
        return origin if origin > threshold / 2 else threshold
    return threshold
