"""The annual and daily cycles of a series' mean and spread, taken out and put back."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.seasons import years_in
from ..serial.waves import Phases, Wave, visible_waves

_PARTS_OF_YEAR = {"month": 12, "week": 52, "second": 365}
_PARTS_OF_DAY = 96
_LEAST_VARIANCE = 0.01  # of the mean variance, or one shower in a dry season would outweigh all others
_ROUNDS = 30


@dataclass(frozen=True, eq=False)
class Cycles:
    """The ``means`` and standard ``deviations`` of a series as (part of the year, part of the day).

    The mean, and the logarithm of the variance, are sums of the ``waves``.
    """

    waves: tuple[Wave, ...]
    means: Array
    deviations: Array

    @classmethod
    def fit(cls, axis: TimeAxis, values: Array, *, annual: bool = True, daily: bool = True) -> Cycles:
        """With the waves that the record is long and fine enough to show. Some values must be known."""
        known = np.isfinite(values)
        waves = tuple(visible_waves(axis, known, annual=annual, daily=daily))
        shape = (
            _PARTS_OF_YEAR[axis.step.unit] if any(in_year for in_year, _ in waves) else 1,
            _PARTS_OF_DAY if any(in_day for _, in_day in waves) else 1,
        )
        cells, seen = _cells(axis, shape)[known], values[known]
        counts = np.bincount(cells, minlength=shape[0] * shape[1])
        year, day = np.divmod(np.arange(len(counts)), shape[1])
        smooth = _Smoother(Phases(year / shape[0], day / shape[1]).design(waves), counts)

        def averaged(each: Array) -> Array:
            return np.bincount(cells, each, len(counts)) / np.maximum(counts, 1)

        means = seen.mean() + smooth(averaged(seen - seen.mean()))
        squares = averaged((seen - means[cells]) ** 2)
        return cls(waves, means.reshape(shape), np.sqrt(smooth.variances(squares)).reshape(shape))

    @property
    def is_annual(self) -> bool:
        return self.means.shape[0] > 1

    @property
    def is_daily(self) -> bool:
        return self.means.shape[1] > 1

    def frequencies(self, axis: TimeAxis) -> Array:
        """The turns of each wave in one step."""
        years, days = years_in(axis) / len(axis), axis.step.seconds / DAY
        return np.array([in_year * years + in_day * days for in_year, in_day in self.waves])

    def at(self, axis: TimeAxis) -> tuple[Array, Array]:
        """The mean and the standard deviation at each step of any axis with the record's step."""
        cells = _cells(axis, self.means.shape)
        return self.means.ravel()[cells], self.deviations.ravel()[cells]

    def remove(self, axis: TimeAxis, values: Array) -> Array:
        """Standardised values: of the record, they have a mean near 0 and a mean square of 1."""
        means, deviations = self.at(axis)
        return (values - means) / deviations

    def restore(self, axis: TimeAxis, standardised: Array) -> Array:
        """The inverse of ``remove``."""
        means, deviations = self.at(axis)
        return means + deviations * standardised


class _Smoother:
    """Least squares on the ``design`` (cell, term), of the means of cells with ``counts`` values."""

    def __init__(self, design: Array, counts: Array) -> None:
        self._design, self._seen = design, counts > 0
        self._weights = counts[self._seen] / counts.sum()
        self._rows = design[self._seen]
        weighted = self._rows.T * self._weights
        self._solver = np.linalg.pinv(weighted @ self._rows, 1e-6) @ weighted

    def __call__(self, means: Array) -> Array:
        return self._everywhere(self._solver @ means[self._seen])

    def variances(self, squares: Array) -> Array:
        """A log-linear fit to mean squares, by Fisher's scoring. All 1 if nothing varies."""
        overall = self._weights @ squares[self._seen]
        if not overall > 0:
            return np.ones(len(squares))
        shares, terms = squares[self._seen] / overall, np.zeros(len(self._solver))
        for _ in range(_ROUNDS):
            change = self._solver @ ((shares + _LEAST_VARIANCE / 10) / np.exp(self._rows @ terms) - 1)
            terms += change / max(1.0, np.abs(self._rows @ change).max()) / 2
        variances = np.maximum(np.exp(self._everywhere(terms)), _LEAST_VARIANCE)
        return overall * variances * (self._weights @ (shares / variances[self._seen]))

    def _everywhere(self, terms: Array) -> Array:
        """Where nothing was observed the waves are free to swing, so they are held to the range elsewhere."""
        fitted = self._design @ terms
        return np.clip(fitted, fitted[self._seen].min(), fitted[self._seen].max())


def _cells(axis: TimeAxis, shape: tuple[int, ...]) -> Array:
    """The place of each step in a flattened table of (part of the year, part of the day)."""
    if shape == (1, 1):
        return np.zeros(len(axis), int)
    phases = Phases.of(axis)
    year, day = (
        (phase * parts + 1e-6).astype(int) % parts for phase, parts in zip((phases.year, phases.day), shape)
    )
    return year * shape[1] + day
