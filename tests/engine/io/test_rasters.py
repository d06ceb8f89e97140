import geopandas as gpd
import numpy as np
import pytest
import rasterio
from pyproj import CRS
from shapely.geometry import box
from stochos.engine.errors import StochosError
from stochos.engine.io.rasters import geotiff, mask_cells
from stochos.engine.series.grid import Grid

PACIFIC = Grid(CRS(4326).to_wkt(), 178, 2, 1, 1, 2, 4)


def polygons(*shapes, crs=4326):
    return gpd.GeoDataFrame(geometry=list(shapes), crs=crs)


def test_a_geotiff_keeps_its_place_names_and_gaps(tmp_path):
    values = np.arange(16, dtype="float32").reshape(2, 2, 4)
    values[0, 0, 0] = np.nan
    with geotiff(tmp_path / "out.tif", PACIFIC, ["low", "high"], compress="deflate") as raster:
        raster.write(values)
    with rasterio.open(tmp_path / "out.tif") as raster:
        assert tuple(raster.bounds) == (178, 0, 182, 2)
        assert raster.crs.to_epsg() == 4326
        assert raster.descriptions == ("low", "high")
        assert raster.tags()["STOCHOS_FORMAT"] == "1"
        assert raster.read(masked=True).mask.sum() == 1
        np.testing.assert_array_equal(raster.read(), values)


def test_a_mask_in_another_crs_picks_cells_across_the_date_line():
    mask = polygons(box(179, 1, 179.9, 2), box(-179, 0, -178, 1)).to_crs(3857)
    assert mask_cells(PACIFIC, mask).astype(int).tolist() == [[0, 1, 0, 0], [0, 0, 0, 1]]


@pytest.mark.parametrize(
    ("mask", "words"),
    [
        (polygons(box(0, 0, 1, 1)), "overlaps the grid"),
        (polygons(box(178, 0, 180, 2), crs=None), "no CRS"),
        (polygons(None), "no feature"),
    ],
)
def test_a_useless_mask_is_refused(mask, words):
    with pytest.raises(StochosError, match=words):
        mask_cells(PACIFIC, mask)
