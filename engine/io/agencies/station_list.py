"""An ordinary list of stations: a table of ids with longitudes and latitudes, and no times."""

from __future__ import annotations

import csv
import io
import re

from ...errors import StochosError
from ...language import tr
from .base import Contents, Format, Place, Source

NAMES = r"(?i)station|site|gauge|meta|coord|location|geographie"  # of files that may list stations
_COLUMNS = (
    r"(station|stn|site|gauge)?[ _]?(id|no|number|code)|station|stn|site|gauge",
    r"(station|site)?[ _]?name",
    r"lon(g|gitude)?",
    r"lat(itude)?",
    r"(elev(ation)?|alt(itude)?)([ _]?\(?m\)?)?",
)


def is_list(name: str, head: str) -> bool:
    if not re.search(NAMES, name):
        return False
    try:
        header, *rows = _cells(head)
    except (StochosError, ValueError):  # not a table, or empty
        return False
    station, _, lon, lat, _ = positions = _positions(header)
    if station is None or lon is None or lat is None:
        return False
    ids = [row[station] for row in rows if len(row) == len(header)]
    rest = [title for position, title in enumerate(header) if position not in positions]
    has_times = any(re.fullmatch("(?i)date|time|date.?time|year", title) for title in rest)
    return not has_times and len(set(ids)) == len(ids)


def _cells(text: str) -> list[list[str]]:
    separator = max(",;\t", key=text.partition("\n")[0].count)
    try:
        return [[cell.strip() for cell in row] for row in csv.reader(io.StringIO(text), delimiter=separator)]
    except csv.Error as error:
        raise StochosError(tr("It cannot be read ({error}). Save it as CSV.", error=error)) from error


def _positions(header: list[str]) -> list[int | None]:
    return [
        next((position for position, title in enumerate(header) if re.fullmatch(names, title.lower())), None)
        for names in _COLUMNS
    ]


def _read(source: Source) -> Contents:
    header, *rows = _cells(source.text())
    positions, places = _positions(header), {}
    for row in (row for row in rows if len(row) == len(header)):
        station, name, *numbers = ("" if position is None else row[position] for position in positions)
        places[station] = Place.parse(name, *(number.replace(",", ".") for number in numbers))
    return Contents(places=places)


FORMAT = Format("station list", "", "", _read, lists_stations=True)
