"""An autoregression on the last few steps and on fading averages of the whole past.

    y(t) = Σ aᵢ y(t − i) + Σ bₖ mₖ(t − 1) + e(t),      mₖ(t) = mₖ(t − 1) + (y(t) − mₖ(t − 1)) / spanₖ

The spans grow geometrically, so a dozen averages follow a correlation that falls like a power of the lag
through a million steps. The coefficients and the variance of e may follow the year and the day.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from scipy.linalg import solve_discrete_lyapunov
from scipy.signal import fftconvolve

from ...arrays import Array
from ...cached import cached_property
from .kalman import System, run
from .waves import Periodic

_LAGS, _SPAN_RATIO = 3, 3.0
_SPANS_IN_RECORD = 10  # a record says little of slower changes
_FADED = 10  # spans
_MOST_VARIANCE = 1.25


@dataclass(frozen=True, eq=False)
class Memory:
    """``coefficients`` has the a and then the b, and ``log_variance`` is that of e."""

    lags: int
    spans: Array
    coefficients: Periodic
    log_variance: Periodic

    @classmethod
    def following(cls, correlation: Callable[[Array], Array], steps: int) -> Memory:
        """The best forecast of a process with this correlation, for a record of so many steps."""
        count = max(1, int(np.log(steps / _SPANS_IN_RECORD) / np.log(_SPAN_RATIO)))
        spans = _SPAN_RATIO ** np.arange(1, count + 1)
        ages = np.arange(int(_FADED * spans[-1]))
        filters = np.column_stack(
            [ages[:, None] == np.arange(_LAGS), (1 - 1 / spans) ** ages[:, None] / spans]
        )
        values = correlation(np.arange(len(ages) + 1))
        both_ways = np.r_[values[-2:0:-1], values[:-1]]
        among = np.array([fftconvolve(both_ways, one, "valid") @ filters for one in filters.T])
        with_next = values[1:] @ filters
        coefficients = np.linalg.lstsq(among, with_next, rcond=1e-13)[0]
        variance = max(1 - coefficients @ with_next, 1e-12)
        found = cls(_LAGS, spans, Periodic.constant(coefficients), Periodic.constant(np.log(variance)))
        return found.standardised()

    @property
    def size(self) -> int:
        return self.lags + len(self.spans)

    def system(self, regimes: Array) -> System:
        """What the kernels need, for steps in these regimes."""
        slots, is_lag = np.arange(self.size), np.arange(self.size) < self.lags
        intake = np.r_[1.0, np.zeros(self.lags - 1), 1 / self.spans]
        return System(
            self.coefficients.in_regimes(),
            regimes,
            intake,
            source=np.maximum(slots - is_lag, 0).astype(np.uint64),
            keep=1 - intake,
            back_source=np.minimum(slots + is_lag, self.size - 1).astype(np.uint64),
            back_keep=np.r_[np.ones(self.lags - 1), 0.0, 1 - 1 / self.spans],
        )

    def shocks(self, regimes: Array) -> Array:
        """The variance of e at steps in these regimes."""
        return np.exp(self.log_variance.in_regimes())[regimes]

    @cached_property
    def transition(self) -> Array:
        """The matrix that moves the state on, under the mean coefficients."""
        system = self.system(np.zeros(0, np.int32))
        matrix = np.outer(system.intake, self.coefficients.weights[0])
        matrix[np.arange(self.size), system.source] += system.keep
        return matrix

    @property
    def is_stable(self) -> bool:
        return bool(np.abs(np.linalg.eigvals(self.transition)).max() < 1 - 1e-9)

    @cached_property
    def stationary(self) -> Array:
        """The covariance of the state, under the mean coefficients."""
        intake = self.system(np.zeros(0, np.int32)).intake
        shock = np.exp(self.log_variance.in_regimes()).mean() * np.outer(intake, intake)
        covariance = solve_discrete_lyapunov(self.transition, shock, method="bilinear")
        return (covariance + covariance.T) / 2

    def correlation(self, count: int) -> Array:
        """At the lags from 0 to below ``count``, under the mean coefficients."""
        mean = replace(self, coefficients=self.coefficients.damped(0.0))
        later = run(mean.system(np.zeros(count, np.int32)), self.stationary[0].copy(), np.zeros(count - 1))
        return np.r_[1.0, later / self.stationary[0, 0]]

    def scaled(self, factor: float) -> Memory:
        """With so many times the variance."""
        weights = self.log_variance.weights.copy()
        weights[0] += np.log(factor)
        return replace(self, log_variance=replace(self.log_variance, weights=weights))

    def standardised(self) -> Memory:
        """With a variance of 1. A memory that would wander off, as after a trend, is first made to fade."""
        weights, faded = self.coefficients.weights, self
        for loss in np.geomspace(1e-8, 1, 60):
            if faded.is_stable and 0 < faded.stationary[0, 0] < _MOST_VARIANCE:
                break
            faded = replace(self, coefficients=replace(self.coefficients, weights=(1 - loss) * weights))
        return faded.scaled(1 / faded.stationary[0, 0])
