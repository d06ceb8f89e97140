"""The check that infilling needs: a gap whose rain was booked after it would get that rain twice."""

from __future__ import annotations

import numpy as np
from scipy.special import pdtrc

from ..errors import listing
from ..language import tr
from ..monitor import Monitor
from ..series.kind import Kind
from ..series.series import Series
from ..series.stations import Stations
from .anomalies import anomalies
from .flags import Flag
from .neighbours import choose_neighbours, places
from .totals import rain_gauges, totals_after_gaps

_FALSE_ALARMS = 1e-4  # for each gap that hides nothing
_CHANCE = 0.01


def likely_totals(series: Series, stations: Stations | None, monitor: Monitor) -> list[Flag]:
    """The totals after gaps in rain, if there are more than so many gaps give by chance; or else none."""
    gaps = np.sum(np.isnan(series.values[:-1]) & np.isfinite(series.values[1:]))
    if not gaps:
        return []
    series = series.with_values(np.asfortranarray(np.maximum(series.values, 0.0)))
    network = choose_neighbours(anomalies(series, Kind.INTERMITTENT), places(series.ids, stations), monitor)
    flags = [flag for gauge in rain_gauges(series, network, monitor) for flag in totals_after_gaps(gauge)]
    return flags if flags and pdtrc(len(flags) - 1, _FALSE_ALARMS * gaps) < _CHANCE else []


def warn_of_totals(
    series: Series, stations: Stations | None, kind: Kind, max_gap: int, monitor: Monitor
) -> None:
    """Warn of likely totals after the gaps that are filled: all, or those of up to ``max_gap`` steps."""
    flags = likely_totals(series, stations, monitor.aside()) if kind is Kind.INTERMITTENT else []
    flags = [flag for flag in flags if not max_gap or flag.stop - flag.start - 1 <= max_gap]
    if flags:
        times = series.axis.labels([flag.stop - 1 for flag in flags])
        cases = (
            tr(
                "{value:g} at {station} on {time}",
                value=series.values[flag.stop - 1, flag.station],
                station=series.ids[flag.station],
                time=time,
            )
            for flag, time in zip(flags, times)
        )
        monitor.warn(
            tr(
                "These values follow a gap and seem to hold its rain too: {cases}. Filling the gap counts "
                "that rain twice. Run 'Inspect series' (inspectseries) with 'Spread multi-day totals', and "
                "fill its cleaned series.",
                cases=listing(cases, most=5),
            )
        )
