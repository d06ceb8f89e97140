"""The fast part of a site, given the slow one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...stats.autocorrelation import Autocorrelation
from ...stats.correlation import Structure
from ...stats.nataf import actual_correlation, equivalent_correlation
from .correlogram import Correlogram, lagged_correlations
from .model import STRONGEST_LINK, Chain, Slow, Structures, fading
from .periods import Periods

_LATENT = 1 - np.linspace(1, 0, 200) ** 3
_LENGTHS = (1e-2, 1e6)
_SHAPE_COUNT, _GRIDS = 30, (17, 7, 7, 7, 7)


@dataclass(frozen=True, eq=False)
class ChainFit:
    """``links`` is the latent correlation of each season with the step before."""

    links: Array

    @classmethod
    def of(cls, anomalies: Array, seasons: Array, series: Array) -> ChainFit:
        """``series`` has each season's Hermite series."""
        actual = lagged_correlations(anomalies, seasons, len(series), 1)[:, 0]
        return cls(np.nan_to_num(equivalent_correlation(actual, series, np.roll(series, 1, axis=0))))

    def given(self, slow: Slow, periods: Periods) -> tuple[Chain, Array]:
        """The fast part, and by how much each link then misses."""
        needed = (self.links - slow.share * slow(np.ones(1), periods)) / (1 - slow.share)
        possible = np.clip(needed, -STRONGEST_LINK, STRONGEST_LINK)
        return Chain(possible), (1 - slow.share) * (needed - possible)


@dataclass(frozen=True, eq=False)
class StructureFit:
    """``tables`` (season, knot) gives the actual correlation for latent ones from 0 to 1."""

    correlogram: Correlogram
    tables: Array
    reach: int
    with_nugget: bool

    @classmethod
    def of(cls, correlogram: Correlogram, series: Array, reach: int, *, with_nugget: bool) -> StructureFit:
        return cls(
            correlogram, actual_correlation(_LATENT, series[:, None], series[:, None]), reach, with_nugget
        )

    def given(self, kind: type[Structure], slow: Slow, periods: Periods) -> tuple[Structures, float]:
        """Each season's best structure of this kind, and the sum of their misfits."""
        lags = self.correlogram.lags
        base, factor = slow.share * slow(lags, periods), (1 - slow.share) * fading(lags, self.reach)
        fits = [self._best(season, kind, base, factor) for season in range(len(self.tables))]
        return Structures(tuple(fit for fit, _ in fits), self.reach), sum(misfit for _, misfit in fits)

    def _best(
        self, season: int, kind: type[Structure], base: Array, factor: Array
    ) -> tuple[Autocorrelation, float]:
        """Each shape's best length, by ever finer grids. The nugget gives the first lag its correlation."""
        correlogram, table = self.correlogram, self.tables[season]
        first = max(np.interp(correlogram.actual[season, 0], table, _LATENT) - base[0], 0.0)
        shapes, each = np.geomspace(*kind.SHAPES, _SHAPE_COUNT), np.arange(_SHAPE_COUNT)
        least, most = np.log(_LENGTHS)
        centres: Array = np.full((_SHAPE_COUNT, 1), (least + most) / 2)
        half = (most - least) / 2
        for points in _GRIDS:
            logs = np.clip(centres + np.linspace(-half, half, points), least, most)
            tried = kind(np.exp(logs)[..., None], shapes[:, None, None])  # type: ignore[arg-type]
            curves = factor * tried(correlogram.lags)
            kept = np.clip(first / np.maximum(curves[..., :1], 1e-9), 0 if self.with_nugget else 1, 1)
            misfits = correlogram.misfits(np.interp(base + kept * curves, _LATENT, table), season)
            centres, half = logs[each, misfits.argmin(axis=1), None], 2 * half / (points - 1)
        shape, length = np.unravel_index(misfits.argmin(), misfits.shape)
        structure = kind(float(np.exp(logs[shape, length])), float(shapes[shape]))
        return Autocorrelation(structure, float(1 - kept[shape, length, 0])), float(misfits[shape, length])
