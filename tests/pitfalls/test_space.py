"""Places and layers that are awkward, as a user runs them. tests/engine/io has the gridded input."""

from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import rasterio
from shapely.geometry import MultiPolygon, Point, box

QUICK = {"METHOD": 1, "DISTRIBUTION": 1}
DAYS = {"START": "2001-01-01", "END": "2001-01-20", "REALISATIONS": 1}
FEET = "+proj=utm +zone=32 +datum=WGS84 +units=ft"


def layer(path, ids, shapes, crs=4326):
    frame = gpd.GeoDataFrame({"id": list(ids)}, geometry=list(shapes), crs=4326)
    frame.to_crs(crs).to_file(path)
    return path


def points(stations, east=0.0):
    return gpd.points_from_xy((stations.lon + east + 180) % 360 - 180, stations.lat)


def bands(path):
    with rasterio.open(path) as raster:
        return raster.read()


@pytest.fixture(scope="module")
def rain(network, save_network, tmp_path_factory):
    series, stations = network(count=6, steps=200)
    series.values[30:40, 0] = np.nan
    return series, stations, save_network(tmp_path_factory.mktemp("rain"), series, stations)


@pytest.mark.parametrize(("twins", "options"), [(2, {"CORRELATION_LENGTH": 150}), (7, {})])
def test_gauges_at_one_point_that_disagree_do_not_flood_the_map(
    run, network, save_network, tmp_path, twins, options
):
    series, stations = network(count=7, steps=400)
    stations.lon[:twins], stations.lat[:twins] = stations.lon[0], stations.lat[0]
    site = layer(tmp_path / "site.gpkg", ["near"], points(stations, 0.1)[:1])
    inputs = {**save_network(tmp_path, series, stations), **options, "SITES": site, "DISTRIBUTION": 1}
    log = run("simulatesites", **inputs, REALISATIONS=5, OUTPUT=tmp_path / "site.csv")["log"]
    assert pd.read_csv(tmp_path / "site.csv")["near"].mean() == pytest.approx(series.values.mean(), rel=0.3)
    assert "Gauges S0, S1" in log and "differ far more than their distance allows" in log


@pytest.mark.parametrize(
    "algorithm", ["infillstations", "simulatesites", "randomfields", "downscalestations"]
)
def test_degrees_metres_feet_and_the_date_line_give_the_same(run, rain, tmp_path, algorithm):
    _, stations, inputs = rain
    results = []
    for number, (crs, east) in enumerate([(4326, 0), (32632, 0), (FEET, 0), (4326, 171)]):
        gauges = layer(tmp_path / f"{number}.gpkg", stations.ids, points(stations, east), crs)
        table, raster = tmp_path / f"{number}.csv", tmp_path / f"{number}.tif"
        halves = [box(8.8, -0.2, 9, 0.2), box(9, -0.2, 9.2, 0.2)]
        if east:
            halves = [box(179.8, -0.2, 180, 0.2), box(-180, -0.2, -179.8, 0.2)]
        basin = layer(tmp_path / f"basin{number}.gpkg", ["basin"], [MultiPolygon(halves)], crs)
        grid = {"MASK": basin, "CELL_SIZE": 0.05}
        if algorithm == "downscalestations" and crs != 4326:
            continue  # its surface is in the CRS of the stations
        own = {
            "infillstations": {**QUICK, "OUTPUT": table},
            "simulatesites": {**QUICK, **DAYS, "SITES": basin, "OUTPUT": table},
            "randomfields": {**QUICK, **DAYS, **grid, "CRS": "EPSG:4326", "OUTPUT": raster},
            "downscalestations": {**grid, "OUTPUT": "TEMPORARY_OUTPUT", "SURFACE": raster},
        }[algorithm]
        run(algorithm, SERIES=inputs["SERIES"], STATIONS=gauges, **own)
        results.append(
            bands(raster) if raster.exists() else pd.read_csv(table).select_dtypes("number").values
        )
    assert np.ptp(results[0]) > 0.5
    for result in results[1:]:
        np.testing.assert_allclose(result, results[0], atol=0.01)


