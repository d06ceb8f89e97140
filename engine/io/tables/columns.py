"""Which of a table's other columns hold the station, the variable and the values."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from . import names
from .cells import distinct, refuse, repeated_share, some
from .numbers import is_number, stands_for_number
from .reading import VariableNeeded
from .spellings import is_clock, stamp_text
from .time_parts import TimeColumns
from .trimming import unguarded

_MOST_MOVES = 3  # different places of one station, on average
_MOST_FLAGS = 12  # different numbers in a column of flags
_MOST_IN_LONG = 60  # columns, among which one that is not named as the station is looked for


@dataclass(frozen=True)
class Layout:
    """With a ``station`` column the table is long. A ``variable`` column names what each row measures."""

    station: str | None
    variable: str | None
    values: list[str]


def find_layout(cells: pd.DataFrame, time: TimeColumns, asked: str, monitor: Monitor) -> Layout:
    """A column that is ``asked`` for as the variable holds values, whatever else it looks like."""
    rest = [name for name in cells if name not in time.all]
    if "" in rest:
        raise StochosError(tr("Column 1 has no name. Give it one, or remove it."))
    station = _named_key(cells, rest, names.IDS, time.used)
    variable = _named_key(cells, [name for name in rest if name != station], [names.VARIABLE], time.used)
    if station is None and len(rest) <= _MOST_IN_LONG:
        keys = [*time.used, *filter(None, [variable])]
        if station := _likeliest_ids(cells, keys, [name for name in rest if name != variable]):
            monitor.warn(
                tr(
                    "The table was read as long, with the ids of its stations in the column '{station}'.",
                    station=station,
                )
            )
    if station is None:
        station, variable = variable, None  # as a wide table is melted
    others = [name for name in rest if name not in (station, variable)]
    return Layout(station, variable, _value_columns(cells, others, station, asked, monitor))


def chosen(offered: list[str], asked: str) -> str:
    """The variable that was asked for, in any letter case and with or without its unit."""
    for spelt in (str, str.casefold, names.plain):
        found = [name for name in offered if spelt(name) == spelt(asked)]
        if len(found) == 1 and spelt(asked):
            return found[0]
    if not asked and len(offered) == 1:
        return offered[0]
    raise VariableNeeded(offered, asked)


def long_ids(column: pd.Series, *, of_stations: bool = True) -> tuple[tuple[str, ...], Array]:
    """The ids in a column, and for each row the position of its id."""
    codes, cells = distinct(column)
    if len(cells) == len(column) > 2 and of_stations:
        raise StochosError(
            tr(
                "The column '{name}' has another id in every row. Remove it if it holds row numbers.",
                name=column.name,
            )
        )
    merged, ids = pd.factorize(np.array([unguarded(cell) for cell in cells], object))
    if "" in ids:
        cause = (
            tr("is no station id. Add it or remove the row.")
            if of_stations
            else tr("is no variable. Add it or remove the row.")
        )
        refuse(column, (ids[merged] == "")[codes], cause)
    return tuple(ids), codes if len(ids) == len(cells) else merged[codes]


def _named_key(
    cells: pd.DataFrame, rest: list[str], kinds: Sequence[names.Words], time: list[str]
) -> str | None:
    """The column that is named like an id, and is one. A column 'gauge' may also hold that gauge's rain."""
    for name in (name for words in kinds for name in rest if name in words and not re.search(r"\d", name)):
        sample = some(cells[name])
        if not sample or len(rest) < 2:
            continue
        is_plainly = name in names.STATION_ID or not all(map(stands_for_number, sample))
        is_leading = name in _left_of(cells, time) and not _has_fractions(sample)
        if is_plainly or is_leading or repeated_share(cells, time) > 0.02:
            return name
        if (
            _comes_in_turn(cells[name])
            and cells[name].nunique() <= len(cells) / 2
            and "0" not in map(stamp_text, sample)
        ):
            return name
    return None


