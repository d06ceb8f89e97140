"""Fit what disaggregaterain takes to hold in every climate, for engine/generate/rain/constants.py.

    python3 benchmarks/rain_constants.py DATA

Each gauge and season gets the storms that give its measured hourly moments. The habits are then moved so that
days of each size have their measured duration and peak, and their ends the measured rain. The two take turns,
starting from the present constants.
"""

import sys
from dataclasses import replace
from itertools import product
from pathlib import Path

import numpy as np
from downscaling_data import DAY, FITTED, HOUR, SEASONS, fitted_regions
from network_data import QUIET
from scipy.optimize import least_squares
from stochos.engine import read_stations
from stochos.engine.generate.rain import constants
from stochos.engine.generate.rain.fitting import Trial, Wanted, fit_storms
from stochos.engine.generate.rain.model import fit_rain_model
from stochos.engine.generate.rain.simulation import fine_series
from stochos.engine.generate.rain.storms import HABITS, Habits, Storms
from stochos.engine.stats.nataf import pairwise_correlation

SCALES, SIZES, GAUGES = (1, 2, 4, 12), (0.25, 1, 2.5, 5), 4
FLATNESS, STAYING = 10, 5  # weights: of making no daily cycle, and of keeping the storms


def shapes(days, rain, weights, usual):
    """Sums over days, which add up over gauges: (class of day, weight and statistics)."""
    totals, rows = days[:, 1], []
    wet, peak = np.mean(rain > 0, axis=1), rain.max(axis=1) / totals
    for size in range(len(SIZES) + 1):
        chosen = weights * (np.searchsorted(SIZES, totals / usual) == size)
        rows.append([chosen.sum(), *(chosen @ part for part in (wet, wet**2, peak, peak**2))])
    for neighbour, inward in ((days[:, 0], rain), (days[:, 2], rain[:, ::-1])):
        kinds = np.where(neighbour == 0, 0, 1 + np.searchsorted([0.4, 2], neighbour / usual))
        parts = [inward[:, 0] > 0, *(inward[:, :hours].sum(axis=1) / totals for hours in (1, 3, 8))]
        for kind in range(4):
            for is_large in (False, True):
                chosen = weights * ((kinds == kind) & ((totals > usual) == is_large) & np.isfinite(neighbour))
                rows.append([chosen.sum(), *(chosen @ part for part in parts)])
    return np.array(rows)


class Case:
    def __init__(self, region, gauge, months):
        daily = region.at(DAY)
        padded = np.r_[np.nan, daily.values[:, gauge], np.nan]
        used = np.isin(daily.axis.months(), months) & np.isfinite(padded[1:-1])
        days = np.lib.stride_tricks.sliding_window_view(padded, 3)[used]
        hours = region.at(HOUR)
        first = int(daily.axis.start - hours.axis.start) // 3600
        rain = hours.values[np.flatnonzero(used)[:, None] * 24 + np.arange(24) + first, gauge]
        sums = [rain.reshape(-1, k).sum(axis=1) for k in SCALES]
        self.wanted = np.log([[np.mean(one > 0), np.mean(one**2)] for one in sums]).T
        wet, self.trial = days[:, 1] > 0, Trial.of(days, 24)
        usual, tip = days[wet, 1].mean(), np.quantile(days[wet, 1], 0.01)
        self.storms = Storms(np.array(constants.USUAL), usual, tip, np.zeros(24))
        self.measured = shapes(days[wet], rain[wet], np.full(wet.sum(), 1 / len(days)), usual)

    def made(self, habits, shift):
        """Its shapes, and the mean rain of each two hours."""
        trial, storms = self.trial, replace(self.storms, free=self.storms.free + np.r_[shift, np.zeros(4)])
        rain = trial.rain(storms, habits)
        hours = (trial.weights @ rain).reshape(12, 2).sum(axis=1)
        return shapes(trial.days[1::2], rain, trial.weights, storms.usual), hours


def misfits(cases, values):
    """The storms' duration and burstiness may shift, since a change of habit moves their moments too."""
    habits, shift, found = Habits(*values[: len(HABITS)]), values[len(HABITS) :], []
    for region in cases:
        ours, hours = map(sum, zip(*(one.made(habits, shift) for one in region)))
        theirs = sum(one.measured for one in region)
        errors = np.log((ours[:, 1:] / ours[:, :1] + 0.01) / (theirs[:, 1:] / theirs[:, :1] + 0.01))
        errors[: len(SIZES) + 1] *= np.arange(2, len(SIZES) + 3)[:, None]  # heavy days matter most
        found += [errors.ravel(), FLATNESS * np.log(hours / hours.mean())]
    return np.concatenate([*found, STAYING * shift])


def fit_habits(regions):
    cases = [
        [
            Case(region, gauge, months)
            for gauge in range(0, len(region.fine.ids), -(-len(region.fine.ids) // GAUGES))
            for months in SEASONS
        ]
        for region in regions
    ]
    habits, count = HABITS, len(HABITS)
    for _ in range(3):
        for case in (case for region in cases for case in region):
            case.storms = fit_storms(case.trial, case.storms, Wanted(SCALES, case.wanted), habits)
        start = np.r_[habits, np.zeros(2)] + 10  # so that the steps of the differences are of one size
        found = least_squares(lambda one: misfits(cases, one - 10), start, diff_step=0.004, max_nfev=5)
        habits = Habits(*found.x[:count] - 10)
        print(f"Misfit {np.sqrt(np.mean(found.fun**2)):.3f}", np.round(found.x - 10, 2), file=sys.stderr)
    return habits, np.mean(
        [np.mean([case.storms.free for case in region], axis=0) for region in cases], axis=0
    )


def fit_timing(region, layer):
    """On every other gauge, by the correlations of the hours and of their square roots."""

    def correlations(series):
        return np.array([pairwise_correlation(values) for values in (series.values, np.sqrt(series.values))])

    def misfit(powers):
        timing = np.array([model.timing[0] ** (power / constants.TIMING[0]) for power in powers])
        return np.sum((correlations(fine_series(replace(model, timing=timing), 1).head()) - measured) ** 2)

    ids = region.fine.ids[::2]
    stations, measured = read_stations(layer, ids=ids).select(ids), correlations(region.at(HOUR).select(ids))
    model = fit_rain_model(region.at(DAY).select(ids), HOUR, QUIET, stations=stations)
    return min(product((1.0, 1.5, 2.0, 3.0), (3.0, 4.5, 6.0, 9.0)), key=misfit)


if __name__ == "__main__":
    regions = fitted_regions(sys.argv[1])
    print("TIMING =", fit_timing(regions[0], Path(sys.argv[1], FITTED[regions[0].name], "stations.geojson")))
    habits, usual = fit_habits(regions)
    print(f"HABITS = {tuple(np.round(habits, 2).tolist())}\nUSUAL = {tuple(usual.round(2).tolist())}")
