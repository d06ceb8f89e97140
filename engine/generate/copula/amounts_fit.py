"""The own part of the amounts of rain, which gives sums over hours and days their variance."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ...stats.autocorrelation import Autocorrelation
from ...stats.correlation import PowerExponential
from ...stats.subsets import evenly
from .correlogram import Correlogram
from .evidence import Evidence, Setting
from .expansion import Expansion, powers_of
from .model import Amounts, Site, Structures
from .network_fit import own_series, rain_correlations
from .periods import Periods

_LOADINGS = np.linspace(1, 0, 16)  # of the latent value in the amounts
_SHARES = 1 - _LOADINGS**2
_SHAPES, _LENGTH_COUNT = (0.5, 0.75, 1.0, 1.4, 1.9), 40
_DAYS, _REACH = 2, 8  # the longest length, and the reach in such
_LEAST_SUM = 4  # steps
_MOST_COMPARED, _CLOSEST = 24, 0.98  # gauges, and the correlation that their own parts can have
_BETWEEN = 4.0  # the weight of the correlation between gauges, against the variance at one scale
_PULL = 0.2  # of a gauge's loading towards its network's, for each season


@dataclass(frozen=True, eq=False)
class AmountsFit:
    """The values' correlogram, and an expansion for each share that is tried."""

    correlogram: Correlogram
    expansions: list[Expansion]

    @classmethod
    def of(cls, evidence: Evidence, setting: Setting) -> AmountsFit:
        longest = _longest_sum(setting.periods)
        correlogram = Correlogram.of(evidence.anomalies, setting.seasons, evidence.events, longest)
        return cls(correlogram, Expansion.of_rain(evidence.law.marginals, _SHARES))

    def misfits(self, site: Site, choices: Sequence[Structures], periods: Periods) -> Array:
        """(share, choice of the own part, season)."""
        lags = self.correlogram.lags
        latent, own = site.latent_correlation(lags, periods), np.vstack([one(lags) for one in choices])
        terms = np.array([one.own_terms(latent) for one in self.expansions])
        actual = np.einsum("nspl,cpl->ncsp", terms, powers_of(own, terms.shape[-1]), optimize=True)
        return self.correlogram.misfits_of_sums(actual, _longest_sum(periods))


def shortfalls(
    evidence: Sequence[Evidence], fits: Sequence[AmountsFit | None], latent: Array, setting: Setting
) -> Array:
    """For each share, the mean square by which the gauges could not be as closely correlated as they are.

    Amounts that have nothing of the latent value may be heavy at one gauge while the next is dry.
    """
    rain = [(site, fit) for site, fit in enumerate(fits) if fit]
    if len(rain) < 2:
        return np.zeros(len(_SHARES))
    some, own = zip(*rain[evenly(rain, _MOST_COMPARED)])
    actual, squares = rain_correlations([evidence[site] for site in some], setting), []
    pairs = np.triu_indices(len(some), 1)
    for expansions in zip(*(fit.expansions for fit in own)):
        series = np.array(
            [own_series(expansions, season, one[np.ix_(some, some)]) for season, one in enumerate(latent)]
        )
        lacking = np.fmax(actual - series @ _CLOSEST ** np.arange(series.shape[-1]), 0)
        squares.append(np.mean(lacking[:, pairs[0], pairs[1]] ** 2))
    return np.array(squares)


def fit_amounts(
    fits: Sequence[AmountsFit], sites: Sequence[Site], between: Array, periods: Periods, monitor: Monitor
) -> list[tuple[Amounts, Expansion]]:
    """The share, and each season's own structure, for every gauge. ``between`` has the ``shortfalls``.

    Far different shares fit a gauge almost equally well. Gauges whose shares differed by such a chance could
    not be as closely correlated as they are, so each is drawn towards the one that suits them all.
    """
    longest = periods.steps_in(_DAYS)
    choices = [
        Structures((Autocorrelation(PowerExponential(float(length), shape)),), _REACH * longest)
        for shape in _SHAPES
        for length in np.geomspace(0.1, longest, _LENGTH_COUNT)
    ]
    tables = (fit.misfits(site, choices, periods) for fit, site in zip(monitor.aside().each(fits), sites))
    least = [(table.min(axis=1).mean(axis=1), table.argmin(axis=1)) for table in tables]
    least = [(misfits + _BETWEEN * between, places) for misfits, places in least]
    common, found = np.argmin(sum(misfits for misfits, _ in least)), []
    for fit, (misfits, places) in zip(fits, least):
        best = int(np.argmin(misfits + _PULL * (_LOADINGS - _LOADINGS[common]) ** 2))
        own = Structures(tuple(choices[place].seasons[0] for place in places[best]), _REACH * longest)
        found.append((Amounts(float(_SHARES[best]), own), fit.expansions[best]))
    return found


def _longest_sum(periods: Periods) -> int:
    return max(periods.steps_in(_DAYS), _LEAST_SUM)
