"""The cycles of a distribution, by maximum likelihood with dry steps as bounds.

The steps are taken as independent. That they are not shows in the scatter between stretches of the record,
by which each wave is judged: one that does not stand out from it is dropped.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import log_ndtr, ndtr, ndtri

from ...arrays import Array
from ...monitor import Monitor
from .cyclic import SCORES, CyclicLaw, StepLaws
from .waves import Periodic, Phases, Wave, wave_strengths

_MOST_STEPS, _STRETCHES = 40_000, 40
_VALUES_FOR_WAVE = (15, 40, 120)  # of the level, the spread and the skew
_PRIOR = np.array([2.0, 0.5, 0.2])  # the standard deviation of a first harmonic of each
_LEAST_STRENGTH = 2.5
_MOST_ROUNDS, _SETTLED = 40, 0.004  # the root mean square of the change in the latent values
_MIXED = 480  # steps that stand for all in the pooled distribution


def fit_cycles(
    law: CyclicLaw,
    values: Array,
    phases: Phases,
    months: Array,
    waves: Sequence[Wave],
    monitor: Monitor,
    *,
    warps: bool,
) -> CyclicLaw:
    """Give a steady law those of the ``waves`` that the values show.

    If it ``warps``, the scores are bent so that all steps together keep the law's marginal.
    """
    if not waves:
        return law
    steady = law.at(phases, months)
    scores, dry = steady.scores(values)
    steps = _sampled(np.flatnonzero(np.isfinite(scores)))
    sample = _Sample(scores[steps], dry[steps], phases[steps].design(waves), steady.seasons[steps])
    free = np.zeros((1 + 2 * len(waves), 3), bool)
    for part, needed in enumerate(_VALUES_FOR_WAVE):
        free[: 1 + 2 * (np.sum(~sample.dry) // needed), part] = True
    free[0, 2] = False
    fitted = sample.started(replace(law, cycles=Periodic(tuple(waves), np.zeros(free.shape))), free)
    fitted = sample.fitted(fitted, free, warps, monitor)
    free[1:] &= np.repeat(sample.strengths(fitted, free) > _LEAST_STRENGTH, 2, axis=0)
    if not free[1:].any():
        return law
    fitted = sample.fitted(_with_weights(fitted, fitted.cycles.weights * free), free, warps, monitor)
    used = free[1::2].any(axis=1)
    kept = tuple(wave for wave, is_used in zip(waves, used) if is_used)
    return replace(fitted, cycles=Periodic(kept, fitted.cycles.weights[np.r_[True, np.repeat(used, 2)]]))


@dataclass(frozen=True, eq=False)
class _Sample:
    """Known steps, in order. ``design`` holds the terms of the waves at each."""

    scores: Array
    dry: Array
    design: Array
    seasons: Array

    def started(self, law: CyclicLaw, free: Array) -> CyclicLaw:
        """With the level by least squares, since Newton's method creeps where the spread is far too wide."""
        if self.dry.mean() > 0.5:
            return law
        design, weights = self.design[:, free[:, 0]], np.zeros(free.shape)
        penalties = np.diag(_penalties(law)[free[:, 0], 0])
        weights[free[:, 0], 0] = np.linalg.solve(design.T @ design + penalties, self.scores @ design)
        weights[0, 1] = np.log(max(np.std(self.scores - self.design @ weights[:, 0]), 1e-3))
        return _with_weights(law, weights)

    def fitted(self, law: CyclicLaw, free: Array, warps: bool, monitor: Monitor) -> CyclicLaw:
        """Rounds of Newton's method on the ``free`` weights, each followed by a new warp."""
        before = np.full(len(self.scores), np.inf)
        for _ in range(_MOST_ROUNDS):
            monitor.check()
            law = self._improved(law, free)
            law = self._rewarped(law) if warps else law
            latent = self._laws(law).latent_of(np.interp(self.scores, SCORES, law.warp))
            if np.mean((latent - before) ** 2) < _SETTLED**2:
                break
            before = latent
        return law

    def strengths(self, law: CyclicLaw, free: Array) -> Array:
        """(wave, part), against the scatter of the likelihood's slopes between stretches."""
        slopes = self._slopes(law, free)
        inverse = np.linalg.inv(slopes.T @ slopes + np.diag(_penalties(law)[free]))
        stretches = np.add.reduceat(slopes, np.linspace(0, len(slopes), _STRETCHES + 1)[:-1].astype(int))
        shifts = np.zeros((_STRETCHES, *free.shape))
        shifts[:, free] = (stretches - stretches.mean(axis=0)) @ inverse
        parts = zip(law.cycles.weights[1:].T, shifts[:, 1:].T)
        return np.column_stack([wave_strengths(weights, moves @ moves.T) for weights, moves in parts])

    def _laws(self, law: CyclicLaw) -> StepLaws:
        return StepLaws(law, self.seasons, *(self.design @ law.cycles.weights).T)

    def _improved(self, law: CyclicLaw, free: Array) -> CyclicLaw:
        weights, penalties, slopes = law.cycles.weights, _penalties(law), self._slopes(law, free)
        step = np.zeros(weights.shape)
        step[free] = np.linalg.solve(
            slopes.T @ slopes + np.diag(penalties[free]), slopes.sum(axis=0) - (penalties * weights)[free]
        )

        def merit(tried: Array) -> float:
            return float(self._likelihood(law.warp, tried)[0] - np.sum(penalties * tried**2) / 2)

        present = merit(weights)
        tries = (weights + step / 2**halving for halving in range(8))
        return _with_weights(law, next((tried for tried in tries if merit(tried) > present), weights))

    def _slopes(self, law: CyclicLaw, free: Array) -> Array:
        """(step, free weight): of each step's log likelihood."""
        terms, parts = np.nonzero(free)
        return self.design[:, terms] * self._likelihood(law.warp, law.cycles.weights)[1][:, parts]

    def _likelihood(self, warp: Array, weights: Array) -> tuple[float, Array]:
        """Its logarithm, and each step's slopes along the level, the spread and the skew."""
        level, log_spread, skew = np.clip(self.design @ weights, -12, 12).T
        scaled = (np.interp(self.scores, SCORES, warp) - level) * np.exp(-log_spread)
        angle, root = np.arcsinh(scaled) - skew, np.sqrt(1 + scaled**2)
        latent, stretch = np.sinh(angle), np.cosh(angle)
        logs = np.log(stretch / root) - log_spread - latent**2 / 2
        along_angle = latent / stretch - latent * stretch
        bounds = np.clip(latent[self.dry], -30, 30)
        logs[self.dry] = log_ndtr(bounds)
        along_angle[self.dry] = (
            stretch[self.dry] * np.exp(-(bounds**2) / 2 - logs[self.dry]) / np.sqrt(2 * np.pi)
        )
        along_scaled = along_angle / root - ~self.dry * scaled / root**2
        slopes = (-along_scaled * np.exp(-log_spread), -along_scaled * scaled - ~self.dry, -along_angle)
        return float(logs.sum()), np.column_stack(slopes)

    def _rewarped(self, law: CyclicLaw) -> CyclicLaw:
        """With the warp under which the scores of all steps together are standard normal.

        It is the inverse of Φ⁻¹(H(u)), where H(u) is the mean over the steps of the chance of at most u.
        """
        laws = self._laws(law)
        by_level = np.argsort(laws.level, kind="stable")
        steps = by_level[((np.arange(_MIXED) + 0.5) * len(by_level) / _MIXED).astype(int)]
        laws = laws[steps]
        grid = np.unique(np.quantile(laws.warped(SCORES[:, None]), [0, 0.25, 0.5, 0.75, 1], axis=1))
        latent = np.clip(laws.latent_of(grid[:, None]), -30, 30)
        below, above = ndtr(latent).mean(axis=1), ndtr(-latent).mean(axis=1)
        return replace(law, warp=np.interp(SCORES, np.where(below < 0.5, ndtri(below), -ndtri(above)), grid))


def _penalties(law: CyclicLaw) -> Array:
    """The prior precision of each weight. It settles what the record leaves open, as in an unseen month."""
    turns = np.repeat([abs(in_year) + in_day for in_year, in_day in law.cycles.waves], 2)
    return (np.r_[0.1, turns][:, None] / _PRIOR) ** 2


def _with_weights(law: CyclicLaw, weights: Array) -> CyclicLaw:
    return replace(law, cycles=replace(law.cycles, weights=weights))


def _sampled(steps: Array) -> Array:
    """All steps, or of a long record an even share that keeps in time with no cycle."""
    return steps[(steps * (np.sqrt(5) - 1) / 2) % 1 < _MOST_STEPS / len(steps)]
