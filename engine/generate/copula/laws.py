"""The distribution through the year, for steps finer than a month."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtri

from ...arrays import Array
from ...language import tr
from ...monitor import Monitor
from ...series.kind import Kind
from ...stats.empirical import Empirical
from ...stats.marginal import Law, Marginal, fit_law
from ...stats.normal import normal_weights
from ...stats.record import LEAST_DIFFERENT_VALUES, LEAST_VALUES, Observations
from ...stats.seasonal import ALWAYS_DRY, LawFit, fit_marginals
from ...stats.serial.cyclic import SCORES, CyclicLaw
from ...stats.serial.cyclic_fit import fit_cycles
from ...stats.serial.laws import smooth_law
from ...stats.serial.waves import Clock, Wave
from .expansion import Expansion

# The families whose last shape sets the tail alone, and its range.
_TAILS = {
    "generalized gamma": (0.25, 3.0),
    "exponentiated weibull": (0.25, 3.0),
    "burr XII": (0.001, 0.4),
    "dagum": (0.05, 0.4),
}
_VALUES_FOR_TAIL = 700
_RARITY = 0.001  # of a value, as the share of records like this one that have it
_MOST_BEYOND = 3.0  # how far it passes the record in a month, over how far in the whole year
_MOST_MISPLACED = 0.15  # the errors of the monthly means, as a share of their sum
_MOST_SAMPLES, _LEVELS = 36, 100
_NODES = np.linspace(-6.0, 8.0, 57)
_WEIGHTS = normal_weights(_NODES)

Sample = tuple[Array, float]  # wet values, largest first, and where their law starts


def rain_fit(records: Sequence[Observations], family: str | None, monitor: Monitor) -> LawFit:
    """One family and one tail for all gauges and months, since a month says little of its own tail.

    The tail gives the record's variance, and the family is the one whose quantiles then fit best.
    """
    samples = _samples(records)
    if not samples or (family and family not in _TAILS):
        return LawFit(family or "gamma")
    fits = [_with_tail(name, samples, monitor) for name in ([family] if family else _TAILS)]
    return min(fits, key=lambda how: sum(_squared_error(_law(how, one), one[0]) for one in samples))


def _samples(records: Sequence[Observations]) -> list[Sample]:
    samples = [
        (np.sort(record.wet(values))[::-1], record.origin or 0.0)
        for record in records
        for values in record.by_season(record.series.values[:, 0])
    ]
    usable = [
        one for one in samples if len(one[0]) >= LEAST_VALUES and len(set(one[0])) >= LEAST_DIFFERENT_VALUES
    ]
    # By the golden ratio, since an even stride could pick the same month at every gauge.
    return [one for place, one in enumerate(usable) if place * 0.618034 % 1 * len(usable) < _MOST_SAMPLES]


def _law(how: LawFit, sample: Sample) -> Law:
    return fit_law(how.family, *sample, how.fit, how.tail)


def _with_tail(family: str, samples: Sequence[Sample], monitor: Monitor) -> LawFit:
    def excess(tail: float) -> float:
        monitor.check()
        squares = [_law(LawFit(family, tail=tail), one).at(_NODES) ** 2 @ _WEIGHTS for one in samples]
        return sum(
            len(wet) * (found - np.mean(wet**2)) / wet.mean() ** 2
            for found, (wet, _) in zip(squares, samples)
        )

    ends = {tail: excess(tail) for tail in _TAILS[family]}
    if np.prod([*ends.values()]) >= 0:
        return LawFit(family, tail=min(ends, key=lambda tail: abs(ends[tail])))
    return LawFit(family, tail=brentq(lambda tail: ends.get(tail) or excess(tail), *ends, xtol=0.003))


def _squared_error(law: Law, wet: Array) -> float:
    """Between the sorted values and the law's quantiles, over the square of their mean."""
    ends = np.unique(np.geomspace(1, len(wet), _LEVELS).round().astype(int))
    starts = np.append(0, ends[:-1])
    found = np.add.reduceat(wet, starts) / (ends - starts)
    fitted = law.at(-ndtri((starts + ends) / 2 / len(wet)))
    return float((fitted - found) ** 2 @ (ends - starts) / wet.mean() ** 2)


