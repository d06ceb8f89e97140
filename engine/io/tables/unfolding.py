"""Tables with a column for each month, day or hour, as in yearbooks, unfolded to a row for each time."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...errors import StochosError
from ...language import tr
from ...monitor import Monitor
from . import names
from .cells import is_blank, refuse, some
from .numbers import is_number
from .spellings import date_spelling, is_clock, is_date, stamp_text
from .time_parts import PART_NAMES

_DAY = re.compile(r"(d|day|tag|dag|dia|jour|val(?:ue)?)? ?(\d\d?)")
_HOUR = re.compile(r"(?:h|hr|hour) ?(\d\d?)")
_TWO_YEARS = re.compile(r"\s*(\d{4}) ?[-/–] ?(\d\d)?(\d\d)\s*")


def unfolded(cells: pd.DataFrame, value_name: str, monitor: Monitor) -> pd.DataFrame:
    """The table with its values in the one column ``value_name``, or as it is if it is not folded."""
    if not 5 <= cells.shape[1] <= 1500:
        return cells
    for part, find in (("month", _months), ("day", _days), ("hour", _hours)):
        if found := find(cells):
            monitor.note(tr("The table has a column for each {part}.", part=PART_NAMES[part]))
            return _melted(cells, part, found, value_name)
    return cells


def _months(cells: pd.DataFrame) -> dict[int, object]:
    given = list(cells.columns)
    initials = "".join(name.upper() if len(name) == 1 else " " for name in given).find("JFMAMJJASOND")
    if initials >= 0:
        return {initials + month: month + 1 for month in range(12)}
    months = {column: month for column, name in enumerate(given) if (month := names.month_named(name))}
    return dict(months) if sorted(months.values()) == list(range(1, 13)) else {}


def _days(cells: pd.DataFrame) -> dict[int, object]:
    found = {column: day for column, name in enumerate(cells) if (day := _DAY.fullmatch(names.plain(name)))}
    if [int(day[2]) for day in found.values()] != list(range(1, 32)) or _has_days(cells, min(found)):
        return {}
    # Bare numbers may be stations. The 31st day shows itself by being absent from five months in twelve.
    last = cells.iloc[:, max(found)].tolist()
    absent = np.mean(
        [is_blank(cell) or not is_number(cell) or str(cell).lstrip()[:2] == "-9" for cell in last]
    )
    is_folded = found[max(found)][1] or 0.3 < absent < 1
    return {column: int(day[2]) for column, day in found.items()} if is_folded else {}


def _hours(cells: pd.DataFrame) -> dict[int, object]:
    clocks: dict[int, object] = {
        column: name for column, name in enumerate(cells) if ":" in name and is_clock(name)
    }
    if len(clocks) >= 4:
        return clocks
    found = {
        column: hour[1] for column, name in enumerate(cells) if (hour := _HOUR.fullmatch(names.plain(name)))
    }
    hours = [*map(int, found.values())]
    is_folded = hours in (list(range(24)), list(range(1, 25))) and not any(
        ":" in stamp_text(cell) for column in range(min(found)) for cell in some(cells.iloc[:, column], 2)
    )
    return dict(found) if is_folded else {}


def _has_days(cells: pd.DataFrame, before: int) -> bool:
    """Whether the columns at the left give a day already, or no month."""
    left = [(name, some(cells.iloc[:, column])) for column, name in enumerate(cells.columns[:before])]
    if any(name in names.PARTS["day"] for name, _ in left):
        return True
    spellings = [date_spelling(cell) for _, column in left for cell in column if is_date(cell)]
    return any(spelling.detail == 3 for spelling in spellings if spelling)


def _melted(cells: pd.DataFrame, part: str, found: dict[int, object], value_name: str) -> pd.DataFrame:
    keys = cells.iloc[:, : min(found)]  # to the right, all but ids are totals and the like
    labels = list(found.values())
    long = keys.iloc[np.repeat(np.arange(len(cells)), len(labels))].copy()
    if part == "month" and (labels[0] != 1 or _has_two_years(keys)):
        long = _with_calendar_years(long, labels)
    elif part == "month" and not any(name in names.PARTS["year"] for name in long):
        long = long.rename(
            columns={name: "year" for name in long.columns[-1:] if name not in names.PARTS["day"]}
        )
    long = long.drop(columns=[name for name in long if name in names.PARTS[part] and name not in names.TIME])
    long[part] = np.tile(np.array(labels, object), len(cells))
    for column in range(max(found) + 1, cells.shape[1]):
        if names.is_id(name := cells.columns[column]) or name in names.VARIABLE:
            long[name] = np.repeat(cells.iloc[:, column].to_numpy(object), len(labels))
    long[value_name] = cells.iloc[:, list(found)].to_numpy(object).ravel()
    return long


def _has_two_years(keys: pd.DataFrame) -> bool:
    return any(_TWO_YEARS.fullmatch(stamp_text(cell)) for cell in keys.iloc[0].tolist()[-1:])


def _with_calendar_years(long: pd.DataFrame, months: Sequence[object]) -> pd.DataFrame:
    """A row of a water year, such as 1990-91, runs over two years."""
    if long.columns.empty:
        raise StochosError(tr("There is no year to the left of the months. Add a column 'year'."))
    column = long.iloc[:, -1]
    spans = [_TWO_YEARS.fullmatch(stamp_text(cell)) for cell in column]
    refuse(
        column,
        np.array([not span or (int(span[1]) + 1) % 100 != int(span[3]) or months[0] == 1 for span in spans]),
        tr(
            "does not show in which year each month of its row lies. Start the months with January, or write "
            "a water year like 1990-91."
        ),
    )
    in_second = np.tile(np.arange(12) >= months.index(1), len(long) // 12)
    return long.iloc[:, :-1].assign(year=np.array([int(span[1]) for span in spans if span]) + in_second)
