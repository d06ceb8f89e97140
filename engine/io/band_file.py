"""The bands of a GeoTIFF, written a few at a time and in any order."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import Callable

import numpy as np
import rasterio
from rasterio.io import DatasetWriter

from ..arrays import Array
from ..language import tr
from ..monitor import Monitor
from ..parallel import slices
from ..series.grid import Grid
from .rasters import ManyBands, geotiff, writing
from .staging import unwritten

Bands = Callable[[slice], Array]  # from some rows to their (band, row, column) in Float32
Rows = tuple[int, int]  # the first, and the one after the last

_VALUES_AT_ONCE = 4_000_000
_BYTES_TO_COMPRESS = 8 * 2**20  # as the file closes, which cannot be cancelled
_CELLS_IN_STRIP = 2**14


class BandFile:
    """An existing file, which is closed whenever ``most_held`` bytes have been written.

    Until then GDAL keeps them in a cache that it shares with QGIS. It does not report a failure to write
    them out, and what it lost would pass for empty cells. So they are read back.
    """

    def __init__(self, path: Path, most_held: int) -> None:
        self._path, self._most_held = path, most_held
        self._raster: DatasetWriter | None = None
        self._held = 0
        self._unchecked: dict[Rows, dict[int, tuple[int, int]]] = {}  # the checksum of each band there

    def write(self, maps: Array, bands: list[int], top: int = 0) -> None:
        """``maps`` is (band, row, column) in Float32 from the row ``top``, and ``bands`` count from 1."""
        rows = top, top + maps.shape[1]
        with writing(self._path):
            if self._raster is None:
                self._raster = rasterio.open(self._path, "r+")
            self._raster.write(maps, bands, window=(rows, (0, maps.shape[2])))
        self._unchecked.setdefault(rows, {}).update(zip(bands, map(_checksum, maps)))
        self._held += maps.nbytes
        if self._held > self._most_held:
            self.flush()

    def flush(self) -> None:
        """Make sure that all is in the file."""
        self.close()
        with writing(self._path), ManyBands(str(self._path)) as raster:
            for rows, checksums in self._unchecked.items():
                bands, size = sorted(checksums), _VALUES_AT_ONCE // (raster.width * (rows[1] - rows[0]))
                for some in (bands[part] for part in slices(len(bands), size)):
                    found = raster.read(some, window=(rows, (0, raster.width)))
                    if [*map(_checksum, found)] != [checksums[band] for band in some]:
                        raise unwritten(self._path, tr("it holds other values than were written"))
        self._held, self._unchecked = 0, {}

    def close(self) -> None:
        raster, self._raster = self._raster, None
        if raster is not None:
            with writing(self._path):
                raster.close()


def write_compressed(
    path: Path,
    grid: Grid,
    names: Sequence[str],
    bands: Bands,
    tags: dict[str, object],
    monitor: Monitor,
    units: Sequence[str] = (),
) -> None:
    """A new GeoTIFF, written a few rows at a time."""
    strip = min(grid.rows, max(1, _CELLS_IN_STRIP // grid.columns))
    with geotiff(path, grid, names, compress="deflate", sparse_ok=True, blockysize=strip) as raster:
        raster.update_tags(**tags)
        if units:
            raster.units = units
    with closing(BandFile(path, _BYTES_TO_COMPRESS)) as file:
        for rows in monitor.each(slices(grid.rows, 8 * strip)):
            file.write(bands(rows), list(range(1, len(names) + 1)), rows.start)
        file.flush()


def _checksum(band: Array) -> tuple[int, int]:
    """The sum of the bit patterns, without the sign that GDAL may give to NaN, and the number of NaNs."""
    return int(band.view(np.uint32).sum(dtype=np.uint32)) % 2**31, np.count_nonzero(np.isnan(band))
