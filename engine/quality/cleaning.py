"""The series without its flagged values, ready for infilling."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ..arrays import Array
from ..errors import listing
from ..language import grouped, tr
from ..monitor import Monitor
from ..series.series import Series
from .flags import Check, Flag, blanked
from .inspection import Inspection

# An outlier may be a real storm, and a shifted gauge has good values: these wait for the user's word.
BLANKED_BY_DEFAULT = (Check.IMPOSSIBLE, Check.STUCK, Check.FALSE_ZERO, Check.TOTAL)


def cleaned(
    inspection: Inspection, checks: Collection[Check], monitor: Monitor, *, spread: bool = False
) -> tuple[Series, Array]:
    """The series with gaps where these checks flag it, and a mask of the values that are as they were.

    With ``spread``, each total is shared among its steps in place of being blanked.
    """
    given = inspection.series
    values = blanked(given, inspection.of(checks)).values
    totals = inspection.of([Check.TOTAL]) if spread else []
    dropped = inspection.flagged({Check.SHIFT}.intersection(checks))
    totals = [flag for flag in totals if not dropped[flag.cells].any()]
    for flag in totals:
        pattern = np.array(flag.pattern or np.ones(flag.stop - flag.start))
        values[flag.cells] = given.values[flag.stop - 1, flag.station] * (pattern / pattern.sum())
    untouched = values == given.values
    monitor.check()
    _tell_of_changes(inspection, values, totals, monitor)
    monitor.check()
    _tell_of_the_rest(inspection, untouched, {*checks, Check.TOTAL} if spread else checks, monitor)
    return given.with_values(values), untouched


def _tell_of_changes(inspection: Inspection, values: Array, totals: list[Flag], monitor: Monitor) -> None:
    given, measured = inspection.series, inspection.measured.values
    if count := np.sum(np.isnan(values) & ~np.isnan(given.values)):
        monitor.warn(tr("Flagged values that are blank in the cleaned series: {count:,}.", count=count))
    if totals:
        even = sum(not flag.pattern for flag in totals)
        monitor.warn(
            tr(
                "Totals that are spread over their steps in the cleaned series: {count:,} by the neighbours' "
                "pattern and {even:,} evenly. Spread values understate peaks and dry steps.",
                count=len(totals) - even,
                even=even,
            )
        )
    highest = np.fmax.reduce(measured, axis=0)
    lowered = (highest > 0) & (np.fmax.reduce(values, axis=0) < highest)
    if lowered.any():
        peaks = (f"{given.ids[station]} ({highest[station]:g})" for station in np.flatnonzero(lowered))
        monitor.warn(
            tr(
                "The cleaned series lacks the highest value of these stations: {peaks}. Check them in the "
                "flags, because a design without a real extreme is too small.",
                peaks=listing(peaks),
            )
        )


def _tell_of_the_rest(
    inspection: Inspection, untouched: Array, treated: Collection[Check], monitor: Monitor
) -> None:
    counts = {
        check: np.sum(inspection.flagged([check]) & untouched) for check in Check if check not in treated
    }
    if kept := [f"{grouped(count)} {check.value}" for check, count in counts.items() if count]:
        monitor.warn(
            tr(
                "Flagged values that stay in the cleaned series: {names}. To blank them too, choose their "
                "checks.",
                names=listing(kept),
            )
        )
