"""The compiled loops of ``Storms.split``."""

from __future__ import annotations

import numpy as np
from numba import njit

from ...arrays import Array

_LATENT, _BURST, _SMOOTHED, _EXCESS, _RATE = 0, 1, 2, 4, 5
_ROUNDS, _MOST_EXCESS = 3, 4.0


def first_state(latent: float = 0.0, burst: float = 0.0) -> Array:
    """At the last step: both processes, both noises, the latent value's excess, and the rain for a weight."""
    return np.array([latent, burst, 0.0, 0.0, 0.0, 0.0])


@njit(nogil=True, cache=True)
def weigh(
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
    plain, bursts, latent, scratch = np.empty(steps), np.empty(steps), np.empty(steps), np.empty(steps)
    for day, total in enumerate(totals):
        before, goes_on = state[_LATENT] + cycle[-1], np.isnan(ends[day, 0])
        for step in range(steps):
            for one in (_LATENT, _BURST):
                state[_SMOOTHED + one] = links[2] * state[_SMOOTHED + one] + noise[day, step, one]
                state[one] = links[one] * state[one] + shocks[one] * state[_SMOOTHED + one]
            leaning = ends[day, 1] * fading[-1 - step] + (0.0 if goes_on else ends[day, 0] * fading[step])
            plain[step], bursts[step] = state[_LATENT] + leaning + cycle[step], state[_BURST]
        if not total > 0:
            continue
        for step in range(steps):
            bursts[step] = np.exp(burstiness * bursts[step])
        # The shift that joins the days moves the threshold and the rate, and they in turn move the shift.
        shift = threshold = rate = 0.0
        for _ in range(_ROUNDS if goes_on else 1):
            for step in range(steps):
                latent[step] = plain[step] + shift * memory[step]
            threshold, whole = _threshold(latent, counts[day], scratch), 0.0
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


@njit(nogil=True, cache=True)
def _threshold(latent: Array, count: float, scratch: Array) -> float:
    """The level that about ``count`` values pass, and at least one. It moves smoothly with the count."""
    count = max(count, 0.5)
    place = min(int(count), len(latent) - 1)
    scratch[:] = latent
    at = _select(scratch, place)
    below = scratch[place + 1 :].max() if place + 1 < len(latent) else at - 1.0
    return at + (count - place) * (below - at) - 1e-12


@njit(nogil=True, cache=True)
def _select(values: Array, place: int) -> float:
    """Hoare's selection, in place: the larger values go before ``place``, and the smaller after."""
    first, last = 0, len(values) - 1
    while first < last:
        pivot, left, right = values[place], first, last
        while left <= right:
            while values[left] > pivot:
                left += 1
            while values[right] < pivot:
                right -= 1
            if left <= right:
                values[left], values[right] = values[right], values[left]
                left, right = left + 1, right - 1
        first, last = left if right < place else first, right if place < left else last
    return values[place]


@njit(nogil=True, cache=True)
def tip_over(weights: Array, totals: Array, tip: float, fills: Array) -> None:
    """Turn weights into rain: each total as whole tips of a bucket, which starts the day so full."""
    for day, total in enumerate(totals):
        if not total > 0:
            weights[day] = total
            continue
        tips, held = max(np.rint(total / tip), 1.0), fills[day]
        factor = tips / weights[day].sum()
        for step in range(weights.shape[1]):
            held += factor * weights[day, step]
            tipped = np.floor(held)
            weights[day, step], held = total * tipped / tips, held - tipped
