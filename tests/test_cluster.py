"""A real Dask scheduler and workers, each a process that these tests start on the loopback interface."""

import json
import os
import shutil
import socket
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import rasterio
from qgis.core import QgsProcessingException, QgsProcessingFeedback
from stochos.engine import cluster as cluster_module
from stochos.engine.cluster import open_workers
from stochos.engine.errors import Cancelled, StochosError
from stochos.engine.io import grid_downscaling, synthetic_out
from stochos.engine.monitor import Monitor

ROOT = Path(__file__).resolve().parent.parent
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
FIELDS = {"START": "2001-02-20", "END": "2001-03-10", "CELL_SIZE": 1200}  # two seasons, and an FFT
BASELINES = [3, 4, 6]


class Processes:
    def __init__(self, folder):
        self.folder, self.workers, file = folder, [], folder / "scheduler.json"
        self.scheduler = self._start("scheduler", "--port", "0", "--scheduler-file", file)
        wait_until(lambda: self.scheduler.poll() or (file.exists() and file.read_text().endswith("}")))
        assert self.scheduler.poll() is None, (folder / "log.txt").read_text()
        self.address = json.loads(file.read_text())["address"]

    def have_workers(self, count, **environment):
        from distributed import Client

        self.workers = [one for one in self.workers if one.poll() is None]
        while len(self.workers) < count:
            options = "--nthreads", "1", "--no-nanny", "--local-directory", self.folder
            self.workers.append(self._start("worker", self.address, *options, **environment))
        with Client(self.address, set_as_default=False) as client:
            wait_until(lambda: len(client.nthreads()) == count)
        return self

    def close(self):
        for process in (*self.workers, self.scheduler):
            end(process)

    def _start(self, program, *arguments, **environment):
        command = [sys.executable, "-m", f"distributed.cli.dask_{program}", *arguments, *LOOPBACK]
        with (self.folder / "log.txt").open("a") as log:
            return subprocess.Popen(
                command, stdout=log, stderr=log, cwd=self.folder, env=os.environ | environment
            )


def end(process):
    process.kill()
    process.wait()


def wait_until(condition):
    for _ in range(1200):
        if condition():
            return
        time.sleep(0.1)
    raise TimeoutError("the cluster did not start")


@pytest.fixture(scope="module")
def processes(tmp_path_factory):
    started = Processes(tmp_path_factory.mktemp("cluster"))
    yield started
    started.close()


@pytest.fixture
def cluster(processes):
    return processes.have_workers(2)


@pytest.fixture
def bare(tmp_path_factory):
    """A scheduler of its own, with no worker."""
    started = Processes(tmp_path_factory.mktemp("bare"))
    yield started
    started.close()


@pytest.fixture(scope="module")
def rain(network, save_network, run, tmp_path_factory):
    folder = tmp_path_factory.mktemp("rain")
    inputs = save_network(folder, *network("rain", 6, 1100))
    run("randomfields", **inputs, END="2001-01-01", MODEL=folder / "model.json", OUTPUT=folder / "one.tif")
    return inputs


@pytest.fixture(scope="module")
def flow(network, save_network, tmp_path_factory):
    return save_network(tmp_path_factory.mktemp("flow"), *network("flow", 2, 480, step="1mo"))["SERIES"]


@pytest.fixture
def same_both_ways(run, cluster, tmp_path):
    """Runs an algorithm here and on the cluster, and holds the named outputs to the same bytes."""

    def compare(algorithm, outputs, feedback=None, **parameters):
        made = []
        for place, extra in (("here", {}), ("there", {"SCHEDULER": cluster.address, "feedback": feedback})):
            paths = {name: tmp_path / f"{place}-{name}{suffix}" for name, suffix in outputs.items()}
            log = run(algorithm, **parameters, **paths, **extra)["log"]
            made.append([path.read_bytes() for path in paths.values()])
        assert "has 2 workers with 2 threads" in log
        assert made[0] == made[1]
        return log

    return compare


def fitted(rain):
    return {**rain, **FIELDS, "FITTED_MODEL": rain["SERIES"].with_name("model.json")}


@pytest.mark.parametrize("count", [1, 9], ids=["in runs of steps", "in whole realisations"])
def test_fields_are_the_same_on_a_cluster(same_both_ways, rain, count):
    outputs = {"OUTPUT": ".tif", "SUMMARY": ".tif", "NETCDF": ".nc"}
    same_both_ways("randomfields", outputs, **fitted(rain), REALISATIONS=count)


def test_fields_are_the_same_when_a_worker_is_killed_midway(same_both_ways, cluster, rain):
    feedback, victim = QgsProcessingFeedback(), cluster.workers[0]
    feedback.progressChanged.connect(lambda percent: 45 < percent < 70 and end(victim))
    same_both_ways("randomfields", {"OUTPUT": ".tif"}, feedback, **fitted(rain), REALISATIONS=40)
    assert victim.poll() is not None


