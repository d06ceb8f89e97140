"""Background tasks side by side, and what they spare the window's thread."""

import threading

import pytest
from pyproj import CRS
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMeshLayer,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QThread, QThreadPool
from stochos.algorithms.sources import crs_text
from stochos.plugin.results import load_results
from stochos.plugin.run import Run


@pytest.fixture
def at_once(qgis_app):
    """Runs ``(algorithm, parameters)`` as tasks that start together."""

    def start(*requests):
        registry, loop, endings = qgis_app.processingRegistry(), QEventLoop(), []
        runs = [Run(registry.createAlgorithmById(f"stochos:{name}"), given) for name, given in requests]
        for run in runs:
            run.ended.connect(lambda succeeded, _: (endings.append(succeeded), loop.quit()))
            run.start()
        while len(endings) < len(runs):
            loop.exec()
        assert all(endings)
        return runs

    pool = QThreadPool.globalInstance()
    pool.setMaxThreadCount(max(pool.maxThreadCount(), 3))
    yield start
    QgsProject.instance().clear()


@pytest.fixture(scope="module")
def fields(network, save_network, tmp_path_factory):
    inputs = save_network(tmp_path_factory.mktemp("inputs"), *network("rain", 6, 400))
    period = {"START": "2001-02-01", "END": "2001-02-10", "REALISATIONS": 3, "CELL_SIZE": 5000}
    return {**{name: str(path) for name, path in inputs.items()}, **period}


def test_runs_at_once_write_what_they_write_alone(at_once, fields, tmp_path):
    def requests(folder):
        folder.mkdir()
        files = {"OUTPUT": "tif", "NETCDF": "nc"}
        for seed in (1, 2):
            outputs = {name: str(folder / f"{seed}.{suffix}") for name, suffix in files.items()}
            yield "randomfields", {**fields, "SEED": seed, **outputs}
        outputs = {"OUTPUT": "memory:", "CLEANED": str(folder / "3.csv"), "REPORT": str(folder / "3.html")}
        yield "inspectseries", {"SERIES": fields["SERIES"], **outputs}

    at_once(*requests(tmp_path / "together"))
    for request in requests(tmp_path / "alone"):
        at_once(request)
    alone = sorted((tmp_path / "alone").iterdir())
    assert len(alone) >= 6
    for path in alone:
        assert (tmp_path / "together" / path.name).read_bytes() == path.read_bytes(), path.name


def test_rasters_and_meshes_are_opened_before_the_window_gets_them(at_once, fields, tmp_path):
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "fields.tif"), QgsProject.instance())
    (run,) = at_once(("randomfields", {**fields, "OUTPUT": output, "NETCDF": str(tmp_path / "fields.nc")}))
    waiting = run.context.temporaryLayerStore().mapLayers()
    assert {QgsRasterLayer, QgsMeshLayer} <= {type(layer) for layer in waiting.values()}
    loaded = load_results(run.algorithm, run.context, run.feedback).values()
    assert len(loaded) == 2
    for layer in loaded:
        assert layer.id() in waiting
        assert layer.thread() == layer.dataProvider().thread() == QThread.currentThread()


def test_a_result_keeps_its_crs_while_the_user_pauses(at_once, fields, qgis_app, tmp_path):
    manager = qgis_app.taskManager()
    pool = manager.threadPool() if hasattr(manager, "threadPool") else QThreadPool.globalInstance()
    pool.setExpiryTimeout(0)  # in place of Qt's half a minute
    QgsCoordinateReferenceSystem.invalidateCache()
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "fields.tif"), QgsProject.instance())
    (run,) = at_once(("randomfields", {**fields, "OUTPUT": output}))
    layer = load_results(run.algorithm, run.context, run.feedback)["OUTPUT"]
    QThread.msleep(200)
    assert CRS(layer.crs().toWkt()).is_projected


def test_a_crs_is_read_after_the_end_of_the_thread_that_made_it(qgis_app):
    made = []
    thread = threading.Thread(target=lambda: made.append(QgsCoordinateReferenceSystem("EPSG:32719")))
    thread.start()
    thread.join()
    QThread.msleep(100)  # the system's thread outlives Python's
    assert CRS(crs_text(made[0])).to_epsg() == 32719
