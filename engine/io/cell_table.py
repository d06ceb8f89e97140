"""The downscaled statistics of a grid of any size, kept in a temporary file as they come."""

from __future__ import annotations

from typing import IO

import numpy as np

from ..arrays import Array
from ..scaling.downscaler import Estimate
from ..scaling.downscaling import Examples, Part, first_examples
from ..scaling.screening import Remark
from ..series.grid import Grid

_SHAPE = (3, 4)  # of a cell's record: value and bounds, by statistics
_BYTES = 4 * 3 * 4


class CellTable:
    """``remarks`` has the flags of each cell of the flattened grid; one that never came is empty."""

    def __init__(self, file: IO[bytes], grid: Grid) -> None:
        self._file, self._columns = file, grid.columns
        self.remarks = np.full(grid.rows * grid.columns, int(Remark.EMPTY), np.uint16)
        self.examples: Examples = {}
        file.truncate(_BYTES * len(self.remarks))

    def add(self, part: Part) -> None:
        self.remarks[part.places] = part.remarks
        self.examples = first_examples({**self.examples, **part.examples})
        order = np.argsort(part.places)
        for run in np.split(order, np.flatnonzero(np.diff(part.places[order]) > 1) + 1):
            self._file.seek(_BYTES * int(part.places[run[0]]))
            self._file.write(np.moveaxis(part.found[..., run], -1, 0).astype(np.float32).tobytes())

    def found(self, rows: slice) -> Array:
        """(value and bounds, statistic, row, column)."""
        cells = slice(rows.start * self._columns, rows.stop * self._columns)
        self._file.seek(_BYTES * cells.start)
        stored = np.frombuffer(self._file.read(_BYTES * (cells.stop - cells.start)), np.float32)
        records = np.moveaxis(stored.reshape(-1, *_SHAPE), 0, -1)
        is_empty = self.remarks[cells] == int(Remark.EMPTY)
        return np.where(is_empty, np.float32("nan"), records).reshape(*_SHAPE, -1, self._columns)

    def bands(self, rows: slice) -> Array:
        """(band, row, column), in the order of the raster."""
        return np.array(list(Estimate.from_array(self.found(rows)).columns().values()))
