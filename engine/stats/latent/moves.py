"""The inner loops of the Gibbs sampler.

They share these arrays. ``y`` (step, station) is the state, ``white`` (step, component) its whitened
innovations, ``whitening`` is that of ``Process``, and ``regimes`` and ``weights`` have an entry a step.
The log density is −½ Σ (white[t, 0]² + weights[t] · |white[t, 1:]|²).
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...compiled import kernel
from .rows import add, product

_NO_BOUND = 1e9
_at = np.uintp  # an unsigned index needs no test of whether it counts from the end


@kernel(error_model="numpy")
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


@kernel(fastmath=True, error_model="numpy")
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
    shared, local = whitening[:, :, :, 0] ** 2, np.sum(whitening[:, :, :, 1:] ** 2, axis=3)
    for t in range(len(y)):
        reach = min(whitening.shape[1], len(y) - t)
        for i in range(y.shape[1]):
            if not dry[t, i]:
                continue
            precision = slope = 0.0
            for lag in range(reach):
                regime, weight = regimes[t + lag], weights[t + lag]
                effect, now = whitening[regime, lag, i], white[t + lag]
                precision += shared[regime, lag, i] + weight * local[regime, lag, i]
                slope += weight * product(effect, now) + (1 - weight) * effect[0] * now[0]
            deviation = 1 / np.sqrt(precision)
            pull, room = slope * deviation, (bounds[t, i] - y[t, i]) * precision * deviation
            change = (normal_below(room + pull, rng) - pull) * deviation
            y[t, i] += change
            for lag in range(reach):
                add(white[t + lag], whitening[regimes[t + lag], lag, i], change)


@kernel(fastmath=True, error_model="numpy")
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
    effect, unknown = np.empty(whitening.shape[1:3]), np.empty(y.shape[1], np.uintp)
    for t in range(len(y)):
        count, room = 0, _NO_BOUND
        for i in range(y.shape[1]):  # with no branch, which the processor could not foresee
            unknown[count] = i
            count += dry[t, i] | gaps[t, i]
            room = min(room, bounds[t, i] - y[t, i] + 2 * _NO_BOUND * (1 - dry[t, i]))
        if room == _NO_BOUND:
            continue
        reach, precision, slope = min(whitening.shape[1], len(y) - t), 0.0, 0.0
        for lag in range(reach):
            regime, weight, own, now = regimes[t + lag], weights[t + lag], effect[lag], white[t + lag]
            own[:] = 0.0
            for cell in range(count):
                add(own, whitening[regime, lag, unknown[cell]], 1.0)
            precision += weight * product(own, own) + (1 - weight) * own[0] ** 2
            slope += weight * product(own, now) + (1 - weight) * own[0] * now[0]
        root, centre = np.sqrt(precision), -slope / precision
        change = centre + normal_below((room - centre) * root, rng) / root
        for cell in range(count):
            y[t, unknown[cell]] += change
        for lag in range(reach):
            add(white[t + lag], effect[lag], change)


@kernel(fastmath=True, error_model="numpy")
def gap_system(
    entries: Array,
    steps: Array,
    stations: Array,
    starts: Array,
    white: Array,
    whitening: Array,
    gram: Array,
    regimes: Array,
    weights: Array,
) -> Array:
    """Put the gaps' precision matrix in the envelope ``entries``, and give the log density's slopes.

    ``gram[regime, lag, station, other lag, other station]`` holds the products of the whitening's rows,
    without component 0.
    """
    slopes, averages = np.zeros(len(steps)), whitening[:, :, :, 0].copy()
    entries[:] = 0.0
    for j in range(len(steps)):
        t, i, first = steps[j], _at(stations[j]), starts[j]
        for lag in range(min(whitening.shape[1], len(white) - t)):
            step = _at(t + lag)
            regime, weight = _at(regimes[step]), weights[step]
            shared, total = whitening[regime, lag, i, 0], product(whitening[regime, lag, i], white[step])
            slopes[j] -= weight * total + (1 - weight) * shared * white[step, 0]
            for k in range(starts[j + 1] - first):
                other_lag, other = t + lag - steps[_at(j + k)], _at(stations[_at(j + k)])
                if other_lag < 0:
                    break
                entries[_at(first + k)] += (
                    weight * gram[regime, lag, i, other_lag, other]
                    + shared * averages[regime, other_lag, other]
                )
    return slopes


@kernel(fastmath=True, error_model="numpy")
def move_gaps(
    steps: Array, stations: Array, changes: Array, y: Array, white: Array, whitening: Array, regimes: Array
) -> None:
    """Add ``changes`` to the gaps, and keep ``white`` in step."""
    for j in range(len(steps)):
        t, i = steps[j], stations[j]
        y[t, i] += changes[j]
        for lag in range(min(whitening.shape[1], len(y) - t)):
            add(white[t + lag], whitening[regimes[t + lag], lag, i], changes[j])


@kernel(fastmath=True, error_model="numpy")
def line_products(
    station: int, known: Array, y: Array, white: Array, whitening: Array, regimes: Array, weights: Array
) -> tuple[float, float, float, float, float]:
    """The weighted products u·u, u·v, v·v, u·white and v·white.

    ``white`` changes by u if the station's values at its ``known`` steps double, and by v if they rise by 1.
    """
    u, v = np.zeros(white.shape[1]), np.zeros(white.shape[1])
    uu = uv = vv = uw = vw = 0.0
    for t in range(len(y)):
        is_reached = False
        for lag in range(min(whitening.shape[1], t + 1)):
            if known[t - lag]:
                add(u, whitening[regimes[t], lag, station], y[t - lag, station])
                add(v, whitening[regimes[t], lag, station], 1.0)
                is_reached = True
        if is_reached:
            for k in range(len(u)):
                weight = weights[t] if k else 1.0
                uu += weight * u[k] * u[k]
                uv += weight * u[k] * v[k]
                vv += weight * v[k] * v[k]
                uw += weight * u[k] * white[t, k]
                vw += weight * v[k] * white[t, k]
            u[:], v[:] = 0.0, 0.0
    return uu, uv, vv, uw, vw
