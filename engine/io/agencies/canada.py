"""Environment and Climate Change Canada's climate tables, and the daily flows of its Water Survey."""

from __future__ import annotations

import re
from functools import partial

import numpy as np

from ...arrays import Array
from ...series.step import Step
from .base import Contents, Format, Place, Record, Source, Total, Variable, unit_in
from .columns import Column
from .rows import Rows
from .timing import AT_INSTANT, BY_DATE, BY_MONTH, DAILY, FROM_END, HOUR, HOURLY, MONTHLY

_CLIMATE = r'("?Longitude \(x\).*,)?"?Date/Time[^,\n]*,"?Year"?,.* Flag'
_FLOW = r" *ID, *PARAM, *Date,.+, *SYM"
_PARAMETERS = {"1": ("Flow", "m³/s", "discharge|value"), "2": ("Level", "m", "value")}


def _read_climate(source: Source) -> Contents:
    text = source.text()
    rows = Rows.under(_CLIMATE, text, ",", ragged=True)
    if "Climate ID" in rows.names:
        stations = rows["Climate ID"].ids()
        places = rows.places("Climate ID", "Station Name", "Longitude (x)", "Latitude (y)", "Elevation (m)")
    else:  # older files name their station above the table
        preface = dict(re.findall(r'(?m)^"?([\w ]+)"?,"?([^"\n]*)', text[:2000]))
        station = preface.get("Climate Identifier") or source.stem
        parts = (preface.get(key, "") for key in ("Station Name", "Longitude", "Latitude", "Elevation"))
        stations, places = ([station], np.zeros(len(rows), np.int64)), {station: Place.parse(*parts)}
    variables = [
        Variable(name, "", unit_in(name), partial(_load_climate, source, rows, stations, name, flags))
        for name, flags in zip(rows.names, rows.names[1:])
        if flags.endswith(" Flag")
    ]
    return Contents(variables, places)


def _load_climate(
    source: Source, rows: Rows, stations: tuple[list[str], Array], name: str, flag_name: str
) -> list[Record]:
    (ids, codes), cells, flags = stations, rows[name], rows[flag_name]
    values, (times, step, timing) = cells.numbers(gaps=r"[<>]\d+"), _starts(rows, name)
    source.tally.warn("Cells with only a bound, such as <31, became gaps: {}.", cells.matches("[<>].*").sum())
    source.tally.note("Values marked as estimated were kept: {}.", flags.matches("[EB]").sum())
    # C and L stand by a zero that is no measurement: the amount may be in a later total, marked A or F.
    waiting, gathered = flags.matches("[CL]"), flags.matches("[AF]") & np.isfinite(values) & (step == DAILY)
    source.tally.warn(
        "Steps marked C or L, whose amount is unknown, were not taken as dry: {}.", waiting.sum()
    )
    totals = [
        Total(ids[codes[row]], int(times[row]), float(values[row]), waiting=bool(waiting[row]))
        for row in np.flatnonzero((waiting | gathered) & (step == DAILY))
    ]
    values[waiting | flags.matches("[MNY]")] = np.nan
    traces = flags.matches("T") & ~(values > 0)
    return [Record(ids, codes, times, values, step, timing, flags.matches(r"[I^]"), traces, totals)]


def _starts(rows: Rows, name: str) -> tuple[Array, Step, str]:
    """From year, month and day, which survive a spreadsheet as the full date does not."""
    day = rows["Day"].integers(1, 31) if "Day" in rows.names else np.ones(len(rows), np.int64)
    dates = rows["Year"].dates(rows["Year"].integers(1, 9999), rows["Month"].integers(1, 12), day)
    clock = next((one for one in rows.names if re.fullmatch(r"Time( \(\w+\))?", one)), None)
    if not clock:
        return (dates, DAILY, BY_DATE) if "Day" in rows.names else (dates, MONTHLY, BY_MONTH)
    times, zone = dates + _seconds(rows[clock]), "in UTC" if "UTC" in clock else "in local standard time"
    if name.startswith("Precip"):
        return times - HOUR, HOURLY, f"{FROM_END}, {zone}"
    return times, HOURLY, f"{AT_INSTANT}, {zone}"


def _seconds(clock: Column) -> Array:
    clock.refuse(~clock.matches(r"([01]?[0-9]|2[0-3]):[0-5][0-9]"), "is not a time of day")
    texts, codes = clock.distinct()
    return np.array([int(text[:-3]) * HOUR + int(text[-2:]) * 60 for text in texts], np.int64)[codes]


def _read_flow(source: Source) -> Contents:
    lines = source.text().split("\n")
    last = next((row for row in reversed(range(len(lines))) if re.match(r'[ "]*\d', lines[row])), len(lines))
    rows = Rows.under(_FLOW, "\n".join([*lines[: last + 1], ""]), ",")  # without the closing disclaimer
    rows["PARAM"].refuse(~rows["PARAM"].matches("[12]"), "is neither 1 for flow nor 2 for level")
    variables = []
    for code in rows["PARAM"].distinct()[0]:
        name, unit, aliases = _PARAMETERS[code]
        variables.append(Variable(name, "", unit, partial(_load_flow, source, rows, code), aliases))
    return Contents(variables)


def _load_flow(source: Source, rows: Rows, code: str) -> list[Record]:
    chosen = rows["PARAM"].matches(code)
    ids, dates, cells, symbols = (rows[name][chosen] for name in ("ID", "Date", rows.names[3], "SYM"))
    for symbol, what in (("A", "from part of a day"), ("B", "affected by ice"), ("E", "estimated")):
        source.tally.note(f"Values marked as {what} were kept: {{}}.", symbols.matches(symbol).sum())
    return [Record(*ids.ids(), dates.times("YYYY-MM-DD"), cells.numbers(), DAILY, BY_DATE)]


FORMATS = (
    Format("Environment Canada climate", "Environment Canada", f"^{_CLIMATE}", _read_climate),
    Format("Water Survey of Canada", "Water Survey of Canada", f"^{_FLOW}", _read_flow),
)
