"""The parts of the year that a model tells apart: the months, or the steps where those are longer."""

from __future__ import annotations

from dataclasses import dataclass

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.step import Step

_MONTH = Step(1, "month")
_LONGEST_FINE_STEP = 16 * DAY


@dataclass(frozen=True)
class Periods:
    """The periods of a series with this step."""

    step: Step

    def __post_init__(self) -> None:
        if self.step.seconds > _LONGEST_FINE_STEP and (self.is_fine or 12 % self.step.count):
            raise StochosError(
                tr(
                    "Steps of {step} do not add up to years. Give a series with steps of up to 16 days, or "
                    "of 1, 2, 3, 4, 6 or 12 calendar months.",
                    step=self.step,
                )
            )

    @property
    def is_fine(self) -> bool:
        """Whether a period holds several steps."""
        return self.step.unit != "month"

    @property
    def months(self) -> int:
        """In one period."""
        return 1 if self.is_fine else self.step.count

    @property
    def count(self) -> int:
        """In one year."""
        return 12 // self.months

    @property
    def steps(self) -> float:
        """In one period, on average."""
        return self.months * _MONTH.seconds / self.step.seconds

    def steps_in(self, days: float) -> int:
        """The nearest number of steps, and at least one."""
        return max(1, round(days * DAY / self.step.seconds))

    def numbers(self, axis: TimeAxis) -> Array:
        """The period in which each step starts, counted from January 1970."""
        return _MONTH.ticks(axis.times(), axis.calendar) // self.months

    def of(self, axis: TimeAxis) -> Array:
        """The period of the year, from 0."""
        return self.numbers(axis) % self.count
