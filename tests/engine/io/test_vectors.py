"""Station layers in any CRS, and the ways in which they go wrong."""

import geopandas as gpd
import numpy as np
import pytest
from shapely.geometry import LineString, MultiPoint, Point
from stochos.engine.errors import StochosError
from stochos.engine.io.vectors import read_stations


def layer(shapes, crs=4326, **fields):
    return gpd.GeoDataFrame(
        fields or {"id": list("ABC")[: len(shapes)]}, geometry=gpd.GeoSeries(shapes, crs=crs)
    )


@pytest.mark.parametrize(
    ("crs", "x", "y", "lon", "lat"),
    [
        (4326, 5.0, 52.0, 5.0, 52.0),
        (32631, 500_000, 0, 3.0, 0.0),  # a UTM zone's origin
        (2263, 984_250, 0, -74.0, 40 + 1 / 6),  # the false origin of Long Island's plane, in feet
        (3832, 6378137 * np.radians(35), 0, -175.0, 0.0),  # Mercator about 150° east
    ],
)
def test_any_crs_gives_degrees(crs, x, y, lon, lat):
    stations = read_stations(layer([Point(x, y)], crs))
    assert (stations.lon[0], stations.lat[0]) == pytest.approx((lon, lat), abs=1e-4)


def test_the_id_field_is_the_one_that_matches():
    frame = layer([Point(0, 0), MultiPoint([(1, 1)])], id=[1, 2], code=[260.0, 7.0])
    assert read_stations(frame, ids=["007", "260"]).ids == ("260", "7")
    assert read_stations(frame).ids == ("1", "2")
    assert read_stations(frame, id_field="code").lon.tolist() == [0, 1]


def test_row_numbers_do_not_win_a_tie_with_real_ids():
    frame = layer([Point(0, 0), Point(1, 1)], fid=[1, 2], gauge=[2, 1])
    assert read_stations(frame, ids=["1", "2"]).ids == ("2", "1")


def test_two_fields_that_match_equally_and_disagree_are_refused():
    frame = layer([Point(0, 0), Point(1, 1)], id=[1, 2], gauge=[2, 1])
    with pytest.raises(StochosError, match="'id' and 'gauge'"):
        read_stations(frame, ids=["1", "2"])


def test_features_without_a_place_or_an_id_are_skipped_and_counted(monitor):
    frame = layer([Point(0, 0), None, Point(2, 2)], id=["A", "B", None])
    assert read_stations(frame, monitor=monitor).ids == ("A",)
    assert [warning.split(" with no ")[1] for warning in monitor.warnings] == [
        "geometry were skipped: 1.",
        "'id' were skipped: 1.",
    ]


@pytest.mark.parametrize(
    ("frame", "message"),
    [
        (layer([Point(0, 0)], crs=None), "has no CRS"),
        (layer([Point(155_000, 463_000)]), "do not lie on the Earth"),
        (layer([LineString([(0, 0), (1, 1)])]), "one point for each feature"),
        (layer([MultiPoint([(0, 0), (1, 1)])]), "one point for each feature"),
        (layer([Point(5.1, 52.0), Point(6.3, 53.2)], crs=28992), "look like degrees"),
        ("absent.gpkg", "cannot be read as a vector layer"),
    ],
)
def test_a_bad_layer_is_refused(frame, message):
    with pytest.raises(StochosError, match=message):
        read_stations(frame)


def test_an_unknown_field_is_refused():
    with pytest.raises(StochosError, match=r"no field 'name'\. Choose one of: id"):
        read_stations(layer([Point(0, 0)]), id_field="name")
