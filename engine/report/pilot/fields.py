"""The chapters on the random fields: their mean and uncertainty, and some realisations."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...language import grouped, tr
from ...monitor import Monitor
from .colours import GREENS, ORANGES, Scale, amount_scale, even_scale, extremes, fixed_scale
from .document import Block, Cells, Map, Maps, Text
from .frames import WIDE
from .inputs import Raster, Results
from .showing import cell_map, frame_of, in_pairs, number

_MOST_SHOWN = 4


def field_finding(results: Results, summary: Raster) -> str:
    low, high = extremes(summary.band(0).values)
    return tr(
        "{quantity}: the mean of the realisations ranges from {low} to {high} over the map.",
        quantity=results.with_unit(quantity(summary)),
        low=number(low),
        high=number(high),
    )


def quantity(summary: Raster) -> str:
    """What the summary is of."""
    first, _, last = summary.tags["STATISTIC"].partition(" of ")[2].partition(" to ")
    if first == last:
        return tr("Value of {time}", time=first)
    if is_total(summary):
        return tr("Total of {first} to {last}", first=first, last=last)
    return tr("Average of {first} to {last}", first=first, last=last)


def summary_bands(results: Results, summary: Raster) -> dict[str, Cells]:
    """The mean, the width of the interval, its bounds and the chance of passing, by their titles.

    One realisation gives the first alone.
    """
    level, limit = f"{100 * float(summary.tags['INTERVAL']):g}", f"{float(summary.tags['THRESHOLD']):g}"
    mean, lower, upper, chance = map(summary.band, range(4))
    width = summary.cells(upper.values - lower.values)
    bands = {results.with_unit(tr("Mean of the realisations")): mean}
    if _is_single(summary):
        return bands
    return {
        **bands,
        results.with_unit(tr("Uncertainty: width of the {level}% interval", level=level)): width,
        results.with_unit(tr("Lower bound of the {level}% interval", level=level)): lower,
        results.with_unit(tr("Upper bound of the {level}% interval", level=level)): upper,
        tr("Chance of more than {limit} (%)", limit=f"{limit} {results.unit}".strip()): summary.cells(
            100 * chance.values
        ),
    }


def fields(results: Results, monitor: Monitor) -> Iterator[Block]:
    """Realisations of the summary's own run are shown as its totals, on its colour scale."""
    summary, members = results.summary, results.fields
    totals = _totals(members, summary, monitor) if members and summary and of_one_run(results) else []
    if summary:
        scale = amount_scale([one.values for one in (*map(summary.band, range(3)), *totals)])
        yield from _summary(results, summary, scale)
    if members and summary and totals:
        about = tr("{quantity}, on the colour scale of the mean.", quantity=quantity(summary))
        yield from _realisations(results, members, totals, scale, about)
    elif members:
        shown, time = _highest_step(members, monitor)
        about = tr("The maps are of {time}, the step with the highest mean in these realisations.", time=time)
        yield from _realisations(results, members, shown, amount_scale([one.values for one in shown]), about)


def _summary(results: Results, summary: Raster, scale: Scale) -> Iterator[Block]:
    (title, mean), *spread = summary_bands(results, summary).items()
    yield Text(tr("Fields: mean and uncertainty"), "chapter")
    yield Text(field_finding(results, summary))
    yield from too_few(summary)
    if spread:
        yield from _notes(summary)
    yield from _silent_gauges(results)
    yield Maps([cell_map(title, frame_of(results, mean, size=WIDE), scale, mean, results.gauges())])
    if spread:
        yield from _uncertainty(results, summary, spread, scale)


def too_few(summary: Raster) -> Iterator[Block]:
    """A caution, if the realisations cannot give the interval that the maps name."""
    count, level = _count(summary), float(summary.tags["INTERVAL"])
    if _is_single(summary):
        yield Text(
            tr("There is only one realisation. It is no mean, and tells nothing of the uncertainty."),
            "caution",
        )
    elif count and (held := (count - 1) / (count + 1)) < level - 1e-9:
        yield Text(
            tr(
                "The bounds of the fields are too narrow: {count:,} realisations give an interval of "
                "{held:.3g}%, and not of {level:g}%.",
                count=count,
                held=100 * held,
                level=100 * level,
            ),
            "caution",
        )


