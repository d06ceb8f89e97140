"""What passes a limit is refused by its size alone, in a process that has little memory to spare."""

import json
import re
import subprocess
import sys
from pathlib import Path

import geopandas as gpd
import netCDF4
import numpy as np
import pytest
from stochos.engine import StochosError, limits
from stochos.engine.fields import layout, sites
from stochos.engine.io import csv_out, field_files
from stochos.engine.io import layout as grid_layout
from stochos.engine.scaling import surface
from stochos.engine.scaling.downscaling import downscale
from stochos.engine.series.seasons import Seasons
from stochos.engine.stats import record
from stochos.engine.stats.latent import chain
from stochos.engine.stats.latent.process import Process

TESTS = Path(__file__).parent
RECORD = {"SERIES": TESTS / "formats/1/given.csv", "STATIONS": TESTS / "formats/1/stations.geojson"}
SPARE_MEMORY = 200 * 2**20
REFUSALS = {
    "cells": r"Cells of 0.01 metre make a grid of [\d,]+ by [\d,]+;.*Use a cell size of 20 or more",
    "cells past counting": "Use a cell size of 20 or more",
    "cells of a surface": r"Use a cell size of 0\.0002 or more",
    "bands": "730 steps times 100,000 realisations make 73,000,000 bands",
    "variables": "takes 5,000 realisations, not 60,000",
    "ensemble": "100,000 realisations of 730 steps at 2,001 places pass the limit of 10,000,000,000 values",
    "sites": "has 6,001 features; 6,000 can be simulated",
    "network": "has 2,001 stations, and 2,000 can be fitted",
    "wide NetCDF": "1,000,000,000 by 100,000 cells, and the limit is 50,000,000",
    "long NetCDF": "2,000,000,000 times, and the limit is 10,000,000",
    "mistyped time": "The largest jump is from 2000-01-02 to",
    "absurd time": r"1e\+20 days since 2000-01-01, which is no date",
    "wide raster": "2,000,000,000 by 2,000,000,000 cells, and the limit",
    "model": "not a file of at most 2 GB",
}


def netcdf(path, shape, times=()):
    """A file that declares this shape, and holds nothing but the times."""
    with netCDF4.Dataset(path, "w") as file:
        for name, size in zip(("time", "lat", "lon"), shape):
            file.createDimension(name, size)
            file.createVariable(name, "f8", (name,), chunksizes=[2])
        file.createVariable("pr", "f4", ("time", "lat", "lon"), chunksizes=[1, 1, 1])
        file["time"].units = "days since 2000-01-01"
        file["time"][: len(times)] = times
    return {"GRID": path}


def points(path, count):
    shapes = gpd.points_from_xy(np.linspace(8.9, 9.1, count), np.zeros(count))
    gpd.GeoDataFrame({"id": [f"P{row}" for row in range(count)]}, geometry=shapes, crs=4326).to_file(path)
    return path


