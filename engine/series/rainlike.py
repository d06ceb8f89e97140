"""Which stations hold rain. Zeros alone do not tell, for rivers run dry too and monthly rain never does."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..monitor import Monitor
from ..parallel import ordered_map
from .axis import TimeAxis
from .calendars import DAY
from .kind import Kind, detect_kind
from .series import Series

# Daily rain has a roughness of 0.7 to 0.8 in the records tried; flow, wind and ozone of 0.25 at most.
_ROUGH_DAYS = 0.4
_ROUGH_HOURS = 0.1
# For steps up to so many days: the least roughness and the most memory of rain. Years do not tell.
_LONG_LIMITS = {20: (0.35, 0.3), 100: (0.25, 0.15)}
_LEAST_DAYS = 30
LONG_STEP = 5 * DAY  # from here on rain and flow look much alike


def rain_like(series: Series, monitor: Monitor) -> Array:
    """Whether each station is bounded by zero and jumps from step to step as rain does.

    A station that shows nothing, being empty or always zero, goes with most of the others. At long
    steps single stations say too little, so all that are bounded by zero get one verdict.
    """
    verdicts = ordered_map(lambda column: _verdict(series, column), range(len(series.ids)))
    telling, rain = np.array([*monitor.counted(verdicts, len(series.ids))], bool).reshape(-1, 2).T
    if series.axis.step.seconds >= LONG_STEP and rain.any():
        rain &= _has_rain_totals(series.values.T[rain], series.axis)
    return np.where(telling, rain, 2 * rain.sum() > telling.sum())


def _verdict(series: Series, column: int) -> tuple[bool, bool]:
    """Whether a station shows anything, and whether it may be rain."""
    station = Series(series.axis, (series.ids[column],), series.values[:, [column]])
    roughness = _roughness(station.values[:, 0])
    if not np.isfinite(roughness):
        return False, False
    is_bounded = detect_kind(station) is not Kind.UNBOUNDED
    return True, is_bounded and (series.axis.step.seconds >= LONG_STEP or _has_showers(station, roughness))


def _has_showers(station: Series, roughness: float) -> bool:
    """Judged by the day where possible, because sunshine too comes and goes within one."""
    values, per_day = station.values[:, 0], int(DAY // station.axis.step.seconds)
    if per_day < 2 or np.isfinite(values).sum() < _LEAST_DAYS * per_day:
        return roughness > _ROUGH_DAYS
    days = _group_means(values, np.arange(len(values)) // per_day)
    return _roughness(days) > _ROUGH_DAYS and roughness > _ROUGH_HOURS


def _has_rain_totals(stations: Array, axis: TimeAxis) -> bool:
    """Whether the median station is rough, and forgets one step by the next as few rivers do."""
    for days, (least_roughness, most_memory) in _LONG_LIMITS.items():
        if axis.step.seconds <= days * DAY:
            months = axis.months()
            roughness, memory = np.median([_beyond_seasons(one, months) for one in stations], axis=0)
            return bool(roughness > least_roughness and memory < most_memory)
    return False


def _roughness(values: Array) -> float:
    """The mean of |b − a| / (|a| + |b|) over neighbours a and b that are not both zero."""
    sizes = np.abs(values[1:]) + np.abs(values[:-1])
    telling = sizes > 0
    return float(np.mean(np.abs(np.diff(values))[telling] / sizes[telling])) if telling.any() else np.nan


def _beyond_seasons(values: Array, months: Array) -> tuple[float, float]:
    """The roughness, and the lag-one correlation of square roots, with the seasonal cycle taken out."""
    usual, roots = _group_means(values, months)[months], np.sqrt(np.abs(values))
    roughness = _roughness(values / np.where(usual > 0, usual, 1.0))
    anomalies = np.nan_to_num(roots - _group_means(roots, months)[months])
    memory = anomalies[1:] @ anomalies[:-1] / (anomalies @ anomalies) if anomalies.any() else 1.0
    return roughness, float(memory)


def _group_means(values: Array, groups: Array) -> Array:
    counts = np.bincount(groups, np.isfinite(values))
    return np.bincount(groups, np.nan_to_num(values)) / np.where(counts > 0, counts, np.nan)
