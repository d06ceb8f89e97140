"""Every algorithm in the real model designer and the real batch dialog, which must give the same results."""

import re
import time
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
import pytest
import rasterio
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.core import QgsProcessingModelAlgorithm as Model
from qgis.core import QgsProcessingModelChildAlgorithm as Child
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.core import QgsProcessingModelOutput as Output
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QThread
from qgis.PyQt.QtWidgets import QComboBox, QTextEdit
from stochos.algorithms import ALGORITHMS


class Link(NamedTuple):
    """An output of an earlier step."""

    step: str
    output: str = "OUTPUT"


IDS = ("007", "07", "0100", "1e3")
DAYS = 1200
RAIN, GAUGES = Link("inspectseries", "CLEANED"), Link("importseries", "OUTPUT_STATIONS")
NETWORK = {"SERIES": RAIN, "STATIONS": Link("inspectseries")}
YEAR = {"START": "2002-01-01", "END": "2002-12-31", "REALISATIONS": 1}
FLOW = Link("removespikes")
# A step's algorithm is the first word of its name. A Path is a file of the fixture ``folder``.
STEPS = {
    "sampledata": {},
    "importseries": {"FOLDER": Path("agency")},
    "inspectseries": {"SERIES": Link("importseries"), "STATIONS": GAUGES},
    "infillstations": NETWORK,
    "infillstations again": {**NETWORK, "FITTED_MODEL": Link("infillstations", "MODEL")},
    "validateinfill": {**NETWORK, "METHODS": [3, 4], "REPEATS": 1},
    "randomfields": {**NETWORK, **YEAR, "CELL_SIZE": 20000},
    "simulatesites": {**NETWORK, **YEAR, "SITES": GAUGES, "FITTED_MODEL": Link("randomfields", "MODEL")},
    "downscalestations": {**NETWORK, "STATIONS": Link("infillstations", "OUTPUT_STATIONS"), "CELL_SIZE": 0.2},
    "downscalegrid": {"GRID": Link("randomfields")},
    "downscalegrid netcdf": {"GRID": Link("randomfields", "NETCDF")},
    "aggregateseries sites": {"SERIES": Link("simulatesites"), "STATISTIC": 1},
    "disaggregaterain": {"SERIES": Path("gauge.csv"), "TARGET_STEP": "6h"},
    "aggregateseries rain": {"SERIES": Link("disaggregaterain"), "STEP": "1d", "STATISTIC": 1},
    "removespikes": {"SERIES": Path("flow.csv")},
    "infillseries": {"SERIES": FLOW, "CORRELATION": 1},
    "infillsampling": {"SERIES": FLOW, "REALISATIONS": 2},
    "aggregateseries": {"SERIES": Link("infillseries"), "STEP": "1y"},
    "generatecopula": {"SERIES": Link("aggregateseries"), "YEARS": 30, "START_YEAR": 9990, "REALISATIONS": 2},
    "generatesma": {"MEAN": 10, "HURST": 0.7, "STEP": "1y", "LENGTH": 200, "START_YEAR": 9990},
    "scalestatistics": {"SERIES": Link("generatesma")},
    "generatenonparametric": {"SERIES": Link("infillsampling"), "YEARS": 30, "REALISATIONS": 1},
    "disaggregate": {"SERIES": Link("generatecopula", "ENSEMBLE"), "FINE_SERIES": FLOW, "FINE_MODEL": 4},
    "native:extractbyattribute": {
        "INPUT": Link("disaggregate", "ENSEMBLE"),
        "FIELD": "realisation",
        "VALUE": "2",
    },
    "aggregateseries picked": {"SERIES": Link("native:extractbyattribute"), "STEP": "1y", "STATISTIC": 2},
    "removespikes 360": {"SERIES": Path("360.csv")},
    "aggregateseries 360": {"SERIES": Link("removespikes 360"), "STATISTIC": 1},
    "compareseries": {"SERIES": FLOW, "SYNTHETIC": Link("disaggregate", "ENSEMBLE")},
    "pilotreport": {"SCORES": Link("validateinfill"), "DOWNSCALED": Link("downscalestations", "SURFACE")},
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory, network, save_network):
    folder, rng = tmp_path_factory.mktemp("chain"), np.random.default_rng(1)
    rain, gauges = network("rain", count=len(IDS), steps=DAYS)
    frame = replace(rain, ids=IDS).to_frame()
    (folder / "agency").mkdir()
    frame.mask(rng.random(frame.shape) < 0.05).to_csv(folder / "agency" / "rain.csv")
    places = pd.DataFrame({"id": IDS, "longitude": gauges.lon, "latitude": gauges.lat})
    places.to_csv(folder / "agency" / "stations.csv", index=False)
    frame.iloc[:300, :1].to_csv(folder / "gauge.csv")
    flow = replace(network("flow", count=2, steps=360, step="1mo")[0], ids=IDS[:2]).to_frame()
    flow.mask(rng.random(flow.shape) < 0.02).to_csv(folder / "flow.csv")
    days = [f"2001-{month:02}-{day:02},{month}\n" for month in range(1, 13) for day in range(1, 31)]
    (folder / "360.csv").write_text("".join(["time,007\n", *days]))
    return folder


