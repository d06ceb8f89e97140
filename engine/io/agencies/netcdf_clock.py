"""The times of a NetCDF variable: their calendar, their step, and where each step starts."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...series.calendars import DAY, Calendar
from ...series.step import Step
from .base import Source
from .netcdf_values import attribute, exact_numbers, raw_numbers
from .timing import FROM_END, starts_of, usual_step

_FURTHEST = 1e13  # in any unit of time
_ENOUGH = 20  # times, to tell a station's own step by


@dataclass(frozen=True, eq=False)
class Clock:
    """``stamps`` are seconds since 1970, or NaN where unused. With time bounds they are the lower ones."""

    stamps: Array
    lengths: Array | None  # of the bounds, in seconds
    calendar: Calendar
    is_over_step: bool  # whether values are totals, means or extremes

    @classmethod
    def of(cls, file: Any, time: Any, variable: Any) -> Clock:
        from ..cf_times import decode_times

        numbers = _edges(file, time)
        known = np.isfinite(numbers).all(axis=-1)
        if not known.any() or np.abs(numbers[known]).max() > _FURTHEST:
            raise StochosError(
                tr("{name} holds no times, or impossible ones. Get a whole copy.", name=time.name)
            )
        units, name = attribute(time, "units"), attribute(time, "calendar") or "standard"
        seconds, calendar = decode_times(numbers[known].ravel(), units, name)
        stamps, seconds = np.full(time.shape, np.nan), seconds.reshape(known.sum(), -1)
        stamps[known] = seconds[:, 0]
        method = re.search(r"time: *(sum|mean|m(ax|in)imum)", attribute(variable, "cell_methods"))
        lengths = np.diff(seconds).ravel()
        return cls(stamps, lengths if lengths.size else None, calendar, bool(method))

    def steps(self, times: list[Array]) -> list[Step]:
        """For each station: the length of the bounds, or its spacing. A short record follows the longest."""
        lengths = self.lengths
        if not times:
            return []
        if lengths is not None and np.ptp(lengths) == 0 and 0 < lengths[0] < 28 * DAY:
            return [Step(int(lengths[0]))] * len(times)
        usual = usual_step(max(times, key=len), self.calendar)
        if lengths is not None and np.any(np.abs(lengths / usual.seconds - 1) > 0.1):
            raise StochosError(
                tr("The time bounds do not all span {usual}. Keep the steps of one length.", usual=usual)
            )
        return [usual_step(own, self.calendar) if len(own) > _ENOUGH else usual for own in times]

    def starts(self, source: Source, times: Array, step: Step) -> tuple[Array, str]:
        if self.lengths is not None:
            return times, tr("each step starts at its lower time bound")
        if source.reading.stamps_end:
            return starts_of(times, step, self.calendar), FROM_END
        source.tally.warn(
            tr(
                "Series of totals or means with no time bounds were taken as stamped at the start of each "
                "step: {{}}. If they are stamped at its end, set TIME_STAMPS."
            ),
            self.is_over_step and source.reading.stamps_end is None,
        )
        return times, tr("each time was taken as the start of its step")


def _edges(file: Any, time: Any) -> Array:
    """Along a last axis, each step's lower and upper bound, or else its time alone."""
    bounds = file.variables.get(attribute(time, "bounds"))
    if bounds is not None and bounds.shape == (*time.shape, 2):
        edges = np.sort(_numbers(bounds))
        if np.any(np.diff(edges) > 0):
            return edges
    return _numbers(time)[..., None]


def _numbers(variable: Any) -> Array:
    is_packed = attribute(variable, "scale_factor") or attribute(variable, "add_offset")
    return exact_numbers(variable) if is_packed else raw_numbers(variable)
