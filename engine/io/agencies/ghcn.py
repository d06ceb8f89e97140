"""GHCN-Daily: fixed-width .dly files, CSV with a row a value or a column an element, and the station list."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...series.calendars import DAY, STANDARD
from .base import COUNT, Contents, Format, Place, Record, Source, Total, Variable, looked_up
from .columns import REMEDY, Column
from .rows import Rows
from .timing import DAILY

_ID = r"[A-Z]{2}[A-Z0-9][\w-]{8}"
_LINE = 269  # letters: station, month and element in 21, then 8 for each of 31 days
_LONG_NAMES = ["ID", "DATE", "ELEMENT", "VALUE", "MFLAG", "QFLAG", "SFLAG", "OBSTIME"]
_ARCHIVE_NAMES = ["STATION", "DATE", "LATITUDE", "LONGITUDE", "ELEVATION", "NAME"]
_HOTTEST = 135  # °F
_TIMING = tr("each value keeps the date on which it was observed, at the station's own hour")
_IN_TENTHS = {
    "PRCP": (tr("precipitation"), "mm"),
    "TMAX": (tr("maximum temperature"), "°C"),
    "TMIN": (tr("minimum temperature"), "°C"),
    "TAVG|TAXN": (tr("mean temperature"), "°C"),
    r"TOBS|MDT[NX]|M[NX]PN|S[NX]\d\d|ADPT|AWBT": ("", "°C"),
    "EVAP": (tr("pan evaporation"), "mm"),
    "MDPR|MDEV|THIC|WES[DF]": ("", "mm"),
    "AWND": (tr("mean wind speed"), "m/s"),
    "WSF[125GIM]": (tr("highest wind speed"), "m/s"),
    "AS[LT]P": (tr("pressure"), "hPa"),
}
_IN_UNITS = {
    "SNOW": (tr("snowfall"), "mm"),
    "SNWD": (tr("snow depth"), "mm"),
    "TSUN": (tr("sunshine"), "min"),
}
_ORDERED = {"PRCP": {1: "mm", 2: "in"}} | {
    name: {0: "°F", 1: "°C"} for name in ("TMAX", "TMIN", "TAVG", "TOBS")
}
# The elements that hold totals over several days, and their numbers of days.
_MULTIDAY = {"PRCP": ("MDPR", "DAPR"), "SNOW": ("MDSF", "DASF"), "EVAP": ("MDEV", "DAEV")}


class _Days(NamedTuple):
    """One element's values, with their measurement and quality flags."""

    stations: Column
    times: Array
    values: Column
    measured: Column
    quality: Column


_Reader = Callable[[str], _Days]


def _offer(source: Source, names: Iterable[str], days: _Reader, *, scaled: bool = True) -> list[Variable]:
    names, variables = list(names), []
    for name in names:
        meaning, unit = looked_up(name, {**_IN_TENTHS, **_IN_UNITS})
        load = partial(_load, source, days, name, names, scaled)
        variables.append(Variable(name, meaning, unit if scaled else "", load))
    return variables


def _load(source: Source, read: _Reader, name: str, offered: list[str], scaled: bool) -> list[Record]:
    days, tenths = read(name), scaled and any(looked_up(name, _IN_TENTHS))
    values = days.values.numbers(tenths=tenths, codes=[-9999])
    presumed = days.measured.matches("P") & (values == 0)
    source.tally.warn(
        tr("Days that GHCN marks as 'missing presumed zero' were kept as zero: {count}.", count=COUNT),
        presumed.sum(),
    )
    amounts, lengths = _MULTIDAY.get(name, ("", ""))
    totals = []
    if amounts in offered:
        totals = _totals(read(amounts), read(lengths) if lengths in offered else None, tenths)
    suspect, traces = days.quality.matches(".+"), days.measured.matches("T") & (values == 0)
    return [Record(*days.stations.ids(), days.times, values, DAILY, _TIMING, suspect, traces, totals)]


