"""Realisations of a field over a period, made a few steps at a time."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

import numpy as np
from scipy.spatial import cKDTree

from ..cached import cached_property
from ..errors import StochosError, listing
from ..language import tr
from ..monitor import Monitor
from ..parallel import random_stream
from ..series.kind import Kind
from ..series.series import Series
from ..stats.latent.process import persistence
from ..workers import THREADS, Workers
from .conditioning import uses_fft
from .model import FieldModel
from .painter import GAUGES, Block, Painter, Run
from .places import Places
from .spectral import unevenness

_THINNING = 3
_VALUES_AT_ONCE = 1_000_000  # in a run
_VALUES_IN_FLIGHT = 16_000_000  # on this computer's threads, which hold several copies of them
_VALUES_ON_THE_WAY = 128_000_000  # from a cluster
_MOST_UNEVENNESS = 0.15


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

    def blocks(self, count: int, seed: int, monitor: Monitor, workers: Workers = THREADS) -> Iterator[Block]:
        """``count`` realisations, one after the other, each in the order of time."""
        painter = Painter(self.model, self.places, seed)
        runs = self._runs(None if workers.is_remote else painter, count, seed, monitor)
        room = _VALUES_ON_THE_WAY if workers.is_remote else _VALUES_IN_FLIGHT
        size = len(self.places) * len(self.axis)
        blocks: Iterator[Block]
        if count >= 2 * workers.count and size * workers.count <= room:
            together = len(self._periods) * max(1, min(_VALUES_AT_ONCE // size, count // (8 * workers.count)))
            batches = iter(lambda: list(islice(runs, together)), [])
            made = workers.map(painter.whole, batches, monitor, most=room // max(size, _VALUES_AT_ONCE))
            blocks = (block for batch in made for block in batch)
        else:  # too few or too long to be shared out whole
            most = max(2, room // max(_VALUES_AT_ONCE, 2 * len(self.places)))
            blocks = painter.finish(workers.map(painter.draft, runs, monitor, most=most), monitor)
        for block in blocks:
            monitor.progress((block.realisation + block.steps.stop / len(self.axis)) / count)
            self._show_observed(block)
            yield block

    def _runs(self, painter: Painter | None, count: int, seed: int, monitor: Monitor) -> Iterator[Run]:
        """With a ``painter``, the seasons are prepared here, where all threads can help."""
        network = self.model.network
        chains = network.chains(self._evidence, random_stream(seed, GAUGES), monitor)
        means = network.process.mean(self.axis).mean(axis=1, keepdims=True)
        for realisation, chain in zip(range(count), chains):
            chain.advance(_THINNING, monitor)
            anomalies, scatter = chain.latent[self._period] - means, chain.weights[self._period] ** -0.5
            for steps in self._periods:
                season = int(self._seasons[steps.start])
                prepared = painter.season(season, monitor) if painter else None
                yield Run(
                    realisation, steps, season, prepared, means[steps], anomalies[steps], scatter[steps]
                )

    @cached_property
    def _periods(self) -> list[slice]:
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

    def _show_observed(self, block: Block) -> None:
        places, gauges = self.places.shown.T
        observed = self._observed[block.steps, gauges]
        steps, held = np.nonzero(np.isfinite(observed))
        # Of the gauges in one place the nearest is listed last, and so is found first from the end.
        last = (
            len(held) - 1 - np.unique((steps * len(self.places) + places[held])[::-1], return_index=True)[1]
        )
        block.values[steps[last], places[held[last]]] = observed[steps[last], held[last]]

    def _check(self, monitor: Monitor) -> None:
        model, places, gauges = self.model, self.places, self.model.network.stations.points
        seasons = model.network.marginals.seasons
        unseen = [
            seasons.name(season) for season in np.unique(self._seasons) if not model.climate.regional[season]
        ]
        if unseen:
            raise StochosError(
                tr(
                    "The model knows nothing of {names}, in which no gauge ever reported. Choose a period "
                    "outside those months.",
                    names=listing(unseen),
                )
            )
        if model.climate.needs_elevation and np.isnan(places.heights[places.gauges < 0]).any():
            raise StochosError(tr("The model depends on elevation. Give the DEM that it was fitted with."))
        blind = np.isnan(self._observed).all(axis=1).sum()
        if blind == 1:
            monitor.warn(tr("At 1 step no gauge reports, so it rests on the season and the steps around it."))
        elif blind:
            monitor.warn(
                tr(
                    "At {blind:,} steps no gauge reports, so they rest on the season and the steps around "
                    "them.",
                    blind=blind,
                )
            )
        reach = max(float(np.linalg.norm(np.ptp(gauges, axis=0))) / 2, 25.0)
        far = np.mean(cKDTree(gauges).query(places.points[:: 1 + len(places) // 10_000])[0] > reach)
        if far:
            monitor.warn(
                tr(
                    "{most:.0%} of the places lie over {reach:.0f} km from any gauge. The network's climate "
                    "is assumed to hold there, which the spread of the realisations does not allow for.",
                    most=max(far, 0.01),
                    reach=reach,
                )
            )
        stretch = unevenness(places.lattice) if places.lattice and uses_fft(places) else 0.0
        if stretch > _MOST_UNEVENNESS:
            monitor.warn(
                tr(
                    "Cells differ in true size by up to {stretch:.0%}, and the random detail between gauges "
                    "is stretched with them. A projected CRS for this region avoids that.",
                    stretch=stretch,
                )
            )
