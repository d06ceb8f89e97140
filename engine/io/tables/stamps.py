"""Time stamps in tables, read for any year and on any calendar."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import StochosError
from ...monitor import Monitor
from ...series.calendars import DAY, DAYS_360, NO_LEAP, STANDARD, Calendar

_CLOCK = r"(?:[T ]+(\d\d?):(\d\d)(?::(\d\d)(?:\.0+)?)?\s*(?:Z|UTC|([+-]\d\d)(?::?(\d\d))?)?)?"
_YEAR_FIRST = re.compile(r"(\d{4,6})[-/.](\d\d?)(?:[-/.](\d\d?))?" + _CLOCK)
_COMPACT = re.compile(r"(\d{4})(?:(\d\d)(\d\d))?" + _CLOCK)
_YEAR_LAST = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})" + _CLOCK)


def looks_like_time(cell: object) -> bool:
    """Whether a cell is spelt like a date or a year."""
    return _spelling(str(cell).strip()) is not None


def parse_times(cells: pd.Series, monitor: Monitor) -> tuple[Array, Calendar]:
    """Seconds since 1970 for a column of stamps, and the calendar that they follow."""
    codes, stamps = pd.factorize(cells.astype(str).fillna(""))
    spelling = _spelling(stamps[0].strip()) or _YEAR_FIRST
    matches = [spelling.fullmatch(stamp.strip()) for stamp in stamps]
    cause = "is not a time like the others" if matches[0] else "cannot be read as a time"
    _refuse(cells, np.array([match is None for match in matches])[codes], cause)
    parts = np.array([[int(part) for part in match.groups("-1")] for match in matches if match]).T
    year, month, day = _year_last(parts) if spelling is _YEAR_LAST else np.abs(parts[:3])
    hour, minute, second = np.maximum(parts[3:6], 0)
    calendar = _calendar(year, month, day, monitor)
    clock = hour * 3600 + minute * 60 + second
    possible = calendar.holds(year, month, day) & (clock <= DAY) & (minute < 60) & (second < 60)
    _refuse(cells, ~possible[codes], "does not exist")
    if np.any(hour == 24):
        monitor.warn(
            "Some times are 24:00, so they probably mark the end of their step. They were read as its "
            "start, which puts every value one step late."
        )
    offsets = np.array([_offset(match) for match in matches if match])
    if np.ptp(offsets) and clock.any():
        monitor.warn("The times have different UTC offsets. All were moved to the smallest one.")
        clock -= offsets - offsets.min()
    return (calendar.seconds(year, month, day) + clock)[codes], calendar


def _spelling(stamp: str) -> re.Pattern[str] | None:
    return next((form for form in (_YEAR_FIRST, _COMPACT, _YEAR_LAST) if form.fullmatch(stamp)), None)


def _offset(match: re.Match[str]) -> int:
    hours, minutes = match.groups("0")[6:]
    return (abs(int(hours)) * 3600 + int(minutes) * 60) * (-1 if hours.startswith("-") else 1)


def _year_last(parts: Array) -> tuple[Array, Array, Array]:
    first, second, year = parts[:3]
    if max(first.max(), second.max()) <= 12:
        raise StochosError(
            f"The date {first[0]}/{second[0]}/{year[0]} and all others could be day first or month first. "
            "Write the dates as year-month-day, such as 2020-12-31."
        )
    return (year, second, first) if np.sum(first > 12) >= np.sum(second > 12) else (year, first, second)


def _calendar(year: Array, month: Array, day: Array, monitor: Monitor) -> Calendar:
    """A model's calendar if the dates show one, else the real one."""
    february = month == 2
    if np.any(february & (day == 30)) and day.max() == 30:
        monitor.note("The dates follow a 360-day calendar.")
        return DAYS_360
    passed = np.intersect1d(year[february & (day == 28)], year[(month == 3) & (day == 1)])
    leap_years = np.sum(STANDARD.holds(passed, np.array(2), np.array(29)))
    if leap_years >= 2 and not np.any(february & (day == 29)):
        monitor.warn("No leap year has a 29 February, so the dates were read on a 365-day calendar.")
        return NO_LEAP
    return STANDARD


def _refuse(cells: pd.Series, bad: Array, cause: str) -> None:
    if bad.any():
        row = int(bad.argmax())
        raise StochosError(
            f"Row {cells.index[row]}, column {cells.name}: '{cells.iloc[row]}' {cause}. "
            "Write times as 2020-12-31 or 2020-12-31T18:00."
        )
