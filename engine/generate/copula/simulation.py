"""Synthetic series from a copula model."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import repeat

import numpy as np
from scipy.special import ndtr, ndtri

from ...arrays import Array
from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from ...parallel import random_stream
from ...series.axis import TimeAxis
from ...stats.serial.waves import Clock
from ..portable import Watch
from ..synthetic import Synthetic, synthetic_axis
from .model import Chain, CopulaModel, Structures
from .samplers import LEAST_PIECE, VALUES_AT_ONCE, ChainSampler, FilterSampler, SlowSampler, piece_length

_NOTABLE_MISS = 0.05  # of a latent correlation, over the year


class Generator:
    """``attained`` (season, site, site) is the latent correlation that the sites' own memories allow."""

    def __init__(self, model: CopulaModel, monitor: Monitor | None = None) -> None:
        self._watch = Watch(monitor)
        monitor = self._watch.monitor
        self.model, parts = model, [site.slow for site in model.sites]
        shares = np.array([part.share for part in parts])
        self.fast_weights, self.slow_weights = np.sqrt(1 - shares), np.sqrt(shares)
        self.slow = SlowSampler(parts, model.slow_correlations, model.periods, monitor)
        of_slow = np.outer(self.slow_weights, self.slow_weights) * self.slow.attained
        of_fast = np.outer(self.fast_weights, self.fast_weights)
        wanted = (model.correlations - of_slow) / of_fast
        chains = [site.fast for site in model.sites if isinstance(site.fast, Chain)]
        structures = [site.fast for site in model.sites if isinstance(site.fast, Structures)]
        own = [site.amounts.own for site in model.sites if site.amounts]
        length = piece_length([*structures, *own])
        self.fast = (
            ChainSampler(chains, wanted, monitor)
            if chains
            else FilterSampler(structures, wanted, length, monitor)
        )
        self.attained = of_slow + of_fast * self.fast.attained
        self.own = FilterSampler(own, model.amount_correlations, length, monitor) if own else None

    def warn_of_misses(self, monitor: Monitor) -> None:
        """Two sites that forget at different rates cannot be perfectly correlated."""
        wanted = self.model.correlations.mean(axis=0)
        attained = self.attained.mean(axis=0)
        ids = self.model.ids
        missed = np.argwhere(np.triu(np.abs(wanted - attained) > _NOTABLE_MISS))
        pairs = (
            tr(
                "{station} with {other} ({attained:.2f} for {wanted:.2f})",
                station=ids[a],
                other=ids[b],
                attained=attained[a, b],
                wanted=wanted[a, b],
            )
            for a, b in missed
        )
        if len(missed):
            monitor.warn(
                tr(
                    "These stations differ too much in their persistence to have the model's latent "
                    "correlation: {pairs}. Sums over them vary less, or more, than they should.",
                    pairs=listing(pairs, most=4),
                )
            )

    def series(self, *, start_year: int, years: int, seed: int) -> Synthetic:
        model = self.model
        axis = synthetic_axis(model.step, start_year, years, model.calendar, model.day_start)
        return Synthetic(axis, model.ids, partial(self.pieces, axis, seed))

    def pieces(self, axis: TimeAxis, seed: int, realisation: int) -> Iterator[Array]:
        """A longer axis gives the same values, and more."""
        fast_random, slow_random, own_random = (random_stream(seed, realisation, part) for part in range(3))
        steps, done = max(VALUES_AT_ONCE // len(self.model.ids), LEAST_PIECE), 0
        owns = self.own.pieces(axis, own_random, steps) if self.own else repeat(np.zeros((0, 0)))
        parts = self.slow.along(self.fast.pieces(axis, fast_random, steps), slow_random)
        for (fast, slow), own in zip(parts, owns):
            latent = (self.fast_weights * fast + self.slow_weights * slow)[: len(axis) - done]
            clock, columns = Clock(axis.cut(slice(done, done + len(latent)))), iter(own.T)
            for site, column in zip(self.model.sites, latent.T):
                self._watch.monitor.check()
                laws = site.law.at(clock)
                if site.amounts:
                    _shuffle_amounts(column, laws.thresholds(), next(columns), site.amounts.share)
                column[:] = laws.to_values(column)
            yield latent
            done += len(latent)


def _shuffle_amounts(latent: Array, thresholds: Array, own: Array, share: float) -> None:
    """Move each wet latent value to another wet one. Their distribution stays the same."""
    wet = np.flatnonzero(latent > thresholds)
    chance = ndtr(-thresholds[wet])
    scores = (
        np.sqrt(1 - share) * -ndtri(np.minimum(ndtr(-latent[wet]) / chance, 1 - 1e-12))
        + np.sqrt(share) * own[wet]
    )
    latent[wet] = -ndtri(chance * ndtr(-scores))


def synthetic_series(model: CopulaModel, *, start_year: int, years: int, seed: int) -> Synthetic:
    return Generator(model).series(start_year=start_year, years=years, seed=seed)
