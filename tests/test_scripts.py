"""The commands of the README, run as a user would run them."""

import json
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtGui import QImage

ROOT = Path(__file__).resolve().parent.parent


def command(*words):
    return subprocess.run(list(map(str, words)), capture_output=True, text=True)


def test_the_reference_is_current(qgis_app):
    script = runpy.run_path(str(ROOT / "scripts" / "reference.py"))
    assert script["PAGE"].read_text(encoding="utf-8") == script["reference"](), "run scripts/reference"


def test_run_prints_json_alone(tmp_path):
    done = command(ROOT / "scripts" / "run", "sampledata", f"OUTPUT={tmp_path / 'my rain.csv'}")
    assert json.loads(done.stdout)["results"] == {"OUTPUT": str(tmp_path / "my rain.csv")}
    assert (tmp_path / "my rain.csv").read_text().startswith("time,GEN01,")


@pytest.mark.parametrize(
    ("argument", "message"),
    [("SEEDS=2", "has no parameter SEEDS"), ("DEM=/absent/dem.tif", "cannot be written")],
)
def test_run_fails_with_a_message(tmp_path, argument, message):
    done = command(ROOT / "scripts" / "run", "sampledata", argument, f"OUTPUT={tmp_path / 'rain.csv'}")
    assert done.returncode != 0
    assert message in done.stderr
    assert not list(tmp_path.iterdir())


def test_the_demo_leaves_maps_reports_and_a_project_that_can_be_moved(qgis_app, tmp_path):
    done = command(sys.executable, ROOT / "scripts" / "demo.py", tmp_path)
    assert done.returncode == 0, done.stderr
    folder = (tmp_path / "sample").rename(tmp_path / "moved")
    assert len(list(folder.glob("*.html"))) == 5
    assert (folder / "pilot.pdf").read_bytes().startswith(b"%PDF")
    assert "pilot.pdf" in done.stdout.splitlines()[-1]
    for name in ("infilling", "field", "total", "hourly", "hourly-grid"):
        image = QImage(str(folder / f"{name}.png"))
        left_half = {image.pixel(x, y) for x in range(50, 950, 3) for y in range(120, 950, 3)}
        assert len(left_half) > 5, f"the map {name} is blank"
    assert not QImage(str(folder / "overview.png")).isNull()
    project = QgsProject()
    assert project.read(str(folder / "project.qgz"))
    assert len(project.layerTreeRoot().findGroups()) == 8
    assert all(layer.isValid() for layer in project.mapLayers().values())


def test_the_demo_says_what_a_folder_lacks(tmp_path):
    done = command(ROOT / "scripts" / "demo", tmp_path)
    assert done.returncode == 1
    assert "must hold series.csv" in done.stderr
