"""The decorator of compiled kernels."""

from __future__ import annotations

import hashlib
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable, TypeVar

import numpy as np
from numba import njit

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(**options: Any) -> Callable[[Function], Function]:
    """numba's ``njit``, free of the GIL and with a cache that cannot go stale.

    numba renews a cache only when the kernel's own file changes, though it compiles in the kernels and
    constants of other files. So a digest of those joins the name under which the cache is kept. So does
    the package's name: a cache records it, and the plugin's folder may be renamed.
    """

    def compiled(function: Function) -> Function:
        digest = hashlib.sha256(function.__module__.encode() + b"".join(_borrowed(function.__module__)))
        function.__qualname__ += f"_{digest.hexdigest()[:8]}"
        try:
            return njit(nogil=True, cache=True, **options)(function)
        except RuntimeError:  # neither the plugin's folder nor the user's cache can be written
            return njit(nogil=True, **options)(function)

    return compiled


def _borrowed(module: str) -> Iterator[bytes]:
    """A module's constants, and the source and borrowings of the modules whose kernels it imports."""
    lenders, package = set(), module.partition(".")[0] + "."
    for name, value in list(vars(sys.modules[module]).items()):
        if type(value).__module__.startswith("numba."):
            lenders.add(value.__module__)
        elif name.isupper() and _is_numeric(value):
            yield name.encode() + np.asarray(value).tobytes()
    for lender in sorted(lenders - {module}):
        if lender.startswith(package):
            yield Path(str(sys.modules[lender].__file__)).read_bytes()
            yield from _borrowed(lender)


def _is_numeric(value: object) -> bool:
    if isinstance(value, tuple):
        return all(isinstance(part, (int, float)) for part in value)
    return isinstance(value, (int, float, np.number, np.ndarray)) and np.asarray(value).dtype != object
