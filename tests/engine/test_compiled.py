"""Kernels: free of the GIL, compiled once, and compiled again after an upgrade."""

import importlib
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numba
import pytest

ENGINE = Path(__file__).resolve().parents[2] / "engine"
FILES = {
    "constants.py": "FACTOR = 2\n",
    "inner.py": "from .compiled import kernel\n@kernel()\ndef inner(x):\n    return x + 1\n",
    "middle.py": "from .compiled import kernel\nfrom .inner import inner\n"
    "@kernel()\ndef middle(x):\n    return inner(x)\n",
    "outer.py": "from .compiled import kernel\nfrom .constants import FACTOR\nfrom .middle import middle\n"
    "@kernel()\ndef outer(x):\n    return FACTOR * middle(x)\n",
}
CALL = """
import importlib, sys
outer = importlib.import_module(sys.argv[1] + ".outer").outer
print(outer(10), len(outer.stats.cache_misses))
"""


def kernels():
    for path in sorted(ENGINE.rglob("*.py")):
        if re.search(r"njit|import kernel", path.read_text(encoding="utf-8")):
            name = ".".join(["stochos.engine", *path.relative_to(ENGINE).with_suffix("").parts])
            values = vars(importlib.import_module(name)).values()
            yield from (one for one in values if numba.extending.is_jitted(one) and one.__module__ == name)


@pytest.fixture
def package(tmp_path):
    """Kernels in a folder that takes no cache. A file is in its way, since root may write anywhere."""
    folder = tmp_path / "made"
    folder.mkdir()
    shutil.copy(ENGINE / "compiled.py", folder)
    for name, text in {**FILES, "__init__.py": "", "__pycache__": ""}.items():
        (folder / name).write_text(text)
    return folder


def called(package):
    """In a new process: the result, and how often the outer kernel was compiled."""
    environment = {**os.environ, "XDG_CACHE_HOME": str(package.parent / "cache"), "NUMBA_CACHE_DIR": ""}
    command = [sys.executable, "-c", CALL, package.name]
    output = subprocess.check_output(command, cwd=package.parent, env=environment, text=True)
    return tuple(map(int, output.split()))


def test_every_kernel_frees_the_gil_and_is_cached():
    found = list(kernels())
    assert len(found) > 30
    for one in found:
        assert one.targetoptions.get("nogil") and not one.targetoptions.get("parallel"), one
        assert one.stats.cache_path, one
        assert one.py_func.__qualname__ != one.__name__, f"{one} needs the decorator of engine/compiled.py"


def test_a_read_only_folder_is_compiled_once_and_again_when_what_it_borrows_changes(package):
    assert [called(package), called(package)] == [(22, 1), (22, 0)]
    (package / "inner.py").write_text(FILES["inner.py"].replace("+ 1", "+ 5"))
    assert called(package) == (30, 1)
    (package / "constants.py").write_text("FACTOR = 3\n")
    assert called(package) == (45, 1)


def test_kernels_run_where_no_cache_can_be_written(package):
    (package.parent / "cache").write_text("")
    assert called(package) == (22, 1)


def test_a_cache_made_under_another_name_is_not_loaded(package):
    (package / "__pycache__").unlink()
    assert called(package) == (22, 1)
    renamed = package.rename(package.with_name("made-main 2"))
    assert [called(renamed), called(renamed)] == [(22, 1), (22, 0)]
