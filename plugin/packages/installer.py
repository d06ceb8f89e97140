"""One installation: see what is lacking, fetch it into a new folder, try it there, and only then keep it."""

from __future__ import annotations

import json
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ...algorithms.packages import NEEDED, REPLACEABLE, failed
from ...engine.errors import StochosError
from ...engine.language import tr
from ...engine.monitor import Monitor
from .python import Python
from .store import UNFINISHED, Store, is_too_old

_OPTIONAL = ("threadpoolctl",)
# rasterio needs affine, whose release 3 fails with the older attrs that QGIS may have.
_CEILINGS = ("affine<3",)
_PIP_OPTIONS = (
    *("--only-binary=:all:", "--no-cache-dir", "--no-compile", "--no-input", "--retries=2", "--timeout=30"),
    *("--disable-pip-version-check", "--progress-bar=off"),
)
# A user's settings for pip that would stop an installation into a folder.
_PIP_VARIABLES = {"PIP_USER": "0", "PIP_REQUIRE_VIRTUALENV": "0"}
_NO_NETWORK = ("connection broken", "ConnectionError", "ProxyError", "SSLError", "timed out")
_NO_WHEEL = ("No matching distribution", "ResolutionImpossible")
_NO_ROOM = ("Errno 28", "WinError 112", "Errno 122")


class InstallError(StochosError):
    """``details`` has the words of pip or Python, for whoever is asked for help."""

    def __init__(self, message: str, details: str) -> None:
        super().__init__(message)
        self.details = details


class _Trial(NamedTuple):
    package: str
    version: str
    fault: str


def install(store: Store, proxy: str, monitor: Monitor) -> Path | None:
    """The new folder, or None if QGIS's own packages turn out to be enough."""
    store.root.mkdir(parents=True, exist_ok=True)
    store.sweep()
    with _temporary(None) as scratch, _temporary(store.root) as work:
        monitor.note(tr("Looking at what QGIS has…"))
        python, staged = Python(scratch, store.active, monitor), work / "site"
        trials = _tried(python, "", (*NEEDED, *_OPTIONAL))
        wanted = [trial.package for trial in trials if _is_wanted(trial)]
        if set(wanted) <= set(_OPTIONAL):
            return None
        kept = [one for one in trials if one.version and one.package not in (*wanted, *REPLACEABLE)]
        monitor.note(tr("Downloading {packages}…", packages=", ".join(wanted)))
        _fetch(python, wanted, _constraints(kept, scratch), staged, proxy)
        _remove_copies(kept, staged)
        monitor.note(tr("Trying the new packages…"))
        _verify(_tried(python, str(staged), wanted))
        monitor.check()
        return store.adopt(staged)


@contextmanager
def _temporary(parent: Path | None) -> Iterator[Path]:
    folder = Path(tempfile.mkdtemp(prefix=UNFINISHED, dir=parent))
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _tried(python: Python, folder: str, names: Sequence[str]) -> list[_Trial]:
    trials: list[_Trial] = []
    while len(trials) < len(names):
        output = python.run(
            "-m", f"{__name__.rpartition('.')[0]}.probe", folder, *names[len(trials) :]
        ).output
        trials += [
            _Trial(**json.loads(line)) for line in output.splitlines() if line.startswith('{"package"')
        ]
        if len(trials) < len(names):  # the next one made Python crash
            trials.append(_Trial(names[len(trials)], "", f"Python ended.\n{output}"))
    return trials


def _is_wanted(trial: _Trial) -> bool:
    name = trial.package
    if name in REPLACEABLE:
        return bool(trial.fault) or name in failed or is_too_old(name, trial.version)
    return trial.fault == f"ModuleNotFoundError: No module named '{name}'"


def _constraints(kept: list[_Trial], scratch: Path) -> Path:
    """Left to itself, pip would choose packages that need a newer numpy than QGIS has."""
    path = scratch / "constraints.txt"
    pins = [f"{trial.package}=={trial.version.partition('+')[0]}" for trial in kept]
    path.write_text("\n".join([*pins, *_CEILINGS]), "utf-8")
    return path


def _fetch(python: Python, wanted: list[str], constraints: Path, staged: Path, proxy: str) -> None:
    """With ``--target`` pip touches nothing else, and so accepts a Python that the system manages."""
    needs = [name + (">={}.{}".format(*REPLACEABLE[name]) if name in REPLACEABLE else "") for name in wanted]
    arguments = ("install", *_PIP_OPTIONS, "--constraint", constraints, "--target", staged, *needs)
    variables = {**_PIP_VARIABLES, **({"PIP_PROXY": proxy} if proxy else {})}
    succeeded, output = python.run(*python.pip(), *arguments, variables=variables)
    if not succeeded:
        raise InstallError(_explained(output), output.replace(proxy, "(proxy)") if proxy else output)


def _explained(output: str) -> str:
    if any(sign in output for sign in _NO_ROOM):
        return tr("The disk is full. Make room for 1 GB, and press Install again.")
    if any(sign in output for sign in _NO_NETWORK):
        return tr(
            "The packages could not be downloaded. Check the connection to the internet, and the proxy under "
            "Settings > Options > Network. Then press Install again."
        )
    if any(sign in output for sign in _NO_WHEEL):
        return tr(
            "No ready-made packages were found that suit this QGIS. Add them with the installer that QGIS "
            "came from."
        )
    return tr("pip could not install the packages. Add them with the installer that QGIS came from.")


def _remove_copies(kept: list[_Trial], staged: Path) -> None:
    """pip fills the folder with every dependency, also those that QGIS has."""
    names = {trial.package.lower() for trial in kept}
    for path in list(staged.iterdir()):
        if path.name.lower().partition("-")[0].partition(".")[0] in names and path.is_dir():
            shutil.rmtree(path)


def _verify(trials: list[_Trial]) -> None:
    for trial in trials:
        if trial.fault:
            message = tr(
                "{package} was downloaded, but does not work with this QGIS. Add it with the installer that "
                "QGIS came from.",
                package=trial.package,
            )
            raise InstallError(message, trial.fault)
