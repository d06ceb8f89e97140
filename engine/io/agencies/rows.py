"""The rows of an agency's delimited file. Only the columns that are asked for are cut out of them."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...limits import MOST_ROWS
from .base import Place
from .columns import REMEDY, Column

_WIDEST = 255  # bytes in a cell


class Rows:
    """Lines of cells under ``names``. Empty lines and those that start with # are passed over.

    Every row must be as wide as the header, unless the format is ``ragged`` and drops empty cells at the end.
    """

    def __init__(
        self, text: str, names: Sequence[str], separator: str, *, first_line: int = 1, ragged: bool = False
    ) -> None:
        if text.count("\n") > MOST_ROWS:
            raise StochosError(
                tr("It has more rows than the limit of {most_rows:,}. Split the file.", most_rows=MOST_ROWS)
            )
        if "\0" in text:
            line = first_line + text.count("\n", 0, text.index("\0"))
            raise StochosError(
                tr("Line {line} holds bytes that are not text. {remedy}", line=line, remedy=REMEDY)
            )
        self.names = list(names)
        self._bytes = np.frombuffer(f"\n{text}\n".encode(errors="replace"), np.uint8)
        self._marks = _marks(self._bytes, separator)
        ends = np.flatnonzero(self._bytes[self._marks] == ord("\n"))
        starts, stops = self._trimmed(self._marks[ends[:-1]] + 1, self._marks[ends[1:]], " \t\x1a")
        used = np.flatnonzero((starts < stops) & (self._bytes[starts] != ord("#")))
        self._firsts, self._widths, self.lines = ends[used], np.diff(ends)[used], used + first_line
        self._check_widths(ragged)
        if len(used) and used[-1] == len(ends) - 2:
            self._check_last_row()

    @classmethod
    def under(cls, header: str, text: str, separator: str, *, ragged: bool = False) -> Rows:
        """The rows below the first line that starts with the pattern ``header``."""
        found = re.search(f"^(?:{header}).*\n?", text, re.MULTILINE)
        if not found or len(found[0]) > 100_000:
            raise StochosError(tr("The line that names the columns is missing. Get the file again."))
        cells = next(csv.reader([found[0].strip("# \n").rstrip(separator)], delimiter=separator))
        first_line = text.count("\n", 0, found.end()) + 1
        names = [cell.strip() for cell in cells]
        return cls(text[found.end() :], names, separator, first_line=first_line, ragged=ragged)

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, name: str) -> Column:
        if name not in self.names:
            raise StochosError(
                tr(
                    "There is no column {name} among {names}. Get the file again.",
                    name=name,
                    names=listing(self.names),
                )
            )
        return self.at(self.names.index(name))

    def at(self, position: int) -> Column:
        return Column(self.names[position], self._cells(position), self.lines)

    def optional(self, name: str) -> Column:
        """A column, with empty cells if the file lacks it."""
        return self[name] if name in self.names else Column(name, np.zeros(len(self), "S1"), self.lines)

    def places(self, station: str, *columns: str) -> dict[str, Place]:
        """From the columns of name, longitude, latitude and elevation, in each station's last row."""
        ids, codes = self[station].ids()
        last = np.zeros(len(ids), np.int64)
        np.maximum.at(last, codes, np.arange(len(self)))
        parts = [self.optional(name) for name in columns]
        return {name: Place.parse(*(part.text(int(row)) for part in parts)) for name, row in zip(ids, last)}

    def _cells(self, position: int) -> Array:
        marks = self._firsts + np.minimum(position, self._widths - 1)
        stops = self._marks[marks + 1]
        starts, stops = self._trimmed(np.where(position < self._widths, self._marks[marks] + 1, stops), stops)
        self._refuse(stops - starts > _WIDEST, tr("has a cell that is far too long"))
        letters = np.zeros((len(self), max(1, (stops - starts).max(initial=0))), np.uint8)
        for offset in range(letters.shape[1]):
            letters[:, offset] = self._bytes.take(starts + offset, mode="clip") * (starts + offset < stops)
        return letters.view(f"S{letters.shape[1]}").ravel()

    def _trimmed(self, starts: Array, stops: Array, padding: str = ' "') -> tuple[Array, Array]:
        is_padding = np.isin(np.arange(256), list(padding.encode()))
        starts, stops = starts.copy(), stops.copy()
        for edge, look, move in ((starts, 0, 1), (stops, -1, -1)):
            for _ in range(_WIDEST):
                padded = is_padding[self._bytes[edge + look]] & (starts < stops)
                if not padded.any():
                    break
                edge += move * padded
        return starts, stops

    def _check_widths(self, ragged: bool) -> None:
        width = len(self.names)
        if not ragged:
            self._refuse(
                self._widths < width, tr("has fewer cells than the {width} of the header", width=width)
            )
        surplus = self._widths > width + 1  # one empty cell may follow a closing separator
        if np.any(self._widths > width):
            surplus |= self._cells(width) != b""
        self._refuse(surplus, tr("has more cells than the {width} of the header", width=width))

    def _check_last_row(self) -> None:
        """A download that broke off inside a number would leave a smaller number, and no line end."""
        lengths = self._marks[self._firsts + self._widths] - self._marks[self._firsts]
        is_short = len(self) > 20 and np.ptp(lengths[:-1]) == 0 and lengths[-1] < lengths[0]
        if is_short or self._widths[-1] < self._widths[-2:].max():
            self._refuse(self.lines == self.lines[-1], tr("is cut short"))

    def _refuse(self, bad: Array, cause: str) -> None:
        if bad.any():
            raise StochosError(
                tr(
                    "Line {line} {cause}. {remedy}",
                    line=self.lines[bad.argmax()],
                    cause=cause,
                    remedy=REMEDY,
                )
            )


def _marks(letters: Array, separator: str) -> Array:
    """The positions of line ends, and of the separators that are not inside quotes."""
    splits = letters == ord(separator)
    if separator == "," and np.any(quotes := letters == ord('"')):
        splits &= ~np.logical_xor.accumulate(quotes)
    return np.flatnonzero(splits | (letters == ord("\n")))
