"""Derive engine/scaling/constants.py, and print it.

    python3 benchmarks/downscaling_constants.py DATA OTHERS

DATA holds the three European station sets that the exponents are fitted to. OTHERS holds the regions that
downscaling_records.py writes; they enter only the widths of the intervals.
"""

import sys
from dataclasses import replace
from itertools import product

import numpy as np
from downscaling_data import DAY, HOUR, SEASONS, fitted_regions, other_regions
from scipy.special import ndtri
from stochos.engine.scaling import constants
from stochos.engine.scaling.downscaler import GROWTH, Downscaler, reach
from stochos.engine.scaling.exponents import Traits
from stochos.engine.scaling.request import ALL_MONTHS, Method, Request
from stochos.engine.series.step import Step

SOURCES = [Step.parse(text) for text in ("30min", "1h", "3h", "6h", "12h", "1d", "2d")]
TARGETS = [Step.parse(text) for text in ("5min", "10min", "12min", "30min", "1h", "3h", "6h", "12h", "1d")]
BUCKETS = (0.2, 0.5)  # mm
THRESHOLDS = (0.5, 1.0, 2.0)  # mm
# Thirty gauges of one small country tell more than one gauge, but not thirty times more.
NETWORK_WEIGHT = 2
DAILY_WEIGHT = 4  # most records are daily
PAGE = '''\
"""Written by benchmarks/downscaling_constants.py. docs/downscaling.md names the records behind them."""

# A row for each of the ``Moments``, and a column for each of ``Traits.terms``.
# The exponent of the mean is held at 1 whatever its row says.
COEFFICIENTS: tuple[tuple[float, ...], ...] = (
{rows})

# What the fitted records span. Steps are in seconds.
PERSISTENCE_RANGE = {PERSISTENCE_RANGE}
DEPTH_RANGE = {DEPTH_RANGE}
SOURCE_RANGE = {SOURCE_RANGE}
TARGET_RANGE = {TARGET_RANGE}

# Standard deviations of the error in ``Statistics.logs`` at a reach of 1, by method: in a region that the
# coefficients have not seen, and of a gauge about the mean of its region.
BETWEEN_REGIONS = {regions}
BETWEEN_GAUGES = {gauges}
# And of the error that a wet threshold adds, for each unit of ``thinned_by``.
THINNING = {thinning}'''


def step_pairs(region):
    pairs = product(filter(region.has, SOURCES), filter(region.has, TARGETS))
    return [(source, target) for source, target in pairs if target.seconds < source.seconds]


def cases(region):
    """Source, target, traits and true exponents, by season and by the resolution of the gauges."""
    found = []
    for gauges, months in product([region, *map(region.tipping, BUCKETS)], [ALL_MONTHS, *SEASONS]):
        pairs = step_pairs(region)
        samples = {step: gauges.sample(step, months) for pair in pairs for step in pair}
        logs = {step: np.log(sample.moments())[:, 0] for step, sample in samples.items()}
        traits = {step: Traits.of(sample) for step, sample in samples.items()}
        for source, target in pairs:
            exponents = (logs[source] - logs[target]) / reach(source, target)
            found.append((source, target, traits[source], exponents))
    return found


def set_ranges(training):
    """Put what the training cases span into ``constants``, where ``Traits.terms`` looks for it."""
    sources, targets, traits, _ = zip(*(case for region in training.values() for case in region))
    persistence, depth = np.concatenate(traits, axis=-1)
    ranges = {
        "PERSISTENCE_RANGE": np.round([persistence.min(), persistence.max()], 2),
        "DEPTH_RANGE": np.round([depth.min(), depth.max()], 2),
        "SOURCE_RANGE": np.sort([step.count for step in sources])[[0, -1]],
        "TARGET_RANGE": np.sort([step.count for step in targets])[[0, -1]],
    }
    vars(constants).update({name: tuple(ends.tolist()) for name, ends in ranges.items()})


