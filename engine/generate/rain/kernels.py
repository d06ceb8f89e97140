"""The compiled loops of ``Storms.split``."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Array
from ...compiled import kernel

_LATENT, _BURST, _SMOOTHED, _EXCESS, _RATE = 0, 1, 2, 4, 5
_ROUNDS, _MOST_EXCESS = 3, 4.0
_LIGHT = 0.3  # of the mean wet day: totals far below it pull alike


def first_state(latent: float = 0.0, burst: float = 0.0) -> Array:
    """At the last step: both processes, both noises, the latent value's excess, and the rain for a weight."""
    return np.array([latent, burst, 0.0, 0.0, 0.0, 0.0])


@kernel()
def split_days(
    days: Array,
    of_steps: Array,
    of_days: Array,
    state: Array,
    habits: tuple[float, ...],
    free: Array,
    usual: float,
    tip: float,
    cycle: Array,
) -> Array:
    """(day, step). The arguments are those of ``Storms.split``, and then the fields of ``Storms``."""
    growth, scatter, hours, lean, pull, push, dry = habits
    steps, totals = len(cycle), days[:, 1].copy()
    counts, ends = np.zeros(len(days)), np.zeros((len(days), 2))
    for day, total in enumerate(totals):
        if not total > 0:
            continue
        size, own = np.log(max(total, tip) / usual), np.log(total / usual + _LIGHT)
        counts[day] = steps * _normal_share(free[0] + (growth + free[5]) * size + scatter * of_days[day, 0])
        for end in range(2):
            other = days[day, 2 * end]
            if other >= 0:
                ends[day, end] = (
                    lean + pull * np.log(other / usual + _LIGHT) + push * own + dry * (other == 0)
                )
        if days[day, 0] > 0:
            ends[day, 0] = np.nan
    links = np.exp(-24 / steps / np.exp(free[2:5]))
    fading = np.exp(-(np.arange(steps) + 0.5) * 24 / steps / hours)
    rain = _weigh(totals, counts, ends, fading, cycle, of_steps, links, np.exp(free[1]), state)
    _tip_over(rain, totals, tip, of_days[:, 1])
    return rain


@kernel()
def split_stations(
    days: Array,
    of_steps: Array,
    of_days: Array,
    delays: Array,
    states: Array,
    habits: tuple[float, ...],
    storms: tuple[Array, Array, Array, Array],
    rain: Array,
) -> None:
    """``split_days`` into ``rain`` (step, station). All else but the habits has the stations first.

    ``delays`` (station, 2) are the step and the day of the noise at which each station's days start.
    """
    free, usual, tip, cycles = storms
    count, steps = days.shape[1], cycles.shape[1]
    for station in range(len(days)):
        first, later = delays[station]
        own = split_days(
            days[station],
            np.ascontiguousarray(of_steps[station, first : first + count * steps]).reshape(count, steps, 2),
            np.ascontiguousarray(of_days[station, later : later + count]),
            states[station],
            habits,
            free[station],
            usual[station],
            tip[station],
            cycles[station],
        )
        for step, value in enumerate(own.ravel()):
            rain[first + step, station] = value


@kernel()
def _normal_share(score: float) -> float:
    return 0.5 * math.erfc(-score / np.sqrt(2))


