"""How closely two gauges get their rain at the same hours."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ...series.series import Series
from ...series.stations import Stations
from ...stats.correlation_fit import ASSUMED_LENGTH, DistanceFit
from ...stats.nataf import pairwise_correlation
from . import constants


def timing_correlations(days: Series, stations: Stations | None, monitor: Monitor) -> Array | None:
    """(2, station, station): of the latent values and of the bursts.

    Each is a power of the correlation of days at the gauges' distance, and so follows the local climate.
    """
    if len(days.ids) == 1:
        return None
    if not stations:
        monitor.warn(
            "With no station layer, each gauge gets its rain at hours of its own. Sums over gauges then have "
            "too low peaks. Give the stations to relate them."
        )
        return None
    placed = [days.ids.index(name) for name in stations.ids]
    daily = pairwise_correlation(np.sqrt(days.values[:, placed]))
    if len(placed) > 1 and np.isnan(daily[np.triu_indices(len(placed), 1)]).all():
        monitor.warn(
            "No two stations have enough days in common to tell how far storms reach, so the correlation of "
            f"days is taken to fall by e in {ASSUMED_LENGTH:g} km."
        )
    if len(placed) < len(days.ids):
        monitor.warn("Gauges with no point in the station layer get their rain at hours of their own.")
    matrix = np.eye(len(days.ids))
    matrix[np.ix_(placed, placed)] = DistanceFit()(stations.points, daily).among(stations.points)
    return np.array([matrix**power for power in constants.TIMING])
