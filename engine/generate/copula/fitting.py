"""The fit of a copula generator to a record."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import listing
from ...monitor import Monitor
from ...parallel import monitored_map
from ...series.blocks import own_day_start
from ...series.rainlike import rain_like
from ...series.series import Series
from ...series.stations import Stations
from ...stats.record import Observations
from ...stats.seasonal import LawFit, choose_family
from ...stats.serial.waves import Clock
from .evidence import Evidence, Setting
from .laws import rain_fit
from .memory_fit import fit_sites
from .model import CopulaModel, Site
from .network_fit import latent_correlations, slow_correlations
from .options import CopulaOptions
from .records import usable_records

_FEW_YEARS = 20
_NOTABLE_MISS = 0.1  # of the standard deviation of annual means


def fit_copula_model(
    series: Series, options: CopulaOptions, monitor: Monitor, stations: Stations | None = None
) -> CopulaModel:
    """``stations`` is needed only where two of them have no record in common."""
    axis, setting = series.axis, Setting.of(Clock(series.axis), options)
    monitor.note(f"The model is {setting.dynamics.value}.")
    records = usable_records(series, options, setting.dynamics, monitor)
    ids = tuple(record.series.ids[0] for record in records)
    tasks = [*zip(records, _law_fits(records, setting, monitor))]
    evidence = [
        *monitored_map(lambda task, part: Evidence.of(*task, setting, part), tasks, monitor.part(0, 0.5))
    ]
    latent = latent_correlations(evidence, ids, stations, setting, monitor)
    sites = fit_sites(evidence, setting, monitor.part(0.5, 1))
    slow = slow_correlations(evidence, sites, latent, setting)
    _warn_of_years(ids, evidence, sites, setting, monitor)
    return CopulaModel(
        ids, sites, latent, slow, axis.step, axis.calendar, own_day_start(axis), options.wet_threshold
    )


def _law_fits(records: Sequence[Observations], setting: Setting, monitor: Monitor) -> list[LawFit | None]:
    """How to fit each month at fine steps. Rain gauges share their tail, and other variables need none."""
    options = setting.options
    if not setting.periods.is_fine:
        return [None] * len(records)
    if options.published:
        return [LawFit(options.family or choose_family(one, "l-moments"), "l-moments") for one in records]
    is_rain = [rain_like(record.series, monitor.aside())[0] for record in records]
    rain = [record for record, is_one in zip(records, is_rain) if is_one]
    of_rain = rain_fit(rain, options.family, monitor) if rain else None
    of_others = LawFit(options.family, "l-moments") if options.family else None
    return [of_rain if is_one else of_others for is_one in is_rain]


def _warn_of_years(
    ids: Sequence[str],
    evidence: Sequence[Evidence],
    sites: Sequence[Site],
    setting: Setting,
    monitor: Monitor,
) -> None:
    if setting.options.published:
        monitor.warn(
            "The published recipe has no slow component, so its years are usually too much alike and its "
            "droughts too mild. Use it for comparison only."
        )
        return
    if brief := [
        f"{name} ({one.years.count})" for name, one in zip(ids, evidence) if one.years.count < _FEW_YEARS
    ]:
        monitor.warn(
            f"These stations have under {_FEW_YEARS} whole years: {listing(brief)}. They say little of how "
            "much years differ, or of droughts that last for years. A longer series adds no such knowledge."
        )
    narrow = []
    for name, one, site in zip(ids, evidence, sites):
        latent = site.latent_correlation(one.year_model.lags, setting.periods)
        ratio = np.sqrt(
            one.year_model.statistics(latent).variance / (one.years.statistics.variance or np.nan)
        )
        if one.years.count >= _FEW_YEARS and abs(ratio - 1) > _NOTABLE_MISS:
            narrow.append(f"{name} ({ratio - 1:+.0%})")
    if narrow:
        monitor.warn(f"The model misses the spread of annual means at these stations: {listing(narrow)}.")
