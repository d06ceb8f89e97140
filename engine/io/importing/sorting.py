"""Which of the files that were given are records, which list stations, and which are something else."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ..agencies import format_of, station_list
from ..agencies.base import Format
from .archives import File
from .gathering import naming

# A file with one of these endings must be readable. Any other is read only if it is in an agency's format.
_TABLES = (".csv", ".tsv", ".txt", ".dat", ".tab", ".xlsx", ".xlsm", ".xls", ".ods")
RECORDS = (*_TABLES, ".dly", ".rdb", ".hts", ".nc", ".nc4", ".day", ".mon")
_DOCUMENTS = (".pdf", ".html", ".htm", ".md", ".doc", ".docx", ".rtf", ".xml", ".png", ".jpg")
_OTHER_ARCHIVES = (".tar", ".tgz", ".7z", ".rar", ".bz2", ".xz")
_PAPERWORK = re.compile(
    r"(?i)(read_?me|licen[cs]e|liesmich|lisez_?moi|copyright|citation|metada(ta|ten)|ghcnd-)(\b|_).*"
    r"|sources?|elements|date_timestamp|stations|notes?"
    r"|.*[_ -](note|readme|metadata)|.*(descriptif|beschreibung).*"
)
_TIME_COLUMN = re.compile(r'(?i)(^|[,;\t])"?(time|date|datetime)"?([,;\t]|$)')
_BANNER = re.compile("KONINKLIJK NEDERLANDS METEOROLOGISCH|EUROPEAN CLIMATE ASSESSMENT|GRDC STATION DATA")
_OWN_TABLE = re.compile(r"time,.*\n\d{4,}-\d\d-\d\d")

Found = list[tuple[File, "Format | None"]]  # no format for an ordinary table


def sorted_out(files: Sequence[File], is_alone: bool, monitor: Monitor) -> Found:
    """The files to read. One that was chosen alone is read whatever its name."""
    found: Found = []
    paperwork, others, own = [], [], []
    for file in monitor.each(files):
        with naming(file):
            head = "" if file.suffix in _DOCUMENTS + _OTHER_ARCHIVES and not is_alone else file.head()
            format = format_of(file.name, head)
            if is_alone and file.suffix in _OTHER_ARCHIVES:
                raise StochosError(tr("Of archives, only ZIP is read. Unpack it, and import the folder."))
        if format:
            found.append((file, format))
        elif _is_paperwork(file, head) and not is_alone:
            paperwork.append(file.label)
        elif file.suffix not in RECORDS and not is_alone:
            others.append(file.label)
        else:
            _refuse_altered(file, head)
            found.append((file, None))
            own += [file] if _OWN_TABLE.match(head) else []
    if paperwork:
        monitor.note(tr("Skipped as notes or metadata: {names}.", names=listing(paperwork, most=20)))
    if others:
        monitor.warn(
            tr("Skipped, as they are in no format that is read: {others}.", others=listing(others, most=20))
        )
    return _without_outputs(found, own, monitor)


def _without_outputs(found: Found, own: Sequence[File], monitor: Monitor) -> Found:
    """A finished series table does not say what it holds, so it is not mixed with an agency's files."""
    if not own or all(not format or format.lists_stations for _, format in found):
        return found
    monitor.warn(
        tr(
            "Among an agency's files, these look like the output of an earlier run, and were not read: "
            "{names}. To join them, import the others first.",
            names=listing((file.label for file in own), most=20),
        )
    )
    return [(file, format) for file, format in found if file not in own]


def _refuse_altered(file: File, head: str) -> None:
    """As an ordinary table, an agency's file would lose its scale and its codes."""
    if _BANNER.search(head) or file.suffix == ".dly":
        raise StochosError(
            tr(
                "{file} comes from an agency, but holds no records in its layout. It may have been cut short "
                "or saved by a spreadsheet. Get the file again.",
                file=file.label,
            )
        )


def _is_paperwork(file: File, head: str) -> bool:
    """By its name or its prose; but a table with a time column is a record, whatever it is called."""
    if _TIME_COLUMN.search(head.partition("\n")[0]):
        return False
    return file.suffix in _DOCUMENTS or bool(_PAPERWORK.fullmatch(file.stem)) or _is_prose(file, head)


def _is_prose(file: File, head: str) -> bool:
    """Text with hardly any digits, and no line that is a row of numbers."""
    digits = len(re.findall(r"\d", head))
    has_rows = re.search(r"\d[ \t]*[,;\t|][ \t\"]*-?\d|\d +-?[\d.]+$", head, re.MULTILINE)
    is_text = (
        not _BANNER.search(head)
        and file.suffix == ".txt"
        and bool(re.search(r"\w+ \w+ \w+", head))
        and "\0" not in head
    )
    return is_text and digits < 0.1 * len(head) and not has_rows


def lists_beside(path: Path) -> Found:
    """The lists of stations that lie in the same folder as a file."""
    names = re.compile(rf"{station_list.NAMES}|inventory|_note\.|\.rdb$")
    found: Found = []
    try:
        siblings = sorted(one for one in path.parent.iterdir() if names.search(one.name) and one != path)
    except OSError:
        return found
    for file in (File(one, one.name) for one in siblings if one.is_file()):
        try:
            format = format_of(file.name, file.head())
        except (OSError, StochosError):  # nobody asked for this file
            continue
        if format and format.lists_stations:
            found.append((file, format))
    return found
