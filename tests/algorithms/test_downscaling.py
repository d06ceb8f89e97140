import geopandas as gpd
import netCDF4
import numpy as np
import pandas as pd
import pytest
import rasterio
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from stochos.engine.io import band_file, grid_downscaling, stack

NAMES = ["p_dry", "variance", "l_cv", "l_skew"]
COLUMNS = [*NAMES, *(f"{name}_{bound}" for name in NAMES for bound in ("lower", "upper"))]


def loaded(name):
    return QgsProcessingOutputLayerDefinition(name, QgsProject.instance())


def renderer_of(results, name):
    context = results["context"]
    layer = QgsProcessingUtils.mapLayerFromString(results[name], context)
    context.layerToLoadOnCompletionDetails(results[name]).postProcessor().postProcessLayer(
        layer, context, None
    )
    return layer.renderer().type()


def test_stations_give_styled_points_a_surface_and_a_report(run, sample, tmp_path):
    hours = pd.read_csv(sample["FINE_SERIES"], index_col=0)
    hours.iloc[:, :2].to_csv(tmp_path / "fine.csv")
    results = run(
        "downscalestations",
        SERIES=sample["OUTPUT"],
        STATIONS=sample["OUTPUT_STATIONS"],
        FINE_SERIES=tmp_path / "fine.csv",
        OUTPUT=loaded("TEMPORARY_OUTPUT"),
        SURFACE=loaded(str(tmp_path / "surface.tif")),
        REPORT=tmp_path / "report.html",
    )
    layer = QgsProcessingUtils.mapLayerFromString(results["OUTPUT"], results["context"])
    points = {feature["station"]: feature for feature in layer.getFeatures()}
    assert (layer.fields().names(), len(points)) == (["station", *COLUMNS], 25)
    for name in hours.columns[2:]:
        assert points[name]["p_dry_lower"] < (hours[name].dropna() == 0).mean() < points[name]["p_dry_upper"]
        assert points[name]["variance_lower"] < hours[name].var() < points[name]["variance_upper"]
    with rasterio.open(tmp_path / "surface.tif") as raster:
        assert (list(raster.descriptions), raster.tags()["FINE_GAUGES"]) == (COLUMNS, "2")
        at_points = np.array(
            list(raster.sample(tuple(point.geometry().asPoint()) for point in points.values()))
        )
    np.testing.assert_allclose(at_points[:, 0], [point["p_dry"] for point in points.values()], atol=0.01)
    assert [renderer_of(results, "OUTPUT"), renderer_of(results, "SURFACE")] == [
        "RuleRenderer",
        "singlebandpseudocolor",
    ]
    assert (tmp_path / "report.html").read_text().count("<img") == 4


@pytest.mark.parametrize("options", [{"TARGET_STEP": "1d"}, {"METHOD": 1}])
def test_with_no_stations_there_is_a_table_and_ids_stay_text(run, sample, tmp_path, options):
    days = pd.read_csv(sample["OUTPUT"], index_col=0, parse_dates=True).iloc[:, :1]
    days.set_axis(["<b>$\\x$"], axis=1).to_csv(tmp_path / "days.csv")
    files = {"OUTPUT": tmp_path / "out.csv", "REPORT": tmp_path / "report.html"}
    results = run(
        "downscalestations",
        SERIES=tmp_path / "days.csv",
        MONTHS=[1, 12],
        SURFACE=loaded("TEMPORARY_OUTPUT"),
        **files,
        **options,
    )
    (found,) = pd.read_csv(tmp_path / "out.csv").itertuples()
    dry_days = (days[days.index.month.isin([1, 12])].dropna() == 0).to_numpy().mean()
    assert found.p_dry > dry_days if "METHOD" in options else found.p_dry == pytest.approx(dry_days)
    assert "SURFACE was skipped" in results["log"]
    assert not results["context"].layersToLoadOnCompletion()
    assert "<b>" not in files["REPORT"].read_text()


