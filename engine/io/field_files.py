"""The files that take a field's realisations as they are made. None of them holds the whole in memory."""

from __future__ import annotations

import math
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import IO, Callable

import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..fields.painter import Block
from ..language import tr
from ..monitor import Monitor
from ..parallel import ordered_map, slices
from ..series.axis import TimeAxis
from ..series.grid import Grid
from ..version import VERSION
from .band_file import BandFile, write_compressed
from .netcdf_out import add_map, add_time, new_netcdf
from .rasters import FORMAT, geotiff

Writer = Callable[[Block], None]

MOST_BANDS = 65_535
MOST_VARIABLES = 5_000  # of a NetCDF file: the time to define them grows with their square
_BYTES_PER_OPENING = 128 * 2**20
_VALUES_AT_ONCE = 4_000_000


@dataclass(frozen=True, eq=False)
class Cube:
    """The shape of the result: ``count`` realisations of each step, on the cells that are ``inside``."""

    grid: Grid
    inside: Array
    axis: TimeAxis
    count: int

    @property
    def size(self) -> int:
        """The number of values."""
        return self.count * len(self.axis) * self.inside.size

    def where_known(self, heights: Array, monitor: Monitor) -> Cube:
        """Without the cells that have no height."""
        inside = self.inside & np.isfinite(heights)
        if not inside.any():
            raise StochosError(
                tr("The DEM covers none of the cells. Use a DEM that covers the extent, or none.")
            )
        if inside.sum() < self.inside.sum():
            monitor.warn(
                tr(
                    "The DEM has no height for {count:,} cells, which stay empty.",
                    count=self.inside.sum() - inside.sum(),
                )
            )
        return replace(self, inside=inside)

    def check_bounds(self, interval: float, monitor: Monitor) -> None:
        """Warn if even the least and the most of the realisations enclose less than the interval."""
        needed = math.ceil((1 + interval) / (1 - interval) - 1e-9)
        if self.count < needed:
            monitor.warn(
                tr(
                    "The summary's bounds are too narrow: a {interval:.0%} interval needs {needed} "
                    "realisations, not {count}.",
                    interval=interval,
                    needed=needed,
                    count=self.count,
                )
            )

    def check_room(self, paths: list[Path]) -> None:
        """Refuse what a GeoTIFF or the disk could not hold, if each of these files takes the whole."""
        bands = len(self.axis) * self.count
        if bands > MOST_BANDS:
            raise StochosError(
                tr(
                    "{count:,} steps times {realisations:,} realisations make {bands:,} bands, and a GeoTIFF "
                    "holds {most_bands:,}. Set a start and an end, or ask for fewer realisations.",
                    count=len(self.axis),
                    realisations=self.count,
                    bands=bands,
                    most_bands=MOST_BANDS,
                )
            )
        for path in paths:
            if path.suffix.lower() not in (".tif", ".tiff") and self.count > MOST_VARIABLES:
                raise StochosError(
                    tr(
                        "The NetCDF file takes {most_variables:,} realisations, not {count:,}. Ask for "
                        "fewer, or for the GeoTIFF alone.",
                        most_variables=MOST_VARIABLES,
                        count=self.count,
                    )
                )
            needed = 4 * self.size * sum(one.stat().st_dev == path.stat().st_dev for one in paths)
            free = shutil.disk_usage(path.parent).free
            if needed > free:
                raise StochosError(
                    tr(
                        "The fields need {needed:,.1f} GB, but the disk of {name} has {free:,.1f} GB free. "
                        "Use a shorter period, fewer realisations, larger cells or another disk.",
                        needed=needed / 1e9,
                        name=path.name,
                        free=free / 1e9,
                    )
                )

    def maps(self, values: Array) -> Array:
        """(map, row, column) from (map, place), with NaN outside."""
        if values.shape[1] == self.inside.size:
            return values.astype(np.float32, copy=False).reshape(-1, *self.grid.shape)
        maps = np.full((len(values), *self.grid.shape), np.nan, np.float32)
        maps[:, self.inside] = values
        return maps


