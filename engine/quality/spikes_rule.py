"""The test for spikes and their repair, for one station, and the thresholds that its record proposes.

The test and the spline are those of Oriani, Borghi, Straubhaar, Mariethoz and Renard (2016), Missing data
simulation inside flow rate time-series using multiple-point statistics, section 2.1.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.interpolate import CubicSpline

from ..arrays import Array
from ..series.step import Step
from .spikes_shape import sharpness

_PAPER_WINDOW, _PAPER_STEP = 19, 600
# Chosen on the records of benchmarks/spikes_errors.py.
_QUIET_SHARE = 0.75  # of a record, which the proposed threshold passes over
_SHARPNESS_MARGIN = 8.0  # times the sharpness that a tenth of the station's own peaks and dips pass
_LEAST_SHARPNESS = 6.0
_PLAINLY_SHARP = 10.0
_LEAST_PEAKS = 50


@dataclass(frozen=True)
class Rule:
    """A value is a spike if σ(t, ``window``) > ``threshold``, and its sharpness is at least ``sharpness``."""

    window: int
    threshold: float
    sharpness: float


@dataclass(frozen=True)
class Settings:
    """What is None is proposed from each station's record. The published method ignores sharpness."""

    published: bool = False
    window: int | None = None
    threshold: float | None = None
    sharpness: float | None = None


@dataclass(frozen=True, eq=False)
class Findings:
    """A station's rule, and σ and the sharpness at each step."""

    rule: Rule
    deviation: Array
    sharpness: Array

    @property
    def spikes(self) -> Array:
        """Whether each value fails. A sharp run fails whole, for a spline would climb to what is left."""
        rough = self.deviation > self.rule.threshold
        if not self.rule.sharpness:
            return rough
        sharp = self.sharpness >= self.rule.sharpness
        runs = np.cumsum(~sharp)
        return sharp & np.isin(runs, runs[sharp & rough])

    def bridge(self, values: Array) -> Array:
        """The values with the spikes replaced."""
        spikes = self.spikes
        if not self.rule.sharpness:
            return bridged(values, spikes)
        # Two values on each side are known to be quiet. A flood further off would make the spline swing.
        near = np.convolve(spikes, np.ones(5))[2:-2] > 0
        return np.where(spikes, bridged(np.where(near, values, np.nan), spikes), values)


def examine(values: Array, step: Step, settings: Settings) -> Findings:
    """Test a station's values, with proposals for whatever the settings leave open."""
    window = settings.window or proposed_window(step)
    deviation, sharp = local_deviation(values, window), sharpness(values)
    # A window of 1 sees a single change from the first value after a gap, which then goes with the next.
    deviation = np.where(np.isnan(deviation) & np.isfinite(values), np.roll(deviation, -1), deviation)
    threshold, least = settings.threshold, settings.sharpness
    if threshold is None:
        threshold = _upper_quantile(deviation, _QUIET_SHARE)
    if least is None:
        least = _proposed_sharpness(sharp)
    found = Findings(Rule(window, threshold, least), deviation, sharp)
    if not settings.published:
        return found
    if settings.threshold is None:
        # σ alone cannot tell a flood from a spike, so the threshold must clear the roughest flood.
        threshold = _upper_quantile(local_deviation(found.bridge(values), window), 1.0)
    return Findings(Rule(window, threshold, 0.0), deviation, sharp)


def proposed_window(step: Step) -> int:
    """As near to the paper's 19 steps of 10 minutes as the step allows, and no more steps."""
    return min(max(round(_PAPER_WINDOW * _PAPER_STEP / step.seconds), 1), _PAPER_WINDOW)


def local_deviation(values: Array, window: int) -> Array:
    """σ(t, a): the sample standard deviation of δZ = Z(t) − Z(t − 1) from t − a to t + a.

    Unknown changes are left out. It is NaN in gaps, and where fewer than two changes are known.
    """
    changes = np.diff(values, prepend=np.nan)
    known, changes = np.isfinite(changes), np.nan_to_num(changes)
    # Each window is summed afresh: a running sum would carry a huge spike's rounding error on.
    count, total, squares = (
        np.convolve(terms, np.ones(2 * window + 1))[window:-window] for terms in (known, changes, changes**2)
    )
    count[(count < 2) | np.isnan(values)] = np.nan
    return np.sqrt(np.maximum(squares - total**2 / count, 0.0) / (count - 1))


def bridged(values: Array, spikes: Array) -> Array:
    """The values with a cubic spline through the others in place of the spikes.

    No spline crosses a gap or runs past the last sound value, so spikes that reach one stay.
    """
    result = values.copy()
    runs = np.flatnonzero(np.diff(np.isfinite(values), prepend=False, append=False)).reshape(-1, 2)
    for first, stop in runs[np.unique(np.searchsorted(runs[:, 0], np.flatnonzero(spikes), "right") - 1)]:
        steps = np.arange(first, stop)
        sound, faulty = steps[~spikes[first:stop]], steps[spikes[first:stop]]
        if len(sound) > 1:
            between = faulty[(faulty > sound[0]) & (faulty < sound[-1])]
            result[between] = CubicSpline(sound, values[sound])(between)
    return result


def _proposed_sharpness(sharp: Array) -> float:
    """Well above the station's own peaks and dips, which are sharper in a flashy or regulated river."""
    usual = sharp[(sharp > 0) & (sharp < _PLAINLY_SHARP)]
    if len(usual) < _LEAST_PEAKS:
        return _PLAINLY_SHARP
    return max(_upper_quantile(_SHARPNESS_MARGIN * usual, 0.9), _LEAST_SHARPNESS)


def _upper_quantile(values: Array, share: float) -> float:
    """Rounded up to two digits, so that the number in the log repeats the run."""
    known = values[np.isfinite(values)]
    value = float(np.quantile(known, share)) if known.size else 0.0
    if value == 0:
        return 0.0
    power = math.floor(math.log10(value)) - 1
    return float(f"{math.floor(value / 10**power) + 1}e{power}")
