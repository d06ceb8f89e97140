"""The parameters of the latent process, by stochastic EM (Celeux and Diebolt 1985).

Each round draws what is unknown and estimates the parameters as if the record were complete. So stations
that ran in different years are compared fairly, and dry values count as the bounds that they are.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import gammaln

from ...arrays import Array
from ...monitor import Monitor
from ..correlation_fit import DistanceFit
from ..repair import correlation_of
from .chain import Chain
from .process import Process, persistence

# Fewer degrees of freedom would let the calmest steps rule the fit, and give wild values in long gaps.
_FREEDOMS = np.array([6.0, 8.0, 11.0, 16.0, 25.0, 50.0, 150.0])
_PROBABILITIES, _SCALES = (np.arange(200) + 0.5) / 200, np.geomspace(0.6, 2.4, 57)
_POOLING = 15  # the whole year counts in a season's covariance like this many steps for each station
_CYCLE_PRIOR = 100  # the network's cycles count in a station's like this many values
_ROUNDS_PER_DISTANCE_FIT = 8
_LONGEST_MEMORY = 0.9995


@dataclass(frozen=True, eq=False)
class Learner:
    """``blend`` is the weight of the distance model against the stations' own correlations.

    ``by_distance`` (season, station, station) holds that model's correlations, if it is not to be fitted.
    """

    points: Array
    distance_fit: DistanceFit
    blend: float
    by_distance: Array | None = None

    def smoothed(self, covariances: Array) -> Array:
        """For each season's covariance, the correlations of the distance model."""
        if self.by_distance is not None:
            return self.by_distance
        models = [self.distance_fit(self.points, correlation_of(matrix)) for matrix in covariances]
        return np.array([model.among(self.points) for model in models])

    def learn(self, chain: Chain, rounds: int, monitor: Monitor, settling: float = 0.5) -> Process:
        """Go on from the chain's process, and average over the rounds after the share ``settling``."""
        terms = chain.process.cycles.terms(chain.evidence.axis)
        found = []
        for round_ in monitor.each(range(rounds)):
            chain.advance()
            chain.rescale_short_records()
            own = unblended(chain, terms)
            if round_ % _ROUNDS_PER_DISTANCE_FIT == 0:
                by_distance = self.smoothed(own.covariances)
            found.append(blended(own, by_distance, self.blend))
            chain.follow(found[-1], terms @ own.means)
        return _average(found[int(rounds * settling) :])


def unblended(chain: Chain, terms: Array) -> Process:
    """The process that the chain's present draw suggests. ``terms`` are those of its cycles."""
    latent = chain.latent
    means = _means(latent, terms, chain)
    lags, innovations = _autoregression(latent - terms @ means, chain)
    freedom = _freedom(chain.scatter[len(lags) :], latent.shape[1] - 1)
    covariances = _seasonal_covariances(innovations, chain, freedom)
    return replace(chain.process, means=means, lags=lags, covariances=covariances, freedom=freedom)


def blended(process: Process, by_distance: Array, blend: float) -> Process:
    """With the weight ``blend`` on the distance model's correlations."""
    deviations = np.sqrt(np.diagonal(process.covariances, axis1=1, axis2=2))
    smooth = by_distance * deviations[:, :, None] * deviations[:, None, :]
    return replace(process, covariances=(1 - blend) * process.covariances + blend * smooth)


def _means(latent: Array, terms: Array, chain: Chain) -> Array:
    """Each station's level, the network's cycles, and as much of each station's own as is not noise."""
    average = latent.mean(axis=1, keepdims=True)
    weighted = terms * chain.weights[:, None]
    square = weighted.T @ terms
    own = np.linalg.lstsq(square, weighted.T @ latent - weighted.T @ average, rcond=None)[0]
    counts = chain.evidence.counts
    own[1:] *= _credible(own[1:].T, square[1:, 1:], own[1:].size, chain) * counts / (counts + _CYCLE_PRIOR)
    return np.linalg.lstsq(terms.T @ terms, terms.T @ average, rcond=None)[0] + own


def _autoregression(y: Array, chain: Chain) -> tuple[Array, Array]:
    """The lag matrices and the innovations.

    A full matrix has too many entries to estimate well. So all stations first follow their own past and the
    network's average alike. Weights for each station, and then the full matrix, are added as far as they
    are not noise.
    """
    order, count = chain.process.lags.shape[:2]
    if not order:
        return chain.process.lags, y
    now, past = y[order:], np.hstack([y[order - lag : -lag] for lag in range(1, order + 1)])
    weighted = past * chain.weights[order:, None]
    square, cross = past.T @ weighted, now.T @ weighted
    square += 1e-8 * np.trace(square) / len(square) * np.eye(len(square))
    joined, by_station = _simple_lags(square, cross, _precision(chain))
    full = np.linalg.solve(square, cross.T).T
    for detail, size in ((by_station - joined, 2 * len(square)), (full - by_station, full.size)):
        joined = joined + detail * _credible(detail, square, size, chain)
    lags = _stable(joined.reshape(count, order, count).transpose(1, 0, 2))
    return lags, now - past @ np.hstack(list(lags)).T


