"""Step 1: the distribution of each station in each period, with the moments of the record."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...language import tr
from ...monitor import Monitor
from ...parallel import ordered_map
from ...series.kind import Kind
from ...stats.normal import normal_weights
from .quantiles import SCORES, kernel_quantiles, tail_power
from .record import YearRecord

_LEAST_DIFFERENT = 3  # wet values, for a period to have a shape of its own
_LEAST_BORROWED = 8
_WEIGHTS = normal_weights(SCORES)
_JOINTS = np.array([-5.0, -1.3, -0.5, 0.0, 0.5, 1.1, 1.7, 5.0])
# The misfits that cost as much as stretching one piece of a curve by a factor of e.
_TOLERANCES = np.array([0.01, 0.02, 0.15, 0.002, 0.005])


@dataclass(frozen=True, eq=False)
class PeriodMarginals:
    """A row for each column of the record. One that was never observed is always zero."""

    curves: Array  # the quantiles of the wet values at SCORES
    in_logs: Array  # whether the curve holds logarithms
    p_dry: Array
    moments: Array  # the target mean, standard deviation and skewness, in the curve's unit
    mean: Array  # the targets in the record's unit, zeros included
    deviation: Array

    @classmethod
    def fit(cls, record: YearRecord, rng: np.random.Generator | None, monitor: Monitor) -> PeriodMarginals:
        """With ``rng`` the curves are the published ones. Without, they are bent to have the moments."""
        _, periods, stations = record.table.shape
        in_logs = np.tile(~record.is_kind(Kind.UNBOUNDED), periods)
        powers = [
            tail_power(table) if logs and rng is None else 0.0 for table, logs in zip(record.table.T, in_logs)
        ]
        rows, borrows = [], np.zeros((periods, stations), bool)
        for period, station in monitor.part(0, 0.3).each([*np.ndindex(periods, stations)]):
            values = record.table[:, period, station]
            values, lent = values[np.isfinite(values)], None
            if in_logs[station] and _has_no_shape(values):
                lent, borrows[period, station] = _borrowed(record.table[:, :, station], period), True
            rows.append(_fitted(values, in_logs[station], lent, powers[station], rng))
        curves, p_dry, moments, mean, deviation = map(np.array, zip(*rows))
        _warn_of_dry_periods(record, (p_dry == 1).reshape(borrows.shape), borrows, monitor)
        marginals = cls(curves, in_logs, p_dry, moments, mean, deviation)
        return (
            marginals
            if rng is not None
            else replace(marginals, curves=_bent(marginals, monitor.part(0.3, 1)))
        )


def _has_no_shape(values: Array) -> bool:
    return bool(0 < len(np.unique(values[values > 0])) < _LEAST_DIFFERENT and np.any(values == 0))


def _borrowed(table: Array, period: int) -> Array:
    """The wet values of a period and its nearest neighbours, scaled to the period's own wet mean."""
    own, periods = table[:, period], table.shape[1]
    for reach in range(1, periods // 2 + 1):
        near = table[:, np.unique(np.arange(period - reach, period + reach + 1) % periods)]
        wet = near[near > 0]
        if len(np.unique(wet)) >= _LEAST_BORROWED:
            break
    return wet * own[own > 0].mean() / wet.mean()


def _fitted(
    values: Array, in_logs: bool, lent: Array | None, power: float, rng: np.random.Generator | None
) -> tuple[Array, float, Array, float, float]:
    wet = values[values > 0] if in_logs else values
    if not wet.size:
        return np.zeros(len(SCORES)), 1.0, np.zeros(3), 0.0, 0.0
    p_wet, mean, deviation = len(wet) / len(values), values.mean(), values.std(ddof=1)
    if lent is not None:
        wet, deviation = lent, np.sqrt(max(p_wet * np.mean(lent**2) - mean**2, 0.0))
    sample = np.log(wet) if in_logs else wet
    if np.ptp(wet) <= 1e-9 * np.abs(wet).max():
        return np.full(len(SCORES), sample[0]), 1 - p_wet, np.array([sample[0], 0, 0]), mean, deviation
    count, spread = len(sample), sample.std(ddof=1)
    skewness = np.sum(((sample - sample.mean()) / spread) ** 3) * count / ((count - 1) * max(count - 2, 1))
    moments = np.array([sample.mean(), spread, skewness])
    return kernel_quantiles(sample, power, rng), 1 - p_wet, moments, mean, deviation


def _bent(marginals: PeriodMarginals, monitor: Monitor) -> Array:
    """The curves, shifted and stretched piece by piece, as little as gives them all five target moments.

    A kernel adds variance, and the exponential magnifies any error of the upper tail.
    """
    varies = marginals.moments[:, 1] > 0
    own = PeriodMarginals(*(field[varies] for field in vars(marginals).values()))
    joints = own.curves[:, np.searchsorted(SCORES, _JOINTS - 1e-9), None]
    median = own.curves[:, [len(SCORES) // 2]]
    pieces = np.clip(own.curves[:, None], joints[:, :-1], joints[:, 1:])
    pieces -= np.clip(median[:, None], joints[:, :-1], joints[:, 1:])

    def curves(change: Array) -> Array:
        stretched = np.einsum("cp,cps->cs", np.exp(change[:, 1:]), pieces)
        return median + change[:, :1] * own.moments[:, [1]] + stretched

    change, unit = np.zeros((len(median), len(_JOINTS))), np.eye(len(_JOINTS))
    for _ in monitor.each(range(20)):  # Gauss-Newton steps, for all columns at once
        tried = [change, *(change + 1e-6 * one for one in unit)]
        misfit, *nudged = ordered_map(lambda one: _misfit(curves(one), own), tried)
        slopes = np.stack([one - misfit for one in nudged], axis=1) / 1e-6
        downhill = -slopes @ misfit[..., None] - change[..., None]
        step = np.linalg.solve(slopes @ slopes.transpose(0, 2, 1) + unit, downhill)[..., 0]
        change += 0.7 * step / np.maximum(2 * np.abs(step).max(axis=1, keepdims=True), 1)
    result = marginals.curves.copy()
    result[varies] = curves(change)
    return result


def _misfit(curves: Array, target: PeriodMarginals) -> Array:
    """(column, moment), in tolerances."""
    centre = curves @ _WEIGHTS
    offsets = curves - centre[:, None]
    spread = np.sqrt(offsets**2 @ _WEIGHTS)
    misfit = np.zeros((len(curves), 5))
    misfit[:, 0] = (centre - target.moments[:, 0]) / target.moments[:, 1]
    misfit[:, 1] = np.log(spread / target.moments[:, 1])
    misfit[:, 2] = (offsets * offsets * offsets) @ _WEIGHTS / spread**3 - target.moments[:, 2]
    logs = target.in_logs
    values, p_wet = np.exp(curves[logs]), 1 - target.p_dry[logs]
    wet_mean = values @ _WEIGHTS
    variance = p_wet * ((values - wet_mean[:, None]) ** 2 @ _WEIGHTS + (1 - p_wet) * wet_mean**2)
    misfit[logs, 3] = np.log(p_wet * wet_mean / target.mean[logs])
    misfit[logs, 4] = np.log(np.sqrt(variance) / target.deviation[logs])
    return misfit / _TOLERANCES


def _warn_of_dry_periods(record: YearRecord, is_dry: Array, borrows: Array, monitor: Monitor) -> None:
    if (is_dry & record.is_observed).any():
        monitor.warn(
            tr(
                "These periods were always dry, and stay dry: {places}.",
                places=record.named(is_dry & record.is_observed),
            )
        )
    if borrows.any():
        monitor.warn(
            tr(
                "These periods have under {least_different} different wet values: {places}. They keep their "
                "mean and dry share, and borrow their spread from the periods beside them.",
                least_different=_LEAST_DIFFERENT,
                places=record.named(borrows),
            )
        )
