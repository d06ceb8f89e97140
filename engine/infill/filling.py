"""The gaps of a series, filled under a fitted model."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Array
from ..errors import sentences
from ..language import tr
from ..monitor import Monitor
from ..parallel import monitored_map, ordered_map, random_stream
from ..series.kind import Kind, as_kind
from ..series.series import Series
from ..stats.latent.chain import Chain, Evidence
from ..stats.network import evidence_of, values_of
from .agreement import Disagreement, disagreements, warn_of_disagreements
from .filled import Filled, balanced, check_request, filled_note
from .gaps import gap_lengths
from .model import AnyModel, InfillModel, Tile
from .prediction import Prediction

_DRAWS, _THINNING = 16, 3
_SETTLING = 4  # draws in which a tile adapts to what was drawn in its rim


@dataclass(frozen=True, eq=False)
class _Part:
    """A tile and its share of the series.

    For each of its stations, ``rows`` has the place in the whole model, and ``columns`` that in the series or
    −1. ``cells`` (step, station) marks the gaps that it fills. ``stream`` names its random numbers.
    """

    model: InfillModel
    own: int
    rows: Array
    columns: Array
    evidence: Evidence
    cells: Array
    stream: tuple[int, ...]

    @property
    def places(self) -> tuple[Array, Array]:
        """The step and the series' column of each cell, row by row."""
        steps, stations = np.nonzero(self.cells)
        return steps, self.columns[stations]

    def chains(self, seed: int, purpose: int, monitor: Monitor) -> Iterator[Chain]:
        return self.model.network.chains(self.evidence, random_stream(seed, purpose, *self.stream), monitor)

    def estimates(self, estimate: str, interval: float, seed: int, monitor: Monitor) -> list[Array]:
        """For each cell the estimate, the two bounds and the chance that it is wet."""
        network, chains = self.model.network, self.chains(seed, 0, monitor)
        transform = network.marginals.transform
        prediction = Prediction.of(chains, self.cells, transform, _DRAWS, monitor.part(0, 0.9))
        prediction = prediction.widened(self.model.spread)
        centre = partial(Prediction.quantile, probability=0.5) if estimate == "median" else Prediction.mean
        bounds = [partial(Prediction.quantile, probability=(1 + side * interval) / 2) for side in (-1, 1)]
        best, lower, upper, p_wet = prediction.summarised([centre, *bounds, Prediction.p_wet], monitor)
        # A river that runs dry is intermittent, also among others that never do.
        runs_dry = network.marginals.often_dry | (network.kind is Kind.INTERMITTENT)
        cells = runs_dry[prediction.stations]
        p_wet[~cells] = np.nan
        if estimate == "balanced":
            groups = prediction.stations * len(network.marginals.seasons) + prediction.seasons
            best[cells] = balanced(best[cells], p_wet[cells], groups[cells])
        return [best, lower, upper, p_wet]

    def drawn(self, chain: Chain) -> Array:
        """The values (step, station) of the chain's next draw."""
        return values_of(chain.draw(self.model.spread), chain.seasons, self.model.network.marginals)


