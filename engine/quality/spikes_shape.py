"""How sharply a few values stand out from those around them, which tells a spike from a flood.

A flood has a rising limb or at least a recession. A spike leaves a quiet record and returns to it at once.
"""

from __future__ import annotations

from itertools import product

import numpy as np

from ..arrays import Array

LONGEST = 3  # values in one spike
_CONTEXT = 3  # changes on each side that show how quiet the record is
_AT_ONCE = 30_000  # rises, each with a dozen values around it
_MOST_NEGATIVES = 0.02  # more than faults would explain: the variable has no natural zero


def sharpness(values: Array) -> Array:
    """The sharpness of the sharpest run of up to ``LONGEST`` values that holds each value, or 0.

    A run's sharpness is its height beyond both its neighbours, over the largest change that would remain
    around it if it were cut out, or over half its own fall from its top to its last value if that is more.
    Peaks are measured on logarithms, where even a faint recession shows.
    A run is not judged unless two values on each side are known, nor a peak that rises from a dry bed.
    """
    least = _least_change(values)
    if np.isnan(least):
        return np.zeros(len(values))
    drops = _peak_sharpness(-values, np.full(len(values), least))
    if np.sum(values < 0) > _MOST_NEGATIVES * np.isfinite(values).sum():
        return np.maximum(drops, _peak_sharpness(values, np.full(len(values), least)))
    flowing = np.where(values > 0, values, np.nan)
    return np.maximum(drops, _peak_sharpness(np.log(flowing), np.log1p(least / flowing)))


def _least_change(values: Array) -> float:
    """A change that means nothing, such as a flicker of the last digit. NaN if nothing ever changes."""
    changes, sizes = np.abs(np.diff(values)), np.abs(values)
    if not np.any(changes > 0):
        return np.nan
    # In a flat record the spikes are the only changes.
    return float(min(np.quantile(changes[changes > 0], 0.25), np.median(sizes[sizes > 0]) / 4))


def _peak_sharpness(values: Array, least: Array) -> Array:
    """``least`` is the smallest change that counts, from each value."""
    margin = _CONTEXT + LONGEST
    padded = np.pad(values, margin, constant_values=np.nan)
    every = np.flatnonzero(np.diff(values) > 0) + 1
    sharpest = np.zeros(len(values))
    for rises, length in product(
        np.split(every, range(_AT_ONCE, len(every), _AT_ONCE)), range(1, LONGEST + 1)
    ):
        offsets = np.arange(-_CONTEXT - 1, length + _CONTEXT + 1)
        window = padded[margin + rises + offsets[:, None]]
        inside = (offsets >= 0) & (offsets < length)
        run, around = window[inside], window[~inside]
        height = run.min(axis=0) - around[_CONTEXT : _CONTEXT + 2].max(axis=0)
        peaks = (height > 0) & np.isfinite(around[_CONTEXT - 1 : _CONTEXT + 3]).all(axis=0)
        starts, change = rises[peaks], np.nanmax(np.abs(np.diff(around[:, peaks], axis=0)), axis=0)
        recession = (run.max(axis=0) - run[-1])[peaks] / 2
        ratio = height[peaks] / np.max([change, recession, least[starts - 1]], axis=0)
        for offset in range(length):
            sharpest[starts + offset] = np.maximum(sharpest[starts + offset], ratio)
    return sharpest
