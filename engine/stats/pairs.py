"""Matrices with an entry for each pair of stations."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..errors import pair


def mean_of_known(matrices: Array) -> Array:
    """Each pair's mean over the seasons, along the first axis, that can tell it. NaN if none can."""
    with np.errstate(invalid="ignore"):
        return np.nansum(matrices, axis=0) / np.isfinite(matrices).sum(axis=0)


def named_pairs(ids: Sequence[str], mask: Array) -> list[str]:
    """Words for each pair of different stations that a symmetric (station, station) mask marks."""
    return [pair(ids[one], ids[other]) for one, other in np.argwhere(np.triu(mask, 1))]
