"""What travels to a cluster, whose computers know Stochos by the name that pip gives it.

A pickle names the module of each class and function, and in QGIS those names start with that of the plugin's
folder, whatever it is. So a parcel first has its receiver load its own Stochos under that name too.
"""

from __future__ import annotations

import hashlib
import sys
import threading
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from operator import methodcaller
from pathlib import Path
from typing import Any, Callable

from .version import VERSION

_PACKAGE, _, _MODULE = __name__.partition(".")
_INSTALLED_AS = "stochos"
_lock = threading.Lock()


def _release() -> str:
    """The version, and a digest of the engine's source: two builds of one version may differ."""
    digest = hashlib.sha256()
    for path in sorted(Path(__file__).parent.rglob("*.py"), key=Path.as_posix):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return f"{VERSION} (build {digest.hexdigest()[:8]})"


RELEASE = _release()


class Parcel:
    """Hides its content from Dask, which would search tuples and lists for tasks. It may hold a function."""

    def __init__(self, content: Any, release: str = RELEASE) -> None:
        self.content, self.release = content, release

    def __call__(self, *arguments: Any) -> Any:
        return self.content(*arguments)

    def __reduce__(self) -> tuple[Any, ...]:
        # The maker is unpickled before its arguments.
        installed = _OnArrival(import_module, f"{_INSTALLED_AS}.{_MODULE}")
        maker = _OnArrival(methodcaller(parcel_of.__name__, _PACKAGE), installed)
        return maker, (self.content, self.release)


class _OnArrival:
    """Unpickles as the result of a call."""

    def __init__(self, function: Callable[[Any], Any], argument: object) -> None:
        self._call = function, (argument,)

    def __call__(self) -> None:
        """Never used, but pickle accepts only a maker that can be called."""

    def __reduce__(self) -> tuple[Any, ...]:
        return self._call


def parcel_of(package: str) -> type:
    """``Parcel`` of this very source, loaded as the package of that name."""
    with _lock:
        if package not in sys.modules:
            spec = ModuleSpec(package, None, is_package=True)
            spec.submodule_search_locations = list(sys.modules[_PACKAGE].__path__)
            sys.modules[package] = module_from_spec(spec)
    return import_module(f"{package}.{_MODULE}").Parcel
