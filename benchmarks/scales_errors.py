"""The errors of the Hurst coefficient, its interval and the climacogram, on series whose truth is known.

source scripts/environment.sh; python3 benchmarks/scales_errors.py
"""

import numpy as np
from network_data import print_table
from scales_processes import persistent, rain, routed, with_gaps
from stochos.engine.scaling.statistics.station import Anomalies
from stochos.engine.series.axis import TimeAxis
from stochos.engine.stats.climacogram.estimators import adjusted_climacogram, mode_climacogram
from stochos.engine.stats.climacogram.fitting import best_climacogram
from stochos.engine.stats.climacogram.hurst import estimate_hurst
from stochos.engine.stats.climacogram.models import HurstKolmogorov
from stochos.engine.stats.climacogram.sample import default_scales, sample_climacogram

RECORDS = 300
DAYS = 40 * 365
RNG = np.random.default_rng(2)


def noise(hurst, steps=DAYS, skewness=0.0):
    return persistent(RNG, steps, hurst, skewness)


def season(steps=DAYS):
    return np.sin(2 * np.pi * np.arange(steps) / 365.2425)


def river(hurst, steps=DAYS):
    latent = routed(noise(hurst, steps), 0.95)
    return np.exp(0.7 * latent / latent.std() + season(steps))


# The step, the Hurst coefficient, and what makes a record.
PROCESSES = [
    ("Normal", "1d", 0.3, lambda: noise(0.3)),
    ("Normal", "1d", 0.5, lambda: noise(0.5)),
    ("Normal", "1d", 0.8, lambda: noise(0.8)),
    ("Normal, 1,000 annual values", "1y", 0.9, lambda: noise(0.9, 1000)),
    ("Normal, 100 annual values", "1y", 0.7, lambda: noise(0.7, 100)),
    ("Normal, 30 annual values", "1y", 0.5, lambda: noise(0.5, 30)),
    ("Normal, 30 annual values", "1y", 0.8, lambda: noise(0.8, 30)),
    (
        "Strong seasons, 4 years",
        "1d",
        0.75,
        lambda: noise(0.75, 1461) * (2 + season(1461)) + 5 * season(1461),
    ),
    ("Skewed moving average", "1d", 0.75, lambda: noise(0.75, skewness=8)),
    ("Lognormal", "1d", 0.75, lambda: np.exp(noise(0.75))),
    ("Rain, 70% dry", "1d", 0.7, lambda: rain(noise(0.7), 0.7)),
    ("Rain, 90% dry, with a dry season", "1d", 0.5, lambda: rain(routed(noise(0.5), 0.5) + season(), 0.95)),
    ("Rain, 90% dry, with a dry season", "1d", 0.75, lambda: rain(noise(0.75) + season(), 0.95)),
    ("River, memory of 20 days", "1d", 0.5, lambda: river(0.5)),
    ("River, memory of 20 days", "1d", 0.75, lambda: river(0.75)),
    ("Memory of 100 days", "1d", 0.5, lambda: routed(noise(0.5), 0.99)),
    ("Memories of 3 and 30 days", "1d", 0.5, lambda: routed(noise(0.5), 0.7) + routed(noise(0.5), 0.97) / 2),
    ("Lag-one correlation 0.3, 100 annual values", "1y", 0.5, lambda: routed(noise(0.5, 100), 0.3)),
    (
        "Persistence under stronger short memory",
        "1d",
        0.8,
        lambda: routed(noise(0.5), 0.7) + 0.6 * noise(0.8),
    ),
    ("Normal, 40% of the days missing", "1d", 0.75, lambda: with_gaps(RNG, noise(0.75), 0.4, 1)),
    ("Normal, 40% of the years missing", "1d", 0.75, lambda: with_gaps(RNG, noise(0.75), 0.4, 365)),
    ("River, 40% of the weeks missing", "1d", 0.5, lambda: with_gaps(RNG, river(0.5), 0.4, 7)),
]


def plain_slope(values):
    """The usual estimate: a straight line through the classical climacogram."""
    scales = default_scales(int(np.isfinite(values).sum()))
    variances = sample_climacogram(values, scales)
    used = variances > 0
    return 1 + np.polyfit(np.log(scales[used]), np.log(variances[used]), 1)[0] / 2


def hurst_row(name, step, truth, make):
    found = []
    for _ in range(RECORDS):
        values = make()
        anomalies = Anomalies.of(
            TimeAxis.starting("2001", step, len(values)), values, annual=True, daily=True
        )
        hurst = estimate_hurst(anomalies.drops, 0.9)
        found.append([hurst.estimate, hurst.lower, hurst.upper, plain_slope(anomalies.values)])
    ours, lower, upper, plain = np.transpose(found) - truth
    errors = [
        text for one in (ours, plain) for text in (f"{one.mean():+.2f}", f"{np.mean(one**2) ** 0.5:.2f}")
    ]
    inside = np.mean((lower <= 0) & (upper >= 0))
    return [name, f"{truth}", *errors[:2], f"{inside:.0%}", f"{np.mean(upper - lower):.2f}", *errors[2:]]


def estimator_row(name, hurst, share, run):
    """At a scale of 100 in 2,000 steps. Each is a ratio to what it should be."""
    scales, truth, found = np.array([100]), HurstKolmogorov(1.0, hurst), []
    for _ in range(RECORDS):
        values = with_gaps(RNG, noise(hurst, 2000), share, run)
        count, classical = int(np.isfinite(values).sum()), sample_climacogram(values, scales)
        model = best_climacogram(values)
        others = [
            estimator(classical, scales, count, model)
            for estimator in (adjusted_climacogram, mode_climacogram)
        ]
        found.append([classical / truth.expected(scales, count), *([classical, *others] / truth(scales))])
    return [name, f"{hurst}", *(f"{one:.2f}" for one in np.nanmean(found, axis=0).ravel())]


if __name__ == "__main__":
    header = ["Series", "H", "Bias", "RMSE", "Inside", "Width", "Plain slope: bias", "RMSE"]
    print_table(header, (hurst_row(*process) for process in PROCESSES))
    gaps = [("None", 0.0, 1), ("30%, single steps", 0.3, 1), ("30%, runs of 50", 0.3, 50)]
    header = ["Gaps", "H", "Classical over its expectation", "Classical", "Adjusted", "Mode"]
    print_table(header, (estimator_row(name, hurst, *rest) for name, *rest in gaps for hurst in (0.5, 0.85)))
