"""The frames and colours of the pilot report's maps."""

import math

import numpy as np
import pytest
import rasterio
from hypothesis import example, given, settings
from hypothesis import strategies as st
from pyproj import Geod
from stochos.engine.report.pilot import inputs
from stochos.engine.report.pilot.colours import BLUES, amount_scale, even_scale
from stochos.engine.report.pilot.frames import NARROW, frame_around
from stochos.engine.report.pilot.showing import number, score, share

EARTH = Geod(ellps="WGS84")


@settings(max_examples=15)
@example(176, 0, 4, 3857)
@given(
    st.floats(-180, 180),
    st.floats(-85, 85),
    st.sampled_from([0, 0.01, 1, 4]),
    st.sampled_from([3857, 4326, 2263, 3413]),
)
def test_a_frame_holds_its_places_and_is_true_to_scale_and_to_north(east, north, reach, wanted):
    lon, lat = (east + reach * np.array([-1, 1, 0]) + 180) % 360 - 180, north + reach * np.array([-1, 0, 1])
    frame = frame_around(lon, lat, NARROW, f"EPSG:{wanted}")
    across, down = frame.on_paper(lon, lat)
    assert ((across > 0) & (across < NARROW[0]) & (down > 0) & (down < NARROW[1])).all()
    length, metres, _ = frame.bar()
    half, turn, (x, y) = length * metres / frame.metres / 2, math.radians(frame.north()), np.divide(NARROW, 2)
    lon, lat = frame.on_earth(
        x + np.array([-half, half, 0, math.sin(turn)]), y - np.array([0, 0, 0, math.cos(turn)])
    )
    assert EARTH.inv(lon[0], lat[0], lon[1], lat[1])[2] == pytest.approx(length * metres, rel=0.011)
    assert EARTH.inv(lon[2], lat[2], lon[3], lat[3])[0] == pytest.approx(0, abs=0.1)


def test_a_national_grid_is_kept_and_web_mercator_is_not():
    lon, lat = np.array([4.0, 7.0]), np.array([51.0, 53.0])
    assert frame_around(lon, lat, NARROW, "EPSG:28992").name == "Amersfoort / RD New"
    assert frame_around(lon, lat, NARROW, "EPSG:3857").name == "WGS 84 / UTM zone 31N"


@given(st.lists(st.integers(-500, 5000), min_size=1, max_size=30), st.integers(-3, 2), st.booleans())
def test_each_value_lies_in_the_class_that_its_label_names(numbers, power, is_rain):
    values = np.array([float(f"{max(number, 0) if is_rain else number}e{power}") for number in numbers])
    for scale in (amount_scale([values]), even_scale([values], BLUES)):
        assert len(set(scale.colours)) == len(scale.labels) == len(scale.limits)
        for value, place in zip(values, scale.classes(values)):
            words = scale.labels[place].split()
            low, high = (float(word) if word not in "≤>" else -math.inf for word in (words[0], words[-1]))
            assert value > high if words[0] == ">" else low <= value <= high


def test_a_large_raster_is_thinned_to_cells_that_keep_their_places(tmp_path, monkeypatch):
    monkeypatch.setattr(inputs, "MOST_ACROSS", 4)
    values = np.arange(70, dtype="float32").reshape(7, 10)
    place = {"transform": rasterio.Affine(10, 0, 500, 0, -20, 900), "width": 10, "height": 7, "crs": 28992}
    with rasterio.open(
        tmp_path / "a.tif", "w", "GTiff", count=1, dtype="float32", nodata=33, **place
    ) as file:
        file.write(values, 1)
        cells = [[file.index(x, y) for x in (505, 535, 565, 595)] for y in (890, 830, 770)]
    band = inputs.Raster.open(inputs.Origin("", ""), tmp_path / "a.tif", "EPSG:28992").band(0)
    assert [[*one] for one in band.grid.centres()] == [[505, 535, 565, 595], [890, 830, 770]]
    values[values == 33] = np.nan
    np.testing.assert_array_equal(band.values, [[values[cell] for cell in row] for row in cells])


def test_rounding_never_makes_a_record_complete_or_a_fill_perfect():
    assert [*map(share, (1, 0.9999, 0.5, 0.0001, 0))] == ["100%", "> 99.9%", "50.0%", "< 0.1%", "0%"]
    assert [*map(score, (1, 0.999, math.nan))] == ["1.00", "> 0.99", "–"]
    assert [*map(number, (0.99964, 0.8851, 1234.5))] == ["0.99964", "0.885", "1,234"]
