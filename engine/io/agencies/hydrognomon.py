"""The .hts files of Hydrognomon and Enhydris: lines of Parameter=Value, then time, value and flags."""

from __future__ import annotations

import math
import re
from functools import partial

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...series.calendars import DAY, STANDARD
from ...series.step import Step
from .base import COUNT, Contents, Format, Place, Record, Source, Variable
from .columns import Column
from .rows import Rows
from .timing import AT_INSTANT, FROM_END, HOUR, MONTHLY, starts_of, usual_step

_KEYS = "Version|Unit|Count|Title|Comment|Timezone|Time_step|Variable|Precision|Interval_type|Location"
_FAILED = r"(.* )?(RANGE|SUSPECT|TEMPORAL|SPATIAL|INTERNAL|INCONSISTENT)( .*)?"
_SECONDS = {"s": 1, "min": 60, "t": 60, "h": HOUR, "d": DAY}
_MONTHS = {"m": 1, "ms": 1, "me": 1, "y": 12, "ys": 12, "a": 12, "as": 12}


def _read(source: Source) -> Contents:
    text = source.text()
    first = re.search(r"(?m)^(?![ \w]+=| *$)", text)
    preface, body = (text[: first.start()], text[first.start() :]) if first else (text, "")
    header = {key.strip().lower(): value.strip() for key, value in re.findall(r"(?m)^([ \w]+)=(.*)", preface)}
    rows = Rows(body, ["time", "value", "flags"], ",", first_line=preface.count("\n") + 1, ragged=True)
    load = partial(_load, source, rows, header)
    variable = Variable(header.get("variable") or "value", "", header.get("unit", ""), load)
    return Contents([variable], {source.stem: _place(source, header)})


def _load(source: Source, rows: Rows, header: dict[str, str]) -> list[Record]:
    stamps = rows["time"].times("YYYY-MM-DD hh:mm", "YYYY-MM-DD", "YYYY-MM-DD hh:mm:ss", observed=False)
    step = _step(header.get("time_step", "")) or usual_step(stamps)
    times, timing = _starts(stamps, step, header, source.reading.stamps_end)
    offset = None
    if zone := re.search(r"([+-])(\d\d):?(\d\d)", header.get("timezone", "")):
        offset = int(f"{zone[1]}1") * (int(zone[2]) * HOUR + int(zone[3]) * 60)
        timing = tr("{timing}, in UTC{offset}", timing=timing, offset=zone[0])
    values, failed = rows["value"].numbers(gaps="(?i)nan"), rows["flags"].matches(_FAILED)
    _count_kept(source, rows["flags"][np.isfinite(values)])
    stations = np.zeros(len(rows), np.int64)
    return [Record([source.stem], stations, times, values, step, timing, failed, utc_offset=offset)]


def _count_kept(source: Source, flags: Column) -> None:
    incomplete, made = flags.matches(".*MISSING.*"), flags.matches(".*(INFILLING|ESTIMATED).*")
    source.tally.warn(
        tr("Values marked MISSING, made from part of their step, were kept: {count}.", count=COUNT),
        incomplete.sum(),
    )
    source.tally.note(
        tr("Values marked as infilled or estimated were kept: {count}.", count=COUNT), made.sum()
    )


def _pair(text: str) -> tuple[int, int] | None:
    """Minutes and months."""
    found = re.fullmatch(r"(-?\d{1,7}) *, *(-?\d{1,4})", text)
    return (int(found[1]), int(found[2])) if found else None


def _step(text: str) -> Step | None:
    """Older files give minutes and months, and newer ones text such as ``10min``."""
    if pair := _pair(text):
        return Step(pair[1], "month") if pair[1] > 0 else Step(60 * pair[0]) if pair[0] > 0 else None
    found = re.fullmatch(r"([1-9]\d{0,5})?([a-z]+)", text.lower())
    count, unit = (int(found[1] or 1), found[2]) if found else (1, "")
    if unit in _SECONDS:
        return Step(count * _SECONDS[unit])
    return Step(count * _MONTHS[unit], "month") if unit in _MONTHS else None


def _starts(stamps: Array, step: Step, header: dict[str, str], stamps_end: bool | None) -> tuple[Array, str]:
    """A stamp plus the file's offset is the end of an interval, or else the instant of a reading."""
    if stamps_end is not None:
        return (
            (starts_of(stamps, step), FROM_END)
            if stamps_end
            else (stamps, tr("stamps mark the start of a step"))
        )
    written = header.get("timestamp_offset") or header.get("actual_offset")
    offset = _pair(written or "0,0")
    if offset is None or (offset[1] and step.unit == "second"):
        raise StochosError(
            tr(
                "The offset '{written}' is not minutes and months that suit the step. Correct it.",
                written=written,
            )
        )
    if offset == (0, 0) and not header.get("interval_type"):
        return stamps, AT_INSTANT
    timing = tr("a stamp plus the file's offset ends a step, and was moved to its start")
    if step.unit == "second":
        return stamps + 60 * offset[0] - step.count, timing
    if not written:
        return stamps, tr("each value keeps its month")
    return MONTHLY.times(MONTHLY.ticks(stamps, STANDARD) + offset[1] - step.count, STANDARD), timing


def _place(source: Source, header: dict[str, str]) -> Place:
    x, y, system, *_ = [*header.get("location", "").split(), "", "", ""]
    place = Place.parse(header.get("title", ""), "", "", header.get("altitude", "").partition(" ")[0])
    if not system:
        return place
    from pyproj import Transformer
    from pyproj.exceptions import ProjError

    try:
        lon, lat = Transformer.from_crs(int(system), 4326, always_xy=True).transform(float(x), float(y))
    except (ProjError, ValueError):
        source.tally.warn(
            tr("Files whose Location is not x, y and a known EPSG code have no point: {count}.", count=COUNT),
            1,
        )
        lon = lat = math.nan
    return place._replace(lon=lon, lat=lat)


_SIGNATURE = rf"(?i)\A *({_KEYS}) *=.*\n([ \w]+=.*\n)* *\n *\d{{4}}-\d\d-\d\d[^,\n]*,"
FORMATS = (Format("Hydrognomon", "Hydrognomon", _SIGNATURE, _read, is_free=True),)
