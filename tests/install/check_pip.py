"""The engine from pip, in a new environment with no QGIS and the newest releases of its packages."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
VARIABLES = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
# Warnings are errors where Stochos causes them, as in the other tests.
MAIN_JOB = """
import importlib.util, sys, warnings
import numpy as np, rasterio
from stochos.engine import NetworkModel, downscale_grid, random_fields, read_series, read_stations
assert importlib.util.find_spec("qgis") is None
for kind in (DeprecationWarning, PendingDeprecationWarning, FutureWarning):
    warnings.filterwarnings("error", category=kind, module="stochos|__main__")
series, stations, grid = sys.argv[1:]
rain, gauges = read_series(series), read_stations(stations)
NetworkModel.fit(rain, gauges).save("model.json")
filled, observed = NetworkModel.load("model.json").infill(rain).estimate.values, ~np.isnan(rain.values)
assert not observed.all() and (filled >= 0).all() and (filled == rain.values)[observed].all()
random_fields(rain, gauges, "fields.tif", start="2018-06-01", end="2018-06-03", realisations=2)
with rasterio.open("fields.tif") as fields:
    assert fields.count == 6 and np.nanmin(fields.read()) >= 0
downscale_grid(grid, "hours.tif", target_step="1h")
with rasterio.open("hours.tif") as hours:
    assert (rain.values[observed] == 0).mean() < np.nanmean(hours.read(1)) < 1

numbers = np.random.default_rng(1).lognormal(0, 20, 3000).tolist()
with open("long.csv", "w") as file:
    file.write("time,a\\n")
    file.writelines(f"{np.datetime64('2001-01-01') + day},{one!r}\\n" for day, one in enumerate(numbers))
assert read_series("long.csv").values[:, 0].tolist() == numbers
"""


def call(*words, cwd=None):
    return subprocess.check_output(list(map(str, words)), env=VARIABLES, cwd=cwd, text=True)


def sources(folder):
    files = (path for path in (folder / "engine").rglob("*") if path.is_file())
    return {path.relative_to(folder): path.read_bytes() for path in files if "__pycache__" not in path.parts}


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    """The last commit. pip would build in the checkout, and leave its folders there."""
    folder = tmp_path_factory.mktemp("clone")
    call("git", "clone", "-q", ROOT, folder)
    return folder


@pytest.fixture(scope="module")
def python(clone, tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    call(sys.executable, "-m", "venv", folder)
    program = folder / "bin" / "python"
    call(program, "-m", "pip", "wheel", "-q", "--no-deps", "--wheel-dir", folder, clone)
    call(program, "-m", "pip", "install", "-q", "--no-compile", *folder.glob("stochos-*.whl"))
    return program


def test_the_wheel_runs_the_main_job_on_the_newest_packages(python, sample, tmp_path):
    outdated = json.loads(call(python, "-m", "pip", "list", "--outdated", "--format=json"))
    assert not {"numpy", "pandas", "numba"} & {one["name"] for one in outdated}
    (tmp_path / "versions.txt").write_text(call(python, "-m", "pip", "freeze"))
    call(python, "-c", MAIN_JOB, sample["OUTPUT"], sample["OUTPUT_STATIONS"], sample["GRID"], cwd=tmp_path)


def test_a_git_address_gives_the_same_engine_and_runs_it(python, clone, sample, tmp_path):
    (installed,) = python.parent.parent.glob("lib/*/site-packages/stochos")
    assert sources(installed) == sources(clone)
    call(python, "-m", "pip", "uninstall", "-q", "-y", "stochos")
    call(python, "-m", "pip", "install", "-q", "--no-compile", f"git+{clone.as_uri()}")
    assert sources(installed) == sources(clone)
    assert not (installed / "plugin").exists()
    call(python, "-c", MAIN_JOB, sample["OUTPUT"], sample["OUTPUT_STATIONS"], sample["GRID"], cwd=tmp_path)
