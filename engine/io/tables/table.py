"""From a table's cells to its series, step by step."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from ...series.axis import TimeAxis
from ...series.series import Series
from ...series.stations import Stations, look_alikes
from . import names
from .cells import Cells, columns_of
from .clocks import aligned, in_standard_time
from .codes import apply_named_codes, blank_usual_codes, holds_no_value, with_declared_codes
from .columns import Layout, chosen, find_layout, long_ids
from .places import places_in_columns, places_in_rows
from .placing import Entries, on_axis
from .reading import Reading
from .spacing import check_strays, from_starts, report_spacing
from .stamps import parse_times
from .time_columns import time_columns
from .trimming import with_distinct_names, without_padding
from .unfolding import unfolded
from .values import parse_values

_LEAST_ID, _FEW_ROWS = 101, 10  # in few rows, a smaller number that never changes may be a measurement
# Columns with these numbers, in a table with this step, may be parts of the step and not stations.
_NUMBERED = {
    "1y": (tr("months"), "Jan", 12),
    "1mo": (tr("days"), "day 1", 31),
    "1d": (tr("hours"), "01:00", 24),
}


@dataclass(frozen=True, eq=False)
class Table:
    """A table's series, the name of its variable, and the stations for which it gives coordinates."""

    series: Series
    variable: str = ""
    places: Stations | None = None


def table_of(cells: Cells, stem: str, reading: Reading, monitor: Monitor) -> Table:
    """The series in a table. ``stem`` is the id of a station that the table leaves unnamed."""
    reading = with_declared_codes(reading, cells.notes)
    body = with_distinct_names(unfolded(without_padding(cells.body), stem, monitor))
    time = time_columns(body, monitor)
    monitor.check()
    body, layout, variable = _one_variable(
        body, find_layout(body, time, reading.variable, monitor), reading.variable
    )
    monitor.check()

    numbers = parse_values(columns_of(body, layout.values), reading, cells.decimal_mark, monitor)
    apply_named_codes(numbers, reading, monitor)
    monitor.check()
    times = parse_times(body, time, lambda rows: holds_no_value(numbers[rows]), reading, monitor)
    monitor.check()
    body, numbers = body.iloc[times.kept], numbers[times.kept]
    ids, stations = long_ids(body[layout.station]) if layout.station else (tuple(layout.values), None)
    monitor.check()

    entries = Entries(ids, numbers, times.seconds, times.calendar, body.index, stations)
    mark_end = times.mark_end or None if reading.stamps_end is None else reading.stamps_end
    series = _laid_out(entries, mark_end, reading.time_zone, monitor)
    monitor.check()
    blank_usual_codes(series, monitor)
    _report_doubtful_ids(series, monitor)
    if stations is not None and _take_turns(series, stations):
        monitor.warn(
            tr(
                "The column '{station}' was read as ids, but no two of its stations have a value at the same "
                "time. If it holds flags or measurements, give it another name.",
                station=layout.station,
            )
        )
    if stations is None and len(ids) > 1:
        return Table(series, variable, places_in_rows(cells.notes, ids, monitor))
    places = places_in_columns(body, ids, np.zeros(len(body), int) if stations is None else stations, monitor)
    return Table(series, variable, places or places_in_rows(cells.notes, ids, monitor))


def _one_variable(body: pd.DataFrame, layout: Layout, asked: str) -> tuple[pd.DataFrame, Layout, str]:
    """The rows and the columns of the variable that was asked for or is alone, and its name."""
    if layout.station is None:
        values = [chosen(layout.values, asked)] if asked else layout.values
        return body, replace(layout, values=values), values[0] if len(values) == 1 else ""
    plain = [name for name in layout.values if name in names.VALUE] or layout.values
    column = layout.variable or (layout.station if asked and layout.station in names.VARIABLE else None)
    offered, codes = long_ids(body[column], of_stations=False) if column else ((), None)
    if len(offered) > 1 or asked in offered or (offered and len(plain) == 1 and asked not in layout.values):
        variable = chosen(list(offered), asked)
        return body[codes == offered.index(variable)], replace(layout, values=[chosen(plain, "")]), variable
    variable = chosen(layout.values if asked else plain, asked)
    return body, replace(layout, values=[variable]), variable


def _laid_out(entries: Entries, mark_end: bool | None, zone: str, monitor: Monitor) -> Series:
    if zone:
        entries = in_standard_time(entries, zone, monitor)
    times = entries.different_times()
    if (moved := aligned(entries, times, monitor)) is not entries:
        entries, times = moved, moved.different_times()
    check_strays(entries, times, monitor)
    monitor.check()
    series = on_axis(entries, TimeAxis.covering(times, entries.calendar))
    report_spacing(series, len(times), monitor)
    return replace(series, axis=from_starts(series.axis, times, mark_end, monitor))


def _take_turns(series: Series, stations: Array) -> bool:
    """Whether the ids change to and fro in what could be a single record."""
    is_single = len(stations) <= len(series.axis) and np.isfinite(series.values).sum(axis=1).max() == 1
    return bool(is_single and np.any(np.diff(stations) < 0))


def _report_doubtful_ids(series: Series, monitor: Monitor) -> None:
    ids = series.ids
    if alike := look_alikes(ids):
        monitor.warn(
            tr(
                "These ids look alike but were read as different stations: {names}. If they are one station, "
                "give it one spelling.",
                names=listing(alike),
            )
        )
    if sum(any(name in words for name in ids[:40]) for words in names.QUANTITIES) > 1:
        monitor.warn(
            tr(
                "These look like different variables, but were read as stations: {ids}. To take one, set the "
                "variable (VARIABLE) in 'Import series'.",
                ids=listing(ids),
            )
        )
    for name, values in zip(ids, series.values.T) if len(ids) == 2 else ():
        least = _LEAST_ID if len(values) < _FEW_ROWS else 1
        if values[0] >= least and values[0] % 1 == 0 and np.all(values == values[0]):
            monitor.warn(
                tr(
                    "The column '{name}' has one number throughout, and was read as a station. If that is an "
                    "id, name the column 'station'.",
                    name=name,
                )
            )
    parts, example, count = _NUMBERED.get(str(series.axis.step), ("", "", -1))
    if len(ids) == count and [name.lstrip("0") for name in ids[1:]] in (
        [str(number) for number in range(start, start + count - 1)] for start in (1, 2)
    ):
        monitor.warn(
            tr(
                "The columns {station} to {other} were read as stations. If they are {parts}, name them like "
                "'{example}'.",
                station=ids[0],
                other=ids[-1],
                parts=parts,
                example=example,
            )
        )
