"""What a column's model gives in a trial, and what its treatment of negative values costs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple, dataclass

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...monitor import Monitor
from ...series.axis import TimeAxis
from .model import Column, Negatives
from .moments import Moments

BLOCK = 10
_MOST_STEPS = 2**18
_NOTABLE_SHARE = 0.001


@dataclass(frozen=True)
class Traits:
    """Of (trial, step) values. ``correlation`` is that of neighbouring steps.

    ``block_deviation`` is the standard deviation of the means of ``BLOCK`` steps.
    """

    moments: Moments
    correlation: float
    block_deviation: float
    zero_share: float
    negative_share: float

    @classmethod
    def of(cls, values: Array) -> Traits:
        moments, known = Moments.of(values), values[np.isfinite(values)]
        changes = np.diff(values)[np.isfinite(np.diff(values))]
        is_defined = changes.size and moments.deviation
        correlation = float(1 - np.mean(changes**2) / 2 / moments.deviation**2) if is_defined else np.nan
        blocks = values[..., : values.shape[-1] // BLOCK * BLOCK].reshape(-1, BLOCK).mean(axis=1)
        blocks = blocks[np.isfinite(blocks)]
        spread = float(blocks.std()) if len(blocks) > 1 else np.nan
        return cls(moments, correlation, spread, float(np.mean(known == 0)), float(np.mean(known < 0)))

    @property
    def numbers(self) -> tuple[float, ...]:
        """All but the two shares."""
        return *astuple(self.moments), self.correlation, self.block_deviation


@dataclass(frozen=True, eq=False)
class Outcome:
    """The same ``count`` trial values, ``before`` and ``after`` the treatment."""

    column: Column
    count: int
    before: Traits
    after: Traits

    @classmethod
    def of(cls, column: Column, axis: TimeAxis) -> Outcome:
        """Over the steps of ``axis``, or over the first of a long one."""
        axis = axis.cut(slice(_MOST_STEPS))
        made = column.trials(len(axis))
        before, after = column.cycles.restore(axis, made), column.finished(axis, made)
        return cls(column, made.size, Traits.of(before), Traits.of(after))

    def __str__(self) -> str:
        name, share, negatives = self.column.name, self.before.negative_share, self.column.negatives
        amount = f"{100 * share:.2g}%" if share else "none"
        opening = f"{name}: of {self.count:,} trial values, {amount} fell below zero."
        if negatives is Negatives.KEEP:
            return f"{opening} Negative values are kept."
        if negatives is Negatives.RESHAPE:
            remedy = "The values are bent onto the record's own distribution, so none is negative."
        elif self.column.floor > 0:
            remedy = f"Values below {self.column.floor:g} are set to zero."
        else:
            remedy = "Negative values are set to zero."
        return f"{opening} {remedy}" + f" {self._cost()}" * (self.before.moments != self.after.moments)

    @property
    def is_notable(self) -> bool:
        """Whether more than one value in a thousand is changed for being too low."""
        share = max(self.before.negative_share, self.after.zero_share)
        return self.column.negatives is not Negatives.KEEP and share > _NOTABLE_SHARE

    def _cost(self) -> str:
        names = ["mean", "standard deviation", "skewness", "kurtosis", "correlation between steps"]
        names.append(f"standard deviation of means over {BLOCK} steps")
        changes = (
            f"the {name} from {before:.4g} to {after:.4g}"
            for name, before, after in zip(names, self.before.numbers, self.after.numbers)
            if np.isfinite(before + after)
        )
        return f"That moves {', '.join(changes)}."


def tried(columns: Sequence[Column], axis: TimeAxis, monitor: Monitor) -> list[Outcome]:
    """Each column's outcome. It goes into the log with the model, and among the warnings if it is notable."""
    outcomes = [Outcome.of(column, axis) for column in monitor.each(columns)]
    for outcome in outcomes:
        monitor.note(str(outcome.column))
        (monitor.warn if outcome.is_notable and len(outcomes) == 1 else monitor.note)(str(outcome))
    notable = [outcome.column.name for outcome in outcomes if outcome.is_notable]
    if notable and len(outcomes) > 1:
        monitor.warn(
            f"The moving average falls below zero at {listing(notable)}, and its values were changed. The "
            "log and the report give the cost."
        )
    return outcomes
