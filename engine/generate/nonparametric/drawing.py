"""Step 1: the values of a block of years, as yet unrelated. Each comes as (column, year), sorted."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtri

from ...arrays import Array
from ...compiled import kernel
from ...monitor import Monitor
from .marginals import PeriodMarginals
from .quantiles import SCORES

_STRICT_TRIES = 10_000
_MOST_TRIES = 30_000


def stratified_values(
    marginals: PeriodMarginals, stations: int, years: int, rng: np.random.Generator
) -> Array:
    """One value from each of ``years`` equally likely strata, with the target mean and standard deviation."""
    # Stations share the draws, or the largest flood at one would have no match at its neighbour.
    places = (np.arange(years) + rng.random((len(marginals.curves) // stations, years))) / years
    values = np.zeros((len(marginals.curves), years))
    for column, curve in enumerate(marginals.curves):
        p_dry, mean, deviation = marginals.p_dry[column], marginals.mean[column], marginals.deviation[column]
        if p_dry == 1:
            continue
        dry = min(round(p_dry * years), years - 1)
        within = (places[column // stations, dry:] * years - dry) / (years - dry)
        drawn = np.interp(ndtri(within), SCORES, curve)
        if marginals.in_logs[column]:
            values[column, dry:] = _by_power(drawn, years, mean, deviation)
        else:
            values[column] = mean + deviation * (drawn - drawn.mean()) / (drawn.std(ddof=1) or 1.0)
    return values


def _by_power(logs: Array, years: int, mean: float, deviation: float) -> Array:
    """a·exp(b·logs), with the a and b that give this mean and deviation once zeros fill up the years."""
    logs, power = logs - logs[-1], 1.0
    wanted = np.log(1 / years + (deviation / mean / years) ** 2 * (years - 1))  # of Σx² / (Σx)²
    for _ in range(6):  # Newton's method
        values = np.exp(power * logs)
        first, second = values / values.sum(), values**2 / np.sum(values**2)
        slope = 2 * np.sum((second - first) * logs)
        if slope > 1e-12:
            power = np.clip(power + (wanted - np.log(np.sum(first**2))) / slope, 0.5, 2.0)
    return first * mean * years


def published_values(
    marginals: PeriodMarginals, years: int, rng: np.random.Generator, monitor: Monitor
) -> Array:
    """Algorithm 1: random values, replaced one by one while that brings the moments of the logs closer."""
    values = np.zeros((len(marginals.curves), years))
    for column, curve in enumerate(marginals.curves):
        monitor.check()
        wet = int(np.sum(rng.random(years) >= marginals.p_dry[column]))
        mean, spread, skewness = marginals.moments[column]
        drawn = np.interp(rng.standard_normal(wet + _MOST_TRIES), SCORES, curve)
        if wet > 3 and spread > 0:
            drawn = (drawn - mean) / spread
            _replace(drawn[:wet], drawn[wet:], skewness, 0.001 / (spread if marginals.in_logs[column] else 1))
            drawn = mean + spread * drawn
        values[column, :wet] = np.exp(drawn[:wet]) if marginals.in_logs[column] else drawn[:wet]
    return np.sort(values, axis=1)


@kernel()
def _replace(values: Array, spares: Array, skewness: float, tolerance: float) -> None:
    """Bring ``values`` to a mean of 0, within the tolerance, a deviation of 1 and the skewness."""
    count, first, second, third = len(values), 0.0, 0.0, 0.0
    for value in values:
        first, second, third = first + value / count, second + value**2 / count, third + value**3 / count
    best = np.inf
    for attempt in range(len(spares)):
        old, new = values[attempt % count], spares[attempt]
        one, two = first + (new - old) / count, second + (new**2 - old**2) / count
        three = third + (new**3 - old**3) / count
        deviation = np.sqrt(max(two - one**2, 1e-12))
        off_mean, off_spread = abs(one) / tolerance, abs(deviation - 1) / 0.005
        off_skewness = abs((three - 3 * one * two + 2 * one**3) / deviation**3 - skewness) / 0.03
        if off_mean**2 + off_spread**2 + off_skewness**2 < best:
            best = off_mean**2 + off_spread**2 + off_skewness**2
            values[attempt % count], first, second, third = new, one, two, three
            if attempt >= _STRICT_TRIES:
                off_mean, off_skewness = off_mean / 3, off_skewness * 3 / 5
            if max(off_mean, off_spread, off_skewness) < 1:
                return
