"""The fast part of a site, given the slow one, and the own part of its amounts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...stats.autocorrelation import Autocorrelation
from ...stats.correlation import PowerExponential, Structure
from ...stats.nataf import actual_correlation, equivalent_correlation
from .correlogram import Correlogram, lagged_correlations
from .expansion import Expansion, powers_of
from .model import STRONGEST_LINK, Amounts, Chain, Slow, Structures, fading
from .periods import Periods

AMOUNT_SHARES = np.arange(20) / 20
_LATENT = 1 - np.linspace(1, 0, 200) ** 3
_LENGTHS = (1e-2, 1e6)
_GRID, _ZOOMS = 12, 4
_LEAST_SUM = 4  # steps
_AMOUNT_SHAPES = (0.5, 0.75, 1.0, 1.4, 1.9)
_AMOUNT_DAYS, _AMOUNT_REACH = 2, 8  # the longest length of the amounts' own part, and its reach in such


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
        """By ever finer grids of length and shape. The nugget gives the first lag its correlation."""
        correlogram, table = self.correlogram, self.tables[season]
        first = max(np.interp(correlogram.actual[season, 0], table, _LATENT) - base[0], 0.0)
        window = bounds = np.log([_LENGTHS, kind.SHAPES])
        for zoom in range(_ZOOMS):
            axes = np.linspace(window[:, 0], window[:, 1], _GRID * (1 if zoom else 2)).T
            lengths, shapes = (np.exp(part).reshape(-1, 1) for part in np.meshgrid(*axes))
            curves = factor * kind(lengths, shapes)(correlogram.lags)  # type: ignore[arg-type]
            kept = np.clip(first / np.maximum(curves[:, :1], 1e-9), 0 if self.with_nugget else 1, 1)
            misfits = correlogram.misfits(np.interp(base + kept * curves, _LATENT, table), season)
            best = int(misfits.argmin())
            centre, spacing = np.log([lengths[best], shapes[best]]), np.diff(axes[:, :2])
            window = np.clip(centre + np.array([-2, 2]) * spacing, bounds[:, :1], bounds[:, 1:])
        structure = kind(float(lengths[best, 0]), float(shapes[best, 0]))
        return Autocorrelation(structure, float(1 - kept[best, 0])), float(misfits[best])


def fit_amounts(
    correlogram: Correlogram, expansions: Sequence[Expansion], latent: Array, periods: Periods
) -> tuple[Amounts, Expansion]:
    """The share, and each season's own structure, that give sums of the values their variance.

    ``expansions`` go with ``AMOUNT_SHARES``, and ``latent`` is at the correlogram's lags.
    """
    longest = periods.steps_in(_AMOUNT_DAYS)
    reach = _AMOUNT_REACH * longest
    choices = [
        PowerExponential(float(length), shape)
        for shape in _AMOUNT_SHAPES
        for length in np.geomspace(0.1, longest, 40)
    ]
    own = np.array([one(correlogram.lags) for one in choices]) * fading(correlogram.lags, reach)
    powers = powers_of(own, expansions[0].terms.shape[2])
    actual = np.einsum("nspl,cpl->ncsp", [one.own_terms(latent) for one in expansions], powers, optimize=True)
    misfits = correlogram.misfits_of_sums(actual, max(longest, _LEAST_SUM))
    best = int(misfits.min(axis=1).sum(axis=1).argmin())
    seasons = (Autocorrelation(choices[one]) for one in misfits[best].argmin(axis=0))
    return Amounts(float(AMOUNT_SHARES[best]), Structures(tuple(seasons), reach)), expansions[best]
