"""GeoTIFFs written on a grid, and polygons turned into cells."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import rasterio
from rasterio._err import CPLE_BaseError
from rasterio.errors import RasterioError, RasterioIOError
from rasterio.features import geometry_mask
from rasterio.io import DatasetWriter
from rasterio.transform import Affine

from ..arrays import Array
from ..cached import cached_property
from ..errors import StochosError
from ..language import tr
from ..series.grid import Grid
from .staging import unwritten

if TYPE_CHECKING:
    import geopandas as gpd

FORMAT = 1


class ManyBands(rasterio.DatasetReader):
    """rasterio goes through these for every band at each read, which would take longer than the read."""

    @property
    def indexes(self) -> range:
        return range(1, self.count + 1)

    @cached_property
    def mask_flag_enums(self) -> Any:
        return super().mask_flag_enums


@contextmanager
def geotiff(
    path: str | Path, grid: Grid, band_names: Sequence[str], **creation_options: Any
) -> Iterator[DatasetWriter]:
    """An open Float32 GeoTIFF with named bands, in which NaN marks cells with no value."""
    profile = {"driver": "GTiff", "dtype": "float32", "nodata": np.nan, "interleave": "band"}
    place = {"width": grid.columns, "height": grid.rows, "crs": grid.crs, "transform": _affine(grid)}
    options = {**profile, **place, "bigtiff": "if_safer", **creation_options}
    with writing(path):
        with rasterio.open(path, "w", count=len(band_names), **options) as raster:
            raster.descriptions = tuple(band_names)
            raster.update_tags(STOCHOS_FORMAT=FORMAT)
            yield raster
        _read_back(path, is_sparse=options.get("sparse_ok", False))


@contextmanager
def writing(path: str | Path) -> Iterator[None]:
    """Turns GDAL's errors into one that names the file."""
    try:
        with rasterio.Env():
            yield
    except (RasterioError, RasterioIOError, CPLE_BaseError) as error:
        raise unwritten(path, tr("GDAL failed to write it or to read it back")) from error


def _read_back(path: str | Path, *, is_sparse: bool) -> None:
    """GDAL writes most of a file as it closes it, and then reports no failure."""
    with ManyBands(str(path)) as raster:
        if "STOCHOS_FORMAT" not in raster.tags():
            raise unwritten(path, tr("its tags are missing"))
        for band in [] if is_sparse else raster.indexes:
            for (row, column), _ in raster.block_windows(band):
                raster.block_size(band, row, column)  # a block that is absent would be read as empty cells
            raster.read(band)


def mask_cells(grid: Grid, polygons: gpd.GeoDataFrame) -> Array:
    """Whether each cell's centre lies in a polygon, as (rows, columns). The polygons may be in any CRS."""
    if polygons.crs is None:
        raise StochosError(tr("The mask has no CRS, so its place is unknown. Set the layer's CRS."))
    shapes = [shape for shape in polygons.geometry.to_crs(grid.crs) if shape and not shape.is_empty]
    if not shapes:
        raise StochosError(tr("The mask has no feature with a geometry. Check its filter and selection."))
    # A grid in degrees may count its longitudes a full turn away from the polygons'.
    turns = (-360, 0, 360) if grid.is_geographic else (0,)
    inside = np.zeros(grid.shape, bool)
    for turn in turns:
        inside |= geometry_mask(shapes, grid.shape, _affine(grid, east=turn), invert=True)
    if not inside.any():
        raise StochosError(
            tr(
                "No cell has its centre inside the mask. Check that the mask overlaps the grid, and that it "
                "is larger than a cell."
            )
        )
    return inside


def _affine(grid: Grid, east: float = 0.0) -> Affine:
    return Affine(grid.cell_width, 0.0, grid.left + east, 0.0, -grid.cell_height, grid.top)
