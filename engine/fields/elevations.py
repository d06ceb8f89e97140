"""The checks of a DEM against the gauges."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..errors import StochosError, listing
from ..language import tr
from ..monitor import Monitor
from .model import FieldModel
from .surface import LEAST_FOR_ELEVATION


def check_elevations(ids: Sequence[str], elevations: Array, monitor: Monitor) -> None:
    """Refuse a DEM that covers too few gauges to learn from, and name those that it misses."""
    off = [name for name, height in zip(ids, elevations) if np.isnan(height)]
    if len(ids) - len(off) < LEAST_FOR_ELEVATION:
        raise StochosError(
            tr(
                "The DEM has a height for {count} of the {gauges} gauges; at least {least_for_elevation} are "
                "needed to learn from it. Use a DEM that covers the gauges, or none.",
                count=len(ids) - len(off),
                gauges=len(ids),
                least_for_elevation=LEAST_FOR_ELEVATION,
            )
        )
    if off:
        monitor.warn(
            tr(
                "The DEM has no height for gauges {names}. They condition the fields, but say nothing of how "
                "the climate changes with height.",
                names=listing(off),
            )
        )


def check_same_elevations(model: FieldModel, elevations: Array) -> None:
    """Refuse a DEM that gives the gauges other heights than the model was fitted with."""
    saved = model.climate.elevations
    both = np.isfinite(saved) & np.isfinite(elevations)
    if both.any() and np.median(np.abs(elevations - saved)[both]) > 0.1 * np.ptp(saved[np.isfinite(saved)]):
        raise StochosError(
            tr(
                "The DEM puts the gauges at {mean:,.0f} on average, but the model has them at "
                "{other_mean:,.0f}. Use the DEM that it was fitted with, or one in the same unit.",
                mean=elevations[both].mean(),
                other_mean=saved[both].mean(),
            )
        )
