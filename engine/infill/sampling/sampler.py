"""A record made ready for Direct Sampling, and one realisation of its gaps."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from ...compiled import kernel
from ...monitor import Monitor
from .adjustment import Kriging, adjust, covariances
from .recession import Recession
from .scale import Scale
from .scan import BLOCK, MISSING, TARGET, Library, Rules, empty_pattern, gather, ranges_of, scan
from .setup import Setup

_WORK_AT_ONCE = 500_000_000  # operations between two looks at the cancel button
_LEAST_INDEXED = 40_000  # steps; blocks of a daily record span too wide a range for the index to repay
_LEAST_SORTED = 200_000  # steps; a shorter record stays in the processor's cache


@dataclass(frozen=True, eq=False)
class FlowRecord:
    """``flows`` has a row a gauge, the target first, with NaN for gaps. ``phases`` are parts of the year."""

    flows: Array
    phases: Array
    recession: Recession

    @property
    def guide(self) -> int:
        """The gauge whose limbs the indicator shows: the first auxiliary, or else the target."""
        return min(1, len(self.flows) - 1)

    @cached_property
    def complete(self) -> Array:
        """Whether every gauge reports at each step. Only such steps are copied."""
        return np.isfinite(self.flows.sum(axis=0))

    @cached_property
    def indicator(self) -> Array:
        return self.recession.indicator(self.flows[self.guide])


def seasons(phases: Array) -> Array:
    """Two triangular waves between 0 and 1, a quarter of a year apart."""
    return np.abs(2 * ((phases + np.array([[0.0], [0.25]])) % 1) - 1)


class Route(NamedTuple):
    """All that is random in one realisation of some ``steps``, which are visited in this ``order``.

    At each turn the scan goes through ``blocks`` from one of the ``starts`` on, with one of the ``draws``.
    """

    steps: Array
    order: Array
    blocks: Array
    starts: Array
    draws: Array


@dataclass(frozen=True, eq=False)
class Sampler:
    """``training`` is laid out for the scan, with ``margin`` columns before the first step."""

    record: FlowRecord
    setup: Setup
    scale: Scale  # of the target
    rules: Rules
    margin: int
    training: Array
    kriging: Kriging

    @classmethod
    def of(cls, record: FlowRecord, setup: Setup) -> Sampler:
        rules = _rules(setup, *record.flows.shape)
        reach, scales = int(rules.radii.max()), [Scale.of(flow, setup.power) for flow in record.flows]
        flows = np.array([scale.forward(flow) for scale, flow in zip(scales, record.flows)])
        rows = np.vstack([seasons(record.phases), flows, record.indicator]).astype(np.float32)
        training = np.pad(rows, [(0, 0), (reach, reach + BLOCK)], constant_values=MISSING)
        training[np.isnan(training)] = MISSING
        covariance = covariances(flows, 2 * reach) if setup.adjusted else np.zeros((0, 0, 0))
        kriging = Kriging(covariance, np.array([scale.dry for scale in scales], np.float32))
        return cls(record, setup, scales[0], rules, reach, training, kriging)

    def without(self, hidden: Array) -> Sampler:
        """With gaps in the true cells of a (gauge, step) mask. The scales and covariances stay."""
        record = replace(self.record, flows=np.where(hidden, np.nan, self.record.flows))
        training = self.training.copy()
        inside = training[:, self.margin : self.margin + hidden.shape[1]]
        inside[TARGET:-1][hidden] = MISSING
        inside[-1] = np.nan_to_num(record.indicator, nan=MISSING)
        return replace(self, record=record, training=training)

    @cached_property
    def blocks(self) -> Array:
        """The first column of each block that has a step to copy."""
        starts = np.arange(0, len(self.record.complete), BLOCK)
        return self.margin + starts[np.logical_or.reduceat(self.record.complete, starts)]

    @property
    def scanned_blocks(self) -> int:
        return math.ceil(min(self.setup.scanned * len(self.blocks), self.setup.most_scanned / BLOCK))

    @property
    def _work(self) -> int:
        """Roughly the most operations for one value: to find its neighbours, to scan and to correct."""
        entries = 1 + int(self.rules.neighbours.sum())
        return int(self.rules.radii.sum()) + self.scanned_blocks * BLOCK * entries + entries**3

    @cached_property
    def library(self) -> Library:
        barred = np.full(self.training.shape[1], np.inf, np.float32)
        barred[self.margin + np.flatnonzero(self.record.complete)] = 0
        is_long = len(self.record.complete) >= _LEAST_INDEXED
        ranges = ranges_of(self.training) if is_long else np.empty((0, 0, 0), np.float32)
        return Library(self.training, barred, ranges)

    def simulate(self, steps: Array, rng: np.random.Generator, monitor: Monitor) -> Array:
        """The target's flow at these steps of its gaps, visited in random order."""
        return self.follow(self.route(steps, rng), monitor)

    def route(self, steps: Array, rng: np.random.Generator) -> Route:
        order, blocks = rng.permutation(len(steps)), np.tile(rng.permutation(self.blocks), 2)
        starts = rng.integers(len(self.blocks), size=len(steps))
        if len(self.record.complete) >= _LEAST_SORTED:
            # Each step still scans a random set of blocks, but most were read just before and are at hand.
            starts.sort()
        return Route(steps, order, blocks, starts, rng.random(len(steps)))

    def follow(self, route: Route, monitor: Monitor) -> Array:
        """The target's flow at the route's steps."""
        (steps, order, blocks, starts, draws), grid = route, self.training.copy()
        path, sources = self.margin + steps[order], np.empty(len(steps), np.int64)
        fixed = (self.library, self.rules, self.kriging, blocks, self.scanned_blocks)
        size = 1 + _WORK_AT_ONCE // self._work
        for first in range(0, len(steps), size):
            monitor.check()
            part = slice(first, first + size)
            sources[order[part]] = _walk(grid, path[part], starts[part], draws[part], *fixed)
        scaled = grid[TARGET, self.margin + steps]
        adjusted = np.clip(self.scale.back(scaled), self.scale.least, self.scale.most)
        is_copy = scaled == self.training[TARGET, sources]
        return np.where(is_copy, self.record.flows[0, sources - self.margin], adjusted)


def _rules(setup: Setup, gauges: int, steps: int) -> Rules:
    searches = [setup.season, setup.season, setup.target, *[setup.auxiliary] * (gauges - 1), setup.recession]
    return Rules(
        np.array([min(search.radius, steps) for search in searches], np.int64),
        np.array([min(search.neighbours, steps) for search in searches], np.int64),
        np.array([search.threshold for search in searches], np.float32),
        np.array([search.weight or 1 / max(search.threshold, 1e-6) for search in searches], np.float32),
        setup.growth,
    )


@kernel()
def _walk(
    grid: Array,
    path: Array,
    starts: Array,
    draws: Array,
    library: Library,
    rules: Rules,
    kriging: Kriging,
    blocks: Array,
    count: int,
) -> Array:
    """Fill every variable that the grid lacks along a path, and give the column that each step came from."""
    pattern, sources = empty_pattern(rules), np.empty(len(path), np.int64)
    training = library.training
    for turn, step in enumerate(path):
        gather(grid, step, rules, pattern)
        source = scan(library, blocks[starts[turn] :][:count], rules, pattern, draws[turn])
        if len(kriging.covariance):
            adjust(grid, training, step, source, pattern, kriging)
        for row in range(len(grid)):
            if grid[row, step] == MISSING:
                grid[row, step] = training[row, source]
        sources[turn] = source
    return sources
