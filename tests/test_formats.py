"""What earlier releases stored must open whole, and what is written today must keep its layout."""

import json
from pathlib import Path

import netCDF4
import numpy as np
import pandas as pd
import pytest
import rasterio
from qgis.core import QgsProcessingException
from stochos.engine import StochosError, read_series
from stochos.engine.io import models

SAMPLES = Path(__file__).parent / "formats" / "1"
RECORD = {"SERIES": SAMPLES / "given.csv", "STATIONS": SAMPLES / "stations.geojson"}
PERIOD = {"START": "2001-04-01", "END": "2001-04-03", "REALISATIONS": 2}
CODECS = {
    "infill-model.json": (models.read_infill_model, models.write_infill_model),
    "published-model.json": (models.read_infill_model, models.write_infill_model),
    "series-model.json": (models.read_series_model, models.write_series_model),
    "field-model.json": (models.read_field_model, models.write_field_model),
    "copula-days.json": (models.read_copula_model, models.write_copula_model),
    "copula-months.json": (models.read_copula_model, models.write_copula_model),
}


def write_outputs(run, folder):
    """Every kind of output, from the stored models."""
    tables = {
        "OUTPUT": "series.csv",
        "DETAILS": "details.csv",
        "ENSEMBLE": "ensemble.csv",
        "OUTPUT_STATIONS": "skill.csv",
    }
    rasters = {"OUTPUT": "fields.tif", "SUMMARY": "summary.tif", "NETCDF": "fields.nc"}
    terrain = {"DEM": SAMPLES / "dem.tif", "CELL_SIZE": 20_000, "THRESHOLD": 5}
    for name, inputs, files in (
        ("infillstations", {**PERIOD, "FITTED_MODEL": SAMPLES / "infill-model.json"}, tables),
        ("randomfields", {**PERIOD, **terrain, "FITTED_MODEL": SAMPLES / "field-model.json"}, rasters),
        (
            "downscalestations",
            {"TARGET_STEP": "1h", "CELL_SIZE": 0.2},
            {"OUTPUT": "hourly.csv", "SURFACE": "hourly.tif"},
        ),
    ):
        run(name, **RECORD, **inputs, **{key: folder / file for key, file in files.items()})
    write_prepared(run, folder)
    write_statistics(run, folder)


def write_prepared(run, folder):
    """The tables of the algorithms that prepare a record."""
    run("inspectseries", **RECORD, MAXIMUM=25, OUTPUT=folder / "inspected.csv", FLAGS=folder / "flags.csv")
    days = pd.date_range("2001-01-01", periods=40).strftime("%Y-%m-%d")
    flows = [500 if step == 20 else 50 - step for step in range(40)]
    table = pd.DataFrame({"station": "A", "lon": 9, "lat": 1, "time": days, "flow": flows})
    table.to_csv(folder / "long.csv", index=False)
    temporary = {"OUTPUT": "TEMPORARY_OUTPUT"}
    run("importseries", INPUT=folder / "long.csv", OUTPUT_STATIONS=folder / "imported.csv", **temporary)
    run("removespikes", SERIES=folder / "long.csv", CHANGES=folder / "changes.csv", **temporary)


def write_statistics(run, folder):
    """The tables that describe a series, and compare it with synthetic ones."""
    flows = np.random.RandomState(1).gamma(8, size=(630, 2)).round(2)
    table = pd.DataFrame({"time": [f"{1901 + n}-01-01" for n in range(630)], **dict(zip("AB", flows.T))})
    table[:30].to_csv(folder / "years.csv", index=False)
    table[30:].to_csv(folder / "made.csv", index=False)
    record = {"SERIES": folder / "years.csv"}
    run("compareseries", **record, SYNTHETIC=folder / "made.csv", OUTPUT=folder / "comparison.csv")
    tables = {"OUTPUT": "scales.csv", "OUTPUT_STATIONS": "hurst.csv", "FITS": "fits.csv"}
    run("scalestatistics", **record, **{key: folder / file for key, file in tables.items()})


