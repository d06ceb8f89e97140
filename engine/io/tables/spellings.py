"""The ways in which dates and times are spelt, read into their numbers.

Stamps that differ only in their digits have one *shape*, such as ``00 jan 0000``. Each shape is parsed once,
and tells which digits of all its stamps are the year, the month and so on.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd

from ...arrays import Array
from ...monitor import Monitor
from .names import month_named, unaccented

ABSENT = -1
_LONGEST = 60
_AT_ONCE = 20_000  # stamps, whose digits then stay in the processor's cache
_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)
_NOT_DIGITS = bytes(set(range(256)) - set(b"0123456789"))

_SUMMER_ZONES = "cest|eest|west|mesz|bst|(?:a[ec]|nz|ak|[aecmpn])dt"
_ZONE = (
    rf" ?(?:(?P<summer>{_SUMMER_ZONES})|z|utc?|gmt|[cewm]et|mez|(?:a[ecw]|nz|ak|[aecmpnhlij])st|local)?"
    r" ?(?:(?P<sign>[+-])(?P<zone_hour>00?)(?::?(?P<zone_minute>00))?)?"
)
_CLOCK = (
    r"(?P<hour>00?)(?:[:.h]?(?P<minute>00)(?:[:.]?(?P<second>00)(?:[.,](?P<tenth>0)0*)?)?)?"
    r" ?(?:h|uhr|(?P<half>[ap])\.? ?m\.?)?" + _ZONE
)
_THEN_CLOCK = rf"\.?(?:(?:t|,? |[_:]| - ){_CLOCK}|z|\+00:00)?"
_NAME, _GAP = r"(?P<name>[^\W\d_]{3,})", r"[-/., ]{0,2}"
_FORMS = [
    re.compile(form)
    for form in (
        r"(?P<year>0{4,6})[-/. _](?P<month>00?)[-/. _](?P<day>00?)" + _THEN_CLOCK,
        r"(?P<year>0000)(?P<month>00)(?P<day>00)" + _THEN_CLOCK,
        r"(?P<year>0000)(?P<month>00)(?P<day>00)(?P<hour>00)(?::?(?P<minute>00)(?P<second>00)?)?",
        r"(?P<former>00?)(?:[-/ ]|\. ?)(?P<latter>00?)(?:[-/ ]|\. ?)(?P<year>0000|00)" + _THEN_CLOCK,
        rf"(?P<day>00?){_GAP}{_NAME}{_GAP}(?P<year>0000|00)" + _THEN_CLOCK,
        rf"{_NAME}{_GAP}(?P<day>00?)[-/., ]+(?P<year>0000|00)" + _THEN_CLOCK,
        rf"(?P<year>0000){_GAP}{_NAME}(?:{_GAP}(?P<day>00?){_THEN_CLOCK})?",
        rf"{_NAME}{_GAP}(?P<year>0000|00)",
        r"(?P<year>0{4,6})[-/.m](?P<month>00?)",
        r"(?P<month>00?)[-/.](?P<year>0000)",
        r"(?P<year>0000)(?P<month>00)?",
    )
]
_CLOCK_FORM = re.compile(_CLOCK)
_DIGIT_FIELDS = "year month day former latter hour minute second tenth zone_hour zone_minute"
_FILLERS = re.compile(
    r"^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? |^[^\W\d_]{2,}\.?, "
    r"|(?<=0)(?:st|nd|rd|th|er)\b|\b(?:de|of|at) |[日일]|^'"
)


@dataclass(frozen=True)
class Spelling:
    """Which of a stamp's digits make up each field, and the fields that its words give."""

    digits: Mapping[str, range]
    words: Mapping[str, int]

    def __contains__(self, field: str) -> bool:
        return field in self.digits or field in self.words

    @property
    def detail(self) -> int:
        """1 for a year, 2 for a month, 3 for a day or finer."""
        return 3 if "former" in self else 1 + ("month" in self) + ("day" in self)


def date_spelling(cell: object) -> Spelling | None:
    """How a cell spells a date, a month or a year, if it does."""
    return _spelling(_shape(cell), False)


def is_clock(cell: object) -> bool:
    """Whether a cell is a time of day, and cannot be a number."""
    shape = _shape(cell)
    return bool(re.search("[:hm]", shape.lower()) and _spelling(shape, True))


def is_date(cell: object) -> bool:
    """Whether a cell is a month or a date, and hardly a measurement or a station's number."""
    spelling = date_spelling(cell)
    if spelling is None or spelling.detail == 1:
        return False
    text = stamp_text(cell).strip()
    if re.fullmatch(r"\d+\.?\d*", text):
        return bool(re.fullmatch(r"[12]\d{3}(0[1-9]|1[012])([0-2]\d|3[01])\d*", text))
    return spelling.detail == 3 or len(spelling.digits["year"]) > 2 or "-" in text


