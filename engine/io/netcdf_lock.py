"""NetCDF files that two runs can use at once. The library is not thread-safe, and netCDF4 frees the GIL."""

from __future__ import annotations

import threading
from typing import Any

NETCDF_LOCK = threading.RLock()


def locked_dataset(*arguments: Any, **options: Any) -> Any:
    """A ``netCDF4.Dataset`` of which every use, and every use of its variables, takes the lock."""
    import netCDF4

    return _Locked(netCDF4.Dataset)(*arguments, **options)


def _forwarded(use: Any) -> Any:
    def method(self: _Locked, *arguments: Any, **options: Any) -> Any:
        with NETCDF_LOCK:
            return _guarded(use(self._inner, *arguments, **options))

    return method


class _Locked:
    """Stands in for a file, a variable, a dimension or a method. The lock is held for one call only."""

    _inner: Any

    def __init__(self, inner: Any) -> None:
        object.__setattr__(self, "_inner", inner)

    __getattr__, __setattr__, __len__, __bool__ = map(_forwarded, (getattr, setattr, len, bool))
    __getitem__ = _forwarded(lambda inner, index: inner[index])
    __setitem__ = _forwarded(lambda inner, index, values: inner.__setitem__(index, values))
    __call__ = _forwarded(lambda inner, *arguments, **options: inner(*arguments, **options))
    __enter__ = _forwarded(lambda inner: inner)
    __exit__ = _forwarded(lambda inner, *error: inner.__exit__(*error))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Locked) and self._inner is other._inner

    def __hash__(self) -> int:
        return id(self._inner)


def _guarded(value: Any) -> Any:
    import netCDF4

    if isinstance(value, dict):
        return {name: _guarded(one) for name, one in value.items()}
    owner = getattr(value, "__self__", value) if callable(value) else value
    is_library = isinstance(owner, (netCDF4.Dataset, netCDF4.Variable, netCDF4.Dimension))
    return _Locked(value) if is_library else value
