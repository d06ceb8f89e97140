"""Heights read from a digital elevation model."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import rasterio
from pyproj import CRS, Transformer
from rasterio.windows import Window

from ..arrays import Array
from ..errors import StochosError
from ..language import tr
from ..monitor import Monitor
from ..series.grid import Grid

_TILE = 1024
_DEEPEST = -1500.0  # lower than any land in metres or feet: a code for gaps that the file does not declare


@dataclass(frozen=True)
class Dem:
    """The first band of a raster file. ``crs`` is WKT: the user may have set another than the file's."""

    path: str
    crs: str

    def heights(self, lon: Array, lat: Array, monitor: Monitor) -> Array:
        """The value of the cell that holds each point; NaN off the raster and in its gaps."""
        if not self.crs:
            raise StochosError(
                tr("The DEM cannot be opened or has no CRS. Choose a raster file, and set its CRS.")
            )
        try:
            raster = rasterio.open(self.path)
        except rasterio.RasterioIOError as error:
            raise StochosError(
                tr("The DEM cannot be read ({error}). Save it as a GeoTIFF.", error=error)
            ) from error
        monitor.check()
        with raster:
            rows, columns = self._cells(raster, lon.ravel(), lat.ravel())
            heights = np.full(lon.size, np.nan)
            on = np.flatnonzero(
                (rows >= 0) & (rows < raster.height) & (columns >= 0) & (columns < raster.width)
            )
            rows, columns = rows[on].astype(int), columns[on].astype(int)
            tiles = rows // _TILE * raster.width + columns // _TILE
            order = np.argsort(tiles)
            for part in np.split(order, np.flatnonzero(np.diff(tiles[order])) + 1) if len(on) else []:
                monitor.check()
                top, left = rows[part].min(), columns[part].min()
                window = Window(left, top, columns[part].max() - left + 1, rows[part].max() - top + 1)
                tile = raster.read(1, window=window, masked=True).astype(float).filled(np.nan)
                heights[on[part]] = tile[rows[part] - top, columns[part] - left]
            heights = heights * raster.scales[0] + raster.offsets[0]
        return np.where(heights > _DEEPEST, heights, np.nan).reshape(lon.shape)

    def on_grid(self, grid: Grid, monitor: Monitor) -> Array:
        """The heights at the centres of its cells."""
        return np.vstack([self.heights(*grid.lon_lat(rows), monitor) for rows in grid.strips()])

    def _cells(self, raster: rasterio.DatasetReader, lon: Array, lat: Array) -> tuple[Array, Array]:
        # Two values at least, because pyproj takes an array of one for a number.
        transformer = Transformer.from_crs(4326, self.crs, always_xy=True)
        x, y = (part[1:] for part in transformer.transform(np.r_[0.0, lon], np.r_[0.0, lat]))
        if CRS(self.crs).is_geographic:
            x = x - 360 * np.round((x - (raster.bounds.left + raster.bounds.right) / 2) / 360)
        with np.errstate(invalid="ignore"):
            columns, rows = ~raster.transform * (x, y)
        return rows, columns
