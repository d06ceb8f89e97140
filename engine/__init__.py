"""The numerical engine. It imports neither QGIS nor Qt.

The names in ``__all__`` are public. Every module below this one may change from release to release.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import StochosError

if TYPE_CHECKING:
    from .api import NetworkModel, read_series, read_stations
    from .jobs.ensembles import generate_ensemble
    from .jobs.fields import random_fields
    from .jobs.grids import downscale_grid
    from .jobs.validation import validate_infill

__all__ = [
    "NetworkModel",
    "StochosError",
    "downscale_grid",
    "generate_ensemble",
    "random_fields",
    "read_series",
    "read_stations",
    "validate_infill",
]
_JOBS = {
    "downscale_grid": "grids",
    "generate_ensemble": "ensembles",
    "random_fields": "fields",
    "validate_infill": "validation",
}


def __getattr__(name: str) -> Any:
    # On first use only: QGIS imports this package as it starts, and must not wait for numba.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".jobs.{_JOBS[name]}" if name in _JOBS else ".api", __name__), name)
