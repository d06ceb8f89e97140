"""Warnings of what a fitted model cannot know, or does not reproduce."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from ...series.kind import Kind
from ...stats.empirical import Empirical
from ...stats.families import HEAVIEST_TAIL
from .evidence import Evidence, Setting
from .laws import highest_nearby
from .model import Site
from .years import YearModel

_FEW_YEARS = 20
_NOTABLE_MISS = 0.1  # of the standard deviation of annual means
_THOUSAND_YEARS, _FAR = 3.09, 2.5  # a normal score, and times the record's largest
_CHANCE = 2.5  # standard errors
_TOO_WIDE = 1.4  # the model's standard deviation over the record's, or the reverse
_CLEAR_CYCLE = 0.15  # of the variance
_TOO_ROUGH = 2.0  # the model's usual change from step to step, over the record's


def warn_of_limits(
    evidence: Sequence[Evidence],
    sites: Sequence[Site],
    models: Sequence[YearModel],
    setting: Setting,
    monitor: Monitor,
) -> None:
    # Where a step is a year, the fast part alone carries the memory from year to year.
    if setting.options.published and setting.periods.count > 1:
        monitor.warn(
            tr(
                "The published recipe has no slow component, so it has no memory from year to year, and its "
                "long droughts are too mild. Use it for comparison only."
            )
        )
    else:
        _warn_of_years(evidence, sites, models, setting, monitor)
    if wrong := [one.name for one in evidence if not 1 / _TOO_WIDE < _width(one) < _TOO_WIDE]:
        monitor.warn(
            tr(
                "The distribution has far more or less spread than the values at these stations: {names}. "
                "Try another distribution, or a longer step.",
                names=listing(wrong),
            )
        )
    if setting.season_count == 1 and (cyclic := [one.name for one in evidence if _has_seasons(one, setting)]):
        monitor.warn(
            tr(
                "These stations have a clear annual cycle: {names}. A stationary model takes it for chance, "
                "and so makes floods, droughts and years that are far too extreme. Do not design with it.",
                names=listing(cyclic),
            )
        )
    if heavy := [one.name for one in evidence if _has_heaviest_tail(one) or _passes_far(one, setting)]:
        monitor.warn(
            tr(
                "These stations have an extremely heavy tail: {names}. A long series will hold values many "
                "times the largest observed. Do not take design floods from it unchecked.",
                names=listing(heavy),
            )
        )
    ratios = {one.name: _roughness(one, site, setting) for one, site in zip(evidence, sites)}
    if rough := [
        tr("{name} ({ratio:.1f} times)", name=name, ratio=ratio)
        for name, ratio in ratios.items()
        if ratio > _TOO_ROUGH
    ]:
        monitor.warn(
            tr(
                "Ordinary values change faster from step to step than in the record: {names}. The model has "
                "no sharp rises with slow recessions, so it breaks up spells of low values. To study those, "
                "aggregate the record to a longer step.",
                names=listing(rough),
            )
        )


def _warn_of_years(
    evidence: Sequence[Evidence],
    sites: Sequence[Site],
    models: Sequence[YearModel],
    setting: Setting,
    monitor: Monitor,
) -> None:
    if brief := [f"{one.name} ({one.years.count})" for one in evidence if one.years.count < _FEW_YEARS]:
        monitor.warn(
            tr(
                "These stations have under {few_years} whole years: {names}. They say little of how much "
                "years differ, or of droughts that last for years. A longer series adds no such knowledge.",
                few_years=_FEW_YEARS,
                names=listing(brief),
            )
        )
    missed = []
    for one, site, model in zip(evidence, sites, models):
        latent = site.latent_correlation(model.lags, setting.periods)
        ratio = np.sqrt(model.statistics(latent).variance / (one.years.statistics.variance or np.nan))
        count = one.years.count
        leeway = _NOTABLE_MISS if count >= _FEW_YEARS else _CHANCE / np.sqrt(2 * max(count - 1, 1))
        if abs(np.log(ratio)) > leeway:
            missed.append(f"{one.name} ({ratio - 1:+.0%})")
    if missed:
        monitor.warn(
            tr(
                "The model misses the spread of annual means at these stations: {names}.",
                names=listing(missed),
            )
        )


def _width(evidence: Evidence) -> float:
    """The law's standard deviation about its cycles, over the record's."""
    return float(np.sqrt(np.mean(evidence.expansion.deviation**2) / np.nanvar(evidence.anomalies)))


def _has_seasons(evidence: Evidence, setting: Setting) -> bool:
    """Whether the periods' means explain much of the variance. It takes two years to tell."""
    known, count = np.isfinite(evidence.anomalies), setting.periods.count
    periods, values = setting.numbers[known] % count, evidence.anomalies[known]
    years = len(np.unique(setting.numbers[known])) / count
    explained = np.sum(np.bincount(periods, values) ** 2 / np.maximum(np.bincount(periods), 1))
    by_chance = np.nan_to_num(evidence.years.statistics.period_variance) / values.var() / years
    return years > 1.9 and explained / (values @ values) - by_chance > _CLEAR_CYCLE


def _has_heaviest_tail(evidence: Evidence) -> bool:
    laws = (marginal.law for marginal in evidence.law.marginals if marginal.p_dry < 1)
    return any(isinstance(law, Empirical) and law.tail_index >= HEAVIEST_TAIL for law in laws)


def _passes_far(evidence: Evidence, setting: Setting) -> bool:
    """Whether some month's value of a thousand years lies far beyond all that it and its neighbours saw."""
    if setting.periods.is_fine or evidence.kind is Kind.UNBOUNDED:
        return False
    nearby = highest_nearby(evidence.values, setting.seasons, setting.season_count)
    rare = evidence.law.at(setting.clock).to_values(np.full(len(evidence.values), _THOUSAND_YEARS))
    return bool(np.any(rare > _FAR * nearby[setting.seasons]))


def _roughness(evidence: Evidence, site: Site, setting: Setting) -> float:
    """The mean absolute change of the latent value in a step, of the model over that of the record.

    The fit follows Pearson's correlation, which the largest values rule.
    """
    if site.amounts or not setting.periods.is_fine:
        return 1.0
    latent, dry = site.law.at(setting.clock).to_latent(evidence.values)
    changes = np.diff(latent)[~(dry[1:] | dry[:-1])]
    observed = np.nanmean(np.abs(changes)) if np.isfinite(changes).any() else 0.0
    link = site.latent_correlation(np.ones(1, int), setting.periods).mean()
    return float(np.sqrt(4 / np.pi * (1 - link)) / observed) if observed else 1.0
