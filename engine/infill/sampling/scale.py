"""The scale on which flows are compared."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array

_LIFT = 0.01  # of the mean flow, so that a dry river has a logarithm
_MOST_NEGATIVE = 0.05
_ROUNDING = 1e-6


@dataclass(frozen=True)
class Scale:
    """A power of the flow above ``origin``, or with power 0 its logarithm. The record spans 0 to 1."""

    power: float
    origin: float
    least: float
    most: float
    has_bed: bool  # whether zero is a floor, which only a few faulty values pass

    @classmethod
    def of(cls, flow: Array, power: float) -> Scale:
        """For a record that has at least two different values."""
        least, most = float(np.nanmin(flow)), float(np.nanmax(flow))
        floor = min(least, 0.0)
        has_bed = bool(np.sum(flow < 0) < _MOST_NEGATIVE * np.isfinite(flow).sum())
        return cls(power, floor - _LIFT * (float(np.nanmean(flow)) - floor), least, most, has_bed)

    @property
    def dry(self) -> float:
        """Where a flow of zero lies, or minus infinity if it means nothing special."""
        return float(self.forward(np.zeros(1))[0]) if self.has_bed else -np.inf

    def forward(self, flow: Array) -> Array:
        low, high = self._ends
        return (self._raised(flow) - low) / (high - low)

    def back(self, scaled: Array) -> Array:
        """Flows, also beyond the record's range, but never below both zero and its least value."""
        low, high = self._ends
        raised = low + np.asarray(scaled, float) * (high - low)
        above = np.maximum(raised, 0) ** (1 / self.power) if self.power else np.exp(raised)
        is_dry = np.abs(scaled - self.dry) < _ROUNDING
        return np.maximum(np.where(is_dry, 0.0, self.origin + above), min(self.least, 0.0))

    @property
    def _ends(self) -> Array:
        return self._raised(np.array([self.least, self.most]))

    def _raised(self, flow: Array) -> Array:
        return (flow - self.origin) ** self.power if self.power else np.log(flow - self.origin)
