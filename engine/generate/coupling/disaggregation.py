"""Coarse totals split a period at a time, so that the length of the fine series costs no memory."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ...parallel import random_stream
from ...series.seasons import years_in
from ..portable import Recent, Watch
from ..synthetic import Synthetic
from .adjustment import Rules
from .nesting import Nesting, Window
from .pool import Draws, Pool
from .sources import Source

_SHARE_USED = 0.25  # of a pool's periods, so that the last still has a choice
_PERIODS_IN_PIECE = 240
_DRAWS = 7  # names the random streams, which the fine model's must not repeat


class Disaggregator:
    """A fine model, coupled to totals on the coarse axis of ``nesting``.

    Realisations have auxiliary periods of their own, unless they are to ``share`` them to save time.
    """

    def __init__(
        self, source: Source, nesting: Nesting, rules: Rules, monitor: Monitor, *, share: bool = False
    ) -> None:
        self.source, self.nesting, self.rules = source, nesting, rules
        self._watch, self._share = Watch(monitor), share
        self._pool = Recent(partial(Pool, source, nesting, rules), 2)

    def series(self, totals: Sequence[Array], seed: int) -> Synthetic:
        """Realisations take the (period, station) ``totals`` in turn. A gap in them stays a gap."""
        pieces = partial(self._pieces, totals, seed)
        return Synthetic(self.nesting.fine, self.source.auxiliary.ids, pieces, holds_gil=True)

    def no_previous(self) -> Array:
        """The values before the first period, which are unknown."""
        return np.full((self.source.previous, len(self.rules.floors)), np.nan)

    def periods(self, seed: int, realisation: int) -> Iterator[tuple[Window, Pool, Draws]]:
        """For each period of a realisation, its window and where its values are drawn from."""
        coarse, rng = self.nesting.coarse, random_stream(seed, _DRAWS, _DRAWS, _DRAWS, realisation)
        served = int(_SHARE_USED * years_in(self.source.auxiliary.axis) * len(coarse) / years_in(coarse))
        first = 0 if self._share else realisation * len(coarse)
        for place, window in enumerate(self.nesting.windows(self.source.previous), first):
            self._watch.monitor.check()
            if place == first or place % served == 0:
                pool = self._pool(place // served)
                draws = Draws(pool, rng)
            yield window, pool, draws

    def _pieces(self, coarse: Sequence[Array], seed: int, realisation: int) -> Iterator[Array]:
        totals, previous, made = coarse[realisation % len(coarse)], self.no_previous(), []
        totals = np.vstack([totals, np.nan * totals[-1]])  # the last has no next
        for period, (window, _, draws) in enumerate(self.periods(seed, realisation)):
            made.append(draws.period(window, np.concatenate([previous, totals[period : period + 2]])))
            previous = np.concatenate([previous, made[-1]])[-window.previous :]
            if period + 2 == len(totals) or len(made) == _PERIODS_IN_PIECE:
                is_gap = np.isnan(totals[period + 1 - len(made) : period + 1])
                yield np.where(np.repeat(is_gap, [*map(len, made)], axis=0), np.nan, np.vstack(made))
                made = []
