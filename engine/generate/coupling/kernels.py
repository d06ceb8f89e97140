"""The arithmetic of one period, compiled: its arrays are too small to pay for numpy's calls."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...compiled import kernel

_MOST_LOG_RATIO = 4.0
_MOST_STRETCH = 5.0  # of a period with dry steps: a shower cannot stand for a wet month


@kernel()
def is_within(links: Array, least: Array, most: Array) -> bool:
    """Whether no (link, station) link is known to lie outside its range."""
    for place in np.ndindex(links.shape):
        if links[place] < least[place] or links[place] > most[place]:
            return False
    return True


@kernel()
def in_logarithms(links: Array, sizes: Array, offsets: Array, in_ratios: Array) -> Array:
    """(period, flattened link) from (period, link, station): size · ln(link + offset) where ``in_ratios``."""
    scaled = links.copy()
    for period, link, station in np.ndindex(links.shape):
        if in_ratios[station]:
            value = abs(links[period, link, station]) + offsets[link, station]
            scaled[period, link, station] = sizes[link, station] * np.log(value)
    return scaled.reshape(len(links), -1)


@kernel()
def projected(rows: Array, matrix: Array) -> Array:
    """``rows @ matrix``. Equal rows give equal results to the last bit, which BLAS does not promise."""
    result = np.zeros((len(rows), matrix.shape[1]))
    for row in range(len(rows)):
        for inner in range(len(matrix)):
            value = rows[row, inner]
            for column in range(matrix.shape[1]):
                result[row, column] += value * matrix[inner, column]
    return result


@kernel()
def nearest_row(point: Array, points: Array, rows: Array) -> tuple[int, float]:
    """The first place in ``rows`` whose row of ``points`` is nearest, and its squared distance."""
    best, least = 0, np.inf
    for place, row in enumerate(rows):
        square = 0.0
        for column in range(len(point)):
            square += (point[column] - points[row, column]) ** 2
        if square < least:
            best, least = place, square
    return best, least


@kernel()
def moved_period(
    values: Array, change: Array, means: Array, floors: Array, in_ratios: Array, own: Array, totals: Array
) -> tuple[Array, Array]:
    """(step, station) values after the flattened change. Dry steps stay dry, and others above their floor.

    It also names the stations whose wet steps, with their ``own`` total, are too few or many for ``totals``.
    """
    moved, cannot_carry = np.zeros(values.shape), np.zeros(len(totals), np.bool_)
    for station, total in enumerate(totals):
        is_bounded, has_dry, has_wet = np.isfinite(floors[station]), False, False
        for step in range(len(values)):
            value, by = values[step, station], change[step * len(totals) + station]
            if is_bounded and value == 0:
                has_dry = True
                continue
            if in_ratios[station]:
                value *= np.exp(min(max(by / means[step, station], -_MOST_LOG_RATIO), _MOST_LOG_RATIO))
            else:
                value += by
            moved[step, station] = max(value, floors[station])
            has_wet |= moved[step, station] != 0
        is_far = total > _MOST_STRETCH * own[station] or own[station] > _MOST_STRETCH * total
        cannot_carry[station] = is_bounded and total > 0 and ((has_dry and is_far) or not has_wet)
    return moved, np.flatnonzero(cannot_carry)


@kernel()
def mend(values: Array, weights: Array, totals: Array, is_bounded: Array) -> None:
    """Make (step, station) values add up exactly: by a factor where they are bounded, and else by a term."""
    for station, total in enumerate(totals):
        if np.isnan(total):
            continue
        found = whole = 0.0
        for step in range(len(values)):
            found += values[step, station] * weights[step, station]
            whole += weights[step, station]
        for step in range(len(values)):
            if is_bounded[station]:
                values[step, station] *= total / found if found > 0 else total
            else:
                values[step, station] += (total - found) / whole
