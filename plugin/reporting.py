"""The pilot report in the panel: its inputs from the latest results, and the opening of what it made."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ..engine.language import tr
from . import values
from .history import History, Past
from .offers import Offer
from .outcome import Action

REPORTER = "pilotreport"
# The algorithms whose last run gives some inputs, and its output for each. They never come from two runs.
_PARTS = (
    (("inspectseries",), {"INSPECTED": "OUTPUT"}),
    (("infillstations", "infillseries"), {"SKILL": "OUTPUT_STATIONS"}),
    (("validateinfill",), {"SCORES": "OUTPUT"}),
    (("randomfields",), {"FIELDS": "OUTPUT", "SUMMARY": "SUMMARY"}),
)
_SURFACES = {"downscalestations": "SURFACE", "downscalegrid": "OUTPUT"}
_ALIKE = ("SOURCE_STEP", "MONTHS", "WET_THRESHOLD")  # tags of two surfaces that can be compared


def latest_results(series: Any, history: History) -> dict[str, Any]:
    """Each of the report's inputs of results, from runs on this series or on its relatives, or else None."""
    runs, found = _related(series, history), {}
    for algorithms, outputs in _PARTS:
        run = next(
            (one for one in runs if one.algorithm in algorithms and any(map(one.output, outputs.values()))),
            None,
        )
        found.update({name: run and run.output(output) for name, output in outputs.items()})
    fine, coarse = _downscalings(runs)
    found.update(DOWNSCALED=fine and _surface(fine), COARSE=coarse and _surface(coarse))
    at_stations = fine and fine.algorithm == "downscalestations"
    return {**found, "DOWNSCALED_STATIONS": fine.output("OUTPUT") if fine and at_stations else None}


def report_offers(inputs: Mapping[str, Any], series: Any, history: History) -> Iterator[Offer]:
    latest = latest_results(series, history)
    if any(latest.values()) and any(values.plain(inputs[name]) != latest[name] for name in latest):
        yield Offer(tr("Use the latest results"), REPORTER, latest)
    fine, coarse = _downscalings(_related(series, history))
    if fine and not coarse and not inputs["COARSE"] and (step := _tags(fine).get("SOURCE_STEP")):
        text = tr("Map the statistics at {step} too, to show them beside the downscaled ones", step=step)
        same = {"SERIES": fine.input("SERIES")} if fine.input("SERIES") else {}
        # The form may still name the files of the downscaled results, which this run would replace.
        elsewhere = dict.fromkeys(fine.content["outputs"], values.TEMPORARY)
        yield Offer(text, fine.algorithm, {**same, **elsewhere, "TARGET_STEP": step})


def report_step(run: Past, series: Any, history: History) -> Iterator[Offer]:
    """The report as what follows the runs that end a pilot study."""
    if run.algorithm in ("randomfields", *_SURFACES):
        yield Offer(
            tr("Write the pilot report from the latest results"), REPORTER, latest_results(series, history)
        )


def openers(run: Past, new_layouts: Collection[str], iface: Any) -> list[Action]:
    """Links to the documents that a run made."""
    if run.algorithm not in (REPORTER, "pilotstudy"):
        return _file_links(run, {"REPORT": tr("Open the report")})
    links = _file_links(run, {"OUTPUT": tr("Open the PDF"), "REPORT": tr("Open the web page")})
    return links + [(tr("Open the layout"), partial(_open_layout, name, iface)) for name in new_layouts]


def _related(series: Any, history: History) -> list[Past]:
    series = series or next((run.input("SERIES") for run in history.newest() if run.input("SERIES")), None)
    generator = history.generator(series)

    def belongs(run: Past) -> bool:
        if run.algorithm == "downscalegrid":
            return not history.is_foreign(run.input("GRID"), series)
        # Results of a synthetic series would pass in the report for those of the record.
        return history.is_related(run, series) and history.generator(run.input("SERIES")) == generator

    return [*filter(belongs, history.newest())]


def _downscalings(runs: list[Past]) -> tuple[Past | None, Past | None]:
    """The last run to a shorter step, and its twin at the record's own step."""
    runs = [run for run in runs if run.algorithm in _SURFACES and (run.output("OUTPUT") or _surface(run))]
    fine = next((run for run in runs if not _is_coarse(run)), None)
    twins = (run for run in runs if _is_coarse(run) and (fine is None or _kind(run) == _kind(fine)))
    return fine, next(twins, None)


def _surface(run: Past) -> Any:
    return run.output(_SURFACES[run.algorithm])


def _tags(run: Past) -> dict[str, str]:
    from osgeo import gdal

    try:
        raster = gdal.Open(str(file)) if (file := values.file_of(_surface(run))) else None
    except RuntimeError:  # where another plugin has switched GDAL's exceptions on
        raster = None
    return raster.GetMetadata() if raster else {}


def _is_coarse(run: Past) -> bool:
    tags = _tags(run)
    return "TARGET_STEP" in tags and tags["TARGET_STEP"] == tags.get("SOURCE_STEP")


def _kind(run: Past) -> list[object]:
    return [values.source_of(run.input("SERIES") or run.input("GRID")), *map(_tags(run).get, _ALIKE)]


def _file_links(run: Past, titles: Mapping[str, str]) -> list[Action]:
    return [(title, partial(_open, run.output(name))) for name, title in titles.items() if run.output(name)]


def _open(path: str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))


def _open_layout(name: str, iface: Any) -> None:
    if layout := QgsProject.instance().layoutManager().layoutByName(name):
        iface.openLayoutDesigner(layout)
