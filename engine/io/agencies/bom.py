"""The daily and monthly files of the Australian Bureau of Meteorology, and their notes."""

from __future__ import annotations

import re
from functools import partial

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...series.calendars import DAY
from .base import COUNT, Contents, Format, Place, Record, Source, Total, Variable, unit_in
from .rows import Rows
from .timing import BY_DATE, BY_MONTH, DAILY, HOUR, MONTHLY

_START = r"Product code,(Bureau of Meteorology )?[Ss]tation [Nn]umber,Year,"
_HEADER = f"{_START}Month,Day,"
_BY_MONTH, _BY_YEAR = f"{_START}Month,(?!Day,)[^,\\n]+", f"{_START}Jan,"
# A table with a row a year names only its product.
_PRODUCTS = {"IDCJAC0001": "Monthly Precipitation Total (millimetres)"}
_RAIN_TIMING = tr(
    "a total is dated on the day it ends, and was moved to its start, 09:00 local time the day before"
)


def _read(source: Source) -> Contents:
    rows = Rows.under(_HEADER, source.text(), ",")
    if len(rows.names) < 6:
        raise StochosError(tr("It has no column of values. Get the file again."))
    return Contents([Variable(rows.names[5], "", unit_in(rows.names[5]), partial(_load, source, rows))])


def _load(source: Source, rows: Rows) -> list[Record]:
    ids, codes = rows[rows.names[1]].ids()
    date = rows["Year"].integers(1, 9999), rows["Month"].integers(1, 12), rows["Day"].integers(1, 31)
    times, values = rows["Year"].dates(*date), rows[rows.names[5]].numbers()
    period = next((name for name in rows.names if re.match("Period over|Days of accumulation", name)), "?")
    days = np.nan_to_num(rows.optional(period).numbers(), nan=1.0)
    _count_unchecked(source, rows, values)
    if not rows.names[5].startswith("Rain"):  # an extreme of several days belongs to no one of them
        return [Record(ids, codes, times, values, DAILY, BY_DATE, suspect=days > 1)]
    times = times - DAY + 9 * HOUR
    totals = [
        Total(ids[codes[row]], int(times[row]), float(values[row]), int(days[row]))
        for row in np.flatnonzero((days > 1) & np.isfinite(values))
    ]
    return [Record(ids, codes, times, values, DAILY, _RAIN_TIMING, totals=totals)]


def _count_unchecked(source: Source, rows: Rows, values: Array) -> None:
    unchecked = rows.optional("Quality").matches("N") & np.isfinite(values)
    source.tally.note(
        tr("Values that the Bureau has not yet checked were kept: {count}.", count=COUNT), unchecked.sum()
    )


def _read_months(source: Source) -> Contents:
    """A download holds the same values twice: with a row a month, and with a row a year."""
    rows = Rows.under(_START, source.text(), ",")
    if rows.names[3] == "Month":
        name, columns = rows.names[4], [(rows.names[4], rows["Month"].integers(1, 12))]
    else:
        product = rows["Product code"].text() if len(rows) else "value"
        name = _PRODUCTS.get(product, product)
        columns = [(title, np.full(len(rows), month)) for month, title in enumerate(rows.names[3:15], 1)]
    return Contents([Variable(name, "", unit_in(name), partial(_load_months, source, rows, columns))])


def _load_months(source: Source, rows: Rows, columns: list[tuple[str, Array]]) -> list[Record]:
    (ids, codes), years = rows[rows.names[1]].ids(), rows["Year"].integers(1, 9999)
    times = np.concatenate([rows["Year"].dates(years, months, np.ones_like(years)) for _, months in columns])
    values = np.stack([rows[name].numbers(gaps="null") for name, _ in columns])
    _count_unchecked(source, rows, values)
    return [Record(ids, np.tile(codes, len(columns)), times, values.ravel(), MONTHLY, BY_MONTH)]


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
    Format("BoM monthly", "BoM", rf"\A({_BY_MONTH}|{_BY_YEAR})", _read_months),
    Format("BoM note", "BoM", r"^Bureau of Meteorology station number: *\d", _read_note, lists_stations=True),
)
