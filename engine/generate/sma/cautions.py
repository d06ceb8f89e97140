"""Warnings of where a moving average departs from its record, or from what its parameters seem to say."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from ...series.kind import Kind
from ...series.seasons import Seasons, years_in
from ...series.series import Series
from ...series.step import Step
from ...stats.climacogram.cycles import Cycles
from ...stats.climacogram.models import Climacogram
from ...stats.outliers import lone_outliers
from ...stats.record import described
from .moments import Moments
from .process import Process

_NOTABLE_WIDENING = 1.05
_NOTABLE_ASYMMETRY = 1.5  # falls for each rise
_FEW_YEARS = 10
_NOTABLE_NARROWING = 0.9
_LEAST_VARIATION = 1e-5  # tables have seven digits


def of_seasons(series: Series, cycles: Cycles, wants_annual: bool, monitor: Monitor) -> None:
    """Months that were never observed, or a record too short to show its seasons."""
    name, months, values = series.ids[0], series.axis.months(), series.values[:, 0]
    if cycles.is_annual:
        if unseen := sorted({*months.tolist()} - {*months[np.isfinite(values)].tolist()}):
            names = listing((Seasons(12).name(month - 1) for month in unseen), most=12)
            monitor.warn(
                tr(
                    "{name} has no value in {names}. What is generated there is a guess.",
                    name=name,
                    names=names,
                )
            )
    elif wants_annual and series.axis.step.seconds <= Step(6, "month").seconds:
        monitor.warn(
            tr(
                "{name} spans under two years, so no annual cycle was fitted. The series has no seasons, and "
                "takes those of the record for persistence.",
                name=name,
            )
        )


def of_few_years(series: Series, length: int, monitor: Monitor) -> None:
    """Years are generated from a record that shows little of how they differ."""
    years_a_step = years_in(series.axis) / len(series.axis)
    years = years_a_step * np.isfinite(series.values).sum()
    if round(years, 1) < _FEW_YEARS and length * years_a_step > max(2 * years, 2):
        monitor.warn(
            tr(
                "{station} has values for {years:.2g} years only. How much wet and dry years differ is "
                "extrapolated from shorter scales, so do not size a reservoir on it.",
                station=series.ids[0],
                years=years,
            )
        )


def of_outliers(series: Series, kind: Kind, monitor: Monitor) -> None:
    """They stay in the fit, since to drop a real flood would be the unsafe side."""
    odd = lone_outliers(series.values, described(series.values, kind))
    if odd.any():
        monitor.warn(
            tr(
                "{place}, far beyond its other values. The spread, skewness and kurtosis rest on that, and "
                "such values will recur. If it is an error, blank it and run again.",
                place=series.place(odd),
            )
        )


def of_given(process: Process, monitor: Monitor) -> None:
    """A realisation that will not show the standard deviation that was asked for."""
    moments, length = process.moments, process.length
    shown = np.sqrt(process.climacogram.expected(1, length)) / moments.deviation
    if shown < _NOTABLE_NARROWING:
        monitor.warn(
            tr(
                "With this persistence, {length:,} steps show about {shown:.0%} of the standard deviation. "
                "The rest lies between the means of realisations, so use an ensemble.",
                length=length,
                shown=shown,
            )
        )
    if moments.deviation < _LEAST_VARIATION * abs(moments.mean):
        monitor.warn(
            tr(
                "The standard deviation is so small beside the mean that the table's seven digits round it. "
                "Generate with a mean of 0, and add the mean afterwards."
            )
        )


def of_widening(name: str, widening: float, climacogram: Climacogram, monitor: Monitor) -> None:
    """A correction of bias that is large enough to matter."""
    if widening > _NOTABLE_WIDENING:
        monitor.warn(
            tr(
                "The spread of {name} in a long series is {widening:.0%} above the record's, since a "
                "persistent record of this length shows only a part of it. That rests on the fitted "
                "dependence ({model}, Hurst coefficient {hurst:.2f}), which is uncertain.",
                name=name,
                widening=widening - 1,
                model=climacogram.name,
                hurst=climacogram.hurst,
            )
        )


def of_kurtosis(name: str, wanted: Moments, used: Moments, is_short: bool, monitor: Monitor) -> None:
    """A kurtosis that was raised."""
    if used.kurtosis > wanted.kurtosis:
        reason = (
            tr("The record is too short to prove such thin tails, which would cut off rare highs and lows.")
            if is_short
            else tr(
                "No moving average with its dependence and skewness ({skewness:.3g}) has so little.",
                skewness=wanted.skewness,
            )
        )
        monitor.warn(
            tr(
                "The kurtosis of {name} was raised from {kurtosis:.3g} to {used_kurtosis:.3g}. {reason}",
                name=name,
                kurtosis=wanted.kurtosis,
                used_kurtosis=used.kurtosis,
                reason=reason,
            )
        )


def of_asymmetry(name: str, values: Array, monitor: Monitor) -> None:
    """A symmetric average looks the same backwards, so it has as many rises as falls."""
    changes = np.diff(values)
    rises, falls = int(np.sum(changes > 0)), int(np.sum(changes < 0))
    if falls > _NOTABLE_ASYMMETRY * rises and falls - rises > 4 * np.sqrt(falls + rises):
        monitor.warn(
            tr(
                "{name} rises fast and falls slowly: {falls:.0%} of its changes are falls. A symmetric "
                "moving average rises and falls alike, so do not route its floods or study its recessions.",
                name=name,
                falls=falls / (falls + rises),
            )
        )
