"""Families of distributions, each given by its quantile function.

A quantile function takes the normal score z = Φ⁻¹(F), which keeps both tails exact where F would round
to 0 or 1. It gives y = (x − location) / scale.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np
from scipy.special import boxcox, exprel, gammainccinv, gammaincinv, log_ndtr, ndtr, poch

from ..arrays import Array

# The first guess, the least and the most of a shape parameter.
Range = tuple[float, float, float]
_SHAPE: Range = (1.0, 0.05, 50.0)
_POWER: Range = (1.0, 0.25, 12.0)
# From 0.5 on the variance is infinite, and a correlation has no meaning.
HEAVIEST_TAIL = 0.45
_TAIL: Range = (0.15, 0.001, HEAVIEST_TAIL)


@dataclass(frozen=True)
class Family:
    """``formula`` is the distribution function F(y). With ``has_location`` a fit may move the origin.

    ``l_moments`` gives λ₁ and λ₂ from the shape, where the quantiles are slow to integrate.
    """

    name: str
    formula: str
    quantile: Callable[..., Array]
    shapes: dict[str, Range] = field(default_factory=dict)
    has_location: bool = False
    l_moments: Callable[..., Array] | None = None

    @property
    def parameter_count(self) -> int:
        return 1 + self.has_location + len(self.shapes)

    def with_last_shape(self, value: float) -> Family:
        """The family of one parameter less that is left when the last is fixed."""
        shapes = dict(list(self.shapes.items())[:-1])
        return replace(self, quantile=lambda z, *free: self.quantile(z, *free, value), shapes=shapes)


def _gamma(z: Array, a: float) -> Array:
    y, low = np.empty(z.shape), z < 0
    y[low], y[~low] = gammaincinv(a, ndtr(z[low])), gammainccinv(a, ndtr(-z[~low]))
    return y


def _gamma_l_moments(a: float) -> Array:
    """Hosking (1990): λ₂ = Γ(a + ½) / (√π Γ(a))."""
    return np.array([a, poch(a, 0.5) / np.sqrt(np.pi), np.nan, np.nan])


def _weibull(z: Array, a: float) -> Array:
    return (-log_ndtr(-z)) ** (1 / a)


def _generalized_gamma(z: Array, a: float, c: float) -> Array:
    return _gamma(z, a / c) ** (1 / c)


def _exponentiated_weibull(z: Array, a: float, c: float) -> Array:
    log_root = log_ndtr(z) / a
    with np.errstate(divide="ignore"):
        log_rest = np.where(log_root < -1, np.log1p(-np.exp(log_root)), np.log(-np.expm1(log_root)))
    return (-log_rest) ** (1 / c)


def pareto(z: Array, tail: float) -> Array:
    """The generalized Pareto quantile, which is the exponential one at a tail index of 0."""
    hazard = -log_ndtr(-z)
    return hazard * exprel(tail * hazard)


def _burr(z: Array, a: float, tail: float) -> Array:
    return pareto(z, a * tail) ** (1 / a)


def _dagum(z: Array, a: float, tail: float) -> Array:
    power = -log_ndtr(z) / (a * tail)
    return np.exp(-tail * (power + np.log(-np.expm1(-power))))


def _kappa(z: Array, k: float, h: float) -> Array:
    log_f = log_ndtr(z)
    return -boxcox(-log_f * exprel(h * log_f), k)


def _lognormal(z: Array, sigma: float) -> Array:
    return np.exp(sigma * z)


FAMILIES = {
    family.name: family
    for family in (
        Family(
            "gamma",
            "P(a, y), the regularised lower incomplete gamma",
            _gamma,
            {"a": (1.0, 0.05, 5e3)},
            l_moments=_gamma_l_moments,
        ),
        Family("weibull", "1 - exp(-y^a)", _weibull, {"a": (1.0, 0.25, 100.0)}),
        Family("generalized gamma", "P(a/c, y^c)", _generalized_gamma, {"a": _SHAPE, "c": _POWER}),
        Family(
            "exponentiated weibull", "(1 - exp(-y^c))^a", _exponentiated_weibull, {"a": _SHAPE, "c": _POWER}
        ),
        Family("pareto II", "1 - (1 + tail y)^(-1/tail)", pareto, {"tail": _TAIL}),
        Family("burr XII", "1 - (1 + a tail y^a)^(-1/(a tail))", _burr, {"a": _POWER, "tail": _TAIL}),
        Family(
            "dagum",
            "(1 + y^(-1/tail))^(-a tail)",
            _dagum,
            {"a": _SHAPE, "tail": (0.25, 0.02, HEAVIEST_TAIL)},
        ),
        Family(
            "kappa",
            "(1 - h (1 - k y)^(1/k))^(1/h)",
            _kappa,
            {"k": (0.05, -HEAVIEST_TAIL, 0.45), "h": (0.3, -1.0, 5.0)},
            has_location=True,
        ),
        Family("lognormal", "Phi(ln(y) / sigma)", _lognormal, {"sigma": (1.0, 0.001, 2.5)}),
        Family("normal", "Phi(y)", np.positive, has_location=True),
    )
}
