"""One gauge made ready for filling: its auxiliaries, its set-up and its cross-validation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...monitor import Monitor
from ...parallel import random_stream
from ...series.series import Series
from ..gaps import gap_lengths
from .bounds import MEMBERS, Bounds
from .cautions import seasonal_gaps, warn_of_records
from .gauges import usable_auxiliaries
from .options import SamplingOptions
from .sampler import Record, Sampler
from .setup import PUBLISHED, Setup
from .trial import Trial, hide_runs, longest_run
from .tuning import pick_auxiliary, record_of, tune

_PROBES = 4000
_MOST_COMPARISONS = 1e9  # of patterns, in one realisation of the published set-up
_POOR_EFFICIENCY = 0.5


@dataclass(frozen=True, eq=False)
class River:
    """``steps`` are those that are filled, and ``dry`` marks those of them in a season that never flows."""

    target: str
    auxiliaries: tuple[str, ...]
    sampler: Sampler
    steps: Array
    dry: Array
    trial: Trial
    bounds: Bounds

    @classmethod
    def fit(
        cls,
        series: Series,
        target: str,
        named: Sequence[str] | None,
        gaps: Array,
        options: SamplingOptions,
        monitor: Monitor,
    ) -> River | None:
        """For the steps of the mask ``gaps``, if any can be filled. With no ``named`` gauge one is picked."""
        unseen, dry = seasonal_gaps(series, target, gaps, monitor)
        gaps = gaps & ~unseen
        if not gaps.any():
            return None
        auxiliaries = _auxiliaries(series, target, named, gaps, options, monitor.part(0, 0.35))
        record = record_of(series, [target, *auxiliaries], options)
        if options.published:
            setup = _published(target, record, int(gaps.sum()), options, monitor)
        else:
            setup = tune(record, gaps, options, monitor.part(0.35, 0.8))
        sampler = Sampler.of(record, setup)
        folds = hide_runs(np.isnan(record.flows), gaps, _PROBES, random_stream(0, 0, 2))
        trial = Trial.run(sampler, folds, MEMBERS, monitor)
        _warn_of_trial(target, record, gaps, trial, monitor)
        bounds = Bounds.of(record.flows[0], trial)
        return cls(target, tuple(auxiliaries), sampler, np.flatnonzero(gaps), dry[gaps], trial, bounds)

    def simulate(self, rng: np.random.Generator, monitor: Monitor) -> Array:
        """One realisation of the flow at ``steps``."""
        return np.where(self.dry, 0.0, self.sampler.simulate(self.steps, rng, monitor))


def _auxiliaries(
    series: Series,
    target: str,
    named: Sequence[str] | None,
    gaps: Array,
    options: SamplingOptions,
    monitor: Monitor,
) -> list[str]:
    if named is not None:
        names = usable_auxiliaries(series, target, [name for name in named if name != target], monitor)
    else:
        names = pick_auxiliary(series, target, gaps, options, monitor)
        if not names and len(series.ids) > 1:
            monitor.warn(f"No other gauge helps with the gaps of station {target}, so it is filled alone.")
    for name in names:
        warn_of_records(series, target, name, gaps, monitor)
    monitor.note(f"Station {target} is filled from {listing(names) or 'its own record alone'}.")
    return names


def _published(target: str, record: Record, count: int, options: SamplingOptions, monitor: Monitor) -> Setup:
    """The paper's set-up, whose work grows with the square of the record's length unless it is bounded."""
    setup = replace(PUBLISHED, most_scanned=_MOST_COMPARISONS / max(count, 4 * _PROBES)).under(options)
    share = setup.most_scanned / record.complete.sum()
    if share < setup.scanned:
        monitor.warn(
            f"To save time, {share:.2%} of the record of station {target} is scanned for each value, and not "
            f"the published {setup.scanned:.0%}. Set the scanned fraction to search more."
        )
    return setup


def _warn_of_trial(target: str, record: Record, gaps: Array, trial: Trial, monitor: Monitor) -> None:
    longest, tried = gap_lengths(gaps[:, None]).max(), longest_run(int(record.complete.sum()))
    if longest > tried:
        monitor.warn(
            f"Station {target} has a gap of {longest:,} steps, but its record lets only {tried:,} be hidden "
            "in a row. That gap may be less certain than the skill and the bounds show."
        )
    efficiency = trial.efficiency(trial.members.mean(axis=0))
    if efficiency < _POOR_EFFICIENCY:
        monitor.warn(
            f"At station {target} hidden values were filled with an efficiency of only {efficiency:.2f}. The "
            "realisations are possible hydrographs, but do not show when the floods came. Use the ensemble, "
            "or add a gauge on the same river."
        )
