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


def downscaled(days: Series, least: Array, step: Step, climate: Climate) -> Array:
    """(station, part of the year, 2, scale), as ``Trial.moments``. NaN where a station has too little.

    ``least`` has the stations' ``tips``.
    """
    year = Sample.of(days.values, days.axis).whole()
    seconds = [scale * step.count for scale in scales_of(step)]
    # A record that leaves out small totals would pass for that of a coarse gauge.
    lacking = np.log(np.maximum(year.small_total() / least / 3, 1))

    def of_part(months: tuple[int, ...], shifts: Array) -> Array:
        season = year.in_months(months)
        curve, mean, found = PowerCurve.fit(season, year, DAY), season.moments().mean[0], []
        curve = replace(curve, traits=curve.traits._replace(depth=curve.traits.depth + lacking))
        for span, shift in zip(seconds, shifts):
            statistics = curve.at(span, shift).at(0)
            found.append([1 - statistics.p_dry, statistics.variance + (mean * span / DAY) ** 2])
        return np.log(found).T

    with np.errstate(divide="ignore", invalid="ignore"):
        return np.stack([*map(of_part, PARTS, climate.shifts)], axis=1)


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
