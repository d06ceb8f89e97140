"""The choices that go into the fit of a copula generator."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...errors import StochosError, any_of
from ...language import Term, tr
from ...series.kind import Kind
from ...series.step import Step
from .periods import Periods


class Dynamics(Enum):
    """How the process changes through the year."""

    STATIONARY = Term("stationary")  # not at all
    CYCLOSTATIONARY = Term("cyclostationary")  # each step of the year has its own law and link to the last
    CYCLICALLY_STATIONARY = Term("cyclically stationary")  # each month is a stationary process of many steps


@dataclass(frozen=True)
class CopulaOptions:
    """What is None is found from the record. ``structure`` is one of ``TIME_STRUCTURES``."""

    kind: Kind | None = None
    wet_threshold: float = 0.0
    published: bool = False
    family: str | None = None
    dynamics: Dynamics | None = None
    structure: str | None = None

    def dynamics_at(self, step: Step) -> Dynamics:
        """The chosen dynamics, which must suit the step, or else the one that suits it best."""
        periods = Periods(step)
        seasonal = Dynamics.CYCLICALLY_STATIONARY if periods.is_fine else Dynamics.CYCLOSTATIONARY
        suiting = [seasonal] * (periods.count > 1) + [Dynamics.STATIONARY]
        if self.dynamics and self.dynamics not in suiting:
            raise StochosError(
                tr(
                    "A series with steps of {step} cannot be {dynamics}. Choose {choices}, or aggregate the "
                    "series to another step.",
                    step=step,
                    dynamics=self.dynamics.value,
                    choices=any_of(one.value for one in suiting),
                )
            )
        return self.dynamics or suiting[0]
