"""Synthetic series written as CSV, a block at a time."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..generate.synthetic import Synthetic
from ..monitor import Monitor
from ..parallel import ordered_map
from ..series.axis import TimeAxis
from .csv_out import opened
from .csv_rows import joined, number_keys, row_bytes, rows_at_once, time_keys


def write_synthetic(path: Path, synthetic: Synthetic, realisations: int | None, monitor: Monitor) -> None:
    """Write an ensemble or, with no count, the first realisation as a series, holding few blocks at once."""
    axis, count = synthetic.axis, realisations or 1

    def blocks() -> Iterator[tuple[str, int, Array]]:
        size = rows_at_once(len(synthetic.ids))
        for number in range(count):
            prefix, done = f"{number + 1}," if realisations else "", 0
            for piece in synthetic.pieces(number):
                for block in np.split(piece, range(size, len(piece), size)):
                    monitor.progress((number + done / len(axis)) / count)
                    yield prefix, done, block.copy()  # a generator may use its piece's memory again
                    done += len(block)

    with opened(path, [*["realisation"] * bool(realisations), "time", *synthetic.ids]) as file:
        file.writelines(ordered_map(lambda block: block_bytes(axis, synthetic.is_dated, *block), blocks()))


def block_bytes(axis: TimeAxis, is_dated: bool, prefix: str, first: int, block: Array) -> bytes:
    """The lines of a (step, station) block that starts at step ``first``, each after ``prefix``."""
    steps = np.arange(first, first + len(block))
    return row_bytes(joined(prefix, time_keys(axis, steps) if is_dated else number_keys(steps + 1)), block)
