"""How near `generatesma` comes to real records, by default and with negative values set to zero.

    python3 benchmarks/sma_errors.py DATA

Synthetic series, none of which the fit has seen, get the record's dates and gaps. A figure is their mean
against the record's, and then the median over the stations.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from network_data import QUIET, print_table
from stochos.engine import read_series
from stochos.engine.generate.sma.column_fit import SmaOptions
from stochos.engine.generate.sma.fitting import fit_columns
from stochos.engine.generate.sma.model import Negatives
from stochos.engine.generate.sma.outcome import Traits
from stochos.engine.parallel import random_stream
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series

# The folder, how many of its fullest stations are used, and any longer step.
RECORDS = {
    "Annual flow, Danube": ("danube-daily-flow", 6, "1y"),
    "Monthly flow, Danube": ("danube-daily-flow", 6, "1mo"),
    "Monthly flow, Nile": ("nile-monthly-flow", 1, None),
    "Daily flow, Danube": ("danube-daily-flow", 4, None),
    "Daily highest temperature, Marseille": ("marseille-daily-tmax", 1, None),
    "Hourly wind, Netherlands": ("knmi-hourly-wind", 3, None),
    "Daily rain, Netherlands": ("knmi-daily-precip", 8, None),
    "Daily rain, Trentino": ("trentino-daily-precip", 6, None),
    "Hourly rain, Elmdon": ("elmdon-hourly-precip", 1, None),
}
REALISATIONS, OF_SHORT_RECORDS = 40, 500


def load(data, folder, count, step):
    series = read_series(Path(data) / folder / "series.csv.gz", monitor=QUIET)
    fullest = np.argsort(-np.isfinite(series.values).sum(axis=0), kind="stable")[:count]
    series = series.select([series.ids[place] for place in fullest])
    if step:
        years, months = series.axis.years(), series.axis.months()
        periods = years if step == "1y" else years * 12 + months
        whole = years > years[0]
        means = pd.DataFrame(series.values[whole]).groupby(periods[whole]).mean().to_numpy()
        series = Series(TimeAxis.starting(str(years[0] + 1), step, len(means)), series.ids, means)
    return series


def measures(values, years):
    """Mean, spread, spread of annual means and mean annual maximum; then share of zeros and correlation."""
    traits, by_year = Traits.of(values), pd.Series(values).groupby(years)
    is_full = by_year.count() > 0.9 * by_year.size().max()
    annual = by_year.mean()[is_full].std(), by_year.max()[is_full].mean()
    return [traits.moments.mean, traits.moments.deviation, *annual, traits.zero_share, traits.correlation]


def errors(series, negatives):
    record, columns = fit_columns(series, SmaOptions(negatives=negatives), 1, QUIET)
    axis, years, found = record.axis, record.axis.years(), []
    for column, values in zip(columns, record.values.T):
        count, rng = REALISATIONS if len(axis) > 1000 else OF_SHORT_RECORDS, random_stream(1, len(found))
        made = np.array([column.process.draw(rng, len(axis)) for _ in range(count)])
        ours = np.mean([measures(one + 0 * values, years) for one in column.finished(axis, made)], axis=0)
        theirs = np.array(measures(values, years))
        below_zero = np.mean(column.cycles.restore(axis, made) < 0)
        found.append([below_zero, *(ours / np.where(theirs, theirs, 1) - 1)[:4], *(ours - theirs)[4:]])
    below_zero, *ratios, zero, correlation = np.median(found, axis=0)
    cells = [f"{below_zero:.1%}", *(f"{one:+.1%}" for one in ratios), f"{zero:+.3f}", f"{correlation:+.3f}"]
    return columns[0].negatives, cells


def rows(data):
    for title, source in RECORDS.items():
        series = load(data, *source)
        negatives, cells = errors(series, None)
        yield [title, str(len(series.ids)), negatives.value, *cells]
        if negatives is Negatives.RESHAPE and cells[0] != "0.0%":
            yield ["", "", Negatives.ZERO.value, *errors(series, Negatives.ZERO)[1]]


if __name__ == "__main__":
    header = ["Record", "Stations", "Negatives", "Below zero", "Mean", "SD", "SD of years", "Annual maximum"]
    print_table([*header, "Zeros", "Lag 1"], rows(sys.argv[1]))
