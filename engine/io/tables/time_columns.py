"""Which columns of a table give the time."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...errors import StochosError, listing
from ...monitor import Monitor
from . import names
from .cells import distinct, is_blank, repeated_share, some
from .numbers import is_number
from .spellings import date_spelling, is_clock, is_date, is_full_date, read_fields, stamp_text

RANGES = {
    "year": (0, 999_999),
    "month": (1, 12),
    "day": (1, 31),
    "day of year": (1, 366),
    "hour": (0, 24),
    "minute": (0, 59),
    "second": (0, 59),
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
_MOST_LOOKED_AT = 40  # columns at the left, unless their name is that of a time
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


def time_columns(cells: pd.DataFrame, monitor: Monitor) -> TimeColumns:
    """The columns that are named as a time or its parts, or else the first that holds dates."""
    outer = {*cells.columns[:_MOST_LOOKED_AT], *cells.columns[-3:]}
    samples = {name: some(cells[name]) for name in cells if name in outer or name in names.TIME}
    dated = _dated(samples)
    stamps = _stamp_column(dated, samples)
    rivals = [
        name for name in dated if name != stamps and (name in names.TIME or is_full_date(samples[name][0]))
    ]
    if rivals and stamps is not None:
        _refuse_side_by_side(cells, stamps, rivals)
        monitor.warn(f"The times were taken from the column '{stamps}', and not from {listing(rivals)}.")
    found = TimeColumns(stamps, {}, rivals)
    known = _given_by(samples[stamps]) if stamps is not None else set()
    for part in RANGES:
        named = [name for name in samples if name not in found.all and _may_be(part, name, samples[name])]
        if part in known:
            found.spare.extend(
                name for name in named if _repeats_stamps(part, cells[name], cells[found.used[0]])
            )
        elif name := next((name for name in named if _completes(part, name, found, known, cells)), None):
            found.parts[part] = name
            known |= _DATE if part in ("day", "day of year") else {part}
    return found


def _dated(samples: dict[str, list[object]]) -> list[str]:
    """The columns that hold months or dates. Numbers such as 20200101 count only where a time is expected."""
    worded, numbered = [], []
    for column, (name, sample) in enumerate(samples.items()):
        # Ids may look like months. But 'station' may also head the dates, as the name of the header row.
        if 2 * sum(map(is_full_date if names.is_id(name) else is_date, sample)) > len(sample):
            if name in names.TIME or not all(map(is_number, sample)):
                worded.append(name)
            elif column < 3 and len(set(sample)) > 1:
                numbered.append(name)
    return worded or numbered[:1]


def _stamp_column(dated: list[str], samples: dict[str, list[object]]) -> str | None:
    """None if the year has a column of its own. A date that never varies is rather that of a download."""
    has_year = any(_may_be("year", name, sample) for name, sample in samples.items())
    varying = [name for name in dated if len(set(samples[name])) > 1] or ([] if has_year else dated)
    if varying:
        best = max(
            varying, key=lambda name: (name in names.TIME and name not in names.END, name in names.TIME)
        )
        # The same date once more, with its time of day.
        longer = [
            name for name in varying if stamp_text(samples[name][-1]).startswith(f"{samples[best][-1]}")
        ]
        return max(longer, key=lambda name: len(_given_by(samples[name])), default=best)
    if has_year:
        return None
    # Measurements and station numbers can look like years, so a bare year counts only at the left.
    named = [name for name in samples if name in names.TIME]
    first = [name for name in list(samples)[:1] if any(map(date_spelling, samples[name]))]
    if not named and not first:
        raise StochosError(
            f"No time column was found among {listing(samples, most=4)}. Name it 'time', and write times as "
            "2020-12-31 or 2020-12-31T18:00."
        )
    return max(named, key=lambda name: any(map(date_spelling, samples[name]))) if named else first[0]


def _refuse_side_by_side(cells: pd.DataFrame, stamps: str, rivals: list[str]) -> None:
    """Records that were pasted beside each other, each with its own dates."""
    if any(map(names.is_id, cells.columns)):
        return
    for name in rivals:
        left, right = sorted(map(cells.columns.get_loc, (stamps, name)))
        has_values = left + 1 < right < cells.shape[1] - 1 and any(
            map(is_number, some(cells.iloc[:, right + 1]))
        )
        if has_values and cells[name].tolist() != cells[stamps].tolist():
            raise StochosError(
                f"The columns '{stamps}' and '{name}' hold different times. Give each record a file of its "
                "own, and import their folder."
            )


def _given_by(sample: list[object]) -> set[str]:
    """The parts that a column of stamps gives. Midnight alone may be a date that a program has padded."""
    detail = max((spelling.detail for spelling in map(date_spelling, sample) if spelling), default=3)
    given = set(_DATE if detail == 3 else ["year", "month"][:detail])
    clocks = [stamp_text(cell) for cell in sample if "hour" in (date_spelling(cell) or ())]
    if any(not re.search(r"[T ]0?0:00(:00)?(\.0+)?$", clock) for clock in clocks):
        given |= {"hour", "minute", "second"}
    return given


def _may_be(part: str, name: str, sample: list[object]) -> bool:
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
                f"The column '{name}' gives the {part}, but none gives the {_NEEDS[part]}. Add one."
            )
        return False
    if len(found.all) + 1 >= cells.shape[1]:
        return False  # it is the only column that is left for values
    if is_named and (part != "hour" or _are_clocks(sample)):
        return True
    keys = [*found.used, *(other for other in cells if names.is_id(other) or other in names.VARIABLE)]
    if repeated_share(cells.iloc[:_ROWS_LOOKED_AT], keys) > 0.3:
        return is_named or _fit(part, distinct(cells[name])[1])
    different = {stamp_text(cell) for cell in distinct(cells[name])[1]}
    return len(different) == 1 and (is_named or (part in ("minute", "second") and different <= {"0", "00"}))


def _repeats_stamps(part: str, column: pd.Series, stamps: pd.Series) -> bool:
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
        or (part == "day" and text.isalpha())
        or (part == "hour" and is_clock(text))
        for text in texts
    )
