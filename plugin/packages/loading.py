"""Imports from a folder of wheels that leave QGIS's own packages and libraries alone. It needs no QGIS."""

from __future__ import annotations

import ctypes
import os
import sys
from collections.abc import Sequence
from importlib.machinery import ExtensionFileLoader, ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import ModuleType

# In the folder only because QGIS has no copy that works, so such a copy must not hide them.
PREFERRED = ("numba", "llvmlite", "rasterio", "netCDF4", "cftime")
# Their wheels bring a second GDAL, PROJ, GEOS or HDF5 into the process.
_WITH_LIBRARIES = ("rasterio", "netCDF4", "pyproj", "shapely", "pyogrio")
# What those set as they are imported, though QGIS's libraries read it too.
_VARIABLES = ("HDF5_PLUGIN_PATH", "GDAL_CURL_CA_BUNDLE", "PROJ_CURL_CA_BUNDLE")


class Wheels:
    """A finder of modules. With no folder it still looks after a rasterio or netCDF4 from the user's pip."""

    def __init__(self, folder: Path | None) -> None:
        self.folder = folder

    def attach(self) -> None:
        """Put the folder last on the path, in place of any that was attached before."""
        for finder in list(sys.meta_path):
            if type(finder).__module__ == __name__:  # a plugin that is loaded again has new classes
                finder.detach()  # type: ignore[attr-defined]
        sys.meta_path.insert(0, self)
        if self.folder:
            sys.path.append(str(self.folder))

    def detach(self) -> None:
        if self in sys.meta_path:
            sys.meta_path.remove(self)
        if str(self.folder) in sys.path:
            sys.path.remove(str(self.folder))

    def holds(self, spec: ModuleSpec) -> bool:
        return self.folder in Path(spec.origin or "").parents

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package = name.partition(".")[0]
        if name == package:
            return self._package(name) if name in (*PREFERRED, *_WITH_LIBRARIES) else None
        if package not in _WITH_LIBRARIES or not is_kept_apart(package):
            return None
        spec = PathFinder.find_spec(name, path)
        if spec and isinstance(spec.loader, ExtensionFileLoader):
            spec.loader = _Extension(name, spec.loader.path)
        return spec

    def _package(self, name: str) -> ModuleSpec | None:
        own = PathFinder.find_spec(name, [str(self.folder)]) if self.folder and name in PREFERRED else None
        spec = own or PathFinder.find_spec(name)
        if spec is None or spec.origin is None:
            return None
        is_wheel = self.holds(spec) or (name in ("rasterio", "netCDF4") and _has_libraries(spec.origin))
        if is_wheel and name in _WITH_LIBRARIES:
            spec.loader = _Package(name, spec.origin)
        return spec if is_wheel else None


def is_kept_apart(package: str) -> bool:
    """Whether the package has been imported as a wheel with libraries of its own."""
    return type(getattr(sys.modules.get(package), "__loader__", None)).__module__ == __name__


class _Package(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        unset = [name for name in _VARIABLES if name not in os.environ]
        try:
            super().exec_module(module)
        finally:
            for name in unset:
                os.environ.pop(name, None)


class _Extension(ExtensionFileLoader):
    def create_module(self, spec: ModuleSpec) -> ModuleType:
        # Linux would bind the wheel's calls to the like-named functions that QGIS has loaded, and crash.
        if hasattr(os, "RTLD_DEEPBIND"):
            ctypes.CDLL(self.path, os.RTLD_DEEPBIND)
        return super().create_module(spec)

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        if module.__name__ == "rasterio._env" and _proj_data(self.path).is_dir():
            # Whenever it opens a file, rasterio hands its PROJ the folder in PROJ_DATA or PROJ_LIB. That has
            # QGIS's database, which another release of PROJ cannot read.
            set_path, own = module.set_proj_data_search_path, str(_proj_data(self.path))
            vars(module)["set_proj_data_search_path"] = lambda path: set_path(own)


def _has_libraries(file: str) -> bool:
    package = Path(file).parent
    folders = (package.with_name(f"{name}.libs") for name in (package.name, package.name.lower()))
    return any(folder.is_dir() for folder in (*folders, _proj_data(file)))


def _proj_data(file: str) -> Path:
    return Path(file).with_name("proj_data")
