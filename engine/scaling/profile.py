"""Statistics over a ladder of steps, measured and downscaled, for showing a fit."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..series.axis import TimeAxis
from .downscaler import Downscaler, Estimate
from .moments import Statistics
from .published import MULTIPLES, coarser_statistics
from .request import Method
from .sample import Sample

MOST_PLACES = 40  # more lines than this cannot be told apart in a chart
_RUNGS = 12


@dataclass(frozen=True, eq=False)
class Profile:
    """Steps are in seconds, and each statistic is (steps, places)."""

    measured_steps: Array  # the record's own, and some multiples
    measured: Statistics
    steps: Array  # from the target up; none if that is the record's own step
    curve: Estimate

    @classmethod
    def of(cls, downscaler: Downscaler, values: Array, axis: TimeAxis) -> Profile:
        """From the values (step, place) of places that can be downscaled."""
        request, source = downscaler.request, downscaler.source.seconds
        year = Sample.of(values, axis)
        coarser = coarser_statistics(year.in_months(request.months).whole(), request.wet_threshold)
        measured_steps, measured = source * np.array(MULTIPLES), Statistics(*coarser[:, :, 0].swapaxes(0, 1))
        if not request.is_finer_than(downscaler.source):
            return cls(measured_steps, measured, np.empty(0), Estimate.from_array(np.empty((3, 4, 0, 0))))

        longest = measured_steps[-1] if request.method is Method.PUBLISHED else source
        steps = np.geomspace(request.target.seconds, longest, _RUNGS)
        curve, groups = downscaler.curve(year), downscaler.groups(year)
        rungs = [downscaler.on_curve(curve, groups, step) for step in steps]
        return cls(measured_steps, measured, steps, Estimate.from_array(np.stack(rungs, axis=2)))
