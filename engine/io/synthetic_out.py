"""Synthetic series written as CSV, a few blocks at a time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..generate.synthetic import Synthetic
from ..language import tr
from ..monitor import Monitor
from ..parallel import ordered_map, slices
from ..workers import THREADS, Workers
from .csv_out import opened
from .csv_rows import CELLS_AT_ONCE, KEY_CELLS, joined, number_keys, row_bytes, rows_at_once, time_keys

# Values whose text may be held at once, at about ten bytes each.
MOST_FROM_THREADS, MOST_FROM_CLUSTER = 20_000_000, 100_000_000


def write_synthetic(
    path: Path, synthetic: Synthetic, realisations: int | None, monitor: Monitor, workers: Workers = THREADS
) -> None:
    """Write an ensemble or, with no count, the first realisation as a series."""
    table, count = _Table(synthetic, bool(realisations)), realisations or 1
    size = len(synthetic.axis) * (len(synthetic.ids) + KEY_CELLS)
    room = (MOST_FROM_CLUSTER if workers.is_remote else MOST_FROM_THREADS) // max(size, CELLS_AT_ONCE)
    with opened(path, [*["realisation"] * table.is_ensemble, "time", *synthetic.ids]) as file:
        if count > 1 and room > 2 and (workers.is_remote or not synthetic.holds_gil):
            batches = slices(count, min(CELLS_AT_ONCE // size, count // (4 * workers.count)))
            for texts in monitor.counted(
                workers.map(table.whole, batches, monitor, most=room - 1), len(batches)
            ):
                file.writelines(texts)
            return
        if count > 1 and workers.is_remote:
            monitor.warn(
                tr(
                    "Each realisation is too long to be sent from the cluster, so they are made on this "
                    "computer. To use the cluster, ask for more and shorter ones."
                )
            )
        file.writelines(ordered_map(table.text, table.blocks(slice(0, count), monitor)))


@dataclass(frozen=True, eq=False)
class _Table:
    synthetic: Synthetic
    is_ensemble: bool

    def whole(self, realisations: slice, monitor: Monitor) -> list[bytes]:
        return [*map(self.text, self.blocks(realisations, monitor))]

    def blocks(self, realisations: slice, monitor: Monitor) -> Iterator[tuple[int, int, Array]]:
        """Each block's realisation, first step and values (step, station)."""
        size, steps = rows_at_once(len(self.synthetic.ids)), len(self.synthetic.axis)
        for number in range(realisations.start, realisations.stop):
            done = 0
            for values in _regrouped(self.synthetic.pieces(number), size, len(self.synthetic.ids)):
                monitor.progress((number + (done + len(values)) / steps) / realisations.stop)
                yield number, done, values
                done += len(values)

    def text(self, block: tuple[int, int, Array]) -> bytes:
        number, first, values = block
        steps = np.arange(first, first + len(values))
        times = time_keys(self.synthetic.axis, steps) if self.synthetic.is_dated else number_keys(steps + 1)
        return row_bytes(joined(f"{number + 1}," if self.is_ensemble else "", times), values)


def _regrouped(pieces: Iterator[Array], size: int, columns: int) -> Iterator[Array]:
    """Copies of the pieces' rows, ``size`` at a time. Small blocks would keep threads waiting for Python."""
    block, filled = np.empty((size, columns)), 0
    for piece in pieces:
        while len(piece):
            taken, piece = np.split(piece, [size - filled])
            block[filled : filled + len(taken)] = taken
            filled += len(taken)
            if filled == size:
                yield block
                block, filled = np.empty((size, columns)), 0
    if filled:
        yield block[:filled]
