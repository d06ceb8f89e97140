"""Synthetic series, cut as they stream by into pieces with the record's length and seasons."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.series import Series
from ..synthetic import Synthetic

Realisation = Iterable[Series]  # runs of steps, each following on the one before
_SHIFT_SLACK = 2  # years


def realisations_of(synthetic: Synthetic, count: int) -> Iterator[Realisation]:
    """A generator's first realisations, made only as far as they are read."""

    def runs(number: int) -> Iterator[Series]:
        done = 0
        for values in synthetic.pieces(number):
            yield Series(synthetic.axis.cut(slice(done, done + len(values))), synthetic.ids, values)
            done += len(values)

    return map(runs, range(count))


@dataclass(frozen=True, eq=False)
class Cutter:
    """Lays a record's axis over synthetic ones: on the same dates of other years if ``by_season``."""

    record: TimeAxis
    by_season: bool

    def steps(self, axis: TimeAxis, earliest: int = 0) -> Array:
        """The steps of ``axis``, which may run on, that make the first piece from step ``earliest`` on."""
        if not self.by_season:
            return self._at_same_hour(axis, earliest) + np.arange(len(self.record))
        year, month, day, clock = self._dates
        least = int(axis.calendar.dates(axis.times([earliest]))[0][0] - year[0]) - 1
        shifts = least + np.arange(_SHIFT_SLACK + 2)
        firsts = _nearest(axis, year[0] + shifts, month[0], day[0], clock[0])
        chosen = int(np.argmax(firsts >= earliest))
        if axis.step == self.record.step and not _divides_day(axis):
            return firsts[chosen] + np.arange(len(self.record))
        return _nearest(axis, year + shifts[chosen], month, day, clock)

    def pieces(self, realisation: Realisation) -> Iterator[Array]:
        """(station, step) pieces that do not overlap. Only the one that is being filled is held."""
        origin = None
        for run in realisation:
            if origin is None:
                origin = run.axis
                steps, piece = self.steps(origin), self._empty(run)
            first = int(origin.index([run.axis.start])[0])
            while True:
                inside = slice(*np.searchsorted(steps, [first, first + len(run.axis)]))
                piece[:, inside] = run.values[steps[inside] - first].T
                if inside.stop < len(steps):
                    break
                yield piece
                steps, piece = self.steps(origin, int(steps[-1]) + 1), self._empty(run)

    def stride(self, axis: TimeAxis) -> int:
        """The synthetic steps that a piece uses up."""
        first = self.steps(axis)
        return int(self.steps(axis, int(first[-1]) + 1)[0] - first[0])

    @cached_property
    def _dates(self) -> tuple[Array, ...]:
        times = self.record.times()
        return *self.record.calendar.dates(times), times % DAY

    def _empty(self, run: Series) -> Array:
        return np.full((len(run.ids), len(self.record)), np.nan)

    def _at_same_hour(self, axis: TimeAxis, earliest: int) -> int:
        if not _divides_day(axis) or len(self.record) * axis.step.count < DAY:
            return earliest
        return earliest + int((self.record.start - axis.times([earliest])[0]) % DAY // axis.step.count)


def best_stretch(record: Series, synthetic: TimeAxis, by_season: bool) -> slice:
    """The stretch of the record with the most values, of those that one realisation can cover."""
    axis, known = record.axis, np.r_[0, np.cumsum(np.isfinite(record.values).sum(axis=1))]
    if by_season:
        _, month, day = synthetic.calendar.dates(synthetic.start)
        first, last = axis.calendar.dates(axis.times([0, len(axis) - 1]))[0]
        starts = _nearest(axis, np.arange(first, last + 1), month, day, np.array(synthetic.start % DAY))
    else:
        starts = np.linspace(0, len(axis), 20, endpoint=False).astype(int)

    def covered(start: int) -> slice:
        part = axis.cut(slice(start, start + len(synthetic) + len(synthetic) // 50 + 1))
        return slice(
            start, start + int(np.searchsorted(Cutter(part, by_season).steps(synthetic), len(synthetic)))
        )

    def values_in(start: int) -> int:
        return int(known[min(start + len(synthetic), len(axis))] - known[start])

    aligned = max((int(start) for start in starts if 0 <= start < len(axis)), key=values_in, default=0)
    return max(covered(0), covered(aligned), key=lambda steps: known[steps.stop] - known[steps.start])


def peeked(realisation: Realisation, steps: int) -> tuple[TimeAxis, Iterator[Series]]:
    """A realisation's axis, as far as ``steps`` if it is that long, and the realisation from its start."""
    rest, read, length = iter(realisation), [], 0
    for run in rest:
        read.append(run)
        length = int(read[0].axis.index([run.axis.start])[0]) + len(run.axis)
        if length >= steps:
            break
    return replace(read[0].axis, length=min(length, steps)), chain(read, rest)


def _divides_day(axis: TimeAxis) -> bool:
    return axis.step.unit == "second" and DAY % axis.step.count == 0


def _nearest(axis: TimeAxis, year: Array, month: Array, day: Array, clock: Array) -> Array:
    """The step that starts nearest to each date. The last day of a month stands in for those it lacks."""
    months = np.asarray(year * 12 + month)
    opens = axis.calendar.seconds(0, np.arange(months.min(), months.max() + 2))
    place = months - months.min()
    midnight = np.minimum(opens[place] + (day - 1) * DAY, opens[place + 1] - DAY)
    # A day that is read at 18:00 still belongs to its own date.
    is_daily = axis.step.unit == "second" and axis.step.count == DAY
    return axis.index(midnight + (axis.start % DAY if is_daily else clock + int(axis.step.seconds / 2.01)))
