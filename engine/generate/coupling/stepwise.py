"""The second order of generation in the paper's section 3.3: each total just before its own fine values."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Array
from .disaggregation import Disaggregator


def stepwise(disaggregator: Disaggregator, auxiliary: Array, seed: int) -> Iterator[tuple[Array, Array]]:
    """The totals and the (step, station) values of each period, none of which looks ahead.

    ``auxiliary`` holds fine values on the disaggregator's fine axis whose totals follow the coarse model,
    such as an ordinary disaggregation of its series. Eq. 28 moves each of those totals to suit the fine
    values that were really made before it, and eq. 30 then splits it.
    """
    previous, done = disaggregator.no_previous(), 0
    their_previous = previous
    for window, pool, draws in disaggregator.periods(seed, 0):
        theirs = auxiliary[done : done + window.steps]
        matrix = pool.coupling(window).transformation.total_matrix()[:, : previous.size]
        totals = (theirs * window.own_weights).sum(axis=0)
        totals += matrix @ np.nan_to_num(previous - their_previous).ravel()
        totals = np.where(pool.rules.is_bounded, np.maximum(totals, 0.0), totals)
        values = draws.period(window, np.vstack([previous, totals, np.nan * totals]))
        yield totals, values
        previous = np.vstack([previous, values])[-window.previous :]
        their_previous, done = np.vstack([their_previous, theirs])[-window.previous :], done + window.steps
