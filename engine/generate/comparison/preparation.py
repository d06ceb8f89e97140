"""The record made ready for a comparison: the stations that can be compared, at the synthetic step."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...series.aggregate import Aggregation, aggregate
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.kind import Kind, as_kind, detect_kind
from ...series.series import Series
from ...series.stations import match_ids
from ...series.step import Step
from .reference import Options

LEAST_VALUES = 10
_COMPLETENESS = 0.8  # of a longer step, for it to have a value


def matched_stations(record: Series, offered: tuple[str, ...], monitor: Monitor) -> dict[str, str]:
    """For each station of the record that has one, the name of its synthetic column."""
    pairs = {name: offered[column] for name, column in match_ids(record.ids, offered).items()}
    if not pairs and len(record.ids) == len(offered) == 1:
        monitor.warn(
            tr(
                "The synthetic column '{offered}' was taken to stand for '{station}'.",
                offered=offered[0],
                station=record.ids[0],
            )
        )
        return {record.ids[0]: offered[0]}
    if not pairs:
        raise StochosError(
            tr(
                "The record has the stations {stations}, and the synthetic series {names}: none is in both. "
                "Give the columns the same names. Realisations go one below the other, numbered in a column "
                "'realisation'.",
                stations=listing(record.ids),
                names=listing(offered),
            )
        )
    alone = [name for name in record.ids if name not in pairs]
    if alone := alone + [name for name in offered if name not in pairs.values()]:
        monitor.warn(
            tr("These stations are on one side only, and are not compared: {names}.", names=listing(alone))
        )
    return pairs


def with_kinds(record: Series, options: Options, monitor: Monitor) -> tuple[Series, dict[str, Kind]]:
    """The stations that can be compared, with values below the wet threshold as zero, and their kinds."""
    record, columns, kinds = comparable(record, monitor), [], {}
    for name in record.ids:
        monitor.check()
        station = record.select([name])
        kind = options.kind or detect_kind(station)
        threshold = 0.0 if kind is Kind.UNBOUNDED else options.wet_threshold
        station = as_kind(station, kind, threshold, monitor)
        kinds[name] = options.kind or detect_kind(station)
        columns.append(station.values)
    return record.with_values(np.hstack(columns)), kinds


def comparable(record: Series, monitor: Monitor) -> Series:
    """Without the stations that have too few values or only one, and without empty steps at the ends."""
    known = np.isfinite(record.values)
    varies = np.fmax.reduce(record.values, axis=0) > np.fmin.reduce(record.values, axis=0)
    usable, ids = (known.sum(axis=0) >= LEAST_VALUES) & varies, np.array(record.ids, object)
    if not usable.any():
        raise StochosError(
            tr(
                "No station has {least_values} values at a step of {step} that are not all the same, in the "
                "stretch that can be compared ({period}). Give a longer record, or longer synthetic series.",
                least_values=LEAST_VALUES,
                step=record.axis.step,
                period=record.axis,
            )
        )
    if not usable.all():
        monitor.warn(
            tr(
                "These stations are constant or have under {least_values} whole steps, and are not compared: "
                "{names}.",
                least_values=LEAST_VALUES,
                names=listing(ids[~usable]),
            )
        )
    steps = np.flatnonzero(known[:, usable].any(axis=1))
    return record.select(ids[usable].tolist()).cut(slice(steps[0], steps[-1] + 1))


def at_step_of(axis: TimeAxis, record: Series, kinds: dict[str, Kind], monitor: Monitor) -> Series:
    """The record at the step of a synthetic ``axis``: sums for intermittent columns, and else means."""
    fine, step = record.axis.step, axis.step
    if step == fine or {step, fine} == {Step(7 * DAY), Step(1, "week")}:
        return record
    if step.seconds < fine.seconds:
        raise StochosError(
            tr(
                "The synthetic series has a step of {step}, which is shorter than the record's {fine}. Give "
                "a record at {step}, or synthetic series at {fine}. 'Aggregate series' can make one of "
                "those.",
                step=step,
                fine=fine,
            )
        )
    month = int(axis.cut(slice(1)).months()[0]) if step.unit == "month" else 1
    day_start = axis.start % DAY % step.count if step.unit == "second" and axis.start % DAY else None
    is_summed, ids = np.array([kinds[name] is Kind.INTERMITTENT for name in record.ids]), np.array(record.ids)
    results: dict[str, Array] = {}
    for statistic, chosen in (("sum", is_summed), ("mean", ~is_summed)):
        if chosen.any():
            how = Aggregation(step, statistic, _COMPLETENESS, day_start, month)
            coarse = aggregate(record.select(ids[chosen].tolist()), how, monitor.aside())
            results.update(zip(coarse.ids, coarse.values.T))
            monitor.warn(
                tr(
                    "The record was brought from {fine} to {step} as sums: {stations}.",
                    fine=fine,
                    step=step,
                    stations=listing(coarse.ids),
                )
                if statistic == "sum"
                else tr(
                    "The record was brought from {fine} to {step} as means: {stations}.",
                    fine=fine,
                    step=step,
                    stations=listing(coarse.ids),
                )
            )
    return Series(coarse.axis, record.ids, np.column_stack([results[name] for name in record.ids]))
