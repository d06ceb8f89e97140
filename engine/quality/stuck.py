"""Sensors that repeat one value for far longer than rounding or calm weather explains."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Array
from ..language import Term
from ..series.kind import Kind
from .flags import Check, Flag, equal_runs

_LEAST_RUN = 5
_TIMES_USUAL = 4  # if lengths were geometric, one run in 100⁴ would be so long
_LEVELS = 5
_LEAST_RUNS_PER_LEVEL = 100


def stuck_values(values: Array, station: int, kind: Kind) -> Iterator[Flag]:
    """Overlong runs in one station's values. Zeros of a bounded kind are left to the check of false zeros."""
    for start, stop, count, usual in overlong_runs(values, skip_zeros=kind is Kind.INTERMITTENT):
        if values[start] != 0 or kind is Kind.UNBOUNDED:
            reason = (
                Term(
                    "The value {value:g} comes {count:,} times in a row; at this level the station seldom "
                    "has more than {usual}.",
                    value=values[start],
                    count=count,
                    usual=usual,
                )
                if usual
                else Term(
                    "The value {value:g} comes {count:,} times in a row.", value=values[start], count=count
                )
            )
            yield Flag(station, start, stop, Check.STUCK, reason)


def overlong_runs(values: Array, *, skip_zeros: bool = False) -> Iterator[tuple[int, int, int, int]]:
    """The start, stop and count of each run of equal values that is far too long, and the usual count.

    Low flows and light rain repeat more than high ones, so a run is measured against those at its own level.
    """
    steps = np.flatnonzero(np.isfinite(values))
    if not len(steps):
        return
    starts, stops = equal_runs(values[steps])
    if skip_zeros:
        starts, stops = (ends[values[steps[starts]] != 0] for ends in (starts, stops))
    counts = stops - starts
    usual = _usual_counts(values[steps[starts]], counts)
    for run in np.flatnonzero(counts >= np.maximum(_TIMES_USUAL * usual + 1, _LEAST_RUN)):
        yield steps[starts[run]], steps[stops[run] - 1] + 1, counts[run], usual[run]


def _usual_counts(levels: Array, counts: Array) -> Array:
    """For each run, the count that 99 in 100 of the runs at a like level stay within; 0 for a lone run."""
    usual = np.zeros(len(counts), int)
    if len(counts) > 1:
        classes = np.clip(len(counts) // _LEAST_RUNS_PER_LEVEL, 1, _LEVELS)
        level = np.searchsorted(np.quantile(levels, np.arange(1, classes) / classes), levels)
        for like in (level == one for one in np.unique(level)):
            usual[like] = np.quantile(counts[like], 0.99, method="lower")
    return usual
