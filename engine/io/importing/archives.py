"""The files in a folder or a ZIP. Archives are unpacked to a scratch folder, within the limits."""

from __future__ import annotations

import gzip
import os
import re
import stat
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ...errors import StochosError
from ...language import tr
from ...limits import MOST_ARCHIVE_BYTES, MOST_FILE_BYTES, MOST_FILES
from ...monitor import Monitor

_DEEPEST = 4  # archives inside each other
_CHUNK = 2**20
_HEAD = 2**16  # bytes: more than the longest header of an agency
_LITTER = re.compile(r"(^|/)(\.[^./]|~\$|__MACOSX/|Thumbs\.db$|desktop\.ini$)")
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OverflowError)


class File(NamedTuple):
    """Where a file can be read, and what messages call it, such as ``rain.zip/2020/a.csv``."""

    path: Path
    label: str

    @property
    def name(self) -> str:
        return self.label.rpartition("/")[2]

    @property
    def suffix(self) -> str:
        """The extension of what it holds, also if it is gzipped."""
        return Path(self.name.lower().removesuffix(".gz")).suffix

    @property
    def stem(self) -> str:
        return stem_of(self.label)

    def head(self) -> str:
        """The first lines, well enough decoded to tell the format by."""
        with self.path.open("rb") as stream:
            raw = stream.read(_HEAD)
        if raw.startswith(b"\x1f\x8b"):
            try:
                with gzip.open(self.path) as unpacked:
                    raw = unpacked.read(_HEAD)
            except (OSError, EOFError, zlib.error) as error:
                raise StochosError(
                    tr("It cannot be unpacked ({error}). Get a whole copy.", error=error)
                ) from error
        text = raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig", "replace")
        return "\n".join(line[:5000] for line in re.sub(r"\r+\n?", "\n", text).split("\n"))


def stem_of(label: str) -> str:
    """A file's name without its folders and its extension."""
    return PurePosixPath(re.sub(r"(?i)\.gz$", "", label)).stem


@contextmanager
def files_in(path: Path, monitor: Monitor) -> Iterator[list[File]]:
    """The file itself, or all in a folder or a ZIP and in the ZIPs inside them. They last for the block."""
    if not (path.is_file() or path.is_dir()):
        raise StochosError(tr("There is no file or folder {path}. Check the path.", path=path))
    found = _walk(path, monitor) if path.is_dir() else [File(path, path.name)]
    with tempfile.TemporaryDirectory(prefix="stochos-") as scratch:
        unpacker = _Unpacker(Path(scratch), monitor, count=len(found))
        for file in filter(is_archive, found):
            unpacker.survey(file)
        files = [*(file for file in found if not is_archive(file)), *unpacker.unpack()]
        yield sorted(files, key=lambda file: file.label)


def is_archive(file: File) -> bool:
    return file.name.lower().endswith(".zip")


def _walk(folder: Path, monitor: Monitor) -> list[File]:
    def refuse(error: OSError) -> None:
        raise StochosError(
            tr(
                "{filename} cannot be opened: {strerror}. Check its permissions.",
                filename=error.filename,
                strerror=error.strerror,
            )
        )

    files = []
    for parent, folders, names in os.walk(folder, onerror=refuse):
        monitor.check()
        folders[:] = [name for name in folders if not _LITTER.search(f"{name}/")]
        for link in (Path(parent, name) for name in folders if Path(parent, name).is_symlink()):
            monitor.warn(tr("The link to a folder, {name}, was not followed.", name=link.name))
        paths = (Path(parent, name) for name in names if not _LITTER.search(name))
        files += [File(path, path.relative_to(folder).as_posix()) for path in paths if path.is_file()]
        _check_count(len(files))
    return files


