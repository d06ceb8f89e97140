"""Gauges whose values are booked a day early or late, in the whole record or a part of it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import listing, sentences
from ..language import Term, tr
from ..monitor import Monitor
from ..parallel import ordered_map
from ..series.calendars import DAY
from ..series.kind import Kind
from ..series.series import Series
from .anomalies import anomalies, by_day, known_mean, lagged, quotient, steps_per_day
from .flags import Check, Flag, equal_runs
from .neighbours import Neighbours, choose_neighbours, correlations

_LAGS = (0, 1, -1)
_MOST_BLOCKS = 4000  # the ends of a shift are found to within one
_SWITCH = 20.0  # the log-likelihood that it costs to change the lag
_WITNESSES = 10
_LEAST_DAYS = 60
_LEAST_MATCH = 0.5
_LEAST_GAIN = 0.2  # in correlation; less may come from another hour of reading
_MOST_TRAVEL_GAIN = 0.5  # a flood wave takes its time, but spreads out as it goes and so matches less sharply


@dataclass(frozen=True)
class Shift:
    """Under ``flag``, values are booked ``lag`` steps late; early if it is negative."""

    flag: Flag
    lag: int


def shifts(series: Series, kind: Kind, points: Array, monitor: Monitor) -> list[Shift]:
    """Periods that match most neighbours far better a day earlier or later; at longer steps, a step."""
    days = by_day(series)
    scores = np.clip(anomalies(days, kind), -4, 4)
    network = choose_neighbours(_smoothed(scores), points, monitor.part(0.0, 0.2))
    if kind is not Kind.INTERMITTENT:  # a smooth variable shows its timing in its changes
        scores = scores - lagged(scores, 1)
        scores = np.clip(quotient(scores, np.sqrt(known_mean(scores**2))), -4, 4)
    block = -(-len(scores) // _MOST_BLOCKS)
    each = ordered_map(lambda neighbours: _costs(scores, neighbours, block), network)
    costs = np.array([*monitor.part(0.2, 0.7).counted(each, len(network))])
    found = []
    for neighbours, path in zip(monitor.part(0.7, 0.8).each(network), _cheapest_paths(costs)):
        for start, stop in zip(*equal_runs(path)):
            if lag := _LAGS[path[start]]:
                period = slice(start * block, stop * block)
                if words := _verdict(scores, neighbours, period, lag, kind):
                    found.append(_shift(series, neighbours.station, period, lag, words))
    _warn_of_pairs(days, scores, network, found, kind, monitor.part(0.8, 1.0))
    return found


def realigned(series: Series, found: list[Shift]) -> tuple[Series, Array]:
    """The series with these shifts undone, and the step that each of its values came from; −1 for none."""
    sources = np.tile(np.arange(len(series.axis)), (len(series.ids), 1)).T
    values = series.values.copy(order="F")
    for shift in found:
        values[shift.flag.cells], sources[shift.flag.cells] = np.nan, -1
    for shift in found:
        station = shift.flag.station
        steps: Array = np.arange(shift.flag.start, shift.flag.stop)
        steps = steps[(steps >= shift.lag) & (steps - shift.lag < len(values))]
        steps = steps[np.isnan(values[steps - shift.lag, station])]
        values[steps - shift.lag, station] = series.values[steps, station]
        sources[steps - shift.lag, station] = steps
    return series.with_values(values), sources


def _smoothed(scores: Array) -> Array:
    """Means of five days, which stay correlated with the neighbours' under a shift of one."""
    return np.column_stack(
        [known_mean(np.array([lagged(one, lag) for lag in range(-2, 3)])) for one in scores.T]
    )


def _consensus(scores: Array, neighbours: Neighbours) -> Array:
    """A plain mean of many, because the closest neighbour may well share the shift."""
    return known_mean(neighbours.reporting(scores, _WITNESSES), axis=1)


def _costs(scores: Array, neighbours: Neighbours, block: int) -> Array:
    """(block, lag): the misfit to the neighbours, as a normal log-likelihood with its sign turned."""
    theirs = _consensus(scores, neighbours)
    misfits = np.column_stack([(scores[:, neighbours.station] - lagged(theirs, lag)) ** 2 for lag in _LAGS])
    misfits[np.isnan(misfits).any(axis=1)] = np.nan
    costs = np.nan_to_num(misfits / (2 * np.maximum(known_mean(misfits).min(), 0.05)))
    # The cap keeps one storm from making a shift.
    return np.add.reduceat(np.minimum(costs, 5.0), np.arange(0, len(costs), block))


