"""Time and memory of ``compareseries`` on a large ensemble, beside pandas only reading the same file.

python3 benchmarks/comparison_speed.py
"""

import tempfile
import time
import tracemalloc
from pathlib import Path

import pandas as pd
from comparison_models import Climate
from network_data import QUIET, print_table
from stochos.engine.generate.comparison.reference import Options
from stochos.engine.generate.comparison.study import THOROUGH, compare
from stochos.engine.io.csv_out import write_ensemble
from stochos.engine.io.ensemble_in import read_ensemble
from stochos.engine.io.tables import Reading

RAIN = Climate("1d", 30, 10, 0.4, 0.03, 0.7, 1.3, 0.6, 0.1, 0.1)


def measured(work):
    """Processor seconds, and the peak in megabytes of a second run, since tracing slows it."""
    start = time.process_time()
    work()
    seconds = time.process_time() - start
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak / 1e6


def row(count, path):
    record = RAIN.record(0)
    write_ensemble(path, (RAIN.realisation(0, number, 1961) for number in range(count)))
    seconds, peak = measured(
        lambda: compare(record, read_ensemble(path, Reading(), QUIET), Options(), THOROUGH, QUIET)
    )
    reading, whole = measured(lambda: pd.read_csv(path))
    size = path.stat().st_size / 1e6
    return [
        str(count),
        f"{size:.0f}",
        f"{seconds:.1f}",
        f"{seconds / reading:.0f}×",
        f"{peak:.0f}",
        f"{whole:.0f}",
    ]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        header = ["Realisations", "File (MB)", "Seconds", "Over reading", "Memory (MB)", "Of reading (MB)"]
        print_table(header, (row(count, Path(folder) / "ensemble.csv") for count in (50, 200)))
