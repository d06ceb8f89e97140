"""What a column's model gives in a trial, and what its treatment of negative values costs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple, dataclass

import numpy as np

from ...arrays import Array
from ...errors import listing, sentences
from ...language import tr
from ...monitor import Monitor
from ...parallel import monitored_map
from ...series.axis import TimeAxis
from ...series.series import Series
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
        before, after = values[..., :-1] - moments.mean, values[..., 1:] - moments.mean
        squares = np.nansum(before**2 + after**2)  # of the pairs alone, or a flood beside a gap would count
        correlation = float(2 * np.nansum(before * after) / squares) if squares else np.nan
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
    """The same ``count`` trial values, ``before`` and ``after`` the treatment, and any ``record``."""

    column: Column
    count: int
    before: Traits
    after: Traits
    record: Traits | None = None

    @classmethod
    def of(cls, column: Column, axis: TimeAxis, record: Series | None = None) -> Outcome:
        """Over the steps of ``axis``, or over the first of a long one."""
        axis = axis.cut(slice(_MOST_STEPS))
        made = column.trials(len(axis))
        before, after = column.cycles.restore(axis, made), column.finished(axis, made)
        observed = Traits.of(record.select([column.name]).values[:, 0]) if record else None
        return cls(column, made.size, Traits.of(before), Traits.of(after), observed)

    def __str__(self) -> str:
        name, share, negatives = self.column.name, self.before.negative_share, self.column.negatives
        percent = float(f"{100 * share:.2g}")
        opening = (
            tr(
                "{name}: of {count:,} trial values, {percent:g}% fell below zero.",
                name=name,
                count=self.count,
                percent=percent,
            )
            if share
            else tr("{name}: of {count:,} trial values, none fell below zero.", name=name, count=self.count)
        )
        if negatives is Negatives.KEEP:
            advice = tr("If the variable cannot be negative, choose to set them to zero.")
            return sentences(opening, tr("Negative values are kept."), advice if self._may_be_bounded else "")
        if negatives is Negatives.RESHAPE:
            remedy = tr("The values are bent onto the record's own distribution, so none is negative.")
        elif self.column.floor > 0:
            remedy = tr("Values below {floor:g} are set to zero.", floor=self.column.floor)
        else:
            remedy = tr("Negative values are set to zero.")
        return sentences(opening, remedy, self._cost() if self.before.moments != self.after.moments else "")

    @property
    def is_notable(self) -> bool:
        """Whether more than one value in a thousand is changed for being too low, or perhaps should be."""
        share = max(self.before.negative_share, self.after.zero_share)
        if self.column.negatives is Negatives.KEEP:
            return self._may_be_bounded and self.column.law is not None and share > _NOTABLE_SHARE
        return share > _NOTABLE_SHARE

    @property
    def _may_be_bounded(self) -> bool:
        """A given model with a positive mean and some negative values."""
        return not self.record and self.column.process.moments.mean > 0 and self.before.negative_share > 0

    def _cost(self) -> str:
        names = [
            tr("mean"),
            tr("standard deviation"),
            tr("skewness"),
            tr("kurtosis"),
            tr("correlation between steps"),
        ]
        names.append(tr("standard deviation of means over {block} steps", block=BLOCK))
        # What is bent was given more dependence for the purpose, so it is no measure of the cost.
        record = self.record if self.column.reshaping else None
        rows = [
            row
            for row in zip(names, (record or self.before).numbers, self.after.numbers)
            if np.isfinite(row[1:]).all()
        ]
        if record:
            parts = (
                tr("a {statistic} of {new:.4g} ({old:.4g})", statistic=statistic, new=new, old=old)
                for statistic, old, new in rows
            )
            return tr("Beside the record's, that gives {statistics}.", statistics=", ".join(parts))
        parts = (
            tr("the {statistic} from {old:.4g} to {new:.4g}", statistic=statistic, old=old, new=new)
            for statistic, old, new in rows
        )
        return tr("That moves {statistics}.", statistics=", ".join(parts))


def tried(
    columns: Sequence[Column], axis: TimeAxis, record: Series | None, monitor: Monitor
) -> list[Outcome]:
    """Each column's outcome. It goes into the log with the model, and among the warnings if it is notable."""
    axis = record.axis if record else axis
    outcomes = [*monitored_map(lambda column, _: Outcome.of(column, axis, record), columns, monitor)]
    for outcome in monitor.aside().each(outcomes):
        monitor.note(str(outcome.column))
        (monitor.warn if outcome.is_notable and len(outcomes) == 1 else monitor.note)(str(outcome))
    notable = [outcome.column.name for outcome in outcomes if outcome.is_notable]
    if notable and len(outcomes) > 1:
        monitor.warn(
            tr(
                "The moving average falls below zero at {names}, and its values were changed. The log and "
                "the report give the cost.",
                names=listing(notable),
            )
        )
    return outcomes
