"""A regular time axis of integer steps on a calendar."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..errors import StochosError
from ..language import Term, tr, translated
from ..limits import MOST_STEPS
from .calendars import DAY, STANDARD, Calendar
from .step import Step

_BOUND = re.compile(r"(\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d))?)?)?)?")


@dataclass(frozen=True)
class TimeAxis:
    """``length`` steps from ``start``, in seconds since 1970. A time marks the start of its step."""

    start: int
    step: Step
    length: int
    calendar: Calendar = STANDARD

    @classmethod
    def starting(cls, start: str, step: str, length: int, calendar: Calendar = STANDARD) -> TimeAxis:
        """An axis from ISO text and a step such as ``1d``."""
        return cls(_span(start, calendar)[0], Step.parse(step), length, calendar)

    @classmethod
    def covering(cls, times: Array, calendar: Calendar = STANDARD) -> TimeAxis:
        """The full axis through ``times``, in seconds. Absent times become steps too."""
        times = different(times)
        if len(times) < 2:
            raise StochosError(tr("There are fewer than two different times. Give a longer record."))
        step = _usual_step(times, calendar)
        ticks = step.ticks(times, calendar)
        phases = ticks % step.count
        if np.ptp(phases):
            odd = iso_times(times[phases != _commonest(phases)][:1], calendar)[0]
            raise StochosError(
                tr(
                    "The time {odd} does not fit the step of {step} that the others follow. Correct or "
                    "remove it, so that all times lie on one regular step.",
                    odd=odd,
                    step=step,
                )
            )
        length = int(ticks[-1] - ticks[0]) // step.count + 1
        if length > min(MOST_STEPS, max(20 * len(times), 10_000)):
            jump = int(np.diff(times).argmax())
            before, after = iso_times(times[jump : jump + 2], calendar)
            raise StochosError(
                tr(
                    "{count:,} times would need an axis of {length:,} steps of {step}. The largest jump is "
                    "from {before} to {after}. Correct a mistyped time, or split the record.",
                    count=len(times),
                    length=length,
                    step=step,
                    before=before,
                    after=after,
                )
            )
        return cls(int(step.times(ticks[:1], calendar)[0]), step, length, calendar)

    def __len__(self) -> int:
        return self.length

    def __str__(self) -> str:
        return translated(self.span)

    @property
    def span(self) -> Term:
        first, last = iso_times(self.times([0, self.length - 1]), self.calendar, self.has_clock)
        return Term("{first} to {last}", first=first, last=last)

    def times(self, index: ArrayLike | None = None) -> Array:
        """The start of each step, or of those at ``index``, in seconds since 1970."""
        steps = np.arange(self.length, dtype=np.int64) if index is None else np.asarray(index, np.int64)
        first = self.step.ticks(self.start, self.calendar)
        return self.step.times(first + steps * self.step.count, self.calendar)

    def index(self, times: ArrayLike) -> Array:
        """The step that holds each time; it may lie off the axis."""
        first = self.step.ticks(self.start, self.calendar)
        return (self.step.ticks(times, self.calendar) - first) // self.step.count

    def labels(self, index: ArrayLike | None = None) -> list[str]:
        """ISO text for each step, or for those at ``index``."""
        return iso_times(self.times(index), self.calendar, self.has_clock)

    def years(self) -> Array:
        """The year in which each step starts."""
        return self.calendar.dates(self.times())[0]

    def months(self) -> Array:
        """The month, 1 to 12, in which each step starts."""
        return self.calendar.dates(self.times())[1]

    def year_phases(self) -> Array:
        """How far through its year each step starts, from 0 to below 1."""
        years = self.years()
        first, following = self.calendar.seconds(years), self.calendar.seconds(years + 1)
        return (self.times() - first) / (following - first)

    def cut(self, steps: slice) -> TimeAxis:
        """The axis of a run of steps."""
        first, stop, _ = steps.indices(self.length)
        return replace(self, start=int(self.times([first])[0]), length=stop - first)

    def period(self, start: str | None = None, end: str | None = None) -> slice:
        """The steps from ``start`` to ``end``, both ISO text and both included.

        A date stands for its whole day, and a month or year likewise.
        """
        first, last = 0, self.length - 1
        if start:
            first = self._bounding_step(start, is_end=False)
        if end:
            last = self._bounding_step(end, is_end=True)
        if first > last:
            raise StochosError(
                tr("The period starts ({start}) after it ends ({end}). Swap the two.", start=start, end=end)
            )
        return slice(first, last + 1)

    def _bounding_step(self, text: str, *, is_end: bool) -> int:
        opens, closes = _span(text, self.calendar)
        first, last = map(int, self.index([opens, closes]))
        # A day read at 08:00 belongs to its own date, though it runs on into the next one.
        if first < last and self.times([first])[0] < opens:
            first += 1
        if last < 0 or first >= self.length:
            raise StochosError(
                tr(
                    "The period's end, {text}, is outside the record, which runs from {period}. Choose a "
                    "period inside it.",
                    text=text,
                    period=self,
                )
                if is_end
                else tr(
                    "The period's start, {text}, is outside the record, which runs from {period}. Choose a "
                    "period inside it.",
                    text=text,
                    period=self,
                )
            )
        return min(last, self.length - 1) if is_end else max(first, 0)

    @property
    def has_clock(self) -> bool:
        """Whether labels need the time of day."""
        return bool(self.start % DAY or (self.step.unit == "second" and self.step.count % DAY))


def different(times: Array) -> Array:
    """The different times, in order. Times that are so already are not sorted again."""
    return times if np.all(times[1:] > times[:-1]) else np.unique(times)


def iso_times(times: Array, calendar: Calendar, clock: bool | None = None) -> list[str]:
    """ISO text for times in seconds; with the time of day if ``clock``, or if any time needs it."""
    parts = [*calendar.dates(times)]
    pattern = "%04d-%02d-%02d"
    if np.any(times % DAY) if clock is None else clock:
        parts += [times % DAY // 3600, times % 3600 // 60, times % 60]
        pattern += "T%02d:%02d:%02d"
    return [pattern % row for row in zip(*(part.tolist() for part in parts))]


def _span(text: str, calendar: Calendar) -> tuple[int, int]:
    """The first and last second of an ISO year, month, date or time."""
    found = _BOUND.fullmatch(text.strip())
    parts = [int(part) for part in found.groups() if part] if found else []
    date, clock = np.array([*parts, 1, 1, 1][:3]), [*parts[3:], 0, 0, 0][:3]
    if not parts or not calendar.holds(*date) or clock[0] > 23 or max(clock[1:]) > 59:
        raise StochosError(
            tr("'{text}' is not a date. Write it as 2020-12-31 or 2020-12-31T18:00.", text=text)
        )
    opens = int(calendar.seconds(*date)) + clock[0] * 3600 + clock[1] * 60 + clock[2]
    if len(parts) > 3:
        return opens, opens
    date[len(parts) - 1] += 1
    return opens, int(calendar.seconds(*date)) - 1


def _usual_step(times: Array, calendar: Calendar) -> Step:
    """The commonest spacing of sorted, different times."""
    spacing = np.diff(times)
    step = Step(_commonest(spacing))
    if step.count % (7 * DAY) == 0:
        weeks = Step(step.count // (7 * DAY), "week")
        if np.array_equal(weeks.times(weeks.ticks(times, calendar), calendar), times):
            return weeks
    if step.count >= 28 * DAY:
        months = np.diff(Step(1, "month").ticks(times, calendar))
        if months.min() > 0 and (np.any(spacing % step.count) or len(times) < 4):
            return Step(_commonest(months), "month")
        if months.min() > 0 and np.ptp(calendar.dates(times)[2]) == 0:
            return Step(_commonest(months), "month")
    return step


def _commonest(values: Array) -> int:
    if 2 * np.count_nonzero(values == values[0]) > len(values):
        return int(values[0])
    kinds, counts = np.unique(values, return_counts=True)
    return int(kinds[counts.argmax()])