def fit_coefficients(training):
    """Weighted least squares of the exponents on the terms, from each region's ``cases``."""
    terms, exponents = [], []
    for source, target, traits, found in (case for region in training.values() for case in region):
        gauges = found.shape[1]
        weight = (NETWORK_WEIGHT if gauges > 1 else 1) / gauges * (DAILY_WEIGHT if source == DAY else 1)
        terms.append(weight**0.5 * traits.terms(source.seconds, target.seconds)[:, 0].T)
        exponents.append(weight**0.5 * found.T)
    solution = np.linalg.lstsq(np.vstack(terms), np.vstack(exponents), rcond=None)[0]
    return tuple(map(tuple, (solution.T.round(4) + 0.0).tolist()))


def left_out_coefficients(training, name):
    """The coefficients as they would be if this region had not been there."""
    return fit_coefficients({other: found for other, found in training.items() if other != name})


def curve_of(region, source, request, coefficients):
    curve = Downscaler.uncalibrated(source, request).curve(region.sample(source))
    return replace(curve, coefficients=coefficients) if request.method is Method.POWER else curve


def misses_of(curve, region, request):
    """What the uncalibrated ``Statistics.logs`` of each gauge lack."""
    truth = region.measured(request.target, request.months, request.wet_threshold)
    return truth.logs() - curve.at(request.target.seconds, np.zeros(4)).at(0).logs()


def scaled_misses(region, method, coefficients):
    """Errors of ``Statistics.logs`` at a reach of 1, as (statistics, cases, gauges)."""
    misses = []
    years = np.isfinite(region.at(DAY).values).sum(axis=0).min() / 365
    for (source, target), months in product(step_pairs(region), [ALL_MONTHS, *SEASONS * int(years > 3)]):
        request = Request(target, months, method=method)
        miss = misses_of(curve_of(region, source, request, coefficients), region, request)
        miss /= reach(source, target) ** GROWTH
        misses += [miss] * (DAILY_WEIGHT if source == DAY else 1)
    return np.stack(misses, axis=1)


def thinning_misses(region, coefficients):
    """The errors that thresholds add to hours from days, for each unit of thinning."""
    plain, *others = (Request(HOUR, wet_threshold=threshold) for threshold in (0.0, *THRESHOLDS))
    without = misses_of(curve_of(region, DAY, plain, coefficients), region, plain)
    curves = [(curve_of(region, DAY, request, coefficients), request) for request in others]
    return np.hstack(
        [
            (misses_of(curve, region, asked) - without) / curve.thinned_by(HOUR.seconds)
            for curve, asked in curves
        ]
    )


def normal_spread(regions):
    """The standard deviations whose normal 90% intervals hold 90% of these errors, each region alike."""
    even = np.linspace(0, 1, 2001)
    sizes = [np.nanquantile(np.abs(errors).reshape(4, -1), even, axis=1) for errors in regions]
    return tuple(np.round(np.quantile(np.vstack(sizes), 0.9, axis=0) / ndtri(0.95), 3).tolist())


def about_mean(misses):
    gauges = misses.shape[-1]
    return (misses - misses.mean(axis=-1, keepdims=True)) * np.sqrt(gauges / (gauges - 1))


def main(data, others):
    fitted = fitted_regions(data)
    training = {region.name: cases(region) for region in fitted}
    set_ranges(training)
    between_regions, between_gauges = {}, {}
    unseen = [(one, left_out_coefficients(training, one.name)) for one in [*fitted, *other_regions(others)]]
    for method in Method:
        misses = [scaled_misses(region, method, coefficients) for region, coefficients in unseen]
        between_regions[method.value] = normal_spread(misses)
        between_gauges[method.value] = normal_spread([about_mean(one) for one in misses if one.shape[-1] > 1])
    page = PAGE.format(
        rows="".join(f"    {row},\n" for row in fit_coefficients(training)),
        regions=between_regions,
        gauges=between_gauges,
        thinning=normal_spread([thinning_misses(*pair) for pair in unseen]),
        **vars(constants),
    )
    print(page.replace("'", '"'))


if __name__ == "__main__":
    main(*sys.argv[1:])
