"""Long runs of zeros where the gauge was not read, or was out of order."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Array
from ..language import Term
from ..monitor import Monitor
from ..series.kind import Kind
from ..series.seasons import Seasons, years_in
from ..series.series import Series
from .anomalies import by_day, is_showery, known_mean, lagged, steps_per_day
from .flags import Check, Flag, flags_of_each, rounded, runs, sums_between
from .neighbours import Neighbours
from .stuck import overlong_runs

_SURPRISE = 18.0  # a chance of e⁻¹⁸: one in 66 million
_OWN_WEIGHT = 0.8  # of days with no neighbour, since droughts last longer than a chain of days allows
_LEAST_DAYS = 5
_WETNESS = (0.2, 0.4, 0.6, 0.75, 0.9)  # quantiles that part the neighbours' amounts into classes
_LEAST_YEARS_FOR_SEASONS = 4
_LOW_SHARE = 0.25  # of the time, beyond the share of zeros, in which the neighbours count as low
_LEAST_WET_VALUES = 60  # to doubt a sudden zero, or at the others to doubt a station that is always zero


def false_zeros(series: Series, kind: Kind, network: list[Neighbours], monitor: Monitor) -> list[Flag]:
    """Runs of zeros that neither the neighbours nor the station's own seasons explain."""
    if kind is Kind.UNBOUNDED:
        return []
    days = by_day(series)
    months = days.axis.months()

    def check(neighbours: Neighbours) -> Iterator[Flag]:
        if not np.any(series.values[:, neighbours.station] == 0):
            return
        if not np.any(series.values[:, neighbours.station] > 0):
            yield from _dead_gauge(series, days, neighbours.station)
        elif kind is Kind.INTERMITTENT and is_showery(days.values[:, neighbours.station]):
            yield from _false_dry_spells(series, days, months, neighbours)
        elif np.sum(series.values[:, neighbours.station] > 0) >= _LEAST_WET_VALUES:
            yield from _dropouts(series, neighbours)

    return flags_of_each(check, network, monitor)


def dry_surprise(values: Array, suggested: Array, seasons: Array | int = 0) -> Array:
    """At each step, −ln of the chance that a dry spell goes on, given the season and the neighbours' amount.

    The chance is counted in the station's own record, with one dry step added so that few data say little.
    """
    wet = suggested[suggested > 0]
    limits = np.r_[0.0, np.quantile(wet, _WETNESS) if len(wet) else []]
    wetness = np.where(np.isnan(suggested), 0, 1 + np.searchsorted(limits, suggested))
    classes = seasons * (len(_WETNESS) + 3) + wetness
    after_dry = (lagged(values, 1) == 0) & np.isfinite(values)
    tried, dry = (np.bincount(classes, mask) + 1 for mask in (after_dry, after_dry & (values == 0)))
    return np.log(tried / dry)[classes]


def _false_dry_spells(series: Series, days: Series, months: Array, neighbours: Neighbours) -> Iterator[Flag]:
    """Judged by the day, because the hours of one storm are not separate evidence."""
    station, size = neighbours.station, steps_per_day(series.axis)
    daily, suggested = days.values[:, station], neighbours.amounts(days.values)
    is_long = years_in(days.axis) * np.isfinite(daily).mean() >= _LEAST_YEARS_FOR_SEASONS
    alone = dry_surprise(daily, np.full(len(daily), np.nan), months) * _OWN_WEIGHT
    seasons = Seasons(4 if is_long else 1).of(days.axis)
    surprise = np.where(np.isnan(suggested), alone, dry_surprise(daily, suggested, seasons))

    steps = np.flatnonzero(np.isfinite(series.values[:, station]))
    starts, stops = runs(series.values[steps, station] == 0)
    totals = sums_between(np.where(daily == 0, surprise, 0)[steps // size] / size, starts, stops)
    for run in np.flatnonzero((totals > _SURPRISE) & (stops - starts >= _LEAST_DAYS * size)):
        zeros = steps[starts[run] : stops[run]]
        theirs = suggested[zeros // size]
        if np.isfinite(theirs).mean() > 0.5:
            against = Term(
                "while the neighbours suggest a total of {total}", total=rounded(np.nansum(theirs))
            )
        else:
            against = Term("far more than the station's dry spells at this time of year")
        reason = Term("{count:,} zeros in a row, {against}.", count=len(zeros), against=against)
        yield Flag(station, zeros[0], zeros[-1] + 1, Check.FALSE_ZERO, reason)


def _dropouts(series: Series, neighbours: Neighbours) -> Iterator[Flag]:
    """A river that dries up recedes first, and does so while its neighbours are low."""
    values = series.values[:, neighbours.station]
    suggested, low = neighbours.amounts(series.values), np.quantile(values[values > 0], 0.1)
    drought = min(1.0, _LOW_SHARE + np.sum(values == 0) / np.isfinite(values).sum())
    ordinary = np.nanquantile(suggested, drought) if np.isfinite(suggested).any() else np.inf
    for start, stop, count, _ in overlong_runs(values):
        if values[start] != 0:
            continue
        before, theirs = values[start - 1] if start else np.nan, known_mean(suggested[start:stop])
        if before > low:
            against = Term("straight after {before:g}", before=before)
        elif theirs > ordinary:
            against = Term("while the neighbours suggest a mean of {mean}", mean=rounded(theirs))
        else:
            continue
        reason = Term("{count:,} zeros in a row, {against}.", count=count, against=against)
        yield Flag(neighbours.station, start, stop, Check.FALSE_ZERO, reason)


def _dead_gauge(series: Series, days: Series, station: int) -> Iterator[Flag]:
    """A station that is always zero has no correlation, and so is compared with all the others."""
    others = np.delete(days.values[days.values[:, station] == 0], station, axis=1)
    wet_days = (others > 0).sum(axis=0)[np.isfinite(others).any(axis=0)]
    if len(wet_days) and np.median(wet_days) >= _LEAST_WET_VALUES:
        zeros = np.flatnonzero(series.values[:, station] == 0)
        reason = Term(
            "All {count:,} values are zero, while most other stations are often above zero.", count=len(zeros)
        )
        yield Flag(station, zeros[0], zeros[-1] + 1, Check.FALSE_ZERO, reason)
