"""The first imports and the first compile."""

import ast
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numba
import numpy as np
import pytest
from stochos.algorithms.first_use import COMPILING, PACKAGES, watching_compiler
from stochos.engine.errors import Cancelled
from stochos.engine.monitor import Monitor
from stochos.engine.parallel import ordered_map

ROOT = Path(__file__).resolve().parents[2]
ONLY_ON_REQUEST = {"qgis", "dask", "distributed", "threadpoolctl"}
# Each pair breaks its package if the two are the first to import it.
TWO_THREADS = """
import sys, threading
from stochos.algorithms.first_use import import_packages
from stochos.engine.monitor import Monitor
def run(*names):
    import_packages(Monitor())
    print(*(__import__(name).__name__ for name in names), flush=True)
for names in [("numba", "matplotlib.figure"), ("numba.extending", "matplotlib.ticker")]:
    threading.Thread(target=run, args=names).start()
"""


def new_kernel(module="stochos.engine.example"):
    def successor(number):
        return number + 1

    successor.__module__ = module
    return numba.njit(successor)


@pytest.fixture(autouse=True)
def example_module(monkeypatch):
    monkeypatch.setitem(sys.modules, "stochos.engine.example", sys.modules[__name__])


def test_two_threads_can_make_the_first_imports():
    child = subprocess.run([sys.executable, "-c", TWO_THREADS], capture_output=True, text=True, check=True)
    assert (child.stdout.count("numba"), child.stdout.count("matplotlib")) == (2, 2), child.stderr


def test_every_package_in_use_is_among_the_first_imports():
    used = set()
    for path in [*(ROOT / "engine").rglob("*.py"), *(ROOT / "algorithms").rglob("*.py")]:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                used.update(alias.name.partition(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                used.add(node.module.partition(".")[0])
    listed = {name.partition(".")[0] for name in PACKAGES} | {"cftime", "llvmlite"}  # which those import
    assert used - sys.stdlib_module_names - ONLY_ON_REQUEST <= listed


def test_compiling_is_announced_once_as_it_starts_on_any_thread():
    kernels, notes = [new_kernel(), new_kernel()], []
    monitor = Monitor(on_note=lambda text: notes.append((text, sum(len(one.signatures) for one in kernels))))
    for _ in range(2):
        with watching_compiler(monitor):
            assert [*ordered_map(lambda kernel: kernel(1), kernels)] == [2, 2]
    assert notes == [(COMPILING, 0)]


def test_a_cancel_stops_the_compiler_and_spoils_no_later_run():
    kernel, notes = new_kernel(), []
    monitor = Monitor(on_note=notes.append, is_cancelled=lambda: bool(notes))
    with pytest.raises(Cancelled), watching_compiler(monitor):
        [*ordered_map(kernel, [1, 2])]
    assert not kernel.signatures
    assert kernel(1) == 2


def test_the_kernels_of_others_are_left_alone():
    notes = []
    with watching_compiler(Monitor(on_note=notes.append, is_cancelled=lambda: True)):
        assert new_kernel(__name__)(1) == 2
    assert not notes


def test_functions_that_numba_makes_with_no_module_compile():
    kernel = numba.njit(lambda: np.full((1, 2, 1), 3.0).sum())
    with watching_compiler(Monitor()):
        assert kernel() == 6


def test_a_cancel_does_not_stop_the_compiler_for_another_run():
    with watching_compiler(Monitor()), watching_compiler(Monitor(is_cancelled=lambda: True)):  # noqa: SIM117
        with ThreadPoolExecutor(1) as executor:
            assert executor.submit(new_kernel(), 1).result() == 2
