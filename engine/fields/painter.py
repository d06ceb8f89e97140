"""From the latent values at the gauges to the variable at every place, for a run of steps."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..compiled import kernel
from ..monitor import Monitor
from ..parallel import random_stream
from ..workers import Memo
from .conditioning import Conditioner
from .local import LocalTransform
from .model import FieldModel
from .places import Places
from .weights import MOST_HELD

GAUGES, _LASTING, _PASSING = range(3)  # the random streams
_BYTES_KEPT = 400_000_000  # for all seasons together
_BYTES_A_PLACE = 40  # of a season, beside its weights


@dataclass(frozen=True, eq=False)
class Block:
    """``values`` (step, place) for some ``steps`` of the period, in one realisation. Both count from 0."""

    realisation: int
    steps: slice
    values: Array


class Season(NamedTuple):
    """What takes long to prepare, and serves all steps of a season."""

    conditioner: Conditioner
    transform: LocalTransform


@dataclass(frozen=True, eq=False)
class Run:
    """Steps of one season in one realisation. A worker elsewhere gets no ``prepared``, and makes its own."""

    realisation: int
    steps: slice
    season: int
    prepared: Season | None
    means: Array  # (step, 1)
    anomalies: Array  # (step, gauge)
    scatter: Array


class Draft(NamedTuple):
    """The part of a run that needs no other run. Only a realisation's first has its lasting error."""

    run: Run
    kriged: Array
    errors: Array
    lasting: Array | None


class Painter:
    """What all runs share."""

    def __init__(self, model: FieldModel, places: Places, seed: int) -> None:
        self._model, self._places, self._seed = model, places, seed
        weights = len(places) * len(model.network.stations)
        size = _BYTES_A_PLACE * len(places) + 4 * weights * (weights <= MOST_HELD)
        self._seasons = Memo[Season](max(1, _BYTES_KEPT // size))

    def season(self, season: int, monitor: Monitor) -> Season:
        def prepare() -> Season:
            model, places = self._model, self._places
            transform = LocalTransform(
                model.climate.at(season, places.points, places.heights, places.gauges, monitor)
            )
            gauges = model.network.stations.points
            return Season(Conditioner(model.correlations[season], places, gauges, monitor), transform)

        return self._seasons.get(season, prepare)

    def whole(self, runs: Sequence[Run], monitor: Monitor) -> list[Block]:
        """The blocks of whole realisations."""
        return list(self.finish((self.draft(run, monitor) for run in runs), monitor))

    def draft(self, run: Run, monitor: Monitor) -> Draft:
        monitor.check()
        conditioner = (run.prepared or self.season(run.season, monitor)).conditioner

        def errors(count: int, stream: int) -> Array:
            return conditioner.errors(
                count, random_stream(self._seed, stream, run.realisation, run.steps.start)
            )

        passing = errors(len(run.means), _PASSING)
        lasting = None if run.steps.start else errors(1, _LASTING)[0]
        kriged = conditioner.kriged(run.anomalies)
        kriged += run.means.astype(np.float32)
        return Draft(run, kriged, passing, lasting)

    def finish(self, drafts: Iterable[Draft], monitor: Monitor) -> Iterator[Block]:
        """Carry the errors from run to run. The drafts are in order, and are used up."""
        residual = self._model.residual
        for run, latent, errors, new in drafts:
            conditioner, transform = run.prepared or self.season(run.season, monitor)
            memories, deviation = np.full(len(latent), residual.memory), self._model.deviations[run.season]
            if new is not None:
                lasting, state, memories[0] = new, np.zeros(len(new), np.float32), 0.0
            sizes = np.array(
                [deviation * residual.lasting, deviation * residual.passing, residual.growth], "f4"
            )
            steps = np.array([memories, np.sqrt(1 - memories**2), run.scatter], "f4")
            _add_errors(latent, errors, lasting, state, conditioner.variance, steps, *sizes)
            yield Block(run.realisation, run.steps, transform(latent))


@kernel(fastmath=True)
def _add_errors(
    latent: Array,
    errors: Array,
    lasting: Array,
    state: Array,
    variance: Array,
    steps: Array,
    lasting_size: float,
    passing_size: float,
    growth: float,
) -> None:
    """Move ``state`` on through the steps, and add it and the lasting error to ``latent``."""
    zero, one = np.float32(0), np.float32(1)
    for step in range(len(latent)):
        memory, news, scatter = steps[0, step], steps[1, step], steps[2, step]
        for place in range(len(state)):
            state[place] = memory * state[place] + news * errors[step, place]
            # The step's scatter is local. Where the gauges say nothing, the marginal holds as fitted.
            spread = scatter + (one - scatter) * variance[place]
            spread *= np.sqrt(one + growth * max(latent[step, place], zero))
            latent[step, place] += lasting_size * lasting[place] + passing_size * spread * state[place]
