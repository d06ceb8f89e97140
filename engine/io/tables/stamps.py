"""The times of a table's rows, for any year and on any calendar."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Callable

import numpy as np
import pandas as pd

from ...arrays import Array
from ...language import tr
from ...monitor import Monitor
from ...series.calendars import DAY, STANDARD, Calendar
from . import names
from .cells import distinct, is_blank, refuse
from .counts import counted_times
from .dates import calendar_of, settle_dates
from .reading import Reading
from .rollover import refuse_water_years, with_late_midnights
from .spellings import ABSENT, is_clock, read_fields, stamp_text
from .time_parts import PART_NAMES, RANGES, TimeColumns

Fields = dict[str, Array]
_REMEDY = tr("Write times as 2020-12-31 or 2020-12-31T18:00.")


@dataclass(frozen=True, eq=False)
class Times:
    """Seconds since 1970 for each row that is ``kept``."""

    seconds: Array
    calendar: Calendar
    kept: Array | slice
    mark_end: bool = False  # whether the table shows that a time is the end of its step


def parse_times(
    cells: pd.DataFrame,
    columns: TimeColumns,
    is_empty: Callable[[Array], Array],
    reading: Reading,
    monitor: Monitor,
) -> Times:
    """Read the times. A date such as 31 April is left out if ``is_empty`` holds for its rows."""
    shown = cells[columns.parts.get("day", columns.all[0])]
    if not columns.parts and (counted := counted_times(shown, monitor)) is not None:
        return Times(counted, STANDARD, slice(None))
    codes, fields = _all_fields(cells, columns, monitor)
    monitor.check()
    settle_dates(fields, codes, shown, reading, monitor)
    midnights, calendar, kept = _midnights(fields, codes, shown, is_empty, monitor)
    monitor.check()
    clock, is_possible = _clock(fields)
    if not is_possible.all():
        clocks = cells[columns.parts.get("hour", shown.name)]
        refuse(clocks, ~is_possible[codes], tr("does not exist. {remedy}", remedy=_REMEDY))
    clock = with_late_midnights(midnights, clock, codes, shown)
    seconds = midnights + clock - _zone_shifts(fields, clock, monitor)
    return Times(seconds[codes[kept]], calendar, kept, _marks_end(clock, shown.name, monitor))


def _midnights(
    fields: Fields, codes: Array, column: pd.Series, is_empty: Callable[[Array], Array], monitor: Monitor
) -> tuple[Array, Calendar, Array | slice]:
    """The start of each time's day, the calendar, and the rows whose day exists."""
    ones = np.ones_like(fields["year"])
    year, month, day = fields["year"], fields.get("month", ones), fields.get("day", ones)
    refuse_water_years(year, month, codes, column)
    # The times of a day mostly follow each other, so the calendar is asked once for each run of them.
    starts = np.flatnonzero(np.diff((year * np.int64(100) + month) * 100 + day, prepend=-1))
    lengths = np.diff(starts, append=len(year))
    year, month, day = year[starts], month[starts], day[starts]
    # Yearbooks pad the short months to 31 days.
    is_padding = STANDARD.holds(year, month, np.array(28)) & ~STANDARD.holds(year, month, day) & (day <= 31)
    if is_padding.any():
        rows = np.flatnonzero(np.repeat(is_padding, lengths)[codes])
        is_padding[np.searchsorted(starts, codes[rows[~is_empty(rows)]], "right") - 1] = False
    calendar = calendar_of(year, month, day, ~is_padding, monitor)
    midnights = np.repeat(calendar.seconds(year, month, day), lengths)
    exists = calendar.holds(year, month, day)
    if exists.all():
        return midnights, calendar, slice(None)
    is_wrong = np.repeat(~exists & ~is_padding, lengths)
    refuse(column, is_wrong[codes], tr("does not exist as a date. Correct or remove it."))
    return midnights, calendar, np.repeat(exists, lengths)[codes]


def _all_fields(cells: pd.DataFrame, columns: TimeColumns, monitor: Monitor) -> tuple[Array, Fields]:
    """The fields of each different time, and which of these times each row has."""
    codes: Array = np.arange(len(cells))
    fields: Fields = {}
    if columns.stamps is not None:
        codes, fields = _stamp_fields(cells[columns.stamps], monitor)
    if not columns.parts:
        return codes, fields
    fields = {name: values[codes] for name, values in fields.items()}
    for part, name in columns.parts.items():
        fields.update(_part_fields(part, cells[name], monitor))
    if "day of year" in fields:
        year, month, day = STANDARD.dates(STANDARD.seconds(fields["year"], 1, fields.pop("day of year")))
        is_past_end = year > fields["year"]  # the 366th day of a short year passes as 31 February
        fields["month"], fields["day"] = np.where(is_past_end, 2, month), np.where(is_past_end, 31, day)
    return np.arange(len(cells)), fields


