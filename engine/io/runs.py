"""The record of the run that made an output, and the fingerprint that ties the two together."""

from __future__ import annotations

import glob
import hashlib
import json
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from ..errors import StochosError
from ..language import tr
from .staging import RECORD_SUFFIX

FORMAT, FORMAT_VERSION = "stochos run", 1
_BLOCK, _MOST_BLOCKS = 2**16, 1024


class Setting(NamedTuple):
    """A parameter. ``shown`` is its value for people, if it is set, and ``option`` a choice's position."""

    name: str
    title: str
    shown: str
    option: int | None = None


@dataclass(frozen=True)
class Run:
    """``run`` is the same for all outputs of one run. ``fingerprint`` is that of this one.

    It is taken of the numbers in ``columns`` or, if there are none, of the file. ``earlier`` are the runs
    that its series came through, the first one first.
    """

    algorithm: str
    title: str
    versions: dict[str, str]
    settings: list[Setting]
    warnings: list[str]
    run: str = ""
    output: str = ""
    fingerprint: str = ""
    columns: Sequence[str] = ()
    earlier: Sequence[Run] = ()

    def setting(self, name: str) -> Setting | None:
        return next((one for one in self.settings if one.name == name), None)

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT, "version": FORMAT_VERSION, **self._content()}, indent=1) + "\n"

    @classmethod
    def from_json(cls, text: str | bytes) -> Run:
        try:
            content = json.loads(text)
            if content["format"] != FORMAT:
                raise ValueError(content["format"])
            if content["version"] > FORMAT_VERSION:
                raise StochosError(tr("Its record was written by a later Stochos. Update the plugin."))
            return cls._of(content)
        except (ValueError, KeyError, TypeError, AttributeError):
            raise StochosError(tr("Its record is damaged.")) from None

    def _content(self) -> dict[str, Any]:
        settings, earlier = [one._asdict() for one in self.settings], [*map(Run._content, self.earlier)]
        return {**asdict(self), "settings": settings, "earlier": earlier}

    @classmethod
    def _of(cls, content: Any) -> Run:
        texts = {key: str(content[key]) for key in ("algorithm", "title", "run", "output", "fingerprint")}
        return cls(
            versions={name: str(version) for name, version in content["versions"].items()},
            settings=[
                Setting(str(one["name"]), str(one["title"]), str(one["shown"]), one["option"])
                for one in content["settings"]
            ],
            warnings=[*map(str, content["warnings"])],
            columns=[*map(str, content["columns"])],
            earlier=[*map(cls._of, content.get("earlier", ()))],
            **texts,
        )


def runs_behind(series: Path) -> list[Run]:
    """The runs that this file came through, as far as a record beside it tells."""
    try:
        run = Run.from_json(record_path(series).read_bytes())
        fits = run.fingerprint == file_fingerprint(series)
    except (OSError, ValueError, StochosError):
        return []
    return [*run.earlier, replace(run, earlier=())] if fits else []


def record_path(file: Path, table: str = "") -> Path:
    """Where the record of a file is kept, or of one table in it."""
    label = quote(table.casefold(), safe="")
    if len(label) > 40:  # names of files are limited
        label = digest([label])[:16]
    return file.with_name(file.name + (f".{label}" if label else "") + RECORD_SUFFIX)


def record_paths(file: Path, table: str) -> list[Path]:
    """Where to look for a layer's record. A GeoPackage may be opened without naming its table."""
    if table or file.suffix.lower() != ".gpkg":
        return [*dict.fromkeys([record_path(file, table), record_path(file)])]
    return [*sorted(file.parent.glob(f"{glob.escape(file.name)}.*{RECORD_SUFFIX}")), record_path(file)]


def file_fingerprint(path: Path) -> str:
    """Of the whole file up to 64 MB, and beyond that of its size and 1,024 evenly spread blocks."""
    size = path.stat().st_size
    found = hashlib.sha256(str(size).encode())
    count = min(math.ceil(size / _BLOCK), _MOST_BLOCKS)
    with path.open("rb") as file:
        for block in range(count):
            file.seek(block * max(size - _BLOCK, 0) // max(count - 1, 1))
            found.update(file.read(_BLOCK))
    return found.hexdigest()


def numbers_fingerprint(columns: Mapping[str, Sequence[float]]) -> str:
    """Of a layer's numbers, in any order of its rows, to the digits that every vector format keeps."""
    rows = zip(*(map(_kept, columns[name]) for name in sorted(columns)))
    return digest([*sorted(columns), *sorted(map(",".join, rows))])


def digest(texts: Sequence[str]) -> str:
    return hashlib.sha256("\n".join(texts).encode()).hexdigest()


def without_addresses(text: str, scheduler: str = "") -> str:
    """Records are handed on, and must not tell of servers, or of how to log in to them."""
    text = re.sub(r"\b[A-Za-z][\w+]+://\S+", "…", text)
    text = re.sub(r"(?i)\b(password|pwd|user|host|authcfg)=('(\\.|[^'])*'|\S+)", "…", text)
    return text.replace(scheduler, "…") if scheduler else text


def _kept(value: Any) -> str:
    """Layers hold 7 significant digits, and a Shapefile no more than 15 decimals."""
    if not math.isfinite(value):
        return ""
    number = float(f"{value:.7g}")
    return "0" if abs(number) < 1e-7 else repr(number)
