"""The whole job: a series of stations, or a grid in blocks of cells."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Callable

import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..monitor import Monitor
from ..parallel import ordered_map
from ..series.axis import TimeAxis
from ..series.series import Series
from ..series.step import Step
from . import constants
from .calibration import Calibration, calibrate
from .downscaler import Downscaler, Estimate
from .profile import MOST_PLACES, Profile
from .request import ALL_MONTHS, Method, Request
from .screening import Remark, is_downscaled, report_remarks

if TYPE_CHECKING:
    import pandas as pd

Block = tuple[Array, Array]  # the positions of some places, and their values (step, place)
VALUES_AT_ONCE = 500_000  # in a block; a thread works on about a dozen copies of it
_HOUR = 3600
_ROUNDING_NOISE = 1e-5  # of the largest value


@dataclass(frozen=True, eq=False)
class Plan:
    """A request that has been checked against the record's time axis, and calibrated if it can be."""

    axis: TimeAxis
    downscaler: Downscaler
    calibration: Calibration | None

    @classmethod
    def make(cls, axis: TimeAxis, request: Request, fine: Series | None, monitor: Monitor) -> Plan:
        source = axis.step
        if request.target.seconds > source.seconds:
            raise StochosError(
                f"The target step, {request.target}, is longer than the record's step of {source}. "
                f"Choose {source} or a shorter step."
            )
        if not np.isin(axis.months(), request.months).any():
            raise StochosError(f"No step of the record ({axis}) starts in the chosen months. Choose others.")
        if not request.is_finer_than(source):
            if fine:
                monitor.warn("The fine series was not used, because the target is the record's own step.")
            return cls(axis, Downscaler.uncalibrated(source, request), None)
        _check_steps(source, request, fine is not None, monitor)
        if not fine:
            return cls(axis, Downscaler.uncalibrated(source, request), None)
        calibration = calibrate(as_totals(fine, "fine series", monitor), source, request, monitor)
        return cls(axis, Downscaler(source, request, calibration.correction), calibration)

    @property
    def block_size(self) -> int:
        """How many places to work on at once."""
        return max(1, VALUES_AT_ONCE // len(self.axis))


@dataclass(frozen=True, eq=False)
class Downscaled:
    """``estimate`` and ``remarks`` have a value for each place; ``profile`` shows the places ``shown``."""

    plan: Plan
    estimate: Estimate
    remarks: Array
    name: Callable[[int], str]
    shown: Array
    profile: Profile | None

    def at(self, names: Sequence[str]) -> Estimate:
        """The estimate for the places with these names."""
        places = {self.name(place): place for place in range(len(self.remarks))}
        return self.estimate.take([places[name] for name in names])

    def to_frame(self) -> pd.DataFrame:
        """A row for each place, with the statistics and their bounds."""
        import pandas as pd

        names = pd.Index(map(self.name, range(len(self.remarks))), name="station")
        return pd.DataFrame(self.estimate.columns(), index=names)


def downscale(
    series: Series,
    target: Step | str,
    *,
    fine: Series | None = None,
    months: Sequence[int] = ALL_MONTHS,
    wet_threshold: float = 0.0,
    published: bool = False,
    interval: float = 0.9,
    monitor: Monitor | None = None,
) -> Downscaled:
    """Probability dry, variance, L-variation and L-skewness of each station's totals over a shorter step.

    ``fine`` holds gauges of the same region at a shorter step, which calibrate the method.
    """
    step = Step.parse(target) if isinstance(target, str) else target
    method = Method.PUBLISHED if published else Method.POWER
    request = Request(step, tuple(months), wet_threshold, method, interval)
    return downscale_series(series, request, fine, monitor or Monitor())


def downscale_series(series: Series, request: Request, fine: Series | None, monitor: Monitor) -> Downscaled:
    series = as_totals(series, "series", monitor)
    plan = Plan.make(series.axis, request, fine, monitor)
    count = len(series.ids)
    parts = np.split(np.arange(count), range(plan.block_size, count, plan.block_size))
    blocks = ((places, series.values[:, places]) for places in monitor.each(parts))
    result = downscale_blocks(plan, blocks, count, series.ids.__getitem__)
    report_remarks(result.remarks, "Stations", result.name, monitor)
    return result


def downscale_cells(
    plan: Plan, blocks: Iterable[Block], count: int, name: Callable[[int], str], monitor: Monitor
) -> Downscaled:
    """Downscale a grid of ``count`` cells. Those in no block, or with no value, get no warning."""
    result = downscale_blocks(plan, blocks, count, name)
    land = np.flatnonzero(result.remarks != Remark.EMPTY)
    if not land.size:
        raise StochosError("No cell of the grid holds a value. Check the variable, and the mask if any.")
    report_remarks(result.remarks[land], "Cells", lambda place: name(land[place]), monitor)
    monitor.note(f"{land.size:,} of the {count:,} cells have values.")
    return result


def downscale_blocks(
    plan: Plan, blocks: Iterable[Block], count: int, name: Callable[[int], str]
) -> Downscaled:
    """Work through the blocks on threads, and keep the values of a few places for the profile."""
    found, remarks = np.full((3, 4, count), np.nan), np.full(count, int(Remark.EMPTY))
    kept: dict[int, Array] = {}

    def work(block: Block) -> tuple[Block, tuple[Estimate, Array]]:
        return block, plan.downscaler.estimate(block[1], plan.axis)

    for (places, values), (estimate, flags) in ordered_map(work, blocks):
        found[:, :, places], remarks[places] = estimate, flags
        kept = _for_show(kept, places, values, is_downscaled(flags))
    shown = np.array(sorted(kept), int)
    columns = [kept[place] for place in shown]
    profile = Profile.of(plan.downscaler, np.column_stack(columns), plan.axis) if kept else None
    return Downscaled(plan, Estimate.from_array(found), remarks, name, shown, profile)


def _for_show(kept: dict[int, Array], places: Array, values: Array, usable: Array) -> dict[int, Array]:
    """Of the places so far, those that come first in a fixed scattered order, with their values."""
    columns = dict(zip(places[usable].tolist(), values.T[usable]))
    candidates = {**kept, **columns}
    chosen = sorted(candidates, key=lambda place: place * 0.6180339887 % 1)[:MOST_PLACES]
    return {place: candidates[place].copy() for place in chosen}


def _check_steps(source: Step, request: Request, is_calibrated: bool, monitor: Monitor) -> None:
    """Refuse or flag steps at which the errors of the method were never measured."""
    longest, shortest = Step(constants.SOURCE_RANGE[1]), Step(constants.TARGET_RANGE[0])
    if source.seconds > longest.seconds:
        if not is_calibrated:
            raise StochosError(
                f"The record has a step of {source}. Totals over more than {longest} tell too little about "
                f"shorter steps. Give a fine series with a step of {request.target} to calibrate on."
            )
        monitor.warn(
            f"Totals over {source} tell little about shorter steps, so the results rest mostly on the fine "
            "series. They hold only where the climate is like that of its gauges."
        )
    if request.target.seconds < shortest.seconds:
        monitor.warn(f"The method was never checked below {shortest}. Its errors may pass the intervals.")
    if request.wet_threshold and request.target.seconds < _HOUR and not is_calibrated:
        monitor.warn(
            "With a wet threshold, errors at steps below an hour often pass the intervals. Give a fine "
            "series."
        )
    if request.method is Method.PUBLISHED:
        monitor.warn(
            "The published fit is ill-conditioned: its four statistics may be far off, and at odds with each "
            "other. Use it for comparison, and the default method for design."
        )


def as_totals(series: Series, role: str, monitor: Monitor) -> Series:
    """With rounding noise below zero as zero. Real negatives are refused."""
    values = series.values
    negative = values < -_ROUNDING_NOISE * np.fmax.reduce(values, axis=None, initial=0.0)
    if negative.any():
        raise StochosError(
            f"{series.place(negative)} in the {role}, but totals such as rain cannot be negative "
            f"({negative.sum():,} such values in all). Blank them if they mark gaps."
        )
    if not np.any(values < 0):
        return series
    monitor.warn(
        f"{np.sum(values < 0):,} values of the {role} a rounding error below zero were taken as zero."
    )
    return series.with_values(np.maximum(values, 0))
