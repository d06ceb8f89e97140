import geopandas as gpd
import numpy as np
import pytest
from shapely.geometry import box
from stochos.engine.errors import StochosError
from stochos.engine.io.surface_grid import surface_cells
from stochos.engine.series.stations import Stations

FIJI = Stations(("a", "b", "c"), np.array([179.2, -179.2, 179.8]), np.array([-17.8, -17.0, -16.2]))


def mask_of(*boxes):
    return gpd.GeoDataFrame(geometry=[box(*corners) for corners in boxes], crs=4326)


def test_a_mask_across_the_date_line_gives_one_small_grid(monitor):
    mask = mask_of((179, -18, 180, -16), (-180, -17, -179, -16))
    grid, inside = surface_cells(FIJI, "EPSG:4326", mask, 1.0, monitor)
    assert (grid.left, inside.tolist(), monitor.warnings) == (179, [[True, True], [True, False]], [])


def test_a_mask_far_from_the_stations_is_flagged(monitor):
    surface_cells(FIJI, "EPSG:4326", mask_of((170, -18, 180, -16)), None, monitor)
    assert "far beyond the stations" in monitor.warnings[0]


def test_tiny_cells_are_refused(monitor):
    with pytest.raises(StochosError, match="Use a cell size of"):
        surface_cells(FIJI, "EPSG:4326", None, 1e-5, monitor)
