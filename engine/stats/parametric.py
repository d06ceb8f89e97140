"""A distribution of a named family, fitted by L-moments or by matching quantiles."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from scipy.optimize import least_squares
from scipy.special import ndtr, ndtri

from ..arrays import Array
from .families import Family
from .lmoments import LEGENDRE, l_moments

# λᵣ = ∫ x(z) Pᵣ₋₁(Φ(z)) φ(z) dz. For so smooth an integrand the trapezoid rule is exact to about 1e-9.
_NODES = np.linspace(-8.0, 9.0, 69)
_DENSITY = np.exp(-(_NODES**2) / 2)
_TO_L_MOMENTS = LEGENDRE @ ndtr(_NODES) ** np.arange(4)[:, None] * _DENSITY / _DENSITY.sum()
_MOST_QUANTILES = 200
_NEWTON_STEPS = 14


@dataclass(frozen=True)
class Parametric:
    """x = location + scale · y, where y follows the family with these shapes."""

    family: Family
    location: float
    scale: float
    shapes: tuple[float, ...] = ()

    @property
    def name(self) -> str:
        return self.family.name

    def at(self, scores: Array) -> Array:
        """The quantiles at these normal scores."""
        return self.location + self.scale * self.family.quantile(scores, *self.shapes)

    def rescaled(self, offset: float, factor: float) -> Parametric:
        """The law of offset + factor · x."""
        return replace(self, location=offset + factor * self.location, scale=factor * self.scale)


def l_moments_of(law: Parametric) -> Array:
    """λ₁ to λ₄."""
    return _TO_L_MOMENTS @ law.at(_NODES)


def by_l_moments(family: Family, sample: Array, origin: float = 0.0) -> Parametric:
    """Match as many L-moments as the family has parameters (Hosking 1990), or come as near as it can.

    A family with no location of its own starts at ``origin``.
    """
    wanted = l_moments(sample - origin)

    def moments(shapes: Array) -> Array:
        return (
            family.l_moments(*shapes)
            if family.l_moments
            else _TO_L_MOMENTS @ family.quantile(_NODES, *shapes)
        )

    def ratios(values: Array) -> Array:
        every = [values[2] / values[1], values[3] / values[1]]
        if not family.has_location:
            every.insert(0, values[1] / values[0])
        return np.array(every[: len(family.shapes)])

    def misfit(shapes: Array) -> Array:
        return ratios(moments(shapes)) - target

    target = ratios(wanted)
    root = _root(family, misfit)
    shapes = _solve(family, misfit) if root is None else root
    mean, spread = moments(shapes)[:2]
    scale = wanted[1] / spread if family.has_location else wanted[0] / mean
    location = origin + (wanted[0] - scale * mean if family.has_location else 0.0)
    return Parametric(family, float(location), float(scale), tuple(map(float, shapes)))


def by_quantiles(family: Family, sample: Array, origin: float = 0.0) -> Parametric:
    """Least squares between the sample's quantiles and the family's, which stresses the large values."""
    scores, values = sample_quantiles(sample - origin)

    def line(shapes: Array) -> tuple[Array, Array]:
        y = family.quantile(scores, *shapes)
        size = np.abs(y).max()
        design = np.column_stack([y / size, np.full(len(y), float(family.has_location))])
        coefficients = np.linalg.lstsq(design, values, rcond=None)[0]
        return coefficients / [size, 1.0], (design @ coefficients - values) / values.std()

    shapes = _solve(family, lambda shapes: line(shapes)[1])
    scale, location = line(shapes)[0]
    return Parametric(family, origin + float(location), float(scale), tuple(map(float, shapes)))


def sample_quantiles(sample: Array) -> tuple[Array, Array]:
    """Normal scores of evenly spaced probabilities, and the sample's quantiles there."""
    count = min(len(sample), _MOST_QUANTILES)
    probabilities = (np.arange(count) + 0.5) / count
    return ndtri(probabilities), np.quantile(sample, probabilities, method="hazen")


def _root(family: Family, misfit: Callable[[Array], Array]) -> Array | None:
    """By Newton's method, which is several times as quick as ``_solve``, if it finds one within bounds."""
    if not family.shapes:
        return None
    shapes, least, most = np.array(list(family.shapes.values())).T
    with np.errstate(all="ignore"):
        for _ in range(_NEWTON_STEPS):
            left = misfit(shapes)
            if np.abs(left).max() < 1e-9:
                return shapes
            nudges = np.diag(1e-6 * np.maximum(np.abs(shapes), 0.1))
            slopes = np.array([(misfit(shapes + nudge) - left) / nudge.sum() for nudge in nudges]).T
            is_single = len(shapes) == 1  # which needs no linear algebra
            if not abs(slopes[0, 0] if is_single else np.linalg.det(slopes)) > 0:
                break
            room = np.maximum(np.abs(shapes), 0.1)
            step = -left / slopes[0] if is_single else np.linalg.solve(slopes, -left)
            shapes = np.clip(shapes + step / max(1, np.max(np.maximum(step, -2 * step) / room)), least, most)
    return None


def _solve(family: Family, misfit: Callable[[Array], Array]) -> Array:
    if not family.shapes:
        return np.empty(0)
    guess, least, most = np.array(list(family.shapes.values())).T
    return least_squares(misfit, guess, bounds=(least, most), x_scale="jac", gtol=1e-12, max_nfev=200).x


FITS = {"l-moments": by_l_moments, "quantiles": by_quantiles}
