"""PAR(1), PAR(2) and PARMA(1,1) models of many stations, with their covariances in closed form."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from ...compiled import kernel
from ...parallel import random_stream
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...series.step import Step
from ...stats.repair import symmetric_root
from ..synthetic import Synthetic
from .nesting import Window
from .transformation import Covariances

MOST_NOISE_SKEWNESS = 25.0  # beyond it the third moment lies in values too rare to be drawn
_VALUES_IN_PIECE = 2**20
_MOST_CYCLES, _SETTLED = 500, 1e-10
_WARM_UP_YEARS = 20
_MONTHS, _LEAST_CUBES = 12, 0.1


def season_count(step: Step) -> int:
    """A season is a step of the year."""
    return round(365 * DAY / step.seconds)


def seasons_of(axis: TimeAxis) -> Array:
    """The season, from 0, of each step. In a leap year one of the 365 comes twice."""
    count = season_count(axis.step)
    if axis.step.unit == "second":
        return (axis.year_phases() * count + 1e-6).astype(np.int64)
    return axis.step.ticks(axis.times(), axis.calendar) // axis.step.count % count


def advanced(state: Array, factors: Array, noise: Array) -> Array:
    """The covariances (3, 3, station, station) of u(s), u(s − 1) and w(s), from those a step earlier."""
    taken = np.einsum("il,ijlm->jlm", factors, state)
    own, lagged, none = np.einsum("jlm,jm->lm", taken, factors) + noise, taken[0], np.zeros(noise.shape)
    own = (own + own.T) / 2  # a persistent PAR(2) would blow up what rounding leaves of asymmetry
    return np.array([[own, lagged, noise], [lagged.T, state[0, 0], none], [noise, none, noise]])


@dataclass(frozen=True, eq=False)
class PeriodicModel:
    """u(s) = a u(s − 1) + e u(s − 2) + w(s) + θ w(s − 1) at each station, with w correlated between them.

    That holds the paper's eqs. 3, 32 and 34 with diagonal matrices. ``factors`` (season, 3, station) are a, e
    and θ, and ``noise`` (season, station, station) is the covariance of w. A value is mean + deviation · u
    or, with ``shifts``, the shift plus the exponential of that (eq. 36). ``skewness`` is that of u, which
    is normal if there is none. All these are (season, station).
    """

    means: Array
    deviations: Array
    factors: Array
    noise: Array
    skewness: Array | None = None
    shifts: Array | None = None

    def covariances(self, window: Window) -> Covariances:
        """Eqs. 31 to 38 for each two steps, summed into those of the totals by eqs. 39 to 42."""
        weights, variances = window.weights, []
        cross = np.zeros((len(window.axis), weights.shape[2], len(weights), weights.shape[2]))
        for step, row in enumerate(self._rows(seasons_of(window.axis))):
            cross[step] += np.einsum("rlm,krm->lkm", row, weights[:, : step + 1])
            for link in np.flatnonzero(weights[:, step, 0]):
                cross[:step, :, link] += row[:step].transpose(0, 2, 1) * weights[link, step]
            variances.append(np.diag(row[step]))
        links = np.einsum("ksl,sljm->kljm", weights, cross)
        size = links.shape[0] * links.shape[1]
        return Covariances(
            cross[window.own].reshape(-1, size), links.reshape(size, size), np.array(variances)[window.own]
        )

    def series(self, axis: TimeAxis, ids: tuple[str, ...], seed: int) -> Synthetic:
        return Synthetic(axis, ids, partial(self._pieces, axis, seed))

    def with_skewness(self, skewness: Array) -> PeriodicModel:
        return replace(self, skewness=skewness)

    def _rows(self, seasons: Array) -> Iterator[Array]:
        """For each step, the covariances (earlier step or itself, station, station) of the values."""
        state = self._state_before(int(seasons[0]))
        # The first column of both is the step before the window.
        last, before = state[0, 0][None], state[1, 0][None]
        scale = self.deviations[seasons]
        sizes = np.zeros(scale.shape)
        for step, season in enumerate(seasons):
            a, e, _ = self.factors[season][:, :, None]
            state = advanced(state, self.factors[season], self.noise[season])
            row = np.concatenate([a * last[:-1] + e * before[:-1], state[0, 1][None], state[0, 0][None]])
            last, before = row, np.concatenate([last, state[1, 0][None]])
            values = row[1:] * scale[step, :, None] * scale[: step + 1, None]
            if self.shifts is not None:
                sizes[step] = np.exp(self.means[season] + np.diag(values[step]) / 2)
                values = sizes[step, :, None] * sizes[: step + 1, None] * np.expm1(values)
            yield values

    def _state_before(self, season: int) -> Array:
        state = self._settled
        for factors, noise in zip(self.factors[:season], self.noise):
            state = advanced(state, factors, noise)
        return state

    @cached_property
    def _settled(self) -> Array:
        """The state's covariances at the year's end, once they repeat."""
        state = np.zeros((3, 3, *self.noise.shape[1:]))
        for _ in range(_MOST_CYCLES):
            start = state
            for factors, noise in zip(self.factors, self.noise):
                state = advanced(state, factors, noise)
            if np.abs(state - start).max() < _SETTLED:
                break
        return state

    @cached_property
    def _roots(self) -> Array:
        """b, with w = b V. The symmetric root asks less skewness of V than a triangular one."""
        scale = np.sqrt(np.einsum("sll->sl", self.noise))
        return scale[:, :, None] * symmetric_root(self.noise / (scale[:, :, None] * scale[:, None]))

    @cached_property
    def noise_skewness(self) -> Array:
        """(season, station): that of V. Third moments add up with the cubes of the weights."""
        if self.skewness is None:
            return np.zeros(self.means.shape)
        of_w = [
            _third_moments(_cubed_responses(factors), wanted)
            for factors, wanted in zip(self.factors.transpose(2, 1, 0), self.skewness.T)
        ]
        of_v = np.linalg.solve(self._roots**3, np.transpose(of_w)[:, :, None])[:, :, 0]
        return np.clip(of_v, -MOST_NOISE_SKEWNESS, MOST_NOISE_SKEWNESS)

    def _pieces(self, axis: TimeAxis, seed: int, realisation: int) -> Iterator[Array]:
        (count, stations), rng = self.means.shape, random_stream(seed, realisation)
        state, size = np.zeros((3, stations)), max(_VALUES_IN_PIECE // stations, 1)
        first = seasons_of(axis.cut(slice(1)))[0]
        self._drawn((first + np.arange(_WARM_UP_YEARS * count)) % count, state, rng)
        for done in range(0, len(axis), size):
            seasons = seasons_of(axis.cut(slice(done, done + size)))
            values = self.means[seasons] + self.deviations[seasons] * self._drawn(seasons, state, rng)
            yield values if self.shifts is None else self.shifts[seasons] + np.exp(values)

    def _drawn(self, seasons: Array, state: Array, rng: np.random.Generator) -> Array:
        """u at these steps. V is normal, or a Gamma variable that is moved and perhaps mirrored."""
        if self.skewness is None:
            noise = rng.standard_normal((len(seasons), state.shape[1]))
        else:
            by_season = np.copysign(np.maximum(np.abs(self.noise_skewness), 1e-3), self.noise_skewness)
            skewness = by_season[seasons]
            noise = rng.standard_gamma(4 / skewness**2) * skewness / 2 - 2 / skewness
        return _recursion(noise, seasons, np.ascontiguousarray(self.factors), self._roots, state)


def _third_moments(cubes: Array, wanted: Array) -> Array:
    """Those of w, by season. Under a month each is found as if the seasons before it were like it.

    A persistent series can follow each wiggle of a daily skewness only by rare leaps, up and down in turn.
    """
    if len(wanted) <= _MONTHS:
        return np.linalg.solve(cubes, wanted)
    return wanted / np.maximum(cubes.sum(axis=1), _LEAST_CUBES)


def _cubed_responses(factors: Array) -> Array:
    """(season, season of w): the sum of the cubed weights of all earlier w in u, at one station."""
    a, e, theta = factors
    origins = np.arange(len(a))
    cubes, last, before = np.eye(len(a)), np.ones(len(a)), np.zeros(len(a))
    for lag in range(1, _MOST_CYCLES * len(a)):
        seasons = (origins + lag) % len(a)
        last, before = a[seasons] * last + e[seasons] * before + theta[seasons] * (lag == 1), last
        cubes[seasons, origins] += last**3
        if max(np.abs(last).max(), np.abs(before).max()) < 1e-3:
            break
    return cubes


@kernel()
def _recursion(noise: Array, seasons: Array, factors: Array, roots: Array, state: Array) -> Array:
    """``state`` (3, station) holds u(s), u(s − 1) and w(s), and is moved on."""
    made = np.empty_like(noise)
    for step in range(len(noise)):
        season = seasons[step]
        for station in range(noise.shape[1]):
            fresh = 0.0
            for other in range(noise.shape[1]):
                fresh += roots[season, station, other] * noise[step, other]
            value = fresh
            for part in range(3):
                value += factors[season, part, station] * state[part, station]
            state[1, station] = state[0, station]
            state[0, station], state[2, station], made[step, station] = value, fresh, value
    return made
