"""The inner loops of Direct Sampling (Mariethoz et al. 2010; Oriani et al. 2016, section 2.2).

The training data and the grid have a row a variable and a column a step. Values lie between 0 and 1, a gap
is ``MISSING``, and both ends are padded with gaps as far as a pattern reaches. Candidates are compared in
blocks of consecutive steps, which the processor handles several at a time.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...compiled import kernel

MISSING = 9.0
BLOCK = 64
TARGET = 2  # its row, after the two seasons; then come the auxiliaries, and last the recession indicator


class Rules(NamedTuple):
    """An entry for each variable, and the growth of the spaces between neighbours."""

    radii: Array
    neighbours: Array
    thresholds: Array
    weights: Array
    growth: int


class Library(NamedTuple):
    """What a scan reads. ``barred`` is infinite at the steps of ``training`` that cannot be copied, else 0.

    ``ranges`` is its index, as (block, variable, 2): the least and the most known value in each two blocks.
    The index saves time and changes no result, and may be empty.
    """

    training: Array
    barred: Array
    ranges: Array


def ranges_of(training: Array) -> Array:
    """Over a block and the next, which hold a block's worth of steps from any step of the first on."""
    starts = np.arange(0, training.shape[1], BLOCK)
    least = np.minimum.reduceat(training, starts, axis=1)
    most = np.maximum.reduceat(training * (training != MISSING), starts, axis=1)
    least[:, :-1] = np.minimum(least[:, :-1], least[:, 1:])
    most[:, :-1] = np.maximum(most[:, :-1], most[:, 1:])
    return np.ascontiguousarray(np.array([least, most]).T)


class Pattern(NamedTuple):
    """The known values around a step. A variable has ``counts`` entries in its row; its shares sum to 1."""

    counts: Array
    lags: Array
    values: Array
    shares: Array


@kernel()
def empty_pattern(rules: Rules) -> Pattern:
    shape = (len(rules.radii), rules.neighbours.max() + 1)
    values, shares = np.zeros(shape, np.float32), np.zeros(shape, np.float32)
    return Pattern(np.zeros(shape[0], np.int64), np.zeros(shape, np.int64), values, shares)


@kernel()
def gather(grid: Array, step: int, rules: Rules, pattern: Pattern) -> None:
    """Put the neighbours of a step into ``pattern``."""
    counts, lags, values, shares = pattern
    for row in range(len(grid)):
        radius, wanted = rules.radii[row], rules.neighbours[row]
        if rules.growth:
            count = _spread(grid[row], step, radius, wanted, rules.growth, lags[row])
        else:
            count = _nearest(grid[row], step, radius, wanted, lags[row])
        counts[row], total = count, 0.0
        for entry in range(count):
            values[row, entry] = grid[row, step + lags[row, entry]]
            shares[row, entry] = 1 / (1 + abs(lags[row, entry])) if rules.growth else 1.0
            total += shares[row, entry]
        for entry in range(count):
            shares[row, entry] /= total


@kernel()
def _nearest(line: Array, step: int, radius: int, wanted: int, lags: Array) -> int:
    count, lag = 0, 0
    while count < wanted and abs(lag) <= radius:
        if line[step + lag] != MISSING:
            lags[count] = lag
            count += 1
        lag = -lag if lag < 0 else -lag - 1
    return count


@kernel()
def _spread(line: Array, step: int, radius: int, wanted: int, growth: int, lags: Array) -> int:
    count = _nearest(line, step, 0, wanted, lags)
    for side, most in ((-1, (wanted + count + 1) // 2), (1, wanted)):
        distance, space = 1, 1
        while count < most and distance <= radius:
            if line[step + side * distance] == MISSING:
                distance += 1
            else:
                lags[count] = side * distance
                count, distance, space = count + 1, distance + space, space * growth
    return count


@kernel()
def scan(library: Library, blocks: Array, rules: Rules, pattern: Pattern, draw: float) -> int:
    """A step whose pattern is within every threshold, or else the one with the least weighted excess.

    ``blocks`` are first steps, in the order of the scan. ``draw``, from 0 to below 1, picks among the matches
    of the first block that has any. A gap in a candidate's pattern is a difference of 1. A block is not read
    if its ranges show that none of it can win, and is left once its values do.
    """
    training, barred, ranges = library
    counts, lags, values, shares = pattern
    distance, cost = np.zeros(BLOCK, np.float32), np.empty(BLOCK, np.float32)
    best, least, flat = -1, np.float32(np.inf), training.ravel()
    turn = 0
    while turn < len(blocks):
        first = blocks[turn]
        _begin(cost, barred, first)
        for row in range(len(counts)):
            for entry in range(counts[row]):
                start = row * len(barred) + first + lags[row, entry]
                _compare(distance, flat, start, values[row, entry], shares[row, entry])
            if not _settle(distance, cost, rules.weights[row], rules.thresholds[row], least):
                break
        else:
            place = _cheapest(cost)
            best, least = first + place, cost[place]
            if least == 0:
                matches = np.flatnonzero(cost == 0)
                return first + matches[int(draw * len(matches))]
        turn += 1
        if len(ranges):
            turn = _next_promising(ranges, blocks, turn, rules, pattern, least)
    return best


@kernel()
def _next_promising(
    ranges: Array, blocks: Array, earliest: int, rules: Rules, pattern: Pattern, least: np.float32
) -> int:
    """The place in ``blocks`` of the next one whose ranges allow a cost below ``least``, or else their count.

    The bound is summed in the order and the precision of the costs, so that no rounding lifts it above one.
    """
    counts, lags, values, shares = pattern
    weights, thresholds, zero = rules.weights, rules.thresholds, np.float32(0)
    for turn in range(earliest, len(blocks)):
        bound = zero
        for row in range(len(counts)):
            distance = zero
            for entry in range(counts[row]):
                block, value = np.uint64((blocks[turn] + lags[row, entry]) // BLOCK), values[row, entry]
                outside = max(ranges[block, row, 0] - value, value - ranges[block, row, 1], zero)
                distance += shares[row, entry] * min(outside, np.float32(1))
            bound += weights[row] * (max(distance, thresholds[row]) - thresholds[row])
            if bound >= least:
                break
        else:
            return turn
    return len(blocks)


@kernel()
def _cheapest(cost: Array) -> int:
    """``argmin``, which is several times slower for its care of NaN."""
    best, least = 0, cost[0]
    for place in range(len(cost)):
        if cost[place] < least:
            best, least = place, cost[place]
    return best


# The loops below are vectorised only in functions of their own, and with an unsigned index, which spares the
# test for a negative one.


@kernel()
def _begin(cost: Array, barred: Array, first: int) -> None:
    for place in range(len(cost)):
        cost[place] = barred[np.uint64(first + place)]


@kernel()
def _compare(distance: Array, flat: Array, start: int, value: float, share: float) -> None:
    for place in range(len(distance)):
        distance[place] += share * min(abs(flat[np.uint64(start + place)] - value), np.float32(1))


@kernel()
def _settle(distance: Array, cost: Array, weight: float, threshold: float, least: np.float32) -> bool:
    """Book and clear one variable's distances. True if a candidate still costs less than ``least``."""
    is_open = False
    for place in range(len(distance)):
        total = cost[place] + weight * (max(distance[place], threshold) - threshold)
        cost[place], distance[place] = total, 0
        is_open |= total < least
    return is_open
