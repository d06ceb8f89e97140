"""Warnings about gaps that the rest of the record cannot speak for."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...monitor import Monitor
from ...series.seasons import Seasons
from ...series.series import Series
from .gauges import LEAST_VALUES


def seasonal_gaps(series: Series, target: str, gaps: Array, monitor: Monitor) -> tuple[Array, Array]:
    """Masks of the gaps' steps in seasons that were never observed, and in those that were always dry."""
    seasons, flow = Seasons.suiting(series.axis), series.select([target]).values[:, 0]
    numbers, unseen, dry = seasons.of(series.axis), np.zeros_like(gaps), np.zeros_like(gaps)
    for season in np.unique(numbers[gaps]):
        inside, name = numbers == season, seasons.name(season)
        known = flow[inside & np.isfinite(flow)]
        if not len(known):
            unseen |= inside & gaps
            monitor.warn(f"Station {target} was never observed in {name}, so that season stays missing.")
        elif len(known) >= LEAST_VALUES and not known.any():
            dry |= inside & gaps
            monitor.warn(f"Station {target} was always dry in {name}, so its gaps in that season are dry.")
    return unseen, dry


def warn_of_records(series: Series, target: str, auxiliary: str, gaps: Array, monitor: Monitor) -> None:
    """Name the gaps in which the auxiliary passes all that it showed while the target reported."""
    own, flow = series.select([target, auxiliary]).values.T
    seen, numbers = flow[np.isfinite(own + flow)], np.cumsum(np.diff(gaps, prepend=False))
    for sign, event, beyond, fault in ((1, "flood", "above", "low"), (-1, "low", "below", "high")):
        limit = np.max(sign * seen)
        steps = np.flatnonzero(gaps & (sign * flow > limit))
        if len(steps):
            steps = steps[np.argsort(-sign * flow[steps], kind="stable")]
            peaks = steps[np.sort(np.unique(numbers[steps], return_index=True)[1])]
            monitor.warn(
                f"A gap of station {target} probably holds a record {event}, around "
                f"{listing(series.axis.labels(peaks), most=4)}: {auxiliary} reaches {flow[peaks[0]]:g}, and "
                f"was never {beyond} {sign * limit:g} while {target} reported. Direct Sampling gives no "
                f"value {beyond} those observed, so the filled flow may be too {fault}. Compare with "
                "'Fill gaps from other stations', which can pass the record."
            )
