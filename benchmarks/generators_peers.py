"""Our generators beside SynHydro's, on 1,000 years of monthly flow at 11 Danube gauges. All is CPU time.

    python3 benchmarks/generators_peers.py DATA [PYTHON]

SynHydro is installed from PyPI into a temporary environment, unless PYTHON names an interpreter that has it.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from network_data import QUIET, print_table
from nonparametric_data import danube, errors, generated, table_of
from peers import ALONE, install_peer
from stochos.engine import read_series
from stochos.engine.generate.copula.fitting import fit_copula_model
from stochos.engine.generate.copula.options import CopulaOptions
from stochos.engine.generate.copula.simulation import synthetic_series

YEARS, SEEDS = 1000, (1, 2, 3)
PEERS = ("SPARTA", "Kirsch", "Matalas", "KNNBootstrap")  # all that make months at several sites
COLUMNS = {
    "Means": ".1%",
    "Sd": ".1%",
    "Correlation": ".3f",
    "Largest": ".2f",
    "Year's end": ".3f",
    "Spread of years": "+.0%",
    "Year to year": ".2f",
    "New values": ".0%",
}


def copula(record, years, seed):
    model = fit_copula_model(record, CopulaOptions(), QUIET)
    return synthetic_series(model, start_year=2001, years=years, seed=seed).head()


def ours(generate, record):
    generate(record, 10, 0)  # compiles
    for seed in SEEDS:
        started = time.process_time()
        values = generate(record, YEARS, seed).values
        yield values, time.process_time() - started


def theirs(name, python, folder):
    script, result = Path(__file__).with_name("generators_peer.py"), folder / "result.npz"
    for seed in SEEDS:
        arguments = [name, folder / "record.csv", str(YEARS), str(seed), result]
        subprocess.run([python, script, *arguments], check=True, env=ALONE)
        with np.load(result) as saved:
            yield saved["values"], float(saved["seconds"])


def rows(months, python, folder):
    months.to_csv(folder / "record.csv")
    record, observed = read_series(months, monitor=QUIET), table_of(months, "1mo")
    runs = {"Stochos non-parametric": ours(generated, record), "Stochos copula": ours(copula, record)}
    runs.update({f"SynHydro {name}": theirs(name, python, folder) for name in PEERS})
    runs = {name: [*results] for name, results in runs.items()}
    seconds = {name: np.median([spent for _, spent in results]) for name, results in runs.items()}
    for name, results in runs.items():
        found = [errors(observed, values.reshape(YEARS, *observed.shape[1:])) for values, _ in results]
        cells = [format(np.mean([one[key] for one in found]), form) for key, form in COLUMNS.items()]
        yield [name, *cells, f"{seconds[name]:.2f}", f"{seconds['SynHydro SPARTA'] / seconds[name]:.1f}×"]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        python = sys.argv[2] if sys.argv[2:] else install_peer(Path(scratch), "synhydro==0.1.0")
        months = danube(sys.argv[1]).resample("MS").mean()
        print_table(
            ["Generator", *COLUMNS, "Seconds", "Speed over SPARTA"], rows(months, python, Path(scratch))
        )
