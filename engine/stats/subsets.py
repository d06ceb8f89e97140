"""A few that stand for many, chosen with no random numbers."""

from __future__ import annotations

from collections.abc import Sized

import numpy as np

from ..arrays import Array

GOLDEN = (np.sqrt(5) - 1) / 2  # the fractions of its multiples fill 0 to 1 evenly, and never repeat


def evenly(items: Sized, most: int) -> slice:
    """Every so many of the items, so that no more than ``most`` are taken."""
    return slice(None, None, -(-len(items) // most))


def scattered_steps(steps: Array, most: int) -> Array:
    """All steps, or about ``most`` of them that keep in time with no cycle."""
    return steps[steps * GOLDEN % 1 < most / len(steps)]
