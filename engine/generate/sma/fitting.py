"""A moving average fitted to each column of a record."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...monitor import Monitor
from ...parallel import monitored_map, random_stream
from ...series.axis import TimeAxis
from ...series.kind import Kind, as_kind, detect_kind
from ...series.seasons import Seasons
from ...series.series import Series
from ...stats.climacogram.cycles import Cycles
from ...stats.climacogram.fitting import Kinds, best_climacogram, fit_climacogram
from ...stats.record import fault_of
from .model import Column, Negatives
from .moments import Moments
from .pareto import ParetoBurrFeller
from .process import Process
from .reshaping import Reshaping

_NOTABLE_WIDENING = 1.05
_RARE_NEGATIVES = 1e-5  # of the steps
_NOTABLE_ASYMMETRY = 1.5
_HALF_YEAR = 183 * 86400  # seconds


@dataclass(frozen=True)
class SmaOptions:
    """None, and no ``dependence``, leave the choice to the fit."""

    dependence: Kinds = ()
    pareto: bool = False
    negatives: Negatives | None = None
    kind: Kind | None = None
    wet_threshold: float = 0.0
    annual: bool = True
    daily: bool = True


def fit_columns(
    series: Series, options: SmaOptions, length: int, monitor: Monitor
) -> tuple[Series, list[Column]]:
    """The record as it was fitted, and a model of each column for series of up to ``length`` steps."""
    record, kinds = _usable(series, options, monitor)
    if len(record.ids) > 1:
        monitor.warn(
            "The columns are generated independently of each other: their droughts and floods do not "
            "coincide, so do not add them up. To keep their correlation, use the copula generator."
        )

    def fit(name: str, own: Monitor) -> Column:
        one = record.select([name])
        return _fit_column(
            one, replace(options, kind=kinds[name]), max(length, covering_length(one.axis)), own
        )

    return record, [*monitored_map(fit, record.ids, monitor)]


def covering_length(record: TimeAxis) -> int:
    """Steps enough to lay a synthetic series over the record, whatever date that starts on."""
    return int(1.03 * len(record) + min(2 * _HALF_YEAR / record.step.seconds, 2 * len(record))) + 3


def _usable(series: Series, options: SmaOptions, monitor: Monitor) -> tuple[Series, dict[str, Kind]]:
    """The columns that can be fitted, and the kind of each: they may be different variables."""
    kinds, columns, faults = {}, [], []
    for name in series.ids:
        one = series.select([name])
        is_empty = not np.isfinite(one.values).any()
        kind = options.kind or (Kind.UNBOUNDED if is_empty else detect_kind(one, options.wet_threshold))
        values = one.values if is_empty else as_kind(one, kind, options.wet_threshold, monitor).values
        if fault := fault_of(values[:, 0], kind):
            faults.append(f"{name} ({fault})")
        else:
            kinds[name] = kind
            columns.append(values)
    if not columns:
        raise StochosError(f"No column can be fitted: {listing(faults)}. Give a longer record.")
    if faults:
        monitor.warn(f"These columns cannot be fitted, and are left out: {listing(faults, most=20)}.")
    return Series(series.axis, tuple(kinds), np.hstack(columns)), kinds


def _fit_column(series: Series, options: SmaOptions, length: int, monitor: Monitor) -> Column:
    axis, name, values = series.axis, series.ids[0], series.values[:, 0]
    cycles = _in_own_unit(Cycles.fit(axis, values, annual=options.annual, daily=options.daily))
    _warn_of_unseen_seasons(series, cycles, options, monitor)
    steady = cycles.remove(axis, values)
    if options.kind is Kind.POSITIVE:
        _warn_of_asymmetry(name, steady, monitor)
    known = steady[np.isfinite(steady)]
    if known.std() <= 1e-6 * np.nanstd(values):
        raise StochosError(
            f"{name} repeats the same cycle exactly, so nothing in it is random. Leave it out."
        )
    monitor.progress(0.1)
    climacogram = (
        fit_climacogram(options.dependence, steady) if options.dependence else best_climacogram(steady)
    )
    monitor.progress(0.6)
    widening = float(np.sqrt(climacogram(1)) / known.std(ddof=1))
    if widening > _NOTABLE_WIDENING:
        monitor.warn(
            f"The spread of {name} in a long series is {widening - 1:.0%} above the record's, since a "
            "persistent record of this length shows only a part of it. That rests on a fitted Hurst "
            f"coefficient of {climacogram.hurst:.2f}, which is uncertain."
        )
    dry_share = 0.0 if options.kind is Kind.UNBOUNDED else float(np.sum(values == 0) / len(known))
    law = ParetoBurrFeller.fit(known, dry_share) if options.pareto else None
    moments = law.moments if law else replace(Moments.of(known), deviation=float(known.std(ddof=1)))
    wanted = replace(moments, deviation=widening * moments.deviation)
    process = Process.of(climacogram, wanted, length, monitor, repairs=True)
    if process.moments.kurtosis > wanted.kurtosis:
        monitor.warn(
            f"A moving average with the dependence of {name} cannot have its skewness of "
            f"{wanted.skewness:.3g} with its kurtosis of {wanted.kurtosis:.3g}. The kurtosis was raised to "
            f"{process.moments.kurtosis:.3g}."
        )
    column = Column(name, process, cycles, law=law)
    negatives = options.negatives or _suitable_negatives(column, axis, options, dry_share)
    return _with_negatives(column, series, negatives, options, widening)


def _in_own_unit(cycles: Cycles) -> Cycles:
    """Cycles that leave a series its usual level and spread when they are removed, and not 0 and 1."""
    deviations = cycles.deviations / np.sqrt(np.mean(cycles.deviations**2))
    return replace(cycles, means=cycles.means - deviations * cycles.means.mean(), deviations=deviations)


def _suitable_negatives(column: Column, axis: TimeAxis, options: SmaOptions, dry_share: float) -> Negatives:
    if options.kind is Kind.UNBOUNDED:
        return Negatives.KEEP
    if options.pareto:
        return Negatives.ZERO
    if dry_share or np.mean(column.finished(axis, column.trials(len(axis))) < 0) > _RARE_NEGATIVES:
        return Negatives.RESHAPE
    return Negatives.ZERO


def _with_negatives(
    column: Column, series: Series, negatives: Negatives, options: SmaOptions, widening: float
) -> Column:
    if negatives is Negatives.KEEP:
        return column
    if options.kind is Kind.UNBOUNDED:
        raise StochosError(
            f"{column.name} is unbounded, so its negative values cannot be {negatives.value}. Set the "
            "treatment of negative values to automatic."
        )
    if negatives is Negatives.ZERO:
        return replace(column, floor=options.wet_threshold)
    made = column.process.scattered(random_stream(0))
    return replace(
        column, reshaping=Reshaping.fit(series.axis, series.values[:, 0], column.cycles, made, widening)
    )


def _warn_of_unseen_seasons(series: Series, cycles: Cycles, options: SmaOptions, monitor: Monitor) -> None:
    name, months, values = series.ids[0], series.axis.months(), series.values[:, 0]
    if cycles.is_annual:
        if unseen := sorted({*months.tolist()} - {*months[np.isfinite(values)].tolist()}):
            names = listing((Seasons(12).name(month - 1) for month in unseen), most=12)
            monitor.warn(f"{name} has no value in {names}. What is generated there is a guess.")
    elif options.annual and series.axis.step.seconds < _HALF_YEAR:
        monitor.warn(
            f"{name} spans under two years, so no annual cycle was fitted. The series has no seasons, and "
            "takes those of the record for persistence."
        )


def _warn_of_asymmetry(name: str, values: Array, monitor: Monitor) -> None:
    """A symmetric average looks the same backwards, so it has as many rises as falls."""
    changes = np.diff(values)[np.isfinite(np.diff(values))]
    rises, falls = np.sum(changes > 0), np.sum(changes < 0)
    if falls > _NOTABLE_ASYMMETRY * rises and falls - rises > 4 * np.sqrt(falls + rises):
        monitor.warn(
            f"{name} rises fast and falls slowly: it falls at {falls / (falls + rises):.0%} of its changes. "
            "A symmetric moving average rises and falls alike, so do not route its floods or study its "
            "recessions."
        )
