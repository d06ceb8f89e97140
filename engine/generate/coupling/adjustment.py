"""The choice of an auxiliary period, and its adjustment to the totals and to its neighbours."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array
from .nesting import Window
from .options import Form
from .transformation import Covariances, Transformation

_LEAST_OFFSET = 0.01  # of a link's mean, so that zero has a logarithm
_MOST_LOG_RATIO = 4.0
_MOST_STRETCH = 5.0  # of a period with dry steps: a shower cannot stand for a wet month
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
        self._scaled_links = self._scaled(self.links).reshape(len(opens), -1)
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
        return np.transpose(np.linalg.qr(changes, mode="r"))

    def within_reach(self, links: Array) -> Array:
        """The links, brought to where h holds: the range of the auxiliary ones.

        What a total has beyond it is taken from all links alike, and so comes back evenly when the period is
        made to add up. Else h would heap it on a few steps, and swing the periods either side the other way.
        """
        if self._rules.published or not np.any((links < self._least) | (links > self._most)):
            return links
        row, counts = self.window.previous, self.window.weights.sum(axis=1)
        given, near = links[row], np.clip(links[row], self._least[row], self._most[row])
        factors = np.divide(near, given, out=np.ones(len(given)), where=(given > 0) & (near > 0))
        terms = np.nan_to_num(near - given) / counts[row] * counts
        margins = _MARGIN * (self._most - self._least)
        moved = np.where(self._rules.is_bounded, links * factors, links + terms)
        return np.clip(moved, self._least - margins, self._most + margins)

    def departures(self, links: Array, periods: Array) -> Array:
        """(period, flattened link): Y − Ỹ."""
        return self._scaled(links).ravel() - self._scaled_links[periods]

    def adjusted(self, period: int, change: Array, totals: Array, rng: np.random.Generator) -> Array:
        """(step, station): an auxiliary period, moved by h (Y − Ỹ) and made to add up to the totals."""
        rules, values = self._rules, self._period(period)
        change = change.reshape(values.shape)
        moved = values + change
        if not rules.is_bounded.any():
            return mended(moved, self.window.own_weights, totals, rules.is_bounded)
        if not rules.is_linear:
            ratios = np.exp(np.clip(change / self._means, -_MOST_LOG_RATIO, _MOST_LOG_RATIO))
            moved = np.where(rules.in_ratios, values * ratios, moved)
        is_dry = (values == 0) & rules.is_bounded
        moved = np.where(is_dry, 0.0, np.maximum(moved, rules.floors))
        for station in np.flatnonzero(self._cannot_carry(period, moved, totals, is_dry)):
            moved[:, station] = self._donor(station, totals[station], rng)
        return mended(moved, self.window.own_weights, totals, rules.is_bounded)

    def _period(self, period: int) -> Array:
        return self._values[self.opens[period] :][: self.window.steps]

    def _scaled(self, links: Array) -> Array:
        if self._rules.is_linear:
            return links
        return np.where(self._rules.in_ratios, self._sizes * np.log(np.abs(links) + self._offsets), links)

    def _cannot_carry(self, period: int, moved: Array, totals: Array, is_dry: Array) -> Array:
        """The stations whose wet steps are too few, or too many, for their total."""
        own = self.links[period, self.window.previous]
        is_far = is_dry.any(axis=0) & ((totals > _MOST_STRETCH * own) | (own > _MOST_STRETCH * totals))
        return (totals > 0) & self._rules.is_bounded & (is_far | ~moved.any(axis=0))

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


def mended(values: Array, weights: Array, totals: Array, is_bounded: Array) -> Array:
    """(step, station) values that add up exactly: by a factor where they are bounded, and else by a term."""
    sums = np.einsum("sn,sn->n", values, weights)
    totals = np.where(np.isnan(totals), sums, totals)
    factors = totals / np.where(sums > 0, sums, 1.0)
    return np.where(is_bounded, values * factors, values + (totals - sums) / weights.sum(axis=0))
