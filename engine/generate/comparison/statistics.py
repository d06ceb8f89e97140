"""Every statistic of one series: the record, or a synthetic piece that is laid over it."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...language import Term
from ...monitor import Monitor
from ...series.calendars import DAY
from ...stats.climacogram.sample import LEAST_BLOCKS, default_scales, sample_climacogram
from .moments import (
    LEAST_SAMPLE,
    autocorrelations,
    correlation,
    moving_means,
    pair_correlations,
    ratio,
    row_means,
    row_sd,
    shape_of,
)
from .reference import Reference
from .runs import run_sums, sequent_peak

# For each measure, and each season, lag or the like at which it is taken: a value a station or pair.
# Lags and scales are in steps.
Statistics = dict[str, dict[str, Array]]

WHOLE_YEAR = "all"
_MEAN, _LONGEST = Term("mean"), Term("longest")
_LEAST_YEARS_FOR_EXTREMES = 2
_LEAST_YEARS_FOR_CORRELATION = 10
_LAGS = (1, 2, 3, 6, 12, 24, 48, 144, 288)
_DURATIONS = (3600, 6 * 3600, DAY, 3 * DAY, 7 * DAY, 30 * DAY)  # seconds
_VALUES_AT_ONCE = 50_000  # the processor's cache holds them


def statistics_of(values: Array, reference: Reference, monitor: Monitor) -> Statistics:
    """``values`` is (station, step), on the record's axis."""
    monitor.check()
    anomalies = _anomalies(values, reference)
    dry = np.where(np.isfinite(values), values < reference.dry_below[:, None], np.nan)
    found = _distribution(values, dry, reference, monitor)
    found |= _dryness(dry, reference)
    monitor.check()
    found |= _dependence(anomalies, reference, monitor)
    monitor.check()
    found |= _years(np.where((dry == 1) & (values > 0), 0.0, values), anomalies, reference)
    monitor.check()
    found |= _droughts(values, anomalies, reference)
    if reference.hours:
        spread = row_sd(anomalies)
        hours = reference.hours.items()
        found["daily_cycle"] = {hour: ratio(row_means(anomalies[:, steps]), spread) for hour, steps in hours}
    return found


def _anomalies(values: Array, reference: Reference) -> Array:
    """Less the mean of their calendar month, so that the seasons do not pass for dependence."""
    anomalies = np.empty(values.shape)
    for steps in reference.seasons.values() or [np.arange(values.shape[1])]:
        season = values.take(steps, axis=1)
        mean = row_means(season)[:, None]
        anomalies[:, steps] = np.where(np.abs(season - mean) <= 1e-12 * np.abs(mean), 0.0, season - mean)
    return anomalies


def _distribution(values: Array, dry: Array, reference: Reference, monitor: Monitor) -> Statistics:
    whole = _shapes(values, dry, reference.is_bounded, monitor)
    found: Statistics = {name: {WHOLE_YEAR: row} for name, row in whole.items()}
    if reference.seasons:
        is_bounded = reference.is_bounded.repeat(len(reference.seasons))
        seasonal = _shapes(reference.by_season(values), reference.by_season(dry), is_bounded, monitor)
        for name, row in seasonal.items():
            found[name] |= _for_each_season(row, reference)
    return found


def _shapes(values: Array, dry: Array, is_bounded: Array, monitor: Monitor) -> dict[str, Array]:
    """The moments and the dry share of each row."""
    rows, parts = 1 + _VALUES_AT_ONCE // values.shape[1], []
    for first in range(0, len(values), rows):
        monitor.check()
        parts.append(shape_of(values[first : first + rows]))
    shape = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    shape["l_cv"] = _only(is_bounded, shape["l_cv"])
    shape["p_dry"] = _only(is_bounded & np.isfinite(shape["mean"]), row_means(dry))
    return shape


def _for_each_season(found: Array, reference: Reference) -> dict[str, Array]:
    """From a value for each row of ``Reference.by_season``."""
    return dict(zip(reference.seasons, found.reshape(-1, len(reference.seasons)).T))


