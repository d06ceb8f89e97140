"""The non-parametric generator against real records, and against laws and persistence that are known.

python3 benchmarks/nonparametric_errors.py DATA
"""

import sys

import numpy as np
import pandas as pd
from network_data import QUIET, print_table
from nonparametric_data import danube, errors, generated, load, table_of
from scipy import signal, stats
from stochos.engine import read_series
from stochos.engine.generate.synthetic import synthetic_axis
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

YEARS, GAUGES = 1000, 6
FORMS = {"Means": ".1%", "Sd": ".1%", "Correlation": ".3f", "Year's end": ".3f", "Spread of years": "+.0%"}
EXTREMES = ["Annual maximum", "Annual minimum", "Largest"]
LAWS = {
    "Gamma, shape 0.8": stats.gamma(0.8),
    "Lognormal, σ 0.5": stats.lognorm(0.5),
    "GEV, shape 0.2": stats.genextreme(-0.2, 5),
}


def records(data):
    """The daily table, and the columns that are rain."""
    found = {"Danube, 50 years": (danube(data, 24).iloc[:, ::4], ())}
    for name, folder in (("Trentino rain, 50 years", "trentino"), ("Dutch rain, 14 years", "knmi")):
        frame = load(data, f"{folder}-daily-precip", None, None, GAUGES)
        found[name] = frame, [*frame]
    return found


def extremes(observed, made, has_minimum):
    """From frames grouped by year: the bias of two means, and a ratio."""
    high, low = (
        getattr(made, end)().mean().values / getattr(observed, end)().mean().clip(lower=1e-9).values - 1
        for end in ("max", "min")
    )
    largest = made.max().max().values / observed.max().max().values
    return [f"{high.mean():+.0%}", f"{low.mean():+.0%}" if has_minimum else "", f"{largest.mean():.1f}×"]


def by_year(table):
    return pd.DataFrame(table.reshape(-1, table.shape[2])).groupby(
        np.arange(len(table)).repeat(table.shape[1])
    )


def period_rows(data):
    for name, (frame, rain) in records(data).items():
        for step in ("1mo", "1w"):
            observed = table_of(frame, step, rain)
            for method in ("Recommended", "Published"):
                made = generated(
                    read_series(frame, monitor=QUIET), YEARS, 1, step, published=method == "Published"
                )
                table = made.values.reshape(YEARS, *observed.shape[1:])
                found = errors(observed, table)
                cells = [format(found[key], form) for key, form in FORMS.items()]
                yield [name, step, method, *cells, *extremes(by_year(observed), by_year(table), not rain)]


def of_days(frame):
    pairs = frame.corr().to_numpy()[np.triu_indices(frame.shape[1], 1)]
    return np.array(
        [frame.apply(pd.Series.autocorr).mean(), pairs.mean(), ((frame == 0).sum() / frame.count()).mean()]
    )


def daily_rows(data):
    for name, (frame, rain) in records(data).items():
        series = generated(read_series(frame, monitor=QUIET), YEARS, 1, "1d")
        made = pd.DataFrame(series.values, columns=frame.columns)
        cells = [
            f"{(made.std() / frame.std()).mean() - 1:+.0%}",
            *(f"{error:+.3f}" for error in of_days(made) - of_days(frame)),
        ]
        yield [
            name,
            *cells,
            *extremes(frame.groupby(frame.index.year), made.groupby(series.axis.years()), not rain),
        ]


def record_of(values, step, years):
    return Series(
        synthetic_axis(Step.parse(step), 1901, years), tuple(map(str, range(values.shape[1]))), values
    )


def tail_rows(rng):
    """All periods have the same law. The figure is the median of 20 records."""
    for name, law in LAWS.items():
        cells = []
        for step, periods in (("1mo", 12), ("1w", 52)):
            for years in (50, 15):
                record = record_of(law.rvs((periods * years, 20), random_state=rng), step, years)
                ordered = np.sort(generated(record, YEARS, 1, step).values, axis=0)
                cells.append(f"{np.median(ordered[-10]) / law.isf(9.5 / len(ordered)) - 1:+.0%}")
        yield [name, *cells]


def persistence_rows(rng):
    """Annual means are AR(1). The variance of 20-year means over that of years, as a share of the truth."""
    lags = np.abs(np.subtract.outer(range(20), range(20)))
    for years, memory in ((20, 0.0), (50, 0.0), (50, 0.4)):
        ratios = {False: [], True: []}
        for _ in range(10):
            annual = signal.lfilter([1], [1, -memory], rng.standard_normal((years + 20, 4)), axis=0)[20:]
            record = record_of(
                20 + annual.repeat(12, axis=0) + 0.3 * rng.standard_normal((12 * years, 4)), "1mo", years
            )
            for published, found in ratios.items():
                made = pd.DataFrame(
                    generated(record, YEARS, 1, published=published).values.reshape(YEARS, 12, 4).mean(axis=1)
                )
                found.append(made.rolling(20).mean().var() / made.var() / np.mean(memory**lags))
        yield [str(years), str(memory), *(f"{np.mean(found):.2f}" for found in ratios.values())]


if __name__ == "__main__":
    data, rng = sys.argv[1], np.random.default_rng(1)
    for header, rows in (
        (["Record", "Step", "Method", *FORMS, *EXTREMES], period_rows(data)),
        (["Record", "Sd", "Lag 1", "Between gauges", "Dry share", *EXTREMES], daily_rows(data)),
        (
            ["Law", "Months, 50 years", "Months, 15 years", "Weeks, 50 years", "Weeks, 15 years"],
            tail_rows(rng),
        ),
        (["Years of record", "Lag-one correlation", "Recommended", "Published"], persistence_rows(rng)),
    ):
        print_table(header, rows)
        print()