def _totals(amounts: _Days, lengths: _Days | None, tenths: bool) -> list[Total]:
    counts = {key: days for key, days, _ in _known(lengths, tenths=False)} if lengths else {}
    return [
        Total(*key, amount, int(counts.get(key, 0)), failed)
        for key, amount, failed in _known(amounts, tenths)
    ]


def _known(days: _Days, tenths: bool) -> list[tuple[tuple[str, int], float, bool]]:
    """Station and time, value, and whether it failed a check."""
    values = days.values.numbers(tenths=tenths, codes=[-9999])
    return [
        ((days.stations.text(row), int(days.times[row])), float(values[row]), bool(days.quality.text(row)))
        for row in np.flatnonzero(np.isfinite(values))
    ]


def _read_fixed(source: Source) -> Contents:
    lines = source.text().encode("ascii", "replace").split(b"\n")
    used = np.flatnonzero([bool(line.strip()) for line in lines])
    for row in used:
        if not _LINE - 3 <= len(lines[row].rstrip()) <= _LINE:  # the last three flags may be blank
            raise StochosError(
                tr("Line {row} does not hold the 31 days of a month. {remedy}", row=row + 1, remedy=REMEDY)
            )
    letters = np.array([lines[row].ljust(_LINE) for row in used], f"S{_LINE}").view(np.uint8)
    letters = letters.reshape(len(used), _LINE)
    elements = _cut("ELEMENT", letters[:, 17:21], used + 1)

    def days(name: str) -> _Days:
        months, numbers = letters[rows := elements.matches(re.escape(name))], used[rows] + 1
        firsts = _cut("MONTH", months[:, 11:17], numbers).times("YYYYMM")
        times = firsts[:, None] + DAY * np.arange(31)
        row, day = np.nonzero(STANDARD.dates(times)[2] == np.arange(1, 32))
        cells, numbers = months[:, 21:].reshape(-1, 31, 8)[row, day], numbers[row]
        parts = (_cut(name, cells[:, part], numbers) for part in (slice(5), slice(5, 6), slice(6, 7)))
        return _Days(_cut("ID", months[row, :11], numbers), times[row, day], *parts)

    return Contents(_offer(source, elements.distinct()[0], days))


def _cut(name: str, letters: Array, lines: Array) -> Column:
    return Column(name, np.ascontiguousarray(letters).view(f"S{letters.shape[1]}").ravel(), lines)


def _read_long(source: Source) -> Contents:
    rows = Rows(re.sub(r'\A"?ID"?,.*', "", source.text()), _LONG_NAMES, ",")
    elements = rows["ELEMENT"]

    def days(name: str) -> _Days:
        chosen = elements.matches(re.escape(name))
        station, date, *rest = (rows[one][chosen] for one in ("ID", "DATE", "VALUE", "MFLAG", "QFLAG"))
        return _Days(station, date.times("YYYYMMDD"), *rest)

    return Contents(_offer(source, elements.distinct()[0], days))


def _read_wide(source: Source) -> Contents:
    text = source.text()
    rows = Rows.under('"?STATION"?,', text.replace("\nGHCND:", "\n"), ",", ragged=True)
    names = [name for name in rows.names if len(name) == 4 and name not in _ARCHIVE_NAMES]

    def days(name: str) -> _Days:
        times = rows["DATE"].times("YYYY-MM-DD", "YYYYMMDD")
        return _Days(rows["STATION"], times, rows[name], *_flags(rows, name))

    title = "NAME" if "NAME" in rows.names else "STATION_NAME"
    places = rows.places("STATION", title, "LONGITUDE", "LATITUDE", "ELEVATION")
    scaled = _is_in_tenths(source, text, rows, names)
    variables = _offer(source, names, days, scaled=scaled)
    if not scaled and text.startswith('"'):
        variables = [replace(one, unit=_ordered_unit(rows[one.name])) for one in variables]
    return Contents(variables, places)