@pytest.fixture(scope="module")
def processing(qgis_app):
    """The settings that Processing's own dialogs read."""
    from processing.core.ProcessingConfig import ProcessingConfig

    ProcessingConfig.initialize()
    registry = qgis_app.processingRegistry()
    if not registry.providerById("native"):
        registry.addProvider(QgsNativeAlgorithms())
    yield registry
    QgsProject.instance().clear()


def algorithm_of(step, registry):
    return registry.createAlgorithmById(step if ":" in step else f"stochos:{step.split()[0]}")


def offered(widget):
    """The outputs that a parameter's widget in the designer lists."""
    items = [box.itemData(row) for box in widget.findChildren(QComboBox) for row in range(box.count())]
    return {Link(*item) for item in items if isinstance(item, list) and len(item) == 2}


def add_step(model, step, registry, folder):
    """Fill in the designer's dialog, leave all else in it as it opens, and press OK."""
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    algorithm = algorithm_of(step, registry)
    dialog = ModelerParametersDialog(algorithm, model)
    widgets = dialog.widget.widget.wrappers
    for name, value in STEPS[step].items():
        if isinstance(value, Link):
            assert value in offered(widgets[name]), f"{step} is not offered {value} as its {name}"
            widgets[name].setWidgetValue(Source.fromChildOutput(*value))
        else:
            static = str(folder / value) if isinstance(value, Path) else value
            widgets[name].setWidgetValue(Source.fromStaticValue(static))
    child = dialog.createAlgorithm()
    sip.delete(dialog)  # or its widgets would answer new layers, with a context that is gone
    child.setChildId(step)
    model.addChildAlgorithm(child)


@pytest.fixture(scope="module")
def chained(processing, folder):
    """``chained(step, output)`` gives a path or a memory layer, from a saved model of all steps."""
    model, saved, context = Model("chain", "Tests"), Model(), QgsProcessingContext()
    for step in STEPS:
        add_step(model, step, processing, folder)
    assert model.toFile(str(folder / "chain.model3")) and saved.fromFile(str(folder / "chain.model3"))
    assert saved.validate() == (True, [])
    feedback = QgsProcessingFeedback()
    results, succeeded = saved.run({}, context, feedback)
    assert succeeded, feedback.textLog()[-1000:]

    def result(step, output="OUTPUT"):
        text = results["CHILD_RESULTS"][step][output]
        return text if Path(text).is_file() else QgsProcessingUtils.mapLayerFromString(text, context)

    return result


def table(path):
    return pd.read_csv(path, dtype={"time": str}, index_col="time")


def content(result):
    if isinstance(result, QgsVectorLayer):
        names = [name for name in result.fields().names() if name != "fid"]
        return [
            [*(str(one[name]) for name in names), one.geometry().asWkt(6)] for one in result.getFeatures()
        ]
    if result.endswith(".gpkg"):
        return content(QgsVectorLayer(result))
    if result.endswith(".tif"):
        with rasterio.open(result) as raster:
            return raster.read().tobytes()
    if result.endswith(".pdf"):
        return len(re.findall(rb"/Type /Page\b", Path(result).read_bytes())) or pytest.fail("no page")
    return Path(result).read_text()


def test_every_algorithm_is_a_step():
    assert {step.split()[0] for step in STEPS if ":" not in step} == {kind.NAME for kind in ALGORITHMS}


def test_ids_that_look_like_numbers_arrive_as_they_were(chained):
    assert sorted(table(chained("infillstations"))) == sorted(IDS)
    assert sorted(table(chained("aggregateseries sites"))) == sorted(IDS)
    assert list(table(chained("disaggregate"))) == list(IDS[:2])
    for step in ("inspectseries", "downscalestations"):
        assert chained(step).providerType() == "memory"
        assert sorted(one["station"] for one in chained(step).getFeatures()) == sorted(IDS)


def test_a_fitted_model_fills_as_its_fit_did(chained):
    assert table(chained("infillstations")).notna().all(axis=None)
    assert content(chained("infillstations again")) == content(chained("infillstations"))


def test_sites_at_the_gauges_add_up_to_the_gauges_months(chained, folder):
    days = pd.read_csv(folder / "agency" / "rain.csv", index_col="time", parse_dates=True).loc["2002"]
    months = days.groupby(days.index.month).agg(lambda values: values.sum(skipna=False))
    assert months.notna().sum().sum() >= 5
    made = table(chained("aggregateseries sites"))[list(IDS)].to_numpy()
    np.testing.assert_allclose(made[months.notna()], months.to_numpy()[months.notna()], rtol=1e-5)


def test_split_rain_adds_up_to_its_days_again(chained, folder):
    np.testing.assert_allclose(table(chained("aggregateseries rain")), table(folder / "gauge.csv"), rtol=1e-5)


