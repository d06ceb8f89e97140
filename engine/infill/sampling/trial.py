"""Cross-validation: known values are hidden in runs like the record's own gaps, and simulated."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ...parallel import ordered_map, random_stream
from ...quality.flags import runs
from .sampler import Route, Sampler

_FOLDS = 10  # at most; about a tenth of the record is hidden at a time
_PROBES_IN_RUN = 24


@dataclass(frozen=True, eq=False)
class Fold:
    """The hidden cells, as indices of gauges and of steps, and the steps at which the target is scored."""

    gauges: Array
    steps: Array
    probes: Array

    def of_gauges(self, rows: list[int]) -> Fold:
        """For a record of these gauges only, in rising order."""
        kept = np.isin(self.gauges, rows)
        return Fold(np.searchsorted(rows, self.gauges[kept]), self.steps[kept], self.probes)

    def mask(self, shape: tuple[int, ...]) -> Array:
        hidden = np.zeros(shape, bool)
        hidden[self.gauges, self.steps] = True
        return hidden


def hide_runs(missing: Array, gaps: Array, probes: int, rng: np.random.Generator) -> list[Fold]:
    """Copies of the target's ``gaps``, laid along the steps that a (gauge, step) mask leaves complete.

    An auxiliary that failed during a gap is hidden in its copy too. Only a few steps of a long run are
    simulated, as at the start of a random path, so that about ``probes`` values cover many runs.
    """
    complete = np.flatnonzero(~missing.any(axis=0))
    origins, lengths = _draw_runs(gaps, len(complete), probes, rng)
    spare = (len(complete) - lengths.sum()) / len(lengths)
    places = np.cumsum(lengths) - lengths + (spare * (np.arange(len(lengths)) + rng.random())).astype(int)
    count = math.ceil(_FOLDS * lengths.sum() / len(complete))
    folds = []
    for fold in range(min(count, len(lengths))):
        hidden, scored = np.zeros(missing.shape, bool), []
        for origin, place, length in zip(origins[fold::count], places[fold::count], lengths[fold::count]):
            start, steps = complete[place], complete[place : place + length]
            hidden[:, start : start + length] = missing[:, origin : origin + length]
            scored.append(rng.permutation(steps[steps < start + length])[:_PROBES_IN_RUN])
        gauges, steps = np.nonzero(hidden)
        folds.append(Fold(gauges, steps, np.concatenate(scored)))
    return folds


def longest_run(complete: int) -> int:
    """The most steps that are hidden in a row, in a record with so many complete steps."""
    return complete // _FOLDS


def _draw_runs(gaps: Array, room: int, probes: int, rng: np.random.Generator) -> tuple[Array, Array]:
    """The start and length of stretches of the gaps, such that each missing value is as likely a probe."""
    starts, stops = runs(gaps)
    whole = stops - starts
    lengths = np.minimum(whole, longest_run(room))
    scored = np.minimum(lengths, _PROBES_IN_RUN)
    drawn = rng.choice(len(starts), probes, p=whole / scored / np.sum(whole / scored))
    drawn = drawn[(np.cumsum(lengths[drawn]) <= room) & (np.cumsum(scored[drawn]) <= probes)]
    return starts[drawn] + rng.integers(whole[drawn] - lengths[drawn] + 1), lengths[drawn]


@dataclass(frozen=True, eq=False)
class Trial:
    """The hidden flows, (realisation, value) simulations of them, and straight lines across the runs."""

    truth: Array
    members: Array
    interpolated: Array

    @classmethod
    def run(cls, sampler: Sampler, folds: list[Fold], count: int, monitor: Monitor) -> Trial:
        flows, lines = sampler.record.flows, []

        def routes() -> Iterator[tuple[Sampler, Route]]:
            """A long record has one fold only, so the threads share the members of each."""
            for number, fold in enumerate(folds):
                monitor.check()
                rest, rng = sampler.without(fold.mask(flows.shape)), random_stream(0, number)
                known = np.flatnonzero(np.isfinite(rest.record.flows[0]))
                lines.append(np.interp(fold.probes, known, flows[0, known]))
                yield from ((rest, rest.route(fold.probes, rng)) for _ in range(count))

        found = list(ordered_map(lambda pair: pair[0].follow(pair[1], monitor), routes()))
        members = np.array([np.concatenate(found[member::count]) for member in range(count)])
        return cls(flows[0, np.concatenate([fold.probes for fold in folds])], members, np.concatenate(lines))

    def score(self) -> float:
        """The mean continuous ranked probability score, in the form that is fair to a small ensemble."""
        count = len(self.members)
        ranks = 2 * np.arange(count) - count + 1
        spread = (ranks[:, None] * np.sort(self.members, axis=0)).sum(axis=0) / (count * (count - 1))
        return float(np.abs(self.members - self.truth).mean() - spread.mean())

    def efficiency(self, estimate: Array) -> float:
        """The Nash–Sutcliffe efficiency of one estimate, or the mean efficiency of a row of them."""
        variance = self.truth.var()
        return float(1 - np.mean((estimate - self.truth) ** 2) / variance) if np.ptp(self.truth) else np.nan
