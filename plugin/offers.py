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
# They allow for gaps, and would take filled values for measured ones: too certain, and too smooth.
_WITH_GAPS = ("randomfields", "downscalestations", "simulatesites")
# What follows an algorithm, with the series that it has read.
_SAME_SERIES = {**dict.fromkeys(FILLERS, _WITH_GAPS[:_MOST_NEXT]), "randomfields": ("downscalestations",)}
_FEEDS = (
    _Feed(SOURCES, "OUTPUT", "SERIES", ("inspectseries", "infillstations", "infillseries")),
    _Feed(("inspectseries",), "CLEANED", "SERIES", (*FILLERS, "validateinfill", *_WITH_GAPS)),
    _Feed(("removespikes",), "OUTPUT", "SERIES", ("infillsampling", "infillseries", "aggregateseries")),
    _Feed(
        ("aggregateseries",), "OUTPUT", "SERIES", ("infillstations", *GENERATORS, "scalestatistics", *_FIELDS)
    ),
    _Feed(FILLERS, "OUTPUT", "SERIES", ("disaggregaterain", "aggregateseries"), False),
    _Feed(GENERATORS, "OUTPUT", "SYNTHETIC", ("compareseries",)),
    _Feed(GENERATORS, "ENSEMBLE", "SYNTHETIC", ("compareseries",)),
    _Feed(GENERATORS, "OUTPUT", "SERIES", ("disaggregate", "disaggregaterain"), False),
    _Feed(("sampledata",), "DEM", "DEM", (*_FIELDS, "validateinfill", "pilotstudy"), False),
    _Feed(("sampledata",), "CATCHMENTS", "SITES", ("simulatesites",), False),
    _Feed(("sampledata",), "CATCHMENTS", "REGIONS", ("pilotreport",), False),
    _Feed(("sampledata",), "FINE_SERIES", "FINE_SERIES", (*_DOWNSCALING, "pilotstudy", "hourlyrain"), False),
    _Feed(("sampledata",), "GRID", "GRID", ("downscalegrid",), False),
)


def offers_in(algorithm: Any, inputs: Mapping[str, Any], series: Any, history: History) -> Iterator[Offer]:
    """For a form that has these inputs now. Only results that belong with the chosen series are offered."""
    for name in leftovers(algorithm, inputs, series, history):
        text = tr("Leave out '{result}'", result=values.title_of(inputs[name]))
        yield Offer(text, algorithm.name(), {name: None})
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
    steps = [
        (taker, result, _inputs(run, feed))
        for feed in _FEEDS
        if feed.is_next and run.algorithm in feed.makers and (result := run.output(feed.output))
        for taker in feed.takers[:_MOST_NEXT]
    ]
    if values.is_there(record := run.input("SERIES")):
        steps += [(taker, record, {"SERIES": record}) for taker in _SAME_SERIES.get(run.algorithm, ())]
    for taker, result, inputs in steps:
        text = tr("{algorithm}, with '{result}'", algorithm=titles[taker], result=values.title_of(result))
        yield Offer(text, taker, inputs)


def leftovers(algorithm: Any, inputs: Mapping[str, Any], series: Any, history: History) -> list[str]:
    """The sample's parts beside another series, and a report's inputs that come from another record."""
    layers = [name for name in inputs if algorithm.parameterDefinition(name).type() in values.LAYER_TYPES]
    foreign = [
        name
        for name in layers
        if name not in ("SERIES", "STATIONS") and history.is_foreign(inputs[name], series)
    ]
    if algorithm.name() == "pilotreport":
        return foreign
    # A fine series may well be another record of the user's own.
    runs = {name: history.source(inputs[name]) for name in foreign if inputs.get("SERIES")}
    return [name for name, run in runs.items() if run and run.algorithm == "sampledata"]


def caution(names: list[str], inputs: Mapping[str, Any]) -> str:
    titles = ", ".join(f"'{values.title_of(inputs[name])}'" for name in names)
    return tr("These inputs do not come from the series above: {names}.", names=titles) if names else ""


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
