"""Values that lie far outside those of all their neighbours."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Array
from ..language import Term
from ..monitor import Monitor
from ..series.kind import Kind
from ..series.seasons import Seasons
from ..series.series import Series
from .anomalies import anomalies, lagged
from .flags import Check, Flag, flags_of_each, rounded, runs
from .neighbours import Neighbours

LEAST_NEIGHBOURS = 2
_TIMES_USUAL = {Kind.INTERMITTENT: 4.0, Kind.POSITIVE: 3.0, Kind.UNBOUNDED: 3.0}  # showers have a heavy tail
_LEAST_EXCESS = 2.0  # standard deviations
_LEAST_VALUES, _LEAST_PER_SEASON = 20, 200


def outliers(series: Series, kind: Kind, network: list[Neighbours], monitor: Monitor) -> list[Flag]:
    """Values further beyond their neighbours' range than the station's own record makes credible."""
    scores, seasons = anomalies(series, kind), Seasons(4).of(series.axis)

    def check(neighbours: Neighbours) -> Iterator[Flag]:
        if len(neighbours) < LEAST_NEIGHBOURS:
            return
        values = series.values[:, neighbours.station]
        counted = values > 0 if kind is Kind.INTERMITTENT else np.isfinite(values)
        far = np.zeros(len(values), bool)
        least = _least_excess(scores[:, neighbours.station], counted, kind)
        for excess in _excesses(scores, neighbours, kind):
            far |= excess > np.maximum(_TIMES_USUAL[kind] * _usual_excess(excess, counted, seasons), least)
        if far.any():
            yield from _flags(series, neighbours, kind, far)

    return flags_of_each(check, network, monitor)


def _excesses(scores: Array, neighbours: Neighbours, kind: Kind) -> tuple[Array, Array]:
    """How far each score lies above the highest neighbour's, and below the lowest's."""
    own, theirs = scores[:, neighbours.station], neighbours.reporting(scores)
    count = np.isfinite(theirs).sum(axis=1)
    # The range of fewer neighbours than usual is narrower than the station's record has shown.
    usual_count = np.median(count[np.isfinite(own)])
    own = np.where(count >= max(LEAST_NEIGHBOURS, usual_count / 2), own, np.nan)
    highest, lowest = np.fmax.reduce(theirs, axis=1), np.fmin.reduce(theirs, axis=1)
    if kind is Kind.UNBOUNDED:
        return own - highest, lowest - own
    # A storm or a flood may reach the station a step before or after its neighbours.
    return own - _highest_around(highest), lowest - _highest_around(own)


def _highest_around(scores: Array) -> Array:
    return np.maximum(scores, np.fmax.reduce([lagged(scores, lag) for lag in (-1, 0, 1)]))


def _least_excess(scores: Array, counted: Array, kind: Kind) -> float:
    """For rain, the way from a dry score to a heavy one: at short steps, many standard deviations."""
    if kind is not Kind.INTERMITTENT or not counted.any():
        return _LEAST_EXCESS
    return max(_LEAST_EXCESS, float(np.quantile(scores[counted], 0.95) - np.nanmin(scores)))


def _usual_excess(excess: Array, counted: Array, seasons: Array) -> Array:
    """At each step, the excess that 99 in 100 values stay within, in its season if that has enough."""
    counted = counted & np.isfinite(excess)
    if counted.sum() < _LEAST_VALUES:
        return np.full(len(excess), np.inf)
    samples = [excess[counted & (seasons == season)] for season in range(4)]
    whole = np.quantile(excess[counted], 0.99, method="lower")
    usual = [np.quantile(sample, 0.99) if len(sample) >= _LEAST_PER_SEASON else whole for sample in samples]
    return np.maximum(usual, whole)[seasons]


def _flags(series: Series, neighbours: Neighbours, kind: Kind, far: Array) -> Iterator[Flag]:
    values = series.values[:, neighbours.station]
    suggested = (neighbours.levels if kind is Kind.UNBOUNDED else neighbours.amounts)(series.values)
    for start, stop in zip(*runs(far)):
        reason = Term(
            "The value is {value:g}, but the neighbours suggest {suggested}.",
            value=values[start],
            suggested=rounded(suggested[start]),
        )
        if stop - start > 1:
            reason = Term(
                "{reason} It is the first of {count:,} such values.", reason=reason, count=stop - start
            )
        yield Flag(neighbours.station, start, stop, Check.OUTLIER, reason)
