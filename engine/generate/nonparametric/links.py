"""The correlations between one year and the next ones: across the year's end, and of annual totals."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import Array
from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from .correlations import pairwise, standardised
from .record import YearRecord, totals_of

_LEAST_ANNUAL_PAIRS = 8
_LONGEST_LAG = 25  # years
_MOST_MEMORY = 0.5  # the lag-one correlation up to which the bias of the others grows
_MOST_PAIRS = 1500  # of stations
_PUBLISHED_REACH = 2
_LEANING_STEPS = 3
_LONGEST_STEP = 0.2  # of a feature, in its standard deviations
Link = tuple[int, int, int, float, float]  # one term of ``Links``: first, second, lag, target and weight


@dataclass(frozen=True, eq=False)
class Links:
    """The terms of eqs. 8 and 9, in the order of their lags.

    Each is the correlation of the feature ``first`` of a year with the feature ``second``, ``lags`` later.
    """

    stations: int
    reach: int  # the periods that count on each side of the year's end
    first: Array
    second: Array
    lags: Array
    targets: Array
    weights: Array

    @classmethod
    def of(cls, record: YearRecord, published: bool, monitor: Monitor) -> Links:
        """The paper links each station with itself alone, and gives all terms the same weight."""
        _, periods, stations = record.table.shape
        reach = _PUBLISHED_REACH if published or periods == 12 else 4
        observed = np.vstack([_near_the_ends(record.columns, reach * stations), record.totals])
        terms = _across_the_end(observed, stations, reach, published)
        terms += _between_years(record, reach, published, monitor)
        table = np.array(terms).reshape(-1, 5).T
        first, second, lags = table[:3].astype(np.int64)
        weights = np.ones(len(terms)) if published else table[4].copy()
        return cls(stations, reach, first, second, lags, table[3], weights)

    @property
    def is_annual(self) -> Array:
        """Whether each term is of annual totals."""
        return self.first >= 2 * self.reach * self.stations

    def features(self, columns: Array) -> Array:
        """(feature, year) from (column, year): the first periods, the last periods, the annual totals."""
        totals = totals_of(columns, self.stations)
        return np.vstack([_near_the_ends(columns, self.reach * self.stations), totals])

    def shifted(self, features: Array) -> tuple[Array, Array]:
        """(term, year): the two sides of each term, lined up. The last year is followed by the first."""
        later = np.empty((len(self.lags), features.shape[1]))
        for lag in np.unique(self.lags):
            later[self.lags == lag] = np.roll(features[self.second[self.lags == lag]], -lag, axis=1)
        return features[self.first], later

    def errors(self, values: Array) -> Array:
        """How far each correlation of a (column, year) block lies above its target."""
        earlier, later = self.shifted(standardised(self.features(values)))
        return np.mean(earlier * later, axis=1) - self.targets

    def loadings(self, of_columns: Array) -> Array:
        """(feature, component) from (column, component): each feature as a sum with variance 1."""
        loadings = self.features(of_columns)
        sizes = np.linalg.norm(loadings, axis=1, keepdims=True)
        return loadings / np.where(sizes > 0, sizes, 1.0)

    def leaning(self, components: Array, loadings: Array, aims: Array) -> Array:
        """Uncorrelated (component, year) rows, after a few steps of steepest descent towards ``aims``.

        Reordering alone cannot join the years of many slow rivers: no year begins as another ends at all.
        """
        for _ in range(_LEANING_STEPS):
            features = loadings @ components
            earlier, later = self.shifted(features)
            pulls = self.weights * (aims - np.mean(earlier * later, axis=1))
            direction = loadings.T @ self._downhill(features, pulls)
            overlap = direction @ components.T / components.shape[1]
            direction = direction - (overlap + overlap.T) / 2 @ components  # what whitening would undo
            moved_earlier, moved_later = self.shifted(loadings @ direction)
            rates = np.mean(moved_earlier * later + earlier * moved_later, axis=1)
            step = direction * (pulls @ rates / (self.weights @ rates**2 or 1.0))
            components = components + step / max(np.std(loadings @ step, axis=1).max() / _LONGEST_STEP, 1.0)
        return components

    def _downhill(self, features: Array, pulls: Array) -> Array:
        downhill = np.zeros(features.shape)
        for lag in np.unique(self.lags):
            at = self.lags == lag
            pull = csr_matrix((pulls[at], (self.first[at], self.second[at])), (len(features),) * 2)
            downhill += np.roll(pull @ features, -lag, axis=1) + np.roll(pull.T @ features, lag, axis=1)
        return downhill


def _near_the_ends(columns: Array, count: int) -> Array:
    return np.vstack([columns[:count], columns[-count:]])


def _across_the_end(observed: Array, stations: int, reach: int, published: bool) -> list[Link]:
    side = reach * stations
    targets, counts = pairwise(observed[side : 2 * side, :-1], observed[:side, 1:])
    weights = np.zeros((reach, stations, reach, stations))
    if not published:
        alike = np.abs(pairwise(observed[:side], observed[:side])[0][:stations, :stations])
        ranks = np.argsort(np.argsort(-alike, axis=1, kind="stable"), axis=1)
        weights[-1, :, 0] = ranks < _MOST_PAIRS // stations
    for late in range(reach):
        for early in range(late + 1):
            np.fill_diagonal(weights[late, :, early], 10.0 if late - early == reach - 1 else 1.0)
    weights = weights.reshape(side, side) * counts / max(counts.max(), 1)
    weights /= np.maximum(1 - targets**2, 0.05)  # near 1, a small error is a visible jump
    return [(side + i, j, 1, targets[i, j], weights[i, j]) for i, j in np.argwhere(weights)]


def _between_years(record: YearRecord, reach: int, published: bool, monitor: Monitor) -> list[Link]:
    """Lags up to a quarter of each station's record."""
    terms, totals = [], record.totals
    years = np.isfinite(totals).sum(axis=1)
    lost = 0.0 if published else _lost_to_the_mean(totals)
    for lag in range(1, min(years.max() // 4, _LONGEST_LAG) + 1):
        targets, counts = map(np.diag, pairwise(totals[:, :-lag], totals[:, lag:]))
        targets = targets + lost * (1 - targets)
        for station in np.flatnonzero((counts >= _LEAST_ANNUAL_PAIRS) & (lag <= years // 4)):
            feature = 2 * reach * len(totals) + station
            terms.append((feature, feature, lag, targets[station], 4.0 if lag == 1 else 1.0))
    linked = {term[0] % len(totals) for term in terms}
    if alone := [name for station, name in enumerate(record.series.ids) if station not in linked]:
        monitor.warn(
            tr(
                "These stations have fewer than {least_annual_pairs} pairs of whole years in a row: {names}. "
                "The correlation between their years is not matched, so runs of dry years may be too short.",
                least_annual_pairs=_LEAST_ANNUAL_PAIRS,
                names=listing(alone),
            )
        )
    return terms


def _lost_to_the_mean(totals: Array) -> Array:
    """The share of each station's variance that its own mean takes up, if its memory is short.

    Each sample autocorrelation is too low by about that much. Matched as they are over a quarter of the
    record, they would halve the variance of long runs of years, and so the depth of long droughts.
    """
    memory = np.clip(np.diag(pairwise(totals[:, :-1], totals[:, 1:])[0]), 0.0, _MOST_MEMORY)
    return (1 + memory) / (1 - memory) / np.maximum(np.isfinite(totals).sum(axis=1), 1)
