"""The numerical engine. It imports neither QGIS nor Qt.

The names in ``__all__`` are public. Every module below this one may change from release to release.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .errors import StochosError

if TYPE_CHECKING:
    from .api import NetworkModel, read_series, read_stations
    from .jobs import downscale_grid, generate_ensemble, random_fields, validate_infill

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


def __getattr__(name: str) -> Any:
    # On first use only: QGIS imports this package as it starts, and must not wait for numba.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from . import api

    if name in api.__all__:
        return getattr(api, name)
    from . import jobs

    return getattr(jobs, name)
