"""The correlations that the synthetic years should have, from a record that may have gaps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize
from scipy.special import ndtri
from scipy.stats import rankdata

from ...arrays import Array
from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from ...parallel import monitored_map
from ...stats.pairs import named_pairs
from .options import BLOCK_YEARS
from .record import LEAST_IN_PERIOD, YearRecord

_REPAIR_ROUNDS = 50
_ROWS_AT_ONCE = 256


@dataclass(frozen=True, eq=False)
class Target:
    """The Pearson matrix of all columns is ``factor.T @ factor``. A column that never varies has zeros.

    A record of n years gives at most n − 1 rows, however many columns it has. They are orthogonal.
    """

    factor: Array
    rank_factor: Array  # the same for the normal scores of the values

    @classmethod
    def of(cls, record: YearRecord, monitor: Monitor) -> Target:
        columns, stations = record.columns, len(record.kinds)
        _warn_of_strangers(record, monitor)
        of_ranks = _factor(normal_scores(columns), stations, monitor.aside())
        return cls(_factor(columns, stations, monitor), of_ranks)

    def errors(self, values: Array, monitor: Monitor | None = None) -> tuple[float, float]:
        """The mean and the largest absolute error of a block's matrix, over the columns that vary."""
        varies = self.factor.any(axis=0)
        scaled, factor = standardised(values[varies]), self.factor[:, varies]

        def of_rows(first: int, _: Monitor) -> tuple[float, float]:
            """From the diagonal on. What lies beyond these rows' own square is mirrored below it."""
            rows, later = slice(first, first + _ROWS_AT_ONCE), slice(first, None)
            found = scaled[rows] @ scaled[later].T / values.shape[1]
            errors = np.abs(found - factor[:, rows].T @ factor[:, later])
            return errors.sum() + errors[:, _ROWS_AT_ONCE:].sum(), errors.max()

        firsts = range(0, len(scaled), _ROWS_AT_ONCE)
        sums, largest = zip(*monitored_map(of_rows, firsts, (monitor or Monitor()).aside()))
        return float(sum(sums) / len(scaled) ** 2), float(max(largest))


def _factor(columns: Array, stations: int, monitor: Monitor) -> Array:
    scaled = standardised(columns)
    varies = np.flatnonzero(scaled.any(axis=1))
    factor, known = scaled[varies].T / np.linalg.norm(scaled[varies], axis=1), np.isfinite(columns[varies])
    if np.any(known != known[:1]):
        factor = _repaired(columns[varies], varies % stations, factor, monitor)
    _, sizes, axes = np.linalg.svd(factor, full_matrices=False)
    kept = np.flatnonzero(sizes > 1e-6 * sizes[0])[: BLOCK_YEARS // 2]
    signs = np.sign(axes[kept] @ np.cos(varies))  # which the solver leaves open
    result = np.zeros((len(kept), len(columns)))
    result[:, varies] = (signs * sizes[kept])[:, None] * axes[kept]
    return result


def normal_scores(rows: Array) -> Array:
    """The normal quantile at each value's rank in its row, standardised. Ties share one, and gaps stay."""
    known = np.isfinite(rows)
    ranks = rankdata(np.where(known, rows, np.inf), axis=1)
    scores = ndtri(np.where(known, ranks / (known.sum(axis=1, keepdims=True) + 1), np.nan))
    return np.where(known, standardised(scores), np.nan)


def standardised(rows: Array) -> Array:
    """Each row with mean 0 and variance 1. Gaps, and rows that do not vary, become zeros."""
    counts = np.maximum(np.isfinite(rows).sum(axis=1, keepdims=True), 1)
    means = np.nansum(rows, axis=1, keepdims=True) / counts
    offsets = np.nan_to_num(rows - means)
    deviations = np.sqrt(np.sum(offsets**2, axis=1, keepdims=True) / counts)
    return offsets / np.where(deviations > 1e-9 * np.abs(means), deviations, np.inf)


def pairwise(first: Array, second: Array) -> tuple[Array, Array]:
    """Pearson's correlation of each row of one with each of the other, and the years that it rests on.

    Both are 0 for a pair that shares too few years, or does not vary in them.
    """
    x, y = standardised(first), standardised(second)
    has_x, has_y = np.isfinite(first).astype(float), np.isfinite(second).astype(float)
    counts = has_x @ has_y.T
    sum_x, sum_y = x @ has_y.T, has_x @ y.T
    scatter = (counts * (x**2 @ has_y.T) - sum_x**2) * (counts * (has_x @ y.T**2) - sum_y**2)
    tells = (counts >= LEAST_IN_PERIOD) & (scatter > 1e-9 * counts**4)
    return (counts * (x @ y.T) - sum_x * sum_y) / np.sqrt(np.where(tells, scatter, np.inf)), counts * tells


def _repaired(columns: Array, station: Array, start: Array, monitor: Monitor) -> Array:
    """Correlations from different years contradict each other. This is the factor that fits them best."""
    observed, counts = pairwise(columns, columns)
    # A station's correlations with itself give the spread of its years, so they weigh as much as its others.
    weights = counts * np.where(station[:, None] == station, station.max() + 1, 1)
    weights /= weights.mean()

    def misfit(flat: Array) -> tuple[float, Array]:
        monitor.check()
        lengths = np.linalg.norm(flat.reshape(start.shape), axis=0)
        factor = flat.reshape(start.shape) / lengths
        errors = factor.T @ factor - observed
        weighted = weights * errors
        slope = 4 * factor @ weighted
        slope = (slope - factor * np.sum(slope * factor, axis=0)) / lengths
        return np.vdot(weighted, errors), slope.ravel()

    found = minimize(misfit, start.ravel(), jac=True, method="L-BFGS-B", options={"maxiter": _REPAIR_ROUNDS})
    factor = found.x.reshape(start.shape) / np.linalg.norm(found.x.reshape(start.shape), axis=0)
    changes = np.abs(factor.T @ factor - observed)[counts > 0]
    monitor.warn(
        tr(
            "The record has gaps or partial years, so its correlations rest on different years. They were "
            "made consistent, which changed them by {mean:.3f} on average and {most:.2f} at most.",
            mean=changes.mean(),
            most=changes.max(),
        )
    )
    return factor


def _warn_of_strangers(record: YearRecord, monitor: Monitor) -> None:
    present, ids = np.isfinite(record.table).any(axis=1).astype(int), record.series.ids
    if pairs := named_pairs(ids, present.T @ present < LEAST_IN_PERIOD):
        monitor.warn(
            tr(
                "These stations share fewer than {least_in_period} years: {names}. They are related only "
                "through other stations, and so probably too weakly. Fill the gaps of the record first.",
                least_in_period=LEAST_IN_PERIOD,
                names=listing(pairs),
            )
        )
