"""The runs of observed days that lend their shape to synthetic weeks."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...arrays import Array
from ...compiled import kernel
from ...errors import StochosError
from ...language import tr
from ...series.kind import Kind
from .record import YearRecord

_SEASON = 14 / 365  # of a year, on either side of a week's first day
# The weights of the week, the week before, the week after and the day before.
_OF_FLOW = np.array([1.0, 0.5, 1.0, 1.0])
_OF_RAIN = np.array([1.0, 0.0, 0.3, 0.7])
_OUTWARD = 1.25  # the search aims this far from the average, for calm runs are near to too many weeks
_MOST_SCALING = 3.0  # of a station's part of a shared run, up or down
NEAR_ZERO = 0.01  # of a river's mean


@dataclass(frozen=True, eq=False)
class Donors:
    """Every run of ``length`` days in the record, whichever day it starts on."""

    record: YearRecord
    length: int
    means: Array  # (run, station); NaN if it, or the day before it, has a gap
    features: Array  # (run, feature, station)
    phases: Array
    _seasons: dict[float, tuple[Array, Array, Array]] = field(default_factory=dict)

    @classmethod
    def of(cls, record: YearRecord, length: int) -> Donors:
        padded = np.pad(record.series.values.astype(float), ((7, 7 + length), (0, 0)), constant_values=np.nan)
        count = len(record.series.axis)
        weeks, runs = (sliding_window_view(padded, days, axis=0).mean(axis=2) for days in (7, length))
        eves = padded[6 : 6 + count]
        means = np.where(np.isfinite(eves), runs[7 : 7 + count], np.nan)
        for name, column in zip(record.series.ids, means.T):
            if not np.any(np.abs(column) > 0):
                raise StochosError(
                    tr(
                        "Station {name} has no {length} days in a row without a gap and with a value other "
                        "than zero, so its weeks cannot be split into days. Fill its gaps first.",
                        name=name,
                        length=length + 1,
                    )
                )
        features = features_of(record, means, weeks[:count], weeks[7 + length :][:count], eves)
        return cls(record, length, means, features, record.series.axis.year_phases())

    def chosen(self, phase: float, means: Array, features: Array, rng: np.random.Generator) -> Array:
        """(week, station): the first days of the runs that weeks with this phase of the year borrow.

        All stations borrow the same run, so that their storms fall on the same days. One that would have to
        be scaled too far, or has a gap, takes its own.
        """
        (runs, centre, scale), is_bounded = self._season(phase), ~self.record.is_kind(Kind.UNBOUNDED)
        wanted = _scaled(features, np.arange(len(features)), centre, scale)[0]
        offered, gaps = _scaled(self.features, runs, centre, scale)
        shared = runs[_neighbours(wanted, offered, 2.0 * gaps, rng)]
        lent, starts = self.means[shared], np.repeat(shared[:, None], means.shape[1], axis=1)
        is_far = is_bounded & (means > 0) & ((lent * _MOST_SCALING < means) | (lent > means * _MOST_SCALING))
        for station in np.flatnonzero(np.any(is_far | np.isnan(lent), axis=0)):
            weeks = is_far[:, station] | np.isnan(lent[:, station])
            fits = self.means[:, station] > (0 if is_bounded[station] else -np.inf)
            own = runs[fits[runs]] if fits[runs].any() else np.flatnonzero(fits)
            offered = (self.features[own, :, station] - centre[:, station]) * scale[:, station]
            starts[weeks, station] = own[
                _neighbours(wanted[weeks, :, station], np.nan_to_num(offered), 0.0, rng)
            ]
        return starts

    def _season(self, phase: float) -> tuple[Array, Array, Array]:
        """The runs near a phase, and the (feature, station) centre and scale that make them comparable."""
        if phase not in self._seasons:
            runs = np.flatnonzero(np.abs((self.phases - phase + 0.5) % 1 - 0.5) <= _SEASON)
            centre, spread = _centre_and_spread(self.features[runs])
            weights = np.where(self.record.is_kind(Kind.INTERMITTENT), _OF_RAIN[:, None], _OF_FLOW[:, None])
            self._seasons[phase] = runs, centre, weights / spread
        return self._seasons[phase]


def features_of(record: YearRecord, means: Array, before: Array, after: Array, eve: Array) -> Array:
    """(week, feature, station): a week's level, and those of the weeks on either side and of the day before.

    But for rain, the last three count from the first.
    """
    level = levels(record, means)
    base = np.where(record.is_kind(Kind.INTERMITTENT), 0.0, level)
    return np.stack([level, *(levels(record, other) - base for other in (before, after, eve))], axis=1)


def levels(record: YearRecord, values: Array) -> Array:
    """Square roots of rain, logarithms of flow, and unbounded values as they are."""
    result, rain, flow = values.copy(), record.is_kind(Kind.INTERMITTENT), record.is_kind(Kind.POSITIVE)
    result[:, rain] = np.sqrt(values[:, rain])
    result[:, flow] = np.log(values[:, flow] + NEAR_ZERO * record.means[flow])
    return result


def _centre_and_spread(features: Array) -> tuple[Array, Array]:
    counts = np.maximum(np.isfinite(features).sum(axis=0), 1)
    centre = np.nansum(features, axis=0) / counts
    spread = np.sqrt(np.nansum((features - centre) ** 2, axis=0) / counts)
    return centre, np.where(spread > 1e-9, spread, 1.0)


@kernel()
def _scaled(features: Array, rows: Array, centre: Array, scale: Array) -> tuple[Array, Array]:
    """These rows of (row, feature, station) features, with 0 for each gap; and how many gaps each has."""
    scaled, gaps = np.zeros((len(rows), *centre.shape)), np.zeros(len(rows))
    for place, row in enumerate(rows):
        for feature in range(centre.shape[0]):
            for station in range(centre.shape[1]):
                value = (features[row, feature, station] - centre[feature, station]) * scale[feature, station]
                if np.isnan(value):
                    gaps[place] += 1
                else:
                    scaled[place, feature, station] = value
    return scaled, gaps


def _neighbours(wanted: Array, offered: Array, penalties: Array | float, rng: np.random.Generator) -> Array:
    """One of the √n nearest of n offers, the j-th with a weight of 1/j (Lall and Sharma 1996)."""
    wanted, offered = wanted.reshape(len(wanted), -1), offered.reshape(len(offered), -1)
    ties = 1e-6 * rng.random(len(offered))
    chances = 1 / np.arange(1, int(np.sqrt(len(offered))) + 1)
    ranks = rng.choice(len(chances), len(wanted), p=chances / chances.sum())
    return _ranked(np.sum(offered**2, axis=1) + penalties, 2 * _OUTWARD * wanted @ offered.T, ties, ranks)


@kernel()
def _ranked(squares: Array, products: Array, ties: Array, ranks: Array) -> Array:
    """For each row of ``products``, the offer with its rank, from 0, in squares − products + ties."""
    chosen, offers = np.empty(len(ranks), np.int64), np.zeros(len(squares), np.int64)
    for row, rank in enumerate(ranks):
        nearest = np.full(rank + 1, np.inf)
        for offer in range(len(squares)):
            distance, place = squares[offer] - products[row, offer] + ties[offer], rank
            if distance < nearest[rank]:
                while place and distance < nearest[place - 1]:
                    nearest[place], offers[place] = nearest[place - 1], offers[place - 1]
                    place -= 1
                nearest[place], offers[place] = distance, offer
        chosen[row] = offers[rank]
    return chosen
