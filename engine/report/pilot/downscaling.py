"""The chapter on downscaled statistics, with those of the record's own step beside them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...errors import StochosError, sentences
from ...language import tr
from ...monitor import Monitor
from ...series.step import Step
from .colours import BLUES, GREENS, ORANGES, even_scale
from .document import Block, Cells, Text
from .gauges import Columns, point_map
from .inputs import STATISTICS, Raster, Results, Sheet
from .showing import NONE, cell_map, frame_of, in_pairs, median, number, table

_RAMPS = (ORANGES, BLUES, GREENS, GREENS)


def check_pair(results: Results, monitor: Monitor) -> None:
    """Refuse two rasters that are the wrong way round, and warn of any that are not of the same thing."""
    coarse, fine = results.coarse, results.downscaled
    if not (coarse and fine):
        return
    if _hours(coarse) <= _hours(fine):
        raise StochosError(
            tr(
                "The input '{coarse}' is for a step of {long}, which must be longer than the {short} of "
                "'{fine}'. Exchange them, or downscale again with the record's own step as the target.",
                coarse=coarse.origin.title,
                long=coarse.tags["TARGET_STEP"],
                short=fine.tags["TARGET_STEP"],
                fine=fine.origin.title,
            )
        )
    if any(coarse.tags[name] != fine.tags[name] for name in ("MONTHS", "WET_THRESHOLD", "SOURCE_STEP")):
        monitor.warn(
            tr(
                "The maps of the two steps differ in their months, their wet threshold or the step of their "
                "record, so their differences are not those of the step alone."
            )
        )
    records = [one.origin.shown("SERIES") or one.origin.shown("GRID") for one in (coarse, fine)]
    if all(records) and records[0] != records[1]:
        monitor.warn(
            tr(
                "The maps of the two steps were made from different records: {first} and {second}.",
                first=records[0],
                second=records[1],
            )
        )


def downscaling_finding(raster: Raster) -> str:
    return tr(
        "{step}: the probability of a dry step has a median of {dry} over the map.",
        step=_step(raster),
        dry=number(median(raster.band(0).values)),
    )


def uncalibrated(result: Raster | Sheet) -> Iterator[Block]:
    """A caution, if it is known to be."""
    if isinstance(result, Raster):
        step, is_due = (
            result.tags["TARGET_STEP"],
            _is_downscaled(result) and result.tags["FINE_GAUGES"] == "0",
        )
    else:
        step, is_due = result.origin.shown("TARGET_STEP"), not result.origin.shown("FINE_SERIES")
    if step and is_due:
        yield Text(
            tr(
                "The values for {step} were not calibrated on a fine gauge. Downscaled values can then miss "
                "by more than their intervals, above all in mountains. For design, calibrate them.",
                step=step,
            ),
            "caution",
        )


def statistic_bands(results: Results, raster: Raster) -> dict[str, Cells]:
    """The four statistics by their titles. The variance becomes the spread of the mean intensity."""
    unit = raster.units[1].removesuffix("2") or results.unit
    rate = tr("{unit} per hour", unit=unit or tr("unit of the series"))
    bands = [*map(raster.band, range(4))]
    bands[1] = raster.cells(np.sqrt(np.maximum(bands[1].values, 0)) / _hours(raster))
    titles = _titles(results.with_unit(tr("Standard deviation of the intensity"), rate))
    return {f"{_step(raster)}: {title}": band for title, band in zip(titles, bands)}


def statistic_columns(results: Results, sheet: Sheet) -> Columns:
    """Each statistic with its bounds."""
    columns: Columns = []
    for name, title in zip(STATISTICS, _titles(_variance_title(results))):
        values = zip(*(map(number, sheet.numbers(name + end)) for end in ("", "_lower", "_upper")))
        columns.append((title, [one if low == NONE else f"{one} ({low} – {up})" for one, low, up in values]))
    return columns


def stations_step(sheet: Sheet) -> str:
    if not sheet.origin.run:
        return tr("The step and the interval of these statistics are unknown: their layer has no record.")
    about = tr(
        "The statistics are of totals over {step}, with the {level}% interval in brackets. Months: {months}.",
        step=sheet.origin.shown("TARGET_STEP"),
        level=sheet.origin.shown("INTERVAL"),
        months=sheet.origin.shown("MONTHS") or tr("all"),
    )
    return sentences(about, tr("Wet threshold: {threshold}.", threshold=sheet.origin.shown("WET_THRESHOLD")))


def restriction(raster: Raster) -> Iterator[Block]:
    """For a figure that stands apart from its chapter, if it is not of all the rain of the whole year."""
    if not _is_whole_year(raster) or raster.tags["WET_THRESHOLD"] != "0":
        yield _about(raster)


def downscaling(results: Results) -> Iterator[Block]:
    rasters = [one for one in (results.coarse, results.downscaled) if one]
    yield Text(tr("Statistics at a finer step"), "chapter")
    yield Text(tr("These are statistics of the rain in a step, dry steps included, and not design storms."))
    for raster in rasters:
        yield _about(raster)
        yield from uncalibrated(raster)
    if rasters:
        yield from _maps(results, rasters)
    if sheet := results.downscaled_stations:
        yield Text(tr("At the stations"), "heading")
        yield Text(stations_step(sheet), "note" if sheet.origin.run else "caution")
        yield from uncalibrated(sheet)
        if sheet.points() and not results.downscaled:
            values = [*map(sheet.numbers, STATISTICS)]
            yield from in_pairs(
                [
                    point_map(results, sheet, title, one, even_scale([one], ramp))
                    for title, one, ramp in zip(_titles(_variance_title(results)), values, _RAMPS)
                ]
            )
        yield table([(tr("Station"), sheet.ids), *statistic_columns(results, sheet)])


def _about(raster: Raster) -> Text:
    tags = raster.tags
    months = tr("all") if _is_whole_year(raster) else tags["MONTHS"].replace(",", ", ")
    return Text(
        tr(
            "{step}: from a record with a step of {source}. Months: {months}. Wet threshold: {threshold}. "
            "Fine gauges used to calibrate: {gauges}.",
            step=_step(raster),
            source=tags["SOURCE_STEP"],
            months=months,
            threshold=tags["WET_THRESHOLD"],
            gauges=tags["FINE_GAUGES"],
        ),
        "note",
    )


def _maps(results: Results, rasters: list[Raster]) -> Iterator[Block]:
    frame, gauges, maps = frame_of(results, *(one.band(0) for one in rasters)), results.gauges(), []
    for alike, ramp in zip(zip(*(statistic_bands(results, one).items() for one in rasters)), _RAMPS):
        scale = even_scale([cells.values for _, cells in alike], ramp, 14 if len(rasters) > 1 else 8)
        maps += [cell_map(title, frame, scale, cells, gauges) for title, cells in alike]
    if len(rasters) > 1:
        yield Text(tr("The two maps of each statistic share one colour scale."), "note")
    yield Text(
        tr(
            "A variance of totals grows with the step, whatever the rain. The maps therefore show its square "
            "root divided by the hours in the step: the standard deviation of the intensity."
        ),
        "note",
    )
    yield from in_pairs(maps)
    for raster in filter(_is_downscaled, rasters):
        yield from _bounds(results, raster)


def _bounds(results: Results, raster: Raster) -> Iterator[Block]:
    def medians(end: str) -> list[str]:
        bands = [raster.names.index(name + end) if name + end in raster.names else -1 for name in STATISTICS]
        return [number(median(raster.band(band).values)) if band >= 0 else NONE for band in bands]

    level = raster.tags.get("INTERVAL", NONE)
    yield Text(tr("Uncertainty at {step}", step=raster.tags["TARGET_STEP"]), "heading")
    yield Text(tr("Each figure is the median over the cells of the map."), "note")
    yield table(
        [
            (tr("Statistic"), _titles(_variance_title(results, raster.units[1].removesuffix("2")))),
            (tr("Estimate"), medians("")),
            (tr("Lower bound of the {level}% interval", level=level), medians("_lower")),
            (tr("Upper bound of the {level}% interval", level=level), medians("_upper")),
        ]
    )


def _titles(second: str) -> list[str]:
    return [tr("Probability of a dry step"), second, tr("L-variation"), tr("L-skewness")]


def _variance_title(results: Results, unit: str = "") -> str:
    unit = unit or results.unit
    squared = f"{unit}²" if unit.isalpha() else f"({unit})²" if unit else tr("unit of the series, squared")
    return results.with_unit(tr("Variance of the total"), squared)


def _step(raster: Raster) -> str:
    if _is_downscaled(raster):
        return tr("Downscaled to {step}", step=raster.tags["TARGET_STEP"])
    return tr("The record's step, {step}", step=raster.tags["TARGET_STEP"])


def _is_downscaled(raster: Raster) -> bool:
    return raster.tags["TARGET_STEP"] != raster.tags["SOURCE_STEP"]


def _is_whole_year(raster: Raster) -> bool:
    return raster.tags["MONTHS"].count(",") == 11


def _hours(raster: Raster) -> float:
    return Step.parse(raster.tags["TARGET_STEP"]).seconds / 3600