def test_one_gauge_one_realisation_and_one_row(run, rain, save_network, tmp_path):
    series, stations, _ = rain
    gauge = replace(stations.select(["S1"]), lon=np.r_[9.005], lat=np.r_[0.005])
    inputs = save_network(tmp_path, series.select(["S1"]), gauge)
    grid = {"CRS": "EPSG:4326", "EXTENT": "9,9.1,0,0.01 [EPSG:4326]", "CELL_SIZE": 0.01}
    files = {"OUTPUT": tmp_path / "row.tif", "SUMMARY": tmp_path / "sum.tif", "NETCDF": tmp_path / "row.nc"}
    run("randomfields", **inputs, **DAYS, **grid, **files, DISTRIBUTION=1)
    row = bands(files["OUTPUT"])
    assert row.shape == (20, 1, 10)
    np.testing.assert_allclose(row[:, 0, 0], series.values[:20, 1], rtol=1e-6)
    np.testing.assert_allclose(bands(files["SUMMARY"])[:3], [row.sum(axis=0)] * 3, rtol=1e-5)


@pytest.mark.parametrize("size", [0.005, 0.0003], ids=["factor", "fft"])
def test_gauges_outside_the_extent_still_condition(run, network, save_network, tmp_path, size):
    whole, stations = network("temperature", count=9, steps=200, memory=0.0)
    inputs = save_network(tmp_path, whole.select(whole.ids[1:]), stations.select(whole.ids[1:]))
    lon, lat = stations.lon[0], stations.lat[0]
    extent = f"{lon - 0.01},{lon + 0.01},{lat - 0.01},{lat + 0.01} [EPSG:4326]"
    grid = {"CRS": "EPSG:4326", "EXTENT": extent, "CELL_SIZE": size, "END": "2001-02-19", "REALISATIONS": 1}
    run("randomfields", **inputs, **grid, METHOD=1, DISTRIBUTION=10, OUTPUT=tmp_path / "fields.tif")
    # With no gauge's help it would be 0, with a standard error of 0.14.
    assert np.corrcoef(bands(tmp_path / "fields.tif").mean(axis=(1, 2)), whole.values[:50, 0])[0, 1] > 0.6


@pytest.mark.parametrize(
    "algorithm", ["infillstations", "simulatesites", "randomfields", "downscalestations"]
)
def test_numeric_ids_match_and_stray_null_and_shapeless_features_change_nothing(
    run, rain, tmp_path, algorithm
):
    series, stations, _ = rain
    numbers, results = [*range(1, 7)], []
    series.to_frame().set_axis([f"{number:03}" for number in numbers], axis=1).to_csv(tmp_path / "rain.csv")
    clean = layer(tmp_path / "clean.gpkg", [f"{number:03}" for number in numbers], points(stations))
    extra = [Point(9, 0), Point(9.1, 0), None]
    messy = layer(tmp_path / "messy.gpkg", [*numbers, 99, None, 98], [*points(stations), *extra])
    basin = box(8.8, -0.2, 9.2, 0.2)
    for gauges, shapes in ((clean, [basin]), (messy, [None, basin])):
        area = layer(tmp_path / f"area of {gauges.name}", "ab"[-len(shapes) :], shapes)
        output = tmp_path / ("out.tif" if algorithm == "randomfields" else "out.csv")
        own = {
            "infillstations": QUICK,
            "simulatesites": {**QUICK, **DAYS, "SITES": area},
            "randomfields": {**QUICK, **DAYS, "MASK": area, "CELL_SIZE": 5000},
            "downscalestations": {"MASK": area, "SURFACE": tmp_path / "surface.tif", "CELL_SIZE": 0.1},
        }[algorithm]
        log = run(algorithm, SERIES=tmp_path / "rain.csv", STATIONS=gauges, **own, OUTPUT=output)["log"]
        results.append(output.read_bytes())
    assert results[0] == results[1]
    assert "no column in the series: 99." in log and "with no 'id' were skipped: 1." in log
    assert log.count("with no geometry were skipped: 1.") == (1 if algorithm == "infillstations" else 2)


def test_a_mask_feature_with_no_shape_is_counted_on_a_grid(run, tmp_path):
    place = {"crs": "EPSG:4326", "transform": rasterio.Affine(1, 0, 0, 0, -1, 1), "dtype": "float32"}
    with rasterio.open(tmp_path / "rain.tif", "w", "GTiff", 2, 1, 40, **place) as raster:
        raster.write(np.resize([0, 0, 0, 0, 0, 0, 4, 4], (40, 1, 2)).astype("f4"))
    mask = layer(tmp_path / "mask.gpkg", "ab", [None, box(0, 0, 1, 1)])
    inputs = {"GRID": tmp_path / "rain.tif", "MASK": mask, "TARGET_STEP": "1d"}
    log = run("downscalegrid", **inputs, OUTPUT=tmp_path / "out.tif")["log"]
    np.testing.assert_array_equal(bands(tmp_path / "out.tif")[0], [[0.75, np.nan]])
    assert "Features of the mask with no geometry were skipped: 1." in log
