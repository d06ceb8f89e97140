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
from ...compiled import kernel
from ...monitor import Monitor
from ...series.axis import TimeAxis
from ...series.calendars import DAY, Calendar
from ...stats.repair import symmetric_root
from ..portable import Watch
from .model import Chain, Slow, Structures, knot_spacing
from .periods import Periods

VALUES_AT_ONCE = 2**17  # enough that threads seldom wait for each other
LEAST_PIECE = 4096
_JOIN = 3 * DAY  # either side of a month's start, over which one filter gives way to the next
_SETTLING_YEARS = 3
_ROUNDS = 30


class ChainSampler:
    """A periodic autoregression. ``attained`` is (season, site, site), as near to ``wanted`` as can be."""

    def __init__(self, chains: Sequence[Chain], wanted: Array, monitor: Monitor) -> None:
        self.links = np.column_stack([chain.lag_one for chain in chains])
        self.attained, self.factors = wanted.copy(), np.empty(wanted.shape)
        for season in [*range(len(wanted))] * _SETTLING_YEARS:
            links = self.links[season]
            carried = np.outer(links, links) * self.attained[season - 1]
            self.factors[season] = _factor(wanted[season] - carried, 1 - links**2, monitor)
            self.attained[season] = carried + self.factors[season] @ self.factors[season].T
        self.opening = _factor(self.attained[-1], np.ones(len(chains)), monitor)

    def pieces(self, axis: TimeAxis, random: np.random.Generator, steps: int) -> Iterator[Array]:
        """Each has so many ``steps``, rounded up to whole years."""
        seasons, sites = self.links.shape
        state = self.opening @ random.standard_normal(sites)
        for piece in _spans(len(axis), steps, seasons):
            noise = random.standard_normal((len(piece) // seasons, seasons, sites)).transpose(1, 2, 0)
            values = np.ascontiguousarray((self.factors @ noise).transpose(2, 0, 1)).reshape(-1, sites)
            _carry(values, self.links, state)
            yield values


@kernel()
def _carry(values: Array, links: Array, state: Array) -> None:
    """Turn whole years of shocks into the autoregression, which goes on from ``state`` and moves it on."""
    for step in range(len(values)):
        for site in range(len(state)):
            values[step, site] += links[step % len(links), site] * state[site]
            state[site] = values[step, site]


class FilterSampler:
    """A symmetric moving average for each month, all of one noise. ``attained`` is as in ``ChainSampler``."""

    def __init__(
        self, structures: Sequence[Structures], wanted: Array, length: int, monitor: Monitor
    ) -> None:
        self.reach, self.length = max(one.reach for one in structures), length
        self._watch = Watch(monitor)
        self.size = next_fast_len(length + 2 * self.reach, real=True)
        weights = np.stack([_weights(one, self.reach) for one in monitor.each(structures)], axis=1)
        self.gains = rfft(weights, self.size)
        self.likeness = np.sum(weights * np.roll(weights, -1, axis=0), axis=-1)  # of a month and the next
        overlaps = weights @ weights.transpose(0, 2, 1)
        self.factors = np.array([_factor(one, np.ones(len(one)), monitor) for one in wanted / overlaps])
        self.attained = overlaps * (self.factors @ self.factors.transpose(0, 2, 1))

    def pieces(self, axis: TimeAxis, random: np.random.Generator, steps: int) -> Iterator[Array]:
        """Each has so many ``steps``, rounded up to whole lengths. That changes no value."""
        margin, length = 2 * self.reach, self.length
        noise = self._noise(axis, np.arange(-self.reach, self.reach), random)
        for piece in _spans(len(axis), steps, length):
            noise = np.hstack([noise[:, -margin:], self._noise(axis, piece + self.reach, random)])
            (season, onward), values = self._seasons(axis, piece), np.zeros((len(piece), len(noise)))
            for first in range(0, len(piece), length):
                own = slice(first, first + length)
                self._filter(noise[:, first : own.stop + margin], season[own], onward[own], values[own])
            _standardise(values, season, onward, self.likeness)
            yield values

    def _filter(self, noise: Array, season: Array, onward: Array, values: Array) -> None:
        spectrum, count = rfft(noise, self.size), len(self.gains)
        used = np.union1d(season, (season[onward > 0] + 1) % count)
        for some in np.array_split(used, min(len(used), 1 + len(used) * spectrum.size // VALUES_AT_ONCE)):
            self._watch.monitor.check()
            filtered = irfft(spectrum * self.gains[some], self.size, overwrite_x=True)
            _blend(values, filtered, 2 * self.reach, some, season, onward, count)

    def _noise(self, axis: TimeAxis, steps: Array, random: np.random.Generator) -> Array:
        noise = random.standard_normal((len(steps), self.factors.shape[1]))
        seasons = _months(axis.calendar, axis.times(steps))[0] % len(self.factors)
        for season in np.flatnonzero(np.bincount(seasons)):
            rows = np.flatnonzero(seasons == season)
            noise[rows] = noise.take(rows, axis=0) @ self.factors[season].T
        return noise.T

    def _seasons(self, axis: TimeAxis, steps: Array) -> tuple[Array, Array]:
        """Each step's season, and how far it has given way to the next."""
        times = axis.times(steps)
        months, ends = _months(axis.calendar, times - _JOIN)
        return months % len(self.gains), np.maximum(1 - (ends + _JOIN - times) / (2 * _JOIN), 0)


def _spans(total: int, steps: int, unit: int) -> Iterator[Array]:
    """The steps up to ``total``, so many at a time. Both are rounded up to whole units."""
    total, steps = (-(-count // unit) * unit for count in (total, steps))
    return (np.arange(first, min(first + steps, total)) for first in range(0, total, steps))


def _months(calendar: Calendar, times: Array) -> tuple[Array, Array]:
    """For rising times, the month from 0 and when it ends. There are far fewer months to date than times."""
    first, last = calendar.dates(times[[0, -1]])[0]
    months = np.arange(12 * (last + 1 - first))
    ends = calendar.seconds(first, months + 2)
    counts = np.diff(np.searchsorted(times, ends), prepend=0)
    return np.repeat(months % 12, counts), np.repeat(ends, counts)


@kernel()
def _blend(
    values: Array, filtered: Array, margin: int, some: Array, season: Array, onward: Array, count: int
) -> None:
    """Add to (step, site) values their shares of the (season, site, step) results of ``some`` filters."""
    for place, one in enumerate(some):
        before = (one - 1) % count
        for step in range(len(values)):
            share = (season[step] == one) * (1 - onward[step]) + (season[step] == before) * onward[step]
            if share:
                for site in range(values.shape[1]):
                    values[step, site] += share * filtered[place, site, margin + step]


@kernel()
def _standardise(values: Array, season: Array, onward: Array, likeness: Array) -> None:
    for step in np.flatnonzero(onward):
        for site in range(values.shape[1]):
            values[step, site] /= _deviation_between(onward[step], likeness[season[step], site])


def piece_length(structures: Sequence[Structures]) -> int:
    """In steps: long enough that the filters' margins do not take most of the work."""
    return max([LEAST_PIECE, *(2 * one.reach for one in structures)])


def _weights(structures: Structures, reach: int) -> Array:
    """(season, lag from −reach to reach): the transform of the root of the spectrum (Koutsoyiannis 2000)."""
    correlation = structures(np.arange(2 * reach + 1))
    spectrum = rfft(np.hstack([correlation, correlation[:, -2:0:-1]])).real
    weights = np.roll(irfft(np.sqrt(np.maximum(spectrum, 0))), reach, axis=1)[:, : 2 * reach + 1]
    return weights / np.linalg.norm(weights, axis=1, keepdims=True)


class SlowSampler:
    """A sum of autoregressions whose spans double, at the knots. ``attained`` is (site, site)."""

    def __init__(self, parts: Sequence[Slow], wanted: Array, periods: Periods, monitor: Monitor) -> None:
        self.spacing = knot_spacing(periods)
        longest = 3 * max(part.horizon for part in parts) * periods.count * periods.steps / self.spacing
        links = np.r_[0, np.exp(-1 / 2.0 ** np.arange(-1, np.log2(longest) + 1))]
        lags = np.unique(np.r_[0, np.geomspace(1, longest, 120).round()])
        shares = np.array(
            [
                _mixture(part.at_knots(lags * self.spacing, periods), links ** lags[:, None])
                for part in monitor.each(parts)
            ]
        )
        used = shares.any(axis=0)
        self.links, self.weights = links[used], np.sqrt(shares[:, used]).T
        self.likeness = shares @ links  # of a knot and the next
        overlaps = self.weights.T @ self.weights
        self.factor = _factor(
            np.clip(wanted / np.maximum(overlaps, 1e-3), -1, 1), np.ones(len(parts)), monitor
        )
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
            yield piece, _between(knots, before - first, onward, self.likeness)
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


@kernel()
def _between(knots: Array, before: Array, onward: Array, likeness: Array) -> Array:
    """(step, site): standard values so far ``onward`` from the knots ``before`` them to the next."""
    values = np.empty((len(before), len(likeness)))
    for step, knot in enumerate(before):
        share = onward[step]
        for site in range(len(likeness)):
            blend = (1 - share) * knots[knot, site] + share * knots[knot + 1, site]
            values[step, site] = blend / _deviation_between(share, likeness[site])
    return values


def _mixture(correlation: Array, exponentials: Array) -> Array:
    """The shares, adding up to 1, with which the exponentials (lag, span) come nearest to a correlation."""
    weights = 1 / (1.02 - correlation)
    shares = nnls(exponentials * weights[:, None], correlation * weights, maxiter=10_000)[0]
    return shares / shares.sum()


@kernel()
def _deviation_between(onward: float, likeness: float) -> float:
    """Of a blend of two standard values with this correlation."""
    return np.sqrt(1 - 2 * (onward * (1 - onward)) * (1 - likeness))


def _factor(covariance: Array, variances: Array, monitor: Monitor) -> Array:
    """B, where B Bᵀ has these variances and lies near the covariance, which need not be possible."""
    shift = np.zeros(len(variances))
    for _ in range(_ROUNDS):
        monitor.check()
        factor = symmetric_root(covariance + np.diag(shift), 1e-12)
        found = np.sum(factor**2, axis=1)
        if np.abs(found - variances).max() < 1e-4:
            break
        shift += variances - found
    return factor * np.sqrt(variances / found)[:, None]
