"""A Gibbs sampler for what a record leaves unknown: its gaps, its dry values and each step's scatter."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...cached import cached_property
from ...errors import StochosError
from ...language import tr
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

    @cached_property
    def gaps(self) -> Array:
        return np.isnan(self.latent)

    @cached_property
    def counts(self) -> Array:
        """How many values each station has."""
        return np.sum(~self.gaps, axis=0)

    def without(self, cells: Array) -> Evidence:
        """With these cells as gaps."""
        return Evidence(self.axis, np.where(cells, np.nan, self.latent), self.dry & ~cells)


class Chain:
    """Each ``advance`` gives a new draw. All gaps are drawn at once, so long ones mix as fast as short."""

    def __init__(
        self, evidence: Evidence, process: Process, rng: np.random.Generator, start: Array | None = None
    ) -> None:
        """``start`` is another chain's draw. Without one, the first few draws are still on their way."""
        self.evidence, self.rng = evidence, rng
        self.seasons = process.seasons.of(evidence.axis)
        self.weights: Array = np.ones(len(evidence.axis))
        self._gaps, self._dry = np.ascontiguousarray(evidence.gaps), np.ascontiguousarray(evidence.dry)
        self._cells = np.flatnonzero(self._gaps)
        self._steps, self._stations = np.divmod(self._cells, self._gaps.shape[1])
        self._limits = np.ascontiguousarray(np.where(self._gaps, 0.0, evidence.latent))
        self._short = np.flatnonzero((evidence.counts < len(evidence.axis) / 2) & (evidence.counts > 2))
        self._mean: Array = np.zeros(self._gaps.shape)
        self._starts, self._taps, self._envelope = np.zeros(1, int), 0, np.empty(0)
        guess = self._limits - 0.7 if start is None else start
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
        if taps != self._taps:
            self._lay_out_gaps(taps)

    def _lay_out_gaps(self, taps: int) -> None:
        """Where each gap's column starts in their precision matrix."""
        reached = np.searchsorted(self._steps, self._steps + taps)
        self._starts, self._taps = np.r_[0, np.cumsum(reached - np.arange(len(reached)))], taps
        if self._starts[-1] > MOST_PAIRS:
            raise StochosError(
                tr(
                    "The {count:,} gaps would need {size:,.0f} GB of memory, and the limit is "
                    "{most_pairs:.0f}. Leave out the stations or the years with the most gaps.",
                    count=len(reached),
                    size=8e-9 * self._starts[-1],
                    most_pairs=8e-9 * MOST_PAIRS,
                )
            )

    def centre_on(self, mean: Array) -> None:
        """Go on from the present draw with another mean, (step, station)."""
        self._y, self._mean = self.latent - mean, mean
        self._bounds: Array = np.ascontiguousarray(self._limits - mean)
        self._white = self._whitened()

    def rescale_short_records(self) -> None:
        """Give the gaps of each short record the level and scale of its values. Call ``follow`` next.

        Gaps are drawn at the old level and scale, and where they are most of a record they would hold it
        there for hundreds of rounds. This is parameter expansion (Liu, Rubin and Wu 1998).
        """
        for station in self._short:
            gaps = self._gaps[:, station]
            factor, shift = self._best_line(station, ~gaps)
            self._y[gaps, station] = (self._y[gaps, station] - shift) / factor

    def _best_line(self, station: int, known: Array) -> tuple[float, float]:
        """The most likely a and b such that a·y + b at the known steps follows the present process."""
        yy, yb, bb, yw, bw = moves.line_products(
            station, known, self._y, self._white, self._whitening, self._regimes, self.weights
        )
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
            self._redraw_gaps(*self._gap_law())
            self._redraw_rest()

    def draw(self, spread: float = 1.0) -> Array:
        """Advance, and give the draw, with the gaps ``spread`` times as far from their mean as they fell."""
        factor, pull = self._gap_law()
        centre = self._centre(factor, pull)
        self._redraw_gaps(factor, pull)
        latent = self.latent
        latent[self._gaps] += (spread - 1) * (self._y.take(self._cells) - centre)
        self._redraw_rest()
        return latent

    def forecast(self) -> tuple[Array, Array]:
        """The mean and standard deviation of each gap, row by row, given the present draw of all else."""
        factor, pull = self._gap_law()
        return self._centre(factor, pull) + self._mean.take(self._cells), self._deviations(factor)

    def predict(self) -> tuple[Array, Array]:
        """Give the ``forecast``, and advance."""
        factor, pull = self._gap_law()
        centre = self._centre(factor, pull)
        self._redraw_gaps(factor, pull)
        self._redraw_rest()
        return centre + self._mean.take(self._cells), self._deviations(factor)

    def _deviations(self, factor: Array) -> Array:
        if len(factor):
            envelope.invert(factor, self._starts)
        return np.sqrt(factor[self._starts[:-1]])

    def _whitened(self) -> Array:
        white = np.empty(self._y.shape)
        for regime, whitening in enumerate(self._whitening):
            steps = np.flatnonzero(self._regimes == regime)
            # The first steps have no past, and their regimes give it no weight.
            total = self._y.take(steps, axis=0) @ whitening[0]
            for lag in range(1, len(whitening)):
                total += self._y.take(steps - lag, axis=0, mode="clip") @ whitening[lag]
            white[steps] = total
        return white

    def _gap_law(self) -> tuple[Array, Array]:
        """The factor L of the gaps' precision, and L⁻¹ times the slope of their log density."""
        law = (self._whitening, self._gram, self._regimes, self.weights)
        if len(self._envelope) != self._starts[-1]:  # it is kept, as fresh memory of this size is slow
            self._envelope = np.empty(self._starts[-1])
        factor = self._envelope
        pull = moves.gap_system(factor, self._steps, self._stations, self._starts, self._white, *law)
        envelope.factorise(factor, self._starts)
        envelope.solve_forward(factor, self._starts, pull)
        return factor, pull

    def _centre(self, factor: Array, pull: Array) -> Array:
        change = pull.copy()
        envelope.solve_backward(factor, self._starts, change)
        return change + self._y.take(self._cells)

    def _redraw_gaps(self, factor: Array, pull: Array) -> None:
        change = pull + self.rng.standard_normal(len(pull))
        envelope.solve_backward(factor, self._starts, change)
        cells = (self._steps, self._stations)
        moves.move_gaps(*cells, change, self._y, self._white, self._whitening, self._regimes)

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