def _simple_lags(square: Array, cross: Array, precision: Array) -> list[Array]:
    """Generalized least squares on the own past and the average's: alike for all stations, then for each."""
    count, size = cross.shape
    regressors = np.hstack([np.eye(size), np.kron(np.eye(size // count), np.full((count, count), 1 / count))])
    unknowns = np.arange(2 * size)
    equation = unknowns % count
    normal = precision[np.ix_(equation, equation)] * (regressors.T @ square @ regressors)
    normal += 1e-9 * np.diag(np.diag(normal))
    right = (precision @ cross @ regressors)[equation, unknowns]
    alike = np.eye(2 * size // count)[unknowns // count]
    solutions = (
        alike @ np.linalg.solve(alike.T @ normal @ alike, right @ alike),
        np.linalg.solve(normal, right),
    )
    return [(np.eye(count)[:, equation] * weights) @ regressors.T for weights in solutions]


def _credible(coefficients: Array, square: Array, size: int, chain: Chain) -> float:
    """The James–Stein share of (station, regressor) coefficients, of which ``size`` are free."""
    # Drawn values repeat what the last round believed, and are no evidence for it.
    known = chain.evidence.counts.mean() / len(chain.seasons)
    signal = np.sum(_precision(chain) @ coefficients * (coefficients @ square)) * known
    return float(max(0.0, 1 - 1.1 * size / max(float(signal), 1e-12)))


def _precision(chain: Chain) -> Array:
    return np.linalg.inv(chain.process.covariances.mean(axis=0))


def _stable(lags: Array) -> Array:
    """The same lags, damped if a disturbance would never die out."""
    if np.abs(lags).sum(axis=(0, 2)).max(initial=0.0) < _LONGEST_MEMORY:
        return lags
    return lags * min(1.0, _LONGEST_MEMORY / persistence(lags)) ** np.arange(1, len(lags) + 1)[:, None, None]


def _seasonal_covariances(innovations: Array, chain: Chain, freedom: float) -> Array:
    """Each season's covariance, drawn towards the shape of the whole year's as far as its steps are few."""
    count = innovations.shape[1]
    seasons, weights = chain.seasons[-len(innovations) :], chain.weights[-len(innovations) :]
    # Left alone, the weights and the covariance would take very many rounds to agree on a scale.
    weights = weights / weights.mean() / (1 - 2 / freedom)
    members = [np.flatnonzero(seasons == season) for season in range(len(chain.process.seasons))]
    sums = [_sums(innovations.take(steps, axis=0), weights[steps]) for steps in members]
    squares, shared = (np.sum(parts, axis=0) for parts in zip(*sums))
    year = _covariance(squares, shared, len(innovations))
    covariances = []
    for steps, (squares, shared) in zip(members, sums):
        own = _covariance(squares, shared, len(steps)) if len(steps) > 2 else year
        pooled = _POOLING * count / (_POOLING * count + len(steps))
        size = np.trace(np.linalg.solve(year, own)) / count
        covariances.append((1 - pooled) * own + pooled * size * year)
    return np.array(covariances)


def _sums(innovations: Array, weights: Array) -> tuple[Array, Array]:
    """The weighted products of the stations, and the plain sum of squares of their average."""
    weighted = innovations * np.sqrt(weights)[:, None]
    return weighted.T @ weighted, np.sum(innovations.mean(axis=1) ** 2)


def _covariance(squares: Array, shared: Array, steps: int) -> Array:
    """From ``_sums``. The weights apply to the stations' own parts, not to the average that they share."""
    loadings = squares.mean(axis=1) / squares.mean()
    matrix = (squares + np.outer(loadings, loadings) * (shared - squares.mean())) / steps
    return matrix + 1e-6 * np.trace(matrix) / len(matrix) * np.eye(len(matrix))


def _freedom(scatter: Array, dimensions: int) -> float:
    """The degrees of freedom under which the scatter of the steps is most likely, whatever its scale."""
    if not dimensions:
        return np.inf
    scatter = np.interp(_PROBABILITIES * (len(scatter) - 1), np.arange(len(scatter)), np.sort(scatter))
    freedom = _FREEDOMS[:, None]
    scale = freedom * max(np.median(scatter) / dimensions, 1e-12) * _SCALES
    # Logarithms are dear, so ten terms share one.
    terms = np.log((1 + scatter.reshape(10, -1, 1, 1) / scale).prod(axis=0)).sum(axis=0) / len(scatter)
    likelihood = (
        gammaln((freedom + dimensions) / 2)
        - gammaln(freedom / 2)
        - dimensions / 2 * np.log(scale)
        - (freedom + dimensions) / 2 * terms
    )
    return float(_FREEDOMS[likelihood.max(axis=1).argmax()])


def _average(found: list[Process]) -> Process:
    lags = np.mean([process.lags for process in found], axis=0)
    return replace(
        found[-1],
        means=np.mean([process.means for process in found], axis=0),
        lags=_stable(lags),
        covariances=np.mean([process.covariances for process in found], axis=0),
        freedom=float(np.median([process.freedom for process in found])),
    )
