"""Run by QGIS itself for speed_qgis.py. A scene's docstring is its title, and it returns its outcome."""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QModelIndex, Qt, QTimer
from stochos.algorithms.first_use import COMPILING
from stochos.plugin.run import Run
from stochos.tests.plugin.waiting import pause, wait_for

FOLDER = Path(os.environ["SPEED_FOLDER"])
REQUEST = json.loads((FOLDER / "request.json").read_text())
GIVE_UP_AFTER = 900  # seconds; a dialogue that nobody answers would wait for ever
ticks = []  # the times at which the window's thread was free


def start(dock, name, **values):
    dock.choose(name)
    dock.form.fill(values)
    dock.run_button.click()


def finish(dock):
    """Wait until the results are loaded, styled and drawn."""
    wait_for(dock.run_button.isEnabled)
    if not dock.status.text().startswith("Finished"):
        raise RuntimeError(dock.log.toPlainText())
    pause(300)
    wait_for(lambda: not utils.iface.mapCanvas().isDrawing())
    return f"{QgsProject.instance().count()} layers"


def compiling(dock):
    return COMPILING in dock.log.toPlainText()


def cancelled_compile(dock):
    """First imports, and a cancel 3 s into the first compile"""
    start(dock, "infillstations", **REQUEST["small"])
    wait_for(lambda: compiling(dock) or dock.run_button.isEnabled())
    pause(3000)
    asked = time.perf_counter()
    dock.cancel_button.click()
    wait_for(dock.run_button.isEnabled)
    return f"{dock.status.text().rstrip('.').lower()} in {time.perf_counter() - asked:.1f} s"


def first_run(dock):
    """`infillstations` with its report, compiling"""
    start(dock, "infillstations", **REQUEST["small"])
    finish(dock)
    return "announced" if compiling(dock) else "not announced"


def many_bands(dock):
    """`randomfields`, 14,600 bands"""
    period = {"START": "1991", "END": "1991", "REALISATIONS": 40}
    start(dock, "randomfields", **REQUEST["small"], **period, CELL_SIZE=3000, NETCDF=None)
    return finish(dock)


def mesh(dock):
    """`randomfields`, a mesh of 40 million values"""
    period = {"START": "1991", "END": "1992", "REALISATIONS": 1}
    start(dock, "randomfields", **REQUEST["small"], **period, CELL_SIZE=230, NETCDF=str(FOLDER / "mesh.nc"))
    return finish(dock)


def long_table(dock):
    """`generatesma`, a table of 5 million rows"""
    start(
        dock,
        "generatesma",
        HURST=0.7,
        LENGTH=100_000,
        REALISATIONS=50,
        ENSEMBLE="TEMPORARY_OUTPUT",
    )
    return finish(dock)


def filtered_layer(dock):
    """`aggregateseries` on a filtered text layer of 500,000 rows"""
    layer = QgsVectorLayer(f"{Path(REQUEST['large']['SERIES']).as_uri()}?geomType=none", "", "delimitedtext")
    layer.setSubsetString("$id > 10")
    QgsProject.instance().addMapLayer(layer)
    ticks[:] = [time.perf_counter()]  # that was the user's doing
    start(dock, "aggregateseries", SERIES=layer.id())
    return finish(dock)


def plotted_record(dock):
    """The size of a job and a station's plot, from a file of 500,000 rows"""
    dock.choose("inspectseries")
    dock.form.fill(REQUEST["large"])
    dock.plot_button.click()
    wait_for(lambda: dock.is_settled)
    began = time.perf_counter()
    dock.plot.chart.grab()
    drawn = time.perf_counter() - began
    dock.plot.close()
    return f"{len(dock.plot.chart.view):,} steps drawn in {1000 * drawn:.0f} ms"


def two_at_once(dock):
    """After a restart, `infillstations` twice at once"""
    paths, ended = [FOLDER / f"{name}.csv" for name in ("task", "panel", "alone")], []
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("stochos:infillstations")
    other = Run(algorithm, {**REQUEST["small"], "OUTPUT": str(paths[0]), "REPORT": str(FOLDER / "task.html")})
    other.ended.connect(lambda *ending: ended.append(ending))
    other.start()
    compiled = False
    for path in paths[1:]:
        start(dock, "infillstations", **REQUEST["small"], OUTPUT=str(path))
        finish(dock)
        wait_for(lambda: ended)
        compiled |= compiling(dock)
    same = "same bytes as alone" if len({path.read_bytes() for path in paths}) == 1 else "other bytes"
    return f"{same}, {'compiled' if compiled else 'nothing compiled'}"


def play(scene, dock):
    QgsProject.instance().clear()
    ticks[:] = [time.perf_counter()]
    outcome = scene(dock)
    ticks.append(time.perf_counter())
    freeze = max(later - earlier for earlier, later in zip(ticks, ticks[1:]))
    return {"title": scene.__doc__, "seconds": ticks[-1] - ticks[0], "freeze": freeze, "outcome": outcome}


def profiled(parent):
    """The seconds of each part of the start, by its name."""
    model, seconds = QgsApplication.profiler(), {}
    for part in (model.index(row, 0, parent) for row in range(model.rowCount(parent))):
        seconds.update({part.data(): part.siblingAtColumn(1).data(), **profiled(part)})
    return seconds


def start_up():
    """The seconds since this process began, and those of the plugin's import and start by QGIS's profiler."""
    began = int(Path("/proc/self/stat").read_text().rpartition(")")[2].split()[19]) / os.sysconf("SC_CLK_TCK")
    plugin = profiled(QModelIndex())["stochos"]
    return {"start": time.clock_gettime(time.CLOCK_BOOTTIME) - began, "plugin": plugin}


def drive():
    faulthandler.dump_traceback_later(GIVE_UP_AFTER, exit=True, file=sys.__stderr__)
    clock, seen = QTimer(), {"runs": []}
    clock.setTimerType(Qt.TimerType.PreciseTimer)
    clock.timeout.connect(lambda: ticks.append(time.perf_counter()))
    try:
        seen.update(start_up())
        dock = utils.plugins["stochos"].dock
        dock.show()
        pause(500)
        clock.start(20)
        for name in REQUEST["scenes"]:
            seen["runs"].append(play(globals()[name], dock))
    except Exception:
        seen["error"] = traceback.format_exc()
    (FOLDER / "answer.json").write_text(json.dumps(seen))
    QgsProject.instance().clear()
    QgsApplication.exit()


QTimer.singleShot(0, drive)
