"""What is known of each gap: a mixture of normal laws of its latent value, one for each draw of the chain.

Summing laws in place of drawn values leaves little sampling noise, so a few dozen draws are enough.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable, TypeVar

import numpy as np
from numpy.polynomial.legendre import leggauss
from scipy.special import ndtr, ndtri

from ..arrays import Array
from ..compiled import kernel
from ..monitor import Monitor
from ..parallel import ordered_map
from ..stats.latent.chain import Chain
from ..stats.transform import Transform, read_table

AnyMixture = TypeVar("AnyMixture", bound="Mixture")

_CELLS_AT_ONCE = 16_384
_LOWEST, _HIGHEST, _PER_SCORE = -5.5, 6.0, 128  # the bounds for which quadrature rules are tabled


def _rules() -> tuple[Array, Array]:
    """Gauss–Legendre scores and weights (bound, node) for the normal law above each of a row of bounds."""
    bounds = np.arange(_LOWEST, _HIGHEST + 2 / _PER_SCORE, 1 / _PER_SCORE)[:, None]
    nodes, weights = leggauss(16)
    scores = bounds + (np.maximum(bounds, 0) - _LOWEST - bounds) * (nodes + 1) / 2
    weights = weights * np.exp(-(scores**2) / 2)
    return scores, weights / weights.sum(axis=1, keepdims=True) * np.where(bounds > _LOWEST, ndtr(-bounds), 1)


_RULES = _rules()


@dataclass(frozen=True, eq=False)
class Mixture:
    """``centres`` and ``deviations`` are (cell, draw)."""

    centres: Array
    deviations: Array

    def widened(self: AnyMixture, spread: float) -> AnyMixture:
        return replace(self, deviations=self.deviations * np.float32(spread))

    def below(self, latent: Array) -> Array:
        """The probability that each cell's latent value is at most the given one."""
        return _probabilities(self.centres, self.deviations, latent)

    def latent_quantile(self, probability: float, floors: Array | None = None) -> Array:
        """A quantile that lies under its cell's floor is not sought, and is given as the floor."""
        floors = np.full(len(self.centres), -np.inf) if floors is None else floors
        return _quantiles(self.centres, self.deviations, floors, probability, ndtri(probability))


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
            if not draw:
                wanted = np.flatnonzero(cells[chain.evidence.gaps])
            law = chain.predict() if draw < draws - 1 else chain.forecast()
            centres[:, draw], deviations[:, draw] = (part[wanted] for part in law)
        steps, stations = np.nonzero(cells)
        return cls(centres, deviations, chain.seasons[steps], stations, transform)

    def summarised(self, ways: Sequence[Callable[[Prediction], Array]], monitor: Monitor) -> list[Array]:
        """What each of some methods gives, worked out on threads for a run of cells at a time."""

        def summaries(first: int) -> list[Array]:
            monitor.check()
            cells = slice(first, first + _CELLS_AT_ONCE)
            arrays = (self.centres, self.deviations, self.seasons, self.stations)
            centres, deviations, seasons, stations = (array[cells] for array in arrays)
            return [way(Prediction(centres, deviations, seasons, stations, self.transform)) for way in ways]

        runs = ordered_map(summaries, range(0, max(len(self.centres), 1), _CELLS_AT_ONCE))
        return [np.concatenate(parts) for parts in zip(*runs)]

    def p_wet(self) -> Array:
        return 1 - self.below(self.transform.threshold[self.seasons, self.stations])

    def quantile(self, probability: float) -> Array:
        latent = self.latent_quantile(probability, self.transform.threshold[self.seasons, self.stations])
        return self.transform.to_values(latent, self.seasons, self.stations)

    def mean(self) -> Array:
        curves = self.seasons * self.transform.first.shape[1] + self.stations
        return _means(self.centres, self.deviations, curves, *_RULES, *self.transform.flat())


@kernel()
def _probability(centres: Array, deviations: Array, latent: float) -> float:
    total = 0.0
    for draw in range(len(centres)):
        total += math.erfc((centres[draw] - latent) / deviations[draw] / math.sqrt(2))
    return total / (2 * len(centres))


@kernel()
def _probabilities(centres: Array, deviations: Array, latent: Array) -> Array:
    return np.array(
        [_probability(centres[cell], deviations[cell], latent[cell]) for cell in range(len(latent))]
    )


@kernel(error_model="numpy")
def _quantiles(centres: Array, deviations: Array, floors: Array, probability: float, score: float) -> Array:
    """The draws' own quantiles enclose the mixture's, and their mean is a good start."""
    latent = floors.copy()
    for cell in range(len(centres)):
        low, high, total = np.inf, -np.inf, 0.0
        for draw in range(centres.shape[1]):
            own = centres[cell, draw] + score * deviations[cell, draw]
            low, high, total = min(low, own), max(high, own), total + own
        if high > floors[cell]:
            start = total / centres.shape[1]
            found = _root(centres[cell], deviations[cell], probability, start, low, high)
            latent[cell] = max(found, floors[cell])
    return latent


@kernel(error_model="numpy")
def _root(
    centres: Array, deviations: Array, probability: float, latent: float, low: float, high: float
) -> float:
    """By Newton's method, and by bisection where that would leave the range or go over half of it."""
    while high - low > 1e-3 * deviations[0]:
        excess, density = _probability(centres, deviations, latent) - probability, 0.0
        for draw in range(len(centres)):
            density += math.exp(-(((latent - centres[draw]) / deviations[draw]) ** 2) / 2) / deviations[draw]
        step = -excess * len(centres) * math.sqrt(2 * math.pi) / density
        if abs(step) < 0.02 * deviations[0]:  # what is left is of the order of its square
            return latent + step
        low, high = (latent, high) if excess < 0 else (low, latent)
        latent = latent + step if abs(step) < (high - low) / 2 else (low + high) / 2
    return latent


@kernel(error_model="numpy")
def _means(
    centres: Array,
    deviations: Array,
    curves: Array,
    scores: Array,
    weights: Array,
    tables: Array,
    first: Array,
    spacing: Array,
    threshold: Array,
) -> Array:
    """Over the wet range of each draw, by a rule between the two nearest of ``_rules``."""
    means = np.zeros(len(centres))
    for cell, curve in enumerate(curves):
        table, total = tables[curve], 0.0
        for draw in range(centres.shape[1]):
            centre, deviation = centres[cell, draw], deviations[cell, draw]
            bound = max((threshold[curve] - centre) / deviation, _LOWEST)
            if not bound <= _HIGHEST:
                continue
            rule = int((bound - _LOWEST) * _PER_SCORE)
            share = (bound - _LOWEST) * _PER_SCORE - rule
            middle, width = (centre - first[curve]) / spacing[curve], deviation / spacing[curve]
            for node in range(scores.shape[1]):
                score = scores[rule, node] + share * (scores[rule + 1, node] - scores[rule, node])
                weight = weights[rule, node] + share * (weights[rule + 1, node] - weights[rule, node])
                total += weight * read_table(table, middle + width * score)
        means[cell] = total / centres.shape[1]
    return means
