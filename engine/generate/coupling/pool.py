"""One long auxiliary series, from which periods are drawn and coupled."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from .adjustment import Adjuster, Rules
from .nesting import Nesting, Window
from .sources import Source
from .transformation import Transformation

# The share of the covariance between stations that h does without. Else two gauges on one river would
# turn a slight difference of their totals into large and opposite changes.
_LEAST_LOOSENING = 0.01
_LOOSENING_BY_LINK = 0.5  # over the number of periods, where covariances are sampled


@dataclass(frozen=True, eq=False)
class Coupling:
    """All that one window needs."""

    adjuster: Adjuster
    transformation: Transformation
    distance: Array

    def nearest(self, links: Array, periods: Array, rng: np.random.Generator) -> tuple[int, Array]:
        """Which of these auxiliary periods is nearest to the links, and its coupled values."""
        departures = self.adjuster.departures(links, periods)
        known = np.isfinite(departures[0])
        departures[:, ~known] = 0.0
        best = int(np.square(departures @ self.distance).sum(axis=1).argmin())
        change = self.transformation.matrix(known) @ departures[best]
        return best, self.adjuster.adjusted(periods[best], change, links[-2], rng)


class Pool:
    """One realisation of the fine model."""

    def __init__(self, source: Source, number: int, nesting: Nesting, rules: Rules) -> None:
        self._source, self._nesting, self.rules = source, nesting, rules
        self._values = source.auxiliary.head(number).values
        if gaps := [name for name, one in zip(source.auxiliary.ids, self._values.T) if np.isnan(one).any()]:
            raise StochosError(
                f"The {source.model.value} has too little fine record for some seasons of {listing(gaps)}. "
                "Fill the record's gaps, or choose another fine model."
            )
        np.maximum(self._values, rules.floors, out=self._values)
        self._couplings: dict[Window, Coupling] = {}

    def coupling(self, window: Window) -> Coupling:
        if window not in self._couplings:
            self._couplings[window] = self._coupling(window)
        return self._couplings[window]

    def _coupling(self, window: Window) -> Coupling:
        opens = self._nesting.opens(self._source.auxiliary.axis, window.month, window.previous)
        adjuster, periodic = Adjuster(self._values, opens, window, self.rules), self._source.periodic
        covariances = periodic.covariances(window) if periodic else adjuster.sampled_covariances()
        if not self.rules.published:
            of_sampling = 0.0 if periodic else _LOOSENING_BY_LINK * len(covariances.links) / len(opens)
            covariances = covariances.loosened(float(np.clip(of_sampling, _LEAST_LOOSENING, 1.0)))
        transformation = Transformation(covariances, window, self.rules.form)
        return Coupling(adjuster, transformation, adjuster.distance_matrix(transformation))


class Draws:
    """Conditional sampling from a pool. No auxiliary period is used twice."""

    def __init__(self, pool: Pool, rng: np.random.Generator) -> None:
        self._pool, self._rng = pool, rng
        self._unused: dict[int, Array] = {}

    def period(self, window: Window, links: Array) -> Array:
        """(step, station) values for the (link, station) links."""
        coupling = self._pool.coupling(window)
        if window.month not in self._unused:
            self._unused[window.month] = np.arange(len(coupling.adjuster.opens))
        unused = self._unused[window.month]
        places = self._rng.integers(len(unused), size=self._pool.rules.candidates)
        best, values = coupling.nearest(links, unused[places], self._rng)
        unused[places[best]] = unused[-1]
        self._unused[window.month] = unused[:-1]
        return values
