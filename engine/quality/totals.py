"""Rain of several steps that was booked on the last of them, after a gap or after zeros.

A value is either its own step's rain or the total since the gauge was last read. The two are weighed by
their likelihoods, given the neighbours' rain or else the station's monthly mean.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.special import expit, i1e, logsumexp, softmax

from ..arrays import Array
from ..language import Term
from ..monitor import Monitor
from ..series.axis import TimeAxis
from ..series.calendars import DAY
from ..series.series import Series
from .anomalies import by_day, is_showery, known_mean, monthly_normal
from .flags import Check, Flag, flags_of_each, rounded, runs, sums_between
from .neighbours import Neighbours
from .weekdays import unread_days
from .zeros import dry_surprise

_LONGEST_GAP = 62 * DAY  # or three steps, if that is longer
_MOST_ZEROS = 10  # days
_LEAST_WET_VALUES = 10
_SURE = 0.9
# The share of a station's gaps that end in a total, and how likely each share is beforehand.
_HABITS, _HABIT_PRIOR = np.array([1e-4, 0.02, 0.2, 0.6, 0.99]), np.array([0.8, 0.15, 0.03, 0.01, 0.01])
_ODDS_AFTER_ZEROS, _ODDS_PER_ZERO, _ODDS_OF_LATE_RAIN = 1e-4, 0.75, 0.01  # beforehand
# Showers miss the neighbours now and then, so the scatter is a mixture of these multiples.
_SCATTERS, _SCATTER_SHARES = np.array([0.4, 1.5, 6.0, 24.0]), np.array([0.7, 0.25, 0.045, 0.005])


@dataclass(frozen=True, eq=False)
class Gauge:
    """A station's values, the amounts that its neighbours suggest, and the mean to expect at each step."""

    station: int
    axis: TimeAxis
    values: Array
    suggested: Array
    expected: Array

    @classmethod
    def of(cls, series: Series, neighbours: Neighbours, months: Array) -> Gauge:
        values, suggested = series.values[:, neighbours.station], neighbours.amounts(series.values)
        normal = np.fmax(monthly_normal(values, months), 0.1 * known_mean(values))
        trust = min(neighbours.correlations.max(initial=0.0), 0.95) ** 0.5
        expected = np.where(np.isnan(suggested), normal, trust * suggested + (1 - trust) * normal)
        return cls(neighbours.station, series.axis, values, suggested, expected)

    def evidence(self, starts: Array, ends: Array) -> Array:
        """ln of how much likelier the value at each end is as the total from its start than as its own."""
        values, alone = self.values[ends], np.isnan(self.suggested)
        unseen = sums_between(alone, starts, ends + 1) > 0
        shower = np.where(alone[ends], self._shower(alone), self._shower(~alone))
        own = _log_density(values, self.expected[ends], shower)
        total = sums_between(self.expected, starts, ends + 1)
        return _log_density(values, total, np.where(unseen, self._shower(alone), shower)) - own

    def flag(self, start: int, end: int, after: str) -> Flag:
        """The flag of a total at ``end``. A step at which no neighbour reports gets their mean share."""
        value, theirs = self.values[end], self.suggested[start : end + 1]
        reason = Term(
            "The value {value:g} follows {after}, and looks like a total of {count:,} steps.",
            value=value,
            after=after,
            count=len(theirs),
        )
        if np.isfinite(theirs).all():
            total, last = rounded(theirs.sum()), rounded(theirs[-1])
            reason = Term(
                "{reason} The neighbours suggest {total} in all and {last} for the last.",
                reason=reason,
                total=total,
                last=last,
            )
        pattern = np.where(np.isnan(theirs), known_mean(theirs), theirs) if np.nansum(theirs) else ()
        return Flag(self.station, start, end + 1, Check.TOTAL, reason, tuple(pattern))

    def _shower(self, steps: Array) -> float:
        """The size θ of a shower that gives the scatter at these steps: variance = 2 θ mean."""
        known = np.isfinite(self.values)
        values = self.values[known]
        own = float(np.var(values) / (2 * values.mean())) + 0.01 * values.mean()
        steps = steps & known
        if np.sum(self.values[steps] > 0) < _LEAST_WET_VALUES:
            return own
        errors = self.values[steps] - self.expected[steps]
        return max(float(np.sum(errors**2) / (2 * self.expected[steps].sum())), 0.02 * own)


