"""One cross-validation of one series: values are hidden, the model is fitted without them, and fills them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ...parallel import random_stream
from ...stats.serial.waves import Clock
from .gauge_fit import FIT_SEED
from .model import Gauge
from .solution import Forecast, Solution

_DRAWS, _MOST_SCORED, _LEAST_SCORED = 6, 20_000, 10
_LEAST_COMPARED = 30
_CLEAR_GAIN, _STRETCHES = 0.04, 10
_WIDENINGS = [1 + step / 20 for step in range(31)]
_LEVELS = (np.arange(10) + 0.5) / 10


class Scores(NamedTuple):
    """One station's entries of ``Skill``."""

    hidden: int
    efficiency: float
    rmse: float
    coverage: float


@dataclass(frozen=True, eq=False)
class Trial:
    """An entry for each hidden value. ``line`` is the straight line between the values around it."""

    steps: Array
    truth: Array
    forecast: Forecast
    estimate: Array
    line: Array

    @classmethod
    def run(cls, gauge: Gauge, blind: Array, whole: Array, clock: Clock, monitor: Monitor) -> Trial:
        """On the values of the ``whole`` series that the ``blind`` one and the gauge have not seen."""
        steps = np.flatnonzero(np.isnan(blind) & np.isfinite(whole))
        known = np.flatnonzero(np.isfinite(blind))
        steps = steps[:: 1 + len(steps) // _MOST_SCORED]
        forecast = Solution(gauge, blind, clock, monitor).forecast(steps, _DRAWS, random_stream(FIT_SEED, 3))
        return cls(
            steps, whole[steps], forecast, forecast.mean(monitor), np.interp(steps, known, blind[known])
        )

    def beats(self, other: Trial) -> bool:
        """Whether the loss is clearly below a trial's on the same values, and by two standard errors."""
        own, others = self._losses(), other._losses()
        gains = np.array([stretch.sum() for stretch in np.array_split(others - own, _STRETCHES)])
        return bool(
            gains.sum() > max(_CLEAR_GAIN * others.sum(), 2 * gains.std(ddof=1) * np.sqrt(len(gains)))
        )

    def covered(self, widening: float) -> Array:
        """Whether each value lies in its 90% interval."""
        widened = self.forecast.widened(widening)
        return (widened.quantile(0.05) <= self.truth) & (self.truth <= widened.quantile(0.95))

    def honest_widening(self, runs: int) -> float:
        """The least widening with which the 90% interval holds 90%, within the error of so many ``runs``."""
        wanted = (0.9 - np.sqrt(0.9 * 0.1 / max(runs, 1))) * len(self.truth)
        return next(
            (widening for widening in _WIDENINGS if self.covered(widening).sum() >= wanted), _WIDENINGS[-1]
        )

    def skill(self, widening: float) -> Scores:
        if len(self.truth) < _LEAST_SCORED:
            return Scores(len(self.truth), np.nan, np.nan, np.nan)
        error = np.mean((self.estimate - self.truth) ** 2)
        efficiency = 1 - error / self.truth.var() if np.ptp(self.truth) else np.nan
        return Scores(len(self.truth), efficiency, np.sqrt(error), self.covered(widening).mean())

    def error_over_line(self, steps: Array) -> float:
        """The squared error against that of the straight line, at the true steps of a mask."""
        cells = steps[self.steps]
        ours, theirs = (np.sum((one - self.truth)[cells] ** 2) for one in (self.estimate, self.line))
        return float(ours / theirs) if theirs and cells.sum() >= _LEAST_COMPARED else np.nan

    def _losses(self) -> Array:
        """Each value's quantile loss over all levels, in proportion to its ranked probability score."""
        misses = np.array([self.truth - self.forecast.quantile(level) for level in _LEVELS])
        return np.sum(misses * (_LEVELS[:, None] - (misses < 0)), axis=0)
