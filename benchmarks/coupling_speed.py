"""Time and memory of disaggregation, beside the fine model alone, which adds up to no totals.

    python3 benchmarks/coupling_speed.py

The record is generated: 30 years of lognormal flows. Nothing is written to disk.
"""

import pickle
import time
import tracemalloc
from dataclasses import replace

import numpy as np
from network_data import QUIET, print_table
from scipy.signal import lfilter
from stochos.engine.generate.copula.fitting import fit_copula_model
from stochos.engine.generate.copula.options import CopulaOptions
from stochos.engine.generate.copula.simulation import synthetic_series
from stochos.engine.generate.coupling.fitting import fit_disaggregation
from stochos.engine.generate.coupling.options import CouplingOptions, FineModel
from stochos.engine.series.aggregate import Aggregation, aggregate
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

RECORD_YEARS = 30
# The coarse and the fine step, the stations and the years.
CASES = [("1y", "1mo", 24, 1200), ("1mo", "1d", 6, 300)]


def record_of(step, stations):
    steps, rng = 360 if step == "1mo" else 10_957, np.random.default_rng(1)
    noise = rng.standard_normal((steps, stations)) + 1.5 * rng.standard_normal((steps, 1))
    values = np.exp(0.2 * lfilter([1], [1, -0.7], noise, axis=0))
    return Series(TimeAxis.starting("2001-01-01", step, steps), tuple(map(str, range(stations))), values)


def seconds_of(synthetic):
    synthetic = pickle.loads(pickle.dumps(synthetic))  # which remembers no pool
    started = time.process_time()
    for _ in synthetic.pieces(0):
        pass
    return time.process_time() - started


def peak_of(synthetic):
    tracemalloc.start()
    seconds_of(synthetic)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def rows():
    for coarse, fine, stations, years in CASES:
        record = record_of(fine, stations)
        own = aggregate(record, Aggregation(Step.parse(coarse), "mean"), QUIET)
        values = np.tile(own.values, (years // RECORD_YEARS, 1))
        totals = Series(replace(own.axis, length=len(values)), own.ids, values)
        made = fit_disaggregation(
            [totals], record, CouplingOptions(model=FineModel.COPULA), 1, QUIET
        ).series()
        model = fit_copula_model(record, CopulaOptions(), QUIET)
        made.head(0, 1)  # compiles
        alone, seconds = (
            seconds_of(synthetic_series(model, start_year=2001, years=years, seed=1)),
            seconds_of(made),
        )
        yield [
            f"{coarse} to {fine}, {stations} stations, {years:,} years",
            f"{seconds:.1f} s ({seconds / alone:.0f}×)",
            f"{peak_of(made) / 2**20:.0f} MB",
        ]


if __name__ == "__main__":
    print_table(["Case", "Time", "Memory"], rows())
