"""What lets a generator serve several threads at once, and be sent to another machine."""

from __future__ import annotations

from collections.abc import Hashable
from threading import Lock
from typing import Callable, Generic, TypeVar

from ..monitor import Monitor

Key = TypeVar("Key", bound=Hashable)
Value = TypeVar("Value")


class Recent(Generic[Key, Value]):
    """``make``, remembering its last ``count`` results. A pickled copy starts with none.

    A thread that asks for what another is making waits for it, where ``lru_cache`` would make it twice.
    """

    def __init__(self, make: Callable[[Key], Value], count: int) -> None:
        self._make, self._count, self._lock = make, count, Lock()
        self._slots: dict[Key, tuple[Lock, list[Value]]] = {}

    def __call__(self, key: Key) -> Value:
        with self._lock:
            making, made = self._slots[key] = self._slots.pop(key, (Lock(), []))
            if len(self._slots) > self._count:
                del self._slots[next(iter(self._slots))]
        with making:
            if not made:
                made.append(self._make(key))
            return made[0]

    def __reduce__(self) -> tuple[object, ...]:
        return Recent, (self._make, self._count)


class Watch:
    """Holds a ``monitor`` that can only be cancelled. That of a pickled copy never is."""

    def __init__(self, monitor: Monitor | None = None) -> None:
        self.monitor = (monitor or Monitor()).aside()

    def __reduce__(self) -> tuple[object, ...]:
        return Watch, ()
