"""Text files in any encoding, plain or gzipped."""

from __future__ import annotations

import codecs
import contextlib
import gzip
import zlib
from pathlib import Path

from ...errors import StochosError
from ...language import tr
from ...limits import MOST_FILE_BYTES
from ...monitor import Monitor

_BLOCK = 2**24
_MOST_BLOCKS_UNCOUNTED = 8
_MARKS = {  # UTF-32's begins like UTF-16's, so it comes first
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WINDOWS_LETTERS = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}


def read_text(path: Path, monitor: Monitor, encoding: str = "") -> str:
    """A text file's content, with every line ended by a line feed."""
    return read_utf8(path, monitor, encoding).decode()


def read_utf8(path: Path, monitor: Monitor, encoding: str = "") -> bytes:
    """The same as UTF-8, which spares a large file from being decoded."""
    raw = _read_bytes(path, monitor)
    marked = _marked_encoding(raw)
    if marked or encoding or not raw.isascii():
        raw = (
            _decode(raw, marked or encoding, path.name, monitor)
            .replace("\ufeff", "")
            .encode("utf-8", "replace")
        )
    raw = raw.rstrip(b"\0\x1a")  # with which loggers and DOS end a file
    if raw.startswith((b"PK\3\4", b"\x89HDF", b"CDF\1", b"CDF\2")):
        raise StochosError(
            tr("It is an archive or NetCDF, and not a text table. Read it with 'Import series'.")
        )
    if b"\0" in raw:
        line = raw.count(b"\n", 0, raw.index(b"\0")) + 1
        raise StochosError(
            tr("It is not a text table, or is damaged at line {line}. Save it as CSV or .xlsx.", line=line)
        )
    return raw.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in raw else raw


def check_file_size(size: int) -> None:
    """Refuse a table that takes too many bytes when unpacked."""
    if size > MOST_FILE_BYTES:
        raise StochosError(
            tr(
                "It holds more than the limit of {size:g} GiB. Split it by station or period.",
                size=MOST_FILE_BYTES / 2**30,
            )
        )


def _read_bytes(path: Path, monitor: Monitor) -> bytes:
    try:
        check_file_size(path.stat().st_size)
        with path.open("rb") as file:
            is_packed = file.read(2) == b"\x1f\x8b"
        return _unpacked(path, monitor) if is_packed else path.read_bytes()
    except (OSError, EOFError, zlib.error) as error:
        raise StochosError(
            tr("It cannot be read ({error}). Check the path and the file.", error=error)
        ) from error


def _unpacked(path: Path, monitor: Monitor) -> bytes:
    """A large file is first counted to its end, so that refusing it takes little memory."""
    with gzip.open(path) as file:
        start = file.read(_MOST_BLOCKS_UNCOUNTED * _BLOCK)
        while file.read(_BLOCK):
            monitor.check()
            check_file_size(file.tell())
        check_file_size(file.tell())
        if file.tell() == len(start):
            return start
        file.seek(0)
        return file.read()


def _marked_encoding(raw: bytes) -> str:
    for mark, encoding in {**_MARKS, codecs.BOM_UTF8: "utf-8"}.items():
        if raw.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows in the zero that goes with each digit.
    even, odd = raw[:2000:2], raw[1:2000:2]
    if odd.count(0) > len(odd) / 2 and 0 not in even:
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 and 0 not in odd else ""


def _decode(raw: bytes, encoding: str, name: str, monitor: Monitor) -> str:
    option = tr("the encoding (ENCODING) in 'Import series', such as cp1252 or cp1253")
    try:
        encoding = codecs.lookup(encoding or "utf-8").name
        with contextlib.suppress(UnicodeError):
            # Text in a code page is hardly ever valid UTF-8 too, so that is tried first.
            return raw.decode(encoding if encoding.startswith(("utf-16", "utf-32")) else "utf-8")
        if encoding != "utf-8":
            return raw.decode(encoding)
    except LookupError as error:
        raise StochosError(
            tr("The encoding '{encoding}' is unknown. Correct {option}.", encoding=encoding, option=option)
        ) from error
    except ValueError as error:
        raise StochosError(
            tr(
                "It is not {encoding} text ({error}). Save it as UTF-8, or set {option}.",
                encoding=encoding,
                error=error,
                option=option,
            )
        ) from error
    monitor.warn(
        tr(
            "{name} is not UTF-8 and was read as Windows-1252. If its ids look wrong, set {option}.",
            name=name,
            option=option,
        )
    )
    # Only the stray bytes: in a file pasted together from both, an id must keep one spelling.
    return raw.decode("utf-8", "surrogateescape").translate(_WINDOWS_LETTERS)
