"""A marginal for each season and station of a network."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Optional

import numpy as np

from ..arrays import Array
from ..cached import cached_property
from ..errors import listing
from ..language import tr
from ..monitor import Monitor
from ..series.kind import LEAST_DRY_SHARE, Kind
from ..series.seasons import Seasons, years_in
from .empirical import Empirical
from .families import FAMILIES
from .marginal import Marginal, best_family, fit_law, holds, tail_of
from .parametric import Parametric
from .record import LEAST_DIFFERENT_VALUES, LEAST_VALUES, LEAST_WET_VALUES, Observations
from .subsets import evenly
from .transform import Transform

ALWAYS_DRY = Marginal(Parametric(FAMILIES["normal"], 0.0, 0.0), p_dry=1.0, floor=0.0)
PLAIN_FAMILY = {Kind.INTERMITTENT: "gamma", Kind.POSITIVE: "lognormal", Kind.UNBOUNDED: "normal"}
_SAMPLES_FOR_FAMILY, _SAMPLES_FOR_TAIL = 8, 30
_UNSEEN = tr("Nothing was ever observed in these seasons, so they stay missing")
_DRY = tr("These seasons were always dry, and stay so")
_BORROWED = tr("These seasons have too few values of their own, and borrow from the seasons next to them")
_REPLACED = tr("The chosen distribution would rule out observed values here, so the empirical one is used")

Row = Sequence[Optional[Marginal]]


@dataclass(frozen=True, eq=False)
class Marginals:
    """``table[season][station]``, which is None where the station never reported in the season."""

    seasons: Seasons
    table: Sequence[Row]

    @cached_property
    def transform(self) -> Transform:
        return Transform.of([[marginal or ALWAYS_DRY for marginal in row] for row in self.table])

    @property
    def often_dry(self) -> Array:
        """Whether each station is zero at a twentieth of the steps or more, in some season."""
        return np.any(
            [[bool(one and one.p_dry >= LEAST_DRY_SHARE) for one in row] for row in self.table], axis=0
        )

    @property
    def known(self) -> Array:
        """Whether there is a marginal, (season, station)."""
        return np.array([[marginal is not None for marginal in row] for row in self.table])


@dataclass(frozen=True)
class LawFit:
    """The arguments of ``fit_law`` that are the same for a whole network."""

    family: str
    fit: str = "l-moments"
    tail: float | None = None

    def with_shared_tail(self, record: Observations) -> LawFit:
        """For rain, with the stations' median tail, as in regional frequency analysis.

        One record says little of its tail, and a storm in a light tail would be a deluge in a heavy one.
        """
        if record.kind is not Kind.INTERMITTENT:
            return self
        tails = []
        for sample in _samples(record, _SAMPLES_FOR_TAIL):
            tail = tail_of(fit_law(self.family, sample, record.origin, self.fit))
            if tail is None:
                return self
            tails.append(tail)
        return replace(self, tail=float(np.median(tails)))


def choose_family(record: Observations, fit: str = "l-moments") -> str:
    """One family for the whole network."""
    return best_family(_samples(record, _SAMPLES_FOR_FAMILY), record.origin, fit)


def fit_marginals(record: Observations, law: LawFit, *, by_season: bool, monitor: Monitor) -> Marginals:
    """Unless ``by_season``, a station's seasons share the marginal of its whole record."""
    remarks: dict[str, list[str]] = defaultdict(list)
    columns = []
    for name, values in monitor.each(list(zip(record.series.ids, record.series.values.T))):
        column = fit_seasons(record, record.by_season(values), law, by_season=by_season)
        columns.append([marginal for marginal, _ in column])
        for season, (_, remark) in enumerate(column):
            remarks[remark].append(
                tr("{station} in {season}", station=name, season=record.seasons.name(season))
            )
    for remark, places in remarks.items():
        if remark:
            monitor.warn(f"{remark}: {listing(places)}.")
    return Marginals(record.seasons, tuple(zip(*columns)))


def fit_seasons(
    record: Observations, samples: Sequence[Array], law: LawFit, *, by_season: bool
) -> list[tuple[Marginal | None, str]]:
    """From each season's values, its marginal and the words for any fallback."""
    samples = [sample[np.isfinite(sample)] for sample in samples]
    year = None if by_season else fit_marginal(record, np.concatenate(samples), law)
    found: list[tuple[Marginal | None, str]] = []
    for season, sample in enumerate(samples):
        if not len(sample):
            found.append((None, _UNSEEN if np.any(record.season_of_step == season) else ""))
        elif _is_always_dry(record, sample, season):
            found.append((ALWAYS_DRY, _DRY))
        elif year and not _is_nearly_dry(record, sample, season, year[0]):
            found.append(year)
        else:
            found.append(_fit_borrowing(record, samples, season, law))
    return found


def always_dry_seasons(record: Observations, values: Array) -> list[int]:
    """The seasons in which a station reported long enough, and never a wet value."""
    samples = [sample[np.isfinite(sample)] for sample in record.by_season(values)]
    return [season for season, sample in enumerate(samples) if _is_always_dry(record, sample, season)]


def _is_always_dry(record: Observations, sample: Array, season: int) -> bool:
    return not len(record.wet(sample)) and len(sample) >= max(1, _steps_to_prove_dry(record, season))


def _samples(record: Observations, count: int) -> list[Array]:
    """The wet values of up to so many stations, spread over those with the longer records."""
    samples = sorted((record.wet(values) for values in record.series.values.T), key=len, reverse=True)
    longer = samples[: max(count, len(samples) // 2)]
    return longer[evenly(longer, count)]


def _steps_to_prove_dry(record: Observations, season: int) -> float:
    """Two years' worth of the season, or most of it in a shorter record."""
    return np.sum(record.season_of_step == season) * min(0.6, 2 / years_in(record.series.axis))


def _is_nearly_dry(record: Observations, sample: Array, season: int, year: Marginal) -> bool:
    """Whether a season has a few wet values where the year's marginal would give it ten times as many."""
    wet, is_long = len(record.wet(sample)), len(sample) >= _steps_to_prove_dry(record, season)
    return is_long and wet < min(LEAST_WET_VALUES, (1 - year.p_dry) * len(sample) / 10)


def _fit_borrowing(
    record: Observations, samples: Sequence[Array], season: int, law: LawFit
) -> tuple[Marginal, str]:
    own, count = samples[season], len(samples)
    for reach in range(count // 2 + 1):
        near = sorted({(season + away) % count for away in range(-reach, reach + 1)})
        sample = np.concatenate([samples[other] for other in near])
        wet = record.wet(sample)
        if len(wet) >= LEAST_VALUES and len(np.unique(wet)) >= LEAST_DIFFERENT_VALUES:
            break
    marginal, remark = fit_marginal(record, sample, law)
    if not reach:
        return marginal, remark
    if marginal.p_dry and len(own) >= LEAST_VALUES:
        marginal = replace(marginal, p_dry=1 - max(len(record.wet(own)), 0.5) / len(own))
    return marginal, _BORROWED


def fit_marginal(record: Observations, sample: Array, how: LawFit) -> tuple[Marginal, str]:
    """The marginal of values with no gaps, and the words for any fallback."""
    wet, remark = record.wet(sample), ""
    law = fit_law(how.family, wet, record.origin, how.fit, how.tail)
    if not holds(law, wet):
        law, remark = Empirical.fit(wet, record.origin), _REPLACED * (how.family != Empirical.name)
    floor = -np.inf if record.origin is None else record.origin
    return Marginal(law, 1 - len(wet) / len(sample), floor), remark
