"""The gaps of flow records, filled by Direct Sampling."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain, islice

import numpy as np

from ...arrays import Array
from ...errors import StochosError, sentences
from ...language import tr
from ...monitor import Monitor
from ...parallel import ordered_map, random_stream, unit_of
from ...series.kind import LEAST_DRY_SHARE
from ...series.series import Series
from ..filled import Filled, balanced, check_request, filled_note
from ..gaps import gap_lengths
from .bounds import MEMBERS
from .gauges import find_ids, flaw, without_noise
from .options import SamplingOptions
from .river import River

_MOST_KEPT = 20_000_000  # simulated values; further members are made again when they are asked for
_DEFAULTS = SamplingOptions()


class SamplingFilling:
    """A series and its gauges with gaps, ready to give estimates from ``count`` realisations."""

    def __init__(self, series: Series, rivers: Sequence[River], count: int) -> None:
        self.series, self.rivers, self.count = series, tuple(rivers), count
        self._columns = [series.ids.index(river.target) for river in rivers]
        self._seed: int | None = None
        self._kept: list[list[Array]] = []  # the first members of that seed, with an array for each river

    @classmethod
    def of(
        cls,
        series: Series,
        targets: Sequence[str],
        monitor: Monitor,
        *,
        auxiliaries: Sequence[str] | None = None,
        options: SamplingOptions = _DEFAULTS,
        count: int = 10,
        longest_gap: int | None = None,
    ) -> SamplingFilling:
        """Set up and cross-validate each target. Gaps of over ``longest_gap`` steps stay missing.

        With ``auxiliaries`` None each target gets the gauge that helps it most; with an empty list, none.
        """
        if count < 1:
            raise StochosError(tr("The number of realisations is {count}. Ask for at least 1.", count=count))
        targets = find_ids(targets, series.ids, tr("target"))
        named = None if auxiliaries is None else find_ids(auxiliaries, series.ids, tr("auxiliary"))
        if named and len(targets) == 1 and targets[0] in named:
            raise StochosError(
                tr(
                    "Station {target} is both target and auxiliary. Name another auxiliary.",
                    target=targets[0],
                )
            )
        sampled = without_noise(series, monitor)
        wanted, rivers = _gaps_to_fill(sampled, targets, longest_gap, monitor), []
        for number, (target, gaps) in enumerate(wanted.items()):
            part = monitor.part(number / len(wanted), (number + 1) / len(wanted))
            if river := River.fit(sampled, target, named, gaps, options, part):
                rivers.append(river)
        filled = sum(len(river.steps) for river in rivers)
        left = np.isnan(series.values).sum() - filled
        monitor.note(filled_note(filled, left))
        return cls(series, rivers, count)

    def estimates(self, estimate: str, interval: float, seed: int, monitor: Monitor) -> Filled:
        """``estimate`` is one of ``ESTIMATES``; the bounds hold the true value with chance ``interval``."""
        check_request(estimate, interval)
        best, lower, upper = (self.series.values.copy() for _ in range(3))
        p_wet = np.full(best.shape, np.nan)
        means = self._simulate_means(seed, monitor)
        for number, (river, column) in enumerate(zip(self.rivers, self._columns)):
            monitor.check()
            members = np.array([member[number] for member in self._kept])
            cells, values = (river.steps, column), means[number]
            if estimate == "median":
                values = np.median(members[: self.count], axis=0)
            if _runs_dry(river.sampler.record.flows[0]):
                p_wet[cells] = np.mean(members > 0, axis=0)
                if estimate == "balanced":
                    values = balanced(values, p_wet[cells], np.zeros(len(values)))
            least, most = river.bounds(members, interval)
            best[cells] = values
            lower[cells], upper[cells] = np.minimum(least, values), np.maximum(most, values)
        estimates, lowers, uppers, chances = map(self.series.with_values, (best, lower, upper, p_wet))
        return Filled(estimates, lowers, uppers, chances, np.isnan(self.series.values) & ~np.isnan(best))

    def realisations(self, count: int, seed: int, monitor: Monitor) -> Iterator[Series]:
        """Whole series, each one possible history. The first are those behind the estimates of this seed."""
        for member in self._members(count, seed, monitor):
            values = self.series.values.copy()
            for river, column, flows in zip(self.rivers, self._columns, member):
                values[river.steps, column] = flows
            yield self.series.with_values(values)

    def _simulate_means(self, seed: int, monitor: Monitor) -> list[Array]:
        """The mean at each river. As many members as memory allows are kept, and enough for the bounds."""
        totals: list[Array] = [np.zeros(len(river.steps)) for river in self.rivers]
        kept = []
        room = max(MEMBERS, _MOST_KEPT // (1 + sum(map(len, totals))))
        for number, member in enumerate(self._members(max(self.count, MEMBERS), seed, monitor)):
            if number < room:
                kept.append(member)
            if number < self.count:
                totals = [total + flows for total, flows in zip(totals, member)]
        self._seed, self._kept = seed, kept
        return [total / self.count for total in totals]

    def _members(self, count: int, seed: int, monitor: Monitor) -> Iterator[list[Array]]:
        def simulate(number: int) -> list[Array]:
            streams = (random_stream(seed, 1, unit_of(river.target), number) for river in self.rivers)
            return [river.simulate(rng, monitor) for river, rng in zip(self.rivers, streams)]

        kept = self._kept if seed == self._seed else []
        fresh = ordered_map(simulate, range(len(kept), count))
        return monitor.counted(chain(islice(kept, count), fresh), count)


def _gaps_to_fill(
    series: Series, targets: Sequence[str], longest_gap: int | None, monitor: Monitor
) -> dict[str, Array]:
    """A mask of steps for each target that has gaps and can be sampled."""
    wanted, flaws = {}, []
    for target, flow in zip(targets, series.select(targets).values.T):
        gaps = np.isnan(flow)
        if longest_gap:
            gaps &= gap_lengths(gaps[:, None])[:, 0] <= longest_gap
        if gaps.any() and (reason := flaw(flow)):
            flaws.append(
                tr(
                    "Station {target} {reason}, so there are no patterns to fill its gaps from.",
                    target=target,
                    reason=reason,
                )
            )
        elif gaps.any():
            wanted[target] = gaps
    if flaws and len(flaws) == len(targets):
        raise StochosError(sentences(flaws[0], tr("Choose another station, or give a longer record.")))
    for text in flaws:
        monitor.warn(sentences(text, tr("They stay missing.")))
    if not wanted and not flaws:
        monitor.warn(tr("There is no gap to fill. Check the target and the longest gap to fill."))
    return wanted


def _runs_dry(flow: Array) -> bool:
    return bool(np.sum(flow == 0) >= LEAST_DRY_SHARE * np.isfinite(flow).sum())
