"""A station's record, with the values that a run put in its gaps."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from ...engine.arrays import Array
from ...engine.errors import StochosError
from ...engine.io.csv_out import as_text
from ...engine.io.tables import read_series
from ...engine.io.vectors import named_shapes
from ...engine.language import tr
from ...engine.series.series import Series
from ...engine.series.stations import match_ids
from ..reading import Preview, file_stamp
from .subjects import Fill, Picture, Station
from .traces import Traces

_LEAST_DRY_SHARE = 0.1  # of a record that is drawn as rain


@dataclass(frozen=True, eq=False)
class Filling:
    """For each filled value its step and column in the record, and a row of value, lower and upper bound."""

    steps: Array
    columns: Array
    numbers: Array


def station_picture(subject: Station, fill: Fill | None, title: str, job: Preview) -> Picture:
    """``title`` is that of the job's ``SERIES``, which is the record."""
    series = job.series()
    name = _station_at(job, series, subject.point) if subject.point else subject.name
    name = name if name in series.ids else series.ids[0]
    column = series.ids.index(name)
    values = np.ascontiguousarray(series.values[:, column])
    known = values[np.isfinite(values)]
    is_rain = bool(known.size and known.min() >= 0 and np.mean(known == 0) >= _LEAST_DRY_SHARE)
    traces, note = Traces(series.axis, values, is_rain=is_rain), ""
    if fill:
        try:
            traces = _with_fill(traces, column, _filling(job, series, fill), fill.interval)
        except StochosError as reason:
            job.monitor.check()
            note = tr("The filled values of '{fill}' are not shown. {reason}", fill=fill.title, reason=reason)
    counts = {"record": title, "gaps": len(values) - len(known), "steps": len(values)}
    if fill and traces.filled is not None:
        filled = np.count_nonzero(np.isfinite(traces.filled))
        text = tr(
            "'{record}'. Gaps: {gaps:,} of {steps:,} steps. Filled in '{fill}': {filled:,}.",
            fill=fill.title,
            filled=filled,
            **counts,
        )
    else:
        text = tr("'{record}'. Gaps: {gaps:,} of {steps:,} steps.", **counts)
    return Picture(traces, f"{text} {note}".strip(), Station(name), series.ids)


def paired(record: Series, filled: Series, details: pd.DataFrame) -> Filling:
    """Refuse a fill unless it has exactly the record's observed values, and its details are of the rest."""
    first = int(record.axis.index([filled.axis.start])[0])
    period = slice(first, first + len(filled.axis))
    foreign = StochosError(tr("They are not of this record as it is now. Fill its gaps again."))
    if first < 0 or record.ids != filled.ids or record.axis.cut(period) != filled.axis:
        raise foreign
    observed = record.values[period]
    is_gap = np.isnan(observed)
    steps, columns = np.nonzero(is_gap & np.isfinite(filled.values))
    numbers = details[["value", "lower", "upper"]].to_numpy(float)
    if not (
        np.all(is_gap | (observed == filled.values))
        and np.array_equal(np.array([*map(as_text, record.ids)], object)[columns], details["station"])
        and np.allclose(numbers[:, 0], filled.values[steps, columns], rtol=1e-6, atol=0)
    ):
        raise foreign
    days, places = np.unique(steps, return_inverse=True)
    if not np.array_equal(np.array(filled.axis.labels(days), object)[places], details["time"]):
        raise foreign
    return Filling(first + steps, columns, numbers)


def read_details(path: Path) -> pd.DataFrame:
    kinds = {"time": object, "station": object, "value": float, "lower": float, "upper": float}
    empty = {name: [""] for name in ("value", "lower", "upper")}
    try:
        return pd.read_csv(path, usecols=[*kinds], dtype=kinds, keep_default_na=False, na_values=empty)
    except ValueError as error:
        raise StochosError(tr("{name} is not a table of filled values.", name=path.name)) from error


def _filling(job: Preview, record: Series, fill: Fill) -> Filling:
    series, details = fill.series, fill.details
    if series is None or details is None:
        raise StochosError(tr("Fill the gaps again, with the output 'Filled values'."))
    return job.shelf.get(
        (job.key("SERIES"), file_stamp(series), file_stamp(details)),
        lambda: paired(record, read_series(series, monitor=job.monitor), read_details(details)),
    )


def _with_fill(traces: Traces, column: int, filling: Filling, interval: float) -> Traces:
    own, parts = filling.columns == column, np.full((3, len(traces.values)), np.nan)
    parts[:, filling.steps[own]] = filling.numbers[own].T
    title = tr("{level:g}% interval", level=interval)
    return replace(traces, filled=parts[0], band=(parts[1], parts[2]), band_title=title)


def _station_at(job: Preview, series: Series, point: tuple[float, float]) -> str:
    """The column that a run would give to the feature at this point of the station layer."""
    field = job.text("STATION_ID") or None
    frame = named_shapes(job.shapes("STATIONS"), tr("station layer"), field, series.ids, job.monitor)
    here = {name for name, shape in zip(frame.index, frame.geometry) if shape.bounds[:2] == point}
    rows = match_ids(series.ids, [*frame.index])
    for name, row in rows.items():
        if frame.index[row] in here:
            return name
    raise StochosError(
        tr("The series has no column for this station. Check its id, and the station id field.")
    )
