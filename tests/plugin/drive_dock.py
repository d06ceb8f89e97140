"""Run by QGIS itself for test_dock.py: works the dock as a user would, and writes down what it sees."""

import faulthandler
import json
import os
import runpy
import sys
import time
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsMeshLayer, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QObject, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QDockWidget
from stochos.tests.plugin.gestures import click_map, follow, layer_named, settle
from stochos.tests.plugin.waiting import pause, wait_for

FOLDER = Path(os.environ["DOCK_TEST_FOLDER"])
GIVE_UP_AFTER = 400  # seconds
WINDOW = 1366, 700  # what a title bar and a task bar leave of a laptop's screen
seen = {"exceptions": []}


class Viewer(QObject):
    """Stands in for the programs that show files."""

    @pyqtSlot(QUrl)
    def show(self, url):
        seen.setdefault("opened", []).append(url.toLocalFile())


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
    progress = dock.runner.progress
    shown = {"run": dock.run_button.isEnabled(), "cancel": dock.cancel_button.isEnabled()}
    return {**shown, "progress": progress.isVisible() and 0 < progress.value() < 100}


def is_unfolded(group):
    view = utils.iface.layerTreeView()
    return view.isExpanded(view.node2index(group))


def link_texts(links):
    return [text for line in links.lines for text, _ in line]


def use_menu(dock, words):
    dock.menu.aboutToShow.emit()
    next(action for action in dock.menu.actions() if words in action.text()).trigger()


def chosen(dock):
    settle(dock)
    return {name: dock.study.editors[name].combo.currentText() for name in ("SERIES", "STATIONS")}


def plotted_at(dock, point, layer):
    click_map(point, layer)
    return plotted(dock)


def plotted(dock):
    settle(dock)
    traces = dock.plot.chart.traces
    parts = {name: getattr(traces, name, None) for name in ("values", "filled", "members")}
    parts.update(zip(("lower", "upper"), getattr(traces, "band", None) or ()))
    numbers = {name: part.tolist() for name, part in parts.items() if part is not None}
    return {"caption": dock.plot.caption.text(), "station": dock.plot.stations.currentText(), **numbers}


def is_in_view(layer):
    canvas = utils.iface.mapCanvas()
    return canvas.extent().contains(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))


