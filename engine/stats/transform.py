"""From values to latent normal ones and back, by table, for each season and station."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.interpolate import CubicSpline

from ..arrays import Array
from ..compiled import kernel
from .marginal import WIDEST_SCORE, Marginal
from .parametric import Parametric

_KNOTS = 1024
# The knots that are worked out for a slow family: all near the threshold, where the curve bends sharply.
_EXACT = np.r_[0:24, 24:72:3, 72 : _KNOTS - 1 : 12, _KNOTS - 1]
_FIRST_SPLINED = 18


@dataclass(frozen=True, eq=False)
class Transform:
    """``tables`` (season, station, knot) holds the values at latent values ``first + knot · spacing``.

    At or below ``threshold`` the value is zero. It is −∞ for a variable that has no zeros, and +∞ where
    there is nothing to learn from a value or to say of one: a season that is always dry.
    """

    tables: Array
    first: Array
    spacing: Array
    threshold: Array

    @classmethod
    def of(cls, marginals: Sequence[Sequence[Marginal]]) -> Transform:
        """From a marginal for each season and station."""
        threshold = np.array([[marginal.threshold for marginal in row] for row in marginals])
        first = np.where(np.isfinite(threshold), threshold, -WIDEST_SCORE)
        spacing = (WIDEST_SCORE - first) / (_KNOTS - 1)
        tables = np.empty((*first.shape, _KNOTS))
        for season, station in np.ndindex(first.shape):
            if season and marginals[season][station] is marginals[season - 1][station]:
                tables[season, station] = tables[season - 1, station]
            else:
                knots = first[season, station] + spacing[season, station] * np.arange(_KNOTS)
                tables[season, station] = _tabled(marginals[season][station], knots)
        return cls(tables, first, spacing, threshold)

    def to_latent(self, values: Array, seasons: Array) -> tuple[Array, Array]:
        """The latent values of a (step, station) array, and where they are only upper bounds.

        A zero gives its threshold as a bound, and a gap gives NaN.
        """
        latent = np.full(values.shape, np.nan)
        knots = np.arange(_KNOTS)
        for season in np.unique(seasons):
            steps = np.flatnonzero(seasons == season)
            for station, table in enumerate(self.tables[season]):
                place = np.interp(values[steps, station], table, knots)
                latent[steps, station] = self.first[season, station] + self.spacing[season, station] * place
        threshold = self.threshold[seasons]
        latent[threshold == np.inf] = np.nan
        return latent, (values == 0) & np.isfinite(threshold)

    def to_values(self, latent: Array, seasons: Array, stations: Array) -> Array:
        """The values of latent ones. The season and station of each broadcast against them."""
        curves = np.broadcast_to(seasons * self.first.shape[1] + stations, latent.shape).flatten()
        return _look_up(latent.ravel(), curves, *self.flat()).reshape(latent.shape)

    def flat(self) -> tuple[Array, Array, Array, Array]:
        """The four arrays with one axis for season and station, as kernels take them."""
        return (
            self.tables.reshape(-1, _KNOTS),
            self.first.ravel(),
            self.spacing.ravel(),
            self.threshold.ravel(),
        )


def _tabled(marginal: Marginal, knots: Array) -> Array:
    """Gamma's quantiles are dear, but their logarithms so smooth that a spline can fill in between a few."""
    law = marginal.law
    if not (isinstance(law, Parametric) and law.name == "gamma" and marginal.floor <= law.location):
        return marginal.wet_at(knots)
    table = np.empty(_KNOTS)
    table[_EXACT] = marginal.wet_at(knots[_EXACT])
    excess = table[_EXACT[_FIRST_SPLINED:]] - law.location
    if not excess[0] > 1e-6 * abs(law.location):
        return marginal.wet_at(knots)
    rest = np.arange(_FIRST_SPLINED, _KNOTS)
    table[rest] = law.location + np.exp(CubicSpline(_EXACT[_FIRST_SPLINED:], np.log(excess))(rest))
    return table


@kernel(inline="always")
def read_table(table: Array, place: float) -> float:
    """Interpolate at a fractional position, which is held within the table."""
    place = min(max(place, 0.0), len(table) - 1.0)
    knot = min(int(place), len(table) - 2)
    return table[knot] + (place - knot) * (table[knot + 1] - table[knot])


@kernel()
def _look_up(
    latent: Array, curves: Array, tables: Array, first: Array, spacing: Array, threshold: Array
) -> Array:
    values = np.zeros(len(latent))
    for cell, curve in enumerate(curves):
        if latent[cell] > threshold[curve]:
            values[cell] = read_table(tables[curve], (latent[cell] - first[curve]) / spacing[curve])
    return values
