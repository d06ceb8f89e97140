"""Wide and long tables read as station series."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pandas as pd

from ..arrays import Array
from ..errors import Cancelled, StochosError, listing
from ..monitor import Monitor
from ..series.axis import TimeAxis
from ..series.series import Series
from ..series.stations import id_text
from .numbers import blank_missing_codes, parse_numbers
from .stamps import looks_like_time, parse_times
from .text import read_cells

MOST_VALUES = 500_000_000
_TIME_NAMES = {"time", "date", "datetime", "timestamp", "datum", "year"}
_STATION_NAMES = {"station", "station_id", "stationid", "stn", "id", "site", "site_id", "gauge", "gauge_id"}
_DATE_PARTS = {"month", "day", "hour", "minute"}
_FORMULA_GUARD = re.compile(r"^'(?='*[=+\-@])")


def read_series(source: str | Path | pd.DataFrame, *, monitor: Monitor | None = None) -> Series:
    """Read a CSV file (also gzipped) or a DataFrame.

    The table is wide (time, then a column a station) or long (station, time, value). A DataFrame may
    have its times in the index.
    """
    monitor = monitor or Monitor()
    if isinstance(source, pd.DataFrame):
        has_times = source.index.name is not None or not pd.api.types.is_integer_dtype(source.index)
        cells = source.reset_index(drop=not has_times)
        return series_from_cells(cells.set_axis(cells.index + 1), "the DataFrame", monitor)
    path = Path(source)
    with _naming(path.name):
        cells = read_cells(path, monitor)
    return series_from_cells(cells, path.name, monitor)


def series_from_cells(cells: pd.DataFrame, name: str, monitor: Monitor) -> Series:
    """The series in a table of text or numbers. Its index holds the row numbers that messages give."""
    with _naming(name):
        cells = _with_clean_header(cells)
        time = _time_column(cells)
        times, calendar = parse_times(cells[time], monitor)
        axis = TimeAxis.covering(times, calendar)
        rest = cells.drop(columns=time)
        station = _station_column(rest, times)
        if station is None:
            ids, columns = tuple(rest.columns), np.arange(rest.shape[1])[None, :]
        else:
            ids, columns = _long_ids(rest.pop(station))
        series = _on_axis(axis, ids, axis.index(times)[:, None], columns, parse_numbers(rest))
    return blank_missing_codes(series, monitor)


@contextmanager
def _naming(name: str) -> Iterator[None]:
    """Put the table's name before any error."""
    try:
        yield
    except Cancelled:
        raise
    except StochosError as error:
        raise StochosError(f"{name}: {error}") from error


def _with_clean_header(cells: pd.DataFrame) -> pd.DataFrame:
    names = [_FORMULA_GUARD.sub("", id_text(name)) for name in cells.columns]
    used = [column for column, name in enumerate(names) if name or not _blank(cells.iloc[:, column]).all()]
    names = [names[column] for column in used]
    if len(names) < 2 or not len(cells):
        raise StochosError("A series needs a time column, at least one column of values, and some rows.")
    repeated = [name for name, count in Counter(names).items() if count > 1]
    if repeated or "" in names[1:]:
        raise StochosError(
            f"Column names are empty or repeated: '{listing(repeated)}'. Give each station its own id."
        )
    parts = [name for name in names if name.lower() in _DATE_PARTS]
    if parts:
        raise StochosError(f"The time is spread over several columns ({listing(parts)}). Join them into one.")
    return cells.iloc[:, used].set_axis(names, axis=1)


def _blank(cells: pd.Series) -> Array:
    return (cells.isna() | (cells == "")).to_numpy()


def _time_column(cells: pd.DataFrame) -> str:
    named = [name for name in cells.columns if name.lower() in _TIME_NAMES]
    if len(named) > 1:
        raise StochosError(f"There are several time columns ({listing(named)}). Join them into one.")
    dated = [name for name in cells.columns[:3] if looks_like_time(cells[name].iloc[0])]
    # A full date beats a station number that looks like a year.
    dated.sort(key=lambda name: len(str(cells[name].iloc[0])) < 6)
    if not named and not dated:
        raise StochosError(
            f"No time column was found among {listing(cells.columns, most=4)}. Name it 'time', and write "
            "times as 2020-12-31 or 2020-12-31T18:00."
        )
    if not named and len(dated[0]) > 6 and looks_like_time(dated[0]):
        raise StochosError("The first row holds data. Add a header: 'time', then the id of each station.")
    return (named or dated)[0]


def _station_column(rest: pd.DataFrame, times: Array) -> str | None:
    """The column of ids if the table is long."""
    named = [name for name in rest.columns if name.lower() in _STATION_NAMES]
    if named and rest.shape[1] > 2:
        raise StochosError(
            f"A table with a column '{named[0]}' must have three columns: station, time and value. "
            f"Remove all but one of {listing(rest.columns.drop(named[0]))}."
        )
    if rest.shape[1] != 2:
        return None
    if named:
        return named[0]
    return rest.columns[0] if len(np.unique(times)) < 0.75 * len(times) else None


def _long_ids(cells: pd.Series) -> tuple[tuple[str, ...], Array]:
    blank = _blank(cells)
    if blank.any():
        raise StochosError(f"Row {cells.index[blank.argmax()]} has no station id. Add it or remove the row.")
    codes, distinct = pd.factorize(cells)
    merged, ids = pd.factorize(np.array([id_text(name) for name in distinct], object))
    return tuple(ids), merged[codes][:, None]


def _on_axis(axis: TimeAxis, ids: tuple[str, ...], steps: Array, columns: Array, numbers: Array) -> Series:
    """Put each number at its step and column. Repeats merge if they agree."""
    if len(axis) * len(ids) > MOST_VALUES:
        raise StochosError(
            f"{len(axis):,} steps by {len(ids):,} stations pass the limit of {MOST_VALUES:,} values. "
            "Use fewer stations or a shorter period."
        )
    known = np.isfinite(numbers)
    steps, columns = (np.broadcast_to(index, numbers.shape)[known] for index in (steps, columns))
    numbers = numbers[known]
    values = np.full((len(axis), len(ids)), np.nan)
    values[steps, columns] = numbers
    clashes = np.flatnonzero(values[steps, columns] != numbers)
    if clashes.size:
        step, column = steps[clashes[0]], columns[clashes[0]]
        raise StochosError(
            f"Station {ids[column]} has two different values at {axis.labels([step])[0]}: "
            f"{numbers[clashes[0]]:g} and {values[step, column]:g}. Keep one row for each station and time."
        )
    return Series(axis, ids, values)
