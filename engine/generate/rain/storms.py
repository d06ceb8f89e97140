"""How a day's rain falls within the day.

A latent normal process runs through all days. In a wet day the steps where it is highest are wet, and their
number grows with the day's total. A wet step's rain is in proportion to

    (latent value − the day's threshold) · exp(burstiness · a second, faster process)

Towards its end a day leans to the next day's rain, and that day starts where this one stopped.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from . import constants
from .kernels import split_days


class Habits(NamedTuple):
    """What is taken to hold in every climate. A day's size is the logarithm of its total over the usual one.

    The wet share of a day is Φ(duration + growth · size + scatter · a normal value).
    At its ends the latent value rises by lean + pull · neighbour's size + push · own size, and by ``dry``
    more beside a dry day. That fades by e in ``hours``.
    """

    growth: float
    scatter: float
    hours: float
    lean: float
    pull: float
    push: float
    dry: float


HABITS = Habits(*constants.HABITS)


@dataclass(frozen=True, eq=False)
class Storms:
    """A gauge's rain in one season.

    ``free`` has the duration; the logarithms of the burstiness, of both processes' lengths in hours and of
    the time over which their noise is smoothed; and what is added to the habits' growth.
    ``usual`` is the mean wet day, and ``tip`` about the least amount that the gauge records. ``cycle`` is
    added to the latent value at each step of the gauge's day.
    """

    free: Array
    usual: float
    tip: float
    cycle: Array

    def split(self, days: Array, noise: Noise, state: Array, habits: Habits = HABITS) -> Array:
        """(day, step) from ``days`` (day, 3): the totals of the day before, the day itself and the next.

        ``state`` comes from ``first_state``, and is left ready for the days that follow.
        """
        # One layout, so that the kernel is compiled once.
        days, of_steps, of_days = (np.require(one, float, ("C", "W")) for one in (days, *noise))
        return split_days(
            days,
            of_steps,
            of_days,
            state,
            tuple(map(float, habits)),
            self.free,
            self.usual,
            self.tip,
            self.cycle,
        )


class Noise(NamedTuple):
    """Standard normal numbers: two for each step, and two for each day."""

    steps: Array  # (day, step, 2)
    days: Array  # (day, 2)
