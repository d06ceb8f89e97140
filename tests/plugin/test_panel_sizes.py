"""The size that the panel shows, against the files that the run then writes."""

from pathlib import Path

import pandas as pd
import pytest
import rasterio
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from stochos.engine.errors import StochosError
from stochos.plugin.reading import Preview, Shelf
from stochos.plugin.size_label import size_text
from stochos.plugin.sizes import Size, job_size

SAMPLES = Path(__file__).resolve().parents[1] / "formats" / "1"
RECORD = {"SERIES": SAMPLES / "given.csv", "STATIONS": SAMPLES / "stations.geojson"}
SPRING = {"START": "2001-03", "END": "2001-05"}
FIELD_MODEL = {"FITTED_MODEL": SAMPLES / "field-model.json", "DEM": SAMPLES / "dem.tif"}
TABLES = {
    "infillstations": {**RECORD, **SPRING, "FITTED_MODEL": SAMPLES / "infill-model.json"},
    "simulatesites": {**RECORD, **SPRING, **FIELD_MODEL, "SITES": SAMPLES / "stations.geojson"},
    "generatecopula": {"FITTED_MODEL": SAMPLES / "copula-months.json", "YEARS": 30},
    "generatesma": {"HURST": 0.7, "LENGTH": 500},
    "generatenonparametric": {"SERIES": "months", "YEARS": 12},
    "disaggregate": {"SERIES": "years", "FINE_SERIES": "months"},
    "disaggregaterain": {"SERIES": "days", "TARGET_STEP": "6h"},
}


@pytest.fixture(scope="module")
def measure(qgis_app):
    def size(name, parameters, shelf=None):
        algorithm = qgis_app.processingRegistry().createAlgorithmById(f"stochos:{name}")
        texts = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
        return job_size(Preview(algorithm, texts, shelf or Shelf()))

    return size


@pytest.fixture(scope="module")
def records(network, tmp_path_factory):
    folder, months = tmp_path_factory.mktemp("records"), network("flow", 1, 240, step="1mo")[0].to_frame()
    years = months.groupby(months.index.year).sum().rename(index="{}-01-01".format)
    frames = {"months": months, "years": years[:15], "days": network("rain", 1, 730)[0].to_frame()}
    for name, frame in frames.items():
        frame.to_csv(folder / f"{name}.csv")
    return {name: folder / f"{name}.csv" for name in frames}


@pytest.mark.parametrize("name", TABLES)
def test_tables_have_the_size_that_was_shown(measure, run, records, tmp_path, name):
    outputs = {"simulatesites": ["OUTPUT"], "infillstations": ["OUTPUT", "DETAILS", "ENSEMBLE"]}
    files = {key: tmp_path / f"{key}.csv" for key in outputs.get(name, ["OUTPUT", "ENSEMBLE"])}
    parameters = {**{key: records.get(value, value) for key, value in TABLES[name].items()}, **files}
    size = measure(name, {**parameters, "REALISATIONS": 3})
    run(name, **parameters, REALISATIONS=3)
    ensemble = pd.read_csv([*files.values()][-1])
    shape = ensemble["realisation"].nunique(), ensemble["time"].nunique(), ensemble.shape[1] - 2
    assert (size.realisations, size.steps, size.sites or size.stations) == shape
    written = sum(file.stat().st_size for file in files.values())
    # Sites at gauges repeat the gauges' few digits, which no real site does.
    is_bound = size.is_bound or name == "simulatesites"
    assert written <= size.bytes < 2 * written if is_bound else size.bytes == pytest.approx(written, rel=0.15)


def test_fields_have_the_size_that_was_shown(measure, run, tmp_path):
    files = {"OUTPUT": tmp_path / "fields.tif", "NETCDF": tmp_path / "fields.nc"}
    period = {"START": "2001-04-01", "END": "2001-04-05", "REALISATIONS": 4}
    parameters = {**RECORD, **FIELD_MODEL, **period, "CELL_SIZE": 1500, **files}
    size = measure("randomfields", parameters)
    run("randomfields", **parameters)
    with rasterio.open(files["OUTPUT"]) as raster:
        assert (size.rows, size.columns, size.steps * size.realisations) == (*raster.shape, raster.count)
    assert size.bytes == pytest.approx(sum(file.stat().st_size for file in files.values()), rel=0.05)


def test_a_cell_is_shown_with_its_unit(measure):
    fields = measure("randomfields", {**RECORD, **SPRING, "CELL_SIZE": 1500})
    surface = measure("downscalestations", {**RECORD, "CELL_SIZE": 0.05, "SURFACE": "TEMPORARY_OUTPUT"})
    assert (fields.cell, surface.cell) == ("1500 m", "0.05°")


def test_a_job_that_would_be_refused_is_refused_before(measure):
    with pytest.raises(StochosError, match="73,000 bands"):
        measure("randomfields", {**RECORD, "REALISATIONS": 100})


def test_a_table_is_read_again_when_its_file_or_its_layer_changes(measure, tmp_path):
    path, shelf = tmp_path / "rain.csv", Shelf()
    steps = []
    for days in (5, 9):
        path.write_text("time,a\n" + "".join(f"2001-01-0{day + 1},{day}\n" for day in range(days)))
        steps.append(measure("inspectseries", {"SERIES": path}, shelf).steps)
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "rain"))
    try:
        for change in (layer.startEditing, lambda: layer.deleteFeature(9), layer.rollBack):
            assert change()
            steps.append(measure("inspectseries", {"SERIES": layer.id()}, shelf).steps)
    finally:
        QgsProject.instance().removeMapLayer(layer)
    assert steps == [5, 9, 9, 8, 9]


def test_a_selection_is_measured_even_if_its_layer_is_removed_meanwhile(qgis_app):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(RECORD["SERIES"]), "rain"))
    layer.selectByIds([*range(1, 41)])
    algorithm = qgis_app.processingRegistry().createAlgorithmById("stochos:inspectseries")
    job = Preview(algorithm, {"SERIES": QgsProcessingFeatureSourceDefinition(layer.id(), True)}, Shelf())
    QgsProject.instance().removeMapLayer(layer)
    assert job_size(job).steps == 40


@pytest.mark.parametrize(("count", "text"), [(420, "0.42 kB"), (999_999, "1 MB"), (12.49e9, "12 GB")])
def test_bytes_are_given_to_two_digits(count, text):
    assert size_text(Size(steps=1, bytes=count)).replace("\N{NO-BREAK SPACE}", " ").endswith(f"about {text}")
