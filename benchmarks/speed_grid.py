"""Downscaling a grid, beside reading its file and sorting each cell once, the least that L-moments need.

Both are processor time on one core. The files are generated, and compressed layer by layer as most archives
are, or not at all.
"""

import time

import netCDF4
import numpy as np
from network_data import print_table
from speed_runs import measure

YEARS_30 = 10_957


def rain_grid(folder, side, days, *, compressed=True):
    """The path of a NetCDF file with ``side`` by ``side`` cells."""
    path, random = folder / f"grid-{side}-{days}-{compressed}.nc", np.random.default_rng(1)
    if path.exists():
        return path
    with netCDF4.Dataset(path, "w") as file:
        degrees = np.linspace(40, 60, side)
        for name, values in {"time": np.arange(days), "lat": degrees, "lon": degrees}.items():
            file.createDimension(name, len(values))
            file.createVariable(name, "f8", (name,))[:] = values
        file["time"].units = "days since 1991-01-01"
        storage = {"zlib": True, "complevel": 1, "chunksizes": (1, side, side)} if compressed else {}
        rain = file.createVariable("pr", "f4", ("time", "lat", "lon"), **storage)
        rain.units = "mm"
        for day in range(days):
            normal = random.standard_normal((side, side), np.float32)
            rain[day] = np.round(6 * np.maximum(normal, 0) ** 1.6, 1)
    return path


def job(folder, path):
    return "downscalegrid", {"GRID": path, "OUTPUT": folder / "hours.tif", "REPORT": folder / "hours.html"}


def baseline(path):
    started = time.process_time()
    with netCDF4.Dataset(path) as file:
        values = np.ma.filled(file["pr"][:], np.nan)
    np.ascontiguousarray(values.reshape(len(values), -1).T).sort()
    return time.process_time() - started


def rows(folder):
    first = job(folder, rain_grid(folder, 10, 400))
    for side, days, compressed in ((100, YEARS_30, True), (100, YEARS_30, False), (2000, 60, True)):
        path = rain_grid(folder, side, days, compressed=compressed)
        run, plain = measure([first, job(folder, path)], cores=1)[1], baseline(path)
        figures = f"{run.processor:.0f}", f"{run.processor / plain:.1f}", f"{run.megabytes:.0f}"
        yield [f"{side**2:,}", f"{days:,}", "yes" if compressed else "no", f"{plain:.1f}", *figures]


def main(folder, names):
    header = ["Cells", "Days", "Compressed", "Baseline (s)", "Stochos (s)", "Ratio", "Peak MB"]
    print_table(header, rows(folder))