def _notes(summary: Raster) -> Iterator[Block]:
    yield Text(
        tr(
            "The mean is smoother than any real field. Beyond the gauge network the uncertainty is too small."
        ),
        "note",
    )
    if count := _count(summary):
        yield Text(
            tr("Realisations: {count}. The fewer they are, the grainier these maps.", count=grouped(count)),
            "note",
        )


def _silent_gauges(results: Results) -> Iterator[Block]:
    if results.gauges():
        yield Text(tr("All gauges of the study are marked, also any with no value in this period."), "note")


def _uncertainty(
    results: Results, summary: Raster, bands: list[tuple[str, Cells]], scale: Scale
) -> Iterator[Block]:
    (width, lower, upper, chance), frame = bands, frame_of(results, summary.band(0))

    def drawn(band: tuple[str, Cells], colours: Scale) -> Map:
        return cell_map(band[0], frame, colours, band[1], results.gauges())

    chances = fixed_scale((5, 10, 25, 50, 75, 90, 95), GREENS)
    yield Maps([drawn(width, even_scale([width[1].values], ORANGES, 10)), drawn(chance, chances)])
    if summary.origin.run and not summary.origin.shown("THRESHOLD"):
        yield Text(tr("No threshold was chosen, so the chance is that of passing the map's mean."), "note")
    yield Text(tr("The bounds"), "heading")
    yield Text(
        tr(
            "They are on the colour scale of the mean, and hold for each cell by itself. They are not fields "
            "that could occur, and their averages are not the bounds of a region's average."
        ),
        "note",
    )
    yield Maps([drawn(lower, scale), drawn(upper, scale)])


def _realisations(
    results: Results, members: Raster, shown: list[Cells], scale: Scale, about: str
) -> Iterator[Block]:
    yield Text(tr("Fields: sample realisations"), "chapter")
    yield Text(about)
    yield Text(
        tr(
            "Realisations shown: the first {shown} of {count}. All are equally likely and agree with the "
            "gauges, and none is the truth.",
            shown=len(shown),
            count=grouped(int(members.tags["REALISATIONS"])),
        ),
        "note",
    )
    yield from _silent_gauges(results)
    frame, gauges = frame_of(results, shown[0]), results.gauges()
    titles = [results.with_unit(tr("Realisation {number}", number=index + 1)) for index in range(len(shown))]
    yield from in_pairs([cell_map(title, frame, scale, one, gauges) for title, one in zip(titles, shown)])


def of_one_run(results: Results) -> bool | None:
    """Whether the fields and the summary are. None if a record or a raster is lacking."""
    runs = [one.origin.run for one in (results.fields, results.summary) if one and one.origin.run]
    return runs[0].run == runs[1].run if len(runs) == 2 else None


def _count(summary: Raster) -> int:
    """Of its realisations, or 0 if that is unknown."""
    text = summary.origin.shown("REALISATIONS")
    return int(text) if text.isdecimal() else 0


def _is_single(summary: Raster) -> bool:
    """With no record, it is told by bounds that meet everywhere on a map that is not even."""
    if count := _count(summary):
        return count == 1
    lower, upper = summary.band(1).values, summary.band(2).values
    low, high = extremes(lower)
    return low < high and np.array_equal(lower, upper, equal_nan=True)


def is_total(summary: Raster) -> bool:
    return summary.tags["STATISTIC"].startswith("total")


def _bands(members: Raster) -> list[range]:
    """Those of each realisation that is shown."""
    count = int(members.tags["REALISATIONS"])
    return [range(first, len(members.names), count) for first in range(min(count, _MOST_SHOWN))]


def _totals(members: Raster, summary: Raster, monitor: Monitor) -> list[Cells]:
    return [
        members.cells(members.reduced(bands, monitor)[0] / (1 if is_total(summary) else len(bands)))
        for bands in _bands(members)
    ]


def _highest_step(members: Raster, monitor: Monitor) -> tuple[list[Cells], str]:
    step = int(np.sum([members.reduced(bands, monitor)[1] for bands in _bands(members)], axis=0).argmax())
    chosen = [bands[step] for bands in _bands(members)]
    return [*map(members.band, chosen)], members.names[chosen[0]].rpartition(" realisation ")[0]
