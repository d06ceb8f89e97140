"""A program that tries packages, so that a bad one cannot harm QGIS: ``-m …probe FOLDER PACKAGE...``.

As it finishes with a package it prints a line of JSON: the name, the version, and the fault if there is one.
"""

from __future__ import annotations

import json
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

from .loading import Wheels


def _exercise(name: str, module: Any) -> None:
    if module.__file__ is None:  # an empty folder, left by an earlier installation
        raise ModuleNotFoundError(f"No module named {name!r}")
    if name == "numba":
        module.njit(lambda values: values.sum())(import_module("numpy").ones(2))
    elif name == "rasterio":
        with module.Env():
            import_module("rasterio.features")
            module.crs.CRS.from_epsg(3035).to_wkt()
        _ = ~module.Affine.scale(2)
    elif name == "netCDF4":
        module.Dataset("probe.nc", "w", diskless=True).close()


def main(folder: str, *names: str) -> None:
    Wheels(Path(folder) if folder else None).attach()
    for name in names:
        version = fault = ""
        try:
            module = import_module(name)
            _exercise(name, module)
            version = str(getattr(module, "__version__", ""))
        except Exception as error:
            fault = f"{type(error).__name__}: {error}"
        sys.stdout.write(f"\n{json.dumps({'package': name, 'version': version, 'fault': fault})}\n")
        sys.stdout.flush()


if __name__ == "__main__":
    main(*sys.argv[1:])
