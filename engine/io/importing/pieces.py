"""What one file gives of a variable, with the agency's marks applied and laid on a time axis."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...limits import MOST_STEPS, check_size
from ...series.axis import TimeAxis, iso_times
from ...series.calendars import DAY
from ...series.series import Series
from ..agencies.base import COUNT, Record, Tally, Total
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
    tally.note(tr("Traces were taken as zero: {count}.", count=COUNT), np.sum(record.traces))
    suspect = np.isfinite(values) & record.suspect
    if options.keep_suspect:
        tally.warn(
            tr("Values that their agency marks as failed or suspect were kept: {count}.", count=COUNT),
            suspect.sum(),
        )
    else:
        text = tr(
            "Values that their agency marks as failed or suspect were left out: {count}. KEEP_SUSPECT keeps "
            "them.",
            count=COUNT,
        )
        tally.warn(text, suspect.sum())
        values[suspect] = np.nan
    axis = _axis(record)
    check_size(len(axis), len(record.ids))
    is_sparse = axis.step.seconds < DAY and len(values) < 0.75 * len(axis) and len(record.ids) == 1
    tally.warn(
        tr(
            "Records with no row for over a quarter of their steps of {step}: {count}. Those steps are gaps. "
            "Check that the record does not change its step, or list only wet steps.",
            step=axis.step,
            count=COUNT,
        ),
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
            tr(
                "The time {odd} does not fit the step of {step} that the others follow. Correct or remove "
                "it.",
                odd=odd,
                step=step,
            )
        )
    start = int(step.times(ticks.min(keepdims=True), calendar)[0])
    axis = TimeAxis(start, step, int(np.ptp(ticks)) // step.count + 1, calendar)
    check_length(axis, len(times))
    return axis


def check_length(axis: TimeAxis, rows: int) -> None:
    """One mistyped year must not make an axis of millions of empty steps."""
    if len(axis) > min(MOST_STEPS, max(_SPARSEST * rows, _ANY_LENGTH)):
        raise StochosError(
            tr(
                "{rows:,} rows from {period} would need {count:,} steps of {step}. Correct a mistyped time, "
                "or split the record.",
                rows=rows,
                period=axis,
                count=len(axis),
                step=axis.step,
            )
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
            tr(
                "Station {station} has two different values at {time}: {value:.15g} and {other_value:.15g}. "
                "Keep one row, or set CONFLICTS.",
                station=record.ids[station],
                time=axis.labels([step])[0],
                value=values[clashes[0]],
                other_value=table[step, station],
            )
        )
    tally.warn(
        tr("Rows that contradict another of their own file left a gap: {count}.", count=COUNT), clashes.size
    )
    table[steps[clashes], stations[clashes]] = np.nan
    return Series(axis, tuple(record.ids), table)
