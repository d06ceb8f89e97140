"""A column of an agency's file, read as numbers, times, ids or flags. Errors name the line."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...series.calendars import DAY, STANDARD

NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,2})?", re.ASCII)
_FIRST_YEAR = 1650  # before any gauge
REMEDY = tr("Correct it, or get the file again.")


@dataclass(frozen=True, eq=False)
class Column:
    """Trimmed cells as an array of bytes, and the line of each."""

    name: str
    cells: Array
    lines: Array

    def __len__(self) -> int:
        return len(self.cells)

    def __getitem__(self, rows: Array) -> Column:
        return Column(self.name, self.cells[rows], self.lines[rows])

    def text(self, row: int = 0) -> str:
        return self.cells[row].decode(errors="replace").strip()

    def distinct(self) -> tuple[list[str], Array]:
        """The different texts, and for each row the position of its own."""
        # Cells that fit in eight bytes sort many times faster as integers.
        keys = self.cells.astype("S8").view(">u8") if self.cells.itemsize <= 8 else self.cells
        _, rows, codes = np.unique(keys, return_index=True, return_inverse=True)
        return [self.text(row) for row in rows], codes

    def matches(self, pattern: str) -> Array:
        """Whether each cell is, as a whole, of this pattern."""
        texts, codes = self.distinct()
        return np.array([bool(re.fullmatch(pattern, text)) for text in texts], bool)[codes]

    def ids(self) -> tuple[list[str], Array]:
        self.refuse(self.cells == b"", tr("is not a station id"))
        return self.distinct()

    def numbers(self, *, tenths: bool = False, codes: Iterable[float] = (), gaps: str = "") -> Array:
        """Floats, with NaN for empty cells, missing ``codes`` and words of the pattern ``gaps``.

        The decimal point is moved in the text, so that 3 tenths are exactly the number written 0.3.
        """
        texts, rows = self.distinct()
        values, missing = np.full(len(texts), np.nan), set(codes)
        for position, text in enumerate(texts):
            if NUMBER.fullmatch(text) and len(text) < 40:
                if tenths and not float(text).is_integer():
                    self.refuse(
                        rows == position, tr("is not a whole number, as this format's tenths must be")
                    )
                if float(text) not in missing:
                    values[position] = float(Decimal(text).scaleb(-1) if tenths else text)
            elif text and not re.fullmatch(gaps, text):
                self.refuse(rows == position, tr("is not a number"))
        return values[rows] + 0.0

    def integers(self, least: int, most: int) -> Array:
        numbers = self.numbers()
        fits = (numbers >= least) & (numbers <= most) & (numbers == np.round(numbers))
        self.refuse(~fits, tr("is not a whole number from {least} to {most}", least=least, most=most))
        return numbers.astype(np.int64)

    def times(self, *templates: str, observed: bool = True) -> Array:
        """Seconds since 1970, by the template, such as ``YYYY-MM-DD hh:mm``, that is as long as the cells.

        Any other sign in a template stands for a separator, and ``?`` for anything.
        """
        if not len(self):
            return np.zeros(0, np.int64)
        template = next((one for one in templates if len(one) == len(self.cells[0])), templates[0])
        signs = np.array([*template, ""])
        letters = self.cells.astype(f"S{len(signs)}").view(np.uint8).reshape(len(self), len(signs))
        digits = letters - np.uint8(ord("0"))
        fits = ((digits <= 9) == np.isin(signs, list("YMDhms"))) | (signs == "?")
        self.refuse(
            ~fits.all(axis=1) | (letters[:, -1] != 0),
            tr("is not a time of the form {template}", template=template),
        )
        year, month, day, hour, minute, second = (
            digits[:, signs == sign] @ 10 ** np.arange(template.count(sign), dtype=np.int64)[::-1]
            for sign in "YMDhms"
        )
        clock = 3600 * hour + 60 * minute + second
        self.refuse((clock > DAY) | (minute > 59) | (second > 59), tr("is not a time of day"))
        month, day = month + ("M" not in template), day + ("D" not in template)
        return self.dates(year, month, day, observed=observed) + clock

    def dates(self, year: Array, month: Array, day: Array, *, observed: bool = True) -> Array:
        """The start of each row's date. One that was ``observed`` cannot lie in the future."""
        self.refuse(~STANDARD.holds(year, month, day), tr("belongs to a date that does not exist"))
        if observed:
            odd = (year < _FIRST_YEAR) | (year > datetime.date.today().year + 1)
            self.refuse(odd, tr("is in a year in which nothing can have been observed"))
        return STANDARD.seconds(year, month, day)

    def refuse(self, bad: Array, cause: str) -> None:
        if bad.any():
            row = int(bad.argmax())
            raise StochosError(
                tr(
                    "Line {line}, column {column}: '{cell}' {cause}. {remedy}",
                    line=self.lines[row],
                    column=self.name,
                    cell=self.text(row),
                    cause=cause,
                    remedy=REMEDY,
                )
            )
