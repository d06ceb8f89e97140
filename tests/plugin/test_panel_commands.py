"""A run copied as a command."""

import os
import shlex
import subprocess
from pathlib import Path

import pandas as pd
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from stochos.plugin.commands import PLACEHOLDER, python_command, shell_command, windows_quoted

SAMPLES = Path(__file__).resolve().parents[1] / "formats" / "1"


@pytest.fixture
def inspect(qgis_app):
    yield qgis_app.processingRegistry().createAlgorithmById("stochos:inspectseries")
    QgsProject.instance().clear()


def added(*arguments):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(*arguments))


def test_the_shell_command_runs_with_odd_names_filters_and_lists(inspect, tmp_path):
    path = tmp_path / "it's $HOME & βροχή=1;.csv"
    path.write_bytes((SAMPLES / "given.csv").read_bytes())
    series = added(f"{path.as_uri()}?geomType=none&subset=%24id%20%3C%3D%20366", "rain", "delimitedtext")
    stations = added(str(SAMPLES / "stations.geojson"), "gauges")
    stations.setSubsetString("\"id\" <> 'S1'")
    parameters = {"SERIES": series.id(), "STATIONS": stations.id(), "BLANK": [0, 1], "MAXIMUM": 30.5}
    outputs = {"OUTPUT": str(tmp_path / "a b.geojson"), "CLEANED": "TEMPORARY_OUTPUT", "REPORT": None}
    command = shell_command(inspect, {**parameters, "SPREAD": False, **outputs})

    settings = tmp_path / "profile" / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text("[PythonPlugins]\nstochos=true\n")
    profile = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path / "profile")}
    done = subprocess.run(
        ["sh", "-c", command.text], cwd=tmp_path, env=profile, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert "No station was found for these columns of the series: S1." in done.stdout
    assert (tmp_path / "a b.geojson").is_file() and "inspectseries_cleaned.csv" in command.cautions[0]
    cleaned, record = pd.read_csv(tmp_path / "inspectseries_cleaned.csv"), pd.read_csv(path)[:365]
    assert list(cleaned["time"]) == list(record["time"])
    assert cleaned["S0"].max() == record["S0"][record["S0"] <= 30.5].max() < record["S0"].max()


@pytest.mark.parametrize("difference", ["memory", "selection", "edit", "crs"])
def test_a_layer_that_is_not_its_file_is_never_passed_off_as_the_file(inspect, tmp_path, difference):
    (tmp_path / "gauges.geojson").write_bytes((SAMPLES / "stations.geojson").read_bytes())
    layer = added(str(tmp_path / "gauges.geojson"), "gauges")
    if difference == "memory":
        layer = QgsProject.instance().addMapLayer(layer.materialize(QgsFeatureRequest()))
    elif difference == "edit":
        assert layer.startEditing() and layer.deleteFeature(1)
    elif difference == "crs":
        layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4230"))
    parameters = {"STATIONS": QgsProcessingFeatureSourceDefinition(layer.id(), difference == "selection")}
    shell, python = shell_command(inspect, parameters), python_command(inspect, parameters)
    assert shlex.split(shell.text)[-1] == f"STATIONS={PLACEHOLDER}" and "'gauges'" in shell.cautions[0]
    assert layer.id() in python.text and "only in this project" in python.cautions[0]
    assert ("selectedFeaturesOnly=True" in python.text) == (difference == "selection")


def test_a_temporary_file_is_said_to_be_so(inspect):
    path = Path(QgsProcessingUtils.generateTempFilename("rain.csv"))
    path.write_bytes((SAMPLES / "given.csv").read_bytes())
    for write in (shell_command, python_command):
        command = write(inspect, {"SERIES": added(str(path), "rain").id()})
        assert str(path) in command.text and "only until QGIS closes" in command.cautions[0]


def test_a_password_is_not_copied(inspect):
    layer = added("dbname='absent.sqlite' password='secret' table='rain'", "rain", "spatialite")
    assert "secret" not in shell_command(inspect, {"SERIES": layer.id()}).text


@pytest.mark.parametrize(
    ("text", "quoted"),
    [("run", "run"), ("A=C:\\a & b\\", '"A=C:\\a & b\\\\"'), ('A=x|subset="id"', '"A=x|subset=""id"""')],
)
def test_quoting_for_the_windows_prompt(text, quoted):
    assert windows_quoted(text) == quoted
