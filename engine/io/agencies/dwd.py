"""The product files of the Deutscher Wetterdienst's Climate Data Center, and its lists of stations."""

from __future__ import annotations

import re
from functools import partial

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...series.calendars import DAY, STANDARD
from ...series.step import Step
from .base import Contents, Format, Place, Record, Source, Variable, looked_up
from .rows import Rows
from .timing import AT_INSTANT, BY_DATE, BY_MONTH, DAILY, FROM_END, HOUR, HOURLY, MONTHLY

_HEADER = r" *STATIONS_ID; *MESS_DATUM"
_NO_VARIABLE = r"STATIONS_ID|MESS_DATUM.*|QN.*|QUALITAETS.*|STRUKTUR.*|eor"
_INSTANTS = r"(TT|TD|TM5|TF|RF|VP|ABSF|PP?|P0|V)(_.*)?|FF|DD|WW|LUFT(TEMPERATUR|DRUCK.*)|REL_FEUCHTE"
# Variable wind, an invisible sky and weather that was not reported.
_NO_AMOUNTS = {"D": [990], "DD": [990], "DD_10": [990], "V_N": [-1], "WW": [-1]}
_STATION = re.compile(r"^ *(\d+) +\d{8} +\d{8} +(\S+) +(\S+) +(\S+) +(\S+(?: \S+)*)", re.MULTILINE)
_UTC_SINCE = int(STANDARD.seconds(2000))  # steps of minutes were stamped in CET before
_ABOUT = {
    r"RSK?|R1|RWS_10|RS_0[15]|(MO|JA)_RR": (tr("precipitation"), "mm"),
    "RSK?F|WRTR": (tr("form of precipitation"), "code"),
    r"TMK|TT(_TU|_10|_STD)?|(MO|JA)_TT": (tr("air temperature"), "°C"),
    "TXK": (tr("maximum temperature"), "°C"),
    "TNK": (tr("minimum temperature"), "°C"),
    "SHK?_TAG": (tr("snow depth"), "cm"),
    "SDK": (tr("sunshine"), "h"),
    "FM?|FF_10": (tr("mean wind speed"), "m/s"),
    "FX(_10|_911)?": (tr("highest gust"), "m/s"),
    "UPM|RF_(TU|10|STD)": (tr("relative humidity"), "%"),
    "PM|PP_10": (tr("pressure"), "hPa"),
}


def _read(source: Source) -> Contents:
    rows = Rows.under(_HEADER, source.text(), ";")
    names = [name for name in rows.names if not re.fullmatch(_NO_VARIABLE, name)]
    load = partial(_load, source, rows)
    return Contents([Variable(name, *looked_up(name, _ABOUT), partial(load, name)) for name in names])


def _load(source: Source, rows: Rows, name: str) -> list[Record]:
    ids, codes = rows["STATIONS_ID"].ids()
    values = source.amounts(name, rows[name].numbers(codes=[-999, -9999]), _NO_AMOUNTS.get(name, []))
    if not ids:
        return []
    times, step, timing = _starts(rows, name)
    return [Record([*map(_id, ids)], codes, times, values, step, timing, utc_offset=0)]


def _starts(rows: Rows, name: str) -> tuple[Array, Step, str]:
    if "MESS_DATUM_BEGINN" in rows.names:
        return _periods(rows)
    stamps = rows["MESS_DATUM"]
    times = stamps.times("YYYYMMDD", "YYYYMMDDhh", "YYYYMMDDhhmm")
    if len(stamps.text()) == 8:
        morning = tr("each value keeps its date, and precipitation runs from its morning to the next")
        return times, DAILY, morning if name in ("RS", "RSK") else BY_DATE
    step, clock = HOURLY, tr("in UTC, or in CET where Metadaten_Parameter says so")
    if len(stamps.text()) == 12:
        step = Step(60 * int(np.gcd.reduce(times // 60 % 10, initial=10)))
        times, clock = _in_utc(times), tr("in UTC (moved from CET before 2000)")
    if re.fullmatch(_INSTANTS, name):
        return times, step, f"{AT_INSTANT}, {clock}"
    return times - step.count, step, f"{FROM_END}, {clock}"


def _in_utc(times: Array) -> Array:
    """The files meet at midnight CET. The older may run into 2000, and the newer starts at 23:00 in 1999."""
    in_cet = times < _UTC_SINCE - HOUR
    is_older = in_cet.any() and times.max() < _UTC_SINCE + DAY
    return times - HOUR * (in_cet | is_older)


def _periods(rows: Rows) -> tuple[Array, Step, str]:
    """Months and years have their first and last day."""
    if len(rows["MESS_DATUM_BEGINN"].text()) > 8:
        raise StochosError(
            tr("Its rows cover runs of minutes, which are not read. Use the 10-minute product.")
        )
    firsts, lasts = (rows[f"MESS_DATUM_{edge}"].times("YYYYMMDD") for edge in ("BEGINN", "ENDE"))
    months = MONTHLY.ticks(lasts, STANDARD) - MONTHLY.ticks(firsts, STANDARD) + 1
    rows["MESS_DATUM_ENDE"].refuse(
        (months != months[0]) | (months < 1), tr("ends a period of another length")
    )
    return firsts, Step(int(months[0]), "month"), BY_MONTH if months[0] == 1 else BY_DATE


def _id(text: str) -> str:
    """Lists pad ids with zeros, and most products do not."""
    return text.lstrip("0") or text


def _read_geography(source: Source) -> Contents:
    """A station that moved has several rows, and the last is its present place."""
    rows = Rows.under("Stations_id;", source.text(), ";", ragged=True)
    places = rows.places("Stations_id", "Stationsname", "Geogr.Laenge", "Geogr.Breite", "Stationshoehe")
    return Contents(places={_id(name): place for name, place in places.items()})


def _read_stations(source: Source) -> Contents:
    found = _STATION.findall(source.text())
    return Contents(places={_id(one): Place.parse(name, lon, lat, up) for one, up, lat, lon, name in found})


FORMATS = (
    Format("DWD", "DWD", rf"\A{_HEADER}", _read),
    Format("DWD geography", "DWD", r"\AStations_id;Stationshoehe;", _read_geography, lists_stations=True),
    Format("DWD station list", "DWD", r"\A *Stations_id +von_datum", _read_stations, lists_stations=True),
)
