"""A conditional field beside gstat, geone and GSTools, beside the floor, and on 2,000 by 2,000 cells.

The peers make Gaussian fields of one step in memory, from a given correlation. Stochos, from a given model,
also draws the gauges' dry values and turns the field into rain. Everyone's time includes their set-up.
"""

import subprocess
import time
from pathlib import Path

import numpy as np
import scipy.fft
from network_data import QUIET, print_table
from peers import ALONE, install_peer
from pyproj import CRS
from scipy.spatial.distance import cdist
from speed_data import saved
from speed_runs import measure
from stochos.engine import read_series
from stochos.engine.blas import lone_blas
from stochos.engine.fields.places import Places
from stochos.engine.fields.simulation import Simulation
from stochos.engine.io.models import read_field_model
from stochos.engine.parallel import no_further_threads
from stochos.engine.series.grid import Grid

HERE = Path(__file__).parent
GAUGES, WIDTH, HEIGHT, LENGTH = 32, 280, 320, 150  # the last three in km
LEFT, TOP = 360_000, 5_587_000
# The fields that each peer makes at once, on cells of 5 km and of 1 km. Fewer do where all cost the same.
PEERS = {
    "gstat": ("gstat, sequential", 100, 100),
    "geone_fft": ("geone, FFT", 100, 100),
    "geone_sequential": ("geone, sequential", 20, 3),
    "gstools_randomisation": ("GSTools", 20, 3),
}


def region(folder, gauges=GAUGES):
    """The parameters of ``randomfields`` with a fitted model, in a region of 280 by 320 km."""
    inputs = saved(folder, "rain", gauges, 3653, missing=0.02, spacing=round(WIDTH / np.sqrt(gauges)) - 1)
    model = inputs["SERIES"].with_name("model.json")
    extent = f"{LEFT},{LEFT + 1000 * WIDTH},{TOP - 1000 * HEIGHT},{TOP}"
    inputs.update(CRS="EPSG:32632", EXTENT=extent, OUTPUT=folder / "fields.tif")
    if not model.exists():
        measure([("randomfields", {**inputs, **period(1), "CELL_SIZE": 20_000, "MODEL": model})])
    return {**inputs, "FITTED_MODEL": model}


def period(days):
    start = np.datetime64("2000-02-01")
    return {"START": str(start), "END": str(start + days - 1)}


def job(inputs, cell, days, count):
    return "randomfields", {**inputs, **period(days), "CELL_SIZE": 1000 * cell, "REALISATIONS": count}


def peer_seconds(folder, python, method, cell, count):
    """For one field."""
    random = np.random.default_rng(1)
    points = random.uniform(0, [WIDTH, HEIGHT], (GAUGES, 2))
    values = np.linalg.cholesky(np.exp(-cdist(points, points) / LENGTH)) @ random.standard_normal(GAUGES)
    np.savetxt(folder / "gauges.csv", np.c_[points, values], delimiter=",", header="x,y,value", comments="")
    program = ["Rscript", HERE / "fields_gstat.R"] if method == "gstat" else [python, HERE / "fields_peer.py"]
    sizes = WIDTH // cell, HEIGHT // cell, cell, LENGTH, count
    one_thread = {**ALONE, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "MPLBACKEND": "agg"}
    command = [*program, method, folder / "gauges.csv", *map(str, sizes)]
    return float(subprocess.check_output(command, env=one_thread, text=True).split()[-1]) / count


def own_seconds(inputs, cell, days):
    """For one field, in memory, on one thread."""
    model, series = read_field_model(inputs["FITTED_MODEL"]), read_series(inputs["SERIES"])
    grid = Grid(
        CRS(inputs["CRS"]).to_wkt(), LEFT, TOP, 1000 * cell, 1000 * cell, HEIGHT // cell, WIDTH // cell
    )
    everywhere, no_heights = np.ones(grid.shape, bool), np.full(grid.shape, np.nan)
    with lone_blas(), no_further_threads():
        for count in (2, 100):  # the first loads the kernels, and the gauges' tables of the model
            started = time.process_time()
            places = Places.of_grid(grid, everywhere, no_heights, model.network.stations, QUIET)
            simulation = Simulation(model, series, series.axis.period(*period(days).values()), places, QUIET)
            made = sum(len(block.values) for block in simulation.blocks(count, 1, QUIET))
    return (time.process_time() - started) / made


def beside_peers(folder, inputs):
    python, cells = install_peer(folder, "geone"), (5, 1)
    subprocess.run([python, "-m", "pip", "install", "-q", "gstools"], check=True, env=ALONE)
    fastest = np.full(2, np.inf)
    for method, (title, *counts) in PEERS.items():
        seconds = [peer_seconds(folder, python, method, *size) for size in zip(cells, counts)]
        fastest = np.minimum(fastest, seconds)
        yield [title, *(text for one in seconds for text in (f"{1000 * one:,.1f}", ""))]
    runs = measure([job(inputs, 5, 1, 1), *(job(inputs, cell, 20, 100) for cell in cells)], cores=1)
    own = {
        "Stochos, 100 realisations of 20 steps": [own_seconds(inputs, cell, 20) for cell in cells],
        "The same, from CSV to GeoTIFF in QGIS": [run.processor / 2000 for run in runs[1:]],
        "Stochos, 100 realisations of one step": [own_seconds(inputs, cell, 1) for cell in cells],
    }
    for title, seconds in own.items():
        figures = ((f"{1000 * one:.2f}", f"{best / one:.0f}") for one, best in zip(seconds, fastest))
        yield [title, *(text for pair in figures for text in pair)]


def floor_seconds():
    """Normal numbers and one FFT on the doubled grid give two fields."""
    random, started = np.random.default_rng(1), time.process_time()
    for _ in range(100):
        scipy.fft.fft2(random.standard_normal((2 * HEIGHT, 4 * WIDTH), np.float32).view(np.complex64))
    return (time.process_time() - started) / 200


def beside_floor(inputs):
    run, floor = measure([job(inputs, 5, 1, 1), job(inputs, 1, 20, 100)], cores=2)[1], floor_seconds()
    yield [f"{1000 * floor:.1f}", f"{run.seconds / 2:.1f}", f"{run.seconds / 2000 / floor:.2f}"]


def large_grid(folder):
    """With every output. A period of 30 days crosses from one season into the next."""
    square = {"EXTENT": "360000,640000,5287000,5567000", "SUMMARY": folder / "total.tif"}
    for gauges, days, count in ((32, 1, 2), (32, 1, 40), (32, 40, 2), (120, 4, 2)):
        inputs = {**region(folder, gauges), **square, "NETCDF": folder / "fields.nc"}
        (run,) = measure([job(inputs, 0.14, days, count)])
        yield [*map(str, (gauges, days, count)), f"{run.seconds:.0f}", f"{run.megabytes:,.0f}"]


def main(folder, names):
    inputs = region(folder)
    tables = {
        "peers": (
            ["One core", "56 × 64 cells (ms)", "Fastest peer ÷ it", "280 × 320 (ms)", "Fastest peer ÷ it"],
            beside_peers(folder, inputs),
        ),
        "floor": (["Floor (ms)", "Stochos on two cores (ms)", "Stochos ÷ floor"], beside_floor(inputs)),
        "memory": (["Gauges", "Steps", "Realisations", "Seconds", "Peak MB"], large_grid(folder)),
    }
    for name, table in tables.items():
        if name.startswith(names):
            print_table(*table)
            print()
