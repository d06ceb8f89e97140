"""The warnings for series whose own past and future are a poor guide."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.kind import Kind
from ...series.seasons import years_in
from ...series.series import Series
from ...stats.serial.waves import visible_waves
from ..gaps import gap_lengths
from .model import Gauge, SeriesModel

_LEAST_INDEPENDENT = 12
_LONG_GAP, _FEW_YEARS = 45 * DAY, 10
_LEAST_EXPECTED = 15  # wet values at an hour that has none
_SMALL, _SKEWED = 0.05, 1.25
_MOST_WIDENING, _MOSTLY_DRY = 1.5, 0.75
_MOST_ERROR_OVER_LINE = 1.25
_LONGEST_LAG = 100_000
_DOUBTS = {
    "short": tr(
        "These records are short for their persistence, so long gaps may be biased by more than the "
        "intervals show"
    ),
    "seasonless": tr(
        "These records span under two years, which is too short to fit the seasons, so their gaps of months "
        "take no account of the time of year"
    ),
    "apart": tr("These records have no two values in a row, so what happens between their values is a guess"),
    "hours": tr(
        "These records have no value in some quarter of the day, so their daily cycle there is a guess"
    ),
    "night": tr(
        "These records are always zero at some hours of the day, which the model only comes near, so a few "
        "filled values there are above zero"
    ),
    "showers": tr(
        "These records are mostly dry and finer than a day. Showers come out of dry spells more often than "
        "the model has it, so their gaps tend to get about a tenth too little in total"
    ),
    "outweighed": tr(
        "These records are under ten years long, and their gaps of months add over a quarter to them. So few "
        "years show too little of the change between years, and the intervals and the totals of the ensemble "
        "are likely too narrow"
    ),
    "widened": tr(
        "These records needed intervals over 1.5 times as wide as their model gives, so the model suits them "
        "poorly. Check the realisations"
    ),
    "negative": tr(
        "These records have a few small negative values, and so are filled as unbounded. If they are flows, "
        "blank those values with 'Inspect series' so that no filled value is negative"
    ),
    "line": tr(
        "A straight line filled short hidden gaps of these records clearly better. Compare the methods with "
        "validateinfill"
    ),
}


def warn_of_doubts(
    model: SeriesModel, series: Series, errors_over_line: Sequence[float], monitor: Monitor
) -> None:
    """``series`` has the model's stations, in its order."""
    found = [
        {
            **_of_length(gauge, np.isfinite(values), series.axis),
            **_of_values(gauge, values, series.axis),
            "line": error > _MOST_ERROR_OVER_LINE,
        }
        for gauge, values, error in zip(model.gauges, series.values.T, errors_over_line)
    ]
    for key, text in _DOUBTS.items():
        if names := [name for name, doubts in zip(model.ids, found) if doubts[key]]:
            monitor.warn(f"{text}: {listing(names)}.")


def _of_length(gauge: Gauge, known: Array, axis: TimeAxis) -> dict[str, bool]:
    span = int(np.ptp(np.flatnonzero(known))) + 1
    lags = np.arange(min(span, _LONGEST_LAG))
    independent = span / (2 * gauge.memory.correlation(len(lags)) @ (1 - lags / span) - 1)
    is_seasonless = not visible_waves(axis, known, daily=False) and len(axis) / years_in(axis) > 2
    lengths = gap_lengths(~known[:, None])
    in_long_gaps = np.sum((lengths > 1) & (lengths * axis.step.seconds > _LONG_GAP))
    return {
        "short": bool(0 < independent < _LEAST_INDEPENDENT),
        "seasonless": bool(is_seasonless and in_long_gaps),
        "outweighed": bool(years_in(axis) * known.mean() < _FEW_YEARS and in_long_gaps > known.sum() / 4),
        "apart": not np.any(known[1:] & known[:-1]),
    }


def _of_values(gauge: Gauge, values: Array, axis: TimeAxis) -> dict[str, bool]:
    is_known, hours = np.isfinite(values), axis.times() % DAY // 3600
    known = values[is_known]
    counts, wet = (np.bincount(hours[cells], minlength=24) for cells in (is_known, values > 0))
    is_like_flow = -known.min() < _SMALL * known.max() and known.mean() > _SKEWED * np.median(known) > 0
    return {
        "hours": len(np.unique(hours[is_known] // 6)) < len(np.unique(hours // 6)),
        "night": gauge.runs_dry
        and bool(np.any((wet == 0) & (counts * np.mean(known > 0) > _LEAST_EXPECTED))),
        "showers": gauge.runs_dry and axis.step.seconds < DAY and bool(np.mean(known == 0) > _MOSTLY_DRY),
        "widened": gauge.widening > _MOST_WIDENING,
        "negative": gauge.kind is Kind.UNBOUNDED and bool(0 < np.mean(known < 0) < _SMALL and is_like_flow),
    }
