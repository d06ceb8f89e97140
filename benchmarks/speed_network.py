"""``infillstations`` with its defaults on ever larger networks, each with 30 years of daily rain.

The names choose the numbers of gauges: ``benchmarks/speed network:100,300``.
"""

import numpy as np
from network_data import QUIET, inverse_distance, print_table
from speed_data import network, saved
from speed_runs import measure
from stochos.engine import read_series
from stochos.engine.io.csv_out import write_series

GAUGES, DAYS = (100, 300, 1000), 10_957
GAPS = {1: 0.04, 7: 0.03, 90: 0.04, 730: 0.05}  # the share that is missing in gaps of so many days
HEADER = [
    "Gauges",
    "Missing",
    "Seconds",
    "Processor seconds a gauge",
    "MB",
    "Slowest cancel (s)",
    "MSE",
    "Inverse distance",
    "Total",
]


def outages(shape, seed=2):
    """Short and long gaps, which begin on other days at each gauge."""
    random, (steps, gauges) = np.random.default_rng(seed), shape
    missing = np.zeros(shape, bool)
    for length, share in GAPS.items():
        runs = (np.arange(steps)[:, None] + random.integers(length, size=gauges)) // length
        missing |= np.take_along_axis(random.random((runs.max() + 1, gauges)) < share, runs, axis=0)
    return missing


def row(folder, gauges):
    whole, stations = network("rain", gauges, DAYS)
    hidden, inputs = outages(whole.values.shape), saved(folder, "rain", gauges, DAYS)
    given = whole.with_values(np.where(hidden, np.nan, whole.values))
    write_series(inputs["SERIES"], given)
    outputs = {"OUTPUT": folder / "filled.csv", "OUTPUT_STATIONS": folder / "skill.gpkg"}
    outputs["REPORT"] = folder / "report.html"
    first = saved(folder, "rain", 8, 800, missing=0.1)
    _, run = measure([("infillstations", {**one, **outputs}) for one in (first, inputs)])
    ours = read_series(outputs["OUTPUT"], monitor=QUIET).values[hidden]
    simple = inverse_distance(given.values, stations.points, stations.points)[hidden]
    truth = whole.values[hidden]
    return [
        f"{gauges:,}",
        f"{hidden.mean():.0%}",
        f"{run.seconds:.0f}",
        f"{run.processor / gauges:.2f}",
        f"{run.megabytes:,.0f}",
        f"{run.silence:.1f}",
        *(f"{np.mean((estimate - truth) ** 2):.2f}" for estimate in (ours, simple)),
        f"{ours.sum() / truth.sum() - 1:+.1%}",
    ]


def main(folder, names):
    if not all(name.isdigit() for name in names if name):
        raise SystemExit("Name the numbers of gauges, as in network:100,300.")
    print_table(HEADER, (row(folder, gauges) for gauges in [int(name) for name in names if name] or GAUGES))
