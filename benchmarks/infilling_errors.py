"""Hide a fifth of the known values, fill them with the defaults, and compare.

python3 benchmarks/infilling_errors.py DATA
"""

import sys
import warnings

import numpy as np
from network_data import inverse_distance, load, print_table
from stochos.engine import NetworkModel

# The name, the folder, the first and last year, and the length of the hidden runs.
CASES = [
    ("Rain, Netherlands", "knmi-daily-precip", "2011", "2024", 1),
    ("The same, 90-day gaps", "knmi-daily-precip", "2011", "2024", 90),
    ("Rain, dense Dutch network", "knmi-102-transformed", "2000", "2010", 1),
    ("Rain, Trentino", "trentino-daily-precip", "1997", "2007", 1),
    ("Hourly rain, Netherlands", "knmi-hourly-precip", "2023", "2024", 24),
    ("Highest temperature, Trentino", "trentino-daily-tmax", "1997", "2007", 1),
    ("Flow, Danube, 30-day gaps", "danube-daily-flow", "1990", "2009", 30),
]
HEADER = [
    "Record",
    "Stations",
    "MSE",
    "Published",
    "Inverse distance",
    "Total",
    "Dry share",
    "Inside",
    "Heavy",
]


def score(name, folder, first, last, run):
    series, stations = load(sys.argv[1], folder, first, last)
    steps, count = series.values.shape
    hidden = (np.random.default_rng(7).random((steps // run + 1, count)) < 0.2).repeat(run, axis=0)[:steps]
    hidden &= np.isfinite(series.values)
    given, truth = series.with_values(np.where(hidden, np.nan, series.values)), series.values[hidden]

    ours = NetworkModel.fit(given, stations).infill(given)
    published = NetworkModel.fit(given, stations, published=True).infill(given, estimate="median")
    simple = inverse_distance(given.values, stations.points, stations.points)
    errors = [
        np.mean((one[hidden] - truth) ** 2)
        for one in (ours.estimate.values, published.estimate.values, simple)
    ]
    estimate = ours.estimate.values[hidden]
    inside = (ours.lower.values[hidden] <= truth) & (truth <= ours.upper.values[hidden])
    is_rain = np.isfinite(ours.p_wet.values).any()
    return [
        name,
        str(count),
        *(f"{error:,.0f}" if error > 100 else f"{error:.3g}" for error in errors),
        f"{estimate.sum() / truth.sum() - 1:+.1%}",
        f"{np.mean(estimate == 0):.0%} ({np.mean(truth == 0):.0%})" if is_rain else "",
        f"{inside.mean():.0%}",
        f"{inside[estimate >= np.quantile(estimate, 0.95)].mean():.0%}",
    ]


if __name__ == "__main__":
    warnings.simplefilter("ignore", UserWarning)
    print_table(HEADER, (score(*case) for case in CASES))
