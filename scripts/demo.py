"""The main job from end to end, with no desktop. Started by scripts/demo as ``demo.py RESULTS [FOLDER]``."""

from __future__ import annotations

import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from demo_maps import Map, draw
from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from stochos import classFactory
from stochos.engine.errors import StochosError
from stochos.engine.io.tables import read_series
from stochos.engine.monitor import Monitor
from stochos.engine.series.kind import Kind, detect_kind
from stochos.engine.series.series import Series
from stochos.plugin.results import load_results
from stochos.plugin.run import project_context

STORM_STEPS = 3
Inputs = dict[str, str]
Maps = dict[str, Map]  # by the name of their file
Layers = dict[str, QgsMapLayer]  # by the name of their output


class Console(QgsProcessingFeedback):
    def pushWarning(self, text: str) -> None:
        print(f"    Warning: {text}", flush=True)


def run(name: str, inputs: Inputs, folder: Path, **files: str) -> Layers:
    """Run an algorithm, write its outputs to these files, and load them as the dock would."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"stochos:{name}")
    print(algorithm.displayName(), flush=True)
    parameters: dict[str, Any] = dict(inputs)
    context, feedback, started = project_context(), Console(), time.monotonic()
    for output, file in files.items():
        parameters[output] = path = str(folder / file)
        if algorithm.parameterDefinition(output).type() != "fileDestination":
            parameters[output] = QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
    accepted, reason = algorithm.checkParameterValues(parameters, context)
    if not accepted:
        raise StochosError(reason)
    algorithm.run(parameters, context, feedback, {}, False)
    layers = load_results(algorithm, context, feedback)
    for output, layer in layers.items():
        layer.setName(algorithm.parameterDefinition(output).description())
    print(f"    {time.monotonic() - started:.0f} s", flush=True)
    return layers


def generate(folder: Path) -> Layers:
    return run(
        "sampledata",
        {},
        folder,
        OUTPUT="generated-daily-rain.csv",
        OUTPUT_STATIONS="generated-gauges.gpkg",
        FINE_SERIES="generated-hourly-rain.csv",
        GRID="generated-rain-grid.nc",
        DEM="generated-elevation.tif",
        CATCHMENTS="generated-catchments.gpkg",
    )


def records_in(source: Path) -> Inputs:
    tables = [path for path in (source / "series.csv", source / "series.csv.gz") if path.is_file()]
    if not tables or not (source / "stations.geojson").is_file():
        raise StochosError(f"{source} must hold series.csv or series.csv.gz, and stations.geojson.")
    return {"SERIES": str(tables[0]), "STATIONS": str(source / "stations.geojson")}


def storm(series: Series) -> Inputs:
    """The few steps in a row with the highest total over all stations."""
    totals = np.convolve(np.nansum(series.values, axis=1), np.ones(STORM_STEPS), "valid")
    first = int(totals.argmax())
    return dict(zip(("START", "END"), series.axis.labels([first, first + STORM_STEPS - 1])))


def infill(records: Inputs, folder: Path) -> Maps:
    run("inspectseries", records, folder, OUTPUT="inspected.gpkg")
    files = {"OUTPUT": "filled.csv", "OUTPUT_STATIONS": "filled-stations.gpkg", "REPORT": "infilling.html"}
    layers = run("infillstations", records, folder, **files)
    return {"infilling": Map("The stations after infilling", [layers["OUTPUT_STATIONS"]])}


def simulate(records: Inputs, period: Inputs, sample: Layers, folder: Path) -> Maps:
    inputs = {**records, **period}
    if sample:
        inputs.update(DEM=sample["DEM"].source(), EXTENT=sample["DEM"].source())
        sites = {"SITES": sample["CATCHMENTS"].source()}
        run("simulatesites", {**records, **period, **sites}, folder, OUTPUT="catchment-means.csv")
    files = {"OUTPUT": "fields.tif", "SUMMARY": "total.tif", "NETCDF": "fields.nc", "REPORT": "fields.html"}
    layers, dots = run("randomfields", inputs, folder, **files), station_dots(records["STATIONS"])
    return {
        "field": Map("One of the fields that agree with the stations", [dots, layers["OUTPUT"]]),
        "total": Map(f"All fields together, {period['START']} to {period['END']}", [dots, layers["SUMMARY"]]),
    }


def downscale(records: Inputs, sample: Layers, folder: Path) -> Maps:
    hourly = {"TARGET_STEP": "1h", **({"FINE_SERIES": sample["FINE_SERIES"].source()} if sample else {})}
    run(
        "downscalestations",
        {**records, "TARGET_STEP": "1d"},
        folder,
        OUTPUT="daily.gpkg",
        SURFACE="daily.tif",
    )
    files = {"OUTPUT": "hourly.gpkg", "SURFACE": "hourly.tif", "REPORT": "hourly.html"}
    layers = run("downscalestations", {**records, **hourly}, folder, **files)
    maps = {"hourly": Map("Share of dry hours, from daily records", [layers["OUTPUT"], layers["SURFACE"]])}
    if sample:
        inputs = {**hourly, "GRID": sample["GRID"].source()}
        layers = run("downscalegrid", inputs, folder, OUTPUT="hourly-grid.tif", REPORT="hourly-grid.html")
        maps["hourly-grid"] = Map("Share of dry hours, from a daily grid", [layers["OUTPUT"]])
    return maps


def station_dots(path: str) -> QgsVectorLayer:
    """The stations in one colour, to lie on a field."""
    layer = QgsVectorLayer(path, "Stations")
    look = {"size": "1.8", "color": "#e8590c", "outline_color": "white", "outline_width": "0.2"}
    layer.renderer().setSymbol(QgsMarkerSymbol.createSimple(look))
    QgsProject.instance().addMapLayer(layer, False)
    QgsProject.instance().layerTreeRoot().findGroups()[0].insertLayer(0, layer)
    return layer


def main_job(records: Inputs, sample: Layers, folder: Path) -> Maps:
    series = read_series(records["SERIES"], monitor=Monitor(on_warning=lambda text: None))
    maps = {**infill(records, folder), **simulate(records, storm(series), sample, folder)}
    if detect_kind(series) is Kind.INTERMITTENT and str(series.axis.step) == "1d":
        return {**maps, **downscale(records, sample, folder)}
    print("Downscaling is left out: the demo does it for daily rain only.")
    return maps


def report(title: str, maps: Maps, sample: Layers, folder: Path) -> None:
    files = {
        "INSPECTED": "inspected.gpkg",
        "SKILL": "filled-stations.gpkg",
        "FIELDS": "fields.tif",
        "SUMMARY": "total.tif",
    }
    if "hourly" in maps:
        files.update(COARSE="daily.tif", DOWNSCALED="hourly.tif", DOWNSCALED_STATIONS="hourly.gpkg")
    inputs = {"TITLE": title, **{name: str(folder / file) for name, file in files.items()}}
    if sample:
        inputs.update(UNIT="mm", REGIONS=sample["CATCHMENTS"].source(), REGION_PAGES="true")
    run("pilotreport", inputs, folder, OUTPUT="pilot.pdf", REPORT="pilot.html", PROJECT="pilot.qgz")


def save_project(path: Path, shown: list[QgsMapLayer]) -> None:
    """Save the project so that it opens on one map, with the other groups switched off and folded."""
    project = QgsProject.instance()
    for group in project.layerTreeRoot().findGroups():
        is_shown = group.findLayer(shown[-1]) is not None
        group.setItemVisibilityChecked(is_shown)
        group.setExpanded(is_shown)
    extent = shown[-1].extent()
    extent.scale(1.05)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, project.crs()))
    if not project.write(str(path)):
        raise StochosError(f"{path} cannot be written: {project.error()}")


def demonstrate(results: Path, source: Path | None) -> None:
    records = records_in(source) if source else {}
    folder = results / (source.name if source else "sample")
    folder.mkdir(parents=True, exist_ok=True)
    sample = {} if source else generate(folder)
    if sample:
        records = {"SERIES": sample["OUTPUT"].source(), "STATIONS": sample["OUTPUT_STATIONS"].source()}
    maps = main_job(records, sample, folder)

    project = QgsProject.instance()
    project.setTitle(source.name if source else "Generated sample region")
    project.setCrs(maps["field"].layers[-1].crs())
    for name, one in maps.items():
        draw([one], folder / f"{name}.png")
    draw(list(maps.values())[:4], folder / "overview.png")
    save_project(folder / "project.qgz", maps["field"].layers)
    report(project.title(), maps, sample, folder)
    print(f"\nThe results are in {folder}")
    print("    Maps:     overview.png,", ", ".join(f"{name}.png" for name in maps))
    print("    Reports: ", ", ".join(sorted(path.name for path in folder.glob("*.html"))))
    print(f"    Project:  project.qgz. To open it: scripts/desktop {folder / 'project.qgz'}")
    print(f"    The pilot report: {folder / 'pilot.pdf'}, with its layout in pilot.qgz")


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    try:
        demonstrate(Path(sys.argv[1]), Path(sys.argv[2]).resolve() if sys.argv[2:] else None)
    except (StochosError, QgsProcessingException) as error:
        sys.exit(str(error))
    finally:
        QgsProject.instance().clear()
        plugin.unload()
