"""Time and memory of downscaling a grid, as ratios to plain work on the same file in the same run.

    python3 benchmarks/downscaling_speed.py

The files are generated: twenty years of days, compressed layer by layer as most archives are. The baseline
reads the whole variable and sorts each cell's record once, the least that L-moments need.
"""

import tempfile
import time
import tracemalloc
from pathlib import Path

import netCDF4
import numpy as np
from stochos.engine.io.grids import open_grid
from stochos.engine.monitor import Monitor
from stochos.engine.parallel import thread_count
from stochos.engine.scaling.downscaling import Plan, downscale_cells
from stochos.engine.scaling.request import Request
from stochos.engine.series.step import Step

DAYS = 7305
SIDES = (40, 80, 160)


def generate(path, side):
    random = np.random.default_rng(1)
    with netCDF4.Dataset(path, "w") as file:
        for name, values in {
            "time": np.arange(DAYS),
            "lat": np.arange(side) / 10,
            "lon": np.arange(side) / 10,
        }.items():
            file.createDimension(name, len(values))
            file.createVariable(name, "f8", (name,))[:] = values
        file["time"].units = "days since 2001-01-01"
        rain = file.createVariable(
            "pr", "f4", ("time", "lat", "lon"), zlib=True, complevel=1, chunksizes=(1, side, side)
        )
        rain.units = "mm"
        for day in range(DAYS):
            rain[day] = np.round(6 * np.maximum(random.standard_normal((side, side)), 0) ** 1.6, 1)


def baseline(path):
    with netCDF4.Dataset(path) as file:
        np.sort(np.ma.filled(file["pr"][:], np.nan).reshape(DAYS, -1).T.copy())


def downscale(path):
    monitor = Monitor()
    with open_grid(path, monitor=monitor) as stack:
        plan = Plan.make(stack.axis, Request(Step.parse("1h")), None, monitor)
        blocks = stack.blocks(None, plan.block_size, monitor)
        downscale_cells(plan, blocks, stack.layout.cells.size, stack.cell_name, monitor)


def measure(work, path):
    """Seconds of processor time, and the most bytes allocated at once."""
    tracemalloc.start()
    started = time.process_time()
    work(path)
    seconds, peak = time.process_time() - started, tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak


if __name__ == "__main__":
    print(f"Threads: {thread_count()}\n\n| Cells | Time ÷ baseline | Memory ÷ baseline | Seconds | MB |")
    print("|" + " --- |" * 5)
    for side in SIDES:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "generated.nc"
            generate(path, side)
            ours, plain = np.array([measure(downscale, path), measure(baseline, path)])
        slower, larger = ours / plain
        print(
            f"| {side**2:,} | {slower:.1f} | {larger:.2f} | {ours[0]:.0f} | {ours[1] / 1e6:.0f} |", flush=True
        )
