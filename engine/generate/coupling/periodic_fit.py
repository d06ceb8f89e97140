"""The fit of a periodic model by moments. Each station has its own memory, so any number can be fitted."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from ...series.series import Series
from ...stats.pairs import named_pairs
from ...stats.repair import correlation_of
from .options import FineModel
from .periodic import PeriodicModel, advanced
from .seasonal import Seasonal

_MOST_CORRELATION = 0.9995
_MOST_PARTIAL = 0.8  # the correlation that a second term may add to the first
_LEAST_EIGENVALUE = 1e-3  # of the correlations of the noise
_LEAST_SKEWNESS = 0.1  # of a lognormal law
_MARGIN = 0.1  # between the least value and the lognormal law's bound, as a share of the way to the mean
_LEAST_STEPS = 120  # that the recursions take to settle
_LEAST_VARIANCE, _LEAST_REACH = 1e-5, 0.3
_CHANCE = 3.0  # standard errors
_ROUNDS = 10
_NOTABLE_MISS = 0.1


def fit_periodic_model(record: Series, model: FineModel, monitor: Monitor) -> PeriodicModel:
    """Means and deviations are those of the values. Correlations are those of the logarithms, if taken."""
    seasonal = Seasonal(record.axis)
    means, deviations, scores = seasonal.standardised(record.values)
    skewness, shifts = seasonal.mean(scores**3), None
    if model.is_logarithmic:
        shifts = _shifts(means, deviations, skewness, seasonal.least(record.values))
        sizes = np.where(deviations > 0, means - shifts, 1.0)
        shifts, variances = means - sizes, np.log1p((deviations / sizes) ** 2)
        means, deviations = np.log(sizes) - variances / 2, np.sqrt(variances)
        # The shift changes faster than smoothed moments can follow, and what was left would pass for memory.
        logs = np.log(np.maximum(record.values - shifts[seasonal.of_step], 1e-300)) - means[seasonal.of_step]
        logs /= np.where(deviations > 0, deviations, np.inf)[seasonal.of_step]
        scores = seasonal.standardised(logs)[2]
    first = np.clip(seasonal.lagged(scores, 1), -_MOST_CORRELATION, _MOST_CORRELATION)
    rule = next(rule for name, rule in _RULES.items() if model.value.startswith(name))
    second = seasonal.lagged(scores, 2)
    factors = rule(first, _credible(first, second, seasonal.size) if rule is _mixed else second)
    noise = _noise(factors, _between(seasonal.between(scores), record, monitor), record, monitor)
    return PeriodicModel(means, deviations, factors, noise, skewness if shifts is None else None, shifts)


def _shifts(means: Array, deviations: Array, skewness: Array, least: Array) -> Array:
    """The bound of the lognormal law with these three moments, but safely below the least value."""
    variation = 2 * np.sinh(np.arcsinh(np.maximum(skewness, _LEAST_SKEWNESS) / 2) / 3)
    return np.minimum(means - deviations / variation, least - _MARGIN * np.maximum(means - least, deviations))


def _credible(first: Array, second: Array, count: float) -> Array:
    """PARMA divides by the correlation at lag 1. Where that may be chance, lag 2 leans towards PAR(1)."""
    before = np.roll(first, 1, axis=0)
    return first * before + (second - first * before) * before**2 / (before**2 + _CHANCE**2 / count)


def _first_order(first: Array, second: Array) -> Array:
    """(season, 3, station) factors, from the correlations at lags 1 and 2."""
    return np.stack([first, 0 * first, 0 * first], axis=1)


def _second_order(first: Array, second: Array) -> Array:
    """The periodic Yule–Walker equations."""
    before = np.roll(first, 1, axis=0)
    most = _MOST_PARTIAL * np.sqrt((1 - first**2) / (1 - before**2))
    e = np.clip((second - first * before) / (1 - before**2), -most, most)
    return np.stack([first - e * before, e, 0 * e], axis=1)


def _mixed(first: Array, second: Array) -> Array:
    """Eq. 35 solved for a and θ. Where no model has both correlations, that at lag 2 gives way."""
    before = np.roll(first, 1, axis=0)
    wanted = np.divide(second, before, out=first.copy(), where=np.abs(before) > 1e-6)
    wanted = np.clip(wanted, -_MOST_CORRELATION, _MOST_CORRELATION)
    factors, variance = _first_order(first, second), 1 - before[0] ** 2  # that of w, a step earlier
    for season in _cycles(len(first)):
        free, odds = 1 - first[season] ** 2, np.maximum(1 - variance, 1e-9) / variance
        most = _MOST_PARTIAL * np.sqrt(free / odds)
        excess = np.clip(wanted[season] - first[season], -most, most)
        factors[season, 0], factors[season, 2] = first[season] + excess, -excess / variance
        variance = free - excess**2 * odds
    return factors


_RULES = {"PAR(1)": _first_order, "PAR(2)": _second_order, "PARMA": _mixed}


def _cycles(seasons: int) -> Array:
    return np.tile(np.arange(seasons), 1 + -(-_LEAST_STEPS // seasons))


def _between(correlations: Array, record: Series, monitor: Monitor) -> Array:
    """A pair that a season cannot tell has its mean of the others, or else that of all pairs."""
    known, others = np.isfinite(correlations), ~np.eye(len(record.ids), dtype=bool)
    usual = np.nansum(correlations, axis=0) / np.maximum(known.sum(axis=0), 1)
    strangers = ~known.any(axis=0) & others
    if strangers.any():
        told = usual[others & ~strangers]
        usual[strangers] = told.mean() if told.size else 0.0
        pairs = named_pairs(record.ids, strangers)
        monitor.warn(
            tr(
                "These pairs have too little fine record in common, so their correlation is assumed to be "
                "{usual:.2f}: {pairs}. Fill the record's gaps first.",
                usual=usual[strangers][0],
                pairs=listing(pairs, most=4),
            )
        )
    return np.where(others, np.where(known, correlations, usual), 1.0)


def _noise(factors: Array, wanted: Array, record: Series, monitor: Monitor) -> Array:
    """The covariances of w that give u the wanted correlations, or the nearest that are possible."""
    scale = np.sqrt(_noise_variances(factors))
    unit = scale[:, :, None] * scale[:, None]
    reach = _attained(factors, unit).clip(_LEAST_REACH)  # what noise that is the same everywhere would give
    correlations, attained = np.zeros(wanted.shape), np.zeros(wanted.shape)
    # Solving season by season would be exact, but in persistent series each repair upsets the next more.
    for _ in range(_ROUNDS):
        monitor.check()
        correlations = _possible(correlations + (wanted - attained) / reach)
        attained = _attained(factors, correlations * unit)
    misses = np.abs((attained - wanted).mean(axis=0))
    if misses.max() > _NOTABLE_MISS:
        pairs = named_pairs(record.ids, misses > _NOTABLE_MISS)
        monitor.warn(
            tr(
                "The periodic model misses the correlation of these pairs by up to {most:.2f}: {pairs}. Try "
                "another fine model.",
                most=misses.max(),
                pairs=listing(pairs, most=4),
            )
        )
    return correlations * unit


def _noise_variances(factors: Array) -> Array:
    """(season, station): those that give u a variance of 1."""
    variances, state = np.zeros(factors[:, 0].shape), np.zeros((3, 3, *[factors.shape[2]] * 2))
    for season in _cycles(len(factors)):
        carried = np.diag(advanced(state, factors[season], 0 * state[0, 0])[0, 0])
        variances[season] = np.maximum(1 - carried, _LEAST_VARIANCE)
        state = advanced(state, factors[season], np.diag(variances[season]))
    return variances


def _attained(factors: Array, noise: Array) -> Array:
    """(season, station, station): the correlations of u. They settle long before its covariances do."""
    attained, state = np.zeros(noise.shape), np.zeros((3, 3, *noise.shape[1:]))
    for season in _cycles(len(noise)):
        state = advanced(state, factors[season], noise[season])
        attained[season] = state[0, 0]
    return np.array([*map(correlation_of, attained)])


def _possible(correlations: Array) -> Array:
    """Positive definite matrices with a unit diagonal, also from more stations than years."""
    values, vectors = np.linalg.eigh(np.where(np.eye(correlations.shape[1]), 1.0, correlations.clip(-1, 1)))
    repaired = vectors * np.maximum(values, _LEAST_EIGENVALUE)[:, None] @ vectors.transpose(0, 2, 1)
    return np.array([*map(correlation_of, repaired)])
