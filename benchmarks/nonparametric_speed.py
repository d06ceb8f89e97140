"""The weekly run of Marković et al. (2019), 11 stations for 1,000 years.

    python3 benchmarks/nonparametric_speed.py DATA

Seconds are CPU time from a daily CSV file to the written one, once compiled.
"""

import sys
import tempfile
import time
from pathlib import Path

import pandas as pd
from network_data import QUIET, print_table
from nonparametric_data import danube, errors, generated, mixed, synthetic, table_of
from stochos.engine import read_series
from stochos.engine.io.synthetic_out import write_synthetic

YEARS = 1000
PAPER_MEAN, PAPER_LARGEST, PAPER_SECONDS = 0.033, 0.308, 21 * 3600  # its Canadian case


def weekly_run(frame, rain, published, folder):
    frame.to_csv(folder / "record.csv")
    generated(read_series(frame.iloc[:, :1], monitor=QUIET), 1, 0, published=published)  # compiles
    started = time.process_time()
    made = synthetic(read_series(folder / "record.csv", monitor=QUIET), YEARS, 1, "1w", published=published)
    write_synthetic(folder / "out.csv", made, None, QUIET)
    seconds = time.process_time() - started
    values = pd.read_csv(folder / "out.csv", index_col=0).to_numpy().reshape(YEARS, 52, -1)
    found = errors(table_of(frame, "1w", rain), values)
    return cells(found["Correlation"], found["Largest"], seconds)


def cells(mean, largest, seconds):
    return [f"{mean:.3f}", f"{largest:.2f}", f"{mean / PAPER_MEAN:.2f}", f"{seconds:,.0f}"]


def weekly_rows(data, folder):
    yield [
        "The paper's 7 rivers and 4 rain gauges",
        "As it reports",
        *cells(PAPER_MEAN, PAPER_LARGEST, PAPER_SECONDS),
    ]
    cases = {"11 Danube gauges": (danube(data), ()), "7 Danube and 4 Trentino gauges": mixed(data)}
    for name, (frame, rain) in cases.items():
        for method in ("Published", "Recommended"):
            yield [name, method, *weekly_run(frame, rain, method == "Published", folder)]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        header = ["Record", "Method", "Mean error", "Largest", "Mean over the paper's", "Seconds"]
        print_table(header, weekly_rows(sys.argv[1], Path(scratch)))
