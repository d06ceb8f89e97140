"""The choice of an auxiliary gauge and of the settings, by a short cross-validation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ...parallel import random_stream
from ...series.series import Series
from .gauges import shortlist
from .options import SamplingOptions
from .recession import Recession
from .sampler import FlowRecord, Sampler
from .setup import RECOMMENDED, Setup
from .trial import Trial, hide_runs

_PROBES, _MEMBERS = 2000, 6
_CLEARLY_LESS = 0.95  # a smaller gain is mostly chance
_VARIATIONS: list[dict[str, Any]] = [{"growth": 1}, {"growth": 4}, {"power": 0.5}, {"scanned": 0.5}]


def record_of(series: Series, ids: Sequence[str], options: SamplingOptions) -> FlowRecord:
    """The target, which is the first of ``ids``, and its auxiliaries."""
    flows = np.ascontiguousarray(series.select(ids).values.T, float)
    guide = flows[min(1, len(ids) - 1)]
    recession = Recession.proposed(guide, series.axis.step.seconds, options.window, options.change)
    return FlowRecord(flows, series.axis.year_phases(), recession)


def pick_auxiliary(
    series: Series, target: str, gaps: Array, options: SamplingOptions, monitor: Monitor
) -> list[str]:
    """The gauge that helps most in hidden runs, if any helps. All are tried on the same values."""
    names = shortlist(series, target, gaps, monitor)
    if not names:
        return []
    missing = np.isnan(series.select([target, *names]).values.T)
    folds = hide_runs(missing, gaps, _PROBES, random_stream(0, 0, 0))
    scores = []
    for rows in monitor.each([[0], *([0, row + 1] for row in range(len(names)))]):
        record = record_of(series, [[target, *names][row] for row in rows], options)
        sampler = Sampler.of(record, RECOMMENDED)
        scores.append(Trial.run(sampler, [fold.of_gauges(rows) for fold in folds], _MEMBERS, monitor).score())
    best = int(np.argmin(scores[1:]))
    return [names[best]] if scores[1 + best] < scores[0] else []


def tune(record: FlowRecord, gaps: Array, options: SamplingOptions, monitor: Monitor) -> Setup:
    """The recommended set-up, with each variation in turn that clearly lowers the error in hidden runs."""
    folds = hide_runs(np.isnan(record.flows), gaps, _PROBES, random_stream(0, 0, 1))
    best, least = RECOMMENDED.under(options), np.inf
    for variation in monitor.each([{}, *_VARIATIONS]):
        setup = replace(best, **variation).under(options)
        if setup != best or not variation:
            score = Trial.run(Sampler.of(record, setup), folds, _MEMBERS, monitor).score()
            if score < _CLEARLY_LESS * least:
                best, least = setup, score
    return best
