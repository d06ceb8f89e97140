"""The time and memory to fit and fill one series of 100,000 steps, and of ten times as many.

source scripts/environment.sh; python3 benchmarks/series_speed.py
"""

import time
import tracemalloc

import numpy as np
from network_data import QUIET, print_table
from scipy import signal, stats
from stochos.engine.infill.single.filling import SeriesFilling
from stochos.engine.infill.single.fitting import fit_series_model
from stochos.engine.infill.single.options import SeriesOptions
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series

STEPS = (100_000, 1_000_000)
LAWS = {
    "Temperature": lambda z, year, day: 10 + 8 * year + 3 * day + 4 * z,
    "Rain, 88% dry": lambda z, year, day: stats.expon.ppf(
        np.clip((stats.norm.cdf(z + 0.1 * year) - 0.88) / 0.12, 0, 1 - 1e-12)
    ).round(2),
}


def generate(law, steps):
    """Hourly values with a fast and a slow part. A fifth are missing, in runs of 1 to 1,000 steps."""
    rng, hours = np.random.default_rng(1), np.arange(steps)
    parts = [signal.lfilter([np.sqrt(1 - a**2)], [1, -a], rng.standard_normal(steps)) for a in (0.85, 0.995)]
    values = law(0.9 * parts[0] + 0.436 * parts[1], *(np.sin(2 * np.pi * hours / one) for one in (8766, 24)))
    for run in (1, 10, 100, 1000):
        values[(rng.random(steps // run + 1) < 0.055).repeat(run)[:steps]] = np.nan
    return Series(TimeAxis.starting("1900-01-01", "1h", steps), ("a",), values[:, None])


def fill(series):
    model = fit_series_model(series, SeriesOptions(), QUIET)
    SeriesFilling(model, series, None, QUIET).estimates("balanced", 0.9, 1, QUIET)


def measure(series):
    """CPU seconds, and the peak of the arrays in MB."""
    tracemalloc.start()
    fill(series)
    peak = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    start = time.process_time()
    fill(series)
    return time.process_time() - start, peak


def row(name, law):
    fill(generate(law, 30_000))  # compiles
    (short, small), (long, large) = (measure(generate(law, steps)) for steps in STEPS)
    return [
        name,
        f"{short:.1f}",
        f"{long:.0f}",
        f"{long / short:.1f}×",
        f"{small:.0f}",
        f"{large:.0f}",
        f"{large / small:.1f}×",
    ]


if __name__ == "__main__":
    header = [
        "Series",
        "100,000 steps (s)",
        "1,000,000 (s)",
        "Time",
        "100,000 (MB)",
        "1,000,000 (MB)",
        "Memory",
    ]
    print_table(header, (row(*case) for case in LAWS.items()))
