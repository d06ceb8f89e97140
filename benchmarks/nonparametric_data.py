"""Records for the non-parametric generator's benchmarks, and the errors of synthetic years against them."""

from pathlib import Path

import numpy as np
import pandas as pd
from network_data import QUIET
from stochos.engine.generate.nonparametric.model import fit_nonparametric_model
from stochos.engine.generate.nonparametric.options import NonparametricOptions
from stochos.engine.generate.nonparametric.simulation import Simulation
from stochos.engine.series.step import Step


def load(data, folder, first, last, gauges):
    """The most complete gauges."""
    frame = pd.read_csv(Path(data) / folder / "series.csv.gz", index_col=0, parse_dates=True)[first:last]
    return frame[frame.count().sort_values(ascending=False, kind="stable").index[:gauges]]


def danube(data, gauges=11):
    return load(data, "danube-daily-flow", "1960", "2009", gauges)


def mixed(data):
    """Seven rivers and four rain gauges, like the paper's larger case."""
    rain = load(data, "trentino-daily-precip", "1960", "2007", 4)
    return danube(data, 7)[:"2007"].join(rain), [*rain]


def synthetic(record, years, seed, step="1mo", **options):
    model = fit_nonparametric_model(
        record, NonparametricOptions(Step.parse(step), **options), QUIET, seed=seed
    )
    return Simulation(model, seed, QUIET).series(2001, years)


def generated(record, years, seed, step="1mo", **options):
    return synthetic(record, years, seed, step, **options).head()


def table_of(frame, step, rain=()):
    """(year, period, station) from whole years: sums of the columns in ``rain``, and means of the others."""
    times = frame.index
    groups = frame.groupby(
        [times.year, np.minimum((times.day_of_year - 1) // 7, 51) if step == "1w" else times.month]
    )
    table = groups.mean()
    table[[*rain]] = table[[*rain]].mul(groups.size(), axis=0)
    table = table.where(groups.count().ge(0.8 * groups.size(), axis=0))
    return table.to_numpy().reshape(times.year.nunique(), -1, frame.shape[1])


def correlations(*tables):
    """Pearson's, between all columns of (year, column) tables, each pair over the years that it has."""
    return pd.DataFrame(np.hstack(tables)).corr().to_numpy()


def statistics(table):
    stations, totals = table.shape[2], table.sum(axis=1)
    return {
        "mean": np.nanmean(table, axis=0),
        "sd": np.nanstd(table, axis=0, ddof=1),
        "within": correlations(table.reshape(len(table), -1)),
        "end": correlations(table[:-1, -1], table[1:, 0])[:stations, stations:],
        "spread": np.nanstd(totals, axis=0, ddof=1),
        "years": np.diag(correlations(totals[:-1], totals[1:]), stations),
    }


def errors(observed, made):
    """Of (year, period, station) tables. All but the spread are means of absolute errors."""
    theirs, ours = statistics(observed), statistics(made)
    gaps = {name: np.abs(ours[name] - theirs[name]) for name in ours}
    copies = np.isclose(made[:, None, :, 0], observed[None, :, :, 0], rtol=1e-9, atol=0).any(axis=1)
    return {
        "Means": np.nanmean(gaps["mean"] / np.abs(theirs["mean"])),
        "Sd": np.nanmean(gaps["sd"] / theirs["sd"]),
        "Correlation": np.nanmean(gaps["within"]),
        "Largest": np.nanmax(gaps["within"]),
        "Year's end": np.nanmean(gaps["end"]),
        "Spread of years": np.nanmean(ours["spread"] / theirs["spread"] - 1),
        "Year to year": np.nanmean(gaps["years"]),
        "New values": 1 - copies.mean(),
    }
