"""What the generator learns from a record, and the three steps that make a block of years from it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ...parallel import random_stream
from ...series.series import Series
from .conover import iterated, one_pass
from .correlations import Target
from .daily import Days
from .drawing import published_values, stratified_values
from .extremes import Extremes
from .links import Links
from .marginals import PeriodMarginals
from .options import BLOCK_YEARS, NonparametricOptions
from .ordering import in_order
from .record import DAILY, YearRecord


@dataclass(frozen=True, eq=False)
class NonparametricModel:
    """The record, and the targets of each step."""

    record: YearRecord
    published: bool
    marginals: PeriodMarginals
    target: Target
    extremes: Extremes
    links: Links
    days: Days | None  # if weeks are to be split into days

    def block(self, rng: np.random.Generator, monitor: Monitor) -> Array:
        """(column, year): ``BLOCK_YEARS`` years that together have the statistics of the record."""
        if self.published:
            drawn = published_values(self.marginals, BLOCK_YEARS, rng, monitor)
            values = self.extremes.by_swaps(one_pass(drawn, self.target, rng))
            return in_order(values, self.links, None, monitor)
        drawn = stratified_values(self.marginals, self.links.stations, BLOCK_YEARS, rng)
        monitor.check()
        least = self.record.least_wet(self.record.table.reshape(-1, self.links.stations))
        floors = np.tile(least, self.record.table.shape[1])[:, None]
        drawn = np.where(drawn > 0, np.maximum(drawn, floors), drawn)
        values = iterated(drawn, self.target, self.links, self.extremes, rng, monitor)
        return in_order(values, self.links, rng, monitor)


def fit_nonparametric_model(
    series: Series, options: NonparametricOptions, monitor: Monitor, *, seed: int = 1
) -> NonparametricModel:
    """``seed`` counts for the published method alone, whose tails are chosen at random."""
    record = YearRecord.of(series, options, monitor.part(0.0, 0.3))
    rng = random_stream(seed) if options.published else None
    return NonparametricModel(
        record,
        options.published,
        PeriodMarginals.fit(record, rng, monitor.part(0.3, 1.0)),
        Target.of(record, monitor),
        Extremes.of(record, options.extreme_years),
        Links.of(record, options.published, monitor),
        Days.of(record, monitor) if record.series.axis.step == DAILY else None,
    )
