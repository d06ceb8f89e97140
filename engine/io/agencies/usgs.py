"""The USGS's tab-separated RDB files: daily values, instantaneous values and lists of sites."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import partial

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from .base import COUNT, Contents, Format, Place, Record, Source, Variable
from .columns import NUMBER, Column
from .rows import Rows
from .timing import AT_INSTANT, BY_DATE, DAILY, FROM_END, HOUR, usual_step

_HEADER = r"agency_cd\tsite_no\t"
_SERIES = re.compile(r"(?:(\d+)_)?(\d{5}(?:_\d{5})?)|dv_va")  # sensor, then parameter and statistic
_WORDS = r"_?[A-Za-z]{1,4}_?|\*\*\*|--"  # such as Ice, Eqp or Ssn, in the place of a value
_NO_FLOW, _DISCHARGE, _PRECIPITATION = "(?i)dry|zfl", "00060", "00045"
_UNITS = {_DISCHARGE: "ft³/s", "00065": "ft", _PRECIPITATION: "in", "00010": "°C"}
_FOOT = 0.3048
# Hours from UTC in standard time. Daylight saving has D for S, and is one hour ahead.
_ZONES = {"AST": -4, "EST": -5, "CST": -6, "MST": -7, "PST": -8, "AKST": -9, "HST": -10, "SST": -11}
_ZONES.update({"GST": 10, "ChST": 10, "UTC": 0, "GMT": 0})


def _tables(text: str) -> Iterator[Rows]:
    """Each site may have a header of its own, and below it a line of column widths."""
    line = 1
    for block in re.split(rf"(?m)^(?={_HEADER})", text):
        if re.match(_HEADER, block):
            header, _, body = block.partition("\n")
            body = re.sub(r"\A\d*[sdn]\t.*", "", body)
            yield Rows(body, header.strip().split("\t"), "\t", first_line=line + 1, ragged=True)
        line += block.count("\n")


def _read(source: Source) -> Contents:
    """A column's name starts with the number of its sensor, so a variable is named by the rest."""
    text, columns = source.text(), defaultdict(list)
    for rows in _tables(text):
        for found in filter(None, map(_SERIES.fullmatch, rows.names)):
            columns[found[2] or found[0]].append((rows, found[0]))
    variables = []
    for name, places in columns.items():
        codes = " +".join(name.split("_"))
        described = re.search(rf"(?m)^#[ \d]* {codes} +([A-Za-z].*)", text)
        meaning = ", ".join(
            filter(None, [described and described[1].strip(), tr("column {number}", number=places[0][1])])
        )
        load = partial(_load, source, name, places)
        variables.append(Variable(name, meaning, _UNITS.get(name[:5], ""), load, rf"\d+_{name}|{name[:5]}"))
    return Contents(
        variables, {site: Place(name) for site, name in re.findall(r"(?m)^# +USGS (\d+) (.+)", text)}
    )


def _load(source: Source, name: str, columns: list[tuple[Rows, str]]) -> list[Record]:
    found = []
    for rows, column in columns:
        sites, codes = rows["site_no"].ids()
        flags = rows.optional("dv_cd" if column == "dv_va" else f"{column}_cd")
        parts = (
            rows["dv_dt" if column == "dv_va" else "datetime"],
            rows.optional("tz_cd"),
            rows[column],
            flags,
        )
        for code, site in enumerate(sites):
            if np.any(parts[2].cells[codes == code] != b""):
                found.append((site, column, [part[codes == code] for part in parts]))
    sensors = Counter(site for site, _ in {(site, column) for site, column, _ in found})
    several = sum(count > 1 for count in sensors.values())
    source.tally.warn(
        tr("Sites with several sensors got a column for each, named site_sensor: {count}.", count=COUNT),
        several,
    )
    return [
        _record(source, site if sensors[site] == 1 else f"{site}_{column.partition('_')[0]}", name, *parts)
        for site, column, parts in found
    ]


