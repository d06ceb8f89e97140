"""The gaps of each series of a table, filled under its own model."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from ...parallel import monitored_map, ordered_map, random_stream, thread_count, unit_of
from ...series.kind import as_kind
from ...series.seasons import Seasons
from ...series.series import Series
from ...stats.matching import check_unit, matched_columns
from ...stats.options import PUBLISHED_MISJUDGES_DRY
from ...stats.serial.waves import Clock
from ..filled import Filled, balanced, check_request, filled_note
from ..gaps import gap_lengths
from .model import Gauge, SeriesModel, check_length
from .solution import Forecast, Solution

_DRAWS = 24
_DOUBT_IN_STRETCH = 3.0  # the variance of its count of wet steps
# Realisations wait for the other columns in batches. Solving a column anew costs about four of them.
_MOST_HELD, _BATCH = 50_000_000, 50  # values, and realisations


@dataclass(frozen=True, eq=False)
class _Column:
    """The ``values`` at this ``place`` in the table as its ``gauge`` sees them, and the ``steps`` to fill."""

    name: str
    place: int
    gauge: Gauge
    values: Array
    steps: Array

    def stream(self, seed: int, *unit: int) -> np.random.Generator:
        return random_stream(seed, unit_of(self.name), *unit)


class SeriesFilling:
    """A model and a series, ready to give estimates or realisations.

    Gaps of over ``longest_gap`` steps stay missing, as do those of stations that the model lacks.
    """

    def __init__(self, model: SeriesModel, series: Series, longest_gap: int | None, monitor: Monitor) -> None:
        check_length(series.axis)
        self._series, self._clock = series, Clock(series.axis)
        self._cells, self._columns = np.zeros(series.values.shape, bool), []
        rows = {
            column: row for row, column in matched_columns(model.ids, model.step, series, monitor).items()
        }
        for column, row in sorted(rows.items()):
            monitor.check()
            gauge, name = model.gauges[row], series.ids[column]
            seen = as_kind(series.select([name]), gauge.kind, model.wet_threshold, monitor)
            check_unit(seen, gauge.kind, gauge.marginals, monitor)
            lengths = gap_lengths(np.isnan(seen.values))[:, 0]
            wanted = (lengths > 0) & (lengths <= (longest_gap or len(lengths)))
            self._cells[:, column] = wanted & ~np.isin(self._clock.months, gauge.unseen)
            if self._cells[:, column].any():
                steps = np.flatnonzero(self._cells[:, column])
                self._columns.append(_Column(model.ids[row], column, gauge, seen.values[:, 0], steps))
        self._tell(model, monitor)

    def estimates(self, estimate: str, interval: float, seed: int, monitor: Monitor) -> Filled:
        """``estimate`` is one of ``ESTIMATES``; the bounds hold the true value with chance ``interval``."""
        check_request(estimate, interval)
        seasons = Seasons.suiting(self._series.axis).of(self._series.axis)

        def work(column: _Column, monitor: Monitor) -> Array:
            solution = Solution(column.gauge, column.values, self._clock, monitor)
            forecast = solution.forecast(column.steps, _DRAWS, column.stream(seed, 0))
            parts = forecast.parts(monitor)
            found = np.hstack([_summary(part, column.gauge, estimate, interval, monitor) for part in parts])
            if estimate == "balanced" and column.gauge.runs_dry:
                means, p_wet, months = found[0], found[3], self._clock.months[column.steps]
                found[0] = balanced(
                    means, p_wet, _stretches(p_wet, column.steps, months, seasons[column.steps])
                )
            return found

        found = self._by_row(list(monitored_map(work, self._columns, monitor)))
        return Filled.of(self._series, self._cells, *found)

    def realisations(self, count: int, seed: int, monitor: Monitor) -> Iterator[Series]:
        """Whole series, each column one possible history of its own."""
        at_once = int(np.clip(_MOST_HELD // max(1, self._cells.sum()), 1, _BATCH))
        for first in range(0, count, at_once):
            numbers = range(first, min(first + at_once, count))
            yield from self._batch(numbers, seed, monitor.part(first / count, numbers.stop / count))

    def _batch(self, numbers: range, seed: int, monitor: Monitor) -> Iterator[Series]:
        def work(column: _Column, monitor: Monitor) -> list[Array]:
            solution = Solution(column.gauge, column.values, self._clock, monitor)
            draws = ordered_map(
                lambda number: solution.draw(column.steps, column.stream(seed, 1, number)),
                numbers,
                most=thread_count() // len(self._columns),  # the cores that the columns leave idle
            )
            return list(monitor.counted(draws, len(numbers)))

        found = list(monitored_map(work, self._columns, monitor))
        for member in range(len(numbers)):
            values = self._series.values.copy()
            for column, draws in zip(self._columns, found):
                values[column.steps, column.place] = draws[member]
            yield self._series.with_values(values)

    def _by_row(self, found: list[Array]) -> Array:
        """From (4, step) for each column to (4, cell), with the cells row by row."""
        if not found:
            return np.empty((4, 0))
        order = np.argsort(np.concatenate([column.steps for column in self._columns]), kind="stable")
        return np.concatenate(found, axis=1)[:, order]

    def _tell(self, model: SeriesModel, monitor: Monitor) -> None:
        filled = self._cells.sum()
        left = np.isnan(self._series.values).sum() - filled
        monitor.note(filled_note(filled, left))
        pairs = zip(model.ids, model.gauges)
        if unseen := [
            tr("{station} in {season}", station=name, season=Seasons(12).name(month - 1))
            for name, one in pairs
            for month in one.unseen
        ]:
            monitor.warn(
                tr(
                    "Nothing was ever observed in these months, so they stay missing: {names}.",
                    names=listing(unseen),
                )
            )
        if any(column.gauge.dry_is_exact and column.gauge.runs_dry for column in self._columns):
            monitor.warn(PUBLISHED_MISJUDGES_DRY)


def _summary(forecast: Forecast, gauge: Gauge, estimate: str, interval: float, monitor: Monitor) -> Array:
    """Rows of the median or else the mean, the lower and the upper bound, and the chance of a wet step."""
    best = forecast.quantile(0.5) if estimate == "median" else forecast.mean(monitor)
    bounds = map(forecast.widened(gauge.widening).quantile, [(1 - interval) / 2, (1 + interval) / 2])
    return np.array([best, *bounds, forecast.p_wet() if gauge.runs_dry else np.full(len(best), np.nan)])


def _stretches(p_wet: Array, steps: Array, months: Array, seasons: Array) -> Array:
    """The groups in which wet and dry steps are balanced. The arguments have an entry for each filled step.

    All steps of a long gap are about as likely to be wet. Balanced over a whole season, one month of it would
    get all the rain and the next none. So each month of it is cut into stretches, and only short gaps share
    their season's group.
    """
    groups, doubts = seasons.copy(), p_wet * (1 - p_wet) / _DOUBT_IN_STRETCH
    edges = np.flatnonzero(np.r_[True, (np.diff(steps) > 1) | (np.diff(months) != 0), True])
    counts, unused = np.add.reduceat(doubts, edges[:-1]).round().astype(int), seasons.max() + 1
    for piece in np.flatnonzero(counts):
        inside = slice(edges[piece], edges[piece + 1])
        shares = np.cumsum(doubts[inside]) / doubts[inside].sum()
        groups[inside] = unused + np.minimum(shares * counts[piece], counts[piece] - 1).astype(int)
        unused += counts[piece]
    return groups
