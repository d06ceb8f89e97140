"""Realisations of a field over a period, made a few steps at a time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numba import njit
from scipy.spatial import cKDTree

from ..arrays import Array
from ..errors import StochosError, listing
from ..monitor import Monitor
from ..parallel import ordered_map, random_stream
from ..series.kind import Kind
from ..series.series import Series
from ..stats.latent.process import persistence
from .conditioning import Conditioner, uses_fft
from .local import LocalTransform
from .model import FieldModel
from .places import Places
from .spectral import unevenness

_THINNING = 3
_VALUES_AT_ONCE = 1_000_000
_WEIGHTS_KEPT = 100_000_000  # kriging weights, of all seasons together
_MOST_UNEVENNESS = 0.15
_GAUGES, _LASTING, _PASSING = range(3)  # the random streams


@dataclass(frozen=True, eq=False)
class Block:
    """``values`` (step, place) for some ``steps`` of the period, in one realisation. Both count from 0."""

    realisation: int
    steps: slice
    values: Array


@dataclass(frozen=True, eq=False)
class _Season:
    conditioner: Conditioner
    transform: LocalTransform
    deviation: float


@dataclass(frozen=True, eq=False)
class _Task:
    realisation: int
    steps: slice
    season: _Season
    means: Array  # (step, 1)
    anomalies: Array  # (step, gauge)
    scatter: Array


class Simulation:
    """A model, the gauges' values in a period, and the places to simulate."""

    def __init__(
        self, model: FieldModel, series: Series, period: slice, places: Places, monitor: Monitor
    ) -> None:
        network = model.network
        self.model, self.places, self.axis = model, places, series.axis.cut(period)
        # The steps around the period tell of its gaps, for as long as the process remembers.
        margin = int(np.ceil(-5 / np.log(max(persistence(network.process.lags), 1e-9))))
        first = max(period.start - margin, 0)
        aligned = network.aligned(series, monitor)
        network.check_unit(aligned, monitor)
        around = aligned.cut(slice(first, period.stop + margin))
        self._period = slice(period.start - first, period.stop - first)
        self._evidence, self._observed = network.evidence(around, monitor), around.values[self._period]
        if network.kind is not Kind.UNBOUNDED:  # what is left below zero is rounding noise
            self._observed = np.maximum(self._observed, 0.0)
        self._seasons = network.marginals.seasons.of(self.axis)
        self._check(monitor)

    def blocks(self, count: int, seed: int, monitor: Monitor) -> Iterator[Block]:
        """``count`` realisations, one after the other, each in the order of time."""
        residual = self.model.residual

        def work(task: _Task) -> tuple[_Task, Array, Array, Array | None]:
            conditioner, unit = task.season.conditioner, (task.realisation, task.steps.start)
            errors = conditioner.errors(len(task.means), random_stream(seed, _PASSING, *unit))
            lasting = (
                None if task.steps.start else conditioner.errors(1, random_stream(seed, _LASTING, *unit))[0]
            )
            return task, conditioner.kriged(task.anomalies) + task.means.astype(np.float32), errors, lasting

        for task, latent, errors, new in ordered_map(work, self._tasks(count, seed, monitor)):
            season, steps = task.season, task.steps
            monitor.progress((task.realisation + steps.stop / len(self.axis)) / count)
            memories = np.full(len(latent), residual.memory)
            if new is not None:
                lasting, state, memories[0] = new, np.zeros(len(new), np.float32), 0.0
            sizes = season.deviation * residual.lasting, season.deviation * residual.passing, residual.growth
            _add_errors(
                latent, errors, lasting, state, memories, task.scatter, season.conditioner.variance, *sizes
            )
            yield Block(task.realisation, steps, self._with_observed(season.transform(latent), steps))

    def _tasks(self, count: int, seed: int, monitor: Monitor) -> Iterator[_Task]:
        model, gauges = self.model, self.model.network.stations.points

        @lru_cache(maxsize=max(1, _WEIGHTS_KEPT // (len(self.places) * len(gauges))))
        def prepared(season: int) -> _Season:
            adaptation = model.climate.at(season, self.places.points, self.places.heights, self.places.gauges)
            conditioner = Conditioner(model.correlations[season], self.places, gauges, monitor)
            return _Season(conditioner, LocalTransform(adaptation), model.deviations[season])

        chains = model.network.chains(self._evidence, random_stream(seed, _GAUGES), monitor)
        means, runs = model.network.process.mean(self.axis).mean(axis=1, keepdims=True), self._runs()
        for realisation, chain in zip(range(count), chains):
            chain.advance(_THINNING, monitor)
            anomalies, scatter = chain.latent[self._period] - means, chain.weights[self._period] ** -0.5
            for steps in runs:
                season = prepared(int(self._seasons[steps.start]))
                yield _Task(realisation, steps, season, means[steps], anomalies[steps], scatter[steps])

    def _runs(self) -> list[slice]:
        """The period in pieces that lie in one season and fit in little memory."""
        lattice = self.places.lattice
        cells = lattice.centres.size // 2 if lattice and uses_fft(self.places) else len(self.places)
        size = max(2, _VALUES_AT_ONCE // cells // 2 * 2)
        edges = np.flatnonzero(np.diff(self._seasons, prepend=-1, append=-1))
        return [
            slice(at, min(at + size, end))
            for start, end in zip(edges, edges[1:])
            for at in range(start, end, size)
        ]

    def _with_observed(self, values: Array, steps: slice) -> Array:
        for place, gauge in self.places.shown:
            observed = self._observed[steps, gauge]
            np.copyto(values[:, place], observed, where=np.isfinite(observed), casting="same_kind")
        return values

    def _check(self, monitor: Monitor) -> None:
        model, places, gauges = self.model, self.places, self.model.network.stations.points
        seasons = model.network.marginals.seasons
        unseen = [
            seasons.name(season) for season in np.unique(self._seasons) if not model.climate.regional[season]
        ]
        if unseen:
            raise StochosError(
                f"The model knows nothing of {listing(unseen)}, in which no gauge ever reported. "
                "Choose a period outside those months."
            )
        if model.climate.needs_elevation and np.isnan(places.heights[places.gauges < 0]).any():
            raise StochosError("The model depends on elevation. Give the DEM that it was fitted with.")
        blind = np.isnan(self._observed).all(axis=1).sum()
        if blind:
            monitor.warn(
                f"At {blind:,} steps no gauge reports, so they rest on the season and the steps around them."
            )
        reach = max(float(np.linalg.norm(np.ptp(gauges, axis=0))) / 2, 25.0)
        far = np.mean(cKDTree(gauges).query(places.points[:: 1 + len(places) // 10_000])[0] > reach)
        if far:
            monitor.warn(
                f"{max(far, 0.01):.0%} of the places lie over {reach:.0f} km from any gauge. The network's "
                "climate is assumed to hold there, which the spread of the realisations does not allow for."
            )
        stretch = unevenness(places.lattice) if places.lattice and uses_fft(places) else 0.0
        if stretch > _MOST_UNEVENNESS:
            monitor.warn(
                f"Cells differ in true size by up to {stretch:.0%}, and the random detail "
                "between gauges is stretched with them. A projected CRS for this region avoids that."
            )


@njit(nogil=True, cache=True, fastmath=True)
def _add_errors(
    latent: Array,
    errors: Array,
    lasting: Array,
    state: Array,
    memories: Array,
    scatter: Array,
    variance: Array,
    lasting_size: float,
    passing_size: float,
    growth: float,
) -> None:
    """Move ``state`` on through the steps, and add it and the lasting error to ``latent``."""
    for step in range(len(latent)):
        memory, news = memories[step], np.sqrt(1 - memories[step] ** 2)
        for place in range(len(state)):
            state[place] = memory * state[place] + news * errors[step, place]
            # The step's scatter is local. Where the gauges say nothing, the marginal holds as fitted.
            spread = scatter[step] + (1 - scatter[step]) * variance[place]
            spread *= np.sqrt(1 + growth * max(latent[step, place], 0.0))
            latent[step, place] += lasting_size * lasting[place] + passing_size * spread * state[place]
