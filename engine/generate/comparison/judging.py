"""Whether the record could be one of the synthetic pieces, as far as one statistic shows.

If the generator is true, the record and the pieces are interchangeable. So every score is taken of each of
them alike, over all months and stations at once, and the pieces show how far chance moves it. That allows
for the number of values and for their dependence, with no model of either.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np
from scipy.special import stdtr

from ...arrays import Array
from ...language import Term
from .measures import Difference, Measure
from .moments import row_means
from .reference import Reference

LEAST_PIECES = 5  # for a verdict, which then finds gross faults alone
ENOUGH_PIECES = 20  # for a band of 90%
BAND = (0.05, 0.95)
_RISK = 0.01  # for all statistics together, if their scores were normal; trials give a few times that
_DOUBT = 0.01  # for one statistic alone
_LEAST_DEFINED = 0.8  # of the pieces
_OFFSET = 0.05  # of a statistic's usual size, added before its logarithm so that zero has one
_POOLED = 4
_ONE_WAY = 0.8  # of the differences that matter


class Verdict(Enum):
    """The values are those of the output table."""

    NOT_REPRODUCED = Term("not reproduced")
    DOUBTFUL = Term("doubtful")
    CLOSE = Term("close")  # beyond chance, but too small to matter
    CONSISTENT = Term("consistent")
    NOT_JUDGED = Term("not judged")


@dataclass(frozen=True, eq=False)
class Finding:
    """One statistic. Arrays are (at, station) or (at, pair), with NaN where it is not defined.

    ``synthetic`` is the median of the pieces. ``departure`` is how far they lie above the record, in
    standard deviations, where that is outside the band and enough to matter, and else 0.
    """

    measure: Measure
    at: tuple[str, ...]
    observed: Array
    synthetic: Array
    lower: Array
    upper: Array
    departure: Array
    verdict: Verdict
    direction: int = 0  # of the synthetic values: too high, too low, or 0 for both ways
    is_general: bool = False  # whether the fault shows in the average, and not only in places

    @property
    def is_outside(self) -> Array:
        return (self.observed < self.lower) | (self.observed > self.upper)


def judge(measure: Measure, at: tuple[str, ...], members: Array, reference: Reference, among: int) -> Finding:
    """``members`` is (1 + pieces, at, station), the record first. ``among`` is the sum of all weights."""
    observed, pieces = members[0], members[1:]
    lower, median, upper = _quantiles(pieces, (BAND[0], 0.5, BAND[1]))
    departure, nothing = np.zeros(observed.shape), np.full(observed.shape, np.nan)
    is_tested = np.isfinite(observed) & (np.isfinite(pieces).mean(axis=0) >= _LEAST_DEFINED)
    if len(pieces) < LEAST_PIECES or not is_tested.any():
        return Finding(measure, at, observed, median, nothing, nothing, departure, Verdict.NOT_JUDGED)
    lower, upper = np.where(is_tested, [lower, upper], np.nan)
    cells = _comparable(measure, members, reference)[:, is_tested]
    cells = np.where(np.isfinite(cells), cells, row_means(cells.T))
    differences, scores = cells[1:].mean(axis=0) - cells[0], _apart(cells, measure.tolerance)
    matters = ((observed < lower) | (observed > upper))[is_tested] & (np.abs(differences) > measure.tolerance)
    departure[is_tested] = np.where(matters, -scores[0], 0.0)

    chances = _chances(cells, np.nonzero(is_tested)[1], measure.tolerance) / measure.weight
    scatter = np.mean(differences**2) - np.mean(cells[1:].var(axis=0))
    worst = np.abs(scores[0]).argmax()
    is_large = np.array([abs(differences.mean()), np.sqrt(max(scatter, 0)), abs(differences[worst])])
    is_large = (is_large > measure.tolerance) & matters.any()
    verdict = _verdict(chances, is_large, _RISK / among)
    is_general = bool(is_large[0] and chances[0] < _DOUBT)
    direction = int(np.sign(differences.mean())) if is_general else _direction(departure)
    return Finding(measure, at, observed, median, lower, upper, departure, verdict, direction, is_general)


def _verdict(chances: Array, is_large: Array, risk: float) -> Verdict:
    if np.any(is_large & (chances < risk)):
        return Verdict.NOT_REPRODUCED
    if np.any(is_large & (chances < _DOUBT)):
        return Verdict.DOUBTFUL
    return Verdict.CLOSE if np.any(chances < risk) else Verdict.CONSISTENT


def _direction(departure: Array) -> int:
    share = np.sum(departure * np.abs(departure)) / max(np.sum(departure**2), 1e-300)
    return int(np.sign(share)) if abs(share) > 2 * _ONE_WAY - 1 else 0


def _chances(cells: Array, stations: Array, tolerance: float) -> Array:
    """How often chance would put a piece as far out as the record: on average, in scatter, and at worst.

    Each chance is multiplied by the number of these tests. One value alone needs only the first.
    """
    scores = (cells - cells.mean(axis=0)) / np.hypot(cells.std(axis=0), tolerance / 4)
    shift = _chance_above(scores.mean(axis=1))
    if cells.shape[1] == 1:
        return np.array([2 * min(shift, 1 - shift), np.inf, np.inf])
    return 3 * np.array(
        [
            2 * min(shift, 1 - shift),
            _chance_above(np.log(np.abs(scores).mean(axis=1) + 0.2)),
            _chance_above(np.log1p(_worst(cells, stations, tolerance))),
        ]
    )


def _worst(cells: Array, stations: Array, tolerance: float) -> Array:
    """How far out each member's worst value or station lies.

    Stations share their wet and dry decades, so one that is wrong stands out best against the others.
    """
    counts = np.bincount(stations)
    by_station = np.array([np.bincount(stations, row) for row in cells])[:, counts > 0] / counts[counts > 0]
    views = [cells, by_station]
    if by_station.shape[1] > 2:
        centred = by_station - by_station.mean(axis=0)
        views.append(centred - np.median(centred, axis=1, keepdims=True))
    return np.max([np.abs(_apart(view, tolerance, _POOLED)).max(axis=1) for view in views], axis=0)


def _chance_above(scores: Array) -> float:
    """By Student's prediction interval, which reaches further than the few pieces' own ranks can.

    Its normal tails are not trusted against the pieces: if one of them is as far out, their ranks count.
    """
    record, pieces = scores[0], scores[1:]
    count, distance = len(pieces), record - pieces.mean()
    spread = max(pieces.std(ddof=1) * np.sqrt(1 + 1 / count), 1e-9)
    chance = float(stdtr(count - 1, -distance / spread))
    return float(
        np.clip(chance, np.sum(pieces >= record) / (count + 1), 1 - np.sum(pieces <= record) / (count + 1))
    )


def _apart(cells: Array, tolerance: float, pooled: int = 0) -> Array:
    """How far each member lies from the mean of the others, in their standard deviations.

    The median variance of all cells counts as ``pooled`` more members: among many, some are tiny by chance.
    """
    count, centred = len(cells), cells - cells.mean(axis=0)
    distance = centred * count / (count - 1)
    variance = np.maximum(np.sum(centred**2, axis=0) - centred * distance, 0.0) / (count - 2)
    if pooled and cells.shape[1] > 2:
        variance += (np.median(variance, axis=1, keepdims=True) - variance) * pooled / (count - 2 + pooled)
    return distance / np.sqrt(variance + (tolerance / 4) ** 2)


def _comparable(measure: Measure, members: Array, reference: Reference) -> Array:
    """On the scale of the tolerance: logarithms for ratios."""
    if measure.difference is Difference.PLAIN:
        return members
    sizes = row_means(np.abs(members).transpose(1, 2, 0))
    if measure.axis in ("season", "yield"):  # a month with next to no rain does not count by its ratio
        sizes = np.fmax(sizes, row_means(sizes.T))
    logarithms = np.arcsinh(members / (2 * _OFFSET * np.where(sizes > 0, sizes, 1.0)))
    if measure.difference is Difference.RATIO:
        return logarithms
    return np.where(reference.is_bounded, logarithms, members / np.nanstd(reference.values, axis=1))


def _quantiles(pieces: Array, levels: tuple[float, ...]) -> Array:
    """At Weibull's positions, so that one more piece falls below each as often as its level says.

    Too few pieces for a level give their extreme.
    """
    ordered, count = np.sort(pieces, axis=0), np.isfinite(pieces).sum(axis=0)
    ranks = np.clip(np.multiply.outer(levels, count + 1) - 1, 0, np.maximum(count - 1, 0))
    below, above = (np.take_along_axis(ordered, way(ranks).astype(int), 0) for way in (np.floor, np.ceil))
    return below + ranks % 1 * (above - below)