@pytest.fixture(scope="module")
def today(run, tmp_path_factory):
    folder = tmp_path_factory.mktemp("formats")
    write_outputs(run, folder)
    return folder


def content(path):
    return {key: value for key, value in json.loads(path.read_bytes()).items() if key != "written_by"}


@pytest.mark.parametrize("name", CODECS)
def test_a_stored_model_opens_with_nothing_lost(name, tmp_path):
    read, write = CODECS[name]
    write(tmp_path / name, read(SAMPLES / name))
    assert content(tmp_path / name) == content(SAMPLES / name)


@pytest.mark.parametrize(
    "name", [path.name for path in sorted(SAMPLES.glob("*.csv")) if path.stem != "given"]
)
def test_tables_keep_their_columns_and_rows(today, name):
    old, new = pd.read_csv(SAMPLES / name), pd.read_csv(today / name)
    assert list(new)[: old.shape[1]] == list(old)
    pd.testing.assert_series_equal(new.iloc[:, 0], old.iloc[:, 0])


def test_a_stored_series_opens_as_an_input():
    expected = pd.read_csv(SAMPLES / "series.csv", index_col=0).values
    np.testing.assert_allclose(read_series(SAMPLES / "series.csv").values, expected)


@pytest.mark.parametrize("name", ["fields.tif", "summary.tif", "hourly.tif"])
def test_rasters_keep_their_bands_and_tags(today, name):
    with rasterio.open(SAMPLES / name) as old, rasterio.open(today / name) as new:
        assert new.descriptions[: old.count] == old.descriptions and new.shape == old.shape
        assert old.tags().items() <= new.tags().items() and old.tags()["STOCHOS_FORMAT"] == "1"


def test_netcdf_keeps_its_variables(today):
    with netCDF4.Dataset(SAMPLES / "fields.nc") as old, netCDF4.Dataset(today / "fields.nc") as new:
        assert old.stochos_format == 1
        for name, variable in old.variables.items():
            assert (new[name].dimensions, new[name].shape) == (variable.dimensions, variable.shape)


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        ("infill-model.json", '"version": 1', '"version": 99', "Update the plugin"),
        ("infill-model.json", '"stochos model"', '"other"', "not a Stochos model"),
        ("infill-model.json", '"blend"', "blend", "not a JSON file"),
        ("infill-model.json", '"infill"', '"field"', "a model for random fields and sites"),
        ("infill-model.json", '"step": "1d"', '"step": 5', "damaged"),
        ("infill-model.json", '"p_dry": 0.', '"p_dry": 7.', "damaged: p_dry is 7"),
        ("published-model.json", '"burr XII"', '"gumbel"', "damaged: 'gumbel' is missing or unknown"),
        ("published-model.json", "[1.0, 0.", "[-1.0, 0.", "not positive definite"),
        ("field-model.json", '"length": ', '"length": -', "damaged: length is -"),
    ],
)
def test_a_wrong_or_damaged_model_is_refused(tmp_path, name, old, new, words):
    (tmp_path / name).write_text(
        (SAMPLES / name).read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8"
    )
    with pytest.raises(StochosError, match=words):
        CODECS[name][0](tmp_path / name)


def test_a_model_refuses_a_dem_in_another_unit(run, tmp_path):
    with (
        rasterio.open(SAMPLES / "dem.tif") as metres,
        rasterio.open(tmp_path / "feet.tif", "w", **metres.profile) as feet,
    ):
        feet.write(metres.read() / 0.3048)
    inputs = {**RECORD, **PERIOD, "DEM": tmp_path / "feet.tif", "FITTED_MODEL": SAMPLES / "field-model.json"}
    with pytest.raises(QgsProcessingException, match="one in the same unit"):
        run("randomfields", **inputs, OUTPUT=tmp_path / "fields.tif")
