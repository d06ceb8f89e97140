"""Models of the climacogram. Scales, lags and lengths are counted in steps."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Array
from .. import autocorrelation


@dataclass(frozen=True)
class Climacogram:
    """A new model is a subclass whose fields are ``variance`` and some of length, hurst and fractal."""

    NAME: ClassVar[str]
    FORMULA: ClassVar[str]

    def __call__(self, scales: ArrayLike) -> Array:
        """The variance γ(k) of the mean over k steps."""
        return self._at(np.asarray(scales, float))

    @property
    def hurst(self) -> float:
        """Hurst's coefficient H: at long scales γ falls like k^(2H − 2)."""
        return 0.5

    @property
    def parts(self) -> tuple[Climacogram, ...]:
        """The models of which this is the sum."""
        return (self,)

    @property
    def name(self) -> str:
        return " + ".join(part.NAME for part in self.parts)

    def autocovariance(self, lags: ArrayLike) -> Array:
        """Of the means over single steps: half the second difference of k² γ(k)."""
        lag = np.abs(np.asarray(lags, float))
        is_near = lag < autocorrelation.FAR_LAG
        covariances = np.asarray(self._far_covariance(np.maximum(lag, autocorrelation.FAR_LAG)))
        before, at, after = (self._of_sum(np.abs(lag[is_near] + shift)) for shift in (-1, 0, 1))
        covariances[is_near] = (before + after) / 2 - at
        return covariances

    def expected(self, scales: ArrayLike, steps: int) -> Array:
        """The mean of the classical estimator over records of so many steps. NaN with under two blocks.

        It lies below γ(k), because a record cannot show how far its own mean is off.
        """
        scale = np.asarray(scales, float)
        blocks = np.where(steps >= 2 * scale, steps // scale, np.nan)
        return (self(scale) - self(blocks * scale)) * blocks / (blocks - 1)

    def scaled(self, factor: float) -> Climacogram:
        """The same dependence, with so many times the variance."""
        return replace(self, **{"variance": factor * vars(self)["variance"]})

    def _at(self, scales: Array) -> Array:
        raise NotImplementedError

    def _far_covariance(self, lags: Array) -> Array:
        """Half the second derivative of k² γ(k)."""
        raise NotImplementedError

    def _of_sum(self, steps: Array) -> Array:
        return steps**2 * self(np.maximum(steps, 1))


@dataclass(frozen=True)
class Markov(Climacogram):
    """Short memory. At an instant the process has ``variance``, and a correlation of exp(−lag / length)."""

    variance: float
    length: float

    NAME = "Markov"
    FORMULA = "2 variance (k / length - 1 + exp(-k / length)) / (k / length)^2"

    def _at(self, scales: Array) -> Array:
        ratio = scales / self.length
        long = np.maximum(ratio, 1e-3)
        series = 1 - ratio / 3 * (1 - ratio / 4 * (1 - ratio / 5))
        return self.variance * np.where(ratio < 1e-3, series, 2 * (long + np.expm1(-long)) / long**2)

    def autocovariance(self, lags: ArrayLike) -> Array:
        lag = np.abs(np.asarray(lags, float))
        first = self.variance * (self.length * np.expm1(-1 / self.length)) ** 2
        return np.where(lag == 0, self(1), first * np.exp(-np.maximum(lag - 1, 0) / self.length))


@dataclass(frozen=True)
class HurstKolmogorov(Climacogram):
    """One power law at all scales, as in fractional Gaussian noise. ``variance`` is that of one step."""

    variance: float
    hurst: float = 0.5

    NAME = "HK"
    FORMULA = "variance k^(2 hurst - 2)"

    def _at(self, scales: Array) -> Array:
        return self.variance * scales ** (2 * self.hurst - 2)

    def _far_covariance(self, lags: Array) -> Array:
        return self.hurst * (2 * self.hurst - 1) * self(lags)


@dataclass(frozen=True)
class Generalised(Climacogram):
    """Like Markov below ``length``, and a power law above it. ``variance`` is that at an instant."""

    variance: float
    length: float
    hurst: float = 0.5

    NAME = "GHK"
    FORMULA = "variance (1 + k / length)^(2 hurst - 2)"

    def _at(self, scales: Array) -> Array:
        return self.variance * (1 + scales / self.length) ** (2 * self.hurst - 2)

    def autocovariance(self, lags: ArrayLike) -> Array:
        correlation = autocorrelation.HurstKolmogorov(self.length, self.hurst)
        return self(1) * correlation(np.abs(np.asarray(lags, float))).reshape(np.shape(lags))


@dataclass(frozen=True)
class Hybrid(Climacogram):
    """The generalised model, but rougher at short scales if ``fractal`` is below 0.5, and else smoother."""

    variance: float
    length: float
    hurst: float = 0.5
    fractal: float = 0.5

    NAME = "HHK"
    FORMULA = "variance (1 + (k / length)^(2 fractal))^((hurst - 1) / fractal)"

    def _at(self, scales: Array) -> Array:
        return self.variance * (1 + self._reach(scales)) ** ((self.hurst - 1) / self.fractal)

    def _far_covariance(self, lags: Array) -> Array:
        share = 1 - 1 / (1 + self._reach(lags))
        slope = (2 * self.hurst - 2) * share
        return self(lags) * ((1 + slope) * (1 + slope / 2) + self.fractal * slope * (1 - share))

    def _reach(self, scales: Array) -> Array:
        return (scales / self.length) ** (2 * self.fractal)


@dataclass(frozen=True)
class Sum(Climacogram):
    """The sum of independent processes, as in ``Sum((Markov(1, 5), HurstKolmogorov(1, 0.8)))``."""

    parts: tuple[Climacogram, ...] = ()

    NAME = "sum"
    FORMULA = "the sum of its parts"

    @property
    def hurst(self) -> float:
        return max(part.hurst for part in self.parts)

    def autocovariance(self, lags: ArrayLike) -> Array:
        return np.sum([part.autocovariance(lags) for part in self.parts], axis=0)

    def scaled(self, factor: float) -> Climacogram:
        return Sum(tuple(part.scaled(factor) for part in self.parts))

    def _at(self, scales: Array) -> Array:
        return np.sum([part(scales) for part in self.parts], axis=0)
