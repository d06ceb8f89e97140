"""Whether synthetic series copy the record, which would match every statistic and add nothing."""

from __future__ import annotations

import numpy as np

from ...arrays import Array

_WINDOW = 6  # values other than zero
_MOST_STATIONS = 3
_MOST_WINDOWS = 20_000  # of a piece
_LEAST_WINDOWS = 20
_DIGITS = 2**16  # of the mantissa, so that a copy with seven digits is still one
_MIXERS = np.array([pow(0x9E3779B97F4A7C15, power + 1, 2**64) for power in range(_WINDOW)], np.uint64)


class Copies:
    """Finds short runs of the record's values in other series, at a few of the stations."""

    def __init__(self, record: Array) -> None:
        self._stations = np.argsort(-np.isfinite(record).sum(axis=1), kind="stable")[:_MOST_STATIONS]
        found = [np.unique(_fingerprints(record[row]), return_counts=True) for row in self._stations]
        self._known = [prints for prints, _ in found]
        counts = np.concatenate([counts for _, counts in found])
        self._recurring = float(counts[counts > 1].sum() / max(counts.sum(), 1))

    def share(self, piece: Array) -> float:
        """The share of a (station, step) piece's runs that the record has too."""
        copied = total = 0
        for row, known in zip(self._stations, self._known):
            prints = _fingerprints(piece[row], _MOST_WINDOWS)
            if len(known):
                copied += int(np.sum(known[np.searchsorted(known, prints) % len(known)] == prints))
                total += len(prints)
        return copied / total if total >= _LEAST_WINDOWS or copied == total > 0 else 0.0

    def beyond_chance(self, shares: list[float]) -> float:
        """Their mean, less what chance gives: coarsely rounded values recur within the record too."""
        return max(float(np.mean(shares)) - 2 * self._recurring, 0.0)


def _fingerprints(values: Array, most: int | None = None) -> Array:
    """A number for each run of values. Runs that hardly vary are left out, since they recur anyway."""
    mantissa, exponent = np.frexp(values[np.abs(values) > 0][:most])
    digits = np.round(mantissa * _DIGITS).astype(np.int64)
    codes = (digits + exponent.astype(np.int64) * 4 * _DIGITS).view(np.uint64)
    if len(codes) < _WINDOW:
        return codes[:0]
    windows = np.lib.stride_tricks.sliding_window_view(codes, _WINDOW)
    varies = np.count_nonzero(windows[:, 1:] != windows[:, :-1], axis=1) >= _WINDOW - 2
    return (windows @ _MIXERS)[varies]
