"""The rules that keep the parts apart and QGIS quick to start."""

import ast
import configparser
import subprocess
import sys
from pathlib import Path

import pytest
import tomllib
from stochos.algorithms import ALGORITHMS
from stochos.algorithms.models import MODELS
from stochos.engine.version import VERSION

ROOT = Path(__file__).resolve().parent.parent
SOURCES = sorted(path for part in ("plugin", "algorithms", "engine") for path in (ROOT / part).rglob("*.py"))
# A part may import from its own level and from any lower one.
LEVELS = {
    "plugin": 6,
    "algorithms": 5,
    **dict.fromkeys(["engine.api", "engine.jobs", "engine.io", "engine.report"], 4),
    **dict.fromkeys(
        ["engine.infill", "engine.generate", "engine.fields", "engine.scaling", "engine.sample"], 3
    ),
    "engine.quality": 3,
    "engine.stats": 2,
    "engine.series": 1,
    "engine": 0,  # errors, the monitor and the like
}
HEAVY = {
    "numba",
    "rasterio",
    "geopandas",
    "netCDF4",
    "scipy",
    "pandas",
    "matplotlib",
    "shapely",
    "pyproj",
    "distributed",
}
LOAD_PLUGIN = """
import sys
from qgis.core import QgsApplication
app = QgsApplication([], False)
before = set(sys.modules)
import stochos, stochos.plugin.dock
plugin = stochos.classFactory(None)
plugin.initProcessing()
print(len(plugin.provider.algorithms()), *set(sys.modules) - before)
plugin.unload()
"""


def part_of(module):
    return next(part for part in LEVELS if f"{module}.".startswith(f"{part}."))


def imports(path):
    """Whether each import is relative, and the full name of what it imports."""
    package = path.relative_to(ROOT).parent.parts
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from ((False, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = [*package[: len(package) - node.level + 1]] if node.level else []
            for alias in node.names:
                yield node.level > 0, ".".join(filter(None, [*base, node.module, alias.name]))


def test_imports_are_relative_and_run_one_way():
    wrong = []
    for path in SOURCES:
        module = ".".join(path.relative_to(ROOT).with_suffix("").parts)
        is_front_door = module == "engine.__init__"
        for is_relative, name in imports(path):
            if is_relative and not is_front_door and LEVELS[part_of(name)] > LEVELS[part_of(module)]:
                wrong.append(f"{module} imports {name}, which lies above it")
            if not is_relative and name.startswith("stochos"):
                wrong.append(f"{module} imports {name} by its absolute name")
    assert not wrong


def test_the_engine_knows_nothing_of_qgis_and_qt_comes_through_qgis():
    for path in SOURCES:
        banned = ("PyQt", "qgis", "processing") if path.is_relative_to(ROOT / "engine") else ("PyQt",)
        assert not [name for _, name in imports(path) if name.startswith(banned)], path


def test_pip_installs_every_package_of_the_engine():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    folders = {path.parent.relative_to(ROOT) for path in (ROOT / "engine").rglob("*.py")}
    assert set(listed) == {"stochos", *(".".join(("stochos", *folder.parts)) for folder in folders)}


def test_no_file_is_too_long_to_read():
    assert not [path for path in SOURCES if len(path.read_text(encoding="utf-8").splitlines()) > 400]


def test_loading_the_plugin_imports_nothing_heavy():
    output = subprocess.run([sys.executable, "-c", LOAD_PLUGIN], capture_output=True, text=True, check=True)
    count, *modules = output.stdout.split()
    assert int(count) == len(ALGORITHMS) + len(MODELS)
    assert not HEAVY.intersection(modules)


def test_the_metadata_has_the_engines_version():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    assert metadata["general"]["version"] == VERSION


@pytest.mark.parametrize("kind", [*ALGORITHMS, *MODELS])
def test_every_algorithm_and_parameter_has_help(qgis_app, kind):
    algorithm = qgis_app.processingRegistry().createAlgorithmById(f"stochos:{kind.NAME}")
    assert algorithm.shortHelpString()
    assert not [one.name() for one in algorithm.parameterDefinitions() if not one.help().endswith(".")]
