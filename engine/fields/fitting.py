"""The fit of a field model: its climate, its gauges' process and its correlation with distance."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..monitor import Monitor
from ..parallel import random_stream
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
from .residual_fit import fit_residual

_BLEND = 0.3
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
    return replace(model, residual=fit_residual(model, record, chain, monitor))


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
