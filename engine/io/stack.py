"""A grid of rain with a layer for each time, read as blocks of cells that each hold their whole record.

Files are mostly stored layer by layer, and compressed so. To unpack each chunk only once, a tile of cells is
read in the file's own order into a spool, which moves to a temporary file if it is large, and is then read
back cell by cell.
"""

from __future__ import annotations

import math
import shutil
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from typing import IO, Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import StochosError, listing
from ..language import tr
from ..monitor import Monitor
from ..parallel import ordered_map, slices
from ..series.axis import TimeAxis
from ..series.calendars import DAY
from ..series.kind import warn_of_noise
from .layout import Layout

VALUES_AT_ONCE = 4_000_000
_VALUES_IN_CACHE = 250_000
_MOST_IN_TILE = 1_000_000  # cells
_BYTES = 4  # of a value in the spool
_NOISE = 0.01  # mm; models and regridding leave negatives this small
_CODES = (9999, 32767, 65535, 99999, 999999)
_USUAL_YEAR = (5, 15_000)  # mm

Window = tuple[slice, slice]


class Share(NamedTuple):
    """Some cells: a window of the file's rows and columns, and a mask of that window."""

    window: Window
    wanted: Array

    def trimmed(self) -> Share:
        """In the smallest window that holds them."""
        down, across = (_span(np.flatnonzero(self.wanted.any(axis=axis))) for axis in (1, 0))
        top, left = (side.start for side in self.window)
        window = slice(top + down.start, top + down.stop), slice(left + across.start, left + across.stop)
        return Share(window, self.wanted[down, across])


