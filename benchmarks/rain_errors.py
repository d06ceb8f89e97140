"""Daily rain split into hours or minutes, against what was measured at gauges left out of the calibration.

    python3 benchmarks/rain_errors.py DATA [OTHERS]

OTHERS is what downscaling_records.py wrote.
"""

import sys
from pathlib import Path

import numpy as np
from downscaling_data import DAY, FITTED, HOUR, Region, fitted_regions, other_regions
from network_data import QUIET, print_table
from rain_designs import Donors, cascade, fragments, uniform
from scipy.ndimage import uniform_filter1d
from scipy.spatial.distance import pdist
from stochos.engine import read_stations
from stochos.engine.generate.rain.model import fit_rain_model, with_neighbours
from stochos.engine.generate.rain.simulation import fine_series
from stochos.engine.series.step import Step
from stochos.engine.stats.nataf import pairwise_correlation

REALISATIONS, MOST_SCORED = 10, 8
COLUMNS = {"Wet steps": "+.0%", "Variance": "+.0%", "Lag 1": "+.2f", "Across midnight": "+.2f"}
COLUMNS |= {f"Maximum, {span}": "+.0%" for span in ("one step", "6h", "24h")} | {"Record": "+.0%"}
IS_RATIO = np.array([form.endswith("%") for form in COLUMNS.values()])


def by_day(region, step, names):
    """The days, and (station, day, step) what was measured in them."""
    days, fine = region.at(DAY).select(names), region.at(step).select(names)
    steps, before = 86_400 // step.count, (fine.axis.start - days.axis.start) // step.count
    after = len(days.axis) * steps - before - len(fine.axis)
    values = np.pad(fine.values, ((before, after), (0, 0)), constant_values=np.nan)
    return days, values.T.reshape(len(names), -1, steps)


