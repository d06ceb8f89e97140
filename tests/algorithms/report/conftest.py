"""The results of a small study, and one report of all of them."""

import subprocess
import unicodedata
from pathlib import Path

import geopandas as gpd
import pytest
from qgis.core import QgsProject
from shapely.geometry import box

SAMPLES = Path(__file__).parents[2] / "formats" / "1"
RECORD = {"SERIES": SAMPLES / "given.csv", "STATIONS": SAMPLES / "stations.geojson"}
LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB05)}
TURNED = "PROJ:+proj=omerc +lat_0=0.1 +lonc=9 +alpha=45 +gamma=25 +datum=WGS84"  # its north is 20° off


@pytest.fixture(autouse=True)
def empty_project(qgis_app):
    yield
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def record():
    return RECORD


@pytest.fixture(scope="session")
def text_of():
    """``text_of(pdf)`` gives what is on its pages, as Poppler reads it."""

    def read(pdf):
        command = ["pdftotext", "-raw", "-enc", "UTF-8", str(pdf), "-"]
        text = subprocess.run(command, capture_output=True, check=True).stdout.decode()
        return " ".join(text.translate(LIGATURES).split())

    return read


@pytest.fixture(scope="session")
def results(run, tmp_path_factory):
    """Files by the name of the report's input. Do not change them."""
    folder = tmp_path_factory.mktemp("results")
    names = "inspected.gpkg skill.shp scores.csv fields.tif summary.tif coarse.tif downscaled.tif"
    files = {Path(name).stem.upper(): folder / name for name in [*names.split(), "downscaled_stations.shp"]}
    period = {**RECORD, "START": "2001-04-01", "END": "2001-04-03", "REALISATIONS": 5}
    run("inspectseries", **RECORD, OUTPUT=files["INSPECTED"])
    filling = {"FITTED_MODEL": SAMPLES / "infill-model.json", "OUTPUT": folder / "filled.csv"}
    run("infillstations", **period, **filling, SEED=4711, OUTPUT_STATIONS=files["SKILL"])
    run("validateinfill", **RECORD, METHODS=[3, 4], REPEATS=1, OUTPUT=files["SCORES"])
    model = {
        "FITTED_MODEL": SAMPLES / "field-model.json",
        "DEM": SAMPLES / "dem.tif",
        "CELL_SIZE": 4000,
        "CRS": TURNED,
    }
    run("randomfields", **period, **model, SEED=90210, OUTPUT=files["FIELDS"], SUMMARY=files["SUMMARY"])
    for step, table, surface in (
        ("1d", "memory:", "COARSE"),
        ("1h", files["DOWNSCALED_STATIONS"], "DOWNSCALED"),
    ):
        run(
            "downscalestations",
            **RECORD,
            TARGET_STEP=step,
            CELL_SIZE=0.05,
            OUTPUT=table,
            SURFACE=files[surface],
        )
    return files


@pytest.fixture(scope="session")
def report(run, results, tmp_path_factory):
    """The parameters of a report with every part. Its texts look like code."""
    folder = tmp_path_factory.mktemp("report")
    west, south, east, north = gpd.read_file(RECORD["STATIONS"]).total_bounds
    half = box(west, south, (west + east) / 2, north)
    regions = gpd.GeoDataFrame({"name": ["<i>West</i> [% 6 * 7 %]"]}, geometry=[half], crs=4326)
    regions.to_file(folder / "regions.geojson")
    parameters = {
        **results,
        "TITLE": "Dam [% 1000 + 234 %] $CURRENT_DATE </title><b>{x}</b>",
        "UNIT": "[%'m'||'m'%]",
        "REGIONS": folder / "regions.geojson",
        "REGION_PAGES": True,
        "STATION_PAGES": True,
        "OUTPUT": folder / "pilot.pdf",
        "REPORT": folder / "pilot.html",
        "PROJECT": folder / "pilot.qgz",
    }
    run("pilotreport", **parameters)
    return parameters
