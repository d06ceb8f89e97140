"""Fine series whose days add up to the observed ones, made a piece at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import fields
from functools import partial

import numpy as np

from ...arrays import Array
from ...parallel import random_stream, unit_of
from ...series.calendars import DAY
from ...stats.repair import symmetric_root
from ..synthetic import Synthetic
from .kernels import first_state, split_stations
from .model import RainModel, with_neighbours
from .reading import fine_axis
from .scales import SEASONS
from .storms import HABITS, Storms
from .timing import day_delays

_VALUES_AT_ONCE = 1_000_000


def fine_series(model: RainModel, seed: int) -> Synthetic:
    """The steps of all gauges' days."""
    axis = fine_axis(model.days.axis, model.offsets, model.step)
    factor = None if model.timing is None else symmetric_root(model.timing)
    return Synthetic(axis, model.days.ids, partial(_pieces, model, factor, seed))


def _pieces(model: RainModel, factor: Array | None, seed: int, realisation: int) -> Iterator[Array]:
    """The noise follows the clock, and each gauge takes its own days out of it."""
    unit = unit_of("\n".join(model.days.ids))  # so that separate runs do not share their storms
    random = random_stream(seed, realisation, unit)
    count, steps = len(model.days.ids), DAY // model.step.count
    delays = np.column_stack(
        [(model.offsets - model.offsets.min()) // model.step.count, day_delays(model.offsets)]
    )
    margin, seasons = int(delays[:, 0].max()), SEASONS.of(model.days.axis)
    days, storms = with_neighbours(model.days.values.T), [*map(_stacked, zip(*model.storms))]

    def after(ahead: Array, length: int) -> Array:
        """(station, place, 2): the noise that was drawn ahead, and so much more."""
        noise = random.standard_normal((2, count, length))
        both = np.empty((count, ahead.shape[1] + length, 2))
        both[:, : ahead.shape[1]] = ahead
        both[:, ahead.shape[1] :, 0], both[:, ahead.shape[1] :, 1] = (
            noise if factor is None else factor @ noise
        )
        return both

    none = np.empty((count, 0, 2))
    states = np.array([first_state(*one) for one in after(none, 1)[:, 0]])
    of_steps, of_days = after(none, margin), after(none, 2)
    left: Array = np.full((margin, count), np.nan)
    for run in _runs(seasons, max(1, _VALUES_AT_ONCE // (count * steps))):
        length = (run.stop - run.start) * steps
        of_steps, of_days = after(of_steps, length), after(of_days, length // steps)
        rain: Array = np.full((margin + length, count), np.nan)
        rain[:margin] = left
        split_stations(
            days[:, run].copy(),
            of_steps,
            of_days,
            delays,
            states,
            tuple(HABITS),
            storms[seasons[run.start]],
            rain,
        )
        of_steps, of_days, left = of_steps[:, length:], of_days[:, -2:], rain[length:]
        yield rain[:length]
    if margin:
        yield left


def _stacked(storms: Sequence[Storms]) -> tuple[Array, ...]:
    """Each field, with the stations first."""
    return tuple(np.array([getattr(one, field.name) for one in storms], float) for field in fields(Storms))


def _runs(seasons: Array, longest: int) -> Iterator[slice]:
    """Days in a row of one season."""
    edges = np.r_[0, np.flatnonzero(np.diff(seasons)) + 1, len(seasons)]
    for first, end in zip(edges, edges[1:]):
        yield from (slice(start, min(start + longest, end)) for start in range(first, end, longest))
