"""Series of any length, cut from blocks of years and joined."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...arrays import Array
from ...language import tr
from ...monitor import Monitor
from ...parallel import ordered_map, random_stream
from ...series.calendars import DAY
from ..portable import Recent, Watch
from ..synthetic import Synthetic, synthetic_axis
from .likeness import Likeness
from .model import NonparametricModel
from .options import BLOCK_YEARS
from .ordering import entry_after

_YEARS_IN_PIECE = 100
_YEARS_BETWEEN = 10  # short realisations that share a block
_LONGEST_FREE_RUN = 200  # years
_BLOCKS, _DAYS = range(2)  # the random streams


class Simulation:
    """The realisations of one seed.

    A run shorter than a block is a stretch of one, so its statistics vary as a real record's would. Forcing
    ten years to have the record's mean would take every drought out of them.
    """

    def __init__(self, model: NonparametricModel, seed: int, monitor: Monitor) -> None:
        self.model, self._seed, self._watch = model, seed, Watch(monitor)
        self._blocks = Recent(self._block, 3)
        self.likeness = Likeness.of(model, self.block(0, 0), monitor)
        self.likeness.warn(model, monitor)

    def series(self, start_year: int, years: int) -> Synthetic:
        record = self.model.record.series
        offset = record.axis.start % DAY
        axis = synthetic_axis(record.axis.step, start_year, years, record.axis.calendar, offset)
        return Synthetic(axis, record.ids, partial(self._pieces, start_year, years))

    def block(self, chain: int, number: int) -> Array:
        """(column, year)."""
        return self._blocks((chain, number))

    def _block(self, place: tuple[int, int]) -> Array:
        rng = random_stream(self._seed, _BLOCKS, *place)
        return np.roll(self.model.block(rng, self._watch.monitor), rng.integers(BLOCK_YEARS), axis=1)

    def _stretches(self, realisation: int, years: int) -> Iterator[Array]:
        """(column, year) arrays that make up a realisation."""
        stride = years + _YEARS_BETWEEN
        chain, place = divmod(realisation, max(BLOCK_YEARS // stride, 1))
        block = self.block(chain, 0)
        yield block[:, place * stride :][:, :years]
        starts = range(BLOCK_YEARS, years, BLOCK_YEARS)
        for done, following in zip(
            starts, ordered_map(partial(self.block, chain), range(1, len(starts) + 1))
        ):
            block = np.roll(following, -entry_after(block, following, self.model.links), axis=1)
            yield block[:, : years - done]

    def _pieces(self, start_year: int, years: int, realisation: int) -> Iterator[Array]:
        days, is_observed = self.model.days, self.model.record.is_observed
        rng, year, last_day = random_stream(self._seed, _DAYS, realisation), start_year, None
        for stretch in self._stretches(realisation, years):
            for part in np.split(stretch.T, range(_YEARS_IN_PIECE, stretch.shape[1], _YEARS_IN_PIECE)):
                piece: Array = np.where(is_observed.ravel(), part, np.nan).reshape(-1, is_observed.shape[1])
                if days:
                    piece = days.split(piece, year, last_day, rng)
                    year, last_day = year + len(part), piece[-1]
                yield piece


def warn_of_alike_realisations(years: int, monitor: Monitor) -> None:
    """For an ensemble of long runs."""
    if years > _LONGEST_FREE_RUN:
        monitor.warn(
            tr(
                "Every {block_years:,} years are made to have the record's means, spreads and correlations, "
                "so realisations of {years:,} years differ too little in those. Their droughts do differ.",
                block_years=BLOCK_YEARS,
                years=years,
            )
        )
