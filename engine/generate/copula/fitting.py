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
from .evidence import Evidence, LawPlan, Setting
from .laws import rain_fit
from .memory_fit import fit_sites
from .model import CopulaModel, Site
from .network_fit import amount_correlations, latent_correlations, slow_correlations
from .options import CopulaOptions
from .records import usable_records
from .years import YearModel

_FIT = "l-moments"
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
    tasks = [*zip(records, _plans(records, setting, monitor))]
    evidence = [
        *monitored_map(lambda task, part: Evidence.of(*task, setting, part), tasks, monitor.part(0, 0.5))
    ]
    latent = latent_correlations(evidence, ids, stations, setting, monitor)
    fitted = fit_sites(evidence, setting, monitor.part(0.5, 1))
    sites, periods = tuple(site for site, _ in fitted), setting.periods
    years = [
        YearModel.of(expansion, periods).with_amounts(site, expansion, periods) for site, expansion in fitted
    ]
    _warn_of_years(ids, evidence, sites, years, setting, monitor)
    return CopulaModel(
        ids,
        sites,
        latent,
        slow_correlations(evidence, sites, years, latent, setting),
        amount_correlations(evidence, [expansion for _, expansion in fitted], latent, setting),
        axis.step,
        axis.calendar,
        own_day_start(axis),
        options.wet_threshold,
    )


def _plans(records: Sequence[Observations], setting: Setting, monitor: Monitor) -> list[LawPlan]:
    options = setting.options
    if not setting.periods.is_fine:
        return [LawPlan()] * len(records)
    if options.published:
        return [LawPlan(LawFit(options.family or choose_family(one, _FIT), _FIT)) for one in records]
    is_rain = [rain_like(record.series, monitor.aside())[0] for record in records]
    rain = [record for record, is_one in zip(records, is_rain) if is_one]
    of_rain = LawPlan(rain_fit(rain, options.family, monitor), is_rain=True)
    of_others = LawPlan(LawFit(options.family, _FIT) if options.family else None)
    return [of_rain if is_one else of_others for is_one in is_rain]


def _warn_of_years(
    ids: Sequence[str],
    evidence: Sequence[Evidence],
    sites: Sequence[Site],
    models: Sequence[YearModel],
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
    for name, one, site, model in zip(ids, evidence, sites, models):
        latent = site.latent_correlation(model.lags, setting.periods)
        ratio = np.sqrt(model.statistics(latent).variance / (one.years.statistics.variance or np.nan))
        if one.years.count >= _FEW_YEARS and abs(ratio - 1) > _NOTABLE_MISS:
            narrow.append(f"{name} ({ratio - 1:+.0%})")
    if narrow:
        monitor.warn(f"The model misses the spread of annual means at these stations: {listing(narrow)}.")
