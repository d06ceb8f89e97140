"""The coarse series and the fine record, matched station by station and checked."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...limits import check_size
from ...monitor import Monitor
from ...series.axis import TimeAxis
from ...series.kind import Kind, as_kind, detect_kind
from ...series.seasons import Seasons
from ...series.series import Series
from ...series.stations import match_ids
from ...stats.record import fault_of
from .nesting import nested

_UNNAMED = ("value",)  # the column of a series that was generated from no record
_LEAST_YEARS, _LEAST_YEARS_OF_SHORT_STEPS, _ADVISED_YEARS = 10, 3, 20


@dataclass(frozen=True, eq=False)
class Inputs:
    """``coarse`` has one realisation or several. ``record`` has their stations, under their ids."""

    coarse: tuple[Series, ...]
    record: Series
    kinds: tuple[Kind, ...]

    @classmethod
    def of(cls, coarse: Sequence[Series], record: Series, kind: Kind | None, monitor: Monitor) -> Inputs:
        """Stations with too little to go on are named and set aside."""
        axis = nested(coarse[0].axis, record.axis)
        record = _matched(coarse[0].ids, record, monitor)
        record = record.select(_usable(coarse, record, monitor))
        kinds = tuple(kind or detect_kind(record.select([name])) for name in record.ids)
        totals = (replace(one.select(record.ids), axis=axis) for one in coarse)
        return cls(
            tuple(_possible(one, kinds, tr("coarse series"), monitor) for one in totals),
            _possible(record, kinds, tr("fine record"), monitor),
            kinds,
        )

    @property
    def floors(self) -> Array:
        """Half of each station's least value, so that a river which never ran dry does not."""
        is_bounded = [kind is not Kind.UNBOUNDED for kind in self.kinds]
        return np.where(is_bounded, np.nanmin(self.record.values, axis=0) / 2, -np.inf)


def gathered(realisations: Iterable[Iterable[Series]], monitor: Monitor) -> list[Series]:
    """Realisations that were read in runs of steps, each as one series. All must have the same steps."""
    whole: list[Series] = []
    for realisation in realisations:
        monitor.check()
        runs = [*realisation]
        first, ids = runs[0].axis, (whole or runs)[0].ids
        opens = first.index([run.axis.start for run in runs])
        axis = replace(first, length=int(opens[-1]) + len(runs[-1].axis))
        if whole and axis != whole[0].axis:
            raise StochosError(
                tr(
                    "Realisation {count} of the coarse series runs from {period}, and the first from "
                    "{first_period}. Give all the same steps, or disaggregate them one by one.",
                    count=len(whole) + 1,
                    period=axis,
                    first_period=whole[0].axis,
                )
            )
        check_size(len(axis) * (len(whole) + 1), len(ids))
        values = np.full((len(axis), len(ids)), np.nan)
        for start, run in zip(opens, runs):
            values[start : start + len(run.axis)] = run.select(ids).values
        whole.append(Series(axis, ids, values))
    return whole


def has_short_steps(axis: TimeAxis) -> bool:
    """Whether a month holds several."""
    return axis.step.unit != "month"


def years_of_values(record: Series) -> Array:
    """(month, station): the years' worth of values. It is infinite in a month that no step can start in."""
    axis, months = record.axis, record.axis.months() - 1
    counts = np.array([np.isfinite(record.values[months == month]).sum(axis=0) for month in range(12)], float)
    if has_short_steps(axis):
        lengths = np.diff(axis.calendar.seconds(2001, np.arange(1, 14)))
        return counts / np.floor(lengths / axis.step.seconds).clip(1)[:, None]
    counts[(np.arange(12) - months[0]) % axis.step.count > 0] = np.inf
    return counts


def _matched(ids: tuple[str, ...], record: Series, monitor: Monitor) -> Series:
    columns = match_ids(ids, record.ids)
    if ids == _UNNAMED and len(record.ids) == 1:
        columns = {ids[0]: 0}
    if missing := [name for name in ids if name not in columns]:
        raise StochosError(
            tr(
                "The stations do not match: the fine record has no column for {names}. It has {stations}. "
                "Give each station of the coarse series a fine record under the same id, or leave it out.",
                names=listing(missing),
                stations=listing(record.ids),
            )
        )
    if spare := [name for column, name in enumerate(record.ids) if column not in columns.values()]:
        monitor.warn(
            tr(
                "These stations of the fine record have no totals, and are left out: {names}.",
                names=listing(spare),
            )
        )
    return Series(record.axis, ids, record.values[:, [columns[name] for name in ids]])


def _usable(coarse: Sequence[Series], record: Series, monitor: Monitor) -> list[str]:
    least = _LEAST_YEARS_OF_SHORT_STEPS if has_short_steps(record.axis) else _LEAST_YEARS
    years, faults = years_of_values(record), {}
    has_totals = np.any([np.isfinite(one.values).any(axis=0) for one in coarse], axis=0)
    for name, values, own, is_given in zip(record.ids, record.values.T, years.T, has_totals):
        if not is_given:
            faults[name] = tr("no totals")
        elif own.min() < least:
            faults[name] = tr(
                "{least:g} years in {month}",
                least=np.floor(10 * own.min()) / 10,
                month=Seasons(12).name(int(own.argmin())),
            )
        elif fault := fault_of(values, Kind.UNBOUNDED):
            faults[name] = fault
    named = listing((f"{name} ({fault})" for name, fault in faults.items()), most=20)
    needed = tr(
        "Steps of {step} need {least} years of fine values that vary, in every season.",
        step=record.axis.step,
        least=least,
    )
    if len(faults) == len(record.ids):
        raise StochosError(
            tr(
                "No station can be disaggregated: {places}. {needed} If the fine record is too short, give a "
                "longer one or fill its gaps.",
                places=named,
                needed=needed,
            )
        )
    if faults:
        monitor.warn(
            tr(
                "These stations cannot be disaggregated, and are left out: {places}. {needed}",
                places=named,
                needed=needed,
            )
        )
    fewest = dict(zip(record.ids, years.min(axis=0)))
    if brief := [name for name in record.ids if name not in faults and fewest[name] < _ADVISED_YEARS]:
        monitor.warn(
            tr(
                "These stations have under {advised_years} years of fine record: {names}. The fine series "
                "takes over the chance features of those years, most of all in its extremes.",
                advised_years=_ADVISED_YEARS,
                names=listing(brief),
            )
        )
    return [name for name in record.ids if name not in faults]


def _possible(series: Series, kinds: Sequence[Kind], title: str, monitor: Monitor) -> Series:
    try:
        columns = [
            as_kind(series.select([name]), kind, 0.0, monitor) for name, kind in zip(series.ids, kinds)
        ]
    except StochosError as error:
        raise StochosError(tr("In the {title}: {error}", title=title, error=error)) from error
    return series.with_values(np.hstack([column.values for column in columns]).astype(float))
