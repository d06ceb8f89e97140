"""A process given some of its steps, in time and memory that grow linearly with its length."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from . import kalman
from .memory import Memory

EXACT = -1.0  # in place of an infinite precision
_STEPS_AT_ONCE = 500_000  # between two looks at the cancel button


class Smoother:
    """Each step is seen with a precision: 0 in a gap, or ``EXACT``. What is seen may vary between calls.

    ``shocks`` holds the variance of e at each step.
    """

    def __init__(
        self, memory: Memory, regimes: Array, shocks: Array, precisions: Array, monitor: Monitor
    ) -> None:
        self._memory, self._shocks, self._precisions, self._monitor = memory, shocks, precisions, monitor
        self._system = memory.system(regimes)
        self._links, self.forecast_variances = np.empty((len(shocks), memory.size)), np.empty(len(shocks))
        covariance = memory.stationary.copy()
        for part in self._parts():
            monitor.check()
            given, found = (shocks, precisions), (self._links, self.forecast_variances)
            kalman.forward_covariances(self._within(part), covariance, *(one[part] for one in given + found))
        noisy = np.maximum(precisions, 0)
        # What is left of a forecast's variance once its step is seen: all in a gap, none if it is exact.
        self._left = np.where(precisions == EXACT, 0.0, 1 / (1 + self.forecast_variances * noisy))
        self._weights = np.where(precisions == EXACT, 1 / self.forecast_variances, noisy * self._left)
        # No cached_property here: before Python 3.12 all instances share its lock, and threads would queue.
        self._echoes: Array | None = None

    def surprises(self, seen: Array) -> Array:
        """How far each step lies from its forecast. In ``seen``, gaps hold any finite value."""
        return kalman.forecast_errors(self._system, self._links, self._weights, seen)

    def means(self, seen: Array) -> Array:
        """The mean of each step, given all."""
        self._monitor.check()
        surprises = self.surprises(seen)
        return seen - self._left * (
            surprises - kalman.pulls(self._system, self._links, self._weights, surprises)
        )

    def variances(self) -> Array:
        """The variance of each step, given all."""
        explained = self._information(np.empty((0, self._memory.size)))
        return self._left * np.maximum(self.forecast_variances - self._left * explained, 1e-6 * self._shocks)

    def level_errors(self) -> Array:
        """What one standard error of the process's mean does to each step, as in ordinary kriging."""
        ones = np.ones(len(self._shocks))
        information = self._weights @ self.surprises(ones) ** 2
        return (1 - self.means(ones)) / np.sqrt(max(information, 1.0))

    def errors(self, rng: np.random.Generator) -> Array:
        """One draw of the process less its mean, given all (Durbin and Koopman 2002)."""
        sizes, axes = np.linalg.eigh(self._memory.stationary)
        state = axes @ (np.sqrt(np.maximum(sizes, 0)) * rng.standard_normal(len(sizes)))
        free = kalman.run(self._system, state, np.sqrt(self._shocks) * rng.standard_normal(len(self._shocks)))
        seen, noisy = free.copy(), self._precisions > 0
        seen[noisy] += rng.standard_normal(noisy.sum()) / np.sqrt(self._precisions[noisy])
        return free - self.means(seen)

    def redraw_below(self, seen: Array, bounds: Array, dry: Array, rng: np.random.Generator) -> None:
        """One sweep of a Gibbs sampler over the ``dry`` steps of ``seen``, which must count as exact."""
        self._monitor.check()
        if self._echoes is None:
            echoes = np.empty(self._links.shape)
            self._information(echoes)
            self._echoes = echoes
        kalman.redraw_below(self._system, self._links, self._weights, self._echoes, seen, bounds, dry, rng)

    def _information(self, echoes: Array) -> Array:
        information, explained = np.zeros((self._memory.size,) * 2), np.empty(len(self._links))
        for part in reversed(self._parts()):
            self._monitor.check()
            arrays = (self._links, self._weights, explained, echoes)
            kalman.backward_information(self._within(part), information, *(one[part] for one in arrays))
        return explained

    def _parts(self) -> list[slice]:
        return [slice(first, first + _STEPS_AT_ONCE) for first in range(0, len(self._links), _STEPS_AT_ONCE)]

    def _within(self, part: slice) -> kalman.System:
        return self._system._replace(regimes=self._system.regimes[part])
