"""The time and memory of all statistics of one hourly series, beside a plain climacogram by pandas.

source scripts/environment.sh; python3 benchmarks/scales_speed.py
"""

import time
import tracemalloc

import numpy as np
import pandas as pd
from network_data import QUIET, print_table
from scales_processes import persistent, rain, with_gaps
from stochos.engine.scaling.statistics.study import ScaleOptions, study_scales
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series


def row(steps):
    rng = np.random.default_rng(1)
    values = with_gaps(rng, rain(persistent(rng, steps, 0.75), 0.88), 0.05, 100)
    series = Series(TimeAxis.starting("2001", "1h", steps), ("a",), values[:, None])
    tracemalloc.start()
    scales = study_scales(series, ScaleOptions(), QUIET).stations[0].scales
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    start = time.process_time()
    study_scales(series, ScaleOptions(), QUIET)
    middle = time.process_time()
    for scale in scales:
        pd.Series(values).groupby(np.arange(steps) // scale).mean().var()
    ours, plain = middle - start, time.process_time() - middle
    return [
        f"{steps:,}",
        f"{len(scales)}",
        f"{ours:.1f}",
        f"{ours / plain:.1f}×",
        f"{peak / values.nbytes:.0f}×",
    ]


if __name__ == "__main__":
    header = ["Steps", "Scales", "Seconds", "Over a plain climacogram", "Memory over the series'"]
    print_table(header, map(row, (100_000, 1_000_000, 5_000_000)))
