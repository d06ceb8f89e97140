import geopandas as gpd
import netCDF4
import numpy as np
import pandas as pd
import pytest
import rasterio
from qgis.core import QgsMeshDatasetIndex, QgsMeshLayer, QgsProcessingException
from shapely.geometry import LineString, Point, box
from stochos.engine.io import field_files

PERIOD = {"START": "2001-02-25", "END": "2001-03-04"}
STEPS = slice(55, 63)
DEGREES = {"CRS": "EPSG:4326", "EXTENT": "8.7,9.4,-0.4,0.4 [EPSG:4326]"}


@pytest.fixture(scope="module")
def rain(run, network, save_network, tmp_path_factory):
    """The series, the stations, and inputs that name a fitted model."""
    folder, (series, stations) = tmp_path_factory.mktemp("fields"), network("rain", count=10, steps=900)
    inputs = save_network(folder, series, stations)
    outputs = {
        "OUTPUT": folder / "first.tif",
        "MODEL": folder / "model.json",
        "REPORT": folder / "report.html",
    }
    run("randomfields", **inputs, **PERIOD, **outputs, REALISATIONS=1)
    return series, stations, {**inputs, "FITTED_MODEL": outputs["MODEL"]}


def cube(path, count):
    """(step, realisation, row, column)"""
    with rasterio.open(path) as raster:
        return raster.read().reshape(-1, count, *raster.shape)


def layer(path, shapes, ids=None):
    gpd.GeoDataFrame({"id": ids or list("abcdef"[: len(shapes)])}, geometry=shapes, crs=4326).to_file(path)
    return path


def test_the_defaults_give_a_metric_map_around_the_gauges_and_a_saved_model_the_same(run, rain, tmp_path):
    folder = rain[2]["SERIES"].parent
    run("randomfields", **rain[2], **PERIOD, REALISATIONS=1, OUTPUT=tmp_path / "again.tif")
    with rasterio.open(folder / "first.tif") as raster:
        assert raster.crs.to_epsg() in (32632, 32732) and 100 <= max(raster.shape) <= 250
        assert raster.dtypes[0] == "float32" and raster.descriptions[1] == "2001-02-26 realisation 1"
    np.testing.assert_array_equal(cube(tmp_path / "again.tif", 1), cube(folder / "first.tif", 1))
    assert (folder / "report.html").read_text(encoding="utf-8").count("data:image/png") == 3


