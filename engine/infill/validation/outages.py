"""Hiding in the pattern of a record's own gaps: their lengths, and the stations that share them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...monitor import Monitor

_SAME_OUTAGE = 0.7  # the overlap of two gaps, as a share of the time that either covers
_LONGEST = 0.25  # of a station's values
_NEGLIGIBLE = 0.05  # of the missing values
_STOCK_LENGTHS = (1, 3, 10, 30, 100)
_TRIES = 20


@dataclass(frozen=True)
class Outage:
    """A gap of ``length`` steps, and the columns that have it.

    ``others`` is the mean number of other stations that are missing meanwhile. A copy should meet no more.
    """

    length: int
    stations: tuple[int, ...]
    others: float = math.inf


def outages_of(missing: Array, monitor: Monitor) -> list[Outage]:
    """The gaps of a (step, station) mask. Those that start and end at about the same time count as one."""
    stations, edges = np.nonzero(np.diff(missing.T, axis=1, prepend=False, append=False))
    order = np.argsort(edges[::2], kind="stable")
    stations, starts, stops = stations[::2][order], edges[::2][order], edges[1::2][order]
    reach = np.searchsorted(starts, starts + (1 - _SAME_OUTAGE) * (stops - starts), side="right")
    free, found, absent = np.ones(len(starts), bool), [], missing.sum(axis=1)
    for gap in range(len(starts)):
        if free[gap]:
            monitor.check()
            near = np.arange(gap, reach[gap])
            overlap = np.minimum(stops[near], stops[gap]) - starts[near]
            alike = overlap >= _SAME_OUTAGE * (np.maximum(stops[near], stops[gap]) - starts[gap])
            same, own = near[alike & free[near]], overlap[alike & free[near]].sum()
            free[same] = False
            length = round(np.mean(stops[same] - starts[same]))
            others = (absent[starts[gap] : stops[gap]].sum() - own) / (stops[gap] - starts[gap])
            found.append(Outage(length, tuple(stations[same].tolist()), others))
    return found


def stock_outages(steps: int, stations: int) -> list[Outage]:
    """For a record with no gaps: lengths up to a hundredth of it, each with about as many values."""
    lengths = [length for length in _STOCK_LENGTHS if length <= max(steps / 100, 3)]
    each = [length for length in lengths for _ in range(round(lengths[-1] / length))]
    return [Outage(length, (number % stations,)) for number, length in enumerate(each)]


def hide_outages(
    known: Array, outages: Sequence[Outage], share: float, rng: np.random.Generator, monitor: Monitor
) -> Iterator[Array]:
    """Masks without end, each with copies of the outages over ``share`` of the stations that take part.

    A copy falls on the outage's own stations until they have had their share, and then on those that have
    had least. That count runs on from mask to mask, so that even long gaps come round to each of them.
    """
    takes_part = _taking_part(known)
    known = np.pad(known, ((1, 1), (0, 0)))  # the ends count as gaps, which a copy should not touch
    steps_of = [np.flatnonzero(column) for column in known.T]
    counts, deck = known.sum(axis=0), _dealt(outages, rng)
    had, due = np.where(takes_part, rng.random(len(counts)) * 1e-9, np.inf), 0.0  # ties fall at random
    while True:
        left, wanted, due = known.copy(), math.ceil(share * counts[takes_part].sum()), due + share
        absent = (~known).sum(axis=1)
        while wanted > 0:
            monitor.check()
            outage = next(deck)
            stations = np.array([one for one in outage.stations if takes_part[one]])
            if not len(stations):
                continue
            if had[stations].max() >= due:
                stations = np.argsort(had)[: len(stations)]
            steps = steps_of[stations[had[stations].argmin()]]
            length = min(outage.length, math.ceil(_LONGEST * len(steps)), math.ceil(wanted / len(stations)))
            starts = steps[rng.integers(len(steps) - length + 1, size=_TRIES)]
            span = _clearest_span(left, absent, Outage(length, tuple(stations), outage.others), starts)
            taken = left[span, stations].sum(axis=0)
            absent[span] += left[span, stations].sum(axis=1)
            left[span, stations] = False
            had[stations] += taken / counts[stations]
            wanted -= taken.sum()
        yield (known & ~left)[1:-1]


def _taking_part(known: Array) -> Array:
    """A mask of the stations whose gaps matter, or of all if there are no gaps.

    Those with the fewest missing values stay out, as long as they have a negligible part of them together.
    """
    missing = (~known).sum(axis=0)
    return (missing <= missing[:, None]) @ missing >= _NEGLIGIBLE * missing.sum()


def _dealt(outages: Sequence[Outage], rng: np.random.Generator) -> Iterator[Outage]:
    """Every outage once, in a random order, and so on for ever."""
    while True:
        yield from (outages[index] for index in rng.permutation(len(outages)))


def _clearest_span(left: Array, absent: Array, copy: Outage, starts: Array) -> slice:
    """The span that touches its stations' other gaps least, and then lacks the fewest neighbours too many.

    ``absent`` is the number of stations that are missing or hidden at each step.
    """
    spans = starts[:, None] + np.arange(-1, copy.length + 1)
    clear = left[spans[:, :, None], copy.stations].sum(axis=(1, 2))
    excess = np.maximum(absent[spans[:, 1:-1]].sum(axis=1) / copy.length - copy.others, 0.0)
    start = starts[np.lexsort((excess, -clear))[0]]
    return slice(start, start + copy.length)
