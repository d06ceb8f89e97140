"""The simple ways of filling gaps that the others must beat."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Callable

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ...quality.neighbours import correlations, places
from ...series.kind import Kind
from .task import Answer, Task

# From the station's and a neighbour's values at the steps that they share, and the neighbour's at others,
# the station's at those others.
Transfer = Callable[[Array, Array, Array], Array]
Ranking = Iterable[tuple[int, float]]  # neighbours' columns, best first, each with its weight

_NEAREST, _BEST_CORRELATED = 5, 3
_LEAST_SHARED = 20  # steps
_BRIEF = 0.1  # of the longest overlap that a station has with any other
_SAME_SPOT = 0.001  # km


def linear(task: Task, monitor: Monitor) -> Answer:
    """A straight line across each gap. There is none before a station's first value or after its last."""

    def fill(station: int, steps: Array) -> Array:
        own = task.series.values[:, station]
        known = np.flatnonzero(np.isfinite(own))
        return np.interp(steps, known, own[known], np.nan, np.nan) if len(known) else steps * np.nan

    return _by_station(task, fill, monitor)


def inverse_distance(task: Task, monitor: Monitor) -> Answer:
    """The five nearest stations that report, weighted by 1 / d².

    Rain is taken as it is. Other variables are first brought to the station's level, if it has values.
    """
    return _by_distance(task, _NEAREST, monitor)


def nearest(task: Task, monitor: Monitor) -> Answer:
    """The nearest station that reports."""
    return _by_distance(task, 1, monitor)


def normal_ratio(task: Task, monitor: Monitor) -> Answer:
    """The three best correlated stations that report, brought to the station's mean."""
    rankings, transfer = ranked_by_correlation(task.series.values), _to_level(task.kind)

    def fill(station: int, steps: Array) -> Array:
        return _blend(task, station, steps, rankings[station], _BEST_CORRELATED, transfer)

    return _by_station(task, fill, monitor)


def regression(task: Task, monitor: Monitor) -> Answer:
    """A least-squares line on the best correlated station that reports."""
    rankings = ranked_by_correlation(task.series.values)
    return _by_station(task, lambda one, steps: regressed(task, one, steps, rankings[one]), monitor)


def monthly_mean(task: Task, monitor: Monitor) -> Answer:
    """The station's mean for the month; failing that its mean, and failing that the other stations'."""
    months, values = task.series.axis.months(), task.series.values

    def fill(station: int, steps: Array) -> Array:
        source = values[:, [station]] if np.isfinite(values[:, station]).any() else values
        sums = np.bincount(months, np.nansum(source, axis=1), 13)
        counts = np.bincount(months, np.isfinite(source).sum(axis=1), 13)
        return np.where(counts > 0, sums / np.maximum(counts, 1), sums.sum() / counts.sum())[months[steps]]

    return _by_station(task, fill, monitor)


def regressed(task: Task, station: int, steps: Array, ranking: Ranking) -> Array:
    """A station at these steps, from the first of its neighbours that reports at each."""
    return _blend(
        task, station, steps, ranking, 1, _by_wet_line if task.kind is Kind.INTERMITTENT else _by_line
    )


def ranked_by_correlation(values: Array) -> list[Ranking]:
    """For each column, the others that rise and fall with it, with weights r² / (1 − r²).

    So that a short overlap cannot win by chance, r is lowered by two standard errors and the briefest come
    last.
    """
    plain, shared = correlations(values, values)
    np.fill_diagonal(plain, np.nan)
    np.fill_diagonal(shared, 0)
    sure = np.nan_to_num(plain - 2 * (1 - plain**2) / np.sqrt(np.maximum(shared, 1)))
    explained = np.minimum(sure**2, 1 - 1e-9)
    orders = np.lexsort((-sure, shared < _BRIEF * shared.max(axis=1, keepdims=True)))
    return [
        [(other, weights[other]) for other in order if row[other] > 0]
        for order, row, weights in zip(orders, sure, explained / (1 - explained))
    ]


def _by_station(task: Task, fill: Callable[[int, Array], Array], monitor: Monitor) -> Answer:
    steps, stations = np.nonzero(task.cells)
    estimate = np.empty(len(steps))
    for station in monitor.each(task.targets.tolist()):
        estimate[stations == station] = fill(station, steps[stations == station])
    return Answer(task.possible(estimate))


def _by_distance(task: Task, most: int, monitor: Monitor) -> Answer:
    points = places(task.series.ids, task.stations)

    def fill(station: int, steps: Array) -> Array:
        distances = np.maximum(np.linalg.norm(points - points[station], axis=1), _SAME_SPOT)
        order = np.argsort(distances, kind="stable")[: np.isfinite(distances).sum()]
        as_it_is = task.is_rain or np.isnan(task.series.values[:, station]).all()
        transfer = None if as_it_is else _to_level(task.kind)
        return _blend(task, station, steps, zip(order, distances[order] ** -2), most, transfer)

    return _by_station(task, fill, monitor)


def _blend(
    task: Task, station: int, steps: Array, ranking: Ranking, most: int, transfer: Transfer | None
) -> Array:
    """At each step, the weighted mean of what the first ``most`` neighbours that report say of a station."""
    own, (total, mass, used) = task.series.values[:, station], np.zeros((3, len(steps)))
    for neighbour, weight in ranking:
        theirs = task.series.values[:, neighbour]
        wanted = np.flatnonzero((used < most) & np.isfinite(theirs[steps]))
        said = theirs[steps[wanted]]
        if transfer and len(wanted):
            shared = np.isfinite(own) & np.isfinite(theirs)
            if shared.sum() < _LEAST_SHARED or not np.ptp(theirs[shared]):
                continue
            said = transfer(own[shared], theirs[shared], said)
        total[wanted] += weight * said
        mass[wanted] += weight
        used[wanted] += 1
    return total / np.where(used > 0, mass, np.nan)


def _to_level(kind: Kind) -> Transfer:
    """By the ratio of the means. Where zero is no natural origin, by differences from the mean.

    Those are scaled by the stations' deviations, because a river with one negative value is unbounded too.
    """
    if kind is Kind.UNBOUNDED:
        return lambda own, theirs, given: own.mean() + (given - theirs.mean()) * own.std() / theirs.std()
    return lambda own, theirs, given: given * own.mean() / theirs.mean()


def _by_line(own: Array, theirs: Array, given: Array) -> Array:
    return own.mean() + _slope(own, theirs) * (given - theirs.mean())


def _by_wet_line(own: Array, theirs: Array, given: Array) -> Array:
    """Dry where the neighbour is, and else a line that keeps the total. A plain line would always drizzle."""
    wet = theirs > 0
    slope = _slope(own[wet], theirs[wet])
    return np.where(given > 0, (own.sum() - slope * theirs.sum()) / wet.sum() + slope * given, 0.0)


def _slope(own: Array, theirs: Array) -> float:
    anomalies = theirs - theirs.mean()
    return float(anomalies @ own / (anomalies @ anomalies)) if np.ptp(theirs) else 0.0
