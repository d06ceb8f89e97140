"""Warnings of where a fitted moving average departs from its record."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...monitor import Monitor
from ...series.seasons import Seasons
from ...series.series import Series
from ...series.step import Step
from ...stats.climacogram.cycles import Cycles
from ...stats.climacogram.models import Climacogram
from .moments import Moments

_NOTABLE_WIDENING = 1.05
_NOTABLE_ASYMMETRY = 1.5  # falls for each rise


def of_seasons(series: Series, cycles: Cycles, wants_annual: bool, monitor: Monitor) -> None:
    """Months that were never observed, or a record too short to show its seasons."""
    name, months, values = series.ids[0], series.axis.months(), series.values[:, 0]
    if cycles.is_annual:
        if unseen := sorted({*months.tolist()} - {*months[np.isfinite(values)].tolist()}):
            names = listing((Seasons(12).name(month - 1) for month in unseen), most=12)
            monitor.warn(f"{name} has no value in {names}. What is generated there is a guess.")
    elif wants_annual and series.axis.step.seconds <= Step(6, "month").seconds:
        monitor.warn(
            f"{name} spans under two years, so no annual cycle was fitted. The series has no seasons, and "
            "takes those of the record for persistence."
        )


def of_widening(name: str, widening: float, climacogram: Climacogram, monitor: Monitor) -> None:
    """A correction of bias that is large enough to matter."""
    if widening > _NOTABLE_WIDENING:
        monitor.warn(
            f"The spread of {name} in a long series is {widening - 1:.0%} above the record's, since a "
            "persistent record of this length shows only a part of it. That rests on the fitted dependence "
            f"({climacogram.name}, Hurst coefficient {climacogram.hurst:.2f}), which is uncertain."
        )


def of_kurtosis(name: str, wanted: Moments, used: Moments, is_short: bool, monitor: Monitor) -> None:
    """A kurtosis that was raised."""
    if used.kurtosis > wanted.kurtosis:
        reason = (
            "The record is too short to prove such thin tails, which would cut off rare highs and lows."
            if is_short
            else f"No moving average with its dependence and skewness ({wanted.skewness:.3g}) has so little."
        )
        monitor.warn(
            f"The kurtosis of {name} was raised from {wanted.kurtosis:.3g} to {used.kurtosis:.3g}. {reason}"
        )


def of_asymmetry(name: str, values: Array, monitor: Monitor) -> None:
    """A symmetric average looks the same backwards, so it has as many rises as falls."""
    changes = np.diff(values)
    rises, falls = np.sum(changes > 0), np.sum(changes < 0)
    if falls > _NOTABLE_ASYMMETRY * rises and falls - rises > 4 * np.sqrt(falls + rises):
        monitor.warn(
            f"{name} rises fast and falls slowly: {falls / (falls + rises):.0%} of its changes are falls. A "
            "symmetric moving average rises and falls alike, so do not route its floods or study its "
            "recessions."
        )
