"""The fit of a copula generator to a record."""

from __future__ import annotations

from collections.abc import Sequence

from ...language import tr
from ...monitor import Monitor
from ...parallel import monitored_map
from ...series.blocks import own_day_start
from ...series.kind import Kind
from ...series.rainlike import rain_like
from ...series.series import Series
from ...series.stations import Stations
from ...stats.record import Observations
from ...stats.seasonal import LawFit, choose_family
from ...stats.serial.waves import Clock
from .cautions import warn_of_limits
from .evidence import Evidence, LawPlan, Setting
from .laws import rain_fit
from .memory_fit import fit_sites
from .model import CopulaModel
from .network_fit import amount_correlations, latent_correlations, slow_correlations
from .options import CopulaOptions
from .records import usable_records
from .years import YearModel


def fit_copula_model(
    series: Series, options: CopulaOptions, monitor: Monitor, stations: Stations | None = None
) -> CopulaModel:
    """``stations`` is needed only where two of them have no record in common."""
    axis, setting = series.axis, Setting.of(Clock(series.axis), options)
    monitor.note(tr("The model is {dynamics}.", dynamics=setting.dynamics.value))
    records = usable_records(series, options, setting.dynamics, monitor)
    ids = tuple(record.series.ids[0] for record in records)
    tasks = [*zip(records, _plans(records, setting, monitor))]
    evidence = [
        *monitored_map(lambda task, part: Evidence.of(*task, setting, part), tasks, monitor.part(0, 0.5))
    ]
    latent = latent_correlations(evidence, ids, stations, setting, monitor)
    fitted = fit_sites(evidence, latent, setting, monitor.part(0.5, 1))
    sites, periods = tuple(site for site, _ in fitted), setting.periods
    years = [
        YearModel.of(expansion, periods).with_amounts(site, expansion, periods)
        for site, expansion in monitor.aside().each(fitted)
    ]
    warn_of_limits(evidence, sites, years, setting, monitor)
    return CopulaModel(
        ids,
        sites,
        latent,
        slow_correlations(evidence, sites, years, latent, setting, monitor),
        amount_correlations(evidence, [expansion for _, expansion in fitted], latent, setting, monitor),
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
        return [LawPlan(LawFit(options.family or choose_family(one))) for one in records]
    is_rain = [
        one.kind is not Kind.UNBOUNDED and rain_like(one.series, monitor.aside())[0]
        for one in monitor.aside().each(records)
    ]
    rain = [record for record, is_one in zip(records, is_rain) if is_one]
    of_rain = LawPlan(rain_fit(rain, options.family, monitor), is_rain=True)
    of_others = LawPlan(LawFit(options.family) if options.family else None)
    return [of_rain if is_one else of_others for is_one in is_rain]
