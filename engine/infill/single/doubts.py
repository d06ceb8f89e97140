"""The warnings for series whose own past and future are a poor guide."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...monitor import Monitor
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.seasons import years_in
from ...series.series import Series
from ...stats.serial.waves import visible_waves
from ..gaps import gap_lengths
from .model import Gauge, SeriesModel

_LEAST_INDEPENDENT = 12
_LONGEST_WITHOUT_SEASONS = 45 * DAY
_MOST_ERROR_OVER_LINE = 1.25
_LONGEST_LAG = 100_000
_DOUBTS = {
    "short": "These records are short for their persistence, so long gaps may be biased by more than the "
    "intervals show",
    "seasonless": "These records span under two years, which is too short to fit the seasons, so their gaps "
    "of months take no account of the time of year",
    "apart": "These records have no two values in a row, so what happens between their values is a guess",
    "hours": "These records have no value in some quarter of the day, so their daily cycle there is a guess",
    "line": "A straight line filled the hidden values of these records clearly better. Compare the methods "
    "with validateinfill",
}


def warn_of_doubts(
    model: SeriesModel, series: Series, errors_over_line: Sequence[float], monitor: Monitor
) -> None:
    """``series`` has the model's stations, in its order."""
    found = [
        {**_doubts(gauge, np.isfinite(values), series.axis), "line": error > _MOST_ERROR_OVER_LINE}
        for gauge, values, error in zip(model.gauges, series.values.T, errors_over_line)
    ]
    for key, text in _DOUBTS.items():
        if names := [name for name, doubts in zip(model.ids, found) if doubts[key]]:
            monitor.warn(f"{text}: {listing(names)}.")


def _doubts(gauge: Gauge, known: Array, axis: TimeAxis) -> dict[str, bool]:
    span = int(np.ptp(np.flatnonzero(known))) + 1
    lags = np.arange(min(span, _LONGEST_LAG))
    independent = span / (2 * gauge.memory.correlation(len(lags)) @ (1 - lags / span) - 1)
    is_brief = not visible_waves(axis, known, daily=False) and len(axis) / years_in(axis) > 2
    quarters = axis.times() % DAY // (DAY // 4)
    return {
        "short": bool(0 < independent < _LEAST_INDEPENDENT),
        "seasonless": is_brief
        and gap_lengths(~known[:, None]).max() * axis.step.seconds > _LONGEST_WITHOUT_SEASONS,
        "apart": not np.any(known[1:] & known[:-1]),
        "hours": len(np.unique(quarters[known])) < len(np.unique(quarters)),
    }
