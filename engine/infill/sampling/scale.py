"""The scale on which flows are compared."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...series.kind import LEAST_DRY_SHARE

_LIFT = 0.01  # of the mean flow, so that a dry river has a logarithm
_MOST_NEGATIVE = 0.05
_ROUNDING = 1e-6


@dataclass(frozen=True)
class Scale:
    """A power of the flow above ``origin``, or with power 0 its logarithm. The record spans 0 to 1.

    ``bed`` is the flow at which the river stops falling: its least if that is common, as below a dam, or else
    zero, which only a few faulty values may pass. It is minus infinity if there is no such flow.
    """

    power: float
    origin: float
    least: float
    most: float
    bed: float

    @classmethod
    def of(cls, flow: Array, power: float) -> Scale:
        """For a record that has at least two different values."""
        least, most = float(np.nanmin(flow)), float(np.nanmax(flow))
        floor, count = min(least, 0.0), np.isfinite(flow).sum()
        if np.sum(flow == least) >= LEAST_DRY_SHARE * count:
            bed = least
        else:
            bed = 0.0 if np.sum(flow < 0) < _MOST_NEGATIVE * count else -np.inf
        return cls(power, floor - _LIFT * (float(np.nanmean(flow)) - floor), least, most, bed)

    @property
    def dry(self) -> float:
        """Where the bed lies on this scale."""
        return float(self.forward(np.array([self.bed]))[0]) if np.isfinite(self.bed) else -np.inf

    def forward(self, flow: Array) -> Array:
        low, high = self._ends
        return (self._raised(flow) - low) / (high - low)

    def back(self, scaled: Array) -> Array:
        """Flows, also beyond the record's range, but never below both zero and its least value."""
        low, high = self._ends
        raised = low + np.asarray(scaled, float) * (high - low)
        above = np.maximum(raised, 0) ** (1 / self.power) if self.power else np.exp(raised)
        is_dry = np.abs(scaled - self.dry) < _ROUNDING
        return np.maximum(np.where(is_dry, self.bed, self.origin + above), min(self.least, 0.0))

    @property
    def _ends(self) -> Array:
        return self._raised(np.array([self.least, self.most]))

    def _raised(self, flow: Array) -> Array:
        return (flow - self.origin) ** self.power if self.power else np.log(flow - self.origin)
