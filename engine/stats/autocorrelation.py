"""Correlation as a function of the lag in time: of a record with gaps, and of fitted structures."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.optimize import least_squares

from ..arrays import Array
from .correlation import STRUCTURES, Structure

FAR_LAG = 200  # from here on a second difference loses more digits than a second derivative does
_LENGTHS, _NUGGETS = (1e-3, 1e8), (1e-9, 0.999)
_LEAST_PAIRS = 5
_MOST_LAGS = 40


class HurstKolmogorov(Structure):
    """That of steps whose means over k have a variance in proportion to (1 + k / length)^(2 shape − 2).

    The shape is Hurst's coefficient. As the length shrinks it becomes fractional Gaussian noise.
    """

    NAME = "hurst-kolmogorov"
    FORMULA = "(G(d + 1) + G(d - 1) - 2 G(d)) / (2 G(1)), with G(k) = k^2 (1 + |k| / length)^(2 shape - 2)"
    SHAPES = (0.5, 0.99)

    def __call__(self, distance: Array) -> Array:
        power = 2 * self.shape - 2

        def of_sum(steps: Array) -> Array:
            return steps**2 * (1 + np.abs(steps) / self.length) ** power

        lag = np.asarray(distance, float)
        share = lag / (lag + self.length)
        far = (1 + lag / self.length) ** power * (2 + power * share * (4 + (power - 1) * share))
        near = of_sum(lag + 1) + of_sum(lag - 1) - 2 * of_sum(lag)
        return np.where(lag < FAR_LAG, near, far) / (2 * of_sum(np.ones(1)))


TIME_STRUCTURES: dict[str, type[Structure]] = {**STRUCTURES, HurstKolmogorov.NAME: HurstKolmogorov}


@dataclass(frozen=True)
class Autocorrelation:
    """(1 − nugget) · structure(lag) between two different steps."""

    structure: Structure
    nugget: float = 0.0

    def __call__(self, lags: Array) -> Array:
        return np.where(lags == 0, 1.0, (1 - self.nugget) * self.structure(lags))


def spread_lags(longest: int) -> Array:
    """Every short lag, and fewer and fewer of the long ones."""
    return np.unique(np.geomspace(1, max(longest, 1), _MOST_LAGS).round().astype(int))


def lag_correlations(values: Array, lags: Array) -> Array:
    """Pearson's correlation of the pairs of values that lie each lag apart; NaN where those are too few."""
    known, found = np.isfinite(values), np.full(len(lags), np.nan)
    for place, lag in enumerate(lags):
        both = known[lag:] & known[:-lag]
        if both.sum() >= _LEAST_PAIRS:
            first, second = (part - part.mean() for part in (values[lag:][both], values[:-lag][both]))
            scale = np.sqrt((first @ first) * (second @ second))
            found[place] = first @ second / scale if scale else np.nan
    return found


def fit_autocorrelation(
    kind: type[Structure], misfit: Callable[[Autocorrelation], Array], *, with_nugget: bool
) -> Autocorrelation:
    """The structure of this kind with the least sum of squares of ``misfit``."""

    def built(parameters: Array) -> Autocorrelation:
        length, shape, *nugget = map(float, np.exp(parameters))
        return Autocorrelation(kind(length, shape), *nugget)

    least, most = np.log([_LENGTHS, kind.SHAPES, _NUGGETS] if with_nugget else [_LENGTHS, kind.SHAPES]).T
    starts = [
        np.array([np.log(length), least[1] + share * (most[1] - least[1]), np.log(nugget)])[: len(least)]
        for length in np.geomspace(0.01, 1e5, 8)
        for share in (0.3, 0.6, 0.9)
        for nugget in (1e-4, 0.2)
    ]
    start = min(starts, key=lambda parameters: np.sum(misfit(built(parameters)) ** 2))
    return built(least_squares(lambda one: misfit(built(one)), start, bounds=(least, most), max_nfev=60).x)
