"""What fine gauges tell of a region: how its downscaled statistics err, and at which hours it rains most."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...parallel import monitored_map
from ...scaling.calibration import LEAST_WET_TOTALS, Calibration, calibrate
from ...scaling.downscaler import GROWTH, reach
from ...scaling.request import ALL_MONTHS, Request
from ...series.aggregate import fits_into, totals
from ...series.calendars import DAY
from ...series.series import Series
from ...series.step import Step
from .fitting import HEAVY_SHARE
from .scales import HARMONICS, ONE_DAY, PARTS, scales_of

# The wet days with which the year's calibration counts half, and a season's as much as the year's.
_TO_TELL_YEAR, _TO_TELL_SEASON = 50, 150
_USUAL_SHIFT = 0.2  # of the logarithm of the variance at a reach of 1: twice that between regions
_UNKNOWN_PEAKS = np.tile([0.0, np.inf], (len(PARTS), 1))
_PEAK_SCATTER, _PEAK_DOUBT = 0.6, 0.02  # of the logarithm: between heavy days, and between gauges
_LEAST_DAYS = 30
_NEED = tr("{least_wet_totals} days of rain with no gap in them", least_wet_totals=LEAST_WET_TOTALS)
_CHANCE = 3.0  # times the noise, which the square of a harmonic passes one time in twenty


@dataclass(frozen=True, eq=False)
class Climate:
    """With no fine gauges, it changes nothing."""

    days: Series | None  # the totals of the gauges that were used
    step: Step  # down to which they calibrate
    shifts: Array  # (part of the year, scale, 4), as in ``Correction``
    cycles: Array  # (part of the year, harmonic): the complex amplitude of mean rain over the day, as a share
    peaks: Array  # (part of the year, 2): ``Trial.peak_share`` and its standard error

    @classmethod
    def of(cls, fine: Series | None, step: Step, monitor: Monitor) -> Climate:
        steps = [Step(step.count * scale) for scale in scales_of(step)]
        shifts, cycles = np.zeros((len(PARTS), len(steps), 4)), np.zeros((len(PARTS), HARMONICS), complex)
        if not fine:
            return cls(None, ONE_DAY, shifts, cycles, _UNKNOWN_PEAKS)
        days = _days_of(fine, step)
        found = _calibration(fine, step, monitor)
        fine, days = fine.select(found.ids), days.select(found.ids)
        wet = [np.count_nonzero(days.values[np.isin(days.axis.months(), months)] > 0) for months in PARTS]
        if min(wet) < LEAST_WET_TOTALS:
            monitor.warn(
                tr(
                    "The fine gauges have under {least_wet_totals} wet days in some seasons, and {count:,} "
                    "in all. Those seasons are calibrated as the others, and only in part.",
                    least_wet_totals=LEAST_WET_TOTALS,
                    count=wet[-1],
                )
            )

        def of_step(one: Step, own: Monitor) -> Array:
            year = found.correction.shift if one == step else _shift(fine, one, ALL_MONTHS, own)
            return _shifts(fine, one, year, wet, own)

        by_step = np.stack([*monitored_map(of_step, steps, monitor)], axis=1)
        return cls(days, found.step, by_step, _cycles(fine, days), _peaks(fine, days, step))

    def cycle(self, part: int, seconds: Array) -> Array:
        """By what share the mean rain at these times of day lies above the day's."""
        waves = np.exp(2j * np.pi * np.outer(seconds / DAY, np.arange(HARMONICS) + 1))
        return (waves @ self.cycles[part]).real


def _days_of(fine: Series, step: Step) -> Series:
    """The daily totals, if they are enough to calibrate on."""
    own = fine.axis.step
    if own.seconds >= DAY or not fits_into(own, ONE_DAY):
        raise StochosError(
            tr(
                "The fine series has a step of {own}. Give one whose step is shorter than a day and fits "
                "into it, and best into {step} too.",
                own=own,
                step=step,
            )
        )
    days = totals(fine, ONE_DAY)
    wet = np.sum(days.values > 0, axis=0).max()
    if wet < LEAST_WET_TOTALS:
        raise StochosError(
            tr(
                "The fine series is too short: a gauge needs {need}, and the best has {wet}. Give a longer "
                "record with its dry steps as zeros, or leave the fine series out.",
                need=_NEED,
                wet=wet,
            )
        )
    return days


