"""A Gibbs sampler for what a record leaves unknown: its gaps, its dry values and each step's scatter."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...monitor import Monitor
from ...series.axis import TimeAxis
from . import envelope, moves
from .process import Process

MOST_PAIRS = 2_000_000_000  # of gaps that depend on each other; each takes 8 bytes


@dataclass(frozen=True, eq=False)
class Evidence:
    """``latent`` (step, station) is NaN in gaps, and an upper bound where ``dry``."""

    axis: TimeAxis
    latent: Array
    dry: Array

    @property
    def gaps(self) -> Array:
        return np.isnan(self.latent)


class Chain:
    """Each ``advance`` gives a new draw. All gaps are drawn at once, so long ones mix as fast as short."""

    def __init__(
        self, evidence: Evidence, process: Process, rng: np.random.Generator, start: Array | None = None
    ) -> None:
        """``start`` is another chain's draw. Without one, the first few draws are still on their way."""
        self.evidence, self.rng = evidence, rng
        self.seasons = process.seasons.of(evidence.axis)
        self.weights = np.ones(len(evidence.axis))
        self._gaps, self._dry = np.ascontiguousarray(evidence.gaps), np.ascontiguousarray(evidence.dry)
        self._steps, self._stations = map(np.ascontiguousarray, np.nonzero(self._gaps))
        self._mean: Array = np.zeros(self._gaps.shape)
        guess = np.nan_to_num(evidence.latent) - 0.7 if start is None else start
        self._y = np.where(self._gaps | self._dry, np.fmin(guess, evidence.latent), evidence.latent).copy("C")
        self.follow(process)

    @property
    def latent(self) -> Array:
        """The present draw, (step, station)."""
        return self._y + self._mean

    @property
    def shared_mean(self) -> Array:
        """The latent mean of all stations together, (step, 1)."""
        return self._mean.mean(axis=1, keepdims=True)

    @property
    def scatter(self) -> Array:
        """For each step, the sum of squares of the whitened innovations about their shared part."""
        return np.einsum("tk,tk->t", self._white[:, 1:], self._white[:, 1:])

    def follow(self, process: Process, mean: Array | None = None) -> None:
        """Go on from the present draw under other parameters. ``mean`` is the process's, if it is at hand."""
        self.process, order = process, min(len(process.lags), len(self.seasons))
        self._regimes = np.r_[len(process.seasons) + np.arange(order), self.seasons[order:]]
        self._whitening = np.ascontiguousarray(process.whitening(self.seasons[0]))
        regimes, taps, count = self._whitening.shape[:3]
        local = self._whitening[..., 1:].reshape(regimes, taps * count, count - 1)
        self._gram = (local @ local.transpose(0, 2, 1)).reshape(regimes, taps, count, taps, count)
        self.centre_on(process.mean(self.evidence.axis) if mean is None else mean)
        reached = np.searchsorted(self._steps, self._steps + taps)
        self._starts = np.r_[0, np.cumsum(reached - np.arange(len(reached)))]
        if self._starts[-1] > MOST_PAIRS:
            raise StochosError(
                f"The {len(reached):,} gaps would need {8e-9 * self._starts[-1]:,.0f} GB of memory, and the "
                f"limit is {8e-9 * MOST_PAIRS:.0f}. Leave out the stations or the years with the most gaps."
            )

    def centre_on(self, mean: Array) -> None:
        """Go on from the present draw with another mean, (step, station)."""
        self._y, self._mean = self.latent - mean, mean
        self._bounds: Array = np.ascontiguousarray(np.nan_to_num(self.evidence.latent) - mean)
        self._white = self._whitened()

    def rescale_short_records(self) -> None:
        """Give the gaps of each short record the level and scale of its values. Call ``follow`` next.

        Gaps are drawn at the old level and scale, and where they are most of a record they would hold it
        there for hundreds of rounds. This is parameter expansion (Liu, Rubin and Wu 1998).
        """
        for station in np.flatnonzero((self._gaps.mean(axis=0) > 0.5) & (np.sum(~self._gaps, axis=0) > 2)):
            gaps = self._gaps[:, station]
            factor, shift = self._best_line(station, ~gaps)
            self._y[gaps, station] = (self._y[gaps, station] - shift) / factor

    def _best_line(self, station: int, known: Array) -> tuple[float, float]:
        """The most likely a and b such that a·y + b at the known steps follows the present process."""
        taps, total = self._whitening.shape[1], len(known)
        steps = np.flatnonzero(np.convolve(known, np.ones(taps))[:total])
        changes = np.pad([known * self._y[:, station], known], ((0, 0), (taps - 1, 0)))
        rows = self._whitening[:, :, station][self._regimes[steps]]
        effects = sum(changes[:, steps + taps - 1 - lag, None] * rows[:, lag] for lag in range(taps))
        columns = np.concatenate([effects, self._white[None, steps]])
        columns[..., 1:] *= np.sqrt(self.weights[steps, None])
        (yy, yb, yw), (_, bb, bw), _ = columns.reshape(3, -1) @ columns.reshape(3, -1).T
        # With b eliminated, the log likelihood is n·ln a − ½·square·(a − 1)² − slope·(a − 1).
        square, slope = yy - yb**2 / bb + 1e-12, yw - yb * bw / bb
        factor = (square - slope + np.sqrt((square - slope) ** 2 + 4 * square * known.sum())) / (2 * square)
        factor = float(np.clip(factor, 0.5, 2.0))
        return factor, float(-(bw + (factor - 1) * yb) / bb)

    def advance(self, times: int = 1, monitor: Monitor | None = None) -> None:
        """Draw everything anew."""
        for _ in range(times):
            if monitor:
                monitor.check()
            self._redraw_gaps()
            self._redraw_rest()

    def draw(self, spread: float = 1.0) -> Array:
        """Advance, and give the draw, with the gaps ``spread`` times as far from their mean as they fell."""
        centre, _ = self._redraw_gaps()
        latent = self.latent
        latent[self._gaps] += (spread - 1) * (self._y[self._gaps] - centre)
        self._redraw_rest()
        return latent

    def predict(self) -> tuple[Array, Array]:
        """Advance, and give the mean and standard deviation that each gap was drawn from, row by row."""
        centre, factor = self._redraw_gaps()
        self._redraw_rest()
        if len(centre):
            envelope.invert(factor, self._starts)
        return centre + self._mean[self._gaps], np.sqrt(factor[self._starts[:-1]])

    def _whitened(self) -> Array:
        count, taps = self._y.shape[1], self._whitening.shape[1]
        padded, white = np.vstack([np.zeros((taps - 1, count)), self._y]), np.zeros(self._y.shape)
        for regime, whitening in enumerate(self._whitening):
            steps = np.flatnonzero(self._regimes == regime)
            white[steps] = sum(padded[steps + taps - 1 - lag] @ whitening[lag] for lag in range(taps))
        return white

    def _redraw_gaps(self) -> tuple[Array, Array]:
        cells, starts = (self._steps, self._stations), self._starts
        factor, centre = moves.gap_system(
            *cells, starts, self._white, self._whitening, self._gram, self._regimes, self.weights
        )
        envelope.factorise(factor, starts)
        envelope.solve_forward(factor, starts, centre)
        change = centre + self.rng.standard_normal(len(centre))
        envelope.solve_backward(factor, starts, centre)
        envelope.solve_backward(factor, starts, change)
        centre += self._y[cells]
        moves.move_gaps(*cells, change, self._y, self._white, self._whitening, self._regimes)
        return centre, factor

    def _redraw_rest(self) -> None:
        state = (self._y, self._white, self._bounds, self._dry)
        law = (self._whitening, self._regimes, self.weights, self.rng)
        if self._dry.any():
            moves.shift_dry(*state, self._gaps, *law)
            moves.redraw_dry(*state, *law)
        freedom, order = self.process.freedom, len(self.process.lags)
        if np.isfinite(freedom):
            shape, rate = (freedom + self._y.shape[1] - 1) / 2, (freedom - 2 + self.scatter[order:]) / 2
            self.weights[order:] = self.rng.standard_gamma(shape, len(rate)) / rate
