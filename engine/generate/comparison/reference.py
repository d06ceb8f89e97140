"""The record as the comparison sees it: its stations, step and kinds, and where its years and months lie."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...months import MONTH_CODES
from ...series.aggregate import Aggregation, aggregate
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.kind import Kind, as_kind, detect_kind
from ...series.seasons import years_in
from ...series.series import Series
from ...series.stations import match_ids
from ...series.step import Step
from ...stats.record import origin_of

LEAST_VALUES = 10
MOST_LINKED = 100  # stations, of which every pair is compared
_YIELDS = (0.5, 0.7, 0.9)
_LEAST_KNOWN = 0.7  # of a year or a month, for it to count
_LEAST_DRY_SHARE = 0.01  # for spells
_LEAST_REPEATS = 3  # of the least wet value, in a record that is rounded
_COMPLETENESS = 0.8  # of a longer step, for it to have a value


@dataclass(frozen=True)
class Options:
    """With no ``kind`` each column's is found. ``demand`` is the main yield, as a share of the mean."""

    kind: Kind | None = None
    wet_threshold: float = 0.0
    demand: float = 0.9

    @property
    def yields(self) -> list[float]:
        return sorted({*_YIELDS, self.demand})


@dataclass(frozen=True, eq=False)
class Periods:
    """Calendar years or months: the step at which each opens, and how many steps a whole one has."""

    opens: Array
    sizes: Array

    @classmethod
    def of(cls, axis: TimeAxis, months: int) -> Periods:
        year, month, _ = axis.calendar.dates(axis.times())
        numbers, opens = np.unique((year * 12 + month - 1) // months, return_index=True)
        first, following = (axis.calendar.seconds(0, (numbers + end) * months + 1) for end in (0, 1))
        return cls(opens, axis.index(following - 1) - axis.index(first - 1))

    def means(self, values: Array) -> Array:
        """(station, period) from (station, step); NaN where too little of the period is known."""
        known = np.isfinite(values)
        counts = np.add.reduceat(known, self.opens, axis=1, dtype=np.int64)
        sums = np.add.reduceat(np.where(known, values, 0.0), self.opens, axis=1)
        return sums / np.where(counts >= _LEAST_KNOWN * self.sizes, counts, np.nan)


@dataclass(frozen=True, eq=False)
class Reference:
    """The record, and what the statistics of the record and of every synthetic piece have in common."""

    series: Series
    kinds: tuple[Kind, ...]
    options: Options
    has_seasons: bool

    @cached_property
    def values(self) -> Array:
        """(station, step)."""
        return np.ascontiguousarray(self.series.values.T, float)

    @cached_property
    def is_bounded(self) -> Array:
        return np.array([kind is not Kind.UNBOUNDED for kind in self.kinds])

    @cached_property
    def has_spells(self) -> Array:
        dry = (self.values == 0).sum(axis=1) / np.isfinite(self.values).sum(axis=1)
        return self.is_bounded & (dry >= _LEAST_DRY_SHARE)

    @cached_property
    def dry_below(self) -> Array:
        """For each station, the value below which its gauge would have reported a dry step."""
        least = [_least_wet(row, self.options.wet_threshold) for row in self.values]
        return np.where(self.is_bounded, np.maximum(least, np.finfo(float).tiny), -np.inf)

    @cached_property
    def seasons(self) -> dict[str, Array]:
        """The steps of each calendar month, if seasons count."""
        months = self.series.axis.months()
        present = np.unique(months)
        if not self.has_seasons or len(present) < 2:
            return {}
        return {MONTH_CODES[month - 1]: np.flatnonzero(months == month) for month in present}

    def by_season(self, values: Array, lag: int = 0) -> Array:
        """A row for each season of each row of ``values``, ``lag`` steps earlier, and padded with NaN."""
        longest = max(map(len, self.seasons.values()))
        table = np.full((len(values), len(self.seasons), longest), np.nan)
        for number, steps in enumerate(self.seasons.values()):
            first = int(np.searchsorted(steps, lag))
            table[:, number, first : len(steps)] = values.take(steps[first:] - lag, axis=1)
        return table.reshape(-1, longest)

    @cached_property
    def hours(self) -> dict[str, Array]:
        """The steps of each hour of the day, if the step is shorter than a day."""
        axis = self.series.axis
        if axis.step.seconds >= DAY or len(axis) * axis.step.seconds < 10 * DAY:
            return {}
        hours = axis.times() % DAY // 3600
        return {f"{hour:02d}h": np.flatnonzero(hours == hour) for hour in np.unique(hours)}

    @cached_property
    def years(self) -> Periods:
        return Periods.of(self.series.axis, 12)

    @cached_property
    def months(self) -> Periods:
        return Periods.of(self.series.axis, 1)

    @cached_property
    def linked(self) -> Array:
        """The stations whose pairs are compared: all, or an even choice of them."""
        count = len(self.series.ids)
        return np.linspace(0, count - 1, min(count, MOST_LINKED)).round().astype(int)

    @property
    def steps_in_year(self) -> float:
        return len(self.series.axis) / years_in(self.series.axis)

    def as_recorded(self, piece: Array) -> Array:
        """A synthetic (station, step) piece with the record's gaps and wet threshold."""
        if self.options.wet_threshold > 0:
            piece = np.where(piece < self.dry_below[:, None], 0.0, piece)
        return np.where(np.isfinite(self.values) & np.isfinite(piece), piece, np.nan)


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


def _least_wet(values: Array, threshold: float) -> float:
    """Gauges round and generators do not: 0.1 mm stands for all from 0.05 mm on."""
    wet = values[values > 0]
    if wet.size and np.sum(wet == wet.min()) >= _LEAST_REPEATS:
        origin = origin_of(values, Kind.INTERMITTENT) or 0.0
        return origin if origin > threshold / 2 else threshold
    return threshold
