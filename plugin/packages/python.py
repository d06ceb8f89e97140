"""QGIS's Python as a program of its own, and its pip."""

from __future__ import annotations

import os
import struct
import sys
import sysconfig
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from qgis.PyQt.QtCore import QProcess, QProcessEnvironment

from ...engine.errors import StochosError
from ...engine.language import tr
from ...engine.monitor import Monitor

_IDENTITY = "import struct, sys; print('is', sys.implementation.cache_tag, struct.calcsize('P'))"
_GLANCE = 100  # milliseconds between looks for a cancel


class Outcome(NamedTuple):
    succeeded: bool
    output: str


class Python:
    """It sees the packages that QGIS sees, in the same order, but for those in ``hidden``."""

    def __init__(self, scratch: Path, hidden: Path | None, monitor: Monitor) -> None:
        self._scratch, self._monitor = scratch, monitor
        self._variables = {
            "PYTHONPATH": os.pathsep.join(str(one) for one in sys.path if one and one != str(hidden)),
            "PYTHONIOENCODING": "utf-8",
            "PYTHONUNBUFFERED": "1",
            "TMPDIR": str(scratch),  # a pip that is stopped cannot tidy up
        }
        self._program = self._find()

    def run(self, *arguments: object, variables: Mapping[str, str] | None = None) -> Outcome:
        return self._run(self._program, arguments, variables or {})

    def pip(self) -> list[str]:
        """The arguments that start pip. Without one installed, the copy meant for new environments serves."""
        for arguments in (["-m", "pip"], *([str(wheel / "pip")] for wheel in _pip_wheels())):
            if self.run(*arguments, "--version").succeeded:
                return arguments
        raise StochosError(
            tr(
                "QGIS's Python has no pip, the program that fetches packages. Add it with the installer that "
                "QGIS came from, where it is called python3-pip, and press Install again."
            )
        )

    def _find(self) -> Path:
        own = f"is {sys.implementation.cache_tag} {struct.calcsize('P')}"
        for program in candidates(sys.executable or "", sys.prefix, sys.base_prefix):
            if own in self._run(program, ("-c", _IDENTITY), {}).output:
                return program
        raise StochosError(
            tr(
                "QGIS's Python was not found as a program in {folder}. Add the packages with the installer "
                "that QGIS came from.",
                folder=sys.prefix,
            )
        )

    def _run(self, program: Path, arguments: tuple[object, ...], variables: Mapping[str, str]) -> Outcome:
        environment = QProcessEnvironment.systemEnvironment()
        for name, value in {**self._variables, **variables}.items():
            environment.insert(name, value)
        process = QProcess()
        process.setProcessEnvironment(environment)
        process.setWorkingDirectory(str(self._scratch))
        process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
        process.start(str(program), [str(argument) for argument in arguments])
        if not process.waitForStarted():
            return Outcome(False, process.errorString())
        process.closeWriteChannel()
        try:
            while process.state() != QProcess.ProcessState.NotRunning:
                self._monitor.check()
                process.waitForFinished(_GLANCE)
        finally:
            process.kill()
            process.waitForFinished()
        succeeded = process.exitStatus() == QProcess.ExitStatus.NormalExit and not process.exitCode()
        return Outcome(succeeded, bytes(process.readAll()).decode("utf-8", "replace"))


def candidates(executable: str, *prefixes: str) -> list[Path]:
    """Where Python may be. On Windows and macOS ``executable`` is QGIS itself, which must not be started."""
    own = Path(executable)
    names = ("python.exe", "python3.exe", "python{}.{}".format(*sys.version_info), "python3", "python")
    folders = [*map(Path, prefixes), own.parent]
    found = [folder / below / name for folder in folders for below in ("", "bin") for name in names]
    if own.name.lower().startswith("python"):
        found.insert(0, own)
    return [path for path in dict.fromkeys(found) if path.is_absolute() and path.is_file()]


def _pip_wheels() -> list[Path]:
    ensurepip = find_spec("ensurepip")
    folders = [Path(ensurepip.origin).with_name("_bundled")] if ensurepip and ensurepip.origin else []
    if shared := sysconfig.get_config_var("WHEEL_PKG_DIR"):
        folders.append(Path(shared))
    return [wheel for folder in folders for wheel in sorted(folder.glob("pip-*.whl"))]
