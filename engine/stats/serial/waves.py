"""Quantities that repeat with the year and the day, as sums of waves."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.seasons import years_in

Wave = tuple[int, int]  # turns in a year, and in a day

_PARTS = 24  # of the year and of the day, for quantities that may change in small jumps
_TICKS_A_YEAR = {"month": 12, "week": 52}
_MOST_TURNS = 6
_LEAST_YEARS, _LEAST_DAYS = 1.95, 10


@dataclass(frozen=True, eq=False)
class Phases:
    """How far each step starts through its ``year`` and its ``day``, from 0 to below 1."""

    year: Array
    day: Array

    @classmethod
    def of(cls, axis: TimeAxis) -> Phases:
        """Months, and weeks, count as equal parts of the year."""
        times, ticks = axis.times(), _TICKS_A_YEAR.get(axis.step.unit)
        year = axis.step.ticks(times, axis.calendar) % ticks / ticks if ticks else axis.year_phases()
        return cls(year, times % DAY / DAY)

    @classmethod
    def of_regimes(cls) -> Phases:
        """The middle of each regime: a part of the year and a part of the day."""
        year, day = np.divmod(np.arange(_PARTS**2), _PARTS)
        return cls(year / _PARTS, day / _PARTS)

    def __getitem__(self, steps: Array | slice) -> Phases:
        return Phases(self.year[steps], self.day[steps])

    def regimes(self) -> Array:
        """The nearest regime to each step."""
        year, day = (np.rint(phase * _PARTS).astype(np.int32) % _PARTS for phase in (self.year, self.day))
        return year * _PARTS + day

    def terms(self, waves: Sequence[Wave]) -> Iterator[Array]:
        """1, and then the cosine and the sine of each wave."""
        yield np.ones(len(self.year))
        for in_year, in_day in waves:
            angle = 2 * np.pi * (in_year * self.year + in_day * self.day)
            yield np.cos(angle)
            yield np.sin(angle)

    def design(self, waves: Sequence[Wave]) -> Array:
        """The terms as (step, term)."""
        return np.column_stack([*self.terms(waves)])


@dataclass(frozen=True, eq=False)
class Clock:
    """What all series on an axis share of it."""

    axis: TimeAxis

    @cached_property
    def phases(self) -> Phases:
        return Phases.of(self.axis)

    @cached_property
    def regimes(self) -> Array:
        return self.phases.regimes()

    @cached_property
    def months(self) -> Array:
        return self.axis.months()


@dataclass(frozen=True, eq=False)
class Periodic:
    """``weights`` has an entry, or a row, for each of the terms of ``waves``."""

    waves: tuple[Wave, ...]
    weights: Array

    @classmethod
    def constant(cls, value: Array | float) -> Periodic:
        return cls((), np.array([value], float))

    def at(self, phases: Phases) -> Array:
        """The value, or the row, at each step."""
        total = np.zeros((len(phases.year), *self.weights.shape[1:]))
        for term, weight in zip(phases.terms(self.waves), self.weights):
            total += np.multiply.outer(term, weight)
        return total

    def in_regimes(self) -> Array:
        """The value, or the row, in each of ``Phases.of_regimes``."""
        return regime_design(self.waves) @ self.weights

    def damped(self, factor: float) -> Periodic:
        """With the same mean, and waves so many times as high."""
        return Periodic(self.waves, np.concatenate([self.weights[:1], factor * self.weights[1:]]))


@lru_cache(maxsize=32)
def regime_design(waves: tuple[Wave, ...]) -> Array:
    """The terms in each regime, which a fit asks for hundreds of times."""
    design = Phases.of_regimes().design(waves)
    design.flags.writeable = False
    return design


def visible_waves(axis: TimeAxis, known: Array, *, annual: bool = True, daily: bool = True) -> list[Wave]:
    """The waves that the ``known`` steps are long and fine enough to show, the slowest first.

    A wave with turns in both year and day lets the daily cycle change with the season.
    """
    first, last = np.flatnonzero(known)[[0, -1]]
    span = axis.cut(slice(first, last + 1))
    years, days = years_in(span), len(span) * axis.step.seconds / DAY
    most_in_year = min(
        round(len(span) / years) // 2, _MOST_TURNS, 1 + int(years * known[first : last + 1].mean())
    )
    in_year = most_in_year if annual and years > _LEAST_YEARS else 0
    in_day = min(int(DAY / axis.step.seconds) // 2, _MOST_TURNS) if daily and days >= _LEAST_DAYS else 0
    waves = [(turns, 0) for turns in range(1, in_year + 1)] + [(0, turns) for turns in range(1, in_day + 1)]
    if in_year:
        waves += [(way, turns) for turns in range(1, min(in_day, 3) + 1) for way in (-1, 1)]
    return sorted(waves, key=lambda wave: abs(wave[0]) + wave[1])


def wave_strengths(weights: Array, covariance: Array) -> Array:
    """Wald's statistic of each cosine with its sine, over its degrees of freedom: about 1 by chance."""
    pairs = [slice(first, first + 2) for first in range(0, len(weights), 2)]
    return np.array(
        [weights[pair] @ np.linalg.pinv(covariance[pair, pair], 1e-9) @ weights[pair] / 2 for pair in pairs]
    )
