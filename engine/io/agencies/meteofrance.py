"""Météo-France's open climate tables, from six minutes to a month."""

from __future__ import annotations

import re
from functools import partial

from ...arrays import Array
from ...series.step import Step
from .base import Contents, Format, Record, Source, Variable, looked_up
from .rows import Rows
from .timing import AT_INSTANT, BY_DATE, BY_MONTH, DAILY, FROM_END, HOUR, HOURLY, MONTHLY

_HEADER = "NUM_POSTE;NOM_USUEL;LAT;LON;ALTI;AAAAMM(JJ(HH(MN)?)?)?;"
_DOUBTFUL = "2"
_OVER_THE_HOUR = r"D?RR1?|H?T[NX].*|[FDH]X.*|H?U[NX]|DG|(GLO|DIR|DIF|INS|UV|INFRAR)2?"
_ABOUT = {
    "RR1?": ("precipitation", "mm"),
    "TN": ("minimum temperature", "°C"),
    "TX": ("maximum temperature", "°C"),
    "TM?": ("temperature", "°C"),
    "FFM?": ("mean wind speed", "m/s"),
    "FXI": ("highest gust", "m/s"),
    "ETP(MON|GRILLE)?": ("potential evapotranspiration", "mm"),
}


def _read(source: Source) -> Contents:
    rows = Rows.under(_HEADER, source.text(), ";")
    names = [name for name in rows.names[6:] if not (name.startswith("Q") and name[1:] in rows.names)]
    variables = [Variable(name, *looked_up(name, _ABOUT), partial(_load, rows, name)) for name in names]
    return Contents(variables, rows.places("NUM_POSTE", "NOM_USUEL", "LON", "LAT", "ALTI"))


def _load(rows: Rows, name: str) -> list[Record]:
    times, step, timing = _starts(rows, name)
    doubtful = rows.optional(f"Q{name}").matches(_DOUBTFUL)
    return [Record(*rows["NUM_POSTE"].ids(), times, rows[name].numbers(), step, timing, doubtful)]


def _starts(rows: Rows, name: str) -> tuple[Array, Step, str]:
    stamp = rows.names[5]
    times = rows[stamp].times("YYYYMMDDhhmm"[: len(stamp)])
    if stamp == "AAAAMM":
        return times, MONTHLY, BY_MONTH
    if stamp == "AAAAMMJJ" and name == "RR":
        return times + 6 * HOUR, DAILY, "a total starts at 06:00 on its date, in UTC in mainland France"
    if stamp == "AAAAMMJJ":
        return times, DAILY, BY_DATE
    step = HOURLY if stamp == "AAAAMMJJHH" else Step(360)
    if re.fullmatch(_OVER_THE_HOUR, name):
        return times - step.count, step, f"{FROM_END}, in UTC in mainland France"
    return times, step, f"{AT_INSTANT}, in UTC in mainland France"


FORMATS = (Format("Météo-France", "Météo-France", rf"\A{_HEADER}", _read),)
