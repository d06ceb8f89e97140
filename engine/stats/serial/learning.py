"""The coefficients of a memory, learnt by stochastic expectation-maximisation.

Each round draws the gaps and the dry steps, and regresses the whole series on its own past. A coefficient
leaves the one that the first memory had only as far as the record bears out (James and Stein 1961).
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.linalg import solve_triangular
from scipy.ndimage import maximum_filter1d

from ...arrays import Array
from ...monitor import Monitor
from .conditioning import Conditioned, Evidence
from .kalman import products
from .memory import Memory
from .smoother import Smoother
from .waves import Periodic, Phases, Wave, regime_design, wave_strengths

_ROUNDS, _AVERAGED = 9, 4
_CYCLIC_REGRESSORS = 3
_VALUES_FOR_WAVE = 100
_WIDEST_SWING = 1.6  # of the variance over the cycles, either way
_YEARS_OF_STEPS = 220_000  # two years at five minutes


def learn(
    first: Memory, evidence: Evidence, waves: Sequence[Wave], rng: np.random.Generator, monitor: Monitor
) -> Memory:
    """A memory with a variance of 1, which may change with these waves."""
    waves = tuple(waves[: evidence.exact.sum() // _VALUES_FOR_WAVE])
    # The depth of a long gap only repeats what the memory of the round before held.
    counts = maximum_filter1d(~evidence.gaps, 4 * first.lags + 1)
    counts[: first.lags] = False
    sizes = np.bincount(evidence.regimes[counts], minlength=len(Phases.of_regimes().year))
    memory, conditioned = first, None
    recent: list[Array] = []
    for number in monitor.each(range(_ROUNDS)):
        conditioned = Conditioned(memory, evidence, monitor, like=conditioned)
        whole = conditioned.draw(rng)
        sums = products(memory.system(evidence.regimes), whole, counts)
        recent = [*recent, sums] if number > _ROUNDS - _AVERAGED else [sums]
        burstiness = _burstiness(conditioned.squared_errors(whole)[evidence.exact])
        regression = _Regression(np.mean(recent, axis=0), sizes, waves, burstiness)
        memory = _calmed(regression.memory(first, memory), evidence.regimes, monitor)
    return memory


class _Regression:
    """From each regime's ``sums`` of products over ``sizes`` steps.

    Heavy-tailed shocks tell less of a cycle than normal ones: ``burstiness`` times less.
    """

    def __init__(self, sums: Array, sizes: Array, waves: tuple[Wave, ...], burstiness: float) -> None:
        self._used = sizes > 0
        self._sums, self._sizes, self._waves = sums[self._used], sizes[self._used], waves
        self._design, self._burstiness = regime_design(waves)[self._used], burstiness

    def memory(self, first: Memory, latest: Memory) -> Memory:
        variances = np.exp(self._log_variance(latest.coefficients).in_regimes()[self._used])
        coefficients = self._coefficients(first.coefficients.weights[0], variances)
        return replace(first, coefficients=coefficients, log_variance=self._log_variance(coefficients))

    def _coefficients(self, prior: Array, variances: Array) -> Periodic:
        """Least squares on regressors that are made uncorrelated in their order, and judged one by one.

        The unknowns are the departures from the ``prior``: one for each regressor, and for the first few one
        for each term of the waves too. On that basis each constant departure has a standard error of 1.
        """
        size, sums = len(prior), self._sums / variances[:, None, None]
        pooled = sums[:, :size, :size].sum(axis=0)
        factor = np.linalg.cholesky(pooled + 1e-12 * np.trace(pooled) * np.eye(size))
        basis = solve_triangular(factor, np.eye(size), lower=True)
        among = basis @ sums[:, :size, :size] @ basis.T
        with_rest = (sums[:, :size, size] - sums[:, :size, :size] @ prior) @ basis.T
        free = np.zeros((self._design.shape[1], size), bool)
        free[0] = free[:, :_CYCLIC_REGRESSORS] = True
        terms, regressors = np.nonzero(free)
        design = self._design[:, terms]
        information = np.empty((len(terms), len(terms)))
        for regressor in range(size):
            own = regressors == regressor
            information[own] = design[:, own].T @ (design * among[:, regressor, regressors])
        covariance = np.linalg.inv(information + 1e-3 * np.diag(terms > 0) + 1e-9 * np.eye(len(terms)))
        weights = np.zeros(free.shape)
        weights[free] = covariance @ np.sum(design * with_rest[:, regressors], axis=0)
        weights[0] *= _trust(weights[0] ** 2)
        for regressor in range(_CYCLIC_REGRESSORS):
            own = (regressors == regressor) & (terms > 0)
            weights[1:, regressor] = self._shrunk(weights[1:, regressor], covariance[own][:, own])
        weights = weights @ basis
        weights[0] += prior
        return Periodic(self._waves, weights)

    def _log_variance(self, coefficients: Periodic) -> Periodic:
        """By Fisher's scoring. The mean variance stays that of the errors."""
        rows = np.column_stack([-coefficients.in_regimes()[self._used], np.ones(len(self._sizes))])
        squares = np.maximum(np.einsum("ri,rij,rj->r", rows, self._sums, rows), 1e-12 * self._sizes)
        weights = np.r_[np.log(squares.sum() / self._sizes.sum()), np.zeros(2 * len(self._waves))]
        penalty = np.diag(np.arange(len(weights)) > 0)
        covariance = np.linalg.inv(self._design.T * self._sizes @ self._design / 2 + penalty)
        for _ in range(12):
            slopes = (squares * np.exp(-self._design @ weights) - self._sizes) @ self._design / 2
            step = covariance @ (slopes - penalty @ weights)
            weights += step / max(1.0, np.abs(self._design @ step).max())
        weights[1:] = self._shrunk(weights[1:], covariance[1:, 1:])
        weights[0] += np.log(squares.sum() / (self._sizes @ np.exp(self._design @ weights)))
        return Periodic(self._waves, weights)

    def _shrunk(self, weights: Array, covariance: Array) -> Array:
        return weights * np.repeat(_trust(wave_strengths(weights, covariance) / self._burstiness), 2)


def _trust(strengths: Array) -> Array:
    """The share of an estimate that is no noise, if its square is so many times its variance."""
    return 1 - 1 / np.maximum(strengths, 1)


def _burstiness(squares: Array) -> float:
    """The variance of squared errors, against that of normal ones."""
    return max(1.0, float(squares.var() / max(2 * squares.mean() ** 2, 1e-30)))


def _calmed(memory: Memory, regimes: Array, monitor: Monitor) -> Memory:
    """With a mean variance of 1, and with cycles that are damped until the variance stays near it."""
    regimes, memory = regimes[:_YEARS_OF_STEPS], memory.standardised()
    if not memory.coefficients.weights[1:].any() and not memory.log_variance.weights[1:].any():
        return memory
    for factor in (1.0, 0.7, 0.4):
        cycles = {name: getattr(memory, name).damped(factor) for name in ("coefficients", "log_variance")}
        tried = replace(memory, **cycles)
        free = Smoother(tried, regimes, tried.shocks(regimes), np.zeros(len(regimes)), monitor)
        least, most = free.forecast_variances.min(), free.forecast_variances.max()
        if most < 1e3 and most < _WIDEST_SWING**2 * least:
            return tried.scaled(1 / free.forecast_variances.mean())
    cycles = {name: getattr(memory, name).damped(0.0) for name in ("coefficients", "log_variance")}
    return replace(memory, **cycles).standardised()
