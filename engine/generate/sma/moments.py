"""The four moments of a series, and those that its noise needs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array

_MARGIN = 1.005  # on the bound itself, noise has two values only
_OPEN = 1.7  # normal-inverse-Gaussian noise needs more than 5/3


@dataclass(frozen=True)
class Moments:
    """``kurtosis`` is 3 for a normal law."""

    mean: float
    deviation: float
    skewness: float
    kurtosis: float

    @classmethod
    def of(cls, values: Array) -> Moments:
        """Of a sample, with NaN for gaps."""
        known = values[np.isfinite(values)]
        mean, deviation = float(known.mean()), float(known.std())
        if not deviation:
            return cls(mean, 0.0, np.nan, np.nan)
        standard = (known - mean) / deviation
        squares = standard**2
        return cls(mean, deviation, float(np.mean(squares * standard)), float(np.mean(squares**2)))


@dataclass(frozen=True)
class Damping:
    """The shares of the noise's skewness, and of its kurtosis above 3, that are left in the average.

    They are Σa³ / σ³ and Σa⁴ / σ⁴, since cumulants add. This is equations 10 and 11 of Dimitriadis and
    Koutsoyiannis (2018), without their double sum.
    """

    third: float
    fourth: float

    @classmethod
    def of(cls, coefficients: Array, variance: float) -> Damping:
        standard = coefficients / np.sqrt(variance)
        squares = standard**2
        return cls(float(squares @ standard), float(squares @ squares))

    def of_noise(self, skewness: float, kurtosis: float) -> tuple[float, float]:
        """The skewness and kurtosis of the noise that gives a series these."""
        return skewness / self.third, 3 + (kurtosis - 3) / self.fourth

    def least_kurtosis(self, skewness: float, margin: float = _MARGIN) -> float:
        """Of a series with this skewness: the noise's is then ``margin`` times 1 + its skewness²."""
        return 3 + self.fourth * (margin * (1 + (skewness / self.third) ** 2) - 3)

    def most_skewness(self, kurtosis: float) -> float:
        """Of a series with this kurtosis, to either side of zero. NaN if the kurtosis is too low for any."""
        square = (3 + (kurtosis - 3) / self.fourth) / _MARGIN - 1
        return abs(self.third) * float(np.sqrt(square)) if square >= 0 else np.nan

    def open_kurtosis(self, skewness: float) -> float:
        """Of a series with this skewness: about the least for which its noise has no bound."""
        return 3 + self.fourth * _OPEN * (skewness / self.third) ** 2
