"""The daily files of the Australian Bureau of Meteorology's Climate Data Online, and their notes."""

from __future__ import annotations

import re
from functools import partial

import numpy as np

from ...errors import StochosError
from ...series.calendars import DAY
from .base import Contents, Format, Place, Record, Source, Total, Variable, unit_in
from .rows import Rows
from .timing import BY_DATE, DAILY, HOUR

_HEADER = r"Product code,(Bureau of Meteorology )?[Ss]tation [Nn]umber,Year,Month,Day,"
_RAIN_TIMING = (
    "a total is dated on the day it ends, and was moved to its start, 09:00 local time the day before"
)


def _read(source: Source) -> Contents:
    rows = Rows.under(_HEADER, source.text(), ",")
    if len(rows.names) < 6:
        raise StochosError("It has no column of values. Get the file again.")
    return Contents([Variable(rows.names[5], "", unit_in(rows.names[5]), partial(_load, source, rows))])


def _load(source: Source, rows: Rows) -> list[Record]:
    ids, codes = rows[rows.names[1]].ids()
    date = rows["Year"].integers(1, 9999), rows["Month"].integers(1, 12), rows["Day"].integers(1, 31)
    times, values = rows["Year"].dates(*date), rows[rows.names[5]].numbers()
    period = next((name for name in rows.names if re.match("Period over|Days of accumulation", name)), "?")
    days = np.nan_to_num(rows.optional(period).numbers(), nan=1.0)
    unchecked = rows.optional("Quality").matches("N") & np.isfinite(values)
    source.tally.note("Values that the Bureau has not yet checked were kept: {}.", unchecked.sum())
    if not rows.names[5].startswith("Rain"):  # an extreme of several days belongs to no one of them
        return [Record(ids, codes, times, values, DAILY, BY_DATE, suspect=days > 1)]
    times = times - DAY + 9 * HOUR
    totals = [
        Total(ids[codes[row]], int(times[row]), float(values[row]), int(days[row]))
        for row in np.flatnonzero((days > 1) & np.isfinite(values))
    ]
    return [Record(ids, codes, times, values, DAILY, _RAIN_TIMING, totals=totals)]


def _read_note(source: Source) -> Contents:
    text = source.text()
    keys = (
        "Bureau of Meteorology station number",
        "Station name",
        "Longitude",
        "Latitude",
        "Height of station",
    )
    station, *parts = ("".join(re.findall(rf"(?mi)^{key}[^:\n]*:(.*)", text)[:1]).strip() for key in keys)
    return Contents(places={station: Place.parse(*parts)})


FORMATS = (
    Format("BoM daily", "BoM", rf"\A{_HEADER}", _read),
    Format("BoM note", "BoM", r"^Bureau of Meteorology station number: *\d", _read_note, lists_stations=True),
)
