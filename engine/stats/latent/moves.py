"""The inner loops of the Gibbs sampler.

They share these arrays. ``y`` (step, station) is the state, ``white`` (step, component) its whitened
innovations, ``whitening`` is that of ``Process``, and ``regimes`` and ``weights`` have an entry a step.
The log density is −½ Σ (white[t, 0]² + weights[t] · |white[t, 1:]|²).
"""

from __future__ import annotations

import numpy as np
from numba import njit

from ...arrays import Array


@njit(nogil=True, cache=True)
def normal_below(bound: float, rng: np.random.Generator) -> float:
    """A standard normal value under a bound; in the far tail by the method of Robert (1995)."""
    # Numba 0.56 offers uniform numbers only, so the normal ones come from Marsaglia's polar method.
    while bound > -0.3:
        first, second = 2 * rng.random() - 1, 2 * rng.random() - 1
        square = first * first + second * second
        if 0 < square < 1:
            factor = np.sqrt(-2 * np.log(square) / square)
            if first * factor <= bound:
                return first * factor
            if second * factor <= bound:
                return second * factor
    rate = (np.sqrt(bound * bound + 4) - bound) / 2
    while True:
        value = -np.log(1 - rng.random()) / rate - bound
        if not rng.random() > np.exp(-((value - rate) ** 2) / 2):
            return -value


@njit(nogil=True, cache=True, fastmath=True, inline="always")
def _product(first: Array, second: Array, weight: float) -> float:
    total = 0.0
    for k in range(len(first)):
        total += first[k] * second[k]
    return weight * total + (1 - weight) * first[0] * second[0]


@njit(nogil=True, cache=True, fastmath=True, inline="always")
def _add(target: Array, source: Array, factor: float) -> None:
    for k in range(len(target)):
        target[k] += factor * source[k]


@njit(nogil=True, cache=True, fastmath=True)
def redraw_dry(
    y: Array,
    white: Array,
    bounds: Array,
    dry: Array,
    whitening: Array,
    regimes: Array,
    weights: Array,
    rng: np.random.Generator,
) -> None:
    """Draw each dry cell below its bound, given all others."""
    for t in range(len(y)):
        reach = min(whitening.shape[1], len(y) - t)
        for i in range(y.shape[1]):
            if not dry[t, i]:
                continue
            precision = slope = 0.0
            for lag in range(reach):
                effect = whitening[regimes[t + lag], lag, i]
                precision += _product(effect, effect, weights[t + lag])
                slope += _product(effect, white[t + lag], weights[t + lag])
            root, centre = np.sqrt(precision), -slope / precision
            change = centre + normal_below((bounds[t, i] - y[t, i] - centre) * root, rng) / root
            y[t, i] += change
            for lag in range(reach):
                _add(white[t + lag], whitening[regimes[t + lag], lag, i], change)


@njit(nogil=True, cache=True, fastmath=True)
def shift_dry(
    y: Array,
    white: Array,
    bounds: Array,
    dry: Array,
    gaps: Array,
    whitening: Array,
    regimes: Array,
    weights: Array,
    rng: np.random.Generator,
) -> None:
    """Move all unknown cells of a step up or down together. Alone, each is held fast by the others."""
    effect = np.empty(whitening.shape[1:3])
    for t in range(len(y)):
        if not dry[t].any():
            continue
        reach, room = min(whitening.shape[1], len(y) - t), 1e9
        effect[:] = 0.0
        for i in range(y.shape[1]):
            if dry[t, i]:
                room = min(room, bounds[t, i] - y[t, i])
            if dry[t, i] or gaps[t, i]:
                for lag in range(reach):
                    _add(effect[lag], whitening[regimes[t + lag], lag, i], 1.0)
        precision = slope = 0.0
        for lag in range(reach):
            precision += _product(effect[lag], effect[lag], weights[t + lag])
            slope += _product(effect[lag], white[t + lag], weights[t + lag])
        root, centre = np.sqrt(precision), -slope / precision
        change = centre + normal_below((room - centre) * root, rng) / root
        for i in range(y.shape[1]):
            if dry[t, i] or gaps[t, i]:
                y[t, i] += change
        for lag in range(reach):
            _add(white[t + lag], effect[lag], change)


@njit(nogil=True, cache=True, fastmath=True)
def gap_system(
    steps: Array,
    stations: Array,
    starts: Array,
    white: Array,
    whitening: Array,
    gram: Array,
    regimes: Array,
    weights: Array,
) -> tuple[Array, Array]:
    """The precision matrix of the gaps, as an envelope, and the slope of the log density along each.

    ``gram[regime, lag, station, other lag, other station]`` holds the products of the whitening's rows,
    without component 0.
    """
    entries, slopes = np.zeros(starts[-1]), np.zeros(len(steps))
    for j in range(len(steps)):
        t, i, column = steps[j], stations[j], entries[starts[j] : starts[j + 1]]
        for lag in range(min(whitening.shape[1], len(white) - t)):
            regime, weight = regimes[t + lag], weights[t + lag]
            slopes[j] -= _product(whitening[regime, lag, i], white[t + lag], weight)
            products, shared = gram[regime, lag, i], whitening[regime, lag, i, 0]
            for k in range(len(column)):
                other_lag, other = t + lag - steps[j + k], stations[j + k]
                if other_lag < 0:
                    break
                column[k] += (
                    weight * products[other_lag, other] + shared * whitening[regime, other_lag, other, 0]
                )
    return entries, slopes


@njit(nogil=True, cache=True, fastmath=True)
def move_gaps(
    steps: Array, stations: Array, changes: Array, y: Array, white: Array, whitening: Array, regimes: Array
) -> None:
    """Add ``changes`` to the gaps, and keep ``white`` in step."""
    for j in range(len(steps)):
        t, i = steps[j], stations[j]
        y[t, i] += changes[j]
        for lag in range(min(whitening.shape[1], len(y) - t)):
            _add(white[t + lag], whitening[regimes[t + lag], lag, i], changes[j])
