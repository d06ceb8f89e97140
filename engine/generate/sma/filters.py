"""The symmetric moving average xᵢ = Σ a₍ⱼ₎ vᵢ₊ⱼ of white noise v, by FFT.

The transform of the coefficients a is the square root of the spectrum of x (Koutsoyiannis 2000).
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Union

import numpy as np
from scipy import fft

from ...arrays import Array
from ...stats.climacogram.models import Climacogram
from .noise import Noise, Normal

REACH, _MOST_REACH = 2**17, 2**19  # of a stream's coefficients, to either side
_REACH_IN_MEMORIES = 256
_LEAST_RING, _MOST_RING = 2**10, 2**19  # half of its steps
_NEGLIGIBLE = 1e-5  # of the variance
_SMOOTHING = 1 / 32  # of the reach: the width of the bell that tells slow from fast
_KNOTS_IN_SMOOTHING = 8
_FAR_KNOT = 200


@dataclass(frozen=True, eq=False)
class Ring:
    """An average of noise that closes on itself. Its covariances are exact up to half way round.

    ``response`` is the transform of the coefficients.
    """

    response: Array

    @classmethod
    def of(cls, climacogram: Climacogram, length: int) -> Ring:
        """For so many steps. A ring that is short beside the memory has no valid spectrum, and is doubled."""
        half = max(fft.next_fast_len(length, real=True), _LEAST_RING)
        while True:
            spectrum = _spectrum(climacogram.autocovariance(np.arange(half + 1)))
            if half >= _MOST_RING or np.mean(np.minimum(spectrum, 0)) > -_NEGLIGIBLE * np.mean(spectrum):
                return cls(np.sqrt(np.maximum(spectrum, 0)))
            half *= 2

    @property
    def coefficients(self) -> Array:
        """From a₀ round the ring, so that the last is a₁ again."""
        return fft.irfft(self.response)

    @property
    def variance(self) -> float:
        return float(np.sum(self.coefficients**2))

    def draw(self, noise: Noise, rng: np.random.Generator) -> Array:
        """Once round."""
        return fft.irfft(self.response * fft.rfft(noise.draw(rng, 2 * len(self.response) - 2)))

    def pieces(self, noise: Noise, rng: np.random.Generator, length: int) -> Iterator[Array]:
        yield self.draw(noise, rng)[:length].copy()


@dataclass(frozen=True, eq=False)
class Stream:
    """An average made a piece at a time, by overlap-save, for a series too long for a ring.

    Coefficients of a limited reach would lose the persistence beyond it. So the spectrum is split: ``fast``
    has it all but for its rise at the lowest frequencies, and ``slow`` has that rise, at knots ``spacing``
    steps apart. Each slow value stands for thousands of noise values, and is therefore normal.
    """

    fast: Ring
    slow: Ring
    spacing: int

    @classmethod
    def of(cls, climacogram: Climacogram, length: int, reach: int = REACH) -> Stream:
        width = reach * _SMOOTHING
        spacing = int(width / _KNOTS_IN_SMOOTHING)
        knots = fft.next_fast_len(length // spacing + 2 * reach // spacing, real=True)
        coarse = _spectrum(_block_covariances(climacogram, spacing, knots))
        fine = _spectrum(climacogram.autocovariance(np.arange(reach + 1)))
        slow_share, fine_share = _bell(len(coarse), width / spacing), _bell(len(fine), width)
        level = max(coarse[slow_share > 1e-4].min(), 0.0)
        slow = slow_share * (coarse - level)
        fast = fine - fine_share * (fine - level * spacing)
        return cls(Ring(np.sqrt(np.maximum(fast, 0))), Ring(np.sqrt(np.maximum(slow, 0))), spacing)

    @property
    def coefficients(self) -> Array:
        """Those of the noise, as in a ring."""
        return self.fast.coefficients

    @property
    def variance(self) -> float:
        return self.fast.variance + self.slow.variance

    def pieces(self, noise: Noise, rng: np.random.Generator, length: int) -> Iterator[Array]:
        size = len(self.coefficients)
        response = fft.rfft(fft.fftshift(self.coefficients), 2 * size)
        slow, earlier = self.slow.draw(Normal(), rng), noise.draw(rng, size)
        for first in range(0, length, size):
            later = noise.draw(rng, size)
            fast = fft.irfft(response * fft.rfft(np.concatenate([earlier, later])))[size:]
            knot, past = np.divmod(np.arange(first, min(first + size, length)), self.spacing)
            yield fast[: len(knot)] + slow[knot] + past / self.spacing * (slow[knot + 1] - slow[knot])
            earlier = later


Filter = Union[Ring, Stream]


def filter_for(climacogram: Climacogram, length: int) -> Filter:
    """A ring if the series is no longer than a piece of a stream.

    A long memory gets a longer reach, or it would fall to the slow part, which carries no skewness.
    """
    memory, reach = max(getattr(part, "length", 0.0) for part in climacogram.parts), REACH
    while reach < min(_REACH_IN_MEMORIES * memory, _MOST_REACH):
        reach *= 2
    return Ring.of(climacogram, length) if length <= 2 * reach else Stream.of(climacogram, length, reach)


def _spectrum(covariances: Array) -> Array:
    """Of covariances at lags from 0 to half way round a ring."""
    return fft.dct(covariances, type=1)


def _bell(count: int, width: float) -> Array:
    """The transform of a normal density, at so many frequencies from 0 to one half."""
    return np.exp(-np.minimum(2 * (np.pi * width * np.linspace(0, 0.5, count)) ** 2, 200))


def _block_covariances(climacogram: Climacogram, size: int, count: int) -> Array:
    """Between the means of blocks of ``size`` steps that lie from 0 to ``count`` blocks apart."""
    covariances = climacogram.autocovariance(size * np.arange(count + 1.0))
    near = np.abs(np.arange(-1, min(count, _FAR_KNOT) + 2))
    second_differences = np.diff(near**2 * climacogram(size * np.maximum(near, 1)), 2)
    covariances[: len(second_differences)] = second_differences / 2
    return covariances
