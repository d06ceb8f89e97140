"""The part of a record that a generator can be fitted to."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing, sentences
from ...language import tr
from ...monitor import Monitor
from ...series.kind import Kind, as_kind, detect_kind
from ...series.seasons import Seasons
from ...series.series import Series
from ...stats.record import Observations, check_family, fault_of, origin_of, without_outliers
from .model import MOST_SITES
from .options import CopulaOptions, Dynamics
from .periods import Periods

_LEAST_YEARS = {Dynamics.CYCLOSTATIONARY: 10, Dynamics.CYCLICALLY_STATIONARY: 3}


def usable_records(
    series: Series, options: CopulaOptions, dynamics: Dynamics, monitor: Monitor
) -> list[Observations]:
    """One for each station. Those with too little to fit are named and set aside."""
    if len(series.ids) > MOST_SITES:
        raise StochosError(
            tr(
                "The series has {count:,} stations, and {most_sites} can be generated together. Select those "
                "of one region.",
                count=len(series.ids),
                most_sites=MOST_SITES,
            )
        )
    _check_phase(series, dynamics, monitor)
    kinds = {
        name: options.kind or _kind(series.select([name]), options.wet_threshold)
        for name, values in zip(series.ids, series.values.T)
        if np.isfinite(values).any()
    }
    records, faults = [], [tr("{name} (no values)", name=name) for name in series.ids if name not in kinds]
    seasons, periods = Seasons(1 if dynamics is Dynamics.STATIONARY else 12), Periods(series.axis.step)
    of_step = periods.of(series.axis)
    for kind in dict.fromkeys(kinds.values()):
        check_family(options.family, kind)
        alike = series.select([name for name in kinds if kinds[name] is kind])
        if not options.kind:
            monitor.note(
                tr(
                    "The variable is taken to be {kind} at {stations}.",
                    kind=kind.value,
                    stations=listing(alike.ids),
                )
            )
        is_exempt = kind is Kind.UNBOUNDED and len(set(kinds.values())) > 1
        alike = as_kind(alike, kind, 0.0 if is_exempt else options.wet_threshold, monitor)
        alike = without_outliers(alike, kind, monitor, are_kept=False)
        for name, values in zip(alike.ids, alike.values.T):
            if fault := _lack(values, of_step, periods, dynamics) or fault_of(values, kind):
                faults.append(f"{name} ({fault})")
            else:
                records.append(Observations(alike.select([name]), kind, seasons, origin_of(values, kind)))
    if not records:
        remedy = (
            tr("Give a longer record.")
            if dynamics is Dynamics.STATIONARY
            else tr("Give a longer record. If it has no seasons, choose the stationary model.")
        )
        raise StochosError(
            sentences(tr("No station can be fitted: {faults}.", faults=listing(faults, most=10)), remedy)
        )
    if faults:
        monitor.warn(
            tr(
                "These stations cannot be fitted, and are left out: {faults}.",
                faults=listing(faults, most=20),
            )
        )
    return sorted(records, key=lambda record: series.ids.index(record.series.ids[0]))


def _kind(series: Series, wet_threshold: float) -> Kind:
    """A threshold does not make rain of the temperatures beside it."""
    kind = detect_kind(series)
    return kind if kind is Kind.UNBOUNDED else detect_kind(series, wet_threshold)


def _check_phase(series: Series, dynamics: Dynamics, monitor: Monitor) -> None:
    if series.axis.step.unit == "month" and series.axis.step.count == 12 and series.axis.months()[0] != 1:
        monitor.warn(
            tr(
                "The record's years start on {time}. The synthetic ones stand for such years, though they "
                "are labelled 1 January.",
                time=series.axis.labels([0])[0],
            )
        )
    if dynamics is Dynamics.CYCLOSTATIONARY and (series.axis.months()[0] - 1) % series.axis.step.count:
        raise StochosError(
            tr(
                "The steps of {step} start on {time}, but synthetic ones start in January. Give monthly "
                "values, or aggregate them in years that start in January.",
                step=series.axis.step,
                time=series.axis.labels([0])[0],
            )
        )


def _lack(values: Array, of_step: Array, periods: Periods, dynamics: Dynamics) -> str:
    """Words for the period that has too few years' worth of values, or nothing."""
    years = np.bincount(of_step, np.isfinite(values), periods.count) / periods.steps
    least, period = _LEAST_YEARS.get(dynamics, 0), int(years.argmin())
    # February is short, and a month may hold few steps.
    if years[period] >= (0.8 if periods.is_fine else 1) * least:
        return ""
    return tr(
        "{years:.2g} years of values in {month}, {least} needed",
        years=years[period],
        month=Seasons(12).name(period * periods.months),
        least=least,
    )
