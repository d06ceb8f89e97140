"""A process put back on the scale of its marginals.

Where many values are dry, the likelihood trades the mean and variance of the latent values for a better fit
between neighbours. That does no harm while some station reports, but a step at which none does would get too
little rain or too much. Changing only the part that all stations share mends those steps and leaves the rest.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array
from .process import Process

_LEAST_CHANGE, _MOST_CHANGE = -0.5, 1.0  # of the shared variance


def standardised(process: Process, terms: Array, seasons: Array, weights: Array) -> Process:
    """With mean 0 and variance 1 over the steps, which have these cycle terms, seasons and weights."""
    with_average = process.covariances.mean(axis=2)
    of_average = with_average.mean(axis=1)
    shared = with_average[:, :, None] * with_average[:, None, :] / of_average[:, None, None]
    loadings = with_average.mean(axis=0) / of_average.mean()
    means = process.means.copy()
    means[0] -= np.average(terms @ means.mean(axis=1), weights=weights) * loadings

    def variance(covariances: Array) -> float:
        trial = replace(process, covariances=covariances)
        by_season = np.array([np.diag(trial.stationary(season)).mean() for season in range(len(covariances))])
        return float(np.average(by_season[seasons] + np.mean((terms @ means) ** 2, axis=1), weights=weights))

    now, doubled = variance(process.covariances), variance(process.covariances + shared)
    change = np.clip((1 - now) / (doubled - now), _LEAST_CHANGE, _MOST_CHANGE)
    return replace(process, means=means, covariances=process.covariances + change * shared)