@kernel()
def _weigh(
    totals: Array,
    counts: Array,
    ends: Array,
    fading: Array,
    cycle: Array,
    noise: Array,
    links: Array,
    burstiness: float,
    state: Array,
) -> Array:
    """(day, step): the weight of each step in its day, with about ``counts`` of them above zero.

    ``ends`` (day, 2) are added to the latent value, times ``fading``. If the first is NaN, the day goes on
    from the rain of the step before. ``links`` are those of the two processes and of their noises.
    """
    steps, both = len(cycle), links[:2] * links[2]
    shocks = np.sqrt((1 - links[:2] ** 2) * (1 - links[2] ** 2) * (1 - both) / (1 + both))
    weights, memory = np.zeros((len(totals), steps)), links[0] ** np.arange(1.0, steps + 1)
    plain, bursts, latent = np.empty(steps), np.empty(steps), np.empty(steps)
    order = np.arange(steps).astype(np.uint32)
    for day, total in enumerate(totals):
        before, goes_on = state[_LATENT] + cycle[-1], np.isnan(ends[day, 0])
        _advance(state, noise[day], links, shocks, plain, bursts)
        if not total > 0:
            continue
        opening, closing = ends[day]
        if goes_on:
            opening = 0.0
        for step in range(steps):
            plain[step] = (
                plain[step] + (closing * fading[steps - 1 - step] + opening * fading[step]) + cycle[step]
            )
            bursts[step] = np.exp(burstiness * bursts[step])
        # The shift that joins the days moves the threshold and the rate, and they in turn move the shift.
        shift = threshold = rate = 0.0
        for _ in range(_ROUNDS if goes_on else 1):
            for step in range(steps):
                latent[step] = plain[step] + shift * memory[step]
            threshold, whole = _threshold(latent, counts[day], order), 0.0
            for step in range(steps):
                weights[day, step] = max(latent[step] - threshold, 0.0) * bursts[step]
                whole += weights[day, step]
            rate, excess = total / whole, state[_EXCESS]
            shift = (
                threshold
                - before
                + (min(excess * state[_RATE] / rate, _MOST_EXCESS) if excess > 0 else excess)
            )
        state[_EXCESS], state[_RATE] = latent[-1] - threshold, rate
    return weights


@kernel(inline="always")
def _advance(state: Array, noise: Array, links: Array, shocks: Array, latents: Array, bursts: Array) -> None:
    """Move both processes through a day, and leave their values in the last two arrays."""
    latent, burst, of_latent, of_burst = state[_LATENT], state[_BURST], state[_SMOOTHED], state[_SMOOTHED + 1]
    for step in range(len(latents)):
        of_latent, of_burst = links[2] * of_latent + noise[step, 0], links[2] * of_burst + noise[step, 1]
        latent, burst = links[0] * latent + shocks[0] * of_latent, links[1] * burst + shocks[1] * of_burst
        latents[step], bursts[step] = latent, burst
    state[_LATENT], state[_BURST], state[_SMOOTHED], state[_SMOOTHED + 1] = latent, burst, of_latent, of_burst


@kernel()
def _threshold(latent: Array, count: float, order: Array) -> float:
    """The level that about ``count`` values pass, and at least one. It moves smoothly with the count.

    ``order`` has the steps in any order. The one that it is left in makes a like day quick.
    """
    count = max(count, 0.5)
    place = min(int(count), len(latent) - 1)
    at = _select(latent, order, place)
    below = -np.inf if place + 1 < len(latent) else at - 1.0
    for later in range(place + 1, len(latent)):
        below = max(below, latent[order[later]])
    return at + (count - place) * (below - at) - 1e-12


@kernel(inline="always")
def _select(values: Array, order: Array, place: int) -> float:
    """Hoare's selection: in ``order``, the larger values go before ``place``, and the smaller after."""
    first, last = 0, len(values) - 1
    while first < last:
        pivot, left, right = values[order[place]], first, last
        while left <= right:
            while values[order[left]] > pivot:
                left += 1
            while values[order[right]] < pivot:
                right -= 1
            if left <= right:
                order[left], order[right] = order[right], order[left]
                left, right = left + 1, right - 1
        first, last = left if right < place else first, right if place < left else last
    return values[order[place]]


@kernel()
def _tip_over(weights: Array, totals: Array, tip: float, scores: Array) -> None:
    """Turn weights into rain: each total as whole tips of a bucket, filled at first by normal ``scores``."""
    for day, total in enumerate(totals):
        if not total > 0:
            weights[day] = total
            continue
        tips, held = max(np.rint(total / tip), 1.0), 0.001 + 0.998 * _normal_share(scores[day])
        factor = tips / weights[day].sum()
        for step in range(weights.shape[1]):
            held += factor * weights[day, step]
            tipped = np.floor(held)
            weights[day, step], held = total * tipped / tips, held - tipped
