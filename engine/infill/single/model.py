"""A fitted model for filling each series of a table from itself."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...errors import StochosError
from ...language import tr
from ...series.axis import TimeAxis
from ...series.kind import LEAST_DRY_SHARE, Kind
from ...series.seasons import Seasons
from ...series.step import Step
from ...stats.autocorrelation import Autocorrelation
from ...stats.seasonal import Marginals
from ...stats.serial.cyclic import CyclicLaw
from ...stats.serial.memory import Memory
from ...stats.serial.volatility import Volatility
from ..model import Skill

MOST_STEPS = 10_000_000  # each takes up to a kilobyte


def check_length(axis: TimeAxis) -> None:
    """Refuse a record that is too long, before its memory is spent."""
    if len(axis) > MOST_STEPS:
        raise StochosError(
            tr(
                "The series has {count:,} steps, and {most_steps:,} can be filled from their own past and "
                "future. Split the record, or aggregate it to a longer step.",
                count=len(axis),
                most_steps=MOST_STEPS,
            )
        )


@dataclass(frozen=True, eq=False)
class Gauge:
    """The model of one series. ``correlation`` is the structure that its memory follows, or started from.

    Gaps in the ``unseen`` months, from 1 to 12, stay missing. ``widening`` stretches the law of each gap.
    """

    kind: Kind
    law: CyclicLaw
    correlation: Autocorrelation
    memory: Memory
    dry_is_exact: bool = False
    volatility: Volatility = field(default_factory=Volatility)
    unseen: tuple[int, ...] = ()
    widening: float = 1.0

    @property
    def runs_dry(self) -> bool:
        """Whether it is rain, or else zero at a twentieth of the steps or more under one of its marginals."""
        return self.kind is Kind.INTERMITTENT or any(
            one.p_dry >= LEAST_DRY_SHARE for one in self.law.marginals
        )

    @property
    def marginals(self) -> Marginals:
        """Those of the law, before its cycles move them."""
        return Marginals(Seasons(len(self.law.marginals)), [[one] for one in self.law.marginals])


@dataclass(frozen=True, eq=False)
class SeriesModel:
    """A ``Gauge`` and an entry of ``skill`` for each of the ``ids``, at this ``step``."""

    ids: tuple[str, ...]
    gauges: tuple[Gauge, ...]
    step: Step
    wet_threshold: float
    skill: Skill
