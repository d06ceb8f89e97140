"""The algorithms as Processing uses them: on a worker thread, and chained in a model."""

import threading

import pandas as pd
import pytest
import rasterio
from qgis.core import QgsProcessingModelAlgorithm as Model
from qgis.core import QgsProcessingModelChildAlgorithm as Child
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.core import QgsProcessingModelOutput as Output
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProcessingUtils, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QEventLoop, Qt
from stochos.plugin.results import load_results
from stochos.plugin.run import ERROR, Run

RECORDS = {"SERIES": ("infillstations", "OUTPUT"), "STATIONS": ("sampledata", "OUTPUT_STATIONS")}
PERIOD = {"START": "2015-01-01", "END": "2015-01-03", "REALISATIONS": 2}
# A pair is the output of an earlier step.
STEPS = {
    "sampledata": {},
    "aggregateseries": {"SERIES": ("sampledata", "OUTPUT"), "STEP": "1mo"},
    "infillstations": {**RECORDS, "SERIES": ("sampledata", "OUTPUT")},
    "infillseries": {"SERIES": ("aggregateseries", "OUTPUT"), "CORRELATION": 2},
    "generatecopula": {"SERIES": ("infillseries", "OUTPUT"), "YEARS": 30},
    "randomfields": {**RECORDS, **PERIOD, "DEM": ("sampledata", "DEM")},
    "simulatesites": {**RECORDS, **PERIOD, "SITES": ("sampledata", "CATCHMENTS")},
    "downscalestations": {**RECORDS, "TARGET_STEP": "1h", "FINE_SERIES": ("sampledata", "FINE_SERIES")},
    "downscalegrid": {"GRID": ("sampledata", "GRID"), "TARGET_STEP": "1h"},
}


@pytest.fixture(autouse=True)
def empty_project(qgis_app):
    yield
    QgsProject.instance().clear()


def in_background(algorithm, parameters):
    """Gives the run and its results, having checked that it succeeded off the main thread."""
    run, loop, endings, errors, threads = Run(algorithm, parameters), QEventLoop(), [], [], set()
    run.feedback.message.connect(lambda level, text: errors.append(text) if level == ERROR else None)
    run.feedback.progressChanged.connect(
        lambda percent: threads.add(threading.get_ident()), Qt.ConnectionType.DirectConnection
    )
    run.ended.connect(lambda *ending: (endings.append(ending), loop.quit()))
    run.start()
    if not endings:
        loop.exec()
    ((succeeded, results),) = endings
    assert succeeded, errors
    assert threads - {threading.get_ident()}
    return run, results


def saved_model(steps, outputs, path):
    """A model read back from its file. ``outputs`` are (step, output) pairs by their name in the model."""
    model = Model("chain", "Tests")
    for name, inputs in steps.items():
        child = Child(f"stochos:{name}")
        child.setChildId(name)
        for key, value in inputs.items():
            is_link = isinstance(value, tuple)
            source = Source.fromChildOutput(*value) if is_link else Source.fromStaticValue(value)
            child.addParameterSources(key, [source])
        child.setModelOutputs(
            {title: model_output(title, key) for title, (step, key) in outputs.items() if step == name}
        )
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    reread = Model()
    assert model.toFile(str(path)) and reread.fromFile(str(path))
    return reread, {one.description(): one.name() for one in reread.destinationParameterDefinitions()}


def model_output(title, key):
    output = Output(title, title)
    output.setChildOutputName(key)
    return output


def test_a_model_gives_its_outputs_styled(tmp_path):
    outputs = {"rain": ("sampledata", "OUTPUT"), "heights": ("sampledata", "DEM")}
    model, keys = saved_model({"sampledata": {"SEED": 2}}, outputs, tmp_path / "sample.model3")
    heights = QgsProcessingOutputLayerDefinition(str(tmp_path / "heights.tif"), QgsProject.instance())
    run, results = in_background(model, {keys["rain"]: "TEMPORARY_OUTPUT", keys["heights"]: heights})

    assert len(pd.read_csv(results[keys["rain"]])) == len(pd.date_range("2011-01-01", "2020-12-31"))
    details = run.context.layerToLoadOnCompletionDetails(results[keys["heights"]])
    layer = QgsRasterLayer(str(tmp_path / "heights.tif"))
    details.postProcessor().postProcessLayer(layer, run.context, run.feedback)
    assert layer.renderer().type() == "singlebandpseudocolor"


def test_all_algorithms_chain_in_a_saved_model(tmp_path, sample):
    outputs = {name: (name, "OUTPUT") for name in STEPS if name != "sampledata"}
    model, keys = saved_model(STEPS, outputs, tmp_path / "chain.model3")
    run, results = in_background(model, dict.fromkeys(keys.values(), "TEMPORARY_OUTPUT"))
    made = {name: results[key] for name, key in keys.items()}

    assert pd.read_csv(made["infillstations"]).notna().all(axis=None)
    assert pd.read_csv(made["aggregateseries"]).isna().any(axis=None)
    assert pd.read_csv(made["infillseries"]).notna().all(axis=None)
    assert pd.read_csv(made["generatecopula"], index_col="time").shape == (360, 25)
    sites = pd.read_csv(made["simulatesites"])
    assert (list(sites.columns), len(sites)) == (["realisation", "time", "GEN-A", "GEN-B", "GEN-C"], 6)
    assert QgsProcessingUtils.mapLayerFromString(made["downscalestations"], run.context).featureCount() == 25
    dry_hours = (pd.read_csv(sample["FINE_SERIES"], index_col="time").melt()["value"].dropna() == 0).mean()
    with rasterio.open(made["randomfields"]) as fields, rasterio.open(made["downscalegrid"]) as hourly:
        assert fields.count == 6
        assert hourly.read(1).mean() == pytest.approx(dry_hours, abs=0.05)


def test_running_again_into_a_loaded_file_refreshes_its_layer(qgis_app, tmp_path):
    algorithm, project = (
        qgis_app.processingRegistry().createAlgorithmById("stochos:sampledata"),
        QgsProject.instance(),
    )
    dem = QgsProcessingOutputLayerDefinition(str(tmp_path / "dem.tif"), project)
    for seed in (1, 2):
        run, _ = in_background(algorithm, {"SEED": seed, "OUTPUT": "TEMPORARY_OUTPUT", "DEM": dem})
        layer = load_results(algorithm, run.context, run.feedback)["DEM"]
        with rasterio.open(tmp_path / "dem.tif") as file:
            assert layer.dataProvider().bandStatistics(1).maximumValue == pytest.approx(file.read().max())
    assert project.count() == len(project.layerTreeRoot().findGroups()) == 1
