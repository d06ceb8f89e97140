"""What the reader had to assume in laying a table's times on one regular axis."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...monitor import Monitor
from ...series.axis import TimeAxis, iso_times
from ...series.series import Series

_MANY_ABSENT = 0.25  # of the steps: the table may list wet steps only
_LONG_RUN = 20  # evenly spaced values, too many for gaps that fell so by chance


def report_spacing(series: Series, times: Array, name: str, monitor: Monitor) -> None:
    """Tell of times that were moved, steps that have no row, and stations read at a longer step."""
    axis, times = series.axis, np.unique(times)
    _report_moved(axis, times, name, monitor)
    absent = len(axis) - len(times)
    if absent:
        tell = monitor.warn if absent > _MANY_ABSENT * len(axis) else monitor.note
        tell(f"{name} has no row for {absent:,} of its {len(axis):,} steps. They count as gaps, not as zero.")
    coarse = [station for station, values in zip(series.ids, series.values.T) if _has_longer_step(values)]
    if coarse:
        monitor.warn(
            f"{name} has a step of {axis.step}, but for a time these stations report at a longer one: "
            f"{listing(coarse)}. Each value was taken to cover {axis.step}; remove any longer totals."
        )


def _report_moved(axis: TimeAxis, times: Array, name: str, monitor: Monitor) -> None:
    """A month may be stamped anywhere inside it. For longer steps the stamp could as well be the end."""
    first = iso_times(times[:1], axis.calendar)[0]
    if times[0] != axis.start:
        tell = monitor.warn if axis.step.count > 1 else monitor.note
        tell(
            f"In {name}, {first} was taken to stand for the {axis.step} from {axis.labels([0])[0]}, "
            "and the other times likewise."
        )


def _has_longer_step(values: Array) -> bool:
    spacing = np.diff(np.flatnonzero(np.isfinite(values)))
    # Months differ in length by a ninth at most.
    even = (spacing[1:] > 1) & (9 * np.abs(np.diff(spacing)) <= spacing[1:])
    breaks = np.flatnonzero(~np.concatenate([[False], even, [False]]))
    return bool(np.diff(breaks).max() > _LONG_RUN)
