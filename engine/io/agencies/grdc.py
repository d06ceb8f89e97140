"""The daily and monthly discharge files of the Global Runoff Data Centre."""

from __future__ import annotations

import re
from functools import partial

import numpy as np

from ...language import tr
from .base import COUNT, Contents, Format, Place, Record, Source, Variable
from .rows import Rows
from .timing import BY_DATE, BY_MONTH, DAILY, MONTHLY

_DATE, _MISSING, _NOT_RECOMMENDED = "YYYY-MM-DD", [-999], 99


def _read(source: Source) -> Contents:
    text = source.text()
    rows = Rows.under(f"{_DATE};", text, ";")
    station, monthly = _entry(text, "GRDC-No") or source.stem, "MONTHLY" in _entry(text, "Data Set Content")
    name = ", ".join(filter(None, [_entry(text, "River"), _entry(text, "Station")]))
    place = Place.parse(name, *(_entry(text, key) for key in ("Longitude", "Latitude", "Altitude")))
    load = partial(_load, source, rows, station, monthly)
    # A download may hold both steps of a station, so each goes by GRDC's own code for it.
    code, meaning = ("MQ", tr("mean monthly discharge")) if monthly else ("Q", tr("mean daily discharge"))
    return Contents([Variable(code, meaning, "m³/s", load, "value|discharge|flow")], {station: place})


def _entry(text: str, key: str) -> str:
    found = re.search(rf"(?m)^# {key}[^:\n]*:(.*)", text[:10_000])
    return found[1].strip() if found else ""


def _load(source: Source, rows: Rows, station: str, monthly: bool) -> list[Record]:
    times = rows[_DATE].times("YYYY-MM-??", "YYYY-MM") if monthly else rows[_DATE].times(_DATE)
    step, timing = (MONTHLY, BY_MONTH) if monthly else (DAILY, BY_DATE)
    record = partial(Record, [station], np.zeros(len(rows), np.int64), times, step=step, timing=timing)
    if "Value" in rows.names:
        return [record(rows["Value"].numbers(codes=_MISSING))]
    original, calculated = (rows[name].numbers(codes=_MISSING) for name in ("Original", "Calculated"))
    flags = rows["Flag"].numbers()
    if not monthly:  # the calculated value is the original with GRDC's corrections
        return [
            record(np.where(np.isnan(calculated), original, calculated), suspect=flags == _NOT_RECOMMENDED)
        ]
    # A month is calculated from its days, and the flag is the percentage of them that have a value.
    derived = np.isnan(original) & np.isfinite(calculated)
    source.tally.note(
        tr("Months with no original value took the one GRDC calculated: {count}.", count=COUNT), derived.sum()
    )
    source.tally.warn(
        tr("Months that GRDC calculated from only some days were kept: {count}.", count=COUNT),
        np.sum(derived & (flags < 100)),
    )
    return [record(np.where(derived, calculated, original))]


FORMATS = (Format("GRDC", "GRDC", r"^# Title: +GRDC STATION DATA FILE|^# GRDC-No", _read),)
