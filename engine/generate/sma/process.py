"""A stationary process with a given climacogram and four moments."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy import fft

from ...arrays import Array
from ...errors import StochosError, sentences
from ...language import tr
from ...monitor import Monitor
from ...stats.climacogram.models import Climacogram
from .filters import Filter, Ring, filter_for
from .moments import Damping, Moments
from .noise import Noise, noise_with

_ROOMY_MARGIN = 1.1
_MOST_ADDED_VARIANCE = 0.005
_SCATTERED = 2**20


@dataclass(frozen=True, eq=False)
class Process:
    """The moving average of ``noise`` through ``filter``, for up to ``length`` steps."""

    climacogram: Climacogram
    moments: Moments
    length: int
    filter: Filter
    noise: Noise

    @classmethod
    def of(cls, climacogram: Climacogram, moments: Moments, length: int, monitor: Monitor) -> Process:
        """The climacogram is scaled to the moments' variance. A kurtosis of NaN is chosen to suit."""
        climacogram, average, damping = _filtered(climacogram, moments.deviation, length, monitor)
        if math.isnan(moments.kurtosis):
            moments = replace(moments, kurtosis=damping.open_kurtosis(moments.skewness))
        elif moments.kurtosis < damping.least_kurtosis(moments.skewness):
            raise StochosError(_feasible_range(moments, damping))
        return cls(climacogram, moments, length, average, _noise_for(moments, damping))

    @classmethod
    def near(
        cls, climacogram: Climacogram, moments: Moments, length: int, monitor: Monitor, *, open_tailed: bool
    ) -> Process:
        """With the kurtosis raised if it is impossible or, if ``open_tailed``, would need bounded noise."""
        climacogram, average, damping = _filtered(climacogram, moments.deviation, length, monitor)
        least = damping.least_kurtosis(moments.skewness, _ROOMY_MARGIN)
        least = max(least, damping.open_kurtosis(moments.skewness)) if open_tailed else least
        moments = replace(moments, kurtosis=max(moments.kurtosis, least))
        return cls(climacogram, moments, length, average, _noise_for(moments, damping))

    @property
    def noise_shape(self) -> tuple[float, float]:
        """The skewness and kurtosis of the noise."""
        damping = Damping.of(self.filter.coefficients, self.filter.variance)
        return damping.of_noise(self.moments.skewness, self.moments.kurtosis)

    def pieces(self, rng: np.random.Generator, length: int) -> Iterator[Array]:
        """A realisation of so many steps."""
        return (self.moments.mean + piece for piece in self.filter.pieces(self.noise, rng, length))

    def draw(self, rng: np.random.Generator, length: int) -> Array:
        """The same, in one array."""
        return np.concatenate([*self.pieces(rng, length)])

    def scattered(self, rng: np.random.Generator) -> Array:
        """A million values from the marginal distribution.

        A persistent realisation shows only a part of it. Shuffled coefficients give the same distribution
        with no persistence, but for the level of the whole ring, which is drawn anew for each value.
        """
        shuffled = rng.permutation(self.filter.coefficients)
        ring = Ring(fft.rfft(shuffled - shuffled.mean()))
        values = np.concatenate([ring.draw(self.noise, rng) for _ in range(-(-_SCATTERED // len(shuffled)))])
        values *= np.sqrt(ring.variance) / values.std()
        rest = max(self.filter.variance - ring.variance, 0)
        return self.moments.mean + values + np.sqrt(rest) * rng.standard_normal(len(values))


def _filtered(
    climacogram: Climacogram, deviation: float, length: int, monitor: Monitor
) -> tuple[Climacogram, Filter, Damping]:
    climacogram = climacogram.scaled(deviation**2 / float(climacogram(1)))
    average = filter_for(climacogram, length)
    if (added := average.variance / deviation**2 - 1) > _MOST_ADDED_VARIANCE:
        monitor.warn(
            tr(
                "No process has exactly this {name} climacogram. The nearest has {added:.1%} more variance. "
                "Lower the fractal parameter or the time scale.",
                name=climacogram.name,
                added=added,
            )
        )
    return climacogram, average, Damping.of(average.coefficients, average.variance)


def _noise_for(moments: Moments, damping: Damping) -> Noise:
    return noise_with(*damping.of_noise(moments.skewness, moments.kurtosis))


def _feasible_range(moments: Moments, damping: Damping) -> str:
    """Both ways out, rounded so that either number can be typed in."""
    least = math.ceil(100 * damping.least_kurtosis(moments.skewness)) / 100
    most = np.floor(100 * damping.most_skewness(moments.kurtosis)) / 100
    return sentences(
        tr(
            "A skewness of {skewness:.4g} with a kurtosis of {kurtosis:.4g} is impossible for a moving "
            "average with this dependence.",
            skewness=moments.skewness,
            kurtosis=moments.kurtosis,
        ),
        tr(
            "With that skewness the kurtosis must be at least {least:g}; with that kurtosis the skewness "
            "must lie between {lowest:g} and {highest:g}.",
            least=least,
            lowest=-most + 0,
            highest=most,
        )
        if most >= 0
        else tr("With that skewness the kurtosis must be at least {least:g}.", least=least),
        tr(
            "The kurtosis is counted so that a normal distribution has 3, and weaker dependence widens the "
            "range."
        ),
    )
