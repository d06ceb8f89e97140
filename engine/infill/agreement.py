"""Long gaps whose filled level is at odds with a neighbour.

The model takes the relations between stations as fixed. Where one gauge drifts, it can explain the drift
by a missing station, and so fill that station with a larger error than the drift itself.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import listing
from ..language import tr
from ..monitor import Monitor
from ..quality.flags import runs
from ..series.series import Series
from ..stats.nataf import pairwise_correlation

_SHORTEST = 30  # steps of a gap that is checked
_NEIGHBOURS = 3
_SHARED = 300  # steps at which both stations report
_LEAST_CORRELATION = 0.7
_REPORTING = 0.5  # share of a gap in which the neighbour reports
_BEYOND_RECORD = 2.0  # times the largest departure of the observed values
_NOTICEABLE = 0.2  # standard deviations of the station


@dataclass(frozen=True)
class Disagreement:
    """A filled gap, and the column of the neighbour that it is at odds with."""

    station: int
    steps: slice
    neighbour: int


def warn_of_disagreements(series: Series, found: Sequence[Disagreement], monitor: Monitor) -> None:
    """``found`` counts the stations by the columns of ``series``."""
    places = []
    for one in found:
        first, last = series.axis.labels([one.steps.start, one.steps.stop - 1])
        places.append(
            tr(
                "{station} from {first} to {last} (against {other})",
                station=series.ids[one.station],
                first=first,
                last=last,
                other=series.ids[one.neighbour],
            )
        )
    if places:
        monitor.warn(
            tr(
                "In these gaps the filled level is further from a neighbour's than the record has ever been: "
                "{places}. A gauge nearby may have drifted or changed, and the values and their bounds may "
                "then be far off. Plot the neighbours for that time, and fill again without any that is odd.",
                places=listing(places),
            )
        )


def disagreements(values: Array, filled: Array, monitor: Monitor) -> Iterator[Disagreement]:
    """Each long gap whose mean lies far off the regression on one of the best correlated stations."""
    gaps = [_long_runs(column) for column in (np.isnan(values) & ~np.isnan(filled)).T]
    if not any(gaps):
        return
    correlations = np.nan_to_num(pairwise_correlation(values, _SHARED))
    np.fill_diagonal(correlations, 0)
    for station, unsuspected in enumerate(gaps):
        monitor.check()
        for neighbour in np.argsort(-correlations[station])[:_NEIGHBOURS]:
            if unsuspected and correlations[station, neighbour] >= _LEAST_CORRELATION:
                odd = _at_odds(values[:, station], filled[:, station], values[:, neighbour], unsuspected)
                yield from (Disagreement(station, steps, int(neighbour)) for steps in odd)
                unsuspected = [steps for steps in unsuspected if steps not in odd]


def _long_runs(mask: Array) -> list[slice]:
    starts, stops = runs(mask)
    is_long = stops - starts >= _SHORTEST
    return [slice(int(start), int(stop)) for start, stop in zip(starts[is_long], stops[is_long])]


def _at_odds(observed: Array, filled: Array, neighbour: Array, gaps: list[slice]) -> list[slice]:
    shared = ~np.isnan(observed + neighbour)
    own, other = observed[shared], neighbour[shared]
    slope = np.cov(own, other)[0, 1] / other.var(ddof=1)
    departures = filled - own.mean() - slope * (neighbour - other.mean())
    totals = np.append(0, np.cumsum(departures[shared]))
    odd = []
    for steps in gaps:
        inside = departures[steps][~np.isnan(departures[steps])]
        if len(inside) < _REPORTING * (steps.stop - steps.start):
            continue
        departure = abs(inside.mean())
        # The record must hold many windows, to show how far their means stray.
        window = min(len(inside), len(own) // 10)
        if departure > _NOTICEABLE * own.std():
            largest = np.abs(totals[window:] - totals[:-window]).max() / window
            if departure > _BEYOND_RECORD * largest:
                odd.append(steps)
    return odd
