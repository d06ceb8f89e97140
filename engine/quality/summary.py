"""An inspection as tables: a row for each station, and a row for each flag."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..arrays import Array
from ..series.axis import TimeAxis
from ..series.kind import Kind
from ..stats.lmoments import l_moments
from .flags import Check, Flag, runs
from .inspection import Inspection

FLAG_COLUMNS = ("station", "first", "last", "n_values", "check", "reason")
AVAILABILITY = ("first", "last", "n_values", "complete", "max_gap")
MOMENTS = ("p_dry", "minimum", "maximum", "mean", "sd", "skewness", "kurtosis")
L_MOMENTS = ("l_scale", "l_cv", "l_skew", "l_kurt")


def station_columns(inspection: Inspection) -> dict[str, Sequence[Any]]:
    """Columns with a value for each station of the series. Names fit a Shapefile's ten letters."""
    series, rows = inspection.series, []
    for given, measured in zip(series.values.T, inspection.measured.values.T):
        sample = measured[np.isfinite(measured)]
        rows.append((*_availability(given, series.axis), *_moments(sample), *_l_moments(sample)))
    columns: dict[str, Sequence[Any]] = dict(zip((*AVAILABILITY, *MOMENTS, *L_MOMENTS), zip(*rows)))
    if inspection.kind is Kind.UNBOUNDED:  # its zero is a convention
        columns["p_dry"] = columns["l_cv"] = [np.nan] * len(rows)
    return {
        **columns,
        "neighbours": [len(neighbours) for neighbours in inspection.network],
        **{check.value: inspection.flagged([check]).sum(axis=0).tolist() for check in Check},
        "flagged": inspection.flagged(Check).sum(axis=0).tolist(),
    }


def flag_rows(inspection: Inspection, flags: Sequence[Flag]) -> Iterator[list[Any]]:
    """The ``FLAG_COLUMNS`` of each of these flags."""
    series = inspection.series
    firsts = series.axis.labels([flag.start for flag in flags])
    lasts = series.axis.labels([flag.stop - 1 for flag in flags])
    for flag, first, last in zip(flags, firsts, lasts):
        count = int(np.sum(~np.isnan(series.values[flag.cells])))
        yield [series.ids[flag.station], first, last, count, flag.check.value, flag.reason]


def _availability(values: Array, axis: TimeAxis) -> tuple[str, str, int, float, float]:
    """Completeness and the longest gap count from the station's first value to its last."""
    steps = np.flatnonzero(~np.isnan(values))
    if not len(steps):
        return "", "", 0, 0.0, np.nan
    period = values[steps[0] : steps[-1] + 1]
    starts, stops = runs(np.isnan(period))
    first, last = axis.labels(steps[[0, -1]])
    return first, last, len(steps), len(steps) / len(period), int(np.max(stops - starts, initial=0))


def _moments(sample: Array) -> list[float]:
    """Skewness and kurtosis are ratios of unbiased cumulants, and the kurtosis of a normal law is 3."""
    if not (n := len(sample)):
        return [np.nan] * len(MOMENTS)
    sd = skewness = kurtosis = np.nan
    if n > 1:
        sd = sample.std(ddof=1) if np.ptp(sample) else 0.0
    if sd > 0:
        scores = (sample - sample.mean()) / sd
        if n > 2:
            skewness = n / (n - 1) / (n - 2) * np.sum(scores**3)
        if n > 3:
            kurtosis = 3 + (n * (n + 1) / (n - 1) * np.sum(scores**4) - 3 * (n - 1) ** 2) / (n - 2) / (n - 3)
    return [np.mean(sample == 0), sample.min(), sample.max(), sample.mean(), sd, skewness, kurtosis]


def _l_moments(sample: Array) -> list[float]:
    mean, scale, third, fourth = l_moments(sample)
    if len(sample) > 1 and not np.ptp(sample):
        return [0.0, 0.0 if mean else np.nan, np.nan, np.nan]
    return [scale, scale / mean if mean else np.nan, third / scale, fourth / scale]
