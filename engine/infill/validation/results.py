"""The hidden values, what each method made of them, and the scores of any part of them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import NamedTuple, TypeVar

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from ...series.kind import Kind
from ...series.series import Series
from ...stats import scores
from ...stats.record import origin_of
from .hiding import Hiding
from .methods import Method
from .task import MEMBERS, Answer

_CLASS_ENDS = (1, 3, 10, 30, 100, 300, 1000, 3000)  # steps
_STRETCHES = 30  # of the record, within which errors may be correlated
_HIGH = 0.95  # the quantile of a station's estimates above which they count as high


@dataclass(frozen=True, eq=False)
class Hidden:
    """An entry for each hidden value of each round.

    ``run`` is the length of its hidden run, and ``length`` adds the real gaps that it touches. Gaps which
    start together share the label ``gap``. ``usual`` is the monthly mean. ``share`` and ``block`` are the
    grid's setting, or zero.
    """

    truth: Array
    usual: Array
    step: Array
    station: Array
    run: Array
    length: Array
    gap: Array
    share: Array
    block: Array


@dataclass(frozen=True, eq=False)
class Outcome:
    """A method's result for each hidden value. Where it has not ``filled`` one, it has the monthly mean.

    ``inside`` is 1 or 0 where there is an interval, and NaN elsewhere. ``members`` has a few of the ensemble.
    """

    tried: Array
    filled: Array
    estimate: Array
    crps: Array
    inside: Array
    members: Array

    @classmethod
    def of(cls, answer: Answer | None, tried: Array, hidden: Hidden) -> Outcome:
        """``answer`` is for the values that were ``tried``."""
        answer, filled = answer or Answer(np.full(tried.sum(), np.nan)), tried.copy()
        filled[tried] = has = np.isfinite(answer.estimate)
        estimate, truth = hidden.usual.copy(), hidden.truth[filled]
        estimate[filled] = answer.estimate[has]
        crps, inside = np.abs(estimate - hidden.truth), np.full(len(tried), np.nan, np.float32)
        members = estimate[None]
        if answer.members is not None and answer.bounds is not None:
            crps[filled] = scores.crps(answer.members[:, has], truth)
            inside[filled] = scores.covered(answer.bounds[0][has], answer.bounds[1][has], truth)
            members = np.tile(estimate.astype(np.float32), (MEMBERS, 1))
            members[:, filled] = answer.members[:MEMBERS, has]
        return cls(tried, filled, estimate, crps, inside, members)


Part = TypeVar("Part", Hidden, Outcome)


def joined(parts: Sequence[Part]) -> Part:
    """The entries of several rounds, one after the other. A lone estimate stands for every member."""

    def whole(arrays: list[Array]) -> Array:
        rows: tuple[int, ...] = max(array.shape[:-1] for array in arrays)
        return np.concatenate([np.broadcast_to(one, (*rows, one.shape[-1])) for one in arrays], axis=-1)

    return type(parts[0])(*(whole([getattr(part, one.name) for part in parts]) for one in fields(parts[0])))


class Scores(NamedTuple):
    """The names are columns of the outputs, and fit a Shapefile's ten letters."""

    hidden: int
    filled: float
    rmse: float
    mae: float
    bias: float
    pbias: float
    nse: float
    corr: float
    wet_hits: float
    dry_hits: float
    crps: float
    coverage: float
    cover_high: float


