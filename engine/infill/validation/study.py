"""The test itself: hide values, have every method fill them, and keep what came back."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...parallel import random_stream
from ...series.kind import Kind, as_kind, detect_kind
from ...series.rainlike import rain_like
from ...series.series import Series
from ...series.stations import Stations
from ...stats.record import LEAST_VALUES, MOST_IN_NETWORK
from ...workers import THREADS, Workers
from ..filled import check_request
from ..gaps import gap_lengths
from .baselines import monthly_mean
from .hiding import Hiding, Round, plan_rounds
from .methods import FOR_GAUGES, SAMPLING, Attempt, Method, attempt, methods_for_gaps
from .results import Hidden, Outcome, Validation, joined
from .task import INTERVAL, Task

MOST_HIDDEN = 5_000_000  # values, in all rounds together; each takes some hundred bytes
_LEAST_TO_HIDE = LEAST_VALUES + 10
_LEAST_GAUGES = 3
_MOST_SIDE_BY_SIDE = 3_000_000  # values, in the records that this computer fits at once


@dataclass(frozen=True)
class Request:
    """With no ``methods``, all that suit the record. Direct Sampling runs on ``most_sampled`` stations."""

    hiding: Hiding = field(default_factory=Hiding)
    methods: Sequence[str] = ()
    kind: Kind | None = None
    wet_threshold: float = 0.0
    most_sampled: int = 8
    estimate: str = "balanced"
    seed: int = 1

    def __post_init__(self) -> None:
        check_request(self.estimate, INTERVAL)


def validate(
    series: Series,
    stations: Stations | None,
    request: Request,
    monitor: Monitor,
    heights: Array | None = None,
    workers: Workers = THREADS,
) -> Validation:
    """``stations`` have the series' ids. ``heights`` has one for each, or NaN, and serves the fields."""
    whole = _whole_task(series, stations, heights, request, monitor)
    methods = _methods(whole, request, monitor)
    rounds = plan_rounds(whole.cells, request.hiding, request.seed, monitor)
    _check_size(rounds)
    reach = _reach(methods, whole, rounds, request, monitor)
    seeds = [int(random_stream(request.seed, 1, number).integers(2**31)) for number in range(len(rounds))]
    hidden = [
        _hidden(whole.series, _blind_task(whole, one, seed), one, number, monitor)
        for number, (one, seed) in enumerate(zip(rounds, seeds))
    ]
    units = [_Unit(method, reach[method], one, seed) for method in reach for one, seed in zip(rounds, seeds)]
    attempts, found, remarks = _attempts(whole, units, monitor, workers), {}, {}
    for method in reach:
        outcomes, remarks[method] = [], list[Attempt]()
        for part, made in zip(hidden, attempts):
            outcomes.append(Outcome.of(made.answer, reach[method][part.station], part))
            remarks[method].append(replace(made, answer=None))
        found[method] = joined(outcomes)
    return Validation(
        whole.series, whole.kind, request.hiding, joined(hidden), _kept(found, remarks, monitor)
    )


class _Unit(NamedTuple):
    """A method, a mask of the columns on which it is tried, and one round."""

    method: Method
    reach: Array
    round: Round
    seed: int


def _attempts(whole: Task, units: Sequence[_Unit], monitor: Monitor, workers: Workers) -> Iterator[Attempt]:
    costs = [unit.method.cost for unit in units]
    ends = np.cumsum([0.0, *costs]) / sum(costs)
    if workers.is_remote or whole.cells.size * workers.count <= _MOST_SIDE_BY_SIDE:
        for end, made in zip(ends[1:], workers.map(partial(_attempt, whole), units, monitor)):
            monitor.progress(end)
            yield made
    else:  # one at a time, each on all threads
        for unit, start, end in zip(units, ends, ends[1:]):
            yield _attempt(whole, unit, monitor.part(start, end))


def _attempt(whole: Task, unit: _Unit, monitor: Monitor) -> Attempt:
    task = _blind_task(whole, unit.round, unit.seed)
    task = replace(task, cells=task.cells & unit.reach)
    return attempt(unit.method, task, monitor) if task.cells.any() else Attempt(None, ())


