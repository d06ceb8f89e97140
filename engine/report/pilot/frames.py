"""What a map shows of the Earth, in a CRS in which its scale bar and north arrow are true."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from pyproj import CRS, Geod, Transformer

from ...arrays import Array
from ...language import tr
from ...series.grid import Grid

WIDE, NARROW, LOCATOR = (174.0, 108.0), (85.0, 70.0), (174.0, 95.0)  # in mm
_MARGIN, _FOOT = 2.5, 9.5  # mm that stay free, at the foot for the scale bar and the north arrow
_MOST_ERROR = 0.01  # of the scale
_LEAST_SPAN = 2000.0  # m, around a lone gauge
_LEAST_FOR_BORDERS = 80_000.0  # m across: closer up they would be visibly out of place
_WGS84, _EARTH = "EPSG:4326", Geod(ellps="WGS84")


@dataclass(frozen=True)
class Frame:
    """``size`` is on paper in mm. ``left`` and ``top`` are in ``crs``, and ``metres`` is what a mm shows."""

    crs: str
    name: str
    size: tuple[float, float]
    left: float
    top: float
    metres: float

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        width, height = (side * self.metres for side in self.size)
        return self.left, self.top - height, self.left + width, self.top

    @property
    def is_narrow(self) -> bool:
        return self.size == NARROW

    @property
    def shows_borders(self) -> bool:
        return min(self.size) * self.metres >= _LEAST_FOR_BORDERS

    def on_paper(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        """In mm from the top left corner."""
        x, y = _move(_WGS84, self.crs, lon, lat)
        return (x - self.left) / self.metres, (self.top - y) / self.metres

    def on_earth(self, across: Array, down: Array) -> tuple[Array, Array]:
        return _move(self.crs, _WGS84, self.left + across * self.metres, self.top - down * self.metres)

    def centre(self) -> tuple[float, float]:
        """Its longitude and latitude."""
        lon, lat = self.on_earth(*np.array([self.size]).T / 2)
        return lon.item(), lat.item()

    def north(self) -> float:
        """The direction of true north at the centre, in degrees clockwise from the top."""
        lon, lat = self.centre()
        across, down = self.on_paper(np.repeat(lon, 2), np.clip(lat + np.array([-1e-4, 1e-4]), -90, 90))
        return math.degrees(math.atan2(across[1] - across[0], down[0] - down[1]))

    def bar(self) -> tuple[float, float, str]:
        """A round length for the scale bar, the metres in its unit, and that unit."""
        most = min(self.size[0] / 2.5, 50) * self.metres
        decade = 10.0 ** math.floor(math.log10(most))
        length = next(size * decade for size in (8, 6, 4, 2, 1) if size * decade <= most)
        return (length / 1000, 1000.0, tr("km")) if length >= 2000 else (length, 1.0, tr("m"))

    def pixels(self, per_mm: float) -> Grid:
        columns, rows = (round(side * per_mm) for side in self.size)
        sides = self.size[0] * self.metres / columns, self.size[1] * self.metres / rows
        return Grid(self.crs, self.left, self.top, *sides, rows, columns)


def frame_around(lon: Array, lat: Array, size: tuple[float, float], wanted: str = "") -> Frame:
    """It is in the ``wanted`` CRS if that is true to scale here, else in UTM, else centred on the places."""
    crs, name = _true_crs(lon, lat, wanted)
    x, y = _move(_WGS84, crs, lon, lat)
    room = size[0] - 2 * _MARGIN, size[1] - _MARGIN - _FOOT
    spans = (float(np.ptp(x)), float(np.ptp(y))) if np.ptp(x) + np.ptp(y) > 1 else (_LEAST_SPAN, _LEAST_SPAN)
    metres = 1.04 * max(spans[0] / room[0], spans[1] / room[1])
    left = (x.min() + x.max() - size[0] * metres) / 2
    top = (y.min() + y.max()) / 2 + (_MARGIN + room[1] / 2) * metres
    return Frame(crs, name, size, float(left), float(top), metres)


def lattice(grid: Grid, inside: Array) -> tuple[Array, Array]:
    """Longitudes and latitudes that span the cells that are ``inside``."""
    rows, columns = (np.flatnonzero(inside.any(axis=axis)) for axis in (1, 0))
    x = grid.left + np.linspace(columns[0], columns[-1] + 1, 9) * grid.cell_width
    y = grid.top - np.linspace(rows[0], rows[-1] + 1, 9) * grid.cell_height
    lon, lat = _move(grid.crs, _WGS84, *(values.ravel() for values in np.meshgrid(x, y)))
    known = np.isfinite(lon + lat)
    return lon[known], np.clip(lat[known], -90, 90)


def resampled(grid: Grid, values: Array, target: Grid) -> Array:
    """Each cell of the target gets the value of the cell that holds its centre."""
    row, column = grid.locate(*target.lon_lat())
    inside = (row >= 0) & (row < grid.rows) & (column >= 0) & (column < grid.columns)
    found = np.full(target.shape, np.nan, values.dtype)
    found[inside] = values[row[inside].astype(int), column[inside].astype(int)]
    return found


def _true_crs(lon: Array, lat: Array, wanted: str) -> tuple[str, str]:
    east = math.degrees(np.angle(np.exp(1j * np.radians(lon)).mean()))
    north = float(lat.min() + lat.max()) / 2
    zone = f"EPSG:{(32601 if north >= 0 else 32701) + int((east + 180) // 6) % 60}"
    for text in filter(None, (wanted, zone)):
        crs = CRS(text)
        if crs.is_projected and _is_true(crs.to_wkt(), lon, lat):
            return crs.to_wkt(), tr("Local projection") if crs.name == "unknown" else crs.name
    own = CRS(f"+proj=aeqd +lon_0={east:.3f} +lat_0={north:.3f} +datum=WGS84 +units=m")
    return own.to_wkt(), tr("Azimuthal equidistant projection, with the scale true from its centre")


def _is_true(crs: str, lon: Array, lat: Array) -> bool:
    """Whether 100 m to the east and north are 100 units, in one piece, with north upwards."""
    lon, lat = (values[:: max(1, len(values) // 100)] for values in (lon, lat))
    start, moves = np.array(_move(_WGS84, crs, lon, lat)), []
    for bearing in (90.0, 0.0):
        ends = [_EARTH.fwd(float(x), float(y), bearing, 100.0)[:2] for x, y in zip(lon, lat)]
        with np.errstate(invalid="ignore"):
            moves.append((np.array(_move(_WGS84, crs, *np.transpose(ends))) - start).T / 100)
    steps = np.stack(moves, axis=-1)
    if not np.isfinite(steps).all():
        return False
    apart = [_EARTH.inv(float(lon[0]), float(lat[0]), float(x), float(y))[2] for x, y in zip(lon, lat)]
    if not np.allclose(np.hypot(*(start - start[:, :1])), apart, rtol=0.05, atol=1):  # it is cut between them
        return False
    errors = np.abs(np.linalg.svd(steps, compute_uv=False) - 1)
    return bool(errors.max() <= _MOST_ERROR and (steps[:, 0, 0] > 0.7).all() and (steps[:, 1, 1] > 0.7).all())


def _move(source: str, target: str, x: Array, y: Array) -> tuple[Array, Array]:
    # pyproj takes an array of one value for a number, which NumPy deprecates.
    moved = _transformer(source, target).transform(*((x.item(), y.item()) if x.size == 1 else (x, y)))
    return np.reshape(moved[0], x.shape), np.reshape(moved[1], y.shape)


@lru_cache(maxsize=16)
def _transformer(source: str, target: str) -> Transformer:
    return Transformer.from_crs(source, target, always_xy=True)
