"""The runs of missing values in a record."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..quality.flags import runs


def gap_lengths(missing: Array) -> Array:
    """For each cell of a (step, station) mask, the length of its station's gap; 0 where it is observed."""
    lengths = np.zeros(missing.shape, int)
    for station, column in enumerate(missing.T):
        starts, stops = runs(column)
        lengths[column, station] = np.repeat(stops - starts, stops - starts)
    return lengths


def longest_hidden(steps: int) -> int:
    """The longest run that ``hide_like_gaps`` hides in a record of so many steps."""
    return max(1, steps // 100)


def hide_like_gaps(missing: Array, one_in: int, rng: np.random.Generator, *, drift: int = 0) -> Array:
    """One in so many of each station's values, in runs of the lengths that the record's own gaps have.

    No run is longer than a hundredth of the record, so that every station has several. Equal runs may
    fall in the same season every year. Several stations make up for that; for one alone, a ``drift`` moves
    the hidden run by so many places in each round.
    """
    steps = len(missing)
    lengths = np.minimum(gap_lengths(missing)[missing], longest_hidden(steps))
    kinds, values = np.unique(lengths if len(lengths) else [1], return_counts=True)
    hidden = np.zeros(missing.shape, bool)
    for station in range(missing.shape[1]):
        ends = np.cumsum(rng.choice(kinds, steps, p=values / kinds / np.sum(values / kinds)))
        run = np.searchsorted(ends, np.arange(steps) + rng.integers(ends[0]), side="right")
        hidden[:, station] = (run + drift * (run // one_in)) % one_in == rng.integers(one_in)
    return hidden & ~missing