def test_years_past_9999_arrive(chained):
    months = [f"{year}-{month:02}-01" for year in range(9990, 10020) for month in range(1, 13)]
    assert list(table(chained("disaggregate", "ENSEMBLE")).index) == 2 * months
    values, scales = table(chained("generatesma"))["value"], pd.read_csv(chained("scalestatistics"))
    assert scales["mean"][0] == pytest.approx(values.mean())


def test_one_realisation_is_picked_into_a_memory_layer_and_read_as_a_series(chained):
    assert chained("native:extractbyattribute").providerType() == "memory"
    years = table(chained("generatecopula", "ENSEMBLE")).query("realisation == 2").drop(columns="realisation")
    pd.testing.assert_frame_equal(table(chained("aggregateseries picked")), years, rtol=1e-5)


def test_a_calendar_of_360_days_arrives(chained):
    assert list(table(chained("aggregateseries 360"))["007"]) == [30 * month for month in range(1, 13)]


def test_a_models_tables_are_csv_too(processing):
    child, output = Child("stochos:aggregateseries"), Output("years", "years")
    output.setChildOutputName("OUTPUT")
    child.setModelOutputs({"years": output})
    model = Model()
    model.addChildAlgorithm(child)
    (years,) = model.create().destinationParameterDefinitions()
    assert (years.defaultFileExtension(), years.createFileFilter()) == ("csv", "CSV files (*.csv)")


def test_fields_are_the_same_grid_as_geotiff_and_as_netcdf(chained):
    with (
        rasterio.open(chained("downscalegrid")) as one,
        rasterio.open(chained("downscalegrid netcdf")) as two,
    ):
        assert (one.crs, one.bounds) == (two.crs, pytest.approx(two.bounds))
        assert np.isfinite(one.read(1)).all()
        np.testing.assert_allclose(one.read(), two.read(), rtol=1e-5)


def batch_value(value, chained, folder):
    """A file by its path, and a memory layer as one of the project."""
    if isinstance(value, Path):
        return str(folder / value)
    made = chained(*value) if isinstance(value, Link) else value
    if isinstance(made, QgsVectorLayer):
        return QgsProject.instance().addMapLayer(made.clone()).id()
    return made


@pytest.mark.parametrize("step", [kind.NAME for kind in ALGORITHMS])
def test_a_batch_gives_what_the_model_gave(step, processing, chained, folder, tmp_path, run_batch):
    algorithm = algorithm_of(step, processing)
    row = {name: batch_value(value, chained, folder) for name, value in STEPS[step].items()}
    row["OUTPUT"] = str(tmp_path / f"out.{algorithm.parameterDefinition('OUTPUT').defaultFileExtension()}")
    log = run_batch(algorithm, [row])

    assert "correctly executed" in log
    assert content(row["OUTPUT"]) == content(chained(step))
    assert "not correctly generated" not in log
    loaded = [layer.source().partition("|")[0] for layer in QgsProject.instance().mapLayers().values()]
    assert loaded.count(row["OUTPUT"]) == (step != "pilotreport")


def test_each_row_of_a_shipped_models_batch_has_its_own_seed_and_file(
    processing, chained, tmp_path, run_batch
):
    inputs = {"SERIES": chained("infillseries"), "YEARS": 10, "REALISATIONS": 1}
    rows = [{**inputs, "SEED": seed, "OUTPUT": str(tmp_path / f"{seed}.csv")} for seed in (1, 2)]
    log = run_batch(algorithm_of("monthlyflows", processing), rows)

    one, other = (table(row["OUTPUT"]) for row in rows)
    assert one.shape == other.shape == (120, 2) and not one.equals(other)
    assert "not correctly generated" not in log and QgsProject.instance().count() == 2


@pytest.fixture
def run_batch(processing):
    """Fill in rows of the batch dialog, leave all other cells as they open, and press Run. Gives the log."""
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    dialogs = []

    def run(algorithm, rows):
        dialogs.append(dialog := BatchAlgorithmDialog(algorithm))
        panel = dialog.mainWidget()
        panel.checkLoadLayersOnCompletion.setChecked(True)
        panel.addRow(len(rows) - 1)
        for number, row in enumerate(rows):
            for name, value in row.items():
                column = panel.parameter_to_column[name]
                if algorithm.parameterDefinition(name).isDestination():
                    panel.tblParameters.cellWidget(number + 1, column).setValue(value)
                else:
                    panel.wrappers[number][column].setParameterValue(value, panel.processing_context)
        dialog.runAlgorithm()
        log, deadline = dialog.findChild(QTextEdit, "txtLog"), time.monotonic() + 300
        while "Batch execution completed" not in log.toPlainText():  # newer releases run it as a task
            assert time.monotonic() < deadline, log.toPlainText()
            QgsApplication.processEvents()
            QThread.msleep(5)
        assert "failed" not in log.toPlainText(), log.toPlainText()[-1500:]
        return log.toPlainText()

    yield run
    for dialog in dialogs:
        sip.delete(dialog)
    QgsProject.instance().clear()
