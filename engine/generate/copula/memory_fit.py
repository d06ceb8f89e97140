"""The fast and the slow part of every site. Each depends on the other, so they are fitted in turn."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ...parallel import monitored_map
from ...stats.autocorrelation import TIME_STRUCTURES, HurstKolmogorov
from ...stats.correlation import Structure
from .correlogram import Correlogram
from .evidence import Evidence, Setting
from .expansion import Expansion
from .fast_fit import AMOUNT_SHARES, ChainFit, StructureFit, fit_amounts
from .model import MOST_REACH, NO_SLOW, Site, Slow
from .slow_fit import Target, fit_slow_parts
from .years import YearModel

_REACH_DAYS = 180
_REACH_OVER_MEMORY = 3  # further out the record shows only chance, and the slow part takes over
_ROUNDS = 3
_MOST_FOR_CHOICE = 6  # sites

Fitted = tuple[Site, Expansion]


def fit_sites(evidence: Sequence[Evidence], setting: Setting, monitor: Monitor) -> list[Fitted]:
    return (_with_chains if setting.has_chain else _with_structures)(evidence, setting, monitor)


def _with_chains(evidence: Sequence[Evidence], setting: Setting, monitor: Monitor) -> list[Fitted]:
    periods, slows = setting.periods, [NO_SLOW] * len(evidence)
    fits = [ChainFit.of(one.signs, setting.seasons, one.sign_series) for one in evidence]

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


def _with_structures(evidence: Sequence[Evidence], setting: Setting, monitor: Monitor) -> list[Fitted]:
    options, periods = setting.options, setting.periods
    fits = list(monitored_map(lambda one, _: _SiteFit.of(one, setting), evidence, monitor.part(0.0, 0.3)))
    kinds = [TIME_STRUCTURES[options.structure]] if options.structure else [*TIME_STRUCTURES.values()]
    some = fits[:: -(-len(fits) // _MOST_FOR_CHOICE)]
    kind = min(kinds, key=lambda kind: sum(fit.latent.given(kind, NO_SLOW, periods)[1] for fit in some))
    slows = [NO_SLOW] * len(fits)
    for _ in monitor.part(0.3, 1.0).each(range(1 if options.published else _ROUNDS)):
        fitted = [fit.given(kind, slow, setting) for fit, slow in monitor.aside().each([*zip(fits, slows)])]
        if not options.published:
            targets = [_target(one, *pair, setting) for one, pair in zip(evidence, fitted)]
            slows = fit_slow_parts(HurstKolmogorov, targets, periods, monitor)
    return [(replace(site, slow=slow), expansion) for (site, expansion), slow in zip(fitted, slows)]


def _target(evidence: Evidence, site: Site, expansion: Expansion, setting: Setting) -> Target:
    model = YearModel.of(expansion, setting.periods).with_amounts(site, expansion, setting.periods)
    fixed = (site.fast(model.lags), np.zeros(0))
    return Target(model, evidence.years, lambda _: fixed)


@dataclass(frozen=True, eq=False)
class _SiteFit:
    """For rain, ``amounts`` has the values' correlogram and an expansion for each share of their own part."""

    evidence: Evidence
    latent: StructureFit
    amounts: tuple[Correlogram, list[Expansion]] | None

    @classmethod
    def of(cls, evidence: Evidence, setting: Setting) -> _SiteFit:
        is_published = setting.options.published
        reach = MOST_REACH if is_published else min(setting.periods.steps_in(_REACH_DAYS), MOST_REACH)
        signs = Correlogram.of(evidence.signs, setting.seasons, evidence.events, reach // 3)
        amounts = None
        if evidence.has_amounts:
            values = Correlogram.of(evidence.anomalies, setting.seasons, evidence.events, reach // 3)
            amounts = values, Expansion.of_rain(evidence.law.marginals, AMOUNT_SHARES)
        if not is_published:
            reach = int(min(reach, _REACH_OVER_MEMORY * signs.memory))
        return cls(
            evidence,
            StructureFit.of(signs, evidence.sign_series, reach, with_nugget=not is_published),
            amounts,
        )

    def given(self, kind: type[Structure], slow: Slow, setting: Setting) -> Fitted:
        site = Site(
            self.evidence.kind, self.evidence.law, self.latent.given(kind, slow, setting.periods)[0], slow
        )
        if not self.amounts:
            return site, self.evidence.expansion
        latent = site.latent_correlation(self.amounts[0].lags, setting.periods)
        amounts, expansion = fit_amounts(*self.amounts, latent, setting.periods)
        return replace(site, amounts=amounts), expansion
