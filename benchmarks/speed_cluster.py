"""Jobs on a Dask cluster of one and of two workers on this computer, beside its own threads.

The last column is the processor time of the process that gives out the work and writes the result. No
number of workers makes a job quicker than that.
"""

import logging
import os
import time
import warnings

from distributed import LocalCluster
from network_data import print_table
from speed_data import network
from speed_grid import YEARS_30, rain_grid
from speed_runs import digest
from stochos.engine import downscale_grid, generate_ensemble, random_fields, validate_infill

# As many cells as 25° W to 45° E and 35° to 72° N have at 0.1°.
EUROPE = {"crs": "EPSG:32632", "bounds": (325_000, 5_335_000, 675_000, 5_520_000), "cell_size": 500}
ALLOCATOR = {
    "MALLOC_TRIM_THRESHOLD_": str(2**28),
    "MALLOC_MMAP_THRESHOLD_": str(2**25),
}  # see docs/cluster.md


def jobs(folder):
    """Each takes the output's path, the scheduler, and whether it is only to load and compile."""
    grids = rain_grid(folder, 100, YEARS_30), rain_grid(folder, 20, 400)
    rain, small = network("rain", 32, 1096, spacing=30), network("rain", 8, 1826, missing=0.1, gap=5)

    def grid(path, scheduler, is_trial):
        downscale_grid(grids[is_trial], path, scheduler=scheduler)

    def fields(path, scheduler, is_trial):
        count = 4 if is_trial else 100
        random_fields(*rain, path, **EUROPE, end="1991-01-20", realisations=count, scheduler=scheduler)

    def ensemble(path, scheduler, is_trial):
        generate_ensemble(small[0], path, realisations=4 if is_trial else 100, scheduler=scheduler)

    def scores(path, scheduler, is_trial):
        validate_infill(*small, repeats=1 if is_trial else 2, scheduler=scheduler).to_csv(path)

    return {
        "`downscale_grid`, 10,000 cells, 30 years": grid,
        "`random_fields`, 2,000 of 259,000 cells": fields,
        "`generate_ensemble`, 100 centuries, 8 gauges": ensemble,
        "`validate_infill`, 8 gauges, 2 repeats": scores,
    }


def timed(job, folder, scheduler):
    path = folder / ("made.tif" if job.__name__ in ("grid", "fields") else "made.csv")
    job(path, scheduler, True)
    clock, processor = time.perf_counter(), time.process_time()
    job(path, scheduler, False)
    return time.perf_counter() - clock, time.process_time() - processor, digest(path)


def main(folder, names):
    warnings.simplefilter("ignore")
    chosen = {title: job for title, job in jobs(folder).items() if title[1:].startswith(names)}
    found = {title: [timed(job, folder, None)] for title, job in chosen.items()}
    os.environ.update(ALLOCATOR)
    options = {"host": "127.0.0.1", "dashboard_address": None, "silence_logs": logging.CRITICAL}
    for count in (1, 2):
        with LocalCluster(n_workers=count, threads_per_worker=1, **options) as cluster:
            for title, job in chosen.items():
                found[title].append(timed(job, folder, cluster.scheduler_address))
    header = ["Job", "Threads (s)", "One worker (s)", "Two workers (s)", "Same bytes", "Own process (s)"]
    rows = []
    for title, runs in found.items():
        seconds, processor, digests = zip(*runs)
        same = "yes" if len(set(digests)) == 1 else "NO"
        rows.append([title, *(f"{one:.1f}" for one in seconds), same, f"{processor[-1]:.1f}"])
    print_table(header, rows)
