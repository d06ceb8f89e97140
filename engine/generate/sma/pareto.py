"""The Pareto–Burr–Feller distribution, which lends a series its moments."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares
from scipy.special import ndtri
from scipy.stats import burr12

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...stats.families import FAMILIES
from .moments import Moments

_MOST_QUANTILES = 2000
# The first guess, the least and the most of b and of 1 / c. Near c = 4 the kurtosis has no bound.
_GUESS, _LEAST, _MOST = (1.5, 0.05), (0.3, 0.001), (12.0, 0.2)


@dataclass(frozen=True)
class ParetoBurrFeller:
    """F(x) = 1 − (1 + (x / a − h)ᵇ)^(−c / b), with ``scale`` a, ``shape`` b, ``tail`` c and ``shift`` h.

    It is Burr XII with a shift, and holds equations 15 and 19 of Dimitriadis and Koutsoyiannis (2018).
    Small values are like Weibull's with the shape b, and large ones like Pareto's with the exponent c.
    """

    scale: float
    shape: float
    tail: float
    shift: float = 0.0

    @classmethod
    def fit(cls, values: Array, dry_share: float = 0.0) -> ParetoBurrFeller:
        """By least squares on the quantiles above the ``dry_share``, which may lie anywhere below zero."""
        count = min(round(len(values) * (1 - dry_share)), _MOST_QUANTILES)
        probabilities = dry_share + (1 - dry_share) * (np.arange(count) + 0.5) / count
        scores, quantiles = ndtri(probabilities), np.quantile(values, probabilities, method="hazen")

        def line(shapes: Array) -> tuple[Array, Array]:
            standard = FAMILIES["burr XII"].quantile(scores, *shapes)
            terms = np.polyfit(standard, quantiles, 1)
            return terms, (np.polyval(terms, standard) - quantiles) / quantiles.std()

        shapes = least_squares(lambda one: line(one)[1], _GUESS, bounds=(_LEAST, _MOST), x_scale="jac").x
        (slope, start), (shape, tail) = line(shapes)[0], (shapes[0], 1 / shapes[1])
        scale = slope * (tail / shape) ** (1 / shape)
        return cls(float(scale), float(shape), float(tail), float(start / scale))

    @property
    def moments(self) -> Moments:
        if self.tail <= 4:
            raise StochosError(
                tr(
                    "With a tail exponent of {tail:g} the Pareto–Burr–Feller distribution has no kurtosis. "
                    "Give one above 4.",
                    tail=self.tail,
                )
            )
        law = burr12(self.shape, self.tail / self.shape, loc=self.scale * self.shift, scale=self.scale)
        mean, variance, skewness, excess = map(float, law.stats("mvsk"))
        return Moments(mean, variance**0.5, skewness, 3 + excess)
