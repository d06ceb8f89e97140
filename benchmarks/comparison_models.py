"""Small generators with known laws, true and faulty, on which ``compareseries`` is scored."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.signal import lfilter
from scipy.special import log_ndtr, ndtri
from stochos.engine.generate.synthetic import synthetic_axis
from stochos.engine.parallel import random_stream
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

_WARM_UP = 40  # years


@dataclass(frozen=True)
class Climate:
    """A latent Gaussian process with a quick and a slow part, turned into rain or flow with seasons.

    Flow is lognormal with a spread of ``tail``. Wet values of rain are Weibull, to the power ``tail``.
    """

    step: str
    years: int
    stations: int
    memory: float  # of the quick part, from step to step
    slow: float  # the share of the variance that changes from year to year, with a correlation of 0.7
    link: float  # between any two stations
    tail: float
    dry: float = 0.0
    resolution: float = 0.0  # of the gauge
    gaps: float = 0.0
    unit: float = 1.0
    drizzle: float = 0.0  # the share of dry steps that get a little rain
    cap: float = np.inf  # on the latent value

    def realisation(self, seed, number, start=2001):
        rng, axis = random_stream(seed, number), synthetic_axis(Step.parse(self.step), start, self.years)
        quick = self._markov(rng, len(axis) + 200, self.memory)[200:]
        slow = self._markov(rng, self.years + _WARM_UP, 0.7)[_WARM_UP:][axis.years() - start]
        latent = np.minimum(np.sqrt(1 - self.slow) * quick + np.sqrt(self.slow) * slow, self.cap)
        season = np.cos(2 * np.pi * axis.months() / 12)[:, None]
        if self.dry:
            wet = log_ndtr(-(ndtri(self.dry) + 0.4 * season))
            values = 5 * np.maximum(wet - log_ndtr(-latent), 0) ** self.tail
            values[(values == 0) & (rng.random(values.shape) < self.drizzle)] = 0.2
        else:
            values = 100 * np.exp(self.tail * latent + 0.5 * season)
        return Series(axis, tuple(f"S{number}" for number in range(self.stations)), self.unit * values)

    def record(self, seed):
        """Another realisation, as gauges would have it: rounded, and with gaps of up to 60 steps."""
        series, rng = self.realisation(seed, 10**6, 1961), random_stream(seed, 10**6 + 1)
        values = series.values
        if self.resolution:
            values = np.round(np.round(values / self.resolution) * self.resolution, 6)
        for column in values.T:
            for first in rng.integers(0, len(column), int(self.gaps * len(column) / 30)):
                column[first : first + rng.integers(1, 60)] = np.nan
        return series.with_values(values)

    def ensemble(self, seed, count, **faults):
        model = replace(self, **faults)
        return ([model.realisation(seed, number)] for number in range(count))

    def _markov(self, rng, length, memory):
        noise = rng.standard_normal((length, self.stations + 1))
        linked = np.sqrt(self.link) * noise[:, :1] + np.sqrt(1 - self.link) * noise[:, 1:]
        return lfilter([np.sqrt(1 - memory**2)], [1, -memory], linked, axis=0)
