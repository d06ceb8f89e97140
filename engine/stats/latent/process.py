"""A vector autoregression whose local scatter varies from step to step.

    z(t) = mean(t) + y(t),    y(t) = Σ lags[l] y(t − 1 − l) + e(t),    cov e(t) = covariances[season(t)]

The average of e(t) over the stations is normal. What the stations add to it is divided by √w(t), with w
drawn from a gamma law such that E[1/w] = 1. So that part follows Student's t: a day of showers scatters
widely and a day of fronts little, while the weather that all stations share keeps its normal tails.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import solve_discrete_lyapunov, solve_triangular

from ...arrays import Array
from ...cached import cached_property
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.seasons import Seasons, years_in


@dataclass(frozen=True)
class Harmonics:
    """How many harmonics of the year and of the day the mean has."""

    annual: int = 0
    daily: int = 0

    @classmethod
    def suiting(cls, axis: TimeAxis) -> Harmonics:
        """The cycles that a record is long enough and fine enough to show."""
        steps_a_year = len(axis) / years_in(axis)
        annual = 0 if years_in(axis) < 1.95 or steps_a_year < 11 else 2 if steps_a_year < 300 else 3
        return cls(annual, 2 if axis.step.seconds <= DAY / 6 and years_in(axis) > 0.05 else 0)

    @property
    def term_count(self) -> int:
        return 1 + 2 * self.annual + 2 * self.daily * (3 if self.annual else 1)

    def terms(self, axis: TimeAxis) -> Array:
        """(step, term): 1, the annual waves, the daily waves, and each daily wave times the first annual."""
        year = _waves(axis.year_phases(), self.annual)
        day = _waves(axis.times() % DAY / DAY, self.daily)
        return np.column_stack([np.ones(len(axis)), *year, *day, *(a * b for a in year[:2] for b in day)])


@dataclass(frozen=True, eq=False)
class Process:
    """``means`` is (term, station), ``lags`` (lag, station, station), ``covariances`` (season, …, …).

    ``monthly`` (month, station) is added to the mean that the cycles give.
    """

    seasons: Seasons
    cycles: Harmonics
    means: Array
    lags: Array
    covariances: Array
    freedom: float  # of Student's t; infinite for a Gaussian process
    monthly: Array

    @classmethod
    def memoryless(cls, seasons: Seasons, correlations: Array) -> Process:
        """Standard normal variables that are correlated within a step only."""
        count = correlations.shape[-1]
        means, lags = np.zeros((1, count)), np.zeros((0, count, count))
        return cls(seasons, Harmonics(), means, lags, correlations, np.inf, np.zeros((12, count)))

    def mean(self, axis: TimeAxis) -> Array:
        """(step, station)"""
        return self.cycles.terms(axis) @ self.means + self.monthly[axis.months() - 1]

    def lasting_precision(self) -> Array:
        """For each station, what one step tells of a lasting change in its level, if all others are known."""
        return np.mean(np.sum(self._seasonal_whitening.sum(axis=1) ** 2, axis=-1), axis=0)

    def whitening(self, first_season: int) -> Array:
        """(regime, lag, station, component): Σ y(t − lag) @ this[regime(t), lag] is standard normal.

        Component 0 is the stations' average. The regimes are the seasons and then one for each of the
        first steps, which have no past and follow the stationary law.
        """
        order, count = self.lags.shape[:2]
        if not order:
            return self._seasonal_whitening
        joint = self.stationary(first_season)
        inverse = solve_triangular(np.linalg.cholesky(joint), np.eye(len(joint)), lower=True)
        blocks = inverse.reshape(order, count, order, count)
        opening = np.zeros((order, order + 1, count, count))
        for step, earlier in zip(*np.tril_indices(order)):
            opening[step, step - earlier] = blocks[step, :, earlier].T
        return np.concatenate([self._seasonal_whitening, opening])

    def stationary(self, season: int) -> Array:
        """The covariance of a step for each lag, in a row and earliest first, in an endless season."""
        order, count = self.lags.shape[:2]
        if not order:
            return self.covariances[season]
        noise = np.zeros((order * count, order * count))
        noise[-count:, -count:] = self.covariances[season]
        joint = solve_discrete_lyapunov(_companion(self.lags), noise)
        return (joint + joint.T) / 2

    @cached_property
    def _seasonal_whitening(self) -> Array:
        taps = np.concatenate([np.eye(self.lags.shape[1])[None], -self.lags.transpose(0, 2, 1)])
        return np.array([taps @ _whitener(covariance) for covariance in self.covariances])


def persistence(lags: Array) -> float:
    """The share of the most lasting disturbance that is left after one step."""
    return float(np.abs(np.linalg.eigvals(_companion(lags))).max()) if len(lags) else 0.0


def _companion(lags: Array) -> Array:
    """The matrix that moves a window of steps, earliest first, on by one."""
    order, count = lags.shape[:2]
    return np.vstack([np.eye(order * count)[count:], np.hstack(list(lags[::-1]))])


def _whitener(covariance: Array) -> Array:
    """W such that e @ W is standard normal, with the average of e as its first component."""
    basis = np.eye(len(covariance))
    basis[:, 0] = 1
    factor = np.linalg.cholesky(basis.T @ covariance @ basis)
    return solve_triangular(factor, basis.T, lower=True).T


def _waves(phases: Array, harmonics: int) -> list[Array]:
    return [wave(2 * np.pi * k * phases) for k in range(1, harmonics + 1) for wave in (np.cos, np.sin)]
