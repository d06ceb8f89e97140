"""The bands of a GeoTIFF, written a few at a time and in any order."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import rasterio
from rasterio.io import DatasetWriter

from ..arrays import Array
from .rasters import ManyBands, writing
from .staging import unwritten

_VALUES_AT_ONCE = 4_000_000


class BandFile:
    """An existing file, which is closed whenever ``most_held`` bytes have been written.

    Until then GDAL keeps them in a cache that it shares with QGIS. It does not report a failure to write
    them out, and what it lost would pass for empty cells. So they are read back.
    """

    def __init__(self, path: Path, most_held: int) -> None:
        self._path, self._most_held = path, most_held
        self._raster: DatasetWriter | None = None
        self._held = 0
        self._unchecked: dict[int, tuple[int, int]] = {}  # the checksum of each band

    def write(self, maps: Array, bands: list[int]) -> None:
        """``maps`` is (band, row, column) in Float32, and ``bands`` count from 1."""
        with writing(self._path):
            if self._raster is None:
                self._raster = rasterio.open(self._path, "r+")
            self._raster.write(maps, bands)
        self._unchecked.update(zip(bands, map(_checksum, maps)))
        self._held += maps.nbytes
        if self._held > self._most_held:
            self.flush()

    def flush(self) -> None:
        """Make sure that all is in the file."""
        self.close()
        with writing(self._path), ManyBands(str(self._path)) as raster:
            bands, size = sorted(self._unchecked), max(1, _VALUES_AT_ONCE // (raster.width * raster.height))
            for some in (bands[first : first + size] for first in range(0, len(bands), size)):
                if [*map(_checksum, raster.read(some))] != [self._unchecked[band] for band in some]:
                    raise unwritten(self._path, "it holds other values than were written")
        self._held, self._unchecked = 0, {}

    def close(self) -> None:
        raster, self._raster = self._raster, None
        if raster is not None:
            with writing(self._path):
                raster.close()


def _checksum(band: Array) -> tuple[int, int]:
    """The sum of the bit patterns, without the sign that GDAL may give to NaN, and the number of NaNs."""
    return int(band.view(np.uint32).sum(dtype=np.uint32)) % 2**31, np.count_nonzero(np.isnan(band))
