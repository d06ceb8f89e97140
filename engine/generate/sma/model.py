"""A moving average for each column, with its cycles and its treatment of negative values."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import partial

import numpy as np

from ...arrays import Array
from ...language import Term, tr
from ...monitor import Monitor
from ...parallel import monitored_map, random_stream, unit_of
from ...series.axis import TimeAxis
from ...stats.climacogram.cycles import Cycles
from ...stats.climacogram.models import Climacogram
from ..portable import Watch
from ..synthetic import Synthetic
from .pareto import ParetoBurrFeller
from .process import Process
from .reshaping import Reshaping

NO_CYCLES = Cycles((), np.zeros((1, 1)), np.ones((1, 1)))
_REALISATION, _TRIAL = 0, 1  # random streams
_TRIAL_VALUES, _FEWEST_TRIALS, _MOST_TRIALS = 2**20, 4, 200


class Negatives(Enum):
    """What is done about the values below zero that a moving average gives."""

    KEEP = Term("kept")
    ZERO = Term("set to zero")
    RESHAPE = Term("avoided by reshaping")


@dataclass(frozen=True, eq=False)
class Column:
    """The ``cycles`` turn the ``process`` into the variable. Values below the ``floor`` then become zero.

    A ``reshaping`` takes the place of the first step. ``law`` is the distribution that gave the moments.
    ``fitted`` is the record's climacogram, from which that of a reshaped process differs.
    """

    name: str
    process: Process
    cycles: Cycles = NO_CYCLES
    floor: float = -np.inf
    reshaping: Reshaping | None = None
    law: ParetoBurrFeller | None = None
    fitted: Climacogram | None = None

    def __str__(self) -> str:
        moments, climacogram = self.process.moments, self.climacogram
        told = tr(
            "mean {mean:.4g}, standard deviation {deviation:.4g}, skewness {skewness:.3g} and kurtosis "
            "{kurtosis:.3g}",
            mean=moments.mean,
            deviation=moments.deviation,
            skewness=moments.skewness,
            kurtosis=moments.kurtosis,
        )
        return tr(
            "{name}: {moments}; {model} dependence with a Hurst coefficient of {hurst:.2f}; {noise} noise.",
            name=self.name,
            moments=tr("{moments} with the cycles removed", moments=told) if self.cycles.waves else told,
            model=climacogram.name,
            hurst=climacogram.hurst,
            noise=self.process.noise.name,
        )

    @property
    def climacogram(self) -> Climacogram:
        """That which the variable should have, with its cycles removed."""
        return self.fitted or self.process.climacogram

    @property
    def negatives(self) -> Negatives:
        if self.reshaping:
            return Negatives.RESHAPE
        return Negatives.KEEP if self.floor == -np.inf else Negatives.ZERO

    def finished(self, axis: TimeAxis, made: Array) -> Array:
        """The variable, from values of the process. The steps of ``axis`` run along their last axis."""
        values = self.reshaping(axis, made) if self.reshaping else self.cycles.restore(axis, made)
        return np.where(values < self.floor, 0.0, values)

    def trials(self, steps: int) -> Array:
        """(trial, step): stretches of the process, a million values or so, whatever the user's seed."""
        count = int(np.clip(_TRIAL_VALUES // steps, _FEWEST_TRIALS, _MOST_TRIALS))
        in_a_row = min(self.process.length // steps, count)
        runs = [
            self.process.draw(random_stream(0, _TRIAL, run), in_a_row * steps)
            for run in range(-(-count // in_a_row))
        ]
        return np.reshape(runs, (-1, steps))[:count]


def synthetic_of(
    columns: Sequence[Column],
    axis: TimeAxis,
    seed: int,
    *,
    is_dated: bool = True,
    monitor: Monitor | None = None,
) -> Synthetic:
    """The columns are independent of each other. Where they are many, ``monitor`` can cancel a piece."""
    ids = tuple(column.name for column in columns)
    return Synthetic(axis, ids, partial(_pieces, columns, axis, seed, Watch(monitor)), is_dated)


def _pieces(
    columns: Sequence[Column], axis: TimeAxis, seed: int, watch: Watch, realisation: int
) -> Iterator[Array]:
    def of_column(column: Column) -> Iterator[Array]:
        rng, done = random_stream(seed, _REALISATION, realisation, unit_of(column.name)), 0
        for made in column.process.pieces(rng, len(axis)):
            yield column.finished(axis.cut(slice(done, done + len(made))), made)
            done += len(made)

    sources, done = [*map(of_column, columns)], 0
    while done < len(axis):
        watch.monitor.check()
        piece = np.column_stack([*monitored_map(lambda source, _: next(source), sources, watch.monitor)])
        done += len(piece)
        yield piece
