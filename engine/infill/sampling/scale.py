"""The scale on which flows are compared."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array

_LIFT = 0.01  # of the mean flow, so that a dry river has a logarithm


@dataclass(frozen=True)
class Scale:
    """A power of the flow above ``origin``, or with power 0 its logarithm. The record spans 0 to 1."""

    power: float
    origin: float
    least: float
    most: float

    @classmethod
    def of(cls, flow: Array, power: float) -> Scale:
        """For a record that has at least two different values."""
        least, most = float(np.nanmin(flow)), float(np.nanmax(flow))
        floor = min(least, 0.0)
        return cls(power, floor - _LIFT * (float(np.nanmean(flow)) - floor), least, most)

    def forward(self, flow: Array) -> Array:
        low, high = self._ends
        return (self._raised(flow) - low) / (high - low)

    def back(self, scaled: Array) -> Array:
        """Flows, also beyond the record's range, but never below both zero and its least value."""
        low, high = self._ends
        raised = low + np.asarray(scaled, float) * (high - low)
        above = np.maximum(raised, 0) ** (1 / self.power) if self.power else np.exp(raised)
        return np.maximum(np.where(scaled == 0, self.least, self.origin + above), min(self.least, 0.0))

    @property
    def _ends(self) -> Array:
        return self._raised(np.array([self.least, self.most]))

    def _raised(self, flow: Array) -> Array:
        return (flow - self.origin) ** self.power if self.power else np.log(flow - self.origin)
