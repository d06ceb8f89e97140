"""What only a first run does: import the heavy packages and compile kernels."""

from __future__ import annotations

import importlib
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from ..engine import blas
from ..engine.language import tr
from ..engine.monitor import Monitor
from .packages import failed, note_failure

COMPILING = tr("Compiling for this computer. It takes up to a minute, and later runs will not need it.")
PACKAGES = (
    *("numpy", "pandas", "numba", "pyproj", "shapely", "geopandas", "rasterio.features", "netCDF4"),
    *("scipy.linalg", "scipy.optimize", "scipy.spatial", "scipy.stats", "scipy.signal"),
    *("matplotlib.figure", "matplotlib.backends.backend_agg", "PIL.Image"),
    *("jinja2", "openpyxl", "osgeo.gdal"),
)
_ENGINE = f"{__name__.partition('.')[0]}.engine."
_importing = threading.Lock()
_tried: set[str] = set()
_runs: list[_Run] = []


def import_packages(monitor: Monitor) -> None:
    """Import for one run at a time. Two threads that enter a package by different modules break it."""
    for name in PACKAGES:
        monitor.check()
        with _importing:
            try:
                if name not in _tried:
                    _tried.add(name)
                    importlib.import_module(name)
            except Exception as error:  # only an algorithm that needs the package will fail
                note_failure(error)


def forget_imports() -> None:
    """Packages have been installed, so what could not be imported is worth another try."""
    importlib.invalidate_caches()
    _tried.clear()
    failed.clear()
    blas._libraries.cache_clear()


@contextmanager
def watching_compiler(monitor: Monitor) -> Iterator[None]:
    """Tell the log when a kernel starts to compile, and let a cancel stop the compiler between passes."""
    run = _Run(monitor)
    with ExitStack() as stack:
        with suppress(Exception):  # tables can be prepared without numba, or with a broken one
            _listen(stack, "numba:compile", run.follow_kernel)
            _listen(stack, "numba:run_pass", run.follow_pass)
        _runs.append(run)
        stack.callback(_runs.remove, run)
        try:
            yield
        except _Interrupt:
            monitor.check()
            raise


class _Interrupt(BaseException):
    """As with Ctrl-C. numba would take an ordinary exception for a fault of the kernel, and remember it."""


class _Run:
    """numba compiles on one thread at a time, and does not say for which run."""

    def __init__(self, monitor: Monitor) -> None:
        self._monitor, self._thread = monitor, threading.get_ident()
        self._kernels: list[object] = []  # that are being compiled
        self._has_told = False

    def follow_kernel(self, event: Any) -> None:
        kernel = event.data["dispatcher"]
        if event.is_start and str(kernel.py_func.__module__).startswith(_ENGINE):
            self._kernels.append(kernel)
            if not self._has_told:
                self._has_told = True
                self._monitor.note(COMPILING)
        elif event.is_end and kernel in self._kernels:
            self._kernels.remove(kernel)

    def follow_pass(self, event: Any) -> None:
        owners = [self] if threading.get_ident() == self._thread else list(_runs)
        if event.is_start and self._kernels and owners and all(run._monitor.is_cancelled() for run in owners):
            raise _Interrupt


def _listen(stack: ExitStack, kind: str, follow: Any) -> None:
    from numba.core import event

    class Listener(event.Listener):
        on_start = on_end = staticmethod(follow)

    stack.enter_context(event.install_listener(kind, Listener()))
