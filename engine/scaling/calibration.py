"""A downscaling corrected by gauges that were measured at a finer step.

Each fine gauge is summed to the coarse step and downscaled again. What the result lacks, on the scale of
``Statistics.logs``, is taken as a shift common to the region, plus a part that is the gauge's own, plus the
chance of a short record: a random-effects model.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import StochosError, listing
from ..language import tr
from ..monitor import Monitor
from ..series.aggregate import fits_into, totals
from ..series.series import Series
from ..series.step import Step
from . import constants
from .downscaler import GROWTH, Correction, Downscaler, reach
from .moments import Statistics
from .request import Method, Request
from .sample import Sample, standard_error
from .screening import is_downscaled, report_remarks, screen

LEAST_WET_TOTALS = 30  # coarse ones, in the chosen months
_PRIOR_GAUGES = 3  # how many gauges the usual scatter between gauges counts for, beside the user's own


@dataclass(frozen=True, eq=False)
class Calibration:
    """The fine gauges' statistics at the target step, and the correction that they give."""

    ids: tuple[str, ...]
    step: Step  # at which they were measured; longer than the target if they had to be downscaled too
    measured: Statistics
    uncalibrated: Statistics
    left_out: Statistics  # each gauge corrected by the others alone; NaN if there are none
    correction: Correction


def calibrate(fine: Series, source: Step, request: Request, monitor: Monitor) -> Calibration:
    """The correction for downscaling from ``source``. The gauges need no coordinates."""
    step = _measurable_step(fine.axis.step, source, request.target)
    ids, coarse, short = _paired_samples(fine, source, step, request, monitor)
    measurer = Downscaler.uncalibrated(step, replace(request, method=Method.POWER))
    downscaler = Downscaler.uncalibrated(source, request)
    measured, guessed = measurer.replicates(short), downscaler.replicates(coarse)

    misses = measured.logs() - guessed.logs()
    noise = standard_error(misses, downscaler.groups(coarse))
    usual = np.array(constants.BETWEEN_GAUGES[request.method.value]) * reach(source, request.target) ** GROWTH
    shifts, spreads, others = map(np.array, zip(*map(pool, misses[:, 0], noise, usual)))
    correction = Correction(shifts, np.hypot(spreads, measurer.correction.spread))
    if step != request.target:
        monitor.warn(
            tr(
                "The fine series gives no totals over {target}, so it calibrates down to {step} only. The "
                "rest of the way is uncalibrated, and the intervals allow for that.",
                target=request.target,
                step=step,
            )
        )
    return Calibration(ids, step, measured.at(0), guessed.at(0), guessed.at(0).shifted(others), correction)


def pool(misses: Array, noise: Array, usual: float) -> tuple[float, float, Array]:
    """The common shift, the standard deviation of a new gauge about it, and the shift without each gauge.

    ``noise`` is each miss's standard error, and ``usual`` the scatter between gauges in other regions.
    """
    known = np.isfinite(misses + noise)
    count = known.sum()
    if not count:
        return np.nan, np.nan, np.full(len(misses), np.nan)
    seen = _scatter(misses[known], noise[known], usual) if count > 1 else 0.0
    between = (_PRIOR_GAUGES * usual**2 + (count - 1) * seen) / (_PRIOR_GAUGES + count - 1)
    weights = np.where(known, 1 / (between + noise**2), 0)
    weighted = np.where(known, weights * misses, 0)
    rest = np.where(count > known, weights.sum() - weights, np.nan)
    shift = weighted.sum() / weights.sum()
    return shift, math.sqrt(between + 1 / weights.sum()), (weighted.sum() - weighted) / rest


def _scatter(misses: Array, noise: Array, usual: float) -> float:
    """The variance between gauges beyond their noise, weighted so that a short record counts little."""
    weights = 1 / (usual**2 + noise**2)
    weights /= weights.sum()
    squares = weights @ (misses - weights @ misses) ** 2
    shares = weights * (1 - weights)  # of each gauge's variance in the expected squares
    return max(float((squares - shares @ noise**2) / shares.sum()), 0.0)


def _measurable_step(fine: Step, source: Step, target: Step) -> Step:
    """The target, or else the shortest step above it that the fine totals add up to."""
    if fits_into(fine, target):
        step = target
    else:
        step = Step(fine.count * math.ceil(target.seconds / fine.seconds), fine.unit)
    if step.seconds >= source.seconds or not fits_into(fine, source):
        raise StochosError(
            tr(
                "The fine series has a step of {fine}, which cannot calibrate the way from {source} to "
                "{target}. Give one whose step is shorter than {source} and fits into it, and best into "
                "{target} too.",
                fine=fine,
                source=source,
                target=target,
            )
        )
    if step != target and step.seconds > constants.SOURCE_RANGE[1]:
        raise StochosError(
            tr(
                "The fine series has a step of {fine}, too long to tell anything about {target}. Give one "
                "with a step of a day or less.",
                fine=fine,
                target=target,
            )
        )
    return step


def _paired_samples(
    fine: Series, source: Step, step: Step, request: Request, monitor: Monitor
) -> tuple[tuple[str, ...], Sample, Sample]:
    """The usable gauges' ids, and their totals over ``source`` and over ``step`` for the very same times."""
    coarse, short = totals(fine, source), totals(fine, step)
    blocks = np.clip(coarse.axis.index(short.axis.times()), 0, len(coarse.axis) - 1)
    paired = np.where(np.isnan(coarse.values[blocks]), np.nan, short.values)
    year = Sample.of(coarse.values, coarse.axis)

    remarks = screen(year, source, request)
    wet = year.in_months(request.months).dry_below(request.wet_threshold).wet_count()
    usable = is_downscaled(remarks) & (wet >= LEAST_WET_TOTALS)
    ids = np.array(fine.ids, object)
    need = tr(
        "{least_wet_totals} wet totals of rain over {source} in the chosen months, each with no gap in it",
        least_wet_totals=LEAST_WET_TOTALS,
        source=source,
    )
    if not usable.any():
        raise StochosError(
            tr(
                "No gauge of the fine series ({ids}) has {need}. Give a longer record with its dry steps as "
                "zeros, choose more months, or leave the fine series out.",
                ids=listing(ids),
                need=need,
            )
        )
    if not usable.all():
        monitor.warn(
            tr(
                "Fine gauges that were not used: {names}. Each needs {need}.",
                names=listing(ids[~usable]),
                need=need,
            )
        )
    report_remarks(remarks[usable], tr("Fine gauges"), ids[usable].__getitem__, monitor)
    return tuple(ids[usable]), year.take(usable), Sample.of(paired[:, usable], short.axis)
