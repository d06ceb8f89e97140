"""Environment and Climate Change Canada's climate tables, and the daily flows of its Water Survey."""

from __future__ import annotations

import re
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from ...arrays import Array
from ...language import tr
from ...series.calendars import DAY
from ...series.step import Step
from .base import COUNT, Contents, Format, Place, Record, Source, Total, Variable, looked_up, unit_in
from .columns import Column
from .rows import Rows
from .timing import AT_INSTANT, BY_DATE, BY_MONTH, DAILY, FROM_END, HOUR, HOURLY, MONTHLY

_NETWORK = "Environment Canada"
_CLIMATE = r'("?Longitude \(x\).*,)?"?Date/(Time|Heure)[^,\n]*,"?(Year|Ann.{1,2}e)"?,.* (Flag|Indicateur)'
_SERVICE = r"(?=.*\bCLIMATE_IDENTIFIER\b)(?=.*\bLOCAL_DATE\b).*_FLAG\b"
_INVENTORY = '"?Name"?,"?Province"?,"?Climate ID"?,'
_FLOW = r" *ID, *PARAM, *Date,.+, *SYM"
_PARAMETERS = {"1": ("Flow", "m³/s", "discharge|value"), "2": ("Level", "m", "value")}
_ENGLISH = {
    "Nom de la Station": "Station Name",
    "ID climatologique": "Climate ID",
    "Année": "Year",
    "Mois": "Month",
    "Jour": "Day",
}
_NO_VARIABLE = (
    r"[xy]|.*ID|CLIMATE_IDENTIFIER|(STATION_NAME|PROVINCE|SOURCE|LOCAL|UTC|L\w+TUDE).*|.*(FLAG|DESC)"
)
_ABOUT = {
    "TOTAL_(PRECIPITATION|RAIN)|PRECIP_AMOUNT": ("", "mm"),
    ".*SNOW.*": ("", "cm"),
    ".*TEMP.*": ("", "°C"),
}


class _Clock(NamedTuple):
    """The stamps of a table, their step, and whether they are in UTC and not in local standard time."""

    times: Array
    step: Step
    is_utc: bool = False


def _read_climate(source: Source) -> Contents:
    text = re.sub(r'"(-?\d+),(\d+)"', r'"\1.\2"', source.text())  # French files have decimal commas
    rows = Rows.under(_CLIMATE, text, ",", ragged=True)
    rows.names = [_ENGLISH.get(name, name) for name in rows.names]
    if "Climate ID" in rows.names:
        stations = rows["Climate ID"].ids()
        places = rows.places("Climate ID", "Station Name", "Longitude (x)", "Latitude (y)", "Elevation (m)")
    else:  # older files name their station above the table
        entries = re.findall(r'(?m)^"?([\w ]+)"?,"?([^"\n]*)', text[:2000])
        preface = {_ENGLISH.get(key, key): entry for key, entry in entries}
        station = preface.get("Climate Identifier") or preface.get("Station Name") or source.stem
        parts = (preface.get(key, "") for key in ("Station Name", "Longitude", "Latitude", "Elevation"))
        stations, places = ([station], np.zeros(len(rows), np.int64)), {station: Place.parse(*parts)}
    load = partial(_load_climate, source, rows, stations, _table_clock)
    variables = [
        Variable(name, "", unit_in(name), partial(load, name, flags))
        for name, flags in zip(rows.names, rows.names[1:])
        if flags.endswith((" Flag", " Indicateur"))
    ]
    return Contents(variables, places)


def _read_service(source: Source) -> Contents:
    """The daily and hourly tables of the GeoMet service, whose columns come in any order."""
    rows = Rows.under(_SERVICE, source.text(), ",")
    load = partial(_load_climate, source, rows, rows["CLIMATE_IDENTIFIER"].ids(), _service_clock)
    names = [name for name in rows.names if not re.fullmatch(_NO_VARIABLE, name)]
    variables = [
        Variable(name, *looked_up(name, _ABOUT), partial(load, name, f"{name}_FLAG")) for name in names
    ]
    return Contents(variables, rows.places("CLIMATE_IDENTIFIER", "STATION_NAME", "x", "y"))


def _read_inventory(source: Source) -> Contents:
    rows = Rows.under(_INVENTORY, source.text(), ",", ragged=True)
    degrees = ("Longitude (Decimal Degrees)", "Latitude (Decimal Degrees)")
    return Contents(places=rows.places("Climate ID", "Name", *degrees, "Elevation (m)"))


