"""What one series says of its gaps under its model."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.polynomial.legendre import leggauss
from scipy.special import ndtr, ndtri

from ...arrays import Array
from ...monitor import Monitor
from ...stats.serial.conditioning import Conditioned, Evidence
from ...stats.serial.cyclic import StepLaws
from ...stats.serial.waves import Clock
from ..prediction import Mixture
from .model import Gauge

_NODES, _WEIGHTS = leggauss(24)
_INTEGRATED = 5.5  # standard deviations either way, for the mean
_WITHIN_RECORD = 5.0  # standard deviations that volatility keeps below the record's highest score
_CELLS_AT_ONCE = 20_000


@dataclass(frozen=True, eq=False)
class Forecast(Mixture):
    """The law of some gaps, with the ``laws`` of their steps."""

    laws: StepLaws

    def parts(self, monitor: Monitor) -> Iterator[Forecast]:
        """Some cells at a time, with a look at the cancel button before each."""
        for first in range(0, len(self.centres), _CELLS_AT_ONCE):
            monitor.check()
            cells = slice(first, first + _CELLS_AT_ONCE)
            yield Forecast(self.centres[cells], self.deviations[cells], self.laws[cells])

    def widened(self, spread: float) -> Forecast:
        return replace(self, deviations=self.deviations * _capped(spread, self.deviations))

    def p_wet(self) -> Array:
        return 1 - self.below(self.laws.thresholds())

    def quantile(self, probability: float) -> Array:
        return self.laws.to_values(self.latent_quantile(probability))

    def mean(self, monitor: Monitor) -> Array:
        """Gauss–Legendre over the wet range of each draw."""
        means, thresholds = np.zeros(len(self.centres)), self.laws.thresholds()
        for centres, deviations in zip(self.centres.T, self.deviations.T):
            monitor.check()
            cells = np.flatnonzero(thresholds < centres + _INTEGRATED * deviations)
            low = np.maximum((thresholds[cells] - centres[cells]) / deviations[cells], -_INTEGRATED)
            scores = low + (np.maximum(low, 0) + _INTEGRATED - low) * (_NODES[:, None] + 1) / 2
            weights = _WEIGHTS[:, None] * np.exp(-(scores**2) / 2)
            values = self.laws[cells].to_values(centres[cells] + deviations[cells] * scores)
            share = np.where(low > -_INTEGRATED, ndtr(-low), 1.0)
            means[cells] += share * np.sum(weights * values, axis=0) / weights.sum(axis=0)
        return means / self.centres.shape[1]


class Solution:
    """``values`` are as fits see them: zero below the wet threshold."""

    def __init__(self, gauge: Gauge, values: Array, clock: Clock, monitor: Monitor) -> None:
        monitor.check()
        self._gauge, self._laws = gauge, gauge.law.at(clock)
        monitor.check()
        self._evidence = evidence_of(self._laws, values, clock, dry_is_exact=gauge.dry_is_exact)
        self._conditioned = Conditioned(gauge.memory, self._evidence, monitor)
        smoother = self._conditioned.smoother
        own = np.sqrt(smoother.variances())
        self._factors = self._restlessness(own) if gauge.volatility.spans else np.ones(len(values))
        # The published recipe takes its fit as exact.
        self._level_errors = np.zeros(len(values)) if gauge.dry_is_exact else smoother.level_errors()
        self._deviations = np.hypot(self._factors * own, self._level_errors)

    def forecast(self, steps: Array, draws: int, rng: np.random.Generator) -> Forecast:
        """For these steps, which are gaps. With no dry step, one normal law is exact and nothing is drawn."""
        smoother, count = self._conditioned.smoother, draws if self._evidence.dry.any() else 1
        centres = np.column_stack(
            [smoother.means(self._conditioned.completed(rng))[steps] for _ in range(count)]
        )
        deviations = self._deviations[steps, None].repeat(count, axis=1)
        return Forecast(centres, deviations, self._laws[steps])

    def draw(self, steps: Array, rng: np.random.Generator) -> Array:
        """One possible history of these steps."""
        smoother = self._conditioned.smoother
        errors = self._factors * smoother.errors(rng) + self._level_errors * rng.standard_normal()
        errors *= _capped(self._gauge.widening, self._deviations)
        return self._laws[steps].to_values((smoother.means(self._conditioned.completed(rng)) + errors)[steps])

    def _restlessness(self, deviations: Array) -> Array:
        """What volatility does to each deviation. It never widens one into the tail beyond the record."""
        seen = self._conditioned.completed(np.random.default_rng(0))
        factors = np.sqrt(self._gauge.volatility.at(self._conditioned.squared_errors(seen)))
        room = -ndtri(1 / np.sum(~self._evidence.gaps)) - self._conditioned.smoother.means(seen)
        return np.minimum(factors, np.maximum(room / np.maximum(_WITHIN_RECORD * deviations, 1e-12), 1))


def _capped(widening: float, deviations: Array) -> Array:
    """No gap is widened beyond the climate itself, whose deviation is 1."""
    return np.clip(1 / np.maximum(deviations, 1e-12), 1.0, widening)


def evidence_of(laws: StepLaws, values: Array, clock: Clock, *, dry_is_exact: bool) -> Evidence:
    """A month that is always dry says nothing of the latent values, and counts as a gap."""
    latent, dry = laws.to_latent(values)
    return Evidence(np.clip(latent, -10, 10), dry & (not dry_is_exact), clock.regimes)
