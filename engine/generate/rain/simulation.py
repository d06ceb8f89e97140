"""Fine series whose days add up to the observed ones, made a piece at a time."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...arrays import Array
from ...parallel import random_stream, unit_of
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...stats.repair import symmetric_root
from ..synthetic import Synthetic
from .kernels import first_state
from .model import RainModel, with_neighbours
from .scales import SEASONS
from .storms import Noise
from .timing import day_delays

_VALUES_AT_ONCE = 1_000_000


def fine_series(model: RainModel, seed: int) -> Synthetic:
    """It runs from the earliest start of a gauge's first day to the latest end of a last one."""
    days, step, first = model.days.axis, model.step, int(model.offsets.min())
    length = (len(days) * DAY + int(np.ptp(model.offsets))) // step.count
    axis = TimeAxis(days.start + first, step, length, days.calendar)
    factor = None if model.timing is None else symmetric_root(model.timing)
    return Synthetic(axis, model.days.ids, partial(_pieces, model, factor, seed))


def _pieces(model: RainModel, factor: Array | None, seed: int, realisation: int) -> Iterator[Array]:
    """The noise follows the clock, and each gauge takes its own days out of it."""
    unit = unit_of("\n".join(model.days.ids))  # so that separate runs do not share their storms
    random = random_stream(seed, realisation, unit)
    count, steps = len(model.days.ids), DAY // model.step.count
    delays = (model.offsets - model.offsets.min()) // model.step.count
    margin, seasons = int(delays.max()), SEASONS.of(model.days.axis)
    days = [with_neighbours(values) for values in model.days.values.T]

    def drawn(length: int) -> Array:
        """(station, length, 2)."""
        noise = random.standard_normal((2, count, length))
        return np.stack(list(noise if factor is None else factor @ noise), axis=-1)

    states, ahead = [first_state(*one) for one in drawn(1)[:, 0]], drawn(margin)
    later, days_ahead = day_delays(model.offsets), drawn(2)
    left: Array = np.full((margin, count), np.nan)
    for run in _runs(seasons, max(1, _VALUES_AT_ONCE // (count * steps))):
        length = (run.stop - run.start) * steps
        of_steps, of_days = np.hstack([ahead, drawn(length)]), np.hstack([days_ahead, drawn(length // steps)])
        rain = np.vstack([left, np.full((length, count), np.nan)])
        for station, delay in enumerate(delays):
            own = of_days[station, later[station] : later[station] + length // steps]
            noise = Noise(of_steps[station, delay : delay + length].reshape(-1, steps, 2), own)
            storms = model.storms[station][seasons[run.start]]
            rain[delay : delay + length, station] = storms.split(
                days[station][run], noise, states[station]
            ).ravel()
        ahead, days_ahead, left = of_steps[:, length:], of_days[:, -2:], rain[length:]
        yield rain[:length]
    if margin:
        yield left


def _runs(seasons: Array, longest: int) -> Iterator[slice]:
    """Days in a row of one season."""
    edges = np.r_[0, np.flatnonzero(np.diff(seasons)) + 1, len(seasons)]
    for first, end in zip(edges, edges[1:]):
        yield from (slice(start, min(start + longest, end)) for start in range(first, end, longest))
