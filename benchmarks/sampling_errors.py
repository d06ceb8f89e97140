"""Hide a tenth of a flow record in runs, fill it by Direct Sampling, and compare.

python3 benchmarks/sampling_errors.py DATA

The figures of each row are taken over the hidden values of several patterns of gaps together.
"""

import sys
from functools import cache
from pathlib import Path

import numpy as np
from network_data import QUIET, print_table
from stochos.engine import read_series
from stochos.engine.infill.sampling.filling import SamplingFilling
from stochos.engine.infill.sampling.options import SamplingOptions

DANUBE, FLANDERS, USGS = "danube-daily-flow", "flanders-3hourly-flow", "usgs-hourly-flow"
# The folder, the target and its auxiliaries, the length of the runs, and the share hidden of each auxiliary.
CASES = [
    (DANUBE, "D05 D04", 3, 0),
    (DANUBE, "D05 D04", 30, 0),
    (DANUBE, "D05 D04", 30, 0.2),
    (DANUBE, "D05", 30, 0),
    (DANUBE, "D01 D02", 300, 0),
    (DANUBE, "D01 D02 D13", 300, 0),
    (DANUBE, "D16 D17", 30, 0),
    (DANUBE, "D20 D21", 100, 0),
    (DANUBE, "D28 D29", 10, 0),
    (FLANDERS, "L06_347 LS06_348", 8, 0),
    (FLANDERS, "L06_347 LS06_348", 80, 0),
    (USGS, "01075000", 6, 0),
    (USGS, "01075000", 48, 0),
    (USGS, "08159000", 24, 0),
    (USGS, "09107000", 240, 0),
]
PATTERNS = 3
HEADER = ["Target", "From", "Step", "Gaps", "Mean", "One", "Inside", "High"]
HEADER += ["Published: mean", "One", "Inside", "Line"]


@cache
def load(folder):
    series = read_series(Path(sys.argv[1]) / folder / "series.csv.gz", monitor=QUIET)
    return series.cut(series.axis.period("1960", "2009")) if folder == DANUBE else series


def with_gaps(series, run, auxiliary_share, seed):
    steps, count = series.values.shape
    draws = np.random.default_rng(seed).random((steps // run + 1, count))
    hidden = (draws < [0.1, *[auxiliary_share] * (count - 1)]).repeat(run, axis=0)[:steps]
    given = series.with_values(np.where(hidden, np.nan, series.values))
    return given, hidden[:, 0] & np.isfinite(series.values[:, 0])


def fill(series, run, auxiliary_share, seed, options):
    """Rows of the truth, a straight line, the mean, its bounds and the realisations at the hidden steps."""
    given, hidden = with_gaps(series, run, auxiliary_share, seed)
    filling = SamplingFilling.of(given, given.ids[:1], QUIET, auxiliaries=given.ids[1:], options=options)
    result = filling.estimates("mean", 0.9, seed, QUIET)
    parts = [result.estimate, result.lower, result.upper, *filling.realisations(10, seed, QUIET)]
    known = np.flatnonzero(np.isfinite(given.values[:, 0]))
    line = np.interp(np.flatnonzero(hidden), known, given.values[known, 0])
    return np.array([series.values[hidden, 0], line, *(part.values[hidden, 0] for part in parts)])


def efficiency(truth, estimate):
    return f"{1 - np.mean((estimate - truth) ** 2) / truth.var():.3f}"


def score(folder, ids, run, auxiliary_share):
    series, figures = load(folder).select(ids.split()), []
    for options in (SamplingOptions(), SamplingOptions(published=True)):
        rows = np.hstack([fill(series, run, auxiliary_share, seed, options) for seed in range(PATTERNS)])
        truth, line, mean, lower, upper = rows[:5]
        inside = (lower <= truth) & (truth <= upper)
        figures += [efficiency(truth, mean), efficiency(truth, rows[5:]), f"{inside.mean():.0%}"]
        if not options.published:
            figures.append(f"{inside[mean >= np.quantile(mean, 0.95)].mean():.0%}")
    guides = ", ".join(series.ids[1:]) + (f", {auxiliary_share:.0%} missing" if auxiliary_share else "")
    return [series.ids[0], guides, str(series.axis.step), str(run), *figures, efficiency(truth, line)]


if __name__ == "__main__":
    print_table(HEADER, (score(*case) for case in CASES))
