"""The fit of each series of a table, with its family chosen and its skill measured by cross-validation."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...parallel import monitored_map, random_stream
from ...series.kind import Kind, as_kind, detect_kind
from ...series.seasons import Seasons
from ...series.series import Series
from ...stats.empirical import Empirical
from ...stats.record import Observations, check_family, fault_of, origin_of, without_outliers
from ...stats.seasonal import PLAIN_FAMILY, choose_family
from ...stats.serial.waves import Clock, visible_waves
from ..gaps import gap_lengths, hide_like_gaps, longest_hidden
from ..model import Skill
from .doubts import warn_of_doubts
from .gauge_fit import FIT_SEED, fit_gauge
from .model import Gauge, SeriesModel, check_length
from .options import SeriesOptions
from .trial import Scores, Trial

_HIDE_ONE_IN = 10


@dataclass(frozen=True, eq=False)
class _Fit:
    gauge: Gauge
    skill: Scores
    error_over_line: float


def fit_series_model(series: Series, options: SeriesOptions, monitor: Monitor) -> SeriesModel:
    """Fit each column to itself alone. Those with too little to fit are named and set aside."""
    check_length(series.axis)
    records, clock = _usable(series, options, monitor), Clock(series.axis)
    fits = list(monitored_map(lambda record, part: _fit(record, clock, options, part), records, monitor))
    skill = Skill(*map(np.array, zip(*(fit.skill for fit in fits))))
    ids, gauges = tuple(record.series.ids[0] for record in records), tuple(fit.gauge for fit in fits)
    model = SeriesModel(ids, gauges, series.axis.step, options.wet_threshold, skill)
    warn_of_doubts(model, series.select(ids), [fit.error_over_line for fit in fits], monitor)
    return model


def _usable(series: Series, options: SeriesOptions, monitor: Monitor) -> list[Observations]:
    records, faults = [], []
    for name in series.ids:
        monitor.check()
        column, kind = series.select([name]), options.kind or Kind.UNBOUNDED
        if np.isfinite(column.values).any():
            kind = options.kind or detect_kind(column, options.wet_threshold)
            column = without_outliers(as_kind(column, kind, options.wet_threshold, monitor), kind, monitor)
        if fault := fault_of(column.values[:, 0], kind):
            faults.append(f"{name} ({fault})")
            continue
        check_family(options.family, kind)
        waves = visible_waves(series.axis, np.isfinite(column.values[:, 0]), annual=options.annual)
        seasons = Seasons(12 if any(in_year for in_year, _ in waves) else 1)
        records.append(Observations(column, kind, seasons, origin_of(column.values, kind)))
    if not records:
        raise StochosError(
            tr(
                "No station can be fitted: {faults}. Give a longer record or lower the wet threshold.",
                faults=listing(faults, most=20),
            )
        )
    if faults:
        monitor.warn(
            tr(
                "These stations cannot be fitted, and are set aside: {faults}.",
                faults=listing(faults, most=20),
            )
        )
    for kind in Kind:
        if not options.kind and (names := [one.series.ids[0] for one in records if one.kind is kind]):
            monitor.note(
                tr("The variable is taken to be {kind} at {names}.", kind=kind.value, names=listing(names))
            )
    return records


def _fit(record: Observations, clock: Clock, options: SeriesOptions, monitor: Monitor) -> _Fit:
    values, families = record.series.values[:, 0], _families(record, options)
    blind, trials = _blinded(values, record.kind), {}
    shares = np.linspace(0, 1, len(families) + 2)
    for family, start, end in zip(families, shares, shares[1:]):
        quiet = replace(monitor.part(start, end), on_warning=lambda text: None, warnings=[])
        unaware = replace(record, series=record.series.with_values(blind[:, None]))
        trials[family] = Trial.run(
            fit_gauge(unaware, family, clock, options, quiet), blind, values, clock, quiet
        )
    family = next((name for name in families[1:] if trials[name].beats(trials[families[0]])), families[0])
    trial, hidden = trials[family], np.isnan(blind) & np.isfinite(values)
    widening = 1.0 if options.published else trial.honest_widening(np.sum(hidden[1:] & ~hidden[:-1]))
    gauge = fit_gauge(record, family, clock, options, monitor.part(shares[-2], 1.0))
    if len(record.seasons) > 1:
        unseen = np.setdiff1d(clock.months, clock.months[np.isfinite(values)])
        gauge = replace(gauge, unseen=tuple(map(int, unseen)))
    # The longest runs stand for gaps that are longer still, where a line does far worse than in them.
    error_over_line = trial.error_over_line(
        gap_lengths(np.isnan(blind)[:, None])[:, 0] < longest_hidden(len(blind))
    )
    return _Fit(replace(gauge, widening=widening), trial.skill(widening), error_over_line)


def _families(record: Observations, options: SeriesOptions) -> list[str]:
    """The record's own law keeps the total of a long gap. A plain one is smoother, for short gaps."""
    if options.family or options.published:
        return [options.family or choose_family(record)]
    is_mostly_dry = np.sum(record.series.values == 0) > np.isfinite(record.series.values).sum() / 2
    plain = PLAIN_FAMILY[Kind.UNBOUNDED if record.kind is Kind.UNBOUNDED else Kind.POSITIVE]
    has_choice = not is_mostly_dry and _trial_is_typical(record.series.values[:, 0])
    return [Empirical.name, plain] if has_choice else [Empirical.name]


def _trial_is_typical(values: Array) -> bool:
    """Whether at least half of the missing steps lie in gaps that are no longer than the hidden runs."""
    lengths = gap_lengths(np.isnan(values)[:, None])
    return bool(2 * np.sum(lengths > longest_hidden(len(values))) <= np.count_nonzero(lengths))


def _blinded(values: Array, kind: Kind) -> Array:
    """With more gaps like its own, unless too little would be left to fit."""
    missing = np.isnan(values)[:, None]
    hidden = hide_like_gaps(missing, _HIDE_ONE_IN, random_stream(FIT_SEED, 0), drift=3)[:, 0]
    blind = np.where(hidden, np.nan, values)
    return values if fault_of(blind, kind) else blind
