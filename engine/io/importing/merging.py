"""The pieces of many files joined into one series."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...errors import StochosError, all_of, listing, sentences
from ...language import tr
from ...limits import check_size
from ...monitor import Monitor
from ...series.axis import TimeAxis
from ...series.blocks import clock
from ...series.calendars import DAY
from ...series.series import Series
from ...series.stations import look_alikes
from ...series.step import Step
from . import multiday
from .pieces import Conflicts, Options, Piece, check_length

_UNIT_SPELLINGS = {
    r"millimet(re|er)s?": "mm",
    r"(°|deg(rees?)?_?)?c(elsius)?": "°c",
    r"m(3|³)(/s|s-1)|cumecs?": "m³/s",
    "ms-1": "m/s",
}


def merged(pieces: Sequence[Piece], options: Options, monitor: Monitor) -> Series:
    """Periods of one station join, and identical repeats merge."""
    _refuse_mixed(pieces, tr("steps"), lambda piece: piece.series.axis.step)
    _refuse_mixed(pieces, tr("calendars"), lambda piece: piece.series.axis.calendar.name)
    _refuse_mixed([piece for piece in pieces if piece.unit], tr("units"), lambda piece: _plain(piece.unit))
    pieces = _aligned(_on_one_clock(pieces, monitor), monitor)
    totals = multiday.measured([total for piece in pieces for total in piece.totals])
    starts = [*map(multiday.first_day, totals), *(total.time for total in totals)]
    names = [name for piece in pieces for name in piece.series.ids] + [total.station for total in totals]
    ids = tuple(dict.fromkeys(names))
    series = _joined(pieces, _axis(pieces, starts), ids, options.conflicts, monitor)
    multiday.settle(series, totals, options.spread_totals, options.keep_suspect, monitor)
    if len(pieces) > 1 and (alike := look_alikes(ids)):
        monitor.warn(
            tr("These ids look alike but were kept as different stations: {names}.", names=listing(alike))
        )
    return series


def _plain(unit: str) -> str:
    unit = re.sub(r"[\s^*]", "", unit.casefold())
    return next((plain for spelling, plain in _UNIT_SPELLINGS.items() if re.fullmatch(spelling, unit)), unit)


def _refuse_mixed(pieces: Sequence[Piece], what: str, key: Callable[[Piece], Hashable]) -> None:
    kinds = {key(piece): piece for piece in reversed(pieces)}
    if len(kinds) > 1:
        examples = (
            tr(
                "{kind} in {file} (station {station})",
                kind=kind,
                file=piece.label,
                station=piece.series.ids[0],
            )
            for kind, piece in kinds.items()
        )
        raise StochosError(
            tr(
                "The records have different {what}: {examples}. Import each kind on its own.",
                what=what,
                examples=listing(examples),
            )
        )


def _moved(piece: Piece, seconds: int) -> Piece:
    axis = replace(piece.series.axis, start=piece.series.axis.start + seconds)
    totals = [total._replace(time=total.time + seconds) for total in piece.totals]
    return replace(piece, series=replace(piece.series, axis=axis), totals=totals)


def _on_one_clock(pieces: Sequence[Piece], monitor: Monitor) -> Sequence[Piece]:
    """Steps shorter than a day go to UTC, if the files name different time zones."""
    offsets = {piece.utc_offset for piece in pieces}
    if pieces[0].series.axis.step.seconds >= DAY or len(offsets) == 1:
        return pieces
    if None in offsets:
        monitor.warn(tr("Some files name no time zone. Check that they follow the same clock as the others."))
    if len(offsets - {None}) == 1:
        return pieces
    monitor.warn(tr("The records are in different time zones, so all that name theirs were moved to UTC."))
    return [_moved(piece, -(piece.utc_offset or 0)) for piece in pieces]


def _aligned(pieces: Sequence[Piece], monitor: Monitor) -> Sequence[Piece]:
    """Days that start at other hours than most go to the day with which they overlap longest."""
    if pieces[0].series.axis.step != Step(DAY):
        return pieces
    stations: dict[int, list[str]] = defaultdict(list)
    for piece in pieces:
        stations[piece.series.axis.start % DAY] += piece.series.ids
    usual = max(sorted(stations), key=lambda hour: len(set(stations[hour])))
    shifts = {hour: (usual - hour + DAY // 2) % DAY - DAY // 2 for hour in stations}
    for hour in sorted(stations.keys() - {usual}):
        monitor.warn(
            tr(
                "Days start at {hour} in the table, but at {other_hour} at stations {names}. Each value went "
                "to the day that it overlaps most, which starts {shift:g} h later.",
                hour=clock(usual),
                other_hour=clock(hour),
                names=listing(dict.fromkeys(stations[hour])),
                shift=abs(shifts[hour]) / 3600,
            )
            if shifts[hour] > 0
            else tr(
                "Days start at {hour} in the table, but at {other_hour} at stations {names}. Each value went "
                "to the day that it overlaps most, which starts {shift:g} h earlier.",
                hour=clock(usual),
                other_hour=clock(hour),
                names=listing(dict.fromkeys(stations[hour])),
                shift=abs(shifts[hour]) / 3600,
            )
        )
    return [_moved(piece, shifts[piece.series.axis.start % DAY]) for piece in pieces]


def _axis(pieces: Sequence[Piece], more_times: Sequence[int]) -> TimeAxis:
    own = pieces[0].series.axis
    for piece in pieces:
        if own.times(own.index([piece.series.axis.start]))[0] != piece.series.axis.start:
            raise StochosError(
                tr(
                    "The steps of {file}, from {time}, fall between those of {other_file}, from "
                    "{other_time}. Import each on its own.",
                    file=piece.label,
                    time=piece.series.axis.labels([0])[0],
                    other_file=pieces[0].label,
                    other_time=own.labels([0])[0],
                )
            )
    ends = [time for piece in pieces for time in piece.series.axis.times([0, len(piece.series.axis) - 1])]
    steps = own.index([*ends, *more_times])
    axis = replace(own, start=int(own.times([steps.min()])[0]), length=int(np.ptp(steps)) + 1)
    check_length(axis, sum(len(piece.series.axis) for piece in pieces))
    return axis


def _joined(
    pieces: Sequence[Piece], axis: TimeAxis, ids: tuple[str, ...], conflicts: Conflicts, monitor: Monitor
) -> Series:
    check_size(len(axis), len(ids))
    values, parts = np.full((len(axis), len(ids)), np.nan), defaultdict(list)
    in_order = sorted(pieces, key=lambda piece: (piece.series.axis.start, len(piece.series.axis)))
    for piece in reversed(in_order) if conflicts == "later" else in_order:
        for name, column in zip(piece.series.ids, piece.series.values.T):
            parts[name].append((piece.label, int(axis.index(piece.series.axis.start)), column))
    counts: Counter[str] = Counter()
    examples = []
    for column, name in enumerate(ids):
        monitor.check()
        clashes = _fill(values[:, column], parts[name])
        if clashes.any():
            counts[name] = int(clashes.sum())
            examples.append(_clash(name, int(clashes.argmax()), parts[name], axis))
        if conflicts == "gap":
            values[clashes, column] = np.nan
    if counts:
        _report(counts, examples[0], conflicts, monitor)
    return Series(axis, ids, values)


def _fill(station: Array, parts: Sequence[tuple[str, int, Array]]) -> Array:
    """Give each step the first value on offer, and tell where a later one differs."""
    clashes = np.zeros(len(station), bool)
    for _, first, new in parts:
        old = station[first : first + len(new)]
        clashes[first : first + len(new)] |= np.abs(old - new) > 0
        np.copyto(old, new, where=np.isnan(old))
    return clashes


def _clash(name: str, step: int, parts: Sequence[tuple[str, int, Array]], axis: TimeAxis) -> str:
    offers = [(new[step - first], label) for label, first, new in parts if 0 <= step - first < len(new)]
    told = all_of(
        tr("{value:.15g} in {label}", value=value, label=label)
        for value, label in offers[:4]
        if np.isfinite(value)
    )
    return tr("at {time} station {name} has {told}", time=axis.labels([step])[0], name=name, told=told)


def _report(counts: Counter[str], example: str, conflicts: Conflicts, monitor: Monitor) -> None:
    count = sum(counts.values())
    found = tr(
        "The files disagree at {steps} of stations {names}: {example}.",
        steps=tr("1 step") if count == 1 else tr("{count:,} steps", count=count),
        names=listing(counts),
        example=example,
    )
    if conflicts == "stop":
        raise StochosError(
            tr(
                "{found} Remove one file, or set CONFLICTS to say which value counts. If each file is "
                "another station with the same column names, set VARIABLE.",
                found=found,
            )
        )
    followed = (
        tr("The record that starts earlier was followed.")
        if conflicts == "earlier"
        else tr("The record that starts later was followed.")
    )
    monitor.warn(sentences(found, tr("They became gaps.") if conflicts == "gap" else followed))