def _load_climate(
    source: Source,
    rows: Rows,
    stations: tuple[list[str], Array],
    read_clock: Callable[[Rows], _Clock],
    name: str,
    flag_name: str,
) -> list[Record]:
    (ids, codes), cells, flags, clock = stations, rows[name], rows.optional(flag_name), read_clock(rows)
    values, step, (times, timing) = cells.numbers(gaps=r"[<>]\d+"), clock.step, _starts(clock, name)
    source.tally.warn(
        tr("Cells with only a bound, such as <31, became gaps: {count}.", count=COUNT),
        cells.matches("[<>].*").sum(),
    )
    source.tally.note(
        tr("Values marked as estimated were kept: {count}.", count=COUNT), flags.matches("[EB]").sum()
    )
    # C and L stand by a zero that is no measurement: the amount may be in a later total, marked A or F.
    waiting, gathered = flags.matches("[CL]"), flags.matches("[AF]") & np.isfinite(values) & (step == DAILY)
    source.tally.warn(
        tr("Steps marked C or L, whose amount is unknown, were not taken as dry: {count}.", count=COUNT),
        waiting.sum(),
    )
    totals = [
        Total(ids[codes[row]], int(times[row]), float(values[row]), waiting=bool(waiting[row]))
        for row in np.flatnonzero((waiting | gathered) & (step == DAILY))
    ]
    values[waiting | flags.matches("[MNY]")] = np.nan
    traces = flags.matches("T") & ~(values > 0)
    marks = flags.matches(r"[I^]"), traces, totals
    return [Record(ids, codes, times, values, step, timing, *marks, utc_offset=0 if clock.is_utc else None)]


def _starts(clock: _Clock, name: str) -> tuple[Array, str]:
    if clock.step != HOURLY:
        return clock.times, BY_DATE if clock.step == DAILY else BY_MONTH
    zone = tr("in UTC") if clock.is_utc else tr("in local standard time")
    if re.search("(?i)pr[eé]cip", name):
        return clock.times - HOUR, f"{FROM_END}, {zone}"
    return clock.times, f"{AT_INSTANT}, {zone}"


def _table_clock(rows: Rows) -> _Clock:
    """From year, month and day, which survive a spreadsheet as the full date does not."""
    day = rows["Day"].integers(1, 31) if "Day" in rows.names else np.ones(len(rows), np.int64)
    dates = rows["Year"].dates(rows["Year"].integers(1, 9999), rows["Month"].integers(1, 12), day)
    hours = next((one for one in rows.names if re.fullmatch(r"(Time|Heure)( \(\w+\))?", one)), None)
    if hours:
        return _Clock(dates + _seconds(rows[hours]), HOURLY, "UTC" in hours)
    return _Clock(dates, DAILY if "Day" in rows.names else MONTHLY)


def _service_clock(rows: Rows) -> _Clock:
    times = rows["LOCAL_DATE"].times("YYYY-MM-DD hh:mm:ss", "YYYY-MM-DD", "YYYY-MM-DD hh:mm")
    return _Clock(times, HOURLY if "LOCAL_HOUR" in rows.names or np.any(times % DAY) else DAILY)


def _seconds(clock: Column) -> Array:
    clock.refuse(~clock.matches(r"([01]?[0-9]|2[0-3]):[0-5][0-9]"), tr("is not a time of day"))
    texts, codes = clock.distinct()
    return np.array([int(text[:-3]) * HOUR + int(text[-2:]) * 60 for text in texts], np.int64)[codes]


def _read_flow(source: Source) -> Contents:
    lines = source.text().split("\n")
    last = next((row for row in reversed(range(len(lines))) if re.match(r'[ "]*\d', lines[row])), len(lines))
    rows = Rows.under(_FLOW, "\n".join([*lines[: last + 1], ""]), ",")  # without the closing disclaimer
    rows["PARAM"].refuse(~rows["PARAM"].matches("[12]"), tr("is neither 1 for flow nor 2 for level"))
    variables = []
    for code in rows["PARAM"].distinct()[0]:
        name, unit, aliases = _PARAMETERS[code]
        variables.append(Variable(name, "", unit, partial(_load_flow, source, rows, code), aliases))
    return Contents(variables)


def _load_flow(source: Source, rows: Rows, code: str) -> list[Record]:
    chosen = rows["PARAM"].matches(code)
    ids, dates, cells, symbols = (rows[name][chosen] for name in ("ID", "Date", rows.names[3], "SYM"))
    for symbol, what in (
        ("A", tr("from part of a day")),
        ("B", tr("affected by ice")),
        ("E", tr("estimated")),
    ):
        source.tally.note(
            tr("Values marked as {what} were kept: {count}.", what=what, count=COUNT),
            symbols.matches(symbol).sum(),
        )
    return [Record(*ids.ids(), dates.times("YYYY-MM-DD"), cells.numbers(), DAILY, BY_DATE)]


FORMATS = (
    Format(f"{_NETWORK} climate", _NETWORK, f"^{_CLIMATE}", _read_climate),
    Format(f"{_NETWORK} GeoMet", _NETWORK, rf"\A{_SERVICE}", _read_service),
    Format(f"{_NETWORK} inventory", _NETWORK, f"^{_INVENTORY}", _read_inventory, lists_stations=True),
    Format("Water Survey of Canada", "Water Survey of Canada", f"^{_FLOW}", _read_flow),
)
