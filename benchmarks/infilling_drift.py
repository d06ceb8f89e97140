"""How often ``infillstations`` warns that a long gap is at odds with a neighbour, and whether it is right.

python3 benchmarks/infilling_drift.py DATA

Each station in turn loses a year. In the second run its best neighbour also reads one standard deviation
too high in that year; for rain and flow, half as much again. A fill is bad if its mean is off by over
a fifth of the station's standard deviation.
"""

import sys

import numpy as np
from network_data import QUIET, load, print_table
from stochos.engine.infill.agreement import disagreements
from stochos.engine.infill.filling import Filling
from stochos.engine.infill.fitting import fit_infill_model
from stochos.engine.stats.nataf import pairwise_correlation
from stochos.engine.stats.options import FitOptions

YEAR, MOST_STATIONS = 365, 24
CASES = [
    ("Flow, Danube", "danube-daily-flow", "1985", "2009"),
    ("Highest temperature, Trentino", "trentino-daily-tmax", "1983", "2007"),
    ("Rain, Netherlands", "knmi-daily-precip", "2011", "2024"),
]


def counts(series, stations, drifting):
    """Of the bad fills and then of the good ones: how many were warned of, and how many there were."""
    truth = series.values
    years = min(len(truth) // YEAR, MOST_STATIONS, truth.shape[1])
    correlations = np.nan_to_num(pairwise_correlation(truth)) - np.eye(truth.shape[1])
    gaps = [(station, slice(station * YEAR, (station + 1) * YEAR)) for station in range(years)]
    gaps = [(station, steps) for station, steps in gaps if np.isfinite(truth[steps, station]).mean() > 0.9]
    values = truth.copy()
    for station, steps in gaps:
        values[steps, station] = np.nan
    model = fit_infill_model(series.with_values(values), stations, FitOptions(), QUIET)
    for station, steps in gaps if drifting else []:
        reports = np.isfinite(values[steps]).mean(axis=0) > 0.9
        best = np.argmax(correlations[station] * reports)
        values[steps, best] += np.nanstd(truth[:, best]) if np.nanmin(truth) < 0 else values[steps, best] / 2
    filling = Filling(model, series.with_values(values), None, QUIET)
    filled = filling.estimates("balanced", 0.9, 1, QUIET).estimate.values
    found = list(disagreements(values, filled, QUIET))
    warned = np.array(
        [
            any(one.station == at and one.steps.start <= gap.start < one.steps.stop for one in found)
            for at, gap in gaps
        ]
    )
    errors = [np.nanmean((filled - truth)[gap, at]) / np.nanstd(truth[:, at]) for at, gap in gaps]
    bad = np.abs(errors) > 0.2
    return [f"{warned[chosen].sum()} of {chosen.sum()}" for chosen in (bad, ~bad)]


def score(name, *record):
    series, stations = load(sys.argv[1], *record)
    return [name, *counts(series, stations, drifting=False), *counts(series, stations, drifting=True)]


if __name__ == "__main__":
    header = ["Record", "As it is: bad fills", "Good fills", "With drift: bad fills", "Good fills"]
    print_table(header, (score(*case) for case in CASES))
