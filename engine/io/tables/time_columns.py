"""Which columns of a table give the time."""

from __future__ import annotations

import re
from dataclasses import dataclass

import pandas as pd

from ...errors import StochosError, listing
from ...monitor import Monitor
from . import names
from .cells import some
from .numbers import is_number
from .spellings import date_spelling, is_clock, is_date, stamp_text

RANGES = {
    "year": (0, 999_999),
    "month": (1, 12),
    "day": (1, 31),
    "day of year": (1, 366),
    "hour": (0, 24),
    "minute": (0, 59),
}
_DATE = {"year", "month", "day", "day of year"}
_NEEDS = {"month": "year", "day": "month", "day of year": "year", "hour": "day", "minute": "hour"}
_MOST_LOOKED_AT = 40  # columns at either end, unless their name is that of a time


@dataclass(frozen=True)
class TimeColumns:
    """A column of stamps, the columns for the parts that it lacks, and those that only repeat it."""

    stamps: str | None
    parts: dict[str, str]
    spare: list[str]

    @property
    def used(self) -> list[str]:
        return [*([] if self.stamps is None else [self.stamps]), *self.parts.values()]

    @property
    def all(self) -> list[str]:
        return self.used + self.spare


def time_columns(cells: pd.DataFrame, monitor: Monitor) -> TimeColumns:
    """The columns that are named as a time or its parts, or else the first that holds dates."""
    outer = {*cells.columns[:_MOST_LOOKED_AT], *cells.columns[-3:]}
    samples = {name: some(cells[name]) for name in cells if name in outer or name in names.TIME}
    dated = _dated(samples)
    stamps = max(dated, key=lambda name: _merit(name, samples[name]), default=None)
    if stamps is None and not any(_is_part("year", name, sample) for name, sample in samples.items()):
        stamps = _last_resort(samples)
    rivals = [name for name in dated if name != stamps]
    if rivals:
        monitor.warn(f"The times were taken from the column '{stamps}', and not from {listing(rivals)}.")
    found = TimeColumns(stamps, {}, rivals)
    known = _given_by(samples[stamps]) if stamps is not None else set()
    for part in RANGES:
        free = (name for name in samples if name not in found.all)
        if (name := next((name for name in free if _is_part(part, name, samples[name])), None)) is not None:
            _take_part(found, part, name, known, cells)
    return found


def _take_part(found: TimeColumns, part: str, name: str, known: set[str], cells: pd.DataFrame) -> None:
    """Add a column that is named as a part, if it completes or repeats the ``known`` parts of the time."""
    sample = some(cells[name])
    is_whole_hours = (
        part == "minute" and "hour" in found.parts and set(map(stamp_text, sample)) <= {"0", "00"}
    )
    is_sure = name in names.PARTS[part] or is_whole_hours or any(map(is_clock, sample))
    if part == "hour" and "day" in known and not any(map(is_clock, sample)) and not _repeats(cells, found):
        is_sure &= "hour" in known or cells[name].nunique() == 1  # or else a station, such as Ora
    if part in known:
        if is_sure and _fits(part, sample):
            found.spare.append(name)
    elif part != "year" and _NEEDS[part] not in known:
        if is_sure:
            raise StochosError(
                f"The column '{name}' gives the {part}, but none gives the {_NEEDS[part]}. Add one."
            )
    elif is_sure or part == "year" or _repeats(cells, found):
        found.parts[part] = name
        known |= _DATE if part in ("day", "day of year") else {part}


def _dated(samples: dict[str, list[object]]) -> list[str]:
    """The columns that hold months or dates. Numbers such as 20200101 count only where a time is expected."""
    worded, numbered = [], []
    for column, (name, sample) in enumerate(samples.items()):
        if 2 * sum(map(is_date, sample)) > len(sample):
            if name in names.TIME or not all(map(is_number, sample)):
                worded.append(name)
            elif column < 3 and name not in names.STATION_ID and len(set(sample)) > 1:
                numbered.append(name)
    return worded or numbered[:1]


def _merit(name: str, sample: list[object]) -> tuple[bool, int, bool]:
    varies = len(set(sample)) > 1  # unlike the date of a download
    return varies and name not in names.END, len(_given_by(sample)) * varies, name in names.TIME


def _last_resort(samples: dict[str, list[object]]) -> str:
    """Measurements and station numbers can look like years, so a bare year counts only at the left."""
    named = [name for name in samples if name in names.TIME]
    first = [name for name in list(samples)[:1] if any(map(date_spelling, samples[name]))]
    if not named and not first:
        raise StochosError(
            f"No time column was found among {listing(samples, most=4)}. Name it 'time', and write times as "
            "2020-12-31 or 2020-12-31T18:00."
        )
    return max(named, key=lambda name: any(map(date_spelling, samples[name]))) if named else first[0]


def _given_by(sample: list[object]) -> set[str]:
    """The parts that a column of stamps gives. Midnight alone may be a date that a program has padded."""
    spellings = [spelling for spelling in map(date_spelling, sample) if spelling]
    detail = max((spelling.detail for spelling in spellings), default=3)
    given = set(_DATE if detail == 3 else ["year", "month"][:detail])
    clocks = [stamp_text(cell) for cell in sample if "hour" in (date_spelling(cell) or ())]
    if any(not re.search(r"[T ]0?0:00(:00)?(\.0+)?$", clock) for clock in clocks):
        given |= {"hour", "minute"}
    return given


def _is_part(part: str, name: str, sample: list[object]) -> bool:
    if part == "hour" and sample and all(":" in stamp_text(cell) and is_clock(cell) for cell in sample):
        return (
            name in names.PARTS[part] or name in names.TIME or (len(sample) > 1 and not _is_of_extreme(name))
        )
    if name in names.PARTS[part]:
        return True
    return part in names.SHORT_PARTS and name in names.SHORT_PARTS[part] and _fits(part, sample)


def _is_of_extreme(name: str) -> bool:
    return bool(re.search("max|min|peak|gust|duration|sun", name.lower()))


def _fits(part: str, sample: list[object]) -> bool:
    """Whether every cell could be this part of a time, or a word for it."""
    least, most = (1000, 9999) if part == "year" else RANGES[part]
    texts = [stamp_text(cell).strip() for cell in sample]
    return bool(texts) and all(
        (len(text) < 7 and text.isdecimal() and least <= int(text) <= most)
        or (part == "month" and names.month_named(text))
        or (part == "day" and text.isalpha())
        or (part == "hour" and is_clock(text))
        for text in texts
    )


def _repeats(cells: pd.DataFrame, found: TimeColumns) -> bool:
    """Whether the time found so far comes in many rows, so that a finer part may be needed."""
    return bool(cells.iloc[:5000].duplicated(found.used).mean() > 0.3)
