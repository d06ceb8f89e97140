"""The kind of each station's variable, for a table may hold rain, flow and temperature together."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from ...series.kind import Kind, as_kind, detect_kind
from ...series.rainlike import LONG_STEP, rain_like
from ...series.series import Series
from ...stats.outliers import lone_outliers
from ...stats.record import described
from .options import NonparametricOptions

_RARE_NEGATIVES = 0.02  # of a station's values
_SLIGHT_NEGATIVES = 0.5  # of its mean


def by_kind(series: Series, options: NonparametricOptions, monitor: Monitor) -> tuple[Series, list[Kind]]:
    """The series as the fit sees it, and the kinds. A river that runs dry is positive, not intermittent."""
    if options.kind:
        kinds = [options.kind] * len(series.ids)
    else:
        series = _without_slight_negatives(series, monitor)
        kinds = _detected(series, monitor)
    # In a mixed table the threshold is in the unit of the rain, or else of the flow.
    bearer, columns = next(kind for kind in Kind if kind in kinds), []
    for name, kind in zip(series.ids, kinds):
        applies = kind is bearer
        columns.append(as_kind(series.select([name]), kind, options.wet_threshold * applies, monitor).values)
    series = series.with_values(np.hstack(columns))
    _warn_of_outliers(series, kinds, monitor)
    return series, kinds


def _without_slight_negatives(series: Series, monitor: Monitor) -> Series:
    """Backwater or a rating curve can put a few flows below zero. That does not make them temperatures."""
    slight = np.array([_dips_slightly(values[np.isfinite(values)]) for values in series.values.T])
    negative = (series.values < 0) & slight
    if negative.any():
        monitor.warn(
            tr(
                "{place}. Such rare and slight negative values, {count:,} in all, were taken as zero. If "
                "they are real, set the kind of variable to unbounded.",
                place=series.place(negative),
                count=negative.sum(),
            )
        )
    return series.with_values(np.where(negative, 0.0, series.values))


def _dips_slightly(values: Array) -> bool:
    return bool(np.mean(values < 0) < _RARE_NEGATIVES and -values.min() < _SLIGHT_NEGATIVES * values.mean())


def _detected(series: Series, monitor: Monitor) -> list[Kind]:
    if series.axis.step.seconds >= LONG_STEP:
        return _by_sign(series, monitor)
    kinds = [
        Kind.INTERMITTENT if is_rain else Kind.UNBOUNDED if _is_unbounded(series, name) else Kind.POSITIVE
        for name, is_rain in zip(series.ids, rain_like(series, monitor))
    ]
    words = {
        Kind.INTERMITTENT: tr("rain"),
        Kind.POSITIVE: tr("flow or the like"),
        Kind.UNBOUNDED: tr("unbounded"),
    }
    groups = {kind: [name for name, its in zip(series.ids, kinds) if its is kind] for kind in words}
    verdicts = [
        tr("Taken as {kind}: {names}.", kind=words[kind], names=listing(names))
        for kind, names in groups.items()
        if names
    ]
    tell = monitor.warn if len(verdicts) > 1 or Kind.UNBOUNDED in kinds else monitor.note
    tell(
        tr(
            "{verdicts} Rain is summed over a step and the others are averaged. Only an unbounded variable "
            "can fall below zero.",
            verdicts=" ".join(verdicts),
        )
    )
    return kinds


def _by_sign(series: Series, monitor: Monitor) -> list[Kind]:
    """Weeks and months do not tell rain from flow. Nor need they, for they are neither summed nor split."""
    unbounded = [name for name in series.ids if _is_unbounded(series, name)]
    if unbounded:
        monitor.warn(
            tr("Taken as unbounded: {names}. Only these can fall below zero.", names=listing(unbounded))
        )
    return [Kind.UNBOUNDED if name in unbounded else Kind.POSITIVE for name in series.ids]


def _is_unbounded(series: Series, name: str) -> bool:
    return detect_kind(series.select([name])) is Kind.UNBOUNDED


def _warn_of_outliers(series: Series, kinds: list[Kind], monitor: Monitor) -> None:
    counted = np.column_stack([described(values, kind) for values, kind in zip(series.values.T, kinds)])
    odd = lone_outliers(series.values, counted)
    if odd.any():
        monitor.warn(
            tr(
                "{place}, far beyond its other values (such values in all: {count:,}). The synthetic series "
                "will hold the like. If it is an error, blank it with 'Inspect series'.",
                place=series.place(odd),
                count=odd.sum(),
            )
        )
