"""Parallel work and random streams whose results do not depend on the number of threads."""

from __future__ import annotations

import os
import zlib
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Callable, TypeVar

import numpy as np

from .monitor import Monitor

Item = TypeVar("Item")
Result = TypeVar("Result")

MOST_THREADS = 8  # each holds a unit of work in memory


def thread_count() -> int:
    """Threads to use: one for each core that this process may run on."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_THREADS)


def ordered_map(work: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[Result]:
    """``map`` on threads, with few results in flight. ``items`` is read on the calling thread."""
    threads = thread_count()
    pending: deque[Future[Result]] = deque()
    with ThreadPoolExecutor(threads) as executor:
        try:
            for item in items:
                pending.append(executor.submit(work, item))
                if len(pending) > threads:
                    yield pending.popleft().result()
            while pending:
                yield pending.popleft().result()
        finally:
            for future in pending:
                future.cancel()


def monitored_map(
    work: Callable[[Item, Monitor], Result], items: Sequence[Item], monitor: Monitor
) -> Iterator[Result]:
    """``ordered_map`` with progress, and with each item's warnings passed on in order."""
    if len(items) == 1:
        yield work(items[0], monitor)
        return

    def aside(item: Item) -> tuple[Result, list[str]]:
        own = monitor.aside()
        return work(item, own), own.warnings

    for result, warnings in monitor.counted(ordered_map(aside, items), len(items)):
        for text in warnings:
            monitor.warn(text)
        yield result


def unit_of(name: str) -> int:
    """A station's number among the random streams. Unlike its column, other stations cannot change it."""
    return zlib.crc32(name.encode(errors="replace"))


def random_stream(seed: int, *unit: int) -> np.random.Generator:
    """The random numbers of one unit of work, which any few integers name."""
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=unit))