def outcome(dock, step):
    settle(dock)
    photograph(step)
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    seen[step] = {
        "status": dock.status.lead,
        "links": link_texts(dock.status),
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
    feedback = dock.runner.run.feedback

    def hold(percent):
        while percent >= 20 and not feedback.isCanceled():
            time.sleep(0.01)

    feedback.progressChanged.connect(hold, Qt.ConnectionType.DirectConnection)
    wait_for(lambda: dock.runner.progress.value() >= 20 or dock.run_button.isEnabled())


def layer_from(file):
    return next(
        one for one in QgsProject.instance().mapLayers().values() if one.source() == str(FOLDER / file)
    )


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
    settle(dock)
    width = dock.width()
    dock.sample_button.click()
    outcome(dock, "generated")
    seen["widened"] = dock.width() - width
    seen["sample"] = chosen(dock)
    start(dock, OUTPUT=str(FOLDER / "<b>absent" / "rain.csv"))
    outcome(dock, "failed")
    start_and_hold(dock, OUTPUT=str(FOLDER / "untouched" / "cancelled.csv"))
    seen["running"] = controls(dock)
    photograph("running")
    dock.cancel_button.click()
    outcome(dock, "cancelled")


def share_inputs(dock):
    dock.choose("randomfields")
    dock.form.fill({"START": "2012-02-01", "END": "2012-02-03", "SEED": 7})
    seen["shared"] = {}
    for name in ("randomfields", "simulatesites", "infillstations", "downscalestations", "generatesma"):
        dock.choose(name)
        inputs = dock.form.inputs()
        seen["shared"][name] = [inputs.get(key) for key in ("SERIES", "STATIONS", "START", "SEED")]
    seen["sample ids"] = [layer_named(name).id() for name in ("Generated daily rain", "Generated gauges")]
    dock.choose("downscalestations")
    seen["no months"] = dock.form.editors["MONTHS"].combo.lineEdit().text()
    QgsProject.instance().removeMapLayer(seen["sample ids"][0])
    dock.run_button.click()
    seen["removed"] = {**chosen(dock), "log": dock.log.toPlainText()}


def infill(dock):
    """On another record, far from the sample."""
    layers = [QgsVectorLayer(str(FOLDER / name), name) for name in ("series.csv", "stations.geojson")]
    QgsProject.instance().addMapLayers(layers)
    layers[1].setSubsetString("id <> 'S5'")
    dock.choose("infillstations")
    files = {name: str(FOLDER / f"{name.lower()}.csv") for name in ("OUTPUT", "DETAILS")}
    start(
        dock, SERIES=layers[0].id(), STATIONS=layers[1].id(), **files, REPORT=str(FOLDER / "my report.html")
    )
    outcome(dock, "infilled")
    seen["infilled"].update(chosen(dock), zoomed=is_in_view(layer_named("Stations with skill")))
    follow(dock.status, "Open the report")


def plot_station(dock):
    gauges = layer_named("stations.geojson")
    dock.plot_button.click()
    settle(dock)
    point = next(gauges.getFeatures("id = 'S2'")).geometry().asPoint()
    seen["station"] = plotted_at(dock, point, gauges)
    photograph("station")
    layer_named("series.csv").setSubsetString("S0 <> '0.0'")
    seen["filtered"] = plotted(dock)
    layer_named("series.csv").setSubsetString("")
    follow(dock.status, "Generate random fields")
    seen["next"] = [dock.form.algorithm.name(), chosen(dock)["SERIES"]]
    dock.choose("aggregateseries")
    follow(dock.form.offers, "Use ")
    is_filled = dock.form.inputs()["SERIES"] == layer_from("output.csv").id()
    seen["accepted"] = {"filled": is_filled, "plot": plotted(dock)}
    dock.choose("randomfields")


def make_fields(dock):
    dock.plot.chart.look_at(31, 4)
    dock.plot.period_button.click()
    dock.form.fill(
        {"CELL_SIZE": 5000, "REALISATIONS": 3, "OUTPUT": str(FOLDER / "fields.tif"), "REPORT": None}
    )
    settle(dock)
    seen["size"] = dock.size_label.text().replace("\N{NO-BREAK SPACE}", " ")
    dock.run_button.click()
    settle(dock)
    seen["size again"] = dock.size_label.text()
    fields = layer_from("fields.tif")
    corner = fields.extent()
    seen["cell"] = plotted_at(
        dock, QgsPointXY(corner.xMinimum() + 37_500, corner.yMaximum() - 22_500), fields
    )
    photograph("cell")


def copy_python(dock):
    dock.choose("aggregateseries")
    dock.form.fill({"STEP": "1y", "OUTPUT": str(FOLDER / 'it\'s "copied".csv')})
    use_menu(dock, "Python")
    (FOLDER / "copied.py").write_text(QApplication.clipboard().text(), encoding="utf-8")
    runpy.run_path(str(FOLDER / "copied.py"))


def use_presets(dock):
    dock.choose("downscalestations")
    dock.form.fill({"MONTHS": [5, 6], "TARGET_STEP": "3h"})
    dock.menu.save_preset("Summer")
    seen["presets"] = []
    for words in ("Restore the defaults", "Summer", "Restore the defaults"):
        use_menu(dock, words)
        seen["presets"].append([dock.form.inputs()[name] for name in ("MONTHS", "TARGET_STEP")])


def report(dock):
    start(dock, CELL_SIZE=0.05, REPORT=None, SURFACE=str(FOLDER / "hours.tif"))
    settle(dock)
    follow(dock.status, "pilot report")
    follow(dock.form.offers, "Map the statistics at 1d")
    settle(dock)
    seen["daily size"], seen["daily status"] = dock.size_label.text(), dock.status.lead
    start(dock, SURFACE=str(FOLDER / "days.tif"))
    settle(dock)
    dock.choose("pilotreport")
    follow(dock.form.offers, "Use the latest results")
    layers = {name: QgsProject.instance().mapLayer(str(value)) for name, value in dock.form.inputs().items()}
    seen["report inputs"] = {
        name: Path(layer.source()).name if layer.source().startswith(str(FOLDER)) else layer.name()
        for name, layer in layers.items()
        if layer
    }
    photograph("report inputs")
    start(dock, FIELDS=None, SUMMARY=None, COARSE=None, DOWNSCALED=None, DOWNSCALED_STATIONS=None)
    outcome(dock, "reported")
    for words in ("PDF", "web page", "layout"):
        follow(dock.status, f"Open the {words}")
    seen["opened"] = [[Path(path).suffix, Path(path).is_file(), path] for path in seen["opened"]]
    seen["designers"] = [designer.masterLayout().name() for designer in utils.iface.openLayoutDesigners()]
    for designer in utils.iface.openLayoutDesigners():
        designer.close()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def reopen(dock):
    project = QgsProject.instance()
    dock.choose("randomfields")
    dock.form.fill({"SCHEDULER": "tcp://127.0.0.1:8786"})
    seen["saved"] = dock.form.inputs()
    project.write(str(FOLDER / "study.qgz"))
    project.clear()
    seen["new project"] = chosen(dock)
    project.read(str(FOLDER / "study.qgz"))
    seen["reopened"] = {"inputs": dock.form.inputs(), "plot": plotted(dock), "dirty": project.isDirty()}
    project.clear()
    names = ("flags.csv", "series.csv", "stations.geojson")
    project.addMapLayers([QgsVectorLayer(str(FOLDER / name), name) for name in names])
    settle(dock)
    seen["guessed"] = chosen(dock)


def unload_while_running(dock):
    dock.choose("sampledata")
    start_and_hold(dock, OUTPUT=str(FOLDER / "untouched" / "abandoned.csv"))
    utils.unloadPlugin("stochos")
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    seen["unloaded"] = plugin_parts()
    QgsProject.instance().clear()
    utils.loadPlugin("stochos")
    from stochos.engine.language import use_translations

    use_translations(lambda text: text + " λέξεις" * (1 + len(text) // 21))  # over a third longer
    utils.startPlugin("stochos")
    seen["reloaded"] = plugin_parts()


def visit_forms(_):
    """With long texts, in the dark, and as narrow as the dock gets."""
    QgsApplication.setUITheme("Night Mapping")
    dock, window = utils.plugins["stochos"].dock, utils.iface.mainWindow()
    dock.setUserVisible(True)
    dock.plot_button.click()
    window.resizeDocks([dock], [100], Qt.Orientation.Horizontal)
    seen["forms"] = {}
    for algorithm in dock.algorithms:
        dock.choose(algorithm.name())
        is_folded = dock.form.folds["Advanced"].isCollapsed()
        for fold in dock.form.folds.values():
            fold.setCollapsed(False)
        pause(30)
        seen["forms"][algorithm.name()] = {
            "complete": set(dock.form.parameters())
            == {one.name() for one in algorithm.parameterDefinitions()},
            "folded": is_folded,
            "fits": dock.form.width() <= dock.page.viewport().width(),
        }
    photograph("dark")
    seen["window"] = [window.width(), window.height(), dock.width()]
    seen["chooser"] = [dock.chooser.itemData(row) or "" for row in range(dock.chooser.count())]


STEPS = (
    *(generate, share_inputs, infill, plot_station, make_fields, copy_python, use_presets, report, reopen),
    *(unload_while_running, visit_forms),
)


def drive():
    # A dialogue that nobody answers would wait for ever.
    faulthandler.dump_traceback_later(GIVE_UP_AFTER, exit=True, file=sys.__stderr__)
    sys.excepthook = lambda *error: seen["exceptions"].append("".join(traceback.format_exception(*error)))
    try:
        (FOLDER / "untouched").mkdir()
        utils.iface.mainWindow().resize(*WINDOW)
        viewer = Viewer()
        QDesktopServices.setUrlHandler("file", viewer.show)
        dock = open_dock()
        for step in STEPS:
            step(dock)
    except Exception:
        seen["exceptions"].append(traceback.format_exc())
    QDesktopServices.unsetUrlHandler("file")
    (FOLDER / "seen.json").write_text(json.dumps(seen, indent=1, default=repr))
    QgsProject.instance().clear()
    QgsApplication.exit()


QTimer.singleShot(0, drive)
