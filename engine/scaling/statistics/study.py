"""The statistics of many stations across scales, with warnings where they may mislead."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...parallel import monitored_map, no_further_threads
from ...series.calendars import DAY
from ...series.kind import Kind, as_kind, detect_kind
from ...series.series import Series
from ...series.step import Step
from ...stats.climacogram.drops import LEAST_VALUES
from ...stats.climacogram.sample import LEAST_BLOCKS
from .ladder import chosen_scales, usual_scales
from .moments import LEAST_SAMPLE
from .station import Anomalies, StationScales

_LEAST_WET = 10
_YEARS_FOR_CLIMATE, _DAYS_A_YEAR = 20, 365


@dataclass(frozen=True)
class ScaleOptions:
    """``annual`` and ``daily`` say which cycles to remove. With no ``scales`` the usual ones are taken."""

    scales: str = ""
    annual: bool = True
    daily: bool = True
    kind: Kind | None = None
    wet_threshold: float = 0.0
    interval: float = 0.9


@dataclass(frozen=True, eq=False)
class ScaleStudy:
    """The ``stations`` that could be used, out of those with these ``ids``. Step numbers have no ``step``."""

    ids: tuple[str, ...]
    stations: list[StationScales]
    step: Step | None
    interval: float

    def is_short(self, station: StationScales) -> bool:
        """Whether a record has too few years to show persistence from one to another."""
        return bool(self.days(station.count) < (_YEARS_FOR_CLIMATE - 0.1) * _DAYS_A_YEAR)

    def days(self, scales: Array | float) -> Array:
        """The length of scales in days; NaN with no step."""
        return np.asarray(scales) * (self.step.seconds / DAY if self.step else np.nan)


def study_scales(
    series: Series, options: ScaleOptions, monitor: Monitor, *, is_dated: bool = True
) -> ScaleStudy:
    """Each station is taken by itself, so that the columns may be different variables."""
    step = series.axis.step if is_dated else None
    scales = chosen_scales(options.scales, step) if options.scales else usual_scales(step)

    def work(column: int, own: Monitor) -> StationScales | str:
        station = Series(series.axis, (series.ids[column],), series.values[:, [column]].astype(float))
        return _station(station, scales, options, is_dated, own)

    with no_further_threads():  # the fits hold the GIL, and threads would only fight over it
        results = [*monitored_map(work, range(len(series.ids)), monitor)]
    study = ScaleStudy(
        series.ids, [one for one in results if not isinstance(one, str)], step, options.interval
    )
    unusable = listing(f"{name} ({one})" for name, one in zip(series.ids, results) if isinstance(one, str))
    if not study.stations:
        raise StochosError(
            tr(
                "No station can be used: {unusable}. A station needs {least_values} values that vary, of "
                "which {least_wet} other than zero. Give a longer record.",
                unusable=unusable,
                least_values=LEAST_VALUES,
                least_wet=_LEAST_WET,
            )
        )
    if unusable:
        monitor.warn(tr("These stations were set aside: {unusable}.", unusable=unusable))
    if options.scales:
        _warn(
            monitor,
            tr(
                "Scales that fit fewer than {least_sample} times into the record were left out at these "
                "stations",
                least_sample=LEAST_SAMPLE,
            ),
            (one for one in study.stations if len(one.scales) < len(scales)),
        )
    _warn_of_hurst(study, monitor)
    if is_dated:
        _report_cycles(study, options, monitor)
    return study


def _station(
    station: Series, scales: Array, options: ScaleOptions, is_dated: bool, monitor: Monitor
) -> StationScales | str:
    """The statistics, or why there are none."""
    count = int(np.isfinite(station.values).sum())
    if count < LEAST_VALUES:
        return tr("{count} values", count=count)
    kind = options.kind or detect_kind(station, options.wet_threshold)
    values = as_kind(station, kind, options.wet_threshold, monitor).values[:, 0]
    if np.nanmin(values) == np.nanmax(values):
        return tr("always {value:g}", value=np.nanmax(values))
    if (wet := np.sum(np.abs(values) > 0)) < _LEAST_WET:
        return tr("{wet} values other than zero", wet=wet)
    annual, daily = (is_dated and wanted for wanted in (options.annual, options.daily))
    monitor.check()
    anomalies = Anomalies.of(station.axis, values, annual=annual, daily=daily)
    if anomalies is None:
        return tr("nothing but its cycles")
    within = scales[scales <= count // (LEAST_SAMPLE if options.scales else LEAST_BLOCKS)]
    return StationScales.of(station.ids[0], values, kind, anomalies, within, options.interval, monitor)


def _warn_of_hurst(study: ScaleStudy, monitor: Monitor) -> None:
    _warn(
        monitor,
        tr(
            "The variance does not fall at the longest scales. A trend, a shift, a cycle or a memory as long "
            "as the record does that, and the Hurst coefficient and the adjusted climacograms then mean "
            "little, at these stations"
        ),
        (one for one in study.stations if one.hurst.is_drifting),
    )
    _warn(
        monitor,
        tr(
            "With under {years_for_climate} years of values, the Hurst coefficient says little of "
            "persistence from year to year, at these stations",
            years_for_climate=_YEARS_FOR_CLIMATE,
        ),
        filter(study.is_short, study.stations),
    )


def _report_cycles(study: ScaleStudy, options: ScaleOptions, monitor: Monitor) -> None:
    for cycles in dict.fromkeys(one.cycles for one in study.stations if one.cycles != "none"):
        monitor.note(
            tr(
                "Cycles removed for the climacogram, the increments and the Hurst coefficient: {cycles}. The "
                "dry share, the moments and the L-moments are of the series as it is.",
                cycles=cycles,
            )
        )
    if options.annual and study.days(1) < 0.51 * _DAYS_A_YEAR:
        _warn(
            monitor,
            tr(
                "The annual cycle needs two years to be removed. It may pass for persistence at these "
                "stations"
            ),
            (one for one in study.stations if "annual" not in one.cycles),
        )


def _warn(monitor: Monitor, text: str, stations: Iterable[StationScales]) -> None:
    if names := listing(one.name for one in stations):
        monitor.warn(f"{text}: {names}.")
