"""Step 2: each column's values are put in the order that gives the target correlations.

Iman and Conover (1982) rank the values like normal scores that have those correlations. Skewed values then
have weaker ones. So the ranked values themselves are whitened, recoloured and ranked again, in rounds, and
each round aims past the target by what the earlier ones missed.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...compiled import kernel
from ...monitor import Monitor
from ...parallel import monitored_map
from .correlations import Target, normal_scores, standardised
from .extremes import Extremes
from .links import Links
from .record import totals_of

_LEAST_ROUNDS, _MOST_ROUNDS = 12, 24
_SETTLING_ROUNDS = 3  # the years start unrelated, which is no error to correct for
# More rounds would only draw the years nearer to the observed ones. Sampling errors are 40 times as large.
_CLOSE_ENOUGH = (0.003, 0.03)  # the mean and the largest error
_GAIN = 0.5  # the share of a round's error that is added to the correction
_MEMORY = 0.95  # the share of a correction that the next round keeps
_DAMPING = 0.3  # of the correction of weak patterns, in mean eigenvalues
_ROWS_AT_ONCE = 80
_RANK_PULL = 0.4  # Pearson's correlation sees little but the floods; that of the ranks keeps low flows steady


def one_pass(ordered: Array, target: Target, rng: np.random.Generator) -> Array:
    """Algorithm 2.1, for (column, year) values that are sorted along the years."""
    return _ranked_like(np.argsort(_first_pattern(target.factor, ordered.shape[1], rng)), ordered)


def iterated(
    ordered: Array,
    target: Target,
    links: Links,
    extremes: Extremes,
    rng: np.random.Generator,
    monitor: Monitor,
) -> Array:
    """Rounds of Algorithm 2.1, which also lean towards the links between years and the extreme years."""
    factor, years = target.factor, ordered.shape[1]
    scaled, scores, deviations = standardised(ordered), normal_scores(ordered), ordered.std(axis=1)
    eigenvalues, loadings = np.sum(factor**2, axis=1), links.loadings(factor.T * deviations[:, None])
    correction, pushes, aims = np.zeros(factor.T.shape), np.zeros(ordered.shape), links.targets
    spreads = np.linalg.norm(totals_of(factor.T * deviations[:, None], links.stations), axis=1, keepdims=True)
    order = _order_of(_first_pattern(target.rank_factor, years, rng), monitor)
    for done in range(_MOST_ROUNDS):
        monitor.check()
        values, current = _ranked_like(order, ordered), _ranked_like(order, scaled)
        if done >= _LEAST_ROUNDS and done % 4 == 0 and _is_close(values, target, extremes, monitor):
            return values
        components = factor @ current
        missed = factor.T * eigenvalues - current @ components.T / years  # the error times the factor
        correction = _MEMORY * correction + _GAIN * missed / (eigenvalues + _DAMPING * eigenvalues.mean())
        pushes = _MEMORY * pushes + extremes.pushes(values)
        if done >= _SETTLING_ROUNDS:
            pushes += _spread_pushes(values, spreads)
            aims = links.targets + _MEMORY * (aims - links.targets) - _GAIN * links.errors(values)
        monitor.check()
        linked = _whitened(links.leaning(_whitened(components), loadings, aims))
        of_ranks = target.rank_factor.T @ _whitened(target.rank_factor @ _ranked_like(order, scores))
        order = _order_of((factor.T + correction) @ linked + _RANK_PULL * of_ranks + pushes, monitor)
    return _ranked_like(order, ordered)


def _spread_pushes(values: Array, spreads: Array) -> Array:
    """(column, year): the shifts, in each column's deviations, towards these deviations of annual totals.

    Errors too small to see in one correlation add up over a year's pairs of weeks, if they have one sign.
    """
    totals, stations = totals_of(values, len(spreads)), len(spreads)
    shifts = standardised(totals) * (spreads - totals.std(axis=1, keepdims=True))
    deviations = totals_of(values.std(axis=1, keepdims=True), stations)
    return np.tile(shifts / deviations, (len(values) // stations, 1))


def _is_close(values: Array, target: Target, extremes: Extremes, monitor: Monitor) -> bool:
    has_extremes = np.all(extremes.found(values) >= extremes.counts)
    return bool(has_extremes and np.all(np.less(target.errors(values, monitor), _CLOSE_ENOUGH)))


def _first_pattern(factor: Array, years: int, rng: np.random.Generator) -> Array:
    return factor.T @ _whitened(rng.standard_normal((len(factor), years)))


def _whitened(rows: Array) -> Array:
    """The nearest rows that are uncorrelated, with mean 0 and variance 1."""
    left, _, right = np.linalg.svd(rows - rows.mean(axis=1, keepdims=True), full_matrices=False)
    return left @ right * np.sqrt(rows.shape[1])


def _order_of(rows: Array, monitor: Monitor) -> Array:
    """The years of each row, from its least value up."""
    parts = np.array_split(rows, -(-len(rows) // _ROWS_AT_ONCE))
    return np.vstack([*monitored_map(lambda part, _: np.argsort(part), parts, monitor.aside())])


@kernel()
def _ranked_like(order: Array, ordered: Array) -> Array:
    """Sorted rows, with their least value in the year that ``order`` names first, and so on."""
    values = np.empty(ordered.shape)
    for row in range(len(order)):
        for rank in range(order.shape[1]):
            values[row, order[row, rank]] = ordered[row, rank]
    return values
