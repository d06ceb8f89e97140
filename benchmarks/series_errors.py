"""Hide a fifth of the known values of single series, fill them from themselves, and compare.

python3 benchmarks/series_errors.py DATA
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from network_data import QUIET, print_table
from stochos.engine import read_series
from stochos.engine.infill.single.filling import SeriesFilling
from stochos.engine.infill.single.fitting import fit_series_model
from stochos.engine.infill.single.options import SeriesOptions

# The name, the folder, every how manieth station, the most steps, and the lengths of the hidden runs.
CASES = [
    ("Monthly flow, Nile", "nile-monthly-flow", 1, 1000, (1, 6)),
    ("Daily highest temperature, Marseille", "marseille-daily-tmax", 1, 40_000, (1, 30)),
    ("Hourly ozone, London", "london-hourly-ozone", 1, 70_000, (1, 24)),
    ("Hourly wind, Netherlands", "knmi-hourly-wind", 3, 30_000, (1, 24)),
    ("Daily flow, Danube", "danube-daily-flow", 4, 18_000, (1, 10, 100)),
    ("Hourly flow, United States", "usgs-hourly-flow", 1, 20_000, (1, 24)),
    ("Daily rain, Netherlands", "knmi-daily-precip", 2, 6000, (1, 30)),
    ("Hourly rain, Netherlands", "knmi-hourly-precip", 5, 30_000, (1, 24)),
]
HEADER = ["Record", "Stations", "Gap", "NSE", "Published", "Straight line", "Total", "Inside", "Heavy"]


def filled(given, options, estimate):
    filling = SeriesFilling(fit_series_model(given, options, QUIET), given, None, QUIET)
    return filling.estimates(estimate, 0.9, 1, QUIET)


def score(name, series, run):
    steps, count = series.values.shape
    hidden = (np.random.default_rng(7).random((steps // run + 1, count)) < 0.2).repeat(run, axis=0)[:steps]
    given = series.with_values(np.where(hidden, np.nan, series.values))
    ours = filled(given, SeriesOptions(), "balanced")
    published = filled(given, SeriesOptions(published=True), "median").estimate.values
    line = pd.DataFrame(given.values).interpolate(limit_direction="both").to_numpy()
    estimate = ours.estimate.values
    truth = np.where(hidden & np.isfinite(estimate), series.values, np.nan)
    scored = np.isfinite(truth)
    efficiencies = [
        np.mean(1 - np.nanmean((one - truth) ** 2, axis=0) / np.nanvar(truth, axis=0))
        for one in (estimate, published, line)
    ]
    inside = (ours.lower.values <= truth) & (truth <= ours.upper.values)
    heavy = scored & (estimate >= np.nanquantile(np.where(scored, estimate, np.nan), 0.95, axis=0))
    total = np.mean(np.sum(estimate, axis=0, where=scored) / np.nansum(truth, axis=0)) - 1
    shares = (f"{inside[cells].mean():.0%}" for cells in (scored, heavy))
    return [name, str(count), str(run), *(f"{one:.3f}" for one in efficiencies), f"{total:+.1%}", *shares]


def rows(data):
    for name, folder, stride, most, runs in CASES:
        series = read_series(data / folder / "series.csv.gz", monitor=QUIET).cut(slice(-most, None))
        ids = [name for name, values in zip(series.ids, series.values.T) if np.isfinite(values).mean() > 0.3]
        for run in runs:
            yield score(name if run == runs[0] else "", series.select(ids[::stride]), run)


if __name__ == "__main__":
    print_table(HEADER, rows(Path(sys.argv[1])))