@dataclass(frozen=True, eq=False)
class Validation:
    """The whole test of a record. A ``part`` is an array of indices of hidden values."""

    series: Series
    kind: Kind
    hiding: Hiding
    hidden: Hidden
    outcomes: dict[Method, Outcome]

    @cached_property
    def common(self) -> Array:
        """The part on which every method was tried. All that compares across stations rests on it."""
        return np.flatnonzero(np.all([outcome.tried for outcome in self.outcomes.values()], axis=0))

    @cached_property
    def by_station(self) -> dict[int, Array]:
        """The part of each column that has one."""
        order = np.argsort(self.hidden.station, kind="stable")
        columns, firsts = np.unique(self.hidden.station[order], return_index=True)
        return dict(zip(columns.tolist(), np.split(order, firsts[1:])))

    @cached_property
    def by_length(self) -> dict[tuple[int, int], Array]:
        """The common part by class of gap length, under the shortest and the longest gap of each."""
        if self.hiding.pattern == "gauges":
            return {}
        lengths = self.hidden.length
        classes = np.searchsorted(_CLASS_ENDS, lengths[self.common])
        parts = [self.common[classes == one] for one in np.unique(classes)]
        return {(int(lengths[part].min()), int(lengths[part].max())): part for part in parts}

    @cached_property
    def by_setting(self) -> dict[tuple[int, float], Array]:
        """The common part by the grid's block length and share."""
        blocks, shares = self.hidden.block[self.common], self.hidden.share[self.common]
        settings = sorted(set(zip(blocks[blocks > 0].tolist(), shares[blocks > 0].tolist())))
        return {
            (block, share): self.common[(blocks == block) & (shares == share)] for block, share in settings
        }

    @cached_property
    def deviation(self) -> Array:
        """For each hidden value, the standard deviation of its station's record."""
        return self._of_station(
            {one: float(np.nanstd(self.series.values[:, one])) for one in self.by_station}
        )

    @cached_property
    def level(self) -> Array:
        """For each hidden value, the mean of its station's record."""
        return self._of_station(
            {one: float(np.nanmean(self.series.values[:, one])) for one in self.by_station}
        )

    def scores(self, method: Method, part: Array) -> Scores:
        """Scores with no unit take each station at its own size, so that a brook counts like a river."""
        outcome, truth = self.outcomes[method], self.hidden.truth[part]
        estimate, inside = outcome.estimate[part], outcome.inside[part]
        anomalies = [(values - self._centre[part]) / self.deviation[part] for values in (estimate, truth)]
        is_bounded, has_interval = self.kind is not Kind.UNBOUNDED, np.isfinite(inside)
        wet_hits, dry_hits = (
            scores.hits(estimate, truth, self._dry_up_to)
            if self.kind is Kind.INTERMITTENT
            else [math.nan] * 2
        )
        return Scores(
            hidden=len(part),
            filled=scores.mean(outcome.filled[part]),
            rmse=scores.rmse(estimate, truth),
            mae=scores.mae(estimate, truth),
            bias=scores.mean(estimate - truth),
            pbias=scores.percent_bias(estimate / self.level[part], truth / self.level[part])
            if is_bounded
            else math.nan,
            nse=scores.nse(anomalies[0], anomalies[1], 0.0),
            corr=scores.correlation(*anomalies),
            wet_hits=wet_hits,
            dry_hits=dry_hits,
            crps=scores.mean(outcome.crps[part]),
            coverage=scores.mean(inside[has_interval]),
            cover_high=scores.mean(inside[has_interval & self._high[method][part]]),
        )

    def losses(self, estimate: Array, part: Array) -> Array:
        """Squared errors as shares of their station's variance. Methods are ranked by the mean of these."""
        return ((estimate[part] - self.hidden.truth[part]) / self.deviation[part]) ** 2

    def error(self, method: Method, part: Array) -> float:
        """The root mean square error, in standard deviations of each station."""
        return math.sqrt(self.losses(self.outcomes[method].estimate, part).mean())

    def ranking(self, part: Array) -> list[Method]:
        """The methods that were tried on all of a part, best first."""
        tried = [method for method, outcome in self.outcomes.items() if outcome.tried[part].all()]
        return sorted(tried, key=lambda method: self.error(method, part))

    def chance(self, first: Method, second: Method, part: Array) -> float:
        """The p-value of the difference in error, allowing for correlation within a gap and within a time."""
        losses = [self.losses(self.outcomes[method].estimate, part) for method in (first, second)]
        stretches = self.hidden.step[part] * _STRETCHES // len(self.series.axis)
        groupings = self.hidden.gap[part], stretches
        return max(scores.chance_of_mean(losses[0] - losses[1], groups) for groups in groupings)

    @cached_property
    def _centre(self) -> Array:
        """For each hidden value, the mean of those at its station; exact if they are all the same."""
        truths = {one: self.hidden.truth[part] for one, part in self.by_station.items()}
        return self._of_station({one: truth[0] + np.mean(truth - truth[0]) for one, truth in truths.items()})

    @cached_property
    def _high(self) -> dict[Method, Array]:
        def is_high(estimate: Array) -> Array:
            limits = {one: float(np.quantile(estimate[part], _HIGH)) for one, part in self.by_station.items()}
            return estimate > self._of_station(limits)

        return {method: is_high(outcome.estimate) for method, outcome in self.outcomes.items()}

    @cached_property
    def _dry_up_to(self) -> float:
        """An estimate that the gauges would round to zero counts as dry."""
        return origin_of(self.series.values, self.kind) or 0.0

    def _of_station(self, values: dict[int, float]) -> Array:
        return np.array([values.get(one, np.nan) for one in range(len(self.series.ids))])[self.hidden.station]