def test_a_mask_and_a_cell_size_shape_the_surface(run, sample, tmp_path):
    inputs = {"SERIES": sample["OUTPUT"], "STATIONS": sample["OUTPUT_STATIONS"], "MASK": sample["CATCHMENTS"]}
    run(
        "downscalestations", **inputs, CELL_SIZE=0.02, OUTPUT="TEMPORARY_OUTPUT", SURFACE=tmp_path / "out.tif"
    )
    with rasterio.open(tmp_path / "out.tif") as raster:
        assert raster.res == (0.02, 0.02)
        assert 0.1 < np.isfinite(raster.read(1)).mean() < 0.6


def test_a_cell_is_downscaled_like_a_station_and_a_mask_leaves_others_empty(run, sample, tmp_path):
    options = {"FINE_SERIES": sample["FINE_SERIES"], "WET_THRESHOLD": 0.2}
    files = {"OUTPUT": loaded(str(tmp_path / "out.tif")), "REPORT": tmp_path / "report.html"}
    results = run("downscalegrid", GRID=sample["GRID"], MASK=sample["CATCHMENTS"], **options, **files)
    with netCDF4.Dataset(sample["GRID"]) as file:
        cell = pd.Series(
            file["rain"][:, 10, 4].astype(float), pd.date_range("2011-01-01", periods=3653, name="time")
        )
    cell.round(1).to_frame("cell").to_csv(tmp_path / "cell.csv")
    run("downscalestations", SERIES=tmp_path / "cell.csv", **options, OUTPUT=tmp_path / "out.csv")
    with rasterio.open(tmp_path / "out.tif") as raster:
        bands = raster.read()
        assert (raster.crs.to_epsg(), raster.bounds, raster.units[1]) == (
            32627,
            (45e4, 496e4, 55e4, 504e4),
            "mm2",
        )
    np.testing.assert_allclose(bands[:, 10, 4], pd.read_csv(tmp_path / "out.csv")[COLUMNS].iloc[0], rtol=1e-5)
    assert np.isnan(bands[:, 0, 0]).all()
    assert renderer_of(results, "OUTPUT") == "singlebandpseudocolor"
    assert files["REPORT"].read_text().count("<img") == 3


def test_a_rotated_pole_grid_lands_in_its_place(run, tmp_path):
    with netCDF4.Dataset(tmp_path / "rotated.nc", "w") as file:
        for name, values in {"time": np.arange(10), "rlat": [-1, 0, 1], "rlon": [-1, 0, 1]}.items():
            file.createDimension(name, len(values))
            file.createVariable(name, "f8", (name,))[:] = values
        file["time"].units = "days since 2000-01-01"
        pole = {"grid_north_pole_latitude": 39.25, "grid_north_pole_longitude": -162.0}
        file.createVariable("pole", "i4").setncatts(
            {"grid_mapping_name": "rotated_latitude_longitude", **pole}
        )
        rain = file.createVariable("pr", "f4", ("time", "rlat", "rlon"))
        rain.setncatts({"units": "mm", "grid_mapping": "pole"})
        rain[:] = np.arange(10)[:, None, None] >= np.arange(9).reshape(3, 3)
    run("downscalegrid", GRID=tmp_path / "rotated.nc", TARGET_STEP="1d", OUTPUT=tmp_path / "out.tif")
    with rasterio.open(tmp_path / "out.tif") as raster:  # the rotated origin lies at 18 E, 50.75 N
        found = [bands[0] for bands in raster.sample([(18, 50.75), (18, 51.75), (19.6, 50.75)])]
        assert (raster.crs.to_epsg(), found) == (4326, pytest.approx([0.4, 0.7, 0.5]))


@pytest.mark.parametrize(
    ("name", "inputs", "options", "message"),
    [
        ("downscalestations", {"SERIES": "OUTPUT"}, {"SURFACE": "surface.tif"}, "A surface needs stations"),
        ("downscalestations", {"SERIES": "OUTPUT"}, {"TARGET_STEP": "hourly"}, "not a time step"),
        ("downscalegrid", {"GRID": "GRID"}, {"TARGET_STEP": "1w"}, "longer than the record's step"),
        ("downscalegrid", {"GRID": "GRID"}, {"WET_THRESHOLD": 500}, "None of the cells can be used"),
        ("downscalegrid", {"GRID": "DEM"}, {}, "A band for each time"),
    ],
)
def test_bad_input_is_refused_and_leaves_nothing(run, sample, tmp_path, name, inputs, options, message):
    options = {key: tmp_path / value if key == "SURFACE" else value for key, value in options.items()}
    output = tmp_path / ("out.tif" if "GRID" in inputs else "out.csv")
    with pytest.raises(QgsProcessingException, match=message):
        run(name, **{key: sample[value] for key, value in inputs.items()}, **options, OUTPUT=output)
    assert not list(tmp_path.iterdir())


