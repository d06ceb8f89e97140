"""Matching ids, and distances against those on the ellipsoid."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyproj import Geod
from stochos.engine.errors import StochosError
from stochos.engine.series.plane import Plane
from stochos.engine.series.stations import Stations, match_ids


def stations_named(*ids):
    return Stations(ids, np.arange(len(ids), dtype=float), np.zeros(len(ids)))


@pytest.mark.parametrize(
    ("wanted", "offered", "rows"),
    [
        (["007", "b"], ["B", "7.0"], {"007": 1, "b": 0}),
        (["0"], ["0000"], {"0": 0}),
        (["7", "07"], ["07", "7"], {"7": 1, "07": 0}),
        (["7", "07"], ["7"], {"7": 0}),
        (["7"], ["07", "007"], {}),
        (["07", "007"], ["7"], {}),
        (["70", "1.10"], ["7", "1.1"], {}),
    ],
)
def test_ids_match_only_where_that_is_unambiguous(wanted, offered, rows):
    assert match_ids(wanted, offered) == rows


def test_stations_follow_the_series_and_the_rest_are_listed(monitor):
    matched = stations_named("1", "2", "idle").matched(["002", "lost", "001"], monitor)
    assert matched.ids == ("002", "001")
    assert matched.lon.tolist() == [1, 0]
    assert [warning.split(": ")[1] for warning in monitor.warnings] == ["lost.", "idle."]


def test_no_match_and_one_id_at_two_places_are_refused(monitor):
    with pytest.raises(StochosError, match=r"No id of the series \(X\) matches an id of the stations \(A\)"):
        stations_named("A").matched(["X"], monitor)
    with pytest.raises(StochosError, match="same id at several places: A"):
        stations_named("A", "A").matched(["A"], monitor)


@given(
    st.sampled_from([-179.9, 0.0, 11.0, 179.9, 359.0]),
    st.floats(-89, 89),
    st.floats(0, 360),
    st.floats(1, 500),
)
def test_distances_are_right_anywhere_on_earth(lon, lat, bearing, km):
    far_lon, far_lat, _ = Geod(ellps="WGS84").fwd(lon, lat, bearing, 1000 * km)
    lons, lats = np.array([lon, far_lon]), np.array([lat, far_lat])
    near, far = Plane.around(lons, lats).project(lons, lats)
    assert np.hypot(*(far - near)) == pytest.approx(km, rel=0.006)  # a sphere is out by up to 0.56%


def test_east_stays_east_across_the_date_line():
    lon, lat = np.array([179.5, -179.5]), np.zeros(2)
    np.testing.assert_allclose(Plane.around(lon, lat).project(lon, lat), [[-55.6, 0], [55.6, 0]], atol=0.01)


def test_an_accent_matches_however_it_is_stored():
    assert match_ids(["Zu\u0308rich"], ["Bern", "Z\u00fcrich"]) == {"Zu\u0308rich": 1}
