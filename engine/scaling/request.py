"""What is asked of a downscaling."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ..errors import StochosError
from ..language import tr
from ..series.step import Step

ALL_MONTHS = tuple(range(1, 13))


class Method(Enum):
    """``exponents`` and ``published`` describe the two."""

    POWER = "power"
    PUBLISHED = "published"


@dataclass(frozen=True)
class Request:
    """The statistics of totals over ``target`` that start in ``months``.

    Totals below ``wet_threshold`` count as zero, at whatever step. ``level`` is the probability that a true
    value lies inside its interval.
    """

    target: Step
    months: tuple[int, ...] = ALL_MONTHS
    wet_threshold: float = 0.0
    method: Method = Method.POWER
    level: float = 0.9

    def __post_init__(self) -> None:
        if not self.months or not set(self.months) <= set(ALL_MONTHS):
            raise StochosError(
                tr("The months {months} are not valid. Give numbers from 1 to 12.", months=self.months)
            )
        if not self.wet_threshold >= 0:
            raise StochosError(
                tr(
                    "The wet threshold is {wet_threshold}. Give zero or more.",
                    wet_threshold=self.wet_threshold,
                )
            )
        if not 0 < self.level < 1:
            raise StochosError(
                tr("The level of the intervals is {level}. Give one between 0 and 1.", level=self.level)
            )

    def is_finer_than(self, source: Step) -> bool:
        return self.target.seconds < source.seconds
