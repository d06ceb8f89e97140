"""Downscaled statistics between the stations, by ordinary kriging of ``Statistics.logs``.

The covariance is exponential with a nugget, and is chosen by restricted maximum likelihood. The nugget holds
what is a station's own: its site, and the chance of its record. So the surface passes near the stations'
values, and not through them.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist
from scipy.special import stdtrit

from ..arrays import Array
from ..errors import StochosError
from ..language import tr
from ..monitor import Monitor
from ..series.grid import Grid
from ..series.plane import Plane
from ..series.stations import Stations
from ..stats.subsets import evenly
from .downscaler import Estimate
from .moments import Statistics

LEAST_STATIONS, MOST_KRIGED = 3, 10_000
_RANGES = (0.05, 0.1, 0.2, 0.5, 1.0, 2.0)  # of the largest distance between stations
_NUGGETS = (0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.7, 0.9)  # of the sill
# The three ratios share their weights, so that they stay in step. The variance is far noisier.
_RATIOS, _VARIANCE = [0, 2, 3], [1]
_MOST_FITTED = 400  # stations that choose the covariance
_PAIRS_AT_ONCE = 2_000_000


@dataclass(frozen=True, eq=False)
class Kriging:
    """Values (statistics, stations) at ``points`` (stations, 2) in km, under one covariance."""

    points: Array
    values: Array
    range: float
    nugget: float
    inverse: Array  # of the correlation matrix, bordered by the condition that weights sum to 1

    @classmethod
    def of(cls, points: Array, values: Array, range: float, nugget: float) -> Kriging:
        system = np.ones((len(points) + 1,) * 2)
        shared = (1 - nugget) * np.exp(-cdist(points, points) / range)
        system[:-1, :-1] = shared + nugget * np.eye(len(points))
        system[-1, -1] = 0
        return cls(points, values, range, nugget, np.linalg.inv(system))

    @classmethod
    def fit(cls, points: Array, values: Array) -> Kriging:
        some = np.lexsort(points.T)[evenly(points, _MOST_FITTED)]  # the same in any order of stations
        span = max(float(np.hypot(*np.ptp(points, axis=0))), 1e-3)
        trials = (
            cls.of(points[some], values[:, some], share * span, nugget)
            for share, nugget in product(_RANGES, _NUGGETS)
        )
        best = min(trials, key=Kriging.deviance)
        return cls.of(points, values, best.range, best.nugget)

    def sills(self) -> Array:
        centred = self.values - self.values.mean(axis=1, keepdims=True)
        squares = np.sum(centred @ self.inverse[:-1, :-1] * centred, axis=1)
        return np.maximum(squares / (len(self.points) - 1), 1e-30)

    def deviance(self) -> float:
        """Minus twice the restricted log-likelihood, up to a constant, averaged over the statistics."""
        return (len(self.points) - 1) * np.log(self.sills()).mean() - np.linalg.slogdet(self.inverse)[1]

    def predict(self, points: Array) -> tuple[Array, Array]:
        """The values (statistics, points) of a new station at each point, and their standard errors."""
        correlations = np.ones((len(self.points) + 1, len(points)))
        correlations[:-1] = (1 - self.nugget) * np.exp(-cdist(self.points, points) / self.range)
        solution = self.inverse @ correlations
        unexplained = 1 - np.sum(solution * correlations, axis=0)
        return self.values @ solution[:-1], np.sqrt(np.outer(self.sills(), unexplained))

    def left_out(self) -> Array:
        """Each station's values as the others predict them (Dubrule 1983)."""
        inverse = self.inverse[:-1, :-1]
        return self.values - self.values @ inverse / np.diag(inverse)


@dataclass(frozen=True, eq=False)
class Surface:
    """Gives an estimate anywhere. Its intervals add the error of interpolating to the stations' own."""

    stations: Stations
    plane: Plane
    ratios: Kriging
    variance: Kriging
    margins: Array  # (statistics,): the stations' usual half-width, on the scale of the logs
    level: float

    @classmethod
    def fit(cls, stations: Stations, estimate: Estimate, level: float) -> Surface:
        """``estimate`` has a value for each station. Stations that lack any statistic are left out."""
        logs = estimate.value.logs()
        known = np.isfinite(logs).all(axis=0)
        if known.sum() < LEAST_STATIONS:
            raise StochosError(
                tr(
                    "A surface needs {least_stations} stations that have a point and all four statistics, "
                    "but there are {count}. Give more stations, or skip the surface.",
                    least_stations=LEAST_STATIONS,
                    count=known.sum(),
                )
            )
        if known.sum() > MOST_KRIGED:
            raise StochosError(
                tr(
                    "A surface takes {most_kriged:,} stations, but there are {count:,}. Select those of one "
                    "region, or skip the surface.",
                    most_kriged=MOST_KRIGED,
                    count=known.sum(),
                )
            )
        stations = stations.take(list(map(int, np.flatnonzero(known))))
        plane = Plane.around(stations.lon, stations.lat)
        points = plane.project(stations.lon, stations.lat)
        ratios, variance = (Kriging.fit(points, logs[rows][:, known]) for rows in (_RATIOS, _VARIANCE))
        # The larger side, because the other may have been cut at the statistic's limit.
        sides = np.abs(np.array([estimate.lower.logs(), estimate.upper.logs()])[..., known] - logs[:, known])
        margins = np.ma.median(np.ma.masked_invalid(sides.max(axis=0)), axis=1)
        return cls(stations, plane, ratios, variance, np.ma.filled(margins, np.nan), level)

    def at(self, lon: Array, lat: Array) -> Estimate:
        points = self.plane.project(lon, lat)
        logs, errors = map(_merged, self.ratios.predict(points), self.variance.predict(points))
        between = stdtrit(len(self.stations) - 1, (1 + self.level) / 2) * errors
        return Estimate.around(Statistics.from_logs(logs), np.hypot(between, self.margins[:, None]))

    def cross_validation(self) -> tuple[Statistics, Statistics]:
        """The stations' own statistics, and those kriged from the other stations."""
        own = _merged(self.ratios.values, self.variance.values)
        others = _merged(self.ratios.left_out(), self.variance.left_out())
        return Statistics.from_logs(own), Statistics.from_logs(others)

    def on(self, grid: Grid, inside: Array, monitor: Monitor) -> SurfaceMap:
        """The estimate at the centres of the cells ``inside``."""
        found = np.full((3, 4, *grid.shape), np.nan, np.float32)
        height = max(1, _PAIRS_AT_ONCE // (grid.columns * len(self.stations)))
        for top in monitor.each(range(0, grid.rows, height)):
            rows = slice(top, top + height)
            lon, lat = grid.lon_lat(rows)
            wanted = inside[rows] & np.isfinite(lon)
            found[:, :, rows][:, :, wanted] = self.at(lon[wanted], lat[wanted])
        return SurfaceMap(self, grid, Estimate.from_array(found))


class SurfaceMap(NamedTuple):
    """A surface on a grid. Each array of ``estimate`` is (rows, columns)."""

    surface: Surface
    grid: Grid
    estimate: Estimate


def _merged(ratios: Array, variance: Array) -> Array:
    """Rows in the order of ``Statistics``."""
    return np.vstack([ratios, variance])[np.argsort(_RATIOS + _VARIANCE)]
