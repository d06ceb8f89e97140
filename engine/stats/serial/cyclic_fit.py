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
from ...language import tr
from ...monitor import Monitor
from ...series.seasons import years_in
from ...series.series import Series
from ..normal import mean_below
from ..subsets import scattered_steps
from .cyclic import SCORES, CyclicLaw, StepLaws
from .waves import Clock, Periodic, Wave, wave_strengths

_MOST_STEPS, _STRETCHES = 40_000, 40
_PARTS = (tr("level"), tr("spread"), tr("skew"))
_VALUES_FOR_WAVE = np.array([15, 40, 120])  # of each part
_YEARS_FOR_TURN = np.array([0, 1.5, 4])
_PRIOR = np.array([2.0, 0.5, 0.2])  # the standard deviation of a first harmonic of each
_LEAST_STRENGTH = 2.5
_MOST_ROUNDS, _SETTLED = 40, 0.004  # the root mean square of the change in the latent values
_MOST_MISFIT, _MOST_LATENT = 0.25, 8.0  # of the spread of the latent values, and of nearly all of them
_MIXED = 480  # steps that stand for all in the pooled distribution


def fit_cycles(
    law: CyclicLaw, series: Series, clock: Clock, waves: Sequence[Wave], monitor: Monitor, *, warps: bool
) -> CyclicLaw:
    """Give a steady law those of the ``waves`` that a series of one column shows.

    If it ``warps``, the scores are bent so that all steps together keep the law's marginal.
    """
    if not waves:
        return law
    steady, values = law.at(clock), series.values[:, 0]
    scores, dry = steady.scores(values)
    steps = scattered_steps(np.flatnonzero(np.isfinite(scores)), _MOST_STEPS)
    sample = _Sample(scores[steps], dry[steps], clock.phases[steps].design(waves), steady.seasons[steps])
    free = _affordable(waves, int(np.sum(~sample.dry)), years_in(clock.axis) * np.isfinite(values).mean())
    flat = replace(law, cycles=Periodic(tuple(waves), np.zeros(free.shape)))
    strengths = sample.strengths(sample.fitted(flat, free, warps, monitor), free)
    free[1:] &= np.repeat(strengths > _LEAST_STRENGTH, 2, axis=0)
    for part in (2, 1, 0):
        if not free[1:].any():
            break
        if sample.is_standard(fitted := sample.fitted(flat, free, warps, monitor)):
            return _without_idle_waves(fitted)
        if free[1:, part].any():
            monitor.warn(
                tr(
                    "The cycles of the {part} do not fit at {station}, and are left out.",
                    part=_PARTS[part],
                    station=series.ids[0],
                )
            )
        free[1:, part] = False
    return law


def _affordable(waves: Sequence[Wave], count: int, years: float) -> Array:
    """(term, part): the weights that so many values, which add up to so many years, can carry."""
    ranks, turns = np.arange(1, len(waves) + 1)[:, None], np.abs(np.array(waves)[:, :1])
    allowed = (ranks * _VALUES_FOR_WAVE <= count) & (turns * _YEARS_FOR_TURN <= years)
    return np.vstack([[True, True, False], np.repeat(allowed, 2, axis=0)])


