"""Leave a fifth of the gauges out in turn, simulate there with the defaults, and compare.

python3 benchmarks/fields_errors.py DATA
"""

import sys

import numpy as np
from network_data import QUIET, inverse_distance, load, print_table
from stochos.engine.fields.fitting import fit_field_model
from stochos.engine.fields.sites import Sites, simulate_sites
from stochos.engine.stats.options import FitOptions
from stochos.engine.stats.record import Record

# The name, the folder, the first and last year of the fit, and the first year that is simulated.
CASES = [
    ("Rain, Netherlands", "knmi-daily-precip", "2011", "2024", "2022"),
    ("Rain, dense Dutch network", "knmi-102-transformed", "2000", "2010", "2008"),
    ("Rain, Trentino, no DEM", "trentino-daily-precip", "1997", "2007", "2005"),
    ("Highest temperature, Trentino, no DEM", "trentino-daily-tmax", "1997", "2007", "2005"),
]
HEADER = [
    "Record",
    "Method",
    "CRPS ÷ baseline",
    "Total",
    "Dry share",
    "Inside",
    "Heavy",
    "Three-year totals inside",
]
COUNT = 59  # the third least and the third most then enclose 90%


def simulate(series, stations, sites, period, options):
    record = Record.of(series, stations, options, 1, QUIET)
    model = fit_field_model(record, np.full(len(record.stations), np.nan), options, True, QUIET)
    points = Sites(sites.ids, np.ones(len(sites), int), sites.lon, sites.lat)
    members = simulate_sites(model, series, period, points, np.full(len(sites), np.nan), COUNT, 1, QUIET)
    return np.array([member.values for member in members])


def inside(members, truth):
    lower, upper = np.sort(members, axis=0)[[2, -3]]
    return (lower <= truth) & (truth <= upper)


def score(name, folder, first, last, start, published):
    series, stations = load(sys.argv[1], folder, first, last)
    period, options = series.axis.period(start), FitOptions(published=published)
    every, truths, baselines, totals = [], [], [], []
    for fold in range(5):
        unseen = stations.select(stations.ids[fold::5])
        used = stations.select([one for one in stations.ids if one not in unseen.ids])
        given, truth = series.select(used.ids), series.select(unseen.ids).values[period]
        members, known = simulate(given, used, unseen, period, options), np.isfinite(truth)
        every.append(members[:, known])
        truths.append(truth[known])
        places = used.plane.project(unseen.lon, unseen.lat)
        baselines.append(inverse_distance(given.values[period], used.points, places)[known])
        totals.append(inside((members * known).sum(axis=1), np.nansum(truth, axis=0))[known.any(axis=0)])
    members, truth, baseline = np.hstack(every), np.hstack(truths), np.hstack(baselines)
    spread = (2 * np.arange(COUNT) + 1 - COUNT) @ np.sort(members, axis=0) / (COUNT * (COUNT - 1))
    crps, mean = np.mean(np.abs(members - truth).mean(axis=0) - spread), members.mean(axis=0)
    return [
        name,
        "published" if published else "default",
        f"{crps / np.abs(baseline - truth).mean():.2f}",
        f"{mean.sum() / truth.sum() - 1:+.1%}",
        f"{np.mean(members == 0):.0%} ({np.mean(truth == 0):.0%})" if truth.min() == 0 else "",
        f"{inside(members, truth).mean():.0%}",
        f"{inside(members, truth)[mean >= np.quantile(mean, 0.95)].mean():.0%}",
        f"{np.hstack(totals).mean():.0%}",
    ]


if __name__ == "__main__":
    print_table(HEADER, (score(*case, published) for case in CASES for published in (False, True)))
