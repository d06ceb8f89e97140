"""Which column of a table holds the time, which the station and which the values."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import StochosError, listing
from ...monitor import Monitor
from ...series.stations import id_text
from .stamps import looks_like_time

_TIME_NAMES = {"time", "date", "datetime", "timestamp", "datum", "year"}
_STATION_NAMES = re.compile(r"(station|stn|site|gauge)[ _]?(id|no|code|name)?|id|code|name")
_DATE_PARTS = {"month", "day", "hour", "minute", "hh"}
_ROW_NUMBERS = {"", "fid", "ogc_fid", "objectid", "field_1", "unnamed: 0"}  # as pandas, R and GIS name them
_FORMULA_GUARD = re.compile(r"^'(?='*[=+\-@])")
_HEADER_FIRST = "The header must be the first line, with no title above it."


def with_clean_header(cells: pd.DataFrame) -> pd.DataFrame:
    """The table under trimmed names, without empty columns and row numbers."""
    names = [_FORMULA_GUARD.sub("", id_text(name)) for name in cells.columns]
    used = [column for column, name in enumerate(names) if not _is_padding(name, cells.iloc[:, column])]
    names = [names[column] for column in used]
    if len(names) < 2 or not len(cells):
        raise StochosError(f"A series needs a time column, a column of values and some rows. {_HEADER_FIRST}")
    if "" in names[1:]:
        raise StochosError(f"Column {used[names.index('', 1)] + 1} has no name. Give it one. {_HEADER_FIRST}")
    repeated = [name for name, count in Counter(names).items() if count > 1]
    if repeated:
        raise StochosError(f"Column names are repeated: {listing(repeated)}. Give each station its own id.")
    parts = [name for name in names if name.lower() in _DATE_PARTS]
    if parts:
        raise StochosError(f"The time is spread over several columns ({listing(parts)}). Join them into one.")
    if "realisation" in names:
        raise StochosError("This is an ensemble. Keep the rows of one realisation, and remove that column.")
    return cells.iloc[:, used].set_axis(names, axis=1)


def time_column(cells: pd.DataFrame) -> str:
    """The column named as a time, or else the first that holds dates."""
    named = [name for name in cells.columns if name.lower() in _TIME_NAMES]
    if len(named) > 1:
        raise StochosError(f"There are several time columns ({listing(named)}). Join them into one.")
    if named:
        return named[0]
    # Measurements and station numbers can look like years, so a bare year counts last, and only at the left.
    first = cells.iloc[0].astype(str)
    dated = [name for name in cells.columns[:3] if len(first[name]) >= 7 and looks_like_time(first[name])]
    dated += [name for name in cells.columns[:1] if looks_like_time(first[name])]
    dated.sort(key=lambda name: first[name].count(".") == 1)  # 1234.10 is rather a number than a month
    if not dated:
        raise StochosError(
            f"No time column was found among {listing(cells.columns, most=4)}. Name it 'time', and write "
            "times as 2020-12-31 or 2020-12-31T18:00."
        )
    if looks_like_time(dated[0]):
        raise StochosError("The first row holds data. Add a header: 'time', then the id of each station.")
    return dated[0]


def station_column(cells: pd.DataFrame, time: str, times: Array, monitor: Monitor) -> str | None:
    """The column of ids if the table is long."""
    rest = cells.drop(columns=time)
    if "" in rest.columns:
        raise StochosError("Column 1 has no name. Give it one, or remove it.")
    named = [name for name in rest.columns if _STATION_NAMES.fullmatch(name.lower())]
    if named and rest.shape[1] > 2:
        raise StochosError(
            f"A table with a column '{named[0]}' must have three columns: station, time and value. "
            f"Remove all but one of {listing(rest.columns.drop(named[0]))}."
        )
    if rest.shape[1] != 2:
        return None
    if named:
        return named[0]
    if cells.columns[0] == time and len(np.unique(times)) >= 0.75 * len(cells.drop_duplicates()):
        return None
    station = _likelier_ids(cells, time, times)
    if station is not None:
        monitor.warn(f"The table was read as long, with the ids of its stations in the column '{station}'.")
    return station


def long_ids(cells: pd.Series) -> tuple[tuple[str, ...], Array]:
    """The ids in a long table's station column, and for each row the position of its id."""
    blank = _blank(cells)
    if blank.any():
        raise StochosError(f"Row {cells.index[blank.argmax()]} has no station id. Add it or remove the row.")
    codes, distinct = pd.factorize(cells)
    if len(distinct) == len(cells) > 2:
        raise StochosError(
            f"The column '{cells.name}' has another id in every row. Remove it if it holds row numbers."
        )
    merged, ids = pd.factorize(np.array([id_text(name) for name in distinct], object))
    return tuple(ids), merged[codes][:, None]


def _likelier_ids(cells: pd.DataFrame, time: str, times: Array) -> str | None:
    """Of the two other columns, the one in which no entry comes twice at a time; the plainer if both."""
    rows = cells.assign(**{time: times}).drop_duplicates()
    apart = [name for name in cells.columns.drop(time) if not rows.duplicated([time, name]).any()]
    repeating = [name for name in apart if rows[name].nunique() <= len(rows) / 2]
    if not rows.duplicated(time).any():  # one station after another, or a wide table with its time inside
        repeating = [name for name in repeating if name == cells.columns[0] and rows[name].nunique() == 1]
    return min(repeating, key=lambda name: rows[name].nunique(), default=None)


def _is_padding(name: str, cells: pd.Series) -> bool:
    if name.lower() not in _ROW_NUMBERS:
        return False
    if _blank(cells).all():
        return True
    numbers = pd.to_numeric(cells, errors="coerce")
    # With no name, numbers that start high may be years.
    return bool(numbers.notna().all() and numbers.is_unique and (name or numbers.min() < 1000))


def _blank(cells: pd.Series) -> Array:
    return (cells.isna() | (cells == "")).to_numpy()
