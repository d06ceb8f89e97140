"""Plant spikes in real flow records, and count what is removed and what is harmed.

python3 benchmarks/spikes_errors.py DATA
"""

import sys
from pathlib import Path

import numpy as np
from network_data import QUIET, print_table
from stochos.engine import read_series
from stochos.engine.quality.spikes import remove_spikes
from stochos.engine.quality.spikes_rule import Settings, local_deviation, proposed_window
from stochos.engine.series.aggregate import Aggregation, aggregate
from stochos.engine.series.step import Step

# The name, the folder and the step. Daily means of flashy rivers have floods of a single step.
CASES = [
    ("USGS, 1 h", "usgs-hourly-flow", "1h"),
    ("Flanders, 3 h", "flanders-3hourly-flow", "3h"),
    ("Danube, 1 d", "danube-daily-flow", "1d"),
    ("USGS, daily means", "usgs-hourly-flow", "1d"),
    ("Flanders, daily means", "flanders-3hourly-flow", "1d"),
]
FACTORS = (0, 2, 3, 10, 100)
LENGTHS = (1, 1, 2, 3)
SPACING = 200
DRAWS = 3
HEADER = [
    "Record",
    "Method",
    *(f"× {factor}" for factor in FACTORS),
    "Values changed",
    "Maxima changed",
    "Largest cut",
]


def load(folder, step):
    series = read_series(Path(sys.argv[1]) / folder / "series.csv.gz", monitor=QUIET)
    return aggregate(series, Aggregation(Step.parse(step), "mean"), QUIET)


def recommended(series):
    return remove_spikes(series, Settings(), QUIET).series.values


def published(series):
    return remove_spikes(series, Settings(published=True), QUIET).series.values


def percentile(series):
    """The baseline: the published method, with the threshold at each station's 99th percentile of σ."""
    columns = []
    for name, values in zip(series.ids, series.values.T):
        threshold = np.nanquantile(local_deviation(values, proposed_window(series.axis.step)), 0.99)
        settings = Settings(published=True, threshold=threshold)
        columns.append(remove_spikes(series.select([name]), settings, QUIET).series.values)
    return np.hstack(columns)


METHODS = {"Recommended": recommended, "Published": published, "Published, 99%": percentile}


def planted(series, rng):
    """The series with a few flowing values in every stretch multiplied, and their cells and factor."""
    values, spikes = series.values.copy(), []
    for column in range(values.shape[1]):
        for first in range(0, len(values) - SPACING, SPACING):
            start = first + rng.integers(SPACING - 20)
            cells, factor = (slice(start, start + rng.choice(LENGTHS)), column), rng.choice(FACTORS)
            if np.all(values[cells] > 0):
                values[cells] *= factor * rng.uniform(0.9, 1.1, values[cells].shape)
                spikes.append((cells, factor))
    return series.with_values(values), spikes


def removed_shares(series, method):
    """By factor, the share of spikes whose error falls to under a quarter."""
    rng, outcomes = np.random.default_rng(11), {factor: [] for factor in FACTORS}
    for _ in range(DRAWS):
        spoilt, spikes = planted(series, rng)
        before, after = np.abs(spoilt.values - series.values), np.abs(method(spoilt) - series.values)
        for cells, factor in spikes:
            outcomes[factor].append(after[cells].sum() < before[cells].sum() / 4)
    return [f"{np.mean(found):.0%}" for found in outcomes.values()]


def harm(series, method):
    """What is changed in the record as it was measured."""
    values, opens = method(series), np.unique(series.axis.years(), return_index=True)[1]
    before, after = (np.fmax.reduceat(one, opens) for one in (series.values, values))
    before, after = before[before > 0], after[before > 0]
    return [
        f"{np.sum(np.abs(values - series.values) > 0):,} of {np.isfinite(series.values).sum():,}",
        f"{np.sum(before != after):,} of {len(before):,}",
        f"{np.max(1 - after / before):.0%}",
    ]


def rows():
    for name, folder, step in CASES:
        series = load(folder, step)
        for label, method in METHODS.items():
            yield [name, label, *removed_shares(series, method), *harm(series, method)]


if __name__ == "__main__":
    print_table(HEADER, rows())
