"""The ARMAX baseline of Oriani et al. (2016), eq. 1, with their orders I = 1, J = 2, N = 1 and K = 1:

    Z(t) = α Z(t − 1) + β₁ Q(t) + β₂ Q(t − 1) + ε(t) + γ ε(t − 1)

Z is the station and Q the auxiliary, both less their means. A Kalman filter gives the prediction errors, so
that the record may have gaps.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares
from scipy.special import ndtri

from ...arrays import Array
from ...compiled import kernel
from ...monitor import Monitor
from ...parallel import random_stream
from ...stats.record import LEAST_VALUES
from .baselines import ranked_by_correlation, regressed
from .task import INTERVAL, MEMBERS, Answer, Task

_MOST_MEMORY = 0.9999


@dataclass(frozen=True)
class Armax:
    """``now`` and ``before`` are β₁ and β₂, and ``noise`` is the standard deviation of ε."""

    alpha: float
    gamma: float
    now: float
    before: float
    noise: float = 1.0

    @classmethod
    def fit(cls, target: Array, auxiliary: Array, monitor: Monitor) -> Armax:
        """Least squares on the prediction errors. Only the target has gaps.

        Errors after a gap are larger, and are weighted as the likelihood has it. The weights' product is 1.
        """
        known, size = np.isfinite(target), np.nanstd(target) or 1.0

        def errors(coefficients: Array) -> Array:
            monitor.check()
            means, variances = cls(*coefficients).predict(target, auxiliary)
            deviations = np.sqrt(variances[known])
            return (target - means)[known] / deviations * np.exp(np.log(deviations).mean()) / size

        bound = np.array([_MOST_MEMORY, _MOST_MEMORY, np.inf, np.inf])
        found = least_squares(errors, [0.5, 0.0, 0.5, -0.25], bounds=(-bound, bound), ftol=1e-6, max_nfev=60)
        alpha, gamma, now, before = found.x.tolist()
        means, variances = cls(alpha, gamma, now, before).predict(target, auxiliary)
        return cls(alpha, gamma, now, before, float(np.sqrt(np.nanmean((target - means) ** 2 / variances))))

    def predict(self, target: Array, auxiliary: Array) -> tuple[Array, Array]:
        """Each step's mean given the steps before it, and its variance over that of ε."""
        forcing = self.now * auxiliary + self.before * np.r_[auxiliary[0], auxiliary[:-1]]
        return _filtered(target, forcing, self.alpha, self.gamma)

    def departures(self, steps: Array, variances: Array, rng: np.random.Generator) -> Array:
        """(member, step): runs of the noise through these missing steps, about the predicted means."""
        starts, shocks = self.noise * rng.standard_normal((2, MEMBERS, len(steps)))
        starts *= np.sqrt(np.maximum(variances - 1, 0.0))
        return _run_forward(np.diff(steps, prepend=-2) > 1, starts, shocks, self.alpha, self.gamma)


def armax(task: Task, monitor: Monitor) -> Answer:
    """Each station's model, run forward through its gaps. With no neighbour it is ARMA(1, 1)."""
    values, (steps, stations) = task.series.values, np.nonzero(task.cells)
    rankings, every = ranked_by_correlation(values), np.arange(len(values))
    (estimate, reach), members = np.full((2, len(steps)), np.nan), np.full((MEMBERS, len(steps)), np.nan)
    for station in monitor.each(task.targets.tolist()):
        own, cells = values[:, station], stations == station
        if np.isfinite(own).sum() < LEAST_VALUES:
            continue
        level, gaps = np.nanmean(own), steps[cells]
        auxiliary = _bridged(regressed(task, station, every, rankings[station]) - level)
        model = Armax.fit(own - level, auxiliary, monitor)
        means, variances = (part[gaps] for part in model.predict(own - level, auxiliary))
        estimate[cells] = level + means
        reach[cells] = ndtri((1 + INTERVAL) / 2) * model.noise * np.sqrt(variances)
        members[:, cells] = model.departures(gaps, variances, random_stream(task.seed, station))
    bounds = task.possible(estimate - reach), task.possible(estimate + reach)
    return Answer(task.possible(estimate), task.possible(estimate + members), bounds)


def _bridged(auxiliary: Array) -> Array:
    """The model needs an auxiliary at every step: a line across its gaps, and its mean beyond its ends."""
    known = np.flatnonzero(np.isfinite(auxiliary))
    if not len(known):
        return np.zeros(len(auxiliary))
    return np.interp(np.arange(len(auxiliary)), known, auxiliary[known], 0.0, 0.0)


@kernel()
def _filtered(target: Array, forcing: Array, alpha: float, gamma: float) -> tuple[Array, Array]:
    """The state is Z(t) − ε(t), and ``doubt`` its variance over that of ε."""
    means, variances = np.empty(len(target)), np.empty(len(target))
    carried = alpha + gamma
    state, doubt = 0.0, carried**2 / (1 - alpha**2)
    for step in range(len(target)):
        means[step], variances[step] = state + forcing[step], doubt + 1
        gain = (alpha * doubt + carried) / variances[step]
        state, doubt = alpha * means[step], alpha**2 * doubt + carried**2
        if not np.isnan(target[step]):
            state += gain * (target[step] - means[step])
            doubt = max(doubt - gain**2 * variances[step], 0.0)
    return means, variances


@kernel()
def _run_forward(is_first: Array, starts: Array, shocks: Array, alpha: float, gamma: float) -> Array:
    runs = np.empty(shocks.shape)
    for member in range(len(runs)):
        state = 0.0
        for step in range(len(is_first)):
            if is_first[step]:
                state = starts[member, step]
            runs[member, step] = state + shocks[member, step]
            state = alpha * runs[member, step] + gamma * shocks[member, step]
    return runs
