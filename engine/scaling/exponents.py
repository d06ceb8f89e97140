"""The default method: each moment falls as a power of the step, with a predicted exponent.

From totals over a step s to totals over a step t, a moment M becomes M · (t/s)^e. If rain fell evenly
through each step s, or all in one of its parts, e would take one of its two limits. Where it lies between
them is a linear function of the two steps and of two traits of the record that have no unit:

- persistence: where one total resembles the next, rain also lasts long within a step;
- depth: the more times the gauge's resolution fits into a wet total, the more parts it can wet.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..series.calendars import DAY
from . import constants
from .moments import Moments, Statistics
from .sample import Sample
from .threshold import Thinning, without_drizzle

LEAST_WET = 10  # totals; with fewer in the chosen months, the traits are those of the whole year
_EVEN = np.array([0, 1, 2, 1, 1])  # the exponents of the five moments, if rain fell evenly
_AT_ONCE = np.array([1, 1, 1, 2, 3])  # and if it fell all in one part
_HOUR = 3600


class Traits(NamedTuple):
    """What a record tells of the rain inside its steps. Each is (replicates, places)."""

    persistence: Array
    depth: Array  # the logarithm of the mean wet total over the resolution

    @classmethod
    def of(cls, sample: Sample) -> Traits:
        return cls(sample.persistence(), np.log(sample.wet_mean() / sample.small_total()))

    def terms(self, source: float, target: float) -> Array:
        """What the exponents are linear in, along a new first axis; held to what the constants saw."""
        persistence = np.clip(self.persistence, *constants.PERSISTENCE_RANGE)
        depth = np.clip(self.depth, *constants.DEPTH_RANGE)
        coarse = np.log(np.clip(source, *constants.SOURCE_RANGE) / DAY)
        fine = np.log(np.clip(target, *constants.TARGET_RANGE) / _HOUR)
        return np.array(np.broadcast_arrays(1.0, coarse, fine, persistence, depth, depth * fine))


@dataclass(frozen=True, eq=False)
class PowerCurve:
    """The statistics of a sample at any shorter step. Steps are in seconds."""

    source: float
    moments: Moments
    traits: Traits
    thinning: Thinning | None
    coefficients: tuple[tuple[float, ...], ...] = constants.COEFFICIENTS  # a row for each moment

    @classmethod
    def fit(cls, season: Sample, year: Sample, source: float, threshold: float = 0.0) -> PowerCurve:
        """``season`` holds the chosen months of ``year``."""
        if threshold:
            season, year = without_drizzle(season, threshold), without_drizzle(year, threshold)
        moments, traits = season.moments(), Traits.of(season)
        few = season.wet_count() < LEAST_WET
        for own, borrowed in zip(traits, Traits.of(year.take(few))):
            own[:, few] = borrowed
        return cls(source, moments, traits, Thinning.fit(season, moments, threshold) if threshold else None)

    def at(self, step: float, shift: Array) -> Statistics:
        """``shift`` is added to ``Statistics.logs``. Some distribution of rain has all four statistics."""
        moments = self._above_threshold(step)
        moments = Moments.from_statistics(moments.statistics().shifted(shift), moments.mean)
        # No part of a dry step is wet.
        return moments._replace(wet=np.minimum(moments.wet, self.moments.wet)).consistent().statistics()

    def thinned_by(self, step: float) -> Array:
        """The logarithm of how many times fewer wet totals the threshold leaves, at each place."""
        return np.log(self._of_all_rain(step).wet / self._above_threshold(step).wet)[0]

    def _of_all_rain(self, step: float) -> Moments:
        exponents = np.tensordot(self.coefficients, self.traits.terms(self.source, step), axes=1)
        exponents = np.clip(exponents.T, np.minimum(_EVEN, _AT_ONCE), np.maximum(_EVEN, _AT_ONCE)).T
        return Moments(*(np.array(self.moments) * (step / self.source) ** exponents)).consistent()

    def _above_threshold(self, step: float) -> Moments:
        moments = self._of_all_rain(step)
        return self.thinning.apply(moments, step / self.source) if self.thinning else moments
