"""What is refused, or warned of, before daily rain is split."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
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
            f"The series has a step of {days.axis.step}, but daily totals are needed. Make them with "
            "'Aggregate series' from shorter steps, or with 'Disaggregate series' from longer ones."
        )
    if len(days.ids) > _MOST_STATIONS:
        raise StochosError(
            f"The series has {len(days.ids):,} stations, and {_MOST_STATIONS:,} can be split together. "
            "Select those of one region."
        )
    if step.unit != "second" or DAY % step.count or not _SHORTEST.count <= step.count < DAY:
        raise StochosError(
            f"A day cannot be split into steps of {step}. Choose a step from {_SHORTEST} to 12h that fits "
            "into a day, such as 10min, 1h or 3h."
        )
    if not is_calibrated:
        monitor.warn(
            "The result is not calibrated: it rests on how rain falls in the Netherlands, England and "
            "Germany. Its annual maxima were a fifth off on average in other temperate regions, and at "
            "worst 40%. Where rain comes in thunderstorms they will be too low. For design, give a fine "
            "series of the region."
        )
    if step.count < _HOUR.count:
        remedy = "Check them against local design depths" if is_calibrated else "Give a fine series"
        monitor.warn(
            f"Daily totals say little of steps of {step}. Even with a fine series, annual maxima over "
            f"minutes have been from a third too low to twice too high. {remedy}."
        )


def usable_stations(days: Series, step: Step, monitor: Monitor) -> Array:
    """Whether each station has enough to fit. What is not rain is refused."""
    sample, ids = Sample.of(days.values, days.axis).whole(), np.array(days.ids, object)
    enough = (sample.wet_count() >= LEAST_WET) & np.isfinite(sample.persistence()[0])
    remarks = enough * screen(sample, ONE_DAY, Request(step))
    if (others := remarks & (Remark.NOT_RAIN | Remark.ONE_VALUE) > 0).any():
        raise StochosError(
            f"These stations vary too little or too slowly to be daily rain: {listing(ids[others])}. Remove "
            "them, or use 'Disaggregate series' for other variables."
        )
    if (odd := remarks & (Remark.SELDOM_DRY | Remark.PERSISTENT) > 0).any():
        monitor.warn(
            f"These stations are almost never dry, or change very slowly: {listing(ids[odd])}. The method is "
            "made for gauges. If this is the output of a model, first set its drizzle to zero."
        )
    return enough


def screened(fine: Series, monitor: Monitor) -> Series:
    """Without lone outliers. A fault of a fine gauge would bend every station, so the doubtful is named."""
    fine = without_outliers(fine, Kind.INTERMITTENT, monitor, are_kept=False)
    for name, values in zip(fine.ids, np.nan_to_num(fine.values, nan=-1).T):
        wet = values[values > 0]
        if len(wet) > _MANY_WET and wet.max() ** 2 > _RULING * (wet @ wet):
            monitor.warn(
                f"One value rules the calibration on the fine gauge {name}: {wet.max():g} on "
                f"{fine.axis.labels([values.argmax()])[0]}. Blank it if it is wrong."
            )
        zeros, ends = np.cumsum(values == 0), np.r_[0, np.flatnonzero(values > 0), len(values) - 1]
        if len(wet) and (longest := np.diff(zeros[ends]).max() * fine.axis.step.seconds / DAY) > _LONGEST_DRY:
            monitor.warn(
                f"The fine gauge {name} has {longest:,.0f} days in a row with no rain. If it was out of "
                "order, blank those zeros: they bend the calibration."
            )
    return fine


def compare_climates(days: Series, others: Series, monitor: Monitor) -> None:
    ours, theirs = (one.values[one.values > 0] for one in (days, others))
    if len(ours) >= LEAST_WET and not 1 / 3 < ours.mean() / theirs.mean() < 3:
        monitor.warn(
            f"The mean wet day has {ours.mean():.3g} in the series and {theirs.mean():.3g} at the fine "
            "gauges. Check that both hold totals in the same unit, and are of the same climate."
        )
    elif len(ours) >= LEAST_WET and np.quantile(ours, 0.02) > 3 * np.quantile(theirs, 0.02):
        monitor.warn(
            f"The series' least totals are about {np.quantile(ours, 0.02):.2g}, and the fine gauges' "
            f"{np.quantile(theirs, 0.02):.2g}. If it leaves out light rain, its dry steps will be too many "
            "and its peaks may be too low."
        )
