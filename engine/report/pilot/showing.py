"""Numbers as the report prints them, and maps with their frames and notes."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np

from ...arrays import Array
from ...language import grouped, tr
from .colours import Scale, extremes
from .document import Cells, Map, Maps, Points, Table
from .frames import NARROW, Frame, frame_around, lattice
from .inputs import Results

NONE = "–"


def number(value: float) -> str:
    """Three significant digits, and all of a large number's."""
    if not math.isfinite(value):
        return NONE
    if 0.99 < value < 1:  # of a probability, what is left of 1 counts
        return f"{value:.{1 - math.floor(math.log10(1 - value))}f}"
    return count(value) if abs(value) >= 99.95 else f"{value:#.3g}" if value else "0"


def count(value: float) -> str:
    return grouped(value, ".0f") if math.isfinite(value) else NONE


def share(value: float) -> str:
    """In per cent. Nearly all is not printed as all, nor a little as none."""
    if not math.isfinite(value):
        return NONE
    if value in (0, 1):
        return f"{value:.0%}"
    return "< 0.1%" if 0 < value < 0.0005 else "> 99.9%" if 0.9995 <= value < 1 else f"{value:.1%}"


def score(value: float) -> str:
    """An efficiency or a correlation, of which 1 is perfect."""
    return NONE if not math.isfinite(value) else "> 0.99" if 0.995 <= value < 1 else f"{value:.2f}"


def median(values: Array) -> float:
    known = values[np.isfinite(values)]
    return float(np.median(known)) if len(known) else math.nan


def each(show: Callable[[float], str], values: Array) -> list[str]:
    return [show(float(value)) for value in values]


def table(columns: Sequence[tuple[str, Sequence[str]]], texts: int = 1) -> Table:
    """From titles and cells. A column with nothing in it is left out."""
    kept = [
        (title, cells)
        for place, (title, cells) in enumerate(columns)
        if place < texts or any(cell != NONE for cell in cells)
    ]
    return Table([title for title, _ in kept], [*zip(*(cells for _, cells in kept))], texts)


def frame_of(results: Results, *shown: Cells | Points, size: tuple[float, float] = NARROW) -> Frame:
    """One that holds all of these."""
    places = [_places(one) for one in shown]
    lon, lat = map(np.concatenate, zip(*places))
    return frame_around(lon, lat, size, results.crs)


def cell_map(title: str, frame: Frame, scale: Scale, cells: Cells, gauges: Points | None) -> Map:
    low, high = extremes(cells.values)
    note = (
        tr("Cells range from {low} to {high}.", low=number(low), high=number(high))
        if math.isfinite(low)
        else tr("No cell has a value.")
    )
    return Map(title, frame, scale, cells, gauges, f"{note} {thinning(cells)}".strip())


def thinning(cells: Cells) -> str:
    if cells.stride == 1:
        return ""
    return tr("One in {count} of the rows and columns is shown and counted.", count=cells.stride)


def in_pairs(maps: Sequence[Map]) -> list[Maps]:
    return [Maps(maps[first : first + 2]) for first in range(0, len(maps), 2)]


def _places(shown: Cells | Points) -> tuple[Array, Array]:
    if isinstance(shown, Points):
        return shown.lon, shown.lat
    inside = np.isfinite(shown.values)
    return lattice(shown.grid, inside if inside.any() else ~inside)