def _flags(rows: Rows, name: str) -> tuple[Column, Column]:
    """Of measurement and of quality: in one cell, or in older orders in the columns after the values."""
    after = rows.names.index(name) + 1
    if rows.names[after : after + 2] == ["Measurement Flag", "Quality Flag"]:
        return rows.at(after), rows.at(after + 1)
    texts, codes = rows.optional(f"{name}_ATTRIBUTES").distinct()
    flags = np.array([f"{text},".encode().split(b",")[:2] for text in texts], "S").reshape(-1, 2)[codes]
    return Column(name, flags[:, 0], rows.lines), Column(name, flags[:, 1], rows.lines)


def _is_in_tenths(source: Source, text: str, rows: Rows, names: list[str]) -> bool:
    """The archive has whole tenths, padded with spaces. Orders look alike, but have metric or US units."""
    units = {name: looked_up(name, {**_IN_TENTHS, **_IN_UNITS})[1] for name in names}
    columns = [rows[name] for name in names if units[name]]
    has_points = any(column.matches(r".*\..*").any() for column in columns)
    if not has_points and re.search(r'," +-?\d+"', text):
        return True
    # Saving loses the padding and the quotes, and may add .0 to whole numbers.
    is_archive = rows.names[:6] == _ARCHIVE_NAMES and not (has_points and text.startswith('"'))
    has_decimals = any(column.matches(r".*\.\d*[1-9]\d*").any() for column in columns)
    is_whole = not has_decimals if is_archive else not has_points and rows.names[1:2] != ["NAME"]
    if is_whole and not _is_fahrenheit(rows, units):
        source.tally.warn(
            tr("GHCN files with only whole numbers were taken to hold tenths: {count}.", count=COUNT), 1
        )
        return True
    source.tally.warn(
        tr("GHCN files in the units of their order, metric or US, were not scaled: {count}.", count=COUNT), 1
    )
    return False


def _is_fahrenheit(rows: Rows, units: dict[str, str]) -> bool:
    """Of all that is ordered, only these degrees are whole numbers."""
    if set(units.values()) - {""} != {"°C"}:
        return False
    degrees = [rows[name].numbers(codes=[-9999]) for name, unit in units.items() if unit]
    return not np.any(np.abs(degrees) > _HOTTEST)


def _ordered_unit(cells: Column) -> str:
    """As served, in quotes, an order shows its units by its number of decimals."""
    units = _ORDERED.get(cells.name, {})
    decimals = {len(text.partition(".")[2]) for text in cells.distinct()[0] if text}
    return units.get(decimals.pop(), "") if len(decimals) == 1 else ""


def _read_stations(source: Source) -> Contents:
    lines = source.text().split("\n")
    places = {line[:11]: Place.parse(line[41:71], line[21:30], line[12:20], line[31:37]) for line in lines}
    return Contents(places=places)


_WIDE = rf'\A"?STATION"?,.*\bDATE\b.*\n"?{_ID}"?,(.*,)?"?\d+[-/]\d+[-/]\d+"?,'
_OLD_ORDER = rf"\ASTATION,.*\bDATE,(.*,)?(PRCP|SNOW|SNWD|TMAX|TMIN|TOBS)(,.*)?\nGHCND:{_ID},(.*,)?\d{{8}},"
_STATIONS = rf"\A{_ID} +-?\d+\.\d+ +-?\d+\.\d+ +-?\d+\.\d "
FORMATS = (
    Format("GHCN-Daily .dly", "GHCN", rf"\A{_ID}\d{{6}}[A-Z]\w{{3}}[ \d-]{{5}}", _read_fixed),
    Format("GHCN-Daily CSV", "GHCN", rf'\A("?ID"?,.*\n)?{_ID},\d{{8}},[A-Z]\w{{3}},', _read_long),
    Format("GHCN-Daily CSV", "GHCN", f"{_WIDE}|{_OLD_ORDER}", _read_wide),
    Format("GHCN-Daily station list", "GHCN", _STATIONS, _read_stations, lists_stations=True),
)
