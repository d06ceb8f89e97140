"""Run by the desktop for check_zip.py: installs the ZIP, presses Install, and runs the main job."""

import json
import os
import sys
import traceback
from pathlib import Path

import numpy
import pyplugin_installer
import qgis.utils
import scipy
from osgeo import gdal, osr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsNetworkAccessManager,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtNetwork import QNetworkProxy
from qgis.PyQt.QtWidgets import QPushButton

TASK = json.loads(os.environ["INSTALL_TEST"])
FOLDER = Path(TASK["folder"])
seen = {"exceptions": []}


def wait_until(condition):
    while not condition():
        loop = QEventLoop()
        QTimer.singleShot(100, loop.quit)
        loop.exec()


def look(name, plugin):
    QgsApplication.processEvents()
    qgis.utils.iface.mainWindow().grab().save(str(FOLDER / f"{name}.png"))
    seen[name] = {
        "message": plugin.notice.message.text(),
        "buttons": [one.text() for one in plugin.notice.findChildren(QPushButton) if one.isVisible()],
        "folders": [path.name for path in plugin.store.root.glob("*")],
    }


def run(name, **parameters):
    """In the background, as the panel does. Gives the log if the run fails."""
    for key, value in parameters.items():
        if Path(str(value)).suffix:
            parameters[key] = str(FOLDER / value)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"stochos:{name}")
    context, feedback, ended = QgsProcessingContext(), QgsProcessingFeedback(), []
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
    task.executed.connect(lambda succeeded, results: ended.append(succeeded))
    QgsApplication.taskManager().addTask(task)
    wait_until(lambda: ended)
    return "" if ended[0] else feedback.textLog()


def state_of_qgis(code):
    """Each call takes a CRS that has not been used yet, so that PROJ must open its database."""
    systems = (QgsCoordinateReferenceSystem(f"EPSG:{one}") for one in (4326, 32600 + code))
    point = QgsCoordinateTransform(*systems, QgsProject.instance()).transform(6 * code - 183, 45)
    return {
        "point": [round(point.x()), round(point.y())],
        "gdal reads the database": osr.SpatialReference().ImportFromEPSG(32700 + code) == 0,
        "paths": [osr.GetPROJSearchPaths(), gdal.GetConfigOption("GDAL_DATA")],
        "packages": [(one.__file__, one.__version__) for one in (numpy, scipy)],
        "variables": {key: value for key, value in os.environ.items() if key[:4] in ("PROJ", "GDAL", "HDF5")},
    }


def install(plugin):
    notice, network = plugin.notice, QgsNetworkAccessManager.instance()
    closed = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "127.0.0.1", TASK["closed_port"])
    usual = QNetworkProxy(network.fallbackProxy())
    network.setFallbackProxyAndExcludes(closed, [], [])
    notice.install.click()
    network.setFallbackProxyAndExcludes(usual, [], [])
    wait_until(notice.cancel.isHidden)
    look("offline", plugin)

    notice.install.click()
    wait_until(lambda: notice.message.text().startswith("Downloading"))
    look("downloading", plugin)
    QTimer.singleShot(3000, notice.cancel.click)
    wait_until(notice.cancel.isHidden)
    look("cancelled", plugin)

    notice.install.click()
    wait_until(notice.cancel.isHidden)
    look("installed", plugin)
    assert notice.install.isHidden(), notice._details
    seen["last on path"] = sys.path[-1]


def main_job():
    records = {"SERIES": "daily.csv", "STATIONS": "gauges.gpkg"}
    period = {"START": "2018-06-01", "END": "2018-06-03", "REALISATIONS": 2, "DEM": "dem.tif"}
    sample = {"OUTPUT": "daily.csv", "OUTPUT_STATIONS": "gauges.gpkg", "GRID": "grid.nc", "DEM": "dem.tif"}
    for name, parameters in {
        "sampledata": sample,
        "infillstations": {**records, "OUTPUT": "filled.csv", "REPORT": "filled.html"},
        "randomfields": {**records, **period, "OUTPUT": "fields.tif", "NETCDF": "fields.nc"},
        "downscalestations": {
            **records,
            "TARGET_STEP": "1h",
            "OUTPUT": "hourly.gpkg",
            "SURFACE": "hourly.tif",
        },
        "downscalegrid": {"GRID": "grid.nc", "TARGET_STEP": "1h", "OUTPUT": "hourly-grid.tif"},
    }.items():
        failure = run(name, **parameters)
        assert not failure, failure


def main():
    sys.excepthook = lambda *error: seen["exceptions"].append("".join(traceback.format_exception(*error)))
    qgis.utils.showException = lambda *error, **options: sys.excepthook(*error[:3])
    try:
        qgis.utils.iface.mainWindow().resize(1366, 768)
        seen["qgis before"] = state_of_qgis(31)
        pyplugin_installer.instance().installFromZipFile(str(FOLDER / "renamed.zip"))
        plugin = qgis.utils.plugins[TASK["name"]]
        look("loaded", plugin)
        seen["too early"] = run("sampledata", OUTPUT="early.csv", DEM="early.tif")
        install(plugin)
        main_job()
        seen["imported from"] = [sys.modules[name].__file__ for name in ("numba", "rasterio", "netCDF4")]
        seen["qgis after"] = state_of_qgis(33)
    except Exception:
        sys.excepthook(*sys.exc_info())
    (FOLDER / "seen.json").write_text(json.dumps(seen, indent=1))
    QgsProject.instance().clear()
    QgsApplication.exit()


QTimer.singleShot(0, main)
