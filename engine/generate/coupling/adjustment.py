"""The choice of an auxiliary period, and its adjustment to the totals and to its neighbours."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from .kernels import in_logarithms, is_within, mend, moved_period
from .nesting import Window
from .options import Form
from .transformation import Covariances, Transformation

_LEAST_OFFSET = 0.01  # of a link's mean, so that zero has a logarithm
_DONORS = 30
_MARGIN = 0.5  # by which a neighbour may pass the auxiliary range, as a share of that range


@dataclass(frozen=True, eq=False)
class Rules:
    """``floors`` has each station's least value, which is −∞ if it is unbounded.

    Unless ``is_linear``, bounded stations are adjusted in ratios. A period is the nearest of so many
    ``candidates``: by the paper's eq. 45 if ``published``, and else by the adjustment that it needs.
    """

    form: Form
    floors: Array
    candidates: int = 1
    is_linear: bool = True
    published: bool = True

    @cached_property
    def is_bounded(self) -> Array:
        return np.isfinite(self.floors)

    @cached_property
    def in_ratios(self) -> Array:
        return self.is_bounded & (not self.is_linear)


class Adjuster:
    """For one window. Auxiliary periods open at the rows ``opens`` of the (step, station) ``values``.

    In ratios the transformation is X = X̃ exp(h μ(Y) ln(Y / Ỹ) / μ(X)), which is eq. 4 for small changes.
    Links are (link, station), with NaN where they are unknown.
    """

    def __init__(self, values: Array, opens: Array, window: Window, rules: Rules) -> None:
        self._values, self.opens, self.window, self._rules = values, opens, window, rules
        self.links = window.links(values, opens)
        means = np.abs(self.links.mean(axis=0))
        # The more often a link is dry, the less its small values differ from zero.
        self._offsets = np.where(means > 0, means * (_LEAST_OFFSET + np.mean(self.links == 0, axis=0)), 1.0)
        self._sizes = means + self._offsets
        self.scaled_links = self.scaled(self.links)
        means = np.array([values[opens + step].mean(axis=0) for step in range(window.steps)])
        self._means = np.where(means > 0, means, np.inf)
        self._least, self._most = self.links.min(axis=0), self.links.max(axis=0)

    def sampled_covariances(self) -> Covariances:
        return Covariances.sampled(
            self._values[self.opens[:, None] + np.arange(self.window.steps)], self.links
        )

    def distance_matrix(self, transformation: Transformation) -> Array:
        """It turns differences of the links into a vector whose length is the distance."""
        used = transformation.used
        if self._rules.published:
            return np.diag(used / np.where(used, transformation.deviations, 1.0))
        variances = transformation.covariances.variances.reshape(-1, 1)
        changes = transformation.matrix(used) / np.sqrt(np.where(variances > 0, variances, np.inf))
        return np.ascontiguousarray(np.transpose(np.linalg.qr(changes, mode="r")))

    def within_reach(self, links: Array) -> Array:
        """The links, brought to where h holds: the range of the auxiliary ones.

        What a total has beyond it is taken from all links alike, and so comes back evenly when the period is
        made to add up. Else h would heap it on a few steps, and swing the periods either side the other way.
        """
        if self._rules.published or is_within(links, self._least, self._most):
            return links
        row, counts = self.window.previous, self.window.weights.sum(axis=1)
        given, near = links[row], np.clip(links[row], self._least[row], self._most[row])
        factors = np.divide(near, given, out=np.ones(len(given)), where=(given > 0) & (near > 0))
        terms = np.nan_to_num(near - given) / counts[row] * counts
        margins = _MARGIN * (self._most - self._least)
        moved = np.where(self._rules.is_bounded, links * factors, links + terms)
        return np.clip(moved, self._least - margins, self._most + margins)

    def scaled(self, links: Array) -> Array:
        """(period, flattened link) from (period, link, station): the Y whose differences h takes."""
        return in_logarithms(links, self._sizes, self._offsets, self._rules.in_ratios)

    def adjusted(self, period: int, change: Array, totals: Array, rng: np.random.Generator) -> Array:
        """(step, station): an auxiliary period, moved by h (Y − Ỹ) and made to add up to the totals."""
        rules, own = self._rules, self.links[period, self.window.previous]
        moved, unfit = moved_period(
            self._period(period), change, self._means, rules.floors, rules.in_ratios, own, totals
        )
        for station in map(int, unfit):
            moved[:, station] = self._donor(station, totals[station], rng)
        mend(moved, self.window.own_weights, totals, rules.is_bounded)
        return moved

    def _period(self, period: int) -> Array:
        return self._values[self.opens[period] :][: self.window.steps]

    def _donor(self, station: int, total: float, rng: np.random.Generator) -> Array:
        """A station's steps in a period with a like total; from another season if this one is always dry."""
        totals, steps = self.links[:, self.window.previous, station], self.window.steps
        if totals.any():
            drawn = rng.choice(np.flatnonzero(totals), _DONORS)
            return self._period(drawn[np.abs(np.log(totals[drawn] / total)).argmin()])[:, station]
        column = self._values[:, station]
        if not column.any():
            return np.ones(steps)
        first = rng.choice(np.flatnonzero(column)) - rng.integers(steps)
        return column[np.clip(first, 0, len(column) - steps) :][:steps]
