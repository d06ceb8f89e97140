"""The record of a run goes with its output, and with no other."""

import json
import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProject, QgsVectorLayer
from stochos.algorithms.job import Job
from stochos.algorithms.records import carried_records
from stochos.algorithms.report.reading import read_results
from stochos.algorithms.sources import describe_sources
from stochos.engine import StochosError
from stochos.engine.io import runs

SAMPLES = Path(__file__).parents[2] / "formats" / "1"


@pytest.fixture
def job_of(qgis_app):
    def make(name, context=None, **parameters):
        algorithm = qgis_app.processingRegistry().createAlgorithmById(f"stochos:{name}")
        if context is None:
            context = QgsProcessingContext()
            context.setProject(QgsProject.instance())
        parameters = {key: str(value) for key, value in parameters.items()}
        sources = describe_sources(algorithm, parameters, context)
        return Job(algorithm, parameters, context, QgsProcessingFeedback(), sources)

    return make


@pytest.fixture
def origin(job_of):
    """``origin(SKILL=path)`` tells what the report knows of an input's making."""

    def trace(**given):
        job = job_of("pilotreport", **given)
        return read_results(job, carried_records(job.algorithm, job.parameters, job.context)).origins[0]

    return trace


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "a.geojson", "a.csv", "table", "memory"])
def test_a_record_is_found_in_every_format(run, record, origin, tmp_path, name):
    special = {"table": f"ogr:dbname='{tmp_path}/all.gpkg' table=\"My/Gauges\" (geom)", "memory": "memory:"}
    for most in (500, 600):  # neither changes a number, and the second run replaces the first
        done = run("inspectseries", **record, MAXIMUM=most, OUTPUT=special.get(name, tmp_path / name))
    assert origin(INSPECTED=done["OUTPUT"], context=done["context"]).shown("MAXIMUM") == "600"
    assert name != "table" or origin(INSPECTED=tmp_path / "all.gpkg").run


def test_an_edited_or_filtered_layer_has_no_record(results, origin, tmp_path):
    for path in results["INSPECTED"].parent.glob("inspected.gpkg*"):
        shutil.copy(path, tmp_path)
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(tmp_path / "inspected.gpkg")))
    layer.saveStyleToDatabase("mine", "", True, "")
    assert origin(INSPECTED=layer.id()).run
    layer.setSubsetString("fid > 1")
    assert "filtered" in origin(INSPECTED=layer.id()).lack
    layer.setSubsetString("")
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().indexOf("complete"), 0.123)
    assert origin(INSPECTED=layer.id()).run is None
    layer.rollBack()


def test_a_file_that_is_replaced_by_another_kind_loses_its_record(run, record, tmp_path):
    run("inspectseries", **record, OUTPUT=tmp_path / "table.csv")
    assert (tmp_path / "table.csv.stochos.json").exists()
    run("aggregateseries", SERIES=record["SERIES"], STEP="1mo", OUTPUT=tmp_path / "table.csv")
    assert [path.name for path in tmp_path.iterdir()] == ["table.csv"]


def test_a_record_has_no_address_or_folder(job_of, record):
    job = job_of("validateinfill", **record, SCHEDULER="cluster.invalid:8786")  # which is never contacted
    job.monitor.warn(
        "tls://me:secret@worker.invalid:4 and cluster.invalid:8786 with password='se cret' failed."
    )
    text = job._describe().to_json()
    assert "given.csv" in text and "failed" in text
    assert not [word for word in ("invalid", "cret", "SCHEDULER", str(SAMPLES)) if word in text]


@pytest.mark.parametrize(
    ("name", "file"),
    [("INSPECTED", "gauges.geojson"), ("INSPECTED", "after-cleaning.csv"), ("DOWNSCALED", "hours.tif")],
)
def test_a_stored_record_opens_whole_and_fits_its_file(origin, name, file):
    found = origin(**{name: SAMPLES / "recorded" / file}).run
    assert found.to_json() == (SAMPLES / "recorded" / f"{file}.stochos.json").read_text()
    assert [run.output for run in found.earlier] == ["CLEANED"] * ("cleaning" in file)


@pytest.mark.parametrize(
    ("change", "words"),
    [({"version": 2}, "Update the plugin"), ({"settings": 5}, "damaged"), ({"format": 1}, "damaged")],
)
def test_a_later_or_damaged_record_is_not_used(change, words):
    content = json.loads((SAMPLES / "recorded" / "hours.tif.stochos.json").read_text())
    with pytest.raises(StochosError, match=words):
        runs.Run.from_json(json.dumps({**content, **change}))


@given(st.binary(min_size=1, max_size=70), st.data())
def test_any_changed_byte_changes_the_fingerprint(tmp_path_factory, content, data):
    path, place = tmp_path_factory.getbasetemp() / "bytes", data.draw(st.integers(0, len(content) - 1))
    found = set()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(runs, "_BLOCK", 8)
        for version in (content, content[:place] + bytes([content[place] ^ 1]) + content[place + 1 :]):
            path.write_bytes(version)
            found.add(runs.file_fingerprint(path))
    assert len(found) == 2
