"""The storms that give a gauge's own days the wanted statistics, found by trial."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtri

from ...arrays import Array
from . import constants
from .kernels import first_state
from .storms import HABITS, Habits, Noise, Storms

_TRIAL_STEPS, _TRIAL_DAYS = 36_000, (600, 1500)  # of days, the least and the most
_LEEWAY = np.array([[0.02], [0.02]])  # of the logarithms of the wet share and the mean square
_DOUBT = np.array([2.0, 0.6, 0.6, 0.8])  # how far ``Storms.free`` may be from what is usual
_BOUNDS = np.array([[-3.5, -3.0, -1.5, -3.5], [2.5, 1.0, 4.0, 3.0]])
_GOLDEN = (np.sqrt(5) - 1) / 2
_ROUNDS, _NUDGE, _LONGEST_MOVE, _SETTLED = 8, 0.15, 0.8, 0.03


@dataclass(frozen=True, eq=False)
class Trial:
    """A sample of wet days, in which the heavy ones come more often and weigh less.

    Its random numbers are fixed, so that its statistics change smoothly with the storms.
    """

    days: Array  # as ``Storms.split`` takes them: each sampled day follows the day before it
    weights: Array  # which add up to the share of wet days
    noise: Noise

    @classmethod
    def of(cls, days: Array, steps: int) -> Trial:
        """From all known days of a season, the dry ones too."""
        wet = days[days[:, 1] > 0]
        wet = wet[np.argsort(wet[:, 1], kind="stable")]
        chances = 1 + (wet[:, 1] / wet[:, 1].mean()) ** 1.5
        chances /= chances.sum()
        count, random = int(np.clip(_TRIAL_STEPS // steps, *_TRIAL_DAYS)), np.random.default_rng(0)
        chosen = np.searchsorted(np.cumsum(chances), (np.arange(count) + 0.5) / count)
        # Evenly spread scores leave less to chance than random ones.
        of_days = random.standard_normal((2 * count, 2))
        of_days[1::2, 0] = ndtri(np.arange(1, count + 1) * _GOLDEN % 1)
        before = np.column_stack([np.full(count, np.nan), wet[chosen, :2]])
        return cls(
            np.hstack([before, wet[chosen]]).reshape(-1, 3),
            1 / (chances[chosen] * count * len(days)),
            Noise(random.standard_normal((2 * count, steps, 2)), of_days),
        )

    def rain(self, storms: Storms, habits: Habits = HABITS) -> Array:
        """(sampled day, step)."""
        return storms.split(self.days, self.noise, first_state(), habits)[1::2]

    def moments(self, storms: Storms, scales: Sequence[int], habits: Habits = HABITS) -> Array:
        """(2, scale): the logarithms of the wet share and of the mean square of sums over so many steps."""
        rain = self.rain(storms, habits)
        sums = [
            rain @ (np.arange(rain.shape[1])[:, None] // k == np.arange(rain.shape[1] // k))
            for k in scales[1:]
        ]
        return np.log(
            [[np.mean(self.weights @ part) for part in (one > 0, one**2)] for one in [rain, *sums]]
        ).T


def fit_storms(
    trial: Trial, start: Storms, scales: Sequence[int], wanted: Array, habits: Habits = HABITS
) -> Storms:
    """By Gauss and Newton's method. ``wanted`` is as ``Trial.moments``, and ``scales`` start with 1."""
    leeway = _LEEWAY * np.where(np.array(scales) == 1, 0.5, 1)

    def misfits(free: Array) -> Array:
        missed = (trial.moments(replace(start, free=free), scales, habits) - wanted) / leeway
        return np.append(missed, (free - constants.USUAL) / _DOUBT)

    free, present = start.free, misfits(start.free)
    for _ in range(_ROUNDS):
        slopes = (
            np.array([misfits(free + nudge) - present for nudge in _NUDGE * np.eye(len(free))]).T / _NUDGE
        )
        move = -np.linalg.lstsq(slopes, present, rcond=None)[0]
        move /= max(np.abs(move).max() / _LONGEST_MOVE, 1)
        tries = (np.clip(free + move / 2**halving, *_BOUNDS) for halving in range(3))
        scored = ((tried, misfits(tried)) for tried in tries)
        better, found = next((one for one in scored if one[1] @ one[1] < present @ present), (free, present))
        is_settled = np.abs(better - free).max() < _SETTLED or found @ found > present @ present - 0.3
        free, present = better, found
        if is_settled:
            break
    return replace(start, free=free)


def with_cycle(trial: Trial, storms: Storms, wanted: Array) -> Storms:
    """With the latent cycle that moves the mean rain of each step by the shares ``wanted``."""
    if not wanted.any():
        return storms
    plain, moved = (trial.weights @ trial.rain(replace(storms, cycle=one)) for one in (0 * wanted, wanted))
    gain = (moved - plain) @ wanted / (wanted @ wanted) / plain.mean()
    return replace(storms, cycle=wanted / max(gain, 0.3))
