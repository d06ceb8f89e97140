"""The year cut into seasons of whole months."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..language import tr, translated
from ..months import MONTH_CODES
from .axis import TimeAxis
from .step import Step

_YEAR = Step(12, "month").seconds


def years_in(axis: TimeAxis) -> float:
    """The length of a record in years."""
    return len(axis) * axis.step.seconds / _YEAR


@dataclass(frozen=True)
class Seasons:
    """1 (the whole year), 4 (from December to February on) or 12 (the months)."""

    count: int

    def __post_init__(self) -> None:
        if self.count not in (1, 4, 12):
            raise StochosError(
                tr("The year cannot be cut into {count} seasons. Choose 1, 4 or 12.", count=self.count)
            )

    @classmethod
    def suiting(cls, axis: TimeAxis) -> Seasons:
        """Four seasons if the record holds each twice and with enough steps, or else one."""
        is_fine = axis.step.seconds <= _YEAR / 12
        return cls(4 if is_fine and years_in(axis) > 1.95 and len(axis) >= 200 else 1)

    def __len__(self) -> int:
        return self.count

    def of(self, axis: TimeAxis) -> Array:
        """The season, from 0, in which each step starts."""
        return self._of_months(axis.months())

    def months(self, season: int) -> list[int]:
        """The months, 1 to 12, of a season."""
        months = np.roll(np.arange(1, 13), 1 if self.count == 4 else 0)
        return months[self._of_months(months) == season].tolist()

    def name(self, season: int) -> str:
        """Such as ``Dec–Feb``."""
        first, last = (translated(MONTH_CODES[self.months(season)[end] - 1]) for end in (0, -1))
        return first if first == last else f"{first}–{last}"

    def _of_months(self, months: Array) -> Array:
        return months % 12 // 3 if self.count == 4 else (months - 1) % self.count