def _dryness(dry: Array, reference: Reference) -> Statistics:
    if not reference.has_spells.any():
        return {}
    shares = {}
    for scale in _longer_steps(reference):
        blocks = dry[:, : dry.shape[1] // scale * scale].reshape(len(dry), -1, scale)
        shares[str(scale)] = _only(reference.has_spells, row_means(blocks.min(axis=2)))
    spells = {
        name: dict(zip((_MEAN, _LONGEST), _only(reference.has_spells, run_sums(dry == state))))
        for name, state in (("dry_spell", 1), ("wet_spell", 0))
    }
    return {"p_dry_over": shares, **spells}


def _longer_steps(reference: Reference) -> list[int]:
    axis = reference.series.axis
    scales = {int(seconds // axis.step.seconds) for seconds in _DURATIONS}
    return sorted(scale for scale in scales if 1 < scale <= len(axis) / LEAST_BLOCKS)


def _dependence(anomalies: Array, reference: Reference, monitor: Monitor) -> Statistics:
    longest = min(anomalies.shape[1] / LEAST_BLOCKS, max(reference.steps_in_year / 1.9, 3))
    lags = [lag for lag in _LAGS if lag <= longest]
    found = {
        "lag1_correlation": _seasonal_memory(anomalies, reference) if reference.seasons else {},
        "autocorrelation": dict(zip(map(str, lags), autocorrelations(anomalies, lags))),
        "climacogram": _climacogram(anomalies, monitor),
    }
    if len(anomalies) > 1:
        found["cross_correlation"] = {WHOLE_YEAR: pair_correlations(anomalies[reference.linked])}
    return found


def _seasonal_memory(anomalies: Array, reference: Reference) -> dict[str, Array]:
    found = correlation(reference.by_season(anomalies), reference.by_season(anomalies, lag=1))
    return _for_each_season(found, reference)


def _climacogram(anomalies: Array, monitor: Monitor) -> dict[str, Array]:
    scales = default_scales(anomalies.shape[1])
    scales = np.union1d(scales[::2], scales[-1:])
    variances = np.array([sample_climacogram(row, scales) for row in monitor.aside().each([*anomalies])])
    return dict(zip(map(str, scales), variances.T))


def _years(values: Array, anomalies: Array, reference: Reference) -> Statistics:
    """Annual means are those of anomalies, so that a year that lacks its wet month is not taken for dry."""
    annual = reference.years.means(anomalies)
    counts = np.isfinite(annual).sum(axis=1)
    found: Statistics = {}
    if reference.steps_in_year > 1.5 and counts.max() >= _LEAST_YEARS_FOR_EXTREMES:
        counted = np.isfinite(annual) & (counts >= _LEAST_YEARS_FOR_EXTREMES)[:, None]
        found = _extremes(values, counted, reference)
    elif reference.steps_in_year <= 1.5:
        found["annual_maximum"] = {Term("highest"): np.fmax.reduce(values, axis=1)}
        found["annual_minimum"] = {Term("lowest"): np.fmin.reduce(values, axis=1)}
    if counts.max() >= LEAST_SAMPLE:
        found["annual_sd"] = {WHOLE_YEAR: row_sd(annual)}
    is_long = counts >= _LEAST_YEARS_FOR_CORRELATION
    if is_long.any() and reference.steps_in_year > 0.9:
        annual = _only(is_long[:, None], annual - row_means(annual)[:, None])
        found["annual_autocorrelation"] = {WHOLE_YEAR: correlation(annual[:, 1:], annual[:, :-1])}
        found["dry_years"] = dict(zip((_MEAN, _LONGEST), _only(is_long, run_sums(annual < 0))))
        if len(annual) > 1:
            found["annual_cross_correlation"] = {WHOLE_YEAR: pair_correlations(annual[reference.linked])}
    return found


def _extremes(values: Array, counted: Array, reference: Reference) -> Statistics:
    """Of the years that are ``counted``, as (station, year). A moving mean belongs to its last step."""
    found: Statistics = {"annual_maximum_over": {}}
    for name, bound, extreme in (("maximum", np.fmax, Term("highest")), ("minimum", np.fmin, Term("lowest"))):
        extremes = _only(counted, bound.reduceat(values, reference.years.opens, axis=1))
        found[f"annual_{name}"] = {_MEAN: row_means(extremes), extreme: bound.reduce(extremes, axis=1)}
    scales = _longer_steps(reference)
    for scale, means in zip(scales, moving_means(values, scales)):
        maxima = _only(counted, np.fmax.reduceat(means, reference.years.opens, axis=1))
        found["annual_maximum_over"][str(scale)] = row_means(maxima)
    return found


def _droughts(values: Array, anomalies: Array, reference: Reference) -> Statistics:
    """Lengths are in months. Deficits and storage are in years of the series' own mean."""
    if values.shape[1] < 1.95 * reference.steps_in_year:
        return {}
    mean = _only(reference.is_bounded, row_means(values))
    monthly, months_each = reference.months.means(anomalies), max(12 / reference.steps_in_year, 1.0)
    is_known = np.isfinite(monthly).sum(axis=1) >= LEAST_SAMPLE
    lengths = _only(is_known, run_sums(monthly < 0)) * months_each
    deficits = ratio(_only(is_known, run_sums(monthly < 0, -monthly)) * months_each / 12, mean)
    yields = np.array(reference.options.yields)
    storage = ratio(sequent_peak(values, yields[:, None] * mean), mean * reference.steps_in_year)
    return {
        "drought_length": dict(zip((_MEAN, _LONGEST), lengths)),
        "drought_deficit": dict(zip((_MEAN, Term("largest")), deficits)),
        "storage": {yield_label(share): row for share, row in zip(yields, storage)},
    }


def yield_label(share: float) -> str:
    return f"{100 * share:g}%"


def _only(applies: Array, values: Array) -> Array:
    return np.where(applies, values, np.nan)