def own_law(record: Observations, waves: Sequence[Wave], clock: Clock, monitor: Monitor) -> CyclicLaw:
    """The record's own law, moved smoothly through the year; or each month's, if that does not suit."""
    law = smooth_law(record, Empirical.name, waves, clock, monitor)
    if record.kind is Kind.UNBOUNDED or len(record.seasons) == 1 or _suits(law, record, clock):
        return law
    if not any(marginal.p_dry for marginal in law.marginals):
        # The cycles then act as factors, which keeps a river's low season apart from its melt.
        logs = np.log(np.maximum(law.marginals[0].at(SCORES), np.nanmin(record.series.values) / 100))
        low, high = np.interp([-1, 1], SCORES, logs)
        start = replace(CyclicLaw.steady(*law.marginals), warp=(2 * logs - low - high) / (high - low))
        law = fit_cycles(
            replace(start, limits=law.limits), record.series, clock, waves, monitor.aside(), warps=False
        )
        if law.cycles.waves and _suits(law, record, clock):
            return law
    monitor.warn(
        tr(
            "No smooth cycle gives {station} its monthly means and extremes. Each month has a distribution "
            "of its own, so the values may jump where a month begins.",
            station=record.series.ids[0],
        )
    )
    return law_by_month(record, LawFit(Empirical.name), waves, clock, monitor)


def _suits(law: CyclicLaw, record: Observations, clock: Clock) -> bool:
    """Whether the water comes in its months, and rare floods pass the record, but not far out of season.

    Smooth cycles follow the usual values. In a flashy river those say little of when the floods come.
    """
    (found, wanted), values = _means(law, record, clock), record.series.values[:, 0]
    nearby, made = highest_nearby(values, clock.months - 1, 12), np.zeros(12)
    rare = np.full(len(values), -ndtri(_RARITY * 12 / np.isfinite(values).sum()))
    np.fmax.at(made, clock.months - 1, law.at(clock).to_values(rare))
    beyond = made.max() / nearby.max()
    is_placed = np.abs(found - wanted).sum() <= _MOST_MISPLACED * wanted.sum()
    return bool(is_placed and beyond >= 1 and np.all(made <= _MOST_BEYOND * beyond * nearby))


def highest_nearby(values: Array, seasons: Array, count: int) -> Array:
    """For each season, the largest value of it and the two next to it; at least 0."""
    highest = np.zeros(count)
    np.fmax.at(highest, seasons, values)
    return np.max([np.roll(highest, shift) for shift in (-1, 0, 1)], axis=0)


def _means(law: CyclicLaw, record: Observations, clock: Clock) -> tuple[Array, Array]:
    """Of each season: the law's, and the record's."""
    values, count = record.series.values[:, 0], len(record.seasons)
    seasons, known = (clock.months - 1) % count, np.isfinite(values)
    wanted = np.bincount(seasons[known], values[known], count) / np.bincount(seasons[known], minlength=count)
    return Expansion.of(law, clock.axis).mean.reshape(count, -1).mean(axis=1), wanted


def law_by_month(
    record: Observations, how: LawFit, waves: Sequence[Wave], clock: Clock, monitor: Monitor
) -> CyclicLaw:
    """For finer steps: a marginal for each month, which the waves of the day move, with the month's mean."""
    values, count = record.series.values[:, 0], len(record.seasons)
    table = fit_marginals(record, how, by_season=True, monitor=monitor).table
    months = (
        _with_own_tail(row[0] or ALWAYS_DRY, how, record.wet(one), monitor)
        for row, one in zip(table, record.by_season(values))
    )
    daily = [wave for wave in waves if wave[1]]
    law = fit_cycles(CyclicLaw.steady(*months), record.series, clock, daily, monitor, warps=True)
    marginals = map(_with_mean, law.marginals, *_means(law, record, clock), [record.kind] * count)
    return replace(law, marginals=tuple(marginals))


def _with_own_tail(marginal: Marginal, how: LawFit, wet: Array, monitor: Monitor) -> Marginal:
    """With many values a month does tell its tail, as of summer showers against winter fronts."""
    if how.tail is None or marginal.law.name != how.family or len(wet) < _VALUES_FOR_TAIL:
        return marginal
    own = _with_tail(how.family, [(wet, marginal.floor)], monitor).tail or how.tail
    tail = how.tail + (own - how.tail) * len(wet) / (len(wet) + _VALUES_FOR_TAIL / 2)
    return replace(marginal, law=_law(replace(how, tail=tail), (wet, marginal.floor)))


def _with_mean(marginal: Marginal, found: float, wanted: float, kind: Kind) -> Marginal:
    if kind is Kind.UNBOUNDED:
        return replace(marginal, law=marginal.law.rescaled(wanted - found, 1.0))
    least = marginal.floor * (1 - marginal.p_dry)
    if min(found, wanted) <= least:
        return marginal
    factor = (wanted - least) / (found - least)
    return replace(marginal, law=marginal.law.rescaled(marginal.floor * (1 - factor), factor))
