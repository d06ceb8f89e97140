"""The coordinates that a table gives for its stations."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from ...series.stations import Stations
from . import names
from .cells import Row, cell_at
from .spellings import stamp_text
from .trimming import unguarded

_AXES = (names.LONGITUDE, names.LATITUDE)


def places_in_columns(
    cells: pd.DataFrame, ids: Sequence[str], stations: Array, monitor: Monitor
) -> Stations | None:
    """From columns of longitude and latitude. A station that has moved is put where its last row has it."""
    found = [next((name for name in cells if name in words), None) for words in _AXES]
    if None in found:
        return None
    last = np.zeros(len(ids), int)
    last[stations] = np.arange(len(cells))
    east, north = (cells[name].iloc[last].tolist() for name in found)
    return _stations(ids, east, north, monitor)


def places_in_rows(notes: Sequence[Row], ids: Sequence[str], monitor: Monitor) -> Stations | None:
    """From rows of longitude and latitude beside the header of a wide table."""
    header = next((row for row in notes if set(ids) <= set(map(unguarded, row))), None)
    lon, lat = (next((row for row in notes if row[0] in words), None) for words in _AXES)
    if header is None or lon is None or lat is None:
        return None
    columns = {name: column for column, name in enumerate(map(unguarded, header))}
    east, north = ([cell_at(row, columns[name]) for name in ids] for row in (lon, lat))
    return _stations(ids, east, north, monitor)


def _stations(ids: Sequence[str], east: Row, north: Row, monitor: Monitor) -> Stations | None:
    lon, lat = (
        pd.to_numeric([stamp_text(cell).replace(",", ".") for cell in cells], errors="coerce").astype(float)
        for cells in (east, north)
    )
    on_earth = (np.abs(lon) <= 360) & (np.abs(lat) <= 90)
    if not on_earth.all():
        lost = [name for name, is_placed in zip(ids, on_earth) if not is_placed]
        monitor.note(
            tr(
                "These stations have no longitude and latitude in decimal degrees: {names}.",
                names=listing(lost),
            )
        )
    return (
        Stations(tuple(ids), lon, lat).take([*map(int, np.flatnonzero(on_earth))]) if on_earth.any() else None
    )
