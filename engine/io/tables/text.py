"""Delimited text files, read into a table of text cells."""

from __future__ import annotations

import codecs
import csv
import gzip
import io
import re
import zlib
from pathlib import Path

import pandas as pd

from ...errors import StochosError
from ...monitor import Monitor

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".gz")
_SEPARATORS = "\t;,|"
_WINDOWS_LETTERS = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}


def read_cells(path: Path, monitor: Monitor) -> pd.DataFrame:
    """A file's cells as text, under its header. The index holds the line numbers."""
    text = read_text(path, monitor)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=_separator(text), skipinitialspace=True)
    try:
        rows = dict((reader.line_num, row) for row in reader if any(row))  # noqa: C402
    except csv.Error as error:
        raise StochosError(
            f"Line {reader.line_num} cannot be read: {error}. Save the file as CSV."
        ) from error
    if len(rows) < 2:
        raise StochosError("It has no rows below a header. Check that the right file was chosen.")
    names = rows.pop(min(rows))
    for line, row in rows.items():
        if len(row) < len(names) or any(row[len(names) :]):
            raise StochosError(
                f"Row {line} has {len(row)} cells and the header has {len(names)}. Put the header on the "
                "first line, and give every row one cell for each column."
            )
        del row[len(names) :]
    return pd.DataFrame(list(rows.values()), index=list(rows), columns=names, dtype=object)


def read_text(path: Path, monitor: Monitor, encoding: str = "") -> str:
    """A text file's content, unpacked if it is gzipped."""
    return _decode(_read_bytes(path), monitor, path.name)


def _separator(text: str) -> str:
    """The mark that is commonest, outside quotes, in both the header and the first row."""
    unquoted = re.sub(r'"[^"]*"', "x", text[:1_000_000])
    lines = [line for line in unquoted.splitlines() if line][:2] or [""]
    return max(_SEPARATORS, key=lambda mark: (min(line.count(mark) for line in lines), mark in lines[0]))


def _read_bytes(path: Path) -> bytes:
    try:
        raw = path.read_bytes()
        return gzip.decompress(raw) if raw.startswith(b"\x1f\x8b") else raw
    except (OSError, EOFError, zlib.error) as error:
        raise StochosError(f"It cannot be read ({error}). Check the path and the file.") from error


def _decode(raw: bytes, monitor: Monitor, name: str) -> str:
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return raw.decode("utf-16", "replace")
    if b"\0" in raw[:1000]:
        raise StochosError("It is not a text table. Save it as CSV in UTF-8.")
    try:
        return raw.decode("utf-8-sig")
    except UnicodeDecodeError:
        monitor.warn(f"{name} is not UTF-8 and was read as Windows-1252. Check the spelling of its ids.")
        # Only the stray bytes: in a file pasted together from both, an id must keep one spelling.
        return raw.decode("utf-8-sig", "surrogateescape").translate(_WINDOWS_LETTERS)
