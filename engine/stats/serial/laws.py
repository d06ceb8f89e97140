"""The distribution of one series through the year and the day."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...language import tr
from ...monitor import Monitor
from ...series.kind import Kind
from ...series.seasons import Seasons
from ..empirical import Empirical
from ..record import Observations, fault_of
from ..seasonal import ALWAYS_DRY, LawFit, always_dry_seasons, fit_marginal, fit_marginals
from .cyclic import CyclicLaw
from .cyclic_fit import fit_cycles
from .waves import Clock, Wave

_LEAST_AT_LIMIT, _SHARE_AT_LIMIT = 10, 0.05


def smooth_law(
    record: Observations, family: str, waves: Sequence[Wave], clock: Clock, monitor: Monitor
) -> CyclicLaw:
    """One marginal for the year, which the waves move. A month that was always dry stays so."""
    name, values = record.series.ids[0], record.series.values[:, 0]
    dry = always_dry_seasons(record, values)
    rest = np.where(np.isin(record.season_of_step, dry), np.nan, values)
    if fault_of(rest, record.kind):
        dry, rest = [], values
    if dry:
        months = ", ".join(record.seasons.name(season) for season in dry)
        monitor.warn(tr("Station {name} was always dry in {months}, and stays so.", name=name, months=months))
    marginal, remark = fit_marginal(record, rest[np.isfinite(rest)], LawFit(family))
    if remark:
        monitor.warn(f"{remark}: {name}.")
    marginals = [ALWAYS_DRY if month in dry else marginal for month in range(12 if dry else 1)]
    # A family is meant for each season. Only the record's own law, or that of rain, holds for the year whole.
    warps = marginal.law.name == Empirical.name or record.kind is Kind.INTERMITTENT
    law = replace(CyclicLaw.steady(*marginals), limits=_limits(name, values[np.isfinite(values)], monitor))
    return fit_cycles(law, record.series, clock, waves, monitor, warps=warps)


def monthly_law(
    record: Observations, family: str, waves: Sequence[Wave], clock: Clock, monitor: Monitor
) -> CyclicLaw:
    """As published: a marginal for each of the record's seasons. Only the waves of the day move them."""
    by_month = record if any(in_year for in_year, _ in waves) else replace(record, seasons=Seasons(1))
    table = fit_marginals(by_month, LawFit(family), by_season=True, monitor=monitor).table
    law = CyclicLaw.steady(*(row[0] or ALWAYS_DRY for row in table))
    daily = [wave for wave in waves if wave[1]]
    return fit_cycles(law, record.series, clock, daily, monitor, warps=False)


def _limits(name: str, known: Array, monitor: Monitor) -> tuple[float, float]:
    """A least or largest value that keeps coming back is a limit: a guaranteed flow, or 100% humidity."""
    found = [-np.inf, np.inf]
    for side, value in enumerate((float(known.min()), float(known.max()))):
        if value != 0 and np.sum(known == value) >= max(_LEAST_AT_LIMIT, _SHARE_AT_LIMIT * len(known)):
            found[side] = value
            monitor.warn(
                tr(
                    "Station {name} often stands at {value:g} and never passes it, so no new value does. New "
                    "values reach that limit less often than observed ones.",
                    name=name,
                    value=value,
                )
            )
    return found[0], found[1]
