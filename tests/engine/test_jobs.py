"""The large jobs from Python. test_cluster.py holds their results to those of the algorithms."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import rasterio
from shapely.geometry import box
from stochos.engine import StochosError, downscale_grid, generate_ensemble, random_fields, validate_infill


@pytest.mark.parametrize("generator", ["sma", "nonparametric"])
def test_an_ensemble_has_whole_years(network, tmp_path, generator, recwarn):
    flow = network("flow", 1, 480, step="1mo")[0]
    generate_ensemble(flow, tmp_path / "made.csv", generator=generator, years=3)
    made = pd.read_csv(tmp_path / "made.csv")
    assert (made.shape, made["time"].iloc[-1]) == ((10 * 36, 3), "2003-12-01")


def test_an_input_is_never_written_over(tmp_path):
    (tmp_path / "rain.tif").write_text("kept")
    with pytest.raises(StochosError, match="also an input"):
        downscale_grid(tmp_path / "rain.tif", tmp_path / "rain.tif")
    assert (tmp_path / "rain.tif").read_text() == "kept"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"output": "fields.nc"}, r"End its name with \.tif"),
        ({"series": "rain.csv"}, "Pass it through read_series"),
        ({"realisations": 2.5}, "realisations is 2.5"),
        ({"seed": None}, "seed is None"),
        ({"cell_size": 0}, "more than zero"),
        ({"bounds": np.array([0, 0, 1, 1])}, "with the crs"),
        ({"crs": "nowhere"}, "not a known CRS"),
    ],
)
def test_a_bad_argument_is_named_and_nothing_is_written(network, tmp_path, monkeypatch, change, message):
    monkeypatch.chdir(tmp_path)
    series, stations = network()
    with pytest.raises(StochosError, match=message):
        random_fields(**{"series": series, "stations": stations, "output": "fields.tif", **change})
    assert not [*tmp_path.iterdir()]


def test_one_method_needs_no_list(network, recwarn):
    scores = validate_infill(network("flow", 2)[0], methods="linear", hiding="random", repeats=1)
    assert set(scores["method"]) == {"linear"}


def test_fields_lie_on_the_bounds_and_inside_the_mask(network, tmp_path, recwarn):
    mask = gpd.GeoDataFrame(geometry=[box(490_000, -10_000, 500_000, 10_000)], crs=32632)
    grid = {"crs": "EPSG:32632", "bounds": np.array([490_000, -10_000, 510_000, 10_000]), "cell_size": 5000}
    random_fields(*network("rain", 5, 800), tmp_path / "rain.tif", **grid, mask=mask, end="2001-01-02")
    with rasterio.open(tmp_path / "rain.tif") as raster:
        assert (raster.crs.to_epsg(), raster.count, list(raster.bounds)) == (32632, 40, list(grid["bounds"]))
        assert np.isfinite(raster.read(1)).tolist() == [[True, True, False, False]] * 4
