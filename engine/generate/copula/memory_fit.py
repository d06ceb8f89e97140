"""The fast and the slow part of every site. Each depends on the other, so they are fitted in turn."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ...parallel import monitored_map
from ...stats.autocorrelation import TIME_STRUCTURES, HurstKolmogorov
from ...stats.correlation import Structure
from ...stats.subsets import evenly
from .amounts_fit import AmountsFit, fit_amounts, shortfalls
from .correlogram import Correlogram
from .evidence import Evidence, Setting
from .expansion import Expansion
from .fast_fit import ChainFit, StructureFit
from .model import MOST_REACH, NO_SLOW, Site, Slow, Structures
from .periods import Periods
from .slow_fit import Target, fit_slow_parts
from .years import YearModel

_REACH_DAYS = 180
_REACH_OVER_MEMORY = 3  # further out the record shows only chance, and the slow part takes over
_ROUNDS = 3
_MOST_FOR_CHOICE = 6  # sites

Fitted = tuple[Site, Expansion]


def fit_sites(
    evidence: Sequence[Evidence], latent: Array, setting: Setting, monitor: Monitor
) -> list[Fitted]:
    """``latent`` has the correlations between the sites."""
    if setting.has_chain:
        return _with_chains(evidence, setting, monitor)
    return _with_structures(evidence, latent, setting, monitor)


def _with_chains(evidence: Sequence[Evidence], setting: Setting, monitor: Monitor) -> list[Fitted]:
    periods, slows = setting.periods, [NO_SLOW] * len(evidence)
    fits = [
        ChainFit.of(one.signs, setting.seasons, one.sign_series) for one in monitor.aside().each(evidence)
    ]

    def target(one: Evidence, fit: ChainFit) -> Target:
        def fast(slow: Slow) -> tuple[Array, Array]:
            chain, strain = fit.given(slow, periods)
            return chain(model.lags), strain

        model = YearModel.of(one.expansion, periods)
        return Target(model, one.years, fast)

    if not setting.options.published:
        kind = TIME_STRUCTURES[setting.options.structure or HurstKolmogorov.NAME]
        slows = fit_slow_parts(kind, [*map(target, evidence, fits)], periods, monitor)
    return [
        (Site(one.kind, one.law, fit.given(slow, periods)[0], slow), one.expansion)
        for one, fit, slow in zip(evidence, fits, slows)
    ]


def _with_structures(
    evidence: Sequence[Evidence], latent: Array, setting: Setting, monitor: Monitor
) -> list[Fitted]:
    options, periods = setting.options, setting.periods
    each = monitored_map(lambda one, _: _site_fits(one, setting), evidence, monitor.part(0.0, 0.3))
    fits, amounts = zip(*each)
    kinds = [TIME_STRUCTURES[options.structure]] if options.structure else [*TIME_STRUCTURES.values()]
    some = fits[evenly(fits, _MOST_FOR_CHOICE)]

    def given(
        kind: type[Structure], tasks: Iterable[tuple[StructureFit, Slow]]
    ) -> list[tuple[Structures, float]]:
        return [
            *monitored_map(lambda task, _: task[0].given(kind, task[1], periods), [*tasks], monitor.aside())
        ]

    slows, between = [NO_SLOW] * len(fits), shortfalls(evidence, amounts, latent, setting)
    kind = min(kinds, key=lambda kind: sum(misfit for _, misfit in given(kind, zip(some, slows))))
    for _ in monitor.part(0.3, 1.0).each(range(1 if options.published else _ROUNDS)):
        plain = [
            (Site(one.kind, one.law, fast, slow), one.expansion)
            for one, (fast, _), slow in zip(evidence, given(kind, zip(fits, slows)), slows)
        ]
        fitted = _with_amounts(plain, amounts, between, periods, monitor)
        if not options.published:
            targets = [
                _target(one, *pair, setting) for one, pair in zip(monitor.aside().each(evidence), fitted)
            ]
            slows = fit_slow_parts(HurstKolmogorov, targets, periods, monitor)
    return [(replace(site, slow=slow), expansion) for (site, expansion), slow in zip(fitted, slows)]


def _target(evidence: Evidence, site: Site, expansion: Expansion, setting: Setting) -> Target:
    model = YearModel.of(expansion, setting.periods).with_amounts(site, expansion, setting.periods)
    fixed = (site.fast(model.lags), np.zeros(0))
    return Target(model, evidence.years, lambda _: fixed)


def _site_fits(evidence: Evidence, setting: Setting) -> tuple[StructureFit, AmountsFit | None]:
    is_published = setting.options.published
    reach = MOST_REACH if is_published else min(setting.periods.steps_in(_REACH_DAYS), MOST_REACH)
    signs = Correlogram.of(evidence.signs, setting.seasons, evidence.events, reach // 3)
    if not is_published:
        reach = int(min(reach, _REACH_OVER_MEMORY * signs.memory))
    latent = StructureFit.of(signs, evidence.sign_series, reach, with_nugget=not is_published)
    return latent, AmountsFit.of(evidence, setting) if evidence.has_amounts else None


def _with_amounts(
    fitted: Sequence[Fitted],
    fits: Sequence[AmountsFit | None],
    between: Array,
    periods: Periods,
    monitor: Monitor,
) -> list[Fitted]:
    rain = [site for (site, _), fit in zip(fitted, fits) if fit]
    found, whole = iter(fit_amounts([*filter(None, fits)], rain, between, periods, monitor)), []
    for (site, expansion), fit in zip(fitted, fits):
        amounts, used = next(found) if fit else (None, expansion)
        whole.append((replace(site, amounts=amounts), used))
    return whole