def _cheapest_paths(costs: Array) -> Array:
    """(station, block): the lags of least cost in all, by Viterbi's recursion."""
    totals = np.empty(costs.shape)
    running = np.zeros(costs[:, 0].shape)
    for block in range(costs.shape[1]):
        running = np.minimum(running, running.min(axis=1, keepdims=True) + _SWITCH) + costs[:, block]
        totals[:, block] = running
    paths, rows = totals.argmin(axis=2), np.arange(len(costs))
    for block in range(costs.shape[1] - 2, -1, -1):
        following = paths[:, block + 1]
        stays = totals[rows, block, following] <= totals[:, block].min(axis=1) + _SWITCH
        paths[stays, block] = following[stays]
    return paths


def _verdict(scores: Array, neighbours: Neighbours, period: slice, lag: int, kind: Kind) -> str:
    """The evidence in words, if the neighbours' mean and most of them singly bear the shift out."""
    own = scores[:, neighbours.station]
    theirs = np.column_stack([_consensus(scores, neighbours), scores[:, neighbours.columns]])
    same, moved = _matches(own[period], theirs[period], lag)
    gain, votes = (moved - same)[0], (moved - same)[1:]
    ayes, noes = np.sum(votes > 0), np.sum(votes <= 0)
    if not (ayes >= 2 and ayes > noes and moved[0] >= _LEAST_MATCH and gain > _LEAST_GAIN):
        return ""
    if kind is Kind.POSITIVE and gain < _MOST_TRAVEL_GAIN:
        rest = own.copy()  # travel time would show in the other years too
        rest[period] = np.nan
        usual_same, usual_moved = _matches(rest, theirs[:, 1:], lag)
        if not known_mean(votes - (usual_moved - usual_same)) > _MOST_TRAVEL_GAIN:
            return ""
    return Term(
        "their correlation with the neighbours rises from {same:.2f} to {moved:.2f}",
        same=same[0],
        moved=moved[0],
    )


def _matches(own: Array, theirs: Array, lag: int) -> tuple[Array, Array]:
    """The correlation with each column as it is and under the lag; NaN if the overlap is short."""
    (same,), _ = correlations(own[:, None], theirs)
    (moved,), (overlap,) = correlations(own[:, None], lagged(theirs, lag))
    return same, np.where(overlap >= max(_LEAST_DAYS, np.isfinite(own).sum() / 4), moved, np.nan)


def _warn_of_pairs(
    days: Series, scores: Array, network: list[Neighbours], found: list[Shift], kind: Kind, monitor: Monitor
) -> None:
    """Two stations alone, or two large groups, show that one side is shifted, but not which."""
    blamed, pairs = {shift.flag.station for shift in found}, []
    least_gain = _MOST_TRAVEL_GAIN if kind is Kind.POSITIVE else _LEAST_GAIN
    matches = ordered_map(lambda one: _matches(scores[:, one.station], scores[:, one.columns], 1), network)
    for (same, moved), one in zip(monitor.counted(matches, len(network)), network):
        apart = (moved >= _LEAST_MATCH) & (moved - same > least_gain)
        early = [column for column in one.columns[apart] if column not in blamed]
        if early and one.station not in blamed:
            pairs.append(
                tr("{station} against {other}", station=days.ids[one.station], other=days.ids[early[0]])
            )
    if pairs:
        monitor.warn(
            sentences(
                tr(
                    "These stations are {unit} late against a neighbour: {pairs}. Neither is flagged, "
                    "because the others do not show which is right.",
                    unit=_unit(days),
                    pairs=listing(pairs),
                ),
                tr("Check how their values are dated, unless it is a river's travel time.")
                if kind is Kind.POSITIVE
                else tr("Check how their values are dated."),
            )
        )


def _unit(series: Series) -> str:
    return Term("a day") if series.axis.step.seconds <= DAY else Term("a step")


def _shift(series: Series, station: int, period: slice, lag: int, evidence: str) -> Shift:
    size = steps_per_day(series.axis)
    steps = np.arange(len(series.axis))[period.start * size : period.stop * size]
    steps = steps[np.isfinite(series.values[steps, station])]
    unit = _unit(series)
    reason = (
        Term(
            "The values are booked {unit} late: moved {unit} earlier, {evidence}.",
            unit=unit,
            evidence=evidence,
        )
        if lag > 0
        else Term(
            "The values are booked {unit} early: moved {unit} later, {evidence}.",
            unit=unit,
            evidence=evidence,
        )
    )
    return Shift(Flag(station, steps[0], steps[-1] + 1, Check.SHIFT, reason), lag * size)
