"""How the steps of a fine series lie within the periods of a coarse one."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from ...errors import StochosError
from ...language import tr
from ...series.aggregate import fits_into
from ...series.axis import TimeAxis
from ...series.blocks import own_day_start
from ...series.calendars import DAY
from ...series.step import Step

_WEEK, _YEAR = Step(1, "week"), Step(12, "month")
_PERIODS_AT_ONCE = 4096


@dataclass(frozen=True, eq=False)
class Window:
    """The ``previous`` steps, the ``steps`` of a period that starts in ``month``, and the next period.

    Its links Y are the previous values, the period's total and the next total. ``weights`` (link, step,
    station) makes them from the values on ``axis``. A total may be a sum or a mean.
    """

    axis: TimeAxis
    month: int
    previous: int
    steps: int
    weights: Array

    @property
    def own(self) -> slice:
        """The period's steps."""
        return slice(self.previous, self.previous + self.steps)

    @cached_property
    def own_weights(self) -> Array:
        """(step, station): of the period's steps in its total."""
        return self.weights[self.previous, self.own]

    def links(self, values: Array, opens: Array) -> Array:
        """(period, link, station), for the periods that open at these rows of (step, station) values."""
        links = np.zeros((len(opens), self.previous + 2, values.shape[1]))
        for link, step in zip(*np.nonzero(self.weights[:, :, 0])):
            links[:, link] += self.weights[link, step] * values[opens + step - self.previous]
        return links


class Nesting:
    """``fine`` covers the periods of ``coarse``. ``is_mean`` tells for each station what its totals are."""

    def __init__(self, coarse: TimeAxis, record: TimeAxis, is_mean: Array) -> None:
        self.coarse, self.is_mean = nested(coarse, record), is_mean
        # A month of days that are read at 08:00 starts at that hour.
        self._shift = 0 if coarse.step.unit == "second" else own_day_start(record)
        first = TimeAxis(self.coarse.start + self._shift, record.step, 1, record.calendar)
        self.fine = replace(first, length=int(first.index(self._times([len(coarse)]))[0]))
        self._windows: dict[tuple[int, ...], Window] = {}

    @property
    def months(self) -> list[int]:
        """Those in which a period can start."""
        step = self.coarse.step.count if self.coarse.step.unit == "month" else 1
        first = int(self.coarse.calendar.dates(self.coarse.start)[1])
        return [*range((first - 1) % step + 1, 13, step)]

    def years_for(self, count: int) -> int:
        """The years in which so many whole windows open in each month."""
        step = self.coarse.step
        return math.ceil(count * (1 if step.unit == "month" else step.seconds / (28 * DAY))) + 3

    def windows(self, previous: int) -> Iterator[Window]:
        """One for each period. Periods with the same month and lengths share theirs."""
        for first in range(0, len(self.coarse), _PERIODS_AT_ONCE):
            times = self._times(np.arange(first, min(first + _PERIODS_AT_ONCE, len(self.coarse)) + 2))
            months, seconds = self.coarse.calendar.dates(times)[1].tolist(), np.diff(times).tolist()
            for period, key in enumerate(zip(months, seconds, seconds[1:])):
                if (previous, *key) not in self._windows:
                    window = self._window(times[period : period + 3], key[0], previous)
                    self._windows.setdefault((previous, *key), window)  # another thread may have been first
                yield self._windows[(previous, *key)]

    def opens(self, axis: TimeAxis, month: int, previous: int) -> Array:
        """The steps of another fine axis that open a period in ``month``, with room for any window."""
        ends = self.coarse.index(axis.times([0, len(axis) - 1]))
        times = self._times(np.arange(ends[0], ends[1] - 2))
        opens = axis.index(times[self.coarse.calendar.dates(times)[1] == month])
        return opens[opens >= previous]

    def _times(self, periods: Array | list[int]) -> Array:
        return self.coarse.times(periods) + self._shift

    def _window(self, times: Array, month: int, previous: int) -> Window:
        edges = self.fine.index(times)
        bounds = self.fine.times(np.arange(edges[0] - previous, edges[2] + 1))
        seconds, edges = np.diff(bounds), edges - edges[0] + previous
        weights = np.zeros((previous + 2, len(seconds), len(self.is_mean)))
        weights[np.arange(previous), np.arange(previous)] = 1.0
        for link, steps in enumerate(map(slice, edges, edges[1:]), previous):
            weights[link, steps] = np.where(self.is_mean, seconds[steps, None] / seconds[steps].sum(), 1.0)
        axis = replace(self.fine, start=int(bounds[0]), length=len(seconds))
        return Window(axis, month, previous, int(edges[1] - edges[0]), weights)


def nested(coarse: TimeAxis, record: TimeAxis) -> TimeAxis:
    """The coarse axis on the record's calendar, which months and years do not show. Its steps must nest."""
    _check_steps(coarse.step, record.step)
    if coarse.calendar != record.calendar:
        if coarse.step.unit != "month":
            raise StochosError(
                tr(
                    "The coarse series is on the {name} calendar and the fine record on the {calendar} "
                    "calendar. Give both the same, or give monthly totals.",
                    name=coarse.calendar.name,
                    calendar=record.calendar.name,
                )
            )
        opens = record.calendar.seconds(*coarse.calendar.dates(coarse.start))
        coarse = replace(coarse, start=int(opens), calendar=record.calendar)
    start = coarse.start + (0 if coarse.step.unit == "second" else own_day_start(record))
    if record.times(record.index([start]))[0] != start:
        raise StochosError(
            tr(
                "The scales do not nest: the first coarse step starts at {time}, which would be inside a "
                "step of the fine record, whose steps of {step} start at {other_time}. Aggregate both so "
                "that they start together.",
                time=coarse.labels([0])[0],
                step=record.step,
                other_time=record.labels([0])[0],
            )
        )
    return coarse


def _check_steps(coarse: Step, fine: Step) -> None:
    if coarse.seconds < 1.1 * fine.seconds:
        raise StochosError(
            tr(
                "The coarse series has a step of {coarse} and the fine record one of {fine}, which is not "
                "shorter. Give the totals as the series, and a record at the wanted step as the fine record.",
                coarse=coarse,
                fine=fine,
            )
        )
    if not fits_into(fine, coarse) and (fine, coarse) != (_WEEK, _YEAR):
        raise StochosError(
            tr(
                "The scales do not nest: steps of {fine} do not add up to steps of {coarse}. Give a fine "
                "record whose steps do, such as days for months, or months for years.",
                fine=fine,
                coarse=coarse,
            )
        )
    is_days = coarse.unit == "second" and coarse.count % DAY == 0 and coarse.count <= 31 * DAY
    if not (is_days or coarse == _WEEK or (coarse.unit == "month" and 12 % coarse.count == 0)):
        raise StochosError(
            tr(
                "Steps of {coarse} cannot be disaggregated. Give totals of 1 to 31 days, of a week, of 1, 2, "
                "3, 4 or 6 months, or of a year.",
                coarse=coarse,
            )
        )
