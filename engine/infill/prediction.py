"""What is known of each gap: a mixture of normal laws of its latent value, one for each draw of the chain.

Summing laws in place of drawn values leaves little sampling noise, so a few dozen draws are enough.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np
from numba import njit
from numpy.polynomial.legendre import leggauss
from scipy.special import ndtri

from ..arrays import Array
from ..monitor import Monitor
from ..stats.latent.chain import Chain
from ..stats.transform import Transform, read_table

Law = TypeVar("Law", bound="Mixture")

_NODES, _WEIGHTS = leggauss(16)


@dataclass(frozen=True, eq=False)
class Mixture:
    """``centres`` and ``deviations`` are (cell, draw)."""

    centres: Array
    deviations: Array

    def widened(self: Law, spread: float) -> Law:
        return replace(self, deviations=self.deviations * np.float32(spread))

    def below(self, latent: Array) -> Array:
        """The probability that each cell's latent value is at most the given one."""
        return _probabilities(self.centres, self.deviations, latent)

    def latent_quantile(self, probability: float) -> Array:
        return _quantiles(self.centres, self.deviations, probability, ndtri(probability))


@dataclass(frozen=True, eq=False)
class Prediction(Mixture):
    """For the gaps of a network. ``seasons`` and ``stations`` are each cell's."""

    seasons: Array
    stations: Array
    transform: Transform

    @classmethod
    def of(
        cls, chains: Iterator[Chain], cells: Array, transform: Transform, draws: int, monitor: Monitor
    ) -> Prediction:
        """For the true cells of a (step, station) mask, row by row. They must be gaps of the chains."""
        centres, deviations = np.empty((2, cells.sum(), draws), np.float32)
        for draw, chain in zip(monitor.each(range(draws)), chains):
            wanted = cells[chain.evidence.gaps]
            centres[:, draw], deviations[:, draw] = (part[wanted] for part in chain.predict())
        steps, stations = np.nonzero(cells)
        return cls(centres, deviations, chain.seasons[steps], stations, transform)

    def p_wet(self) -> Array:
        return 1 - self.below(self.transform.threshold[self.seasons, self.stations])

    def quantile(self, probability: float) -> Array:
        return self.transform.to_values(self.latent_quantile(probability), self.seasons, self.stations)

    def mean(self) -> Array:
        curves = self.seasons * self.transform.first.shape[1] + self.stations
        return _means(self.centres, self.deviations, curves, *self.transform.flat())


@njit(nogil=True, cache=True)
def _probability(centres: Array, deviations: Array, latent: float) -> float:
    total = 0.0
    for draw in range(len(centres)):
        total += math.erfc((centres[draw] - latent) / deviations[draw] / math.sqrt(2))
    return total / (2 * len(centres))


@njit(nogil=True, cache=True)
def _probabilities(centres: Array, deviations: Array, latent: Array) -> Array:
    return np.array(
        [_probability(centres[cell], deviations[cell], latent[cell]) for cell in range(len(latent))]
    )


@njit(nogil=True, cache=True)
def _quantiles(centres: Array, deviations: Array, probability: float, score: float) -> Array:
    """By bisection between the lowest and the highest of the draws' own quantiles."""
    latent = np.empty(len(centres))
    for cell in range(len(centres)):
        own = centres[cell] + score * deviations[cell]
        low, high = own.min(), own.max()
        while high - low > 1e-3 * deviations[cell, 0]:
            middle = (low + high) / 2
            if _probability(centres[cell], deviations[cell], middle) < probability:
                low = middle
            else:
                high = middle
        latent[cell] = (low + high) / 2
    return latent


@njit(nogil=True, cache=True)
def _means(
    centres: Array,
    deviations: Array,
    curves: Array,
    tables: Array,
    first: Array,
    spacing: Array,
    threshold: Array,
) -> Array:
    """Gauss–Legendre over the wet range of each draw."""
    means = np.zeros(len(centres))
    for cell, curve in enumerate(curves):
        for draw in range(centres.shape[1]):
            centre, deviation = centres[cell, draw], deviations[cell, draw]
            low = max((threshold[curve] - centre) / deviation, -5.5)
            if low > 6:
                continue
            half, total, mass = (max(low, 0.0) + 5.5 - low) / 2, 0.0, 0.0
            for node in range(len(_NODES)):
                score = low + half * (_NODES[node] + 1)
                weight = _WEIGHTS[node] * math.exp(-score * score / 2)
                place = (centre + deviation * score - first[curve]) / spacing[curve]
                total, mass = total + weight * read_table(tables[curve], place), mass + weight
            means[cell] += total / mass * (math.erfc(low / math.sqrt(2)) / 2 if low > -5.5 else 1.0)
    return means / centres.shape[1]
