"""Numbers that stand for a gap or a trace, and only look like measurements."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from ...series.series import Series
from .cells import Row, filled
from .reading import Reading

_NINES = [99.9, 99.99, 999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 99999.9, 999999, 9999999]
_EITHER_SIGN = [*_NINES, 888, 888.8, 7777, 8888, 9998, 88888, 32767, 1e20, 1e30, 3.4028235e38, 9.96921e36]
_CODES = [-9, -9.9, -9.99, -99, -777, -998, -6999, -32768, *_EITHER_SIGN, *np.negative(_EITHER_SIGN)]

_CODE = r"(?<![\w.])(-\d+(?:[.,]\d+)?|9{2,}(?:[.,]\d+)?)(?![\w-]|[.,]\d| ?%)"
_MEANINGS = {
    "missing_codes": r"missing|no ?_?data|fill ?_?value|fehlwert|fehlend|ontbrekend|manquant|sin dato",
    "trace_codes": r"trace|spur\b|< ?0[.,]\d+ ?mm",
}


def with_declared_codes(reading: Reading, notes: Sequence[Row]) -> Reading:
    """Add the codes that a title or a footer declares, as in 'missing value: -99' or '-1 for <0.05 mm'."""
    lines = [" ".join(str(row[column]) for column in filled(row)[:20])[:500].lower() for row in notes[:500]]
    clauses = [clause for line in lines for clause in re.split(r"; |, (?!-?\d+\b(?! ?[=:(]| for))", line)]
    declared: dict[str, list[str]] = {field: [] for field in _MEANINGS}
    for clause in clauses:
        meant = [field for field, words in _MEANINGS.items() if re.search(words, clause)]
        codes = re.findall(_CODE, clause)
        # 'Missing: 99' may as well be a count, so a positive code must be one of the usual.
        if len(meant) == 1:
            declared[meant[0]] += [code for code in codes if code[0] == "-" or _numbers([code])[0] in _NINES]
    given = {*reading.missing_codes, *reading.trace_codes}
    missing, traces = (tuple(code for code in codes if code not in given) for codes in declared.values())
    return replace(
        reading, missing_codes=reading.missing_codes + missing, trace_codes=reading.trace_codes + traces
    )


def apply_named_codes(values: Array, reading: Reading, monitor: Monitor) -> None:
    """Turn the codes that the user or the table names into gaps and zeros, in place."""
    for codes, value, meaning in (
        (reading.missing_codes, np.nan, tr("gaps")),
        (reading.trace_codes, 0.0, tr("traces of rain, which count as zero")),
    ):
        for code in _numbers(codes):
            if count := np.count_nonzero(values == code):
                values[values == code] = value
                monitor.warn(
                    tr(
                        "The values {code:g}, {count:,} in all, were taken as {meaning}.",
                        code=code,
                        count=count,
                        meaning=meaning,
                    )
                )


def holds_no_value(rows: Array) -> Array:
    """Whether each row has only gaps and negative codes."""
    return np.all(np.isnan(rows) | (_is_code(rows) & (rows <= -99)), axis=1)


def blank_usual_codes(series: Series, monitor: Monitor) -> None:
    """Turn codes such as -9999 into gaps, in place, where they lie far outside a station's other values."""
    values = series.values
    # Only a station's least or greatest value can be the first code that lies outside.
    extremes = [bound.reduce(values, axis=0) for bound in (np.fmin, np.fmax)]
    found: dict[float, list[str]] = {}
    for column in np.flatnonzero(_is_code(np.array(extremes)).any(axis=0) | (extremes[0] <= -9)):
        station = values[:, column]
        suspect = _is_code(station)
        others = station[np.isfinite(station) & ~suspect]
        if not others.size:
            others = values[np.isfinite(values) & ~_is_code(values)]
        for code in np.unique(station[suspect]):
            if _far_outside(code, others, np.count_nonzero(station == code)):
                station[station == code] = np.nan
                found.setdefault(code, []).append(series.ids[column])
    for code, names in found.items():
        monitor.warn(
            tr(
                "The value {code:g} was taken as a code for a gap, at stations {names}.",
                code=code,
                names=listing(names),
            )
        )


def _is_code(values: Array) -> Array:
    """In single precision, as a layer's field may hold them."""
    with np.errstate(over="ignore"):
        return np.isin(values.astype(np.float32), np.array(_CODES, np.float32))


def _numbers(codes: Iterable[str]) -> list[float]:
    texts = [code.replace(",", ".") for code in codes]
    return [float(text) for text in texts if re.fullmatch(r"[+-]?\d+\.?\d*([eE][+-]?\d+)?", text)]


def _far_outside(code: float, others: Array, repeats: int) -> bool:
    """Whether a value lies too far from a station's ordinary ones to be a measurement."""
    if not others.size:
        return True
    low, high = others.min(), others.max()
    if code < 0 <= low:
        return True
    # One record flood may be twice the next. The very same record several times over is a code.
    margin = high - low
    if repeats > 2:
        margin *= 0.25 if abs(code) < 99 else 0.05 if round(code, 2) == 99.9 else 0.0
    return bool(code < low - margin or code > high + margin)