@dataclass
class _Unpacker:
    """Adds up what all archives declare before it unpacks any data. No member is longer than it declares."""

    scratch: Path
    monitor: Monitor
    count: int = 0
    size: int = 0
    written: int = 0
    waiting: list[tuple[File, list[zipfile.ZipInfo]]] = field(default_factory=list)

    def survey(self, file: File, depth: int = 1) -> None:
        self.monitor.check()
        if depth > _DEEPEST:
            raise StochosError(
                tr(
                    "{file} lies inside {deepest} other archives. Unpack them first.",
                    file=file.label,
                    deepest=_DEEPEST,
                )
            )
        _check_count(self.count + _declared_count(file.path))
        with _opened(file) as archive:
            members = [member for member in archive.infolist() if self._is_wanted(file, member)]
            self._charge(file, members)
            inner = [member for member in members if member.filename.lower().endswith(".zip")]
            nested = [self._copy(file, archive, member) for member in inner]
        self.waiting.append(
            (file, [member for member in members if not member.filename.lower().endswith(".zip")])
        )
        for one in nested:
            self.survey(one, depth + 1)

    def unpack(self) -> Iterator[File]:
        for file, members in self.waiting:
            with _opened(file) as archive:
                yield from [self._copy(file, archive, member) for member in members]

    def _is_wanted(self, file: File, member: zipfile.ZipInfo) -> bool:
        if stat.S_ISLNK(member.external_attr >> 16):
            self.monitor.warn(
                tr(
                    "{file}/{filename} is a link, and was not followed.",
                    file=file.label,
                    filename=member.filename,
                )
            )
            return False
        return not (member.filename.endswith(("/", "\\")) or _LITTER.search(member.filename))

    def _charge(self, file: File, members: list[zipfile.ZipInfo]) -> None:
        self.count += len(members)
        self.size += sum(member.file_size for member in members)
        _check_count(self.count)
        if self.size > MOST_ARCHIVE_BYTES or any(member.file_size > MOST_FILE_BYTES for member in members):
            raise StochosError(
                tr(
                    "Unpacked, {file} would pass the limit of {size:g} GiB for a file or {total:g} GiB in "
                    "all. Unpack it yourself, and import it in parts.",
                    file=file.label,
                    size=MOST_FILE_BYTES / 2**30,
                    total=MOST_ARCHIVE_BYTES / 2**30,
                )
            )
        for member in members:
            # The other methods cannot be unpacked piece by piece in bounded memory.
            if member.flag_bits & 1 or member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise StochosError(
                    tr(
                        "{file} has a password or a rare compression. Unpack it, and import the folder.",
                        file=file.label,
                    )
                )

    def _copy(self, file: File, archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> File:
        """A member goes to a new numbered folder under a plain name, so that its own path decides nothing."""
        label = f"{file.label}/{member.filename}".replace("\\", "/")
        self.written += 1
        name = re.sub(r"[^\w.() -]", "_", label.rpartition("/")[2])[-60:].strip(". ")
        is_device = re.match(r"(?i)(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", name)  # on Windows
        target = self.scratch / str(self.written) / (f"_{name}" if is_device or not name else name)
        target.parent.mkdir()
        if member.header_offset < 0:
            raise zipfile.BadZipFile(tr("a member starts before the archive"))
        with archive.open(member) as packed, target.open("wb") as unpacked:
            while chunk := packed.read(_CHUNK):
                self.monitor.check()
                unpacked.write(chunk)
        return File(target, label)


@contextmanager
def _opened(file: File) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(file.path) as archive:
            yield archive
    except _DAMAGE as error:
        raise StochosError(
            tr("{file} cannot be unpacked ({error}). Get a whole copy.", file=file.label, error=error)
        ) from error


def _declared_count(path: Path) -> int:
    """The members of a very large archive, from its ZIP64 end record, before their list fills the memory."""
    with path.open("rb") as stream:
        stream.seek(max(0, path.stat().st_size - 2 * _HEAD))
        found = re.search(rb"(?s)PK\x06\x06.{28}(.{8}).{16}PK\x06\x07", stream.read())
    return int.from_bytes(found[1], "little") if found else 0


def _check_count(count: int) -> None:
    if count > MOST_FILES:
        raise StochosError(
            tr(
                "There are more files than the limit of {most_files:,}. Import them in parts.",
                most_files=MOST_FILES,
            )
        )
