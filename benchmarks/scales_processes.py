"""Series whose Hurst coefficient is known, made without the project's own models."""

import numpy as np
from scipy import signal, stats


def noise_spectrum(hurst, steps):
    """The eigenvalues of the circulant covariance of fractional Gaussian noise (Davies and Harte 1987)."""
    powers = np.abs(np.arange(-1.0, steps + 2)) ** (2 * hurst)
    covariances = np.diff(powers, 2) / 2
    return np.maximum(np.fft.rfft(np.r_[covariances, covariances[-2:0:-1]]).real, 0)


def persistent(rng, steps, hurst, skewness=0.0):
    """A moving average of normal or Gamma noise, with the exact covariances of fractional noise."""
    noise = stats.pearson3.rvs(skewness, size=2 * steps, random_state=rng)
    return np.fft.irfft(np.sqrt(noise_spectrum(hurst, steps)) * np.fft.rfft(noise))[:steps]


def routed(values, memory):
    """Through a linear reservoir, which leaves the Hurst coefficient as it is. Of unit variance if white."""
    start = min(len(values), int(10 / (1 - memory)))
    padded = np.r_[values[:start][::-1], values]
    return signal.lfilter([np.sqrt(1 - memory**2)], [1, -memory], padded)[start:]


def rain(latent, dry):
    """Zero for this share of standard normal values, and else Gamma."""
    wet = np.clip((stats.norm.cdf(latent) - dry) / (1 - dry), 0, 1 - 1e-12)
    return np.where(wet > 0, stats.gamma.ppf(np.where(wet > 0, wet, np.nan), 0.7, scale=8), 0.0)


def with_gaps(rng, values, share, run):
    """With this share of its runs of so many steps missing."""
    hidden = np.repeat(rng.random(len(values) // run + 1) < share, run)[: len(values)]
    return np.where(hidden, np.nan, values)
