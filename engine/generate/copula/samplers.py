"""The fast and the slow parts of all sites, drawn a piece at a time. Each has a variance of exactly 1.

Every site filters a noise of its own. The noises are correlated so that the filtered values are as wanted.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft
from scipy.optimize import nnls
from scipy.signal import lfilter

from ...arrays import Array
from ...series.axis import TimeAxis
from ...series.calendars import DAY
from ...stats.repair import symmetric_root
from .model import Chain, Slow, Structures, knot_spacing
from .periods import Periods

_CHAIN_PIECE = 2400  # steps: whole years
_LEAST_PIECE = 4096
_JOIN = 3 * DAY  # either side of a month's start, over which one filter gives way to the next
_SETTLING_YEARS = 3
_ROUNDS = 30


class ChainSampler:
    """A periodic autoregression. ``attained`` is (season, site, site), as near to ``wanted`` as can be."""

    def __init__(self, chains: Sequence[Chain], wanted: Array) -> None:
        self.links = np.column_stack([chain.lag_one for chain in chains])
        self.attained, self.factors = wanted.copy(), np.empty(wanted.shape)
        for season in [*range(len(wanted))] * _SETTLING_YEARS:
            links = self.links[season]
            carried = np.outer(links, links) * self.attained[season - 1]
            self.factors[season] = _factor(wanted[season] - carried, 1 - links**2)
            self.attained[season] = carried + self.factors[season] @ self.factors[season].T

    def pieces(self, axis: TimeAxis, random: np.random.Generator) -> Iterator[Array]:
        seasons, sites = self.links.shape
        state = _factor(self.attained[-1], np.ones(sites)) @ random.standard_normal(sites)
        for first in range(0, len(axis), _CHAIN_PIECE):
            years = -(-min(_CHAIN_PIECE, len(axis) - first) // seasons)
            noise = random.standard_normal((years, seasons, sites)).transpose(1, 2, 0)
            values = (self.factors @ noise).transpose(2, 0, 1).reshape(-1, sites)
            for step, links in enumerate(np.tile(self.links, (years, 1))):
                state = values[step] = values[step] + links * state
            yield values


class FilterSampler:
    """A symmetric moving average for each month, all of one noise. ``attained`` is as in ``ChainSampler``."""

    def __init__(self, structures: Sequence[Structures], wanted: Array, length: int) -> None:
        self.reach, self.length = max(one.reach for one in structures), length
        self.size = next_fast_len(length + 2 * self.reach, real=True)
        weights = np.stack([_weights(one, self.reach) for one in structures], axis=1)
        self.gains = rfft(weights, self.size)
        self.likeness = np.sum(weights * np.roll(weights, -1, axis=0), axis=-1)  # of a month and the next
        overlaps = weights @ weights.transpose(0, 2, 1)
        self.factors = np.array([_factor(one, np.ones(len(one))) for one in wanted / overlaps])
        self.attained = overlaps * (self.factors @ self.factors.transpose(0, 2, 1))

    def pieces(self, axis: TimeAxis, random: np.random.Generator) -> Iterator[Array]:
        margin, length = 2 * self.reach, self.length
        noise = self._noise(axis, np.arange(-self.reach, self.reach), random)
        for first in range(0, len(axis), length):
            steps = np.arange(first, first + length)
            noise = np.hstack([noise[:, -margin:], self._noise(axis, steps + self.reach, random)])
            spectrum, (season, onward) = rfft(noise, self.size), self._seasons(axis, steps)
            values, following = np.zeros((len(noise), length)), (season + 1) % len(self.gains)
            for one, gain in enumerate(self.gains):
                share = (season == one) * (1 - onward) + (following == one) * onward
                if len(used := np.flatnonzero(share)):
                    values[:, used] += share[used] * irfft(spectrum * gain, self.size)[:, margin + used]
            yield values.T / _deviation_between(onward, self.likeness[season])

    def _noise(self, axis: TimeAxis, steps: Array, random: np.random.Generator) -> Array:
        noise = random.standard_normal((len(steps), self.factors.shape[1]))
        seasons = (axis.calendar.dates(axis.times(steps))[1] - 1) % len(self.factors)
        for season in np.unique(seasons):
            noise[seasons == season] = noise[seasons == season] @ self.factors[season].T
        return noise.T

    def _seasons(self, axis: TimeAxis, steps: Array) -> tuple[Array, Array]:
        """Each step's season, and how far it has given way to the next."""
        times = axis.times(steps)
        year, month, _ = axis.calendar.dates(times - _JOIN)
        onward = np.maximum(1 - (axis.calendar.seconds(year, month + 1) + _JOIN - times) / (2 * _JOIN), 0)
        return (month - 1) % len(self.gains), onward


