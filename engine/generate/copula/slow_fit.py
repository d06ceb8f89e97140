"""The slow parts that give the sites' years the record's spread and persistence."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.optimize import least_squares

from ...arrays import Array
from ...monitor import Monitor
from ...series.calendars import DAY
from ...stats.correlation import Structure
from ...stats.subsets import evenly
from .model import HORIZON_YEARS, MOST_SHARE, SLOW_SHAPES, Slow
from .periods import Periods
from .years import YEAR_LAGS, YearModel, Years, YearStatistics

_DAYS = (20, 180, 30 * 365)  # the least, the usual and the most length
# Of the share, the log of the length and the place among the shapes: how far a network may be from what
# is usual, and a site from its network.
_NETWORK_DOUBT, _SITE_DOUBT = np.array([1.0, 3.0, 0.5]), np.array([0.1, 0.3, 0.1])
_MOST_IN_NETWORK = 6
_STRAIN = 0.005  # by which the link between two seasons may miss
_YEARS_FOR_SPREAD, _YEARS_FOR_PERSISTENCE = 3.5, 8.0  # from which on the record outweighs what is usual


@dataclass(frozen=True, eq=False)
class Target:
    """What a site's slow part is fitted to.

    Given a slow part, ``fast`` has the fast one's correlation at the model's lags, and its links' misses.
    """

    model: YearModel
    years: Years
    fast: Callable[[Slow], tuple[Array, Array]]

    def misfits(self, slow: Slow, periods: Periods) -> Array:
        correlation, strain = self.fast(slow)
        latent = (1 - slow.share) * correlation + slow.share * slow(self.model.lags, periods)
        return np.concatenate([_errors(self.model.statistics(latent), self.years, periods), strain / _STRAIN])


def fit_slow_parts(
    kind: type[Structure], targets: Sequence[Target], periods: Periods, monitor: Monitor
) -> list[Slow]:
    """One for the network first, and from it each site's.

    Years say little, so far different parts fit almost equally well. Sites whose parts differed by such a
    chance could not be as closely correlated as they are.
    """
    lengths, shapes = np.log(np.array(_DAYS) * DAY / periods.step.seconds), SLOW_SHAPES[kind]
    bounds = ([0, lengths[0], 0], [MOST_SHARE, lengths[2], 1])

    def built(values: Array) -> Slow:
        share, log_length, place = map(float, values)
        structure = kind(float(np.exp(log_length)), shapes[0] + place * (shapes[2] - shapes[0]))
        return Slow(share, structure, HORIZON_YEARS)

    def fitted(some: Sequence[Target], usual: Array, doubt: Array, starts: Sequence[Array]) -> Array:
        def misfits(values: Array) -> Array:
            each = np.concatenate([target.misfits(built(values), periods) for target in some])
            return np.concatenate([each / np.sqrt(len(some)), (values - usual) / doubt])

        monitor.check()
        start = min(starts, key=lambda values: np.sum(misfits(values) ** 2))
        return least_squares(misfits, start, bounds=bounds, x_scale=[0.1, 1, 0.3], ftol=3e-3, max_nfev=30).x

    usual = np.array([0, lengths[1], (shapes[1] - shapes[0]) / (shapes[2] - shapes[0])])
    starts = [usual + np.array([share, longer, 0]) for share in (0.02, 0.1, 0.3, 0.6) for longer in (0, 2)]
    common = fitted(targets[evenly(targets, _MOST_IN_NETWORK)], usual, _NETWORK_DOUBT, starts)
    if len(targets) == 1:
        return [built(common)]
    start = np.maximum(common, [0.01, -np.inf, 0])  # a search that starts on a bound stays there
    return [built(fitted([target], common, _SITE_DOUBT, [start])) for target in targets]


def _errors(model: YearStatistics, years: Years, periods: Periods) -> Array:
    """Each over its leeway. The spread of years and their first lag are held far closer than chance would."""
    record, count = years.statistics, max(years.count, 1)
    chance = 1 / np.sqrt(count)
    spread = max(np.sqrt(2) * chance * min(1, (_YEARS_FOR_SPREAD / count) ** 2), 0.03)
    persistence = chance * np.clip(_YEARS_FOR_PERSISTENCE / count, 0.2, 1)
    # A record's own mean hides some of its persistence, which counts at the weak, distant lags.
    hidden = min((1 + 2 * model.correlations[: count // 2].sum()) / count, 0.9)
    distant = (model.correlations - hidden) / (1 - hidden) - record.correlations
    with np.errstate(divide="ignore"):
        errors = [
            np.log(model.period_variance / record.period_variance) / max(chance / 2, 0.05)
            if periods.is_fine
            else 0,
            np.log(model.variance / record.variance) / spread,
            (model.correlations[0] - max(record.correlations[0], 0)) / persistence,
            *(distant / (2 * chance))[1 : min(YEAR_LAGS, count // 4)],
        ]
    return np.where(np.isfinite(errors), errors, 0.0)
