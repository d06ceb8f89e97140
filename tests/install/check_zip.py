"""From the ZIP to the main job, in a real desktop whose Python lacks numba, rasterio and netCDF4.

As on Windows, that Python has a PYTHONHOME of its own, and PROJ_DATA and PROJ_LIB name QGIS's database.
drive_install.py works the desktop, and these checks judge what it saw.
"""

import json
import os
import shutil
import socket
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import netCDF4
import numpy as np
import pandas as pd
import pytest
import rasterio

HERE = Path(__file__).resolve().parent
NAME = "stochos-main 2"  # as from a code host, downloaded twice
LACKING = ("numba", "llvmlite", "rasterio", "netcdf4", "cftime", "affine", "threadpoolctl")
SETTINGS = """[PythonPlugins]
processing=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[fonts]
downloadMissingFonts=false
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("zip")


@pytest.fixture(scope="module")
def profile(folder):
    path = folder / "my profiles" / "profiles" / "default"
    (path / "QGIS").mkdir(parents=True)
    (path / "QGIS" / "QGIS3.ini").write_text(SETTINGS)
    return path


@pytest.fixture(scope="module")
def variables(folder, profile):
    home, library = folder / "python", Path(sysconfig.get_path("stdlib"))
    packages = home / "lib" / "python3" / "dist-packages"
    packages.mkdir(parents=True)
    (home / "lib" / library.name).symlink_to(library)
    for path in Path(np.__file__).parent.parent.iterdir():
        if not path.name.lower().startswith(LACKING):
            (packages / path.name).symlink_to(path)
    dropped = ("PYTHONPATH", "QGIS_PLUGINPATH", "GDAL_", "PROJ_", "HDF5_")
    kept = {key: value for key, value in os.environ.items() if not key.startswith(dropped)}
    proj = dict.fromkeys(("PROJ_DATA", "PROJ_LIB"), "/usr/share/proj")
    return {**kept, **proj, "PYTHONHOME": str(home), "QGIS_CUSTOM_CONFIG_PATH": str(profile.parent.parent)}


@pytest.fixture(scope="module")
def seen(folder, profile, variables):
    built = subprocess.check_output(
        [HERE.parent.parent / "scripts" / "package", "--output", folder], text=True
    )
    with zipfile.ZipFile(built.strip()) as source, zipfile.ZipFile(folder / "renamed.zip", "w") as renamed:
        for name in source.namelist():
            renamed.writestr(name.replace("stochos", NAME, 1), source.read(name))
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24", "timeout", "1500"]
    options = ["--nologo", "--noversioncheck", "--profiles-path", profile.parent.parent]
    with socket.socket() as unheard:  # ours, and not listening
        unheard.bind(("127.0.0.1", 0))
        task = json.dumps({"folder": str(folder), "name": NAME, "closed_port": unheard.getsockname()[1]})
        subprocess.run(
            [*screen, "qgis", *options, "--code", HERE / "drive_install.py"],
            env={**variables, "QT_QPA_PLATFORM": "xcb", "INSTALL_TEST": task},
            cwd=folder,
            check=True,
        )
    seen = json.loads((folder / "seen.json").read_text())
    assert not seen["exceptions"], "\n".join(seen["exceptions"])
    return seen


def test_the_plugin_loads_and_says_what_is_missing(seen):
    assert "lacks: numba, rasterio, netCDF4." in seen["loaded"]["message"]
    assert (seen["loaded"]["buttons"], seen["loaded"]["folders"]) == (["Install"], [])
    assert "press Install" in seen["too early"]


def test_with_no_network_nothing_is_installed(seen):
    assert seen["offline"]["message"].startswith(
        "Nothing was installed. The packages could not be downloaded."
    )
    assert (seen["offline"]["buttons"], seen["offline"]["folders"]) == (["Install", "Details"], [])


def test_a_cancel_during_the_download_leaves_nothing(seen):
    assert seen["downloading"]["buttons"] == ["Cancel"]
    assert seen["cancelled"] == seen["loaded"]


def test_the_button_installs_and_leaves_qgis_as_it_was(seen, profile):
    assert seen["installed"]["message"] == "The packages are installed, and Stochos is ready."
    (installed,) = (profile / "python" / "stochos-packages").iterdir()
    assert seen["last on path"] == str(installed)
    assert all(Path(file).is_relative_to(installed) for file in seen["imported from"])
    assert not [*installed.glob("numpy*"), *installed.glob("scipy*")]
    assert seen["qgis after"] == seen["qgis before"]


def test_the_main_job_runs_without_a_restart(seen, folder):
    record, filled = (pd.read_csv(folder / name, index_col=0) for name in ("daily.csv", "filled.csv"))
    assert record.isna().any(axis=None)
    assert filled.notna().all(axis=None)
    pd.testing.assert_frame_equal(filled.where(record.notna()), record)
    with rasterio.open(folder / "fields.tif") as fields, netCDF4.Dataset(folder / "fields.nc") as cube:
        assert fields.crs.is_projected and fields.count == 6
        rain = fields.read(masked=True)  # cells beyond the elevation model are empty
        assert rain.min() >= 0 and not rain.mask[:, fields.height // 2, fields.width // 2].any()
        assert rain.max() == max(cube[f"realisation_{number}"][:].max() for number in (1, 2))
    for name in ("hourly.tif", "hourly-grid.tif"):
        with rasterio.open(folder / name) as hourly:
            assert hourly.crs.to_epsg()
            assert (record == 0).to_numpy().mean() < np.nanmean(hourly.read(1)) < 1


def test_left_to_itself_this_rasterio_fails_on_the_database_of_qgis(seen, variables):
    code = "import rasterio.crs; rasterio.crs.CRS.from_epsg(3035)"
    bare = {**variables, "PYTHONPATH": seen["last on path"]}
    done = subprocess.run([sys.executable, "-c", code], env=bare, capture_output=True, text=True)
    assert "proj.db" in done.stderr


def test_qgis_process_finds_the_packages_also_after_the_folder_is_renamed(seen, folder, profile, variables):
    plugins = profile / "python" / "plugins"
    assert [*(plugins / NAME).rglob("*.nbi")], "the desktop has left kernels compiled under the old name"
    (plugins / NAME).rename(plugins / "stochos")
    process = shutil.which("qgis_process.bin")
    subprocess.run([process, "plugins", "enable", "stochos"], env=variables, check=True)
    settings = ["GRID=grid.nc", "TARGET_STEP=1h", f"OUTPUT={folder / 'again.tif'}"]
    command = [process, "run", "stochos:downscalegrid", "--", *settings]
    subprocess.run(command, env=variables, cwd=folder, check=True)
    assert (folder / "again.tif").read_bytes() == (folder / "hourly-grid.tif").read_bytes()
