"""The fit and the fill of a real network on one core, beside an iterated random forest and gcimpute.

The record is 14 years of daily rain at KNMI's gauges, with a fifth of the values hidden at random. It is
sought in the folder STOCHOS_DATA. The names choose the peers: ``benchmarks/speed infilling:gcimpute``.
"""

import os
import subprocess
import time
import warnings
from pathlib import Path

import numpy as np
from network_data import load, print_table
from peers import ALONE, install_peer
from stochos.engine import NetworkModel

HERE = Path(__file__).resolve().parent
DATA = Path(os.environ.get("STOCHOS_DATA", HERE.parent.parent / "shared" / "data"))
RECORD = "knmi-daily-precip"
ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"), "1")
HEADER = ["Method", "Seconds", "Times ours", "MSE (mm²)", "Total", "Dry share"]
# The title, the command, and how often it is run. The quickest run counts, as does the quickest of ours.
PEERS = {
    "gcimpute": (
        "gcimpute 0.0.4",
        lambda folder: [install_peer(folder, "gcimpute==0.0.4"), HERE / "infilling_gcimpute.py"],
        3,
    ),
    "forest": ("Iterated random forest", lambda folder: ["Rscript", HERE / "infilling_forest.R"], 1),
}


def ours(given, stations):
    """The seconds and the filled values. The seconds include the cross-validation and the intervals."""
    started = time.process_time()
    filled = NetworkModel.fit(given, stations).infill(given).estimate.values
    return time.process_time() - started, filled


def theirs(command, folder):
    """A peer times itself, so that its start and its files do not count."""
    paths = folder / "given.csv", folder / "filled.csv"
    run = subprocess.run([*command, *paths], check=True, stdout=subprocess.PIPE, env={**ALONE, **ONE_THREAD})
    return float(run.stdout.split()[-1]), np.loadtxt(paths[1], delimiter=",")


def results(folder, chosen, given, stations):
    np.savetxt(folder / "given.csv", given.values, delimiter=",")
    yield "Stochos", [ours(given, stations) for _ in range(3)]
    for title, command, repeats in chosen:
        arguments = command(folder)
        yield title, [theirs(arguments, folder) for _ in range(repeats)]


def rows(found, whole, hidden):
    truth, base = whole[hidden], None
    for title, runs in found:
        seconds, estimate = min(seconds for seconds, _ in runs), runs[0][1][hidden]
        base = base or seconds
        yield [
            title,
            f"{seconds:,.1f}",
            f"{seconds / base:,.1f}",
            f"{np.mean((estimate - truth) ** 2):.2f}",
            f"{estimate.sum() / truth.sum() - 1:+.1%}",
            f"{np.mean(estimate < 0.1):.0%} ({np.mean(truth < 0.1):.0%})",
        ]


def main(folder, names):
    if not (DATA / RECORD).is_dir():
        raise SystemExit(f"The record {RECORD} is not in {DATA}. Set STOCHOS_DATA to the folder that has it.")
    chosen = [peer for name, peer in PEERS.items() if name.startswith(names)]
    if not chosen:
        raise SystemExit(f"There is no such peer. The peers are: {', '.join(PEERS)}.")
    series, stations = load(DATA, RECORD, "2011", "2024")
    hidden = (np.random.default_rng(0).random(series.values.shape) < 0.2) & np.isfinite(series.values)
    given, cores = series.with_values(np.where(hidden, np.nan, series.values)), os.sched_getaffinity(0)
    os.sched_setaffinity(0, {max(cores)})
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)
            print_table(HEADER, rows(results(folder, chosen, given, stations), series.values, hidden))
    finally:
        os.sched_setaffinity(0, cores)
