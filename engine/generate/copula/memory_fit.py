"""The fast and the slow part of every site. Each depends on the other, so they are fitted in turn."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ...parallel import monitored_map
from ...stats.autocorrelation import TIME_STRUCTURES, HurstKolmogorov
from ...stats.correlation import Structure
from .evidence import Evidence, Setting
from .fast_fit import Correlogram, Links
from .model import Site, Slow, Structures
from .slow_fit import HORIZON_YEARS, Target, fit_slow_parts

MOST_REACH = 8192  # steps
_REACH_DAYS = 180
_ROUNDS = 3
_NO_SLOW = Slow(0.0, HurstKolmogorov(1.0, 0.5), HORIZON_YEARS)


def fit_sites(evidence: Sequence[Evidence], setting: Setting, monitor: Monitor) -> tuple[Site, ...]:
    return (_with_chains if setting.has_chain else _with_structures)(evidence, setting, monitor)


def _with_chains(evidence: Sequence[Evidence], setting: Setting, monitor: Monitor) -> tuple[Site, ...]:
    def fast_given(links: Links, lags: Array, slow: Slow) -> tuple[Array, Array]:
        needed = links.needed(slow, setting.periods)
        chain = links.nearest(needed)
        return chain(lags), (1 - slow.share) * (needed - chain.lag_one)

    every = [
        Links.of(one.anomalies, setting.seasons, setting.season_count, one.expansion) for one in evidence
    ]
    slows = [_NO_SLOW] * len(evidence)
    if not setting.options.published:
        targets = [
            Target(one.year_model, one.years, partial(fast_given, links, one.year_model.lags))
            for one, links in zip(evidence, every)
        ]
        kind = TIME_STRUCTURES[setting.options.structure or HurstKolmogorov.NAME]
        slows = fit_slow_parts(kind, targets, setting.periods, monitor)
    return tuple(
        Site(one.kind, one.law, links.nearest(links.needed(slow, setting.periods)), slow)
        for one, links, slow in zip(evidence, every, slows)
    )


def _with_structures(evidence: Sequence[Evidence], setting: Setting, monitor: Monitor) -> tuple[Site, ...]:
    options, periods = setting.options, setting.periods
    reach = MOST_REACH if options.published else min(periods.steps_in(_REACH_DAYS), MOST_REACH)
    correlograms = list(
        monitored_map(lambda one, _: Correlogram.of(one, setting, reach), evidence, monitor.part(0.0, 0.3))
    )

    def fitted(kind: type[Structure], slows: Sequence[Slow]) -> tuple[list[Structures], float]:
        pairs = monitor.aside().each([*zip(correlograms, slows)])
        fits = [one.fast(kind, slow, periods, reach) for one, slow in pairs]
        return [fast for fast, _ in fits], sum(misfit for _, misfit in fits)

    def target(one: Evidence, fast: Structures) -> Target:
        fixed = (fast(one.year_model.lags), np.zeros(0))
        return Target(one.year_model, one.years, lambda _: fixed)

    slows = [_NO_SLOW] * len(evidence)
    kinds = [TIME_STRUCTURES[options.structure]] if options.structure else [*TIME_STRUCTURES.values()]
    for turn in monitor.part(0.3, 1.0).each(range(1 if options.published else _ROUNDS)):
        fits = {kind: fitted(kind, slows) for kind in kinds}
        best = min(kinds, key=lambda kind: fits[kind][1])
        fasts, kinds = fits[best][0], [best] if turn else kinds
        if not options.published:
            slows = fit_slow_parts(HurstKolmogorov, [*map(target, evidence, fasts)], periods, monitor)
    return tuple(Site(one.kind, one.law, fast, slow) for one, fast, slow in zip(evidence, fasts, slows))