def _whole_task(
    series: Series, stations: Stations | None, heights: Array | None, request: Request, monitor: Monitor
) -> Task:
    """The record as the fits see it, with the values that may be hidden as its cells."""
    if len(series.ids) > MOST_IN_NETWORK:
        raise StochosError(
            tr(
                "The series has {count:,} stations, and {most_in_network:,} can be tested together. Select "
                "those of one region.",
                count=len(series.ids),
                most_in_network=MOST_IN_NETWORK,
            )
        )
    kind = request.kind or detect_kind(series, request.wet_threshold)
    if not request.kind:
        monitor.note(tr("The variable is taken to be {kind}.", kind=kind.value))
    series = _usable(as_kind(series, kind, request.wet_threshold, monitor), monitor)
    height_of = dict(zip(stations.ids, heights)) if stations and heights is not None else {}
    placed = [name for name in series.ids if stations and name in stations.ids]
    stations, cells = stations.select(placed) if stations and placed else None, np.isfinite(series.values)
    heights = np.array([height_of.get(name, np.nan) for name in series.ids])
    if request.hiding.pattern == "gauges":
        cells &= np.isfinite(heights) if height_of else np.isin(series.ids, placed)
    is_rain = kind is not Kind.UNBOUNDED and bool(rain_like(series, monitor.aside()).mean() > 0.5)
    return Task(
        series, cells, kind, is_rain, request.wet_threshold, stations, heights, estimate=request.estimate
    )


def _usable(series: Series, monitor: Monitor) -> Series:
    """The stations that have enough to hide some of it, and that vary."""
    faults = {}
    for name, column in zip(series.ids, series.values.T):
        known = column[np.isfinite(column)]
        if len(known) < _LEAST_TO_HIDE:
            faults[name] = tr(
                "{name} ({count} values, {least_to_hide} needed)",
                name=name,
                count=len(known),
                least_to_hide=_LEAST_TO_HIDE,
            )
        elif not np.ptp(known):
            faults[name] = tr("{name} (no value but {value:g})", name=name, value=known[0])
    if len(faults) == len(series.ids):
        raise StochosError(
            tr("No station can be tested: {names}. Give a longer record.", names=listing(faults.values()))
        )
    if faults:
        monitor.warn(
            tr(
                "These stations cannot be tested, and are set aside: {names}.",
                names=listing(faults.values(), most=20),
            )
        )
    return series.select([name for name in series.ids if name not in faults])


def _methods(whole: Task, request: Request, monitor: Monitor) -> list[Method]:
    placed = len(whole.stations or ())
    if request.hiding.pattern != "gauges":
        return methods_for_gaps(request.methods, len(whole.series.ids), placed, whole.is_rain)
    if len(whole.targets) < _LEAST_GAUGES:
        raise StochosError(
            tr(
                "To leave whole gauges out, at least {least_gauges} need values and a place; {count} have "
                "both. Give a station layer that has them, or hide in another way.",
                least_gauges=_LEAST_GAUGES,
                count=len(whole.targets),
            )
        )
    if request.methods:
        monitor.warn(tr("The chosen methods are not used: whole gauges are left out to test the fields."))
    return list(FOR_GAUGES)


def _check_size(rounds: Sequence[Round]) -> None:
    count = sum(len(one.cells) for one in rounds)
    if count > MOST_HIDDEN:
        raise StochosError(
            tr(
                "{count:,} hidden values pass the limit of {most_hidden:,}. Use fewer repeats, a smaller "
                "share or a shorter record.",
                count=count,
                most_hidden=MOST_HIDDEN,
            )
        )


