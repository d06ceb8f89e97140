"""Fixtures. Run the tests with scripts/test, which makes the checkout importable as ``stochos``."""

import os
from pathlib import Path

import pytest
from hypothesis import settings

ROOT = Path(__file__).resolve().parent.parent

settings.register_profile("quick", max_examples=40, deadline=None, derandomize=True, database=None)
settings.load_profile("quick")


@pytest.fixture
def monitor():
    """A monitor that keeps its warnings in ``.warnings`` and raises none."""
    from stochos.engine.monitor import Monitor

    return Monitor(on_warning=lambda text: None)


@pytest.fixture(scope="session")
def real_data():
    """The folder of real records, which are not part of the project."""
    folder = Path(os.environ.get("STOCHOS_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip("the real records are absent; set STOCHOS_DATA to their folder")
    return folder


@pytest.fixture(scope="session")
def qgis_app():
    """Real QGIS, with the provider loaded."""
    from qgis.core import QgsApplication
    from stochos import classFactory

    app = QgsApplication([], True)
    app.initQgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    yield app
    plugin.unload()


@pytest.fixture(scope="session")
def run(qgis_app):
    """``run("infillstations", SERIES=path, ...)`` gives the results, with the log under ``"log"``."""
    from qgis.core import (
        QgsProcessingContext,
        QgsProcessingException,
        QgsProcessingFeedback,
        QgsProject,
    )

    def run_algorithm(name, *, context=None, feedback=None, **parameters):
        parameters = {
            key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()
        }
        algorithm = qgis_app.processingRegistry().createAlgorithmById(f"stochos:{name}")
        feedback = feedback or QgsProcessingFeedback()
        if context is None:
            context = QgsProcessingContext()
            context.setProject(QgsProject.instance())
        accepted, reason = algorithm.checkParameterValues(parameters, context)
        if not accepted:
            raise QgsProcessingException(reason)
        results, _ = algorithm.run(parameters, context, feedback, {}, False)
        return {**results, "log": feedback.textLog(), "context": context}

    return run_algorithm


@pytest.fixture(scope="session")
def sample(run, tmp_path_factory):
    """The files of the generated region, by the name of their ``sampledata`` output. Do not change them."""
    folder = tmp_path_factory.mktemp("sample")
    paths = {
        "OUTPUT": folder / "daily.csv",
        "OUTPUT_STATIONS": folder / "gauges.gpkg",
        "FINE_SERIES": folder / "hourly.csv",
        "GRID": folder / "grid.nc",
        "DEM": folder / "elevation.tif",
        "CATCHMENTS": folder / "catchments.gpkg",
    }
    run("sampledata", **paths)
    return paths