class Filling:
    """A model and a series, ready to give estimates or realisations.

    Gaps of over ``longest_gap`` steps stay missing, as do those of stations that the model lacks.
    """

    def __init__(self, model: AnyModel, series: Series, longest_gap: int | None, monitor: Monitor) -> None:
        self.model, self.series = model, series
        network = model.network
        columns = network.columns(series, monitor)
        self._columns = np.array([columns.get(row, -1) for row in range(len(network.stations))])
        aligned = network.aligned(series, monitor)
        network.check_unit(aligned, monitor)
        self._seen = as_kind(aligned, network.kind, network.wet_threshold, monitor)
        self._parts = [self._part(index, longest_gap, monitor) for index in range(len(model.tiles))]
        count = sum(part.cells.sum() for part in self._parts)
        left = np.isnan(series.values).sum() - count
        monitor.note(filled_note(count, left))
        self._warn_of_blind_steps(monitor)

    def estimates(self, estimate: str, interval: float, seed: int, monitor: Monitor) -> Filled:
        """``estimate`` is one of ``ESTIMATES``; the bounds hold the true value with chance ``interval``."""
        check_request(estimate, interval)
        given = self.series.values
        tables = [given.copy(), given.copy(), given.copy(), np.full(given.shape, np.nan)]

        def estimated(part: _Part, monitor: Monitor) -> tuple[list[Array], list[Disagreement]]:
            found = part.estimates(estimate, interval, seed, monitor)
            return found, self._disagreements(part, found[0], monitor)

        doubts = []
        for (found, odd), part in zip(monitored_map(estimated, self._parts, monitor), self._parts):
            doubts += odd
            for table, values in zip(tables, found):
                table[part.places] = values
        warn_of_disagreements(self.series, sorted(doubts, key=lambda doubt: doubt.station), monitor)
        best, lower, upper, p_wet = map(self.series.with_values, tables)
        return Filled(best, lower, upper, p_wet, np.isnan(given) & ~np.isnan(best.values))

    def realisations(self, count: int, seed: int, monitor: Monitor) -> Iterator[Series]:
        """Whole series, each one possible history that is coherent in space and time."""
        if len(self._parts) > 1:
            yield from self._tiled_realisations(count, seed, monitor)
            return
        (part,) = self._parts
        places = part.places
        for _, chain in zip(monitor.each(range(count)), part.chains(seed, 1, monitor)):
            chain.advance(_THINNING - 1, monitor)
            values = self.series.values.copy()
            values[places] = part.drawn(chain)[part.cells]
            yield self.series.with_values(values)

    def _tiled_realisations(self, count: int, seed: int, monitor: Monitor) -> Iterator[Series]:
        def run_in(part: _Part) -> Array:
            return next(part.chains(seed, 1, monitor.aside())).latent.astype(np.float32)

        starts = list(ordered_map(run_in, self._parts))

        def realisation(number: int) -> Series:
            return self._tile_by_tile(starts, random_stream(seed, 2, number), monitor.aside())

        yield from monitor.counted(ordered_map(realisation, range(count)), count)

    def _tile_by_tile(self, starts: list[Array], rng: np.random.Generator, monitor: Monitor) -> Series:
        """Each tile takes what earlier ones drew in its rim as observed, and so joins them with no seam."""
        known, values = self._seen.values.copy(order="F"), self.series.values.copy()
        for part, start in zip(self._parts, starts):
            network, own = part.model.network, part.rows[: part.own]
            given = Series(self.series.axis, network.stations.ids, known[:, part.rows])
            chain = Chain(evidence_of(given, network.marginals), network.process, rng, start)
            errors = network.level_errors * rng.standard_normal(len(part.rows))
            chain.centre_on(network.process.mean(given.axis) + errors)
            chain.advance(_SETTLING, monitor)
            drawn = part.drawn(chain)
            known[:, own] = np.where(np.isnan(known[:, own]), drawn[:, : part.own], known[:, own])
            values[part.places] = drawn[part.cells]
        return self.series.with_values(values)

    def _part(self, index: int, longest_gap: int | None, monitor: Monitor) -> _Part:
        monitor.check()
        tile: Tile = self.model.tiles[index]
        network, places = tile.model.network, {name: row for row, name in enumerate(self._seen.ids)}
        rows, series = np.array([places[name] for name in network.stations.ids]), self._seen
        given = series.select(network.stations.ids)
        missing = np.isnan(given.values)
        cells = missing & network.marginals.known[network.marginals.seasons.of(series.axis)]
        cells &= (self._columns[rows] >= 0) & (np.arange(len(rows)) < tile.own)
        if longest_gap:
            cells &= gap_lengths(missing) <= longest_gap
        evidence, stream = network.evidence(given, monitor), (index,) * (len(self.model.tiles) > 1)
        return _Part(tile.model, tile.own, rows, self._columns[rows], evidence, cells, stream)

    def _warn_of_blind_steps(self, monitor: Monitor) -> None:
        missing = np.isnan(self._seen.values)
        blind = [
            part.cells.any(axis=1) & missing[:, part.rows[: part.own]].all(axis=1) for part in self._parts
        ]
        if np.any(blind):
            count = np.any(blind, axis=0).sum()
            steps = tr("1 step") if count == 1 else tr("{count:,} steps", count=count)
            fact = (
                tr("At {steps} no station reports in some region of the network.", steps=steps)
                if len(blind) > 1
                else tr("At {steps} no station reports.", steps=steps)
            )
            monitor.warn(
                sentences(
                    fact,
                    tr(
                        "Their values rest on the season and on the steps around them, and are far less "
                        "certain than the cross-validation shows."
                    ),
                )
            )

    def _disagreements(self, part: _Part, best: Array, monitor: Monitor) -> list[Disagreement]:
        """Among a tile's stations; but one tile alone is also checked against those that the model lacks."""
        alone = len(self._parts) == 1
        columns = np.arange(len(self.series.ids)) if alone else np.sort(part.columns[part.columns >= 0])
        values, (steps, own) = self.series.values[:, columns], part.places
        filled = values.copy()
        filled[steps, np.searchsorted(columns, own)] = best
        return [
            replace(one, station=int(columns[one.station]), neighbour=int(columns[one.neighbour]))
            for one in disagreements(values, filled, monitor)
        ]
