"""Sums, means and extremes over a longer step."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import StochosError, listing, sentences
from ..language import tr
from ..monitor import Monitor
from ..parallel import monitored_map
from .axis import TimeAxis
from .blocks import Blocks, clock, own_day_start, without_leap_days
from .calendars import DAY
from .rainlike import LONG_STEP, rain_like
from .series import Series
from .step import Step

_FLOAT_NOISE = 1e-12  # of the sum of absolute values
_RAIN_NOISE = 1e-5  # of the largest value
_IF_PARTLY_KNOWN = {
    "sum": tr("Their sums were scaled up to the whole step, as if the gaps held the mean of the known part."),
    "mean": tr("Their means are those of the known part."),
    "minimum": tr("Their minima are those of the known part, and may be too high."),
    "maximum": tr("Their maxima are those of the known part, and may be too low."),
}


@dataclass(frozen=True)
class Aggregation:
    """How to aggregate. What is None is found from the series."""

    step: Step
    statistic: str | None = None  # sum, mean, minimum or maximum
    completeness: float = 1.0  # the least share of a block's time that must have values
    day_start: int | None = None  # seconds after midnight
    year_start: int = 1  # a month
    remove_leap_days: bool = False

    def keeps_values(self, series: Series) -> bool:
        """Whether every result is one of the series' own values."""
        return self.statistic in ("minimum", "maximum") or self.step == series.axis.step


def aggregate(series: Series, how: Aggregation, monitor: Monitor) -> Series:
    """The series at a step that is as long or longer. A block that is not complete enough is missing.

    Means weigh each step by its length. The sum of a partly known block is the known sum over the
    known share of its time.
    """
    day_start = own_day_start(series.axis) if how.day_start is None else how.day_start % DAY
    if how.remove_leap_days:
        series = without_leap_days(series, day_start, monitor)
    blocks = Blocks.of(series.axis, how.step, day_start, how.year_start)
    if how.step == series.axis.step:
        monitor.note(
            tr("The series has a step of {step} already, so its values stay as they are.", step=how.step)
        )
        return series
    _report_starts(how, day_start, monitor)
    statistics = [how.statistic] * len(series.ids) if how.statistic else _usual(series, monitor.part(0, 0.5))

    def aggregated(column: int, own: Monitor) -> tuple[Array, Array]:
        is_rain = statistics[column] == "sum" and not how.statistic
        fine = _as_rain(series, column, own) if is_rain else series.values[:, column].astype(float)
        share = blocks.known_share(fine)
        return _statistic(statistics[column], fine, blocks, share), share

    values, shares = np.empty((2, len(blocks.axis), len(series.ids)))
    for column, both in enumerate(monitored_map(aggregated, range(len(series.ids)), monitor.part(0.5, 1))):
        values[:, column], shares[:, column] = both
    values[shares < how.completeness - _FLOAT_NOISE] = np.nan
    result = Series(blocks.axis, series.ids, values)
    _report_completeness(result, shares, statistics, how, monitor)
    return result


def fits_into(short: Step, long: Step) -> bool:
    """Whether every ``long`` step is a whole number of ``short`` ones."""
    if short.unit == long.unit:
        return long.count % short.count == 0
    return short.unit == "second" and DAY % short.count == 0


def totals(series: Series, step: Step) -> Series:
    """Sums over blocks of ``step``, counted from midnight. A block that lacks any value is missing."""
    fine = series.axis
    if not fits_into(fine.step, step):
        raise StochosError(
            tr(
                "Steps of {step} do not add up to steps of {other_step}. Choose a whole multiple of {step}.",
                step=fine.step,
                other_step=step,
            )
        )
    first = step.ticks([fine.start], fine.calendar) // step.count * step.count
    start = int(step.times(first, fine.calendar)[0])
    # One step more at each end shows whether the record covers its first and last block.
    times = fine.times(np.arange(-1, len(fine) + 1))
    blocks = TimeAxis(start, step, 1, fine.calendar).index(times)
    numbers, opens = np.unique(blocks[1:-1], return_index=True)
    sums = np.add.reduceat(series.values, opens, axis=0, dtype=float)
    sums[np.isin(numbers, blocks[[0, -1]])] = np.nan
    return Series(TimeAxis(start, step, len(sums), fine.calendar), series.ids, sums)


