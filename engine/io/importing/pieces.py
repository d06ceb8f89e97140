"""What one file gives of a variable, with the agency's marks applied and laid on a time axis."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...limits import MOST_STEPS, check_size
from ...series.axis import TimeAxis, iso_times
from ...series.calendars import DAY
from ...series.series import Series
from ..agencies.base import Record, Tally, Total
from ..tables import Reading
from .archives import stem_of

Conflicts = Literal["stop", "gap", "earlier", "later"]
CONFLICTS: tuple[Conflicts, ...] = ("stop", "gap", "earlier", "later")
_SPARSEST = 100  # steps for each row, past which a time must be mistyped
_ANY_LENGTH = 200_000  # steps that are never too many


@dataclass(frozen=True)
class Options:
    """``conflicts`` says what becomes of different values for one station and step."""

    reading: Reading = field(default_factory=Reading)
    keep_suspect: bool = False
    spread_totals: bool = False
    conflicts: Conflicts = "stop"


@dataclass(frozen=True, eq=False)
class Piece:
    """A series from the file ``label``. Its ids belong to a ``network``, unless the table is ordinary."""

    series: Series
    label: str
    format: str
    variable: str
    unit: str
    timing: str
    network: str = ""
    totals: Sequence[Total] = ()
    utc_offset: int | None = None

    @property
    def stem(self) -> str:
        return stem_of(self.label)


def series_of(record: Record, options: Options, tally: Tally) -> Series:
    """Traces become zero, and suspect values gaps."""
    values = np.where(record.traces, 0.0, record.values)
    tally.note("Traces were taken as zero: {}.", np.sum(record.traces))
    suspect = np.isfinite(values) & record.suspect
    if options.keep_suspect:
        tally.warn("Values that their agency marks as failed or suspect were kept: {}.", suspect.sum())
    else:
        text = (
            "Values that their agency marks as failed or suspect were left out: {}. KEEP_SUSPECT keeps them."
        )
        tally.warn(text, suspect.sum())
        values[suspect] = np.nan
    axis = _axis(record)
    check_size(len(axis), len(record.ids))
    is_sparse = axis.step.seconds < DAY and len(values) < 0.75 * len(axis) and len(record.ids) == 1
    tally.warn(
        f"Records with no row for over a quarter of their steps of {axis.step}: {{}}. Those steps are gaps. "
        "Check that the record does not change its step, or list only wet steps.",
        is_sparse,
    )
    return _laid(record, values, axis, options, tally)


def _axis(record: Record) -> TimeAxis:
    step, calendar, times = record.step, record.calendar, record.times
    ticks = step.ticks(times, calendar)
    phases, counts = np.unique(ticks % step.count, return_counts=True)
    if len(phases) > 1:
        odd = iso_times(times[ticks % step.count != phases[counts.argmax()]][:1], calendar)[0]
        raise StochosError(
            f"The time {odd} does not fit the step of {step} that the others follow. Correct or remove it."
        )
    start = int(step.times(ticks.min(keepdims=True), calendar)[0])
    axis = TimeAxis(start, step, int(np.ptp(ticks)) // step.count + 1, calendar)
    check_length(axis, len(times))
    return axis


def check_length(axis: TimeAxis, rows: int) -> None:
    """One mistyped year must not make an axis of millions of empty steps."""
    if len(axis) > min(MOST_STEPS, max(_SPARSEST * rows, _ANY_LENGTH)):
        raise StochosError(
            f"{rows:,} rows from {axis} would need {len(axis):,} steps of {axis.step}. "
            "Correct a mistyped time, or split the record."
        )


def _laid(record: Record, values: Array, axis: TimeAxis, options: Options, tally: Tally) -> Series:
    """Rows of one file that disagree have no order of precedence."""
    known = np.isfinite(values)
    steps, stations, values = axis.index(record.times[known]), record.stations[known], values[known]
    table = np.full((len(axis), len(record.ids)), np.nan)
    table[steps, stations] = values
    clashes = np.flatnonzero(table[steps, stations] != values)
    if clashes.size and options.conflicts == "stop":
        step, station = steps[clashes[0]], stations[clashes[0]]
        raise StochosError(
            f"Station {record.ids[station]} has two different values at {axis.labels([step])[0]}: "
            f"{values[clashes[0]]:.15g} and {table[step, station]:.15g}. Keep one row, or set CONFLICTS."
        )
    tally.warn("Rows that contradict another of their own file left a gap: {}.", clashes.size)
    table[steps[clashes], stations[clashes]] = np.nan
    return Series(axis, tuple(record.ids), table)
