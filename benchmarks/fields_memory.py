"""Peak memory and time of randomfields as the number of fields grows, as ratios to the smallest run.

    python3 benchmarks/fields_memory.py

Each run is a process of its own, on the generated sample region with 320 by 400 cells, and writes all
three files.
"""

import os
import subprocess
import tempfile
import time
from pathlib import Path

from network_data import print_table

RUN = Path(__file__).resolve().parent.parent / "scripts" / "run"
# The last day of the period from 1 January, its number of steps, and the realisations.
SIZES = [("2015-01-20", 20, 20), ("2015-07-19", 200, 20), ("2015-01-20", 20, 200)]


def run(algorithm, **parameters):
    """Seconds, and the most memory in use at once, in MB."""
    started, arguments = time.perf_counter(), [f"{key}={value}" for key, value in parameters.items()]
    process = subprocess.Popen([RUN, algorithm, *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{algorithm} failed")
    return time.perf_counter() - started, usage.ru_maxrss / 1024


def rows(folder):
    inputs = {"SERIES": folder / "rain.csv", "STATIONS": folder / "gauges.gpkg", "START": "2015-01-01"}
    run("sampledata", OUTPUT=inputs["SERIES"], OUTPUT_STATIONS=inputs["STATIONS"])
    run("randomfields", **inputs, END="2015-01-01", MODEL=folder / "model.json", OUTPUT=folder / "all.tif")
    inputs.update(FITTED_MODEL=folder / "model.json", EXTENT="450000,550000,4960000,5040000", CELL_SIZE=250)
    outputs = {"OUTPUT": folder / "all.tif", "SUMMARY": folder / "total.tif", "NETCDF": folder / "all.nc"}
    first = None
    for end, steps, count in SIZES:
        seconds, memory = run("randomfields", **inputs, **outputs, END=end, REALISATIONS=count)
        first = first or (seconds, memory)
        ratios = f"{seconds / first[0]:.1f}", f"{memory / first[1]:.2f}"
        yield [str(steps), str(count), *ratios, f"{seconds:.0f}", f"{memory:.0f}"]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        print_table(
            ["Steps", "Realisations", "Time ratio", "Memory ratio", "Seconds", "MB"], rows(Path(name))
        )