def _statistic(name: str, values: Array, blocks: Blocks, share: Array) -> Array:
    """NaN for a block with no value."""
    if name in ("minimum", "maximum"):
        return blocks.reduce(np.fmin if name == "minimum" else np.fmax, values)
    terms = np.nan_to_num(values) * (blocks.fine_seconds if name == "mean" else 1)
    sums = blocks.reduce(np.add, terms)
    # In floating point 0.1 + 0.2 − 0.3 is 5.6e-17.
    sums[np.abs(sums) < _FLOAT_NOISE * blocks.reduce(np.add, np.abs(terms))] = 0.0
    return sums / np.where(share > 0, share, np.nan) / (blocks.seconds if name == "mean" else 1)


def _usual(series: Series, monitor: Monitor) -> list[str]:
    """Sums for the stations that look like rain, and means for the others."""
    rain, ids = rain_like(series, monitor), np.array(series.ids, object)
    if rain.all():
        choice = tr("The series looks like rain, so its values were summed.")
    elif rain.any():
        choice = tr(
            "These stations look like rain and were summed: {names}. The others were averaged: {others}.",
            names=listing(ids[rain]),
            others=listing(ids[~rain]),
        )
    else:
        choice = tr("The series does not look like rain, so its values were averaged.")
    is_long = series.axis.step.seconds >= LONG_STEP
    doubt = (
        tr("At a step of {step} rain is hard to tell from flow.", step=series.axis.step) if is_long else ""
    )
    tell = monitor.warn if is_long or rain.any() != rain.all() else monitor.note
    tell(sentences(choice, doubt, tr("Choose the statistic yourself if that is wrong.")))
    return ["sum" if is_rain else "mean" for is_rain in rain]


def _as_rain(series: Series, column: int, monitor: Monitor) -> Array:
    """A station's values, with rounding noise below zero removed. Real negatives are refused."""
    values = series.values[:, column].astype(float)
    negative = values < -_RAIN_NOISE * np.fmax.reduce(values, initial=0.0)
    if negative.any():
        raise StochosError(
            tr(
                "{place}, but it looks like rain, which cannot be negative ({count:,} such values). Blank "
                "them if they mark gaps, or choose the statistic yourself to use them as they are.",
                place=series.select([series.ids[column]]).place(negative[:, None]),
                count=negative.sum(),
            )
        )
    if np.any(values < 0):
        monitor.warn(tr("Rain a rounding error below zero was taken as zero."))
    return np.maximum(values, 0.0)


def _report_starts(how: Aggregation, day_start: int, monitor: Monitor) -> None:
    if day_start and how.day_start is None:
        monitor.warn(
            tr("No step of the series starts at midnight, so days start at {hour}.", hour=clock(day_start))
        )
    if day_start and how.step.unit != "second":
        monitor.note(
            tr("Each step starts at {hour} on the date that is written for it.", hour=clock(day_start))
        )
    if how.year_start != 1 and how.step.unit != "month":
        monitor.warn(
            tr(
                "The month in which the year starts has no effect on steps of {step}. It counts for steps of "
                "months and years.",
                step=how.step,
            )
        )


def _report_completeness(
    result: Series, shares: Array, statistics: list[str], how: Aggregation, monitor: Monitor
) -> None:
    known = np.isfinite(result.values)
    if not known.any():
        raise StochosError(
            tr(
                "No step of {step} has values for {completeness:g}% of its time; the fullest has {most:g}%. "
                "Choose a shorter step, lower the completeness, or fill the gaps first.",
                step=how.step,
                completeness=100 * how.completeness,
                most=np.floor(1000 * shares.max()) / 10,
            )
        )
    monitor.note(
        tr(
            "A step of {step} needs values for {completeness:g}% of its time. Of {count:,} results, "
            "{total:,} are missing, {partial:,} of them partly known.",
            step=how.step,
            completeness=100 * how.completeness,
            count=known.size,
            total=np.sum(~known),
            partial=np.sum(~known & (shares > 0)),
        )
    )
    partly = known & (shares < 1)
    for name, meaning in _IF_PARTLY_KNOWN.items():
        if count := partly[:, np.array(statistics) == name].sum():
            monitor.warn(
                tr(
                    "Results that rest on partly known steps: {count:,}. {meaning}",
                    count=count,
                    meaning=meaning,
                )
            )
    if empty := [name for name, column in zip(result.ids, known.T) if not column.any()]:
        monitor.warn(
            tr(
                "These stations have no step that is complete enough, and are empty: {names}.",
                names=listing(empty),
            )
        )
    if len(result.axis) == 1:
        monitor.warn(tr("The result has one row. That shows no step, so it cannot be used as a series."))
