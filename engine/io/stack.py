"""A grid of rain with a layer for each time, read as blocks of cells that each hold their whole record.

Files are mostly stored layer by layer, and compressed so. To unpack each chunk only once, a tile of cells is
read in the file's own order into a spool, which moves to a temporary file if it is large, and is then read
back cell by cell.
"""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from typing import IO, Callable

import numpy as np

from ..arrays import Array
from ..errors import StochosError, listing
from ..monitor import Monitor
from ..series.axis import TimeAxis
from ..series.calendars import DAY
from .layout import Layout

VALUES_AT_ONCE = 4_000_000
_BYTES = 4  # of a value in the spool
_NOISE = 0.01  # mm; models and regridding leave negatives this small
_CODES = (9999, 32767, 65535, 99999, 999999)
_USUAL_YEAR = (5, 15_000)  # mm

Window = tuple[slice, slice]


@dataclass(frozen=True, eq=False)
class Stack:
    """``read(layers, rows, columns)`` gives unpacked values in that order of axes, with NaN for gaps."""

    name: str
    layout: Layout
    axis: TimeAxis
    steps: Array  # of each layer on the axis
    factors: Array | None  # for each step, from the file's unit to mm; None if that unit is not known
    read: Callable[[slice, slice, slice], Array]
    chunk: tuple[int, int, int]  # the layers, rows and columns that the file stores together
    packing: float = 0.0  # the spacing of the values that packed integers can hold
    has_dates: bool = True

    @property
    def unit(self) -> str:
        return "" if self.factors is None else "mm"

    def cell_name(self, cell: int) -> str:
        """The coordinates of a cell of the flattened grid, for a message."""
        row, column = divmod(int(cell), self.layout.grid.columns)
        x, y = self.layout.grid.centres()
        return f"({round(x[column], 4):.10g}, {round(y[row], 4):.10g})"

    def blocks(self, inside: Array | None, size: int, monitor: Monitor) -> Iterator[tuple[Array, Array]]:
        """Up to ``size`` cell numbers and their totals (step, cell), for the cells ``inside`` a grid mask."""
        cells = self.layout.cells
        wanted = (cells >= 0) if inside is None else (cells >= 0) & inside.ravel()[cells]
        tiles, tally = self._tiles(wanted), _Tally()
        for number, window in enumerate(tiles):
            part = monitor.part(number / len(tiles), (number + 1) / len(tiles))
            numbers = cells[window][wanted[window]]
            with _spool(len(numbers) * len(self.steps)) as spool:
                slabs = self._fill(spool, window, wanted[window], tally, part.part(0.0, 0.2))
                for first in part.part(0.2, 1.0).each(range(0, len(numbers), size)):
                    block = numbers[first : first + size]
                    layers = _read_back(spool, slabs, len(numbers), first, len(block))
                    yield block, self._on_axis(layers, block)
        tally.report(self, monitor)

    def _tiles(self, wanted: Array) -> list[Window]:
        """Windows of whole chunks, each cut down to the wanted cells in it."""
        layers, height, width = self.chunk
        rows, columns = wanted.shape
        width = min(columns, width * max(1, VALUES_AT_ONCE // (layers * height * width)))
        height *= max(1, VALUES_AT_ONCE // (len(self.steps) * height * width))
        tiles = []
        for top, left in product(range(0, rows, height), range(0, columns, width)):
            down, across = np.nonzero(wanted[top : top + height, left : left + width])
            if down.size:
                tiles.append((_span(top + down), _span(left + across)))
        return tiles

    def _fill(
        self, spool: IO[bytes], window: Window, wanted: Array, tally: _Tally, monitor: Monitor
    ) -> Array:
        """Write slabs of layers, each as (cell, layer), and give the layer at which each starts and ends."""
        thickness = max(1, VALUES_AT_ONCE // wanted.size)
        thickness = thickness // self.chunk[0] * self.chunk[0] or thickness
        edges = np.append(np.arange(0, len(self.steps), thickness), len(self.steps))
        for layers in monitor.each(list(map(slice, edges.tolist(), edges[1:].tolist()))):
            values = self.read(layers, *window)[:, wanted]
            totals = self._totals(values, self.steps[layers], self.layout.cells[window][wanted], tally)
            spool.write(totals.T.astype(np.float32).tobytes())
        return edges

    def _totals(self, values: Array, steps: Array, cells: Array, tally: _Tally) -> Array:
        """Values (layer, cell) as totals, with codes as gaps and rounding noise as zero."""
        is_code = (values <= -99) | (values >= 1e10) | np.isin(values, _CODES)
        tally.codes.update(map(float, np.unique(values[is_code])[:3]))
        values[is_code] = np.nan
        values[np.abs(values) <= 0.501 * self.packing] = 0
        totals = values if self.factors is None else values * self.factors[steps, None]
        if np.any(totals < -_NOISE):
            layer, cell = np.argwhere(totals < -_NOISE)[0]
            raise StochosError(
                f"{self.name}: the cell at {self.cell_name(cells[cell])} has {values[layer, cell]:g} "
                f"{self._when(steps[layer])}, but rain cannot be negative. If the value marks gaps, declare "
                "it as the file's no-data value."
            )
        tally.negatives += np.count_nonzero(totals < 0)
        tally.count += np.count_nonzero(np.isfinite(totals))
        tally.total += np.nansum(totals)
        return np.maximum(totals, 0)

    def _on_axis(self, layers: Array, cells: Array) -> Array:
        """From (cell, layer) to (step, cell). Absent steps are gaps, and repeated ones must agree."""
        if np.array_equal(self.steps, np.arange(len(self.axis))):
            return layers.T
        values = np.full((len(cells), len(self.axis)), np.nan, np.float32)
        values[:, self.steps] = layers
        clashes = np.argwhere((values[:, self.steps] != layers) & np.isfinite(layers))
        if clashes.size:
            cell, layer = clashes[0]
            raise StochosError(
                f"{self.name}: the cell at {self.cell_name(cells[cell])} has two different values "
                f"{self._when(self.steps[layer])}. Keep one layer for each time."
            )
        return values.T

    def _when(self, step: int) -> str:
        return f"at {self.axis.labels([step])[0]}" if self.has_dates else f"in band {step + 1}"


@dataclass
class _Tally:
    """What the reading came across."""

    codes: set[float] = field(default_factory=set)
    negatives: int = 0
    count: int = 0
    total: float = 0.0

    def report(self, stack: Stack, monitor: Monitor) -> None:
        if self.codes:
            codes = listing(f"{code:g}" for code in sorted(self.codes))
            monitor.warn(f"In {stack.name} these values were taken as codes for gaps: {codes}.")
        if self.negatives:
            monitor.warn(f"{self.negatives:,} values a rounding error below zero were taken as zero.")
        year = self.total / max(self.count, 1) * 365.25 * DAY / stack.axis.step.seconds
        if stack.unit and self.count and not _USUAL_YEAR[0] < year < _USUAL_YEAR[1]:
            monitor.warn(
                f"By its unit, {stack.name} holds {year:,.4g} mm of rain a year, which is hard to believe. "
                "Check the unit, and that each value is the rain of its own step only."
            )


def _span(positions: Array) -> slice:
    return slice(int(positions.min()), int(positions.max()) + 1)


def _spool(count: int) -> tempfile.SpooledTemporaryFile[bytes]:
    folder = tempfile.gettempdir()
    if count > VALUES_AT_ONCE and _BYTES * count > shutil.disk_usage(folder).free:
        raise StochosError(
            f"Reading this grid needs {_BYTES * count / 1e9:.1f} GB of free space in {folder}. "
            "Free that much, or give a mask with fewer cells."
        )
    return tempfile.SpooledTemporaryFile(_BYTES * VALUES_AT_ONCE)


def _read_back(spool: IO[bytes], edges: Array, cells: int, first: int, count: int) -> Array:
    """The values (cell, layer) of ``count`` of the spool's ``cells``."""
    values = np.empty((count, edges[-1]), np.float32)
    for start, stop in zip(edges.tolist(), edges[1:].tolist()):
        spool.seek(_BYTES * (start * cells + first * (stop - start)))
        slab = np.frombuffer(spool.read(_BYTES * count * (stop - start)), np.float32)
        values[:, start:stop] = slab.reshape(count, -1)
    return values