def _calibration(fine: Series, step: Step, monitor: Monitor) -> Calibration:
    found = calibrate(fine, ONE_DAY, Request(step), monitor.aside())
    if idle := [name for name in fine.ids if name not in found.ids]:
        monitor.warn(
            tr("Fine gauges that were not used: {names}. Each needs {need}.", names=listing(idle), need=_NEED)
        )
    if found.step != step:
        monitor.warn(
            tr(
                "The fine series gives no totals over {step}, so it calibrates down to {other_step} only. "
                "The rest of the way is not calibrated, and its annual maxima may be far off.",
                step=step,
                other_step=found.step,
            )
        )
    if abs(shift := found.correction.shift[1]) > _USUAL_SHIFT * reach(ONE_DAY, step) ** GROWTH:
        monitor.warn(
            tr(
                "The fine gauges multiply the variance by {factor:.2g}, which is unusual in a temperate "
                "climate. Check that their steps are true ones, and not longer totals that were spread out "
                "or put in one step.",
                factor=np.exp(shift),
            )
        )
    return found


def _shifts(fine: Series, step: Step, year: Array, wet_days: Sequence[int], monitor: Monitor) -> Array:
    """Of each part of the year. A season's is drawn towards the ``year``'s, and that towards none."""
    year = np.nan_to_num(year) * wet_days[-1] / (wet_days[-1] + _TO_TELL_YEAR)
    shifts = np.tile(year, (len(PARTS), 1))
    for own, months, count in zip(shifts[:-1], PARTS, wet_days):
        monitor.check()
        with suppress(StochosError):  # no gauge has enough in this season
            own += (
                np.nan_to_num(_shift(fine, step, months, monitor) - own) * count / (count + _TO_TELL_SEASON)
            )
    return shifts


def _shift(fine: Series, step: Step, months: tuple[int, ...], monitor: Monitor) -> Array:
    return calibrate(fine, ONE_DAY, Request(step, months), monitor.aside()).correction.shift


def _peaks(fine: Series, days: Series, step: Step) -> Array:
    peaks = _UNKNOWN_PEAKS.copy()
    if not fits_into(fine.axis.step, step):
        return peaks
    rain = totals(fine, step)
    opens = np.maximum(rain.axis.index(days.axis.times()), 0)
    highest = np.maximum.reduceat(np.nan_to_num(rain.values), opens)
    for part, months in enumerate(PARTS):
        wet = np.isin(days.axis.months(), months)[:, None] & (days.values > 0)
        ranks = np.argsort(np.argsort(-np.where(wet, days.values, 0), axis=0), axis=0)
        heavy = ranks < (HEAVY_SHARE * wet.sum(axis=0)).astype(int)
        if count := heavy.any(axis=1).sum():
            error = np.hypot(_PEAK_DOUBT, _PEAK_SCATTER / np.sqrt(count))
            peaks[part] = np.log(highest[heavy].sum() / days.values[heavy].sum()), error
    return peaks


def _cycles(fine: Series, days: Series) -> Array:
    """Each harmonic is kept as far as it stands out from the scatter between days.

    The gauges are added up first, because those of one region see the same storms.
    """
    times, step = fine.axis.times(), fine.axis.step.count
    day = np.clip(days.axis.index(times), 0, len(days.axis) - 1)
    rain = np.where(np.isfinite(days.values[day]), fine.values, 0).sum(axis=1)
    amounts, cycles = np.bincount(day, rain, len(days.axis)), np.zeros((len(PARTS), HARMONICS), complex)
    for order in range(1, min(HARMONICS, DAY // step // 4) + 1):
        turned = 2 * rain * np.exp(-2j * np.pi * order * (times % DAY + step / 2) / DAY)
        each = np.bincount(day, turned.real, len(amounts)) + 1j * np.bincount(day, turned.imag, len(amounts))
        for part, months in enumerate(PARTS):
            if (used := np.isin(days.axis.months(), months) & (amounts > 0)).sum() >= _LEAST_DAYS:
                found = each[used].sum() / amounts[used].sum()
                noise = np.sum(np.abs(each[used] - found * amounts[used]) ** 2) / amounts[used].sum() ** 2
                cycles[part, order - 1] = found * max(1 - _CHANCE * noise / max(abs(found) ** 2, 1e-12), 0)
    return cycles