def _reach(
    methods: Sequence[Method], whole: Task, rounds: Sequence[Round], request: Request, monitor: Monitor
) -> dict[Method, Array]:
    """For each method that can be tried, a mask of the columns on which it is."""
    ids = whole.series.ids
    every, placed = np.ones(len(ids), bool), np.isin(ids, whole.stations.ids if whole.stations else ())
    reach = {method: placed if method.needs_places else every for method in methods}
    with_hidden = np.unique(np.concatenate([one.cells % len(ids) for one in rounds]))
    if idle := [method for method in methods if not reach[method][with_hidden].any()]:
        titles = listing(f"'{method.title}'" for method in idle)
        text = tr(
            "{titles} cannot be tried: values were hidden only at stations with no place ({names}). Add "
            "those to the station layer.",
            titles=titles,
            names=listing(ids[column] for column in with_hidden),
        )
        if len(idle) == len(methods):
            raise StochosError(text)
        monitor.warn(text)
        reach = {method: columns for method, columns in reach.items() if method not in idle}
    shared = with_hidden[np.all(list(reach.values()), axis=0)[with_hidden]]
    if SAMPLING in reach and len(with_hidden) > request.most_sampled:
        needs = 1 + np.isnan(whole.series.values[:, shared]).sum(axis=0)
        count = min(request.most_sampled, len(shared))
        sample = random_stream(request.seed, 2).choice(shared, count, replace=False, p=needs / needs.sum())
        reach[SAMPLING] = np.isin(np.arange(len(ids)), sample)
        monitor.note(tr("Direct Sampling is slow, so it is tried on {count} of the stations.", count=count))
    return reach


def _blind_task(whole: Task, one: Round, seed: int) -> Task:
    cells = np.zeros(whole.cells.shape, bool)
    cells.flat[one.cells] = True
    blind = whole.series.with_values(np.where(cells, np.nan, whole.series.values))
    return replace(whole, series=blind, cells=cells, seed=seed)


def _hidden(series: Series, task: Task, one: Round, number: int, monitor: Monitor) -> Hidden:
    missing, (steps, stations) = np.isnan(task.series.values), np.nonzero(task.cells)
    starts = np.maximum.accumulate(np.where(missing, 0, np.arange(1, len(missing) + 1)[:, None]), axis=0)
    is_whole_gauge = np.count_nonzero(~missing, axis=0)[stations] == 0
    return Hidden(
        truth=series.values[task.cells],
        usual=monthly_mean(task, monitor.aside()).estimate,
        step=steps,
        station=stations,
        run=gap_lengths(task.cells)[task.cells],
        length=gap_lengths(missing)[task.cells],
        gap=np.where(is_whole_gauge, -1 - stations, number * len(missing) + starts[task.cells]),
        share=np.full(len(steps), one.share),
        block=np.full(len(steps), one.block),
    )


def _kept(
    found: dict[Method, Outcome], remarks: dict[Method, list[Attempt]], monitor: Monitor
) -> dict[Method, Outcome]:
    """The methods that filled anything. What went wrong on the way becomes warnings."""
    kept, reasons = {}, []
    for method, outcome in found.items():
        failures = [made.failure for made in remarks[method] if made.failure]
        if not outcome.filled.any():
            reason = failures[0] if failures else tr("It could fill none of the hidden values.")
            reasons.append(
                tr(
                    "'{method}' failed on this record, and is left out. {reason}",
                    method=method.title,
                    reason=reason,
                )
            )
            monitor.warn(reasons[-1])
            continue
        kept[method] = outcome
        if failures:
            monitor.warn(
                tr(
                    "'{method}' failed in {count} of {rounds} rounds, which count as not filled. {reason}",
                    method=method.title,
                    count=len(failures),
                    rounds=len(remarks[method]),
                    reason=failures[0],
                )
            )
        # Rounds repeat a warning with other numbers and names, so the first of each kind stands for all.
        texts = [text for made in remarks[method] for text in made.warnings]
        for text in {re.sub(r"[\d,.]", "", text)[:30]: text for text in reversed(texts)}.values():
            monitor.warn(tr("'{method}', with values hidden: {text}", method=method.title, text=text))
    if not kept:
        raise StochosError(
            tr("No method is left to score. {reason} Choose other methods.", reason=reasons[0])
        )
    return kept