def test_a_unit_whose_worker_dies_is_done_again(cluster, monitor, tmp_path):
    mark = tmp_path / "died"

    def work(number, own):
        if number == 5 and not mark.exists():
            mark.touch()
            os._exit(1)
        own.warn(f"Unit {number // 4}.")
        return number**2, os.getpid()

    with open_workers(cluster.address, monitor) as workers:
        squares, ids = zip(*workers.map(work, range(12), monitor))
    assert mark.exists()
    assert (squares, monitor.warnings) == (tuple(n**2 for n in range(12)), ["Unit 0.", "Unit 1.", "Unit 2."])
    assert set(ids) <= {worker.pid for worker in cluster.workers}
    wait_until(lambda: any(worker.poll() is not None for worker in cluster.workers))


def test_a_grid_is_the_same_on_a_cluster(same_both_ways, sample):
    same_both_ways("downscalegrid", {"OUTPUT": ".tif"}, GRID=sample["GRID"], MASK=sample["CATCHMENTS"])


def test_a_worker_that_lacks_the_scale_beside_a_grid_is_refused(run, cluster, tmp_path, monkeypatch):
    grid, beside, digest = tmp_path / "rain.tif", tmp_path / "rain.tif.aux.xml", grid_downscaling.grid_digest
    place = {"crs": "EPSG:4326", "transform": rasterio.Affine(1, 0, 5, 0, -1, 50)}
    with rasterio.open(grid, "w", "GTiff", 2, 2, 50, dtype="int16", **place) as raster:
        raster.write(np.arange(200, dtype="i2").reshape(50, 2, 2))
    beside.write_text('<PAMDataset><PAMRasterBand band="1"><Scale>0.1</Scale></PAMRasterBand></PAMDataset>')
    monkeypatch.setattr(grid_downscaling, "grid_digest", lambda stack: (digest(stack), beside.unlink())[0])
    with pytest.raises(QgsProcessingException, match=r"has another grid at .*rain\.tif"):
        run("downscalegrid", GRID=grid, SCHEDULER=cluster.address, OUTPUT=tmp_path / "hours.tif")
    assert [*tmp_path.iterdir()] == [grid]


def test_another_version_of_dask_is_named(cluster, monitor, monkeypatch):
    monkeypatch.setattr("distributed.__version__", "2099.1.0")
    with pytest.raises(StochosError, match=r"runs Dask 20[\d.]+, and this computer has 2099\.1\.0"):
        open_workers(cluster.address, monitor).__enter__()


def test_scores_are_the_same_on_a_cluster(same_both_ways, rain):
    same_both_ways("validateinfill", {"OUTPUT": ".csv"}, **rain, METHODS=[0, *BASELINES], REPEATS=2)


@pytest.mark.parametrize(
    ("algorithm", "length"),
    [("generatecopula", "YEARS"), ("generatesma", "LENGTH"), ("generatenonparametric", "YEARS")],
)
def test_an_ensemble_is_the_same_on_a_cluster(same_both_ways, flow, algorithm, length):
    outputs = {"OUTPUT": ".csv", "ENSEMBLE": ".csv"}
    same_both_ways(algorithm, outputs, SERIES=flow, REALISATIONS=7, **{length: 30})


def test_realisations_too_long_to_send_are_made_here(same_both_ways, monkeypatch):
    monkeypatch.setattr(synthetic_out, "MOST_FROM_CLUSTER", 1000)
    moments = {"MEAN": 5, "SD": 1, "HURST": 0.7, "LENGTH": 500}
    assert "too long to be sent" in same_both_ways(
        "generatesma", {"OUTPUT": ".csv", "ENSEMBLE": ".csv"}, **moments
    )


def test_both_workers_get_units_and_few_results_are_in_flight(cluster, monitor):
    taken = []
    items = (taken.append(number) or number for number in range(30))
    with open_workers(cluster.address, monitor) as workers:
        made = workers.map(lambda number, own: (number, os.getpid()), items, monitor)
        ahead, ids = zip(*((len(taken) - number, process) for number, process in made))
    assert set(ids) == {worker.pid for worker in cluster.workers}
    assert max(ahead) == 2 * 2 + 1


def test_a_cancel_does_not_wait_for_a_unit(cluster, tmp_path):
    started, released = tmp_path / "started", tmp_path / "released"

    def work(item, own):
        started.touch()
        while not released.exists():
            time.sleep(0.05)

    monitor = Monitor(is_cancelled=started.exists)
    with pytest.raises(Cancelled), open_workers(cluster.address, monitor) as workers:
        list(workers.map(work, [1], monitor))
    released.touch()


