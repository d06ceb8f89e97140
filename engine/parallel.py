"""Parallel work and random streams whose results do not depend on the number of threads."""

from __future__ import annotations

import os
import threading
import zlib
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import Callable, TypeVar

import numpy as np

from .monitor import Monitor

Item = TypeVar("Item")
Result = TypeVar("Result")

MOST_THREADS = 8  # each holds a unit of work in memory

_this_thread = threading.local()


def thread_count() -> int:
    """Threads to use: one for each core that this process may run on."""
    if getattr(_this_thread, "is_alone", False):
        return 1
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_THREADS)


@contextmanager
def no_further_threads() -> Iterator[None]:
    """For a unit of work whose fellows keep the other cores busy."""
    before, _this_thread.is_alone = getattr(_this_thread, "is_alone", False), True
    try:
        yield
    finally:
        _this_thread.is_alone = before


def ordered_map(
    work: Callable[[Item], Result], items: Iterable[Item], *, most: int = MOST_THREADS
) -> Iterator[Result]:
    """``map`` on at ``most`` so many threads. ``items`` is read on the calling thread."""
    threads = min(thread_count(), most)
    if threads < 2:
        yield from map(work, items)
        return
    with ThreadPoolExecutor(threads) as executor:
        futures = (executor.submit(work, item) for item in items)
        yield from in_order(futures, lambda: threads, Future.result)


def in_order(
    futures: Iterable[Future[Result]], ahead: Callable[[], int], wait: Callable[[Future[Result]], Result]
) -> Iterator[Result]:
    """The results of futures that are submitted as they are read, at most ``ahead()`` before their turn."""
    pending: deque[Future[Result]] = deque()
    try:
        for future in futures:
            pending.append(future)
            del future  # or it would keep its result in memory
            while len(pending) > ahead():
                yield wait(pending.popleft())
        while pending:
            yield wait(pending.popleft())
    finally:
        for waiting in pending:
            waiting.cancel()


def monitored_map(
    work: Callable[[Item, Monitor], Result], items: Sequence[Item], monitor: Monitor
) -> Iterator[Result]:
    """``ordered_map`` with progress, and with each item's warnings passed on in order."""
    if len(items) == 1:
        monitor.check()
        yield work(items[0], monitor)
        return

    def aside(item: Item) -> tuple[Result, list[str]]:
        own = monitor.aside()
        return work(item, own), own.warnings

    yield from with_warnings(monitor.counted(ordered_map(aside, items), len(items)), monitor)


def with_warnings(results: Iterable[tuple[Result, list[str]]], monitor: Monitor) -> Iterator[Result]:
    """The results, each after the warnings that were set aside with it."""
    for result, warnings in results:
        monitor.check()
        for text in warnings:
            monitor.warn(text)
        yield result


def slices(count: int, size: int) -> list[slice]:
    """``count`` things in parts of ``size``, which is taken to be at least one."""
    size = max(size, 1)
    return [slice(first, min(first + size, count)) for first in range(0, count, size)]


def unit_of(name: str) -> int:
    """A station's number among the random streams. Unlike its column, other stations cannot change it."""
    return zlib.crc32(name.encode(errors="replace"))


def random_stream(seed: int, *unit: int) -> np.random.Generator:
    """The random numbers of one unit of work, which any few integers name."""
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=unit))
