"""The daily series of the European Climate Assessment & Dataset, and its list of stations."""

from __future__ import annotations

import re
from functools import partial

from ...errors import StochosError
from ...language import tr
from .base import Contents, Format, Place, Record, Source, Variable
from .rows import Rows
from .timing import BY_DATE, DAILY

_HEADER = r" *(STAID, *)?SOUID, *DATE,"
_ANGLE = r" *([+-]?)(\d+):(\d\d):(\d\d) *"
_STATION = re.compile(rf"^ *(\d+),(.*),[^,\n]*,{_ANGLE},{_ANGLE},(.*)", re.MULTILINE)
# For a file whose header was cut off.
_USUAL = {"RR": "precipitation in 0.1 mm", **dict.fromkeys(["TG", "TN", "TX"], "temperature in 0.1 °C")}


def _read(source: Source) -> Contents:
    text = source.text()
    rows = Rows.under(_HEADER, text, ",")
    name, preface = rows.names[-2], text[:10_000]
    line = re.search(rf"^[\d -]+ {re.escape(name)} *: *(.+)", preface, re.MULTILINE)
    described = line[1].strip() if line else _USUAL.get(name)
    if not described:
        raise StochosError(tr("The header does not give the unit of {name}. Get the file again.", name=name))
    meaning, _, unit = described.rpartition(" in ") if " in " in described else (described, "", "")
    scale, unit = re.findall(r"^(0\.1 *|1 +)?(.*)", unit.replace("&#176;", "°"))[0]
    if re.match(r"\d", unit):
        raise StochosError(
            tr("The unit of {name}, '{unit}', is not known. Get the file again.", name=name, unit=unit)
        )
    titled = re.search(r"series of (?:station )?(.+?) *\(STAID: *(\d+)", preface)
    station = titled[2] if titled else source.stem
    load = partial(_load, rows, name, scale.startswith("0.1"), station)
    unit = "°C" if re.fullmatch(r"\W*C", unit) else unit
    return Contents([Variable(name, meaning, unit, load)], {station: Place(titled[1])} if titled else {})


def _load(rows: Rows, name: str, tenths: bool, station: str) -> list[Record]:
    values = rows[name].numbers(tenths=tenths, codes=[-9999])
    quality = rows[f"Q_{name}"].integers(0, 9)
    values[quality == 9] = float("nan")
    ids, codes = rows["STAID"].ids() if "STAID" in rows.names else ([station], 0 * quality)
    return [Record(ids, codes, rows["DATE"].times("YYYYMMDD"), values, DAILY, BY_DATE, suspect=quality == 1)]


def _read_stations(source: Source) -> Contents:
    places = {
        found[0]: Place.parse(found[1], _degrees(*found[6:10]), _degrees(*found[2:6]), found[10])
        for found in _STATION.findall(source.text())
    }
    return Contents(places=places)


def _degrees(sign: str, degrees: str, minutes: str, seconds: str) -> str:
    return f"{sign}{float(degrees) + int(minutes) / 60 + int(seconds) / 3600:.7f}"


FORMATS = (
    Format("ECA&D", "ECA&D", f"^{_HEADER}", _read),
    Format("ECA&D station list", "ECA&D", r"^ *STAID, *STANAME *, *CN", _read_stations, lists_stations=True),
)