def statistics(rain, least):
    """Of (day, step). A year is 365 known days. Steps under ``least`` are dry, as the gauge would have it."""

    def correlation(first, second):
        both = np.isfinite(first + second)
        return np.corrcoef(first[both], second[both])[0, 1]

    flat, known = rain.ravel(), np.isfinite(rain[:, 0])
    years = np.array_split(np.flatnonzero(known), max(known.sum() // 365, 1))
    peaks = []
    for steps in (1, rain.shape[1] // 4, rain.shape[1]):
        daily = uniform_filter1d(np.nan_to_num(flat), steps).reshape(rain.shape).max(axis=1)
        peaks.append(np.mean([daily[year].max() for year in years]))
    links = [correlation(flat[1:], flat[:-1]), correlation(np.sqrt(rain[1:, 0]), np.sqrt(rain[:-1, -1]))]
    return np.array([np.mean(rain[known] >= least), np.nanvar(flat), *links, *peaks, np.nanmax(flat)])


def errors(measured, realisations):
    """Of the statistics' means over the gauges and realisations."""
    least = [np.quantile(rain[rain > 0], 0.05) / 2 for rain in measured]
    theirs = np.mean([*map(statistics, measured, least)], axis=0)
    ours = np.mean([[*map(statistics, one, least)] for one in realisations], axis=(0, 1))
    return np.where(IS_RATIO, ours / theirs - 1, ours - theirs)


def stochos(days, step, fine):
    made = fine_series(fit_rain_model(days, step, QUIET, fine=fine), 1)
    for number in range(REALISATIONS):
        yield made.head(number).values.T.reshape(len(days.ids), len(days.axis), -1)


def other(design, days, donors):
    random, months = np.random.default_rng(1), days.axis.months()
    for _ in range(REALISATIONS):
        yield [design(with_neighbours(values), months, donors, random) for values in days.values.T]


def donors_of(regions, step):
    parts = []
    for region, names in regions:
        days, rain = by_day(region, step, names)
        for values, own in zip(days.values.T, rain):
            wet = values > 0
            parts.append((own[wet], with_neighbours(values)[wet], days.axis.months()[wet]))
    return Donors(*map(np.concatenate, zip(*parts)))


def scores(region, step, scored, donors, fine):
    days, measured = by_day(region, step, scored)
    made = {"Stochos": stochos(days, step, fine)}
    made |= {design.__name__.title(): other(design, days, donors) for design in (fragments, cascade, uniform)}
    return {name: errors(measured, list(realisations)) for name, realisations in made.items()}


def uncalibrated(region, fitted):
    """The other designs borrow from the regions behind our constants, less the one that is scored."""
    donors = donors_of([(one, one.fine.ids[:1]) for one in fitted if one is not region], HOUR)
    return scores(region, HOUR, region.fine.ids[:MOST_SCORED], donors, None)


def calibrated(region, step):
    """Every fifth gauge calibrates, and others are scored."""
    given = region.fine.ids[::5]
    scored = [name for name in region.fine.ids if name not in given][:MOST_SCORED]
    return scores(region, step, scored, donors_of([(region, given)], step), region.at(step).select(given))


def other_years(region, step):
    """The first half of one gauge's record calibrates, and the second is scored."""
    middle = len(region.fine.axis) // 2
    first, second = (
        Region(region.name, region.fine.cut(half)) for half in (slice(middle), slice(middle, None))
    )
    ids = region.fine.ids
    return scores(second, step, ids, donors_of([(first, ids)], step), first.at(step))


def between_gauges(region, layer):
    """On the gauges that rain_constants.py leaves out."""
    ids = region.fine.ids[1::2]
    stations, days = read_stations(layer, ids=ids).select(ids), region.at(DAY).select(ids)
    bands, pairs = np.searchsorted([50, 100, 150], pdist(stations.points)), np.triu_indices(len(ids), 1)
    series = {"Measured": region.at(HOUR).select(ids)}
    for name, given in (("With stations", stations), ("Without", None)):
        series[name] = fine_series(fit_rain_model(days, HOUR, QUIET, stations=given), 1).head()
    for name, one in series.items():
        found = np.bincount(bands, pairwise_correlation(one.values)[pairs]) / np.bincount(bands)
        areal = np.array_split(np.nanmean(one.values, axis=1), len(days.axis) // 365)
        yield [name, *(f"{value:.2f}" for value in found), f"{np.mean([*map(np.nanmax, areal)]):.1f}"]


def show(title, results):
    def cells(values, signed=True):
        return [format(one, form if signed else form[1:]) for one, form in zip(values, COLUMNS.values())]

    print(f"\n{title}\n")
    rows = [[name, "Stochos", *cells(found["Stochos"])] for name, found in results.items()]
    for design in next(iter(results.values())):
        sizes = np.mean([np.abs(found[design]) for found in results.values()], axis=0)
        rows.append(["Mean size", design, *cells(sizes, signed=False)])
    print_table(["Region", "Design", *COLUMNS], rows)


if __name__ == "__main__":
    fitted = fitted_regions(sys.argv[1])
    others = other_regions(sys.argv[2]) if sys.argv[2:] else []
    show(
        "Hours, uncalibrated, where the constants come from",
        {one.name: uncalibrated(one, fitted) for one in fitted},
    )
    if others:
        show("Hours, uncalibrated, elsewhere", {one.name: uncalibrated(one, fitted) for one in others})
    for step in (HOUR, Step.parse("6min")):
        if networks := [one for one in fitted + others if len(one.fine.ids) > 1 and one.has(step)]:
            show(f"Steps of {step}, calibrated", {one.name: calibrated(one, step) for one in networks})
    show("Steps of 5min, calibrated on other years", {fitted[2].name: other_years(fitted[2], Step(300))})
    layer = Path(sys.argv[1], FITTED[fitted[0].name], "stations.geojson")
    header = ["Hours", "Under 50 km", "To 100", "To 150", "Further", "Annual maximum of the mean"]
    print_table(header, between_gauges(fitted[0], layer))
