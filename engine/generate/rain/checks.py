"""What is refused, or warned of, before daily rain is split."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...scaling.request import Request
from ...scaling.sample import Sample
from ...scaling.screening import Remark, screen
from ...series.calendars import DAY
from ...series.kind import Kind
from ...series.series import Series
from ...series.step import Step
from ...stats.record import without_outliers
from .scales import ONE_DAY

LEAST_WET = 30  # days
_SHORTEST, _HOUR = Step(300), Step(3600)
_MOST_STATIONS = 2000
_MANY_WET, _RULING = 1000, 0.15  # steps, and one value's share of their squares
_LONGEST_DRY = 300  # days


def check_request(days: Series, step: Step, is_calibrated: bool, monitor: Monitor) -> None:
    if days.axis.step != ONE_DAY:
        raise StochosError(
            tr(
                "The series has a step of {step}, but daily totals are needed. Make them with 'Aggregate "
                "series' from shorter steps, or with 'Disaggregate series' from longer ones.",
                step=days.axis.step,
            )
        )
    if len(days.ids) > _MOST_STATIONS:
        raise StochosError(
            tr(
                "The series has {count:,} stations, and {most_stations:,} can be split together. Select "
                "those of one region.",
                count=len(days.ids),
                most_stations=_MOST_STATIONS,
            )
        )
    if step.unit != "second" or DAY % step.count or not _SHORTEST.count <= step.count < DAY:
        raise StochosError(
            tr(
                "A day cannot be split into steps of {step}. Choose a step from {shortest} to 12h that fits "
                "into a day, such as 10min, 1h or 3h.",
                step=step,
                shortest=_SHORTEST,
            )
        )
    if not is_calibrated:
        monitor.warn(
            tr(
                "The result is not calibrated: it rests on how rain falls in the Netherlands, England and "
                "Germany. Its annual maxima were a fifth off on average in other temperate regions, and at "
                "worst 40%. Where rain comes in thunderstorms they will be too low. For design, give a fine "
                "series of the region."
            )
        )
    if step.count < _HOUR.count:
        remedy = tr("Check them against local design depths") if is_calibrated else tr("Give a fine series")
        monitor.warn(
            tr(
                "Daily totals say little of steps of {step}. Even with a fine series, annual maxima over "
                "minutes have been from a third too low to twice too high. {remedy}.",
                step=step,
                remedy=remedy,
            )
        )


def usable_stations(days: Series, step: Step, monitor: Monitor) -> Array:
    """Whether each station has enough to fit. What is not rain is refused."""
    sample, ids = Sample.of(days.values, days.axis).whole(), np.array(days.ids, object)
    enough = (sample.wet_count() >= LEAST_WET) & np.isfinite(sample.persistence()[0])
    remarks = enough * screen(sample, ONE_DAY, Request(step))
    if (others := remarks & (Remark.NOT_RAIN | Remark.ONE_VALUE) > 0).any():
        raise StochosError(
            tr(
                "These stations vary too little or too slowly to be daily rain: {names}. Remove them, or use "
                "'Disaggregate series' for other variables.",
                names=listing(ids[others]),
            )
        )
    if (odd := remarks & (Remark.SELDOM_DRY | Remark.PERSISTENT) > 0).any():
        monitor.warn(
            tr(
                "These stations are almost never dry, or change very slowly: {names}. The method is made for "
                "gauges. If this is the output of a model, first set its drizzle to zero.",
                names=listing(ids[odd]),
            )
        )
    return enough


def screened(fine: Series, monitor: Monitor) -> Series:
    """Without lone outliers. A fault of a fine gauge would bend every station, so the doubtful is named."""
    fine = without_outliers(fine, Kind.INTERMITTENT, monitor, are_kept=False)
    for name, values in zip(fine.ids, np.nan_to_num(fine.values, nan=-1).T):
        wet = values[values > 0]
        if len(wet) > _MANY_WET and wet.max() ** 2 > _RULING * (wet @ wet):
            monitor.warn(
                tr(
                    "One value rules the calibration on the fine gauge {name}: {most:g} on {time}. Blank it "
                    "if it is wrong.",
                    name=name,
                    most=wet.max(),
                    time=fine.axis.labels([values.argmax()])[0],
                )
            )
        zeros, ends = np.cumsum(values == 0), np.r_[0, np.flatnonzero(values > 0), len(values) - 1]
        if len(wet) and (longest := np.diff(zeros[ends]).max() * fine.axis.step.seconds / DAY) > _LONGEST_DRY:
            monitor.warn(
                tr(
                    "The fine gauge {name} has {longest:,.0f} days in a row with no rain. If it was out of "
                    "order, blank those zeros: they bend the calibration.",
                    name=name,
                    longest=longest,
                )
            )
    return fine


def compare_climates(days: Series, others: Series, monitor: Monitor) -> None:
    ours, theirs = (one.values[one.values > 0] for one in (days, others))
    if len(ours) >= LEAST_WET and not 1 / 3 < ours.mean() / theirs.mean() < 3:
        monitor.warn(
            tr(
                "The mean wet day has {mean:.3g} in the series and {other_mean:.3g} at the fine gauges. "
                "Check that both hold totals in the same unit, and are of the same climate.",
                mean=ours.mean(),
                other_mean=theirs.mean(),
            )
        )
    elif len(ours) >= LEAST_WET and np.quantile(ours, 0.02) > 3 * np.quantile(theirs, 0.02):
        monitor.warn(
            tr(
                "The series' least totals are about {low:.2g}, and the fine gauges' {other_low:.2g}. If it "
                "leaves out light rain, its dry steps will be too many and its peaks may be too low.",
                low=np.quantile(ours, 0.02),
                other_low=np.quantile(theirs, 0.02),
            )
        )
