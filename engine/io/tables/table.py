"""Wide and long tables read as station series."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import Cancelled, StochosError, listing
from ...limits import check_size
from ...monitor import Monitor
from ...series.axis import TimeAxis
from ...series.series import Series
from ...series.stations import Stations, look_alikes
from .columns import long_ids, station_column, time_column, with_clean_header
from .numbers import blank_missing_codes, parse_numbers
from .reading import Reading
from .spacing import report_spacing
from .stamps import parse_times
from .text import read_cells


@dataclass(frozen=True, eq=False)
class Table:
    """A table's series, the name of its variable, and the stations for which it gives coordinates."""

    series: Series
    variable: str = ""
    places: Stations | None = None


def read_table(path: Path, reading: Reading, monitor: Monitor) -> Table:
    """Read a text file or a spreadsheet."""
    return Table(read_series(path, monitor=monitor))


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
        cells = with_clean_header(cells)
        time = time_column(cells)
        times, calendar = parse_times(cells[time], monitor)
        axis = TimeAxis.covering(times, calendar)
        station = station_column(cells, time, times, monitor)
        rest = cells.drop(columns=time)
        if station is None:
            ids, columns = tuple(rest.columns), np.arange(rest.shape[1])[None, :]
        else:
            ids, columns = long_ids(rest.pop(station))
        series = _on_axis(axis, ids, axis.index(times)[:, None], columns, parse_numbers(rest))
    if alike := look_alikes(ids):
        monitor.warn(
            f"In {name}, these ids look alike but were read as different stations: {listing(alike)}. "
            "If they are one station, give it one spelling."
        )
    report_spacing(series, times, name, monitor)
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


def _on_axis(axis: TimeAxis, ids: tuple[str, ...], steps: Array, columns: Array, numbers: Array) -> Series:
    """Put each number at its step and column. Repeats merge if they agree."""
    check_size(len(axis), len(ids))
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
