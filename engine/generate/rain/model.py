"""The fit of storms to every gauge and season."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...parallel import monitored_map
from ...scaling.downscaling import as_totals
from ...series.calendars import DAY
from ...series.kind import Kind
from ...series.series import Series
from ...series.stations import Stations
from ...series.step import Step
from ...stats.record import without_outliers
from . import constants
from .checks import LEAST_WET, check_request, compare_climates, screened, usable_stations
from .climate import Climate
from .fitting import Trial, Wanted, fit_storms
from .reading import day_offsets
from .scales import PARTS, SEASONS, scales_of
from .storms import Storms
from .targets import downscaled, tips
from .timing import timing_correlations

_LEAST_IN_SEASON = 50  # wet days
_NOTABLE_MISS = 0.2  # of the wet share or the mean square at the target step


@dataclass(frozen=True, eq=False)
class RainModel:
    """A gauge's days start ``offsets`` seconds after the times of ``days``."""

    days: Series
    step: Step
    offsets: Array
    climate: Climate
    storms: list[list[Storms]]  # by station and season
    is_fitted: Array  # whether they are the station's own
    timing: Array | None  # from ``timing_correlations``


def fit_rain_model(
    days: Series,
    step: Step,
    monitor: Monitor,
    *,
    fine: Series | None = None,
    stations: Stations | None = None,
    day_starts: Array | None = None,
) -> RainModel:
    """``day_starts`` has each station's hour from the midnight of its dates, or NaN for the series' own."""
    check_request(days, step, fine is not None, monitor)
    days, fine = as_totals(days, tr("series"), monitor), fine and as_totals(fine, tr("fine series"), monitor)
    offsets = day_offsets(days, day_starts, step, monitor)
    is_usable = usable_stations(days, step, monitor)
    fine = fine and screened(fine, monitor)
    climate = Climate.of(fine, step, monitor.part(0, 0.4))
    if climate.days:
        compare_climates(days, climate.days, monitor)
    own = days.select([name for name, one in zip(days.ids, is_usable) if one])
    starts = (days.axis.start + offsets) // step.count
    givers = own if own.ids else _lenders(days, climate)
    fitted = _fitted(
        givers, np.resize(starts[is_usable], len(givers.ids)), step, climate, monitor.part(0.4, 1)
    )
    if lacking := [name for name, one in zip(days.ids, is_usable) if not one]:
        monitor.warn(
            tr(
                "These stations have under {least_wet} wet days or no two days in a row, and borrow the "
                "storms of the other stations: {names}.",
                least_wet=LEAST_WET,
                names=listing(lacking),
            )
            if own.ids
            else tr(
                "These stations have under {least_wet} wet days or no two days in a row, and borrow the "
                "storms of the fine gauges: {names}.",
                least_wet=LEAST_WET,
                names=listing(lacking),
            )
        )
    common, each = [_typical(season) for season in zip(*fitted)], dict(zip(own.ids, fitted))
    storms = [
        [replace(one, cycle=np.roll(one.cycle, -start)) for one in each.get(name, common)]
        for name, start in zip(days.ids, starts)
    ]
    return RainModel(
        days, step, offsets, climate, storms, is_usable, timing_correlations(days, offsets, stations, monitor)
    )


def with_neighbours(values: Array) -> Array:
    """(…, day, 3) from (…, day): the day before, the day itself and the next."""
    gap = np.full((*values.shape[:-1], 1), np.nan)
    return np.lib.stride_tricks.sliding_window_view(np.concatenate([gap, values, gap], axis=-1), 3, axis=-1)


def _lenders(days: Series, climate: Climate) -> Series:
    if not climate.days:
        raise StochosError(
            tr(
                "No station has {least_wet} wet days, with some days in a row; the wettest has {most}. Give "
                "a longer record, or a fine series to take the storms from.",
                least_wet=LEAST_WET,
                most=np.sum(days.values > 0, axis=0).max(),
            )
        )
    return climate.days


def _fitted(
    days: Series, starts: Array, step: Step, climate: Climate, monitor: Monitor
) -> list[list[Storms]]:
    """With cycles from midnight on, whichever step the days ``starts`` at.

    A season with few wet days has the storms of the whole year.
    """
    days = without_outliers(days, Kind.INTERMITTENT, monitor)
    least, months = tips(days), days.axis.months()
    wanted = downscaled(days, least, step, climate)
    middles, scales = np.arange(step.count / 2, DAY, step.count), scales_of(step)

    def of_station(station: int, own: Monitor) -> tuple[list[Storms], float]:
        values = days.values[:, station]
        tip, found, misses = float(least[station]), {}, []
        counts = [np.sum(values[np.isin(months, part)] > 0) for part in PARTS[: len(SEASONS)]]
        is_known = np.isfinite(wanted[station]).all(axis=(1, 2))
        parts = [
            part if count >= _LEAST_IN_SEASON and is_known[part] else -1 for part, count in enumerate(counts)
        ]
        for part in dict.fromkeys(parts):
            known = with_neighbours(values)[np.isin(months, PARTS[part]) & np.isfinite(values)]
            trial, usual = Trial.of(known, len(middles)), float(known[known[:, 1] > 0, 1].mean())
            start = Storms(np.array(constants.USUAL), usual, tip, 0 * middles)
            peak, error = climate.peaks[part]
            cycle = np.roll(climate.cycle(part, middles), -starts[station])
            aims = Wanted(scales, wanted[station, part], peak, error, cycle)
            storms = fit_storms(trial, start, aims, monitor=own)
            misses.append((trial.moments(trial.rain(storms), scales) - wanted[station, part])[:, 0])
            found[part] = replace(storms, cycle=np.roll(storms.cycle, starts[station]))
        return [found[part] for part in parts], float(np.abs(misses).max())

    storms, misses = zip(*monitored_map(of_station, range(len(days.ids)), monitor))
    if missed := [name for name, miss in zip(days.ids, misses) if not miss < _NOTABLE_MISS]:
        monitor.warn(
            tr(
                "The storms miss the downscaled wet share or variance by over {notable_miss:.0%} in some "
                "season at these stations: {names}. Compare the two in the report.",
                notable_miss=_NOTABLE_MISS,
                names=listing(missed),
            )
        )
    return list(storms)


def _typical(storms: tuple[Storms, ...]) -> Storms:
    free, usual, tip, cycle = ([getattr(one, name) for one in storms] for name in vars(storms[0]))
    return Storms(np.median(free, axis=0), float(np.median(usual)), min(tip), np.mean(cycle, axis=0))
