"""The gaps of a latent series, given its values and the upper bounds that its dry steps set.

A Gibbs sampler alone would need thousands of sweeps to learn how deep a long dry spell runs. So expectation
propagation (Minka 2001) first replaces each bound by a noisy observation that has the same effect. A draw
given those has its slow parts right, and a few sweeps then put each dry step exactly under its bound.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ..normal import mean_below
from .memory import Memory
from .smoother import EXACT, Smoother

_MOST_ROUNDS, _DAMPING, _SETTLED = 40, 0.6, 0.01
_LEAST_PRECISION = 1e-8
_SWEEPS = 12


@dataclass(frozen=True, eq=False)
class Evidence:
    """``latent`` is NaN in a gap, and only an upper bound where ``dry``. ``Phases`` gives ``regimes``."""

    latent: Array
    dry: Array
    regimes: Array

    @property
    def gaps(self) -> Array:
        return np.isnan(self.latent)

    @property
    def exact(self) -> Array:
        return ~self.gaps & ~self.dry


class Conditioned:
    """A memory and its evidence. One that is ``like`` it, with the same dry steps, gives it a head start."""

    def __init__(
        self, memory: Memory, evidence: Evidence, monitor: Monitor, like: Conditioned | None = None
    ) -> None:
        self._memory, self._evidence, self._monitor = memory, evidence, monitor
        self._shocks = memory.shocks(evidence.regimes)
        self._seen = np.nan_to_num(evidence.latent)
        bounds = self._seen[evidence.dry]
        self._stand_ins: tuple[Array, Array] = (
            like._stand_ins if like else (bounds - 1, np.full(len(bounds), 0.1))
        )
        self._rough = self._propagated() if len(bounds) else None
        self.smoother = self._smoother(EXACT)

    def completed(self, rng: np.random.Generator) -> Array:
        """The latent values with one draw of the dry ones. Gaps hold no meaningful value."""
        if self._rough is None:
            return self._seen
        (smoother, means), dry = self._rough, self._evidence.dry
        seen = np.where(dry, means + smoother.errors(rng), self._seen)
        for _ in range(_SWEEPS):
            self.smoother.redraw_below(seen, self._seen, dry, rng)
        return seen

    def draw(self, rng: np.random.Generator) -> Array:
        """One whole series."""
        return self.smoother.means(self.completed(rng)) + self.smoother.errors(rng)

    def squared_errors(self, seen: Array) -> Array:
        """Those of the forecast of each exact step of a completed series, over their variance; else NaN."""
        squares = self.smoother.surprises(seen) ** 2 / self.smoother.forecast_variances
        return np.where(self._evidence.exact, squares, np.nan)

    def _smoother(self, of_dry: Array | float) -> Smoother:
        precisions = np.where(self._evidence.gaps, 0.0, EXACT)
        precisions[self._evidence.dry] = of_dry
        return Smoother(self._memory, self._evidence.regimes, self._shocks, precisions, self._monitor)

    def _propagated(self) -> tuple[Smoother, Array]:
        """A smoother with a stand-in for each bound, and the means that it gives."""
        dry, seen = self._evidence.dry, self._seen.copy()
        before = np.full(dry.sum(), np.inf)
        for _ in range(_MOST_ROUNDS):
            seen[dry], precisions = self._stand_ins
            smoother = self._smoother(precisions)
            means = smoother.means(seen)
            if np.mean(np.abs(means[dry] - before)) < _SETTLED:
                break
            before = means[dry]
            self._stand_ins = _improved(*self._stand_ins, before, smoother.variances()[dry], self._seen[dry])
        return smoother, means


def _improved(
    values: Array, precisions: Array, means: Array, variances: Array, bounds: Array
) -> tuple[Array, Array]:
    """Stand-ins that come nearer to giving each step the mean and variance that its bound would give it.

    A normal value (m, s²) under a bound m + b s has the mean m − λ s and the variance (1 − δ) s², with
    λ = φ(b) / Φ(b) and δ = λ (λ + b). An observation at m − s / (λ + b) with precision δ / (1 − δ) / s²
    does the same.
    """
    variance = 1 / np.maximum(1 / variances - precisions, 1e-3)  # of the step, given all but its stand-in
    mean, deviation = variance * (means / variances - precisions * values), np.sqrt(variance)
    bound = np.clip((bounds - mean) / deviation, -30.0, 30.0)
    mills = -mean_below(np.minimum(bound, 20.0))
    narrowing = mills * (mills + bound)
    new = _DAMPING * np.maximum(narrowing / (1 - narrowing) / variance, _LEAST_PRECISION)
    old = (1 - _DAMPING) * precisions
    return (new * (mean - deviation / (mills + bound)) + old * values) / (new + old), new + old
