"""The chapters on the gauges: their records, and how well their gaps are filled."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...arrays import Array
from ...infill.validation.methods import FOR_GAPS, FOR_GAUGES
from ...language import tr
from .colours import BLUES, GREENS, ORANGES, Scale, even_scale, extremes, fixed_scale
from .document import Block, Map, Maps, Text
from .frames import NARROW, WIDE
from .inputs import Results, Sheet
from .showing import NONE, count, each, frame_of, median, number, score, share, table

Columns = list[tuple[str, Sequence[str]]]
_PERCENT_COMPLETE = (50, 70, 80, 90, 95, 99)
_EFFICIENCIES = (0, 0.3, 0.5, 0.6, 0.7, 0.8, 0.9)
_MOST_LABELS = 120


def study_finding(sheet: Sheet) -> str:
    firsts, lasts = ([*filter(None, sheet.texts(name))] or [NONE] for name in ("first", "last"))
    least, most = extremes(sheet.numbers("n_values"))
    return tr(
        "Stations inspected: {count:,}, with values between {first} and {last}. A station holds from "
        "{least} to {most} values.",
        count=len(sheet.ids),
        first=min(firsts),
        last=max(lasts),
        least=count(least),
        most=count(most),
    )


def study_columns(results: Results, sheet: Sheet) -> Columns:
    return [
        (tr("First value"), [text or NONE for text in sheet.texts("first")]),
        (tr("Last value"), [text or NONE for text in sheet.texts("last")]),
        (tr("Values"), each(count, sheet.numbers("n_values"))),
        (tr("Complete"), each(share, sheet.numbers("complete"))),
        (tr("Longest gap (steps)"), each(count, sheet.numbers("max_gap"))),
        (results.with_unit(tr("Mean")), each(number, sheet.numbers("mean"))),
        (tr("Dry steps"), each(share, sheet.numbers("p_dry"))),
        (tr("Flagged values"), each(count, sheet.numbers("flagged"))),
    ]


def study_area(results: Results, sheet: Sheet) -> Iterator[Block]:
    yield Text(tr("Study area and records"), "chapter")
    yield Text(study_finding(sheet))
    yield Text(
        tr(
            "Completeness counts from a station's own first value to its last, so a short record can be "
            "complete. A flagged value is a reason to look, and no proof of a fault."
        )
    )
    yield from _unplaced(sheet)
    held, means = sheet.numbers("n_values"), sheet.numbers("mean")
    complete, percent = 100 * sheet.numbers("complete"), fixed_scale(_PERCENT_COMPLETE, GREENS)
    if sheet.points():
        title = tr("Gauges, and the completeness of their records (%)")
        yield Maps([point_map(results, sheet, title, complete, percent, WIDE)])
        length = 100 * held / max(extremes(held)[1], 1)
        title = results.with_unit(tr("Mean of a step, over each gauge's own period"))
        yield Maps(
            [
                point_map(results, sheet, tr("Values held (% of the fullest record)"), length, percent),
                point_map(results, sheet, title, means, even_scale([means], BLUES, 6)),
            ]
        )
    yield Text(tr("The records"), "heading")
    yield table([(tr("Station"), sheet.ids), *study_columns(results, sheet)])


def skill_finding(sheet: Sheet) -> str:
    efficiency = sheet.numbers("cv_nse")
    if not np.isfinite(efficiency).any():
        return tr("The skill of the infilling was not measured at any station.")
    low, high = extremes(efficiency)
    return tr(
        "On known values that were hidden, infilling has a median efficiency of {median}, from {low} at the "
        "worst station to {high} at the best. Stations scored: {scored:,} of {count:,}.",
        median=score(median(efficiency)),
        low=score(low),
        high=score(high),
        scored=int(np.isfinite(efficiency).sum()),
        count=len(efficiency),
    )


def skill_columns(results: Results, sheet: Sheet) -> Columns:
    return [
        (tr("Steps filled"), each(share, sheet.numbers("filled"))),
        (tr("Still missing"), each(share, sheet.numbers("missing"))),
        (tr("Efficiency"), each(score, sheet.numbers("cv_nse"))),
        (results.with_unit(tr("RMS error")), each(number, sheet.numbers("cv_rmse"))),
        (tr("Inside the 90% interval"), each(share, sheet.numbers("cv_cover"))),
    ]


def infilling(results: Results) -> Iterator[Block]:
    yield Text(tr("Infilling skill"), "chapter")
    yield Text(
        tr(
            "Skill is measured by hiding known values and filling them. The Nash–Sutcliffe efficiency is 1 "
            "for a perfect fill, and 0 for one no better than the mean. An estimate is smoother than nature: "
            "take extremes and spells from an ensemble."
        )
    )
    if results.skill:
        yield from _skill_maps(results, results.skill)
    if results.scores:
        yield from _scores(results, results.scores)
    if results.skill:
        yield from _skill_table(results, results.skill)


def point_map(
    results: Results,
    sheet: Sheet,
    title: str,
    values: Array,
    scale: Scale,
    size: tuple[float, float] = NARROW,
) -> Map:
    """For a sheet that has places."""
    (points,) = filter(None, [sheet.points(values)])
    labelled = size == WIDE and len(points.ids) <= _MOST_LABELS
    return Map(title, frame_of(results, points, size=size), scale, points=points, labelled=labelled)


def _skill_maps(results: Results, sheet: Sheet) -> Iterator[Block]:
    yield Text(skill_finding(sheet))
    yield Text(
        tr(
            "The share filled is of the whole period, also before a station's first value and after its last."
        ),
        "note",
    )
    yield from _unplaced(sheet)
    if sheet.points():
        efficiency, filled = sheet.numbers("cv_nse"), 100 * sheet.numbers("filled")
        scales = fixed_scale(_EFFICIENCIES, GREENS), fixed_scale((1, 5, 10, 20, 30, 50), ORANGES)
        yield Maps(
            [
                point_map(results, sheet, tr("Efficiency on hidden values"), efficiency, scales[0]),
                point_map(results, sheet, tr("Steps that were filled (%)"), filled, scales[1]),
            ]
        )


def _skill_table(results: Results, sheet: Sheet) -> Iterator[Block]:
    yield Text(tr("Skill at each station"), "heading")
    yield Text(
        tr(
            "The scores are those of the mean estimate. The same hidden values served to tune the model and "
            "to widen its intervals, so they are no independent test."
        ),
        "note",
    )
    yield table([(tr("Station"), sheet.ids), *skill_columns(results, sheet)])


def _scores(results: Results, sheet: Sheet) -> Iterator[Block]:
    titles = {method.name: method.title for method in (*FOR_GAPS, *FOR_GAUGES)}
    rows, methods = np.flatnonzero(np.array(sheet.texts("scope")) == "overall"), sheet.texts("method")
    yield Text(tr("Methods compared"), "heading")
    if not len(rows):
        yield Text(tr("The table of scores has no overall scores."), "caution")
        return
    if "simulatesites" in methods or "nearest" in methods:
        yield Text(tr("Whole gauges were left out, so these scores are for places that have no gauge."))
    yield Text(
        tr(
            "All methods were scored on the same hidden values. Where one gave no value, the station's mean "
            "for the month was scored in its place. A small lead may be chance."
        ),
        "note",
    )
    columns = [
        ("hidden", tr("Hidden values"), count),
        ("filled", tr("Filled"), share),
        ("nse", tr("Efficiency"), score),
        ("rmse", results.with_unit(tr("RMS error")), number),
        ("pbias", tr("Error of the total"), lambda value: f"{value:+.1f}%" if np.isfinite(value) else NONE),
        ("coverage", tr("Inside the 90% interval"), share),
    ]
    yield table(
        [
            (tr("Method"), [titles.get(methods[row], methods[row]) for row in rows]),
            *((title, each(show, sheet.numbers(name)[rows])) for name, title, show in columns),
        ]
    )


def _unplaced(sheet: Sheet) -> Iterator[Block]:
    if lacking := int(np.isnan(sheet.lon).sum()):
        yield Text(tr("Stations with no coordinates, and so on no map: {count:,}.", count=lacking), "note")
