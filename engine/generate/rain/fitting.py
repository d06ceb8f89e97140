"""The storms that give a gauge's own days the wanted statistics, found by trial."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np
from scipy.optimize import lsq_linear
from scipy.special import ndtri

from ...arrays import Array
from ...monitor import Monitor
from ...stats.subsets import GOLDEN
from . import constants
from .kernels import first_state
from .scales import HARMONICS
from .storms import HABITS, Habits, Noise, Storms

_TRIAL_STEPS, _TRIAL_DAYS = 36_000, (600, 1500)  # of days, the least and the most
HEAVY_SHARE = 0.1  # of the wet days
_LEEWAY = 0.02  # of the logarithms of the wet share and the mean square
_DOUBT = np.array([2.0, 0.6, 0.6, 0.8, 1.0, 0.15])  # how far ``Storms.free`` may be from what is usual
_BOUNDS = np.array([[-3.5, -3.0, -1.5, -3.5, -5.0, -0.4], [2.5, 1.0, 4.0, 3.0, 1.5, 0.6]])
_SHOWERS = np.array([-0.6, 0.3, 1.5, -0.5, -3.5, 0.0])  # a second start, if the usual one ends poorly
_ROUNDS, _NUDGE, _REACHES, _SETTLED, _POOR = 10, 0.25, (4.0, 1.5, 0.5), 0.5, 5.0
_CYCLE_ROUNDS = 4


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
        of_days[1::2, 0] = ndtri(np.arange(1, count + 1) * GOLDEN % 1)
        before = np.column_stack([np.full(count, np.nan), wet[chosen, :2]])
        return cls(
            np.hstack([before, wet[chosen]]).reshape(-1, 3),
            1 / (chances[chosen] * count * len(days)),
            Noise(random.standard_normal((2 * count, steps, 2)), of_days),
        )

    def rain(self, storms: Storms, habits: Habits = HABITS) -> Array:
        """(sampled day, step)."""
        return storms.split(self.days, self.noise, first_state(), habits)[1::2]

    def moments(self, rain: Array, scales: Sequence[int]) -> Array:
        """(2, scale): the logarithms of the wet share and of the mean square of sums over so many steps."""
        sums = [
            rain @ (np.arange(rain.shape[1])[:, None] // k == np.arange(rain.shape[1] // k))
            for k in scales[1:]
        ]
        return np.log(
            [[np.mean(self.weights @ part) for part in (one > 0, one**2)] for one in [rain, *sums]]
        ).T

    def peak_share(self, rain: Array) -> float:
        """The logarithm of the share of heavy days' rain that falls in their wettest step."""
        totals, weights = self.days[1::2, 1], self.weights
        heavy = weights * (np.cumsum(weights) > (1 - HEAVY_SHARE) * weights.sum())
        return float(np.log(heavy @ rain.max(axis=1) / (heavy @ totals)))


class Wanted(NamedTuple):
    """``moments`` of sums over ``scales`` steps, which start with 1, and ``peak_share`` are as in ``Trial``.

    ``peak_error`` is infinite if nothing tells of the peaks. ``cycle`` has the share by which each step's
    mean rain lies above the day's, or is empty to leave that as it comes.
    """

    scales: Sequence[int]
    moments: Array
    peak_share: float = 0.0
    peak_error: float = np.inf
    cycle: Array = np.zeros(0)


def fit_storms(
    trial: Trial, start: Storms, wanted: Wanted, habits: Habits = HABITS, monitor: Monitor | None = None
) -> Storms:
    """The cycle and the rest each move the other, so they take turns."""
    monitor = monitor or Monitor()
    storms = _improved(trial, start, wanted, habits, monitor)
    if not len(wanted.cycle):
        return storms
    if wanted.cycle.any():
        storms = _improved(trial, _with_cycle(trial, storms, wanted.cycle), wanted, habits, monitor)
    return _with_cycle(trial, storms, wanted.cycle)


def _improved(trial: Trial, start: Storms, wanted: Wanted, habits: Habits, monitor: Monitor) -> Storms:
    """The growth is free only if the peaks are known."""
    leeway, has_peak = _LEEWAY * np.where(np.array(wanted.scales) == 1, 0.5, 1), wanted.peak_error < np.inf
    nudges = _NUDGE * _DOUBT.clip(max=1) * np.eye(len(_DOUBT))[: None if has_peak else -1]

    def misfits(free: Array) -> Array:
        monitor.check()
        rain = trial.rain(replace(start, free=free), habits)
        missed = (trial.moments(rain, wanted.scales) - wanted.moments) / leeway
        of_peak = (trial.peak_share(rain) - wanted.peak_share) / wanted.peak_error
        return np.r_[missed.ravel(), of_peak, (free - constants.USUAL) / _DOUBT]

    free, misfit = _descended(misfits, start.free, nudges)
    if misfit > _POOR * wanted.moments.size:
        free, _ = min((free, misfit), _descended(misfits, _SHOWERS, nudges), key=lambda one: one[1])
    return replace(start, free=free)


def _descended(misfits: Callable[[Array], Array], free: Array, nudges: Array) -> tuple[Array, float]:
    """By Gauss and Newton's method, each move within a box. It gives the sum of squares too."""
    present, sizes = misfits(free), nudges.max(axis=1)
    for _ in range(_ROUNDS):
        slopes = np.array([misfits(free + nudge) - present for nudge in nudges]).T
        room, before = (_BOUNDS - free)[:, : len(sizes)] / sizes, present @ present
        for reach in _REACHES:
            tried = free + lsq_linear(slopes, -present, np.clip(room, -reach, reach), "bvls").x @ nudges
            if (found := misfits(tried)) @ found < before:
                free, present = tried, found
                break
        if present @ present > 0.97 * before - _SETTLED:
            break
    return free, float(present @ present)


def _with_cycle(trial: Trial, storms: Storms, wanted: Array) -> Storms:
    """With the latent cycle that gives the ``wanted`` one. It also undoes what the days' ends add."""

    def profile(cycle: Array) -> Array:
        rain = trial.weights @ trial.rain(replace(storms, cycle=cycle))
        return rain / rain.mean()

    def smoothed(values: Array) -> Array:
        return np.fft.irfft(np.fft.rfft(values) * (orders > 0) * (orders <= HARMONICS), len(values))

    orders, cycle = np.arange(len(wanted) // 2 + 1), storms.cycle
    probe = _NUDGE * np.cos(2 * np.pi * np.arange(len(wanted)) / len(wanted))
    gain = max(float((profile(probe) - profile(-probe)) @ probe / (2 * probe @ probe)), 0.5)
    for _ in range(_CYCLE_ROUNDS * (2 if wanted.any() else 1)):
        found = profile(cycle)
        cycle = cycle + smoothed(wanted - found) / (gain * max(found.max(), 1.25))
    return replace(storms, cycle=cycle)
