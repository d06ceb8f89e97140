import numpy as np
import pytest
from pyproj import CRS
from stochos.engine.series.grid import Grid

DEGREES = CRS(4326).to_wkt()


def test_centres_run_east_and_south_from_the_corner():
    x, y = Grid(DEGREES, 4.0, 53.0, 0.5, 0.25, 2, 3).centres()
    assert x.tolist() == [4.25, 4.75, 5.25]
    assert y.tolist() == [52.875, 52.625]


def test_the_origin_of_a_projection_is_where_its_definition_puts_it():
    # EPSG:3035 has 10°E, 52°N at easting 4,321,000 and northing 3,210,000, and lists northing first.
    grid = Grid(CRS(3035).to_wkt(), 4_320_500, 3_210_500, 1000, 1000, 1, 1)
    assert np.ravel(grid.lon_lat()) == pytest.approx([10, 52])


def test_each_centre_is_located_in_the_middle_of_its_cell():
    grid = Grid(CRS(32632).to_wkt(), 600_000, 5_150_000, 2000, 3000, 4, 5)
    rows, columns = grid.locate(*grid.lon_lat(slice(1, 3)))
    assert np.stack([rows, columns]) == pytest.approx(np.mgrid[1:3, 0:5] + 0.5)


def test_points_are_located_across_the_date_line():
    _, columns = Grid(DEGREES, 170, 0, 1, 1, 5, 20).locate([175.5, -175.5], [-1, -1])
    assert columns.tolist() == [5.5, 14.5]
