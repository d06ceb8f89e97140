"""Where the units of a large job are done: on this computer's threads, or on a cluster."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Hashable, Iterable, Iterator
from contextlib import nullcontext
from typing import Any, Callable, Generic, TypeVar

from .monitor import Monitor
from .parallel import no_further_threads, ordered_map, thread_count, with_warnings

Item = TypeVar("Item")
Result = TypeVar("Result")


class Workers:
    """This computer's threads. ``cluster.Cluster`` gives the same results from other computers."""

    is_remote = False

    @property
    def count(self) -> int:
        """How many units can be done at once."""
        return thread_count()

    def map(
        self,
        work: Callable[[Item, Monitor], Result],
        items: Iterable[Item],
        monitor: Monitor,
        *,
        most: int | None = None,
    ) -> Iterator[Result]:
        """The results and their warnings in order, with at ``most`` so many in the making.

        ``work`` holds what all units share, and reaches each worker once. It must survive pickling, and so
        must the items and the results. A unit may be done twice, so it changes nothing outside itself.
        """
        threads = min(self.count, most or self.count)

        def unit(item: Item) -> tuple[Result, list[str]]:
            own = monitor.aside()
            with no_further_threads() if threads > 1 else nullcontext():
                return work(item, own), own.warnings

        return with_warnings(ordered_map(unit, items, most=threads), monitor)


THREADS = Workers()


class Memo(Generic[Result]):
    """The latest ``size`` things that were costly to make. Each worker makes its own: a copy is empty."""

    def __init__(self, size: int) -> None:
        self._size, self._lock = size, threading.Lock()
        self._kept: OrderedDict[Hashable, Result] = OrderedDict()

    def __reduce__(self) -> tuple[Any, ...]:
        return Memo, (self._size,)

    def get(self, key: Hashable, make: Callable[[], Result]) -> Result:
        with self._lock:
            if key not in self._kept:
                if len(self._kept) == self._size:
                    self._kept.popitem(last=False)
                self._kept[key] = make()
            self._kept.move_to_end(key)
            return self._kept[key]
