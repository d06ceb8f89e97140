"""A process of rain that is brought back to the record's climate.

Where many values are dry, the likelihood trades the mean and variance of the latent values for a better fit
between neighbours. That does no harm while many stations report, but a step at which few do would get too
little rain or too much. Changing only the part that all stations share mends those steps and leaves the rest.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtr

from ..arrays import Array
from ..series.seasons import Seasons
from .latent.process import Process
from .normal import normal_weights
from .record import Record
from .transform import Transform

_CHANGES = np.linspace(-0.7, 1.0, 35)  # of the shared variance
_WIDEST_SHIFT, _FINE_ENOUGH = 2.0, 2e-3
_USUAL_SLOPE, _MOST_SECANTS = 1.5, 20
_PRIOR_STEPS = 15  # the process counts in a month's climate like this many steps of the record
_SCORES = np.linspace(-5.0, 5.0, 101)
_WEIGHTS = normal_weights(_SCORES)


def with_climate(process: Process, record: Record, transform: Transform) -> Process:
    """Left to itself, the result has each month's mean and, as near as may be, each season's wet share."""
    axis, count = record.series.axis, len(record.stations)
    with_average = process.covariances.mean(axis=2)
    loadings = with_average / with_average.mean(axis=1, keepdims=True)
    doubled = replace(process, covariances=process.covariances + with_average[:, :, None] * loadings[:, None])
    means, covariances, monthly = process.mean(axis), process.covariances.copy(), process.monthly.copy()
    calendar = Seasons(12) if process.cycles.annual else record.seasons
    parts = calendar.of(axis)
    for season in range(len(record.seasons)):
        variance, more = (np.diag(one.stationary(season))[:count] for one in (process, doubled))
        variances = variance + _CHANGES[:, None] * (more - variance)
        shifts, misfit = {}, 1e-3 * _CHANGES**2
        for part in np.unique(parts[record.season_of_step == season]):
            steps = (parts == part) & (record.season_of_step == season)
            month = _Month(record.series.values[steps], means[steps], loadings[season], season, transform)
            if month.weights.any():
                shifts[part], missed = month.match(variances, variance)
                misfit = misfit + missed
        best = int(misfit.argmin())
        covariances[season] += _CHANGES[best] * (doubled.covariances - process.covariances)[season]
        for part, shift in shifts.items():
            monthly[np.array(calendar.months(part)) - 1] += shift[best] * loadings[season]
    return replace(process, covariances=covariances, monthly=monthly)


@dataclass(frozen=True, eq=False)
class _Month:
    """The ``values`` and latent ``means`` (step, station) of one month of the year."""

    values: Array
    means: Array
    loadings: Array
    season: int
    transform: Transform

    @property
    def weights(self) -> Array:
        """Each station's count of values, unless it has no marginal to speak of."""
        return np.isfinite(self.values).sum(axis=0) * (self.transform.threshold[self.season] < np.inf)

    def match(self, variances: Array, present: Array) -> tuple[Array, Array]:
        """For each row of variances, the shift that gives the record's mean, and the wet share's misfit."""
        used, total = self.weights > 0, self.weights.sum()
        seen = np.array([np.nansum(self.values[:, used]), np.sum(self.values[:, used] > 0)]) / total
        steps = np.isfinite(self.values).any(axis=1).sum()
        prior = np.ravel(self._expected(np.zeros(1), present[None]))
        mean, wet = (steps * seen + _PRIOR_STEPS * prior) / (steps + _PRIOR_STEPS)
        shifts = self._shifts(mean, variances)
        return shifts, steps * (self._expected(shifts, variances)[1] - wet) ** 2 / max(wet * (1 - wet), 1e-3)

    def _shifts(self, mean: float, variances: Array) -> Array:
        """By the secant method on the logarithm of the mean, which is nearly straight in the shift."""

        def excess(shifts: Array) -> Array:
            return np.log((self._expected(shifts, variances)[0] + 1e-300) / (mean + 1e-300))

        shifts = np.zeros(len(variances))
        left, slopes = excess(shifts), np.full(len(variances), _USUAL_SLOPE)
        for _ in range(_MOST_SECANTS):
            steps = np.clip(shifts - left / slopes, -_WIDEST_SHIFT, _WIDEST_SHIFT) - shifts
            shifts = shifts + steps
            if np.abs(steps).max() < _FINE_ENOUGH:
                break
            before, left = left, excess(shifts)
            np.divide(left - before, steps, out=slopes, where=(left - before) * steps > 1e-12)
        return shifts

    def _expected(self, shifts: Array, variances: Array) -> tuple[Array, Array]:
        """The network's mean and wet share."""
        centres = self.means.mean(axis=0) + shifts[:, None] * self.loadings
        deviations = np.sqrt(variances + self.means.var(axis=0))
        latent = centres[..., None] + deviations[..., None] * _SCORES
        values = self.transform.to_values(
            latent, np.array(self.season), np.arange(len(self.loadings))[:, None]
        )
        wet, shares = ndtr((centres - self.transform.threshold[self.season]) / deviations), self.weights
        return values @ _WEIGHTS @ shares / shares.sum(), wet @ shares / shares.sum()
