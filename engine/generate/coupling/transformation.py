"""The coupling transformation X = X̃ + h (Y − Ỹ), with h = Cov[X, Y] Cov[Y, Y]⁻¹ (the paper's eqs. 4, 5)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...arrays import Array
from .nesting import Window
from .options import Form

_RIDGE = 1e-9  # of a link's variance, for links that repeat each other


@dataclass(frozen=True, eq=False)
class Covariances:
    """Of a period's values X and its links Y, each flattened with the station running fastest.

    ``cross`` is Cov[X, Y] and ``links`` is Cov[Y, Y]. ``variances`` (step, station) are those of X.
    """

    cross: Array
    links: Array
    variances: Array

    @classmethod
    def sampled(cls, values: Array, links: Array) -> Covariances:
        """From simulated (period, step, station) values and their (period, link, station) links."""
        x, y = ((one - one.mean(axis=0)).reshape(len(one), -1) for one in (values, links))
        return cls(x.T @ y / len(x), y.T @ y / len(x), values.var(axis=0))

    def loosened(self, share: float) -> Covariances:
        """With so much less covariance between stations. It is that of a process, so totals still add up."""
        stations = self.variances.shape[1]
        kept = 1 - share * (1 - np.eye(stations))

        def thinned(matrix: Array) -> Array:
            return matrix * np.tile(kept, [size // stations for size in matrix.shape])

        return Covariances(thinned(self.cross), thinned(self.links), self.variances)


class Transformation:
    """The matrix h of one window in one form. ``used`` marks the flattened links that the form has.

    A form that leaves a link out is the full form with that link unknown, so gaps need no other rule.
    """

    def __init__(self, covariances: Covariances, window: Window, form: Form) -> None:
        self.covariances = covariances if form.joins_stations else covariances.loosened(1.0)
        self._window, self._form, stations = window, form, covariances.variances.shape[1]
        self.deviations = np.sqrt(np.maximum(np.diag(covariances.links), 0.0))
        rows = [form.links_previous] * window.previous + [True, form.links_next]
        self.used = np.repeat(rows, stations) & (self.deviations > 0)
        self._is_previous = np.arange(len(self.used)) < window.previous * stations
        self._matrix = lru_cache(maxsize=3)(self._solved)

    def matrix(self, known: Array) -> Array:
        """h, with zeros in the columns of the links that are not both used and ``known``."""
        return self._matrix((known & self.used).tobytes())

    def total_matrix(self) -> Array:
        """The h of eq. 27, which moves the period's total to suit the previous values."""
        return self._summed(self._regression(self._is_previous & (self.deviations > 0)))

    def _solved(self, key: bytes) -> Array:
        known = np.frombuffer(key, bool)
        if self._form is not Form.SIMPLE_CONTINUED:
            return self._regression(known)
        # To start a linear model from the previous values is to regress on them. Only then are totals mended.
        start = self._regression(known & self._is_previous)
        mend = self._regression(known & ~self._is_previous)
        moved = self._summed(start)
        return start + mend - mend[:, self._is_previous.sum() :][:, : len(moved)] @ moved

    def _regression(self, known: Array) -> Array:
        scale, matrix = self.deviations[known], np.zeros(self.covariances.cross.shape)
        correlations = self.covariances.links[np.ix_(known, known)] / np.outer(scale, scale)
        cross = self.covariances.cross[:, known] / scale
        matrix[:, known] = np.linalg.solve(correlations + _RIDGE * np.eye(len(scale)), cross.T).T / scale
        return matrix

    def _summed(self, matrix: Array) -> Array:
        """(station, link): what a matrix does to the period's totals."""
        weights = self._window.own_weights
        return np.einsum("sn,snl->nl", weights, matrix.reshape(*weights.shape, -1))
