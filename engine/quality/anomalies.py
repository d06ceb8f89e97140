"""Values put on one scale, so that stations of any size and unit can be compared."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..series.axis import TimeAxis
from ..series.calendars import DAY
from ..series.kind import Kind
from ..series.series import Series
from ..series.step import Step

_LEAST_PER_MONTH = 20  # values that give a month a mean of its own
_LEAST_PAIRS = 10
_LINGERING = 0.4  # the correlation of one day with the next


def quotient(above: Array, below: Array) -> Array:
    """``above / below``, and NaN where ``below`` is not positive."""
    return above / np.where(below > 0, below, np.nan)


def known_mean(values: Array, axis: int = 0) -> Array:
    """The mean of the values that are known, and NaN with no warning if none is."""
    return quotient(np.nansum(values, axis=axis), np.isfinite(values).sum(axis=axis))


def lagged(values: Array, lag: int) -> Array:
    """At each step, the value of ``lag`` steps before."""
    moved = np.roll(values, lag, axis=0)
    moved[slice(lag) if lag >= 0 else slice(lag, None)] = np.nan
    return moved


def monthly_normal(values: Array, months: Array) -> Array:
    """At each step, a station's mean in that month of the year; its overall mean if the month has few."""
    known = np.isfinite(values)
    counts = np.bincount(months[known], minlength=13)
    means = quotient(np.bincount(months[known], values[known], minlength=13), counts)
    return np.where(counts >= _LEAST_PER_MONTH, means, known_mean(values))[months]


def anomalies(series: Series, kind: Kind) -> Array:
    """(step, station): departures from the month's mean, in the station's standard deviations.

    Rain is taken by its square root and a positive variable by its logarithm, which evens out their scatter.
    """
    months, result = series.axis.months(), np.empty(series.values.shape, order="F")
    for station, values in enumerate(series.values.T):
        evened = _evened(values, kind)
        departures = evened - monthly_normal(evened, months)
        varies = np.fmax.reduce(values) > np.fmin.reduce(values)
        result[:, station] = quotient(departures, varies * np.sqrt(known_mean(departures**2)))
    return result


def steps_per_day(axis: TimeAxis) -> int:
    """To the nearest whole number, and 1 if a step is a day or longer."""
    return max(1, round(DAY / axis.step.seconds))


def by_day(series: Series) -> Series:
    """Means over days counted from the first step, if half of a day is known. Longer steps stay."""
    axis, size = series.axis, steps_per_day(series.axis)
    if size == 1:
        return series
    opens = np.arange(0, len(axis), size)
    counts = np.add.reduceat(np.isfinite(series.values), opens, dtype=int)
    means = quotient(np.add.reduceat(np.nan_to_num(series.values), opens), counts * (2 * counts >= size))
    days = TimeAxis(axis.start, Step(axis.step.count * size), len(opens), axis.calendar)
    return Series(days, series.ids, np.asfortranarray(means))


def is_showery(days: Array) -> bool:
    """Whether a station's daily values come and go like rain, and do not linger like flow or wind."""
    roots = np.sqrt(np.maximum(days, 0))
    pairs = np.array([roots[1:], roots[:-1]])
    pairs = pairs[:, pairs.sum(axis=0) > 0]  # two dry days say nothing, and may both be false
    if pairs.shape[1] < _LEAST_PAIRS:
        return True
    today, yesterday = pairs - pairs.mean()
    return bool(today @ yesterday < _LINGERING * (today @ today))


def _evened(values: Array, kind: Kind) -> Array:
    if kind is Kind.UNBOUNDED:
        return values
    relative = quotient(values, known_mean(values))
    return np.sqrt(relative) if kind is Kind.INTERMITTENT else np.log(relative + 0.3)  # a calm is not far out
