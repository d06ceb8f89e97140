"""The packages in the user's profile, and which needed ones are lacking. Only numpy is imported."""

from __future__ import annotations

import re
import shutil
import sys
import sysconfig
import time
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from pathlib import Path

from ...algorithms.packages import COMPANIONS, NEEDED, REPLACEABLE, failed
from .loading import PREFERRED, Wheels, is_kept_apart

UNFINISHED = "new-"
_ABANDONED_AFTER = 24 * 3600  # seconds


class Store:
    """Each installation is a whole folder, ``KEY-NUMBER``. Windows cannot change files that are in use."""

    def __init__(self, profile: Path) -> None:
        self.root = profile / "python" / "stochos-packages"
        self._wheels = Wheels(None)

    @property
    def active(self) -> Path | None:
        return self._wheels.folder

    def activate(self) -> None:
        """Use the latest installation that was made for this Python and numpy."""
        made = self._installations()
        self._wheels = Wheels(made[max(made)] if made else None)
        self._wheels.attach()

    def deactivate(self) -> None:
        """A package that is in use stays within reach, since it may yet import more of itself."""
        if not (is_kept_apart("rasterio") or (self.active and _is_in_use(self.active))):
            self._wheels.detach()

    def adopt(self, staged: Path) -> Path:
        """Make a finished folder the latest installation, in one step."""
        made = self._installations()
        folder = staged.rename(self.root / f"{binary_key()}-{max(made, default=0) + 1}")
        for old in made.values():
            if old != self.active:
                shutil.rmtree(old, ignore_errors=True)
        return folder

    def needs_restart(self, folder: Path) -> bool:
        """Whether another copy of one of the folder's packages has been imported, if only in part."""
        loaded = {name.partition(".")[0] for name in list(sys.modules)}
        replaced = any(name in loaded and (folder / name).is_dir() for name in PREFERRED)
        return replaced or bool(self.active and _is_in_use(self.active))

    def sweep(self) -> None:
        """Remove what a crash of QGIS left behind."""
        for folder in self.root.glob(f"{UNFINISHED}*"):
            if folder.stat().st_mtime < time.time() - _ABANDONED_AFTER:
                shutil.rmtree(folder, ignore_errors=True)

    def lacking(self) -> tuple[list[str], list[str]]:
        """The needed packages that are missing, and those that are known to be broken or too old."""
        missing = [name for name in NEEDED if not spec_of(name)]
        parted = {package for name, package in COMPANIONS.items() if not spec_of(name)}
        present = [name for name in REPLACEABLE if name not in missing]
        return missing, [name for name in present if name in failed | parted or self._is_old(name)]

    def _is_old(self, name: str) -> bool:
        from importlib import metadata

        spec = spec_of(name)
        if spec is None or self._wheels.holds(spec):
            return False
        beside = metadata.distributions(name=name, path=[str(Path(str(spec.origin)).parent.parent)])
        versions = [one.version for one in beside]
        return bool(versions) and all(is_too_old(name, version or "") for version in versions)

    def _installations(self) -> dict[int, Path]:
        if not self.root.is_dir():
            return {}
        numbers = ((path.name.rpartition("-")[2], path) for path in self.root.glob(f"{binary_key()}-*"))
        return {int(number): path for number, path in numbers if number.isdecimal()}


def binary_key() -> str:
    """What compiled packages depend on. After an upgrade of QGIS that changes it, they are installed anew."""
    import numpy

    python = "py{}.{}".format(*sys.version_info)
    return f"{python}-numpy{'.'.join(numpy.__version__.split('.')[:2])}-{sysconfig.get_platform()}"


def spec_of(name: str) -> ModuleSpec | None:
    """Where a package would be imported from. An empty folder of its name does not count."""
    try:
        spec = find_spec(name)
    except ValueError:
        return None
    return spec if spec and spec.origin else None


def is_too_old(name: str, version: str) -> bool:
    numbers = tuple(map(int, re.findall(r"\d+", version)[:2]))
    return bool(numbers) and numbers < REPLACEABLE.get(name, ())


def _is_in_use(folder: Path) -> bool:
    specs = (getattr(sys.modules.get(path.stem), "__spec__", None) for path in folder.glob("*"))
    return any(spec and Wheels(folder).holds(spec) for spec in specs)