def test_python_gives_what_the_algorithms_give_with_no_qgis(run, cluster, rain, flow, sample, tmp_path):
    script = f"""
import sys
from stochos.engine import *
series, stations = read_series({str(rain["SERIES"])!r}), read_stations({str(rain["STATIONS"])!r})
there = {{"scheduler": {cluster.address!r}}}
random_fields(series, stations, "a.tif", start="2001-02-20", end="2001-03-10", cell_size=1200, realisations=4,
              summary="b.tif", **there)
downscale_grid({str(sample["GRID"])!r}, "c.tif", target_step="3h", months=[6, 7], **there)
generate_ensemble(read_series({str(flow)!r}), "d.csv", years=5, realisations=3, **there)
methods = ["linear", "inverse_distance", "regression"]
validate_infill(series, stations, methods=methods, **there).to_csv("e.csv", index=False)
assert "qgis" not in sys.modules
"""
    subprocess.run([sys.executable, "-W", "ignore", "-c", script], cwd=tmp_path, check=True)
    own = {name[0]: tmp_path / f"own-{name}" for name in ("a.tif", "b.tif", "c.tif", "d.csv", "e.csv")}
    run("randomfields", **rain, **FIELDS, REALISATIONS=4, OUTPUT=own["a"], SUMMARY=own["b"])
    run("downscalegrid", GRID=sample["GRID"], TARGET_STEP="3h", MONTHS=[6, 7], OUTPUT=own["c"])
    run("generatecopula", SERIES=flow, YEARS=5, REALISATIONS=3, OUTPUT=tmp_path / "x.csv", ENSEMBLE=own["d"])
    run("validateinfill", **rain, METHODS=BASELINES, OUTPUT=own["e"])
    pd.testing.assert_frame_equal(
        pd.read_csv(tmp_path / "e.csv"), pd.read_csv(own.pop("e")), check_dtype=False
    )
    for path in own.values():
        assert path.read_bytes() == (tmp_path / path.name.removeprefix("own-")).read_bytes(), path.name


def test_the_plugins_folder_may_have_another_name_than_on_the_workers(cluster, rain, tmp_path):
    (tmp_path / "stochos-main 2").symlink_to(ROOT)
    script = f"""
import importlib, sys
engine, cluster = (importlib.import_module("stochos-main 2.engine" + name) for name in ("", ".cluster"))
series = engine.read_series({str(rain["SERIES"])!r})
options = ({{}}, {{"scheduler": {cluster.address!r}}})
here, there = (engine.validate_infill(series, methods=["linear"], **one) for one in options)
assert len(here) and here.equals(there)
with cluster.open_workers({cluster.address!r}, cluster.Monitor()) as workers:
    try:
        list(workers.map(lambda text, own: cluster._full_address(text), ["no address"], cluster.Monitor()))
    except engine.StochosError as error:
        print(error)
"""
    command, alone = [sys.executable, "-W", "ignore", "-c", script], {**os.environ, "PYTHONPATH": ""}
    assert subprocess.check_output(command, cwd=tmp_path, env=alone, text=True).startswith(
        "'no address' is not"
    )


@pytest.mark.parametrize("address", ["http://127.0.0.1:8787/status", "my cluster", "127.0.0.1:99999"])
def test_what_is_no_address_is_refused(monitor, address):
    with pytest.raises(StochosError, match="is not the address of a Dask scheduler"):
        open_workers(address, monitor).__enter__()


def test_an_unreachable_scheduler_is_named_and_nothing_is_written(run, rain, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster_module, "PATIENCE", 1.5)
    with socket.socket() as unheard:  # ours, and not listening
        unheard.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{unheard.getsockname()[1]}"
        with pytest.raises(QgsProcessingException, match=f"No Dask scheduler answers at tcp://{address}"):
            run("randomfields", **fitted(rain), SCHEDULER=address, OUTPUT=tmp_path / "fields.tif")
    assert not [*tmp_path.iterdir()]


def test_a_cluster_needs_a_worker_with_this_very_release(bare, monitor, monkeypatch, tmp_path):
    with monkeypatch.context() as patch:
        patch.setattr(cluster_module, "PATIENCE", 3.0)
        with pytest.raises(StochosError, match="has had no worker"):
            open_workers(bare.address, monitor).__enter__()

    copy = tmp_path / "stochos"
    shutil.copytree(ROOT / "engine", copy / "engine", ignore=shutil.ignore_patterns("__pycache__"))
    (copy / "engine" / "version.py").write_text('VERSION = "9.9.9"\n')
    for path, found in ((tmp_path, r"9\.9\.9 \(build"), (tmp_path / "nothing", "none that it can use")):
        bare.have_workers(1, PYTHONPATH=str(path))
        with pytest.raises(
            StochosError, match=rf"worker tcp://127\S+ has another version of Stochos: {found}"
        ):
            open_workers(bare.address, monitor).__enter__()
        end(bare.workers[0])
        bare.have_workers(0)


def test_a_scheduler_that_dies_midway_ends_the_run(bare, monitor, monkeypatch):
    monkeypatch.setattr(cluster_module, "PATIENCE", 6.0)
    with open_workers(bare.have_workers(1).address, monitor) as workers:
        results = workers.map(lambda number, own: number, range(100), monitor)
        assert next(results) == 0
        end(bare.scheduler)
        with pytest.raises(StochosError, match="Check that its scheduler still runs"):
            list(results)
