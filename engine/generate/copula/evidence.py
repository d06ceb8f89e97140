"""A site's law, and its record as the fits of its correlations see it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from ...monitor import Monitor
from ...series.kind import Kind
from ...stats.record import Observations, described
from ...stats.seasonal import LawFit
from ...stats.serial.cyclic import CyclicLaw
from ...stats.serial.waves import Clock, Periodic, Wave, visible_waves
from ...stats.subsets import scattered_steps
from .expansion import Expansion
from .laws import law_by_month, own_law
from .options import CopulaOptions, Dynamics
from .periods import Periods
from .stepwise import stepwise_law
from .years import Years

_MOST_IN_REGRESSION = 50_000
_MOST_WET = 0.8  # of the steps; fewer dry ones say little of the latent value


@dataclass(frozen=True, eq=False)
class Setting:
    """What the fits of all sites share."""

    options: CopulaOptions
    dynamics: Dynamics
    clock: Clock
    periods: Periods
    numbers: Array  # of each step's period

    @classmethod
    def of(cls, clock: Clock, options: CopulaOptions) -> Setting:
        periods = Periods(clock.axis.step)
        return cls(options, options.dynamics_at(periods.step), clock, periods, periods.numbers(clock.axis))

    @property
    def season_count(self) -> int:
        return 1 if self.dynamics is Dynamics.STATIONARY else self.periods.count

    @cached_property
    def seasons(self) -> Array:
        return self.numbers % self.season_count

    @property
    def has_chain(self) -> bool:
        """Whether the fast part links each step to the one before, and the slow part does the rest."""
        is_plain = self.options.published and self.dynamics is Dynamics.STATIONARY
        return not (self.periods.is_fine or is_plain)


@dataclass(frozen=True)
class LawPlan:
    """``how`` each month is fitted at fine steps. With None the law is the record's own."""

    how: LawFit | None = None
    is_rain: bool = False


@dataclass(frozen=True, eq=False)
class Evidence:
    """``anomalies`` are the values less their cycles, and ``events`` counts each season's wet steps.

    ``signs`` are the anomalies that tell of the latent value: with ``has_amounts``, those of being wet.
    ``sign_series`` has their Hermite series for each season.
    """

    name: str
    kind: Kind
    values: Array
    law: CyclicLaw
    expansion: Expansion
    anomalies: Array
    events: Array
    years: Years
    has_amounts: bool
    signs: Array
    sign_series: Array

    @classmethod
    def of(cls, record: Observations, plan: LawPlan, setting: Setting, monitor: Monitor) -> Evidence:
        clock, periods, values = setting.clock, setting.periods, record.series.values[:, 0]
        law, waves = _law(record, plan.how, setting, monitor), []
        if law.cycles.waves:
            annual, daily = (any(wave[cycle] for wave in law.cycles.waves) for cycle in (0, 1))
            waves = visible_waves(clock.axis, np.isfinite(values), annual=annual, daily=daily)
        seasons = setting.seasons * (len(law.marginals) > 1 or bool(plan.how))
        wet, expansion = described(values, record.kind), Expansion.of(law, clock.axis)
        anomalies = signs = _anomalies(values, seasons, waves, clock)
        series = expansion.series[: setting.season_count]
        if has_amounts := plan.is_rain and bool(wet.sum() < _MOST_WET * np.isfinite(values).sum()):
            signs = _anomalies(np.where(np.isnan(values), np.nan, wet), seasons, waves, clock)
            series = Expansion.of_wetness(law.marginals).series
        events = np.bincount(setting.seasons, wet, len(series))
        years = Years.of(anomalies, setting.numbers, periods)
        own = (record.series.ids[0], record.kind, values)
        return cls(*own, law, expansion, anomalies, events, years, has_amounts, signs, series)


def _law(record: Observations, how: LawFit | None, setting: Setting, monitor: Monitor) -> CyclicLaw:
    clock, is_seasonal = setting.clock, setting.season_count > 1
    if not setting.periods.is_fine:
        return stepwise_law(record, setting.options, setting.season_count, monitor)
    waves = visible_waves(clock.axis, np.isfinite(record.series.values[:, 0])) if is_seasonal else []
    if how:
        return law_by_month(record, how, waves, clock, monitor)
    return own_law(record, waves, clock, monitor)


def _anomalies(values: Array, seasons: Array, waves: list[Wave], clock: Clock) -> Array:
    """The values less each season's mean, and less the ``waves`` that they show."""
    known = np.flatnonzero(np.isfinite(values))
    left = values - (np.bincount(seasons[known], values[known]) / np.bincount(seasons[known]))[seasons]
    if not waves:
        return left
    steps = scattered_steps(known, _MOST_IN_REGRESSION)
    weights = np.linalg.lstsq(clock.phases[steps].design(waves), left[steps], rcond=1e-6)[0]
    left -= Periodic(tuple(waves), weights).at(clock.phases)
    return left - np.nanmean(left)