def totals(series: Series, network: list[Neighbours], monitor: Monitor) -> list[Flag]:
    """The totals after gaps and after zeros at every station."""
    months, days = series.axis.months(), by_day(series).values

    def check(neighbours: Neighbours) -> Iterator[Flag]:
        if _may_book_totals(series, days, neighbours.station):
            gauge = Gauge.of(series, neighbours, months)
            yield from totals_after_gaps(gauge)
            yield from totals_after_zeros(gauge)

    return flags_of_each(check, network, monitor)


def rain_gauges(series: Series, network: list[Neighbours], monitor: Monitor) -> Iterator[Gauge]:
    """The stations at which totals can be sought."""
    months, days = series.axis.months(), by_day(series).values
    for neighbours in monitor.each(network):
        if _may_book_totals(series, days, neighbours.station):
            yield Gauge.of(series, neighbours, months)


def _may_book_totals(series: Series, days: Array, station: int) -> bool:
    """A stream that dries up is intermittent, but books none."""
    return bool(np.sum(series.values[:, station] > 0) >= _LEAST_WET_VALUES) and is_showery(days[:, station])


def totals_after_gaps(gauge: Gauge) -> Iterator[Flag]:
    """Observers have habits, so all of a station's gaps tell how readily one is taken for a total."""
    starts, ends = runs(np.isnan(gauge.values))
    longest = max(3, _LONGEST_GAP / gauge.axis.step.seconds)
    inside = (starts > 0) & (ends < len(gauge.values)) & (ends - starts <= longest)
    starts, ends = starts[inside], ends[inside]
    if not len(starts):
        return
    as_total = gauge.evidence(starts, ends)[:, None] + np.log(_HABITS)
    as_own = np.log(1 - _HABITS)
    habits = softmax(np.logaddexp(as_total, as_own).sum(axis=0) + np.log(_HABIT_PRIOR))
    likely = (expit(as_total - as_own) @ habits > _SURE) & (gauge.values[ends] > 0)
    for start, end in zip(starts[likely], ends[likely]):
        yield gauge.flag(start, end, Term("a gap"))


def totals_after_zeros(gauge: Gauge) -> Iterator[Flag]:
    """Daily totals after zeros on weekdays that are never read, or on days when the neighbours had rain."""
    if gauge.axis.step.seconds != DAY:
        return
    starts, ends = runs(gauge.values == 0)
    wet = np.r_[gauge.values, 0][ends] > 0
    starts, ends = starts[wet], ends[wet]
    unread = {end: start for start, end in zip(*runs(unread_days(gauge.values) & (gauge.values == 0)))}
    for end, first, chance in zip(ends, *_likeliest_starts(gauge, starts, ends)):
        if end in unread:
            yield gauge.flag(unread[end], end, Term("zeros on days of the week that hardly ever have rain"))
        elif chance > _SURE:
            yield gauge.flag(first, end, Term("zeros"))


def _likeliest_starts(gauge: Gauge, starts: Array, ends: Array) -> tuple[Array, Array]:
    """For each run of zeros, the day from which the value after it is likeliest a total, and that chance."""
    counts = np.arange(2, _MOST_ZEROS + 1)[:, None]
    firsts = np.maximum(ends - counts, starts)
    lasts = np.broadcast_to(ends, firsts.shape)
    surprise = np.where(np.isnan(gauge.suggested), 0.0, dry_surprise(gauge.values, gauge.suggested))
    as_total = gauge.evidence(firsts, lasts) + sums_between(surprise, firsts, lasts)
    # One day's rain may also land on the next because the gauge is read at another hour.
    as_late = gauge.evidence(ends - 1, ends) + surprise[ends - 1] + np.log(_ODDS_OF_LATE_RAIN)
    odds = as_total - np.logaddexp(0, as_late) + np.log(_ODDS_AFTER_ZEROS * _ODDS_PER_ZERO**counts)
    return firsts[odds.argmax(axis=0), np.arange(len(ends))], expit(odds.max(axis=0))


def _log_density(value: Array, mean: Array, shower: Array) -> Array:
    """Of a Poisson number of exponential showers of size θ, a law that sums of steps keep.

    P(0) = exp(−μ/θ), and f(x) = √(μ/x) / θ · exp(−(μ + x)/θ) · I₁(2√(μx)/θ).
    """
    size, mean, wet = shower[..., None] * _SCATTERS, mean[..., None], value[..., None] > 0
    root, root_mean = np.sqrt(np.where(wet, value[..., None], mean)), np.sqrt(mean)
    density = (
        np.log(root_mean / root / size * i1e(2 * root * root_mean / size)) - (root - root_mean) ** 2 / size
    )
    return logsumexp(np.where(wet, density, -mean / size), b=_SCATTER_SHARES, axis=-1)
