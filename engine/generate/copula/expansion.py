"""A site's values as a Hermite series of its latent values, which turns their correlations into actual ones.

By Mehler's formula the actual correlation is Σ aₖₗ bₖₗ ρᵏ rˡ, where ρ is the correlation of the latent value,
r that of the amounts' own part, and a and b are the coefficients of the two standardised variables.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.special import ndtr, ndtri

from ...arrays import Array
from ...series.axis import TimeAxis
from ...stats.marginal import Marginal
from ...stats.nataf import hermite_polynomials
from ...stats.normal import normal_weights
from ...stats.serial.cyclic import CyclicLaw
from ...stats.serial.waves import Clock
from ...stats.subsets import GOLDEN
from .periods import Periods

_NODES = np.linspace(-10.0, 10.0, 1001)
_WET_NODES, _OWN_NODES = np.linspace(-6.0, 8.0, 141), np.linspace(-7.0, 8.0, 31)
_OWN_ORDERS = 10
_TYPICAL_STEPS = 24  # of a period, for a law that changes within it


@dataclass(frozen=True, eq=False)
class Expansion:
    """``terms`` is (period, k, l), from order 0 on. Their squares add up to 1: the last k has the rest."""

    mean: Array
    deviation: Array
    terms: Array

    @classmethod
    def of(cls, law: CyclicLaw, axis: TimeAxis) -> Expansion:
        """A law that changes within a period counts by its average at each latent value."""
        periods = Periods(axis.step)
        year = TimeAxis(axis.start, axis.step, int(np.ceil(periods.steps * periods.count)), axis.calendar)
        laws, period_of_step = law.at(Clock(year)), periods.of(year)
        count = _TYPICAL_STEPS if law.cycles.waves else 1
        typical = (
            laws[_typical(np.flatnonzero(period_of_step == one), count)] for one in range(periods.count)
        )
        return cls._of_curves(np.array([one.to_values(_NODES[:, None]).mean(axis=1) for one in typical]))

    @classmethod
    def of_wetness(cls, marginals: tuple[Marginal, ...]) -> Expansion:
        """Of the variable that is 1 if wet and 0 if dry."""
        thresholds = np.array([marginal.threshold for marginal in marginals])[:, None]
        return cls._of_curves(np.clip((_NODES - thresholds) / (_NODES[1] - _NODES[0]) + 0.5, 0, 1))

    @classmethod
    def _of_curves(cls, curves: Array) -> Expansion:
        weights = normal_weights(_NODES)
        mean = curves @ weights
        centred = curves - mean[:, None]
        squares = centred**2 @ weights
        return cls._standardised(mean, (centred @ _projection().T)[..., None], squares[:, None], squares)

    @classmethod
    def of_rain(cls, marginals: tuple[Marginal, ...], shares: Array) -> list[Expansion]:
        """One for each share of the amounts' own part."""
        own, weights = normal_weights(_OWN_NODES), normal_weights(_WET_NODES)
        own_projection = (_polynomials(_OWN_NODES)[: _OWN_ORDERS + 1] * own).T
        scores = np.multiply.outer(np.sqrt(1 - shares), _WET_NODES)[..., None]
        scores = scores + np.multiply.outer(np.sqrt(shares), _OWN_NODES)[:, None]
        parts = []
        for marginal in marginals:
            wet = (1 - marginal.p_dry) * weights
            latent = -ndtri(np.clip((1 - marginal.p_dry) * ndtr(-_WET_NODES), 1e-30, 1))
            values = np.interp(scores, _NODES[::5], np.maximum(marginal.law.at(_NODES[::5]), marginal.floor))
            by_own = values @ own_projection
            terms, squares = (_polynomials(latent) * wet) @ by_own, wet @ by_own**2
            mean = terms[:, 0, 0].copy()
            terms[:, 0, 0], squares[:, 0] = 0, squares[:, 0] - mean**2
            parts.append((mean, terms, squares, (values**2 @ own) @ wet - mean**2))
        by_share = zip(*(np.stack(part, axis=1) for part in zip(*parts)))
        return [cls._standardised(*part) for part in by_share]

    @classmethod
    def _standardised(cls, mean: Array, terms: Array, squares: Array, variance: Array) -> Expansion:
        """``squares`` is (period, l): what the terms of all orders k would add up to."""
        rest = np.sqrt(np.maximum(squares - np.sum(terms**2, axis=1), 0))
        deviation = np.sqrt(np.where(variance > 1e-24 * mean**2, variance, 0))
        whole = np.concatenate([terms, rest[:, None]], axis=1)
        return cls(mean, deviation, whole / np.where(deviation > 0, deviation, np.inf)[:, None, None])

    @property
    def series(self) -> Array:
        """(period, k from 1): the terms of the latent value alone, as ``nataf`` takes them."""
        return self.terms[:, 1:, 0]

    def own_terms(self, latent: Array) -> Array:
        """(period, lag, l): the actual correlation as a series in r, at these latent ones (season, lag)."""
        return powers_of(latent, self.terms.shape[1]) @ self.terms**2


def powers_of(values: Array, count: int) -> Array:
    """From the power 0 on, along a new last axis."""
    powers = np.repeat(values[..., None], count, axis=-1)
    powers[..., 0] = 1
    return np.cumprod(powers, axis=-1)


def _typical(steps: Array, count: int) -> Array:
    """So many steps, spread evenly over the period and, by the golden ratio, over the day."""
    if len(steps) <= 2 * count:
        return steps[:1] if count == 1 else steps
    places = (np.arange(count) + np.arange(count) * GOLDEN % 1) / count
    return steps[(places * len(steps)).astype(int)]


def _polynomials(nodes: Array) -> Array:
    return np.vstack([np.ones(len(nodes)), hermite_polynomials(nodes)])


@cache
def _projection() -> Array:
    return _polynomials(_NODES) * normal_weights(_NODES)
