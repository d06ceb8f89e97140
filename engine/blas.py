"""Linear algebra on one thread for the length of a run.

The libraries behind NumPy and SciPy start threads of their own. Those compete with the engine's, and their
number changes the rounding, so that a result would depend on the number of cores.
"""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import lru_cache
from typing import Any

_lock, _limit = threading.Lock(), ExitStack()
_runs = 0


@contextmanager
def lone_blas() -> Iterator[None]:
    """The limit holds for the whole process until the last run ends. It needs the package threadpoolctl."""
    global _runs
    with _lock:
        if not _runs and (libraries := _libraries()):
            _limit.enter_context(libraries.limit(limits=1, user_api="blas"))
        _runs += 1
    try:
        yield
    finally:
        with _lock:
            _runs -= 1
            if not _runs:
                _limit.close()


@lru_cache(maxsize=1)
def _libraries() -> Any:
    import scipy.linalg  # noqa: F401  (only libraries that are loaded can be found)

    try:
        from threadpoolctl import ThreadpoolController
    except ImportError:
        return None
    return ThreadpoolController()
