"""Météo-France's climate tables, open or ordered, from six minutes to a month."""

from __future__ import annotations

import re
from functools import partial

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...series.step import Step
from .base import Contents, Format, Record, Source, Variable, looked_up
from .columns import Column
from .rows import Rows
from .timing import AT_INSTANT, BY_DATE, BY_MONTH, DAILY, FROM_END, HOUR, HOURLY, MONTHLY

_HEADER = "NUM_POSTE;NOM_USUEL;LAT;LON;ALTI;AAAAMM(JJ(HH(MN)?)?)?;"
_ORDER = r"POSTE;DATE;.*\n\d{7,8};(\d\d){3,6};"
_STAMPS = ("YYYYMMDD", "YYYYMM", "YYYYMMDDhh", "YYYYMMDDhhmm")
_NO_AMOUNTS = {"N": [9], "DIRHOULE": [999]}  # an invisible sky, and a variable swell
_DOUBTFUL = "2"
_OVER_THE_HOUR = (
    r"D?RR[16]?|H?T[NX].*|[FDH]X.*|H?U[NX]|PMERMIN|D(G|HUM.*|VV200)|HNEIGEFI1|(GLO|DIR|DIF|INS|UV|INFRAR)2?"
)
_ABOUT = {
    "RR[16]?": (tr("precipitation"), "mm"),
    "TN": (tr("minimum temperature"), "°C"),
    "TX": (tr("maximum temperature"), "°C"),
    "TM?": (tr("temperature"), "°C"),
    "FFM?": (tr("mean wind speed"), "m/s"),
    "FXI": (tr("highest gust"), "m/s"),
    "ETP(MON|GRILLE)?": (tr("potential evapotranspiration"), "mm"),
}


def _read(source: Source) -> Contents:
    rows = Rows.under(_HEADER, source.text(), ";")
    if "NUM_DECADE" in rows.names:
        raise StochosError(
            tr("Its periods of ten days are of unequal length. Use the daily or monthly table.")
        )
    places = rows.places("NUM_POSTE", "NOM_USUEL", "LON", "LAT", "ALTI")
    return Contents(_offer(source, rows, stamp=5), places)


def _read_order(source: Source) -> Contents:
    """An order has decimal commas and no places."""
    return Contents(_offer(source, Rows.under("POSTE;", source.text().replace(",", "."), ";"), stamp=1))


def _offer(source: Source, rows: Rows, stamp: int) -> list[Variable]:
    """The columns after that of the time, but for those of quality."""
    names = [name for name in rows.names[stamp + 1 :] if not (name[:1] == "Q" and name[1:] in rows.names)]
    load = partial(_load, source, rows, rows.names[stamp])
    return [Variable(name, *looked_up(name, _ABOUT), partial(load, name)) for name in names]


def _load(source: Source, rows: Rows, stamp: str, name: str) -> list[Record]:
    if not len(rows):
        return []
    times, step, timing = _starts(rows[stamp], name)
    values = source.amounts(name, rows[name].numbers(), _NO_AMOUNTS.get(name, []))
    doubtful = rows.optional(f"Q{name}").matches(_DOUBTFUL)
    return [Record(*rows[rows.names[0]].ids(), times, values, step, timing, doubtful)]


def _starts(stamps: Column, name: str) -> tuple[Array, Step, str]:
    times, form = stamps.times(*_STAMPS), "YYYYMMDDhhmm"[: len(stamps.text())]
    if form == "YYYYMM":
        return times, MONTHLY, BY_MONTH
    if form == "YYYYMMDD" and name == "RR":
        return times + 6 * HOUR, DAILY, tr("a total starts at 06:00 on its date, in UTC in mainland France")
    if form == "YYYYMMDD":
        return times, DAILY, BY_DATE
    step = HOURLY if form == "YYYYMMDDhh" else Step(360)
    if re.fullmatch(_OVER_THE_HOUR, name):
        return times - step.count, step, tr("{timing}, in UTC in mainland France", timing=FROM_END)
    return times, step, tr("{timing}, in UTC in mainland France", timing=AT_INSTANT)


FORMATS = (
    Format("Météo-France", "Météo-France", rf"\A{_HEADER}", _read),
    Format("Météo-France order", "Météo-France", rf"\A{_ORDER}", _read_order),
)
