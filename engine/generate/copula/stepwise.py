"""The distribution of each step of the year, for steps of a month or more."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.special import ndtri

from ...arrays import Array
from ...language import tr
from ...monitor import Monitor
from ...stats.families import FAMILIES
from ...stats.lmoments import l_moments
from ...stats.marginal import Law, Marginal, best_family, fit_law, holds
from ...stats.parametric import Parametric, by_l_moments, l_moments_of
from ...stats.record import LEAST_DIFFERENT_VALUES, LEAST_WET_VALUES, Observations
from ...stats.seasonal import ALWAYS_DRY, LawFit, fit_marginal
from ...stats.serial.cyclic import CyclicLaw
from .options import CopulaOptions
from .periods import Periods

_LEAST_FOR_SKEW = 25  # values; the skewness of fewer would make wild tails
_SHIFTED_LOGNORMAL = replace(FAMILIES["lognormal"], has_location=True)
_RARE = float(ndtri(1e-7))
_LEAST_VARIATION = 0.05  # of a lake's level, say: the laws that start at zero cannot be narrower
_NEAR, _FAR = 0.005, 0.2  # in L-moment ratios
_DRY = tr("These seasons were always dry, and stay so")
_STEADY = tr("These seasons hardly vary, and stay near their mean")
_SPARSE = tr("These seasons have too few wet values for a shape, and get an exponential law with their mean")


def stepwise_law(record: Observations, options: CopulaOptions, count: int, monitor: Monitor) -> CyclicLaw:
    """A marginal for each of so many seasons, from its own values alone."""
    name, values, periods = record.series.ids[0], record.series.values[:, 0], Periods(record.series.axis.step)
    seasons = np.where(np.isfinite(values), periods.of(record.series.axis) % count, -1)
    marginals, remarks = zip(*(_marginal(record, values[seasons == one], options) for one in range(count)))
    for remark in filter(None, dict.fromkeys(remarks)):
        months = (record.seasons.name(one * periods.months) for one in range(count) if remarks[one] == remark)
        place = tr("{station} in {season}", station=name, season=", ".join(months)) if count > 1 else name
        monitor.warn(f"{remark}: {place}.")
    return CyclicLaw.steady(*(one for one in marginals for _ in range(periods.months if count > 1 else 1)))


def _marginal(record: Observations, sample: Array, options: CopulaOptions) -> tuple[Marginal, str]:
    wet, origin = record.wet(sample), record.origin
    if not len(wet):
        return ALWAYS_DRY, _DRY
    p_dry, floor = 1 - len(wet) / len(sample), -np.inf if origin is None else origin
    if len(wet) < LEAST_WET_VALUES and p_dry:
        exponential = Parametric(FAMILIES["gamma"], floor, float(wet.mean()) - floor, (1.0,))
        return Marginal(exponential, p_dry, floor), _SPARSE
    if len(np.unique(wet)) < LEAST_DIFFERENT_VALUES:
        spread = max(float(wet.std()), 1e-9 * abs(wet[0]), 1e-12)
        return Marginal(Parametric(FAMILIES["normal"], float(wet.mean()), spread), p_dry, floor), _STEADY
    is_free = origin is None or wet.std() < _LEAST_VARIATION * (wet.mean() - origin)
    if options.family:
        family = options.family
    elif len(wet) < _LEAST_FOR_SKEW:
        family = "normal" if is_free else "gamma"
    elif origin is None or is_free:
        family = best_family([wet], None)
    else:
        return Marginal(_skewed_law(wet, origin, is_published=options.published), p_dry, floor), ""
    return fit_marginal(record, sample, LawFit(family))


def _skewed_law(wet: Array, origin: float, *, is_published: bool) -> Law:
    """The first law that has the sample's mean, L-variation and L-skewness, or else a near one.

    The paper takes Burr XII or the generalized Gamma. Burr XII has heavier tails than most rivers, so it
    comes after the three-parameter lognormal, if the lower bound of that is out of the way.
    """
    wanted = l_moments(wet - origin)
    if not is_published:
        shifted = by_l_moments(_SHIFTED_LOGNORMAL, wet, origin)
        is_clear = (
            shifted.location - origin < 0.9 * (wet.min() - origin) and shifted.at(np.array([_RARE])) > origin
        )
        if is_clear and _miss(shifted, origin, wanted) < _NEAR:
            return replace(shifted, family=FAMILIES["lognormal"])
    # For small values a lognormal law has an L-skewness of 0.87 times its L-variation.
    is_light = wanted[2] / wanted[1] < 0.87 * wanted[1] / wanted[0]
    misses: list[tuple[float, Law]] = []
    for name in [*["generalized gamma", "burr XII"][:: 1 if is_light else -1], "dagum"]:
        law = fit_law(name, wet, origin)
        if isinstance(law, Parametric) and holds(law, wet):
            misses.append((_miss(law, origin, wanted), law))
            if misses[-1][0] < _NEAR:
                break
    miss, law = min(misses, key=lambda one: one[0], default=(np.inf, law))
    return law if miss < _FAR else fit_law("empirical", wet, origin)


def _miss(law: Parametric, origin: float, wanted: Array) -> float:
    found = l_moments_of(law.rescaled(-origin, 1.0))
    return float(abs(found[1] / wanted[1] - 1) + abs(found[2] / found[1] - wanted[2] / wanted[1]))
