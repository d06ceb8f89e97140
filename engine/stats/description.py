"""The moments and L-moments that describe a sample with no gaps. What it is too small to show is NaN."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .lmoments import l_moments

MOMENTS = ("p_dry", "minimum", "maximum", "mean", "sd", "skewness", "kurtosis")
L_MOMENTS = ("l_scale", "l_cv", "l_skew", "l_kurt")


def description(sample: Array) -> dict[str, float]:
    """The ``MOMENTS`` and the ``L_MOMENTS``."""
    if not len(sample):
        return dict.fromkeys((*MOMENTS, *L_MOMENTS), np.nan)
    plain = np.mean(sample == 0), sample.min(), sample.max(), sample.mean()
    return dict(zip((*MOMENTS, *L_MOMENTS), (*plain, *spread_and_shape(sample), *_l_moments(sample))))


def spread_and_shape(sample: Array) -> tuple[float, float, float]:
    """The standard deviation, and the skewness and kurtosis of unbiased cumulants: 0 and 3 if normal."""
    sd = skewness = kurtosis = np.nan
    if (n := len(sample)) > 1:
        sd = sample.std(ddof=1) if np.ptp(sample) else 0.0
    if sd > 0:
        scores = (sample - sample.mean()) / sd
        squares = scores**2
        if n > 2:
            skewness = n / (n - 1) / (n - 2) * (squares @ scores)
        if n > 3:
            excess = n * (n + 1) / (n - 1) * (squares @ squares) - 3 * (n - 1) ** 2
            kurtosis = 3 + excess / (n - 2) / (n - 3)
    return sd, skewness, kurtosis


def _l_moments(sample: Array) -> list[float]:
    mean, scale, third, fourth = l_moments(sample)
    if len(sample) > 1 and not np.ptp(sample):
        return [0.0, 0.0 if mean else np.nan, np.nan, np.nan]
    return [scale, scale / mean if mean else np.nan, third / scale, fourth / scale]
