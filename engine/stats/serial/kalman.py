"""The inner loops of the Kalman smoother (Durbin and Koopman 2012) for the process of ``Memory``.

The process is y(t) = c(t)·s(t − 1) + e(t), and its state moves on as s(t) = A s(t − 1) + b y(t).
``System`` holds b as ``intake``, and c as a row of ``coefficients`` for each regime. Each row and each
column of A has one entry at most, so a step costs the square of the state's size and not its cube.

A step is seen with some noise: none if it is observed, and infinite in a gap. These are the names,
given the steps before it, and the book's symbols:

    surprise    y(t) less its forecast                                   v
    weight      one over the variance of the surprise and the noise      1 / F
    link        the covariance of s(t) with y(t)                         P Zᵀ
    pull        the slope of the later steps' log likelihood along s(t)  r
    echo        their information on s(t), times the link                N P Zᵀ
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...compiled import kernel
from ..latent.moves import normal_below

_TINY = 1e-100  # keeps what fades away from becoming denormal, which is a hundred times slower
# The loops index whole arrays: a view of a row would cost more than the sums over it.
_kernel = kernel(error_model="numpy")
_inline = kernel(error_model="numpy", inline="always")


class System(NamedTuple):
    """(A s)[i] = keep[i] · s[source[i]], and (Aᵀ r)[i] = back_keep[i] · r[back_source[i]]."""

    coefficients: Array
    regimes: Array
    intake: Array
    source: Array
    keep: Array
    back_source: Array
    back_keep: Array


@_inline
def _dot(matrix: Array, row: int, vector: Array) -> float:
    total = 0.0
    for i in range(len(vector)):
        total += matrix[row, i] * vector[i]
    return total


@_inline
def _move_on(state: Array, value: float, intake: Array, source: Array, keep: Array) -> None:
    for i in range(len(state) - 1, -1, -1):
        state[i] = keep[i] * state[source[i]] + intake[i] * value + _TINY


@_inline
def _move_back(
    pull: Array, slope: float, coefficients: Array, regime: int, intake: Array, source: Array, keep: Array
) -> None:
    for i in range(len(pull)):
        slope += intake[i] * pull[i]
    for i in range(len(pull)):
        pull[i] = keep[i] * pull[source[i]] + slope * coefficients[regime, i] + _TINY


@_kernel
def forward_covariances(
    system: System, covariance: Array, shocks: Array, precisions: Array, links: Array, variances: Array
) -> None:
    """Fill ``links`` and the ``variances`` of each step's forecast, and move ``covariance`` on to the end.

    ``shocks`` are the variances of e, and ``precisions`` those of the noise: negative where there is none.
    """
    coefficients, regimes, intake, source, keep, _, _ = system
    size = len(intake)
    row, product, moved = np.empty(size), np.empty(size), np.empty(size)
    for t in range(len(shocks)):
        for i in range(size):
            row[i] = coefficients[regimes[t], i]
        for i in range(size):
            product[i] = _dot(covariance, i, row)
        variance = variances[t] = max(_dot(coefficients, regimes[t], product), 0.0) + shocks[t]
        left = 0.0 if precisions[t] < 0 else 1 / (1 + variance * precisions[t])
        for i in range(size):
            moved[i] = keep[i] * product[source[i]]
            links[t, i] = moved[i] + intake[i] * variance
        for i in range(size - 1, -1, -1):
            gained, lost = left * links[t, i] / variance, moved[i] / variance
            for j in range(i, -1, -1):
                kept = keep[i] * keep[j] * covariance[source[i], source[j]]
                covariance[i, j] = covariance[j, i] = kept + gained * links[t, j] - lost * moved[j] + _TINY


@_kernel
def backward_information(
    system: System, information: Array, links: Array, weights: Array, explained: Array, echoes: Array
) -> None:
    """With N the information of all later steps on s(t), fill ``explained`` with link·N link.

    ``echoes``, unless it is empty, gets N link. ``information`` is moved back to the start.
    """
    coefficients, regimes, intake, _, _, source, keep = system
    size = len(intake)
    row, passed, product, moved = np.empty(size), np.empty(size), np.empty(size), np.empty(size)
    for t in range(len(weights) - 1, -1, -1):
        for i in range(size):
            row[i], passed[i] = coefficients[regimes[t], i], intake[i] - weights[t] * links[t, i]
        own, total = weights[t], 0.0
        for i in range(size):
            echo = 0.0
            for j in range(size):
                echo += information[i, j] * links[t, j]
            product[i] = _dot(information, i, passed)
            own, total = own + product[i] * passed[i], total + echo * links[t, i]
            if len(echoes):
                echoes[t, i] = echo
        explained[t] = total
        for i in range(size):
            moved[i] = keep[i] * product[source[i]] + own * row[i] / 2
        for i in range(size):
            for j in range(i, size):
                kept = keep[i] * keep[j] * information[source[i], source[j]]
                information[i, j] = information[j, i] = kept + moved[i] * row[j] + row[i] * moved[j] + _TINY


@_kernel
def forecast_errors(system: System, links: Array, weights: Array, seen: Array) -> Array:
    """How far each step lies from its mean, given those before."""
    coefficients, regimes, intake, source, keep, _, _ = system
    state, found = np.zeros(len(intake)), np.empty(len(seen))
    for t in range(len(seen)):
        forecast = _dot(coefficients, regimes[t], state)
        found[t] = seen[t] - forecast
        _move_on(state, forecast, intake, source, keep)
        for i in range(len(state)):
            state[i] += weights[t] * found[t] * links[t, i]
    return found


@_kernel
def pulls(system: System, links: Array, weights: Array, surprises: Array) -> Array:
    """How far the later steps would move each step from its forecast, were it a gap."""
    coefficients, regimes, intake, _, _, source, keep = system
    pull, found = np.zeros(len(intake)), np.empty(len(surprises))
    for t in range(len(surprises) - 1, -1, -1):
        found[t] = _dot(links, t, pull)
        _move_back(
            pull, weights[t] * (surprises[t] - found[t]), coefficients, regimes[t], intake, source, keep
        )
    return found


@_kernel
def redraw_below(
    system: System,
    links: Array,
    weights: Array,
    echoes: Array,
    seen: Array,
    bounds: Array,
    dry: Array,
    rng: np.random.Generator,
) -> None:
    """Draw each dry step of ``seen`` below its bound, given all others: de Jong's (1997) scan sampler."""
    coefficients, regimes, intake, _, _, source, keep = system
    surprises, pull = forecast_errors(system, links, weights, seen), np.zeros(len(intake))
    for t in range(len(seen) - 1, -1, -1):
        slope = weights[t] * (surprises[t] - _dot(links, t, pull))
        if dry[t]:
            explained = 0.0
            for i in range(len(pull)):
                explained += links[t, i] * echoes[t, i]
            precision = weights[t] * (1 + weights[t] * max(explained, 0.0))
            root, centre = np.sqrt(precision), -slope / precision
            change = centre + normal_below((bounds[t] - seen[t] - centre) * root, rng) / root
            seen[t] += change
            slope += precision * change
            for i in range(len(pull)):
                pull[i] -= weights[t] * change * echoes[t, i]
        _move_back(pull, slope, coefficients, regimes[t], intake, source, keep)


@_kernel
def run(system: System, state: Array, shocks: Array) -> Array:
    """The process from a first ``state``, with these values of e."""
    coefficients, regimes, intake, source, keep, _, _ = system
    found = np.empty(len(shocks))
    for t in range(len(shocks)):
        found[t] = _dot(coefficients, regimes[t], state) + shocks[t]
        _move_on(state, found[t], intake, source, keep)
    return found


@_kernel
def products(system: System, values: Array, counts: Array) -> Array:
    """For each regime, the sums of products of (s(t − 1), y(t)) with itself, over the steps that count.

    The state starts from the series run backwards, which is as good a past as any.
    """
    coefficients, regimes, intake, source, keep, _, _ = system
    size = len(intake)
    sums, joint = np.zeros((len(coefficients), size + 1, size + 1)), np.zeros(size + 1)
    state = joint[:size]
    for t in range(len(values) - 1, 0, -1):
        _move_on(state, values[t], intake, source, keep)
    for t in range(len(values)):
        if counts[t]:
            joint[size] = values[t]
            for i in range(size + 1):
                for j in range(size + 1):
                    sums[regimes[t], i, j] += joint[i] * joint[j]
        _move_on(state, values[t], intake, source, keep)
    return sums