@contextmanager
def band_writer(path: Path, cube: Cube) -> Iterator[Writer]:
    """A GeoTIFF with a band for each step and realisation, all realisations of a step together."""
    names = [
        f"{time} realisation {number + 1}" for time in cube.axis.labels() for number in range(cube.count)
    ]
    strip = min(cube.grid.rows, max(1, 2**16 // cube.grid.columns))
    with geotiff(path, cube.grid, names, sparse_ok=True, blockysize=strip) as raster:
        raster.update_tags(REALISATIONS=cube.count, START=cube.axis.labels([0])[0], STEP=str(cube.axis.step))
    bands = BandFile(path, _BYTES_PER_OPENING)

    def write(block: Block) -> None:
        steps = range(block.steps.start, block.steps.stop)
        bands.write(cube.maps(block.values), [step * cube.count + block.realisation + 1 for step in steps])

    with closing(bands):
        yield write
        bands.flush()


@contextmanager
def netcdf_writer(path: Path, cube: Cube) -> Iterator[Writer]:
    """A CF NetCDF with a variable (time, y, x) for each realisation. GDAL would warn of a fourth axis."""
    with new_netcdf(path) as file:
        file.set_fill_off()
        file.setncatts(
            {"Conventions": "CF-1.8", "title": "Conditional random fields", "stochos_format": FORMAT}
        )
        file.source = f"Simulated by Stochos {VERSION}. The unit is that of the gauges' series."
        add_map(file, cube.grid)
        # Along an unlimited axis a variable may pass 4 GB. Its times come last, so that no data is moved.
        file.createDimension("time", None)
        members = []
        for number in range(1, cube.count + 1):
            name = f"realisation_{number:0{len(str(cube.count))}}"
            members.append(file.createVariable(name, "f4", ("time", "y", "x"), fill_value=np.float32("nan")))
            members[-1].setncatts({"long_name": name.replace("_", " "), "grid_mapping": "crs"})
        add_time(file, cube.axis)

        def write(block: Block) -> None:
            members[block.realisation][block.steps] = cube.maps(block.values)

        yield write


@contextmanager
def summary_writer(
    path: Path,
    cube: Cube,
    monitor: Monitor,
    *,
    is_total: bool,
    interval: float,
    threshold: float | None = None,
) -> Iterator[Writer]:
    """A GeoTIFF of the period's total or average: its mean, bounds and chance of passing a threshold.

    With no threshold, the mean over the map stands in for it.
    """
    size = int(cube.inside.sum())
    total, mean = np.zeros(size), np.zeros(size)
    with tempfile.TemporaryFile(dir=path.parent) as spool:

        def write(block: Block) -> None:
            total[:] += block.values.sum(axis=0, dtype=float) / (1 if is_total else len(cube.axis))
            if block.steps.stop == len(cube.axis):
                spool.write(total.astype(np.float32).tobytes())
                mean[:], total[:] = mean + total / cube.count, 0.0

        yield write
        limit = float(f"{mean.mean():.2g}") if threshold is None else threshold
        bands, parts = np.empty((4, size), np.float32), slices(size, _VALUES_AT_ONCE // cube.count)
        stored = (_stored_totals(spool, cube.count, size, part) for part in parts)
        for part, spread in zip(parts, ordered_map(partial(_spread, interval, limit), stored)):
            monitor.check()
            bands[:, part] = mean[part], *spread
    names, maps = ["mean", "lower", "upper", f"p_above {limit:g}"], cube.maps(bands)
    tags = {
        "STATISTIC": f"{'total' if is_total else 'mean'} of {cube.axis.span}",
        "INTERVAL": interval,
        "THRESHOLD": limit,
    }
    write_compressed(path, cube.grid, names, lambda rows: maps[:, rows], tags, monitor.aside())


def _stored_totals(spool: IO[bytes], count: int, size: int, cells: slice) -> Array:
    totals = np.empty((count, cells.stop - cells.start), np.float32)
    for realisation, row in enumerate(totals):
        spool.seek(4 * (realisation * size + cells.start))
        row[:] = np.frombuffer(spool.read(row.nbytes), np.float32)
    return totals


def _spread(interval: float, limit: float, totals: Array) -> list[Array]:
    """The bounds of (realisation, cell) totals, and their chance of passing the limit."""
    # With Weibull's plotting position a further realisation lies inside as often as is claimed.
    bounds = np.quantile(totals, [(1 - interval) / 2, (1 + interval) / 2], axis=0, method="weibull")
    return [*bounds, np.mean(totals > np.float32(limit), axis=0)]