def test_months_need_dates(run, tmp_path):
    place = {"crs": "EPSG:4326", "transform": rasterio.Affine(1, 0, 5, 0, -1, 50), "dtype": "float32"}
    with rasterio.open(tmp_path / "in.tif", "w", "GTiff", 1, 1, 59, **place) as raster:
        raster.write(np.arange(59, dtype=np.float32).reshape(-1, 1, 1) // 38)
    options = {
        "GRID": tmp_path / "in.tif",
        "MONTHS": [2],
        "TARGET_STEP": "1d",
        "OUTPUT": tmp_path / "out.tif",
    }
    with pytest.raises(QgsProcessingException, match="Set the time of the first band"):
        run("downscalegrid", **options)
    run("downscalegrid", **options, FIRST_TIME="2001-01-01")
    with rasterio.open(tmp_path / "out.tif") as raster:
        assert raster.read(1)[0, 0] == 7 / 28


def test_a_cancelled_grid_leaves_nothing(run, sample, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 30 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("downscalegrid", GRID=sample["GRID"], OUTPUT=tmp_path / "out.tif", feedback=feedback)
    assert not list(tmp_path.iterdir())


def test_a_grid_in_many_pieces_has_each_cells_own_statistics(run, tmp_path, monkeypatch):
    for module, name, size in (
        (stack, "_MOST_IN_TILE", 8),
        (stack, "VALUES_AT_ONCE", 900),
        (band_file, "_CELLS_IN_STRIP", 1),
        (band_file, "_BYTES_TO_COMPRESS", 1),
        (grid_downscaling, "MOST_IN_OVERVIEW", 60),
    ):
        monkeypatch.setattr(module, name, size)
    values = np.maximum(np.random.default_rng(0).normal(size=(200, 19, 11)), 0).astype("f4")
    values[:, 3, 4] = np.nan
    with netCDF4.Dataset(tmp_path / "rain.nc", "w") as file:  # from the south east, against the raster
        for name, axis in {"time": np.arange(200), "lat": np.arange(19), "lon": -np.arange(11)}.items():
            file.createDimension(name, len(axis))
            file.createVariable(name, "f8", (name,))[:] = axis
        file["time"].units = "days since 2000-01-01"
        file.createVariable("pr", "f4", ("time", "lat", "lon"), chunksizes=(1, 19, 11))[:] = values
    outputs = {"OUTPUT": tmp_path / "out.tif", "REPORT": tmp_path / "out.html"}
    run("downscalegrid", GRID=tmp_path / "rain.nc", TARGET_STEP="1d", **outputs)
    with rasterio.open(outputs["OUTPUT"]) as raster:
        p_dry, variance = raster.read([1, 2])[:, ::-1, ::-1]
    np.testing.assert_allclose(variance, values.var(axis=0, ddof=1), rtol=1e-5)
    np.testing.assert_allclose(p_dry, 1 - np.sign(values).mean(axis=0), rtol=1e-5)
    assert "one row and column in 2" in outputs["REPORT"].read_text()


def test_a_shapefile_takes_the_long_names_whatever_has_been_imported(run, sample, tmp_path):
    gpd.read_file(sample["OUTPUT_STATIONS"])  # through pyogrio, where there is one
    record = {"SERIES": sample["OUTPUT"], "STATIONS": sample["OUTPUT_STATIONS"]}
    run("downscalestations", **record, OUTPUT=tmp_path / "hours.shp")
    found = gpd.read_file(tmp_path / "hours.shp")
    assert (found["p_dry_lowe"] < found["p_dry"]).all() and (found["p_dry"] < found["p_dry_uppe"]).all()
