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


@pytest.fixture(scope="session")
def network():
    """``network("rain")`` gives the whole series and the stations of a generated network with known laws.

    The latent correlation is exp(−d / 150 km) times ``memory`` to the power of the lag. Rain is dry with
    chance 0.6, and else Gamma with shape 0.8 and scale 6.
    """
    import numpy as np
    from scipy import signal, stats
    from scipy.spatial.distance import cdist
    from stochos.engine.series.axis import TimeAxis
    from stochos.engine.series.series import Series
    from stochos.engine.series.stations import Stations

    laws = {
        "rain": lambda z: stats.gamma.ppf(np.clip((stats.norm.cdf(z) - 0.6) / 0.4, 0, 1), 0.8, scale=6),
        "temperature": lambda z: 5 + 4 * z,
        "flow": lambda z: 30 * np.exp(0.6 * z),
    }

    def generate(variable="rain", count=8, steps=1500, memory=0.4, step="1d", seed=0):
        rng = np.random.default_rng(seed)
        points = rng.uniform(-40, 40, (count, 2))
        noise = (
            rng.standard_normal((steps + 300, count))
            @ np.linalg.cholesky(np.exp(-cdist(points, points) / 150)).T
        )
        latent = signal.lfilter([np.sqrt(1 - memory**2)], [1, -memory], noise, axis=0)[300:]
        ids = tuple(f"S{number}" for number in range(count))
        series = Series(
            TimeAxis.starting("2001-01-01", step, steps), ids, np.round(laws[variable](latent), 3)
        )
        return series, Stations(ids, 9 + points[:, 0] / 111.195, points[:, 1] / 111.195)

    return generate


@pytest.fixture(scope="session")
def save_network():
    """``save_network(folder, series, stations)`` writes both, and gives them as an algorithm's inputs."""
    import geopandas as gpd

    def save(folder, series, stations):
        series.to_frame().to_csv(folder / "series.csv")
        points = gpd.points_from_xy(stations.lon, stations.lat)
        gpd.GeoDataFrame({"id": stations.ids}, geometry=points, crs=4326).to_file(folder / "stations.geojson")
        return {"SERIES": folder / "series.csv", "STATIONS": folder / "stations.geojson"}

    return save
