"""The statistics of one station across scales."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...language import Term
from ...monitor import Monitor
from ...series.axis import TimeAxis
from ...series.kind import Kind
from ...stats.climacogram import estimators
from ...stats.climacogram.cycles import Cycles
from ...stats.climacogram.drops import Drops
from ...stats.climacogram.fitting import Fit, fit_candidates
from ...stats.climacogram.hurst import Hurst, estimate_hurst
from ...stats.climacogram.models import Climacogram
from ...stats.climacogram.sample import sample_climacogram
from .moments import block_moments, higher_climacograms, increment_moments

_LEAST_LEFT = 1e-9  # of the standard deviation


@dataclass(frozen=True, eq=False)
class Anomalies:
    """A series without its ``cycles``. The ``values`` keep its unit, with its average spread all year."""

    values: Array
    cycles: Cycles
    drops: Drops

    @classmethod
    def of(cls, axis: TimeAxis, values: Array, *, annual: bool, daily: bool) -> Anomalies | None:
        """None if the series is nothing but its cycles."""
        cycles = Cycles.fit(axis, values, annual=annual, daily=daily)
        means, deviations = cycles.at(axis)
        spread = np.sqrt(np.nanmean((values - means) ** 2))
        if spread < _LEAST_LEFT * np.nanstd(values):
            return None
        anomalies = (values - means) / deviations * spread
        return cls(anomalies, cycles, Drops.of(anomalies).before_removal(cycles.frequencies(axis)))


_CYCLES = {
    (True, True): Term("annual and daily"),
    (True, False): Term("annual"),
    (False, True): Term("daily"),
    (False, False): Term("none"),
}


@dataclass(frozen=True, eq=False)
class StationScales:
    """``columns`` have a value for each of the ``scales``. The ``fits`` have the best first."""

    name: str
    count: int
    cycles: str
    scales: Array
    columns: dict[str, Array]
    fits: list[Fit]
    hurst: Hurst

    @property
    def model(self) -> Climacogram:
        return self.fits[0].model

    @classmethod
    def of(
        cls,
        name: str,
        values: Array,
        kind: Kind,
        anomalies: Anomalies,
        scales: Array,
        interval: float,
        monitor: Monitor,
    ) -> StationScales:
        monitor.check()
        fits, rows = fit_candidates(anomalies.drops), []
        for scale in monitor.each(scales.tolist()):
            rows.append((block_moments(values, scale), _higher_orders(anomalies.values, scale)))
        plain, higher = (
            {key: np.array([row[key] for row in part]) for key in part[0]} for part in zip(*rows)
        )
        if kind is Kind.UNBOUNDED:  # its zero is a convention
            plain["p_dry"] = plain["l_cv"] = np.full(len(scales), np.nan)
        columns = {**plain, **_climacograms(anomalies, scales, fits[0].model, monitor), **higher}
        removed = _CYCLES[anomalies.cycles.is_annual, anomalies.cycles.is_daily]
        hurst = estimate_hurst(anomalies.drops, interval)
        return cls(name, anomalies.drops.count, removed, scales, columns, fits, hurst)


def _higher_orders(anomalies: Array, scale: int) -> dict[str, float]:
    return {**higher_climacograms(anomalies, scale), **increment_moments(anomalies, scale)}


def _climacograms(
    anomalies: Anomalies, scales: Array, model: Climacogram, monitor: Monitor
) -> dict[str, Array]:
    """The first of the scales is one step."""
    classical, count = sample_climacogram(anomalies.values, scales), anomalies.drops.count
    monitor.check()
    adjusted = estimators.adjusted_climacogram(classical, scales, count, model)
    return {
        "climacogram": classical,
        "climacogram_adjusted": adjusted,
        "climacogram_mode": estimators.mode_climacogram(classical, scales, count, model),
        "climacogram_model": model(scales),
        "structure": estimators.structure_function(adjusted, adjusted[0]),
        "spectrum": estimators.climacogram_spectrum(adjusted, adjusted[0], scales),
    }
