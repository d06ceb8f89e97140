"""Synthetic series from a copula model."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Array
from ...parallel import random_stream
from ...series.axis import TimeAxis
from ...stats.serial.waves import Clock
from ..synthetic import Synthetic, synthetic_axis
from .model import Chain, CopulaModel, Structures
from .samplers import ChainSampler, FilterSampler, SlowSampler


class Generator:
    """``attained`` (season, site, site) is the latent correlation that the sites' own memories allow."""

    def __init__(self, model: CopulaModel) -> None:
        self.model, parts = model, [site.slow for site in model.sites]
        shares = np.array([part.share for part in parts])
        self.fast_weights, self.slow_weights = np.sqrt(1 - shares), np.sqrt(shares)
        self.slow = SlowSampler(parts, model.slow_correlations, model.periods)
        of_slow = np.outer(self.slow_weights, self.slow_weights) * self.slow.attained
        of_fast = np.outer(self.fast_weights, self.fast_weights)
        wanted = (model.correlations - of_slow) / of_fast
        chains = [site.fast for site in model.sites if isinstance(site.fast, Chain)]
        structures = [site.fast for site in model.sites if isinstance(site.fast, Structures)]
        self.fast = ChainSampler(chains, wanted) if chains else FilterSampler(structures, wanted)
        self.attained = of_slow + of_fast * self.fast.attained

    def pieces(self, axis: TimeAxis, seed: int, realisation: int) -> Iterator[Array]:
        """A longer axis gives the same values, and more."""
        fast_random, slow_random = (random_stream(seed, realisation, part) for part in range(2))
        done = 0
        for fast, slow in self.slow.along(self.fast.pieces(axis, fast_random), slow_random):
            latent = (self.fast_weights * fast + self.slow_weights * slow)[: len(axis) - done]
            clock = Clock(axis.cut(slice(done, done + len(latent))))
            yield np.column_stack(
                [site.law.at(clock).to_values(z) for site, z in zip(self.model.sites, latent.T)]
            )
            done += len(latent)


def synthetic_series(model: CopulaModel, *, start_year: int, years: int, seed: int) -> Synthetic:
    axis = synthetic_axis(model.step, start_year, years, model.calendar, model.day_start)
    generator = Generator(model)
    return Synthetic(axis, model.ids, lambda realisation: generator.pieces(axis, seed, realisation))