def is_full_date(cell: object) -> bool:
    """Whether a cell has a day, a month and a whole year, set apart. Ids such as 1001-1 have not."""
    spelling = date_spelling(cell)
    is_whole = spelling is not None and spelling.detail == 3 and "short_year" not in spelling
    return is_whole and not stamp_text(cell).strip().isdigit()


def is_stamp(cell: object) -> bool:
    """Whether a cell could be a time, if only as a year or a count."""
    return bool(date_spelling(cell) or re.fullmatch(r"\s*\d{5,13}([.,]\d*)?\s*", stamp_text(cell)))


def is_nearly_time(cell: object) -> bool:
    """Whether a cell has so many digits that it is rather a mistyped time than a word."""
    text = stamp_text(cell).strip()
    return sum(map(str.isdigit, text)) > max(2, len(text) / 3) and not text.startswith("#")


def stamp_text(cell: object) -> str:
    """A cell as text. A spreadsheet or a layer may hold the year 2020 as 2020.0."""
    if isinstance(cell, float):
        return "" if cell != cell else str(int(cell)) if cell.is_integer() else str(cell)
    return "" if cell is None else str(cell)


def read_fields(stamps: Array, monitor: Monitor | None = None, *, clocks: bool = False) -> dict[str, Array]:
    """Each field of each stamp, or ``ABSENT``. Only a stamp that cannot be read lacks ``detail``."""
    fields: dict[str, Array] = defaultdict(lambda: np.full(len(stamps), ABSENT, np.int32))
    for start in range(0, len(stamps), _AT_ONCE):
        if monitor:
            monitor.check()
        some = slice(start, start + _AT_ONCE)
        for rows, shape, digits in _by_shape(stamps[some].tolist()):
            if spelling := _spelling(shape, clocks):
                numbers = {name: _number(digits, places) for name, places in spelling.digits.items()}
                for name, value in {**numbers, **spelling.words, "detail": spelling.detail}.items():
                    fields[name][some][rows] = value
    return {"detail": fields["detail"], **fields}


def _by_shape(stamps: list[Any]) -> Iterator[tuple[Array | slice, str, Array]]:
    """For each shape, the rows that have it and their digits (row, digit)."""
    try:
        joined = "\0".join(stamps).encode("utf-8", "replace") + b"\0"
    except TypeError:
        stamps = [*map(stamp_text, stamps)]
        joined = b""
    zeroed = joined.translate(_ZEROS)
    first = zeroed[: zeroed.find(b"\0") + 1]
    if joined and zeroed == first * len(stamps):
        yield slice(None), first[:-1].decode(), _digits(joined, len(stamps))
        return
    texts = np.array([stamp.encode("utf-8", "replace") for stamp in stamps], object)
    shapes = pd.Series([text.translate(_ZEROS) for text in texts], dtype=object)
    for shape, rows in shapes.groupby(shapes, sort=False).indices.items():
        yield rows, shape.decode(), _digits(b"".join(texts[rows]), len(rows))


def _digits(text: bytes, count: int) -> Array:
    return (np.frombuffer(text.translate(None, _NOT_DIGITS), np.uint8) - ord("0")).reshape(count, -1)


def _number(digits: Array, places: range) -> Array:
    number: Array = digits[:, places[0]].astype(np.uint8 if len(places) < 3 else np.int32)
    for place in places[1:]:
        number *= 10
        number += digits[:, place]
    return number


def _shape(cell: object) -> str:
    return stamp_text(cell)[: 2 * _LONGEST].encode("utf-8", "replace").translate(_ZEROS).decode()


@lru_cache(maxsize=4096)
def _spelling(shape: str, is_clock: bool) -> Spelling | None:
    text = " ".join(unaccented(shape).split())
    if len(text) > _LONGEST or text.count("0") != shape.count("0"):
        return None
    text = re.sub("[年月년월‐‑–] ?", "-", _FILLERS.sub("", text)).rstrip("-")
    match = next(
        filter(None, (form.fullmatch(text) for form in ([_CLOCK_FORM] if is_clock else _FORMS))), None
    )
    if match is None:
        return None
    found = {name: part for name, part in match.groupdict().items() if part}
    starts = {name: text.count("0", 0, match.start(name)) for name in _DIGIT_FIELDS.split() if name in found}
    digits = {name: range(start, start + len(found[name])) for name, start in starts.items()}
    words = {
        "month": month_named(found["name"]) if "name" in found else None,
        "afternoon": found["half"] == "p" if "half" in found else None,
        "west": found["sign"] == "-" if "sign" in found else None,
        "summer": 1 if "summer" in found else None,
        "short_year": 1 if found.get("year") == "00" else None,
    }
    if words["month"] == 0:
        return None
    return Spelling(digits, {name: int(value) for name, value in words.items() if value is not None})
