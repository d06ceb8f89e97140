"""Run by QGIS itself for test_dock.py: works the dock as a user would, and writes down what it sees."""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsMeshLayer, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, Qt, QTimer
from qgis.PyQt.QtWidgets import QDockWidget

FOLDER = Path(os.environ["DOCK_TEST_FOLDER"])
GIVE_UP_AFTER = 400  # seconds
seen = {"exceptions": []}


def pause(milliseconds):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def wait_for(condition):
    while not condition():
        pause(20)


def look(layer):
    if isinstance(layer, QgsMeshLayer):
        settings = layer.rendererSettings()
        shader = settings.scalarSettings(settings.activeScalarDatasetGroup()).colorRampShader()
        return f"mesh from {shader.colorRampItemList()[0].label}"
    return layer.renderer().type() if layer.isSpatial() else "table"


def photograph(name):
    pause(300)  # for the map to be drawn
    utils.iface.mainWindow().grab().save(str(FOLDER / f"{name}.png"))


def controls(dock):
    shown = {"run": dock.run_button.isEnabled(), "cancel": dock.cancel_button.isEnabled()}
    return {**shown, "progress": dock.progress.isVisible() and 0 < dock.progress.value() < 100}


def is_unfolded(group):
    view = utils.iface.layerTreeView()
    return view.isExpanded(view.node2index(group))


def outcome(dock, step):
    wait_for(dock.run_button.isEnabled)
    photograph(step)
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    seen[step] = {
        "status": dock.status.text(),
        "unfolded": is_unfolded(QgsProject.instance().layerTreeRoot().children()[0]),
        "controls": controls(dock),
        "crs": QgsProject.instance().crs().authid(),
        "log": dock.log.toPlainText(),
        "layers": [[node.name(), look(node.layer())] for node in nodes],
    }


def start(dock, **values):
    dock.form.fill(values)
    dock.run_button.click()


def start_and_hold(dock, **values):
    """Keep the worker in mid-run until it is cancelled, so that it cannot finish first."""
    start(dock, **values)
    feedback = dock.run.feedback

    def hold(percent):
        while percent >= 20 and not feedback.isCanceled():
            time.sleep(0.01)

    feedback.progressChanged.connect(hold, Qt.ConnectionType.DirectConnection)
    wait_for(lambda: dock.progress.value() >= 20 or dock.run_button.isEnabled())


def layer_named(name):
    return QgsProject.instance().mapLayersByName(name)[0]


def plugin_parts():
    window = utils.iface.mainWindow()
    return {
        "dock": window.findChild(QDockWidget, "StochosDock") is not None,
        "button": "Stochos" in [action.text() for action in utils.iface.pluginToolBar().actions()],
        "menu": any("Stochos" in action.text() for action in utils.iface.pluginMenu().actions()),
        "provider": QgsApplication.processingRegistry().providerById("stochos") is not None,
    }


def open_dock():
    plugin = utils.plugins["stochos"]
    seen["loaded"], seen["visible"] = plugin_parts(), [plugin.dock.isVisible()]
    plugin.action.trigger()
    seen["visible"].append(plugin.dock.isVisible())
    return plugin.dock


def generate(dock):
    dock.choose("sampledata")
    start(dock)
    outcome(dock, "generated")
    start(dock, OUTPUT=str(FOLDER / "<b>absent" / "rain.csv"))
    outcome(dock, "failed")
    start_and_hold(dock, OUTPUT=str(FOLDER / "untouched" / "cancelled.csv"))
    seen["running"] = controls(dock)
    photograph("running")
    dock.cancel_button.click()
    outcome(dock, "cancelled")


def visit_forms(dock):
    seen["forms"] = {}
    for algorithm in dock.algorithms:
        dock.choose(algorithm.name())
        photograph(algorithm.name())
        names = {one.name() for one in algorithm.parameterDefinitions()}
        seen["forms"][algorithm.name()] = {
            "complete": set(dock.form.parameters()) == names,
            "folded": dock.form.folds["Advanced"].isCollapsed(),
            "fits": not dock.page.horizontalScrollBar().isVisible(),
        }


def infill(dock):
    gauges, rain = layer_named("Generated gauges"), layer_named("Generated daily rain")
    gauges.setSubsetString("station <> 'GEN25'")
    seen["chosen"] = {"SERIES": rain.id(), "STATIONS": gauges.id(), "STATION_ID": "station"}
    dock.choose("infillstations")
    start(dock, **seen["chosen"], REPORT=str(FOLDER / "my report.html"))
    outcome(dock, "infilled")


def share_inputs(dock):
    seen["shared"] = {}
    for name in ("randomfields", "simulatesites", "downscalestations"):
        dock.choose(name)
        seen["shared"][name] = {key: dock.form.inputs()[key] for key in seen["chosen"]}
    dock.choose("sampledata")
    QgsProject.instance().removeMapLayer(seen["chosen"]["SERIES"])
    dock.choose("randomfields")
    seen["offers a removed layer"] = QgsProject.instance().mapLayer(dock.form.inputs()["SERIES"]) is None


def unload_while_running(dock):
    dock.choose("sampledata")
    start_and_hold(dock, OUTPUT=str(FOLDER / "untouched" / "abandoned.csv"))
    utils.unloadPlugin("stochos")
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    seen["unloaded"] = plugin_parts()
    utils.loadPlugin("stochos")
    utils.startPlugin("stochos")
    seen["reloaded"] = plugin_parts()


def drive():
    # A dialogue that nobody answers would wait for ever.
    faulthandler.dump_traceback_later(GIVE_UP_AFTER, exit=True, file=sys.__stderr__)
    sys.excepthook = lambda *error: seen["exceptions"].append("".join(traceback.format_exception(*error)))
    try:
        (FOLDER / "untouched").mkdir()
        utils.iface.mainWindow().resize(1366, 768)
        dock = open_dock()
        for step in (generate, visit_forms, infill, share_inputs, unload_while_running):
            step(dock)
    except Exception:
        seen["exceptions"].append(traceback.format_exc())
    (FOLDER / "seen.json").write_text(json.dumps(seen, indent=1, default=repr))
    QgsProject.instance().clear()
    QgsApplication.exit()


QTimer.singleShot(0, drive)
