"""The statistics that a fine series should have: downscaled from its days, and calibrated if they can be."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...scaling.exponents import PowerCurve
from ...scaling.sample import Sample
from ...series.calendars import DAY
from ...series.series import Series
from ...series.step import Step
from .climate import Climate
from .scales import PARTS, scales_of

_FINER = np.array([1, 2, 3, 4, 5, 10])  # times that a resolution may fit into the least total


def downscaled(days: Series, step: Step, climate: Climate, part: int) -> Array:
    """(station, 2, scale), as ``Trial.moments``. NaN where a station has too little."""
    year = Sample.of(days.values, days.axis).whole()
    with np.errstate(divide="ignore", invalid="ignore"):
        season = year.in_months(PARTS[part])
        curve, mean, found = PowerCurve.fit(season, year, DAY), season.moments().mean[0], []
        # A record that leaves out small totals would pass for that of a coarse gauge.
        lacking = np.log(np.maximum(year.small_total() / tips(days) / 3, 1))
        curve = replace(curve, traits=curve.traits._replace(depth=curve.traits.depth + lacking))
        for scale, shift in zip(scales_of(step), climate.shifts[part]):
            statistics = curve.at(scale * step.count, shift).at(0)
            found.append([1 - statistics.p_dry, statistics.variance + (mean * scale * step.count / DAY) ** 2])
        return np.log(found).T


def tips(days: Series) -> Array:
    """Each gauge's resolution, if most of its totals are multiples of one; else about its least total."""
    found = Sample.of(days.values, days.axis).small_total()
    for station, values in enumerate(days.values.T):
        wet = values[values > 0]
        for tip in np.quantile(wet, 0.01, method="lower") / _FINER:
            if np.mean(np.abs(wet / tip - np.rint(wet / tip)) < 1e-3) > 0.8:
                found[station] = tip
                break
    return found
