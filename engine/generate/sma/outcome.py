"""What a column's model gives in a trial, and what its treatment of negative values costs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ...series.axis import TimeAxis
from .model import Column, Negatives
from .moments import Moments

_MOST_STEPS = 2**18
_NOTABLE_SHARE = 0.001


@dataclass(frozen=True)
class Traits:
    """Of (trial, step) values. ``correlation`` is that of neighbouring steps."""

    moments: Moments
    correlation: float
    zero_share: float
    negative_share: float

    @classmethod
    def of(cls, values: Array) -> Traits:
        moments, known = Moments.of(values), values[np.isfinite(values)]
        changes = np.diff(values)[np.isfinite(np.diff(values))]
        is_defined = changes.size and moments.deviation
        correlation = float(1 - np.mean(changes**2) / 2 / moments.deviation**2) if is_defined else np.nan
        return cls(moments, correlation, float(np.mean(known == 0)), float(np.mean(known < 0)))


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
        opening = f"Negative values of {name}: in a trial of {self.count:,} values, {amount} fell below zero."
        if negatives is Negatives.KEEP:
            return f"{opening} Negative values are kept."
        if negatives is Negatives.RESHAPE:
            remedy = "The values are bent onto the record's own distribution, so none is negative."
        elif self.column.floor > 0:
            remedy = f"Values below {self.column.floor:g} are set to zero."
        else:
            remedy = "Negative values are set to zero."
        return f"{opening} {remedy}" + f" {self._cost()}" * (self.before != self.after)

    def announce(self, monitor: Monitor) -> None:
        """A warning if values were changed in earnest, or else a note."""
        is_notable = self.column.negatives is Negatives.RESHAPE or self.after.zero_share > _NOTABLE_SHARE
        (monitor.warn if is_notable else monitor.note)(str(self))

    def _cost(self) -> str:
        before, after = self.before.moments, self.after.moments
        return (
            f"That moves the mean from {before.mean:.4g} to {after.mean:.4g}, the standard deviation from "
            f"{before.deviation:.4g} to {after.deviation:.4g}, the skewness from {before.skewness:.2f} to "
            f"{after.skewness:.2f}, the kurtosis from {before.kurtosis:.1f} to {after.kurtosis:.1f} and the "
            f"correlation between steps from {self.before.correlation:.3f} to {self.after.correlation:.3f}."
        )
