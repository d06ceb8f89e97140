"""Outputs that appear whole or not at all."""

from __future__ import annotations

import glob
import os
import secrets
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import StochosError
from ..language import tr

FULL_DISK_REMEDY = tr("Free some disk space, or choose another disk. No output was changed.")
RECORD_SUFFIX = ".stochos.json"  # after an output's name, for the record of its run
# What belongs to a file, and would be read with the one that replaces it: indexes, journals and statistics.
_BESIDE_SHAPEFILE = (".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")
_AFTER_ANY_NAME = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal", RECORD_SUFFIX)


class Staging:
    """Files that are written in hidden folders, and then all moved into place or all discarded."""

    def __init__(self) -> None:
        self._drafts: dict[Path, _Draft] = {}

    def probe(self, final: str | Path) -> None:
        """Fail now, before any work, if ``final`` could not be written."""
        _Draft(Path(final)).discard()

    def draft(self, final: str | Path) -> Path:
        """An empty file to write in place of ``final``. What is written beside it moves with it."""
        final = Path(final)
        if final not in self._drafts:
            self._drafts[final] = _Draft(final)
        return self._drafts[final].path

    def commit(self) -> None:
        with self.moved():
            pass

    @contextmanager
    def moved(self) -> Iterator[None]:
        """Move every file into place. If a move fails, or the block does, the earlier files come back."""
        for draft in self._drafts.values():
            draft.flush()
        try:
            for draft in self._drafts.values():
                draft.move()
            yield
        except BaseException:
            for draft in self._drafts.values():
                draft.undo()
            raise

    def discard(self) -> None:
        while self._drafts:
            self._drafts.popitem()[1].discard()


@contextmanager
def staged(final: str | Path) -> Iterator[Path]:
    """A path to write, which becomes ``final`` if the block ends well."""
    staging = Staging()
    try:
        yield staging.draft(final)
        staging.commit()
    finally:
        staging.discard()


def unwritten(path: str | Path, cause: object) -> StochosError:
    """The error for a file that a library failed to write, which is nearly always for lack of room."""
    return StochosError(
        tr(
            "{name} could not be written whole ({cause}). Free some disk space, or choose another disk. "
            "No output was changed.",
            name=Path(path).name,
            cause=cause,
        )
    )


def sidecars(path: Path) -> list[Path]:
    """The files that would be part of this one, whether they exist or not."""
    parts = _BESIDE_SHAPEFILE if path.suffix.lower() == ".shp" else ()
    return [*map(path.with_suffix, parts), *(path.with_name(path.name + end) for end in _AFTER_ANY_NAME)]


class _Draft:
    """A hidden folder beside an output. It holds the ``new`` files, and the ``old`` while they are moved."""

    def __init__(self, final: Path) -> None:
        _check_replaceable(final)
        self.final, self._touched = final, list[Path]()
        self._folder = final.with_name(f".{final.name[:40]}.{secrets.token_hex(4)}.part")
        self._new, self._old = self._folder / "new", self._folder / "old"
        self.path = self._new / final.name
        try:
            _sweep(final)
            for folder in (self._folder, self._new, self._old):
                folder.mkdir()
            self.path.touch()
        except OSError as error:
            shutil.rmtree(self._folder, ignore_errors=True)
            raise StochosError(
                tr(
                    "{path} cannot be written: {cause}. Choose an existing folder that you may write to, on "
                    "a disk with free space.",
                    path=final,
                    cause=error.strerror,
                )
            ) from error
        self._lock = _lock(self._folder)

    def flush(self) -> None:
        """Without this a power cut could leave an empty file, and a network drive hide that it is full."""
        for path in filter(Path.is_file, self._new.rglob("*")):
            with path.open("r+b") as file:
                os.fsync(file.fileno())

    def move(self) -> None:
        places = [self.final.with_name(path.name) for path in self._new.iterdir()]
        stale = [path for path in sidecars(self.final) if path not in places and path.is_file()]
        for place in [*stale, *sorted(places, key=self.final.__eq__)]:
            try:
                self._replace(place)
            except OSError as error:
                raise StochosError(
                    tr(
                        "{path} cannot be replaced: {cause}. If it is open in QGIS or another program, close "
                        "it there, or choose another name. No output was changed.",
                        path=place,
                        cause=error.strerror,
                    )
                ) from error

    def undo(self) -> None:
        for place in self._touched:
            with suppress(OSError):  # the file that could not be replaced is as it was
                if os.path.lexists(self._old / place.name):
                    (self._old / place.name).replace(place)
                else:
                    place.unlink()

    def discard(self) -> None:
        if self._lock:
            self._lock.close()
        shutil.rmtree(self._folder, ignore_errors=True)

    def _replace(self, place: Path) -> None:
        new, old = self._new / place.name, self._old / place.name
        if os.path.lexists(place):
            try:
                os.link(place, old)  # so that there is no moment at which the file is absent
            except OSError:
                place.replace(old)
        self._touched.append(place)
        if new.exists():
            new.replace(place)
        else:
            place.unlink(missing_ok=True)


def _check_replaceable(final: Path) -> None:
    with suppress(OSError):
        if final.is_dir():
            raise StochosError(tr("The output {path} is a folder. Give the name of a file.", path=final))
        if final.exists() and not final.is_file():
            raise StochosError(
                tr("The output {path} is no ordinary file. Give the name of a file.", path=final)
            )
        if final.exists() and not os.access(final, os.W_OK):
            raise StochosError(tr("The output {path} is read-only. Choose another name.", path=final))


def _sweep(final: Path) -> None:
    """Remove the drafts of this output that a killed run left behind."""
    for mark in list(final.parent.glob(f".{glob.escape(final.name[:40])}.????????.part/lock")):
        if lock := _lock(mark.parent):
            lock.close()
            shutil.rmtree(mark.parent, ignore_errors=True)


def _lock(folder: Path) -> sqlite3.Connection | None:
    """A lock that ends with its process, or None if it is taken. SQLite's works on every system."""
    lock = None
    try:
        lock = sqlite3.connect(folder / "lock", timeout=0, isolation_level=None, check_same_thread=False)
        lock.executescript("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE")
    except sqlite3.Error:
        if lock:
            lock.close()
        return None
    return lock