@pytest.mark.parametrize("size", [0.025, 0.01], ids=["factor", "fft"])
def test_the_three_files_agree_with_the_gauges_and_each_other(run, rain, tmp_path, monkeypatch, size):
    series, stations, inputs = rain
    monkeypatch.setattr(field_files, "_BYTES_PER_OPENING", 100_000)
    monkeypatch.setattr(field_files, "_VALUES_AT_ONCE", 5_000)
    paths = {"OUTPUT": tmp_path / "all.tif", "SUMMARY": tmp_path / "total.tif", "NETCDF": tmp_path / "all.nc"}
    run("randomfields", **inputs, **PERIOD, **DEGREES, **paths, CELL_SIZE=size, REALISATIONS=19, THRESHOLD=12)
    records = [tmp_path / f"{name}.stochos.json" for name in ("all.tif", "total.tif")]
    assert sorted(tmp_path.iterdir()) == sorted([*paths.values(), *records])

    values, inside = cube(paths["OUTPUT"], 19), stations.lon > 8.7
    assert values.shape == (8, 19, round(0.8 / size), round(0.7 / size)) and values.min() == 0
    rows, columns = (
        ((0.4 - stations.lat[inside]) // size).astype(int),
        ((stations.lon[inside] - 8.7) // size).astype(int),
    )
    assert np.abs(values[:, :, rows, columns] - series.values[STEPS, None, inside]).max() < 1e-5

    totals = values.sum(axis=0, dtype=float)
    expected = [totals.mean(axis=0), totals.min(axis=0), totals.max(axis=0), np.mean(totals > 12, axis=0)]
    np.testing.assert_allclose(cube(paths["SUMMARY"], 4)[0], expected, rtol=1e-5)

    with netCDF4.Dataset(paths["NETCDF"]) as file:
        members = [file[f"realisation_{number:02}"][:] for number in range(1, 20)]
        np.testing.assert_array_equal(np.stack(members, axis=1), values)
        assert file["y"][0] == pytest.approx(0.4 - size / 2)
    mesh = QgsMeshLayer(str(paths["NETCDF"]), "fields", "mdal")
    assert len(mesh.datasetGroupsIndexes()) == 19 and mesh.datasetCount(QgsMeshDatasetIndex(0, 0)) == 8
    assert mesh.temporalProperties().timeExtent().begin().toString("yyyy-MM-dd") == "2001-02-25"
    assert mesh.extent().xMinimum() == pytest.approx(8.7 + size / 2)


@pytest.mark.parametrize("size", [0.025, 0.005], ids=["factor", "fft"])
def test_a_catchment_mean_is_that_of_the_masked_fields(run, rain, tmp_path, size):
    corner = box(8.8, -0.2, 9.2, 0.2).difference(box(9.0, 0.0, 9.2, 0.2))
    shape, settings = layer(tmp_path / "basin.gpkg", [corner]), {**rain[2], **PERIOD, "REALISATIONS": 1200}
    run("randomfields", **settings, MASK=shape, CRS="EPSG:4326", CELL_SIZE=size, OUTPUT=tmp_path / "all.tif")
    run("simulatesites", **settings, SITES=shape, OUTPUT=tmp_path / "means.csv")
    values, half = cube(tmp_path / "all.tif", 1200), round(0.2 / size)
    assert np.isnan(values[..., :half, half:]).all() and np.isfinite(values).mean() == 0.75
    on_grid = np.nanmean(values, axis=(2, 3)).sum(axis=0)
    at_site = pd.read_csv(tmp_path / "means.csv").groupby("realisation")["a"].sum()
    assert at_site.mean() == pytest.approx(on_grid.mean(), rel=0.05)
    assert at_site.std() == pytest.approx(on_grid.std(), rel=0.15)


def test_sites_in_feet_are_the_sites_in_degrees(run, rain, tmp_path):
    points = gpd.GeoDataFrame(
        {"name": ["x", "y", "z"]}, geometry=[Point(9, 0), Point(9.1, 0.2), Point(9, 0)], crs=4326
    )
    results = []
    for name, crs in (("degrees", 4326), ("feet", "+proj=utm +zone=32 +datum=WGS84 +units=ft")):
        points.to_crs(crs).to_file(tmp_path / f"{name}.gpkg")
        run(
            "simulatesites",
            **rain[2],
            **PERIOD,
            SITES=tmp_path / f"{name}.gpkg",
            OUTPUT=tmp_path / f"{name}.csv",
        )
        results.append(pd.read_csv(tmp_path / f"{name}.csv"))
    pd.testing.assert_frame_equal(*results, atol=1e-3)
    assert list(results[0]) == ["realisation", "time", "x", "y", "z"] and results[0]["x"].equals(
        results[0]["z"]
    )


def test_the_sample_regions_hills_are_wetter_with_its_dem(run, sample, tmp_path):
    inputs = {"SERIES": sample["OUTPUT"], "STATIONS": sample["OUTPUT_STATIONS"], "DEM": sample["DEM"]}
    grid = {"EXTENT": "440000,550000,4960000,5040000 [EPSG:32627]", "CELL_SIZE": 5000, "REALISATIONS": 2}
    log = run("randomfields", **inputs, **grid, OUTPUT=tmp_path / "all.tif", SUMMARY=tmp_path / "total.tif")[
        "log"
    ]
    mean = cube(tmp_path / "total.tif", 4)[0, 0]
    assert np.isnan(mean[:, :2]).all() and "no height for 32 cells" in log and "bounds are too narrow" in log
    with netCDF4.Dataset(sample["GRID"]) as file:
        truth = file["rain"][:].sum(axis=0)
    assert np.abs(mean[:, 2:] / truth - 1).mean() < 0.05


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"START": "1990-01-01"}, "outside the record"),
        ({"REALISATIONS": 100}, "90,000 bands.*Set a start and an end"),
        ({**PERIOD, "CELL_SIZE": 0.05}, "Cells of 0.05 metre.*Use a cell size of"),
        ({**PERIOD, "CRS": "EPSG:4326", "EXTENT": "0,280000,300000,620000"}, "does not lie on the Earth"),
    ],
)
def test_bad_requests_are_refused_before_the_fit(run, rain, tmp_path, options, words):
    # The fit would end in another error, on this distribution for this kind.
    inputs = {"SERIES": rain[2]["SERIES"], "STATIONS": rain[2]["STATIONS"], "KIND": 3, "DISTRIBUTION": 1}
    with pytest.raises(QgsProcessingException, match=words):
        run("randomfields", **inputs, **options, OUTPUT=tmp_path / "all.tif")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("shapes", "ids", "words"),
    [
        ([Point(9, 0), Point(9.1, 0)], ["a", "a"], "more than once: a"),
        ([LineString([(9, 0), (9.1, 0)])], None, "neither one point nor a polygon"),
    ],
)
def test_bad_sites_are_refused(run, rain, tmp_path, shapes, ids, words):
    with pytest.raises(QgsProcessingException, match=words):
        run(
            "simulatesites",
            **rain[2],
            SITES=layer(tmp_path / "sites.gpkg", shapes, ids),
            OUTPUT=tmp_path / "out.csv",
        )
