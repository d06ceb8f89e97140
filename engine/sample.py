"""A generated region with hills, gauges and ten years of rain, for trying the algorithms.

Hourly rain is the part of a Gaussian field that passes a threshold, raised to a power. The field is the sum
of slow, wide fronts and quick, small showers. Nothing here was measured.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from pyproj import CRS, Transformer
from scipy.signal import lfilter
from scipy.spatial import ConvexHull
from scipy.spatial.distance import cdist

from .arrays import Array
from .monitor import Monitor
from .parallel import random_stream
from .series.axis import TimeAxis
from .series.grid import Grid
from .series.series import Series
from .series.stations import Stations

# In the open Atlantic, so that the region cannot be taken for a real one.
MAP_CRS = "EPSG:32627"
_LEFT, _TOP = 450_000.0, 5_040_000.0  # m
_WIDTH, _HEIGHT = 100.0, 80.0  # km
_RAIN_CELL, _ELEVATION_CELL = 5.0, 0.5  # km

_DAYS = TimeAxis.starting("2011-01-01", "1d", 3653)
_HOURS = TimeAxis.starting("2011-01-01", "1h", 24 * len(_DAYS))
_GAUGES_ACROSS = 5
_HOURLY_GAUGES = [0, 8, 12, 21]
# Share of the variance, memory in hours and reach in km.
_FRONTS, _SHOWERS = (0.65, 22.0, 190.0), (0.35, 2.8, 30.0)


@dataclass(frozen=True, eq=False)
class Region:
    """Rain is in mm and elevation in m."""

    daily: Series
    hourly: Series  # of a few of the same gauges
    gauges: Stations
    gauge_elevations: Array
    rain_grid: Grid
    gridded_rain: Array  # (day, row, column), at the centre of each cell
    elevation_grid: Grid
    elevations: Array  # (row, column)
    catchments: dict[str, Array]  # the corners of each, in MAP_CRS


def generate_region(seed: int, monitor: Monitor) -> Region:
    """The same seed gives the same region."""
    hills, gauges = _hills(random_stream(seed, 0)), _gauges(random_stream(seed, 1))
    cells = _cell_centres(_RAIN_CELL)
    places = np.vstack([gauges, cells.reshape(-1, 2)])
    rain = _hourly_rain(places, _elevation(places, hills), random_stream(seed, 2), monitor)
    monitor.check()
    daily = np.round(rain.reshape(len(_DAYS), 24, -1).sum(axis=1, dtype=float) / 10, 1)

    ids = tuple(f"GEN{number + 1:02d}" for number in range(len(gauges)))
    gaps = _gaps(len(gauges), random_stream(seed, 3))
    hourly = np.where(gaps[:, _HOURLY_GAUGES].repeat(24, axis=0), np.nan, rain[:, _HOURLY_GAUGES] / 10)
    to_degrees = Transformer.from_crs(MAP_CRS, "EPSG:4326", always_xy=True)
    return Region(
        daily=Series(_DAYS, ids, np.where(gaps, np.nan, daily[:, : len(gauges)])),
        hourly=Series(_HOURS, tuple(ids[gauge] for gauge in _HOURLY_GAUGES), hourly),
        gauges=Stations(ids, *to_degrees.transform(*_on_map(gauges).T)),
        gauge_elevations=np.round(_elevation(gauges, hills)),
        rain_grid=_grid(_RAIN_CELL),
        gridded_rain=daily[:, len(gauges) :].reshape(-1, *cells.shape[:2]),
        elevation_grid=_grid(_ELEVATION_CELL),
        elevations=_elevation(_cell_centres(_ELEVATION_CELL), hills),
        catchments=_catchments(random_stream(seed, 4)),
    )


def _hourly_rain(places: Array, elevations: Array, generator: np.random.Generator, monitor: Monitor) -> Array:
    """Whole tenths of a mm, (hour, place). Winter rains more often, summer harder, and high ground more."""
    distances = cdist(places, places)
    field = np.zeros((len(_HOURS), len(places)), np.float32)
    for share, memory, reach in monitor.each([_FRONTS, _SHOWERS]):
        field += share**0.5 * _gaussian_weather(
            np.exp(-((distances / reach) ** 1.3)), memory, generator, monitor
        )
    monitor.check()
    winter, height = np.cos(2 * np.pi * _HOURS.year_phases()), elevations / 1000
    field -= (1.23 - 0.17 * winter)[:, None]
    field += 0.12 * height
    hours, wet = np.nonzero(field > 0)
    strength = 1.5 * (1 - 0.2 * winter[hours]) * (1 + 0.3 * height[wet])
    rain = np.zeros(field.shape, np.int16)
    excess = field[hours, wet]
    rain[hours, wet] = np.round(10 * strength * (0.35 * excess**0.5 + 0.7 * excess**2.2))
    return rain


def _gaussian_weather(
    correlation: Array, memory: float, generator: np.random.Generator, monitor: Monitor
) -> Array:
    """Standard normal (hour, place) values: correlated in space, and a Markov chain in time."""
    noise = generator.standard_normal((len(correlation), len(_HOURS)), np.float32)
    monitor.check()
    shocks = np.linalg.cholesky(correlation).astype(np.float32) @ noise
    monitor.check()
    kept = np.exp(-1 / memory)
    renewed = np.sqrt(1 - kept**2)
    shocks[:, 0] /= renewed  # so that the first hour has the full variance too
    return lfilter(np.array([renewed], np.float32), np.array([1, -kept], np.float32), shocks).T


def _hills(generator: np.random.Generator) -> Array:
    """Rows of east, south, radius (km) and height (m): a range in the north-east, and foothills."""
    along = np.linspace(0, 1, 6)
    peaks = np.column_stack(
        [45 + 45 * along, 10 + 40 * along, np.full(6, 12), generator.uniform(500, 850, 6)]
    )
    peaks[:, :2] += generator.normal(0, 4, (6, 2))
    foothills = generator.uniform([0, 0, 2, 20], [_WIDTH, _HEIGHT, 7, 170], (90, 4))
    return np.vstack([peaks, foothills])


def _elevation(places: Array, hills: Array) -> Array:
    distances = cdist(places.reshape(-1, 2), hills[:, :2])
    return (20 + np.exp(-((distances / hills[:, 2]) ** 2)) @ hills[:, 3]).reshape(places.shape[:-1])


def _gauges(generator: np.random.Generator) -> Array:
    """One gauge somewhere in each block of a coarse lattice, in km east and south."""
    blocks = np.indices((_GAUGES_ACROSS, _GAUGES_ACROSS))[::-1].reshape(2, -1).T
    return (blocks + generator.uniform(0.1, 0.9, blocks.shape)) * [_WIDTH, _HEIGHT] / _GAUGES_ACROSS


def _gaps(gauges: int, generator: np.random.Generator) -> Array:
    """A (day, gauge) mask of missed readings, breakdowns, late openings and early closures."""
    gaps = generator.random((len(_DAYS), gauges)) < 0.005
    for gauge in range(gauges):
        for start in generator.integers(0, len(_DAYS), generator.integers(3, 14)):
            gaps[start : start + int(min(generator.lognormal(2.8, 1.1), 300)) + 1, gauge] = True
    opened, closed = generator.choice(gauges, (2, 2), replace=False)
    for late, early in zip(opened, closed):
        gaps[: generator.integers(300, 1100), late] = True
        gaps[-generator.integers(300, 1100) :, early] = True
    return gaps


def _catchments(generator: np.random.Generator) -> dict[str, Array]:
    """Three rounded outlines, from the plain to the hills."""
    outlines = {}
    for name, centre, radius in [("A", (24, 54), 17), ("B", (52, 22), 13), ("C", (76, 54), 9)]:
        points = centre + radius * generator.uniform(-1, 1, (14, 2))
        outlines[f"GEN-{name}"] = _on_map(points[ConvexHull(points).vertices])
    return outlines


def _grid(size: float) -> Grid:
    rows, columns = round(_HEIGHT / size), round(_WIDTH / size)
    return Grid(CRS(MAP_CRS).to_wkt(), _LEFT, _TOP, 1000 * size, 1000 * size, rows, columns)


def _cell_centres(size: float) -> Array:
    """Kilometres east and south of the top left corner, (row, column, 2)."""
    east, south = np.arange(size / 2, _WIDTH, size), np.arange(size / 2, _HEIGHT, size)
    return np.stack(np.meshgrid(east, south), axis=-1)


def _on_map(places: Array) -> Array:
    return np.round([_LEFT, _TOP] + places * [1000, -1000])
