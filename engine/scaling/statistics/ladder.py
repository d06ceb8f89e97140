"""The scales, in steps, at which statistics are given."""

from __future__ import annotations

import re

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...series.calendars import DAY
from ...series.step import Step

_YEAR = Step(12, "month").seconds
_ROUND_NUMBERS = np.outer(10.0 ** np.arange(9), [1, 1.5, 2, 3, 5, 7]).ravel()
_DURATIONS = np.r_[
    [1, 2, 3, 5, 10, 15, 20, 30],
    60 * np.array([1, 2, 3, 5, 10, 15, 20, 30]),
    3600 * np.array([1, 2, 3, 4, 6, 8, 12]),
    DAY * np.array([1, 2, 3, 5, 7, 10, 15, 20, 30, 45, 60, 90, 120, 180]),
    _YEAR * np.delete(_ROUND_NUMBERS, 1),
]
_MOST_SCALES = 200
_MOST_ROUNDING = 0.02  # a month is 30 days, but 36 hours are not 2 days


def usual_scales(step: Step | None) -> Array:
    """Round durations, from one step to far beyond any record; with no step, round numbers."""
    counts = _ROUND_NUMBERS if step is None else _DURATIONS / step.seconds
    return np.unique(np.r_[1, 2, 3, 4, counts[counts > 1].round()]).astype(np.int64)


def chosen_scales(text: str, step: Step | None) -> Array:
    """From text such as ``1h, 6h, 1d`` or ``1, 6, 24``. One step is always among them."""
    words = re.findall(r"[^\s,;]+(?:\s+[A-Za-z]+\b)?", text)
    if len(words) > _MOST_SCALES:
        raise StochosError(
            tr(
                "{count:,} scales pass the limit of {most_scales}. Give fewer.",
                count=len(words),
                most_scales=_MOST_SCALES,
            )
        )
    return np.unique([1, *(_steps_in(word, step) for word in words)])


def _steps_in(word: str, step: Step | None) -> int:
    if re.fullmatch(r"0*[1-9]\d{0,8}", word):
        return int(word)
    if step is None:
        raise StochosError(
            tr("The series has no dates, so give the scale '{word}' as a whole number of steps.", word=word)
        )
    try:
        count = Step.parse(word).seconds / step.seconds
    except StochosError:
        raise StochosError(
            tr(
                "'{word}' is not a scale. Give whole numbers of steps, or durations such as 6h, 1d, 1mo and "
                "1y.",
                word=word,
            )
        ) from None
    if abs(round(count) - count) > _MOST_ROUNDING * count:
        raise StochosError(
            tr(
                "The scale {word} is no whole number of the series' steps of {step}. Change it.",
                word=word,
                step=step,
            )
        )
    return round(count)