def _record(
    source: Source, site: str, name: str, stamps: Column, zones: Column, cells: Column, flags: Column
) -> Record:
    values, traces = _values(source, name, cells, flags), cells.matches("T")
    times = stamps.times("YYYY-MM-DD", "YYYY-MM-DD hh:mm", "YYYY-MM-DD hh:mm:ss")
    suspect, stations = flags.matches(r"(.*[:, ])?X([:, ].*)?"), np.zeros(len(times), np.int64)
    if len(stamps.text()) == len("YYYY-MM-DD"):
        return Record([site], stations, times, values, DAILY, BY_DATE, suspect, traces)
    times, offset = _standard_time(times, zones)
    step, timing = usual_step(times), AT_INSTANT
    if name == _PRECIPITATION:
        times, timing = times - step.count, FROM_END
    kept = _on_step(source, times, step.count) | (name == _PRECIPITATION)
    timing += ", " + tr("in standard time (UTC{offset:+d})", offset=offset // HOUR)
    marks = suspect[kept], traces[kept]
    return Record([site], stations[kept], times[kept], values[kept], step, timing, *marks, utc_offset=offset)


def _values(source: Source, name: str, cells: Column, flags: Column) -> Array:
    values = cells.numbers(codes=[-999999], gaps=_WORDS)
    dry = cells.matches(_NO_FLOW) & name.startswith(_DISCHARGE)
    values[dry] = 0.0
    source.tally.note(tr("Discharges marked Dry or ZFl were taken as zero: {count}.", count=COUNT), dry.sum())
    texts, codes = cells[np.isnan(values)].distinct()
    for word, count in zip(texts, np.bincount(codes)):
        if word not in ("", "T") and not NUMBER.fullmatch(word):
            source.tally.warn(
                tr(
                    "Cells that say '{word}' in the place of a value became gaps: {count}.",
                    word=word,
                    count=COUNT,
                ),
                count,
            )
    known = np.isfinite(values)
    for pattern, what in (
        ("P.*", tr("provisional")),
        (".*e.*", tr("estimated")),
        (".*[<>].*", tr("only a bound")),
    ):
        source.tally.note(
            tr("Values marked as {what} were kept: {count}.", what=what, count=COUNT),
            np.sum(flags.matches(pattern) & known),
        )
    return values


def _standard_time(times: Array, zones: Column) -> tuple[Array, int]:
    """Times without daylight saving, and their offset from UTC."""
    names, codes = zones.distinct()
    standard = [re.sub("DT$", "ST", name) for name in names]
    zones.refuse(np.array([name not in _ZONES for name in standard])[codes], tr("is not a known time zone"))
    offsets = np.array([_ZONES[zone] + (zone != name) for zone, name in zip(standard, names)]) * HOUR
    own = _ZONES[standard[np.bincount(codes).argmax()]] * HOUR
    return times - offsets[codes] + own, own


def _on_step(source: Source, times: Array, seconds: int) -> Array:
    """Gauges add readings between the regular ones, above all in floods."""
    phases, counts = np.unique(times % seconds, return_counts=True)
    regular = times % seconds == phases[counts.argmax()]
    if regular.mean() < 0.5:
        raise StochosError(
            tr("Most of its times follow no one step. Download each period of one step apart.")
        )
    text = tr(
        "Readings between the regular steps were left out, and may include a peak: {count}.", count=COUNT
    )
    source.tally.warn(text, np.sum(~regular))
    return regular


def _read_sites(source: Source) -> Contents:
    places = {}
    for rows in _tables(source.text()):
        places.update(rows.places("site_no", "station_nm", "dec_long_va", "dec_lat_va", "alt_va"))
    return Contents(
        places={site: one._replace(elevation=one.elevation * _FOOT) for site, one in places.items()}
    )


FORMATS = (
    Format("USGS RDB", "USGS", rf"^{_HEADER}(datetime|dv_dt)\b", _read),
    Format("USGS site list", "USGS", rf"^{_HEADER}.*dec_lat_va", _read_sites, lists_stations=True),
)
