"""The chapters on the random fields: their mean and uncertainty, and some realisations."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...language import tr
from ...monitor import Monitor
from .colours import GREENS, ORANGES, Scale, amount_scale, even_scale, extremes, fixed_scale
from .document import Block, Cells, Map, Maps, Text
from .frames import NARROW, WIDE, Frame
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
    if _is_total(summary):
        return tr("Total of {first} to {last}", first=first, last=last)
    return tr("Average of {first} to {last}", first=first, last=last)


def summary_bands(results: Results, summary: Raster) -> dict[str, Cells]:
    """The mean, the width of the interval, its bounds and the chance of passing, by their titles."""
    level, limit = f"{100 * float(summary.tags['INTERVAL']):g}", f"{float(summary.tags['THRESHOLD']):g}"
    mean, lower, upper, chance = map(summary.band, range(4))
    width = summary.cells(upper.values - lower.values)
    return {
        results.with_unit(tr("Mean of the realisations")): mean,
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
    mean, width, lower, upper, chance = summary_bands(results, summary).items()
    wide, narrow = (frame_of(results, mean[1], size=size) for size in (WIDE, NARROW))

    def drawn(band: tuple[str, Cells], colours: Scale, frame: Frame = narrow) -> Map:
        return cell_map(band[0], frame, colours, band[1], results.gauges())

    yield Text(tr("Fields: mean and uncertainty"), "chapter")
    yield Text(field_finding(results, summary))
    yield Text(
        tr(
            "The mean is smoother than any real field. Beyond the gauge network the uncertainty is too small."
        ),
        "note",
    )
    if count := summary.origin.shown("REALISATIONS"):
        yield Text(
            tr("Realisations: {count}. The fewer they are, the grainier these maps.", count=count), "note"
        )
    yield Maps([drawn(mean, scale, wide)])
    chances = fixed_scale((5, 10, 25, 50, 75, 90, 95), GREENS)
    yield Maps([drawn(width, even_scale([width[1].values], ORANGES, 10)), drawn(chance, chances)])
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
            count=members.tags["REALISATIONS"],
        ),
        "note",
    )
    frame, gauges = frame_of(results, shown[0]), results.gauges()
    titles = [results.with_unit(tr("Realisation {number}", number=index + 1)) for index in range(len(shown))]
    yield from in_pairs([cell_map(title, frame, scale, one, gauges) for title, one in zip(titles, shown)])


def of_one_run(results: Results) -> bool | None:
    """Whether the fields and the summary are. None if a record or a raster is lacking."""
    runs = [one.origin.run for one in (results.fields, results.summary) if one and one.origin.run]
    return runs[0].run == runs[1].run if len(runs) == 2 else None


def _is_total(summary: Raster) -> bool:
    return summary.tags["STATISTIC"].startswith("total")


def _bands(members: Raster) -> list[range]:
    """Those of each realisation that is shown."""
    count = int(members.tags["REALISATIONS"])
    return [range(first, len(members.names), count) for first in range(min(count, _MOST_SHOWN))]


def _totals(members: Raster, summary: Raster, monitor: Monitor) -> list[Cells]:
    return [
        members.cells(members.reduced(bands, monitor)[0] / (1 if _is_total(summary) else len(bands)))
        for bands in _bands(members)
    ]


def _highest_step(members: Raster, monitor: Monitor) -> tuple[list[Cells], str]:
    step = int(np.sum([members.reduced(bands, monitor)[1] for bands in _bands(members)], axis=0).argmax())
    chosen = [bands[step] for bands in _bands(members)]
    return [*map(members.band, chosen)], members.names[chosen[0]].rpartition(" realisation ")[0]
