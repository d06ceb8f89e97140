"""The gaps of a series, filled under a fitted model."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Array
from ..monitor import Monitor
from ..parallel import ordered_map, random_stream
from ..series.kind import Kind
from ..series.series import Series
from ..stats.network import values_of
from .agreement import warn_of_disagreements
from .filled import Filled, balanced, check_request
from .gaps import gap_lengths
from .model import InfillModel
from .prediction import Prediction

_DRAWS, _THINNING = 24, 3


class Filling:
    """A model and a series, ready to give estimates or realisations.

    Gaps of over ``longest_gap`` steps stay missing, as do those of stations that the model lacks.
    """

    def __init__(self, model: InfillModel, series: Series, longest_gap: int | None, monitor: Monitor) -> None:
        self.model, self.series = model, series
        network = model.network
        self._columns = network.columns(series, monitor)
        aligned = network.aligned(series, monitor)
        network.check_unit(aligned, monitor)
        self._evidence = network.evidence(aligned, monitor)
        self._seasons = network.marginals.seasons.of(series.axis)
        missing = np.isnan(aligned.values)
        self._cells = missing & network.marginals.known[self._seasons]
        self._cells[:, [row for row in range(missing.shape[1]) if row not in self._columns]] = False
        if longest_gap:
            self._cells &= gap_lengths(missing) <= longest_gap
        left = np.isnan(series.values).sum() - self._cells.sum()
        monitor.note(
            f"{self._cells.sum():,} values are filled" + (f"; {left:,} stay missing." if left else ".")
        )
        blind = np.sum(self._cells.any(axis=1) & missing.all(axis=1))
        if blind:
            monitor.warn(
                f"At {blind:,} steps no station reports. Their values rest on the season and on the steps "
                "around them, and are far less certain than the cross-validation shows."
            )

    def estimates(self, estimate: str, interval: float, seed: int, monitor: Monitor) -> Filled:
        """``estimate`` is one of ``ESTIMATES``; the bounds hold the true value with chance ``interval``."""
        check_request(estimate, interval)
        network = self.model.network
        chains = network.chains(self._evidence, random_stream(seed, 0), monitor)
        prediction = Prediction.of(
            chains, self._cells, network.marginals.transform, _DRAWS, monitor.part(0, 0.9)
        )
        prediction = prediction.widened(self.model.spread)
        lower, upper = ordered_map(prediction.quantile, [(1 - interval) / 2, (1 + interval) / 2])
        monitor.check()
        best, p_wet = (
            prediction.quantile(0.5) if estimate == "median" else prediction.mean(),
            prediction.p_wet(),
        )
        # A river that runs dry is intermittent, also among others that never do.
        runs_dry = network.marginals.often_dry | (network.kind is Kind.INTERMITTENT)
        cells = runs_dry[prediction.stations]
        p_wet[~cells] = np.nan
        if estimate == "balanced":
            groups = prediction.stations * len(network.marginals.seasons) + prediction.seasons
            best[cells] = balanced(best[cells], p_wet[cells], groups[cells])
        estimates, lowers, uppers = (self._placed(part, self.series.values) for part in (best, lower, upper))
        warn_of_disagreements(self.series, estimates.values, monitor)
        chances = self._placed(p_wet, np.full(self.series.values.shape, np.nan))
        return Filled(
            estimates, lowers, uppers, chances, np.isnan(self.series.values) & ~np.isnan(estimates.values)
        )

    def realisations(self, count: int, seed: int, monitor: Monitor) -> Iterator[Series]:
        """Whole series, each one possible history that is coherent in space and time."""
        chains = self.model.network.chains(self._evidence, random_stream(seed, 1), monitor)
        for _, chain in zip(monitor.each(range(count)), chains):
            chain.advance(_THINNING - 1, monitor)
            values = values_of(chain.draw(self.model.spread), self._seasons, self.model.network.marginals)
            yield self._placed(values[self._cells], self.series.values)

    def _placed(self, found: Array, around: Array) -> Series:
        steps, stations = np.nonzero(self._cells)
        columns = np.array([self._columns.get(row, -1) for row in range(self._cells.shape[1])])
        values = around.copy()
        values[steps, columns[stations]] = found
        return self.series.with_values(values)
