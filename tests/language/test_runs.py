"""In another language, people read other words and programs read the same bytes."""

import json
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

OUTPUTS = {
    "inspectseries": {"OUTPUT": "geojson", "FLAGS": "csv", "CLEANED": "csv", "REPORT": "html"},
    "compareseries": {"OUTPUT": "csv"},
    "scalestatistics": {"OUTPUT": "csv", "OUTPUT_STATIONS": "csv", "FITS": "csv"},
    "validateinfill": {"OUTPUT": "csv", "OUTPUT_STATIONS": "csv"},
    "randomfields": {"OUTPUT": "tif", "SUMMARY": "tif", "MODEL": "json"},
    "downscalestations": {"OUTPUT": "csv", "SURFACE": "tif"},
}
GREEK = re.compile("[α-ω]{3}")
ENGLISH = re.compile(r"\b(?:the|of|and|is|are|with|to|in|at|intermittent|Jan|Dec)\b", re.IGNORECASE)


def parameters(name, inputs, folder):
    network = {"SERIES": inputs["SERIES"], "STATIONS": inputs["STATIONS"]}
    given = {
        "inspectseries": {**inputs, "SERIES": inputs["SERIES"].with_name("faulty.csv"), "MAXIMUM": 30},
        "compareseries": {"SERIES": inputs["SERIES"], "SYNTHETIC": inputs["SERIES"].with_name("long.csv")},
        "validateinfill": {**network, "METHODS": [3, 4, 5], "REPEATS": 1},
        "randomfields": {**network, "START": "2001-03-01", "END": "2001-03-02", "CELL_SIZE": 20_000},
        "downscalestations": {**network, "CELL_SIZE": 0.2, "MONTHS": [1, 2, 12]},
    }.get(name, network)
    outputs = {key: folder / f"{name}_{key}.{suffix}" for key, suffix in OUTPUTS[name].items()}
    return {key: str(value) if isinstance(value, Path) else value for key, value in (given | outputs).items()}


@pytest.fixture(scope="module")
def inputs(tmp_path_factory, network, save_network):
    folder, (series, stations) = tmp_path_factory.mktemp("inputs"), network(count=4, steps=1100)
    faulty = series.values.copy()
    faulty[100:140, 0], faulty[300:320, 1] = 7.7, np.nan
    series.with_values(faulty).to_frame().to_csv(folder / "faulty.csv")
    (2 * network(count=4, steps=7 * 1461, seed=1)[0].to_frame()).to_csv(folder / "long.csv")
    return save_network(folder, series, stations)


@pytest.fixture(scope="module")
def foreign(tmp_path_factory, inputs):
    """The folder of the outputs, and the log and the error of each run."""
    folder = tmp_path_factory.mktemp("foreign")
    runs = {name: (name, parameters(name, inputs, folder)) for name in OUTPUTS}
    bad = {"SERIES": str(inputs["SERIES"]), "STEP": "1h", "OUTPUT": str(folder / "none.csv")}
    file = folder / "runs.json"
    file.write_text(json.dumps({**runs, "bad": ("aggregateseries", bad)}))
    subprocess.run([sys.executable, Path(__file__).with_name("drive_runs.py"), file], check=True)
    return folder, json.loads(file.read_text())


@pytest.mark.parametrize("name", OUTPUTS)
def test_data_has_the_same_bytes_and_the_log_is_translated(run, inputs, foreign, tmp_path, name):
    (folder, outcomes), given = foreign, parameters(name, inputs, tmp_path)
    given.pop("REPORT", None)
    run(name, **given)
    assert not outcomes[name]["error"]
    for file in (Path(given[key]) for key in OUTPUTS[name] if key in given):
        assert (folder / file.name).read_bytes() == file.read_bytes(), file.name
    assert not ENGLISH.findall(outcomes[name]["log"])


def test_errors_and_groups_are_translated_and_ids_are_not(foreign):
    outcome = foreign[1]["bad"]
    assert GREEK.search(outcome["error"]) and not ENGLISH.search(outcome["error"])
    assert "1h" in outcome["error"]
    assert outcome["group"] == ["prepare", "Πρεπαρε"]
    assert GREEK.search(foreign[1]["compareseries"]["log"])


def test_the_report_translates_the_reasons_that_the_table_keeps_in_english(foreign):
    page = (foreign[0] / "inspectseries_REPORT.html").read_text(encoding="utf-8")
    words = re.sub("<[^>]*>", " ", page.partition("<body>")[2])
    assert "The value 7.7 comes 40 times in a row" in (foreign[0] / "inspectseries_FLAGS.csv").read_text()
    assert "Τηε ωαλθε 7.7 ψομεσ 40 τιμεσ ιν α ρος" in words
    assert not ENGLISH.findall(words)
    assert '<html lang="el">' in page and "τρανσλατεδ βυ μαψηινε" in words
