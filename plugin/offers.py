"""Results offered as the input of the next algorithm. Nothing changes until an offer is clicked."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ..engine.language import tr
from . import values
from .history import FILLERS, GENERATORS, History, Past


class Offer(NamedTuple):
    text: str
    algorithm: str
    inputs: dict[str, Any]


class _Feed(NamedTuple):
    makers: tuple[str, ...]
    output: str
    input: str
    takers: tuple[str, ...]  # the likeliest first
    is_next: bool = True  # whether it is proposed as soon as it is made


SOURCES = ("sampledata", "importseries")
_FIELDS = ("randomfields", "simulatesites")
_DOWNSCALING = ("downscalestations", "downscalegrid", "disaggregaterain")
_MOST_NEXT = 2
_FEEDS = (
    _Feed(SOURCES, "OUTPUT", "SERIES", ("inspectseries", "infillstations", "infillseries")),
    _Feed(("inspectseries",), "CLEANED", "SERIES", (*FILLERS, "validateinfill", "downscalestations")),
    _Feed(("removespikes",), "OUTPUT", "SERIES", ("infillsampling", "infillseries", "aggregateseries")),
    _Feed(
        ("aggregateseries",), "OUTPUT", "SERIES", ("infillstations", *GENERATORS, "scalestatistics", *_FIELDS)
    ),
    _Feed(
        FILLERS,
        "OUTPUT",
        "SERIES",
        ("randomfields", "downscalestations", "simulatesites", "disaggregaterain", "aggregateseries"),
    ),
    _Feed(GENERATORS, "OUTPUT", "SYNTHETIC", ("compareseries",)),
    _Feed(GENERATORS, "ENSEMBLE", "SYNTHETIC", ("compareseries",)),
    _Feed(GENERATORS, "OUTPUT", "SERIES", ("disaggregate", "disaggregaterain"), False),
    _Feed(("sampledata",), "DEM", "DEM", (*_FIELDS, "validateinfill"), False),
    _Feed(("sampledata",), "CATCHMENTS", "SITES", ("simulatesites",), False),
    _Feed(("sampledata",), "CATCHMENTS", "REGIONS", ("pilotreport",), False),
    _Feed(("sampledata",), "FINE_SERIES", "FINE_SERIES", _DOWNSCALING, False),
    _Feed(("sampledata",), "GRID", "GRID", ("downscalegrid",), False),
)


def offers_in(algorithm: Any, inputs: Mapping[str, Any], series: Any, history: History) -> Iterator[Offer]:
    """For a form that has these inputs now. Only results that belong with the chosen series are offered."""
    for feed in (feed for feed in _FEEDS if algorithm.name() in feed.takers):
        runs = (run for run in history.newest(feed.makers) if run.output(feed.output))
        run = next((run for run in runs if _belongs(run, feed, series, history)), None)
        if run and not run.made(feed.output, inputs.get(feed.input)):
            yield Offer(_use(run, feed, algorithm), algorithm.name(), _inputs(run, feed))
    maker = history.maker(inputs.get("SERIES"))
    if maker and values.is_there(record := maker.input("SERIES")):
        text = tr("Go back to the series '{name}'", name=values.title_of(record))
        yield Offer(text, algorithm.name(), {"SERIES": record})


def next_steps(run: Past, titles: Mapping[str, str]) -> Iterator[Offer]:
    """What usually follows a run. ``titles`` are those of the algorithms."""
    for feed in _FEEDS:
        if feed.is_next and run.algorithm in feed.makers and (result := run.output(feed.output)):
            for taker in feed.takers[:_MOST_NEXT]:
                text = tr(
                    "{algorithm}, with '{result}'", algorithm=titles[taker], result=values.title_of(result)
                )
                yield Offer(text, taker, _inputs(run, feed))


def record_inputs(run: Past) -> dict[str, Any]:
    """The series and the stations of a run that makes a new record."""
    return {"SERIES": run.output("OUTPUT"), "STATIONS": _stations(run), "STATION_ID": None, "DATE_ORDER": 0}


def _use(run: Past, feed: _Feed, algorithm: Any) -> str:
    result = values.title_of(run.output(feed.output))
    if "STATIONS" in _inputs(run, feed):
        return tr("Use '{result}' and its stations", result=result)
    title = algorithm.parameterDefinition(feed.input).description()
    return tr("Use '{result}' as '{input}'", result=result, input=title)


def _stations(run: Past) -> Any:
    layer = values.layer_of(run.output("OUTPUT_STATIONS"))
    return run.output("OUTPUT_STATIONS") if layer is None or layer.isSpatial() else None


def _inputs(run: Past, feed: _Feed) -> dict[str, Any]:
    if feed.input == "SERIES" and run.algorithm in SOURCES and _stations(run):
        return record_inputs(run)
    return {feed.input: run.output(feed.output)}


def _belongs(run: Past, feed: _Feed, series: Any, history: History) -> bool:
    if feed.input != "SERIES":
        is_of_no_record = not run.input("SERIES") and run.algorithm not in SOURCES
        return not series or is_of_no_record or history.is_related(run, series)
    if run.input("SERIES"):
        return run.read(series) or run.made(feed.output, series)
    return not history.is_related(run, series)  # a new record, which is not in use yet
