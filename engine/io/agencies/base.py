"""What a format module gives to the importer: the variables that a file offers, and its stations."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable, NamedTuple

import numpy as np

from ...arrays import Array
from ...language import grouped, tr
from ...monitor import Monitor
from ...series.calendars import STANDARD, Calendar
from ...series.step import Step
from ..tables import Reading
from ..tables.text import read_text

COUNT = "{}"


class Tally:
    """Counts of what was met in all files, each told once at the end. ``COUNT`` marks the number's place."""

    def __init__(self) -> None:
        self._counts: Counter[tuple[str, bool]] = Counter()

    def note(self, text: str, count: int) -> None:
        self._counts[text, False] += int(count)

    def warn(self, text: str, count: int) -> None:
        self._counts[text, True] += int(count)

    def tell(self, monitor: Monitor) -> None:
        for (text, is_warning), count in (+self._counts).items():
            (monitor.warn if is_warning else monitor.note)(text.replace(COUNT, grouped(count), 1))


@dataclass(frozen=True)
class Source:
    """A file to read. ``stem`` is its own name without extensions, for a station that has no other."""

    path: Path
    stem: str
    reading: Reading
    tally: Tally
    monitor: Monitor

    def text(self) -> str:
        """The content, with plain line ends. Agencies write Latin-1 as a rule, so that earns no warning."""
        return read_text(self.path, self.monitor.aside(), self.reading.encoding)

    def amounts(self, name: str, values: Array, codes: Sequence[float]) -> Array:
        """Values without the codes that stand for no amount, such as 990 for a variable wind."""
        coded = np.isin(values, codes)
        self.tally.warn(
            tr(
                "Values of {name} that are codes and not amounts became gaps: {count}.",
                name=name,
                count=COUNT,
            ),
            coded.sum(),
        )
        return np.where(coded, np.nan, values)


class Place(NamedTuple):
    """A station's name, its degrees on WGS 84 and its elevation in metres, as far as they are known."""

    name: str = ""
    lon: float = math.nan
    lat: float = math.nan
    elevation: float = math.nan

    @classmethod
    def parse(cls, name: str, *numbers: str) -> Place:
        """From text. What is no number, or is the usual code for none, stays unknown."""
        found = [float(text) if re.fullmatch(r"\s*[+-]?\d*\.?\d+\s*", text) else math.nan for text in numbers]
        return cls(name.strip(), *(number if number > -999 else math.nan for number in found))

    @property
    def is_located(self) -> bool:
        return -180 <= self.lon <= 360 and -90 <= self.lat <= 90


class Total(NamedTuple):
    """An amount gathered over several days, of which the last starts at ``time``.

    With no number of ``days``, it covers the days before it that are marked as ``waiting``.
    """

    station: str
    time: int
    amount: float
    days: int = 0
    suspect: bool = False
    waiting: bool = False  # no total itself, but a day that a later one includes


@dataclass(frozen=True, eq=False)
class Record:
    """A row for each value: its station as a position in ``ids``, the start of its step, and its marks.

    Values are in physical units, with NaN for gaps. ``timing`` says in words how stamps were read.
    """

    ids: Sequence[str]
    stations: Array
    times: Array
    values: Array
    step: Step
    timing: str
    suspect: Array | bool = False
    traces: Array | bool = False
    totals: Sequence[Total] = ()
    calendar: Calendar = STANDARD
    utc_offset: int | None = None  # of the clock that the times follow, in seconds


@dataclass(frozen=True)
class Variable:
    """A quantity on offer, which is parsed only if it is chosen. ``aliases`` is a pattern of other names."""

    name: str
    meaning: str
    unit: str
    load: Callable[[], Sequence[Record]]
    aliases: str = ""

    def __str__(self) -> str:
        about = [part for part in (self.meaning, self.unit) if part and part not in self.name]
        return f"{self.name} ({', '.join(about)})" if about else self.name


@dataclass(frozen=True)
class Contents:
    variables: Sequence[Variable] = ()
    places: Mapping[str, Place] = field(default_factory=dict)


@dataclass(frozen=True)
class Format:
    """A kind of file, known by a ``signature`` that is searched for in its first lines.

    Station ids mean the same within a ``network``. A list of stations offers no variables. A format
    ``is_free`` if no agency stands behind its codes and stamps, and each file's author chose them.
    """

    name: str
    network: str
    signature: str
    read: Callable[[Source], Contents]
    lists_stations: bool = False
    is_free: bool = False


def unit_in(name: str) -> str:
    """The unit in a name such as ``Rain (mm)``."""
    found = re.search(r"[(\[]([^()\[\]]+)[)\]]\s*$", name)
    return found[1] if found else ""


def looked_up(name: str, table: Mapping[str, tuple[str, str]]) -> tuple[str, str]:
    """Meaning and unit from a table whose keys are patterns of names."""
    return next((about for names, about in table.items() if re.fullmatch(names, name)), ("", ""))
