"""A correlation structure for one series, from the pairs of its values at each lag."""

from __future__ import annotations

from typing import Callable

import numpy as np
import pandas as pd

from ...arrays import Array
from ...stats.autocorrelation import (
    TIME_STRUCTURES,
    Autocorrelation,
    fit_autocorrelation,
    lag_correlations,
    spread_lags,
)
from ...stats.correlation import PowerExponential
from ...stats.empirical import Empirical
from ...stats.marginal import Marginal
from ...stats.nataf import actual_correlation, equivalent_correlation, hermite_series
from ...stats.normal import mean_below
from ...stats.serial.conditioning import Evidence
from ...stats.serial.cyclic import CyclicLaw
from ...stats.serial.waves import Clock

_NONE = Autocorrelation(PowerExponential(1e-3))
_LAGS_IN_RECORD = 10
_FADED, _LEAST_LAGS, _MOST_LAGS = 0.05, 10, 500


def latent_correlations(evidence: Evidence) -> tuple[Array, Array]:
    """Lags from short to long, and the correlation of the latent values at each that has enough pairs.

    A dry step stands at its expected latent value. What that does to a correlation is undone (Nataf 1962).
    """
    lags = spread_lags(int(np.ptp(np.flatnonzero(~evidence.gaps))) // _LAGS_IN_RECORD)
    expected = evidence.latent.copy()
    expected[evidence.dry] = mean_below(expected[evidence.dry])
    found = lag_correlations(expected, lags)
    above = expected[evidence.exact] - np.mean(expected[evidence.dry]) if evidence.dry.any() else np.empty(0)
    if len(np.unique(above)) > 2:
        series = hermite_series(
            Marginal(Empirical.fit(above, None, 0.0), evidence.dry[~evidence.gaps].mean())
        )
        found = equivalent_correlation(found, series, series)
    return lags[np.isfinite(found)], found[np.isfinite(found)]


def latent_structure(evidence: Evidence, name: str | None) -> Autocorrelation:
    """The named structure, or the best. The fit is of log(1 − ρ), whose least values decide short gaps."""
    lags, found = latent_correlations(evidence)
    if not len(lags):
        return _NONE

    def misfit(tried: Autocorrelation) -> Array:
        return np.log(np.maximum(1 - tried(lags), 1e-12) / np.maximum(1 - found, 1e-8))

    kinds = [TIME_STRUCTURES[name]] if name else TIME_STRUCTURES.values()
    fits = [fit_autocorrelation(kind, misfit, with_nugget=True) for kind in kinds]
    return min(fits, key=lambda fit: np.sum(misfit(fit) ** 2))


def published_structure(values: Array, clock: Clock, name: str | None, *, by_month: bool) -> Autocorrelation:
    """Least squares on the values' own correlations, up to twice the lag at which they have faded.

    The values are first standardised for each hour of the day, and for each month if ``by_month``.
    """
    hours = np.floor(clock.phases.day * 24)
    groups = pd.Series(values).groupby([clock.months, hours] if by_month else hours)
    anomalies = ((values - groups.transform("mean")) / groups.transform("std").replace(0, np.nan)).to_numpy()
    tried = spread_lags(len(values) // 4)
    faded = tried[~(lag_correlations(anomalies, tried) > _FADED)].min(initial=tried[-1])
    longest = min(max(2 * faded, _LEAST_LAGS), tried[-1])
    lags = np.arange(1, longest + 1, 1 + longest // _MOST_LAGS)
    found = lag_correlations(anomalies, lags)
    lags, found = lags[np.isfinite(found)], found[np.isfinite(found)]
    kind = TIME_STRUCTURES[name or PowerExponential.NAME]
    return fit_autocorrelation(kind, lambda one: one(lags) - found, with_nugget=False) if len(lags) else _NONE


def equivalent_structure(actual: Autocorrelation, law: CyclicLaw) -> Callable[[Array], Array]:
    """The latent correlation that gives the values this one, on average over the law's marginals."""
    squares = np.mean([hermite_series(marginal) ** 2 for marginal in law.marginals], axis=0)
    series, latent = np.sqrt(squares / squares.sum()), np.linspace(0, 1, 4001)
    table = actual_correlation(latent, series, series)
    return lambda lags: np.interp(actual(lags), table, latent)
