"""The generated region behaves like temperate rain, agrees with itself and says that it is generated."""

import geopandas as gpd
import netCDF4
import numpy as np
import pandas as pd
import pytest
import rasterio
from scipy.spatial.distance import pdist, squareform


@pytest.fixture(scope="module")
def daily(sample):
    return pd.read_csv(sample["OUTPUT"], index_col="time", parse_dates=True)


@pytest.fixture(scope="module")
def hourly(sample):
    return pd.read_csv(sample["FINE_SERIES"], index_col="time", parse_dates=True)


@pytest.fixture(scope="module")
def gauges(sample):
    return gpd.read_file(sample["OUTPUT_STATIONS"]).set_index("station").to_crs(32627)


def dry_share(frame):
    return (frame == 0).sum().sum() / frame.count().sum()


def test_rain_is_intermittent_rounded_and_has_gaps(daily, hourly):
    assert daily.index.equals(pd.date_range("2011-01-01", "2020-12-31"))
    assert dry_share(daily) == pytest.approx(0.50, abs=0.04)
    assert dry_share(hourly) == pytest.approx(0.88, abs=0.02)
    assert 0.05 < daily.isna().to_numpy().mean() < 0.15
    assert daily.equals(daily.round(1))
    assert (365 * daily.mean()).between(600, 2000).all()


def test_hours_add_up_to_days(daily, hourly):
    totals = hourly.resample("D").sum(min_count=24)
    np.testing.assert_allclose(totals, daily[hourly.columns], atol=1e-9)


def test_rain_has_seasons_memory_and_spatial_pattern(daily, gauges):
    assert dry_share(daily[daily.index.month == 7]) > dry_share(daily[daily.index.month == 1]) + 0.08
    assert 0.15 < daily.apply(pd.Series.autocorr).mean() < 0.45
    assert np.corrcoef(daily.mean(), gauges.elevation[daily.columns])[0, 1] > 0.8
    distances = pdist(np.column_stack([gauges.geometry.x, gauges.geometry.y]))
    correlations = squareform(daily.corr().to_numpy(), checks=False)
    assert np.corrcoef(distances, correlations)[0, 1] < -0.8


def test_gauges_grid_and_elevation_lie_on_the_same_ground(sample, daily, gauges):
    points = list(zip(gauges.geometry.x, gauges.geometry.y))
    with rasterio.open(sample["DEM"]) as dem:
        np.testing.assert_allclose([value for (value,) in dem.sample(points)], gauges.elevation, atol=50)
        left, bottom, right, top = gpd.read_file(sample["CATCHMENTS"]).total_bounds
        assert dem.bounds.left < left < right < dem.bounds.right
        assert dem.bounds.bottom < bottom < top < dem.bounds.top
    with netCDF4.Dataset(sample["GRID"]) as file:
        rain, x, y = (np.array(file[name][:]) for name in ("rain", "x", "y"))
    for name, (east, north) in zip(gauges.index, points):
        cell = rain[:, np.abs(y - north).argmin(), np.abs(x - east).argmin()]
        assert daily[name].corr(pd.Series(cell, daily.index)) > 0.9


def test_everything_is_named_as_generated(sample, daily):
    assert list(daily.columns) == [f"GEN{number:02d}" for number in range(1, 26)]
    assert gpd.read_file(sample["CATCHMENTS"])["id"].str.startswith("GEN").all()
    with netCDF4.Dataset(sample["GRID"]) as file, rasterio.open(sample["DEM"]) as dem:
        assert "Generated" in file.source
        assert "generated" in dem.descriptions[0]


def test_the_seed_decides_the_region(run, sample, tmp_path):
    run("sampledata", OUTPUT=tmp_path / "same.csv", SEED=1)
    run("sampledata", OUTPUT=tmp_path / "other.csv", SEED=2)
    assert (tmp_path / "same.csv").read_bytes() == sample["OUTPUT"].read_bytes()
    assert (tmp_path / "other.csv").read_bytes() != sample["OUTPUT"].read_bytes()
