"""A fitted copula generator.

Each value is a rising function of a standard normal latent value

    z(t) = √(1 − share) · fast(t) + √share · slow(t)

The fast part carries the correlation of neighbouring steps, and the slow part that of seasons and years.

In rain, z decides whether a step is wet, but only in part how much falls. With z alone, either the dry spells
would be too short or the amounts too much alike from step to step.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np

from ...arrays import Array
from ...series.calendars import Calendar
from ...series.kind import Kind
from ...series.series import Series
from ...series.step import Step
from ...stats.autocorrelation import Autocorrelation, HurstKolmogorov
from ...stats.correlation import Cauchy, PowerExponential, Structure
from ...stats.serial.cyclic import CyclicLaw
from .options import Dynamics
from .periods import Periods

MOST_SITES = 500
MOST_REACH = 8192  # steps
STRONGEST_LINK = 0.999
# The least, the usual and the most. These shapes give mixtures of exponentials, up to a Hurst of 0.9.
SLOW_SHAPES: dict[type[Structure], tuple[float, float, float]] = {
    HurstKolmogorov: (0.5, 0.65, 0.9),
    PowerExponential: (0.2, 0.7, 1.0),
    Cauchy: (0.01, 1.0, 5.0),
}
MOST_SHARE = 0.95
HORIZON_YEARS = 100.0
_KNOT_DAYS = 5


@dataclass(frozen=True, eq=False)
class Chain:
    """A periodic autoregression: ``lag_one`` is each season's correlation with the step before."""

    lag_one: Array

    def __len__(self) -> int:
        return len(self.lag_one)

    def __call__(self, lags: Array) -> Array:
        """(season, lag): the correlation of a step with those so many steps before it."""
        earlier = (np.arange(len(self))[:, None] - np.arange(lags.max())) % len(self)
        products = np.cumprod(self.lag_one[earlier], axis=1)
        return np.column_stack([np.ones(len(self)), products])[:, lags]


@dataclass(frozen=True, eq=False)
class Structures:
    """A stationary correlation for each season, which fades to nothing at a lag of ``reach`` steps."""

    seasons: tuple[Autocorrelation, ...]
    reach: int

    def __len__(self) -> int:
        return len(self.seasons)

    def __call__(self, lags: Array) -> Array:
        """(season, lag)."""
        return np.array([season(lags) for season in self.seasons]) * fading(lags, self.reach)


Fast = Union[Chain, Structures]


def fading(lags: Array, reach: int) -> Array:
    """Wendland's (1995) function. It is a correlation itself, and so is its product with any other."""
    share = np.minimum(lags / reach, 1.0)
    return (1 - share) ** 4 * (1 + 4 * share)


@dataclass(frozen=True)
class Slow:
    """``share`` is of the latent variance. The ``structure`` counts lags in steps.

    It fades by e in ``horizon`` years: no record tells of slower change, which would shift a whole run.
    """

    share: float
    structure: Structure
    horizon: float

    def at_knots(self, lags: Array, periods: Periods) -> Array:
        return self.structure(lags) * np.exp(-lags / (self.horizon * periods.count * periods.steps))

    def __call__(self, lags: Array, periods: Periods) -> Array:
        """The correlation of the straight lines that join its values at the knots."""
        spacing = knot_spacing(periods)
        if spacing == 1:
            return self.at_knots(lags, periods)
        places = np.append(0, lags)[:, None] / spacing
        knots = np.floor(places) + np.arange(-1, 3)
        away = np.abs(places - knots)
        spline = (2 - away) ** 3 - 4 * np.maximum(1 - away, 0) ** 3
        covariance = np.sum(spline * self.at_knots(np.abs(knots) * spacing, periods), axis=1)
        return covariance[1:] / covariance[0]


NO_SLOW = Slow(0.0, HurstKolmogorov(1.0, 0.5), HORIZON_YEARS)


def knot_spacing(periods: Periods) -> int:
    """The slow part is drawn only at every so many steps."""
    return periods.steps_in(_KNOT_DAYS)


@dataclass(frozen=True, eq=False)
class Amounts:
    """A wet step's normal score among wet steps is √(1 − share) · that of z + √share · an ``own`` process."""

    share: float
    own: Structures


@dataclass(frozen=True, eq=False)
class Site:
    kind: Kind
    law: CyclicLaw
    fast: Fast
    slow: Slow
    amounts: Amounts | None = None

    def latent_correlation(self, lags: Array, periods: Periods) -> Array:
        """(season, lag)."""
        return (1 - self.slow.share) * self.fast(lags) + self.slow.share * self.slow(lags, periods)


@dataclass(frozen=True, eq=False)
class CopulaModel:
    """The steps of a day start ``day_start`` seconds after midnight."""

    ids: tuple[str, ...]
    sites: tuple[Site, ...]
    correlations: Array  # (season, site, site), of z
    slow_correlations: Array  # (site, site)
    amount_correlations: Array  # (season, site, site), of the own parts of the sites that have one
    step: Step
    calendar: Calendar
    day_start: int = 0
    wet_threshold: float = 0.0

    @property
    def periods(self) -> Periods:
        return Periods(self.step)

    def with_threshold(self, record: Series) -> Series:
        """A record as the fit saw it: zero below the wet threshold, but for the unbounded stations."""
        bounded = [name for name, site in zip(self.ids, self.sites) if site.kind is not Kind.UNBOUNDED]
        is_dry = np.isin(record.ids, bounded) & (record.values > 0) & (record.values < self.wet_threshold)
        return record.with_values(np.where(is_dry, 0.0, record.values))

    @property
    def dynamics(self) -> Dynamics:
        laws = (site.law for site in self.sites)
        if len(self.correlations) == 1 and all(
            len(law.marginals) == 1 and not law.cycles.waves for law in laws
        ):
            return Dynamics.STATIONARY
        return Dynamics.CYCLICALLY_STATIONARY if self.periods.is_fine else Dynamics.CYCLOSTATIONARY