def piece_length(structures: Sequence[Structures]) -> int:
    """In steps: long enough that the filters' margins do not take most of the work."""
    return max([_LEAST_PIECE, *(2 * one.reach for one in structures)])


def _weights(structures: Structures, reach: int) -> Array:
    """(season, lag from −reach to reach): the transform of the root of the spectrum (Koutsoyiannis 2000)."""
    correlation = structures(np.arange(2 * reach + 1))
    spectrum = rfft(np.hstack([correlation, correlation[:, -2:0:-1]])).real
    weights = np.roll(irfft(np.sqrt(np.maximum(spectrum, 0))), reach, axis=1)[:, : 2 * reach + 1]
    return weights / np.linalg.norm(weights, axis=1, keepdims=True)


class SlowSampler:
    """A sum of autoregressions whose spans double, at the knots. ``attained`` is (site, site)."""

    def __init__(self, parts: Sequence[Slow], wanted: Array, periods: Periods) -> None:
        self.spacing = knot_spacing(periods)
        longest = 3 * max(part.horizon for part in parts) * periods.count * periods.steps / self.spacing
        links = np.r_[0, np.exp(-1 / 2.0 ** np.arange(-1, np.log2(longest) + 1))]
        lags = np.unique(np.r_[0, np.geomspace(1, longest, 120).round()])
        shares = np.array(
            [_mixture(part.at_knots(lags * self.spacing, periods), links ** lags[:, None]) for part in parts]
        )
        used = shares.any(axis=0)
        self.links, self.weights = links[used], np.sqrt(shares[:, used]).T
        self.likeness = shares @ links  # of a knot and the next
        overlaps = self.weights.T @ self.weights
        self.factor = _factor(np.clip(wanted / np.maximum(overlaps, 1e-3), -1, 1), np.ones(len(parts)))
        self.attained = overlaps * (self.factor @ self.factor.T)

    def along(self, pieces: Iterator[Array], random: np.random.Generator) -> Iterator[tuple[Array, Array]]:
        """Each piece, with the slow values at its steps."""
        states, done = self._noise(1, random)[:, 0], 0
        knots, first = np.sum(self.weights * states, axis=0)[None], 0
        for piece in pieces:
            before, past = np.divmod(np.arange(done, done + len(piece)), self.spacing)
            if (more := before[-1] + 2 - first - len(knots)) > 0:
                paths = self._paths(states, more, random)
                knots, states = np.vstack([knots, np.einsum("ks,kts->ts", self.weights, paths)]), paths[:, -1]
            knots, first, onward = knots[before[0] - first :], before[0], past / self.spacing
            values = (1 - onward)[:, None] * knots[before - first] + onward[:, None] * knots[
                before - first + 1
            ]
            yield piece, values / _deviation_between(onward, self.likeness)
            done += len(piece)

    def _paths(self, states: Array, steps: int, random: np.random.Generator) -> Array:
        paths = self._noise(steps, random)
        for path, state, link in zip(paths, states, self.links):
            path[:] = lfilter([np.sqrt(1 - link**2)], [1, -link], path, axis=0, zi=link * state[None])[0]
        return paths

    def _noise(self, steps: int, random: np.random.Generator) -> Array:
        """(span, knot, site)."""
        noise = random.standard_normal((steps * len(self.links), len(self.factor))) @ self.factor.T
        return noise.reshape(steps, len(self.links), -1).transpose(1, 0, 2)


def _mixture(correlation: Array, exponentials: Array) -> Array:
    """The shares, adding up to 1, with which the exponentials (lag, span) come nearest to a correlation."""
    weights = 1 / (1.02 - correlation)
    shares = nnls(exponentials * weights[:, None], correlation * weights, maxiter=10_000)[0]
    return shares / shares.sum()


def _deviation_between(onward: Array, likeness: Array) -> Array:
    """(step, site): of a blend of two standard values with this correlation."""
    return np.sqrt(1 - 2 * (onward * (1 - onward))[:, None] * (1 - likeness))


def _factor(covariance: Array, variances: Array) -> Array:
    """B, where B Bᵀ has these variances and lies near the covariance, which need not be possible."""
    shift = np.zeros(len(variances))
    for _ in range(_ROUNDS):
        factor = symmetric_root(covariance + np.diag(shift), 1e-12)
        found = np.sum(factor**2, axis=1)
        if np.abs(found - variances).max() < 1e-4:
            break
        shift += variances - found
    return factor * np.sqrt(variances / found)[:, None]
