"""Run by QGIS itself for scripts/screenshots: the steps of docs/tutorial.md, by the words that it quotes."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
import traceback
from pathlib import Path
from typing import Any

from PIL import Image
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QDockWidget
from stochos.tests.plugin.gestures import click_map, follow, layer_named, settle
from stochos.tests.plugin.waiting import pause, wait_for

IMAGES = Path(os.environ["SCREENSHOTS"])
WINDOW = 1280, 760
PAGES = 1, 6, 9  # of the report, side by side


def save(picture: Image.Image, name: str) -> None:
    few_colours = picture.convert("RGB").quantize(256, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
    few_colours.save(IMAGES / f"{name}.png", optimize=True)


def photograph(dock: Any, name: str) -> None:
    settle(dock)
    utils.iface.messageBar().clearWidgets()
    pause(500)
    wait_for(lambda: not utils.iface.mapCanvas().isDrawing())
    utils.iface.mainWindow().grab().save(str(IMAGES / f"{name}.png"))
    save(Image.open(IMAGES / f"{name}.png"), name)


def choose(dock: Any, title: str) -> None:
    if dock.chooser.findText(title) < 0:
        raise LookupError(title)
    dock.chooser.setCurrentText(title)


def press(dock: Any, button: Any) -> None:
    settle(dock)
    began, size = time.perf_counter(), dock.size_label.text()
    button.click()
    settle(dock)
    print(f"{dock.chooser.currentText()}, {time.perf_counter() - began:.0f} s. {size}", file=sys.__stdout__)
    print(dock.log.toPlainText(), end="\n\n", file=sys.__stdout__, flush=True)
    if dock.status.lead != "Finished.":
        raise RuntimeError(dock.status.lead)


def load_sample(dock: Any) -> None:
    press(dock, dock.sample_button)
    photograph(dock, "sample")


def inspect_and_fill(dock: Any) -> None:
    follow(dock.status, "Inspect series, with 'Generated daily rain'")
    press(dock, dock.run_button)
    choose(dock, "Fill gaps from other stations")
    press(dock, dock.run_button)
    dock.plot_button.click()
    settle(dock)
    gauges = layer_named("Generated gauges")
    click_map(next(gauges.getFeatures("station = 'GEN06'")).geometry().asPoint(), gauges)
    photograph(dock, "filled")


def make_fields(dock: Any) -> None:
    follow(dock.status, "Generate random fields, with 'Generated daily rain'")
    dock.form.fill({"START": "2015-02-13", "END": "2015-02-15"})
    follow(dock.form.offers, "Use 'Generated elevation'")
    press(dock, dock.run_button)
    fields = layer_named("Random fields")
    click_map(fields.extent().center(), fields)
    photograph(dock, "fields")
    dock.plot.close()


def downscale(dock: Any) -> None:
    follow(dock.status, "Downscale statistics at stations, with 'Generated daily rain'")
    follow(dock.form.offers, "Use 'Generated hourly rain'")
    press(dock, dock.run_button)
    photograph(dock, "downscaled")
    follow(dock.status, "Write the pilot report from the latest results")
    follow(dock.form.offers, "Map the statistics at 1d too")
    press(dock, dock.run_button)


def write_report(dock: Any) -> None:
    follow(dock.status, "Write the pilot report from the latest results")
    dock.form.fill({"TITLE": "Generated sample", "UNIT": "mm"})
    press(dock, dock.run_button)
    photograph(dock, "report")
    with tempfile.TemporaryDirectory() as folder:
        pdf = next(dock.history.newest()).output("OUTPUT")
        subprocess.run(["pdftoppm", "-r", "50", "-png", pdf, f"{folder}/page"], check=True)
        pages = [Image.open(path) for path in sorted(Path(folder).iterdir())]
        width, height = pages[0].size
        sheet = Image.new("RGB", ((width + 8) * len(PAGES) + 8, height + 16), "grey")
        for place, number in enumerate(PAGES):
            sheet.paste(pages[number - 1], (8 + place * (width + 8), 8))
        save(sheet, "pages")


def run_in_one_step(dock: Any) -> None:
    choose(dock, "Pilot study of daily rain")
    follow(dock.form.offers, "Use 'Generated hourly rain'")
    press(dock, dock.run_button)
    if "Open the PDF" not in dock.status.text():
        raise RuntimeError(dock.status.text())


def open_panel() -> Any:
    plugin, window = utils.plugins["stochos"], utils.iface.mainWindow()
    window.resize(*WINDOW)
    for panel in window.findChildren(QDockWidget):
        if panel.objectName() != "Layers":  # the browser would show this computer's folders
            panel.hide()
    plugin.action.trigger()
    pause(300)
    window.resizeDocks([plugin.dock], [430], Qt.Orientation.Horizontal)
    return plugin.dock


def drive() -> None:
    try:
        IMAGES.mkdir(exist_ok=True)
        dock = open_panel()
        for step in (load_sample, inspect_and_fill, make_fields, downscale, write_report, run_in_one_step):
            step(dock)
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
        os._exit(1)  # QGIS would end with 0
    QgsProject.instance().clear()
    QgsApplication.exit()


QTimer.singleShot(0, drive)
