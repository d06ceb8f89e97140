"""One long auxiliary series, from which periods are drawn and coupled."""

from __future__ import annotations

import math
from dataclasses import dataclass
from threading import Lock

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from ...errors import StochosError, listing
from ...language import tr
from .adjustment import Adjuster, Rules
from .kernels import nearest_row, projected
from .nesting import Nesting, Window
from .sources import Source
from .transformation import Transformation

# The share of the covariance between stations that h does without. Else two gauges on one river would
# turn a slight difference of their totals into large and opposite changes.
_LEAST_LOOSENING = 0.01
_LOOSENING_BY_LINK = 0.5  # over the number of periods, where covariances are sampled
_PROBES, _SHARE_CONTENT = 60, 0.8


@dataclass(frozen=True, eq=False)
class Coupling:
    """All that one window needs."""

    adjuster: Adjuster
    transformation: Transformation
    distance: Array
    candidates: int

    def nearest(self, links: Array, periods: Array) -> tuple[int, float]:
        """Which of these auxiliary periods is nearest to the scaled links, and its squared distance."""
        point = projected(links[None], self.distance)[0]
        if not math.isnan(point[0]):
            return nearest_row(point, self._points, periods)
        rows = np.where(np.isnan(links), 0.0, np.vstack([links, self.adjuster.scaled_links[periods]]))
        points = projected(rows, self.distance)
        return nearest_row(points[0], points[1:], np.arange(len(periods)))

    @cached_property
    def _points(self) -> Array:
        return projected(self.adjuster.scaled_links, self.distance)

    @cached_property
    def limit(self) -> float:
        """The squared distance that the candidates attain for most of the pool's own periods."""
        links = self.adjuster.scaled_links
        others = [np.arange(probe + 2, probe + 2 + self.candidates) % len(links) for probe in range(_PROBES)]
        return float(np.quantile([self.nearest(*pair)[1] for pair in zip(links, others)], _SHARE_CONTENT))

    def coupled(self, links: Array, totals: Array, period: int, rng: np.random.Generator) -> Array:
        """(step, station): an auxiliary period after the transformation to the scaled links."""
        departure = links - self.adjuster.scaled_links[period]
        known = np.isfinite(departure)
        change = self.transformation.matrix(known) @ np.where(known, departure, 0.0)
        return self.adjuster.adjusted(period, change, totals, rng)


class Pool:
    """One realisation of the fine model."""

    def __init__(self, source: Source, nesting: Nesting, rules: Rules, number: int) -> None:
        self._source, self._nesting, self.rules = source, nesting, rules
        self._values = source.auxiliary.head(number).values
        if gaps := [name for name, one in zip(source.auxiliary.ids, self._values.T) if np.isnan(one).any()]:
            raise StochosError(
                tr(
                    "The {model} has too little fine record for some seasons of {gaps}. Fill the record's "
                    "gaps, or choose another fine model.",
                    model=source.model.value,
                    gaps=listing(gaps),
                )
            )
        np.maximum(self._values, rules.floors, out=self._values)
        self._couplings: dict[Window, Coupling] = {}
        self._making = Lock()  # realisations on other threads may share the pool

    def coupling(self, window: Window) -> Coupling:
        if window not in self._couplings:
            with self._making:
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
        return Coupling(
            adjuster, transformation, adjuster.distance_matrix(transformation), self.rules.candidates
        )


class Draws:
    """Conditional sampling from a pool. No auxiliary period is used twice.

    Rare totals, such as those of floods, need the most repetitions. So where the first candidates do not come
    within the limit, the whole pool is searched.
    """

    def __init__(self, pool: Pool, rng: np.random.Generator) -> None:
        self._pool, self._rng = pool, rng
        self._unused: dict[int, Array] = {}

    def period(self, window: Window, links: Array) -> Array:
        """(step, station) values for the (link, station) links."""
        coupling = self._pool.coupling(window)
        if window.month not in self._unused:
            self._unused[window.month] = np.arange(len(coupling.adjuster.opens))
        unused = self._unused[window.month]
        totals, links = links[-2], coupling.adjuster.scaled(coupling.adjuster.within_reach(links)[None])[0]
        place = self._chosen(coupling, links, unused)
        period, unused[place] = int(unused[place]), unused[-1]
        self._unused[window.month] = unused[:-1]
        return coupling.coupled(links, totals, period, self._rng)

    def _chosen(self, coupling: Coupling, links: Array, unused: Array) -> int:
        places = self._rng.integers(len(unused), size=coupling.candidates)
        if len(places) == 1:
            return int(places[0])
        best, square = coupling.nearest(links, unused[places])
        return int(places[best]) if square <= coupling.limit else coupling.nearest(links, unused)[0]
