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
from scipy.special import ndtr

from ...arrays import Array
from . import constants
from .kernels import tip_over, weigh

_LIGHT = 0.3  # of the mean wet day: totals far below it pull alike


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
        steps, (duration, burstiness, *lengths, growth) = len(self.cycle), self.free
        links, totals = np.exp(-24 / steps / np.exp(lengths)), days[:, 1].copy()
        size = np.log(np.fmax(totals, self.tip) / self.usual)
        counts = steps * ndtr(duration + (habits.growth + growth) * size + habits.scatter * noise.days[:, 0])
        sizes = np.log(days / self.usual + _LIGHT)
        ends = habits.lean + habits.pull * sizes[:, ::2] + habits.push * sizes[:, 1:2]
        ends = np.nan_to_num(ends + habits.dry * (days[:, ::2] == 0))
        ends[days[:, 0] > 0, 0] = np.nan
        fading = np.exp(-(np.arange(steps) + 0.5) * 24 / steps / habits.hours)
        rain = weigh(totals, counts, ends, fading, self.cycle, noise.steps, links, np.exp(burstiness), state)
        tip_over(rain, totals, self.tip, 0.001 + 0.998 * ndtr(noise.days[:, 1]))
        return rain


class Noise(NamedTuple):
    """Standard normal numbers: two for each step, and two for each day."""

    steps: Array  # (day, step, 2)
    days: Array  # (day, 2)
