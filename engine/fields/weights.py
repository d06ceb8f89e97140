"""Kriging weights: a matrix of gauges by places that may be too large for memory."""

from __future__ import annotations

import shutil
import tempfile
import threading
import weakref

import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..language import tr

MOST_HELD = 25_000_000  # weights; more go to a temporary file
_BYTES = 4


class Weights:
    """Filled by ``append`` a few places at a time, from the first place to the last."""

    def __init__(self, gauges: int, places: int) -> None:
        self._shape, self._parts = (gauges, places), list[slice]()
        self._held = np.empty(self._shape, np.float32) if gauges * places <= MOST_HELD else None
        if self._held is None:
            _check_room(_BYTES * gauges * places)
            self._file, self._lock = tempfile.TemporaryFile(), threading.Lock()  # noqa: SIM115
            weakref.finalize(self, self._file.close)

    def append(self, weights: Array) -> None:
        first = self._parts[-1].stop if self._parts else 0
        self._parts.append(slice(first, first + weights.shape[1]))
        if self._held is None:
            self._file.write(np.ascontiguousarray(weights, np.float32).data)
        else:
            self._held[:, self._parts[-1]] = weights

    def apply(self, values: Array) -> Array:
        """(field, place) from (field, gauge)."""
        values = values.astype(np.float32)
        if self._held is not None:
            return values @ self._held
        gauges, found = self._shape[0], np.empty((len(values), self._shape[1]), np.float32)
        for part in self._parts:
            weights = np.empty((gauges, part.stop - part.start), np.float32)
            with self._lock:
                self._file.seek(_BYTES * gauges * part.start)
                self._file.readinto(weights.data)
            found[:, part] = values @ weights
        return found


def _check_room(size: int) -> None:
    folder = tempfile.gettempdir()
    if size > shutil.disk_usage(folder).free:
        raise StochosError(
            tr(
                "The kriging weights of this grid need {size:.1f} GB of free space in {folder}. Free that "
                "much, or use larger cells.",
                size=size / 1e9,
                folder=folder,
            )
        )
