"""What kind of variable a series holds, and the values that are possible for it."""

from __future__ import annotations

from enum import Enum

import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..language import Term, tr
from ..monitor import Monitor
from .series import Series

LEAST_DRY_SHARE = 0.05
_NOISE = 1e-5  # of the largest value
_MOST_LEAP = 20  # from a station's rare values to its largest
_MOST_NEGATIVES_PER_ZERO = 0.25  # a rounded temperature has as many values at -1 as at 0


class Kind(Enum):
    """Intermittent like rain, positive like flow and wind, or unbounded like temperature."""

    INTERMITTENT = Term("intermittent")
    POSITIVE = Term("positive")
    UNBOUNDED = Term("unbounded")


def detect_kind(series: Series, wet_threshold: float = 0.0) -> Kind:
    """Intermittent if many values are zero and few negative; else unbounded if any is negative.

    Negatives that look like a code for gaps do not count, so that ``as_kind`` refuses them.
    """
    is_live = np.any(np.abs(series.values) > 0, axis=0)  # a gauge that is always zero may be dead
    values = series.values[:, is_live] if is_live.any() else series.values
    known = values[np.isfinite(values)]
    if not known.size:
        raise StochosError(tr("The series holds no values. Check that the right table was chosen."))
    noise = rounding_noise(series)
    if _has_negative_code(known, noise):
        known = np.where(known < -noise, np.nan, known)
    # By each station's own size, or a brook beside a great river would count as dry.
    zeros = sum(np.sum(sizes <= _NOISE * _largest(sizes)) for sizes in np.abs(values.T))
    negative, zero = np.mean(known < -noise), zeros / known.size
    if wet_threshold > 0 or (zero >= LEAST_DRY_SHARE and negative < _MOST_NEGATIVES_PER_ZERO * zero):
        return Kind.INTERMITTENT
    return Kind.UNBOUNDED if negative else Kind.POSITIVE


def as_kind(series: Series, kind: Kind, wet_threshold: float, monitor: Monitor) -> Series:
    """The series as fits see it: values below the wet threshold are zero. Real negatives are refused."""
    check_wet_threshold(kind, wet_threshold)
    if kind is Kind.UNBOUNDED:
        return series
    values = series.values
    negative = values < -rounding_noise(series)
    if negative.any():
        raise StochosError(
            tr(
                "{place}, but a variable that is {kind} cannot be negative ({count:,} such values in all). "
                "If they are codes for gaps or traces, name them in 'Import series'. Else blank them with "
                "'Inspect series', or set the kind of variable to unbounded.",
                place=series.place(negative),
                kind=kind.value,
                count=negative.sum(),
            )
        )
    warn_of_noise(np.count_nonzero(values < 0), monitor)
    return series.with_values(np.where(values < wet_threshold, 0.0, values))


def check_wet_threshold(kind: Kind | None, wet_threshold: float) -> None:
    if kind is Kind.UNBOUNDED and wet_threshold > 0:
        raise StochosError(tr("A wet threshold has no meaning for an unbounded variable. Set it to 0."))


def warn_of_noise(count: int, monitor: Monitor) -> None:
    """Tell how many values were set to zero from just below it, if any were."""
    if count:
        monitor.warn(tr("{count:,} values a rounding error below zero were taken as zero.", count=count))


def _has_negative_code(known: Array, noise: float) -> bool:
    """Whether one negative value recurs alone, and not as the tail of the values near zero."""
    negatives = known[known < -noise]
    if len(negatives) < 3 or np.ptp(negatives) > 0:
        return False
    small = np.sum((known >= -noise) & (known <= -negatives[0]))
    return bool(len(negatives) > small or np.mean(known == 0) >= LEAST_DRY_SHARE)


def rounding_noise(series: Series) -> float:
    """How far below zero a value may lie and still be zero."""
    return _NOISE * max(map(_largest, series.values.T))


def _largest(values: Array) -> float:
    """The largest value, but not one so absurd that it would turn all others into noise."""
    positive = values[values > 0]
    if not positive.size:
        return 0.0
    return float(min(positive.max(), _MOST_LEAP * np.quantile(positive, 0.999, method="lower")))
