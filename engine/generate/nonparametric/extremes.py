"""Step 2, second part: years that are drier, or wetter, than any in the record."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from .options import BLOCK_YEARS
from .record import LEAST_YEARS, YearRecord, totals_of

_GAIN = 1.5
_MARGIN = 0.1  # beyond the record, in standard deviations of the annual total


@dataclass(frozen=True, eq=False)
class Extremes:
    """For each station, the least and largest observed total, and how many years must pass each."""

    driest: Array
    wettest: Array
    counts: Array

    @classmethod
    def of(cls, record: YearRecord, count: int | None) -> Extremes:
        """By default Hazen's plotting position gives the count: one year in twice the record's length."""
        years = np.isfinite(record.totals).sum(axis=1)
        usual = np.ceil(BLOCK_YEARS / (2 * np.maximum(years, 1))).astype(int)
        counts = (usual if count is None else count) * (years >= LEAST_YEARS)
        totals = np.where(years[:, None] > 0, record.totals, 0.0)
        return cls(np.nanmin(totals, axis=1), np.nanmax(totals, axis=1), counts)

    def found(self, values: Array) -> Array:
        """(side, station): how many years of a block are as dry as the driest, and as wet as the wettest."""
        totals = self._totals(values)
        return np.sum([totals <= self.driest[:, None], totals >= self.wettest[:, None]], axis=2)

    def pushes(self, values: Array) -> Array:
        """(column, year): the shifts, in each column's deviations, that take enough years past the record."""
        totals = self._totals(values)
        ranks, counts = np.argsort(np.argsort(totals, axis=1, kind="stable"), axis=1), self.counts[:, None]
        margin = _MARGIN * totals.std(axis=1, keepdims=True)
        down = np.minimum(self.driest[:, None] - margin - totals, 0) * (ranks < counts)
        up = np.maximum(self.wettest[:, None] + margin - totals, 0) * (ranks >= totals.shape[1] - counts)
        deviations = self._totals(values.std(axis=1, keepdims=True))
        shifts = _GAIN * (down + up) / np.where(deviations > 0, deviations, np.inf)
        return np.tile(shifts, (len(values) // len(totals), 1))

    def by_swaps(self, values: Array) -> Array:
        """Algorithm 2.2: a dry year trades its largest value for its column's least, until it is dry enough.

        Wet years do the reverse. A year trades each period once at most, and never with another such year.
        """
        result, stations = values.copy(), len(self.counts)
        for station, count in enumerate(self.counts):
            own = result[station::stations]
            ranked = np.argsort(own.sum(axis=0), kind="stable")
            ordinary = ranked[count : len(ranked) - count]
            for year in ranked[:count]:
                _trade(own, year, ordinary, self.driest[station], 1)
            for year in ranked[::-1][:count]:
                _trade(own, year, ordinary, self.wettest[station], -1)
        return result

    def _totals(self, values: Array) -> Array:
        return totals_of(values, len(self.counts))


def _trade(values: Array, year: int, ordinary: Array, limit: float, sign: int) -> None:
    for period in np.argsort(-sign * values[:, year], kind="stable"):
        if sign * values[:, year].sum() <= sign * limit:
            return
        other = ordinary[np.argmin(sign * values[period, ordinary])]
        if sign * values[period, other] < sign * values[period, year]:
            values[period, [year, other]] = values[period, [other, year]]
