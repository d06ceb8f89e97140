"""Columns that give a part of the time, such as the month or the hour, or only repeat it."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...errors import StochosError
from ...language import tr
from . import names
from .cells import distinct, is_blank, repeated_share, some
from .numbers import is_number, stands_for_number
from .spellings import date_spelling, is_clock, read_fields, stamp_text

Samples = dict[str, list[object]]  # some cells of each column
RANGES = {
    "year": (0, 999_999),
    "month": (1, 12),
    "day": (1, 31),
    "day of year": (1, 366),
    "hour": (0, 24),
    "minute": (0, 59),
    "second": (0, 59),
}
PART_NAMES = {
    "year": tr("year"),
    "month": tr("month"),
    "day": tr("day"),
    "day of year": tr("day of year"),
    "hour": tr("hour"),
    "minute": tr("minute"),
    "second": tr("second"),
}
_DATE = {"year", "month", "day", "day of year"}
_NEEDS = {
    "month": "year",
    "day": "month",
    "day of year": "year",
    "hour": "day",
    "minute": "hour",
    "second": "minute",
}
_ROWS_LOOKED_AT = 5000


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


def add_parts(found: TimeColumns, cells: pd.DataFrame, samples: Samples) -> None:
    """Add the columns that complete the stamps, and those that repeat them."""
    known = given_by(samples[found.stamps]) if found.stamps is not None else set()
    others = {name: sample for name, sample in samples.items() if name not in found.all}
    for part in RANGES:
        named = [name for name in _candidates(part, cells, others, known) if name not in found.all]
        if part in known:
            found.spare.extend(
                name for name in named if repeats_stamps(part, cells[name], cells[found.used[0]])
            )
        elif name := next((name for name in named if _completes(part, name, found, known, cells)), None):
            found.parts[part] = name
            known |= _DATE if part in ("day", "day of year") else {part}


def _candidates(part: str, cells: pd.DataFrame, samples: Samples, known: set[str]) -> list[str]:
    """With no month, 'day' counts through the year. 'min' and 'mm' are minutes only beside an hour."""
    named = [name for name in samples if may_be(part, name, samples[name])]
    if part == "day of year" and "month" not in known:
        return named + [name for name in samples if name in names.PARTS["day"]]
    if part != "minute":
        return named
    hours = [names.plain(name) for name in _candidates("hour", cells, samples, known)]
    if all(len(hour) > 2 for hour in hours):  # unless it follows 'hh', dry weather must not pass for minute 0
        depths = [name for name in named if names.plain(name) == "mm"]
        named = [name for name in named if name not in depths or (part not in known and _varies(cells[name]))]
    return [name for name in named if hours or name in names.PARTS[part]]


def _varies(column: pd.Series) -> bool:
    return len(distinct(column)[1]) > 1


def given_by(sample: list[object]) -> set[str]:
    """The parts that a column of stamps gives. Midnight alone may be a date that a program has padded."""
    detail = max((spelling.detail for spelling in map(date_spelling, sample) if spelling), default=3)
    given = set(_DATE if detail == 3 else ["year", "month"][:detail])
    clocks = [stamp_text(cell) for cell in sample if "hour" in (date_spelling(cell) or ())]
    if any(not re.search(r"[T ]0?0:00(:00)?(\.0+)?$", clock) for clock in clocks):
        given |= {"hour", "minute", "second"}
    return given


def may_be(part: str, name: str, sample: list[object]) -> bool:
    if name in names.PARTS[part] or (part == "hour" and _are_clocks(sample)):
        return True
    return part in names.SHORT_PARTS and name in names.SHORT_PARTS[part] and _fit(part, sample)


def _completes(part: str, name: str, found: TimeColumns, known: set[str], cells: pd.DataFrame) -> bool:
    """Whether a column that may be a part of the time is one. Ora is also a town, and mm a unit."""
    sample = some(cells[name])
    is_named = name in names.PARTS[part] or (name in names.TIME and _are_clocks(sample))
    if part == "year":
        return True
    if _NEEDS[part] not in known:
        if is_named and _fit(part, sample) and part != "hour":
            raise StochosError(
                tr(
                    "The column '{name}' gives the {part}, but none gives the {needed}. Add one.",
                    name=name,
                    part=PART_NAMES[part],
                    needed=PART_NAMES[_NEEDS[part]],
                )
            )
        return False
    if len(found.all) + 1 >= cells.shape[1]:
        return False  # it is the only column that is left for values
    if is_named and (_are_clocks(sample) if part == "hour" else _fit(part, sample)):
        return True
    keys = [*found.used, *(other for other in cells if names.is_id(other) or other in names.VARIABLE)]
    top = cells.iloc[:_ROWS_LOOKED_AT]
    if repeated_share(top, keys) > 0.3:
        may_be_value = part in ("hour", "minute") and not is_named  # H is also a level
        if may_be_value and _has_plainer_key(top, keys, name):
            return False
        return is_named or _fit(part, distinct(cells[name])[1])
    different = {stamp_text(cell) for cell in distinct(cells[name])[1]}
    return len(different) == 1 and (is_named or (part in ("minute", "second") and different <= {"0", "00"}))


def _has_plainer_key(cells: pd.DataFrame, keys: list[str], name: str) -> bool:
    """Whether a column with fewer different cells, such as ids, tells the rows of one time apart."""
    counts = cells.nunique(dropna=False)
    plainer = [other for other in cells if other not in keys and counts[other] < counts[name]]
    return any(not repeated_share(cells, [*keys, other]) for other in plainer)


def repeats_stamps(part: str, column: pd.Series, stamps: pd.Series) -> bool:
    """Whether a column says again what the stamps do. Hours may be counted from 1, or in another zone."""
    sample = some(column)
    if not sample or not _fit(part, sample):
        return False
    if part == "day of year" or not any(map(is_number, sample)):
        return True
    rows = np.unique(
        np.r_[np.arange(min(len(column), 100)), np.arange(0, len(column), 1 + len(column) // 97)]
    )
    numbers = pd.to_numeric(column.iloc[rows].astype(object), errors="coerce").to_numpy(float)
    fields = read_fields(stamps.iloc[rows].to_numpy(object))
    if part == "hour" and np.ptp(fields.get("hour", 0)):
        return bool(np.ptp((numbers - fields["hour"]) % 12) == 0)
    places = (part, "former", "latter") if part in ("day", "month") else (part,)
    return any(np.mean(numbers % 100 == fields[place] % 100) > 0.9 for place in places if place in fields)


def _are_clocks(sample: list[object]) -> bool:
    return bool(sample) and all(":" in stamp_text(cell) and is_clock(cell) for cell in sample)


def _fit(part: str, cells: list[object]) -> bool:
    """Whether every cell could be this part of a time, or a word for it."""
    least, most = (1000, 9999) if part == "year" else RANGES[part]
    texts = [stamp_text(cell).strip() for cell in cells if not is_blank(cell)]
    return bool(texts) and all(
        (len(text) < 7 and text.isdecimal() and least <= int(text) <= most)
        or (part == "month" and names.month_named(text))
        or (part == "day" and text.isalpha() and not stands_for_number(text))
        or (part == "hour" and is_clock(text))
        for text in texts
    )
