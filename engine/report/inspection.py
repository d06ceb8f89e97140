"""The report of an inspection: what the record holds, what is suspect in it, and how it behaves."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..language import grouped, tr, translated
from ..monitor import Monitor
from ..quality.flags import Check
from ..quality.inspection import Inspection
from ..quality.summary import flag_rows
from .inspection_charts import CHECKS, add_availability, add_distance, add_seasons
from .page import Page

_EXAMPLES = 10
_AVAILABILITY = {
    "first": tr("First"),
    "last": tr("Last"),
    "n_values": tr("Values"),
    "complete": tr("Complete"),
    "max_gap": tr("Longest gap"),
    "neighbours": tr("Neighbours"),
    "flagged": tr("Flagged"),
}
_STATISTICS = {
    "p_dry": tr("Dry share"),
    "minimum": tr("Least"),
    "maximum": tr("Greatest"),
    "mean": tr("Mean"),
    "sd": tr("SD"),
    "skewness": tr("Skewness"),
    "kurtosis": tr("Kurtosis"),
    "l_cv": tr("L-CV"),
    "l_skew": tr("L-skew"),
    "l_kurt": tr("L-kurt"),
}


def inspection_page(
    inspection: Inspection, columns: Mapping[str, Sequence[Any]], monitor: Monitor | None = None
) -> Page:
    """``columns`` are those of the stations' table."""
    page, series = Page(tr("Inspection of a record")), inspection.series
    check = (monitor or Monitor()).check
    count = sum(columns["n_values"])
    page.text(
        tr(
            "The record runs from {period} in steps of {step}, and the variable is {kind}. Stations: "
            "{count:,}. Values: {values:,}, which is {share:.1%} of all steps. Flagged values: "
            "{flagged:,}.",
            period=series.axis,
            step=series.axis.step,
            kind=inspection.kind.value,
            count=len(series.ids),
            values=count,
            share=count / series.values.size,
            flagged=sum(columns["flagged"]),
        )
    )
    add_availability(page, inspection)
    _add_flags(page, inspection, columns)
    check()
    add_seasons(page, inspection)
    check()
    add_distance(page, inspection)
    page.heading(tr("Stations"))
    page.text(
        tr("Completeness and the longest gap, in steps, count from a station's first value to its last.")
    )
    _add_stations(page, series.ids, columns, _AVAILABILITY)
    page.text(
        tr("The statistics leave out impossible values, and include zeros and all other flagged values.")
    )
    _add_stations(page, series.ids, columns, _STATISTICS)
    return page


def _add_flags(page: Page, inspection: Inspection, columns: Mapping[str, Sequence[Any]]) -> None:
    page.heading(tr("Flags"))
    if not inspection.flags:
        page.text(tr("No check found anything. Small faults, and those that all stations share, go unseen."))
        return
    rows, examples = [], []
    for check in Check:
        flags, counts = inspection.of([check]), columns[check.value]
        rows.append([CHECKS[check][0], grouped(len(flags)), grouped(sum(counts)), np.count_nonzero(counts)])
        examples += sorted(flags, key=lambda flag: flag.start - flag.stop)[:_EXAMPLES]
    page.table([tr("Check"), tr("Flags"), tr("Values"), tr("Stations")], rows)
    page.text(
        tr(
            "A flag is a reason to look, and no proof: a real local storm can be an outlier. Here are up to "
            "{examples} flags of each check, the longest first. The table of flags has them all.",
            examples=_EXAMPLES,
        )
    )
    page.table(
        [tr("Station"), tr("First"), tr("Last"), tr("Check"), tr("Reason")],
        (
            [station, first, last, check, translated(reason)]
            for station, first, last, _, check, reason in flag_rows(inspection, examples)
        ),
    )


def _add_stations(
    page: Page, ids: Sequence[str], columns: Mapping[str, Sequence[Any]], titles: Mapping[str, str]
) -> None:
    page.table([tr("Station"), *titles.values()], zip(ids, *(columns[name] for name in titles)))
