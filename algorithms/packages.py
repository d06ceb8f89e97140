"""The Python packages that Stochos needs, and what is said when one cannot be imported."""

from __future__ import annotations

import traceback
from typing import Callable

from ..engine.language import tr

NEEDED = (
    *("numpy", "scipy", "pandas", "pyproj", "shapely", "geopandas", "matplotlib", "jinja2", "openpyxl"),
    *("numba", "rasterio", "netCDF4"),
)
# QGIS itself does not use these, so a copy that is broken or older than this may be passed over.
REPLACEABLE = {"numba": (0, 56), "rasterio": (1, 3), "netCDF4": (1, 6)}
COMPANIONS = {"llvmlite": "numba", "cftime": "netCDF4"}

failed: set[str] = set()  # to import, since QGIS started
listeners: list[Callable[[], None]] = []  # hear of each new failure, on any thread


def note_failure(error: Exception) -> str | None:
    """If the error is a needed package's failure to import: remember that, and give the remedy."""
    package = _culprit(error)
    if package is None:
        return None
    if package not in failed:
        failed.add(package)
        for listener in listeners:
            listener()
    if isinstance(error, ModuleNotFoundError) and error.name == package:
        return tr(
            "Stochos needs the Python package {package}, which is missing. Open the Stochos panel in QGIS, "
            "and press Install at its top.",
            package=package,
        )
    cause = str(error).strip().partition("\n")[0] or type(error).__name__
    if package in REPLACEABLE:
        return tr(
            "The Python package {package} cannot be loaded ({cause}). Open the Stochos panel in QGIS, and "
            "press Install at its top.",
            package=package,
            cause=cause,
        )
    return tr(
        "The Python package {package} cannot be loaded ({cause}). Stochos does not replace a package that "
        "QGIS may use. Repair it, or install QGIS again.",
        package=package,
        cause=cause,
    )


def _culprit(error: Exception) -> str | None:
    """The innermost needed package that was being imported. A broken one can raise any kind of error."""
    frames = (frame for frame, _ in traceback.walk_tb(error.__traceback__))
    modules = [frame.f_globals.get("__name__") for frame in frames if frame.f_code.co_name == "<module>"]
    if isinstance(error, ImportError):
        modules.append(error.name)
    roots = [str(module).partition(".")[0] for module in reversed(modules)]
    return next((COMPANIONS.get(root, root) for root in roots if root in (*NEEDED, *COMPANIONS)), None)
