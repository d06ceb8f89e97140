"""Statistics at a finer step, with intervals, for any places that share a time axis."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri, stdtrit

from ..arrays import Array
from ..series.axis import TimeAxis
from ..series.step import Step
from . import constants
from .exponents import PowerCurve
from .moments import Statistics
from .published import PublishedCurve
from .request import Method, Request
from .sample import Sample, standard_error
from .screening import SET_ASIDE, Remark, is_downscaled, review, screen

Curve = Union[PowerCurve, PublishedCurve]
GROWTH = 0.75  # errors grow as this power of log(source / target)
COLUMNS = (
    *Statistics._fields,
    *(f"{name}_{bound}" for name in Statistics._fields for bound in ("lower", "upper")),
)


class Estimate(NamedTuple):
    """Statistics and their bounds; NaN where there is none."""

    value: Statistics
    lower: Statistics
    upper: Statistics

    @classmethod
    def around(cls, value: Statistics, margin: Array) -> Estimate:
        """With bounds that lie ``margin`` either side of ``Statistics.logs``."""
        ends = np.array([value.shifted(-margin), value.shifted(margin)])
        return cls(value, Statistics(*ends.min(axis=0)), Statistics(*ends.max(axis=0)))

    @classmethod
    def from_array(cls, array: Array) -> Estimate:
        """The reverse of ``numpy.array(estimate)``."""
        return cls(*(Statistics(*part) for part in array))

    def take(self, places: ArrayLike) -> Estimate:
        return Estimate(*(part.at(places) for part in self))

    def columns(self) -> dict[str, Array]:
        """The arrays under the names of ``COLUMNS``: the four statistics, then the bounds of each."""
        bounds = (bound for pair in zip(self.lower, self.upper) for bound in pair)
        return dict(zip(COLUMNS, (*self.value, *bounds)))


class Correction(NamedTuple):
    """The mean and standard deviation of what a method's ``Statistics.logs`` lack; four numbers each."""

    shift: Array
    spread: Array

    @classmethod
    def uncalibrated(cls, source: Step, request: Request) -> Correction:
        """No shift, and the spread found in regions that the constants had not seen."""
        spread = np.array(constants.BETWEEN_REGIONS[request.method.value])
        return cls(np.zeros(4), spread * reach(source, request.target) ** GROWTH)

    def part(self, share: float) -> Correction:
        """For a step that lies this share of the way down, on a logarithmic scale."""
        return Correction(self.shift * share, self.spread * share**GROWTH)


@dataclass(frozen=True, eq=False)
class Downscaler:
    """Answers a request from totals over ``source``."""

    source: Step
    request: Request
    correction: Correction

    @classmethod
    def uncalibrated(cls, source: Step, request: Request) -> Downscaler:
        return cls(source, request, Correction.uncalibrated(source, request))

    def estimate(self, values: Array, axis: TimeAxis) -> tuple[Estimate, Array]:
        """The estimate and the ``Remark`` flags of each place, from values (step, place)."""
        year = Sample.of(values, axis)
        remarks = screen(year, self.source, self.request)
        usable = is_downscaled(remarks)
        found = np.full((3, 4, len(remarks)), np.nan)
        found[0, :2, :] = np.where(remarks & Remark.DRY_SEASON, [[1.0], [0.0]], np.nan)
        if usable.any():
            found[:, :, usable], thinned_by = self._at_target(year.take(usable))
            remarks[usable] |= review(found[:, :, usable], thinned_by)
        found[:, :, remarks & SET_ASIDE > 0] = np.nan
        return Estimate.from_array(found), remarks

    def replicates(self, year: Sample) -> Statistics:
        """The statistics at the target step, each (replicates, places)."""
        request = self.request
        if request.is_finer_than(self.source):
            return self.curve(year).at(request.target.seconds, self.correction.shift)
        return year.in_months(request.months).dry_below(request.wet_threshold).moments().statistics()

    def curve(self, year: Sample) -> Curve:
        request, source = self.request, self.source.seconds
        season = year.in_months(request.months)
        if request.method is Method.PUBLISHED:
            return PublishedCurve.fit(season, source, request.target.seconds, request.wet_threshold)
        return PowerCurve.fit(season, year, source, request.wet_threshold)

    def groups(self, year: Sample) -> Array:
        return year.in_months(self.request.months).groups()

    def on_curve(self, curve: Curve, groups: Array, step: float) -> Estimate:
        """The estimate at any step from the target up, in seconds."""
        share = max(np.log(self.source.seconds / step), 0) / reach(self.source, self.request.target)
        shift, spread = self.correction.part(share)
        thinning = np.outer(constants.THINNING, share * curve.thinned_by(step))
        return self._with_bounds(curve.at(step, shift), groups, np.hypot(spread[:, None], thinning))

    def _at_target(self, year: Sample) -> tuple[Estimate, Array]:
        """The estimate, and the curve's ``thinned_by``."""
        if not self.request.is_finer_than(self.source):
            return self._with_bounds(self.replicates(year), self.groups(year), np.zeros(1)), np.zeros(1)
        curve, target = self.curve(year), self.request.target.seconds
        return self.on_curve(curve, self.groups(year), target), curve.thinned_by(target)

    def _with_bounds(self, replicates: Statistics, groups: Array, spread: Array) -> Estimate:
        """Bounds that allow for both the record's limited length and the method's own ``spread``."""
        upper_tail = (1 + self.request.level) / 2
        chance = stdtrit(np.maximum(groups - 1, 1), upper_tail) * standard_error(replicates.logs(), groups)
        return Estimate.around(replicates.at(0), np.hypot(chance, ndtri(upper_tail) * spread))


def reach(source: Step, target: Step) -> float:
    """How far down the target lies: the logarithm of the ratio of the steps."""
    return float(np.log(source.seconds / target.seconds))
