"""White noise of mean 0 and variance 1, with any possible skewness and kurtosis.

The laws are those of Dimitriadis and Koutsoyiannis (2018), appendix B. Kurtosis is 3 for a normal law.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Union

import numpy as np
from scipy.optimize import least_squares
from scipy.special import betaln, logsumexp

from ...arrays import Array
from ...errors import StochosError
from ...language import Term, tr

_EXACT = 1e-4  # how near a solution must come, in the coordinates of ``_position``
_LOG_SHAPES = np.log([[1e-12, 1e-9], [200.0, 1e5]])  # beyond them the central moments lose their digits
_STARTS = 4
_CELLS, _WIDEST = 20_001, 12.0
_NEWTON_STEPS = 200


@dataclass(frozen=True)
class Normal:
    name = Term("normal")

    def draw(self, rng: np.random.Generator, count: int) -> Array:
        return rng.standard_normal(count)


@dataclass(frozen=True)
class NormalInverseGaussian:
    """c + a z / d + √z g, where g is standard normal and z inverse Gaussian, of mean d² / b and shape d²."""

    a: float
    b: float
    c: float
    d: float

    name = Term("normal-inverse-Gaussian")

    @classmethod
    def matching(cls, skewness: float, kurtosis: float) -> NormalInverseGaussian | None:
        """Equation B-15. The kurtosis must pass 3 + 5/3 of the squared skewness."""
        room = kurtosis - 3 - 5 / 3 * skewness**2
        if room <= 1e-7 * kurtosis:
            return None
        d = np.sqrt(3 * room) / (room + skewness**2 / 3)
        b = d * np.sqrt(3 / room)
        a = b**2 * skewness / (3 * d)
        return cls(float(a), float(b), float(-a * d / b), float(d))

    def draw(self, rng: np.random.Generator, count: int) -> Array:
        z = np.maximum(rng.wald(self.d**2 / self.b, self.d**2, count), 0)
        return self.c + self.a / self.d * z + np.sqrt(z) * rng.standard_normal(count)


@dataclass(frozen=True)
class Kumaraswamy:
    """c + d y, where F(y) = 1 − (1 − yᵃ)ᵇ between 0 and 1. A negative d mirrors the law."""

    a: float
    b: float
    c: float
    d: float

    name = "Kumaraswamy"

    @classmethod
    def matching(cls, skewness: float, kurtosis: float) -> Kumaraswamy | None:
        """Equations B-3 and B-4, solved from the nearest points of a table."""
        logs, positions = _kumaraswamy_table()
        for side in (1, -1):
            wanted = _position(side * abs(skewness), kurtosis)
            for start in logs[np.argsort(np.sum((positions - wanted) ** 2, axis=1))[:_STARTS]]:
                found = least_squares(
                    _kumaraswamy_misfit,
                    start,
                    bounds=_LOG_SHAPES,
                    args=(wanted,),
                    diff_step=1e-5,
                    max_nfev=60,
                )
                if np.abs(found.fun).max() < _EXACT:
                    a, b = np.exp(found.x)
                    mean, variance = _kumaraswamy_moments(a, b)[:2]
                    d = side * np.copysign(1, skewness) / np.sqrt(variance)
                    return cls(float(a), float(b), float(-d * mean), float(d))
        return None

    def draw(self, rng: np.random.Generator, count: int) -> Array:
        return self.c + self.d * (-np.expm1(-rng.standard_exponential(count) / self.b)) ** (1 / self.a)


@dataclass(frozen=True, eq=False)
class MaximumEntropy:
    """A density exp(λ₀ + λ₁v + λ₂v² + λ₃v³ + λ₄v⁴) within 12 of zero, as a table of its distribution."""

    edges: Array
    probabilities: Array

    name = Term("maximum-entropy")

    @classmethod
    def matching(cls, skewness: float, kurtosis: float) -> MaximumEntropy | None:
        """Equations 12 and 13. The λ minimise a convex function, so Newton's method finds them."""
        edges = np.linspace(-_WIDEST, _WIDEST, _CELLS + 1)
        middles = (edges[1:] + edges[:-1]) / 2
        excess = middles[:, None] ** np.arange(1, 5) - [0, 1, skewness, kurtosis]
        factors = np.array([0, -0.05, 0, 0])
        for _ in range(_NEWTON_STEPS):
            level = logsumexp(excess @ factors)
            shares = np.exp(excess @ factors - level)
            misfit = shares @ excess
            if np.abs(misfit).max() < _EXACT / 10:
                return cls(edges, np.r_[0, np.cumsum(shares)])
            curvature = excess.T * shares @ excess - np.outer(misfit, misfit)
            step = np.linalg.lstsq(curvature, misfit, rcond=None)[0]
            tries = (factors - step / 2**halving for halving in range(40))
            factors = next((tried for tried in tries if logsumexp(excess @ tried) < level), factors)
        return None

    def draw(self, rng: np.random.Generator, count: int) -> Array:
        return np.interp(rng.random(count), self.probabilities, self.edges)


Noise = Union[Normal, NormalInverseGaussian, Kumaraswamy, MaximumEntropy]


def noise_with(skewness: float, kurtosis: float) -> Noise:
    """Normal if it will do; else the law for heavy tails, that for thin ones, or that for the strip between.

    The kurtosis of any law passes 1 + skewness² (Pearson 1916).
    """
    if abs(skewness) < _EXACT and abs(kurtosis - 3) < _EXACT:
        return Normal()
    if kurtosis > 1 + skewness**2:
        for law in (NormalInverseGaussian, Kumaraswamy, MaximumEntropy):
            if noise := law.matching(skewness, kurtosis):
                return noise
    raise StochosError(
        tr(
            "No white noise has the skewness {skewness:.4g} and the kurtosis {kurtosis:.4g} that this series "
            "would need. Ask for a larger kurtosis or a smaller skewness.",
            skewness=skewness,
            kurtosis=kurtosis,
        )
    )


def _kumaraswamy_moments(a: Array, b: Array) -> tuple[Array, Array, Array, Array]:
    """Mean, variance, skewness and kurtosis."""
    log_raw = [np.log(b) + betaln(1 + order / a, b) for order in range(1, 5)]
    # As E[(y / mean)ᵖ] − 1, which keeps the digits of a narrow law.
    second, third, fourth = (np.expm1(log_raw[order - 1] - order * log_raw[0]) for order in (2, 3, 4))
    return (
        np.exp(log_raw[0]),
        np.exp(2 * log_raw[0]) * second,
        (third - 3 * second) / second**1.5,
        (fourth - 4 * third + 6 * second) / second**2,
    )


def _position(skewness: Array | float, kurtosis: Array | float) -> Array:
    """Coordinates in which the possible pairs fill the plane."""
    room = np.maximum(kurtosis - np.square(skewness) - 1, 1e-12)
    return np.stack([np.arcsinh(skewness), np.log(room)], axis=-1)


def _kumaraswamy_misfit(logs: Array, wanted: Array | float) -> Array:
    with np.errstate(all="ignore"):
        position = _position(*_kumaraswamy_moments(*np.exp(logs))[2:])
    return np.nan_to_num(position - wanted, nan=1e3, posinf=1e3, neginf=-1e3)


@cache
def _kumaraswamy_table() -> tuple[Array, Array]:
    """Logarithms of a and b, and the position of each pair."""
    logs = np.reshape(np.meshgrid(*np.linspace(_LOG_SHAPES[0], _LOG_SHAPES[1], 122)[1:-1].T), (2, -1))
    return logs.T, _kumaraswamy_misfit(logs, 0.0)