def _likeliest_ids(cells: pd.DataFrame, time: list[str], rest: list[str]) -> str | None:
    """Of the columns that could hold ids, the plainest in which none comes twice at a time."""
    left, is_pair = _left_of(cells, time), len(rest) == 2
    is_beside_value = is_pair and any(name in names.VALUE for name in rest)
    rest = (
        [name for name in rest if name not in names.VALUE and not _is_remark(name)] if len(rest) > 1 else []
    )
    worded = [name for name in rest if _is_text(cells[name])]
    if rest and repeated_share(cells, time) > 0.25:
        possible = [name for name in rest if is_pair or name in left or not _has_fractions(some(cells[name]))]
    else:  # wide, unless it has one station or one after another
        possible = [name for name in rest if name in left or is_beside_value or (is_pair and name in worded)]
    if not possible:
        return None
    rows = cells.drop_duplicates()
    counts = {name: rows[name].nunique() for name in possible if not rows.duplicated([*time, name]).any()}
    if not rows.duplicated(time).any():
        in_turn = [name for name in counts if _comes_in_turn(rows[name])]
        counts = {name: counts[name] for name in in_turn if name in worded or (is_pair and counts[name] == 1)}
    repeating = [name for name, count in counts.items() if count <= len(rows) / 2]
    return min(repeating, key=lambda name: (_is_place(name), counts[name]), default=None)


def _left_of(cells: pd.DataFrame, time: list[str]) -> pd.Index:
    return cells.columns[: min(map(cells.columns.get_loc, time))]


def _comes_in_turn(column: pd.Series) -> bool:
    """Whether no entry comes back once another has followed it."""
    return bool(np.all(np.diff(distinct(column)[0]) >= 0))


def _is_remark(name: str) -> bool:
    return name in names.FLAG or name in names.REMARK


def _is_place(name: str) -> bool:
    return any(name in words for words in (names.LONGITUDE, names.LATITUDE, names.HEIGHT))


def _value_columns(
    cells: pd.DataFrame, others: list[str], station: str | None, asked: str, monitor: Monitor
) -> list[str]:
    """The columns that hold measurements, and not a station's place, flags or words."""
    if not others:
        raise StochosError(tr("There is no column of values beside the time. Check the file."))
    doubted = [name for name in others if name.casefold() != asked.casefold() and len(others) > 1]
    plain = {names.plain(name) for name in others}
    about = [name for name in doubted if _describes_station(cells, name, station)]
    flags = [
        name for name in doubted if name not in about and _is_flag(cells[name], plain, station is not None)
    ]
    unused = {*about, *flags}
    worded = [name for name in doubted if name not in unused and _is_text(cells[name])]
    values = [name for name in others if name not in unused and name not in worded]
    if not values:
        raise VariableNeeded(others, asked)
    if about:
        monitor.note(
            tr("These columns describe the stations, and are not series: {names}.", names=listing(about))
        )
    if flags := [name for name in flags if some(cells[name], len(cells))]:
        monitor.warn(
            tr(
                "These columns were taken as flags or remarks, and not applied to the values: {flags}.",
                flags=listing(flags),
            )
        )
    if worded:
        monitor.warn(tr("These columns hold no number, and were left out: {names}.", names=listing(worded)))
    return values


def _describes_station(cells: pd.DataFrame, name: str, station: str | None) -> bool:
    """An elevation that varies from row to row is a water level."""
    if station is None:
        return (
            _is_place(name)
            and cells[name].nunique() == 1
            and bool(re.search("[1-9]", str(cells[name].iloc[0])))
        )
    if not (_is_place(name) or name in names.COORDINATE or names.is_id(name)):
        return False
    count, stations = cells[name].nunique(), cells[station].nunique()
    return names.is_id(name) or count <= max(stations, min(_MOST_MOVES * stations, len(cells) / 10))


def _is_flag(column: pd.Series, plain_names: set[str], is_long: bool) -> bool:
    """Whether a column is named as remarks, or as the quality of another, and holds no measurements."""
    of_other = re.fullmatch(r"q ?(\w\w.*)", names.plain(column.name))
    is_named = column.name in names.FLAG or bool(of_other and of_other[1] in plain_names)
    if not is_named and column.name not in names.REMARK:
        return False
    numbers = [cell for cell in distinct(column)[1] if is_number(cell)]
    return len(numbers) <= (_MOST_FLAGS if is_named or is_long else 0) and not _has_fractions(numbers)


def _is_text(column: pd.Series) -> bool:
    """Whether a column holds words, and nothing that is or starts with a number."""
    if column.dtype.kind in "fiu" or any(map(_starts_with_number, some(column))):
        return False
    cells = distinct(column)[1]
    return not any(map(_starts_with_number, cells)) and not all(map(stands_for_number, cells))


def _starts_with_number(cell: object) -> bool:
    return not is_clock(cell) and bool(
        re.match(r"\W{0,3}\d+(?![A-Za-z]+\d)\b|\W{0,3}\d+[.,]\d", stamp_text(cell))
    )


def _has_fractions(sample: list[object]) -> bool:
    return any(is_number(cell) and re.search(r"[.,]\d*[1-9]", stamp_text(cell)) for cell in sample)
