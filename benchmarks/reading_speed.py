"""The time to read a clean table of 10 million values, against ``pandas.read_csv`` on the same file.

source scripts/environment.sh; python3 benchmarks/reading_speed.py
"""

import tempfile
import time
import tracemalloc
from pathlib import Path

import numpy as np
import pandas as pd
from stochos.engine import read_series

VALUES = 10_000_000
TABLES = {  # stations, step, whether long, and the variable
    "1,000 rain gauges, daily": (1000, "1440min", False, "rain"),
    "100 flow gauges, hourly": (100, "60min", False, "flow"),
    "10 rain gauges, every 10 minutes": (10, "10min", False, "rain"),
    "1 rain gauge, every minute": (1, "1min", False, "rain"),
    "1,000 rain gauges, daily, long": (1000, "1440min", True, "rain"),
}


def write(path, count, step, is_long, variable):
    """A tenth of the values are gaps. Rain is mostly zero and has one decimal, and flow has up to three."""
    rng = np.random.default_rng(1)
    shape = (VALUES // count, count)
    rain = np.round(rng.gamma(0.8, 6, shape), 1) * (rng.random(shape) < 0.4)
    values = rain if variable == "rain" else np.round(rng.lognormal(3, 1, shape), 3)
    values[rng.random(shape) < 0.1] = np.nan
    times = pd.date_range("1990-01-01", periods=len(values), freq=step).to_numpy()
    labels = pd.Index(np.datetime_as_string(times, "D" if step == "1440min" else "s"), name="time")
    table = pd.DataFrame(values, labels, pd.Index([f"G{number}" for number in range(count)], name="station"))
    (table.unstack().rename("value") if is_long else table).to_csv(path)
    return values


def seconds(read, path):
    start = time.process_time()
    read(path)
    return time.process_time() - start


def peak(read, path):
    tracemalloc.start()
    read(path)
    most = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return most


def main():
    print("| Table | pandas (s) | Stochos (s) | Time | Peak memory |\n| --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "table.csv"
        for title, table in TABLES.items():
            values = write(path, *table)
            np.testing.assert_array_equal(read_series(path).values, values)
            runs = [(seconds(pd.read_csv, path), seconds(read_series, path)) for _ in range(3)]
            theirs, ours = np.min(runs, axis=0)
            memory = peak(read_series, path) / peak(pd.read_csv, path)
            print(
                f"| {title} | {theirs:.2f} | {ours:.2f} | {ours / theirs:.2f}× | {memory:.1f}× |", flush=True
            )


if __name__ == "__main__":
    main()
