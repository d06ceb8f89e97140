"""Disaggregation of real records' own totals, against their fine values.

    python3 benchmarks/coupling_errors.py DATA [RECORD ...] [--with VARIANT ...]

In the variant "Other half" the model is fitted to the first half of the record and scored on the second.
"""

import argparse
import warnings

import numpy as np
import pandas as pd
from copula_errors import load
from network_data import QUIET, print_table
from stochos.engine.generate.coupling.fitting import fit_disaggregation
from stochos.engine.generate.coupling.options import CouplingOptions, FineModel, Form, Skewness
from stochos.engine.series.aggregate import Aggregation, aggregate
from stochos.engine.series.step import Step

# The folder, the first and last year, how many gauges, the fine step to aggregate to, and the coarse step.
RECORDS = {
    "Nile, months": ("nile-monthly-flow", "1871", "1944", 1, None, "1y"),
    "Danube, months": ("danube-daily-flow", "1960", "2009", 24, "MS", "1y"),
    "Trentino rain, months": ("trentino-daily-precip", None, None, 10, "MS", "1y"),
    "Dutch rain, months": ("knmi-daily-precip", None, None, 30, "MS", "1y"),
    "Danube, days": ("danube-daily-flow", "1960", "2009", 6, None, "1mo"),
    "Trentino rain, days": ("trentino-daily-precip", None, None, 6, None, "1mo"),
    "Dutch rain, days": ("knmi-daily-precip", None, None, 10, None, "1mo"),
    "Dutch rain, days, 30 gauges": ("knmi-daily-precip", None, None, 30, None, "1mo"),
    "Marseille temperature, days": ("marseille-daily-tmax", None, None, 1, None, "1mo"),
}
VARIANTS = {
    "Default": {},
    "Published": {"published": True},
    "Other half": {},
    "Simple": {"form": Form.SIMPLE, "skewness": Skewness.NONE},
    "Inflated": {"skewness": Skewness.INFLATION},
    **{model.name: {"model": model} for model in FineModel},
}
YEARS = {"1y": 1000, "1mo": 200}
HEADER = ["Record", "Variant", "Monthly sd", "Skewness", "Lag 1", "Across periods", "Between gauges"]
HEADER += ["Annual maximum", "Annual minimum", "Dry steps"]


def statistics(members, axis, opens):
    """``opens`` marks the first step of each period."""
    frame, months = pd.DataFrame(np.vstack(members)), np.tile(axis.months(), len(members))
    years = np.concatenate([axis.years() + 10_000 * number for number in range(len(members))])
    by_month, by_year = frame.groupby(months), frame.groupby(years)
    scores = (frame - by_month.transform("mean")) / by_month.transform("std")
    is_whole, opens = by_year.count() > 0.95 * by_year.size().max(), np.tile(opens, len(members))
    return {
        "sd": by_month.std(),
        "skewness": by_month.skew(),
        "lag": scores.corrwith(scores.shift()),
        "edge": scores[opens].corrwith(scores.shift()[opens]),
        "pairs": scores.corr().values[np.triu_indices(frame.shape[1], 1)],
        "maximum": by_year.max()[is_whole].mean(),
        "minimum": by_year.min()[is_whole].mean().where(frame.min() >= 0).replace(0, np.nan),
        "dry": ((frame.abs() < 0.05).sum() / frame.count()).where(frame.min() == 0),
    }


def errors(theirs, ours):
    def mean(values, form):
        values = np.ravel(values)
        return format(np.nanmean(values), form) if np.isfinite(values).any() else ""

    return [
        mean(abs(ours["sd"] / theirs["sd"] - 1), ".1%"),
        *(mean(ours[name] - theirs[name], "+.2f") for name in ("skewness", "lag", "edge", "pairs")),
        *(mean(ours[name] / theirs[name] - 1, "+.0%") for name in ("maximum", "minimum")),
        mean(ours["dry"] - theirs["dry"], "+.3f"),
    ]


def scored(record, truth, step, statistic, options):
    coarse = aggregate(truth, Aggregation(Step.parse(step), statistic), QUIET)
    made = fit_disaggregation([coarse], record, CouplingOptions(**options), 1, QUIET).series()
    count = max(YEARS[step] // len(np.unique(truth.axis.years())), 1)
    members = [made.head(number).values for number in range(count)]
    axis = made.axis
    opens = np.diff(coarse.axis.index(axis.times()), prepend=0) > 0
    # The truth counts only where its totals are known.
    values = np.full(members[0].shape, np.nan)
    values[axis.index(truth.axis.times())] = truth.values
    values[np.isnan(members[0])] = np.nan
    return errors(statistics([values], axis, opens), statistics(members, axis, opens))


def rows(data, names, variants):
    for name in names:
        *source, step = RECORDS[name]
        record, statistic = load(data, *source), "sum" if "rain" in name else "mean"
        half = int(np.searchsorted(record.axis.years(), np.median(record.axis.years())))
        halves = record.cut(slice(half)), record.cut(slice(half, None))
        for variant in variants:
            parts = halves if variant == "Other half" else (record, record)
            if variant != "Other half" or half >= 120:
                yield [name, variant, *scored(*parts, step, statistic, VARIANTS[variant])]


if __name__ == "__main__":
    warnings.simplefilter("ignore", FutureWarning)
    parser = argparse.ArgumentParser()
    parser.add_argument("data")
    parser.add_argument("records", nargs="*", default=[*RECORDS])
    parser.add_argument(
        "--with", dest="variants", nargs="+", default=["Default", "Published"], choices=VARIANTS
    )
    arguments = parser.parse_args()
    print_table(HEADER, rows(arguments.data, arguments.records, arguments.variants))
