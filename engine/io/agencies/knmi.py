"""KNMI's daily and hourly weather stations and its rain gauges, as files and as script downloads."""

from __future__ import annotations

import re
from functools import partial

from ...arrays import Array
from ...language import tr
from ...series.calendars import DAY
from ...series.step import Step
from .base import Contents, Format, Place, Record, Source, Variable
from .rows import Rows
from .timing import AT_INSTANT, BY_DATE, DAILY, FROM_END, HOUR, HOURLY

_HEADER = r"[# ]*STN, *YYYYMMDD,"
_SPARE_NAMES = r"(?m), *HH, *YYYYMMDD *$"  # close the header of some script downloads, above no values
_STATION = re.compile(r"^# *(\d+):? +(-?\d+\.\d+) +(-?\d+\.\d+) +(-?\d+\.?\d*) +(.*)", re.MULTILINE)
_IN_TENTHS = {
    **dict.fromkeys(["RH", "RHX", "RD", "EV24"], "mm"),
    **dict.fromkeys(["T", "TG", "TN", "TX", "TD", "T10N"], "°C"),
    **dict.fromkeys(["FG", "FH", "FF", "FX", "FHVEC", "FHX", "FHN", "FXX"], "m/s"),
    **dict.fromkeys(["P", "PG", "PX", "PN"], "hPa"),
    **dict.fromkeys(["SQ", "DR"], "h"),
}
_WITH_TRACES = ("RH", "RHX", "RD", "SQ")  # written −1
_INSTANTS = ("DD", "FF", "T", "T10N", "TD", "P", "VV", "N", "U", "WW", "IX")
# Variable wind, broken snow cover and an invisible sky.
_NO_AMOUNTS = {"DD": [990], "SX": [997, 998, 999], "N": [9], "NG": [9]}


def _read(source: Source) -> Contents:
    text = re.sub(_SPARE_NAMES, "", source.text(), count=1)
    rows = Rows.under(_HEADER, text, ",")
    preface = text[: text.find("YYYYMMDD,")]
    variables = [
        Variable(name, _meaning(name, preface), _IN_TENTHS.get(name, ""), partial(_load, source, rows, name))
        for name in rows.names[2:]
        if name not in ("H", "HH")
    ]
    places = {found[0]: Place.parse(found[4], *found[1:4]) for found in _STATION.findall(preface)}
    return Contents(variables, places)


def _meaning(name: str, preface: str) -> str:
    """The English half of the header's description, without its remarks on units and codes."""
    found = re.search(rf"^[# ]*{re.escape(name)} *[=:] (.*/\n.*|.*)", preface, re.MULTILINE)
    english = re.split(r" / |/\n|UTC/", found[1])[-1] if found else ""
    return re.split(r" in \(?0\.1| \((?:in 0\.1|\d)|[;:]", english)[0].strip("# ")


def _load(source: Source, rows: Rows, name: str) -> list[Record]:
    values = source.amounts(name, rows[name].numbers(tenths=name in _IN_TENTHS), _NO_AMOUNTS.get(name, []))
    traces = (values == -0.1) & (name in _WITH_TRACES)
    times, step, timing = _starts(rows, name)
    return [Record(*rows["STN"].ids(), times, values, step, timing, traces=traces, utc_offset=0)]


def _starts(rows: Rows, name: str) -> tuple[Array, Step, str]:
    dates = rows["YYYYMMDD"].times("YYYYMMDD")
    if rows.names[2] in ("H", "HH"):
        ends = dates + HOUR * rows[rows.names[2]].integers(1, 24)
        if name in _INSTANTS:
            return ends, HOURLY, tr("{timing}, in UTC", timing=AT_INSTANT)
        return ends - HOUR, HOURLY, tr("{timing}, in UTC", timing=FROM_END)
    if name == "RD":
        timing = tr(
            "a total is dated on the day it ends, and was moved to its start, 08:00 UTC the day before"
        )
        return dates - DAY + 8 * HOUR, DAILY, timing
    return dates, DAILY, BY_DATE


FORMATS = (
    Format("KNMI rain gauge", "KNMI rain gauges", rf"^{_HEADER} *(RD|SX)\b", _read),
    Format("KNMI weather station", "KNMI", f"^{_HEADER}", _read),
)
