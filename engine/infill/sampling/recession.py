"""The recession indicator of Oriani et al. (2016), section 2.3: 1 on a falling limb, 0 on a rising one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter1d

from ...arrays import Array
from ...compiled import kernel

_CHANGE = 0.25  # of the flow's mean absolute deviation
_LONGEST_WINDOW = 2 * 86_400  # seconds


@dataclass(frozen=True)
class Recession:
    """A limb ends at an extreme of ``window`` steps either way that lies over ``change`` from the last."""

    window: int
    change: float

    @classmethod
    def proposed(cls, flow: Array, step: float, window: int | None, change: float | None) -> Recession:
        """What is None is taken from a record with steps of ``step`` seconds.

        The window is the time in which the flow moves by the proposed change, on average.
        """
        usual = _CHANGE * float(np.nanmean(np.abs(flow - np.nanmean(flow))))
        lag = 1
        while 2 * lag <= min(_LONGEST_WINDOW / step, len(flow) / 10) and _mean_move(flow, 2 * lag) < usual:
            lag *= 2
        return cls(window or lag, usual if change is None else change)

    def indicator(self, flow: Array) -> Array:
        """1 from each peak on, 0 from each trough on, and NaN in the gaps."""
        known, size = np.isfinite(flow), 2 * min(self.window, len(flow)) + 1
        peaks, troughs = (
            side == maximum_filter1d(np.where(known, side, -np.inf), size, mode="nearest")
            for side in (flow, -flow)
        )
        turns = _turns(np.ascontiguousarray(flow), peaks, troughs, float(self.change))
        if len(turns) < 2:
            return np.where(known, 1.0, np.nan)
        passed = np.searchsorted(turns, np.arange(len(flow)), side="right")
        return np.where(known, (passed + (flow[turns[0]] < flow[turns[1]])) % 2, np.nan)


def _mean_move(flow: Array, lag: int) -> float:
    moves = np.abs(flow[lag:] - flow[:-lag])
    return float(np.nanmean(moves)) if np.isfinite(moves).any() else np.inf


@kernel()
def _turns(flow: Array, peaks: Array, troughs: Array, change: float) -> Array:
    """The steps of peaks and troughs in turn. Of several of a kind in a row, the most extreme counts."""
    turns, count = np.empty(len(flow) + 1, np.int64), 0
    high = low = -1  # the peak and the trough that wait for the flow to turn
    for step in np.flatnonzero(peaks | troughs):
        rising, falling = low < 0 <= high, high < 0 <= low
        if peaks[step] and low >= 0 and flow[step] - flow[low] > change:
            turns[count], high, low = low, step, -1
            count += 1
        elif troughs[step] and high >= 0 and flow[high] - flow[step] > change:
            turns[count], high, low = high, -1, step
            count += 1
        else:
            if peaks[step] and not (count and falling) and (high < 0 or flow[step] > flow[high]):
                high = step
            if troughs[step] and not (count and rising) and (low < 0 or flow[step] <= flow[low]):
                low = step
    turns[count] = max(high, low)
    return turns[: count + 1]