@dataclass(frozen=True, eq=False)
class Stack:
    """``read(layers, rows, columns)`` gives unpacked values in that order of axes, with NaN for gaps."""

    name: str
    files: tuple[str, ...]  # with those beside it, and the sources of a virtual raster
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

    def tiles(self, inside: Array | None) -> list[Window]:
        """Windows of whole chunks, each cut down to its cells that are ``inside`` a grid mask."""
        layers, height, width = self.chunk
        rows, columns = len(self.layout.rows), len(self.layout.columns)
        width = min(columns, _MOST_IN_TILE, width * max(1, VALUES_AT_ONCE // (layers * height * width)))
        height *= max(1, VALUES_AT_ONCE // (len(self.steps) * height * width))
        tiles = []
        for window in product(slices(rows, min(height, _MOST_IN_TILE // width)), slices(columns, width)):
            if (share := Share(window, self._wanted(window, inside))).wanted.any():
                tiles.append(share.trimmed().window)
        return tiles

    def shares(self, tile: Window, inside: Array | None, size: int, count: int) -> Iterator[Share]:
        """A tile in about ``count`` parts. However many those are, they make the same blocks of ``size``."""
        wanted = self._wanted(tile, inside)
        ranks, total = np.cumsum(wanted).reshape(wanted.shape) - 1, int(wanted.sum())
        for part in slices(total, size * math.ceil(total / size / count)):
            yield Share(tile, wanted & (ranks >= part.start) & (ranks < part.stop)).trimmed()

    def blocks(
        self, share: Share, size: int, sightings: Sightings, monitor: Monitor
    ) -> Iterator[tuple[Array, Array]]:
        """Up to ``size`` cell numbers at a time, and their totals (step, cell)."""
        numbers = self.layout.cells(*share.window)[share.wanted]
        with _spool(len(numbers) * len(self.steps)) as spool:
            slabs = self._fill(spool, share, numbers, sightings, monitor.part(0.0, 0.2))
            groups = slices(len(numbers), size * max(1, VALUES_AT_ONCE // (size * len(self.steps))))
            for group in monitor.part(0.2, 1.0).each(groups):
                cells, layers = numbers[group], _read_back(spool, slabs, len(numbers), group)
                for block in slices(len(cells), size):
                    monitor.check()
                    yield cells[block], self._on_axis(layers[block], cells[block])

    def _wanted(self, window: Window, inside: Array | None) -> Array:
        cells = self.layout.cells(*window)
        return (cells >= 0) if inside is None else (cells >= 0) & inside.ravel()[cells]

    def _fill(
        self, spool: IO[bytes], share: Share, cells: Array, sightings: Sightings, monitor: Monitor
    ) -> list[slice]:
        """Write slabs of layers, each as (cell, layer), and give the layers of each."""
        thickness = max(1, VALUES_AT_ONCE // share.wanted.size)
        slabs = slices(len(self.steps), thickness // self.chunk[0] * self.chunk[0] or thickness)

        def turned(slab: tuple[slice, Array]) -> tuple[Array, Sightings]:
            (layers, values), own = slab, Sightings()
            steps, found = self.steps[layers], np.empty((len(cells), len(values)), np.float32)
            for part in slices(len(values), _VALUES_IN_CACHE // len(cells)):
                found[:, part] = self._totals(values[part][:, share.wanted], steps[part], cells, own).T
            return found, own

        stored = ((layers, self.read(layers, *share.window)) for layers in monitor.each(slabs))
        for found, own in ordered_map(turned, stored, most=2):  # the one reader keeps no more threads busy
            spool.write(found.data)
            sightings.add(own)
        return slabs

    def _totals(self, values: Array, steps: Array, cells: Array, sightings: Sightings) -> Array:
        """Values (layer, cell) as totals, with codes as gaps and rounding noise as zero."""
        if np.any((values <= -99) | (values >= min(_CODES))):
            is_code = (values <= -99) | (values >= 1e10) | np.isin(values, _CODES)
            sightings.codes.update(map(float, np.unique(values[is_code])[:3]))
            values[is_code] = np.nan
        if self.packing:
            values[np.abs(values) <= 0.501 * self.packing] = 0
        totals = values if self.factors is None else values * self.factors[steps, None]
        if np.any(totals < -_NOISE):
            layer, cell = np.argwhere(totals < -_NOISE)[0]
            raise StochosError(
                tr(
                    "{name}: the cell at {cell} has {value:g} {when}, but rain cannot be negative. If the "
                    "value marks gaps, declare it as the file's no-data value.",
                    name=self.name,
                    cell=self.cell_name(cells[cell]),
                    value=values[layer, cell],
                    when=self._when(steps[layer]),
                )
            )
        sightings.negatives += np.count_nonzero(totals < 0)
        sightings.count += np.count_nonzero(np.isfinite(totals))
        sightings.total += np.nansum(totals)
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
                tr(
                    "{name}: the cell at {cell} has two different values {when}. Keep one layer for each "
                    "time.",
                    name=self.name,
                    cell=self.cell_name(cells[cell]),
                    when=self._when(self.steps[layer]),
                )
            )
        return values.T

    def _when(self, step: int) -> str:
        return (
            tr("at {time}", time=self.axis.labels([step])[0])
            if self.has_dates
            else tr("in band {step}", step=step + 1)
        )


@dataclass
class Sightings:
    """What the reading came across."""

    codes: set[float] = field(default_factory=set)
    negatives: int = 0
    count: int = 0
    total: float = 0.0

    def add(self, other: Sightings) -> None:
        self.codes |= other.codes
        self.negatives += other.negatives
        self.count += other.count
        self.total += other.total

    def report(self, stack: Stack, monitor: Monitor) -> None:
        if self.codes:
            codes = listing(f"{code:g}" for code in sorted(self.codes))
            monitor.warn(
                tr(
                    "In {name} these values were taken as codes for gaps: {codes}.",
                    name=stack.name,
                    codes=codes,
                )
            )
        warn_of_noise(self.negatives, monitor)
        year = self.total / max(self.count, 1) * 365.25 * DAY / stack.axis.step.seconds
        if stack.unit and self.count and not _USUAL_YEAR[0] < year < _USUAL_YEAR[1]:
            monitor.warn(
                tr(
                    "By its unit, {name} holds {year:,.4g} mm of rain a year, which is hard to believe. "
                    "Check the unit, and that each value is the rain of its own step only.",
                    name=stack.name,
                    year=year,
                )
            )


def _span(positions: Array) -> slice:
    return slice(int(positions.min()), int(positions.max()) + 1)


def _spool(count: int) -> tempfile.SpooledTemporaryFile[bytes]:
    folder = tempfile.gettempdir()
    if count > VALUES_AT_ONCE and _BYTES * count > shutil.disk_usage(folder).free:
        raise StochosError(
            tr(
                "Reading this grid needs {size:.1f} GB of free space in {folder}. Free that much, or give a "
                "mask with fewer cells.",
                size=_BYTES * count / 1e9,
                folder=folder,
            )
        )
    return tempfile.SpooledTemporaryFile(_BYTES * VALUES_AT_ONCE)


def _read_back(spool: IO[bytes], slabs: list[slice], cells: int, group: slice) -> Array:
    """The values (cell, layer) of a group of the spool's ``cells``."""
    values = np.empty((group.stop - group.start, slabs[-1].stop), np.float32)
    for layers in slabs:
        part = values[:, layers]
        spool.seek(_BYTES * (layers.start * cells + group.start * part.shape[1]))
        part[:] = np.frombuffer(spool.read(_BYTES * part.size), np.float32).reshape(part.shape)
    return values
