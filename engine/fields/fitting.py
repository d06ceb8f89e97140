"""The fit of a field model. Its uncertainty is measured by leaving each gauge out in turn."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Array
from ..errors import StochosError, listing
from ..language import tr
from ..monitor import Monitor
from ..parallel import random_stream
from ..series.kind import Kind
from ..stats.correlation_fit import LEAST_FOR_SHAPE, LEAST_NUGGET
from ..stats.equivalent import distance_models, equivalent_matrices, first_process
from ..stats.latent.chain import Chain
from ..stats.latent.learning import Learner
from ..stats.latent.process import Process
from ..stats.network import Network, evidence_of, values_of
from ..stats.options import FitOptions
from ..stats.record import Record
from ..stats.seasonal import LawFit, choose_family
from .climate import Climate
from .model import FieldModel, Residual
from .surface import LEAST_FOR_ELEVATION

_BLEND = 0.3
_MOST_GROWTH = 2.0
_CLOSE = 0.1  # of the mean distance between gauges
_FIRST_ROUNDS, _LAST_ROUNDS, _DRAWS = 16, 16, 4
_SEED = 0  # a fit has streams of its own, so that a saved model gives the same fields as a fresh one


def fit_field_model(
    record: Record, elevations: Array, options: FitOptions, varying: bool, monitor: Monitor
) -> FieldModel:
    """``elevations`` has one for each station of the record, or NaN."""
    law = LawFit(options.family or choose_family(record, options.fit), options.fit)
    varying = varying and not options.published

    def climate_of(one: Record, monitor: Monitor) -> Climate:
        return Climate.fit(one, elevations, law, varying=varying, monitor=monitor)

    climate = climate_of(record, monitor)
    marginals, fit, points = climate.of_gauges(record), options.distance_fit, record.stations.points
    if options.published:
        correlations = distance_models(record, equivalent_matrices(record, marginals), fit, monitor)
        process = Process.memoryless(record.seasons, np.array([one.among(points) for one in correlations]))
        return FieldModel(
            Network.fitted(record, options, marginals, process),
            climate,
            correlations,
            [1.0] * len(correlations),
            Residual(),
        )

    learner = Learner(points, fit, _BLEND)
    process = first_process(record, marginals, fit, monitor)
    chain = Chain(evidence_of(record.series, marginals), process, random_stream(_SEED, 0))
    chain.advance(3, monitor)
    chain.follow(learner.learn(chain, _FIRST_ROUNDS, monitor.part(0.05, 0.5)))
    # Gauges that ran in different years show different climates until their records are completed.
    drawn = values_of(chain.draw(), chain.seasons, marginals)
    completed = record.series.with_values(
        np.where(np.isnan(record.series.values), drawn, record.series.values)
    )
    climate = climate_of(replace(record, series=completed), monitor.aside())
    marginals = climate.of_gauges(record)
    chain = Chain(evidence_of(record.series, marginals), chain.process, random_stream(_SEED, 1), chain.latent)
    chain.follow(learner.learn(chain, _LAST_ROUNDS, monitor.part(0.5, 0.9)))

    covariances = _covariances(chain, monitor)
    correlations = [fit(points, _by_differences(covariance)) for covariance in covariances]
    deviations = [float(np.sqrt(np.diag(covariance).mean())) for covariance in covariances]
    model = FieldModel(
        Network.fitted(record, options, marginals, chain.process),
        climate,
        correlations,
        deviations,
        Residual(),
    )
    return replace(model, residual=_residual(model, record, chain, monitor))


def check_elevations(ids: Sequence[str], elevations: Array, monitor: Monitor) -> None:
    """Refuse a DEM that covers too few gauges to learn from, and name those that it misses."""
    off = [name for name, height in zip(ids, elevations) if np.isnan(height)]
    if len(ids) - len(off) < LEAST_FOR_ELEVATION:
        raise StochosError(
            tr(
                "The DEM has a height for {count} of the {gauges} gauges; at least {least_for_elevation} are "
                "needed to learn from it. Use a DEM that covers the gauges, or none.",
                count=len(ids) - len(off),
                gauges=len(ids),
                least_for_elevation=LEAST_FOR_ELEVATION,
            )
        )
    if off:
        monitor.warn(
            tr(
                "The DEM has no height for gauges {names}. They condition the fields, but say nothing of how "
                "the climate changes with height.",
                names=listing(off),
            )
        )


def check_same_elevations(model: FieldModel, elevations: Array) -> None:
    """Refuse a DEM that gives the gauges other heights than the model was fitted with."""
    saved = model.climate.elevations
    both = np.isfinite(saved) & np.isfinite(elevations)
    if both.any() and np.median(np.abs(elevations - saved)[both]) > 0.1 * np.ptp(saved[np.isfinite(saved)]):
        raise StochosError(
            tr(
                "The DEM puts the gauges at {mean:,.0f} on average, but the model has them at "
                "{other_mean:,.0f}. Use the DEM that it was fitted with, or one in the same unit.",
                mean=elevations[both].mean(),
                other_mean=saved[both].mean(),
            )
        )


def _covariances(chain: Chain, monitor: Monitor) -> Array:
    """Each season's covariance of the latent values about each gauge's mean, over a few draws."""
    seasons, total = range(len(chain.process.seasons)), np.zeros(chain.process.covariances.shape)
    for _ in range(_DRAWS):
        monitor.check()
        anomalies = chain.draw() - chain.shared_mean
        parts = [anomalies[chain.seasons == season] for season in seasons]
        total += np.array([np.atleast_2d(np.cov((part if len(part) > 2 else anomalies).T)) for part in parts])
    return total / _DRAWS


def _by_differences(covariance: Array) -> Array:
    """Correlations that give each pair the variance of its difference, if each gauge had the mean one."""
    variances = np.diag(covariance)
    return 1 - (variances[:, None] + variances - 2 * covariance) / (2 * variances.mean())


def _residual(model: FieldModel, record: Record, chain: Chain, monitor: Monitor) -> Residual:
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
