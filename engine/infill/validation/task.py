"""What a method is given in a test, and what it gives back. Neither holds the hidden values."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...series.kind import Kind
from ...series.series import Series
from ...series.stations import Stations

INTERVAL = 0.9
MEMBERS = 10


@dataclass(frozen=True, eq=False)
class Task:
    """Fill the true ``cells`` of a (step, station) mask, which are gaps of ``series``.

    ``stations`` are the columns that have a place, and ``heights`` has one for each column, or NaN.
    """

    series: Series
    cells: Array
    kind: Kind
    is_rain: bool = False  # the kind does not tell: rivers run dry too, and monthly rain never does
    wet_threshold: float = 0.0
    stations: Stations | None = None
    heights: Array | None = None
    seed: int = 1
    estimate: str = "balanced"

    @property
    def targets(self) -> Array:
        """The columns that have cells to fill."""
        return np.flatnonzero(self.cells.any(axis=0))

    @property
    def target_ids(self) -> list[str]:
        return [self.series.ids[column] for column in self.targets]

    def possible(self, values: Array) -> Array:
        """Values raised to zero, unless the variable is unbounded."""
        return values if self.kind is Kind.UNBOUNDED else np.maximum(values, 0.0)

    def picked(self, filled: Series) -> Array:
        """The cells, row by row, from a series that has at least the targets."""
        return filled.select(self.target_ids).values[self.cells[:, self.targets]]


@dataclass(frozen=True, eq=False)
class Answer:
    """A value for each cell of a task, row by row, and NaN where the method has none.

    A method with an ensemble adds at least ``MEMBERS`` (member, cell), and the bounds of its ``INTERVAL``.
    """

    estimate: Array
    members: Array | None = None
    bounds: tuple[Array, Array] | None = None
