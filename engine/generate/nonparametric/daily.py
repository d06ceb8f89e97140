"""The daily step: synthetic weeks are split into days, and keep their means or sums.

A week borrows the shape of an observed run of days that is like it, in size and in what comes before and
after. Flow is then bent, so that it enters each week as the record entered that run.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...language import tr
from ...monitor import Monitor
from ...series.kind import Kind
from ..synthetic import synthetic_axis
from .donors import NEAR_ZERO, Donors, features_of, levels
from .joining import join
from .record import DAILY, WEEKLY, YearRecord


@dataclass(frozen=True, eq=False)
class Days:
    """``donors`` has the runs for each length of week, for the last week of a year takes the spare days."""

    record: YearRecord
    donors: dict[int, Donors]
    least_wet: Array

    @classmethod
    def of(cls, record: YearRecord, monitor: Monitor) -> Days:
        if record.is_kind(Kind.POSITIVE).any():
            monitor.warn(
                tr(
                    "Days are split from weeks. A river's highest and lowest day of the year tend to come "
                    "out 10 to 15% too low, so take design floods and low flows from the record."
                )
            )
        values, lengths = record.series.values, _week_lengths(record, 2001, 4)
        donors = {int(length): Donors.of(record, length) for length in np.unique(lengths)}
        return cls(record, donors, record.least_wet(values))

    def split(self, weeks: Array, first_year: int, last_day: Array | None, rng: np.random.Generator) -> Array:
        """(day, station) from the (week, station) values of whole years, going on from ``last_day``."""
        record, lengths = self.record, _week_lengths(self.record, first_year, len(weeks) // 52)
        is_rain = record.is_kind(Kind.INTERMITTENT)
        means = weeks / np.where(is_rain, lengths[:, None], 1)
        starts = self._starts(means, lengths, rng)
        cut = _Weeks(lengths, means, ~record.is_kind(Kind.UNBOUNDED))
        observed, stations = record.series.values, np.arange(len(is_rain))
        days = cut.fitted(observed[cut.spread(starts) + cut.places[:, None], stations])
        days = cut.fitted(np.where(is_rain & (days < self.least_wet) & ~cut.is_peak(days), 0.0, days))
        entries = levels(record, observed[starts, stations]) - levels(record, observed[starts - 1, stations])
        return days if is_rain.all() else self._joined(days, cut, entries, last_day)

    def _starts(self, means: Array, lengths: Array, rng: np.random.Generator) -> Array:
        """(week, station). All years go through their weeks together, each from its own last day so far."""
        observed, stations = self.record.series.values, np.arange(means.shape[1])
        is_bounded = ~self.record.is_kind(Kind.UNBOUNDED)
        around = np.pad(means, ((1, 1), (0, 0)), mode="edge")
        starts, numbers = np.zeros(means.shape, int), np.arange(len(means)) % 52
        eves = np.full(around.shape, np.nan)
        for number, length in sorted(set(zip(numbers.tolist(), lengths.tolist()))):
            at, donors = number + 52 * np.flatnonzero(lengths[number::52] == length), self.donors[length]
            features = features_of(self.record, means[at], around[at], around[at + 2], eves[at])
            starts[at] = donors.chosen(7 * number / lengths[:52].sum(), means[at], features, rng)
            last, lent = observed[starts[at] + length - 1, stations], donors.means[starts[at], stations]
            scaled = last * means[at] / np.where(lent > 0, lent, 1.0)
            eves[at + 1] = np.where(is_bounded, scaled, last + means[at] - lent)
        return starts

    def _joined(self, days: Array, cut: _Weeks, entries: Array, last_day: Array | None) -> Array:
        record, joined = self.record, days.T.copy()
        before = np.full(days.shape[1], np.nan) if last_day is None else last_day
        for station in np.flatnonzero(~record.is_kind(Kind.INTERMITTENT)):
            offset = NEAR_ZERO * record.means[station] if cut.is_bounded[station] else np.nan
            means, own = cut.means[:, station].copy(), entries[:, station].copy()
            join(joined[station], np.append(cut.opens, len(days)), means, own, before[station], offset)
        return joined.T


class _Weeks:
    """Days cut into weeks that must have given (week, station) means."""

    def __init__(self, lengths: Array, means: Array, is_bounded: Array) -> None:
        self.lengths, self.means, self.is_bounded = lengths, means, is_bounded
        self.opens = np.cumsum(lengths) - lengths
        self.places = np.arange(lengths.sum()) - self.spread(self.opens)

    def spread(self, of_weeks: Array) -> Array:
        return np.repeat(of_weeks, self.lengths, axis=0)

    def mean(self, of_days: Array) -> Array:
        return np.add.reduceat(of_days, self.opens) / self.lengths[:, None]

    def is_peak(self, days: Array) -> Array:
        """The largest day of each week, and of equal ones the last."""
        untied = days * (1 + 1e-9 * self.places[:, None])
        return untied == self.spread(np.maximum.reduceat(untied, self.opens))

    def fitted(self, days: Array) -> Array:
        """Scaled to the means, or shifted if unbounded."""
        found = self.mean(days)
        factors = np.where(self.is_bounded, self.means / np.where(found > 0, found, 1.0), 1.0)
        return days * self.spread(factors) + self.spread(np.where(self.is_bounded, 0.0, self.means - found))


def _week_lengths(record: YearRecord, first_year: int, years: int) -> Array:
    axis = synthetic_axis(WEEKLY, first_year, years, record.series.axis.calendar)
    return np.diff(axis.times(np.arange(len(axis) + 1))) // DAILY.count
