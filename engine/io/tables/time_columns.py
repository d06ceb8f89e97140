"""Which columns of a table give the time."""

from __future__ import annotations

import pandas as pd

from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from . import names
from .cells import some
from .numbers import is_number
from .spellings import date_spelling, is_date, is_full_date, stamp_text
from .time_parts import Samples, TimeColumns, add_parts, given_by, may_be, repeats_stamps

_MOST_LOOKED_AT = 40  # columns at the left, unless their name is that of a time


def time_columns(cells: pd.DataFrame, monitor: Monitor) -> TimeColumns:
    """The columns that are named as a time or its parts, or else the first that holds dates."""
    outer = {*cells.columns[:_MOST_LOOKED_AT], *cells.columns[-3:]}
    samples = {name: some(cells[name]) for name in cells if name in outer or name in names.TIME}
    dated = _dated(samples)
    year = next((name for name in samples if name not in dated and may_be("year", name, samples[name])), None)
    dated = _without_look_alikes(dated, year, cells)
    stamps = _stamp_column(dated, samples, has_year=year is not None)
    rivals = [
        name for name in dated if name != stamps and (name in names.TIME or is_full_date(samples[name][0]))
    ]
    if rivals and stamps is not None:
        _refuse_side_by_side(cells, stamps, rivals)
        monitor.warn(
            tr(
                "The times were taken from the column '{stamps}', and not from {rivals}.",
                stamps=stamps,
                rivals=listing(rivals),
            )
        )
    found = TimeColumns(stamps, {}, rivals)
    add_parts(found, cells, samples)
    periods = [
        name
        for name, sample in samples.items()
        if name in names.PERIOD and name not in found.all and all(map(str.isdigit, map(stamp_text, sample)))
    ]
    if periods and (stamps is not None or "month" in found.parts):
        found.spare.extend(periods)
        monitor.warn(
            tr(
                "These columns were taken as numbers of periods, and left out: {periods}.",
                periods=listing(periods),
            )
        )
    return found


def _dated(samples: Samples) -> list[str]:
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


def _without_look_alikes(dated: list[str], year: str | None, cells: pd.DataFrame) -> list[str]:
    """Beside a column that is named as a time, 12.10.01 or 20010203 is rather an id or a value."""
    named = [name for name in dated if any(name in words for words in (names.TIME, *names.PARTS.values()))]
    if not named and (year is None or not any(map(date_spelling, some(cells[year])))):
        return dated
    return [
        name
        for name in dated
        if name in named
        or any(map(is_full_date, some(cells[name])))
        or (year is not None and repeats_stamps("year", cells[year], cells[name]))
    ]


def _stamp_column(dated: list[str], samples: Samples, *, has_year: bool) -> str | None:
    """None if the year has a column of its own. A date that never varies is rather that of a download."""
    varying = [name for name in dated if len(set(samples[name])) > 1] or ([] if has_year else dated)
    if varying:
        best = max(
            varying, key=lambda name: (name in names.TIME and name not in names.END, name in names.TIME)
        )
        # The same date once more, with its time of day.
        longer = [
            name for name in varying if stamp_text(samples[name][-1]).startswith(f"{samples[best][-1]}")
        ]
        return max(longer, key=lambda name: len(given_by(samples[name])), default=best)
    if has_year:
        return None
    # Measurements and station numbers can look like years, so a bare year counts only at the left.
    named = [name for name in samples if name in names.TIME]
    spelt = [name for name in samples if any(map(date_spelling, samples[name]))]
    named += [name for name in spelt if name in names.PARTS["month"]]
    first = [name for name in list(samples)[:1] if name in spelt]
    if not named and not first:
        raise StochosError(
            tr(
                "No time column was found among {samples}. Name it 'time', and write times as 2020-12-31 or "
                "2020-12-31T18:00.",
                samples=listing(samples, most=4),
            )
        )
    return max(named, key=spelt.__contains__) if named else first[0]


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
                tr(
                    "The columns '{stamps}' and '{name}' hold different times. Give each record a file of "
                    "its own, and import their folder.",
                    stamps=stamps,
                    name=name,
                )
            )
