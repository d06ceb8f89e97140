"""Which known values are hidden. That depends on where the gaps are, and never on the values."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice, product

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...parallel import random_stream
from ...stats.options import check_choice
from .outages import hide_outages, outages_of, stock_outages

PATTERNS = ("own gaps", "random", "blocks", "grid", "gauges")
GRID_SHARES, GRID_BLOCKS = (0.05, 0.1, 0.3), (50, 300, 3000)  # Oriani et al. (2016), Table 2
FOLDS = 5


@dataclass(frozen=True)
class Hiding:
    """One of ``PATTERNS``. The grid has its own shares and blocks, and each gauge is left out once."""

    pattern: str = "own gaps"
    share: float = 0.1
    block: int = 30
    repeats: int = 3

    def __post_init__(self) -> None:
        check_choice(tr("way of hiding"), self.pattern, PATTERNS)
        if not 0 < self.share <= 0.5:
            raise StochosError(
                tr("The share to hide is {share:.0%}. Give more than 0 and at most 50%.", share=self.share)
            )
        if min(self.block, self.repeats) < 1:
            raise StochosError(tr("The block length and the repeats must be at least 1. Raise them."))


@dataclass(frozen=True, eq=False)
class Round:
    """The flat indices of the (step, station) cells that are hidden together, and the grid's setting."""

    cells: Array
    share: float = 0.0
    block: int = 0


def plan_rounds(known: Array, hiding: Hiding, seed: int, monitor: Monitor) -> list[Round]:
    """``known`` is the (step, station) mask of the values that may be hidden."""
    rng, columns = random_stream(seed, 0), np.flatnonzero(known.any(axis=0))

    def cells(mask: Array) -> Array:
        steps, stations = np.nonzero(mask)
        return steps * known.shape[1] + columns[stations]

    used = known[:, columns]
    if hiding.pattern != "grid":
        return [Round(cells(mask)) for mask in _masks(used, hiding, rng, monitor)]
    return [
        Round(cells(hide_blocks(used, share, block, rng)), share, block)
        for block, share in _grid(used, monitor)
        for _ in range(hiding.repeats)
    ]


def hide_at_random(known: Array, share: float, rng: np.random.Generator) -> Array:
    """That share of each station's values, and at least one."""
    hidden = np.zeros(known.shape, bool)
    for station, column in enumerate(known.T):
        steps = np.flatnonzero(column)
        hidden[rng.choice(steps, max(round(share * len(steps)), 1), replace=False), station] = True
    return hidden


def hide_blocks(known: Array, share: float, block: int, rng: np.random.Generator) -> Array:
    """Runs of ``block`` known values that do not touch. If there are few, only some stations get one."""
    order, hidden = rng.permutation(known.shape[1]), np.zeros(known.shape, bool)
    counts = np.diff(np.rint(np.cumsum(_blocks_due(known, share, block)[order])), prepend=0).astype(int)
    for station, count in zip(order, counts):
        steps = np.flatnonzero(known[:, station])
        count = min(count, (len(steps) + 1) // (block + 1))
        if count:
            slots = np.sort(rng.choice(len(steps) - count * block + 1, count, replace=False))
            firsts = slots + block * np.arange(count)
            hidden[steps[firsts[:, None] + np.arange(block)], station] = True
    return hidden


def _masks(known: Array, hiding: Hiding, rng: np.random.Generator, monitor: Monitor) -> Iterator[Array]:
    share, block, repeats = hiding.share, hiding.block, range(hiding.repeats)
    if hiding.pattern == "gauges":
        folds = rng.permutation(known.shape[1]) % FOLDS
        return (known & (folds == fold) for fold in np.unique(folds))
    if hiding.pattern == "random":
        return (hide_at_random(known, share, rng) for _ in repeats)
    if hiding.pattern == "blocks":
        if not _has_room(known, share, block):
            raise StochosError(
                tr(
                    "Blocks of {block:,} steps are too long to hide {share:.0%} of this record, whose "
                    "fullest station has {most:,} values. Choose shorter blocks or a larger share.",
                    block=block,
                    share=share,
                    most=known.sum(axis=0).max(),
                )
            )
        return (hide_blocks(known, share, block, rng) for _ in repeats)
    outages = outages_of(~known, monitor)
    if not outages:
        outages = stock_outages(*known.shape)
        lengths = listing(sorted({outage.length for outage in outages}))
        monitor.warn(
            tr("The record has no gaps to copy, so runs of {lengths} steps were hidden.", lengths=lengths)
        )
    return islice(hide_outages(known, outages, share, rng, monitor), hiding.repeats)


def _grid(known: Array, monitor: Monitor) -> list[tuple[int, float]]:
    """The settings of the paper's grid that the record has room for."""
    room = {
        (block, share): _has_room(known, share, block) for block, share in product(GRID_BLOCKS, GRID_SHARES)
    }
    if not any(room.values()):
        raise StochosError(
            tr(
                "The grid's shortest gaps have {steps} steps, and the fullest station has only {most:,} "
                "values. Hide blocks of a length that you choose.",
                steps=GRID_BLOCKS[0],
                most=known.sum(axis=0).max(),
            )
        )
    skipped = [
        tr("{share:.0%} in gaps of {block:,}", share=share, block=block)
        for (block, share), fits in room.items()
        if not fits
    ]
    if skipped:
        monitor.warn(
            tr(
                "The record is too short for these parts of the grid, which are left out: {names}.",
                names=listing(skipped),
            )
        )
    return [setting for setting, fits in room.items() if fits]


def _has_room(known: Array, share: float, block: int) -> bool:
    """Whether the share comes to most of a block at least."""
    return bool(_blocks_due(known, share, block).sum() >= 0.75)


def _blocks_due(known: Array, share: float, block: int) -> Array:
    """For each station, its share in blocks; none if a block would take over half of its values."""
    counts = known.sum(axis=0)
    return np.where(counts >= 2 * block, share * counts / block, 0.0)
