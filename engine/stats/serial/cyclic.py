"""A distribution whose level, spread and skew follow the year and the day without a jump."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from ..marginal import WIDEST_SCORE, Marginal
from ..transform import Transform
from .waves import Clock, Periodic

SCORES = np.linspace(-WIDEST_SCORE, WIDEST_SCORE, 61)


@dataclass(frozen=True, eq=False)
class CyclicLaw:
    """The value at a step with the standard normal latent value z is x = marginal.at(score), where

        warp(score) = level + exp(log_spread) · sinh(asinh(z) + skew)

    ``warp`` is given at ``SCORES``. ``marginals`` has one for the year or one for each month, and ``cycles``
    the level, the logarithm of the spread and the skew. The last term is that of Jones and Pewsey (2009).
    No value passes the ``limits``.
    """

    marginals: tuple[Marginal, ...]
    warp: Array
    cycles: Periodic
    limits: tuple[float, float] = (-np.inf, np.inf)

    @classmethod
    def steady(cls, *marginals: Marginal) -> CyclicLaw:
        return cls(marginals, SCORES, Periodic.constant(np.zeros(3)))

    @cached_property
    def transform(self) -> Transform:
        return Transform.of([[marginal] for marginal in self.marginals])

    def at(self, clock: Clock) -> StepLaws:
        return StepLaws(self, (clock.months - 1) % len(self.marginals), *self.cycles.at(clock.phases).T)


@dataclass(frozen=True, eq=False)
class StepLaws:
    """A law at some steps, with an entry for each in every array."""

    law: CyclicLaw
    seasons: Array
    level: Array
    log_spread: Array
    skew: Array

    def __getitem__(self, steps: Array | slice) -> StepLaws:
        parts = (self.seasons, self.level, self.log_spread, self.skew)
        return StepLaws(self.law, *(part[steps] for part in parts))

    def scores(self, values: Array) -> tuple[Array, Array]:
        """The scores of values under the marginals, and where they are only upper bounds. A gap gives NaN."""
        scores, dry = self.law.transform.to_latent(values[:, None], self.seasons)
        return scores[:, 0], dry[:, 0]

    def to_latent(self, values: Array) -> tuple[Array, Array]:
        """Likewise for the latent values."""
        scores, dry = self.scores(values)
        return self.latent_of(np.interp(scores, SCORES, self.law.warp)), dry

    def thresholds(self) -> Array:
        """The latent value up to which each step is zero."""
        scores = self.law.transform.threshold[self.seasons, 0]
        return np.where(np.isinf(scores), scores, self.latent_of(np.interp(scores, SCORES, self.law.warp)))

    def latent_of(self, warped: Array) -> Array:
        """From warped scores, with the steps along the last axis."""
        return _skewed((warped - self.level) * np.exp(-self.log_spread), -self.skew)

    def warped(self, latent: Array) -> Array:
        """The inverse of ``latent_of``."""
        return self.level + np.exp(self.log_spread) * _skewed(latent, self.skew)

    def to_values(self, latent: Array) -> Array:
        """From latent values, with the steps along the last axis."""
        scores = np.interp(self.warped(latent), self.law.warp, SCORES)
        return np.clip(self.law.transform.to_values(scores, self.seasons, np.array(0)), *self.law.limits)


def _skewed(values: Array, skew: Array) -> Array:
    return values * np.cosh(skew) + np.sqrt(1 + values**2) * np.sinh(skew)
