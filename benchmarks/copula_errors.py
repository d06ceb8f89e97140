"""The copula generator against real records, beside the published recipe.

python benchmarks/copula_errors.py DATA [RECORD ...]
"""

import sys
import time
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
from network_data import QUIET, print_table
from stochos.engine import read_series
from stochos.engine.generate.copula.fitting import fit_copula_model
from stochos.engine.generate.copula.options import CopulaOptions
from stochos.engine.generate.copula.simulation import synthetic_series

# The folder, the first and last year, how many gauges, the step to aggregate to, and the synthetic years.
RECORDS = {
    "Nile, months": ("nile-monthly-flow", None, None, 1, None, 10_000),
    "Danube, years": ("danube-daily-flow", "1960", "2009", 11, "AS", 10_000),
    "Danube, months": ("danube-daily-flow", "1960", "2009", 24, "MS", 5000),
    "Danube, days": ("danube-daily-flow", "1960", "2009", 4, None, 600),
    "Trentino rain, months": ("trentino-daily-precip", None, None, 10, "MS", 5000),
    "Trentino rain, days": ("trentino-daily-precip", None, None, 6, None, 600),
    "Dutch rain, days": ("knmi-daily-precip", None, None, 10, None, 600),
    "Dutch rain, hours": ("knmi-hourly-precip", None, None, 2, None, 140),
    "Elmdon rain, hours": ("elmdon-hourly-precip", None, None, 1, None, 200),
    "Rosenthal rain, 10 minutes": ("rosenthal-5min-precip", None, None, 1, "10min", 60),
    "Marseille temperature, days": ("marseille-daily-tmax", None, None, 1, None, 1000),
    "Dutch wind, hours": ("knmi-hourly-wind", None, None, 1, None, 140),
}
HEADER = ["Record", "Method", "Monthly means", "Monthly sd", "Lag 1", "Between gauges", "Annual maximum"]
HEADER += ["Spread of years", "Year to year", "Daily variance", "Dry days", "Longest dry spell", "Seconds"]


def load(data, folder, first, last, gauges, step):
    """The most complete gauges."""
    frame = pd.read_csv(Path(data) / folder / "series.csv.gz", index_col=0, parse_dates=True)[first:last]
    frame = frame[frame.count().sort_values(ascending=False, kind="stable").index[:gauges]].dropna(how="all")
    if step:
        blocks = frame.resample(pd.offsets.YearBegin() if step == "AS" else step)
        whole = blocks.sum().round(6) if "precip" in folder else blocks.mean()
        frame = whole.where(blocks.count().ge(0.95 * blocks.size(), axis=0))
    return read_series(frame, monitor=QUIET)


def longest_run(is_dry):
    edges = np.flatnonzero(np.diff(np.r_[0, is_dry, 0]))
    return np.max(edges[1::2] - edges[::2], initial=0)


def statistics(series):
    """Of the values less their monthly means, where a cycle would pass for correlation."""
    frame, years, months = pd.DataFrame(series.values), series.axis.years(), series.axis.months()
    by_month, by_year = frame.groupby(months), frame.groupby(years)
    anomalies, is_whole = frame - by_month.transform("mean"), by_year.count() > 0.9 * by_year.size().max()
    annual = anomalies.groupby(years).mean()[is_whole]
    found = {
        "means": by_month.mean(),
        "sd": by_month.std(),
        "lag": anomalies.apply(pd.Series.autocorr),
        "pairs": anomalies.corr().values[np.triu_indices(frame.shape[1], 1)],
        "maximum": by_year.max()[is_whole].mean(),
        "spread": annual.std(),
        "persistence": annual.apply(pd.Series.autocorr),
    }
    if (steps := round(86_400 / series.axis.step.seconds)) and (frame == 0).values.mean() > 0.2:
        days = frame.groupby(np.arange(len(frame)) // steps).sum(min_count=steps)
        spells = (days == 0).groupby(years[::steps]).agg(longest_run)[is_whole]
        found.update(variance=days.var(), dry=(days == 0).sum() / days.count(), spell=spells.mean())
    return found


def errors(record, made):
    theirs, ours = statistics(record), statistics(made)

    def each(name, is_relative):
        return np.ravel(ours[name] / theirs[name] - 1 if is_relative else ours[name] - theirs[name])

    def size(name, is_relative, form):
        return format(np.nanmean(np.abs(each(name, is_relative))), form) if len(ours[name]) else ""

    def bias(name, is_relative, form):
        return format(np.nanmean(each(name, is_relative)), form) if name in ours else ""

    sizes = [size("means", 1, ".1%"), size("sd", 1, ".1%"), bias("lag", 0, "+.3f"), size("pairs", 0, ".3f")]
    years = [bias("maximum", 1, "+.0%"), bias("spread", 1, "+.0%"), bias("persistence", 0, "+.2f")]
    return [*sizes, *years, bias("variance", 1, "+.0%"), bias("dry", 0, "+.3f"), bias("spell", 1, "+.0%")]


def rows(data, names, methods=("Recommended", "Published")):
    for name in names:
        *source, years = RECORDS[name]
        record = load(data, *source)
        for method in methods:
            started = time.process_time()
            model = fit_copula_model(record, CopulaOptions(published=method == "Published"), QUIET)
            seconds = time.process_time() - started
            made = synthetic_series(model, start_year=2001, years=years, seed=1).head()
            yield [name, method, *errors(record, made), f"{seconds:.1f}"]


if __name__ == "__main__":
    warnings.simplefilter("ignore", FutureWarning)
    print_table(HEADER, rows(sys.argv[1], sys.argv[2:] or RECORDS))
