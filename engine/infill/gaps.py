"""The runs of missing values in a record."""

from __future__ import annotations

import numpy as np

from ..arrays import Array


def gap_lengths(missing: Array) -> Array:
    """For each cell of a (step, station) mask, the length of its station's gap; 0 where it is observed."""
    lengths = np.zeros(missing.shape, int)
    for station, column in enumerate(missing.T):
        edges = np.flatnonzero(np.diff(column, prepend=False, append=False))
        runs = edges[1::2] - edges[::2]
        lengths[column, station] = np.repeat(runs, runs)
    return lengths


def hide_like_gaps(missing: Array, one_in: int, rng: np.random.Generator) -> Array:
    """One in so many of each station's values, in runs of the lengths that the record's own gaps have.

    No run is longer than a hundredth of the record, so that every station has several.
    """
    steps = len(missing)
    lengths = np.minimum(gap_lengths(missing)[missing], max(1, steps // 100))
    kinds, values = np.unique(lengths if len(lengths) else [1], return_counts=True)
    hidden = np.zeros(missing.shape, bool)
    for station in range(missing.shape[1]):
        ends = np.cumsum(rng.choice(kinds, steps, p=values / kinds / np.sum(values / kinds)))
        run = np.searchsorted(ends, np.arange(steps) + rng.integers(ends[0]), side="right")
        hidden[:, station] = run % one_in == rng.integers(one_in)
    return hidden & ~missing
