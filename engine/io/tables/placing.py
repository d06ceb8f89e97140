"""A table's numbers laid on one regular time axis."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import StochosError, all_of, listing, sentences
from ...language import tr
from ...limits import check_size
from ...series.axis import TimeAxis, different
from ...series.calendars import DAY, Calendar
from ...series.series import Series

_AT_ONCE = 50_000  # rows


@dataclass(frozen=True, eq=False)
class Entries:
    """The rows of a table: their ``numbers`` (row, column), times in seconds and numbers for messages.

    A wide table has a column for each id. A long one has one column, and the position of each row's id
    in ``stations``.
    """

    ids: tuple[str, ...]
    numbers: Array
    times: Array
    calendar: Calendar
    rows: pd.Index
    stations: Array | None

    def with_times(self, times: Array) -> Entries:
        return replace(self, times=times)

    def different_times(self) -> Array:
        return different(self.times if self.stations is None else pd.unique(self.times))

    def station_times(self) -> Iterator[tuple[str, Array]]:
        """Each id, with the different times at which it has a value."""
        if self.stations is None:
            for name, values in zip(self.ids, self.numbers.T):
                yield name, different(self.times[np.isfinite(values)])
            return
        known = np.isfinite(self.numbers[:, 0])
        yield self.ids[0], different(self.times[known & (self.stations == 0)])  # often all that is needed
        for station, times in pd.Series(self.times[known]).groupby(self.stations[known]):
            if station:
                yield self.ids[station], different(times.to_numpy())


def on_axis(entries: Entries, axis: TimeAxis) -> Series:
    """Put each number at its step and station. Repeats merge if they agree."""
    check_size(len(axis), len(entries.ids))
    times, numbers, stations = entries.times, entries.numbers, entries.stations
    if stations is None and len(times) == len(axis) and np.all(times[1:] > times[:-1]):
        return Series(axis, entries.ids, numbers)
    values = np.full((len(axis), len(entries.ids)), np.nan)
    is_taken = np.zeros(values.shape, bool)
    for start in range(0, len(times), _AT_ONCE):
        rows = slice(start, start + _AT_ONCE)
        steps = axis.index(times[rows])
        cells = steps if stations is None else (steps[:, None], stations[rows, None])
        values[cells], is_taken[cells] = numbers[rows], True
    if np.count_nonzero(is_taken) < numbers.size:
        _merge_repeats(values, entries, axis, axis.index(times))
    return Series(axis, entries.ids, values)


def _merge_repeats(values: Array, entries: Entries, axis: TimeAxis, steps: Array) -> None:
    rows, columns = np.nonzero(np.isfinite(entries.numbers))
    numbers, steps = entries.numbers[rows, columns], steps[rows]
    stations = columns if entries.stations is None else entries.stations[rows]
    values[steps, stations] = numbers
    clashes = np.flatnonzero(values[steps, stations] != numbers)
    if not clashes.size:
        return
    one = clashes[steps[clashes].argmin()]
    other = np.flatnonzero((steps == steps[one]) & (stations == stations[one]) & (numbers != numbers[one]))[0]
    both = all_of(
        tr("{number:g} in row {row}", number=numbers[at], row=entries.rows[rows[at]])
        for at in sorted([one, other])
    )
    times = np.unique(steps[clashes])
    more = tr(
        "Values clash at {count:,} times, first at {names}.",
        count=len(times),
        names=listing(axis.labels(times[:4])),
    )
    remedy = tr("Keep one row for each station and time.")
    if entries.stations is None and len(times) > len(axis) / 2:
        remedy += " " + tr("If a column tells the rows apart, name it 'station' or 'hour'.")
    if _is_when_clocks_go_back(axis, times):
        remedy = tr(
            "If the times follow daylight saving, set their time zone (TIME_ZONE) in 'Import series'."
        )
    found = tr(
        "Station {station} has two different values at {time}: {both}.",
        station=entries.ids[stations[one]],
        time=axis.labels(times[:1])[0],
        both=both,
    )
    raise StochosError(sentences(found, more if len(times) > 1 else "", remedy))


def _is_when_clocks_go_back(axis: TimeAxis, steps: Array) -> bool:
    """Whether all these steps lie in the small hours of a Sunday."""
    days, clock = np.divmod(axis.times(steps), DAY)
    return axis.step.seconds <= 3600 and bool(np.all((days % 7 == 3) & (clock <= 4 * 3600)))
