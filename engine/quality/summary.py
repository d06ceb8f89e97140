"""An inspection as tables: a row for each station, and a row for each flag."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..arrays import Array
from ..monitor import Monitor
from ..parallel import ordered_map
from ..series.axis import TimeAxis
from ..series.kind import Kind
from ..stats.description import L_MOMENTS, MOMENTS, description
from .flags import Check, Flag, runs
from .inspection import Inspection

FLAG_COLUMNS = ("station", "first", "last", "n_values", "check", "reason")
AVAILABILITY = ("first", "last", "n_values", "complete", "max_gap")


def station_columns(inspection: Inspection, monitor: Monitor | None = None) -> dict[str, Sequence[Any]]:
    """Columns with a value for each station of the series. Names fit a Shapefile's ten letters."""
    series, measured = inspection.series, inspection.measured.values
    stations = range(len(series.ids))

    def row(station: int) -> tuple[Any, ...]:
        sample = measured[np.isfinite(measured[:, station]), station]
        return (*_availability(series.values[:, station], series.axis), *description(sample).values())

    rows = [*(monitor or Monitor()).counted(ordered_map(row, stations), len(stations))]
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
