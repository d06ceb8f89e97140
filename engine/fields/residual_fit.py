"""The size and memory of a field's error, measured by leaving each gauge out in turn."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Array
from ..errors import listing
from ..language import tr
from ..monitor import Monitor
from ..series.kind import Kind
from ..stats.correlation_fit import LEAST_FOR_SHAPE, LEAST_NUGGET
from ..stats.latent.chain import Chain
from ..stats.record import Record
from .model import FieldModel, Residual

_MOST_GROWTH = 2.0
_CLOSE = 0.1  # of the mean distance between gauges


def fit_residual(model: FieldModel, record: Record, chain: Chain, monitor: Monitor) -> Residual:
    """Size and memory of the errors that are made at each gauge when it is left out, marginal and all."""
    unmeasured = Residual(memory=_memory(chain.latent - chain.shared_mean))
    if len(record.stations) < LEAST_FOR_SHAPE:
        monitor.warn(
            tr(
                "With fewer than {least_for_shape} gauges, neither the shape of the correlation nor the "
                "error between gauges can be measured. Away from the gauges, the spread may be far too small "
                "or too large.",
                least_for_shape=LEAST_FOR_SHAPE,
            )
        )
        return unmeasured
    kriged, errors = _left_out(model, record, chain)
    twins = _unlike_twins(model, errors)
    if twins.any():
        monitor.warn(
            tr(
                "Gauges {names} differ far more than their distance allows, so they do not count in the "
                "error between gauges. Check their places.",
                names=listing(np.compress(twins, record.stations.ids)),
            )
        )
        if np.sum(~twins) < 3:
            return unmeasured
        errors[:, twins] = np.ma.masked
    biases = errors.mean(axis=0)
    passing = (errors - biases) * np.sqrt(chain.weights)[:, None]
    wetness, squares = np.maximum(kriged, 0.0)[~np.ma.getmaskarray(passing)], passing.compressed() ** 2
    slope, base = np.polyfit(wetness, squares, 1)
    growth = float(np.clip(slope / max(base, 1e-9), 0.0, _MOST_GROWTH))
    size = np.sqrt(np.mean(squares / (1 + growth * wetness)))
    # Rain's totals are made on its wettest days.
    threshold = model.network.marginals.transform.threshold[chain.seasons]
    weights = (
        np.maximum(kriged - threshold, 0.0) if record.kind is Kind.INTERMITTENT else np.ones(kriged.shape)
    )
    memory = _memory(passing)
    lasting = max(
        float(np.mean(biases**2)), _yearly_variance(errors, weights, record.series.axis.years(), memory)
    )
    return Residual(float(np.sqrt(lasting)), float(size), memory, growth)


def _unlike_twins(model: FieldModel, errors: Array) -> Array:
    """The gauges that stand next to another and disagree with it, under a correlation with no nugget.

    That allows them almost no error, so theirs would count as huge and widen the spread of the whole map.
    """
    points = model.network.stations.points
    if max(correlation.nugget for correlation in model.correlations) > 2 * LEAST_NUGGET:
        return np.zeros(len(points), bool)
    distances = cdist(points, points)
    close = np.sort(distances)[:, 1] <= _CLOSE * distances.mean()
    sizes = np.ma.filled(np.sqrt(np.mean(errors**2, axis=0)), 0.0)
    return close & (sizes > 3 * (1.0 if close.all() else max(np.median(sizes[~close]), 1.0)))


def _yearly_variance(errors: Array, weights: Array, years: Array, memory: float) -> float:
    """The variance of each gauge's weighted mean error in a year, beyond what passing errors explain."""
    weights = np.where(np.ma.getmaskarray(errors), 0.0, weights)
    excess, counts = [], []
    for year in np.unique(years):
        part, sums = np.ma.filled(errors[years == year], 0.0), weights[years == year].sum(axis=0)
        shares = weights[years == year] / np.where(sums > 0, sums, np.inf)
        means = np.sum(shares * part, axis=0)
        chance = np.sum((shares * (part - means)) ** 2, axis=0) * (1 + memory) / (1 - memory)
        excess.append(means**2 - chance)
        counts.append(np.count_nonzero(shares, axis=0))
    return float(np.sum(np.multiply(excess, counts)) / max(np.sum(counts), 1))


def _left_out(model: FieldModel, record: Record, chain: Chain) -> tuple[Array, Array]:
    """Each gauge's latent values as kriged from the others, and their errors in kriging deviations."""
    own = model.network.marginals.transform
    others = model.climate.of_gauges(record, left_out=True).transform
    latent, seasons, evidence = chain.latent, chain.seasons, chain.evidence
    with np.errstate(invalid="ignore"):
        dry = latent + (others.threshold - own.threshold)[seasons]
    actual = np.where(evidence.dry, dry, others.to_latent(record.series.values, seasons)[0])
    anomalies, (kriged, errors) = latent - chain.shared_mean, np.empty((2, *latent.shape))
    for season, (correlation, deviation) in enumerate(zip(model.correlations, model.deviations)):
        precision, steps = np.linalg.inv(correlation.among(record.stations.points)), seasons == season
        kriged[steps] = latent[steps] - anomalies[steps] @ precision / np.diag(precision)
        errors[steps] = (actual[steps] - kriged[steps]) * np.sqrt(np.diag(precision)) / deviation
    return kriged, np.ma.masked_invalid(np.where(evidence.gaps, np.nan, errors))


def _memory(values: Array) -> float:
    return float(np.clip(np.mean(values[1:] * values[:-1]) / np.mean(values**2), 0.0, 0.999))
