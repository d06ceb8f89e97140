"""A cached property that does not make threads queue."""

from __future__ import annotations

import functools
from contextlib import nullcontext
from typing import Any, Callable, TypeVar

Value = TypeVar("Value")


class cached_property(functools.cached_property[Value]):
    """As from Python 3.12. Before that, all instances of a class share one lock."""

    def __init__(self, function: Callable[[Any], Value]) -> None:
        super().__init__(function)
        self.lock = nullcontext()
