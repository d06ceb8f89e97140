"""The report of an inspection: what the record holds, what is suspect in it, and how it behaves."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..monitor import Monitor
from ..quality.flags import Check
from ..quality.inspection import Inspection
from ..quality.summary import flag_rows
from .inspection_charts import CHECKS, add_availability, add_distance, add_seasons
from .page import Page

_EXAMPLES = 10
_AVAILABILITY = {
    "first": "First",
    "last": "Last",
    "n_values": "Values",
    "complete": "Complete",
    "max_gap": "Longest gap",
    "neighbours": "Neighbours",
    "flagged": "Flagged",
}
_STATISTICS = {
    "p_dry": "Dry share",
    "minimum": "Least",
    "maximum": "Greatest",
    "mean": "Mean",
    "sd": "SD",
    "skewness": "Skewness",
    "kurtosis": "Kurtosis",
    "l_cv": "L-CV",
    "l_skew": "L-skew",
    "l_kurt": "L-kurt",
}


def inspection_page(
    inspection: Inspection, columns: Mapping[str, Sequence[Any]], monitor: Monitor | None = None
) -> Page:
    """``columns`` are those of the stations' table."""
    page, series = Page("Inspection of a record"), inspection.series
    check = (monitor or Monitor()).check
    count = sum(columns["n_values"])
    page.text(
        f"The record runs from {series.axis} in steps of {series.axis.step}, and the variable is "
        f"{inspection.kind.value}. Stations: {len(series.ids):,}. Values: {count:,}, which is "
        f"{count / series.values.size:.1%} of all steps. Flagged values: {sum(columns['flagged']):,}."
    )
    add_availability(page, inspection)
    _add_flags(page, inspection, columns)
    check()
    add_seasons(page, inspection)
    check()
    add_distance(page, inspection)
    page.heading("Stations")
    page.text("Completeness and the longest gap, in steps, count from a station's first value to its last.")
    _add_stations(page, series.ids, columns, _AVAILABILITY)
    page.text("The statistics leave out impossible values, and include zeros and all other flagged values.")
    _add_stations(page, series.ids, columns, _STATISTICS)
    return page


def _add_flags(page: Page, inspection: Inspection, columns: Mapping[str, Sequence[Any]]) -> None:
    page.heading("Flags")
    if not inspection.flags:
        page.text("No check found anything. Small faults, and those that all stations share, go unseen.")
        return
    rows, examples = [], []
    for check in Check:
        flags, counts = inspection.of([check]), columns[check.value]
        rows.append([CHECKS[check][0], f"{len(flags):,}", f"{sum(counts):,}", np.count_nonzero(counts)])
        examples += sorted(flags, key=lambda flag: flag.start - flag.stop)[:_EXAMPLES]
    page.table(["Check", "Flags", "Values", "Stations"], rows)
    page.text(
        "A flag is a reason to look, and no proof: a real local storm can be an outlier. Here are up to "
        f"{_EXAMPLES} flags of each check, the longest first. The table of flags has them all."
    )
    page.table(
        ["Station", "First", "Last", "Check", "Reason"],
        (
            [station, first, last, check, reason]
            for station, first, last, _, check, reason in flag_rows(inspection, examples)
        ),
    )


def _add_stations(
    page: Page, ids: Sequence[str], columns: Mapping[str, Sequence[Any]], titles: Mapping[str, str]
) -> None:
    page.table(["Station", *titles.values()], zip(ids, *(columns[name] for name in titles)))
