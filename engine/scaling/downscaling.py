"""The whole job: a series of stations, or a grid in blocks of cells."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..language import tr
from ..monitor import Monitor
from ..parallel import ordered_map, slices
from ..series.axis import TimeAxis
from ..series.series import Series
from ..series.step import Step
from . import constants
from .calibration import Calibration, calibrate
from .downscaler import Downscaler, Estimate
from .profile import MOST_PLACES, Profile
from .request import ALL_MONTHS, Method, Request
from .screening import is_downscaled, report_remarks

if TYPE_CHECKING:
    import pandas as pd

Block = tuple[Array, Array]  # the positions of some places, and their values (step, place)
Examples = dict[int, tuple[Array, Array]]  # for a few places, their values and their four statistics
VALUES_AT_ONCE = 500_000  # in a block; a thread works on about a dozen copies of it
_LEAST_COST = 100  # values, that a place takes however short its record
_HOUR = 3600
_ROUNDING_NOISE = 1e-5  # of the largest value


class Part(NamedTuple):
    """Some places' estimate, as (value and bounds, statistic, place), and their ``Remark`` flags."""

    places: Array
    found: Array
    remarks: Array
    examples: Examples

    @classmethod
    def joined(cls, parts: Iterable[Part]) -> Part:
        arrays = []
        examples: Examples = {}
        for part in parts:
            arrays.append(part[:3])
            examples = first_examples({**examples, **part.examples})
        places, found, remarks = (np.concatenate(pieces, axis=-1) for pieces in zip(*arrays))
        return cls(places, found, remarks, examples)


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
                tr(
                    "The target step, {target}, is longer than the record's step of {source}. Choose "
                    "{source} or a shorter step.",
                    target=request.target,
                    source=source,
                )
            )
        if not np.isin(axis.months(), request.months).any():
            raise StochosError(
                tr(
                    "No step of the record ({period}) starts in the chosen months. Choose others.",
                    period=axis,
                )
            )
        if not request.is_finer_than(source):
            if fine:
                monitor.warn(tr("The fine series was not used, because the target is the record's own step."))
            return cls(axis, Downscaler.uncalibrated(source, request), None)
        _check_steps(source, request, fine is not None, monitor)
        if not fine:
            return cls(axis, Downscaler.uncalibrated(source, request), None)
        calibration = calibrate(as_totals(fine, tr("fine series"), monitor), source, request, monitor)
        return cls(axis, Downscaler(source, request, calibration.correction), calibration)

    @property
    def block_size(self) -> int:
        """How many places to work on at once."""
        return max(1, VALUES_AT_ONCE // max(len(self.axis), _LEAST_COST))

    def parts(self, blocks: Iterable[Block]) -> Iterator[Part]:
        """Work through the blocks on threads."""
        return ordered_map(self._part, blocks)

    def _part(self, block: Block) -> Part:
        places, values = block
        estimate, remarks = self.downscaler.estimate(values, self.axis)
        found: Array = np.array(estimate)
        usable = np.flatnonzero(is_downscaled(remarks))
        chosen = usable[np.argsort(_scattered(places[usable]))[:MOST_PLACES]]
        examples = {int(places[one]): (values[:, one].copy(), found[0, :, one].copy()) for one in chosen}
        return Part(places, found, remarks, examples)


@dataclass(frozen=True, eq=False)
class Downscaled:
    """``profile`` shows the places ``shown``, whose statistics are ``of_shown``."""

    plan: Plan
    estimate: Estimate
    name: Callable[[int], str]
    shown: Array
    of_shown: Array  # (place, statistic)
    profile: Profile | None

    @classmethod
    def of(cls, plan: Plan, found: Array, examples: Examples, name: Callable[[int], str]) -> Downscaled:
        shown = np.array(sorted(examples), int)
        values, statistics = (np.array([examples[place][part] for place in shown]) for part in (0, 1))
        profile = Profile.of(plan.downscaler, values.T, plan.axis) if examples else None
        return cls(plan, Estimate.from_array(found), name, shown, statistics, profile)

    def __len__(self) -> int:
        return len(self.estimate.value.p_dry)

    def at(self, names: Sequence[str]) -> Estimate:
        """The estimate for the places with these names."""
        places = {self.name(place): place for place in range(len(self))}
        return self.estimate.take([places[name] for name in names])

    def to_frame(self) -> pd.DataFrame:
        """A row for each place, with the statistics and their bounds."""
        import pandas as pd

        names = pd.Index(map(self.name, range(len(self))), name="station")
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
    series = as_totals(series, tr("series"), monitor)
    plan = Plan.make(series.axis, request, fine, monitor)
    places = np.arange(len(series.ids))
    blocks = (
        (places[part], series.values[:, part]) for part in monitor.each(slices(len(places), plan.block_size))
    )
    whole = Part.joined(plan.parts(blocks))
    report_remarks(whole.remarks, tr("Stations"), series.ids.__getitem__, monitor)
    return Downscaled.of(plan, whole.found, whole.examples, series.ids.__getitem__)


def first_examples(examples: Examples) -> Examples:
    """Those that come first in a fixed scattered order, whatever the order in which they were found."""
    return {place: examples[place] for place in sorted(examples, key=_scattered)[:MOST_PLACES]}


def _scattered(place: Any) -> Any:
    return place * 0.6180339887 % 1


def _check_steps(source: Step, request: Request, is_calibrated: bool, monitor: Monitor) -> None:
    """Refuse or flag steps at which the errors of the method were never measured."""
    longest, shortest = Step(constants.SOURCE_RANGE[1]), Step(constants.TARGET_RANGE[0])
    if source.seconds > longest.seconds:
        if not is_calibrated:
            raise StochosError(
                tr(
                    "The record has a step of {source}. Totals over more than {longest} tell too little "
                    "about shorter steps. Give a fine series with a step of {target} to calibrate on.",
                    source=source,
                    longest=longest,
                    target=request.target,
                )
            )
        monitor.warn(
            tr(
                "Totals over {source} tell little about shorter steps, so the results rest mostly on the "
                "fine series. They hold only where the climate is like that of its gauges.",
                source=source,
            )
        )
    if request.target.seconds < shortest.seconds:
        monitor.warn(
            tr(
                "The method was never checked below {shortest}. Its errors may pass the intervals.",
                shortest=shortest,
            )
        )
    if request.wet_threshold and request.target.seconds < _HOUR and not is_calibrated:
        monitor.warn(
            tr(
                "With a wet threshold, errors at steps below an hour often pass the intervals. Give a fine "
                "series."
            )
        )
    if request.method is Method.PUBLISHED:
        monitor.warn(
            tr(
                "The published fit is ill-conditioned: its four statistics may be far off, and at odds with "
                "each other. Use it for comparison, and the default method for design."
            )
        )


def as_totals(series: Series, role: str, monitor: Monitor) -> Series:
    """With rounding noise below zero as zero. Real negatives are refused."""
    values = series.values
    negative = values < -_ROUNDING_NOISE * np.fmax.reduce(values, axis=None, initial=0.0)
    if negative.any():
        raise StochosError(
            tr(
                "{place} in the {role}, but totals such as rain cannot be negative ({count:,} such values in "
                "all). Blank them if they mark gaps.",
                place=series.place(negative),
                role=role,
                count=negative.sum(),
            )
        )
    if not np.any(values < 0):
        return series
    monitor.warn(
        tr(
            "{count:,} values of the {role} a rounding error below zero were taken as zero.",
            count=np.sum(values < 0),
            role=role,
        )
    )
    return series.with_values(np.maximum(values, 0))
