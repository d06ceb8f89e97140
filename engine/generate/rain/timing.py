"""How closely two gauges get their rain at the same hours."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...language import tr
from ...monitor import Monitor
from ...series.calendars import DAY
from ...series.series import Series
from ...series.stations import Stations
from ...stats.correlation_fit import ASSUMED_LENGTH, DistanceFit
from ...stats.nataf import pairwise_correlation
from . import constants

_NEAR = 4 * 3600  # by which two gauges' days may be apart, and still see the same storms


def day_delays(offsets: Array) -> Array:
    """By how many whole days each gauge's days lie after those of the same date at the earliest gauge."""
    return (offsets - offsets.min() + DAY // 2) // DAY


def timing_correlations(
    days: Series, offsets: Array, stations: Stations | None, monitor: Monitor
) -> Array | None:
    """(2, station, station): of the latent values and of the bursts.

    Each is a power of the correlation of days at the gauges' distance, and so follows the local climate.
    """
    if len(days.ids) == 1:
        return None
    if not stations:
        monitor.warn(
            tr(
                "With no station layer, each gauge gets its rain at hours of its own. Sums over gauges then "
                "have too low peaks. Give the stations to relate them."
            )
        )
        return None
    placed = [days.ids.index(name) for name in stations.ids]
    daily = _daily_correlations(days.values[:, placed], offsets[placed], monitor)
    if len(set(zip(stations.lon, stations.lat))) < len(placed):
        monitor.warn(
            tr("Some stations lie at the same point, and so rain at nearly the same hours. Check the layer.")
        )
    if len(placed) > 1 and np.isnan(daily[np.triu_indices(len(placed), 1)]).all():
        monitor.warn(
            tr(
                "No two stations have enough days in common to tell how far storms reach, so the correlation "
                "of days is taken to fall by e in {assumed_length:g} km.",
                assumed_length=ASSUMED_LENGTH,
            )
        )
    if len(placed) < len(days.ids):
        monitor.warn(tr("Gauges with no point in the station layer get their rain at hours of their own."))
    matrix = np.eye(len(days.ids))
    matrix[np.ix_(placed, placed)] = DistanceFit()(stations.points, daily).among(stations.points)
    return np.array([matrix**power for power in constants.TIMING])


def _daily_correlations(values: Array, offsets: Array, monitor: Monitor) -> Array:
    """Of the days that overlap most. NaN for gauges that are read hours apart, if there are other pairs."""
    delays = day_delays(offsets)
    aligned = [
        np.pad(one, (delay, 2 - delay), constant_values=np.nan) for one, delay in zip(values.T, delays)
    ]
    daily, hours = pairwise_correlation(np.sqrt(np.column_stack(aligned))), offsets - DAY * delays
    near = np.where(np.abs(hours[:, None] - hours) <= _NEAR, daily, np.nan)
    if np.isfinite(near[np.triu_indices(len(near), 1)]).any():
        return near
    if np.ptp(hours) > _NEAR:
        monitor.warn(
            tr(
                "No two gauges are read at about the same hour, so their days understate how far storms "
                "reach. Sums over gauges will have too low peaks."
            )
        )
    return daily
