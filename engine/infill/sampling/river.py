"""One gauge made ready for filling: its auxiliaries, its set-up and its cross-validation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from ...series.series import Series
from .cautions import dry_seasons, unseen_months, warn_of_records, warn_of_short_overlap
from .classes import GapClass, gap_classes
from .gauges import usable_auxiliaries
from .options import SamplingOptions
from .sampler import FlowRecord, Sampler
from .setup import PUBLISHED, Setup
from .trial import longest_run
from .tuning import pick_auxiliary, record_of, tune

_MOST_COMPARISONS = 1e9  # of patterns, in one realisation of the published set-up
_TRIED = 10_000  # values in the cross-validation, roughly
_POOR_EFFICIENCY, _CLEAR_LEAD = 0.5, 0.05


@dataclass(frozen=True, eq=False)
class River:
    """``steps`` are those that are filled, and ``dry`` marks those of them in a season that never flows."""

    target: str
    auxiliaries: tuple[str, ...]
    sampler: Sampler
    steps: Array
    dry: Array
    classes: list[GapClass]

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
        gaps = gaps & ~unseen_months(series, target, gaps, monitor)
        if not gaps.any():
            return None
        auxiliaries = _auxiliaries(series, target, named, gaps, options, monitor.part(0, 0.35))
        dry = dry_seasons(series, target, auxiliaries, gaps, monitor)
        record = record_of(series, [target, *auxiliaries], options)
        if options.published:
            setup = _published(target, record, int(gaps.sum()), options, monitor)
        else:
            setup = tune(record, gaps, options, monitor.part(0.35, 0.8))
        sampler = Sampler.of(record, setup)
        classes = gap_classes(sampler, gaps, monitor.part(0.8, 1.0))
        _warn_of_doubts(target, record, classes, monitor)
        return cls(target, tuple(auxiliaries), sampler, np.flatnonzero(gaps), dry[gaps], classes)

    def simulate(self, rng: np.random.Generator, monitor: Monitor) -> Array:
        """One realisation of the flow at ``steps``."""
        return np.where(self.dry, 0.0, self.sampler.simulate(self.steps, rng, monitor))

    def bounds(self, members: Array, interval: float) -> Array:
        """A row of lower and a row of upper bounds, from (realisation, step) flows."""
        bounds = np.empty((2, len(self.steps)))
        for one in self.classes:
            bounds[:, one.inside] = one.bounds.around(members[:, one.inside], interval)
        return np.where(self.dry, 0.0, bounds)


def _auxiliaries(
    series: Series,
    target: str,
    named: Sequence[str] | None,
    gaps: Array,
    options: SamplingOptions,
    monitor: Monitor,
) -> list[str]:
    if named is not None:
        names = usable_auxiliaries(series, target, [name for name in named if name != target], monitor, gaps)
    else:
        names = pick_auxiliary(series, target, gaps, options, monitor)
        if not names and len(series.ids) > 1:
            monitor.warn(
                tr(
                    "No other gauge helps with the gaps of station {target}, so it is filled alone.",
                    target=target,
                )
            )
    warn_of_short_overlap(series, target, names, monitor)
    for name in names:
        warn_of_records(series, target, name, gaps, monitor)
    monitor.note(
        tr(
            "Station {target} is filled from {names}.",
            target=target,
            names=listing(names) or tr("its own record alone"),
        )
    )
    return names


def _published(
    target: str, record: FlowRecord, count: int, options: SamplingOptions, monitor: Monitor
) -> Setup:
    """The paper's set-up, whose work grows with the square of the record's length unless it is bounded."""
    setup = replace(PUBLISHED, most_scanned=_MOST_COMPARISONS / (count + _TRIED)).under(options)
    share = setup.most_scanned / record.complete.sum()
    if share < setup.scanned:
        monitor.warn(
            tr(
                "To save time, {share:.2%} of the record of station {target} is scanned for each value, and "
                "not the published {scanned:.0%}. Set the scanned fraction to search more.",
                share=share,
                target=target,
                scanned=setup.scanned,
            )
        )
    return setup


def _warn_of_doubts(target: str, record: FlowRecord, classes: list[GapClass], monitor: Monitor) -> None:
    longest, tried = classes[-1].longest, longest_run(int(record.complete.sum()))
    if longest > tried:
        monitor.warn(
            tr(
                "Station {target} has a gap of {longest:,} steps, but its record lets only {tried:,} be "
                "hidden in a row. That gap may be less certain than the skill and the bounds show.",
                target=target,
                longest=longest,
                tried=tried,
            )
        )
    if poor := [one for one in classes if one.efficiency < _POOR_EFFICIENCY]:
        found = listing(
            tr("{efficiency:.2f} for a length of {lengths}", efficiency=one.efficiency, lengths=one.lengths)
            for one in poor
        )
        monitor.warn(
            tr(
                "At station {target} hidden runs were filled with a low efficiency: {found}. In such gaps "
                "the realisations are possible hydrographs, but do not show when the floods came. Use the "
                "ensemble, or add a gauge on the same river.",
                target=target,
                found=found,
            )
        )
    if beaten := [one.lengths for one in classes if one.line_efficiency > one.efficiency + _CLEAR_LEAD]:
        monitor.warn(
            tr(
                "At station {target} a straight line came closer to the hidden values than the mean of the "
                "realisations, in runs of length {names}. The mean of a few realisations is noisy. Ask for "
                "more realisations, or see 'Compare ways of filling gaps'.",
                target=target,
                names=listing(beaten),
            )
        )