@dataclass(frozen=True, eq=False)
class _Sample:
    """Known steps, in order. ``design`` holds the terms of the waves at each."""

    scores: Array
    dry: Array
    design: Array
    seasons: Array

    def _started(self, law: CyclicLaw, free: Array) -> CyclicLaw:
        """With the level by least squares, since Newton's method creeps where the spread is far too wide."""
        if self.dry.mean() > 0.5:
            return law
        design, weights = self.design[:, free[:, 0]], np.zeros(free.shape)
        penalties = np.diag(_penalties(law)[free[:, 0], 0])
        weights[free[:, 0], 0] = np.linalg.solve(design.T @ design + penalties, self.scores @ design)
        weights[0, 1] = np.log(max(float(np.std(self.scores - self.design @ weights[:, 0])), 1e-3))
        return _with_weights(law, weights)

    def fitted(self, law: CyclicLaw, free: Array, warps: bool, monitor: Monitor) -> CyclicLaw:
        """Rounds of Newton's method on the ``free`` weights, each followed by a new warp."""
        law = self._started(law, free)
        before: Array = np.full(len(self.scores), np.inf)
        for _ in range(_MOST_ROUNDS):
            monitor.check()
            law = self._improved(law, free)
            law = self._rewarped(law) if warps else law
            latent = self._latent(law)
            if np.mean((latent - before) ** 2) < _SETTLED**2:
                break
            before = latent
        return law

    def is_standard(self, law: CyclicLaw) -> bool:
        """Whether the latent values, with each dry one spread below its bound, look standard normal."""
        latent = self._latent(law)
        bounds = latent[self.dry]
        squares = latent**2
        squares[self.dry] = 1 + bounds * mean_below(np.minimum(bounds, 20))
        return bool(
            abs(np.sqrt(squares.mean()) - 1) < _MOST_MISFIT and np.sort(squares)[-3] < _MOST_LATENT**2
        )

    def strengths(self, law: CyclicLaw, free: Array) -> Array:
        """(wave, part), against the scatter of the likelihood's slopes between stretches."""
        slopes = self._slopes(law, free)[1]
        inverse = np.linalg.inv(slopes.T @ slopes + np.diag(_penalties(law)[free]))
        stretches = np.add.reduceat(slopes, np.linspace(0, len(slopes), _STRETCHES + 1)[:-1].astype(int))
        shifts = np.zeros((_STRETCHES, *free.shape))
        shifts[:, free] = (stretches - stretches.mean(axis=0)) @ inverse
        parts = zip(law.cycles.weights[1:].T, shifts[:, 1:].T)
        return np.column_stack([wave_strengths(weights, moves @ moves.T) for weights, moves in parts])

    def _latent(self, law: CyclicLaw) -> Array:
        return self._laws(law).latent_of(np.interp(self.scores, SCORES, law.warp))

    def _laws(self, law: CyclicLaw) -> StepLaws:
        return StepLaws(law, self.seasons, *(self.design @ law.cycles.weights).T)

    def _improved(self, law: CyclicLaw, free: Array) -> CyclicLaw:
        weights = law.cycles.weights
        penalties = _penalties(law)
        likelihood, slopes = self._slopes(law, free)
        step = np.zeros(weights.shape)
        step[free] = np.linalg.solve(
            slopes.T @ slopes + np.diag(penalties[free]), slopes.sum(axis=0) - (penalties * weights)[free]
        )

        def merit(tried: Array) -> float:
            return float(self._likelihood(law.warp, tried)[0] - np.sum(penalties * tried**2) / 2)

        present = likelihood - np.sum(penalties * weights**2) / 2
        tries = (weights + step / 2**halving for halving in range(8))
        return _with_weights(law, next((tried for tried in tries if merit(tried) > present), weights))

    def _slopes(self, law: CyclicLaw, free: Array) -> tuple[float, Array]:
        """The log likelihood, and the slopes of each step's as (step, free weight)."""
        terms, parts = np.nonzero(free)
        likelihood, along_parts = self._likelihood(law.warp, law.cycles.weights)
        slopes = self.design.take(terms, axis=1)
        slopes *= along_parts.take(parts, axis=1)
        return likelihood, slopes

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
        warp = np.interp(SCORES, np.where(below < 0.5, ndtri(below), -ndtri(above)), grid)
        # Any straight-line change of the warp is the same law. Left free it would drift, and void the priors.
        low, high = np.interp([-1, 1], SCORES, warp)
        middle, half, weights = (high + low) / 2, (high - low) / 2, law.cycles.weights.copy()
        weights[0, :2] -= middle, np.log(half)
        weights[:, 0] /= half
        return _with_weights(replace(law, warp=(warp - middle) / half), weights)


def _penalties(law: CyclicLaw) -> Array:
    """The prior precision of each weight. It settles what the record leaves open, as in an unseen month."""
    turns = np.repeat([abs(in_year) + in_day for in_year, in_day in law.cycles.waves], 2)
    return (np.r_[0.1, turns][:, None] / _PRIOR) ** 2


def _with_weights(law: CyclicLaw, weights: Array) -> CyclicLaw:
    return replace(law, cycles=replace(law.cycles, weights=weights))


def _without_idle_waves(law: CyclicLaw) -> CyclicLaw:
    waves, weights = law.cycles.waves, law.cycles.weights
    used = np.count_nonzero(weights[1:].reshape(len(waves), -1), axis=1) > 0
    kept = tuple(wave for wave, is_used in zip(waves, used) if is_used)
    return replace(law, cycles=Periodic(kept, weights[np.r_[True, np.repeat(used, 2)]]))