def _stamp_fields(column: pd.Series, monitor: Monitor, *, clocks: bool = False) -> tuple[Array, Fields]:
    # Finding the different stamps saves work only where they repeat, as in a long table.
    is_repeated = column.dtype != object or not column.iloc[:1000].is_unique
    codes, stamps = distinct(column) if is_repeated else (np.arange(len(column)), column.to_numpy())
    fields = read_fields(np.asarray(stamps, object), monitor, clocks=clocks)
    details = fields.pop("detail")
    if details.max() == ABSENT:
        refuse(column, codes >= 0, tr("cannot be read as a time. {remedy}", remedy=_REMEDY))
    if np.ptp(details):
        usual = np.bincount(details[details != ABSENT]).argmax()
        refuse(
            column, (details != usual)[codes], tr("is not a time like the others. {remedy}", remedy=_REMEDY)
        )
    return codes, fields


def _part_fields(part: str, column: pd.Series, monitor: Monitor) -> Fields:
    monitor.check()
    if part == "year":  # it may be written in its first row alone
        column = _filled_down(column)
    codes, cells = distinct(column)
    has_minutes = all(re.fullmatch(r"\s*\d\d?\.[0-5]\d\s*", stamp_text(cell)) for cell in cells)  # 18.30
    texts = [re.sub(r"\.0*$", "", stamp_text(cell).strip()) for cell in cells]
    if part == "hour" and (has_minutes or any(map(is_clock, texts))):
        codes, fields = _stamp_fields(column, monitor, clocks=True)
        return {name: values[codes] for name, values in fields.items()}
    numbers = np.array([int(text) if text.isdecimal() and len(text) < 7 else ABSENT for text in texts])
    if part == "month":
        numbers = np.maximum(numbers, [names.month_named(text) or ABSENT for text in texts])
    if part == "hour" and np.mean(numbers >= 100) >= 0.5:  # 0130 for half past one
        refuse(column, (numbers == ABSENT)[codes], tr("is not a time of day. Write it like 18:00."))
        return {"hour": numbers[codes] // 100, "minute": numbers[codes] % 100}
    least, most = RANGES[part]
    refuse(
        column,
        ((numbers < least) | (numbers > most))[codes],
        tr(
            "is no {part}. Give a whole number from {least} to {most}.",
            part=PART_NAMES[part],
            least=least,
            most=most,
        ),
    )
    if part == "year" and all(len(text) == 2 for text in texts):
        return {"year": numbers[codes], "short_year": np.ones_like(codes)}
    return {part: numbers[codes]}


def _filled_down(column: pd.Series) -> pd.Series:
    codes, cells = distinct(column)
    is_given = ~np.array([is_blank(cell) for cell in cells])[codes]
    return column.iloc[np.maximum.accumulate(np.arange(len(column)) * is_given)].set_axis(column.index)


def _clock(fields: Fields) -> tuple[Array, Array]:
    """Seconds since midnight, and whether each is a time of day."""
    hour, minute, second, tenth = (
        np.maximum(fields.get(name, 0), 0) for name in ("hour", "minute", "second", "tenth")
    )
    is_possible = np.broadcast_to((minute < 60) & (second < 60), fields["year"].shape).copy()
    if "afternoon" in fields:
        half = fields["afternoon"]
        is_possible &= (half == ABSENT) | (hour <= 12) | (half == 1)
        hour = np.where(half == ABSENT, hour, hour % 12 + 12 * half)
    clock = np.broadcast_to(hour * 3600 + minute * 60 + second, fields["year"].shape)
    return clock + (tenth >= 5), is_possible & (clock <= DAY)


def _marks_end(clock: Array, name: str, monitor: Monitor) -> bool:
    if clock.max() < DAY:
        return name in names.END and bool(clock.any())
    if clock.min() == 0:
        monitor.warn(tr("Some times are 00:00 and some 24:00. Both were read as the start of a step."))
    return bool(clock.min() > 0)


def _zone_shifts(fields: Fields, clock: Array, monitor: Monitor) -> Array | int:
    """How far each time is ahead of the zone that is furthest behind, which is standard time."""
    if not {"zone_hour", "summer"} & fields.keys() or not clock.any():
        return 0
    hours, minutes, summer = (
        np.maximum(fields.get(name, 0), 0) for name in ("zone_hour", "zone_minute", "summer")
    )
    offsets = (hours * 3600 + minutes * 60) * np.where(fields.get("west", 0) == 1, -1, 1) + 3600 * summer
    if np.ptp(offsets) and not np.ptp((offsets + clock) % DAY):
        return 0  # 01:00-02:00 is a step from start to end, and no offset
    if np.ptp(offsets):
        monitor.warn(tr("The times have different UTC offsets. All were moved to the smallest one."))
    return offsets - offsets.min()