def requests(folder):
    tif, csv, many = {"OUTPUT": folder / "a.tif"}, {"OUTPUT": folder / "a.csv"}, folder / "many.csv"
    day, network = (
        {**RECORD, **tif, "START": "2001-04-01", "END": "2001-04-01"},
        points(folder / "a.shp", 2001),
    )
    header = ",".join(f"P{row}" for row in range(2001))
    many.write_text(f"time,{header}\n" + "".join(f"2001-01-0{day}{',1.5' * 2001}\n" for day in (1, 2, 3)))
    bands = '<VRTRasterBand dataType="Float32"/>' * 2
    (folder / "a.vrt").write_text(
        f'<VRTDataset rasterXSize="2000000000" rasterYSize="2000000000">{bands}</VRTDataset>'
    )
    with (folder / "model.json").open("wb") as file:
        file.truncate(3 * 2**30)
    grids = {
        "wide NetCDF": netcdf(folder / "wide.nc", (2, 10**5, 10**9), [0, 1]),
        "long NetCDF": netcdf(folder / "long.nc", (2 * 10**9, 2, 2), [0, 1]),
        "mistyped time": netcdf(folder / "typo.nc", (3, 2, 2), [0, 1, 2e7]),
        "absurd time": netcdf(folder / "absurd.nc", (3, 2, 2), [0, 1, 1e20]),
        "wide raster": {"GRID": folder / "a.vrt"},
    }
    return {
        "cells": ("randomfields", {**day, "CELL_SIZE": 0.01}),
        "cells past counting": ("randomfields", {**day, "CELL_SIZE": 1e-306}),
        "cells of a surface": (
            "downscalestations",
            {**RECORD, **csv, "SURFACE": folder / "a.tif", "CELL_SIZE": 1e-7},
        ),
        "bands": ("randomfields", {**RECORD, **tif, "REALISATIONS": 100_000}),
        "variables": (
            "randomfields",
            {**day, "REALISATIONS": 60_000, "CELL_SIZE": 20_000, "NETCDF": folder / "a.nc"},
        ),
        "ensemble": ("simulatesites", {**RECORD, **csv, "SITES": network, "REALISATIONS": 100_000}),
        "sites": ("simulatesites", {**RECORD, **csv, "SITES": points(folder / "b.shp", 6001)}),
        "network": ("infillstations", {"SERIES": many, "STATIONS": network, **csv}),
        "model": ("infillstations", {**RECORD, **csv, "FITTED_MODEL": folder / "model.json"}),
        **{name: ("downscalegrid", {**grid, **tif}) for name, grid in grids.items()},
    }


@pytest.fixture(scope="module")
def messages(tmp_path_factory):
    asked = requests(tmp_path_factory.mktemp("limits"))
    cases = [{"algorithm": name, "parameters": parameters} for name, parameters in asked.values()]
    # Libraries reserve much address space as they load, so each algorithm first fails once with no cap.
    first = {case["algorithm"]: case for case in reversed(cases)}.values()
    text = json.dumps([*first, *({**case, "memory": SPARE_MEMORY} for case in cases)], default=str)
    command = [sys.executable, TESTS / "drive_limited.py"]
    output = subprocess.run(command, input=text, capture_output=True, text=True, check=True, timeout=300)
    return dict(zip(asked, map(json.loads, output.stdout.splitlines()[len(first) :])))


@pytest.mark.parametrize("name", REFUSALS)
def test_a_request_past_a_limit_is_refused_with_little_memory(messages, name):
    assert re.search(REFUSALS[name], messages[name])


def test_too_many_gaps_are_refused_before_their_matrix_is_made(network, monkeypatch):
    nothing = chain.Evidence(network(steps=10)[0].axis, np.full((10, 4), np.nan), np.zeros((10, 4), bool))
    process, rng = Process.memoryless(Seasons(1), np.eye(4)[None]), np.random.default_rng(0)
    monkeypatch.setattr(chain, "MOST_PAIRS", 99)  # each of the 10 steps has 4 · 5 / 2
    with pytest.raises(StochosError, match="The 40 gaps would need"):
        chain.Chain(nothing, process, rng)


def test_too_many_stations_give_no_surface(network, monitor, monkeypatch):
    monkeypatch.setattr(surface, "MOST_KRIGED", 7)
    series, stations = network(steps=400)
    with pytest.raises(StochosError, match="takes 7 stations, but there are 8"):
        surface.Surface.fit(stations, downscale(series, "1h", monitor=monitor).estimate, 0.9)


def test_the_manual_states_every_limit():
    text = (TESTS.parent / "docs" / "limits.md").read_text(encoding="utf-8")
    for module in (limits, layout, sites, csv_out, field_files, grid_layout, surface, record, chain):
        for name, value in vars(module).items():
            if name.startswith("MOST_"):
                assert (f"{value >> 30} GB" if name.endswith("BYTES") else f"{value:,}") in text, name
